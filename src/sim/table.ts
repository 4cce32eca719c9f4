import assert from 'node:assert';
import { TableQueries, type Holder } from './holder.js';
import type { Parameter, Queries } from './queries.js';
import { parseStored } from './store-errors.js';
import type { Store } from './store.js';
import { TableIndex } from './table-index.js';

const USUAL_MOST_HELD = 2000;
/** Within a transaction, for frozen rows. */
const MOST_HELD_AT_ONCE = 10_000;

export interface TableDefinition<Row, Column extends string> {
  name: string;
  /** The column of the primary key. */
  key: string;
  /** The column that holds the row as JSON. Without one, a row's fields are its columns. */
  document?: string;
  /** The other columns, and how each is filled. */
  columns?: Record<Column, (row: Row) => Parameter>;
  /** The columns that `where` can search. */
  indexes?: NoInfer<Column>[];
  /** Rows are not frozen. Whoever changes one puts it before the transaction ends, and a commit asserts that. */
  changesInPlace?: boolean;
  /** When a transaction or savepoint ends, memory keeps no more rows and index values than this. */
  mostHeld?: number;
  /** For a small table of flat rows. All are read at the first use, so SQLite is never asked for one that is not there. */
  isHeldWhole?: boolean;
}

/** What memory holds of one key. */
interface Slot<Key, Row> {
  readonly key: Key;
  /** Undefined if there is no such row. */
  row: Row | undefined;
  /** False only if SQLite is known not to have the key. */
  mayBeStored: boolean;
  isDirty: boolean;
  /** For a row that changes in place, what SQLite has. */
  json: string | undefined;
  /** The value under which each index has it, if it has been put. */
  indexed: Parameter[] | undefined;
}

/**
 * The rows of one SQL table, by key. Every read sees every change, which is written by the commit and dropped by a rollback.
 *
 * The table owns its rows, and gives every caller the same object for a key. A row is frozen, so a caller puts a changed
 * copy, unless the table `changesInPlace`. Such a row is shared until its transaction ends, and is a mere copy from then on.
 */
export class Table<Key extends string | number, Row, Column extends string = never> implements Holder {
  /** For what needs real SQL. No statement may reach the table in any other way. */
  readonly sql: Queries;
  private readonly slots = new Map<Key, Slot<Key, Row>>();
  private unwrittenRows: Slot<Key, Row>[] = [];
  private unwrittenDeletions: Slot<Key, Row>[] = [];
  private lowestUnwrittenRow: Key | undefined;
  private holdsEveryRow = false;
  private lastChangedAt = 0;
  private readonly indexes: TableIndex<Key, Row>[];
  private readonly changesInPlace: boolean;
  private readonly fillers: ((row: Row) => Parameter)[];
  private readonly statements: Record<'read' | 'insert' | 'update' | 'delete', string>;

  constructor(
    private readonly store: Store,
    private readonly definition: TableDefinition<Row, Column>,
  ) {
    const { name, key, document, columns = {} as Record<Column, (row: Row) => Parameter>, indexes = [] } = definition;
    const others = Object.keys(columns).concat(document ?? []);
    assert(document || !definition.changesInPlace, `${name} needs a document to change in place`);
    this.changesInPlace = definition.changesInPlace ?? false;
    this.fillers = Object.values(columns);
    this.indexes = indexes.map((column) => {
      const sql = `SELECT ${key} FROM ${name} WHERE ${column} = ?`;
      const storedKeys = (value: Parameter): Key[] => store.column<Key>(sql, value);
      return new TableIndex(column, columns[column], definition.isHeldWhole ? undefined : storedKeys);
    });
    this.statements = {
      read: `SELECT ${document ?? '*'} FROM ${name} WHERE ${key} = ?`,
      // OR FAIL spares SQLite a journal for each statement. A failure undoes the whole transaction anyway.
      insert: `INSERT OR FAIL INTO ${name} (${[...others, key].join()}) VALUES (?${', ?'.repeat(others.length)})`,
      update: `UPDATE OR FAIL ${name} SET ${others.map((column) => `${column} = ?`).join() || `${key} = ${key}`} WHERE ${key} = ?`,
      delete: `DELETE FROM ${name} WHERE ${key} = ?`,
    };
    this.sql = new TableQueries(store, (isWrite) => {
      this.write();
      if (isWrite) this.forget();
    });
    store.register(this);
  }

  get(key: Key): Row | undefined {
    if (this.givesCopies) return this.read(key).row;
    if (this.holdWhole()) return this.slots.get(key)?.row;
    return (this.slots.get(key) ?? this.hold(this.read(key))).row;
  }

