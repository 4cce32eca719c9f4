/** The event log: whatever the reports need that the run, browse and security logs do not hold. */
import { merge, type Sequence } from '../../../base/sequence.js';
import { NumberedLog } from '../../../sim/log.js';
import type { Schema } from '../../../sim/migrations.js';
import { parseStored } from '../../../sim/store-errors.js';
import { DAY, type Instant } from '../../../sim/time.js';
import type { Foundation } from '../foundation.js';
import type { Arrival } from '../queues/arrivals.js';
import type { QueuedJob } from '../queues/queued-job.js';
import type { Omission } from '../schedule/runs.js';
import { rowsWithin } from './paging.js';
import type { Events, LogRecord, Period, Posted, Transaction } from './records.js';

export const eventLogSchema: Schema = {
  owner: 'ca7 event log',
  migrations: [
    `CREATE TABLE ca7_events (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, kind TEXT NOT NULL, event TEXT NOT NULL) STRICT;
     CREATE INDEX ca7_events_by_kind ON ca7_events (kind, at)`,
  ],
};

const EVENTS_KEPT = 2_000_000;

export class EventLog {
  readonly table: NumberedLog<[Instant, string, object]>;

  constructor(private readonly ca7: Foundation) {
    this.table = new NumberedLog(ca7.store, 'ca7_events', ['at', 'kind', 'event'], (id) => this.trim(id));
  }

  add<K extends keyof Events>(kind: K, event: Events[K]): void {
    this.table.add(this.ca7.clock.now, kind, event);
  }

  /** A terminal's inquiry changes nothing, so its answer does not wait for the disk. A crash may lose the last few. */
  addInquiry(inquiry: Transaction): void {
    const { now } = this.ca7.clock;
    this.table.addLater(() => [now, 'transaction', inquiry]);
  }

  post({ name, number, queue }: Posted, action: string): void {
    this.add('post', { name, number, queue, action });
  }

  /** The job forgets what it was passed over for, and the caller saves it. */
  submission(job: QueuedJob, cards: number): void {
    const { id: run, name, number, enteredAt, readyAt = enteredAt, passes } = job;
    const lastMetAt = Math.max(enteredAt, ...job.requirements.map(({ satisfiedAt = 0 }) => satisfiedAt));
    const satisfiedAt = Math.min(lastMetAt, readyAt);
    this.add('submission', { run, name, number, enteredAt, satisfiedAt, readyAt, cards, passes });
    job.passes = undefined;
  }

  notRun({ definition, entryMode, scheduleId, times }: Arrival, cause: Omission): void {
    const { name, mainId, elapsedMs: expectedMs } = definition;
    this.add('not run', { name, mainId, expectedMs, entryMode, scheduleId, ...times, cause });
  }

  /** Oldest first. Kinds that it does not hold are ignored. */
  select(period: Period, kinds: readonly string[]): Sequence<LogRecord<keyof Events>> {
    const { sql, name } = this.table;
    const sources = kinds.map((kind) =>
      rowsWithin({ sql, name, column: 'event', where: ['kind = ?', kind] }, period).map(({ id, at, json }) => ({
        id,
        record: recordOf(at, kind, json),
      })),
    );
    return merge(sources, (a, b) => a.record.at - b.record.at || a.id - b.id).map(({ record }) => record);
  }

  /** Events are in the order of time, so the old ones are the first. */
  private trim(newest: number): void {
    const { clock, database } = this.ca7;
    const limit = clock.now - database.settings.get().runLogDays * DAY;
    const oldest = this.table.sql.value<number>('SELECT id FROM ca7_events WHERE at >= ? ORDER BY id LIMIT 1', limit)!;
    this.table.sql.run('DELETE FROM ca7_events WHERE id < ?', Math.max(oldest, newest - EVENTS_KEPT));
  }
}

/** Joining the texts is several times as fast as copying the event's fields. */
function recordOf(at: Instant, kind: string, event: string): LogRecord<keyof Events> {
  return parseStored(`{"at":${at},"kind":"${kind}"${event === '{}' ? '' : ','}${event.slice(1)}`);
}
