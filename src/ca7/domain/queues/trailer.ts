import type { Store } from '../../../sim/store.js';
import { Table } from '../../../sim/table.js';
import type { QueuedJob } from './queued-job.js';

/** The trailer queue, which holds the JCL that is attached to each queued job. */
export class Trailer {
  private readonly table: Table<number, readonly string[]>;

  constructor(store: Store) {
    this.table = new Table(store, { name: 'ca7_queue_jcl', key: 'job', document: 'cards' });
  }

  jclOf({ id }: QueuedJob): string[] | undefined {
    const cards = this.table.get(id);
    return cards && [...cards];
  }

  save({ id }: QueuedJob, cards: readonly string[]): void {
    this.table.put(id, [...cards]);
  }

  remove({ id }: QueuedJob): void {
    this.table.delete(id);
  }
}
