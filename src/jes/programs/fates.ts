import { qualifiedName, type StepName } from '../../jcl/plan.js';
import { Derived } from '../../sim/derived.js';
import type { Schema } from '../../sim/migrations.js';
import type { Store } from '../../sim/store.js';
import { Table } from '../../sim/table.js';
import type { AbendCode } from '../../smf/completion.js';

export const fatesSchema: Schema = {
  owner: 'fates',
  migrations: [
    `CREATE TABLE fates (job TEXT NOT NULL, step TEXT NOT NULL, fate TEXT NOT NULL, PRIMARY KEY (job, step))
     STRICT, WITHOUT ROWID;
     CREATE TABLE run_counts (job TEXT PRIMARY KEY, runs INTEGER NOT NULL) STRICT, WITHOUT ROWID`,
  ],
};

/** How a user has decided that a step will go. */
export interface Fate {
  /** Empty for the first step that runs. */
  step: string;
  abend?: AbendCode | undefined;
  code?: number | undefined;
  elapsedMs?: number | undefined;
  /** Of its natural length. With no step named, it holds for every step. */
  percent?: number | undefined;
}

export function isFateOf({ step }: Fate, name: StepName): boolean {
  return step === '' || [name.name, name.callingStep, qualifiedName(name)].includes(step);
}

/** A later ending replaces an earlier one, and keeps its elapsed time. */
export function combineFates(earlier: Fate | undefined, later: Fate): Fate {
  const { abend, code } = later.abend === undefined && later.code === undefined ? (earlier ?? later) : later;
  return {
    step: later.step,
    abend,
    code,
    elapsedMs: later.elapsedMs ?? earlier?.elapsedMs,
    percent: later.percent ?? earlier?.percent,
  };
}

/** What is in store for each job name's next run. */
export class Fates {
  private readonly noneDecided: Derived<boolean>;
  private readonly runCounts: Table<string, { runs: number }, 'runs'>;

  constructor(private readonly store: Store) {
    this.noneDecided = new Derived(store, () => store.value('SELECT 1 FROM fates LIMIT 1') === undefined);
    this.runCounts = new Table(store, { name: 'run_counts', key: 'job', columns: { runs: ({ runs }) => runs } });
  }

  decide(jobName: string, fate: Fate): void {
    const earlier = this.store.document<Fate>('SELECT fate FROM fates WHERE job = ? AND step = ?', jobName, fate.step);
    const combined = JSON.stringify(combineFates(earlier, fate));
    this.store.run('INSERT OR REPLACE INTO fates VALUES (?, ?, ?)', jobName, fate.step, combined);
    this.noneDecided.forget();
  }

  /** What has been decided for the job's next run. */
  pendingFor(jobName: string): Fate[] {
    const sql = 'SELECT fate FROM fates WHERE job = ? ORDER BY step';
    return this.noneDecided.get() ? [] : this.store.documents<Fate>(sql, jobName);
  }

  /** The jobs for which anything has been decided. */
  jobNames(): string[] {
    return this.store.column('SELECT DISTINCT job FROM fates ORDER BY job');
  }

  withdraw(jobName: string, step: string): void {
    this.store.run('DELETE FROM fates WHERE job = ? AND step = ?', jobName, step);
  }

  /** Starts a run: counts it, which keys its random draws, and hands over what was decided for it. */
  take(jobName: string): { ordinal: number; fates: Fate[] } {
    const ordinal = (this.runCounts.get(jobName)?.runs ?? 0) + 1;
    this.runCounts.put(jobName, { runs: ordinal });
    const fates = this.pendingFor(jobName);
    if (fates.length > 0) this.store.run('DELETE FROM fates WHERE job = ?', jobName);
    return { ordinal, fates };
  }
}
