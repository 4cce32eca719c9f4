/** Deliver's databases. Each has data sets in the catalog, which say that it exists, and its records are rows. */
import type { Access } from '../datasets/access.js';
import type { DataSets } from '../datasets/data-sets.js';
import type { Entry } from '../datasets/entries.js';
import { compareEbcdic } from '../ebcdic/collation.js';
import type { Schema } from '../sim/migrations.js';
import type { Store } from '../sim/store.js';
import { zeroPadded } from '../syntax/columns.js';
import { matchesMask } from '../syntax/values.js';
import { BundleIndex } from './bundle-index.js';
import type { ActiveBundle, ActiveReport } from './checkpoint.js';
import type * as defined from './definitions.js';
import type { History } from './history.js';
import { DATABASE } from './messages.js';
import { parametersOf, type Given, type Parameters } from './task/parameters.js';

export const deliverSchema: Schema = {
  owner: 'deliver',
  migrations: [
    `CREATE TABLE deliver_records (
       base TEXT NOT NULL, kind TEXT NOT NULL, id TEXT NOT NULL, record TEXT NOT NULL, PRIMARY KEY (base, kind, id)
     ) STRICT, WITHOUT ROWID`,
  ],
};

/** The master control record. */
interface Control {
  id: '';
  /** The parameters with which a task last ran, which the utilities also follow. */
  given: Given;
  lastDetail: number;
  release: string;
}

export interface Records {
  CONTROL: Control;
  JOB: defined.JobDefinition;
  REPORT: defined.ReportDefinition;
  DISTRIBUTION: defined.DistributionDefinition;
  BUNDLE: defined.BundleDefinition;
  BANNER: defined.Member;
  'PRINTER SETUP': defined.Member;
  PANEL: defined.Member;
  'REPORT HISTORY': History;
  'BUNDLE HISTORY': History;
  'ACTIVE REPORT': ActiveReport;
  'ACTIVE BUNDLE': ActiveBundle;
  'PREVIOUS REPORT': ActiveReport;
  'PREVIOUS BUNDLE': ActiveBundle;
}

export type Kind = keyof Records;
export type MemberKind = (typeof MEMBER_KINDS)[number];

const MEMBER_KINDS = ['BANNER', 'PRINTER SETUP', 'PANEL'] as const;
export const DEFINITION_KINDS = ['JOB', 'REPORT', 'DISTRIBUTION', 'BUNDLE', ...MEMBER_KINDS] as const;
export const HISTORY_KINDS = ['REPORT HISTORY', 'BUNDLE HISTORY'] as const;
export const CHECKPOINT_KINDS = ['ACTIVE REPORT', 'ACTIVE BUNDLE', 'PREVIOUS REPORT', 'PREVIOUS BUNDLE'] as const;

/** `D` is an extent of the database, and `C` a checkpoint. */
export function dataSetOf(name: string, type: 'D' | 'C', number = 1): string {
  return `${name}.RMODBASE.${type}${zeroPadded(number, 7)}`;
}

/** Its first data set stands for it in the rules: to open it needs READ of that, and to change it UPDATE. */
export class Database {
  constructor(
    private readonly store: Store,
    private readonly access: Access,
    private readonly bundleIndex: BundleIndex,
    readonly name: string,
  ) {}

  find<K extends Kind>(kind: K, id: string): Records[K] | undefined {
    const sql = 'SELECT record FROM deliver_records WHERE base = ? AND kind = ? AND id = ?';
    return this.store.document(sql, this.name, kind, id);
  }

  get<K extends Kind>(kind: K, id: string): Records[K] {
    const record = this.find(kind, id);
    if (!record) throw DATABASE.notFound({ kind, id });
    return record;
  }

  /** In the mainframe's order. */
  all<K extends Kind>(kind: K, mask = '*'): Records[K][] {
    if (!mask.endsWith('*')) return [this.find(kind, mask) ?? []].flat() as Records[K][];
    return this.store
      .documents<Records[K]>('SELECT record FROM deliver_records WHERE base = ? AND kind = ?', this.name, kind)
      .filter(({ id }) => matchesMask(mask, id))
      .sort((a, b) => compareEbcdic(a.id, b.id));
  }

