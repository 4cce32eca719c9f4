/** VSAM's rules for records. An alternate index holds, for each base record, its alternate key and a pointer. */
import { zeroPadded } from '../syntax/columns.js';
import type { Access } from './access.js';
import type { Catalog } from './catalog.js';
import type { Contents } from './contents.js';
import type { AlternateIndex, Cluster, Entry, Key } from './entries.js';
import { LONGEST_NAME } from './names.js';
import { Records } from './records.js';
import { amountOf, type Amount } from './space.js';

/** Why a record was not stored. */
export type Rejection = 'duplicate' | 'sequence' | 'length';

/** A base record that an index lacks: it is too short to hold the key, or repeats a key that must be unique. */
export interface Omission {
  /** From 0. */
  position: number;
  reason: 'length' | 'duplicate';
}

export type Sphere = Entry<Cluster> | Entry<AlternateIndex>;

export type Component = 'DATA' | 'INDEX';

export function keyOf(record: Buffer, { offset, length }: Key): Buffer {
  return record.subarray(offset, offset + length);
}

const valueOf = (record: Buffer, key: Key): string => keyOf(record, key).toString('hex');

export class Vsam {
  constructor(
    private readonly catalog: Catalog,
    private readonly contents: Contents,
    private readonly access: Access,
  ) {}

  /** The cluster or index whose records a name leads to. A path over an index leads to the base cluster. */
  holderOf(entry: Entry): Sphere {
    if (entry.kind === 'CLUSTER' || entry.kind === 'AIX') return entry;
    const owner = this.catalog.byId(entry.owner!) as Sphere;
    return entry.kind === 'PATH' && owner.kind === 'AIX' ? this.baseOf(owner) : owner;
  }

  /** A free name for a component that was given none. */
  nameFor(owner: string, part: Component): string {
    let name = customaryName(owner, part);
    for (let serial = 1; name.length > LONGEST_NAME || this.catalog.find(name); serial++) {
      name = `${owner.split('.').slice(0, 4).join('.')}.${part[0]}${zeroPadded(serial, 7)}`;
    }
    return name;
  }

  baseOf(index: Entry<AlternateIndex>): Entry<Cluster> {
    return this.catalog.byId(index.owner!) as Entry<Cluster>;
  }

  /** In key order, or through a path in the order of its alternate key. */
  open(entry: Entry): Records {
    const holder = this.holderOf(entry);
    this.access.require(this.catalog.protectedName(entry), undefined, 'READ');
    const records = entry.kind === 'INDEX' ? Records.NONE : this.recordsOf(holder);
    const index = entry.kind === 'PATH' ? this.catalog.byId(entry.owner!) : undefined;
    if (index?.kind !== 'AIX') return records;

    const base = new Map(Array.from(records, (record, at) => [pointerTo(record, at, holder).toString('hex'), record]));
    const pointers = Array.from(this.recordsOf(index), (each) => each.toString('hex', index.key.length));
    return Records.of(pointers.flatMap((pointer) => base.get(pointer) ?? []));
  }

  /** As `open`, all in memory at once. */
  read(entry: Entry): Buffer[] {
    return this.open(entry).toArray();
  }

  /** The alternate keys that a record may not share with another, since their indexes follow the cluster. */
  uniqueKeysOf(holder: Sphere): Key[] {
    return this.upgradedWith(holder).flatMap(({ unique, key }) => (unique ? [key] : []));
  }

  /** Replaces a cluster's records, and brings up to date those of its indexes that are built and ask for it. */
  write(holder: Sphere, records: readonly Buffer[]): void {
    const wasEmpty = this.contents.amount(holder).records === 0;
    this.store(holder, records);
    if (wasEmpty) return;
    for (const index of this.upgradedWith(holder)) this.build(index);
  }

  /** An index is read as part of its cluster, whatever its own name. */
  private recordsOf(holder: Sphere): Records {
    return this.contents.open({ ...holder, name: this.catalog.protectedName(holder) }) ?? Records.NONE;
  }

  private store(holder: Sphere, records: readonly Buffer[]): void {
    this.contents.write({ ...holder, name: this.catalog.protectedName(holder) }, '', records);
  }

  private upgradedWith(holder: Sphere): Entry<AlternateIndex>[] {
    return this.catalog
      .ownedBy(holder)
      .flatMap((each) => (each.kind === 'AIX' && each.upgrade && this.contents.has(each, '') ? [each] : []));
  }

