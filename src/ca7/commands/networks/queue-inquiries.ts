/** LPRE and LPOST. */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import * as about from '../../../security/subjects.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { keyOf, mask, oneOf } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { indexName, type NetworkType } from '../../domain/networks/definition.js';
import { isOpen, isTaskLate, QUEUE_NAMES, referenceOf, type Located } from '../../domain/networks/queued-network.js';
import { selectedTasks } from '../../domain/networks/selection.js';
import { QUEUES } from '../../domain/queues/messages.js';
import { triggersFor } from '../../domain/queues/triggering.js';
import { command, type Command } from '../command.js';
import { segmentNamed, textSection } from '../documentation.js';
import { bulleted, dayAndTime, entry, inquiryReply, NONE, section } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { queuedJobMask, segment } from '../types.js';

type Order = (a: Located, b: Located) => number;

const byText =
  (textOf: (at: Located) => string): Order =>
  (a, b) =>
    compareEbcdic(textOf(a), textOf(b));

const SEQUENCES = {
  NATV: () => 0,
  CA7: byText(referenceOf),
  DLTM: (a, b) => a.task.deadlineAt - b.task.deadlineAt,
  DOTM: (a, b) => a.task.dueOutAt - b.task.dueOutAt,
  JOB: byText(({ run }) => run.job),
  NW: byText(({ run }) => run.network),
  STA: byText(({ task }) => task.station),
  SUBID: byText(({ run }) => run.subId),
} satisfies Record<string, Order>;

const STATES = {
  '*': () => true,
  LATE: ({ task }, { clock }) => isOpen(task) && isTaskLate(task, clock.now),
  HELD: ({ task }) => task.isHeld === true,
} satisfies Record<string, (at: Located, ca7: Ca7) => boolean>;

const HEADING = [
  'CA-7    NETWORK  NETWORK  STATION  JOB      ----DAY(DDD) AND TIME(HHMM)-----',
  'REF#    SUBID    DESC     NAME     NAME     DEADLINE LOGIN    DUE-OUT  NW/LGOUT',
];

function row({ run, task }: Located): string {
  const { deadlineAt, loggedInAt, dueOutAt, loggedOutAt } = task;
  return atColumns(
    [1, referenceOf({ run, task })],
    [9, [run.subId, run.description, task.station, run.job].map((each) => each.padEnd(8)).join(' ')],
    [45, dayAndTime(deadlineAt)],
    [54, loggedInAt === undefined ? NONE : dayAndTime(loggedInAt)],
    [63, dayAndTime(dueOutAt)],
    [72, loggedOutAt === undefined ? run.network : dayAndTime(loggedOutAt)],
  );
}

function stationInformation(at: Located, ca7: Ca7): string[] {
  const { run, task } = at;
  const origin = run.tasks[task.position - 2];
  const destination = run.tasks[task.position];
  const triggers = run.entryMode === 'RUN' ? [] : ca7.database.networkTriggers.from(indexName(run.network));
  const route = [origin && `ORIGIN=${origin.station}`, destination && `DESTINATION=${destination.station}`];
  const facts = [
    [`NETWORK=${run.network}`, ...route].filter(Boolean).join(),
    `SCHEDULE ID = ${zeroPadded(run.scheduleId, 3)}`,
    !destination && 'STATION LAST IN NETWORK',
    triggersFor({ ...run, ...task, mainId: 'ALL' }, triggers).length > 0 && 'NETWORK TRIGGERS JOB(S)',
    run.entryMode !== 'SSCN' && 'JOB DEMANDED',
    run.awaitsJob && 'JOB NOT COMPLETE',
    STATES.LATE(at, ca7) && 'STATION IS LATE',
    task.isHeld && 'STATION IS HELD',
    task.isRushed && 'STATION IS RUSHED',
    task.hasNoPrompts && 'STATION IS NOT PROMPTED',
    task.initials && `INITS=${task.initials}`,
  ];
  return section('STATION INFORMATION', bulleted(facts));
}

function prose({ run }: Located, { database }: Ca7, path: string | undefined): string[] {
  return textSection('PROSE INFORMATION', segmentNamed(database.documents.find('NWK', run.network), path));
}

function inquiry(name: string, type: NetworkType): Command {
  return command({
    name,
    help: `List the tasks of the ${type.toLowerCase()} networks in the ${QUEUE_NAMES[type].toLowerCase()} queue.`,
    needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.tasks(JOB)] },
    keywords: {
      JOB: defaulted(queuedJobMask, '*', 'By job name or number'),
      NW: defaulted(mask(), '*', 'Only these networks'),
      STN: defaulted(mask(), '*', 'Only these stations. Also STATION'),
      SUBID: defaulted(mask(), '*', 'Only these sub-ids'),
      ST: defaulted(keyOf(STATES), '*', 'Only tasks in this state'),
      SEQ: defaulted(keyOf(SEQUENCES), 'NATV', 'By arrival, reference, deadline, due-out time, or a name'),
      LIST: optional(oneOf('Q', 'ALL'), "Q adds each task's route and state, and ALL the network's documentation too"),
      SEG: optional(segment, "Add this segment of the network's documentation"),
    },
    synonyms: { STATION: 'STN' },
    run({ JOB, NW, STN, SUBID, ST, SEQ, LIST, SEG }, { ca7 }) {
      const lines = selectedTasks(ca7, { type, job: JOB, network: NW, station: STN, subId: SUBID })
        .filter((at) => STATES[ST](at, ca7))
        .sort(SEQUENCES[SEQ])
        .flatMap((at) =>
          entry(row(at), [
            ...(LIST ? stationInformation(at, ca7) : []),
            ...(SEG || LIST === 'ALL' ? prose(at, ca7, SEG) : []),
          ]),
        );
      return inquiryReply(QUEUES.listed, ca7.clock.now, { LIST: LIST ?? '', JOB, NW, STN }, HEADING, lines);
    },
  });
}

export const commands = [
  {
    ...inquiry('LPRE', 'INPUT'),
    guide: '2.111',
    differences: [
      'Reminders are not listed, since LRMD lists them. LIST=ALL adds the documentation to what LIST=Q shows.',
    ],
    examples: ['LPRE,ST=LATE'],
  },
  {
    ...inquiry('LPOST', 'OUTPUT'),
    guide: '2.110',
    differences: ['LIST=ALL adds the documentation to what LIST=Q shows.'],
    examples: ['LPOST,LIST=Q'],
  },
];
