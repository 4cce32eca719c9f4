/** The run log: each end of a job, good or bad, and what operators did about it. */
import { Derived } from '../../../sim/derived.js';
import { NumberedLog } from '../../../sim/log.js';
import type { Schema } from '../../../sim/migrations.js';
import { Setting } from '../../../sim/setting.js';
import { parseStored } from '../../../sim/store-errors.js';
import { DAY, type Instant } from '../../../sim/time.js';
import { rangeOf } from '../database/jobs.js';
import type { Foundation } from '../foundation.js';
import { highestCode, isLate, lastStep, type Attempt, type QueuedJob } from '../queues/queued-job.js';
import { jobStatus, type JobStatus } from './job-status.js';
import { RunsByName } from './runs-by-name.js';

export const runLogSchema: Schema = {
  owner: 'ca7 run log',
  migrations: [
    `CREATE TABLE ca7_run_log (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, name TEXT NOT NULL, entry TEXT NOT NULL) STRICT;
     CREATE INDEX ca7_run_log_by_time ON ca7_run_log (at)`,
  ],
};

const ENTRIES_KEPT = 1_000_000;

/** An `end` with a failure is a bad one. */
export type RunEvent = 'end' | 'force' | 'restart' | 'cancel' | 'requeue';

export interface Remarks {
  operator?: string | undefined;
  reason?: string | undefined;
}

export interface RunLogEntry extends Remarks, JobStatus, Partial<Pick<Attempt, 'steps' | 'closes'>> {
  event: RunEvent;
  at: Instant;
  lastStep?: string | undefined;
  highestCode: number;
  isLate: boolean;
}

export class RunLog {
  /** A period that outlasts the limits. */
  private readonly kept: Setting<[from: Instant, to: Instant]>;
  readonly table: NumberedLog<[Instant, string, RunLogEntry]>;
  private readonly byName = new Derived(this.ca7.store, () => new RunsByName(this.table.sql));

  constructor(private readonly ca7: Foundation) {
    this.kept = new Setting<[Instant, Instant]>(ca7.store, 'ca7.runLogKept', [Number.MAX_SAFE_INTEGER, 0]);
    this.table = new NumberedLog(ca7.store, 'ca7_run_log', ['at', 'name', 'entry'], (id) => this.trim(id));
  }

  keep(from: Instant, to: Instant): void {
    this.kept.set([Math.min(from, this.kept.get()[0]), to]);
  }

  add(event: RunEvent, job: QueuedJob, remarks: Remarks = {}): void {
    const { clock } = this.ca7;
    const { steps, closes } = job.attempt ?? {};
    const entry: RunLogEntry = Object.assign(jobStatus(job), remarks, {
      event,
      at: clock.now,
      lastStep: lastStep(job)?.name,
      highestCode: highestCode(job),
      // The news of an end comes late if CA-7 was down.
      isLate: isLate(job, (event === 'end' ? job.attempt?.endedAt : undefined) ?? clock.now),
      // An operator's action is about an attempt whose end has already been logged.
      steps: job.queue === 'REQ' ? undefined : steps && [...steps],
      closes: job.queue === 'REQ' ? undefined : closes,
    });
    this.table.add(entry.at, job.name, entry);
  }

  /** As `between`, without holding them all at once. */
  *each(from: Instant, to: Instant): Generator<RunLogEntry> {
    const sql = 'SELECT id, entry FROM ca7_run_log WHERE id > ? AND +at BETWEEN ? AND ? ORDER BY id LIMIT 1000';
    for (
      let last = 0, rows;
      (rows = this.table.sql.all<{ id: number; entry: string }>(sql, last, from, to)).length > 0;
      last = rows.at(-1)!.id
    ) {
      for (const { entry } of rows) yield parseStored<RunLogEntry>(entry);
    }
  }

  /** From one time up to and including another, oldest first. */
  between(from: Instant, to: Instant, mask = '*'): RunLogEntry[] {
    const entries = mask.endsWith('*') ? this.matching(mask, from, to) : this.named(mask, from, to);
    return this.ca7.database.visibility.jobs(entries);
  }

  private matching(mask: string, from: Instant, to: Instant): RunLogEntry[] {
    const sql = 'SELECT entry FROM ca7_run_log WHERE at BETWEEN ? AND ? AND name BETWEEN ? AND ? ORDER BY at, id';
    return this.table.sql.documents(sql, from, to, ...rangeOf(mask));
  }

  private named(name: string, from: Instant, to: Instant): RunLogEntry[] {
    if (this.byName.get().size > 2 * ENTRIES_KEPT) this.byName.forget();
    const sql = `SELECT entry FROM ca7_run_log
                 WHERE id IN (SELECT value FROM json_each(?)) AND +at BETWEEN ? AND ? ORDER BY +at, id`;
    return this.table.sql.documents(sql, JSON.stringify(this.byName.get().idsOf(name, from)), from, to);
  }

  private trim(id: number): void {
    const { clock, database } = this.ca7;
    const overflowAt = this.table.sql.value<Instant>('SELECT at FROM ca7_run_log WHERE id = ?', id - ENTRIES_KEPT) ?? 0;
    const limit = Math.max(overflowAt, clock.now - database.settings.get().runLogDays * DAY);
    const [from, to] = this.kept.get();
    this.table.sql.run('DELETE FROM ca7_run_log WHERE at < ?', Math.min(limit, from));
    this.table.sql.run('DELETE FROM ca7_run_log WHERE at > ? AND at < ?', to, limit);
  }
}
