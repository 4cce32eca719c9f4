/** The browse log: what CA-7 has told its stations, and the commands that it was given by jobs and recovery rules. */
import { NumberedLog } from '../../../sim/log.js';
import type { Schema } from '../../../sim/migrations.js';
import type { Instant } from '../../../sim/time.js';
import type { Foundation } from '../foundation.js';

export const browseLogSchema: Schema = {
  owner: 'ca7 browse log',
  migrations: [
    `CREATE TABLE ca7_browse (
       id INTEGER PRIMARY KEY, at INTEGER NOT NULL, station TEXT NOT NULL, job TEXT NOT NULL, text TEXT NOT NULL
     ) STRICT`,
  ],
};

export const MASTER_STATION = 'MASTER';

/** For a message about a job that goes to the master station, whatever the job's own. */
export const atMaster = (name: string): { name: string; logicalTerminal: string } => ({
  name,
  logicalTerminal: MASTER_STATION,
});

const MESSAGES_KEPT = 50_000;

export interface BrowseEntry {
  at: Instant;
  station: string;
  /** The job that it is about, if any. */
  job: string;
  /** One or more lines. */
  text: string;
}

export class BrowseLog {
  readonly table: NumberedLog<[Instant, string, string, string]>;

  constructor(private readonly ca7: Foundation) {
    this.table = new NumberedLog(ca7.store, 'ca7_browse', ['at', 'station', 'job', 'text'], (id) =>
      this.table.sql.run('DELETE FROM ca7_browse WHERE id <= ?', id - MESSAGES_KEPT),
    );
  }

  write(station: string, job: string, text: string): void {
    this.table.add(this.ca7.clock.now, station, job, text);
  }

  /** Oldest first. */
  since(at: Instant): BrowseEntry[] {
    const sql = 'SELECT at, station, job, text FROM ca7_browse WHERE at >= ? ORDER BY id';
    return this.ca7.database.visibility.about(this.table.sql.all<BrowseEntry>(sql, at), ({ job }) => job);
  }
}
