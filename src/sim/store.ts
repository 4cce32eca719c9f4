import type Database from 'better-sqlite3';
import { onFile } from '../base/host-files.js';
import {
  admitReaders,
  connect,
  connectToBorrow,
  connectToRead,
  nameOfSource,
  reconnect,
  sizeOf,
  takeSoleUse,
  type OpenOptions,
  type Source,
} from './connection.js';
import { replaceRows, syncLog, writeCopy } from './copies.js';
import type { Holder } from './holder.js';
import { renameOver } from './large-files.js';
import type { Loan } from './loan.js';
import type { Schema } from './migrations.js';
import { Queries, type Execution, type Parameter } from './queries.js';
import { inUse } from './store-errors.js';

const MOST_POSTPONED = 2000;

type Statement = Database.Statement<Parameter[]>;

/** A statement that changed something, as it was run. */
export type Write = [how: Execution, sql: string, parameters: Parameter[], isPlucked: boolean];

export interface WriteWatcher {
  wrote(write: Write): void;
  /** A transaction or a savepoint begins. What this gives is called if that is undone. */
  began(): () => void;
  /** The outermost transaction is about to commit, and may still be written to. */
  committing(): void;
}

/** The one SQLite file that holds a system. Unless it is shared, the process that opens it owns it until it closes it or dies. */
export class Store extends Queries {
  private readonly statements = new Map<string, Statement>();
  private readonly holders: Holder[] = [];
  /** Those of them that write. They are visited in every transaction, and are few. */
  private readonly writers: Holder[] = [];
  private readonly postponed: (() => void)[] = [];
  /** How many of those the open transaction has done. They are done again if it is undone. */
  private postponedDone = 0;
  private depth = 0;
  /** An inquiry is under way, and SQLite has not had to hear of it yet. */
  private isUnbegun = false;
  /** Counts the transactions and savepoints that have begun. */
  beginnings = 0;
  private isShared = false;
  private loan: Loan | undefined;
  writeWatcher: WriteWatcher | undefined;
  /** Called before each statement, and for each row of a list. By throwing, it stops the work. */
  readWatcher: (() => void) | undefined;
  /** Called before work touches anything that is not in the store, which no rollback undoes and no other thread has. */
  outsideWatcher: (() => void) | undefined;

  private constructor(
    private database: Database.Database,
    private readonly schemas: readonly Schema[],
    private readonly file: string,
  ) {
    super();
  }

  /** Opens or creates the file, and brings its tables up to date. `:memory:` makes a store without a file. */
  static open(source: Source, schemas: readonly Schema[], options: OpenOptions = {}): Store {
    return new Store(connect(source, schemas, options), schemas, nameOfSource(source));
  }

  /** Opens what another thread's store has shared, as it stands now. Nothing can be written to it. */
  static read(source: Source): Store {
    return new Store(connectToRead(source), [], nameOfSource(source));
  }

  /** Opens a file whose owner has shared it, and is about to lend it. */
  static borrow(file: string): Store {
    return new Store(connectToBorrow(file), [], file);
  }

  /** Gives what `read` needs. The store stays this process's own. */
  share(): Source {
    this.writePostponed();
    if (this.database.memory) return this.copy();
    try {
      if (!this.isShared) admitReaders(this.database);
      this.isShared = true;
    } catch (error) {
      throw inUse(this.file, error);
    }
    return this.database.name;
  }

  /** Lets another thread write, until it has committed or `isOver`, or until this thread needs to. */
  async lend(loan: Loan, isOver: () => boolean): Promise<void> {
    this.loan = loan;
    try {
      await loan.acceptWhenReady(isOver, () => this.forget());
    } finally {
      this.loan = undefined;
    }
  }

  /** Forces what the open transaction has written so far to the disk, so that its commit is quick. */
  syncLog(): void {
    this.flush();
    syncLog(this.database);
  }

  /** Moves what has been committed from the log into the file, as far as readers allow. */
  emptyLog(): void {
    this.database.pragma('wal_checkpoint(PASSIVE)');
  }

  get isOpen(): boolean {
    return this.database.open;
  }

  get isOnDisk(): boolean {
    return !this.database.memory;
  }

  /** How many transactions and savepoints are open. */
  get level(): number {
    return this.depth;
  }

  get inTransaction(): boolean {
    return this.depth > 0;
  }

  /** Commits the work, or undoes it if it throws. Inside another transaction it is a savepoint. */
  transaction<T>(work: () => T): T {
    return this.atomically(work, true);
  }

  /** A transaction for work that seldom writes. Unless it does, it costs nothing, and a throw leaves frozen rows in memory. */
  inquiry<T>(work: () => T): T {
    return this.atomically(work, true, !this.inTransaction);
  }

  /** Does the work to learn its result, then undoes it. */
  rehearse<T>(work: () => T): T {
    return this.atomically(work, false);
  }

  /** Writes all that is waiting. */
  flush(): void {
    for (const holder of this.writers) if (holder.hasUnwritten) holder.write?.();
  }

  /** Leaves a write that is not worth a commit to the next transaction. A crash may lose it, and the watcher is not told. */
  postpone(write: () => void): void {
    if (this.postponed.push(write) >= MOST_POSTPONED) this.writePostponed();
  }

  writePostponed(): void {
    if (this.postponedDone === this.postponed.length || this.depth > 1 || this.loan) return;
    if (!this.inTransaction) return this.transaction(() => undefined);
    const { writeWatcher } = this;
    const writes = this.postponed.slice(this.postponedDone);
    this.postponedDone = this.postponed.length;
    this.flush();
    this.writeWatcher = undefined;
    try {
      for (const write of writes) write();
      this.flush();
    } finally {
      this.writeWatcher = writeWatcher;
    }
  }

