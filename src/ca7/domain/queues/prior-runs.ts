import { Log } from '../../../sim/log.js';
import type { Schema } from '../../../sim/migrations.js';
import type { Store } from '../../../sim/store.js';
import type { Instant } from '../../../sim/time.js';
import { rangeOf } from '../database/jobs.js';
import type { VisibilityFilter } from '../database/visibility-filter.js';
import type { QueuedJob } from './queued-job.js';

export const priorRunsSchema: Schema = {
  owner: 'ca7 prior runs',
  migrations: [
    'CREATE TABLE ca7_prior_runs (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, run TEXT NOT NULL) STRICT',
  ],
};

interface Ending {
  startedAt: Instant;
  completedAt: Instant;
  /** Kept only under RETAIN-JCL. */
  jcl?: string[] | undefined;
}

export type PriorRun = QueuedJob & Ending;

/** The last good run of each job. */
export class PriorRuns {
  private readonly runs: Log<[name: string, run: PriorRun]>;

  constructor(
    store: Store,
    private readonly visibility: VisibilityFilter,
  ) {
    this.runs = new Log(store, { name: 'ca7_prior_runs', columns: ['name', 'run'], replaces: true });
  }

  /** In the order in which they ended. */
  matching(mask: string): PriorRun[] {
    const sql = 'SELECT run FROM ca7_prior_runs WHERE name BETWEEN ? AND ? ORDER BY id';
    return this.visibility.jobs(this.runs.sql.documents<PriorRun>(sql, ...rangeOf(mask)));
  }

  /** The job is leaving the queues, and becomes the prior run. Only the run log keeps its data sets. */
  add(job: QueuedJob, ending: Ending): void {
    if (job.attempt) job.attempt.closes = undefined;
    this.runs.add(job.name, Object.assign(job, ending));
  }

  /** Whether there was any. */
  dropJcl(name: string): boolean {
    const sql = `UPDATE ca7_prior_runs SET run = json_remove(run, '$.jcl') WHERE name = ? AND run -> 'jcl' IS NOT NULL`;
    return this.runs.sql.run(sql, name) > 0;
  }

  clear(): void {
    this.runs.sql.run('DELETE FROM ca7_prior_runs');
  }

  remove(name: string): void {
    this.runs.sql.run('DELETE FROM ca7_prior_runs WHERE name = ?', name);
  }
}
