import { countBefore } from '../../../base/collections.js';
import { isSubmitted, type QueuedJob } from '../queues/queued-job.js';
import type { Summary } from '../queues/summary.js';
import { usageOf, type Usage } from './priority.js';

export type SubmittedJob = Pick<QueuedJob, 'id' | 'queue' | 'jobClass' | 'needs' | 'mainId'>;

/** The jobs that CA-7 has given to JES, and what they use. */
export class SubmittedJobs implements Summary {
  /** In the order of arrival, so that a sum over them is the same however they came to be here. */
  readonly all: SubmittedJob[] = [];
  private knownUsage: Usage | undefined;

  get usage(): Usage {
    return (this.knownUsage ??= usageOf(this.all));
  }

  update(id: number, job: QueuedJob | undefined): void {
    const at = countBefore(this.all, (each) => each.id < id);
    const wasCounted = this.all[at]?.id === id;
    const isCounted = job && isSubmitted(job) && job.entryMode !== 'EXTL';
    if (!wasCounted && !isCounted) return;
    const now = isCounted
      ? [{ id, queue: job.queue, jobClass: job.jobClass, needs: { ...job.needs }, mainId: job.mainId }]
      : [];
    this.all.splice(at, Number(wasCounted), ...now);
    this.knownUsage = undefined;
  }
}
