import { writeFileSync } from 'node:fs';
import type Database from 'better-sqlite3';
import { admitReaders, connect, connectToRead, nameOfSource, type Source } from './connection.js';
import type { Schema } from './migrations.js';
import { inUse } from './store-errors.js';
import { WriteBehind } from './write-behind.js';

export type Parameter = string | number | Buffer | null;

/** A statement that changed something, as it was run. */
export type Write = [sql: string, parameters: Parameter[], isPlucked: boolean];

type Deferred = Pick<WriteBehind<never, never>, 'table' | 'isEmpty' | 'flush' | 'drop'>;

interface Droppable {
  readonly drop: () => void;
  readonly table: string | undefined;
}

interface Prepared {
  readonly statement: Database.Statement<Parameter[]>;
  readonly isWrite: boolean;
  /** What must be written before it runs. */
  readonly awaits: readonly Deferred[];
  /** The caches that it puts out of date. */
  readonly spoils: readonly Droppable[];
}

/** Copying through memory is several times as fast as copying row by row. */
const LARGEST_COPIED_WHOLE = 128 * 2 ** 20;

export class Overrun extends Error {}

/** The one SQLite file that holds a system. Unless it is shared, the process that opens it owns it until it closes it or dies. */
export class Store {
  private readonly statements = new Map<string, Prepared>();
  private readonly deferred: Deferred[] = [];
  private readonly caches: Droppable[] = [];
  private depth = 0;
  /** An inquiry is under way, and SQLite has not had to hear of it yet. */
  private isUnbegun = false;
  /** Told of all that a transaction wrote, just before it commits. What it writes in turn is not recorded. */
  recorder: ((writes: Write[]) => void) | undefined;
  private writes: Write[] | undefined;
  private isUnrecorded = false;
  private isOver: (() => boolean) | undefined;

  private constructor(
    private readonly database: Database.Database,
    private readonly schemas: readonly Schema[],
    private readonly file: string,
  ) {}

  /** Opens or creates the file, and brings its tables up to date. `:memory:` makes a store without a file. */
  static open(source: Source, schemas: readonly Schema[], { isShared = false } = {}): Store {
    return new Store(connect(source, schemas, isShared), schemas, nameOfSource(source));
  }

  /** Opens what another thread's store has shared, as it stands now. Nothing can be written to it. */
  static read(source: Source): Store {
    return new Store(connectToRead(source), [], nameOfSource(source));
  }

  /** Gives what `read` needs. The store stays this process's own. */
  share(): Source {
    if (this.database.memory) return this.copy();
    try {
      admitReaders(this.database);
    } catch (error) {
      throw inUse(this.file, error);
    }
    return this.database.name;
  }

  /** Does the work, unless `isOver` comes true: then its next statement throws an Overrun. */
  within<T>(isOver: () => boolean, work: () => T): T {
    this.isOver = isOver;
    try {
      return work();
    } finally {
      this.isOver = undefined;
    }
  }

  /** For work that goes on for long between statements. */
  checkOverrun(): void {
    if (this.isOver?.()) throw new Overrun();
  }

