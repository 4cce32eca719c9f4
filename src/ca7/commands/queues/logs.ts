/** LRLOG and BROWSE. */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import * as about from '../../../security/subjects.js';
import { formatJulian, formatTime, startOfDay } from '../../../sim/time.js';
import { atColumns, wrap, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { freeText, keyOf, mask, matchesMask, oneOf } from '../../../syntax/values.js';
import { isModuleName } from '../../domain/balancing/objectives.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { RunLogEntry } from '../../domain/logs/run-log.js';
import type { StationLogEntry } from '../../domain/logs/station-log.js';
import { QUEUES } from '../../domain/queues/messages.js';
import { shortFailureText } from '../../domain/queues/status.js';
import { command } from '../command.js';
import { dateAndTime, dayAndTime, inquiryReply, LISTING_COLUMNS } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { scheduleId } from '../types.js';
import { originNumber } from './job-sections.js';
import { logDate, span } from './span.js';

/** A network's completion or cancellation is listed as a job's is. */
type Entry = Omit<
  RunLogEntry,
  'queue' | 'mainId' | 'jobClass' | 'priority' | 'expectedMs' | 'met' | 'metAt' | 'unmet' | 'traits'
> & { task?: StationLogEntry };
type Filter = (entry: Entry) => boolean;

function networkEvents(task: StationLogEntry): Entry[] {
  if (!task.isLastStation || task.event === 'entered' || task.event === 'login') return [];
  const event = task.event === 'logout' ? 'end' : 'cancel';
  return [{ ...task, task, event, name: task.network, system: task.job, restarts: 0, highestCode: 0 }];
}

const of =
  (event: RunLogEntry['event']): Filter =>
  (entry) =>
    entry.event === event;

const EVENTS = {
  '*': () => true,
  CANCEL: of('cancel'),
  CANC: of('cancel'),
  COMP: of('end'),
  FORCE: of('force'),
  RSTR: of('restart'),
  LATE: ({ event, isLate }) => isLate && (event === 'end' || event === 'force'),
  EXCP: ({ event }) => event !== 'end',
} satisfies Record<string, Filter>;

const OBJECTS = {
  ALL: () => true,
  JOB: ({ task }) => !task,
  RSTR: of('restart'),
  XJOB: ({ entryMode }) => entryMode === 'EXTL',
  NW: ({ task }) => task !== undefined,
  INW: ({ task }) => task?.type === 'INPUT',
  ONW: ({ task }) => task?.type === 'OUTPUT',
} satisfies Record<string, Filter>;

const LETTERS = { end: 'C', force: 'F', restart: 'R', cancel: 'X', requeue: 'Q' };

/** An external job has no test of its own, so its code is shown for the reader to judge. */
function statusOf({ name, event, failure, entryMode, highestCode }: Entry): string {
  if (event === 'end' && !failure && entryMode === 'EXTL' && highestCode > 0) return `C${zeroPadded(highestCode, 4)}`;
  if (event === 'force') return 'FCOMP';
  if (failure?.kind === 'JCL error' && isModuleName(name)) return 'FAIL';
  return failure ? shortFailureText(failure) : event === 'end' ? 'COMP' : event === 'cancel' ? 'CANCL' : '';
}

const HEADING = [
  'EVENT        OBJECT                            ENTRY TRGR',
  'TYPE TIME    TYPE NAME  CA7# SCH SYSTEM   STATUS MODE CA7# START    END    LATE',
];

function rows(ca7: Ca7, entry: Entry): string[] {
  const { event, at, startedAt, endedAt = event === 'end' ? at : undefined, entryMode, reason, task } = entry;
  const row = atColumns(
    [1, LETTERS[event]],
    [3, dateAndTime(at)],
    [14, task ? task.type[0]! : entryMode === 'EXTL' ? 'X' : 'J'],
    [16, entry.name],
    [25, zeroPadded(entry.number, 4)],
    [30, zeroPadded(entry.scheduleId, 3)],
    [34, entry.system],
    [43, statusOf(entry)],
    [50, entryMode === 'DEMD' ? 'DMND' : entryMode],
    [55, zeroPadded(originNumber(ca7, entry) ?? 0, 4)],
    [60, startedAt === undefined ? '' : dayAndTime(startedAt)],
    [69, endedAt === undefined ? '' : dayAndTime(endedAt)],
    [77, entry.isLate ? 'L' : ''],
  );
  const details = [
    task && `SUBID=${task.subId.padEnd(8)} DESC=${task.description.padEnd(8)} INITS=${task.initials ?? ''}`,
    reason && `REASON= ${reason}`,
  ];
  return [row, ...details.flatMap((line) => (line ? atColumns([16, line]) : []))];
}

const OLD_HEADING = [
  'JOB      CA-7 SCH SYSTEM   START      END        ENTRY',
  'NAME     JOB# ID  NAME     YYDDD/HHMM YYDDD/HHMM MODE  STATUS',
];

function oldRows(entry: Entry): string[] {
  const { name, number, scheduleId, system, startedAt, at, entryMode } = entry;
  const start = startedAt === undefined ? '' : dateAndTime(startedAt);
  const identity = `${name.padEnd(8)} ${zeroPadded(number, 4)} ${zeroPadded(scheduleId, 3)} ${system}`;
  return [atColumns([1, identity], [28, start], [39, dateAndTime(at)], [50, entryMode], [56, statusOf(entry)])];
}

const lrlog = command({
  name: 'LRLOG',
  help: "List the run log: jobs' and networks' ends (C), restarts (R), forced completions (F), cancellations (X) and requeues (Q).",
  guide: '2.124',
  examples: ['LRLOG,SPAN=8'],
  differences: [
    'The run log has a C entry for every end, good or bad, and a Q entry for a requeue. It marks an external job X.',
  ],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    JOB: defaulted(mask(), '*', 'Which jobs'),
    SPAN: optional(span, 'The last so many hours, a day, or a period. By default, today'),
    DATE: optional(logDate, 'One day, or all'),
    ST: defaulted(keyOf(EVENTS), '*', 'Which events. EXCP is all but ends'),
    LIST: defaulted(keyOf(OBJECTS), 'ALL', 'XJOB is external jobs. NW is networks, and INW and ONW those of one type'),
    SEQ: defaulted(
      oneOf('DATE', 'NATV', 'REV', 'JOB', 'NW', 'SUBID'),
      'DATE',
      'By time, newest first (REV), or by name',
    ),
    SCHID: defaulted(scheduleId, '0', 'Only this schedule id'),
    SYS: defaulted(mask(), '*', 'The application system'),
    NW: optional(mask(), 'Only these networks'),
    SUBID: optional(mask(), 'The same, by sub-id'),
    OPT: defaulted(oneOf('0', '1'), '0', '1 is the older form, without event types and reasons'),
  },
  atMostOneOf: [['SPAN', 'DATE']],
  run({ JOB, SPAN, DATE, ST, LIST, SEQ, SCHID, SYS, NW = '*', SUBID = '*', OPT }, { ca7 }) {
    const { runLog, stationLog, clock } = ca7;
    const [from, to] = (SPAN ?? DATE)?.(clock.now) ?? [startOfDay(clock.now), clock.now];
    const networks = stationLog
      .between(from, to, JOB)
      .filter((each) => matchesMask(NW, each.network) && matchesMask(SUBID, each.subId));
    const jobs: Entry[] = NW === '*' && SUBID === '*' ? runLog.between(from, to, JOB) : [];
    const nameOf = ({ name, task }: Entry): string =>
      SEQ === 'JOB' ? (task?.job ?? name) : SEQ === 'SUBID' ? (task?.subId ?? '') : task ? name : '';
    const entries = [...jobs, ...networks.flatMap(networkEvents)]
      .sort((a, b) => a.at - b.at)
      .filter((each) => EVENTS[ST](each) && OBJECTS[LIST](each))
      .filter(({ system, scheduleId }) => matchesMask(SYS, system) && (SCHID || scheduleId) === scheduleId);
    if (SEQ === 'REV') entries.reverse();
    else if (SEQ !== 'DATE' && SEQ !== 'NATV') entries.sort((a, b) => compareEbcdic(nameOf(a), nameOf(b)));
    const lines = entries.flatMap((entry) => (OPT === '1' ? oldRows(entry) : rows(ca7, entry)));
    return inquiryReply(QUEUES.logListed, clock.now, { JOB, ST }, OPT === '1' ? OLD_HEADING : HEADING, lines);
  },
});

