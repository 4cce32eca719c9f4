import assert from 'node:assert';
import { Sequence } from '../sim/setting.js';
import type { Store } from '../sim/store.js';
import { Piece, PIECE_BYTES, PieceBuilder, Records } from './records.js';
import { sumOf, type Amount } from './space.js';

/** The stored pieces of all data sets. A piece never changes, and its id is never used again. */
export class Pieces {
  private readonly ids = new Sequence(this.store, 'contents.lastPiece');

  constructor(private readonly store: Store) {}

  add({ width, count, data }: Piece): number {
    const id = this.ids.next();
    this.store.run('INSERT INTO pieces VALUES (?, ?, ?, ?)', id, width, count, data);
    return id;
  }

  get(id: number): Piece {
    const row = this.store.get<Piece>('SELECT width, count, data FROM pieces WHERE id = ?', id);
    assert(row, 'Records are read after they were replaced');
    return new Piece(row.data, row.width, row.count);
  }

  has(id: number): boolean {
    return this.store.value('SELECT 1 FROM pieces WHERE id = ?', id) !== undefined;
  }

  delete(ids: readonly number[]): void {
    for (const id of ids) this.store.run('DELETE FROM pieces WHERE id = ?', id);
  }
}

/** Records on their way into a data set. Each piece is stored as it fills, but no data set has it until `Contents` takes the draft. */
export class Draft {
  amount: Amount = { records: 0, bytes: 0 };
  private readonly stored: number[] = [];
  /** These follow the stored pieces, and the rest follows them. */
  private readonly waiting: Piece[] = [];
  private readonly rest = new PieceBuilder();

  /** Records wait in memory while `mayStore` says that a savepoint is open, which might undo what is stored. */
  constructor(
    private readonly pieces: Pieces,
    private readonly mayStore: () => boolean,
  ) {}

  /** They must be read before the draft is added to, taken or discarded. */
  get records(): Records {
    return new Records(this.amount, () => this.readPieces());
  }

  add(data: Buffer, start = 0, end = data.length): void {
    this.amount.records++;
    this.amount.bytes += end - start;
    this.rest.add(data, start, end);
    if (this.rest.isFull) this.endPiece();
  }

  /** A piece of a fair size is stored as it is. */
  addPiece(piece: Piece): void {
    const { data } = piece;
    if (data.length < PIECE_BYTES / 4 || data.length > 2 * PIECE_BYTES) {
      for (let index = 0; index < piece.count; index++) this.add(data, piece.startOf(index), piece.endOf(index));
      return;
    }
    this.endPiece();
    this.keep(piece);
    this.amount = sumOf(this.amount, piece.amount);
  }

  addAll(records: Iterable<Buffer>): this {
    if (records instanceof Records) for (const piece of records.pieces()) this.addPiece(piece);
    else for (const record of records) this.add(record);
    return this;
  }

  /** Hands over what it has, and is then of no more use. */
  take(): { amount: Amount; stored: number[]; rest: Piece } {
    this.storeWaiting();
    return { amount: this.amount, stored: this.takeStored(), rest: this.rest.take() };
  }

  /** Gives another draft all that this has, so that discarding this one loses nothing. */
  handOver(): Draft {
    const { amount, stored, rest } = this.take();
    const other = new Draft(this.pieces, this.mayStore);
    other.amount = amount;
    other.stored.push(...stored);
    other.rest.addPiece(rest);
    return other;
  }

  /** Deletes whatever has not been taken. */
  discard(): void {
    this.pieces.delete(this.takeStored());
  }

  private *readPieces(): Generator<Piece> {
    for (const id of this.stored) yield this.pieces.get(id);
    yield* this.waiting;
    yield this.rest.peek();
  }

  private takeStored(): number[] {
    const isWhole = this.stored.every((id, at, all) => id > (all[at - 1] ?? 0) && this.pieces.has(id));
    assert(isWhole, 'Part of a draft was undone by a rollback');
    return this.stored.splice(0);
  }

  private endPiece(): void {
    if (this.rest.count > 0) this.keep(this.rest.take());
  }

  private keep(piece: Piece): void {
    this.waiting.push(piece);
    if (this.mayStore()) this.storeWaiting();
  }

  private storeWaiting(): void {
    for (const piece of this.waiting.splice(0)) this.stored.push(this.pieces.add(piece));
  }
}
