/** FROM, TO and SPAN. */
import { formatDate } from '../../../print/columns.js';
import { dateOf, DAY, dayFrom, formatHhmm, fullYear, HOUR, MINUTE, type Day, type Instant } from '../../../sim/time.js';
import type { ValueType } from '../../../syntax/values.js';
import { FORECAST } from '../../domain/forecast/messages.js';
import type { Interval } from '../../domain/forecast/request.js';

/** A leap year. */
export const LONGEST_SPAN_HOURS = 8784;

/** A date and time, with what the user left out still missing. */
export interface Moment {
  month: number;
  day: number | undefined;
  year: number | undefined;
  minute: number | undefined;
}

export interface Period extends Interval {
  /** The end as the user gave it. TO takes in its own minute, and SPAN does not. */
  to: Instant;
}

const MOMENT = /^(0[1-9]|1[0-2])(?:(0[1-9]|[12]\d|3[01])(\d\d)?)?(?:,([01]\d|2[0-3])([0-5]\d)?)?$/;

export const moment: ValueType<Moment> = {
  form: 'a date as mmddyy, or (mmddyy,hhmm), and the later parts of each may be left out',
  parse(text) {
    const [, month, day, year, hour, minute = '0'] = MOMENT.exec(text.replace(/^\((.*)\)$/, '$1')) ?? [];
    if (month === undefined) return undefined;
    return {
      month: Number(month),
      day: day === undefined ? undefined : Number(day),
      year: year === undefined ? undefined : fullYear(Number(year)),
      minute: hour === undefined ? undefined : Number(hour) * 60 + Number(minute),
    };
  },
};

/** `mm-dd-yy AT hhmm HRS`. */
export function momentText(at: Instant): string {
  return `${formatDate(at, '-')} AT ${formatHhmm(at)} HRS`;
}

/** A month alone means its first day for FROM, and its last for TO. */
export function dayNamed(keyword: 'FROM' | 'TO', given: Moment, now: Instant, refuse = FORECAST.badPeriod): Day {
  const { month, day, year = dateOf(now).year } = given;
  const lastDay = dayFrom(year, month + 1, 0);
  const chosen = day === undefined && keyword === 'TO' ? lastDay : dayFrom(year, month, day ?? 1);
  if (chosen > lastDay) throw refuse({ cause: `${keyword}: MONTH ${month} OF ${year} HAS NO DAY ${day}` });
  return chosen;
}

function instantOf(keyword: 'FROM' | 'TO', given: Moment, now: Instant, usualMinute: number): Instant {
  return dayNamed(keyword, given, now) * DAY + (given.minute ?? usualMinute) * MINUTE;
}

/** Without FROM it is the present minute. */
export function startOf(FROM: Moment | undefined, now: Instant, usualMinute = 0): Instant {
  return FROM ? instantOf('FROM', FROM, now, usualMinute) : now - (now % MINUTE);
}

/** With neither TO nor SPAN it has no end. */
export function periodOf(from: Instant, TO: Moment | undefined, SPAN: number | undefined, now: Instant): Period {
  if (SPAN !== undefined) return { from, to: from + SPAN * HOUR, until: from + SPAN * HOUR };
  if (!TO) return { from, to: from, until: Infinity };
  const to = instantOf('TO', TO, now, DAY / MINUTE - 1);
  const fault =
    to < from ? 'BEFORE' : to - from > LONGEST_SPAN_HOURS * HOUR && `OVER ${LONGEST_SPAN_HOURS} HOURS AFTER`;
  if (fault) throw FORECAST.badPeriod({ cause: `TO, ${momentText(to)}, IS ${fault} THE START, ${momentText(from)}` });
  return { from, to, until: to + MINUTE };
}
