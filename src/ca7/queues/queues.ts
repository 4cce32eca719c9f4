import { Cache, emptiness, type Memo } from '../../sim/cache.js';
import type { Schema } from '../../sim/migrations.js';
import { Sequence, Setting } from '../../sim/setting.js';
import type { Store } from '../../sim/store.js';
import type { Instant } from '../../sim/time.js';
import type { WriteBehind } from '../../sim/write-behind.js';
import type { JobKey } from '../../smf/header.js';
import { rangeOf } from '../database/jobs.js';
import type { Veil } from '../database/veil.js';
import { isSubmitted, type QueuedJob } from './queued-job.js';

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
  ],
};

export const HIGHEST_JOB_NUMBER = 9999;

/** The request, ready and active queues, and the JCL that is attached to each job in them. */
export class Queues {
  private readonly ids: Sequence;
  private readonly lastNumber: Setting<number>;
  /** A running job of each name, as tracking last left them. */
  private readonly running: Cache<string, QueuedJob>;
  /** A job of each name whose row is out of date, or is still to be made. */
  private readonly progress: WriteBehind<string, QueuedJob>;
  /** By id, those that have no row. A short job never gets one. */
  private readonly rowless = new Map<number, QueuedJob>();
  /** Workload balancing takes every ready job at each turn. */
  private readonly taken: Cache<number, QueuedJob>;
  private readonly noneWaits: Memo<boolean>;
  private readonly noneReserved: Memo<boolean>;
  private readonly newJcl: WriteBehind<number, readonly string[]>;

  constructor(
    private readonly store: Store,
    private readonly veil: Veil,
  ) {
    this.ids = new Sequence(store, 'ca7.lastRun');
    this.lastNumber = new Setting(store, 'ca7.lastNumber', 0);
    this.running = new Cache(store);
    this.taken = new Cache(store);
    this.noneWaits = emptiness(store, 'ca7_waits');
    this.noneReserved = emptiness(store, 'ca7_reserved_numbers');
    store.onRollback(() => this.rowless.clear());
    this.progress = store.writeBehind('ca7_queue', (job) => this.write(job));
    this.newJcl = store.writeBehind('ca7_queue_jcl', (cards, id) =>
      store.run('INSERT OR REPLACE INTO ca7_queue_jcl VALUES (?, ?)', id, JSON.stringify(cards)),
    );
  }

  /** Numbers wrap, and pass over those in use. Undefined when none is free. */
  newIdentity(): Pick<QueuedJob, 'id' | 'number'> | undefined {
    // A job with no row has a number below the next, until the numbers start again.
    const number = this.progress.aside(() => this.firstFreeFrom(this.lastNumber.get() + 1)) ?? this.firstFreeFrom(1);
    if (number === undefined) return undefined;
    this.lastNumber.set(number);
    return { id: this.ids.next(), number };
  }

  restartNumbers(): void {
    this.progress.flush();
    this.lastNumber.set(0);
  }

  /** A job number for something that waits outside these queues, such as a reminder. */
  reserveNumber(): number | undefined {
    const number = this.newIdentity()?.number;
    if (number !== undefined) this.keepNumber(number);
    return number;
  }

  /** It is not given out again until it is released, even if its job leaves. */
  keepNumber(number: number): void {
    this.store.run('INSERT OR IGNORE INTO ca7_reserved_numbers VALUES (?)', number);
  }

  releaseNumber(number: number): void {
    this.store.run('DELETE FROM ca7_reserved_numbers WHERE number = ?', number);
  }

  /** The caller saves whatever it changes afterwards. */
  add(job: QueuedJob): void {
    this.rowless.set(job.id, job);
    this.defer(job);
  }

  save(job: QueuedJob): void {
    this.forget(job);
    this.progress.aside(() => this.write(job));
  }

  /** As `save`, but the caller gives up the object, which `take` or `tracked` gives out next. */
  saveProgress(job: QueuedJob): void {
    if (isSubmitted(job)) this.running.set(job.name, job);
    this.defer(job);
  }

  remove(job: QueuedJob): void {
    const { id } = job;
    this.forget(job);
    if (!this.rowless.delete(id)) this.progress.aside(() => this.store.run('DELETE FROM ca7_queue WHERE id = ?', id));
    this.newJcl.delete(id);
    this.newJcl.aside(() => this.store.run('DELETE FROM ca7_queue_jcl WHERE job = ?', id));
    if (!this.noneWaits.get()) this.store.run('DELETE FROM ca7_waits WHERE job = ?', id);
  }

  byId(id: number): QueuedJob | undefined {
    const read = (): QueuedJob | undefined => this.store.document('SELECT job FROM ca7_queue WHERE id = ?', id);
    const job = this.rowless.get(id) ?? this.progress.aside(read);
    return job && this.progress.get(job.name)?.id === id ? this.progress.about(job.name, read) : job;
  }

  /** As `byId`, for a caller that saves whatever it changes. */
  take(id: number): QueuedJob | undefined {
    return this.rowless.get(id) ?? this.taken.through(id, () => this.byId(id));
  }

