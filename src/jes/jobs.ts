/** The JES job queue. */
import type { JobCard, JobPlan } from '../jcl/plan.js';
import type { Resumption } from '../jcl/submission.js';
import { Derived } from '../sim/derived.js';
import type { Schema } from '../sim/migrations.js';
import { Sequence } from '../sim/setting.js';
import type { Store } from '../sim/store.js';
import { Table } from '../sim/table.js';
import type { Instant } from '../sim/time.js';
import { zeroPadded } from '../syntax/columns.js';
import type { Ending, Run } from './execution/run.js';
import { InputQueue, type Opening } from './input-queue.js';

export const jobsSchema: Schema = {
  owner: 'jes jobs',
  migrations: [
    `CREATE TABLE jes_jobs (
       id INTEGER PRIMARY KEY, number INTEGER NOT NULL UNIQUE, name TEXT NOT NULL, phase TEXT NOT NULL,
       class TEXT NOT NULL, priority INTEGER NOT NULL, held INTEGER NOT NULL, job TEXT NOT NULL
     ) STRICT;
     CREATE INDEX jes_jobs_waiting ON jes_jobs (priority DESC, id) WHERE phase = 'input' AND NOT held;
     CREATE INDEX jes_jobs_active ON jes_jobs (name) WHERE phase = 'active';
     CREATE TABLE jes_plans (job INTEGER PRIMARY KEY, plan TEXT NOT NULL) STRICT`,
  ],
};

const HIGHEST_NUMBER = 9_999_999;

/** Waiting for an initiator, in one, or finished with its output still on the spool. */
export type Phase = 'input' | 'active' | 'output';

export interface Job extends JobCard {
  /** Never used twice, unlike the number. */
  id: number;
  number: number;
  /** As `JOB01234` or `STC01234`. */
  jobId: string;
  isStartedTask: boolean;
  /** That of its definition, if CA-7 submitted it or the job that did. */
  uid?: number | undefined;
  phase: Phase;
  held: boolean;
  readAt: Instant;
  cardsRead: number;
  /** Once it has started. */
  run?: Run;
  /** Once it has finished. */
  ending?: Ending;
  /** Its type 26 record is written, and nothing more happens to it unasked. */
  isAccounted?: boolean;
  /** It leaves the spool as soon as it has run. */
  isToBePurged?: boolean;
}

/** In each pattern, `*` and `?` are wild. */
export interface JobFilter {
  name: string;
  owner: string;
}

export type Steps = Pick<JobPlan, 'steps' | 'firstStep' | 'jobLibraries'> & { resumption?: Resumption | undefined };

export class Jobs {
  /** Each is told the id of a job that is saved or removed. */
  readonly listeners = new Set<(id: number) => void>();
  private readonly ids = new Sequence(this.store, 'jes.lastJob');
  private readonly table = new Table<number, Job, 'number' | 'name' | 'phase' | 'class' | 'priority' | 'held'>(
    this.store,
    {
      name: 'jes_jobs',
      key: 'id',
      document: 'job',
      columns: {
        number: (job) => job.number,
        name: (job) => job.name,
        phase: (job) => job.phase,
        class: (job) => job.jobClass,
        priority: (job) => job.priority,
        held: (job) => Number(job.held),
      },
      changesInPlace: true,
    },
  );
  /** Of the jobs that have not finished. */
  private readonly plans = new Table<number, Steps>(this.store, { name: 'jes_plans', key: 'job', document: 'plan' });
  private readonly queue = new Derived<InputQueue>(this.store, () => this.readQueue());

  constructor(private readonly store: Store) {}

  newIdentity(isStartedTask: boolean): Pick<Job, 'id' | 'number' | 'jobId' | 'isStartedTask'> {
    for (;;) {
      const id = this.ids.next();
      const number = ((id - 1) % HIGHEST_NUMBER) + 1;
      if (id > HIGHEST_NUMBER && this.byNumber(number)) continue;
      const kind = isStartedTask ? 'STC' : 'JOB';
      const jobId = number < 100_000 ? kind + zeroPadded(number, 5) : kind[0] + zeroPadded(number, 7);
      return { id, number, jobId, isStartedTask };
    }
  }

