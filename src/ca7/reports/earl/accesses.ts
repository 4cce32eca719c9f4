/** The profiles of the queues and the database. What is added and deleted is known here, but no reads or writes are. */
import { column, field, TEXT, type Column } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { NO_DATABASE_IO, NO_INDEX, NO_LOCKS, NO_QUEUE_IO } from '../../domain/performance/graph.js';
import { absent, BOUNDS, counted, FIGURE, TIMES, timesOf } from './columns.js';
import type { Increment } from './increments.js';
import { incrementReport, type EarlReport } from './request.js';
import { profile } from './workload.js';

const QUEUES = [
  [2, 'REQ', 'REQUEST'],
  [3, 'RDY', 'READY'],
  [4, 'ACT', 'ACTIVE'],
  [5, 'PRE', 'PREPROCESSING'],
  [6, 'PST', 'POSTPROCESSING'],
] as const;

const RECORDS = [
  [8, 'DS', 'data set'],
  [9, 'JB', 'job'],
  [10, 'NW', 'network'],
  [11, 'PP', 'document'],
  [12, 'SI', 'input schedule'],
  [13, 'SJ', 'job schedule'],
  [14, 'SO', 'output schedule'],
] as const;

type Subject = (typeof QUEUES)[number][1] | (typeof RECORDS)[number][2];

export const NO_PRIOR_RUN_IO = 'THE LOG HAS NO READS OF THE PRIOR-RUN QUEUE, AND DOES NOT TELL AN ADD FROM A REPLACE';

/** A definition stands for a directory record and a member record. */
const recordTypesOf = (prefix: string): string[] => [`${prefix}D`, `${prefix}M`];

const MOVES_ONLY =
  'The report counts adds and deletes, which are moves into and out of the queue, but no reads or replaces.';
const WHAT_MOVES: Partial<Record<Subject, string[]>> = {
  PRE: ['It counts stations, and not reminders.'],
  PST: ['It counts stations.'],
};

const queueProfiles = QUEUES.map(([number, queue, name]) => ({
  ...profile(number, `${name} QUEUE ACTIVITY PROFILE`, [
    ...TIMES,
    counted('adds', 'ADDS', `${queue} added`),
    counted('deletes', 'DELETES', `${queue} deleted`),
    ...absent<Increment>(NO_QUEUE_IO, 'READS', 'REPLACES', 'TOTAL|ACCESSES', 'PERCENT|READS'),
  ]),
  differences: [MOVES_ONLY, ...(WHAT_MOVES[queue] ?? [])],
}));

const recordProfiles = RECORDS.map(([number, prefix, subject]) => ({
  ...profile(number, `DATABASE ${recordTypesOf(prefix).join('/')} RECORD ACTIVITY PROFILE`, [
    ...TIMES,
    ...recordTypesOf(prefix).flatMap((type, isMember) => [
      counted(isMember ? 'memberAdds' : 'directoryAdds', `${type}|ADDS`, `${subject} added`, 6),
      counted(isMember ? 'memberDeletes' : 'directoryDeletes', `${type}|DELETES`, `${subject} deleted`),
      ...absent<Increment>(NO_DATABASE_IO, `${type}|READS`, `${type}|REPLACES`, `${type}|TOTAL`, `PCT ${type}|READS`),
    ]),
  ]),
  differences: ['The report counts the definitions that commands and panels add and delete, but no reads or replaces.'],
}));

interface Line extends Increment {
  part: string;
  subject: Subject;
}

/** Each increment has a line for each of the parts, and one of totals. */
function composite(
  number: number,
  title: string,
  label: 'QUEUE' | 'TYPE',
  parts: (readonly [string, Subject])[],
  lacking: Column<Line>[],
  linesLacking: string[],
): EarlReport {
  const change = (name: string, verb: 'added' | 'deleted'): Column<Line> =>
    column(name, name.toUpperCase(), 9, FIGURE, (line) => line.figure(`${line.subject} ${verb}`), { total: 'sum' });
  return incrementReport(number, title, (increments) => {
    const lines = increments.flatMap((each) => parts.map(([part, subject]): Line => ({ ...each, part, subject })));
    return table(lines, {
      columns: [
        column('', `TIMES/|${label}S`, 20, TEXT, ({ part }) => `  ${label} - ${part}`),
        ...(BOUNDS as Column<Line>[]),
        field(label.toLowerCase(), TEXT, ({ part }) => part),
        change('adds', 'added'),
        change('deletes', 'deleted'),
        ...lacking,
      ],
      breaks: [
        { key: ({ from }) => from, before: (line) => [timesOf(line)], subtotal: () => '  TOTALS', after: () => [''] },
      ],
      notSimulated: linesLacking,
    });
  });
}

const ACCESSES = ['READS', 'REPLACES', 'TOTAL', 'PCT|READS'];

export const ACCESS_REPORTS: readonly EarlReport[] = [
  ...queueProfiles,
  ...recordProfiles,
  {
    ...composite(
      16,
      'COMPOSITE DATABASE ACTIVITY PROFILE',
      'TYPE',
      RECORDS.flatMap(([, prefix, subject]) => recordTypesOf(prefix).map((type) => [type, subject] as const)),
      absent(NO_DATABASE_IO, ...ACCESSES),
      [`TYPE - I. ${NO_INDEX.why}`, `DB LOCKOUTS. ${NO_LOCKS.why}`],
    ),
    differences: ['The report differs as CA7ER008 does, and has no index or lockouts.'],
  },
  {
    ...composite(
      17,
      'COMPOSITE QUEUE ACTIVITY PROFILE',
      'QUEUE',
      QUEUES.map(([, queue]) => [queue, queue]),
      [...absent<Line>(NO_QUEUE_IO, ...ACCESSES), ...absent<Line>(NO_LOCKS, 'QLOCKS', 'PCT|QLOCKS')],
      [`QUEUE - PRN. ${NO_PRIOR_RUN_IO}`],
    ),
    differences: ['The report differs as CA7ER002 does, and has no prior-run queue or locks.'],
  },
];
