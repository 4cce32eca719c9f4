/** The ways in which records go into a cluster. None of them changes it until it is finished. */
import { groupBy } from '../base/collections.js';
import type { Contents, DataSet } from './contents.js';
import type { Key } from './entries.js';
import { lastWhere } from './ordering.js';
import type { Draft } from './pieces.js';
import { compareBytes, PieceBuilder, type Piece } from './records.js';
import type { Amount } from './space.js';

/** Why a record was not stored. */
export type Rejection = 'duplicate' | 'sequence' | 'length';

export interface ClusterUpdate {
  /** What the cluster will hold. */
  readonly amount: Amount;
  /** Nobody may change the record afterwards. */
  put(record: Buffer, replace: boolean): Rejection | undefined;
  finish(): void;
  /** Deletes what has been stored and not finished. */
  discard(): void;
}

/** Text that sorts as the key does. */
export const keyText = (record: Buffer, { offset, length }: Key): string =>
  record.toString('latin1', offset, offset + length);

/** Only an index, whose key is all of its record, may have a record that ends within the key. */
function compareKeys(a: Buffer, b: Buffer, { offset, length }: Key): number {
  const common = Math.min(length, a.length - offset, b.length - offset);
  return compareBytes(a, offset, b, offset, common) || (common === length ? 0 : a.length - b.length);
}

/** Records in the order of their arrival. If they have a key, it must ascend. */
export class Loading implements ClusterUpdate {
  /** It waits, since the next may replace it. */
  private last: Buffer | undefined;

  constructor(
    readonly amount: Amount,
    private readonly key: Key | undefined,
    private readonly draft: Draft,
    private readonly store: (draft: Draft) => void,
  ) {}

  put(record: Buffer, replace: boolean): Rejection | undefined {
    const { amount, key, last } = this;
    const order = key && last ? compareKeys(record, last, key) : 1;
    if (order < 0) return 'sequence';
    if (order === 0 && !replace) return 'duplicate';
    if (order === 0) amount.bytes -= last!.length;
    else {
      amount.records++;
      if (last) this.draft.add(last);
    }
    amount.bytes += record.length;
    this.last = record;
    return undefined;
  }

  finish(): void {
    if (this.last) this.draft.add(this.last);
    this.store(this.draft);
  }

  discard(): void {
    this.draft.discard();
  }
}

/** Records in any order, among those of a keyed cluster. They wait in memory, and only the pieces that get one are rewritten. */
export class Merging implements ClusterUpdate {
  readonly amount: Amount = this.contents.amount(this.cluster);
  private readonly existing = new KeyedPieces(this.contents.piecesOf(this.cluster), this.key);
  /** By key. One that has no record has been removed. */
  private readonly changes = new Map<string, Buffer | undefined>();

  constructor(
    private readonly contents: Contents,
    private readonly cluster: DataSet,
    private readonly key: Key,
  ) {}

  find(text: string): Buffer | undefined {
    return this.changes.has(text) ? this.changes.get(text) : this.existing.find(text);
  }

  put(record: Buffer, replace: boolean): Rejection | undefined {
    const text = keyText(record, this.key);
    const replaced = this.find(text);
    if (replaced && !replace) return 'duplicate';
    if (!replaced) this.amount.records++;
    this.amount.bytes += record.length - (replaced?.length ?? 0);
    this.changes.set(text, record);
    return undefined;
  }

  /** It must be there. */
  remove(record: Buffer): void {
    this.amount.records--;
    this.amount.bytes -= record.length;
    this.changes.set(keyText(record, this.key), undefined);
  }

  /** The pieces are looked at afresh, since the step may have closed another file on the cluster. */
  finish(): void {
    const pieces = new KeyedPieces(this.contents.piecesOf(this.cluster), this.key);
    const keysByPiece = groupBy([...this.changes.keys()].sort(), (text) => pieces.indexFor(text));
    this.contents.rewrite(this.cluster, keysByPiece.keys(), (piece, index) =>
      this.merged(piece, keysByPiece.get(index)!),
    );
  }

  discard(): void {
    this.changes.clear();
  }

  private merged(piece: Piece, keys: readonly string[]): Piece {
    const merged = new PieceBuilder(piece.data.length);
    let next = 0;
    const keepUpTo = (end: number): void => {
      for (; next < end; next++) merged.add(piece.data, piece.startOf(next), piece.endOf(next));
    };
    for (const text of keys) {
      const { index, isThere } = placeOf(text, piece, this.key);
      keepUpTo(index);
      if (isThere) next = index + 1;
      const record = this.changes.get(text);
      if (record) merged.add(record, 0, record.length);
    }
    keepUpTo(piece.count);
    return merged.take();
  }
}

/** Finds records by their keys, and reads only the pieces that it must. */
class KeyedPieces {
  private readonly pieces: Piece[] = [];
  private readonly firstKeys: string[] = [];

  constructor(
    private readonly readers: readonly (() => Piece)[],
    private readonly key: Key,
  ) {}

  /** The piece in which a key belongs. */
  indexFor(text: string): number {
    const firstKey = (index: number): string => (this.firstKeys[index] ??= keyAt(this.readers[index]!(), 0, this.key));
    return lastWhere(this.readers.length, (index) => firstKey(index) <= text);
  }

  find(text: string): Buffer | undefined {
    const index = this.indexFor(text);
    const piece = (this.pieces[index] ??= this.readers[index]!());
    const place = placeOf(text, piece, this.key);
    return place.isThere ? piece.recordAt(place.index) : undefined;
  }
}

function keyAt(piece: Piece, index: number, { offset, length }: Key): string {
  const start = piece.startOf(index) + offset;
  return piece.data.toString('latin1', start, Math.min(start + length, piece.endOf(index)));
}

/** Where the record that has a key is, or would go. */
function placeOf(text: string, piece: Piece, key: Key): { index: number; isThere: boolean } {
  const order = (index: number): number => {
    const start = piece.startOf(index) + key.offset;
    const length = Math.min(key.length, piece.endOf(index) - start);
    for (let at = 0; at < length && at < text.length; at++) {
      const difference = piece.data[start + at]! - text.charCodeAt(at);
      if (difference !== 0) return difference;
    }
    return length - text.length;
  };
  if (piece.count === 0) return { index: 0, isThere: false };
  const last = lastWhere(piece.count, (index) => order(index) <= 0);
  return { index: order(last) < 0 ? last + 1 : last, isThere: order(last) === 0 };
}
