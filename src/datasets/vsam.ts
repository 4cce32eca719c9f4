/** VSAM's rules for records. */
import { zeroPadded } from '../syntax/columns.js';
import type { Access } from './access.js';
import { IndexEntries, type Omission } from './alternate-indexes.js';
import type { Catalog } from './catalog.js';
import { keyText, Loading, Merging } from './cluster-updates.js';
import type { ClusterUpdate, Rejection } from './cluster-updates.js';
import type { Contents, DataSet } from './contents.js';
import type { AlternateIndex, Cluster, Entry, Key } from './entries.js';
import { LONGEST_NAME } from './names.js';
import { Records } from './records.js';

export type { Rejection };

export type Sphere = Entry<Cluster> | Entry<AlternateIndex>;

export type Component = 'DATA' | 'INDEX';

export function keyOf(record: Buffer, { offset, length }: Key): Buffer {
  return record.subarray(offset, offset + length);
}

export class Vsam {
  constructor(
    private readonly catalog: Catalog,
    private readonly contents: Contents,
    private readonly access: Access,
    /** Called now and then in long work. */
    private readonly pause: () => void,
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
    return new IndexEntries(index, holder.key).follow(this.recordsOf(index), records);
  }

  /**
   * Adds records to a cluster, or with `reset` replaces them. When it is finished, so are those of the cluster's indexes
   * that are built and ask for it. `level` is that of a draft.
   */
  update(holder: Sphere, reset: boolean, level?: number): ClusterUpdate {
    const wasEmpty = this.contents.amount(holder).records === 0;
    const isLoad = reset || wasEmpty;
    const update = this.plainUpdate(holder, isLoad, level);
    const indexes = wasEmpty ? [] : this.upgradedWith(holder);
    const upgrades = (isLoad ? [] : indexes).map((index) =>
      new IndexEntries(index, holder.key).upgrade(this.contents, this.dataSetOf(index)),
    );
    const shortest = shortestRecord(holder);
    const version = this.contents.versionOf(holder);
    return {
      amount: update.amount,
      put(record, replace) {
        if (record.length < shortest || record.length > holder.longestRecord) return 'length';
        if (upgrades.length === 0) return update.put(record, replace);
        const position = update.amount.records;
        const replaced = update instanceof Merging ? update.find(keyText(record, holder.key!)) : undefined;
        const rejection = upgrades.some((each) => each.refuses(record, position))
          ? 'duplicate'
          : update.put(record, replace);
        if (!rejection) for (const each of upgrades) each.change(replaced, record, position);
        return rejection;
      },
      finish: () => {
        // If the step has closed another file on the cluster meanwhile, the changes to its indexes no longer hold.
        const isRebuilt = isLoad || this.contents.versionOf(holder) !== version;
        update.finish();
        if (isRebuilt) for (const index of indexes) this.build(index);
        else for (const each of upgrades) each.finish();
      },
      discard: () => update.discard(),
    };
  }

  /** A cluster that is being loaded takes keys only in ascending order. */
  private plainUpdate(holder: Sphere, isLoad: boolean, level: number | undefined): ClusterUpdate {
    const { contents } = this;
    const dataSet = this.dataSetOf(holder);
    const key = holder.kind === 'AIX' ? { offset: 0, length: holder.longestRecord } : holder.key;
    if (key && !isLoad) return new Merging(contents, dataSet, key);
    const amount = isLoad ? { records: 0, bytes: 0 } : contents.amount(holder);
    return new Loading(amount, key, contents.newDraft(level), (draft) =>
      isLoad ? contents.replace(dataSet, '', draft) : contents.append(dataSet, draft),
    );
  }

  /** An index is read as part of its cluster, whatever its own name. */
  private dataSetOf(holder: Sphere): DataSet {
    return { id: holder.id, kind: holder.kind, name: this.catalog.protectedName(holder) };
  }

  private recordsOf(holder: Sphere): Records {
    return this.contents.open(this.dataSetOf(holder)) ?? Records.NONE;
  }

  private upgradedWith(holder: Sphere): Entry<AlternateIndex>[] {
    return this.catalog
      .ownedBy(holder)
      .flatMap((each) => (each.kind === 'AIX' && each.upgrade && this.contents.has(each, '') ? [each] : []));
  }

  /** Builds an index from its base, and gives the base records that it left out. */
  build(index: Entry<AlternateIndex>): Omission[] {
    const base = this.baseOf(index);
    const draft = this.contents.newDraft();
    this.access.require(this.dataSetOf(index).name, undefined, 'UPDATE');
    const omissions = new IndexEntries(index, base.key).build(this.open(base), draft, this.pause);
    this.contents.replace(this.dataSetOf(index), '', draft);
    return omissions;
  }
}

/** Both components take the short suffix if the longer one, INDEX, would not fit. */
function customaryName(owner: string, part: Component): string {
  if (owner.endsWith('.CLUSTER')) return owner.replace(/CLUSTER$/, part);
  return `${owner}.${`${owner}.INDEX`.length <= LONGEST_NAME ? part : part[0]}`;
}

/** A record must hold its whole key, or fill its slot in a numbered cluster of fixed records. */
function shortestRecord(holder: Sphere): number {
  if (holder.kind === 'AIX') return 1;
  const { key, organization, averageRecord, longestRecord } = holder;
  if (key) return key.offset + key.length;
  return organization === 'NUMBERED' && averageRecord === longestRecord ? longestRecord : 1;
}
