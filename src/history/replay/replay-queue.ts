/** The records that are waiting to be replayed, in the order of their times, whatever their order in the dumps. */
import { createHash } from 'node:crypto';
import type { Schema } from '../../sim/migrations.js';
import type { Store } from '../../sim/store.js';
import type { Instant } from '../../sim/time.js';
import type { Work } from '../../sim/work.js';
import { onOneClock } from '../../smf/dump/clock-change.js';
import { readFields } from '../../smf/fields.js';
import { isDumpMarker, JOB_KEY, typeOf, type JobKey } from '../../smf/header.js';
import { decodeType26 } from '../../smf/type26.js';
import { RecordBlocks, type Frame } from './record-blocks.js';

export const replayQueueSchema: Schema = {
  owner: 'replay reel',
  migrations: [
    `CREATE TABLE replay_dumps (digest TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
     CREATE TABLE replay_older_jobs (
       name TEXT NOT NULL, read_at INTEGER NOT NULL, job_id TEXT NOT NULL, is_batch INTEGER NOT NULL,
       PRIMARY KEY (name, read_at)
     ) STRICT, WITHOUT ROWID`,
  ],
};

const OLDER_TYPES = [4, 5, 20];
const TRACKED_TYPES = [14, 15, 26, 30, ...OLDER_TYPES];
const RECORDS_PER_TRANSACTION = 20_000;
/** So many are compared each with each more quickly than they are hashed. */
const FEW = 8;

/** What a first reading finds in a dump. */
export interface Survey {
  /** Of its records, however they are framed. */
  digest: string;
  from: Instant;
  to: Instant;
  countsByType: Record<number, number>;
}

export function* survey(records: Iterable<Buffer>): Work<Survey> {
  const hash = createHash('sha256');
  const found: Survey = { digest: '', from: Infinity, to: -Infinity, countsByType: {} };
  let count = 0;
  for (const { at, bytes: record } of onOneClock(records)) {
    const type = typeOf(record);
    found.countsByType[type] = (found.countsByType[type] ?? 0) + 1;
    if (++count % RECORDS_PER_TRANSACTION === 0) yield;
    if (isDumpMarker(record)) continue;
    found.from = Math.min(found.from, at);
    found.to = Math.max(found.to, at);
    hash.update(record);
  }
  return { ...found, digest: hash.digest('hex') };
}

export class ReplayQueue {
  private readonly blocks = new RecordBlocks(this.store);

  constructor(private readonly store: Store) {}

  hasSeen({ digest }: Survey): boolean {
    return this.store.value('SELECT 1 FROM replay_dumps WHERE digest = ?', digest) !== undefined;
  }

  noteSeen({ digest }: Survey): void {
    this.store.run('INSERT INTO replay_dumps VALUES (?)', digest);
  }

  clear(): void {
    this.blocks.clear();
    this.store.run('DELETE FROM replay_older_jobs');
  }

  /** A system that writes type 30 may write the older types too, which would then tell of every job twice. */
  *add(dump: Iterable<Buffer>, { from, countsByType }: Survey): Work<void> {
    const records = onOneClock(dump);
    const isOlder = !countsByType[30] && OLDER_TYPES.some((type) => countsByType[type]);
    const addSome = (): boolean => {
      const frames: Frame[] = [];
      let count = 0;
      for (let next; count < RECORDS_PER_TRANSACTION && !(next = records.next()).done; count++) {
        const { at, bytes } = next.value;
        const type = typeOf(bytes);
        if (!TRACKED_TYPES.includes(type) || (!isOlder && OLDER_TYPES.includes(type))) continue;
        frames.push({ at: Math.max(from, timeOf(bytes, type, at)), bytes });
        if (isOlder) this.learnKind(bytes, type);
      }
      this.blocks.add(frames);
      return count === RECORDS_PER_TRANSACTION;
    };
    while (this.store.transaction(addSome)) yield;
  }

  /** For the older types, which say neither. A job with no type 26 and no ended step may be a TSO session. */
  olderJob({ jobName, readAt }: JobKey): { jobId: string; isBatch: number } {
    const sql = 'SELECT job_id AS jobId, is_batch AS isBatch FROM replay_older_jobs WHERE name = ? AND read_at = ?';
    return this.store.get(sql, jobName, readAt) ?? { jobId: '', isBatch: 0 };
  }

  get nextAt(): Instant | undefined {
    return this.blocks.nextAt;
  }

  /** Takes the first records off, up to a time. Dumps may overlap, so a record that comes twice is given once. */
  take(until: Instant): Buffer[] {
    const records = this.blocks.take(until);
    if (records.length <= FEW)
      return records.filter((record, at) => records.findIndex((each) => each.equals(record)) === at);
    return [...new Map(records.map((record) => [record.toString('latin1'), record])).values()];
  }

  private learnKind(record: Buffer, type: number): void {
    const { jobName, readAt } = readFields(JOB_KEY, record);
    if (type === 4 || type === 5)
      this.store.run(`INSERT OR IGNORE INTO replay_older_jobs VALUES (?, ?, '', 1)`, jobName, readAt);
    if (type !== 26) return;
    const { jobId, batch } = decodeType26(record);
    const sql = 'INSERT OR REPLACE INTO replay_older_jobs VALUES (?, ?, ?, ?)';
    this.store.run(sql, jobName, readAt, jobId, Number(batch));
  }
}

/** The only record of a job that never ran is written when its output is purged, which may be days after it failed. */
function timeOf(record: Buffer, type: number, at: Instant): Instant {
  const purge = type === 26 ? decodeType26(record) : undefined;
  return purge && purge.startedAt === undefined ? Math.min(at, purge.convertedAt ?? purge.readAt) : at;
}