  /** At least those records that have the name as one of their texts. The rest are not parsed. */
  mentioning<K extends Kind>(kind: K, name: string): Records[K][] {
    const sql = 'SELECT record FROM deliver_records WHERE base = ? AND kind = ? AND instr(record, ?)';
    return this.store.documents(sql, this.name, kind, JSON.stringify(name));
  }

  count(kind: Kind): number {
    return this.store.value('SELECT count(*) FROM deliver_records WHERE base = ? AND kind = ?', this.name, kind)!;
  }

  save<K extends Kind>(kind: K, record: Records[K]): void {
    this.requireUpdate();
    const sql = 'INSERT OR REPLACE INTO deliver_records VALUES (?, ?, ?, ?)';
    this.store.run(sql, this.name, kind, record.id, JSON.stringify(record));
    if (kind === 'BUNDLE') this.bundleIndex.add(this.name, record as Records['BUNDLE']);
  }

  remove(kind: Kind, id: string): void {
    this.requireUpdate();
    this.store.run('DELETE FROM deliver_records WHERE base = ? AND kind = ? AND id = ?', this.name, kind, id);
  }

  clear(...kinds: Kind[]): void {
    this.requireUpdate();
    for (const kind of kinds)
      this.store.run('DELETE FROM deliver_records WHERE base = ? AND kind = ?', this.name, kind);
  }

  /** None for a job that is not defined. */
  reportsOf(job: string): defined.ReportDefinition[] {
    return this.find('JOB', job)?.reports.map((id) => this.get('REPORT', id)) ?? [];
  }

  bundlesOf(report: string): defined.BundleDefinition[] {
    return this.bundleIndex
      .candidates(this.name, report, () => this.all('BUNDLE'))
      .flatMap((id) => this.find('BUNDLE', id) ?? [])
      .filter(({ reports }) => reports.includes(report));
  }

  get control(): Control {
    return this.find('CONTROL', '') ?? { id: '', given: [], lastDetail: 0, release: '12.1' };
  }

  get parameters(): Parameters {
    return parametersOf(this.control.given);
  }

  requireUpdate(): void {
    this.access.require(dataSetOf(this.name, 'D'), undefined, 'UPDATE');
  }
}

export class Databases {
  private readonly bundleIndex = new BundleIndex(this.store);

  constructor(
    private readonly store: Store,
    private readonly dataSets: DataSets,
  ) {}

  names(): string[] {
    return this.dataSets.catalog.list(dataSetOf('**', 'D')).map(({ name }) => name.replace(/\.RMODBASE\.\w+$/, ''));
  }

  exists(name: string): boolean {
    return this.dataSets.catalog.find(dataSetOf(name, 'D')) !== undefined;
  }

  open(name: string): Database {
    if (name === '') throw DATABASE.unnamed();
    if (!this.exists(name)) throw DATABASE.absent({ name });
    this.dataSets.access.require(dataSetOf(name, 'D'), undefined, 'READ');
    return this.named(name);
  }

  /** For a task, which has opened it already. */
  named(name: string): Database {
    return new Database(this.store, this.dataSets.access, this.bundleIndex, name);
  }

  dataSetsOf({ name }: Database, type: 'D' | 'C' | '%' = '%'): Entry[] {
    return this.dataSets.catalog.list(`${name}.RMODBASE.${type}%%%%%%%`);
  }

  rename({ name }: Database, newName: string): void {
    this.store.run('UPDATE deliver_records SET base = ? WHERE base = ?', newName, name);
    this.bundleIndex.forget();
  }

  keepOnly(names: readonly string[]): void {
    const sql = 'DELETE FROM deliver_records WHERE base NOT IN (SELECT value FROM json_each(?))';
    this.store.run(sql, JSON.stringify(names));
  }
}
