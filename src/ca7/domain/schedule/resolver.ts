/**
 * Resolves schedules against their calendars for one period, and says what a scheduler should check.
 * See Commands Guide 2.157.
 */
import type { Message } from '../../../base/message.js';
import { remembered } from '../../../sim/remembered.js';
import { dateOf, DAY, dayFrom, MONTHS, type Day, type Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { WorkingDays } from './calendar.js';
import type { Calendars } from './calendars.js';
import { anchorOf, daysOfRule, type Roll } from './days.js';
import { SCHEDULING } from './messages.js';
import { rangeOfPeriod, type Period, type Rule, type Schedule } from './schedule.js';

/** A year that is named runs from January. Otherwise the period is the one that began with this half year. */
export function periodFor(year: number | undefined, now: Instant): Period {
  const today = dateOf(now);
  return { year: year ?? today.year, firstMonth: year === undefined && today.month >= 7 ? 7 : 1 };
}

const IDLE = '0'.charCodeAt(0);
const RUNS = '1'.charCodeAt(0);

export class Resolver {
  private readonly workingDaysOf = remembered((id) => {
    const { year, firstMonth } = this.period;
    return this.calendars.workingDays(id, year, firstMonth === 1 ? year : year + 1);
  });
  private readonly range = rangeOfPeriod(this.period);

  constructor(
    private readonly calendars: Calendars,
    private readonly period: Period,
    private readonly listsSharedDays: boolean,
  ) {}

  /** Gives the schedule as it would be stored. A calendar that is missing is a refusal. */
  resolve(schedule: Schedule): { resolved: Schedule; messages: Message[] } {
    const { range, period } = this;
    const owners = new Map<Day, number>();
    const flags: Record<number, string> = {};
    const messages: Message[] = [];
    let calendarMadeAt: Instant | undefined;

    const rules = schedule.rules.map((rule) => {
      const working = this.workingDaysOf(rule.calendar ?? schedule.calendar);
      const { days, rolls } = daysOfRule(rule, working, range);
      const marks = Buffer.alloc(range.last - range.first + 1, IDLE);
      for (const day of days) marks[day - range.first] = RUNS;
      flags[rule.id] = marks.toString('latin1');
      calendarMadeAt ??= working.own.madeAt;
      messages.push(...rolls.map((roll) => this.rollMessage(roll)), ...this.warnings(rule, days, working, owners));
      if (rule !== schedule.rules.at(-1)) for (const day of days) if (!owners.has(day)) owners.set(day, rule.id);
      return working.own.countsProcessingDays ? rule : withCycleCarriedOver(rule, period.year);
    });
    const resolution = { ...period, days: flags, calendarMadeAt: calendarMadeAt! };
    const modification = schedule.modification === 'CURRENT' ? 'OVERLAID' : undefined;
    return { resolved: { ...schedule, rules, resolution, modification }, messages };
  }

  /** `owners` has the first earlier id to have each day. */
  private warnings(rule: Rule, days: Day[], working: WorkingDays, owners: Map<Day, number>): Message[] {
    const id = zeroPadded(rule.id, 3);
    const shared = owners.size > 0 ? days.filter((day) => owners.has(day)) : [];
    const early = rule.submitMinute > rule.dueOutMinute ? days.filter((day) => !working.has(day - 1)) : [];
    return [
      ...(days.length === 0 ? [SCHEDULING.noDays({ id })] : []),
      ...early.map((day) => SCHEDULING.earlySubmit({ day: this.named(day) })),
      ...(shared.length > 0 ? [SCHEDULING.sharedDays({ id })] : []),
      ...(this.listsSharedDays ? shared : []).map((day) =>
        SCHEDULING.sharedDay({ id, day: this.named(day), other: zeroPadded(owners.get(day)!, 3) }),
      ),
    ];
  }

  private rollMessage({ from, to, collides }: Roll): Message {
    const details = { from: this.named(from), to: this.named(to), direction: to > from ? 'FORWARD' : 'BACKWARD' };
    return collides ? SCHEDULING.rolledOntoRun(details) : SCHEDULING.rolled(details);
  }

  /** A day outside the period is numbered 000. */
  private named(day: Day): string {
    const date = dateOf(day * DAY);
    const number = day >= this.range.first && day <= this.range.last ? date.dayOfYear : 0;
    return `${MONTHS[date.month - 1]} ${zeroPadded(date.day, 2)} (DAY# ${zeroPadded(number, 3)})`;
  }
}

/** START becomes the cycle's first day in the year. */
function withCycleCarriedOver(rule: Rule, year: number): Rule {
  if (!rule.symmetric) return rule;
  const { span } = rule.symmetric;
  const anchor = anchorOf(rule.symmetric, year);
  const newYear = dayFrom(year, 1, 1);
  const first = anchor + span * Math.max(0, Math.ceil((newYear - anchor) / span));
  return { ...rule, symmetric: { start: first - newYear + 1, span, anchor } };
}
