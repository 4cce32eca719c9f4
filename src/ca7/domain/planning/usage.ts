/** What runs use of the machine, hour by hour. */
import { HOUR, MINUTE, type Instant } from '../../../sim/time.js';
import { overlapMs, type Period } from '../logs/records.js';
import type { Capacity, Outcome, Run } from './outcome.js';

export interface Resource {
  /** How much of it a run has while it runs. */
  needOf(run: Run): number;
  supplyOf(capacity: Capacity): number;
  /** Use is counted in hours, or in minutes. */
  readonly unitMs: number;
}

export const RESOURCES = {
  initiators: { needOf: () => 1, supplyOf: ({ initiators }) => initiators, unitMs: HOUR },
  tapes1: { needOf: ({ tapes1 }) => tapes1, supplyOf: ({ tapes1 }) => tapes1, unitMs: HOUR },
  tapes2: { needOf: ({ tapes2 }) => tapes2, supplyOf: ({ tapes2 }) => tapes2, unitMs: HOUR },
  /** A run's processor time is spread evenly over its length. */
  cpu: {
    needOf: ({ cpuMs, startedAt, endedAt }) => cpuMs / (endedAt - startedAt),
    supplyOf: ({ cpus }) => cpus,
    unitMs: MINUTE,
  },
} satisfies Record<string, Resource>;

export interface HourOfUse extends Period {
  capacity: number;
  used: number;
  /** The most that was in use at once, and the most that there was. */
  peak: number;
  supply: number;
}

export const startOfHour = (at: Instant): Instant => Math.floor(at / HOUR) * HOUR;

/** The first and last hours are cut to the period. */
export function hourlyUse(
  { period, runs, capacities }: Omit<Outcome, 'kind' | 'notRun'>,
  resource: Resource,
): HourOfUse[] {
  // At one instant, ends come before starts.
  const changes = [...runs]
    .filter(({ startedAt, endedAt }) => endedAt > startedAt)
    .flatMap((run) => [
      { at: run.startedAt, by: resource.needOf(run) },
      { at: run.endedAt, by: -resource.needOf(run) },
    ])
    .sort((a, b) => a.at - b.at || a.by - b.by);
  const supplies = capacities.map((each, index) => ({
    from: each.at,
    to: capacities[index + 1]?.at ?? Infinity,
    count: resource.supplyOf(each),
  }));

  const hours: HourOfUse[] = [];
  let next = 0;
  let inUse = 0;
  for (let from = period.from; from < period.to; from = startOfHour(from) + HOUR) {
    const hour = { from, to: Math.min(period.to, startOfHour(from) + HOUR) };
    let usedMs = 0;
    let peak = 0;
    for (let at = from; at < hour.to;) {
      while ((changes[next]?.at ?? Infinity) <= at) inUse += changes[next++]!.by;
      const until = Math.min(hour.to, changes[next]?.at ?? Infinity);
      usedMs += Math.max(0, inUse) * (until - at);
      peak = Math.max(peak, inUse);
      at = until;
    }
    const present = supplies.filter((each) => overlapMs(each, hour) > 0);
    const capacityMs = present.reduce((sum, each) => sum + each.count * overlapMs(each, hour), 0);
    const supply = Math.max(0, ...present.map(({ count }) => count));
    hours.push({ ...hour, capacity: capacityMs / resource.unitMs, used: usedMs / resource.unitMs, peak, supply });
  }
  return hours;
}
