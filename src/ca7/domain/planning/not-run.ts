/** The jobs that a copy of the system has not brought to a good end, and why. */
import { DAY } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import { TriggerMap } from '../forecast/trigger-map.js';
import { liveHistory } from '../logs/history.js';
import type { Period } from '../logs/records.js';
import { isOnTheRecord, outstanding, type QueuedJob } from '../queues/queued-job.js';
import { describeRequirement, failureText } from '../queues/status.js';
import type { NotRun } from './outcome.js';

/** Beyond the longest span and lead time together. */
const LONGEST_NOTICE_MS = 3 * DAY;

/** Those that have failed, and those that are due within the period and have yet to start. */
export function stalledJobs({ queues }: Ca7, { to }: Period): QueuedJob[] {
  return queues
    .matching()
    .filter(({ attempt, failure, dueOutAt }) => failure || (attempt?.startedAt === undefined && dueOutAt < to));
}

/** The jobs, and then all that their ends would have triggered. */
export function withSuccessors(ca7: Ca7, jobs: readonly QueuedJob[]): NotRun[] {
  const sources = jobs.filter((job) => isOnTheRecord(job) && job.firesTriggers);
  const successors = new TriggerMap(ca7.database).descendantsOf(sources);
  return [
    ...jobs.map((job) => ({
      name: job.name,
      scheduleId: job.scheduleId,
      dueOutAt: job.dueOutAt,
      cause: causeOf(ca7, job),
    })),
    ...successors.map(({ name, scheduleId, by }) => ({
      name,
      scheduleId,
      dueOutAt: undefined,
      cause: `${by} DID NOT TRIGGER IT`,
    })),
  ];
}

/** Those that the scan or a trigger left out, as for NXTCYC or a lock. */
export function omittedJobs(ca7: Ca7, period: Period): NotRun[] {
  return liveHistory(ca7)
    .select({ from: period.from - LONGEST_NOTICE_MS, to: period.to }, 'not run')
    .filter(({ dueOutAt }) => dueOutAt >= period.from && dueOutAt < period.to)
    .map(({ name, scheduleId, dueOutAt, cause }) => ({ name, scheduleId, dueOutAt, cause }))
    .toArray();
}

function causeOf({ watchers }: Ca7, job: QueuedJob): string {
  if (job.failure) return `IT FAILED WITH ${failureText(job.failure)}, AND NEEDS A RESTART`;
  if (job.queue === 'ACT') return 'IT IS STILL RUNNING';
  const waits = [
    ...outstanding(job).map((each) => describeRequirement(each).trim()),
    ...watchers.flatMap((each) => each.waits?.(job) ?? []),
  ];
  return waits.join('; ').replace(/ +/g, ' ') || 'IT IS READY, AND HAS YET TO START';
}
