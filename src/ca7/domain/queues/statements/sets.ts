/**
 * Scheduled overrides: sets of cards that #JI, #JO, #XI and #XO include or omit.
 * See Database Maintenance Guide 10.2.
 */
import { InputError, reading } from '../../../../base/input-error.js';
import { MINUTE, minuteOfDay, parseJulian, type Instant } from '../../../../sim/time.js';
import { optional, parseOperands, type Values } from '../../../../syntax/statement.js';
import { hoursAndMinutes, listOf, name, oneOf, yesOrNo, type ValueType } from '../../../../syntax/values.js';

/** The run for which JCL is wanted. */
export interface ImaginedRun {
  name: string;
  scheduleId: number;
  dueOutAt: Instant;
  deadlineAt: Instant;
  now: Instant;
}

/** J is applied as a job enters the queue, and X as it is submitted. */
export type Family = 'J' | 'X';

const idRange: ValueType<[number, number]> = {
  form: 'a schedule id or a range such as 4-6',
  parse(text) {
    const [, low, high = low] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(text) ?? [];
    return Number(low) <= Number(high) && Number(high) <= 255 ? [Number(low), Number(high)] : undefined;
  },
};

const date: ValueType<Instant> = {
  form: 'a date as yyddd',
  parse: (text) => (text === '00000' ? -Infinity : text === '99999' ? Infinity : parseJulian(text)),
};

const time = hoursAndMinutes('2400');
const END_OF_DAY = 24 * 60;

const CRITERIA = {
  ID: optional(listOf(idRange, 32), 'Schedule ids. 0 is all'),
  BD: optional(date, 'From this date'),
  BT: optional(time, 'And this time on it'),
  ED: optional(date, 'Until this date'),
  ET: optional(time, 'And this time on it'),
  JOB: optional(name(), 'Only for this job'),
  RPT: optional(yesOrNo, 'Only if CA-7/RPT is active, which it never is, or only if it is not'),
  OA: optional(time, 'Only at or after this time of day'),
  OB: optional(time, 'Only at or before this time of day'),
  CV: optional(oneOf('DO', 'DL', 'CU'), 'Compare with the due-out time, the deadline or the present'),
};

export type Criteria = Values<typeof CRITERIA>;

/** The name and the operands of a card that starts with #, less any sequence number. */
export function statementOn(card: string): [verb: string, operands: string] {
  const [, verb = '', operands = ''] = card.startsWith('#') ? (/^(#[^\s,]*)(.*)/.exec(card.slice(0, 72)) ?? []) : [];
  return [verb, operands.trimEnd()];
}

export function readCriteria(card: string): Criteria {
  const [verb, operands] = statementOn(card);
  const criteria = parseOperands({ name: verb, keywords: CRITERIA }, operands);
  if (Object.keys(criteria).length === 0) throw new InputError(`${verb} needs at least one keyword`);
  if ((criteria.OA ?? 0) > (criteria.OB ?? END_OF_DAY)) throw new InputError('OA is later than OB');
  return criteria;
}

function areMet(criteria: Criteria, occasion: ImaginedRun): boolean {
  const { ID, RPT, JOB = occasion.name, CV = 'DO', OA = 0, OB = END_OF_DAY } = criteria;
  const { BD = -Infinity, BT = 0, ED = Infinity, ET = END_OF_DAY } = criteria;
  const exact = { DO: occasion.dueOutAt, DL: occasion.deadlineAt, CU: occasion.now }[CV];
  const at = exact - (exact % MINUTE);
  const minute = minuteOfDay(exact);
  const hasId = ID?.some(([low, high]) => high === 0 || (low <= occasion.scheduleId && occasion.scheduleId <= high));
  const isInPeriod = at >= BD + BT * MINUTE && at <= ED + ET * MINUTE;
  return (hasId ?? true) && !RPT && JOB === occasion.name && isInPeriod && minute >= OA && minute <= OB;
}

export const opensSet = (verb: string, family: Family): boolean => verb === `#${family}I` || verb === `#${family}O`;

/** Resolves one family's sets, and takes its statements out. A fault is an InputError that names its line. */
export function applySets(cards: readonly string[], family: Family, occasion: ImaginedRun): string[] {
  let isIncluded = true;
  let hasJobCard = false;
  return cards.filter((card, index) => {
    const [verb] = statementOn(card);
    hasJobCard ||= /^\/\/(?!\*)\S* +JOB\b/.test(card);
    if (verb === `#${family}END`) isIncluded = true;
    else if (!opensSet(verb, family)) return isIncluded;
    else {
      isIncluded = reading(`line ${index + 1}`, () => {
        if (!hasJobCard) throw new InputError(`${verb} must come after the JOB statement`);
        return areMet(readCriteria(card), occasion) === verb.endsWith('I');
      });
    }
    return false;
  });
}
