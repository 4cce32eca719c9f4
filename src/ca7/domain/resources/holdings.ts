import type { Schema } from '../../../sim/migrations.js';
import type { Store } from '../../../sim/store.js';
import { rangeOf } from '../database/jobs.js';
import type { Claim } from './claims.js';
import type { ResourceType } from './connections.js';

export const holdingsSchema: Schema = {
  owner: 'ca7 holdings',
  migrations: [
    `CREATE TABLE ca7_holdings (
       run INTEGER NOT NULL, resource TEXT NOT NULL, type TEXT NOT NULL, count INTEGER NOT NULL, holding TEXT NOT NULL,
       PRIMARY KEY (run, resource)
     ) STRICT, WITHOUT ROWID;
     CREATE INDEX ca7_holdings_by_resource ON ca7_holdings (resource, type, run, count)`,
    `CREATE INDEX ca7_holdings_by_number ON ca7_holdings (holding ->> 'number');
     CREATE INDEX ca7_holdings_by_name ON ca7_holdings (holding ->> 'name')`,
  ],
};

/** A claim of a run that has been submitted. It is pending if it outlives the run. */
export interface Holding extends Claim {
  /** The run's id, job name and job number. */
  run: number;
  name: string;
  number: number;
}

export class Holdings {
  constructor(private readonly store: Store) {}

  of(run: number): Holding[] {
    return this.store.documents('SELECT holding FROM ca7_holdings WHERE run = ?', run);
  }

  /** By job number or name, oldest run first. */
  ofJob(which: number | string): Holding[] {
    const field = typeof which === 'number' ? 'number' : 'name';
    const sql = `SELECT holding FROM ca7_holdings WHERE holding ->> '${field}' = ? ORDER BY run, resource`;
    return this.store.documents(sql, which);
  }

  /** By resource name or generic name, oldest run first. */
  matching(mask: string): Holding[] {
    const sql = 'SELECT holding FROM ca7_holdings WHERE resource BETWEEN ? AND ? ORDER BY run, resource';
    return this.store.documents(sql, ...rangeOf(mask));
  }

  oldest(resource: string, type: ResourceType): Holding | undefined {
    const sql = 'SELECT holding FROM ca7_holdings WHERE resource = ? AND type = ? ORDER BY run LIMIT 1';
    return this.store.document(sql, resource, type);
  }

  inUse(resource: string): number {
    return this.store.value(`SELECT sum(count) FROM ca7_holdings WHERE resource = ? AND type = 'RCT'`, resource) ?? 0;
  }

  add(holding: Holding): void {
    const { run, resource, type, count = 0 } = holding;
    const sql = 'INSERT INTO ca7_holdings VALUES (?, ?, ?, ?, ?)';
    this.store.run(sql, run, resource, type, count, JSON.stringify(holding));
  }

  remove({ run, resource }: Holding): void {
    this.store.run('DELETE FROM ca7_holdings WHERE run = ? AND resource = ?', run, resource);
  }
}
