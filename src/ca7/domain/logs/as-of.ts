/** The queues as they stood at some time, worked out from the log. */
import { Sequence } from '../../../base/sequence.js';
import { sortedOnDisk } from '../../../base/sorting.js';
import type { Instant } from '../../../sim/time.js';
import type { Queue } from '../queues/queued-job.js';
import type { History } from './history.js';
import type { JobStatus } from './job-status.js';
import { ALL_TIME, type LogRecord, type Period } from './records.js';

type Mention = LogRecord<'entry' | 'run' | 'status'>;

export interface PastRun extends Omit<JobStatus, 'queue' | 'metAt'> {
  queue: Queue | 'PRN';
  /** When it came to that queue, and from which. */
  arrivedAt: Instant;
  previousQueue?: Queue | undefined;
  /** These are known once it has ended. */
  lastStep?: string | undefined;
  highestCode?: number | undefined;
}

export const isColdStart = ({ type }: LogRecord<'start'>): boolean => type === 'COLD' || type === 'FORM';

/** From the start of a period to the end of the log. A run's records tell of what went before them. */
export const onwards = ({ from }: Period): Period => ({ ...ALL_TIME, from });

/** A run, and a number that puts it in the order in which the log first mentions each. */
type Found = [run: PastRun, order: number];

/** By name and number, the runs that were queued at the end of the period, whenever they entered, and those that completed within it. */
export function runsAsOf(log: History, period: Period): Sequence<PastRun> {
  return byName(findRuns(log, period));
}

/** The same, just before a cold start. The clock may have stood still, so time alone cannot tell what came before it. */
export function runsBefore(log: History, from: Instant, { at, type }: LogRecord<'start'>): Sequence<PastRun> {
  const upToIt = { from, to: at + 1 };
  const ended = new Sequence(() => findRuns(log, upToIt)).filter(([{ queue }]) => queue === 'PRN');
  const cleared = log
    .select({ ...upToIt, from: at }, 'run')
    .filter(({ event, reason }) => event === 'cancel' && reason === `${type} START`)
    .map((record): Found => [placed(record), Number.MAX_SAFE_INTEGER]);
  return byName(Sequence.of(ended, cleared));
}

function byName(found: Iterable<Found>): Sequence<PastRun> {
  const inOrder = sortedOnDisk(
    found,
    ([run]) => run.name,
    ([run]) => run.number,
    ([, order]) => order,
  );
  return Object.assign(
    inOrder.map(([run]) => run),
    { count: () => inOrder.count() },
  );
}

/** Only the runs that are still in the queues are held, since each is given as soon as its state is known. */
function* findRuns(log: History, period: Period): Generator<Found> {
  const queued = new Map<number, { last: Mention; order: number }>();
  // A history file may have the status of a job from the very moment at which it went on to leave.
  const settled = new Set<number>();
  let mentions = 0;
  for (const record of log.select(onwards(period), 'entry', 'run', 'status')) {
    if (settled.has(record.run)) continue;
    const order = queued.get(record.run)?.order ?? mentions++;
    if (record.at < period.to && !hasLeft(record)) {
      queued.set(record.run, { last: record, order });
      continue;
    }
    queued.delete(record.run);
    settled.add(record.run);
    if (record.at >= period.to) {
      if (record.enteredAt < period.to) yield [placed(rewound(record, period.to)), order];
    } else if (record.kind === 'run' && record.event !== 'cancel') {
      yield [completed(record), order];
    }
  }

  const submitted = log.select(period, 'submission').filter(({ run }) => queued.has(run));
  const submissions = new Map(submitted.map((each) => [each.run, each] as const));
  for (const [run, { last, order }] of queued) yield [placed(following(last, submissions.get(run))), order];
}

export function hasLeft(record: Mention): boolean {
  if (record.kind !== 'run') return false;
  const { event, failure, entryMode } = record;
  if (event === 'restart') return false;
  return event === 'cancel' || event === 'force' || !failure || entryMode === 'EXTL' || entryMode === 'ARFJ';
}

/** It uses up the record, since most runs come this way and a copy is slow. */
function completed(record: LogRecord<'run'>): PastRun {
  if (record.event === 'force') record.failure = undefined;
  record.steps &&= undefined;
  record.closes &&= undefined;
  return Object.assign(record as Omit<Status, 'queue'>, {
    unmet: [],
    queue: 'PRN' as const,
    previousQueue: 'REQ' as const,
    arrivedAt: record.at,
  });
}

type Status = JobStatus & Pick<PastRun, 'lastStep' | 'highestCode'>;

const NO_ATTEMPT = { jobId: undefined, submittedAt: undefined, startedAt: undefined, endedAt: undefined };

/** Takes out of a later record whatever happened at or after the time. */
function rewound(record: Mention, time: Instant): Status {
  const isPast = (at: Instant | undefined): boolean => at !== undefined && at < time;
  const met = record.met.filter((_, index) => isPast(record.metAt[index]));
  const unmet = [...record.unmet, ...record.met.filter((_, index) => !isPast(record.metAt[index]))];
  if (record.queue === 'REQ') return { ...record, met, unmet };

  const running = { ...record, met, unmet, failure: undefined, endedAt: undefined, highestCode: undefined };
  if (isPast(record.startedAt)) return { ...running, queue: 'ACT' };
  if (isPast(record.submittedAt)) return { ...running, queue: 'RDY', startedAt: undefined, ranOn: undefined };
  return { ...running, ...NO_ATTEMPT, ranOn: undefined, queue: isPast(record.readyAt) ? 'RDY' : 'REQ' };
}

/** What a run's last record led to. */
function following(record: Mention, submission: LogRecord<'submission'> | undefined): Status {
  if (record.kind === 'status') return record;
  if (record.kind === 'run' && record.event !== 'restart') return { ...record, queue: 'REQ', unmet: ['restart'] };
  const unmet = record.unmet.filter((kind) => record.kind === 'entry' || kind !== 'restart');
  const waiting = { ...record, ...NO_ATTEMPT, failure: undefined, unmet };
  if (!submission || submission.at < record.at) return waiting;
  return { ...waiting, queue: 'RDY', unmet: [], readyAt: submission.readyAt, submittedAt: submission.at };
}

function placed(status: Status): PastRun {
  const { queue, enteredAt, readyAt = enteredAt, startedAt, endedAt, failure } = status;
  if (queue === 'ACT') return { ...status, previousQueue: 'RDY', arrivedAt: startedAt ?? readyAt };
  if (queue === 'RDY') return { ...status, previousQueue: 'REQ', arrivedAt: readyAt };
  if (!failure) return { ...status, arrivedAt: enteredAt };
  return { ...status, previousQueue: startedAt === undefined ? 'RDY' : 'ACT', arrivedAt: endedAt ?? readyAt };
}
