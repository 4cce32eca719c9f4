import { Derived } from '../sim/derived.js';
import type { Schema } from '../sim/migrations.js';
import { Setting } from '../sim/setting.js';
import { Table } from '../sim/table.js';
import type { Candidate } from './input-queue.js';
import type { Job } from './jobs.js';
import type { Machine } from './machine.js';
import type { Sequencing } from './sequencing.js';

export const initiatorsSchema: Schema = {
  owner: 'initiators',
  migrations: [
    `CREATE TABLE initiators (
       number INTEGER PRIMARY KEY, system TEXT NOT NULL, classes TEXT NOT NULL, drained INTEGER NOT NULL, job INTEGER
     ) STRICT`,
  ],
};

/** A start of every initiator undoes only a drain of every initiator. */
export const Drained = { NO: 0, BY_NUMBER: 1, WITH_ALL: 2 } as const;

export interface Initiator {
  number: number;
  system: string;
  /** In order of preference, between commas. `*` is every class. */
  classes: string;
  /** Unless this is NO, it takes no new job. */
  drained: (typeof Drained)[keyof typeof Drained];
  /** The id of the job that it is running. */
  job: number | null;
}

/** The places in which batch jobs run, and the choice of the next job for each. */
export class Initiators {
  /** Job classes from which no job starts. */
  readonly heldClasses: Setting<string[]>;
  /** They are numbered from 1, with no gaps. */
  private readonly list: Derived<Readonly<Initiator>[]>;
  private readonly table: Table<number, Initiator, 'system' | 'classes' | 'drained' | 'job'>;

  constructor(
    private readonly machine: Machine,
    private readonly sequencing: Sequencing,
    private readonly start: (job: Job, initiator: Initiator) => void,
  ) {
    const { store } = machine;
    this.heldClasses = new Setting(store, 'jes.heldClasses', []);
    this.table = new Table(store, {
      name: 'initiators',
      key: 'number',
      columns: {
        system: (initiator) => initiator.system,
        classes: (initiator) => initiator.classes,
        drained: (initiator) => initiator.drained,
        job: (initiator) => initiator.job,
      },
    });
    this.list = new Derived(store, () => this.table.select('ORDER BY number'));
  }

  add(system: string, classes: readonly string[]): void {
    this.save({ number: this.list.get().length + 1, system, classes: classes.join(), drained: Drained.NO, job: null });
  }

  all(): Readonly<Initiator>[] {
    return [...this.list.get()];
  }

  byNumber(number: number): Readonly<Initiator> | undefined {
    return this.list.get()[number - 1];
  }

  change({ number, classes, drained }: Initiator): void {
    this.save({ ...this.byNumber(number)!, classes, drained });
  }

  free(number: number): void {
    this.save({ ...this.byNumber(number)!, job: null });
  }

  /** Gives each idle initiator a job, if one suits it. */
  select(): void {
    const { jobs } = this.machine;
    // Where one finds nothing, so would those like it.
    const unsuited: Initiator[] = [];
    for (let idle: Initiator | undefined; jobs.anyWaiting() && (idle = this.nextIdle(idle?.number ?? 0, unsuited));) {
      const job = this.choose(idle);
      if (job) {
        this.save({ ...idle, job: job.id });
        this.start(job, idle);
      } else unsuited.push(idle);
    }
  }

  private nextIdle(after: number, unlike: readonly Initiator[]): Initiator | undefined {
    const all = this.list.get();
    for (let at = after; at < all.length; at++) {
      const initiator = all[at]!;
      if (initiator.job !== null || initiator.drained) continue;
      if (!unlike.some(({ system, classes }) => system === initiator.system && classes === initiator.classes))
        return initiator;
    }
    return undefined;
  }

  private choose({ classes, system }: Initiator): Job | undefined {
    const { jobs, clock } = this.machine;
    const admits = (job: Candidate): boolean => this.sequencing.admits(job, system);
    for (const jobClass of classes.split(',')) {
      const job = jobs.nextToRun({ jobClass, system, heldClasses: this.heldClasses.get(), now: clock.now, admits });
      if (job) return job;
    }
    return undefined;
  }

  private save(initiator: Initiator): void {
    this.list.get()[initiator.number - 1] = initiator;
    this.table.put(initiator.number, initiator);
  }
}
