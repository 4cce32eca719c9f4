/** Fields of a record, and the numbers that they hold. A variable record includes its descriptor word here. */
import { copyBytes } from '../../datasets/records.js';
import { writePacked, writeZoned } from '../../ebcdic/decimal.js';
import { Abend } from '../../jes/programs/program.js';
import { beyondRecord } from './messages.js';

export interface Span {
  /** From 0. */
  readonly offset: number;
  readonly length: number;
}

export type NumberFormat = 'ZD' | 'PD' | 'BI' | 'FI';
export type Format = 'CH' | NumberFormat;

export interface Field<F = Format> extends Span {
  readonly format: F;
}

/** What the records look like at some stage of the run. */
export interface Shape {
  readonly variable: boolean;
  readonly lrecl: number;
}

/** Zero has a sign too. The digits of a bad decimal field include `a` to `f`. */
export interface SignedDigits {
  readonly negative: boolean;
  readonly digits: string;
}

/** The most bytes that a number has, when it is added or edited. */
export const LONGEST_NUMBER: Record<NumberFormat, number> = { ZD: 31, PD: 16, BI: 8, FI: 8 };

export const isNumberFormat = (text: string | undefined): text is NumberFormat => /^(ZD|PD|BI|FI)$/.test(text ?? '');
export const isFormat = (text: string | undefined): text is Format => text === 'CH' || isNumberFormat(text);
export const isDecimal = (format: string): format is 'ZD' | 'PD' => format === 'ZD' || format === 'PD';

export const endOf = ({ offset, length }: Span): number => offset + length;
export const lastEnd = (spans: readonly Span[]): number => spans.reduce((end, span) => Math.max(end, endOf(span)), 0);
export const describeSpan = ({ offset, length }: Span): string => `${offset + 1},${length}`;

export function checkWithin(spans: readonly Span[], { lrecl }: Shape, owner: string): void {
  if (lastEnd(spans) > lrecl) throw beyondRecord(owner, lastEnd(spans), lrecl);
}

/** Copies a field to `target`. What a short record lacks is filled in. */
export function copyField(
  data: Buffer,
  start: number,
  end: number,
  span: Span,
  filler: number,
  target: Buffer,
  at: number,
): void {
  const from = start + span.offset;
  const present = Math.max(0, Math.min(span.length, end - from));
  if (present > 0) copyBytes(data, from, from + present, target, at);
  if (present < span.length) target.fill(filler, at + present, at + span.length);
}

/** Gives a field's bytes, each time in the same buffer. */
export function fieldReader(span: Span, filler = 0): (data: Buffer, start: number, end: number) => Buffer {
  const bytes = Buffer.alloc(span.length);
  return (data, start, end) => {
    copyField(data, start, end, span, filler, bytes, 0);
    return bytes;
  };
}

/** Unlike the hardware, DFSORT takes any sign: the odd ones but F are negative. */
export const isNegativeSign = (sign: number): boolean => sign % 2 === 1 && sign !== 0xf;

export function readDigits(bytes: Buffer, format: NumberFormat): SignedDigits {
  const hex = bytes.toString('hex');
  if (!isDecimal(format)) {
    const unsigned = BigInt(`0x${hex}`);
    return digitsOf(format === 'FI' ? BigInt.asIntN(bytes.length * 8, unsigned) : unsigned);
  }
  const last = bytes[bytes.length - 1]!;
  if (format === 'PD') return { negative: isNegativeSign(last & 0xf), digits: hex.slice(0, -1) };
  let digits = '';
  for (let at = 1; at < hex.length; at += 2) digits += hex[at]!;
  return { negative: isNegativeSign(last >> 4), digits };
}

export function digitsOf(value: bigint): SignedDigits {
  return { negative: value < 0n, digits: String(value < 0n ? -value : value) };
}

export function valueOfDigits({ negative, digits }: SignedDigits): bigint {
  return negative ? -BigInt(digits) : BigInt(digits);
}

/** How many digits the largest value of a field has. */
export function digitCount({ format, length }: Field<NumberFormat>): number {
  if (isDecimal(format)) return format === 'ZD' ? length : 2 * length - 1;
  return String(256n ** BigInt(length) - 1n).length;
}

/** The lowest and highest values that a field holds. */
export function rangeOf(field: Field<NumberFormat>): { lowest: bigint; highest: bigint } {
  if (isDecimal(field.format)) {
    const highest = 10n ** BigInt(digitCount(field)) - 1n;
    return { lowest: -highest, highest };
  }
  const values = 256n ** BigInt(field.length);
  const lowest = field.format === 'FI' ? -values / 2n : 0n;
  return { lowest, highest: lowest + values - 1n };
}

/** What does not fit is lost from the left. BI drops the sign. */
export function writeNumber(value: bigint, format: NumberFormat, length: number, positiveSign?: 'c' | 'f'): Buffer {
  if (isDecimal(format)) {
    const kept = value % 10n ** BigInt(digitCount({ format, length, offset: 0 }));
    return (format === 'ZD' ? writeZoned : writePacked)(kept, length, positiveSign);
  }
  const bits = BigInt.asUintN(length * 8, format === 'BI' && value < 0n ? -value : value);
  return Buffer.from(bits.toString(16).padStart(length * 2, '0'), 'hex');
}

/** The S0C7 of arithmetic on a field that is not a decimal number. */
export class DataException extends Abend {
  readonly detail: string;

  constructor(field: Field, bytes: Buffer) {
    super('S0C7', 7);
    const contents = bytes.toString('hex').toUpperCase();
    this.detail = `THE FIELD ${describeSpan(field)},${field.format} HOLDS X'${contents}', WHICH IS NOT A NUMBER`;
  }
}
