/** The data sets that CA-7 knows of, which need not be those in the catalog. */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import type { Schema } from '../../../sim/migrations.js';
import { Sequence } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import { Table } from '../../../sim/table.js';
import type { Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { Changes } from './changes.js';
import type { Maintenance } from './job-definition.js';
import { rangeOf } from './jobs.js';
import { DATABASE } from './messages.js';

export const dataSetsSchema: Schema = {
  owner: 'ca7 data sets',
  migrations: [
    'CREATE TABLE ca7_datasets (number INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, dataset TEXT NOT NULL) STRICT',
  ],
};

export const DATA_SET_DEFAULTS = {
  /** A permanent one is always there: it is no job's requirement, and its creation goes unnoticed. */
  type: 'NORM' as 'NORM' | 'PERM',
  isGenerationGroup: false,
  /** Its next use fills in those of the attributes below that are blank. */
  wantsFeedback: true,
  /** And not when the job that wrote it ends well. */
  postsAtClose: false,
  device: '' as '' | 'DASD' | 'TAPE',
  organization: '',
  recfm: '',
  lrecl: 0,
  blksize: 0,
};

/** What DB.6 sets. */
export type DataSetSettings = typeof DATA_SET_DEFAULTS;

/** An entry of CA-7's index: one creation or update. */
export interface Creation {
  at: Instant;
  generation?: number | undefined;
  volumes: string[];
  /** The device type, as eight hexadecimal digits. */
  deviceCode: string;
  sequence: number;
}

/** As a unit control block has them, for a 3390 and a 3490. */
export const DEVICE_CODES = { DASD: '3030200F', TAPE: '78048081' };
export const CREATIONS_KEPT = 3;

export interface DataSetDefinition extends DataSetSettings {
  /** The DSNBR. */
  number: number;
  name: string;
  /** Newest first. */
  creations: Creation[];
  maintained: Maintenance;
}

/** A user names one by either or both. */
export interface DataSetReference {
  name?: string | undefined;
  number?: number | undefined;
}

/** How links name a data set, so that they survive its renaming. */
export function keyOf({ number }: Pick<DataSetDefinition, 'number'>): string {
  return `DS${zeroPadded(number, 6)}`;
}

export class DataSetTable {
  private readonly numbers = new Sequence(this.store, 'ca7.lastDataSet');
  private readonly table = new Table<number, DataSetDefinition, 'name'>(this.store, {
    name: 'ca7_datasets',
    key: 'number',
    document: 'dataset',
    columns: { name: (dataSet) => dataSet.name },
    indexes: ['name'],
  });

  constructor(
    private readonly store: Store,
    private readonly changes: Changes,
  ) {}

  find(name: string): DataSetDefinition | undefined {
    return this.table.where('name', name)[0];
  }

  byNumber(number: number): DataSetDefinition | undefined {
    return this.table.get(number);
  }

  /** The one that a link names. */
  byKey(key: string): DataSetDefinition {
    return this.byNumber(Number(key.slice(2)))!;
  }

  get({ name, number }: DataSetReference): DataSetDefinition {
    const found = name !== undefined ? this.find(name) : this.byNumber(number ?? 0);
    if (!found) throw DATABASE.dataSetNotFound({ dataSet: name ?? keyOf({ number: number ?? 0 }) });
    if ((number ?? found.number) !== found.number)
      throw DATABASE.dataSetMismatch({ number: number!, dataSet: found.name });
    return found;
  }

  /** By a name, or the start of one and an asterisk, in EBCDIC order. */
  matching(mask: string): DataSetDefinition[] {
    return this.table
      .select('WHERE name BETWEEN ? AND ?', ...rangeOf(mask))
      .sort((a, b) => compareEbcdic(a.name, b.name));
  }

  /** In the order of their numbers. Both ends are included, and by default it is all of them. */
  numbered(first = 1, last = Number.MAX_SAFE_INTEGER): DataSetDefinition[] {
    return this.table.select('WHERE number BETWEEN ? AND ? ORDER BY number', first, last);
  }

  add(name: string, settings: Partial<DataSetSettings>, maintained: Maintenance): DataSetDefinition {
    if (this.find(name)) throw DATABASE.dataSetExists({ dataSet: name });
    const dataSet = { ...DATA_SET_DEFAULTS, ...settings, number: this.numbers.next(), name, creations: [], maintained };
    this.save(dataSet);
    this.changes.note('data set added');
    return dataSet;
  }

  save(dataSet: DataSetDefinition): void {
    const { number, name } = dataSet;
    const isRenamed = (this.byNumber(number)?.name ?? name) !== name;
    // Names are unique, so another data set can take the old one only after this.
    if (isRenamed) this.table.sql.run('UPDATE ca7_datasets SET name = ? WHERE number = ?', name, number);
    this.table.put(number, dataSet);
  }

  addCreation(dataSet: DataSetDefinition, creation: Creation): void {
    this.save({ ...dataSet, creations: [creation, ...dataSet.creations].slice(0, CREATIONS_KEPT) });
  }

  remove({ number }: DataSetDefinition): void {
    this.table.delete(number);
    this.changes.note('data set deleted');
  }
}
