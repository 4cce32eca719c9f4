import type { Schema } from '../../../sim/migrations.js';
import { Sequence } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import { Table } from '../../../sim/table.js';

export const offersSchema: Schema = {
  owner: 'ca7 submitter',
  migrations: [
    `CREATE TABLE ca7_offers (turn INTEGER PRIMARY KEY, job INTEGER NOT NULL UNIQUE, is_express INTEGER NOT NULL) STRICT;
     CREATE INDEX ca7_offers_in_order ON ca7_offers (is_express DESC)`,
    `DROP INDEX ca7_offers_in_order;
     INSERT INTO settings SELECT 'ca7.lastOffer', coalesce(max(turn), 0) FROM ca7_offers`,
  ],
};

interface Offer {
  turn: number;
  job: number;
  is_express: number;
}

/** The ready jobs that the submitter has yet to look at, by their ids. */
export class Offers {
  private readonly turns = new Sequence(this.store, 'ca7.lastOffer');
  private readonly table = new Table<number, Offer, 'job' | 'is_express'>(this.store, {
    name: 'ca7_offers',
    key: 'turn',
    columns: { job: (offer) => offer.job, is_express: (offer) => offer.is_express },
    indexes: ['job', 'is_express'],
    isHeldWhole: true,
  });

  constructor(
    private readonly store: Store,
    private readonly noteChange: (job: number) => void,
  ) {}

  turnOf(job: number): number | undefined {
    return this.table.where('job', job)[0]?.turn;
  }

  /** A job that is offered again keeps its turn. */
  add(job: number, isExpress: boolean): void {
    const turn = this.turnOf(job) ?? this.turns.next();
    this.table.put(turn, { turn, job, is_express: Number(isExpress) });
    this.noteChange(job);
  }

  withdraw(job: number): void {
    for (const { turn } of this.table.where('job', job)) this.table.delete(turn);
    this.noteChange(job);
  }

  /** Oldest first. */
  all(): number[] {
    return Array.from(this.table.all(), ({ job }) => job);
  }

  /** The oldest that is express, or else the oldest. */
  first(): number | undefined {
    return (this.table.where('is_express', 1)[0] ?? this.table.all().next().value)?.job;
  }
}