  /** Of a table that is held whole, and whose new keys are its highest. In the order of their keys. */
  *all(): Generator<Row, undefined> {
    assert(this.holdWhole(), `${this.definition.name} is not held whole`);
    for (const { row } of this.slots.values()) if (row !== undefined) yield row;
  }

  /** The rows that have a value in an indexed column, in the order of their keys. */
  where(column: Column, value: string | number): Row[] {
    const index = this.indexes.find((each) => each.column === column);
    if (!index) assert.fail(`${this.definition.name} has no index on ${column}`);
    if (this.givesCopies) return this.select(`WHERE ${column} = ? ORDER BY ${this.definition.key}`, value);
    if (!this.holdWhole() && !this.store.inTransaction) this.limitMemory();
    const rows: Row[] = [];
    for (const key of index.candidates(value)) {
      const row = this.get(key);
      if (row !== undefined && index.valueIn(row) === value) rows.push(row);
    }
    return rows;
  }

  /** The rows whose keys are no higher than this, in their order. */
  upTo(highest: Key): Row[] {
    const { key } = this.definition;
    this.writeDeletions();
    if (this.lowestUnwrittenRow !== undefined && this.lowestUnwrittenRow <= highest) this.write();
    return this.selectStored(`WHERE ${key} <= ? ORDER BY ${key}`, [highest]);
  }

  /** The rows that SQL chooses. `clauses` is what follows the table's name. */
  select(clauses: string, ...parameters: Parameter[]): Row[] {
    this.write();
    return this.selectStored(clauses, parameters);
  }

  /** As `put`, for a key that has never been used. If the row is deleted before the commit, SQLite never hears of it. */
  add(key: Key, row: Row): void {
    this.holdWhole();
    const slot = this.slots.get(key) ?? this.hold(newSlot<Key, Row>(key, undefined, false));
    assert(slot.row === undefined, 'A key is added twice');
    this.put(key, row);
  }

  put(key: Key, row: Row): void {
    this.change(key, this.changesInPlace ? row : Object.freeze(withoutUndefined(row)));
  }

  delete(key: Key): void {
    this.change(key, undefined);
  }

  get hasUnwritten(): boolean {
    return this.unwrittenRows.length > 0 || this.unwrittenDeletions.length > 0;
  }

  /** A row that changes in place may do so at any time. */
  get changedAt(): number {
    return this.changesInPlace ? Infinity : this.lastChangedAt;
  }

  /** Deletions go first, since a new row may have taken over the value of a unique column. */
  write(): void {
    this.writeDeletions();
    for (const slot of this.unwrittenRows) if (slot.isDirty && slot.row !== undefined) this.writeRow(slot);
    this.unwrittenRows = [];
    this.lowestUnwrittenRow = undefined;
  }

  settle(isOutermost: boolean): void {
    if (!isOutermost || !this.changesInPlace) return this.limitMemory();
    this.assertChangesWerePut();
    this.write();
    this.forget();
  }

  abandoned(): void {
    if (this.changesInPlace) this.forget();
  }

  forget(): void {
    this.lastChangedAt = this.store.beginnings;
    if (this.slots.size > 0) this.slots.clear();
    this.unwrittenRows = [];
    this.unwrittenDeletions = [];
    this.lowestUnwrittenRow = undefined;
    this.holdsEveryRow = false;
    for (const index of this.indexes) index.forget();
  }

  private get givesCopies(): boolean {
    return this.changesInPlace && !this.store.inTransaction;
  }

  private assertChangesWerePut(): void {
    for (const { row, json, isDirty } of this.slots.values()) {
      if (isDirty || row === undefined) continue;
      const now = JSON.stringify(row);
      // A migration may have written the same value in other characters.
      if (now !== json && now !== JSON.stringify(parseStored(json!)))
        assert.fail(`A row of ${this.definition.name} was changed and not put`);
    }
  }

  /** Gives whether the table is one that is held whole. */
  private holdWhole(): boolean {
    const { name, key, document, isHeldWhole = false } = this.definition;
    if (this.holdsEveryRow || !isHeldWhole) return isHeldWhole;
    for (const stored of this.store.all<Record<string, unknown>>(`SELECT * FROM ${name} ORDER BY ${key}`)) {
      const row = document ? parseStored<Row>(stored[document] as string) : (stored as Row);
      this.setRow(this.hold(newSlot<Key, Row>(stored[key] as Key, undefined, true)), Object.freeze(row));
    }
    return (this.holdsEveryRow = true);
  }

  private limitMemory(): void {
    if (this.definition.isHeldWhole) return;
    let held = this.slots.size;
    for (const index of this.indexes) held += index.size;
    if (held <= (this.definition.mostHeld ?? USUAL_MOST_HELD)) return;
    this.write();
    this.forget();
  }

