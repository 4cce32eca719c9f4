/** VSAM's rules for records. An alternate index holds, for each base record, its alternate key and a pointer. */
import { zeroPadded } from '../syntax/columns.js';
import type { Access } from './access.js';
import type { Catalog } from './catalog.js';
import { keyText, Loading, Merging, UniqueKeys } from './cluster-updates.js';
import type { ClusterUpdate, Rejection } from './cluster-updates.js';
import type { Contents, DataSet } from './contents.js';
import type { AlternateIndex, Cluster, Entry, Key } from './entries.js';
import { LONGEST_NAME } from './names.js';
import { LastKey, orderOf, wordsOfBytes } from './ordering.js';
import { copyBytes, PieceBuilder, Records } from './records.js';

export type { Rejection };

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

/** A pointer is the prime key, or the record's position in a cluster that has none. */
const POSITION_BYTES = 4;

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

    const base = new Map(Array.from(records, (record, at) => [holder.key ? keyText(record, holder.key) : at, record]));
    const found = Array.from(this.recordsOf(index), (each) => {
      const pointer = each.subarray(index.key.length);
      return base.get(
        holder.key || pointer.length !== POSITION_BYTES ? pointer.toString('latin1') : pointer.readUInt32BE(),
      );
    });
    return Records.of(found.filter((record) => record !== undefined));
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
    const ownerOf = (record: Buffer, position: number): string =>
      holder.key ? keyText(record, holder.key) : String(position);
    const keys = isLoad ? [] : indexes.flatMap(({ unique, key }) => (unique ? [key] : []));
    const unique = keys.length > 0 ? new UniqueKeys(keys) : undefined;
    let position = 0;
    if (unique) for (const record of this.recordsOf(holder)) unique.note(record, ownerOf(record, position++));
    const shortest = shortestRecord(holder);
    return {
      amount: update.amount,
      put(record, replace) {
        if (record.length < shortest || record.length > holder.longestRecord) return 'length';
        if (!unique) return update.put(record, replace);
        const owner = ownerOf(record, update.amount.records);
        const rejection = unique.isTaken(record, owner) ? 'duplicate' : update.put(record, replace);
        if (!rejection) unique.note(record, owner);
        return rejection;
      },
      finish: () => {
        update.finish();
        for (const index of indexes) this.build(index);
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
    const { offset, length } = index.key;
    const records = this.open(base);
    const width = length + (base.key?.length ?? POSITION_BYTES);
    const builder = new PieceBuilder(records.amount.records * width);
    const positions = new Uint32Array(records.amount.records);
    const omissions: Omission[] = [];
    for (let cursor = records.cursor(), position = 0; cursor.next(); position++) {
      const { data, start, end } = cursor;
      if (start + offset + length > end) {
        omissions.push({ position, reason: 'length' });
        continue;
      }
      positions[builder.count] = position;
      const at = builder.reserve(width);
      copyBytes(data, start + offset, start + offset + length, builder.data, at);
      const { key } = base;
      if (key) copyBytes(data, start + key.offset, start + key.offset + key.length, builder.data, at + length);
      else builder.data.writeUInt32BE(position, at + length);
    }

    // The base is in the order of its pointers, which the sort keeps among equal keys.
    const entries = builder.take();
    const words = wordsOfBytes(0, length);
    const lastKey = new LastKey(words);
    const draft = this.contents.newDraft();
    for (const entry of orderOf(entries, words, () => undefined)) {
      const start = entry * width;
      if (index.unique && lastKey.advance(entries.data, start, start + width) === 0)
        omissions.push({ position: positions[entry]!, reason: 'duplicate' });
      else draft.add(entries.data, start, start + width);
    }
    this.contents.replace(this.dataSetOf(index), '', draft);
    return omissions.sort((a, b) => a.position - b.position);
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
