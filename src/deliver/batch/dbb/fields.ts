/** The fields that RMODBB takes from a data record, and where a statement says that they are. */
import { LONGEST_RECORD } from '../../../datasets/format.js';
import { upperCase } from '../../../syntax/statement.js';
import {
  freeText,
  hoursAndMinutes,
  integer,
  lookedUp,
  matching,
  name,
  refined,
  type ValueType,
} from '../../../syntax/values.js';
import { keywordsOf, valueOf, type Statement } from '../../control.js';
import { identifier, LONGEST_ID } from '../../definitions.js';
import { CONTROL } from '../../messages.js';

export interface Field<T = unknown> {
  /** Unless the statement gives one. */
  readonly length: number;
  readonly type: ValueType<T>;
  /** It keeps its case and its leading blanks, and in quotes its trailing ones. */
  readonly isText?: boolean;
}

export type Fields = Record<string, Field>;

/** A field that the statement does not name is absent. One that is blank in the record is there, and undefined. */
export type Row<F extends Fields> = { [K in keyof F]?: (F[K] extends Field<infer T> ? T : never) | undefined };

export const field = <T>(length: number, type: ValueType<T>): Field<T> => ({ length, type });
export const text = (length: number): Field<string> => ({ length, type: freeText(length), isText: true });
export const word = (length = 8): Field<string> => field(length, name(length));
export const number = (length: number, lowest: number, highest: number): Field<number> =>
  field(length, integer(lowest, highest));

export const ID = field(LONGEST_ID, identifier);
export const ENTRY = number(3, 0, 32767);
export const FLAG = field(1, lookedUp({ Y: true, N: false }));
export const DAYS = field(7, matching(/^[YN]{7}$/, 'Y or N for each day from Monday'));
export const DESTINATION = field(
  17,
  matching(/^[A-Z0-9$#@]{1,8}(\.[A-Z0-9$#@]{1,8})?$/, 'a destination, or node.user'),
);
export const BANNER = field(8, matching(/^(\*|[A-Z0-9$#@]{1,8})$/, "a member's name, or * for none"));
export const TIME = field(
  5,
  refined(matching(/^\d\d?:?\d\d$/, 'hh:mm'), (time) => hoursAndMinutes('2359').parse(time.replace(':', ''))),
);

const place = refined(matching(/^(\d{1,5}|\(\d{1,5}(,\d{1,5})?\))$/, 'column, or (column,length)'), (given) => {
  const numbers = given.match(/\d+/g)!.map(Number);
  return numbers.every((each) => each >= 1 && each <= LONGEST_RECORD) ? numbers : undefined;
});

export interface Layout {
  /** Whether the record has anything in the field that names its definition. */
  has(record: string): boolean;
  read(record: string): Row<Fields>;
}

export function layoutOf(statement: Statement, fields: Fields, key: string): Layout {
  const cutters = new Map<string, (record: string) => string>();
  for (const [keyword, where] of keywordsOf(statement, Object.keys(fields))) {
    const [column = 1, length = fields[keyword]!.length] = valueOf(keyword, place, where);
    cutters.set(keyword, (record) => record.slice(column - 1, column - 1 + length).trimEnd());
  }
  const cutKey = needed(cutters.get(key), key);
  const parse = (keyword: string, cut: string): unknown => {
    const { type, isText } = fields[keyword]!;
    return cut === ''
      ? undefined
      : valueOf(keyword, type, isText ? cut.replace(/^'(.+)'$/, '$1') : upperCase(cut.trim()));
  };
  return {
    has: (record) => cutKey(record) !== '',
    read: (record) => Object.fromEntries([...cutters].map(([keyword, cut]) => [keyword, parse(keyword, cut(record))])),
  };
}

/** Sets each property whose field the statement names, even to nothing. */
export function assign<T extends object, R extends object>(
  target: T,
  row: R,
  sources: { [P in keyof T]?: keyof R },
): T {
  for (const [property, keyword] of Object.entries(sources) as [string, keyof R][]) {
    if (keyword in row) Object.assign(target, { [property]: row[keyword] });
  }
  return target;
}

/** For A1 to A9, and the like. */
export function series<T>(prefix: string, count: number, each: Field<T>): Record<string, Field<T>> {
  return Object.fromEntries(Array.from({ length: count }, (_, at) => [prefix + (at + 1), each]));
}

export function assignSeries(lines: string[], row: Record<string, unknown>, prefix: string, count: number): string[] {
  const all = Array.from({ length: count }, (_, at) => (prefix + (at + 1) in row ? row[prefix + (at + 1)] : lines[at]));
  return all.slice(0, all.findLastIndex(Boolean) + 1).map((line) => (line as string | undefined) ?? '');
}

export function needed<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw CONTROL.missing({ what });
  return value;
}
