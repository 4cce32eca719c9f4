import type { Store } from './store.js';

/** Enough for every job that can be in CA-7's queues at once. */
const MOST_ENTRIES = 10_000;

/** Rows that have been read lately. It is emptied whenever rows go back, and when it is full. */
export class Cache<Key, Value> {
  private readonly entries = new Map<Key, Value>();

  /** If a table is named, any statement that writes to it also empties the cache. */
  constructor(store: Store, table?: string) {
    store.onRollback(() => this.clear(), table);
  }

  get(key: Key): Value | undefined {
    return this.entries.get(key);
  }

  /** That there is no such row is not remembered. */
  through(key: Key, read: () => Value | undefined): Value | undefined {
    let value = this.entries.get(key);
    if (value === undefined && (value = read()) !== undefined) this.set(key, value);
    return value;
  }

  set(key: Key, value: Value): void {
    if (this.entries.size >= MOST_ENTRIES) this.clear();
    this.entries.set(key, value);
  }

  delete(key: Key): void {
    this.entries.delete(key);
  }

  clear(): void {
    if (this.entries.size > 0) this.entries.clear();
  }
}

/** One value that is worked out from rows when it is first needed, and again after they go back. */
export class Memo<Value> {
  private value: Value | undefined;

  /** If a table is named, any statement that writes to it also drops the value. */
  constructor(
    store: Store,
    private readonly read: () => Value,
    table?: string,
  ) {
    store.onRollback(() => (this.value = undefined), table);
  }

  get(): Value {
    return (this.value ??= this.read());
  }
}

/** Whether a table has no rows, which spares a look for one. It suits a table that is seldom written to. */
export function emptiness(store: Store, table: string): Memo<boolean> {
  return new Memo(store, () => store.value(`SELECT 1 FROM ${table} LIMIT 1`) === undefined, table);
}
