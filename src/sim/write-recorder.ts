/** Gathers the statements by which each transaction changed a store, so that they can be run again on a copy. */
import type { Store, Write, WriteWatcher } from './store.js';

/** A transaction that writes more is not recorded. */
const MOST_WRITES = 10_000;
const MOST_BYTES = 8 * 2 ** 20;

export class WriteRecorder implements WriteWatcher {
  /** Told of all that a transaction wrote, or undefined if that was too much, just before it commits. What it writes in turn is not recorded. */
  listener: (writes: Write[] | undefined) => void = () => undefined;
  private writes: Write[] = [];
  private tally = { writes: 0, bytes: 0 };
  private isPaused = false;

  constructor(private readonly store: Store) {
    store.writeWatcher = this;
  }

  /** A transaction of which the listener is not told. */
  unrecorded<T>(work: () => T): T {
    // What is waiting to be written belongs to the work that came before.
    this.store.flush();
    const wasPaused = this.isPaused;
    this.isPaused = true;
    try {
      return this.store.transaction(work);
    } finally {
      this.isPaused = wasPaused;
    }
  }

  wrote(write: Write): void {
    if (this.isPaused) return;
    this.tally.writes++;
    for (const value of write[2]) if (typeof value !== 'number') this.tally.bytes += value?.length ?? 0;
    if (!this.isTooMuch) this.writes.push(write);
  }

  began(): () => void {
    const { writes, bytes } = this.tally;
    return () => {
      this.writes.splice(writes);
      this.tally = { writes, bytes };
    };
  }

  committing(): void {
    if (this.tally.writes === 0) return;
    const writes = this.isTooMuch ? undefined : this.writes;
    this.writes = [];
    this.tally = { writes: 0, bytes: 0 };
    this.unrecorded(() => this.listener(writes));
  }

  private get isTooMuch(): boolean {
    return this.tally.writes > MOST_WRITES || this.tally.bytes > MOST_BYTES;
  }
}
