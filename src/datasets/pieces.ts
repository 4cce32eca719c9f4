import assert from 'node:assert';
import { Sequence } from '../sim/setting.js';
import type { Store } from '../sim/store.js';
import { Piece, PIECE_BYTES, Records } from './records.js';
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
  /** Those that follow the stored pieces. */
  private readonly rest: Buffer[] = [];
  private restBytes = 0;

  /** Records wait in memory while `mayStore` says that a savepoint is open, which might undo what is stored. */
  constructor(
    private readonly pieces: Pieces,
    private readonly mayStore: () => boolean,
  ) {}

  /** Nobody may change the record afterwards. */
  add(record: Buffer): void {
    this.amount.records++;
    this.amount.bytes += record.length;
    this.rest.push(record);
    // An empty record takes room too.
    this.restBytes += record.length || 1;
    if (this.restBytes >= PIECE_BYTES && this.mayStore()) this.storeRest();
  }

  /** A piece of a fair size is stored as it is. */
  addPiece(piece: Piece): void {
    const { length } = piece.data;
    if (length < PIECE_BYTES / 4 || length > 2 * PIECE_BYTES || !this.mayStore())
      return piece.records().forEach((each) => this.add(each));
    this.storeRest();
    this.stored.push(this.pieces.add(piece));
    this.amount = sumOf(this.amount, piece.amount);
  }

  addAll(records: Iterable<Buffer>): this {
    if (records instanceof Records) for (const piece of records.pieces()) this.addPiece(piece);
    else for (const record of records) this.add(record);
    return this;
  }

  /** Hands over what it has, and is then empty. */
  take(): { amount: Amount; stored: number[]; rest: Buffer[] } {
    const isWhole = this.stored.every((id, at, all) => id > (all[at - 1] ?? 0) && this.pieces.has(id));
    assert(isWhole, 'Part of a draft was undone by a rollback');
    return { amount: this.amount, stored: this.stored.splice(0), rest: this.rest.splice(0) };
  }

  /** Deletes whatever has not been taken. */
  discard(): void {
    this.pieces.delete(this.take().stored);
  }

  private storeRest(): void {
    if (this.rest.length > 0) this.stored.push(this.pieces.add(Piece.of(this.rest.splice(0))));
    this.restBytes = 0;
  }
}
