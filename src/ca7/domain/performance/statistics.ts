/** The counters' figures, day by day. They are read from the logs when they are asked for. */
import { Derived } from '../../../sim/derived.js';
import { DAY, dayOf, MINUTE, type Day, type Instant } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import { startOfLog, trimmedUntil } from '../logs/extent.js';
import { liveHistory } from '../logs/history.js';
import type { Period, RecordKind } from '../logs/records.js';
import { daysIn, type DayRange } from '../schedule/calendar.js';
import { tallyParts, type Counter, type Term } from './counter.js';
import { COUNTERS, type CounterName } from './counters.js';
import { upTimeMs } from './up-time.js';

const TERMS = [...new Set(Object.values<Counter>(COUNTERS).flatMap(({ terms }) => terms))];

type Tallies = Map<Term, number>;

/** Days that are over do not change, unless the store goes back. Each is about a hundred numbers. */
const pastDays = new WeakMap<Ca7, Derived<Map<string, Tallies>>>();

function pastDaysOf(ca7: Ca7): Map<string, Tallies> {
  if (!pastDays.has(ca7)) pastDays.set(ca7, new Derived(ca7.store, () => new Map<string, Tallies>()));
  return pastDays.get(ca7)!.get();
}

/** One reading of the logs. It is good until the clock moves or something is logged. */
export class Statistics {
  private readonly present = new Map<string, Tallies>();
  private readonly dayStartMs = (this.ca7.database.settings.get().dayEndMinute * MINUTE) % DAY;

  constructor(private readonly ca7: Ca7) {}

  /** Under ENDDAY, a day has the date on which it begins. */
  dayAt(at: Instant): Day {
    return dayOf(at - this.dayStartMs);
  }

  get today(): Day {
    return this.dayAt(this.ca7.clock.now);
  }

  /** The first day of which the logs still hold all that these counters need. */
  firstDayOf(names: readonly CounterName[]): Day {
    const { ca7 } = this;
    const counters = names.map((name): Counter => COUNTERS[name]);
    const kinds = counters.flatMap(({ terms, reads = [] }) => [...terms.map(({ kind }) => kind), ...reads]);
    const trimmed = [...new Set(kinds)].flatMap((kind) => trimmedUntil(ca7, kind) ?? []);
    return Math.max(this.dayAt(startOfLog(ca7) ?? ca7.clock.now), ...trimmed.map((at) => this.dayAt(at) + 1));
  }

  /** Those on which CA-7 was up, and today. */
  workingDays({ first, last }: DayRange): Day[] {
    const upMs = upTimeMs(this.ca7);
    const { today } = this;
    const days = daysIn({ first, last: Math.min(last, today) });
    return days.filter((day) => day === today || upMs(this.periodOf(day)) > 0);
  }

  figure(name: CounterName, day: Day): number {
    const { terms, measure }: Counter = COUNTERS[name];
    if (measure) return measure(this.ca7, this.periodOf(day));
    return terms.reduce((total, term) => total + this.tallies(term.kind, day).get(term)!, 0);
  }

  private periodOf(day: Day): Period {
    return { from: day * DAY + this.dayStartMs, to: (day + 1) * DAY + this.dayStartMs };
  }

  /** Reading the records is what costs, so every term of their kind is worked out at once. */
  private tallies(kind: RecordKind, day: Day): Tallies {
    const { ca7 } = this;
    const known = day < this.today ? pastDaysOf(ca7) : this.present;
    const key = `${day} ${kind}`;
    if (!known.has(key)) known.set(key, this.tally(kind, this.periodOf(day)));
    return known.get(key)!;
  }

  private tally(kind: RecordKind, period: Period): Tallies {
    const { ca7 } = this;
    const terms = TERMS.filter((term) => term.kind === kind);
    // A graph names no job, so it counts those of every UID.
    const figures = ca7.database.visibility.during(undefined, () =>
      tallyParts(liveHistory(ca7).select(period, kind), terms, 1, () => 0),
    );
    return new Map(terms.map((term) => [term, figures.get(term)![0]!]));
  }
}
