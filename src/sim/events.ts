import { countBefore } from '../base/collections.js';
import type { Holder } from './holder.js';
import type { Schema } from './migrations.js';
import { parseStored } from './store-errors.js';
import type { Store } from './store.js';
import type { Instant } from './time.js';

export const eventsSchema: Schema = {
  owner: 'clock',
  migrations: [
    `CREATE TABLE events (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, kind TEXT NOT NULL, payload TEXT NOT NULL) STRICT;
     CREATE INDEX events_in_order ON events (at, id);
     CREATE TABLE held_events (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, payload TEXT NOT NULL) STRICT`,
  ],
};

/** They are kept in order in an array, which would be slow if it were long. */
const MOST_UNWRITTEN = 5000;

export interface Event {
  at: Instant;
  kind: string;
  payload: unknown;
}

interface WrittenEvent extends Event {
  id: number;
  /** As JSON. */
  payload: string;
}

/** What is going to happen, by time and then in the order of adding. Most events are over before they have to be written. */
export class EventQueue implements Holder {
  /** The soonest is last. */
  private unwritten: Event[] = [];
  /** Null if there is none, and undefined if that is not known. */
  private firstWritten: WrittenEvent | null | undefined;

  constructor(private readonly store: Store) {
    store.register(this);
  }

  add(event: Event): void {
    const later = countBefore(this.unwritten, ({ at }) => at > event.at);
    this.unwritten.splice(later, 0, event);
    if (this.unwritten.length >= MOST_UNWRITTEN || !this.store.inTransaction) this.write();
  }

  /** Takes the first event off, unless it is due later. */
  takeBy(latest: Instant): Event | undefined {
    const { store } = this;
    if (this.firstWritten === undefined)
      this.firstWritten = store.get('SELECT * FROM events ORDER BY at, id LIMIT 1') ?? null;
    const written = this.firstWritten;
    const unwritten = this.unwritten.at(-1);
    if (unwritten && unwritten.at <= latest && unwritten.at < (written?.at ?? Infinity)) return this.unwritten.pop();
    if (!written || written.at > latest) return undefined;
    store.run('DELETE FROM events WHERE id = ?', written.id);
    this.firstWritten = undefined;
    return { ...written, payload: parseStored(written.payload) };
  }

  hasKind(prefix: string): boolean {
    if (this.unwritten.findLast(({ kind }) => kind.startsWith(prefix))) return true;
    return this.store.value(`SELECT 1 FROM events WHERE kind GLOB ? || '*' LIMIT 1`, prefix) !== undefined;
  }

  keepOnly(kinds: readonly string[]): void {
    this.write();
    this.store.run('DELETE FROM events WHERE kind NOT IN (SELECT value FROM json_each(?))', JSON.stringify(kinds));
  }

  hold({ kind, payload }: Event): void {
    this.store.run('INSERT INTO held_events (kind, payload) VALUES (?, ?)', kind, JSON.stringify(payload));
  }

  /** Those that were held come back, in their order. */
  release(at: Instant): void {
    this.write();
    this.store.run('INSERT INTO events (at, kind, payload) SELECT ?, kind, payload FROM held_events ORDER BY id', at);
    this.store.run('DELETE FROM held_events');
  }

  get hasUnwritten(): boolean {
    return this.unwritten.length > 0;
  }

  write(): void {
    const events = this.unwritten.reverse();
    this.forget();
    for (const { at, kind, payload } of events)
      this.store.run('INSERT INTO events (at, kind, payload) VALUES (?, ?, ?)', at, kind, JSON.stringify(payload));
  }

  forget(): void {
    this.unwritten = [];
    this.firstWritten = undefined;
  }
}
