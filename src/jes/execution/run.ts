/** The state of a job in execution. It is stored with the job between events. */
import { qualifiedName, type JobCard, type StepName } from '../../jcl/plan.js';
import type { Instant } from '../../sim/time.js';
import type { AbendCode } from '../../smf/completion.js';
import type { Closing } from '../accounting.js';
import type { Fate } from '../programs/fates.js';

/** A step with neither a code nor an abend did not run. */
export interface StepResult extends StepName {
  number: number;
  program: string;
  startedAt: Instant;
  code?: number | undefined;
  abend?: AbendCode | undefined;
  reason?: number | undefined;
  /** The program has no model, so none of its work was done. */
  isStandIn?: boolean | undefined;
  cpuMs: number;
  blocks: number;
}

/** What one request of a DD statement was given. */
export interface Allocation {
  /** Where the request stands in the step's plan. */
  dd: number;
  part: number;
  dataSet?: number;
  /** This job made the data set, and no step has kept it yet. */
  isNew?: boolean;
  spoolFile?: number;
  /** The tape has another data set at the place that was asked for. */
  isMisplaced?: boolean;
}

export interface PassedDataSet {
  name: string;
  dataSet: number;
  isNew: boolean;
  temporary: boolean;
  /** What becomes of it if nothing receives it and the job abends. */
  abnormal?: 'DELETE' | 'KEEP' | 'CATLG' | 'UNCATLG' | undefined;
}

/** `divisible` work is all in the step's output files, and `undone` work has left no trace. Any other cannot be taken back. */
export type WorkDone = 'divisible' | 'undone';

/** The program has done its work, and time is passing until its end. */
export interface RunningStep {
  result: StepResult;
  /** Absent for a started task that waits to be stopped. */
  endsAt?: Instant | undefined;
  allocations: Allocation[];
  closings: Closing[];
  /** For the console, when the step ends. */
  lastWords: string[];
  work?: WorkDone | undefined;
  /** The part of its run that it gets through, if it is stopped early. */
  share?: number | undefined;
}

export interface Run {
  system: string;
  /** Absent for a started task. */
  initiator?: number | undefined;
  startedAt: Instant;
  endedAt?: Instant;
  /** How many times a job of this name has started, this one included. */
  ordinal: number;
  results: StepResult[];
  /** Absent while the job waits for data sets. */
  step?: RunningStep | undefined;
  /** Why no further step runs, whatever its COND says. */
  stoppedBy?: 'JCL error' | 'cancel' | 'time' | 'output' | 'COND';
  /** Each group's generations as they stood when the job first named it. */
  generations: Record<string, string[]>;
  passed: PassedDataSet[];
  nextSpoolFile: number;
  fates: Fate[];
}

export type Ending =
  | { kind: 'ended'; code: number }
  | { kind: 'abended'; abend: AbendCode }
  | { kind: 'JCL error' | 'security error' | 'cancelled' | 'scanned' };

export interface StandIn {
  stepName: string;
  program: string;
}

export function total(results: readonly StepResult[], figure: 'cpuMs' | 'blocks'): number {
  return results.reduce((sum, result) => sum + result[figure], 0);
}

/** The steps whose programs have no model, the running one included. */
export function standInsOf(run: Run | undefined): StandIn[] {
  const started = [...(run?.results ?? []), ...(run?.step ? [run.step.result] : [])];
  return started
    .filter(({ isStandIn }) => isStandIn)
    .map((step) => ({ stepName: qualifiedName(step), program: step.program }));
}

export function endingOf({ results, stoppedBy }: Run, from: JobCard['resultFrom']): Ending {
  const abend = results.findLast((result) => result.abend)?.abend;
  if (abend) return { kind: 'abended', abend };
  if (stoppedBy === 'JCL error') return { kind: 'JCL error' };
  if (stoppedBy === 'cancel') return { kind: 'cancelled' };
  const codes = results.map(({ code }) => code).filter((code) => code !== undefined);
  const chosen = from === 'LASTRC' ? codes.at(-1) : results.find(({ number }) => number === from)?.code;
  return { kind: 'ended', code: chosen ?? Math.max(0, ...codes) };
}
