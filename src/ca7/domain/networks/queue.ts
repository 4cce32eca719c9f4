/** The preprocess and postprocess queues. */
import type { Schema } from '../../../sim/migrations.js';
import { Sequence } from '../../../sim/setting.js';
import type { Ca7 } from '../ca7.js';
import { rangeOf } from '../database/jobs.js';
import { NETWORKS } from './messages.js';
import { StationPrompts } from './prompts.js';
import { referenceOf, tasksOf, type Located, type QueuedNetwork } from './queued-network.js';

export const networkQueueSchema: Schema = {
  owner: 'ca7 network queues',
  migrations: [
    `CREATE TABLE ca7_network_queue (id INTEGER PRIMARY KEY, number INTEGER NOT NULL, run TEXT NOT NULL) STRICT;
     CREATE INDEX ca7_network_queue_by_number ON ca7_network_queue (number)`,
    `CREATE INDEX ca7_network_queue_by_job ON ca7_network_queue (run ->> 'job')`,
  ],
};

export class NetworkQueue {
  private readonly ids = new Sequence(this.ca7.store, 'ca7.lastNetworkRun');
  readonly prompts = new StationPrompts(this.ca7);

  constructor(private readonly ca7: Ca7) {}

  /** No other work is given its number until it has left. */
  add(terms: Omit<QueuedNetwork, 'id'>): QueuedNetwork {
    const run = { ...terms, id: this.ids.next() };
    this.ca7.queues.numbers.keep(run.number);
    this.save(run);
    return run;
  }

  save(run: QueuedNetwork): void {
    this.prompts.arm(run);
    const sql = 'INSERT OR REPLACE INTO ca7_network_queue VALUES (?, ?, ?)';
    this.ca7.store.run(sql, run.id, run.number, JSON.stringify(run));
  }

  remove({ id, number }: QueuedNetwork): void {
    const { store, queues, arrivals } = this.ca7;
    store.run('DELETE FROM ca7_network_queue WHERE id = ?', id);
    if (this.matching(number).length > 0) return;
    queues.numbers.release(number);
    if (queues.matching(number).length === 0) arrivals.admitWaiting();
  }

  byId(id: number): QueuedNetwork | undefined {
    return this.ca7.store.document('SELECT run FROM ca7_network_queue WHERE id = ?', id);
  }

  /** By job number, job name or generic name, in the order of arrival. */
  matching(which: number | string = '*'): QueuedNetwork[] {
    const { store, database } = this.ca7;
    const runsWhere = (condition: string, ...values: (number | string)[]): QueuedNetwork[] =>
      store.documents(`SELECT run FROM ca7_network_queue WHERE ${condition} ORDER BY id`, ...values);
    const runs =
      typeof which === 'number'
        ? runsWhere('number = ?', which)
        : runsWhere(`run ->> 'job' BETWEEN ? AND ?`, ...rangeOf(which));
    return database.visibility.about(runs, ({ job }) => job);
  }

  /** By all seven digits of its reference number. */
  find(reference: string): Located | undefined {
    return this.matching(Number(reference.slice(0, 4)))
      .flatMap(tasksOf)
      .find((each) => referenceOf(each) === reference);
  }

  get(reference: string): Located {
    const found = this.find(reference);
    if (!found) throw NETWORKS.noTask({ what: `REF=${reference}` });
    return found;
  }
}
