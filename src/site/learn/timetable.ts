/** Infers when jobs are due from when they started. */
import { DAY, dayOf, HOUR, MINUTE, timeOfDay, weekdayOf, dateOf, type Day, type Instant } from '../../sim/time.js';
import { gapOf, type JobHabits } from './habits.js';

/** A time of day at which a job runs, on some days. It becomes a schedule id. */
export interface Slot {
  /** The earliest start, in milliseconds from the start of each of its days. It may pass midnight. */
  startMs: number;
  /** How much later the latest start was. */
  spreadMs: number;
  days: Set<Day>;
  /** Slots that use its data soon afterwards, and by how much they start later. */
  followers: { slot: Slot; laterMs: number }[];
}

export interface Span {
  from: Instant;
  to: Instant;
}

const WIDEST_SLOT_MS = 3 * HOUR;
const MOST_SLOTS = 255;
/** Further apart than this, schedule scan brings a writer in first without any help. */
const LONGEST_FOLLOWING_MS = 6 * HOUR;
const MOST_MONTH_DAYS = 15;

/** The job's day begins after its longest pause, so that runs on either side of midnight stay together. */
function slotsOf(starts: readonly Instant[]): Slot[] {
  const times = starts.map(timeOfDay).sort((a, b) => a - b);
  const pauseBefore = (index: number): number => times[index]! - (times[index - 1] ?? times.at(-1)! - DAY);
  const dawn = times[times.reduce((best, _, index) => (pauseBefore(index) > pauseBefore(best) ? index : best), 0)]!;
  const runs = starts.map((at) => ({ day: dayOf(at - dawn), ms: dawn + timeOfDay(at - dawn) }));
  const slots: Slot[] = [];
  for (const { day, ms } of runs.sort((a, b) => a.ms - b.ms)) {
    const last = slots.at(-1);
    if (last && !last.days.has(day) && ms - last.startMs <= WIDEST_SLOT_MS) last.spreadMs = ms - last.startMs;
    else slots.push({ startMs: ms, spreadMs: 0, days: new Set(), followers: [] });
    slots.at(-1)!.days.add(day);
  }
  return slots.slice(0, MOST_SLOTS);
}

/** Weekdays count from Sunday, 0. `isAssumed` says that some were never recorded. */
export type Pattern = { weekdays: number[]; isAssumed: boolean } | { days: Day[] };

/** A weekday counts if the job ran on at least half of those recorded. One that missed no day is taken to be daily. */
export function patternOf({ startMs, spreadMs, days }: Slot, { from, to }: Span): Pattern {
  const first = Math.ceil((from - startMs) / DAY);
  const last = dayOf(to - startMs - spreadMs);
  const seen = Array<number>(7).fill(0);
  const chances = Array<number>(7).fill(0);
  for (const day of days) seen[weekdayOf(day)]!++;
  for (let day = Math.max(first, last - 366); day <= last; day++) if (!days.has(day)) chances[weekdayOf(day)]!++;
  const all = [...seen.keys()];
  if (chances.every((missed) => missed === 0)) return { weekdays: all, isAssumed: seen.includes(0) };
  const weekdays = all.filter((weekday) => seen[weekday]! > 0 && seen[weekday]! >= chances[weekday]!);
  return weekdays.length > 0 ? { weekdays, isAssumed: false } : { days: [...days].slice(-MOST_MONTH_DAYS) };
}

export const daysOfMonth = (days: readonly Day[]): number[] =>
  [...new Set(days.map((day) => dateOf(day * DAY).day))].sort((a, b) => a - b);

export class Timetable {
  private readonly slots = new Map<string, Slot[]>();
  private readonly headStarts = new Map<Slot, number>();

  constructor(jobs: readonly JobHabits[]) {
    for (const { name, starts } of jobs) this.slots.set(name, slotsOf(starts));
    for (const { name, dependencies } of jobs) {
      for (const [writer, { closest }] of dependencies) {
        const earlier = this.place(writer, closest.writerAt);
        const later = this.place(name, closest.readerAt);
        if (earlier && later && gapOf(closest) <= LONGEST_FOLLOWING_MS)
          earlier.slot.followers.push({ slot: later.slot, laterMs: later.at - earlier.at });
      }
    }
  }

  of(job: string): Slot[] {
    return this.slots.get(job) ?? [];
  }

  /** The minutes by which a run must be brought in early, so as to be queued before those that wait for it. */
  headStart(slot: Slot): number {
    if (this.headStarts.has(slot)) return this.headStarts.get(slot)!;
    this.headStarts.set(slot, 0);
    const needs = slot.followers.map((each) => this.headStart(each.slot) - each.laterMs / MINUTE + 1);
    const most = needs.reduce((a, b) => Math.max(a, b), 0);
    this.headStarts.set(slot, Math.min(most, LONGEST_FOLLOWING_MS / MINUTE));
    return this.headStarts.get(slot)!;
  }

  /** The slot of a start, and the whole minute at which it began on that day. */
  private place(job: string, start: Instant): { slot: Slot; at: Instant } | undefined {
    const slot = this.of(job).find(({ startMs, spreadMs }) => timeOfDay(start - startMs) <= spreadMs);
    return slot && { slot, at: Math.floor((start - timeOfDay(start - slot.startMs)) / MINUTE) * MINUTE };
  }
}
