/** One schedule id as a deck gives it. The edit panel reads its fields with the same types. */
import { WEEKDAYS } from '../../sim/time.js';
import { defaulted, optional, required, StatementError, type Values } from '../../syntax/statement.js';
import { integer, matching, oneOf, refined, type ValueType } from '../../syntax/values.js';
import { calendarId, timeOfDay } from '../commands/types.js';
import type { Choice, Rule } from '../domain/schedule/schedule.js';

export const WEEKDAY_NAMES = WEEKDAYS.map((name) => name.slice(0, 3));

const selected = refined(oneOf('X', 'Y', 'N'), (text) => text !== 'N');

/** Values that are separated by blanks or commas, each with an optional slash for "not". */
function choices(longest: number, form: string, read: (text: string) => Choice | undefined): ValueType<Choice[]> {
  return {
    form: `${form}, each with / for "not", in up to ${longest} characters`,
    freeText: true,
    parse(text) {
      const words = text.split(/[ ,]+/).filter(Boolean);
      const all = words.map((word) => {
        const choice = read(word.replace(/^\//, ''));
        return choice && word.startsWith('/') ? { ...choice, not: true } : choice;
      });
      return words.length > 0 && words.join().length <= longest && all.every((each) => each !== undefined)
        ? all
        : undefined;
    },
  };
}

function counted(highest: number, highestFromEnd: number): (text: string) => Choice | undefined {
  return (text) => {
    const fromEnd = text.startsWith('-');
    const value = fromEnd
      ? integer(0, highestFromEnd).parse(text.slice(1))
      : integer(1, highest).parse(text.replace(/^\+/, ''));
    return value === undefined ? undefined : { value, ...(fromEnd && { fromEnd }) };
  };
}

export function choicesText(all: readonly Choice[] = [], names?: readonly string[]): string {
  return all
    .map(({ value, fromEnd, not }) => `${not ? '/' : ''}${fromEnd ? '-' : ''}${names?.[value] ?? value}`)
    .join();
}

/** `(X,,X)`: the places, from 0, that are marked. */
function marks(count: number, mark: RegExp, example: string): ValueType<Choice[]> {
  return {
    form: `up to ${count} places in parentheses, as ${example}`,
    parse(text) {
      const places = text.replace(/^\((.*)\)$/, '$1').split(',');
      if (places.length > count || places.some((place) => place !== '' && !mark.test(place))) return undefined;
      return places.flatMap((place, value) =>
        place === '' || place === 'N' ? [] : { value, ...(place === '/' && { not: true }) },
      );
    },
  };
}

const times: ValueType<number[]> = {
  form: '(dueout,lead) or (dueout,lead,submit), each as hhmm',
  parse(text) {
    const all =
      /^\((.*?),?\)$/
        .exec(text)?.[1]
        ?.split(',')
        .map((each) => timeOfDay.parse(each)) ?? [];
    return all.length >= 2 && all.length <= 3 && all.every((each) => each !== undefined) ? all : undefined;
  },
};

/** The manual shows the transportability programs writing `>` for the sign. */
const index = refined(matching(/^[+>-]?\d{1,4}$/, 'a number from -365 to 365'), (text) => {
  const days = Number(text.replace('>', '')) || 0;
  return Math.abs(days) <= 365 ? days : undefined;
});
const weekday = (text: string): Choice | undefined =>
  WEEKDAY_NAMES.includes(text) ? { value: WEEKDAY_NAMES.indexOf(text) } : undefined;

export const RULE_KEYWORDS = {
  SCHID: required(integer(1, 255), 'The schedule id'),
  SCAL: optional(calendarId, "A calendar in place of the schedule's own"),
  ROLL: defaulted(
    oneOf('B', 'F', 'N', 'D'),
    'D',
    'From a day without processing: back, forward, not at all, or drop the run',
  ),
  INDEX: defaulted(index, '0', 'Working days by which each run is then moved'),
  TIME: required(times, 'DOTM, LDTM and SBTM'),
  DAILY: optional(selected, 'Every processing day'),
  WEEKLY: optional(selected, 'On DAYS'),
  DAYS: optional(marks(7, /^[XYN/]$/, '(,X,,,,X) for Monday and Friday'), 'From Sunday. / takes a day away'),
  MONTHLY: optional(selected, 'On RDAYS, or on DOW in WEEKS'),
  MONTHS: optional(marks(12, /^[XYN]$/, '(X,,,X) for January and April'), 'By default, all'),
  WEEKS: optional(choices(14, '1 to 5, or -0 to -4 from the end', counted(5, 4)), 'WEEK: which occurrences of DOW'),
  DOW: optional(choices(27, 'SUN to SAT', weekday), 'DAY-OF-WEEK'),
  RDAYS: optional(choices(60, '1 to 31, or -0 to -30 from the end', counted(31, 30)), 'RDAY: days of the month'),
  ANNUAL: optional(selected, 'On ANNDAYS'),
  ANNDAYS: optional(choices(55, '1 to 366', counted(366, -1)), 'DAY: days of the year'),
  SYMETRIC: optional(selected, 'Every SPAN days from START'),
  START: optional(integer(1, 365), 'A day of the year'),
  SPAN: optional(integer(1, 255), 'Days from one run to the next'),
};

export type RuleValues = Values<typeof RULE_KEYWORDS>;
type RuleKeyword = keyof RuleValues;

/** A keyword that is missing, beside the others that were given. */
export class RuleFault extends StatementError {
  constructor(
    readonly keyword: RuleKeyword,
    message: string,
  ) {
    super('missing', message);
  }
}

/** For a keyword, the others of which it needs one. */
const NEEDS: [RuleKeyword, ...RuleKeyword[]][] = [
  ['DAYS', 'WEEKLY'],
  ['WEEKLY', 'DAYS'],
  ['MONTHS', 'MONTHLY'],
  ['WEEKS', 'MONTHLY'],
  ['RDAYS', 'MONTHLY'],
  ['WEEKS', 'DOW'],
  ['DOW', 'WEEKS'],
  ['MONTHLY', 'RDAYS', 'WEEKS'],
  ['ANNDAYS', 'ANNUAL'],
  ['ANNUAL', 'ANNDAYS'],
  ['START', 'SYMETRIC'],
  ['SPAN', 'SYMETRIC'],
  ['SYMETRIC', 'START'],
  ['SYMETRIC', 'SPAN'],
];
const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'ANNUAL', 'SYMETRIC'] as const;

/** `labels` gives the words for keywords in a message. */
export function ruleFrom(values: RuleValues, labels: Partial<Record<RuleKeyword, string>> = {}): Rule {
  const has = (keyword: RuleKeyword): boolean => [values[keyword]].flat().some(Boolean);
  const label = (keyword: RuleKeyword): string => labels[keyword] ?? keyword;
  for (const [keyword, ...others] of NEEDS) {
    if (has(keyword) && !others.some(has))
      throw new RuleFault(others[0]!, `${label(keyword)} needs ${others.map(label).join(' or ')}`);
  }
  if (!FREQUENCIES.some(has)) throw new RuleFault('DAILY', `choose at least one of ${FREQUENCIES.join(', ')}`);

  const { MONTHS = [], WEEKS = [], DOW = [], RDAYS = [], START, SPAN } = values;
  const [dueOutMinute = 0, leadMinutes = 0, submitMinute = 0] = values.TIME;
  return {
    id: values.SCHID,
    calendar: values.SCAL,
    roll: values.ROLL,
    index: values.INDEX,
    dueOutMinute,
    leadMinutes,
    submitMinute,
    daily: values.DAILY ?? false,
    weekly: values.WEEKLY ? values.DAYS : undefined,
    monthly: values.MONTHLY
      ? { months: MONTHS.map(({ value }) => value + 1), weeks: WEEKS, weekdays: DOW, days: RDAYS }
      : undefined,
    annual: values.ANNDAYS,
    symmetric: START && SPAN ? { start: START, span: SPAN } : undefined,
  };
}
