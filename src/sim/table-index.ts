import type { Parameter } from './queries.js';

interface Bucket<Key> {
  /** In order. */
  keys: Key[];
  includesStored: boolean;
}

/** For the values of one column that a Table has met, the keys of the rows that may have them. Null is not indexed. */
export class TableIndex<Key extends string | number, Row> {
  private readonly buckets = new Map<Parameter, Bucket<Key>>();

  /** Without `storedKeys`, it is told of every row. */
  constructor(
    readonly column: string,
    private readonly fill: (row: Row) => Parameter,
    private readonly storedKeys: ((value: Parameter) => Key[]) | undefined,
  ) {}

  get size(): number {
    return this.buckets.size;
  }

  valueIn(row: Row | undefined): Parameter {
    return row === undefined ? null : this.fill(row);
  }

  /** In order. Among them are all the rows that have the value, and perhaps some that had it once. */
  candidates(value: Parameter): readonly Key[] {
    if (!this.storedKeys) return this.buckets.get(value)?.keys ?? [];
    const bucket = this.bucket(value);
    if (!bucket.includesStored) for (const key of this.storedKeys(value)) insert(bucket.keys, key);
    bucket.includesStored = true;
    return bucket.keys;
  }

  move(key: Key, from: Parameter, to: Parameter): void {
    const keys = from === null ? undefined : this.buckets.get(from)?.keys;
    if (keys?.includes(key)) keys.splice(keys.indexOf(key), 1);
    if (keys?.length === 0 && !this.storedKeys) this.buckets.delete(from);
    if (to !== null) insert(this.bucket(to).keys, key);
  }

  forget(): void {
    if (this.buckets.size > 0) this.buckets.clear();
  }

  private bucket(value: Parameter): Bucket<Key> {
    let bucket = this.buckets.get(value);
    if (!bucket) {
      bucket = { keys: [], includesStored: false };
      this.buckets.set(value, bucket);
    }
    return bucket;
  }
}

/** A new key is usually the highest. */
function insert<Key extends string | number>(keys: Key[], key: Key): void {
  const before = keys.findLastIndex((each) => each <= key);
  if (before === keys.length - 1 && keys.at(-1) !== key) keys.push(key);
  else if (before < 0 || keys[before] !== key) keys.splice(before + 1, 0, key);
}
