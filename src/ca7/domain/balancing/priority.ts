/**
 * How the objectives weigh one job against those that are already submitted.
 * Commands Guide 2.208 names the objectives, but the formulas are ours.
 */
import { HOUR, type Instant } from '../../../sim/time.js';
import type { Needs, QueuedJob } from '../queues/queued-job.js';
import { NO_LIMIT, TAPE_TYPES, type Objectives, type TapeObjectives, type TapeType } from './objectives.js';

/** A job of this priority is exempt from every objective. */
export const EXPRESS = 255;
const DEFAULT_PRIORITY = 100;

export const BELOW_THRESHOLD = 'INITR.MNJOB';

/** All that the limits go by. */
export interface Kind extends Pick<QueuedJob, 'jobClass'> {
  needs: Pick<Needs, TapeType>;
}

/** What sets jobs of one kind apart. */
export type Weighed = Pick<QueuedJob, 'priority' | 'needs' | 'deadlineAt'>;

export type Candidate = Kind & Weighed;

/** What the submitted jobs use between them. */
export interface Usage extends Record<TapeType, number> {
  jobs: number;
  cpuPercent: number;
  byClass: Record<string, number>;
}

export interface PriorityBreakdown {
  original: number;
  /** What each consideration adds. */
  points: Record<TapeType | 'cpu' | 'start', number>;
  priority: number;
  /** Negative for a job that is early. */
  lateMs: number;
  /** Why it may not be submitted now. */
  obstacles: Obstacle[];
}

export interface Obstacle {
  text: string;
  /** The name, on XWLB and in a module, of what stands in the way. */
  parameter: string;
}

export const shortName = (parameter: string): string => parameter.replace('.', ' ');

export const classOf = ({ jobClass }: Pick<Candidate, 'jobClass'>): string => jobClass.trim() || 'A';

export const priorityOf = ({ priority }: Pick<Candidate, 'priority'>): number => priority || DEFAULT_PRIORITY;

export function cpuPercentOf({ cpuMs, elapsedMs }: Pick<Needs, 'cpuMs' | 'elapsedMs'>): number {
  return Math.min(99.99, elapsedMs && (100 * cpuMs) / elapsedMs);
}

export function usageOf(submitted: readonly Pick<QueuedJob, 'jobClass' | 'needs'>[]): Usage {
  const usage: Usage = { jobs: submitted.length, cpuPercent: 0, tapes1: 0, tapes2: 0, byClass: {} };
  for (const job of submitted) {
    usage.cpuPercent += cpuPercentOf(job.needs);
    usage.tapes1 += job.needs.tapes1;
    usage.tapes2 += job.needs.tapes2;
    const jobClass = classOf(job);
    usage.byClass[jobClass] = (usage.byClass[jobClass] ?? 0) + 1;
  }
  return usage;
}

/** Weighs the jobs of one kind, at one moment. */
export class Scales {
  readonly tapes1: number;
  readonly tapes2: number;
  /** A job of a lower priority is held back. */
  readonly threshold: number;

  constructor(
    kind: Kind,
    private readonly objectives: Objectives,
    private readonly usage: Usage,
    private readonly now: Instant,
  ) {
    const { initiators, special1, special2, special3 } = objectives;
    this.tapes1 = tapePoints(kind.needs.tapes1, usage.tapes1, objectives.tapes1);
    this.tapes2 = tapePoints(kind.needs.tapes2, usage.tapes2, objectives.tapes2);
    const { threshold } = [special1, special2, special3].find((each) => each.jobClass === classOf(kind)) ?? initiators;
    this.threshold = reaches(usage.jobs, initiators.minimumJobs) ? threshold : 0;
  }

  cpu(job: Weighed): number {
    return cpuPoints(cpuPercentOf(job.needs), this.usage, this.objectives.cpu);
  }

  start(job: Weighed): number {
    return startPoints(this.now - job.deadlineAt, job.needs.elapsedMs, this.objectives.start);
  }

  /** No lower than its priority, and much quicker to work out. */
  ceilingOf(job: Weighed): number {
    const { cpu, start } = this.objectives;
    return withinRange(priorityOf(job) + this.tapes1 + this.tapes2 + cpu.reward + start.reward);
  }

