/** The beginning and the end of one step. */
import type { StepPlan } from '../../jcl/plan.js';
import { wholeHundredths } from '../../sim/time.js';
import { hexPadded, zeroPadded } from '../../syntax/columns.js';
import { Accounting } from '../accounting.js';
import { JobLog } from '../job-log.js';
import type { Job } from '../jobs.js';
import type { Machine } from '../machine.js';
import { combineFates, isFateOf, type Fate } from '../programs/fates.js';
import type { Loader } from '../programs/loader.js';
import { Abend } from '../programs/program.js';
import { StepExecution, type Performance } from '../programs/step.js';
import type { Bypass } from './bypass.js';
import { Disposer } from './disposition.js';
import type { Enqueues } from './enqueues.js';
import { asJob } from './job-permit.js';
import { total, type Allocation, type Run, type RunningStep, type StepResult } from './run.js';
import { cutUnfinished } from './unfinished.js';

const NO_DUMP = 'IEA848I NO DUMP WAS PRODUCED FOR THIS ABEND, DUE TO SYSTEM OR INSTALLATION REQUEST';

const standInMessage = (label: string, program: string): string =>
  `SIM002I ${label} - PROGRAM ${program} HAS NO MODEL: A STAND-IN RAN, AND DID NONE OF ITS WORK`;

export class StepControl {
  private readonly log = new JobLog(this.machine, this.job);

  constructor(
    private readonly machine: Machine,
    private readonly job: Job,
    private readonly run: Run,
    private readonly plan: StepPlan,
  ) {}

  bypass(cause: Bypass | undefined): void {
    const label = this.log.label(this.plan);
    const because = (id: string, what: string): string[] => [`${id} ${label} - STEP WAS NOT RUN BECAUSE OF ${what}`];
    const reasons = { abend: [], COND: because('IEF202I', 'CONDITION CODES'), ONLY: because('IEF202I', 'COND = ONLY') };
    this.log.system(
      ...(typeof cause === 'object'
        ? because('IEF206I', `CONDITIONAL EXPRESSION ON STATEMENT ${cause.statement}`)
        : reasons[cause ?? 'abend']),
      `IEF272I ${label} - STEP WAS NOT EXECUTED.`,
    );
    this.record(this.blankResult());
  }

  /** Runs the program, and works out when and how the step will end. */
  begin(allocations: Allocation[], loader: Loader, enqueues: Enqueues): RunningStep {
    const { machine, job, run, plan } = this;
    const fate = this.takeFate();
    const perform = (): Performance =>
      asJob(machine, job, () => new StepExecution(machine, enqueues, job, run, plan, allocations).perform(loader));
    const natural = fate.abend ? machine.store.rehearse(perform) : perform();
    const { ending, elapsedMs, cpuMs, blocks, closings, work, share } = this.withinTimeLimit(applyFate(natural, fate));

    const { isStandIn } = natural;
    if (isStandIn) this.log.note(standInMessage(this.log.label(plan), plan.program));
    const outcome = ending instanceof Abend ? { abend: ending.code, reason: ending.reason } : { code: ending };
    return {
      result: Object.assign(this.blankResult(), outcome, { cpuMs: wholeHundredths(cpuMs), blocks, isStandIn }),
      endsAt: Number.isFinite(elapsedMs) ? machine.clock.now + wholeHundredths(elapsedMs) : undefined,
      lastWords: ending instanceof Abend ? [...ending.messages, NO_DUMP] : [],
      allocations,
      closings,
      work,
      share,
    };
  }

