/** What follows a job's end, good or bad. */
import { formatMessage } from '../../../base/message.js';
import { compare } from '../../../jcl/plan.js';
import type { Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { OVERRIDE_LIBRARY, UNKNOWN_LENGTH_MS, withChanges, type JobDefinition } from '../database/job-definition.js';
import type { Remarks } from '../logs/run-log.js';
import { QUEUES } from '../queues/messages.js';
import type { QueueParts } from '../queues/parts.js';
import {
  highestCode,
  isLate,
  isOnTheRecord,
  label,
  raise,
  startOf,
  type ConditionTest,
  type Failure,
  type QueuedJob,
} from '../queues/queued-job.js';
import { resetOneTimeLinks } from '../queues/requirements.js';
import { failureText } from '../queues/status.js';
import { fire } from '../queues/triggering.js';
import type { Outcome } from '../queues/watcher.js';
import { postDataSet, reportUnusedRequirements } from './data-sets.js';

/**
 * COND-CODE is the left operand: `8 LT` fails a job whose highest code is above 8.
 * See Database Maintenance Guide 2.2.1.
 */
export function failsConditionTest({ code, operator }: ConditionTest, highestCode: number): boolean {
  return operator !== '0' && operator !== 'IG' && operator !== '#S' && compare(code, operator, highestCode);
}

/** The job goes back to the request queue and waits for an operator, unless it is not CA-7's to restart. */
export function failJob(ca7: QueueParts, job: QueuedJob, failure: Failure, event: 'end' | 'requeue' = 'end'): void {
  const isIgnored = job.conditionTest.operator === 'IG' && event === 'end' && job.attempt !== undefined;
  if (isIgnored) return completeJob(ca7, job);
  job.failure = failure;
  ca7.runLog.add(event, job);
  if (job.entryMode === 'EXTL' || job.entryMode === 'ARFJ') {
    ca7.tell(QUEUES.failedForGood({ job: label(job), status: failureText(failure) }), job);
    if (job.entryMode === 'EXTL') keepAsPriorRun(ca7, job);
    return leaveQueues(ca7, job, 'failed');
  }

  const message = QUEUES.jobFailed({ job: label(job), status: failureText(failure) });
  ca7.tell(message, job);
  ca7.host.console(formatMessage(message), job.name);
  job.queue = 'REQ';
  raise(job, 'restart');
  if (failure.kind === 'JCL error') raise(job, 'override');
  ca7.prompter.noteFailure(job);
  for (const watcher of ca7.watchers) watcher.ended?.(job, 'failed');
  ca7.queues.save(job);
}

/** `forced` is given when an operator says that it is complete. */
export function completeJob(ca7: QueueParts, job: QueuedJob, forced?: Remarks): void {
  const { database } = ca7;
  if (!forced && ca7.recovery.holdsAtGoodEnd(job)) return;
  ca7.runLog.add(forced ? 'force' : 'end', job, forced);
  if (!forced) ca7.tell(QUEUES.completed({ job: label(job), code: zeroPadded(highestCode(job), 4) }), job);
  // The news of an end comes late if CA-7 was down.
  if (isOnTheRecord(job)) record(ca7, job, (forced ? undefined : job.attempt?.endedAt) ?? ca7.clock.now);
  leaveQueues(ca7, job, forced ? 'forced' : 'completed');
  if (!isOnTheRecord(job)) return;

  resetOneTimeLinks(ca7, job);
  ca7.flow.post(job.name);
  for (const made of job.made) postDataSet(ca7, made, job);
  if (job.firesTriggers) fire(ca7, database.triggers.from(job.name), job, label(job), 'job');
}

export function leaveQueues(ca7: QueueParts, job: QueuedJob, outcome: Outcome): void {
  for (const watcher of ca7.watchers) watcher.ended?.(job, outcome);
  ca7.queues.remove(job);
  ca7.arrivals.admitWaiting();
}

function record(ca7: QueueParts, job: QueuedJob, endedAt: Instant): void {
  const { database, libraries } = ca7;
  const definition = database.jobs.find(job.name);
  keepAsPriorRun(ca7, job.failure ? { ...job, failure: undefined } : job, endedAt);
  if (!definition) return;
  database.jobs.save(withChanges(definition, countsAfter(definition, job, endedAt)));
  if (job.jclLibrary === OVERRIDE_LIBRARY) libraries.discardOverride(definition);
  if (definition.reportUnusedRequirements) reportUnusedRequirements(ca7, job);
}

function keepAsPriorRun({ priorRuns, queues, clock }: QueueParts, job: QueuedJob, completedAt = clock.now): void {
  const jcl = job.retainsJcl ? queues.trailer.jclOf(job) : undefined;
  priorRuns.add(job, { startedAt: startOf(job) ?? clock.now, completedAt, jcl });
}

/** The past weighs five times as much as the new run. */
function weightedAverage(average: number, latest: number): number {
  return Math.round(average === 0 ? latest : (average * 5 + latest) / 6);
}

/** Only a run that went well at its first attempt moves the averages. */
function countsAfter(definition: JobDefinition, job: QueuedJob, now: Instant): Partial<JobDefinition> {
  const { startedAt = now, cpuMs, steps = [] } = job.attempt ?? {};
  const timesLate = definition.timesLate + Number(isLate(job, now));
  const counted = { lastRunAt: startOf(job) ?? now, runs: definition.runs + 1, timesLate };
  if (cpuMs === undefined || job.failure || job.restarts > 0 || steps.some(({ abend }) => abend)) return counted;
  const elapsedMs = Math.min(weightedAverage(definition.elapsedMs, now - startedAt), UNKNOWN_LENGTH_MS);
  const isKnown = definition.elapsedMs !== UNKNOWN_LENGTH_MS;
  return Object.assign(counted, isKnown && { elapsedMs }, { cpuMs: weightedAverage(definition.cpuMs, cpuMs) });
}
