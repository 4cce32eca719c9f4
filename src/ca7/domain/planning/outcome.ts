/** What the planning reports are made from: runs that were, or that would be. */
import type { Message } from '../../../base/message.js';
import type { Sequence } from '../../../base/sequence.js';
import { sortedOnDisk } from '../../../base/sorting.js';
import { DAY, HOUR, type Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { classOf, priorityOf } from '../balancing/priority.js';
import type { History } from '../logs/history.js';
import type { JobStatus } from '../logs/job-status.js';
import type { Period } from '../logs/records.js';
import type { RunLogEntry } from '../logs/run-log.js';
import { stamp } from '../queues/status.js';
import type { Selection } from './control.js';
import { PLANNING } from './messages.js';

/** One attempt. */
export interface Run {
  name: string;
  scheduleId: number;
  /** Work from outside CA-7, or from DB.7, has none. */
  dueOutAt: Instant | undefined;
  startedAt: Instant;
  endedAt: Instant;
  isExecutable: boolean;
  cpuMs: number;
  tapes1: number;
  tapes2: number;
  jobClass: string;
  priority: number;
  /** From a card, the rerun rate. From a log, the restarts so far. */
  reruns: number;
  isRerun: boolean;
  /** Only a run from a log has one. */
  code?: string | undefined;
  hasEndedWell: boolean;
}

/** What the machine has, from a time on. */
export interface Capacity {
  at: Instant;
  initiators: number;
  tapes1: number;
  tapes2: number;
  cpus: number;
}

/** A job that a projection did not bring to a good end. */
export interface NotRun {
  name: string;
  scheduleId: number;
  /** One that was never triggered has none. */
  dueOutAt: Instant | undefined;
  cause: string;
}

export interface Outcome {
  kind: 'PROJECTION' | 'ACTUAL';
  period: Period;
  /** In the order of their starts. */
  runs: Iterable<Run>;
  /** Earliest first. Only a projection has any. */
  capacities: Capacity[];
  /** Only a projection has any. */
  notRun: NotRun[];
}

export function noteOf({ name, dueOutAt, cause }: NotRun): Message {
  return PLANNING.notRun({ job: name, due: dueOutAt === undefined ? 'WHEN TRIGGERED' : stamp(dueOutAt), cause });
}

/** DB.7 gives its runs a due-out date that stands for never. */
const FURTHEST_DUE_MS = 3660 * DAY;

export const byStart = (a: Run, b: Run): number => a.startedAt - b.startedAt;

/** A run that has not ended is shown as far as `endedAt`. */
export function runOf(status: JobStatus, endedAt: Instant): Run {
  const { name, scheduleId, dueOutAt, startedAt = endedAt, cpuMs = 0, restarts } = status;
  const [tapes1, tapes2] = status.tapes ?? [0, 0];
  return {
    name,
    scheduleId,
    startedAt,
    endedAt,
    cpuMs,
    tapes1,
    tapes2,
    jobClass: classOf(status),
    priority: priorityOf(status),
    dueOutAt: status.entryMode === 'EXTL' || dueOutAt - endedAt > FURTHEST_DUE_MS ? undefined : dueOutAt,
    isExecutable: status.startedAt !== undefined,
    reruns: restarts,
    isRerun: restarts > 0,
    hasEndedWell: false,
  };
}

function codeOf({ event, failure, highestCode, startedAt }: RunLogEntry): string | undefined {
  if (event !== 'end') return event === 'cancel' ? 'CANC' : 'REQU';
  if (failure?.kind === 'abend') return failure.abend;
  if (failure?.kind === 'JCL error') return 'JCLE';
  return startedAt === undefined ? undefined : zeroPadded(highestCode, 4);
}

/** The attempts that ended within a period. One that never started is left out, unless it was not meant to. */
export function loggedRuns(log: History, period: Period, system = 'ALL'): Sequence<Run> {
  return log
    .select(period, 'run')
    .filter(({ event, queue, failure }) => queue === 'ACT' || (event === 'end' && !failure))
    .filter(({ ranOn }) => system === 'ALL' || ranOn === system)
    .map((entry) => {
      const run = runOf(entry, entry.endedAt ?? entry.at);
      run.code = codeOf(entry);
      run.hasEndedWell = entry.event === 'end' && !entry.failure;
      return run;
    });
}

/** The runs that started within the period. */
export function actualOutcome(log: History, period: Period, { CPUID, MAXRUN }: Selection): Outcome {
  const runs = loggedRuns(log, { ...period, to: period.to + MAXRUN * HOUR + 1 }, CPUID);
  const within = runs.filter(({ startedAt }) => startedAt >= period.from && startedAt < period.to);
  return { kind: 'ACTUAL', period, runs: sortedOnDisk(within, 'startedAt'), capacities: [], notRun: [] };
}
