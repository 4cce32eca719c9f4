/** A card names the jobs that it follows, and a job may have many cards. This says which of their runs are meant. */
import { groupBy } from '../../../base/collections.js';
import { matchesMask } from '../../../syntax/values.js';
import type { PlannedJob } from './data-cards.js';

export class PlannedDependencies {
  /** By name, in the order of their due-out times. */
  private readonly runs = groupBy(this.jobs, ({ name }) => name);
  /** By successor and predecessor: the place of the last run that it has waited for. */
  private readonly used = new Map<string, number>();

  constructor(
    private readonly jobs: readonly PlannedJob[],
    private readonly spanMs: number,
  ) {}

  namesMatching(mask: string): string[] {
    if (!mask.endsWith('*')) return this.runs.has(mask) ? [mask] : [];
    return [...this.runs.keys()].filter((name) => matchesMask(mask, name));
  }

  /**
   * As in CA-7, a run satisfies each successor once. Of those that are left, it is the last that is due no later, or else
   * the next, if that is due within the scan's span. Jobs must be asked about in the order of their due-out times.
   */
  predecessorsOf(job: PlannedJob): PlannedJob[] {
    return [...new Set(job.predecessors.flatMap((mask) => this.namesMatching(mask)))].flatMap((name) => {
      const runs = this.runs.get(name)!;
      const key = `${job.name} ${name}`;
      const first = (this.used.get(key) ?? -1) + 1;
      if (name === job.name) return runs[runs.indexOf(job) - 1] ?? [];
      const lastDue = runs.findLastIndex(({ dueOutAt }) => dueOutAt <= job.dueOutAt);
      const place = Math.max(first, lastDue);
      const run = runs[place];
      if (!run || run.dueOutAt > job.dueOutAt + this.spanMs) return [];
      this.used.set(key, place);
      return run;
    });
  }
}
