import { countBefore } from '../../../base/collections.js';
import type { QueuedJob } from './queued-job.js';
import type { Summary } from './summary.js';

/** Some fields of some of the queued jobs, in the order of their arrival. */
export class JobList<Entry extends { id: number }> implements Summary {
  readonly all: Entry[] = [];

  /** `entryOf` gives undefined for a job that does not belong. */
  constructor(private readonly entryOf: (job: QueuedJob) => Entry | undefined) {}

  /** Gives whether the job is in the list, or was. */
  update(id: number, job: QueuedJob | undefined): boolean {
    const at = countBefore(this.all, (each) => each.id < id);
    const wasListed = this.all[at]?.id === id;
    const entry = job && this.entryOf(job);
    if (entry) this.all.splice(at, Number(wasListed), entry);
    else if (wasListed) this.all.splice(at, 1);
    return wasListed || entry !== undefined;
  }
}
