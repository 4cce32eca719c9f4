/** Connections to a store's file: the one that owns it, and those that only read. */
import { existsSync } from 'node:fs';
import Database from 'better-sqlite3';
import { errorFrom, orUndefined } from '../base/attempts.js';
import { onFile } from '../base/host-files.js';
import { makePrivateFile } from '../base/private-files.js';
import { migrate, type Schema } from './migrations.js';
import { atOpening, StorageError, StoreInUseError } from './store-errors.js';

/** A file's name, `:memory:`, or the bytes of a file. */
export type Source = string | Buffer;

/** Whatever its jobs do, a system stops growing here. A large shop's, with all that it retains, is a tenth of this. */
const LARGEST_BYTES = 32 * 2 ** 30;
/** A job's rows are of one or two kilobytes, which fill smaller pages badly. */
const PAGE_BYTES = 16_384;
/** Only a store that is as large takes as much. A larger cache fills with logs that nobody reads, and is slower. */
const CACHE_BYTES = 20 * 2 ** 20;
const USUAL_LOG_BYTES = 4 * 2 ** 20;
/** The write-ahead log grows while a reader is at work, and is cut back to this afterwards. */
const LOG_BYTES = 64 * 2 ** 20;
const PATIENCE_MS = 2000;

export const nameOfSource = (source: Source): string => (typeof source === 'string' ? source : 'a copy in memory');

export interface OpenOptions {
  /** Other processes may have it open too. */
  isShared?: boolean;
  /** It is known not to be damaged. */
  isChecked?: boolean;
}

/** Opens or creates the file, and brings its tables up to date. */
export function connect(source: Source, schemas: readonly Schema[], options: OpenOptions): Database.Database {
  const isFile = typeof source === 'string' && source !== ':memory:';
  if (isFile) onFile(source, () => makePrivateFile(source));
  // While the owner puts another file in its place, it holds the guard and not the file.
  const guard = isFile && existsSync(guardOf(source)) ? holdGuard(source, 0) : undefined;
  try {
    return opened(source, { timeout: options.isShared ? PATIENCE_MS : 0 }, (database) =>
      prepare(database, schemas, { ...options, isChecked: options.isChecked || !isFile }),
    );
  } finally {
    guard?.close();
  }
}

/** Whether no other connection has the file open. If so, none can open it from now on. */
export function takeSoleUse(database: Database.Database): boolean {
  database.pragma('busy_timeout = 0');
  const isAlone = errorFrom(Database.SqliteError, () => own(database)) === undefined;
  if (!isAlone) database.exec(`PRAGMA locking_mode = NORMAL; PRAGMA busy_timeout = ${PATIENCE_MS}`);
  return isAlone;
}

/** Closes a database of which it has sole use, calls `replace`, and gives `use` the file of that name, whatever happens. */
export function reconnect(
  database: Database.Database,
  schemas: readonly Schema[],
  replace: () => void,
  use: (database: Database.Database) => void,
): void {
  const file = database.name;
  const guard = holdGuard(file, PATIENCE_MS);
  const open = (isShared: boolean): Database.Database =>
    opened(file, { timeout: PATIENCE_MS }, (next) => prepare(next, schemas, { isShared, isChecked: true }));
  try {
    database.close();
    // The last connection to close removes the log, which must never meet another file.
    if (existsSync(`${file}-wal`))
      throw new StorageError(`${file} cannot be replaced, since its log cannot be emptied`);
    replace();
  } finally {
    try {
      // A program that is not ours may have opened the file meanwhile.
      use(orUndefined(StoreInUseError, () => open(false)) ?? open(true));
    } finally {
      guard.close();
    }
  }
}

const guardOf = (file: string): string => `${file}-guard`;

function holdGuard(file: string, timeout: number): Database.Database {
  makePrivateFile(guardOf(file));
  const guard = new Database(guardOf(file), { timeout });
  try {
    return guard.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    guard.close();
    throw atOpening(file, error);
  }
}

function prepare(database: Database.Database, schemas: readonly Schema[], { isShared, isChecked }: OpenOptions): void {
  // On macOS an ordinary fsync leaves a commit in the drive's cache. Elsewhere this does nothing.
  database.pragma('fullfsync = ON');
  database.pragma(`page_size = ${PAGE_BYTES}`);
  if (!isShared) own(database);
  if (!isChecked) refuseDamage(database);
  migrate(database, schemas);
  if (database.pragma('journal_mode', { simple: true }) === 'delete') {
    database.pragma('locking_mode = NORMAL');
    database.pragma('journal_mode = WAL');
    if (!isShared) own(database);
  }
  setWriting(database, USUAL_LOG_BYTES);
}

function setWriting(database: Database.Database, usualLogBytes: number): void {
  database.pragma('synchronous = FULL');
  database.pragma(`wal_autocheckpoint = ${usualLogBytes / PAGE_BYTES}`);
  database.pragma(`journal_size_limit = ${LOG_BYTES}`);
  database.pragma(`max_page_count = ${LARGEST_BYTES / PAGE_BYTES}`);
}

/** For a thread to which the owner has lent the file. Its commit leaves the log to be emptied afterwards. */
export function connectToBorrow(file: string): Database.Database {
  return opened(file, { timeout: PATIENCE_MS }, (database) => {
    database.pragma('fullfsync = ON');
    setWriting(database, 0);
  });
}

export function sizeOf(database: Database.Database): number {
  const number = (name: string): number => database.pragma(name, { simple: true }) as number;
  return number('page_count') * number('page_size');
}

/** It reads the whole file, at about a second for each gigabyte. */
function refuseDamage(database: Database.Database): void {
  if (database.pragma('quick_check(1)', { simple: true }) !== 'ok')
    throw new Database.SqliteError('malformed', 'SQLITE_CORRUPT');
}

/** It reads first, since a log that is first used under an exclusive lock can never be shared with readers. */
function own(database: Database.Database): void {
  database.exec('SELECT 1 FROM sqlite_schema; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT');
}

/** The owner keeps a shared lock, so nobody else can take the exclusive one with which owning starts. */
export function admitReaders(database: Database.Database): void {
  database.pragma(`busy_timeout = ${PATIENCE_MS}`);
  database.pragma('locking_mode = NORMAL');
  database.exec('BEGIN IMMEDIATE; COMMIT');
}

/** It sees the store as it is now, whatever its owner does next. */
export function connectToRead(source: Source): Database.Database {
  return opened(source, { readonly: true, timeout: PATIENCE_MS }, (database) =>
    database.exec('BEGIN; SELECT 1 FROM sqlite_schema'),
  );
}

function opened(
  source: Source,
  options: Database.Options,
  setUp: (database: Database.Database) => void,
): Database.Database {
  let database: Database.Database | undefined;
  try {
    database = new Database(source, options);
    database.pragma('temp_store = MEMORY');
    setUp(database);
    database.pragma(`cache_size = -${CACHE_BYTES / 1024}`);
    return database;
  } catch (error) {
    database?.close();
    throw atOpening(nameOfSource(source), error);
  }
}
