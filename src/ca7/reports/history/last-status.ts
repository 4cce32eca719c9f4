/** SASSRA01 and SASSRA03: the recovery aid's two views of the queues. */
import type { Sequence } from '../../../base/sequence.js';
import { DAY_TIME, column, COUNT, digits, field, formatDate, TEXT, type Column } from '../../../print/columns.js';
import { RULE } from '../../../print/layout.js';
import { table, type Table } from '../../../print/table.js';
import { formatClock, formatTime, type Instant } from '../../../sim/time.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { yesNo } from '../../commands/listing.js';
import type { PastRun } from '../../domain/logs/as-of.js';
import type { EntryMode } from '../../domain/queues/queued-job.js';
import { failureText, shortFailureText } from '../../domain/queues/status.js';
import { jesNumber } from './keywords.js';

const QUEUES = { REQ: 'REQUEST', RDY: 'READY', ACT: 'ACTIVE', PRN: 'PRIOR-RUN' };
// prettier-ignore
const MODES: Record<EntryMode, string> = {
  SSCN: 'SCHD SCAN', AUTO: 'TRIGGERED', DEMD: 'DEMANDED', RUN: 'RUN', LOAD: 'LOAD', PS: 'PS', ARFJ: 'ARF RCVRY', EXTL: 'EXTERNAL',
};
// prettier-ignore
const FAILURES = {
  abend: 'ABENDED', code: 'COND CODE', 'step code': 'COND CODE', 'JCL error': 'JCL ERROR', requeue: 'REQUEUED', 'no user': 'NO USERID',
};

export const dateAndMinute = (at: Instant): string => `${formatDate(at, '-')}/${formatClock(at)}`;

function lastEvent({ queue, failure, submittedAt }: PastRun): string {
  if (failure) return FAILURES[failure.kind];
  const ready = submittedAt === undefined ? 'SATISFIED' : 'SUBMITTED';
  return { REQ: 'SCHEDULED', RDY: ready, ACT: 'INITIATED', PRN: 'COMPLETED' }[queue];
}

function cpuOf({ traits, unmet, mainId, ranOn }: PastRun, notExecutable: string): string {
  if (unmet.includes('JCL')) return '*SKELETON*';
  return traits.includes('not executable') ? notExecutable : [mainId, ranOn].filter(Boolean).join('-');
}

function overridesOf({ met, unmet, traits }: PastRun): string {
  if (unmet.includes('override')) return 'NEEDED';
  return met.includes('override') ? 'APPLIED' : traits.includes('override library') ? 'OVRD-LIB' : 'N/A';
}

const missesDeadline = (run: PastRun, asOf: Instant): boolean =>
  run.queue !== 'PRN' && run.startedAt === undefined && asOf > run.deadlineAt;
const missesDueOut = (run: PastRun, asOf: Instant): boolean =>
  run.entryMode !== 'EXTL' && (run.queue === 'PRN' ? run.arrivedAt : asOf) > run.dueOutAt;

function describe(run: PastRun, asOf: Instant): string[] {
  const { met, unmet, traits, failure, queue, previousQueue, arrivedAt } = run;
  const time = (at: Instant | undefined, isLate = false): string =>
    at === undefined ? 'N/A' : dateAndMinute(at) + (isLate ? '**' : '');
  const row = (...cells: [label: string, value: string][]): string =>
    atColumns(
      ...cells.map(([label, value], index): [number, string] => [1 + 34 * index, `${label.padStart(12)}: ${value}`]),
    );
  const stopped = queue === 'REQ' ? failure : undefined;
  const held = unmet.includes('hold') ? 'YES' : met.includes('hold') ? 'RELEASED' : 'NO';
  return [
    `JOBNAME: ${run.name.padEnd(8)}   CA-7#: ${zeroPadded(run.number, 4)}   SYSTEM-NAME: ${(run.system || '**NONE**').padEnd(8)}` +
      `   SCHEDULE-ID: ${zeroPadded(run.scheduleId, 3)}   PRIORITY: ${zeroPadded(run.priority, 3)}`,
    row(
      ['QUEUE/RQMTS', QUEUES[queue] + (queue === 'REQ' ? `/${zeroPadded(unmet.length, 3)}` : '')],
      ['DUE-OUT', time(run.dueOutAt, missesDueOut(run, asOf))],
      ['OVERRIDES', overridesOf(run)],
      ['CPU-SPEC/RUN', cpuOf(run, 'NON-EXEC')],
    ),
    row(
      ['ARRIVED', `${formatDate(arrivedAt, '-')}/${formatTime(arrivedAt)}`],
      ['DEADLINE', time(run.deadlineAt, missesDeadline(run, asOf))],
      ['VERIFY', yesNo([...met, ...unmet].includes('verify'))],
      [
        'JES-JOB-#',
        run.submittedAt === undefined ? 'N/A' : queue === 'RDY' ? '*NONE*' : (jesNumber(run.jobId) ?? 'N/A'),
      ],
    ),
    row(
      ['PREV-QUEUE', previousQueue ? QUEUES[previousQueue] : 'N/A'],
      ['SUBMIT', time(run.submitAt, queue !== 'PRN' && run.submittedAt === undefined && asOf > (run.submitAt ?? asOf))],
      ['JOB-HELD', held],
      ['LAST-STEP', stopped ? (run.lastStep ?? '**NONE**') : 'N/A'],
    ),
    row(
      ['LAST-EVENT', lastEvent(run)],
      ['STARTED', time(run.startedAt)],
      ['NETWORKS', [...met, ...unmet].includes('network') ? 'PRE' : 'N/A'],
      ['COMPL-CODE', stopped ? (stopped.kind === 'abend' ? stopped.abend : shortFailureText(stopped)) : 'N/A'],
    ),
    row(
      ['ENTRY-MODE', MODES[run.entryMode]],
      ['COMPLETED', time(run.endedAt)],
      ['RETAIN-JCL', yesNo(traits.includes('retains JCL'))],
      ['INSERT-RMS', yesNo(traits.includes('inserts RMS'))],
    ),
    RULE,
  ];
}