  /** As `matching`, for one name and such a caller. */
  takeNamed(name: string): QueuedJob[] {
    const unwritten = this.progress.get(name);
    const sql = 'SELECT job FROM ca7_queue WHERE name = ? AND id <> ?';
    const others = this.progress.aside(() => this.store.documents<QueuedJob>(sql, name, unwritten?.id ?? 0));
    return others.concat(unwritten ?? []).sort((a, b) => a.id - b.id);
  }

  /** By number, name or generic name, in the order of arrival. */
  matching(which: number | string = '*'): QueuedJob[] {
    if (typeof which === 'number') return this.store.documents('SELECT job FROM ca7_queue WHERE number = ?', which);
    const sql = 'SELECT job FROM ca7_queue WHERE name BETWEEN ? AND ? ORDER BY id';
    const read = (): QueuedJob[] => this.store.documents(sql, ...rangeOf(which));
    return this.veil.jobs(which.endsWith('*') ? read() : this.progress.about(which, read));
  }

  /** Those that JES has. */
  submitted(): QueuedJob[] {
    return this.store.documents('SELECT job FROM ca7_queue WHERE read_at IS NOT NULL');
  }

  /** The submitted job that an SMF record is about. */
  tracked({ jobName, readAt }: JobKey): QueuedJob | undefined {
    const job = this.running.get(jobName);
    if (job?.attempt?.readAt === readAt) return job;
    const unwritten = this.progress.get(jobName);
    if (unwritten && isSubmitted(unwritten) && unwritten.attempt!.readAt === readAt) return unwritten;
    const sql = 'SELECT job FROM ca7_queue WHERE name = ? AND read_at = ? AND id <> ?';
    return this.progress.aside(() => this.store.document(sql, jobName, readAt, unwritten?.id ?? 0));
  }

  jclOf({ id }: QueuedJob): string[] | undefined {
    const sql = 'SELECT cards FROM ca7_queue_jcl WHERE job = ?';
    return this.newJcl.get(id)?.slice() ?? this.newJcl.aside(() => this.store.document(sql, id));
  }

  saveJcl({ id }: QueuedJob, cards: readonly string[]): void {
    this.newJcl.set(id, [...cards]);
  }

  duePrompts(now: Instant): QueuedJob[] {
    return this.store.documents('SELECT job FROM ca7_queue WHERE prompt_at <= ? ORDER BY id', now);
  }

  earliestPrompt(): Instant | undefined {
    return this.store.value('SELECT min(prompt_at) FROM ca7_queue');
  }

  noteWait({ id }: QueuedJob, mask: string): void {
    this.store.run('INSERT OR IGNORE INTO ca7_waits VALUES (?, ?)', mask, id);
  }

  /** The ids of the jobs that wait for any of these. They are not given again. */
  takeWaiters(masks: () => readonly string[]): number[] {
    if (this.noneWaits.get()) return [];
    const list = JSON.stringify(masks());
    const ids = this.store.column<number>('SELECT job FROM json_each(?) CROSS JOIN ca7_waits ON mask = value', list);
    if (ids.length > 0) this.store.run('DELETE FROM ca7_waits WHERE mask IN (SELECT value FROM json_each(?))', list);
    return [...new Set(ids)].sort((a, b) => a - b);
  }

  private defer(job: QueuedJob): void {
    if (this.progress.get(job.name)?.id !== job.id) this.progress.flushOne(job.name);
    this.taken.delete(job.id);
    if (this.rowless.has(job.id)) this.rowless.set(job.id, job);
    this.progress.set(job.name, job);
  }

  private write(job: QueuedJob): void {
    const { id, number, name } = job;
    if (this.rowless.delete(id))
      this.store.run('INSERT INTO ca7_queue VALUES (?, ?, ?, ?, ?, ?)', id, number, name, ...columnsOf(job));
    else this.store.run('UPDATE ca7_queue SET read_at = ?, prompt_at = ?, job = ? WHERE id = ?', ...columnsOf(job), id);
  }

  private forget({ id, name }: QueuedJob): void {
    this.running.delete(name);
    this.taken.delete(id);
    if (this.progress.get(name)?.id === id) this.progress.delete(name);
  }

  private firstFreeFrom(first: number): number | undefined {
    const sql = `SELECT number + 1 FROM ca7_queue AS used WHERE number >= ?
                 AND NOT EXISTS (SELECT 1 FROM ca7_queue WHERE number = used.number + 1) ORDER BY number LIMIT 1`;
    for (let free = first; ; free++) {
      const isUsed = this.store.value('SELECT 1 FROM ca7_queue WHERE number = ?', free) !== undefined;
      if (isUsed) free = this.store.value<number>(sql, free)!;
      if (free > HIGHEST_JOB_NUMBER) return undefined;
      if (this.noneReserved.get() || !this.store.value('SELECT 1 FROM ca7_reserved_numbers WHERE number = ?', free))
        return free;
    }
  }
}

function columnsOf(job: QueuedJob): [readAt: Instant | null, promptAt: Instant | null, document: string] {
  return [
    job.queue === 'REQ' ? null : (job.attempt?.readAt ?? null),
    job.prompting.nextAt ?? null,
    JSON.stringify(job),
  ];
}
