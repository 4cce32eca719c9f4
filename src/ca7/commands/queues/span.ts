/** The SPAN and DATE of LRLOG. */
import { DAY, HOUR, MINUTE, parseJulian, type Instant } from '../../../sim/time.js';
import { hoursAndMinutes, type ValueType } from '../../../syntax/values.js';
import { parseDay } from '../types.js';

/** From the present, gives the first and last instants. */
export type Span = (now: Instant) => [from: Instant, to: Instant];

const EVERYTHING: Span = (now) => [0, now];
const wholeDay =
  (day: Instant): Span =>
  () => [day, day + DAY - 1];

function timeOf(text: string, highest: string): number | undefined {
  const minutes = text.length === 4 ? hoursAndMinutes(highest).parse(text) : undefined;
  return minutes === undefined ? undefined : minutes * MINUTE;
}

const scopeOf = (text: string): number | undefined =>
  /^\d{1,3}$/.test(text) ? Number(text) * HOUR : timeOf(text, '9959');

function period([first = '', time = '', third = '', fourth = '', ...extra]: string[]): Span | undefined {
  const day = parseDay(first);
  const start = time ? timeOf(time, '2400') : 0;
  const lastDay = parseDay(third);
  if (day === undefined || start === undefined || extra.length > 0) return undefined;
  const base = lastDay ?? (third ? day + start : day);
  const untilLastDay = fourth ? timeOf(fourth, '2400') : DAY;
  const length = lastDay !== undefined ? untilLastDay : third ? scopeOf(third) : DAY;
  if (length === undefined || base + length < day + start || (fourth && lastDay === undefined)) return undefined;
  return () => [day + start, base + length - 1];
}

export const span: ValueType<Span> = {
  form: '*, hours, hhmm, yyddd, mmddyy, (date,hhmm,hours) or (date,hhmm,date,hhmm)',
  parse(text) {
    const scope = scopeOf(text);
    const list = /^\((.*)\)$/.exec(text)?.[1];
    if (text === '*') return EVERYTHING;
    return scope === undefined ? period((list ?? text).split(',')) : (now) => [now - scope, now];
  },
};

export const logDate: ValueType<Span> = {
  form: '* or *yyddd',
  parse(text) {
    const day = parseJulian(text.replace(/^\*/, ''));
    return text === '*' ? EVERYTHING : day === undefined ? undefined : wholeDay(day);
  },
};
