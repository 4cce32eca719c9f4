import { Setting } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import { Table } from '../../../sim/table.js';
import type { QueuedJob } from './queued-job.js';

export const HIGHEST_JOB_NUMBER = 9999;

/** CA-7's job numbers, which wrap, and pass over those in use. */
export class JobNumbers {
  private readonly last: Setting<number>;
  private readonly reserved: Table<number, { number: number }>;

  constructor(
    store: Store,
    private readonly queue: Pick<Table<number, QueuedJob, 'number'>, 'where' | 'sql'>,
  ) {
    this.last = new Setting(store, 'ca7.lastNumber', 0);
    this.reserved = new Table(store, { name: 'ca7_reserved_numbers', key: 'number', isHeldWhole: true });
  }

  /** Undefined when none is free. */
  next(): number | undefined {
    const number = this.firstFreeFrom(this.last.get() + 1) ?? this.firstFreeFrom(1);
    if (number !== undefined) this.last.set(number);
    return number;
  }

  restart(): void {
    this.last.set(0);
  }

  /** A number for something that waits outside the job queues, such as a reminder. */
  reserve(): number | undefined {
    const number = this.next();
    if (number !== undefined) this.keep(number);
    return number;
  }

  /** It is not given out again until it is released, even if its job leaves. */
  keep(number: number): void {
    this.reserved.put(number, { number });
  }

  release(number: number): void {
    this.reserved.delete(number);
  }

  private firstFreeFrom(first: number): number | undefined {
    const sql = `SELECT number + 1 FROM ca7_queue AS used WHERE number >= ?
                 AND NOT EXISTS (SELECT 1 FROM ca7_queue WHERE number = used.number + 1) ORDER BY number LIMIT 1`;
    for (let free = first; ; free++) {
      if (this.queue.where('number', free).length > 0) free = this.queue.sql.value<number>(sql, free)!;
      if (free > HIGHEST_JOB_NUMBER) return undefined;
      if (!this.reserved.get(free)) return free;
    }
  }
}
