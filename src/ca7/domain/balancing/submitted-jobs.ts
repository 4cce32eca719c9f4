import { JobList } from '../queues/job-list.js';
import { isSubmitted, type QueuedJob } from '../queues/queued-job.js';
import { usageOf, type Usage } from './priority.js';

export type SubmittedJob = Pick<QueuedJob, 'id' | 'queue' | 'jobClass' | 'needs' | 'mainId'>;

function entryOf(job: QueuedJob): SubmittedJob | undefined {
  const { id, queue, jobClass, needs, mainId, entryMode } = job;
  return isSubmitted(job) && entryMode !== 'EXTL' ? { id, queue, jobClass, needs: { ...needs }, mainId } : undefined;
}

/** The jobs that CA-7 has given to JES, and what they use. */
export class SubmittedJobs extends JobList<SubmittedJob> {
  private knownUsage: Usage | undefined;

  constructor() {
    super(entryOf);
  }

  /** It is summed afresh, so that rounding does not depend on the jobs that have been and gone. */
  get usage(): Usage {
    return (this.knownUsage ??= usageOf(this.all));
  }

  override update(id: number, job: QueuedJob | undefined): boolean {
    const hasChanged = super.update(id, job);
    if (hasChanged) this.knownUsage = undefined;
    return hasChanged;
  }
}