  private change(key: Key, row: Row | undefined): void {
    if (!this.store.inTransaction) return this.store.transaction(() => this.change(key, row));
    this.lastChangedAt = this.store.beginnings;
    const mayBeStored = !this.holdWhole();
    const slot = this.slots.get(key) ?? this.hold(newSlot<Key, Row>(key, undefined, mayBeStored));
    const wasListed = slot.isDirty && (slot.row === undefined) === (row === undefined);
    this.setRow(slot, row);
    slot.isDirty = true;
    if (wasListed) return;
    if (row !== undefined) {
      this.unwrittenRows.push(slot);
      if (this.lowestUnwrittenRow === undefined || key < this.lowestUnwrittenRow) this.lowestUnwrittenRow = key;
    } else if (slot.mayBeStored) this.unwrittenDeletions.push(slot);
    else this.slots.delete(key);
  }

  private setRow(slot: Slot<Key, Row>, row: Row | undefined): void {
    const { indexes } = this;
    for (let at = 0; at < indexes.length; at++) {
      const index = indexes[at]!;
      const value = index.valueIn(row);
      // A row that changes in place no longer says what its value was.
      const before = slot.indexed?.[at] ?? (this.changesInPlace ? null : index.valueIn(slot.row));
      if (value === before) continue;
      index.move(slot.key, before, value);
      (slot.indexed ??= [])[at] = value;
    }
    slot.row = row;
  }

  private hold(slot: Slot<Key, Row>): Slot<Key, Row> {
    const isCrowded = !this.changesInPlace && this.slots.size > MOST_HELD_AT_ONCE;
    if (isCrowded || !this.store.inTransaction) this.limitMemory();
    this.slots.set(slot.key, slot);
    return slot;
  }

  private read(key: Key): Slot<Key, Row> {
    const { store, statements, definition } = this;
    if (definition.changesInPlace) return parsedSlot(key, store.value(statements.read, key));
    const row = definition.document ? store.document<Row>(statements.read, key) : store.get<Row>(statements.read, key);
    return newSlot<Key, Row>(key, Object.freeze(row), row !== undefined);
  }

  /** Nobody can tell a frozen row from a copy of it, so a long list of them is not held. */
  private selectStored(clauses: string, parameters: Parameter[]): Row[] {
    const { store } = this;
    const { name, key, document, changesInPlace } = this.definition;
    if (!document) return store.all(`SELECT * FROM ${name} ${clauses}`, ...parameters);
    if (!changesInPlace || this.givesCopies)
      return store.documents(`SELECT ${document} FROM ${name} ${clauses}`, ...parameters);
    return store
      .all<{ key: Key; json: string }>(
        `SELECT ${key} AS key, ${document} AS json FROM ${name} ${clauses}`,
        ...parameters,
      )
      .map(({ key, json }) => (this.slots.get(key) ?? this.hold(parsedSlot(key, json))).row!);
  }

  private writeDeletions(): void {
    for (const slot of this.unwrittenDeletions.splice(0)) {
      if (!slot.isDirty || slot.row !== undefined) continue;
      this.store.run(this.statements.delete, slot.key);
      slot.isDirty = false;
      this.slots.delete(slot.key);
    }
  }

  private writeRow(slot: Slot<Key, Row>): void {
    const values = this.fillers.map((fill) => fill(slot.row!));
    if (this.definition.document) {
      const json = JSON.stringify(slot.row);
      values.push(json);
      if (this.changesInPlace) slot.json = json;
    }
    const isUpdated = slot.mayBeStored && this.store.run(this.statements.update, ...values, slot.key) > 0;
    if (!isUpdated) this.store.run(this.statements.insert, ...values, slot.key);
    slot.mayBeStored = true;
    slot.isDirty = false;
    // It is read back if it is needed again, so that it is the same as it would be in a process that had just started.
    if (!this.changesInPlace && !this.holdsEveryRow) this.slots.delete(slot.key);
  }
}

/** JSON drops such fields, and a row must have the same ones whether or not it has been written. */
function withoutUndefined<Row>(row: Row): Row {
  if (typeof row !== 'object' || Array.isArray(row)) return row;
  for (const name in row) {
    if (row[name] === undefined)
      return Object.fromEntries(Object.entries(row as object).filter(([, value]) => value !== undefined)) as Row;
  }
  return row;
}

function newSlot<Key, Row>(key: Key, row: Row | undefined, mayBeStored: boolean, json?: string): Slot<Key, Row> {
  return { key, row, mayBeStored, isDirty: false, json, indexed: undefined };
}

function parsedSlot<Key, Row>(key: Key, json: string | undefined): Slot<Key, Row> {
  return newSlot(key, json === undefined ? undefined : parseStored<Row>(json), json !== undefined, json);
}
