import { groupBy } from '../../../base/collections.js';
import { compareEbcdic } from '../../../ebcdic/collation.js';
import type { Schema } from '../../../sim/migrations.js';
import type { Store } from '../../../sim/store.js';
import { Table } from '../../../sim/table.js';
import type { JobDefinition } from './job-definition.js';
import type { VisibilityFilter } from './visibility-filter.js';

export const jobsSchema: Schema = {
  owner: 'ca7 jobs',
  migrations: [
    'CREATE TABLE ca7_jobs (name TEXT PRIMARY KEY, job TEXT NOT NULL) STRICT',
    `CREATE INDEX ca7_jobs_by_member ON ca7_jobs (job ->> 'member')`,
  ],
};

/** The first and last names, in the store's order, that a name or a generic name can match. */
export function rangeOf(mask: string): [from: string, to: string] {
  return mask.endsWith('*') ? [mask.slice(0, -1), `${mask.slice(0, -1)}~`] : [mask, mask];
}

export class JobTable {
  private readonly table: Table<string, JobDefinition>;

  constructor(
    store: Store,
    private readonly visibility: VisibilityFilter,
  ) {
    this.table = new Table(store, { name: 'ca7_jobs', key: 'name', document: 'job' });
  }

  find(name: string): Readonly<JobDefinition> | undefined {
    return this.table.get(name);
  }

  /** Whether it is defined, without reading its definition. */
  has(name: string): boolean {
    return this.table.sql.value('SELECT 1 FROM ca7_jobs WHERE name = ?', name) !== undefined;
  }

  /** 0, which protects nothing, for a job that is not defined. */
  uidOf(name: string): number | undefined {
    return this.find(name)?.userId;
  }

  /** In EBCDIC order. Both masks are a name, or the start of one and an asterisk. */
  matching(mask: string, system = '*'): JobDefinition[] {
    const sql = `SELECT job FROM ca7_jobs WHERE name BETWEEN ? AND ? AND (? = '*' OR job ->> 'system' BETWEEN ? AND ?)`;
    return this.visibility
      .jobs(this.table.sql.documents<JobDefinition>(sql, ...rangeOf(mask), system, ...rangeOf(system)))
      .sort((a, b) => compareEbcdic(a.name, b.name));
  }

  /** Those whose JCL is a member of this name, in whichever library, and whoever is asking. */
  withMember(member: string): JobDefinition[] {
    return this.table.sql.documents(`SELECT job FROM ca7_jobs WHERE job ->> 'member' = ?`, member);
  }

  /** The UID that protects a member, since it is some job's JCL. A job that is made from the member takes it over. */
  uidOfMember(member: string): number {
    return this.withMember(member).find(({ userId }) => userId !== 0)?.userId ?? 0;
  }

  /** The application systems, with the number of jobs in each. The blank one counts. */
  systems(): { system: string; jobs: number }[] {
    const rows = this.table.sql.all<{ name: string; system: string }>(
      `SELECT name, job ->> 'system' AS system FROM ca7_jobs`,
    );
    return [...groupBy(this.visibility.jobs(rows), ({ system }) => system)]
      .map(([system, jobs]) => ({ system, jobs: jobs.length }))
      .sort((a, b) => compareEbcdic(a.system, b.system));
  }

  /** The first few names in a system, without reading every job. */
  firstIn(system: string, count: number): string[] {
    const sql = `SELECT name FROM ca7_jobs WHERE ? IN ('*', job ->> 'system') ORDER BY name LIMIT ?`;
    return this.visibility.about(this.table.sql.column<string>(sql, system, count), (name) => name);
  }

  save(job: JobDefinition): void {
    this.table.put(job.name, job);
  }

  remove(name: string): void {
    this.table.delete(name);
  }
}
