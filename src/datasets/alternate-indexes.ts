/** An alternate index holds, for each base record, its alternate key and then a pointer. It is in the order of both. */
import { keyText, Merging } from './cluster-updates.js';
import type { Contents, DataSet } from './contents.js';
import type { AlternateIndex, Key } from './entries.js';
import { LastKey, lastWhere, orderOf, wordsOfBytes } from './ordering.js';
import type { Draft } from './pieces.js';
import { compareBytes, copyBytes, PieceBuilder, Records, type Piece } from './records.js';

/** A base record that an index lacks: it is too short to hold the key, or repeats a key that must be unique. */
export interface Omission {
  /** From 0. */
  position: number;
  reason: 'length' | 'duplicate';
}

/** A pointer is the prime key, or the record's position in a cluster that has none. */
const POSITION_BYTES = 4;

export class IndexEntries {
  private readonly key: Key = this.index.key;
  private readonly width: number = this.key.length + (this.primeKey?.length ?? POSITION_BYTES);

  constructor(
    private readonly index: AlternateIndex,
    private readonly primeKey: Key | undefined,
  ) {}

  /** Gives the draft the entries for all of a base cluster. */
  build(base: Records, draft: Draft, pause: () => void): Omission[] {
    const { key, width } = this;
    const builder = new PieceBuilder(base.amount.records * width);
    const positions = new Uint32Array(base.amount.records);
    const omissions: Omission[] = [];
    for (let cursor = base.cursor(), position = 0; cursor.next(); position++) {
      if (this.isHeldBy(cursor.end - cursor.start)) {
        positions[builder.count] = position;
        const at = builder.reserve(width);
        this.write(cursor.data, cursor.start, position, builder.data, at);
      } else omissions.push({ position, reason: 'length' });
    }

    // The base is in the order of its pointers, which the sort keeps among equal keys.
    const entries = builder.take();
    const words = wordsOfBytes(0, key.length);
    const lastKey = new LastKey(words);
    for (const entry of orderOf(entries, words, pause)) {
      const start = entry * width;
      if (this.index.unique && lastKey.advance(entries.data, start, start + width) === 0)
        omissions.push({ position: positions[entry]!, reason: 'duplicate' });
      else draft.add(entries.data, start, start + width);
    }
    return omissions.sort((a, b) => a.position - b.position);
  }

  /** The base records to which the entries lead. The base is held in memory. */
  follow(entries: Records, base: Records): Records {
    const builder = new PieceBuilder(base.amount.bytes);
    for (const piece of base.pieces()) builder.addPiece(piece);
    const held = builder.take();
    const positions: number[] = [];
    let bytes = 0;
    for (const cursor = entries.cursor(); cursor.next();) {
      const position = this.positionIn(held, cursor.data, cursor.start + this.key.length, cursor.end);
      if (position === undefined) continue;
      positions.push(position);
      bytes += held.endOf(position) - held.startOf(position);
    }
    return new Records({ records: positions.length, bytes }, function* () {
      const found = new PieceBuilder();
      for (const position of positions) {
        found.add(held.data, held.startOf(position), held.endOf(position));
        if (found.isFull) yield found.take();
      }
      yield found.take();
    });
  }

  /** For keeping the stored index in step with changes to its base. */
  upgrade(contents: Contents, dataSet: DataSet): IndexUpgrade {
    const { unique } = this.index;
    const identity = { offset: 0, length: unique ? this.key.length : this.width };
    const merging = new Merging(contents, dataSet, identity);
    const entryFor = (record: Buffer | undefined, position: number): Buffer | undefined => {
      if (!record || !this.isHeldBy(record.length)) return undefined;
      const entry = Buffer.allocUnsafe(this.width);
      this.write(record, 0, position, entry, 0);
      return entry;
    };
    const rivalOf = (entry: Buffer): Buffer | undefined => merging.find(keyText(entry, identity));
    return {
      refuses(record, position) {
        const entry = unique ? entryFor(record, position) : undefined;
        return entry !== undefined && rivalOf(entry)?.equals(entry) === false;
      },
      change(replaced, record, position) {
        const old = entryFor(replaced, position);
        const entry = entryFor(record, position);
        if (old && rivalOf(old)?.equals(old)) merging.remove(old);
        if (entry) merging.put(entry, true);
      },
      finish: () => merging.finish(),
    };
  }

  private isHeldBy(recordLength: number): boolean {
    return recordLength >= this.key.offset + this.key.length;
  }

  private write(data: Buffer, start: number, position: number, target: Buffer, at: number): void {
    const { key, primeKey } = this;
    copyBytes(data, start + key.offset, start + key.offset + key.length, target, at);
    if (!primeKey) return void target.writeUInt32BE(position, at + key.length);
    copyBytes(data, start + primeKey.offset, start + primeKey.offset + primeKey.length, target, at + key.length);
  }

  /** Undefined if the pointer, which is between `start` and `end`, leads nowhere. */
  private positionIn(base: Piece, data: Buffer, start: number, end: number): number | undefined {
    const { primeKey } = this;
    if (end - start !== this.width - this.key.length || base.count === 0) return undefined;
    if (!primeKey) return data.readUInt32BE(start) < base.count ? data.readUInt32BE(start) : undefined;
    const order = (position: number): number =>
      compareBytes(base.data, base.startOf(position) + primeKey.offset, data, start, primeKey.length);
    const position = lastWhere(base.count, (each) => order(each) <= 0);
    return order(position) === 0 ? position : undefined;
  }
}

/** `position` is the record's place in a base that has no key. */
export interface IndexUpgrade {
  /** Whether another record has its alternate key, which must be unique. */
  refuses(record: Buffer, position: number): boolean;
  change(replaced: Buffer | undefined, record: Buffer, position: number): void;
  finish(): void;
}
