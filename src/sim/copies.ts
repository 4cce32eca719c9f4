/** Whole copies of a database: to a file, from a file, and into another database. */
import { closeSync, fdatasyncSync, openSync, writeFileSync } from 'node:fs';
import type Database from 'better-sqlite3';
import { makePrivateFile, PRIVATE_FILE } from '../base/private-files.js';
import { connectToRead, sizeOf, type Source } from './connection.js';
import { LARGE_BYTES } from './large-files.js';
import type { Parameter } from './queries.js';
import { inUse } from './store-errors.js';

/** In the middle of a transaction, SQLite can copy only through memory. */
const LARGEST_COPIED_MIDWAY = 128 * 2 ** 20;
/** About as much as a batch of events writes. */
const PAGES_A_TURN = 128;

/** For whoever cannot wait for `backUp`, since SQLite's backup is only asynchronous here. The file must not exist yet. */
export function writeCopy(database: Database.Database, file: string): void {
  try {
    makePrivateFile(file);
    const isMidway = database.inTransaction && !database.readonly;
    if (sizeOf(database) <= (isMidway ? LARGEST_COPIED_MIDWAY : LARGE_BYTES))
      return writeFileSync(file, database.serialize(), { flush: true });
    // A reader must give up its fixed view for this.
    if (database.readonly && database.inTransaction) database.exec('COMMIT');
    database.prepare('VACUUM INTO ?').run(file);
  } catch (error) {
    throw inUse(file, error);
  }
}

/** Copies a shared store as it is at the call, a little in each turn of the event loop. The signal lets go of it at once. */
export async function backUp(source: Source, file: string, signal: AbortSignal): Promise<void> {
  const reader = connectToRead(source);
  const stop = (): void => void reader.close();
  signal.addEventListener('abort', stop);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'wx', PRIVATE_FILE);
    // Were it all forced to the disk at the end, every commit would have to queue behind it.
    await reader.backup(file, { progress: () => (fdatasyncSync(descriptor!), PAGES_A_TURN) });
  } catch (error) {
    signal.throwIfAborted();
    throw inUse(file, error);
  } finally {
    signal.removeEventListener('abort', stop);
    reader.close();
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** SQLite holds no lock on the log, so closing it here gives none up. */
export function syncLog(database: Database.Database): void {
  const descriptor = openSync(`${database.name}-wal`, 'r+');
  try {
    fdatasyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The two have the same tables. */
export function replaceRows(database: Database.Database, from: Database.Database): void {
  const tables = database.prepare<[], string>(`SELECT name FROM sqlite_schema WHERE type = 'table'`).pluck().all();
  for (const table of tables) {
    const rows = from.prepare<[], Parameter[]>(`SELECT * FROM "${table}"`).raw();
    const places = rows.columns().map(() => '?');
    const insert = database.prepare(`INSERT INTO "${table}" VALUES (${places.join()})`);
    database.exec(`DELETE FROM "${table}"`);
    for (const row of rows.iterate()) insert.run(row);
  }
}
