/** Record formats. Variable records are held without their descriptor word, though LRECL counts it. */
import { BLANK, cp037, GLYPHS } from '../ebcdic/code-page.js';
import { matching } from '../syntax/values.js';
import type { Records } from './records.js';

export interface RecordFormat {
  /** As `FB`, `VBA` or `U`. */
  recfm: string;
  lrecl: number;
  blksize: number;
}

export type PartialFormat = { [Name in keyof RecordFormat]?: RecordFormat[Name] | undefined };

export const recordFormat = matching(/^([FV]B?S?|U)T?[AM]?$/, 'a record format, such as FB, VB or FBA');

export const LONGEST_RECORD = 32760;
export const LONGEST_SPANNED_RECORD = 32767;
export const DESCRIPTOR_BYTES = 4;
/** The largest block of which two fit on a 3390 track. */
const HALF_TRACK = 27998;

export const CARDS: RecordFormat = { recfm: 'FB', lrecl: 80, blksize: 27920 };
export const PRINT_LINES: RecordFormat = { recfm: 'FBA', lrecl: 133, blksize: 27930 };

export const isFixed = ({ recfm }: PartialFormat): boolean => recfm?.startsWith('F') ?? false;
export const isVariable = ({ recfm }: PartialFormat): boolean => recfm?.startsWith('V') ?? false;
export const isBlocked = ({ recfm }: PartialFormat): boolean => recfm?.includes('B') ?? false;
export const hasCarriageControl = ({ recfm }: PartialFormat): boolean => recfm?.endsWith('A') ?? false;

/** Each attribute from the first source that has it. As in JCL, zero means "not given". */
export function mergeFormats(...sources: (PartialFormat | undefined)[]): PartialFormat {
  const merged: PartialFormat = { recfm: undefined, lrecl: undefined, blksize: undefined };
  for (const source of sources) {
    merged.recfm ??= source?.recfm || undefined;
    merged.lrecl ??= source?.lrecl || undefined;
    merged.blksize ??= source?.blksize || undefined;
  }
  return merged;
}

/** Fills the gaps: fixed, blocked cards, and the block size that the system would determine. */
export function completeFormat({ recfm = CARDS.recfm, lrecl, blksize }: PartialFormat): RecordFormat {
  if (recfm.startsWith('U')) return { recfm, lrecl: lrecl ?? 0, blksize: blksize || LONGEST_RECORD };
  const length = lrecl || (!isBlocked({ recfm }) && blksize) || CARDS.lrecl;
  return { recfm, lrecl: length, blksize: blksize || bestBlockSize(recfm, length) };
}

function bestBlockSize(recfm: string, lrecl: number): number {
  if (isFixed({ recfm })) return isBlocked({ recfm }) ? lrecl * Math.max(1, Math.floor(HALF_TRACK / lrecl)) : lrecl;
  return Math.min(LONGEST_RECORD, Math.max(isBlocked({ recfm }) ? HALF_TRACK : 0, lrecl + DESCRIPTOR_BYTES));
}

/** The most data that one record can hold. */
export function capacityOf(format: RecordFormat): number {
  if (isFixed(format)) return format.lrecl;
  return isVariable(format) ? format.lrecl - DESCRIPTOR_BYTES : format.blksize;
}

/** Cuts a record that is too long, and pads a fixed one with blanks. */
export function fitRecord(record: Buffer, format: RecordFormat): Buffer {
  const capacity = capacityOf(format);
  if (record.length >= capacity || !isFixed(format)) return record.subarray(0, capacity);
  const padded = Buffer.alloc(capacity, BLANK);
  record.copy(padded);
  return padded;
}

export function textToRecord(line: string, format: RecordFormat): Buffer {
  return fitRecord(cp037.encode(line || ' '), format);
}

const PRINTED = Buffer.from(GLYPHS.join(''), 'latin1');
const PERIOD = '.'.charCodeAt(0);
const IS_UNPRINTABLE = Array.from(PRINTED, (glyph, byte) => glyph === PERIOD && byte !== cp037.encode('.')[0]);
const NO_BREAK_SPACE = 0x41;
const scratch = Buffer.alloc(4096);

/** Puts a record in `target` as `recordToText` shows it, in Latin-1, and gives the place after it. */
export function writeGlyphs(data: Buffer, start: number, end: number, target: Buffer, at: number): number {
  let last = end;
  while (last > start && (data[last - 1] === BLANK || data[last - 1] === NO_BREAK_SPACE)) last--;
  let to = at;
  for (let from = start; from < last; from++) target[to++] = PRINTED[data[from]!]!;
  return to;
}

/** A record as a printer shows it: no trailing blanks, and a period for each byte that has no glyph. */
export function recordToText(record: Buffer): string {
  const text = record.length > scratch.length ? Buffer.allocUnsafe(record.length) : scratch;
  return text.toString('latin1', 0, writeGlyphs(record, 0, record.length, text, 0));
}

/** The number, from 1, of the first record for which `recordToText` makes up a period. */
export function firstUnprintable(records: Records | undefined): number | undefined {
  for (let cursor = records?.cursor(), number = 1; cursor?.next(); number++) {
    const { data, start, end } = cursor;
    for (let at = start; at < end; at++) if (IS_UNPRINTABLE[data[at]!]) return number;
  }
  return undefined;
}
