/** Logical terminals, or stations: names to which messages are queued, each assigned to a terminal that reads them. */
import type { Identity } from '../../../security/authority.js';
import { Derived } from '../../../sim/derived.js';
import { Log } from '../../../sim/log.js';
import type { Schema } from '../../../sim/migrations.js';
import { Setting } from '../../../sim/setting.js';
import type { Instant } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import { MASTER_STATION } from '../logs/browse-log.js';
import { BROWSE_TERMINAL, isVirtualName } from './network.js';

export const stationsSchema: Schema = {
  owner: 'ca7 stations',
  migrations: [
    `CREATE TABLE ca7_station_messages (
       station TEXT NOT NULL, number INTEGER NOT NULL, at INTEGER NOT NULL, job TEXT NOT NULL, text TEXT NOT NULL,
       PRIMARY KEY (station, number)
     ) STRICT, WITHOUT ROWID`,
  ],
};

/** By each station. Most are never read, so the oldest make way. */
const MESSAGES_KEPT = 100;

export interface Station {
  readonly name: string;
  readonly terminal: string;
  /** Its messages are queued, and not shown. */
  readonly isStopped?: boolean;
  /** Its prompts go to the browse log alone. */
  readonly hasNoPrompts?: boolean;
}

export interface QueuedMessage {
  readonly station: string;
  readonly number: number;
  readonly at: Instant;
  /** The job that it is about, if any. */
  readonly job: string;
  /** One or more lines. */
  readonly text: string;
}

type Row = [station: string, number: number, at: Instant, job: string, text: string];

/** A queue that follows its user to any terminal. No station has such a name. */
export const mailboxOf = (operator: string): string => `ID=${operator}`;

export class Stations {
  /** The stations' names, and the settings from which they were worked out. */
  private known: { defined: object; changed: object; names: string[] } | undefined;
  /** What operators have changed. */
  private readonly changed = new Setting<Record<string, Station>>(this.ca7.store, 'ca7.stations', {});
  private readonly messages = new Log<Row>(this.ca7.store, {
    name: 'ca7_station_messages',
    columns: ['station', 'number', 'at', 'job', 'text'],
    isGrouped: true,
    combine: (rows) => this.makeWayFor(rows),
  });
  /** By station, the number of its last message. Every screen asks whether anything waits. */
  private readonly lastNumbers = new Derived<Map<string, number>>(this.ca7.store, () => {
    const sql = 'SELECT station, max(number) AS last FROM ca7_station_messages GROUP BY station';
    return new Map(this.messages.sql.all<{ station: string; last: number }>(sql).map((row) => [row.station, row.last]));
  });

  constructor(private readonly ca7: Ca7) {}

  /** One that nobody has assigned belongs to the terminal of the same name. */
  get(name: string): Station {
    const usual = name === MASTER_STATION ? BROWSE_TERMINAL : name;
    return this.changed.get()[name] ?? { name, terminal: this.ca7.database.settings.get().stations[name] ?? usual };
  }

  /** Those that are defined, that an operator has changed, or that have messages. */
  get all(): Station[] {
    const sql = `SELECT DISTINCT station FROM ca7_station_messages WHERE station NOT LIKE 'ID=%'`;
    const terminals = this.ca7.database.settings.get().terminals.map(({ name }) => name);
    const names = new Set([...this.configured, ...terminals, ...this.messages.sql.column<string>(sql)]);
    return [...names].map((name) => this.get(name));
  }

  get allChanged(): Station[] {
    return Object.values(this.changed.get());
  }

  exists(name: string): boolean {
    return isVirtualName(name) || this.all.some((each) => each.name === name);
  }

  at(terminal: string): Station[] {
    const { configured } = this;
    const names = configured.includes(terminal) ? configured : [...configured, terminal];
    return names.map((name) => this.get(name)).filter((each) => each.terminal === terminal);
  }

  change(name: string, change: Partial<Station>): void {
    this.changed.set({ ...this.changed.get(), [name]: { ...this.get(name), ...change } });
  }

  send(station: string, text: string, job = ''): void {
    const lastNumbers = this.lastNumbers.get();
    const number = (lastNumbers.get(station) ?? 0) + 1;
    lastNumbers.set(station, number);
    this.messages.add(station, number, this.ca7.clock.now, job, text);
  }

  /** Oldest first. */
  queuedFor(station: string): QueuedMessage[] {
    if (!this.lastNumbers.get().has(station)) return [];
    const sql = 'SELECT * FROM ca7_station_messages WHERE station = ? ORDER BY number';
    return this.messages.sqlFor(station).all<QueuedMessage>(sql, station);
  }

  /** What an operator can read at a terminal, oldest first. A message about a job waits for one whose UID reaches it. */
  waitingFor(who: Identity): QueuedMessage[] {
    if (who.operator === undefined) return [];
    let messages = this.queuedFor(mailboxOf(who.operator));
    for (const { name, isStopped } of this.at(who.terminal))
      if (!isStopped) messages = messages.concat(this.queuedFor(name));
    if (messages.length === 0) return messages;
    return messages.filter(({ job }) => this.ca7.security.sees(who, job)).sort((a, b) => a.at - b.at);
  }

  remove({ station, number }: Pick<QueuedMessage, 'station' | 'number'>): void {
    this.messages.sql.run('DELETE FROM ca7_station_messages WHERE station = ? AND number = ?', station, number);
    this.lastNumbers.forget();
  }

  removeAll(): void {
    this.messages.sql.run('DELETE FROM ca7_station_messages');
    this.lastNumbers.forget();
  }

  /** Drops the station's oldest messages, whether stored or among these new ones. */
  private makeWayFor(rows: Row[]): Row[] {
    const [station, last] = rows.at(-1)!;
    const sql = 'DELETE FROM ca7_station_messages WHERE station = ? AND number <= ?';
    this.messages.sqlFor(station).run(sql, station, last - MESSAGES_KEPT);
    return rows.slice(-MESSAGES_KEPT);
  }

  private get configured(): string[] {
    const defined = this.ca7.database.settings.get().stations;
    const changed = this.changed.get();
    if (this.known?.defined !== defined || this.known.changed !== changed)
      this.known = {
        defined,
        changed,
        names: [...new Set([MASTER_STATION, ...Object.keys({ ...defined, ...changed })])],
      };
    return this.known.names;
  }
}
