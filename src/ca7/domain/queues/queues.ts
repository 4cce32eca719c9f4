import type { Schema } from '../../../sim/migrations.js';
import { Sequence } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import { Table } from '../../../sim/table.js';
import type { Instant } from '../../../sim/time.js';
import type { JobKey } from '../../../smf/header.js';
import { rangeOf } from '../database/jobs.js';
import type { VisibilityFilter } from '../database/visibility-filter.js';
import { JobNumbers } from './job-numbers.js';
import { PassLog } from './pass-log.js';
import type { QueuedJob } from './queued-job.js';
import { Summarizer, type Summary, type SummaryDefinition } from './summary.js';
import { Trailer } from './trailer.js';
import { Waits } from './waits.js';

export const queuesSchema: Schema = {
  owner: 'ca7 queues',
  migrations: [
    `CREATE TABLE ca7_queue (
       id INTEGER PRIMARY KEY, number INTEGER NOT NULL UNIQUE, name TEXT NOT NULL, read_at INTEGER,
       prompt_at INTEGER, job TEXT NOT NULL
     ) STRICT;
     CREATE INDEX ca7_queue_by_name ON ca7_queue (name);
     CREATE TABLE ca7_reserved_numbers (number INTEGER PRIMARY KEY) STRICT;
     CREATE TABLE ca7_queue_jcl (job INTEGER PRIMARY KEY, cards TEXT NOT NULL) STRICT;
     CREATE TABLE ca7_waits (mask TEXT NOT NULL, job INTEGER NOT NULL, PRIMARY KEY (mask, job)) STRICT, WITHOUT ROWID;
     CREATE INDEX ca7_waits_by_job ON ca7_waits (job)`,
    'CREATE INDEX ca7_queue_by_read_at ON ca7_queue (read_at) WHERE read_at IS NOT NULL',
    `CREATE TABLE ca7_passes (
       job INTEGER NOT NULL, place INTEGER NOT NULL, at INTEGER NOT NULL, reason TEXT NOT NULL, PRIMARY KEY (job, place)
     ) STRICT, WITHOUT ROWID`,
  ],
};

/** The request, ready and active queues. */
export class Queues {
  private readonly ids = new Sequence(this.store, 'ca7.lastRun');
  private readonly table = new Table<number, QueuedJob, 'number' | 'name' | 'read_at' | 'prompt_at'>(this.store, {
    name: 'ca7_queue',
    key: 'id',
    document: 'job',
    columns: {
      number: (job) => job.number,
      name: (job) => job.name,
      read_at: readAtOf,
      prompt_at: (job) => job.prompting.nextAt ?? null,
    },
    indexes: ['number', 'name', 'read_at'],
    changesInPlace: true,
  });
  readonly numbers = new JobNumbers(this.store, this.table);
  readonly trailer = new Trailer(this.store);
  readonly waits = new Waits(this.store);
  readonly passes = new PassLog(this.store);
  private readonly summarizers: Summarizer<Summary>[] = [];

  constructor(
    private readonly store: Store,
    private readonly visibility: VisibilityFilter,
  ) {}

  /** Undefined when no number is free. */
  newIdentity(): Pick<QueuedJob, 'id' | 'number'> | undefined {
    const number = this.numbers.next();
    return number === undefined ? undefined : { id: this.ids.next(), number };
  }

  add(job: QueuedJob): void {
    this.table.add(job.id, job);
    this.noteChange(job);
  }

  /** A job that has left the queues stays out of them. */
  save(job: QueuedJob): void {
    if (!this.table.get(job.id)) return;
    this.table.put(job.id, job);
    this.noteChange(job);
  }

  remove(job: QueuedJob): void {
    this.table.delete(job.id);
    this.trailer.remove(job);
    this.waits.remove(job);
    this.passes.remove(job);
    this.noteChange(job);
  }

  summarize<Kept extends Summary>(definition: SummaryDefinition<Kept>): Summarizer<Kept> {
    const summarizer = new Summarizer(this.store, (id) => this.byId(id), definition);
    this.summarizers.push(summarizer);
    return summarizer;
  }

  byId(id: number): QueuedJob | undefined {
    return this.table.get(id);
  }

  /** In the order of arrival, whoever is asking. */
  named(name: string): QueuedJob[] {
    return this.table.where('name', name);
  }

  /** By number, name or generic name, in the order of arrival. */
  matching(which: number | string = '*'): QueuedJob[] {
    if (typeof which === 'number') return this.visibility.jobs(this.table.where('number', which));
    if (!which.endsWith('*')) return this.visibility.jobs(this.named(which));
    return this.visibility.jobs(this.table.select('WHERE name BETWEEN ? AND ? ORDER BY id', ...rangeOf(which)));
  }

  /** Those that JES has. */
  submitted(): QueuedJob[] {
    return this.table.select('WHERE read_at IS NOT NULL ORDER BY id');
  }

  /** The submitted job that an SMF record is about. */
  tracked({ jobName, readAt }: JobKey): QueuedJob | undefined {
    return this.table.where('read_at', readAt).find(({ name }) => name === jobName);
  }

  duePrompts(now: Instant): QueuedJob[] {
    return this.table.select('WHERE prompt_at <= ? ORDER BY id', now);
  }

  earliestPrompt(): Instant | undefined {
    return this.table.sql.value('SELECT min(prompt_at) FROM ca7_queue');
  }

  private noteChange({ id }: QueuedJob): void {
    for (const summarizer of this.summarizers) summarizer.noteChange(id);
  }
}

function readAtOf({ queue, attempt }: QueuedJob): Instant | null {
  return queue === 'REQ' ? null : (attempt?.readAt ?? null);
}
