/** The station log: each task of a workstation network as it is entered, logged in, logged out or cancelled. */
import { pick } from '../../../base/collections.js';
import { NumberedLog } from '../../../sim/log.js';
import type { Schema } from '../../../sim/migrations.js';
import { DAY, type Instant } from '../../../sim/time.js';
import { rangeOf } from '../database/jobs.js';
import type { Foundation } from '../foundation.js';
import { isTaskLate, type Located, type QueuedNetwork, type Task } from '../networks/queued-network.js';
import type { Remarks } from './run-log.js';

export const stationLogSchema: Schema = {
  owner: 'ca7 station log',
  migrations: [
    `CREATE TABLE ca7_station_log (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, entry TEXT NOT NULL) STRICT;
     CREATE INDEX ca7_station_log_by_time ON ca7_station_log (at)`,
    `CREATE INDEX ca7_station_log_by_job ON ca7_station_log (entry ->> 'job')`,
  ],
};

const ENTRIES_KEPT = 200_000;

export type StationEvent = 'entered' | 'login' | 'logout' | 'cancelled';

type FromNetwork = 'number' | 'sequence' | 'network' | 'type' | 'job' | 'subId' | 'description' | 'scheduleId';
type FromTask = 'station' | 'position' | 'deadlineAt' | 'dueOutAt' | 'initials';

export interface StationLogEntry
  extends Remarks, Pick<QueuedNetwork, FromNetwork | 'entryMode' | 'enteredAt'>, Pick<Task, FromTask> {
  event: StationEvent;
  at: Instant;
  /** The queued network's id. */
  run: number;
  /** The last station's logout, or its cancellation, is also the network's. */
  isLastStation: boolean;
  /** Its entry mode is then the job's. */
  cameWithJob: boolean;
  /** When the network's first station was logged in. */
  startedAt?: Instant | undefined;
  loggedInAt?: Instant | undefined;
  loggedOutAt?: Instant | undefined;
  /** At a login, it is past its deadline. At a logout, it is past its due-out time. */
  isLate: boolean;
}

export class StationLog {
  readonly table: NumberedLog<[Instant, string]>;

  constructor(private readonly ca7: Foundation) {
    const { store, database } = ca7;
    this.table = new NumberedLog(store, 'ca7_station_log', ['at', 'entry'], (id, [at]) => {
      this.table.sql.run('DELETE FROM ca7_station_log WHERE id <= ?', id - ENTRIES_KEPT);
      this.table.sql.run('DELETE FROM ca7_station_log WHERE at < ?', at - database.settings.get().runLogDays * DAY);
    });
  }

  add(event: StationEvent, { run, task }: Located, remarks: Remarks): void {
    const { clock } = this.ca7;
    const entry: StationLogEntry = {
      event,
      at: clock.now,
      run: run.id,
      ...pick(run, 'number', 'sequence', 'network', 'type', 'job', 'subId', 'description', 'scheduleId'),
      entryMode: run.entryMode,
      enteredAt: run.enteredAt,
      ...pick(task, 'station', 'position', 'deadlineAt', 'dueOutAt', 'loggedInAt', 'loggedOutAt', 'initials'),
      isLastStation: task.position === run.tasks.length,
      startedAt: run.tasks[0]!.loggedInAt,
      ...remarks,
      cameWithJob: run.awaitsJob !== undefined,
      isLate: event === 'login' ? clock.now > task.deadlineAt : isTaskLate(task, clock.now),
    };
    this.table.add(entry.at, JSON.stringify(entry));
  }

  /** From one time up to and including another, oldest first. */
  between(from: Instant, to: Instant, mask = '*'): StationLogEntry[] {
    const index = mask === '*' ? 'ca7_station_log_by_time' : 'ca7_station_log_by_job';
    const sql = `SELECT entry FROM ca7_station_log INDEXED BY ${index}
                 WHERE at BETWEEN ? AND ? AND entry ->> 'job' BETWEEN ? AND ? ORDER BY at, id`;
    const entries = this.table.sql.documents<StationLogEntry>(sql, from, to, ...rangeOf(mask));
    return this.ca7.database.visibility.about(entries, ({ job }) => job);
  }
}
