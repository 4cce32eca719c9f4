import { Derived } from '../../../sim/derived.js';
import { Log } from '../../../sim/log.js';
import type { Store } from '../../../sim/store.js';
import type { Instant } from '../../../sim/time.js';
import type { Pass } from '../logs/passes.js';
import type { QueuedJob } from './queued-job.js';

/** Balancing passes over thousands of jobs at a turn. Its passes wait here, so that those jobs need not be read and written. */
export class PassLog {
  private readonly log = new Log<[job: number, place: number, at: Instant, reason: string]>(this.store, {
    name: 'ca7_passes',
    columns: ['job', 'place', 'at', 'reason'],
    isGrouped: true,
  });
  private readonly jobs = new Derived(
    this.store,
    () => new Set(this.log.sql.column<number>('SELECT DISTINCT job FROM ca7_passes')),
  );

  constructor(private readonly store: Store) {}

  /** `place` is the number of the job's earlier passes. */
  add(job: number, place: number, at: Instant, reason: string): void {
    this.jobs.get().add(job);
    this.log.add(job, place, at, reason);
  }

  /** Those that the job carries, and then those that are here. */
  of({ id, passes }: QueuedJob): Pass[] | undefined {
    if (!this.jobs.get().has(id)) return passes;
    const sql = `SELECT at, 'WLB' AS "by", reason FROM ca7_passes WHERE job = ? ORDER BY place`;
    return [...(passes ?? []), ...this.log.sqlFor(id).all<Pass>(sql, id)];
  }

  /** The job carries them all from now on. The caller saves it. */
  moveTo(job: QueuedJob): void {
    if (!this.jobs.get().has(job.id)) return;
    job.passes = this.of(job);
    this.remove(job);
  }

  remove({ id }: QueuedJob): void {
    if (this.jobs.get().delete(id)) this.log.sqlFor(id).run('DELETE FROM ca7_passes WHERE job = ?', id);
  }
}
