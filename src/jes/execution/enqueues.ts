import type { Schema } from '../../sim/migrations.js';
import type { Store } from '../../sim/store.js';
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
  ],
};

export interface Claim {
  job: number;
  name: string;
  exclusive: number;
  waiting: number;
}

/**
 * Who has which data set names. A job asks for all of its names at its start, and each name is granted in the order of
 * asking, so jobs cannot deadlock. A name is given up after the last step that uses it.
 */
export class Enqueues {
  constructor(private readonly store: Store) {}

  /** Gives the names for which the job must wait. */
  request(job: number, turn: number, { steps, firstStep, jobLibraries }: Steps): string[] {
    const claims = new Map<string, { exclusive: boolean; lastStep: number }>();
    for (const { number, dds } of steps.slice(firstStep - 1)) {
      for (const request of [...jobLibraries, ...dds.flatMap((dd) => dd.requests)]) {
        if (request.kind !== 'dataset' || request.temporary) continue;
        const exclusive = request.status !== 'SHR' || request.normal === 'DELETE';
        claims.set(request.name, { exclusive: exclusive || !!claims.get(request.name)?.exclusive, lastStep: number });
      }
    }
    for (const [name, { exclusive, lastStep }] of claims) {
      this.store.run('INSERT INTO enqueues VALUES (?, ?, ?, ?, ?, 1)', job, name, Number(exclusive), lastStep, turn);
    }
    return claims.size === 0 ? [] : this.retry(job);
  }

  /** Gives the names that are still in the way. With none, the job has them all. */
  retry(job: number): string[] {
    const sql = `
      SELECT name FROM enqueues AS mine WHERE job = ? AND iif(exclusive,
        EXISTS (SELECT 1 FROM enqueues WHERE name = mine.name AND turn < mine.turn),
        EXISTS (SELECT 1 FROM enqueues INDEXED BY enqueues_exclusive WHERE name = mine.name AND turn < mine.turn AND exclusive))`;
    const blocked = this.store.column<string>(sql, job);
    if (blocked.length === 0) this.store.run('UPDATE enqueues SET waiting = 0 WHERE job = ?', job);
    return blocked;
  }

  /** Whether any name was given up. */
  release(job: number, afterStep = Number.MAX_SAFE_INTEGER): boolean {
    return this.store.run('DELETE FROM enqueues WHERE job = ? AND last_step <= ?', job, afterStep) > 0;
  }

  waitingJobs(): number[] {
    return [...new Set(this.store.column<number>('SELECT job FROM enqueues WHERE waiting ORDER BY turn'))];
  }

  isHeldByAnother(job: number, name: string): boolean {
    const sql = 'SELECT 1 FROM enqueues WHERE name = ? AND job <> ? AND NOT waiting';
    return this.store.value(sql, name, job) !== undefined;
  }

  /** A job that has the name, and is not merely waiting for it. */
  holderOf(name: string): number | undefined {
    return this.store.value('SELECT job FROM enqueues WHERE name = ? AND NOT waiting ORDER BY turn', name);
  }

  /** Every claim, by name and then in the order of asking. */
  claims(): Claim[] {
    return this.store.all('SELECT job, name, exclusive, waiting FROM enqueues ORDER BY name, turn');
  }
}
