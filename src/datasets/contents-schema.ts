import type Database from 'better-sqlite3';
import type { Schema } from '../sim/migrations.js';

export const contentsSchema: Schema = {
  owner: 'contents',
  migrations: [
    `CREATE TABLE contents (
       dataset INTEGER NOT NULL, member TEXT NOT NULL, records INTEGER NOT NULL, bytes INTEGER NOT NULL,
       data BLOB NOT NULL, PRIMARY KEY (dataset, member)
     ) STRICT`,
    `CREATE TABLE members (
       key TEXT PRIMARY KEY, records INTEGER NOT NULL, bytes INTEGER NOT NULL, pieces TEXT NOT NULL,
       tailWidth INTEGER NOT NULL, tailCount INTEGER NOT NULL, tail BLOB NOT NULL
     ) STRICT;
     CREATE TABLE pieces (id INTEGER PRIMARY KEY, width INTEGER NOT NULL, count INTEGER NOT NULL, data BLOB NOT NULL) STRICT;
     INSERT INTO members SELECT dataset || '/' || member, records, bytes, '[]', 0, records, data FROM contents WHERE length(data) <= 4096;
     DELETE FROM contents WHERE length(data) <= 4096`,
    cutIntoPieces,
    `INSERT INTO settings SELECT 'contents.lastPiece', count(*) FROM pieces;
     DROP TABLE contents`,
  ],
};

/** In the old form each record stands behind its length, as in a piece of no fixed width. */
function cutIntoPieces(database: Database.Database): void {
  const read = database.prepare<[number], Buffer>('SELECT data FROM contents WHERE rowid = ?').pluck();
  const addPiece = database.prepare('INSERT INTO pieces (width, count, data) VALUES (0, ?, ?)');
  const addMember = database.prepare(
    `INSERT INTO members SELECT dataset || '/' || member, records, bytes, ?, 0, 0, x'' FROM contents WHERE rowid = ?`,
  );
  for (const row of database.prepare<[], number>('SELECT rowid FROM contents').pluck().all()) {
    const data = read.get(row)!;
    const ids: number[] = [];
    for (let end = 0; end < data.length;) {
      const start = end;
      let count = 0;
      for (; end < data.length && end - start < 256 * 1024; count++) end += 4 + data.readUInt32BE(end);
      ids.push(Number(addPiece.run(count, data.subarray(start, end)).lastInsertRowid));
    }
    addMember.run(JSON.stringify(ids), row);
  }
}
