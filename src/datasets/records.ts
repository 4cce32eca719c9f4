/** Records in bulk, so that they can be stored, read and copied without an object for each. */
import { sumOf, type Amount } from './space.js';

const LENGTH_BYTES = 4;

/** Large enough that a statement for each costs little, and small enough that one costs little to read. */
export const PIECE_BYTES = 256 * 1024;

/** Whole records, end to end. */
export class Piece {
  /** `width` is the length of every record. If it is 0, each record stands behind its own length, in four bytes. */
  constructor(
    readonly data: Buffer,
    readonly width: number,
    readonly count: number,
  ) {}

  static of(records: readonly Buffer[]): Piece {
    const width = records[0]?.length ?? 0;
    if (width > 0 && records.every(({ length }) => length === width))
      return new Piece(Buffer.concat(records), width, records.length);

    const data = Buffer.allocUnsafe(records.reduce((sum, { length }) => sum + LENGTH_BYTES + length, 0));
    let offset = 0;
    for (const record of records) {
      offset = data.writeUInt32BE(record.length, offset);
      data.set(record, offset);
      offset += record.length;
    }
    return new Piece(data, 0, records.length);
  }

  get amount(): Amount {
    const { count, data, width } = this;
    return { records: count, bytes: data.length - (width === 0 ? LENGTH_BYTES * count : 0) };
  }

  /** They share its bytes. */
  records(): Buffer[] {
    const { data, width } = this;
    const records: Buffer[] = [];
    for (let end = 0; end < data.length;) {
      const start = width === 0 ? end + LENGTH_BYTES : end;
      end = start + (width || data.readUInt32BE(end));
      records.push(data.subarray(start, end));
    }
    return records;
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

  *[Symbol.iterator](): Generator<Buffer> {
    for (const piece of this.pieces()) yield* piece.records();
  }

  /** All in memory at once. */
  toArray(): Buffer[] {
    const all: Buffer[] = [];
    for (const piece of this.pieces()) for (const record of piece.records()) all.push(record);
    return all;
  }
}
