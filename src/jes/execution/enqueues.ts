import type { Schema } from '../../sim/migrations.js';
import { Sequence } from '../../sim/setting.js';
import type { Store } from '../../sim/store.js';
import { Table } from '../../sim/table.js';
import type { Steps } from '../jobs.js';

export const enqueuesSchema: Schema = {
  owner: 'enqueues',
  migrations: [
    `CREATE TABLE enqueues (
       job INTEGER NOT NULL, name TEXT NOT NULL, exclusive INTEGER NOT NULL, last_step INTEGER NOT NULL,
       turn INTEGER NOT NULL, waiting INTEGER NOT NULL, PRIMARY KEY (job, name)
     ) STRICT, WITHOUT ROWID;
     CREATE INDEX enqueues_by_name ON enqueues (name, turn);
     CREATE INDEX enqueues_exclusive ON enqueues (name, turn) WHERE exclusive;
     CREATE INDEX enqueues_waiting ON enqueues (turn) WHERE waiting`,
    `CREATE TABLE jes_claims (
       turn INTEGER PRIMARY KEY, job INTEGER NOT NULL, name TEXT NOT NULL, exclusive TEXT, lastStep INTEGER NOT NULL, waiting INTEGER
     ) STRICT;
     INSERT INTO jes_claims (job, name, exclusive, lastStep, waiting)
       SELECT job, name, iif(exclusive, name, NULL), last_step, nullif(waiting, 0) FROM enqueues ORDER BY turn, name;
     DELETE FROM settings WHERE name = 'jes.lastStart';
     INSERT INTO settings SELECT 'jes.lastClaim', count(*) FROM jes_claims;
     DROP TABLE enqueues`,
  ],
};

export interface Claim {
  /** Claims are numbered in the order of asking. */
  turn: number;
  job: number;
  name: string;
  /** The name again, if the job will not share it. */
  exclusive: string | null;
  /** The job gives the name up after this step. */
  lastStep: number;
  /** 1 while the job lacks any of its names. */
  waiting: 1 | null;
}

/**
 * Who has which data set names. A job asks for all of its names at its start, and each name is granted in the order of
 * asking, so jobs cannot deadlock. A name is given up after the last step that uses it.
 */
export class Enqueues {
  private readonly turns = new Sequence(this.store, 'jes.lastClaim');
  private readonly table = new Table<number, Claim, Exclude<keyof Claim, 'turn'>>(this.store, {
    name: 'jes_claims',
    key: 'turn',
    columns: {
      job: (claim) => claim.job,
      name: (claim) => claim.name,
      exclusive: (claim) => claim.exclusive,
      lastStep: (claim) => claim.lastStep,
      waiting: (claim) => claim.waiting,
    },
    indexes: ['job', 'name', 'exclusive', 'waiting'],
    isHeldWhole: true,
  });

  constructor(private readonly store: Store) {}

  /** Gives the names for which the job must wait. */
  request(job: number, { steps, firstStep, jobLibraries }: Steps): string[] {
    const claims = new Map<string, Claim>();
    for (const { number, dds } of steps.slice(firstStep - 1)) {
      for (const { requests } of [{ requests: jobLibraries }, ...dds]) {
        for (const request of requests) {
          if (request.kind !== 'dataset' || request.temporary) continue;
          const { name, status, normal } = request;
          const earlier = claims.get(name);
          const exclusive = status !== 'SHR' || normal === 'DELETE' || earlier?.exclusive ? name : null;
          const turn = earlier?.turn ?? this.turns.next();
          claims.set(name, { turn, job, name, exclusive, lastStep: number, waiting: null });
        }
      }
    }
    const blocked = [...claims.values()].filter((claim) => this.isBlocked(claim));
    for (const claim of claims.values()) this.table.add(claim.turn, blocked[0] ? { ...claim, waiting: 1 } : claim);
    return blocked.map(({ name }) => name).sort();
  }

  /** Gives a waiting job all its names, if none is in the way, and says whether it has. */
  retry(job: number): boolean {
    const claims = this.table.where('job', job);
    if (claims.some((claim) => this.isBlocked(claim))) return false;
    for (const claim of claims) this.table.put(claim.turn, { ...claim, waiting: null });
    return true;
  }

  /** Whether any name was given up. */
  release(job: number, afterStep = Infinity): boolean {
    const given = this.table.where('job', job).filter(({ lastStep }) => lastStep <= afterStep);
    for (const { turn } of given) this.table.delete(turn);
    return given.length > 0;
  }

  waitingJobs(): number[] {
    return [...new Set(this.table.where('waiting', 1).map(({ job }) => job))];
  }

  isHeldByAnother(job: number, name: string): boolean {
    return this.table.where('name', name).some((claim) => claim.job !== job && !claim.waiting);
  }

  /** A job that has the name, and is not merely waiting for it. */
  holderOf(name: string): number | undefined {
    return this.table.where('name', name).find(({ waiting }) => !waiting)?.job;
  }

  /** Every claim, by name and then in the order of asking. */
  claims(): Claim[] {
    return this.table.select('ORDER BY name, turn');
  }

  private isBlocked({ name, exclusive, turn }: Claim): boolean {
    return this.table.where(exclusive ? 'name' : 'exclusive', name).some((other) => other.turn < turn);
  }
}