  get<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.execute('get', sql, parameters) as Row | undefined;
  }

  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.execute('all', sql, parameters) as Row[];
  }

  /** The first column of the first row. */
  value<T>(sql: string, ...parameters: Parameter[]): T | undefined {
    return (this.execute('get', sql, parameters, true) ?? undefined) as T | undefined;
  }

  /** The first column of every row. */
  column<T>(sql: string, ...parameters: Parameter[]): T[] {
    return this.execute('all', sql, parameters, true) as T[];
  }

  /** The first column of the first row, which holds JSON. */
  document<T>(sql: string, ...parameters: Parameter[]): T | undefined {
    const json = this.value<string>(sql, ...parameters);
    return json === undefined ? undefined : (JSON.parse(json) as T);
  }

  documents<T>(sql: string, ...parameters: Parameter[]): T[] {
    return this.column<string>(sql, ...parameters).map((json) => JSON.parse(json) as T);
  }

  /** Gives the number of rows changed. */
  run(sql: string, ...parameters: Parameter[]): number {
    return (this.execute('run', sql, parameters) as Database.RunResult).changes;
  }

  /** Gives the new row's id. */
  insert(sql: string, ...parameters: Parameter[]): number {
    return Number((this.execute('run', sql, parameters) as Database.RunResult).lastInsertRowid);
  }

  get inTransaction(): boolean {
    return this.depth > 0;
  }

  /** Commits the work, or undoes it if it throws. Inside another transaction it is a savepoint. */
  transaction<T>(work: () => T): T {
    return this.atomically(work, true);
  }

  /** A transaction for work that seldom writes. Unless it does, it costs nothing, and a throw leaves the caches full. */
  inquiry<T>(work: () => T): T {
    return this.atomically(work, true, !this.inTransaction);
  }

  /** Does the work to learn its result, then undoes it. */
  rehearse<T>(work: () => T): T {
    return this.atomically(work, false);
  }

  /** A transaction of which the recorder is not told. */
  unrecorded<T>(work: () => T): T {
    this.flush();
    const before = this.isUnrecorded;
    this.isUnrecorded = true;
    try {
      return this.transaction(work);
    } finally {
      this.isUnrecorded = before;
    }
  }

  /** Runs recorded statements again. */
  repeat(writes: readonly Write[]): void {
    this.flush();
    for (const [sql, parameters, isPlucked] of writes) {
      const { statement } = this.prepared(sql, isPlucked);
      statement[statement.reader ? 'all' : 'run'](...parameters);
    }
    this.dropCaches();
  }

  get bytes(): number {
    return this.value<number>('SELECT page_count * page_size FROM pragma_page_count, pragma_page_size')!;
  }

  /** Registers a way to drop a cache, for when the rows under it go back, and for when the table is written to. */
  onRollback(drop: () => void, table?: string): void {
    this.caches.push({ drop, table });
    if (table) this.statements.clear();
  }

  writeBehind<Key, Value>(table: string, write: (value: Value, key: Key) => void): WriteBehind<Key, Value> {
    const writes = new WriteBehind(table, write, () => this.inTransaction);
    this.deferred.push(writes);
    this.statements.clear();
    return writes;
  }

  /** Writes a copy of the store to a file that does not exist yet. */
  copyTo(file: string): void {
    try {
      if (this.bytes <= LARGEST_COPIED_WHOLE) return writeFileSync(file, this.copy(), { flush: true });
      // A reader must give up its fixed view for this.
      if (this.database.readonly && this.database.inTransaction) this.database.exec('COMMIT');
      this.database.prepare('VACUUM INTO ?').run(file);
    } catch (error) {
      throw inUse(file, error);
    }
  }

  /** A copy of the store, as the bytes of a file. */
  copy(): Buffer {
    this.flush();
    return this.database.serialize();
  }

  /** Replaces every row with those of a copy, all at once. */
  replaceFrom(source: Source): void {
    const copy = Store.open(source, this.schemas);
    try {
      this.unrecorded(() => {
        for (const table of this.column<string>(`SELECT name FROM sqlite_schema WHERE type = 'table'`)) {
          const rows = copy.database.prepare<[], Parameter[]>(`SELECT * FROM "${table}"`).raw();
          const insert = this.database.prepare(
            `INSERT INTO "${table}" VALUES (${rows
              .columns()
              .map(() => '?')
              .join()})`,
          );
          this.database.exec(`DELETE FROM "${table}"`);
          for (const row of rows.iterate()) insert.run(row);
        }
      });
    } finally {
      copy.close();
      this.dropCaches();
    }
  }

  close(): void {
    this.database.close();
  }

  private execute(how: 'get' | 'all' | 'run', sql: string, parameters: Parameter[], isPlucked = false): unknown {
    const { statement, isWrite, awaits, spoils } = this.prepared(sql, isPlucked);
    for (const writes of awaits) writes.flush();
    for (const { drop } of spoils) drop();
    if (this.isOver && !isWrite && how === 'all') return this.rowsWithin(statement, parameters);
    this.checkOverrun();
    if (isWrite && this.isUnbegun) this.begin();
    if (isWrite && this.recorder && !this.isUnrecorded) {
      if (this.depth === 0) return this.transaction(() => this.execute(how, sql, parameters, isPlucked));
      const result = statement[how](...parameters);
      (this.writes ??= []).push([sql, parameters, isPlucked]);
      return result;
    }
    try {
      return statement[how](...parameters);
    } catch (error) {
      throw inUse(this.file, error);
    }
  }

  private rowsWithin(statement: Prepared['statement'], parameters: Parameter[]): unknown[] {
    this.checkOverrun();
    return Array.from(statement.iterate(...parameters), (row) => (this.checkOverrun(), row));
  }

  private atomically<T>(work: () => T, keep: boolean, isLazy = false): T {
    this.flush();
    if (this.isUnbegun) this.begin();
    if (isLazy) this.isUnbegun = true;
    else this.begin();
    const written = this.writes?.length ?? 0;
    this.depth++;
    let kept = false;
    try {
      const result = work();
      if (keep) this.flush();
      const { writes } = this;
      if (keep && this.depth === 1 && writes?.length) this.unrecorded(() => this.recorder?.(writes));
      if (keep && !this.isUnbegun) this.prepared('RELEASE work').statement.run();
      kept = keep;
      return result;
    } catch (error) {
      throw inUse(this.file, error);
    } finally {
      if (--this.depth === 0) this.writes = undefined;
      if (!kept) this.writes?.splice(written);
      if (!kept) this.rollBack();
      this.isUnbegun = false;
    }
  }

  private begin(): void {
    this.prepared('SAVEPOINT work').statement.run();
    this.isUnbegun = false;
  }

  private flush(): void {
    for (const writes of this.deferred) writes.flush();
  }

  private rollBack(): void {
    if (this.isUnbegun && this.deferred.every(({ isEmpty }) => isEmpty)) return;
    for (const writes of this.deferred) writes.drop();
    // After some faults, such as a full disk, SQLite has already rolled back.
    if (this.database.inTransaction && !this.isUnbegun)
      this.database.exec(this.depth === 0 && !this.database.readonly ? 'ROLLBACK' : 'ROLLBACK TO work; RELEASE work');
    this.dropCaches();
  }

  private dropCaches(): void {
    for (const { drop } of this.caches) drop();
  }

  /** A given text must always be run for whole rows, or always for its first column. */
  private prepared(sql: string, firstColumn = false): Prepared {
    let prepared = this.statements.get(sql);
    if (!prepared) {
      const statement = this.database.prepare<Parameter[]>(sql);
      if (firstColumn) statement.pluck();
      const words = sql.split(/\W+/);
      const isNamed = ({ table }: Droppable | Deferred): boolean => table !== undefined && words.includes(table);
      const [isWrite, awaits] = [!statement.readonly, this.deferred.filter(isNamed)];
      prepared = { statement, isWrite, awaits, spoils: isWrite ? this.caches.filter(isNamed) : [] };
      this.statements.set(sql, prepared);
    }
    return prepared;
  }
}
