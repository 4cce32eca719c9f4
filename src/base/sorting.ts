/** Stable sorts, with text in the order of ASCII. */
import { ScratchFile } from './scratch-file.js';
import { merge, Sequence } from './sequence.js';

type Key = string | number;

/** A field of the rows, or something that is worked out from each. */
export type SortKey<Row> = keyof Row | ((row: Row) => Key | undefined);

interface Keyed<T> {
  readonly keys: Key[];
  readonly item: T;
}

/** How much of the rows' text is sorted at a time, and how much of each such part is in memory while they are merged. */
const PART_CHARACTERS = 4 * 2 ** 20;
const BLOCK_CHARACTERS = 16 * 2 ** 10;

function keysReader<Row>(keys: readonly SortKey<Row>[]): (row: Row) => Key[] {
  return (row) => keys.map((key) => (typeof key === 'function' ? key(row) : (row[key] as Key | undefined)) ?? '');
}

function byKeys({ keys: a }: Keyed<unknown>, { keys: b }: Keyed<unknown>): number {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return a[index]! < b[index]! ? -1 : 1;
  return 0;
}

/** For rows that fit in memory. */
export function sorted<Row>(rows: Iterable<Row>, ...keys: SortKey<Row>[]): Row[] {
  const keysOf = keysReader(keys);
  return Array.from(rows, (item) => ({ keys: keysOf(item), item }))
    .sort(byKeys)
    .map(({ item }) => item);
}

/**
 * For any number of rows, which must be plain data. They are read once, now, and kept as JSON. All but the last few megabytes
 * go to a scratch file, in sorted parts that are merged whenever the result is gone through.
 */
export function sortedOnDisk<Row>(rows: Iterable<Row>, ...keys: SortKey<Row>[]): Sequence<Row> {
  const keysOf = keysReader(keys);
  const file = new ScratchFile();
  const parts: (() => string)[][] = [];
  const pending: Keyed<string>[] = [];
  let characters = 0;
  let count = 0;
  for (const row of rows) {
    const item = JSON.stringify(row);
    pending.push({ keys: keysOf(row), item });
    characters += item.length;
    count++;
    if (characters < PART_CHARACTERS) continue;
    parts.push(blocksOf(pending.splice(0)).map((block) => file.append(block)));
    characters = 0;
  }
  parts.push(blocksOf(pending.splice(0)).map((block) => () => block));

  const rowsIn = (read: () => string): Keyed<Row>[] =>
    (JSON.parse(read()) as Row[]).map((item) => ({ keys: keysOf(item), item }));
  const sources = parts.map((blocks) => Sequence.of(blocks).flatMap(rowsIn));
  return Object.assign(
    merge(sources, byKeys).map(({ item }) => item),
    { count: () => count },
  );
}

/** Sorts the texts, and joins them into JSON arrays. */
function blocksOf(texts: Keyed<string>[]): string[] {
  const blocks: string[][] = [];
  let characters = Infinity;
  for (const { item } of texts.sort(byKeys)) {
    if (characters >= BLOCK_CHARACTERS) {
      blocks.push([]);
      characters = 0;
    }
    blocks.at(-1)!.push(item);
    characters += item.length;
  }
  return blocks.map((block) => `[${block.join()}]`);
}
