/** Timed records in the store, many to a row: a row for each would cost more than tracking the record does. */
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { groupBy } from '../../base/collections.js';
import { Derived } from '../../sim/derived.js';
import type { Schema } from '../../sim/migrations.js';
import { Setting } from '../../sim/setting.js';
import { decodeStored } from '../../sim/store-errors.js';
import type { Store } from '../../sim/store.js';
import { MINUTE, type Instant } from '../../sim/time.js';

export const recordBlocksSchema: Schema = {
  owner: 'replay strips',
  migrations: [
    `CREATE TABLE replay_strips (id INTEGER PRIMARY KEY, minute INTEGER NOT NULL, frames BLOB NOT NULL) STRICT;
     CREATE INDEX replay_strips_in_order ON replay_strips (minute)`,
  ],
};

/** Each record follows two bytes for its milliseconds into the minute, and four for its length. */
const PREFIX_BYTES = 6;
/** Records are so alike that the quickest compression costs less than the writing that it spares. */
const ZLIB = { level: 1, chunkSize: 256 * 1024 };

export interface Frame {
  at: Instant;
  bytes: Buffer;
}

const minuteOf = (at: Instant): Instant => Math.floor(at / MINUTE) * MINUTE;

/** A block has records of one minute. They come out by time, and then in the order of adding. */
export class RecordBlocks {
  /** How many of the earliest minute's records have been taken. Its blocks go with the last of them. */
  private readonly taken = new Setting<number>(this.store, 'replay.taken', 0);
  private readonly earliest = new Derived<Frame[]>(this.store, () => this.readEarliest());

  constructor(private readonly store: Store) {}

  get nextAt(): Instant | undefined {
    return this.earliest.get()[this.taken.get()]?.at;
  }

  /** Before any is taken. */
  add(frames: readonly Frame[]): void {
    for (const [minute, block] of groupBy(frames, ({ at }) => minuteOf(at)))
      this.store.run('INSERT INTO replay_strips (minute, frames) VALUES (?, ?)', minute, pack(minute, block));
    this.earliest.forget();
  }

  take(until: Instant): Buffer[] {
    const records: Buffer[] = [];
    while ((this.nextAt ?? Infinity) <= until) {
      const frames = this.earliest.get();
      const taken = this.taken.get();
      const { at, bytes } = frames[taken]!;
      records.push(bytes);
      if (taken + 1 < frames.length) this.taken.set(taken + 1);
      else this.dropThrough(at);
    }
    return records;
  }

  clear(): void {
    this.dropThrough(Number.MAX_SAFE_INTEGER);
  }

  private dropThrough(at: Instant): void {
    this.store.run('DELETE FROM replay_strips WHERE minute <= ?', at);
    this.taken.set(0);
    this.earliest.forget();
  }

  private readEarliest(): Frame[] {
    const sql =
      'SELECT minute, frames FROM replay_strips WHERE minute = (SELECT min(minute) FROM replay_strips) ORDER BY id';
    return this.store
      .all<{ minute: Instant; frames: Buffer }>(sql)
      .flatMap(({ minute, frames }) => unpack(minute, frames))
      .sort((a, b) => a.at - b.at);
  }
}

function pack(minute: Instant, frames: readonly Frame[]): Buffer {
  const block = Buffer.allocUnsafe(frames.reduce((sum, { bytes }) => sum + PREFIX_BYTES + bytes.length, 0));
  let offset = 0;
  for (const { at, bytes } of frames) {
    offset = block.writeUInt32BE(bytes.length, block.writeUInt16BE(at - minute, offset));
    block.set(bytes, offset);
    offset += bytes.length;
  }
  return deflateRawSync(block, ZLIB);
}

function unpack(minute: Instant, deflated: Buffer): Frame[] {
  const block = decodeStored((bytes) => inflateRawSync(bytes, ZLIB), deflated);
  const frames: Frame[] = [];
  for (let offset = 0; offset < block.length;) {
    const at = minute + block.readUInt16BE(offset);
    const start = offset + PREFIX_BYTES;
    offset = start + block.readUInt32BE(offset + 2);
    frames.push({ at, bytes: block.subarray(start, offset) });
  }
  return frames;
}
