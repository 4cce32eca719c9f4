/** One schedule id as the edit panel shows it. */
import type { FieldValues } from '../../screens/picture.js';
import { formatMinutes, MONTHS } from '../../sim/time.js';
import { zeroPadded } from '../../syntax/columns.js';
import { parseValue } from '../../syntax/statement.js';
import { oneOf } from '../../syntax/values.js';
import { timeOfDay } from '../commands/types.js';
import type { Choice, Rule } from '../domain/schedule/schedule.js';
import { optionalField, parseField } from './fields.js';
import { FieldFault, inField } from './panel.js';
import { choicesText, RULE_KEYWORDS, RuleFault, ruleFrom, WEEKDAY_NAMES, type RuleValues } from './rule-keywords.js';

const LABELS = {
  WEEKS: 'WEEK',
  DOW: 'DAY-OF-WEEK',
  RDAYS: 'RDAY',
  ANNDAYS: 'DAY',
  DAYS: 'A DAY FROM SUN TO SAT',
  MONTHS: 'A MONTH',
};

/** The part of the edit panel that chooses the days. */
export const FREQUENCY_LINES = `\
 -- _ -- DAILY <- DAILY

 -- _ -- WEEKLY      SUN: _  MON: _  TUE: _  WED: _ <- WEEKLY, SUN, MON, TUE, WED
                     THU: _  FRI: _  SAT: _ <- THU, FRI, SAT

 -- _ -- MONTHLY     JAN: _  FEB: _  MAR: _  APR: _  MAY: _  JUN: _ <- MONTHLY, JAN, FEB, MAR, APR, MAY, JUN
                     JUL: _  AUG: _  SEP: _  OCT: _  NOV: _  DEC: _ <- JUL, AUG, SEP, OCT, NOV, DEC
           WEEK: [WEEKS       ]  DAY-OF-WEEK: [DOW                      ]
           RDAY: [RDAYS                                                     ]

 -- _ -- ANNUAL  DAY: [ANNDAYS                                              ] <- ANNUAL
                                                           DEFAULT SCAL: {c}
 -- _ -- SYMETRIC    START: ___  SPAN: ___                  SCHID-COUNT: {n} <- SYMETRIC, START, SPAN`;

const SPREAD_OVER_FIELDS = ['TIME', 'DAYS', 'MONTHS'];

export function fieldsOf(rule: Rule): FieldValues {
  const { weekly, monthly, annual, symmetric } = rule;
  const mark = (chosen: unknown): string => (chosen ? 'X' : '');
  return {
    SCHID: zeroPadded(rule.id, 3),
    SCAL: rule.calendar,
    ROLL: rule.roll,
    INDEX: (rule.index < 0 ? '-' : '+') + zeroPadded(Math.abs(rule.index), 3),
    DOTM: formatMinutes(rule.dueOutMinute),
    LDTM: formatMinutes(rule.leadMinutes),
    SBTM: rule.submitMinute ? formatMinutes(rule.submitMinute) : '',
    DAILY: mark(rule.daily),
    WEEKLY: mark(weekly),
    MONTHLY: mark(monthly),
    ANNUAL: mark(annual),
    SYMETRIC: mark(symmetric),
    ...Object.fromEntries((weekly ?? []).map(({ value, not }) => [WEEKDAY_NAMES[value]!, not ? '/' : 'X'])),
    ...Object.fromEntries((monthly?.months ?? []).map((month) => [MONTHS[month - 1]!, 'X'])),
    WEEKS: choicesText(monthly?.weeks),
    DOW: choicesText(monthly?.weekdays, WEEKDAY_NAMES),
    RDAYS: choicesText(monthly?.days),
    ANNDAYS: choicesText(annual),
    ...(symmetric && { START: zeroPadded(symmetric.start, 3), SPAN: zeroPadded(symmetric.span, 3) }),
  };
}

export function ruleOnPanel(fields: FieldValues): Rule {
  const plain = Object.entries(RULE_KEYWORDS).filter(([name]) => !SPREAD_OVER_FIELDS.includes(name));
  const values = plain.map(([name, { type, required, fallback }]) => {
    const read = required ? parseField<unknown> : optionalField;
    return [name, read({ [name]: fields[name] || fallback }, name, type, (LABELS as FieldValues)[name])];
  });
  const time = (name: string, fallback = ''): number =>
    inField(name, () => parseValue(name, timeOfDay, fields[name] || fallback));
  const marked = (names: readonly string[], ...marks: string[]): Choice[] =>
    names.flatMap((name, value) => {
      const mark = inField(name, () => parseValue(name, oneOf(...marks), fields[name] || 'N'));
      return mark === 'N' ? [] : { value, ...(mark === '/' && { not: true }) };
    });
  const composed = {
    TIME: [time('DOTM'), time('LDTM'), time('SBTM', '0')],
    DAYS: marked(WEEKDAY_NAMES, 'X', 'Y', 'N', '/'),
    MONTHS: marked(MONTHS, 'X', 'Y', 'N'),
  };
  try {
    return ruleFrom({ ...(Object.fromEntries(values) as RuleValues), ...composed }, LABELS);
  } catch (error) {
    throw error instanceof RuleFault ? new FieldFault(error.keyword === 'DAYS' ? 'SUN' : error.keyword, error) : error;
  }
}
