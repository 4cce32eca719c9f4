import { compareEbcdic } from '../../../ebcdic/collation.js';
import type { Schema } from '../../../sim/migrations.js';
import { Sequence } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import type { Changes } from '../database/changes.js';
import type { Maintenance } from '../database/job-definition.js';
import { rangeOf } from '../database/jobs.js';
import { SCHEDULING } from './messages.js';
import { ownerText, type Schedule } from './schedule.js';

const TABLES = { job: 'ca7_schedules', input: 'ca7_input_schedules', output: 'ca7_output_schedules' };

export const schedulesSchema: Schema = {
  owner: 'ca7 schedules',
  migrations: Object.values(TABLES).map(
    (table) => `CREATE TABLE ${table} (job TEXT PRIMARY KEY, schedule TEXT NOT NULL) STRICT;
                CREATE INDEX ${table}_by_number ON ${table} (schedule ->> 'number')`,
  ),
};

type Definition = Pick<Schedule, 'job' | 'calendar' | 'rules'>;

/** Those of jobs, of input networks or of output networks. Each kind has its own numbers. */
export class Schedules {
  private readonly table = TABLES[this.kind];
  private readonly numbers = new Sequence(this.store, `ca7.lastSchedule.${this.kind}`);

  constructor(
    private readonly store: Store,
    private readonly changes: Changes,
    private readonly kind: keyof typeof TABLES = 'job',
  ) {}

  find(job: string): Schedule | undefined {
    return this.store.document(`SELECT schedule FROM ${this.table} WHERE job = ?`, job);
  }

  get(job: string): Schedule {
    const schedule = this.find(job);
    if (!schedule) throw SCHEDULING.noSchedule({ owner: ownerText(job) });
    return schedule;
  }

  /** In EBCDIC order. */
  matching(mask: string): Schedule[] {
    return this.store
      .documents<Schedule>(`SELECT schedule FROM ${this.table} WHERE job BETWEEN ? AND ?`, ...rangeOf(mask))
      .sort((a, b) => compareEbcdic(a.job, b.job));
  }

  /** In the order of their numbers. Both ends are included, and by default it is all of them. */
  numbered(first = 1, last = Number.MAX_SAFE_INTEGER): Schedule[] {
    const sql = `SELECT schedule FROM ${this.table} WHERE schedule ->> 'number' BETWEEN ? AND ?
                 ORDER BY schedule ->> 'number'`;
    return this.store.documents(sql, first, last);
  }

  add(definition: Definition, maintained: Maintenance): void {
    if (this.find(definition.job)) throw SCHEDULING.scheduleExists({ owner: ownerText(definition.job) });
    this.define(definition, this.numbers.next(), maintained);
    this.changes.note(`${this.kind} schedule added`);
  }

  /** The old days go with the old rules, so nothing runs until the next RESOLV. */
  replace(definition: Definition, maintained: Maintenance): void {
    this.define(definition, this.get(definition.job).number, maintained);
  }

  save(schedule: Schedule): void {
    const sql = `INSERT INTO ${this.table} VALUES (?, ?) ON CONFLICT DO UPDATE SET schedule = excluded.schedule`;
    this.store.run(sql, schedule.job, JSON.stringify(schedule));
  }

  remove(job: string): void {
    const count = this.store.run(`DELETE FROM ${this.table} WHERE job = ?`, job);
    this.changes.note(`${this.kind} schedule deleted`, count);
  }

  private define(definition: Definition, number: number, maintained: Maintenance): void {
    if (definition.rules.length === 0) throw SCHEDULING.emptySchedule();
    this.save({ ...definition, number, maintained });
  }
}
