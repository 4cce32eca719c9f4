/** Records in bulk, so that they can be stored, read and copied without an object for each. */
import { sumOf, type Amount } from './space.js';

const LENGTH_BYTES = 4;

/** Large enough that a statement for each costs little, and small enough that one costs little to read. */
export const PIECE_BYTES = 256 * 1024;

/** Up to this many bytes, a loop is quicker than a call. */
const LONGEST_COPY_BY_LOOP = 32;

export function copyBytes(source: Buffer, start: number, end: number, target: Buffer, at: number): void {
  if (end - start > LONGEST_COPY_BY_LOOP || source === target)
    target.set(new Uint8Array(source.buffer, source.byteOffset + start, end - start), at);
  else for (let from = start, to = at; from < end;) target[to++] = source[from++]!;
}

/** Negative, zero or positive, as the first bytes are lower, equal or higher. */
export function compareBytes(a: Buffer, aStart: number, b: Buffer, bStart: number, length: number): number {
  for (let at = 0; at < length; at++) if (a[aStart + at] !== b[bStart + at]) return a[aStart + at]! - b[bStart + at]!;
  return 0;
}

/** Whole records, end to end. */
export class Piece {
  /** Where each record ends, if they differ in length and one has been asked for. */
  private ends: Uint32Array | undefined;

  /** `width` is the length of every record. If it is 0, each record stands behind its own length, in four bytes. */
  constructor(
    readonly data: Buffer,
    readonly width: number,
    readonly count: number,
  ) {}

  static of(records: readonly Buffer[]): Piece {
    const builder = new PieceBuilder(records.reduce((sum, { length }) => sum + length, 0));
    for (const record of records) builder.add(record, 0, record.length);
    return builder.take();
  }

  get amount(): Amount {
    const { count, data, width } = this;
    return { records: count, bytes: data.length - (width === 0 ? LENGTH_BYTES * count : 0) };
  }

  startOf(index: number): number {
    if (this.width > 0) return index * this.width;
    return (index > 0 ? this.endOf(index - 1) : 0) + LENGTH_BYTES;
  }

  endOf(index: number): number {
    return this.width > 0 ? (index + 1) * this.width : (this.ends ??= this.findEnds())[index]!;
  }

  /** It shares the piece's bytes. */
  recordAt(index: number): Buffer {
    return this.data.subarray(this.startOf(index), this.endOf(index));
  }

  records(): Buffer[] {
    const records: Buffer[] = [];
    for (let index = 0; index < this.count; index++) records.push(this.recordAt(index));
    return records;
  }

  /** The first record that is shorter or longer than these lengths, or -1. */
  indexOfMisfit(shortest: number, longest: number): number {
    for (let index = 0; index < this.count; index++) {
      const length = this.endOf(index) - this.startOf(index);
      if (length < shortest || length > longest) return index;
      if (this.width > 0) break;
    }
    return -1;
  }

  private findEnds(): Uint32Array {
    const ends = new Uint32Array(this.count);
    for (let index = 0, end = 0; index < this.count; index++) {
      end += LENGTH_BYTES + this.data.readUInt32BE(end);
      ends[index] = end;
    }
    return ends;
  }
}

const NO_BYTES = Buffer.alloc(0);

const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const NO_VIEW = viewOf(NO_BYTES);
const LONGEST_COPY_BY_WORDS = 256;

/** As `copyBytes`, and several times as quick for many short records from one buffer to another. */
class Copier {
  private source: Buffer = NO_BYTES;
  private target: Buffer = NO_BYTES;
  private sourceView = NO_VIEW;
  private targetView = NO_VIEW;

  copy(source: Buffer, start: number, end: number, target: Buffer, at: number): void {
    if (end - start > LONGEST_COPY_BY_WORDS) return copyBytes(source, start, end, target, at);
    if (source !== this.source) this.sourceView = viewOf((this.source = source));
    if (target !== this.target) this.targetView = viewOf((this.target = target));
    const { sourceView, targetView } = this;
    let from = start;
    let to = at;
    for (; from + 4 <= end; from += 4, to += 4) targetView.setInt32(to, sourceView.getInt32(from, true), true);
    while (from < end) target[to++] = source[from++]!;
  }
}

/** Gathers records into a piece. */
export class PieceBuilder {
  /** Any call of `reserve` may replace it. */
  data: Buffer = NO_BYTES;
  count = 0;
  private end = 0;
  private width = 0;
  private readonly copier = new Copier();

  constructor(private expectedBytes = 1024) {}

  get isFull(): boolean {
    return this.end >= PIECE_BYTES;
  }

