/** What CA-7's statistics records would say of each increment of time, worked out from the log. */
import { groupBy, sumOf } from '../../../base/collections.js';
import { InputError } from '../../../base/input-error.js';
import { MINUTE, startOfDay, type Instant } from '../../../sim/time.js';
import type { Ca7 } from '../../domain/ca7.js';
import { startOfLog, trimmedUntil } from '../../domain/logs/extent.js';
import type { History } from '../../domain/logs/history.js';
import { ALL_TIME, type Period } from '../../domain/logs/records.js';
import { tallyParts, type Term } from '../../domain/performance/counter.js';
import { countQueueMoves, isQueueStatistic, QUEUE_STATISTICS } from './queue-moves.js';
import { COUNTED, type Statistic } from './statistics.js';

/** Five weeks, which is what the log keeps by default, a minute at a time. */
const MOST_INCREMENTS = 50_400;

export interface Increment extends Period {
  figure(name: Statistic): number;
}

/** The time of which a log can speak. */
export interface Extent {
  readonly first: Instant;
  readonly last: Instant;
  /** Records up to this time may have been dropped. */
  readonly trimmedUntil?: Instant | undefined;
}

export function extentOfLog(ca7: Ca7): Extent {
  const { clock } = ca7;
  const trimmed = (['entry', 'run', 'station'] as const).flatMap((kind) => trimmedUntil(ca7, kind) ?? []);
  return {
    first: startOfLog(ca7) ?? clock.now,
    last: clock.now,
    trimmedUntil: trimmed.length > 0 ? Math.max(...trimmed) : undefined,
  };
}

/**
 * They are counted from the period's start, and have only the figures that are wanted. Those of which the log cannot speak are
 * left out, and so do not show as zero.
 */
export function incrementsOf(
  log: History,
  period: Period,
  minutes: number,
  extent: Extent,
  wanted: readonly Statistic[],
): Increment[] {
  const periods = divided(period, minutes * MINUTE, extent);
  if (periods.length === 0) return [];
  const whole = { from: periods[0]!.from, to: periods.at(-1)!.to };
  const indexAt = (at: Instant): number =>
    Math.min(Math.floor((at - whole.from) / (minutes * MINUTE)), periods.length - 1);

  const terms = new Set(wanted.flatMap((name) => (isQueueStatistic(name) ? [] : COUNTED[name].terms)));
  const tallies = new Map<Term, Float64Array>(
    [...groupBy(terms, ({ kind }) => kind)].flatMap(([kind, ofKind]) => [
      ...tallyParts(log.select(whole, kind), ofKind, periods.length, indexAt),
    ]),
  );
  const moves = new Map(QUEUE_STATISTICS.map((name) => [name, new Float64Array(periods.length)]));
  if (wanted.some(isQueueStatistic)) countQueueMoves(log, whole, (name, at) => moves.get(name)![indexAt(at)]!++);

  return periods.map((each, index) => ({
    ...each,
    figure: (name) =>
      isQueueStatistic(name)
        ? moves.get(name)![index]!
        : sumOf(COUNTED[name].terms, (term) => tallies.get(term)![index]!),
  }));
}

function divided(period: Period, length: number, { first, last, trimmedUntil }: Extent): Period[] {
  const origin = period.from === ALL_TIME.from ? startOfDay(first) : period.from;
  const start = (at: Instant): Instant => origin + Math.floor((at - origin) / length) * length;
  const from = Math.max(origin, trimmedUntil === undefined ? start(first) : start(trimmedUntil) + length);
  const to = Math.min(period.to, last + 1);
  // The last instant of all, if it would start an increment, goes with the one before.
  const count = to > from ? Math.max(1, Math.ceil((to - 1 - from) / length)) : 0;
  if (count > MOST_INCREMENTS)
    throw new InputError(`the period has ${count} increments, and the most is ${MOST_INCREMENTS}: raise SUMM`);
  return Array.from({ length: count }, (_, index) => ({
    from: from + index * length,
    to: index === count - 1 ? to : from + (index + 1) * length,
  }));
}
