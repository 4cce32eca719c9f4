/** A counter is a way to read one day's figure from the log. */
import type { Instant } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import type { LogRecord, Period, RecordKind } from '../logs/records.js';

/** What the day's records of one kind add to it. The tallies of a day's parts must add up to the day's. */
export interface Term {
  readonly kind: RecordKind;
  tally(records: readonly LogRecord[]): number;
}

export interface Counter {
  readonly terms: readonly Term[];
  /** For the few that are no sum of terms. */
  readonly measure?: (ca7: Ca7, day: Period) => number;
  /** The logs that such a one reads. */
  readonly reads?: readonly RecordKind[];
}

function over<K extends RecordKind>(kind: K, tally: (records: readonly LogRecord<K>[]) => number): Counter {
  return { terms: [{ kind, tally }] };
}

export function sum<K extends RecordKind>(kind: K, amount: (record: LogRecord<K>) => number): Counter {
  return over(kind, (records) => records.reduce((total, record) => total + amount(record), 0));
}

export function count<K extends RecordKind>(kind: K, test: (record: LogRecord<K>) => unknown = () => true): Counter {
  return sum(kind, (record) => (test(record) ? 1 : 0));
}

/** How many different keys there are. A record with none is left out. Records with one key must have one time. */
export function distinct<K extends RecordKind>(kind: K, key: (record: LogRecord<K>) => string | undefined): Counter {
  return over(kind, (records) => new Set(records.flatMap((record) => key(record) ?? [])).size);
}

export function plus(...counters: Counter[]): Counter {
  return { terms: counters.flatMap(({ terms }) => terms) };
}

export function minus(first: Counter, second: Counter): Counter {
  const negated = second.terms.map((term): Term => ({ kind: term.kind, tally: (records) => -term.tally(records) }));
  return plus(first, { terms: negated });
}

const TALLIED_AT_ONCE = 200;

/** Each term's figure for each of so many parts of a period, in one pass over records that are in the order of time. */
export function tallyParts(
  records: Iterable<LogRecord>,
  terms: readonly Term[],
  parts: number,
  partAt: (at: Instant) => number,
): Map<Term, Float64Array> {
  const figures = new Map(terms.map((term) => [term, new Float64Array(parts)]));
  let some: LogRecord[] = [];
  let part = 0;
  const tally = (): void => {
    for (const [term, ofTerm] of figures) ofTerm[part]! += term.tally(some);
    some = [];
  };
  for (const record of records) {
    // The records of one instant stay together, for `distinct`.
    const isFull = some.length >= TALLIED_AT_ONCE && record.at !== some.at(-1)!.at;
    if (isFull || partAt(record.at) !== part) tally();
    part = partAt(record.at);
    some.push(record);
  }
  tally();
  return figures;
}
