/** What the logs say of a run wherever they mention it. */
import type { Instant } from '../../../sim/time.js';
import { OVERRIDE_LIBRARY } from '../database/job-definition.js';
import { isOnTheRecord, type Attempt, type QueuedJob } from '../queues/queued-job.js';
import type { Requirement } from '../queues/requirement.js';

export type RequirementKind = Requirement['kind'] | 'external data set';

type Names = 'name' | 'number' | 'system' | 'scheduleId' | 'entryMode' | 'origin' | 'mainId' | 'jobClass' | 'priority';
type Times = 'enteredAt' | 'readyAt' | 'deadlineAt' | 'dueOutAt' | 'submitAt';

/** Only those that are true are there. */
export type Trait =
  | 'not executable'
  | 'override library'
  | 'retains JCL'
  | 'inserts RMS'
  | 'maintenance'
  | 'loads'
  | 'JCL sets'
  | 'edited JCL'
  | 'recorded';

export interface JobStatus
  extends
    Pick<QueuedJob, Names | Times | 'queue' | 'failure' | 'restarts' | 'passes'>,
    Partial<Pick<Attempt, 'jobId' | 'submittedAt' | 'startedAt' | 'endedAt' | 'cpuMs'>> {
  /** The queued job's id. */
  run: number;
  /** The SMF id of the system on which it ran. */
  ranOn?: string | undefined;
  /** How long its definition said that it takes. */
  expectedMs: number;
  /** Drives of TYPE1 and TYPE2, if it needs any. */
  tapes?: [number, number] | undefined;
  met: RequirementKind[];
  /** When each of those was met. */
  metAt: Instant[];
  unmet: RequirementKind[];
  traits: Trait[];
}

export function jobStatus(job: QueuedJob): JobStatus {
  const { id: run, name, number, system, scheduleId, entryMode, origin, mainId, jobClass, priority } = job;
  const { enteredAt, readyAt, deadlineAt, dueOutAt, submitAt, queue, failure, restarts, passes } = job;
  const { jobId, submittedAt, startedAt, endedAt, cpuMs, system: ranOn } = job.attempt ?? {};
  const met: RequirementKind[] = [];
  const unmet: RequirementKind[] = [];
  const metAt: Instant[] = [];
  for (const each of job.requirements) {
    const kind = each.kind === 'data set' && each.isExternal ? 'external data set' : each.kind;
    (each.satisfiedAt === undefined ? unmet : met).push(kind);
    if (each.satisfiedAt !== undefined) metAt.push(each.satisfiedAt);
  }
  // prettier-ignore
  return {
    run, name, number, system, scheduleId, entryMode, origin, mainId, jobClass, priority,
    enteredAt, readyAt, deadlineAt, dueOutAt, submitAt, queue, failure, restarts, passes,
    jobId, submittedAt, startedAt, endedAt, cpuMs, ranOn,
    tapes: job.needs.tapes1 + job.needs.tapes2 > 0 ? [job.needs.tapes1, job.needs.tapes2] : undefined,
    expectedMs: job.needs.elapsedMs, met, metAt, unmet, traits: traitsOf(job),
  };
}

function traitsOf(job: QueuedJob): Trait[] {
  const traits: Trait[] = [];
  if (!job.executable) traits.push('not executable');
  if (job.jclLibrary === OVERRIDE_LIBRARY) traits.push('override library');
  if (job.retainsJcl) traits.push('retains JCL');
  if (job.insertsRms) traits.push('inserts RMS');
  if (!job.postsDataSets && isOnTheRecord(job)) traits.push('maintenance');
  if (job.entryMode === 'LOAD' || job.wasLoaded || (job.loads && job.executable && job.jclFault === undefined))
    traits.push('loads');
  if (job.hasJclSets) traits.push('JCL sets');
  if (job.isJclEdited) traits.push('edited JCL');
  if (job.isRecorded) traits.push('recorded');
  return traits;
}