  end(step: RunningStep): void {
    const { machine, job, run, plan, log } = this;
    const { result, allocations, closings, lastWords, share = 1 } = step;
    if (share < 1) cutUnfinished(machine, job, plan, step, share);
    const { abend, code = 0 } = result;
    const label = log.label(plan);
    if (abend) {
      const system = abend.startsWith('S') ? abend.slice(1) : '000';
      const user = abend.startsWith('S') ? '0000' : abend.slice(1);
      const reason = `REASON=${hexPadded(result.reason ?? 0, 8)}`;
      log.console(...lastWords, `IEF450I ${label} - ABEND=S${system} U${user} ${reason}`);
      log.system(...lastWords, `IEF472I ${label} - COMPLETION CODE - SYSTEM=${system} USER=${user} ${reason}`);
    } else {
      log.system(`IEF142I ${label} - STEP WAS EXECUTED - COND CODE ${zeroPadded(code, 4)}`);
    }
    if (abend === 'S722' && job.outputLimits) run.stoppedBy ??= 'output';
    const isAbnormal = abend !== undefined || code >= (plan.abnormalFromCode ?? Infinity);
    new Disposer(machine, job, run).afterStep(plan, allocations, isAbnormal);
    const accounting = new Accounting(machine, job);
    for (const closing of closings) accounting.closed(closing);
    this.record(result);
  }

  private takeFate(): Fate {
    const own = this.run.fates.filter((fate) => isFateOf(fate, this.plan));
    this.run.fates = this.run.fates.filter((fate) => !own.includes(fate));
    const percent = own.find(({ step }) => step === '')?.percent;
    if (percent !== undefined) this.run.fates.unshift({ step: '', percent });
    return own.reduce(combineFates, { step: '' });
  }

  /** A step that would use more processor time than it or its job has left ends early, in proportion. */
  private withinTimeLimit(performance: Performance): Performance {
    const { cpuMs, elapsedMs } = performance;
    const jobHasLeft = (this.job.cpuLimitMs ?? Infinity) - total(this.run.results, 'cpuMs');
    const limit = Math.min(this.stepHasLeft(), jobHasLeft);
    if (cpuMs <= limit) return performance;
    if (limit === jobHasLeft) this.run.stoppedBy = 'time';
    const elapsed = Number.isFinite(elapsedMs) ? (elapsedMs * limit) / cpuMs : limit;
    return { ...performance, ending: new Abend('S322'), cpuMs: limit, elapsedMs: elapsed, share: limit / cpuMs };
  }

  private stepHasLeft(): number {
    const { cpuLimitMs, timedFromStep = Infinity } = this.plan;
    if (cpuLimitMs === undefined || this.job.isUntimed) return Infinity;
    const sharers = this.run.results.filter(({ number }) => number >= timedFromStep);
    return Math.max(0, cpuLimitMs - total(sharers, 'cpuMs'));
  }

  private blankResult(): StepResult {
    const { number, name, callingStep, program } = this.plan;
    return { number, name, callingStep, program, startedAt: this.machine.clock.now, cpuMs: 0, blocks: 0 };
  }

  private record(result: StepResult): void {
    this.log.stepEnded(result, this.run.results.length === 0);
    this.run.results.push(result);
    new Accounting(this.machine, this.job).stepEnded(result);
  }
}

/** An abend that a user decided on comes halfway through, before the program has written anything. */
function applyFate(usual: Performance, { abend, code, elapsedMs, percent = 100 }: Fate): Performance {
  const natural = percent === 100 ? usual : { ...usual, elapsedMs: (usual.elapsedMs * percent) / 100 };
  if (abend) {
    const halfway = Number.isFinite(natural.elapsedMs) ? natural.elapsedMs / 2 : 0;
    const elapsed = elapsedMs ?? halfway;
    return {
      ending: new Abend(abend),
      elapsedMs: elapsed,
      cpuMs: Math.min(natural.cpuMs / 2, elapsed),
      blocks: 0,
      closings: [],
      work: 'undone',
    };
  }
  if (elapsedMs === undefined && code === undefined) return natural;
  const times = elapsedMs === undefined ? {} : { elapsedMs, cpuMs: Math.min(natural.cpuMs, elapsedMs) };
  return { ...natural, ...times, ending: code ?? natural.ending };
}
