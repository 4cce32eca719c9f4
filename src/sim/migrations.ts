import type Database from 'better-sqlite3';
import { InputError } from '../base/input-error.js';

/** The tables of one part of the system. Once released, a migration is never edited: a change is a new one. */
export interface Schema {
  readonly owner: string;
  /** Each is SQL, or a function for what SQL cannot do. A function uses no other code of ours, which may change. */
  readonly migrations: readonly (string | ((database: Database.Database) => void))[];
}

/** "CA7S", in the file's header. */
const APPLICATION_ID = 0x43413753;

/** Runs the migrations that the file lacks, all or none. A foreign or newer file is refused untouched. */
export function migrate(database: Database.Database, schemas: readonly Schema[]): void {
  const work = database.transaction(() => {
    claim(database);
    const rows = database.prepare<[], [string, number]>('SELECT owner, version FROM schema_versions').raw().all();
    const versions = new Map(rows);
    for (const [owner, version] of versions) {
      const known = schemas.find((schema) => schema.owner === owner)?.migrations.length ?? 0;
      if (version > known) throw new InputError('it was written by a newer version of ca7sim');
    }
    for (const { owner, migrations } of schemas) {
      const pending = migrations.slice(versions.get(owner) ?? 0);
      if (pending.length === 0) continue;
      pending.forEach((step) => (typeof step === 'string' ? database.exec(step) : step(database)));
      database.prepare('INSERT OR REPLACE INTO schema_versions VALUES (?, ?)').run(owner, migrations.length);
    }
  });
  work.exclusive();
}

function claim(database: Database.Database): void {
  if (database.pragma('application_id', { simple: true }) === APPLICATION_ID) return;
  if (database.prepare('SELECT 1 FROM sqlite_schema').get()) throw new InputError('it is not a ca7sim system');
  database.pragma(`application_id = ${APPLICATION_ID}`);
  database.exec('CREATE TABLE schema_versions (owner TEXT PRIMARY KEY, version INTEGER NOT NULL) STRICT');
}