  /** Adds a record for the caller to fill, and gives its place in `data`. */
  reserve(length: number): number {
    if (this.count === 0) this.width = length;
    else if (this.width > 0 && length !== this.width) this.giveLengths();
    const start = this.width > 0 ? this.end : this.end + LENGTH_BYTES;
    if (start + length > this.data.length) this.grow(start + length);
    if (this.width === 0) this.data.writeUInt32BE(length, this.end);
    this.end = start + length;
    this.count++;
    return start;
  }

  add(source: Buffer, start: number, end: number): void {
    const at = this.reserve(end - start);
    if (end - start === source.length) this.data.set(source, at);
    else this.copier.copy(source, start, end, this.data, at);
  }

  addPiece(piece: Piece): void {
    for (let index = 0; index < piece.count; index++) this.add(piece.data, piece.startOf(index), piece.endOf(index));
  }

  /** What it has so far. */
  peek(): Piece {
    return new Piece(this.data.subarray(0, this.end), this.width, this.count);
  }

  /** It is then empty. */
  take(): Piece {
    const piece = this.peek();
    this.expectedBytes = Math.max(this.expectedBytes, this.end + (this.end >> 3));
    this.data = NO_BYTES;
    this.count = this.end = this.width = 0;
    return piece;
  }

  private grow(bytes: number): void {
    const larger = Buffer.allocUnsafe(Math.max(bytes, this.expectedBytes, 2 * this.data.length));
    if (this.end > 0) this.data.copy(larger, 0, 0, this.end);
    this.data = larger;
  }

  /** Puts each record so far behind its length. */
  private giveLengths(): void {
    const { width, count } = this;
    this.end += count * LENGTH_BYTES;
    if (this.end > this.data.length) this.grow(this.end);
    for (let index = count - 1; index >= 0; index--) {
      const at = index * (LENGTH_BYTES + width);
      this.data.copyWithin(at + LENGTH_BYTES, index * width, (index + 1) * width);
      this.data.writeUInt32BE(width, at);
    }
    this.width = 0;
  }
}

/** Goes through records where they lie. After each `next` that gives true, one is in `data` from `start` to `end`. */
export class Cursor {
  data: Buffer = NO_BYTES;
  start = 0;
  end = 0;
  private piece = new Piece(NO_BYTES, 0, 0);
  private index = 0;

  constructor(private readonly pieces: Iterator<Piece>) {}

  get record(): Buffer {
    return this.data.subarray(this.start, this.end);
  }

  next(): boolean {
    while (this.index === this.piece.count) {
      const next = this.pieces.next();
      if (next.done) return false;
      this.piece = next.value;
      this.data = this.piece.data;
      this.index = 0;
    }
    this.start = this.piece.startOf(this.index);
    this.end = this.piece.endOf(this.index++);
    return true;
  }
}

/** A run of records whose pieces are read as they are needed, and can be gone through any number of times. */
export class Records implements Iterable<Buffer> {
  static readonly NONE = new Records({ records: 0, bytes: 0 }, () => []);

  constructor(
    readonly amount: Amount,
    readonly pieces: () => Iterable<Piece>,
  ) {}

  static of(records: readonly Buffer[]): Records {
    const piece = Piece.of(records);
    return new Records(piece.amount, () => [piece]);
  }

  static joining(parts: readonly Records[]): Records {
    const amount = parts.map((part) => part.amount).reduce(sumOf, Records.NONE.amount);
    return new Records(amount, function* () {
      for (const part of parts) yield* part.pieces();
    });
  }

  cursor(): Cursor {
    return new Cursor(this.pieces()[Symbol.iterator]());
  }

  *[Symbol.iterator](): Generator<Buffer> {
    for (const cursor = this.cursor(); cursor.next();) yield cursor.record;
  }

  /** Those from `first`, counted from 0, up to `end`. They are in memory. */
  slice(first: number, end: number): Records {
    const builder = new PieceBuilder();
    for (let cursor = this.cursor(), index = 0; index < end && cursor.next(); index++)
      if (index >= first) builder.add(cursor.data, cursor.start, cursor.end);
    const piece = builder.take();
    return new Records(piece.amount, () => [piece]);
  }

  /** The same records, which no longer depend on what is stored. */
  inMemory(): Records {
    const pieces = [...this.pieces()];
    return new Records(this.amount, () => pieces);
  }

  /** All in memory at once. */
  toArray(): Buffer[] {
    const all: Buffer[] = [];
    for (const piece of this.pieces()) for (const record of piece.records()) all.push(record);
    return all;
  }
}
