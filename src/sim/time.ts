/** Local mainframe time, which has no zone and no daylight saving. UTC arithmetic stands in for it. */
import { zeroPadded } from '../syntax/columns.js';

/** Milliseconds since 1970-01-01 00:00. The clock moves in whole hundredths of a second, as SMF records do. */
export type Instant = number;

export const HUNDREDTH = 10;
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface CivilDate {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  dayOfYear: number;
  /** 0 is Sunday. */
  weekday: number;
}

export const WEEKDAYS = ['SUNDAY', 'MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY'];
export const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];

/** Two-digit years fall in the hundred years from here. */
export const FIRST_YEAR = 1972;

export function wholeHundredths(milliseconds: number): number {
  return Math.round(milliseconds / HUNDREDTH) * HUNDREDTH;
}

export function startOfDay(at: Instant): Instant {
  return Math.floor(at / DAY) * DAY;
}

export function timeOfDay(at: Instant): number {
  return at - startOfDay(at);
}

export function minuteOfDay(at: Instant): number {
  return Math.floor(timeOfDay(at) / MINUTE);
}

/** Nearly every call is about the same day as the one before. */
let latest: { start: Instant; date: Readonly<CivilDate> } | undefined;

export function dateOf(at: Instant): Readonly<CivilDate> {
  const start = startOfDay(at);
  if (latest?.start !== start) latest = { start, date: civilDateOf(start) };
  return latest.date;
}

function civilDateOf(at: Instant): CivilDate {
  const date = new Date(at);
  const year = date.getUTCFullYear();
  const dayOfYear = Math.floor((at - Date.UTC(year, 0, 1)) / DAY) + 1;
  return { year, month: date.getUTCMonth() + 1, day: date.getUTCDate(), dayOfYear, weekday: date.getUTCDay() };
}

export function fromDayOfYear(year: number, dayOfYear: number): Instant {
  return Date.UTC(year, 0, dayOfYear);
}

/** The start of day `yyddd`, if there is such a day. */
export function parseJulian(text: string): Instant | undefined {
  if (!/^\d{5}$/.test(text)) return undefined;
  const year = fullYear(Number(text.slice(0, 2)));
  const at = fromDayOfYear(year, Number(text.slice(2)));
  return dateOf(at).year === year ? at : undefined;
}

/** `2027-03-01`, `2027-03-01T06:00` or `2027-03-01 06:00:30`, if there is such a time. */
export function parseIso(text: string): Instant | undefined {
  const [, date, time = '00:00', seconds = ':00'] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?)?$/i.exec(text) ?? [];
  const full = `${date}T${time}${seconds}`;
  const at = Date.parse(`${full}Z`);
  return !Number.isNaN(at) && formatIso(at) === full ? at : undefined;
}

export function formatIso(at: Instant): string {
  const { year, month, day } = dateOf(at);
  return `${zeroPadded(year, 4)}-${TWO_DIGITS[month]}-${TWO_DIGITS[day]}T${formatTime(at)}`;
}

/** `yyddd`, with an optional separator after the year. */
export function formatJulian(at: Instant, separator = ''): string {
  const { year, dayOfYear } = dateOf(at);
  return zeroPadded(year % 100, 2) + separator + zeroPadded(dayOfYear, 3);
}

/** `yyyyddd`, with an optional separator after the year. */
export function formatLongJulian(at: Instant, separator = ''): string {
  const { year, dayOfYear } = dateOf(at);
  return year + separator + zeroPadded(dayOfYear, 3);
}

/** A number of minutes as `hhmm`. */
export function formatMinutes(minutes: number): string {
  return zeroPadded(Math.floor(minutes / 60) * 100 + (minutes % 60), 4);
}

/** A number of seconds as `mmmss`. */
export function formatSeconds(seconds: number): string {
  return formatMinutes(seconds).padStart(5, '0');
}

export function formatHhmm(at: Instant): string {
  return formatMinutes(minuteOfDay(at));
}

/** `hh:mm`. */
export function formatClock(at: Instant): string {
  return formatTime(at).slice(0, 5);
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => zeroPadded(value, 2));

export function formatTime(at: Instant, separator = ':'): string {
  const seconds = Math.floor(timeOfDay(at) / SECOND);
  const hours = Math.floor(seconds / 3600);
  const minutes = Math.floor(seconds / 60) % 60;
  return TWO_DIGITS[hours]! + separator + TWO_DIGITS[minutes]! + separator + TWO_DIGITS[seconds % 60]!;
}

/** Days since 1970-01-01. */
export type Day = number;

export function dayOf(at: Instant): Day {
  return Math.floor(at / DAY);
}

/** A month or a day beyond its range carries over, so day 0 is the last of the month before. */
export function dayFrom(year: number, month: number, day: number): Day {
  return dayOf(Date.UTC(year, month - 1, day));
}

/** 0 is Sunday. */
export function weekdayOf(day: Day): number {
  return (day + 4) % 7;
}

export function fullYear(twoDigits: number): number {
  return FIRST_YEAR + ((twoDigits + 2000 - FIRST_YEAR) % 100);
}
