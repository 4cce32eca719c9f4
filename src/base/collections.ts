/** What arrays and records lack in Node 20. */

export function sumOf<T>(items: Iterable<T>, amount: (item: T) => number = Number): number {
  let sum = 0;
  for (const item of items) sum += amount(item);
  return sum;
}

/** The groups are in the order of their first items. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  map: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

export function pick<T, Key extends keyof T>(record: T, ...keys: Key[]): Pick<T, Key> {
  return Object.fromEntries(keys.map((key) => [key, record[key]])) as Pick<T, Key>;
}

/** How many of the indexes below `count` pass the test, by binary search. Those that pass must all come first. */
export function countPassing(count: number, passes: (index: number) => boolean): number {
  let least = 0;
  let most = count;
  while (least < most) {
    const middle = (least + most) >> 1;
    if (passes(middle)) least = middle + 1;
    else most = middle;
  }
  return least;
}

/** In a list whose items that pass the test are all at its start. */
export function countBefore<T>(items: readonly T[], isBefore: (item: T) => boolean): number {
  return countPassing(items.length, (index) => isBefore(items[index]!));
}
