/** The English-like lines from which a year's calendar is built. docs/guide/schedule-jobs.md has the language. */
import { InputError, reading } from '../../../base/input-error.js';
import { dayFrom, weekdayOf, WEEKDAYS, type Day } from '../../../sim/time.js';
import { upperCase } from '../../../syntax/statement.js';
import { daysIn, faultInMonths, monthBoundary, standardMonths, type Calendar, type DayRange } from './calendar.js';

const MONTH_NAMES = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');
const ORDINALS = ['FIRST 1ST', 'SECOND 2ND', 'THIRD 3RD', 'FOURTH 4TH', 'FIFTH 5TH'].map((each) => each.split(' '));
const GROUPS: Partial<Record<string, number[]>> = {
  DAYS: [0, 1, 2, 3, 4, 5, 6],
  WEEKDAYS: [1, 2, 3, 4, 5],
  WEEKENDS: [0, 6],
};

const SET_DAYS = /^SET (.+?)(?: ([+-]\d{1,3}))? (NON-?|NO|UN)?SCHEDULED?(?: ROLL (NEAREST|FORWARD|BACKWARD))?$/;
const SET_MONTH = /^SET MONTH (\d{1,2}) FROM (\S+) (\d{1,2}) TO (\S+) (\d{1,2})$/;

export type Built = Pick<Calendar, 'days' | 'months' | 'countsProcessingDays'>;

/** Every day has processing until a line says otherwise. A mistake is an InputError that names its line. */
export function buildCalendar(lines: readonly string[], year: number): Built {
  const builder = new Builder(year);
  lines.forEach((line, index) => {
    const text = upperCase(line).replaceAll(',', ' ').trim().replace(/ +/g, ' ');
    if (text !== '' && !text.startsWith('*')) reading(`line ${index + 1}`, () => builder.apply(text));
  });
  return builder.finish();
}

class Builder {
  private readonly closed = new Set<Day>();
  private countsProcessingDays = false;
  private readonly months = standardMonths(this.year);

  constructor(private readonly year: number) {}

  apply(text: string): void {
    const days = SET_DAYS.exec(text);
    const month = SET_MONTH.exec(text);
    if (text === 'SET SCHONLY') this.countsProcessingDays = true;
    else if (month) this.setMonth(month);
    else if (days) this.setDays(days);
    else throw new InputError('it must be SET days SCHEDULED or NONSCHEDULED, SET MONTH, or SET SCHONLY');
  }

  finish(): Built {
    const { year, months, countsProcessingDays } = this;
    const fault = faultInMonths(months);
    if (fault) throw new InputError(fault);
    const flags = daysIn(wholeYear(year)).map((day) => (this.closed.has(day) ? '0' : '1'));
    return { days: flags.join(''), months, countsProcessingDays };
  }

  /** The neighbouring years count too, since a holiday may roll across the year's end. */
  private setDays([, phrase = '', offset = '0', negation, roll]: RegExpExecArray): void {
    for (const year of [this.year - 1, this.year, this.year + 1]) {
      for (const named of daysNamed(phrase, year)) {
        const day = this.rolled(named + Number(offset), roll);
        if (negation) this.closed.add(day);
        else this.closed.delete(day);
      }
    }
  }

  private rolled(day: Day, roll: string | undefined): Day {
    const isWeekend = (each: Day): boolean => weekdayOf(each) % 6 === 0;
    if (roll === 'NEAREST') return isWeekend(day) ? day + (weekdayOf(day) === 0 ? 1 : -1) : day;
    let free = day;
    while (roll && (isWeekend(free) || this.closed.has(free))) free += roll === 'FORWARD' ? 1 : -1;
    return free;
  }

