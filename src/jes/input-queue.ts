import { countBefore } from '../base/collections.js';
import type { Instant } from '../sim/time.js';
import type { Job } from './jobs.js';

export type Candidate = Pick<
  Job,
  'id' | 'name' | 'jobClass' | 'priority' | 'readAt' | 'systems' | 'isStartedTask' | 'schedule'
>;

/** What an initiator can take. The class `*` is any. */
export interface Opening {
  jobClass: string;
  system: string;
  heldClasses: readonly string[];
  now: Instant;
  /** A last test, of a job that suits in every other way. */
  admits?: (job: Candidate) => boolean;
}

const isAhead = (job: Candidate, of: Candidate): boolean => (job.priority - of.priority || of.id - job.id) > 0;

/** The jobs that are free to start, and the names of those that are running. */
export class InputQueue {
  private readonly waiting = new Map<number, Candidate>();
  /** By class, most urgent first. */
  private readonly lines = new Map<string, Candidate[]>();
  private readonly running = new Map<string, Set<number>>();

  constructor(waiting: readonly Job[], running: readonly Pick<Job, 'id' | 'name'>[]) {
    for (const job of waiting) this.add(job);
    for (const job of running) this.start(job);
  }

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  isRunning(name: string): boolean {
    return this.running.has(name);
  }

  next({ jobClass, system, heldClasses, now, admits }: Opening): number | undefined {
    const suits = (job: Candidate): boolean =>
      !job.isStartedTask &&
      job.readAt <= now &&
      !this.isRunning(job.name) &&
      (job.systems.length === 0 || job.systems.includes(system)) &&
      (admits?.(job) ?? true);
    let best: Candidate | undefined;
    for (const each of jobClass === '*' ? this.lines.keys() : [jobClass]) {
      const first = heldClasses.includes(each) ? undefined : this.lines.get(each)?.find(suits);
      if (first && (!best || isAhead(first, best))) best = first;
    }
    return best?.id;
  }

  add(job: Job): void {
    const { id, name, jobClass, priority, readAt, systems, isStartedTask, schedule } = job;
    if (job.phase === 'active') this.start(job);
    if (job.phase !== 'input' || job.held) return;
    const candidate = { id, name, jobClass, priority, readAt, systems, isStartedTask, schedule };
    const { line, at } = this.placeOf(candidate);
    line.splice(at, 0, candidate);
    this.waiting.set(id, candidate);
  }

  update(job: Job): void {
    if (job.phase === 'active' && this.running.get(job.name)?.has(job.id)) return;
    if (job.isAccounted) return;
    this.remove(job);
    this.add(job);
  }

  private remove({ id, name }: Job): void {
    const namesakes = this.running.get(name);
    if (namesakes?.delete(id)) return void (namesakes.size === 0 && this.running.delete(name));
    const candidate = this.waiting.get(id);
    if (!candidate) return;
    const { line, at } = this.placeOf(candidate);
    line.splice(at, 1);
    this.waiting.delete(id);
  }

  private placeOf(job: Candidate): { line: Candidate[]; at: number } {
    if (!this.lines.has(job.jobClass)) this.lines.set(job.jobClass, []);
    const line = this.lines.get(job.jobClass)!;
    return { line, at: countBefore(line, (each) => isAhead(each, job)) };
  }

  /** Started tasks may share a name. */
  private start({ id, name }: Pick<Job, 'id' | 'name'>): void {
    this.running.set(name, (this.running.get(name) ?? new Set<number>()).add(id));
  }
}