/** What goes above and below a table of the recovery aid. */
export type Frame = (title: string, totals: string) => Pick<Table, 'subtitle' | 'footing'>;

const listed = (runs: Sequence<PastRun>): string => `TOTAL JOBS LISTED: ${runs.count()}`;

export function lastStatusTable(runs: Sequence<PastRun>, asOf: Instant, frame: Frame): Table {
  const times = ['arrivedAt', 'dueOutAt', 'deadlineAt', 'submitAt', 'startedAt', 'endedAt'] as const;
  return table(runs, {
    name: 'SASSRA01',
    ...frame('LAST LOGGED STATUS OF JOBS', listed(runs)),
    columns: [
      field('job', TEXT, (run) => run.name),
      field('number', COUNT, (run) => run.number),
      field('system', TEXT, (run) => run.system),
      field('scheduleId', COUNT, (run) => run.scheduleId),
      field('queue', TEXT, (run) => run.queue),
      field('unmet', COUNT, (run) => run.unmet.length),
      field('lastEvent', TEXT, lastEvent),
      field('entryMode', TEXT, (run) => MODES[run.entryMode]),
      ...times.map((name): Column<PastRun> => field(name, DAY_TIME, (run) => run[name])),
    ],
    lines: (run) => describe(run, asOf),
  });
}

function statusOf(run: PastRun, asOf: Instant): string {
  if (run.failure) return failureText(run.failure);
  if (run.queue === 'PRN') return `C-C${zeroPadded(run.highestCode ?? 0, 4)}`;
  if (run.unmet.includes('JCL')) return 'SKELETON';
  if (missesDeadline(run, asOf) || missesDueOut(run, asOf)) return 'LATE';
  return run.unmet.length > 0 ? 'RQMT INC' : '';
}

export function simulatedQueueTable(runs: Sequence<PastRun>, asOf: Instant, frame: Frame): Table {
  return table(runs, {
    name: 'SASSRA03',
    gap: 2,
    ...frame('SIMULATED LQ DISPLAY OF JOBS', listed(runs)),
    heading: [
      'JOB       QUEUE  CA-7  --DAY(DDD) AND TIME(HHMM)----  CPU         SCH  ENTRY  MSTR  JOB',
      'NAME      NAME    NUM  DEADLINE  SUB/START  DUE-OUT   SPEC/RUN     ID  MODE    REQ  STATUS',
    ],
    columns: [
      column('job', '', 8, TEXT, (run) => run.name),
      column('queue', '', 5, TEXT, (run) => run.queue),
      column('number', '', 4, digits(4), (run) => run.number),
      column('deadlineAt', '', 8, DAY_TIME, (run) => run.deadlineAt),
      column('startAt', '', 9, DAY_TIME, (run) => run.startedAt ?? run.submittedAt ?? run.submitAt),
      column('dueOutAt', '', 8, DAY_TIME, (run) => run.dueOutAt),
      column('cpu', '', 10, TEXT, (run) => cpuOf(run, '*NOEX*')),
      column('scheduleId', '', 3, digits(3), (run) => run.scheduleId),
      column('entryMode', '', 5, TEXT, (run) => run.entryMode),
      column('unmet', '', 4, digits(4), (run) => (run.queue === 'REQ' && run.unmet.length) || undefined),
      column('status', '', 8, TEXT, (run) => statusOf(run, asOf)),
    ],
  });
}
