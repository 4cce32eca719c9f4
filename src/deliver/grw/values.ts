/** RMOGRW's kinds of data, as they are stored, printed and written. */
import { cp037 } from '../../ebcdic/code-page.js';
import { writePacked } from '../../ebcdic/decimal.js';
import { dateOf, DAY, dayFrom, dayOf, formatJulian, MONTHS, type Instant } from '../../sim/time.js';
import { zeroPadded } from '../../syntax/columns.js';
import { formatLongDate } from '../banners/banner-printer.js';

export type Value = string | number;

/** Binary, character, date or packed, and its length in bytes. */
export interface Format {
  readonly type: 'B' | 'C' | 'D' | 'P';
  readonly length: number;
}

export const characters = (length: number): Format => ({ type: 'C', length });
export const HALFWORD: Format = { type: 'B', length: 2 };
export const FULLWORD: Format = { type: 'B', length: 4 };
export const DATE: Format = { type: 'D', length: 4 };
export const PACKED_TIME: Format = { type: 'P', length: 4 };

/** Ends a program that is running. */
export class Fault extends Error {}

/** A date is its number of days from 1 January 1900, and 0 is none. */
const FIRST_DAY = dayFrom(1900, 1, 1);
const LAST_DATE = dayFrom(2899, 12, 31) - FIRST_DAY;

export const dateNumber = (at: Instant | undefined): number => (at === undefined ? 0 : dayOf(at) - FIRST_DAY);
const instantOf = (date: number): Instant | undefined =>
  date > 0 && date <= LAST_DATE ? (date + FIRST_DAY) * DAY : undefined;

export function numberOf(value: Value): number {
  if (typeof value === 'number') return value;
  if (!/^[+-]?\d{1,15}$|^$/.test(value.trim())) throw new Fault(`'${value.trim()}' IS NOT A NUMBER`);
  return Number(value);
}

/** What a field of the format holds once it is given the value. A number loses the digits that do not fit. */
export function stored(value: Value, { type, length }: Format): Value {
  if (type === 'C') return String(value).padEnd(length).slice(0, length);
  const number = numberOf(value);
  if (type === 'P') return number % 10 ** (length * 2 - 1);
  return length === 4 ? number | 0 : Number(BigInt.asUintN(length * 8, BigInt(number)));
}

/** A number is as wide as the largest that its format holds. */
export function printed(value: Value, { type, length }: Format): string {
  if (typeof value === 'string') return value;
  if (type !== 'D') return String(value).padStart(type === 'P' ? length * 2 - 1 : String(256 ** length).length);
  const at = instantOf(value);
  return (at === undefined ? '' : formatLongDate(at)).padEnd(10);
}

/** A date is packed, as `0CYYDDDF`. */
export function internal(value: Value, format: Format): Buffer {
  const { type, length } = format;
  if (typeof value === 'string') return cp037.encode(value);
  if (type === 'P') return writePacked(BigInt(stored(value, format)), length);
  if (type === 'B') {
    const doubleword = Buffer.alloc(8);
    doubleword.writeBigInt64BE(BigInt(value));
    return doubleword.subarray(-length);
  }
  const at = instantOf(value);
  const digits = at === undefined ? 0 : `${Math.floor(dateOf(at).year / 100) - 19}${formatJulian(at)}`;
  return writePacked(BigInt(digits), length, 'f');
}

/** For a number, 9 is a digit and Z one that is blank if it is a leading zero. A date has YYYY, YY, MMM, MM, DDD and DD. */
export function edited(value: Value, format: Format, pattern: string): string {
  if (format.type !== 'D') return editedNumber(numberOf(value), pattern);
  const at = instantOf(numberOf(value));
  if (at === undefined) return ' '.repeat(pattern.length);
  const { year, month, day, dayOfYear } = dateOf(at);
  const parts: Record<string, number> = { YYYY: year, YY: year % 100, MM: month, DDD: dayOfYear, DD: day };
  return pattern.replace(/YYYY|YY|MMM|MM|DDD|DD/g, (part) =>
    part === 'MMM' ? MONTHS[month - 1]! : zeroPadded(parts[part]!, part.length),
  );
}

/** A minus at either end of the pattern is the sign. A number that does not fit is asterisks. */
function editedNumber(number: number, pattern: string): string {
  const places = pattern.replace(/[^9Z]/g, '').length;
  const digits = [...zeroPadded(Math.abs(number), places)];
  if (digits.length > places) return '*'.repeat(pattern.length);
  let isSignificant = false;
  return [...pattern]
    .map((mark, at) => {
      if (mark === '-' && (at === 0 || at === pattern.length - 1)) return number < 0 ? '-' : ' ';
      if (mark !== '9' && mark !== 'Z') return mark === ',' && !isSignificant ? ' ' : mark;
      const digit = digits.shift()!;
      isSignificant ||= mark === '9' || digit !== '0';
      return isSignificant ? digit : ' ';
    })
    .join('');
}
