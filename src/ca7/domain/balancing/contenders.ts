/**
 * The ready jobs among which balancing chooses. Those of one class that need the same tape drives are held back by the
 * same limits, so they are kept together, and a kind that is held back costs the same however many wait.
 */
import type { Instant } from '../../../sim/time.js';
import { lastReason, MOST_PASSES, type Pass } from '../logs/passes.js';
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
  /** How many times it has been passed over. */
  passes: number;
}

/** How much a job of some priority is wanted. It never falls as the priority rises. */
export type Preference = (priority: number, job: Contender) => number;

export interface Choice {
  best: Contender | undefined;
  /** The jobs that are held back for another reason than the last that they record. */
  passes: { job: Contender; reason: string }[];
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

/** The most wanted job so far. */
class Leader {
  job: Contender | undefined;
  private wanted = -Infinity;

  constructor(private readonly preference: Preference) {}

  wouldLoseTo(job: Contender, priority: number): boolean {
    const wanted = this.preference(priority, job);
    return wanted > this.wanted || (wanted === this.wanted && job.turn < this.job!.turn);
  }

  challenge(job: Contender, priority: number): void {
    if (!this.wouldLoseTo(job, priority)) return;
    this.job = job;
    this.wanted = this.preference(priority, job);
  }
}

/** Gives the jobs that are below the threshold. Unless it `findsAll` of those, it skips the jobs that could not win. */
function weighAll(jobs: Set<Contender>, scales: Scales, leader: Leader, findsAll: boolean): Contender[] {
  const below: Contender[] = [];
  const maySkip = !findsAll || scales.threshold === 0;
  for (const job of jobs) {
    if (maySkip && !leader.wouldLoseTo(job, scales.ceilingOf(job))) continue;
    const priority = scales.priorityOf(job);
    if (priority < scales.threshold) below.push(job);
    else leader.challenge(job, priority);
  }
  return below;
}

export class Contenders implements Summary {
  private readonly groups = new Map<string, Group>();
  private readonly places = new Map<number, { contender: Contender; group: Group; peers: Set<Contender> }>();

  /** `turnOf` gives undefined for a job that is not on offer. */
  constructor(
    private readonly turnOf: (id: number, job: QueuedJob | undefined) => number | undefined,
    private readonly passesOf: (job: QueuedJob) => Pass[] | undefined,
  ) {}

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
    const passes = this.passesOf(job) ?? [];
    const contender = { id, turn, priority, deadlineAt, dueOutAt, needs: { ...needs }, passes: passes.length };
    this.place(contender, this.groupOf(job), lastReason(passes, 'WLB'));
  }

  notePass(job: Contender, reason: string): void {
    const { group, peers } = this.places.get(job.id)!;
    peers.delete(job);
    job.passes++;
    this.place(job, group, reason);
  }

  /** The most wanted job that nothing holds back. */
  choose(objectives: Objectives, usage: Usage, now: Instant, preference: Preference): Choice {
    const passes: Choice['passes'] = [];
    const leader = new Leader(preference);
    for (const { kind, fixedPriority, byLastReason } of this.groups.values()) {
      if (fixedPriority !== undefined) {
        for (const peers of byLastReason.values()) for (const job of peers) leader.challenge(job, fixedPriority);
        continue;
      }
      const [limit] = limitsReached(kind, objectives, usage);
      const reason = shortName(limit?.parameter ?? BELOW_THRESHOLD);
      for (const [last, peers] of byLastReason) {
        const isNewReason = last !== reason && last !== FULL;
        const heldBack = limit ? peers : weighAll(peers, new Scales(kind, objectives, usage, now), leader, isNewReason);
        if (isNewReason) for (const job of heldBack) passes.push({ job, reason });
      }
    }
    return { best: leader.job, passes };
  }

  private place(contender: Contender, group: Group, lastReason: string | undefined): void {
    const key = contender.passes < MOST_PASSES ? lastReason : FULL;
    const peers = group.byLastReason.get(key) ?? new Set();
    group.byLastReason.set(key, peers.add(contender));
    this.places.set(contender.id, { contender, group, peers });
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