  /** Runs statements that were run on another copy of the store. */
  repeat(writes: readonly Write[]): void {
    this.transaction(() => writes.forEach((write) => this.execute(...write)));
    this.forget();
  }

  get bytes(): number {
    return sizeOf(this.database);
  }

  register(holder: Holder): void {
    this.holders.push(holder);
    if (holder.write) this.writers.push(holder);
  }

  /** Writes a copy of the store to a file that does not exist yet. */
  copyTo(file: string): void {
    this.flush();
    writeCopy(this.database, file);
  }

  /** A copy of the store, as the bytes of a file. */
  copy(): Buffer {
    this.flush();
    return this.database.serialize();
  }

  /** Opens a copy that was made earlier, perhaps by an earlier version. */
  openCopy(source: Source, options?: OpenOptions): Store {
    return Store.open(source, this.schemas, options);
  }

  /** Replaces every row with those of a copy, all at once. */
  replaceFrom(source: Source | Store): void {
    const copy = source instanceof Store ? source : this.openCopy(source);
    try {
      this.transaction(() => replaceRows(this.database, copy.database));
    } finally {
      if (copy !== source) copy.close();
      this.forget();
    }
  }

  /** As `replaceFrom`, at no cost however large the copy is, since its file takes the place of this one's. The copy is of no further use. */
  adopt(copy: Store): void {
    const file = copy.database.name;
    this.recall();
    if (!this.isOnDisk || !copy.isOnDisk || !takeSoleUse(this.database)) return this.replaceFrom(copy);
    this.isShared = false;
    copy.close();
    const use = (database: Database.Database): void => {
      this.database = database;
      this.statements.clear();
      this.forget();
    };
    reconnect(this.database, this.schemas, () => onFile(this.file, () => renameOver(file, this.file)), use);
    this.postponed.length = 0;
  }

  close(): void {
    this.recall();
    try {
      if (this.database.open) this.writePostponed();
    } finally {
      this.database.close();
    }
  }

  execute(how: Execution, sql: string, parameters: Parameter[], isPlucked = false): unknown {
    const statement = this.prepared(sql, isPlucked);
    const isWrite = !statement.readonly;
    if (isWrite && !this.inTransaction) return this.transaction(() => this.execute(how, sql, parameters, isPlucked));
    this.readWatcher?.();
    if (this.readWatcher && !isWrite && how === 'all') return this.watchedRows(statement, parameters);
    if (isWrite && this.isUnbegun) this.begin();
    try {
      const result = statement[how](...parameters);
      if (isWrite) this.writeWatcher?.wrote([how, sql, parameters, isPlucked]);
      return result;
    } catch (error) {
      throw inUse(this.file, error);
    }
  }

  private prepared(sql: string, isPlucked = false): Statement {
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = this.database.prepare<Parameter[]>(sql);
      if (isPlucked) statement.pluck();
      this.statements.set(sql, statement);
    }
    return statement;
  }

  private watchedRows(statement: Statement, parameters: Parameter[]): unknown[] {
    return Array.from(statement.iterate(...parameters), (row) => {
      this.readWatcher?.();
      return row;
    });
  }

  private atomically<T>(work: () => T, keep: boolean, isLazy = false): T {
    if (this.inTransaction) this.writePostponed();
    this.flush();
    if (this.isUnbegun) this.begin();
    if (isLazy) this.isUnbegun = true;
    else this.begin();
    const undone = this.writeWatcher?.began();
    const begunAt = ++this.beginnings;
    this.depth++;
    let kept = false;
    try {
      if (!isLazy) this.writePostponed();
      const result = work();
      if (keep) this.settle();
      if (keep && this.depth === 1) this.writeWatcher?.committing();
      if (keep && !this.isUnbegun) this.prepared('RELEASE work').run();
      kept = keep;
      return result;
    } catch (error) {
      throw inUse(this.file, error);
    } finally {
      this.depth--;
      if (this.depth === 0) this.endPostponed(kept);
      if (!kept) undone?.();
      if (!kept) this.rollBack(begunAt);
      this.isUnbegun = false;
    }
  }

  private endPostponed(isCommitted: boolean): void {
    if (isCommitted && this.postponedDone > 0) this.postponed.splice(0, this.postponedDone);
    this.postponedDone = 0;
  }

  private settle(): void {
    for (const holder of this.writers) holder.settle?.(this.depth === 1);
    this.flush();
  }

  private forget(): void {
    for (const holder of this.holders) holder.forget();
  }

  private recall(): void {
    this.loan?.recall();
    this.loan = undefined;
  }

  private begin(): void {
    this.recall();
    this.prepared('SAVEPOINT work').run();
    this.isUnbegun = false;
  }

  private rollBack(begunAt: number): void {
    if (this.isUnbegun && !this.writers.some((holder) => holder.hasUnwritten))
      return this.writers.forEach((holder) => holder.abandoned?.());
    for (const holder of this.holders) if ((holder.changedAt ?? begunAt) >= begunAt) holder.forget();
    // After some faults, such as a full disk, SQLite has already rolled back.
    if (this.database.inTransaction && !this.isUnbegun)
      this.database.exec(this.depth === 0 && !this.database.readonly ? 'ROLLBACK' : 'ROLLBACK TO work; RELEASE work');
  }
}