  private setMonth([, digits, ...ends]: RegExpExecArray): void {
    const number = Number(digits);
    const first = monthBoundary(this.year, number, monthNamed(ends[0]!), Number(ends[1]));
    const last = monthBoundary(this.year, number, monthNamed(ends[2]!), Number(ends[3]));
    if (number < 1 || number > 12) throw new InputError('a month is numbered from 1 to 12');
    if (first === undefined || last === undefined) throw new InputError(`${this.year} has no such date`);
    this.months[number - 1] = { first, last };
  }
}

const wholeYear = (year: number): DayRange => ({ first: dayFrom(year, 1, 1), last: dayFrom(year, 12, 31) });

function daysNamed(phrase: string, year: number): Day[] {
  if (phrase === 'EASTER' || phrase === 'GOOD FRIDAY') return [easter(year) - (phrase === 'EASTER' ? 0 : 2)];

  const [, julian] = /^DAY (\d{1,3})$/.exec(phrase) ?? [];
  if (julian && !(Number(julian) >= 1 && Number(julian) <= 366)) throw new InputError(`no year has a day ${julian}`);
  if (julian) return daysIn(wholeYear(year)).slice(Number(julian) - 1, Number(julian));

  const [, month, day, lastMonth = month, lastDay = day] =
    /^(\S+) (\d{1,2})(?: THROUGH (\S+) (\d{1,2}))?$/.exec(phrase) ?? [];
  if (month) return datesBetween(year, [monthNamed(month), Number(day)], [monthNamed(lastMonth!), Number(lastDay)]);

  const [, words = '', within] = /^(?:ALL )?(.*?)(?: (?:IN|OF) (\S+))?$/.exec(phrase)!;
  const [first = '', ...rest] = words.split(' ');
  const position = first === 'LAST' ? -1 : ORDINALS.findIndex((spellings) => spellings.includes(first));
  const isOrdinal = first === 'LAST' || position >= 0;
  const weekdays = (isOrdinal ? rest : [first, ...rest]).flatMap(weekdaysNamed);
  if (weekdays.length === 0) throw new InputError(`${first} needs a day of the week`);
  return standardMonths(year)
    .filter((_, index) => within === undefined || index + 1 === monthNamed(within))
    .map((range) => daysIn(range).filter((each) => weekdays.includes(weekdayOf(each))))
    .flatMap((days) => (isOrdinal ? (days.at(position) ?? []) : days));
}

/** February 29 is no day in most years. A range may run into the next year. */
function datesBetween(year: number, from: [number, number], to: [number, number]): Day[] {
  const LEAP_YEAR = 2000;
  const start = monthBoundary(LEAP_YEAR, 2, ...from);
  const end = monthBoundary(LEAP_YEAR, 2, ...to);
  if (start === undefined || end === undefined) throw new InputError('no year has such a date');
  const lastYear = year + Number(end < start);
  return daysIn({
    first: dayFrom(year, ...from),
    last: Math.min(dayFrom(lastYear, ...to), dayFrom(lastYear, to[0] + 1, 0)),
  });
}

function monthNamed(word: string): number {
  const index = MONTH_NAMES.findIndex((name) => word.length >= 3 && name.startsWith(word));
  if (index < 0) throw new InputError(`${word} is not a month`);
  return index + 1;
}

function weekdaysNamed(word: string): number[] {
  const index = WEEKDAYS.findIndex((name) => word.length >= 3 && `${name}S`.startsWith(word));
  const group = word === 'AND' ? [] : (GROUPS[word] ?? GROUPS[`${word}S`]);
  if (index < 0 && !group) throw new InputError(`${word} is not a day of the week`);
  return group ?? [index];
}

/** The Sunday after the Gregorian paschal full moon, by Gauss's method. */
function easter(year: number): Day {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const age = (19 * golden + 15 + century - Math.floor(century / 4) - Math.floor((13 + 8 * century) / 25)) % 30;
  const fullMoon = dayFrom(year, 3, 21) + age - Number(age === 29 || (age === 28 && golden > 10));
  return fullMoon + 7 - weekdayOf(fullMoon);
}
