/** CA Deliver: cuts reports from jobs' output, and distributes and bundles them. */
import { formatMessage } from '../base/message.js';
import type { Console } from '../jes/console/console.js';
import type { Jes } from '../jes/jes.js';
import type { Job } from '../jes/jobs.js';
import { systemOf } from '../jes/machine.js';
import type { Instant } from '../sim/time.js';
import { Bundler } from './bundles/bundler.js';
import { collect } from './collector.js';
import { Databases, type Database } from './database.js';
import { TASK } from './messages.js';
import { Cycle } from './task/cycle.js';
import { Tasks, type Task } from './task/tasks.js';

export class Deliver {
  readonly databases: Databases;
  readonly tasks: Tasks;
  readonly bundler: Bundler;
  readonly cycle: Cycle;

  constructor(
    readonly jes: Jes,
    readonly console: Console,
    /** Stands for the author of a bundle whose definition names none. */
    readonly defaultUser: string,
  ) {
    const { store, dataSets } = jes.machine;
    this.databases = new Databases(store, dataSets);
    this.tasks = new Tasks(store);
    this.bundler = new Bundler(this);
    this.cycle = new Cycle(this);
    jes.outputExits.push((job) => this.jobEnded(job));
  }

  get now(): Instant {
    return this.jes.machine.clock.now;
  }

  /** A task keeps its database open, whatever becomes of the data sets. */
  databaseOf(task: Task): Database {
    return this.databases.named(task.database);
  }

  /** Drops the records of every database whose data sets are gone, however they were deleted. */
  sweep(): void {
    this.databases.keepOnly([...this.databases.names(), ...this.tasks.all.map(({ database }) => database)]);
  }

  tell(task: Task, text: string): void {
    this.jes.machine.systemLog.write(systemOf(this.jes.machine), task.jobId, text);
  }

  /** A job that no task knows costs one indexed read for each task. */
  private jobEnded(job: Job): void {
    const { all } = this.tasks;
    if (all.length === 0) return;
    const own = all.filter(({ jobId }) => jobId === job.jobId);
    for (const task of own) {
      this.tasks.remove(task);
      this.tell(task, formatMessage(TASK.ended({ system: task.parameters.SYSID })));
    }
    if (own.length === 0) all.some((task) => collect(this, task, job));
  }
}
