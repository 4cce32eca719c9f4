/** What all the runs of a job add up to. Its size does not grow with their number. */
import { JCL_LIMITS } from '../../jcl/limits.js';
import { HOUR, type Instant } from '../../sim/time.js';
import type { SeenRun, SeenStep, Use } from './runs.js';

/** Enough for a month of hourly runs. */
const STARTS_KEPT = 750;
/** A run that starts later than this after a failure is taken for the next one that was due. */
const LONGEST_RECOVERY_MS = 12 * HOUR;
export const HIGHEST_GOOD_CODE = 4;

export class Spread {
  count = 0;
  least = Infinity;
  most = 0;
  private sum = 0;

  add(value: number): void {
    this.least = Math.min(this.least, value);
    this.most = Math.max(this.most, value);
    this.sum += value;
    this.count++;
  }

  get mean(): number {
    return this.count && this.sum / this.count;
  }
}

export class StepHabits {
  /** How often it ended with each return code or abend. */
  readonly endings = new Map<number | string, number>();
  readonly elapsedMs = new Spread();
  /** Kept apart, since an abend cuts a step short. */
  readonly abendedMs = new Spread();
  readonly cpuMs = new Spread();
  /** By DD name, from the run that used the most under it. */
  readonly dds = new Map<string, Use[]>();

  constructor(
    readonly number: number,
    readonly names: Pick<SeenStep, 'stepName' | 'callingStep' | 'program'>,
  ) {}

  get runs(): number {
    return this.elapsedMs.count + this.abendedMs.count;
  }

  add({ completion: { flushed, abend, code }, elapsedMs, cpuMs, uses }: SeenStep): void {
    if (flushed) return;
    this.endings.set(abend ?? code, (this.endings.get(abend ?? code) ?? 0) + 1);
    (abend ? this.abendedMs : this.elapsedMs).add(elapsedMs);
    this.cpuMs.add(cpuMs);
    for (const ddName of new Set(uses.map((use) => use.ddName))) {
      const under = uses.filter((use) => use.ddName === ddName);
      if (under.length > (this.dds.get(ddName)?.length ?? 0)) this.dds.set(ddName, under);
    }
  }
}

export interface Dependency {
  dataSets: Set<string>;
  runs: number;
  /** The starts of the two runs that were closest together. */
  closest: { writerAt: Instant; readerAt: Instant };
}

export class JobHabits {
  user = '';
  jobClass = '';
  isCertainlyBatch = false;
  runs = 0;
  /** Those that were not reruns, and the latest of their starts. */
  scheduledRuns = 0;
  readonly starts: Instant[] = [];
  /** From a failure to the rerun. */
  readonly recoveryMs = new Spread();
  /** A return code alone has led to a rerun. */
  failsByCode = false;
  /** By the name of the job that wrote. */
  readonly dependencies = new Map<string, Dependency>();
  private readonly stepsByKey = new Map<string, StepHabits>();
  private failure: { at: Instant; isByCode: boolean } | undefined;

  constructor(readonly name: string) {}

  get steps(): StepHabits[] {
    return [...this.stepsByKey.values()].sort((a, b) => a.number - b.number);
  }

  add(run: SeenRun): void {
    this.runs++;
    this.user ||= run.user;
    this.jobClass ||= run.jobClass;
    this.isCertainlyBatch ||= run.isCertainlyBatch;
    for (const [number, step] of run.steps) {
      const { stepName, callingStep, program } = step;
      const key = [number, stepName, callingStep, program].join(' ');
      if (!this.stepsByKey.has(key) && this.stepsByKey.size < JCL_LIMITS.steps)
        this.stepsByKey.set(key, new StepHabits(number, { stepName, callingStep, program }));
      this.stepsByKey.get(key)?.add(step);
    }
    for (const [job, { startedAt, dataSets }] of run.sources) {
      const closest = { writerAt: startedAt, readerAt: run.startedAt };
      const dependency = this.dependencies.get(job) ?? { dataSets: new Set(), runs: 0, closest };
      if (gapOf(closest) < gapOf(dependency.closest)) dependency.closest = closest;
      for (const name of dataSets) dependency.dataSets.add(name);
      this.dependencies.set(job, { ...dependency, runs: dependency.runs + 1 });
    }
    this.addStart(run);
  }

  private addStart({ startedAt, endedAt, steps, hadJclError }: SeenRun): void {
    const completions = [...steps.values()].map(({ completion }) => completion);
    const isBroken = hadJclError || completions.some(({ abend }) => abend);
    const hasFailed = isBroken || completions.some(({ code }) => code > HIGHEST_GOOD_CODE);
    const { failure } = this;
    const waitedMs = startedAt - (failure?.at ?? -Infinity);
    if (failure && !hasFailed && waitedMs >= 0 && waitedMs <= LONGEST_RECOVERY_MS) {
      this.recoveryMs.add(waitedMs);
      this.failsByCode ||= failure.isByCode;
    } else if (!(failure && !failure.isByCode && waitedMs >= 0 && waitedMs < HOUR / 2)) {
      this.scheduledRuns++;
      if (this.starts.push(startedAt) > STARTS_KEPT) this.starts.shift();
    }
    this.failure = hasFailed ? { at: endedAt, isByCode: !isBroken } : undefined;
  }
}

export const gapOf = ({ writerAt, readerAt }: Dependency['closest']): number => Math.abs(readerAt - writerAt);