  add(job: Job, steps: Steps): void {
    this.queue.get().add(job);
    this.table.add(job.id, job);
    this.plans.add(job.id, steps);
  }

  save(job: Job): void {
    this.queue.get().update(job);
    this.table.put(job.id, job);
    if (job.phase === 'output' && !job.isAccounted) this.plans.delete(job.id);
    for (const listener of this.listeners) listener(job.id);
  }

  remove({ id }: Job): void {
    this.table.delete(id);
    for (const listener of this.listeners) listener(id);
  }

  byId(id: number): Job | undefined {
    return this.table.get(id);
  }

  byNumber(number: number): Job | undefined {
    return this.table.select('WHERE number = ?', number)[0];
  }

  /** Oldest first. In the pattern, `*` and `?` are wild. */
  named(pattern = '*', phase?: Phase): Job[] {
    return this.table.select(
      'WHERE name GLOB ? AND phase = coalesce(?, phase) ORDER BY id',
      glob(pattern),
      phase ?? null,
    );
  }

  numbered(lowest: number, highest: number): Job[] {
    return this.table.select('WHERE number BETWEEN ? AND ? ORDER BY id', lowest, highest);
  }

  /** Waiting jobs by class and turn, then running jobs, then finished ones. No job is read, so a full spool is quick. */
  idsInQueueOrder({ name, owner }: JobFilter, phases: readonly Phase[]): number[] {
    const sql = `
      SELECT id FROM jes_jobs
      WHERE name GLOB ? AND instr(?, phase) AND (? = '*' OR job ->> 'user' GLOB ?)
      ORDER BY instr('input active output', phase), iif(phase = 'input', class, ''), iif(phase = 'input', -priority, 0), id`;
    return this.table.sql.column(sql, glob(name), phases.join(), owner, glob(owner));
  }

  /** By id, the place in its class of each waiting job that is not held. */
  positions(): Map<number, number> {
    const sql = `
      SELECT id, row_number() OVER (PARTITION BY class ORDER BY priority DESC, id) AS position FROM jes_jobs
      WHERE phase = 'input' AND NOT held AND NOT job ->> 'isStartedTask'`;
    return new Map(this.table.sql.all<{ id: number; position: number }>(sql).map(({ id, position }) => [id, position]));
  }

  active(): Job[] {
    return this.table.select(`INDEXED BY jes_jobs_active WHERE phase = 'active'`);
  }

  /** Of a job that has not finished. */
  stepsOf({ id }: Job): Steps {
    return this.plans.get(id)!;
  }

  anyWaiting(): boolean {
    return !this.queue.get().isEmpty;
  }

  countUnfinished(): number {
    return this.plans.sql.value<number>('SELECT count(*) FROM jes_plans')!;
  }

  isRunning(name: string): boolean {
    return this.queue.get().isRunning(name);
  }

  /** The most urgent job that suits. */
  nextToRun(opening: Opening): Job | undefined {
    const id = this.queue.get().next(opening);
    return id === undefined ? undefined : this.byId(id);
  }

  accountedUpTo(id: number): Job[] {
    return this.table.upTo(id).filter(({ phase, isAccounted }) => phase === 'output' && isAccounted);
  }

  private readQueue(): InputQueue {
    const { sql } = this.table;
    return new InputQueue(
      sql.documents(`SELECT job FROM jes_jobs WHERE phase = 'input' AND NOT held ORDER BY priority DESC, id`),
      sql.all(`SELECT id, name FROM jes_jobs WHERE phase = 'active'`),
    );
  }
}

function glob(pattern: string): string {
  return pattern.replaceAll('[', '[[]');
}
