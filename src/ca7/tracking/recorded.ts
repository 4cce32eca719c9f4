/** In a replay, CA-7 submits nothing, and a recorded job takes the place of a run that waits. */
import type { Ca7 } from '../ca7.js';
import type { Sighting } from './external.js';
import { outstanding, waitsFor, type QueuedJob } from '../queues/queued-job.js';
import type { Requirement } from '../queues/requirement.js';
import { connectionsOf } from '../queues/requirements.js';
import { stamp } from '../queues/status.js';

/** The oldest run of that name that has not started. Its requirements give way to the recording. */
export function claim(
  ca7: Ca7,
  { jobName, jobId, readAt }: Sighting,
  disagree: (text: string) => void,
): QueuedJob | undefined {
  const job = ca7.queues.takeNamed(jobName).find(({ queue, entryMode }) => queue !== 'ACT' && entryMode !== 'LOAD');
  if (!job) return undefined;
  for (const text of outstanding(job).flatMap(breach)) disagree(text);
  if (waitsFor(job, 'restart')) {
    ca7.runLog.add('restart', job, { reason: 'AS RECORDED' });
    job.restarts++;
  }
  for (const requirement of outstanding(job)) requirement.satisfiedAt = ca7.clock.now;
  const attempt = { jobId, readAt, submittedAt: readAt, steps: [] };
  return Object.assign(job, { queue: 'RDY', failure: undefined, jclFault: undefined, loads: false, attempt });
}

/** What the database has against a run of a job that it knows, and that nothing had brought in. */
export function objectionsTo(ca7: Ca7, name: string): string[] {
  const { jobs, schedules, triggers, dataSetTriggers } = ca7.database;
  const job = jobs.find(name);
  if (!job) return [];
  const hasWayIn = schedules.find(name) !== undefined || triggers.to(name).length + dataSetTriggers.to(name).length > 0;
  const unmet = connectionsOf(ca7, job, 1).requirements.filter(({ satisfiedAt }) => satisfiedAt === undefined);
  return [...(hasWayIn ? ['started though no schedule or trigger had brought it in'] : []), ...unmet.flatMap(breach)];
}

/** What people do by hand, such as posting a memo, leaves no record, and so is no disagreement. */
function breach(requirement: Requirement): string[] {
  if (requirement.kind === 'job') return [`started before its predecessor ${requirement.mask} ended`];
  if (requirement.kind === 'time') return [`started before its submit time of ${stamp(requirement.at)}`];
  return requirement.kind === 'data set' && !requirement.isExternal
    ? [`started before ${requirement.name} was made`]
    : [];
}
