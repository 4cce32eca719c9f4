/** The ways in which records go into a cluster. None of them changes it until it is finished. */
import type { Contents, DataSet } from './contents.js';
import type { Key } from './entries.js';
import type { Draft } from './pieces.js';
import { Piece } from './records.js';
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

function compareKeys(a: Buffer, b: Buffer, { offset, length }: Key): number {
  const end = Math.min(offset + length, a.length, b.length);
  for (let at = offset; at < end; at++) if (a[at] !== b[at]) return a[at]! - b[at]!;
  return end === offset + length ? 0 : a.length - b.length;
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
  private readonly added = new Map<string, Buffer>();

  constructor(
    private readonly contents: Contents,
    private readonly cluster: DataSet,
    private readonly key: Key,
  ) {}

  put(record: Buffer, replace: boolean): Rejection | undefined {
    const text = keyText(record, this.key);
    const replaced = this.added.get(text) ?? this.existing.find(text);
    if (replaced && !replace) return 'duplicate';
    if (!replaced) this.amount.records++;
    this.amount.bytes += record.length - (replaced?.length ?? 0);
    this.added.set(text, record);
    return undefined;
  }

  /** The pieces are looked at afresh, since the step may have closed another file on the cluster. */
  finish(): void {
    const pieces = new KeyedPieces(this.contents.piecesOf(this.cluster), this.key);
    const keysByPiece = new Map<number, string[]>();
    for (const text of [...this.added.keys()].sort()) {
      const index = pieces.indexFor(text);
      if (!keysByPiece.get(index)?.push(text)) keysByPiece.set(index, [text]);
    }
    this.contents.rewrite(this.cluster, keysByPiece.keys(), (piece, index) =>
      this.merged(piece.records(), keysByPiece.get(index)!),
    );
  }

  discard(): void {
    this.added.clear();
  }

  private merged(records: readonly Buffer[], keys: readonly string[]): Piece {
    const merged: Buffer[] = [];
    let next = 0;
    for (const text of keys) {
      const added = this.added.get(text)!;
      for (let order; next < records.length && (order = compareKeys(records[next]!, added, this.key)) <= 0; next++)
        if (order < 0) merged.push(records[next]!);
      merged.push(added);
    }
    return Piece.of(merged.concat(records.slice(next)));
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
    const firstKey = (index: number): string => (this.firstKeys[index] ??= this.keyAt(this.readers[index]!(), 0));
    return lastNotAbove(text, this.readers.length, firstKey);
  }

  find(text: string): Buffer | undefined {
    const index = this.indexFor(text);
    const piece = (this.pieces[index] ??= this.readers[index]!());
    const at = lastNotAbove(text, piece.count, (each) => this.keyAt(piece, each));
    return piece.count > 0 && this.keyAt(piece, at) === text ? piece.recordAt(at) : undefined;
  }

  private keyAt(piece: Piece, index: number): string {
    const start = piece.startOf(index) + this.key.offset;
    return piece.data.toString('latin1', start, Math.min(start + this.key.length, piece.endOf(index)));
  }
}

/** 0 if all are above. */
function lastNotAbove(text: string, count: number, keyAt: (index: number) => string): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= text) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The alternate keys that two records may not share, and the record that has each of their values. */
export class UniqueKeys {
  private readonly indexes = this.keys.map((key) => ({
    key,
    owners: new Map<string, string>(),
    values: new Map<string, string>(),
  }));

  constructor(private readonly keys: readonly Key[]) {}

  /** `owner` stands for the record: a replacement has the same one. */
  isTaken(record: Buffer, owner: string): boolean {
    return this.indexes.some(({ key, owners }) => (owners.get(keyText(record, key)) ?? owner) !== owner);
  }

  note(record: Buffer, owner: string): void {
    for (const { key, owners, values } of this.indexes) {
      const earlier = values.get(owner);
      if (earlier !== undefined) owners.delete(earlier);
      values.delete(owner);
      if (record.length < key.offset + key.length) continue;
      const value = keyText(record, key);
      owners.set(value, owner);
      values.set(owner, value);
    }
  }
}
