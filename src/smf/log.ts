import { NumberedLog } from '../sim/log.js';
import type { Schema } from '../sim/migrations.js';
import { Setting } from '../sim/setting.js';
import type { Store } from '../sim/store.js';
import { DAY } from '../sim/time.js';
import { HEADER } from './header.js';

export const smfSchema: Schema = {
  owner: 'smf',
  migrations: ['CREATE TABLE smf_records (id INTEGER PRIMARY KEY, bytes BLOB NOT NULL) STRICT'],
};

/** The catalog entry that stands for the log. It holds no records of its own. */
export const RECORDING_DATA_SET = 'SYS1.MAN1';

/** About a day and a half of a large shop. */
const MOST_RECORDS = 2_000_000;
const TRIMMED_AT_ONCE = 1000;
export const DAYS_KEPT = 62;

/** The machine's SMF recording. Whoever subscribes gets each record's bytes, in the transaction that wrote it. */
export class SmfLog {
  private readonly subscribers: ((record: Buffer) => void)[] = [];
  readonly daysKept = new Setting<number>(this.store, 'smf.daysKept', DAYS_KEPT);
  private readonly dumpedThrough = new Setting<number>(this.store, 'smf.dumpedThrough', 0);
  private readonly table = new NumberedLog<[Buffer]>(this.store, 'smf_records', ['bytes'], (id, [record]) =>
    this.trim(id, record),
  );

  constructor(private readonly store: Store) {}

  subscribe(subscriber: (record: Buffer) => void): void {
    this.subscribers.push(subscriber);
  }

  write(record: Buffer): void {
    this.table.add(record);
    for (const subscriber of this.subscribers) subscriber(record);
  }

  /** Every record that is kept, oldest first, each with its descriptor word. */
  records(afterPosition = 0): Generator<Buffer> {
    return this.recordsAfter(afterPosition);
  }

  get position(): number {
    return this.table.lastId;
  }

  /** What the recording data set holds: the records written since it was last cleared. */
  recording(): Generator<Buffer> {
    return this.recordsAfter(this.dumpedThrough.get());
  }

  /** The log itself keeps its records. */
  clearRecording(): void {
    this.dumpedThrough.set(this.position);
  }

  private trim(latestId: number, latest: Buffer): void {
    const limit = HEADER.writtenAt.read(latest) - this.daysKept.get() * DAY;
    const sql = 'SELECT id, bytes FROM smf_records WHERE id = (SELECT min(id) FROM smf_records) + ?';
    for (let last; (last = this.table.sql.get<{ id: number; bytes: Buffer }>(sql, TRIMMED_AT_ONCE - 1));) {
      if (last.id > latestId - MOST_RECORDS && HEADER.writtenAt.read(last.bytes) >= limit) return;
      this.table.sql.run('DELETE FROM smf_records WHERE id <= ?', last.id);
    }
  }

  private *recordsAfter(id: number): Generator<Buffer> {
    for (let last = id; ;) {
      const sql = 'SELECT id, bytes FROM smf_records WHERE id > ? ORDER BY id LIMIT 1000';
      const rows = this.table.sql.all<{ id: number; bytes: Buffer }>(sql, last);
      if (rows.length === 0) return;
      for (const { bytes } of rows) yield bytes;
      last = rows.at(-1)!.id;
    }
  }
}
