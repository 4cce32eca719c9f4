/**
 * The ready jobs among which balancing chooses. Those of one class that need the same tape drives are held back by the
 * same limits, so they are kept together, and a kind that is held back costs the same however many wait.
 */
import type { Instant } from '../../../sim/time.js';
import { lastReason, takesPasses } from '../logs/passes.js';
import type { QueuedJob } from '../queues/queued-job.js';
import type { Summary } from '../queues/summary.js';
import { isModuleName, type Objectives } from './objectives.js';
import {
  BELOW_THRESHOLD,
  classOf,
  EXPRESS,
  limitsReached,
  priorityOf,
  Scales,
  shortName,
  type Kind,
  type Usage,
  type Weighed,
} from './priority.js';

export interface Contender extends Weighed {
  id: number;
  /** Of its offer. Among equals, the lowest wins. */
  turn: number;
  dueOutAt: Instant;
}

/** How much a job of some priority is wanted. */
export type Preference = (priority: number, job: Contender) => number;

export interface Choice {
  best: Contender | undefined;
  /** The jobs that are held back for another reason than the last that they record. */
  passes: { id: number; reason: string }[];
}

/** In place of the last reason, for jobs that record no more. */
const FULL = Symbol('full');

interface Group {
  kind: Kind;
  /** If its jobs are exempt from the objectives, their priority. */
  fixedPriority: number | undefined;
  byLastReason: Map<string | typeof FULL | undefined, Set<Contender>>;
}

export const usesNothing = ({ executable, name }: QueuedJob): boolean => !executable || isModuleName(name);

export class Contenders implements Summary {
  private readonly groups = new Map<string, Group>();
  private readonly places = new Map<number, { contender: Contender; peers: Set<Contender> }>();

  /** `turnOf` gives undefined for a job that is not on offer. */
  constructor(private readonly turnOf: (id: number, job: QueuedJob | undefined) => number | undefined) {}

  get size(): number {
    return this.places.size;
  }

  update(id: number, job: QueuedJob | undefined): void {
    const place = this.places.get(id);
    place?.peers.delete(place.contender);
    this.places.delete(id);

    const turn = this.turnOf(id, job);
    if (!job || turn === undefined) return;
    const { priority, deadlineAt, dueOutAt, needs } = job;
    const contender = { id, turn, priority, deadlineAt, dueOutAt, needs: { ...needs } };
    this.places.set(id, { contender, peers: this.peersOf(job).add(contender) });
  }

  /** The most wanted job that nothing holds back. */
  choose(objectives: Objectives, usage: Usage, now: Instant, preference: Preference): Choice {
    const passes: Choice['passes'] = [];
    let best: Contender | undefined;
    let highest = -Infinity;
    for (const { kind, fixedPriority, byLastReason } of this.groups.values()) {
      const isExempt = fixedPriority !== undefined;
      const [limit] = isExempt ? [] : limitsReached(kind, objectives, usage);
      const reason = shortName(limit?.parameter ?? BELOW_THRESHOLD);
      const scales = new Scales(kind, objectives, usage, now);
      for (const [last, peers] of byLastReason) {
        const isNewReason = last !== reason && last !== FULL;
        if (limit && !isNewReason) continue;
        for (const job of peers) {
          const priority = fixedPriority ?? scales.priorityOf(job);
          if (limit || (!isExempt && priority < scales.threshold)) {
            if (isNewReason) passes.push({ id: job.id, reason });
            continue;
          }
          const wanted = preference(priority, job);
          if (wanted < highest || (best && wanted === highest && job.turn > best.turn)) continue;
          best = job;
          highest = wanted;
        }
      }
    }
    return { best, passes };
  }

  private peersOf(job: QueuedJob): Set<Contender> {
    const { byLastReason } = this.groupOf(job);
    const reason = takesPasses(job) ? lastReason(job, 'WLB') : FULL;
    if (!byLastReason.has(reason)) byLastReason.set(reason, new Set());
    return byLastReason.get(reason)!;
  }

  private groupOf(job: QueuedJob): Group {
    const { tapes1, tapes2 } = job.needs;
    const jobClass = classOf(job);
    const fixedPriority = usesNothing(job) ? EXPRESS + 1 : priorityOf(job) === EXPRESS ? EXPRESS : undefined;
    const key = `${jobClass} ${tapes1} ${tapes2} ${fixedPriority}`;
    if (!this.groups.has(key))
      this.groups.set(key, { kind: { jobClass, needs: { tapes1, tapes2 } }, fixedPriority, byLastReason: new Map() });
    return this.groups.get(key)!;
  }
}
