/** The ARF queue: the exceptions whose responses are under way, or wait their turn. */
import type { Schema } from '../../../../sim/migrations.js';
import { Sequence } from '../../../../sim/setting.js';
import type { Store } from '../../../../sim/store.js';
import type { Instant } from '../../../../sim/time.js';
import { rangeOf } from '../../database/jobs.js';
import type { QueuedJob } from '../../queues/queued-job.js';
import type { Definition } from './definition.js';

export const exceptionsSchema: Schema = {
  owner: 'ca7 recovery exceptions',
  migrations: [
    `CREATE TABLE ca7_arf_queue (
       id INTEGER PRIMARY KEY, run INTEGER NOT NULL, number INTEGER NOT NULL, name TEXT NOT NULL, exception TEXT NOT NULL
     ) STRICT;
     CREATE INDEX ca7_arf_queue_by_run ON ca7_arf_queue (run)`,
  ],
};

export interface Suspension {
  cause: string;
  /** LARFQ's codes A and B. */
  returnCode: string;
  responseCode: string;
}

/** It holds all that its responses need, since the job may leave the queues before they end. */
export interface Exception {
  id: number;
  job: Pick<QueuedJob, 'id' | 'number' | 'name' | 'logicalTerminal' | 'scheduleId' | 'enteredAt'>;
  setName: string;
  responder: string;
  definition: Definition;
  detectedAt: Instant;
  /** The number of the response in hand. Absent once only the final disposition is left. */
  response?: number | undefined;
  /** How often that response's recovery job has failed. */
  failures: number;
  /** The recovery job that it waits for. */
  awaitedJob?: string | undefined;
  /** When its AW or its DELAY ends. */
  resumesAt?: Instant | undefined;
  suspension?: Suspension | undefined;
}

export class Exceptions {
  private readonly ids = new Sequence(this.store, 'ca7.lastException');

  constructor(private readonly store: Store) {}

  add(details: Omit<Exception, 'id'>): Exception {
    const exception = { ...details, id: this.ids.next() };
    const { id, job } = exception;
    const sql = 'INSERT INTO ca7_arf_queue VALUES (?, ?, ?, ?, ?)';
    this.store.run(sql, id, job.id, job.number, job.name, JSON.stringify(exception));
    return exception;
  }

  save(exception: Exception): void {
    this.store.run('UPDATE ca7_arf_queue SET exception = ? WHERE id = ?', JSON.stringify(exception), exception.id);
  }

  remove({ id }: Exception): void {
    this.store.run('DELETE FROM ca7_arf_queue WHERE id = ?', id);
  }

  removeAllOf(run: number): void {
    this.store.run('DELETE FROM ca7_arf_queue WHERE run = ?', run);
  }

  byId(id: number): Exception | undefined {
    return this.store.document('SELECT exception FROM ca7_arf_queue WHERE id = ?', id);
  }

  /** A run's oldest exception is the only one whose responses are carried out. */
  current(run: number): Exception | undefined {
    return this.store.document('SELECT exception FROM ca7_arf_queue WHERE run = ? ORDER BY id LIMIT 1', run);
  }

  /** By job number, name or generic name, oldest first. */
  matching(which: number | string): Exception[] {
    const column = typeof which === 'number' ? 'number' : 'name';
    const range = typeof which === 'number' ? [which, which] : rangeOf(which);
    const sql = `SELECT exception FROM ca7_arf_queue WHERE ${column} BETWEEN ? AND ? ORDER BY id`;
    return this.store.documents(sql, ...range);
  }
}