  /** Builds an index from its base, and gives the base records that it left out. */
  build(index: Entry<AlternateIndex>): Omission[] {
    const base = this.baseOf(index);
    const omissions: Omission[] = [];
    const entries: Buffer[] = [];
    const seen = new Set<string>();
    this.read(base).forEach((record, position) => {
      const key = keyOf(record, index.key);
      if (key.length < index.key.length) omissions.push({ position, reason: 'length' });
      else if (index.unique && seen.has(key.toString('hex'))) omissions.push({ position, reason: 'duplicate' });
      else entries.push(Buffer.concat([key, pointerTo(record, position, base)]));
      seen.add(key.toString('hex'));
    });
    entries.sort((a, b) => a.compare(b));
    this.store(index, entries);
    return omissions;
  }
}

/** Both components take the short suffix if the longer one, INDEX, would not fit. */
function customaryName(owner: string, part: Component): string {
  if (owner.endsWith('.CLUSTER')) return owner.replace(/CLUSTER$/, part);
  return `${owner}.${`${owner}.INDEX`.length <= LONGEST_NAME ? part : part[0]}`;
}

/** The prime key, or the record's position in a cluster that has none. */
function pointerTo(record: Buffer, position: number, { key }: Sphere): Buffer {
  if (key) return keyOf(record, key);
  const pointer = Buffer.alloc(4);
  pointer.writeUInt32BE(position);
  return pointer;
}

/** A record must hold its whole key, or fill its slot in a numbered cluster of fixed records. */
function shortestRecord(holder: Sphere): number {
  if (holder.kind === 'AIX') return 1;
  const { key, organization, averageRecord, longestRecord } = holder;
  if (key) return key.offset + key.length;
  return organization === 'NUMBERED' && averageRecord === longestRecord ? longestRecord : 1;
}

/** Adds records to a cluster. An empty one is being loaded, and takes keys only in ascending order. */
export class ClusterUpdate {
  private readonly byKey = new Map<string, Buffer>();
  private readonly loading: boolean;
  private lastKey = '';
  private bytes: number;
  /** For each unique alternate key, the record that has each of its values. */
  private readonly owners: { key: Key; byValue: Map<string, string> }[];

  constructor(
    private readonly cluster: Sphere,
    existing: readonly Buffer[],
    uniqueKeys: readonly Key[] = [],
  ) {
    this.loading = existing.length === 0;
    this.bytes = amountOf(existing).bytes;
    this.owners = this.loading ? [] : uniqueKeys.map((key) => ({ key, byValue: new Map() }));
    for (const record of existing) this.store(this.keyFor(record), record);
  }

  put(record: Buffer, replace: boolean): Rejection | undefined {
    if (record.length < shortestRecord(this.cluster) || record.length > this.cluster.longestRecord) return 'length';
    const text = this.keyFor(record);
    if (this.loading && text < this.lastKey) return 'sequence';
    if (this.byKey.has(text) && !replace) return 'duplicate';
    const isTaken = this.owners.some(({ key, byValue }) => (byValue.get(valueOf(record, key)) ?? text) !== text);
    if (isTaken) return 'duplicate';
    this.bytes += record.length - (this.byKey.get(text)?.length ?? 0);
    this.store(text, record);
    this.lastKey = text;
    return undefined;
  }

  /** What it would hold with this record added. */
  amountWith({ length }: Buffer): Amount {
    return { records: this.size + 1, bytes: this.bytes + length };
  }

  get size(): number {
    return this.byKey.size;
  }

  get records(): Buffer[] {
    return [...this.byKey.keys()].sort().map((key) => this.byKey.get(key)!);
  }

  private store(text: string, record: Buffer): void {
    const replaced = this.byKey.get(text);
    for (const { key, byValue } of this.owners) {
      if (replaced) byValue.delete(valueOf(replaced, key));
      if (record.length >= key.offset + key.length) byValue.set(valueOf(record, key), text);
    }
    this.byKey.set(text, record);
  }

  /** Text that sorts as the key does. Without a key, records stay in the order of their arrival. */
  private keyFor(record: Buffer): string {
    const { key, kind } = this.cluster;
    if (kind === 'AIX') return record.toString('hex');
    return key ? valueOf(record, key) : zeroPadded(this.byKey.size, 12);
  }
}
