import { LogTable } from '../sim/log-table.js';
import type { Schema } from '../sim/migrations.js';
import type { Simulation } from '../sim/simulation.js';
import { formatJulian, formatTime, HUNDREDTH, SECOND, type Instant } from '../sim/time.js';
import { zeroPadded } from '../syntax/columns.js';

export const systemLogSchema: Schema = {
  owner: 'system log',
  migrations: [
    `CREATE TABLE system_log (
       id INTEGER PRIMARY KEY, at INTEGER NOT NULL, system TEXT NOT NULL, source TEXT NOT NULL, text TEXT NOT NULL
     ) STRICT`,
  ],
};

const LINES_KEPT = 50_000;

export interface LogLine {
  at: Instant;
  system: string;
  /** A job id, the user who entered a command, or nothing. */
  source: string;
  text: string;
}

/** What the console showed. */
export class SystemLog {
  private readonly table: LogTable<[Instant, string, string, string]>;

  constructor(private readonly simulation: Simulation) {
    const { store } = simulation;
    this.table = new LogTable(store, 'system_log', ['at', 'system', 'source', 'text'], (id) =>
      store.run('DELETE FROM system_log WHERE id <= ?', id - LINES_KEPT),
    );
  }

  /** Gives the line's number. */
  write(system: string, source: string, text: string): number {
    return this.table.add(this.simulation.clock.now, system, source, text);
  }

  lines(afterNumber = 0): LogLine[] {
    const sql = 'SELECT at, system, source, text FROM system_log WHERE id > ? ORDER BY id';
    return this.simulation.store.all(sql, afterNumber);
  }
}

/** The hardcopy log's columns, without its routing codes and flags. */
export function formatLogLine({ at, system, source, text }: LogLine): string {
  const time = `${formatTime(at)}.${zeroPadded((at % SECOND) / HUNDREDTH, 2)}`;
  return `${system.padEnd(4)} ${formatJulian(at)} ${time} ${source.padEnd(8)} ${text}`;
}