  /** Of a job that is not express. */
  priorityOf(job: Weighed): number {
    return withinRange(priorityOf(job) + this.tapes1 + this.tapes2 + this.cpu(job) + this.start(job));
  }
}

export function weigh(job: Candidate, objectives: Objectives, usage: Usage, now: Instant): PriorityBreakdown {
  const original = priorityOf(job);
  const lateMs = now - job.deadlineAt;
  const scales = new Scales(job, objectives, usage, now);
  const points = { tapes1: scales.tapes1, tapes2: scales.tapes2, cpu: scales.cpu(job), start: scales.start(job) };
  if (original === EXPRESS) return { original, points, priority: EXPRESS, lateMs, obstacles: [] };

  const priority = scales.priorityOf(job);
  const obstacles = limitsReached(job, objectives, usage);
  if (priority < scales.threshold) {
    const text = `priority ${priority} is below the threshold of ${scales.threshold}`;
    obstacles.push({ parameter: BELOW_THRESHOLD, text });
  }
  return { original, points, priority, lateMs, obstacles };
}

const withinRange = (points: number): number => Math.max(0, Math.min(EXPRESS - 1, points));

const reaches = (count: number, limit = NO_LIMIT): boolean => limit !== NO_LIMIT && count >= limit;

/** That part of the points, rounded, and no more than all of them. */
const share = (points: number, part: number, whole: number): number =>
  part >= whole ? points : Math.round((points * part) / whole);

/** A job that puts idle drives to use gains, and one that would have to share drives loses. */
function tapePoints(needed: number, inUse: number, tapes: TapeObjectives): number {
  if (needed === 0) return 0;
  const free = tapes.available - inUse;
  const boost = needed >= tapes.difficultFrom && needed <= tapes.difficultTo ? tapes.boost : 0;
  if (needed <= free) return boost + share(tapes.reward, needed, free);
  return boost - share(tapes.penalty, needed - free, tapes.allowed - tapes.available);
}

/** The best fit brings the average to the ideal. One that misses by the whole ideal is as bad as any. */
function cpuPoints(percent: number, usage: Usage, { idealPercent, reward, penalty }: Objectives['cpu']): number {
  const best = Math.max(0, idealPercent * (usage.jobs + 1) - usage.cpuPercent);
  return reward - share(reward + penalty, Math.abs(percent - best), idealPercent);
}

function startPoints(lateMs: number, elapsedMs: number, start: Objectives['start']): number {
  if (Math.abs(lateMs) <= (elapsedMs * start.runTimePercent) / 100) return 0;
  if (lateMs > 0) return share(start.reward, lateMs, start.hoursLate * HOUR);
  return 0 - share(start.penalty, -lateMs, start.hoursEarly * HOUR);
}

/** What holds back every job of a kind, whatever its priority. */
export function limitsReached(job: Kind, objectives: Objectives, usage: Usage): Obstacle[] {
  const { initiators, barriers } = objectives;
  const jobClass = classOf(job);
  const obstacles: Obstacle[] = [];
  const add = (parameter: string, text: string): number => obstacles.push({ parameter, text });

  if (reaches(usage.jobs, initiators.available))
    add('INITR.TOTAV', `all ${initiators.available} initiators are in use`);
  if (reaches(usage.byClass[jobClass] ?? 0, barriers[jobClass]))
    add(`CLBARR.BAR${jobClass}`, `class ${jobClass} is at its barrier of ${barriers[jobClass]}`);
  TAPE_TYPES.forEach((type, index) => {
    const { name, allowed, leastPerJob, mostPerJob } = objectives[type];
    const needed = job.needs[type];
    const macro = `TAPE${index + 1}`;
    if (needed > 0 && usage[type] + needed > allowed)
      add(`${macro}.MXTAL`, `it needs ${needed} ${name}, and ${usage[type]} of ${allowed} are in use`);
    if (needed > mostPerJob) add(`${macro}.MXJAL`, `it needs more than ${mostPerJob} ${name}`);
    if (needed < leastPerJob) add(`${macro}.MNJAL`, `it needs fewer than ${leastPerJob} ${name}`);
  });
  return obstacles;
}