const MARGIN = 16;

const browse = command({
  name: 'BROWSE',
  help: "List what CA-7 has told the master station and jobs' own stations. This command is ours: a real CA-7's browse log is a data set.",
  examples: ['BROWSE,JOB=PAYDLY01'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    JOB: defaulted(mask(), '*', 'Only messages about these jobs'),
    SPAN: defaulted(span, '8', 'As on LRLOG'),
    LT: defaulted(mask(), '*', 'Only messages to these stations'),
    FIND: optional(freeText(44), 'Only messages that have this text'),
    SEQ: defaulted(oneOf('DATE', 'REV'), 'DATE', 'REV is newest first'),
  },
  run({ JOB, SPAN, LT, FIND = '', SEQ }, { ca7: { browseLog, clock } }) {
    const [from, to] = SPAN(clock.now);
    const entries = browseLog
      .since(from)
      .filter(
        ({ at, job, station, text }) =>
          at <= to && matchesMask(JOB, job) && matchesMask(LT, station) && text.includes(FIND),
      );
    const lines = (SEQ === 'REV' ? entries.reverse() : entries).flatMap(({ at, text }) =>
      text.split('\n').flatMap((line, index) => {
        const margin = index === 0 ? `${formatJulian(at, '.')} ${formatTime(at)}` : '';
        return wrap(margin.padEnd(MARGIN) + line, LISTING_COLUMNS, MARGIN);
      }),
    );
    return inquiryReply(QUEUES.logListed, clock.now, { JOB, LT }, [], lines);
  },
});

export const commands = [lrlog, browse];
