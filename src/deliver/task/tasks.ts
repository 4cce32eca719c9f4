/** The started tasks that are running, each with a database of its own. */
import { compareEbcdic } from '../../ebcdic/collation.js';
import { Setting } from '../../sim/setting.js';
import type { Store } from '../../sim/store.js';
import type { Instant } from '../../sim/time.js';
import { TASK } from '../messages.js';
import type { Translations } from './job-names.js';
import type { Parameters } from './parameters.js';

export interface Task {
  readonly name: string;
  readonly jobId: string;
  readonly user: string;
  readonly database: string;
  readonly startedAt: Instant;
  readonly parameters: Parameters;
  readonly translations: Translations;
  /** Where RESET reads them again. */
  readonly translationTable?: { name: string; member: string } | undefined;
  /** Whether the bundle output task is on. */
  readonly printsBundles: boolean;
  /** An event for any other time has been overtaken. */
  readonly scanAt?: Instant | undefined;
  readonly cycleAt?: Instant | undefined;
}

export class Tasks {
  private readonly running = new Setting<Task[]>(this.store, 'deliver.tasks', []);

  constructor(private readonly store: Store) {}

  /** In the order in which they are offered output. */
  get all(): readonly Task[] {
    return this.running.get();
  }

  find(database: string): Task | undefined {
    return this.all.find((task) => task.database === database);
  }

  get(database: string): Task {
    const task = this.find(database);
    if (!task) throw TASK.inactive({ name: database });
    return task;
  }

  add(task: Task): void {
    this.running.set([...this.all, task].sort((a, b) => compareEbcdic(a.parameters.SYSID, b.parameters.SYSID)));
  }

  change({ database }: Task, changes: Partial<Task>): Task {
    this.running.set(this.all.map((task) => (task.database === database ? { ...task, ...changes } : task)));
    return this.get(database);
  }

  remove({ database }: Task): void {
    this.running.set(this.all.filter((task) => task.database !== database));
  }
}
