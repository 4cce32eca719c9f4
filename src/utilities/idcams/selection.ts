/** Which records of its input a REPRO or a PRINT takes. */
import { isVsam, type Key } from '../../datasets/entries.js';
import type { Records } from '../../datasets/records.js';
import { keyOf } from '../../datasets/vsam.js';
import type { Context } from './command.js';
import type { Input } from './files.js';
import { ddName, key, number, one, reference } from './language/constants.js';
import { alternatives, required, type Values } from './language/parameters.js';
import { access, because, Failure } from './messages.js';

export const SELECTION = {
  input: required(alternatives({ INFILE: one(ddName), INDATASET: one(reference) })),
  from: alternatives({
    SKIP: one(number(0)),
    FROMKEY: one(key),
    FROMADDRESS: one(number(0)),
    FROMNUMBER: one(number(1)),
  }),
  to: alternatives({ COUNT: one(number(0)), TOKEY: one(key), TOADDRESS: one(number(0)), TONUMBER: one(number(1)) }),
};

type Range = Values<typeof SELECTION>;
type Bound = Exclude<NonNullable<Range['from'] | Range['to']>, { keyword: 'SKIP' | 'COUNT' }>;

/** How a data set identifies its records. */
export type Addressing = { by: 'KEY'; key: Key } | { by: 'ADDRESS' | 'NUMBER' | 'SEQUENCE' };

export interface Placed {
  record: Buffer;
  /** From 1. */
  number: number;
  /** The sum of the lengths of the records before it. */
  address: number;
}

export interface Selection extends Input {
  addressing: Addressing;
  /** They are read as they are needed, and only once. */
  chosen: Iterable<Placed>;
}

export function select({ input, from, to }: Range, context: Context): Selection {
  const source = context.files.read(input.value);
  const addressing = addressingOf(source, context);
  const against = (bound: Bound): ((each: Placed) => number) => comparer(bound, addressing, source.name);
  const next = placer(source.records);

  let first = next();
  if (from?.keyword === 'SKIP') {
    if (from.value > source.records.amount.records) throw new Failure(access.badStart);
    while (first && first.number <= from.value) first = next();
  } else if (from) {
    const order = against(from);
    while (first && order(first) < 0) first = next();
    if (!first) throw new Failure(access.badStart);
    if (from.keyword === 'FROMADDRESS' && first.address !== from.value)
      throw new Failure(access.badStart, because(`NO RECORD STARTS AT ADDRESS ${from.value}`));
  }

  const lastNumber = to?.keyword === 'COUNT' && first ? first.number + to.value - 1 : Infinity;
  const order = to && to.keyword !== 'COUNT' ? against(to) : ({ number }: Placed) => (number > lastNumber ? 1 : 0);
  function* chosen(): Generator<Placed> {
    for (let each = first; each && order(each) <= 0; each = next()) yield each;
  }
  return { ...source, addressing, chosen: chosen() };
}

/** Each call gives the next record, until there is none. */
export function placer(records: Records): () => Placed | undefined {
  const cursor = records.cursor();
  let number = 0;
  let end = 0;
  return () => {
    if (!cursor.next()) return undefined;
    const { record } = cursor;
    const address = end;
    end += record.length;
    return { record, number: ++number, address };
  };
}

/** Tells whether a record lies before a bound, at it or after it. A short key matches every key that it begins. */
function comparer({ keyword, value }: Bound, addressing: Addressing, name: string): (each: Placed) => number {
  if (!keyword.endsWith(addressing.by)) throw new Failure(access.actionError(name), access.badPositioning);
  if (typeof value === 'number') return (each) => (addressing.by === 'ADDRESS' ? each.address : each.number) - value;
  const { offset, length } = (addressing as { key: Key }).key;
  if (value.length > length) throw new Failure(access.actionError(name), access.longKey);
  return ({ record }) => keyOf(record, { offset, length: value.length }).compare(value);
}

function addressingOf({ file: { dataSet } }: Input, { step: { dataSets } }: Context): Addressing {
  if (!dataSet || !isVsam(dataSet)) return { by: 'SEQUENCE' };
  const pathEntry = dataSet.kind === 'PATH' ? dataSets.catalog.byId(dataSet.owner!) : undefined;
  if (pathEntry?.kind === 'AIX') return { by: 'KEY', key: pathEntry.key };
  const holder = dataSets.vsam.holderOf(dataSet);
  if (holder.kind === 'AIX') return { by: 'KEY', key: { ...holder.key, offset: 0 } };
  if (holder.key) return { by: 'KEY', key: holder.key };
  return { by: holder.organization === 'NUMBERED' ? 'NUMBER' : 'ADDRESS' };
}
