/** A workstation network as DB.5 defines it: up to nine stations, through which work passes before or after a job. */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import type { Schema } from '../../../sim/migrations.js';
import { Sequence } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import type { Instant } from '../../../sim/time.js';
import type { Maintenance } from '../database/job-definition.js';
import { rangeOf } from '../database/jobs.js';
import { NETWORKS } from './messages.js';

export const networksSchema: Schema = {
  owner: 'ca7 networks',
  migrations: ['CREATE TABLE ca7_networks (name TEXT PRIMARY KEY, network TEXT NOT NULL) STRICT'],
};

export const MOST_STATIONS = 9;

export type NetworkType = 'INPUT' | 'OUTPUT';

export interface NetworkSettings {
  type: NetworkType;
  stations: string[];
  subId: string;
  /** An input network is queued under this name. An output network's times stand as they are for this job. */
  job: string;
  /** Another network, whose #QDESC segment is sent as this one enters its queue. */
  proseFrom: string;
}

export interface NetworkDefinition extends NetworkSettings {
  name: string;
  /** Shown as NWnnnnnn. */
  number: number;
  /** When an input network's last station was last logged out, other than after RUNNW. */
  completedAt?: Instant | undefined;
  maintained: Maintenance;
}

/** Its name in CA-7's index, which no job can have. Its schedule and its triggers are kept under this. */
export const indexName = (network: string): string => `NW.${network}`;

/** The reverse. It is undefined for the name of a job. */
export const networkIn = (name: string): string | undefined => (name.startsWith('NW.') ? name.slice(3) : undefined);

export class NetworkTable {
  private readonly numbers = new Sequence(this.store, 'ca7.lastNetwork');

  constructor(private readonly store: Store) {}

  find(name: string): NetworkDefinition | undefined {
    return this.store.document('SELECT network FROM ca7_networks WHERE name = ?', name);
  }

  get(name: string, type?: NetworkType): NetworkDefinition {
    const network = this.find(name);
    if (!network) throw NETWORKS.notFound({ network: name });
    if (type && type !== network.type) throw NETWORKS.wrongType({ network: name, type });
    return network;
  }

  /** In EBCDIC order. */
  matching(mask: string): NetworkDefinition[] {
    return this.store
      .documents<NetworkDefinition>('SELECT network FROM ca7_networks WHERE name BETWEEN ? AND ?', ...rangeOf(mask))
      .sort((a, b) => compareEbcdic(a.name, b.name));
  }

  /** In the order of their numbers. Both ends are included, and by default it is all of them. */
  numbered(first = 1, last = Number.MAX_SAFE_INTEGER): NetworkDefinition[] {
    const sql = `SELECT network FROM ca7_networks WHERE network ->> 'number' BETWEEN ? AND ?
                 ORDER BY network ->> 'number'`;
    return this.store.documents(sql, first, last);
  }

  /** One without a number is given the next. */
  save({ number = this.numbers.next(), ...rest }: Omit<NetworkDefinition, 'number'> & { number?: number }): void {
    this.store.run('INSERT OR REPLACE INTO ca7_networks VALUES (?, ?)', rest.name, JSON.stringify({ ...rest, number }));
  }

  remove(name: string): void {
    this.store.run('DELETE FROM ca7_networks WHERE name = ?', name);
  }
}
