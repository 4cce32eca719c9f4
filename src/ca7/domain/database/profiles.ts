/** What LOAD has learnt from each job's JCL. */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import type { Disposition, Status, StepName } from '../../../jcl/plan.js';
import type { Schema } from '../../../sim/migrations.js';
import type { Store } from '../../../sim/store.js';

export const profilesSchema: Schema = {
  owner: 'ca7 profiles',
  migrations: [
    `CREATE TABLE ca7_profiles (job TEXT PRIMARY KEY, steps TEXT NOT NULL) STRICT;
     CREATE TABLE ca7_uses (job TEXT NOT NULL, dataset INTEGER NOT NULL, step INTEGER NOT NULL, status TEXT NOT NULL, role TEXT NOT NULL) STRICT;
     CREATE INDEX ca7_uses_by_job ON ca7_uses (job);
     CREATE INDEX ca7_uses_by_dataset ON ca7_uses (dataset, role)`,
  ],
};

/** `input` is something that the job must be given. `other` is a deletion, or the use of what an earlier step made. */
export type Role = 'input' | 'output' | 'other';

export interface DataSetDd {
  kind: 'dataset';
  /** The DSNBR. */
  dataSet: number;
  role: Role;
  status: Status;
  normal?: Disposition | undefined;
  abnormal?: Disposition | undefined;
  member?: string | undefined;
  generation?: number | undefined;
  onTape: boolean;
  volume?: string | undefined;
}

/** A concatenation has one for each of its parts, all of the same name. */
export type ProfiledDd = { name: string } & (
  | DataSetDd
  | { kind: 'temporary'; dataSetName: string; status: Status; normal?: Disposition | undefined; onTape: boolean }
  | { kind: 'sysout'; outputClass: string }
  | { kind: 'instream' | 'dummy' }
);

export interface ProfiledStep extends StepName {
  /** From 1. */
  number: number;
  program: string;
  /** TIME on its EXEC statement. */
  cpuLimitMs?: number | undefined;
  /** The first step's begin with JOBLIB. */
  dds: ProfiledDd[];
}

export interface Use {
  job: string;
  step: number;
  status: Status;
  role: Role;
}

/** A run could begin at it, since it needs no temporary data set of an earlier step. */
export function isRestartable({ dds }: ProfiledStep): boolean {
  return !dds.some((dd) => dd.kind === 'temporary' && (dd.status === 'OLD' || dd.status === 'SHR'));
}

/** A concatenation is read through one drive. */
export function tapeDrivesOf(
  { dds }: ProfiledStep,
  isOnTape = (dd: ProfiledDd) => 'onTape' in dd && dd.onTape,
): number {
  return new Set(dds.filter(isOnTape).map(({ name }) => name)).size;
}

export class Profiles {
  constructor(private readonly store: Store) {}

  /** Empty for a job that has not been loaded. */
  stepsOf(job: string): ProfiledStep[] {
    return this.store.document('SELECT steps FROM ca7_profiles WHERE job = ?', job) ?? [];
  }

  /** The numbers of the data sets that a job names, or names in one role. */
  dataSetsOf(job: string, role?: Role): number[] {
    const sql = 'SELECT DISTINCT dataset FROM ca7_uses WHERE job = ? AND role = coalesce(?, role) ORDER BY dataset';
    return this.store.column(sql, job, role ?? null);
  }

  usesOf(dataSet: number): Use[] {
    return this.store.all('SELECT job, step, status, role FROM ca7_uses WHERE dataset = ? ORDER BY job, step', dataSet);
  }

  /** The jobs that name a data set, or name it in one role, in EBCDIC order. */
  jobsUsing(dataSet: number, role?: Role): string[] {
    // With coalesce, a data set that every job reads would be gone through for its one creator.
    const sql = 'SELECT DISTINCT job FROM ca7_uses WHERE dataset = ? AND role BETWEEN ? AND ?';
    return this.store.column<string>(sql, dataSet, role ?? '', role ?? '~').sort(compareEbcdic);
  }

  /** Whether some job of CA-7's makes it. If none does, a job that needs it has an external requirement. */
  hasCreator(dataSet: number): boolean {
    return this.store.value(`SELECT 1 FROM ca7_uses WHERE dataset = ? AND role = 'output'`, dataSet) !== undefined;
  }

  save(job: string, steps: readonly ProfiledStep[]): void {
    this.remove(job);
    this.store.run('INSERT INTO ca7_profiles VALUES (?, ?)', job, JSON.stringify(steps));
    for (const { number, dds } of steps) {
      for (const dd of dds.filter((each) => each.kind === 'dataset')) {
        this.store.run('INSERT INTO ca7_uses VALUES (?, ?, ?, ?, ?)', job, dd.dataSet, number, dd.status, dd.role);
      }
    }
  }

  remove(job: string): void {
    this.store.run('DELETE FROM ca7_profiles WHERE job = ?', job);
    this.store.run('DELETE FROM ca7_uses WHERE job = ?', job);
  }
}
