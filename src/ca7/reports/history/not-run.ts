/** SASSHR01: the runs that were left out or cancelled. */
import { sumOf } from '../../../base/collections.js';
import {
  absentColumn,
  column,
  DATE_MINUTE,
  decimal,
  digits,
  HOURS_MINUTES,
  TEXT,
  type Column,
} from '../../../print/columns.js';
import { table, total } from '../../../print/table.js';
import { optional } from '../../../syntax/statement.js';
import { integer } from '../../../syntax/values.js';
import { UNKNOWN_LENGTH_MS } from '../../domain/database/job-definition.js';
import type { RequirementKind } from '../../domain/logs/job-status.js';
import type { LogRecord } from '../../domain/logs/records.js';
import type { Omission } from '../../domain/schedule/runs.js';
import { historyReport, inOrder, sortOf } from './keywords.js';

type Row = LogRecord<'not run' | 'run'>;

const COMMENTS: Record<Omission, string> = {
  'DONT SCHEDULE': 'BEFORE/AFTER',
  'LOCKED IN LOAD': 'LOCKED',
  'NXTCYC=OFF': 'NXT CY OFF',
  'NXTCYC=SKP': 'SKIP NXTCY',
};

const EXTERNAL: RequirementKind[] = ['user', 'external data set'];
const INTERNAL: RequirementKind[] = ['job', 'data set', 'network'];

const mainIdOf = ({ mainId }: Pick<Row, 'mainId'>): string => (mainId === 'ALL' ? 'SY0' : mainId);

/** From deadline to due-out time, as in the manual's sample. A demanded job may have none, and counts its usual length. */
function allowanceOf({ dueOutAt, deadlineAt, expectedMs }: Row): number {
  return dueOutAt - deadlineAt || (expectedMs === UNKNOWN_LENGTH_MS ? 0 : expectedMs);
}

/** A job that never entered the queue has none. */
function requirements(name: string, heading: string, state: 'met' | 'unmet', kinds?: RequirementKind[]): Column<Row> {
  return column(name, heading, 3, digits(2), (row) =>
    row.kind === 'run' ? row[state].filter((kind) => kinds?.includes(kind) ?? true).length : 0,
  );
}

export const scheduledJobsNotRun = historyReport({
  name: 'SASSHR01',
  title: 'SCHEDULED JOBS NOT RUN',
  differences: ['The report has no FLAGS, and no DRMODE, DUPLICATE or Q ERROR comments.'],
  keywords: {
    MAIN: optional(integer(0, 9), 'Selects by main id: 1 is SY1, and 0 is ALL.'),
    SORT: sortOf('231', 'time', 'job', 'main id'),
  },
  card: { MAIN: [30, 30], SORT: [31, 33] },
  tables({ MAIN, SORT }, { log, period }) {
    const records = log
      .select(period, 'not run', 'run')
      .filter((row) => MAIN === undefined || mainIdOf(row) === `SY${MAIN}`);
    const ended = new Set<number>();
    const missed = records.filter((row) => {
      if (row.kind === 'run' && row.event === 'end') ended.add(row.run);
      return row.kind === 'not run' || row.event === 'cancel';
    });
    const rows = inOrder<Row>(missed, SORT, 'at', 'name', mainIdOf);
    const ran = ended.size;
    const onHandMs = sumOf(rows, allowanceOf);
    return table(rows, {
      columns: [
        column('job', 'JOB|NAME', 8, TEXT, (row) => row.name),
        column('number', 'CA-7|NO', 5, digits(4), (row) => (row.kind === 'run' ? row.number : 0)),
        column('scheduleId', 'SCHD|ID', 5, digits(3), (row) => row.scheduleId),
        column('mainId', 'MAIN|ID', 4, TEXT, mainIdOf),
        requirements('externalMet', 'E', 'met', EXTERNAL),
        requirements('internalMet', 'I', 'met', INTERNAL),
        requirements('externalUnmet', 'EN', 'unmet', EXTERNAL),
        requirements('internalUnmet', 'IN', 'unmet', INTERNAL),
        requirements('unmet', 'MC', 'unmet'),
        column('dueOutAt', 'DUE-OUT', 16, DATE_MINUTE, (row) => row.dueOutAt),
        column('deadlineAt', 'DEAD-LINE', 16, DATE_MINUTE, (row) => row.deadlineAt),
        column('submitAt', 'SUBMIT', 16, DATE_MINUTE, (row) => row.submitAt),
        absentColumn('FLAGS', 5, 'THERE IS NO JQREC CONTROL BLOCK'),
        column('comment', 'COMMENTS', 12, TEXT, (row) =>
          row.kind === 'run' ? `CANCEL ${row.queue}` : COMMENTS[row.cause],
        ),
      ],
      heading: [
        'JOB       CA-7  SCHD MAIN     REQUIREMENTS       DUE-OUT          DEAD-LINE        SUBMIT        FLAGS COMMENTS',
        'NAME        NO    ID ID     E   I  EN  IN  MC DATE     TIME    DATE     TIME    DATE     TIME',
      ],
      totals: [
        total('notRun', 'JOBS NOT RUN.', digits(5), rows.count()),
        total('workOnHandSeconds', 'WORK ON HAND.', HOURS_MINUTES, onHandMs),
        total('run', 'JOBS RUN.', digits(7), ran),
        total('percentNotRun', 'PERCENTAGE NOT RUN.', decimal(2), ran > 0 ? (100 * rows.count()) / ran : undefined),
      ],
    });
  },
});
