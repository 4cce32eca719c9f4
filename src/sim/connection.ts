/** Connections to a store's file: the one that owns it, and those that only read. */
import Database from 'better-sqlite3';
import { onFile } from '../base/host-files.js';
import { makePrivateFile } from '../base/private-files.js';
import { migrate, type Schema } from './migrations.js';
import { atOpening } from './store-errors.js';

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

/** Opens or creates the file, and brings its tables up to date. */
export function connect(source: Source, schemas: readonly Schema[], isShared: boolean): Database.Database {
  if (typeof source === 'string' && source !== ':memory:') onFile(source, () => makePrivateFile(source));
  return opened(source, { timeout: isShared ? PATIENCE_MS : 0 }, (database) => {
    // On macOS an ordinary fsync leaves a commit in the drive's cache. Elsewhere this does nothing.
    database.pragma('fullfsync = ON');
    database.pragma(`page_size = ${PAGE_BYTES}`);
    if (!isShared) own(database);
    if (typeof source === 'string') refuseDamage(database);
    migrate(database, schemas);
    if (database.pragma('journal_mode', { simple: true }) === 'delete') {
      database.pragma('locking_mode = NORMAL');
      database.pragma('journal_mode = WAL');
      if (!isShared) own(database);
    }
    database.pragma('synchronous = FULL');
    database.pragma(`wal_autocheckpoint = ${USUAL_LOG_BYTES / PAGE_BYTES}`);
    database.pragma(`journal_size_limit = ${LOG_BYTES}`);
    database.pragma(`max_page_count = ${LARGEST_BYTES / PAGE_BYTES}`);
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
