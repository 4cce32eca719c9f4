/** Which scheduled runs the scan has dealt with, so that it brings none in twice. */
import type { Schema } from '../../../sim/migrations.js';
import { Setting } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import type { Day } from '../../../sim/time.js';

export const scanSchema: Schema = {
  owner: 'ca7 scan',
  migrations: [
    `CREATE TABLE ca7_scanned (
       day INTEGER NOT NULL, job TEXT NOT NULL, schedule_id INTEGER NOT NULL, PRIMARY KEY (day, job, schedule_id)
     ) STRICT, WITHOUT ROWID`,
    `CREATE TABLE ca7_set_aside (
       day INTEGER NOT NULL, job TEXT NOT NULL, schedule_id INTEGER NOT NULL, PRIMARY KEY (day, job, schedule_id)
     ) STRICT, WITHOUT ROWID`,
  ],
};

export interface RunKey {
  day: Day;
  /** A job's name, or a network's index name. */
  job: string;
  scheduleId: number;
}

/** None for a run that the scan did not bring in. */
export function scanKeyOf(
  job: string,
  { scheduledDay: day, scheduleId }: { scheduledDay?: Day | undefined; scheduleId: number },
): RunKey[] {
  return day === undefined ? [] : [{ day, job, scheduleId }];
}

const IS_RUN = 'day = ? AND job = ? AND schedule_id = ?';

/** A run is remembered for good once it is brought in. One that is set aside comes back if an operator sets the scan back. */
export class ScanMemory {
  private readonly owed = new Setting<RunKey[]>(this.store, 'ca7.runsOwed', []);

  constructor(private readonly store: Store) {}

  /** For a run that was in the queues of the system which this one is a copy of. NXTCYC was meant for a later one. */
  owe(run: RunKey): void {
    this.owed.set([...this.owed.get(), run]);
  }

  takeIfOwed({ day, job, scheduleId }: RunKey): boolean {
    const owed = this.owed.get();
    const others = owed.filter((run) => run.day !== day || run.job !== job || run.scheduleId !== scheduleId);
    if (others.length < owed.length) this.owed.set(others);
    return others.length < owed.length;
  }

  has({ day, job, scheduleId }: RunKey): boolean {
    return this.store.value(`SELECT 1 FROM ca7_scanned WHERE ${IS_RUN}`, day, job, scheduleId) !== undefined;
  }

  isSetAside({ day, job, scheduleId }: RunKey): boolean {
    return this.store.value(`SELECT 1 FROM ca7_set_aside WHERE ${IS_RUN}`, day, job, scheduleId) !== undefined;
  }

  remember({ day, job, scheduleId }: RunKey): void {
    this.store.run('INSERT INTO ca7_scanned VALUES (?, ?, ?)', day, job, scheduleId);
  }

  /** For a run that was cancelled before any of its work was done, or that the scan went past. */
  setAside(run: RunKey): void {
    this.forget(run);
    this.store.run('INSERT INTO ca7_set_aside VALUES (?, ?, ?)', run.day, run.job, run.scheduleId);
  }

  /** Any scan that reaches it may bring it in. */
  forget({ day, job, scheduleId }: RunKey): void {
    this.store.run(`DELETE FROM ca7_scanned WHERE ${IS_RUN}`, day, job, scheduleId);
    this.store.run(`DELETE FROM ca7_set_aside WHERE ${IS_RUN}`, day, job, scheduleId);
  }

  forgetAllSetAside(): void {
    this.store.run('DELETE FROM ca7_set_aside');
  }

  forgetBefore(day: Day): void {
    this.store.run('DELETE FROM ca7_scanned WHERE day < ?', day);
    this.store.run('DELETE FROM ca7_set_aside WHERE day < ?', day);
  }
}
