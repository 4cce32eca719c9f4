/** Items that are made as they are needed, so that there may be more than memory holds. */

/** Unlike a generator, it can be gone through any number of times. Each time does the work again. */
export class Sequence<T> implements Iterable<T> {
  constructor(private readonly items: () => Iterable<T>) {}

  /** The items of each, one after another. */
  static of<T>(...parts: Iterable<T>[]): Sequence<T> {
    return new Sequence(() => (parts.length === 1 ? parts[0]! : flatMapped(parts, (part) => part)));
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items()[Symbol.iterator]();
  }

  filter<S extends T>(test: (item: T, index: number) => item is S): Sequence<S>;
  filter(test: (item: T, index: number) => unknown): Sequence<T>;
  filter(test: (item: T, index: number) => unknown): Sequence<T> {
    return new Sequence(() => filtered(this, test));
  }

  map<U>(change: (item: T) => U): Sequence<U> {
    return new Sequence(() => mapped(this, change));
  }

  flatMap<U>(expand: (item: T) => Iterable<U>): Sequence<U> {
    return new Sequence(() => flatMapped(this, expand));
  }

  /** Gathers the items that follow one another with the same key. */
  runs(key: (item: T) => unknown): Sequence<T[]> {
    return new Sequence(() => runsOf(this, key));
  }

  first(): T | undefined {
    for (const item of this) return item;
    return undefined;
  }

  count(): number {
    let count = 0;
    for (const items = this[Symbol.iterator](); !items.next().done;) count++;
    return count;
  }

  /** All in memory at once. */
  toArray(): T[] {
    return [...this];
  }
}

function* filtered<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): Generator<T> {
  let index = 0;
  for (const item of items) if (test(item, index++)) yield item;
}

function* mapped<T, U>(items: Iterable<T>, change: (item: T) => U): Generator<U> {
  for (const item of items) yield change(item);
}

function* flatMapped<T, U>(items: Iterable<T>, expand: (item: T) => Iterable<U>): Generator<U> {
  for (const item of items) for (const each of expand(item)) yield each;
}

function* runsOf<T>(items: Iterable<T>, key: (item: T) => unknown): Generator<T[]> {
  let run: T[] = [];
  let current: unknown;
  for (const item of items) {
    const next = key(item);
    if (run.length > 0 && next !== current) {
      yield run;
      run = [];
    }
    current = next;
    run.push(item);
  }
  if (run.length > 0) yield run;
}

/** Each source must be in order. Of equal items, those of an earlier source come first. */
export function merge<T>(sources: readonly Iterable<T>[], compare: (a: T, b: T) => number): Sequence<T> {
  if (sources.length <= 1) return Sequence.of(...sources);
  const middle = sources.length >> 1;
  const left = merge(sources.slice(0, middle), compare);
  const right = merge(sources.slice(middle), compare);
  return new Sequence(() => mergedPair(left[Symbol.iterator](), right[Symbol.iterator](), compare));
}

function* mergedPair<T>(left: Iterator<T>, right: Iterator<T>, compare: (a: T, b: T) => number): Generator<T> {
  let a = left.next();
  let b = right.next();
  while (!a.done || !b.done) {
    if (b.done || (!a.done && compare(a.value, b.value) <= 0)) {
      yield a.value as T;
      a = left.next();
    } else {
      yield b.value;
      b = right.next();
    }
  }
}
