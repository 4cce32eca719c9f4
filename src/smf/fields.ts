/** Record layouts as data: one table of fields serves both the writer and the reader. */
import { cp037, GLYPHS } from '../ebcdic/code-page.js';
import { dateOf, fromDayOfYear, HUNDREDTH, startOfDay, timeOfDay, type Instant } from '../sim/time.js';

export interface FieldLayout<T> {
  read(section: Buffer): T;
  write(section: Buffer, value: T): void;
}

export type Layout<T> = { [Name in keyof T]-?: FieldLayout<T[Name]> };

const BLANK = 0x40;

/** A field that lies beyond the end of a short section reads as blank or zero. */
export function unsigned(offset: number, length: number): FieldLayout<number> {
  const highest = 2 ** (8 * length) - 1;
  return {
    read(section) {
      if (offset + length > section.length) return 0;
      let value = 0;
      for (let at = offset; at < offset + length; at++) value = value * 256 + section[at]!;
      return value;
    },
    write(section, value) {
      let rest = Math.min(value, highest);
      for (let at = offset + length - 1; at >= offset; at--, rest = Math.floor(rest / 256)) section[at] = rest;
    },
  };
}

/** A control character reads as a dot, so that a damaged name can do nothing to a screen. */
export function characters(offset: number, length: number): FieldLayout<string> {
  return {
    read(section) {
      let end = Math.min(offset + length, section.length);
      while (end > offset && (section[end - 1] === BLANK || section[end - 1] === 0)) end--;
      let text = '';
      for (let at = offset; at < end; at++) text += GLYPHS[section[at]!]!;
      return text;
    },
    write: (section, text) => cp037.writeField(section, offset, length, text),
  };
}

export function flag(offset: number, mask: number): FieldLayout<boolean> {
  return {
    read: (section) => ((section[offset] ?? 0) & mask) !== 0,
    write: (section, on) => (section[offset]! |= on ? mask : 0),
  };
}

/** One of several patterns in the masked bits of a byte. An unknown pattern reads as the first. */
export function choice<T extends string>(offset: number, mask: number, patterns: Record<T, number>): FieldLayout<T> {
  const names = Object.keys(patterns) as T[];
  const byByte = Array.from(
    { length: 256 },
    (_, byte) => names.find((name) => patterns[name] === (byte & mask)) ?? names[0]!,
  );
  return {
    read: (section) => byByte[section[offset] ?? 0]!,
    write: (section, name) => (section[offset]! |= patterns[name]),
  };
}

/** Milliseconds, held as hundredths of a second. */
export function duration(offset: number): FieldLayout<number> {
  const hundredths = unsigned(offset, 4);
  return {
    read: (section) => hundredths.read(section) * HUNDREDTH,
    write: (section, milliseconds) => hundredths.write(section, Math.round(milliseconds / HUNDREDTH)),
  };
}

/** Hundredths since midnight, then the packed date `0cyydddF`. A date of zeros means that it never happened. */
export function optionalTimestamp(offset: number): FieldLayout<Instant | undefined> {
  const time = duration(offset);
  const packed = unsigned(offset + 4, 4);
  // One record's date is nearly always that of the one before.
  let lastDate = 0;
  let lastDay: Instant | undefined;
  let writtenDate = 0;
  let writtenDay = NaN;
  return {
    read(section) {
      const date = packed.read(section);
      if (date !== lastDate) lastDay = startOfPackedDay(date);
      lastDate = date;
      return lastDay === undefined ? undefined : lastDay + time.read(section);
    },
    write(section, at) {
      if (at === undefined) return;
      if (startOfDay(at) !== writtenDay) writtenDate = packedDay(at);
      writtenDay = startOfDay(at);
      time.write(section, timeOfDay(at));
      packed.write(section, writtenDate);
    },
  };
}

function packedDay(at: Instant): number {
  const { year, dayOfYear } = dateOf(at);
  return parseInt(`${(year - 1900) * 1000 + dayOfYear}f`, 16);
}

function startOfPackedDay(date: number): Instant | undefined {
  const cyyddd = Number((date >>> 4).toString(16));
  return cyyddd ? fromDayOfYear(1900 + Math.floor(cyyddd / 1000), cyyddd % 1000) : undefined;
}

export function timestamp(offset: number): FieldLayout<Instant> {
  const field = optionalTimestamp(offset);
  return { read: (section) => field.read(section) ?? 0, write: (section, at) => field.write(section, at) };
}

/** Adds the layout's fields to any that were read earlier. The decoders of types 14 and 26 name each field, which is faster. */
export function readFields<T, Earlier extends object = object>(
  layout: Layout<T>,
  section: Buffer,
  earlier = {} as Earlier,
): Earlier & T {
  const values = earlier as Earlier & T;
  for (const name in layout) (values as T)[name] = layout[name].read(section);
  return values;
}

export function writeFields<T>(layout: Layout<T>, section: Buffer, values: NoInfer<T>): void {
  for (const name in layout) layout[name].write(section, values[name]);
}
