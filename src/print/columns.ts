/** A column of a report, and the kinds of value that one can hold. */
import {
  formatHhmm,
  formatJulian,
  dateOf,
  DAY,
  dayOf,
  HOUR,
  formatIso,
  formatClock,
  formatTime,
  HUNDREDTH,
  SECOND,
  type Instant,
} from '../sim/time.js';
import { zeroPadded } from '../syntax/columns.js';

/** Undefined is printed as a blank, and is null in CSV and JSON. */
export type Value = string | number | undefined;
export type Datum = string | number | null;

/** How a value is printed, and how it goes into CSV and JSON. */
export interface Kind<T> {
  print(value: T): string;
  datum(value: T): Datum;
  readonly isRightAligned?: boolean;
}

export interface Column<Row> {
  /** Its name in CSV and JSON. One with no name is only printed, as is the time beside a date. */
  readonly name: string;
  /** Lines are parted by `|`. */
  readonly heading: string;
  /** One with no width is only in CSV and JSON. Longer text is cut, unless it `wraps`; a number never is. */
  readonly width: number;
  value(row: Row): Value;
  readonly kind: Kind<string | number>;
  readonly wraps?: boolean;
  /** Printed only at the top of a page, and where it changes. */
  readonly isGrouped?: boolean;
  /** Its figure on a line of totals. */
  readonly total?: 'sum' | 'average' | ((rows: readonly Row[]) => Value);
  /** Why it has no figures here. It prints N/A and a footnote, and is left out of CSV and JSON. */
  readonly notSimulated?: string;
}

type Extras<Row> = Pick<Column<Row>, 'wraps' | 'isGrouped' | 'total'>;

export const TEXT: Kind<string> = { print: (text) => text, datum: (text) => text.trim() };

export function figure(print: (value: number) => string, datum = (value: number): Datum => value): Kind<number> {
  return { print, datum, isRightAligned: true };
}

export const COUNT = figure((value) => String(Math.round(value)));
export const digits = (count: number): Kind<number> => figure((value) => zeroPadded(Math.round(value), count));
export const decimal = (places: number): Kind<number> =>
  figure(
    (value) => value.toFixed(places),
    (value) => Number(value.toFixed(places)),
  );

/** Nearly every date is the same as the one before. */
let latest = { day: NaN, separator: '', text: '' };

/** `mm/dd/yy`. */
export function formatDate(at: Instant, separator = '/'): string {
  if (latest.day !== dayOf(at) || latest.separator !== separator) {
    const { month, day, year } = dateOf(at);
    const text = [month, day, year % 100].map((part) => zeroPadded(part, 2)).join(separator);
    latest = { day: dayOf(at), separator, text };
  }
  return latest.text;
}

/** The hundredths of a time or a duration, with their point. */
export const hundredths = (ms: number): string => `.${zeroPadded(Math.floor((ms % SECOND) / HUNDREDTH), 2)}`;

/** However it is printed, CSV and JSON have it whole, as `2027-03-01T06:00:01.50`. */
export function instant(print: (at: Instant) => string): Kind<Instant> {
  return { print, datum: (at) => formatIso(at) + hundredths(at) };
}

export const DATE = instant(formatDate);
export const TIME = instant(formatTime);
export const EXACT_TIME = instant((at) => formatTime(at) + hundredths(at));
/** `ddd/hhmm`. */
export const DAY_TIME = instant((at) => `${formatJulian(at).slice(2)}/${formatHhmm(at)}`);
export const DATE_MINUTE = instant((at) => `${formatDate(at)} ${formatClock(at)}`);
export const DATE_TIME = instant((at) => `${formatDate(at)} ${formatTime(at)}`);
export const DATE_EXACT_TIME = instant((at) => `${formatDate(at)} ${EXACT_TIME.print(at)}`);

/** Its value is in milliseconds, and CSV and JSON have it in seconds. */
export function duration(print: (ms: number) => string): Kind<number> {
  return figure(print, (ms) => Math.round(ms / HUNDREDTH) / 100);
}

const hms = (ms: number): string =>
  ms >= 0 && ms < DAY ? formatTime(ms) : zeroPadded(Math.floor(ms / HOUR), 2) + formatTime(ms).slice(2);

/** `hh:mm`, `hh:mm:ss`, `hh:mm:ss.th` and `m:ss.th`. */
export const HOURS_MINUTES = duration((ms) => hms(ms).slice(0, -3));
export const ELAPSED = duration(hms);
export const EXACT_ELAPSED = duration((ms) => hms(ms) + hundredths(ms));
export const MINUTES_SECONDS = duration((ms) => Math.floor(ms / 60_000) + formatTime(ms).slice(5) + hundredths(ms));

export function column<Row, T extends string | number>(
  name: string,
  heading: string,
  width: number,
  kind: Kind<T>,
  value: (row: Row) => T | undefined,
  extras: Extras<Row> = {},
): Column<Row> {
  const { wraps, isGrouped, total } = extras;
  // Columns that all have one shape are quicker to read.
  return { name, heading, width, kind, value, wraps, isGrouped, total, notSimulated: undefined };
}

/** For a table that lays out its own lines. */
export function field<Row, T extends string | number>(
  name: string,
  kind: Kind<T>,
  value: (row: Row) => T | undefined,
): Column<Row> {
  return column(name, '', 0, kind, value);
}

/** A counter that measures something that the simulator does not have. */
export function absentColumn<Row>(heading: string, width: number, why: string): Column<Row> {
  return Object.assign(
    column('', heading, width, { ...TEXT, isRightAligned: true }, () => 'N/A'),
    { notSimulated: why },
  );
}

export function totalOf<Row>({ total, ...rest }: Column<Row>, rows: readonly Row[]): Value {
  if (typeof total !== 'string') return total?.(rows);
  const figures = rows.map((row) => rest.value(row)).filter((each) => typeof each === 'number');
  const sum = figures.reduce((all, each) => all + each, 0);
  return total === 'sum' ? sum : figures.length > 0 ? sum / figures.length : undefined;
}
