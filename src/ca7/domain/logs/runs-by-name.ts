/**
 * Where each job's entries are in the run log. An index in the store would slow the end of every job, so this one is in memory.
 * It reaches back as far as it has been asked to, and catches up whenever it is asked.
 */
import type { Queries } from '../../../sim/queries.js';
import type { Instant } from '../../../sim/time.js';

const ROWS_AT_ONCE = 2000;

export class RunsByName {
  private readonly ids = new Map<string, number[]>();
  /** It has every entry after the one, and up to the other. */
  private after: number;
  private upTo: number;

  constructor(private readonly sql: Queries) {
    this.after = this.upTo = this.newest();
  }

  /** How many entries it has taken in, including any that the log has since lost. */
  get size(): number {
    return this.upTo - this.after;
  }

  /** In no order. They include all those from the time on, and perhaps earlier ones. */
  idsOf(name: string, from: Instant): readonly number[] {
    const newest = this.newest();
    const oldest = this.sql.value<number>('SELECT id FROM ca7_run_log WHERE at >= ? ORDER BY at, id LIMIT 1', from);
    while (this.upTo < newest) {
      const upTo = Math.min(newest, this.upTo + ROWS_AT_ONCE);
      this.takeIn(this.upTo, upTo);
      this.upTo = upTo;
    }
    while (oldest !== undefined && this.after >= oldest) {
      const after = Math.max(oldest - 1, this.after - ROWS_AT_ONCE);
      this.takeIn(after, this.after);
      this.after = after;
    }
    return this.ids.get(name) ?? [];
  }

  private newest(): number {
    return this.sql.value<number>('SELECT max(id) FROM ca7_run_log') ?? 0;
  }

  private takeIn(after: number, upTo: number): void {
    const sql = 'SELECT id, name FROM ca7_run_log WHERE id > ? AND id <= ?';
    for (const { id, name } of this.sql.all<{ id: number; name: string }>(sql, after, upTo))
      if (!this.ids.get(name)?.push(id)) this.ids.set(name, [id]);
  }
}
