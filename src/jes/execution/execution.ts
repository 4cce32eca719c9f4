/** Takes a job from its start to its end, an event for each step that runs. */
import type { StepPlan } from '../../jcl/plan.js';
import type { Submission } from '../../jcl/submission.js';
import type { Timer } from '../../sim/clock.js';
import { zeroPadded } from '../../syntax/columns.js';
import { Accounting } from '../accounting.js';
import { JobLog } from '../job-log.js';
import type { Job, Steps } from '../jobs.js';
import type { Machine } from '../machine.js';
import { Fates } from '../programs/fates.js';
import { Loader } from '../programs/loader.js';
import { FIRST_STEP_FILE } from '../spool.js';
import { allocate } from './allocation.js';
import { bypassOf, meetsCond } from './bypass.js';
import { Disposer } from './disposition.js';
import { Enqueues } from './enqueues.js';
import { endingOf, total, type Ending, type Run } from './run.js';
import { StepControl } from './steps.js';

export interface ExecutionListener {
  /** A step has written jobs to the internal reader. */
  submit(cards: string[], submission: Submission): void;
  ended(job: Job, ending: Ending): void;
}

export class Execution {
  readonly loader: Loader;
  readonly fates: Fates;
  readonly enqueues: Enqueues;
  private readonly stepEnds: Timer<{ job: number; step: number }>;
  private readonly namesFreed: Timer<null>;

  constructor(
    private readonly machine: Machine,
    private readonly listener: ExecutionListener,
  ) {
    const { store, clock, jobs } = machine;
    this.loader = new Loader(machine);
    this.fates = new Fates(store);
    this.enqueues = new Enqueues(store);
    this.stepEnds = clock.timer('jes.stepEnds', ({ job: id, step }) => {
      const job = jobs.byId(id);
      if (job?.run?.step?.result.number === step) this.endStep(job, job.run);
    });
    this.namesFreed = clock.timer('jes.namesFreed', () => {
      for (const id of this.enqueues.waitingJobs()) {
        const job = this.enqueues.retry(id) ? jobs.byId(id) : undefined;
        if (job?.run) this.proceed(job, job.run, jobs.stepsOf(job));
      }
    });
  }

  start(job: Job, system: string, initiator?: number): void {
    const { machine } = this;
    const steps = machine.jobs.stepsOf(job);
    const { ordinal, fates } = this.fates.take(job.name);
    const run: Run = {
      system,
      initiator,
      startedAt: machine.clock.now,
      results: [],
      generations: { ...steps.resumption?.generations },
      passed: [],
      nextSpoolFile: FIRST_STEP_FILE + job.instreamFiles,
      ordinal,
      fates,
    };
    Object.assign(job, { phase: 'active', run });
    machine.jobs.save(job);

    const log = new JobLog(machine, job);
    const where = ` - INIT ${String(initiator).padEnd(4)} - CLASS ${job.jobClass.padEnd(8)} - SYS ${system}`;
    log.console(`$HASP373 ${job.name.padEnd(8)} STARTED${initiator === undefined ? '' : where}`);
    log.system(
      `IEFA111I ${job.name} IS USING THE FOLLOWING JOB RELATED SETTINGS:`,
      `         SWA=ABOVE,TIOT SIZE=64K,DSENQSHR=DISALLOW,GDGBIAS=${job.generationsPerStep ? 'STEP' : 'JOB'}`,
    );
    new Accounting(machine, job).jobStarted(run);

    const blocked = this.enqueues.request(job.id, steps);
    if (blocked.length === 0) return this.proceed(job, run, steps);
    log.console(
      `IEF861I FOLLOWING RESERVED DATA SET NAMES UNAVAILABLE TO ${job.name}`,
      ...blocked.map((name) => `IEF863I DSN = ${name} ${job.name} RC = 04`),
      `IEF099I JOB ${job.name.padEnd(8)} WAITING FOR DATA SETS`,
    );
    machine.jobs.save(job);
  }

  cancel(job: Job, run: Run): void {
    run.stoppedBy = 'cancel';
    if (run.step) return this.interrupt(job, run, { abend: 'S222' });
    new JobLog(this.machine, job).console(`IEF251I ${job.name} JOB CANCELLED`);
    this.proceed(job, run, this.machine.jobs.stepsOf(job));
  }

  /** Asks a program to end, which only one that waits for it will do. Gives whether it did. */
  stop(job: Job, run: Run): boolean {
    const listens = run.step !== undefined && run.step.endsAt === undefined;
    if (listens) this.endStep(job, run);
    return listens;
  }

  private interrupt(job: Job, run: Run, ending: { abend: 'S222' }): void {
    const step = run.step!;
    const { startedAt, cpuMs } = step.result;
    const share = step.endsAt ? (this.machine.clock.now - startedAt) / Math.max(1, step.endsAt - startedAt) : 1;
    step.result = { ...step.result, ...ending, code: undefined, reason: 0, cpuMs: Math.round(cpuMs * share) };
    step.lastWords = [];
    step.share = share * (step.share ?? 1);
    this.endStep(job, run);
  }

  /** Passes over the steps that do not run, until one starts or the job ends. */
  private proceed(job: Job, run: Run, steps: Steps): void {
    const { machine } = this;
    for (let number = steps.firstStep + run.results.length; number <= steps.steps.length; number++) {
      const plan = withJobLibraries(steps, number);
      const control = new StepControl(machine, job, run, plan);
      const skipped = steps.resumption?.codes ?? [];
      const bypass = run.stoppedBy ? undefined : bypassOf(plan, [...skipped, ...run.results]);
      const allocations = run.stoppedBy || bypass ? undefined : allocate(machine, job, run, plan);
      if (allocations) {
        run.step = control.begin(allocations, this.loader, this.enqueues);
        if (run.step.endsAt !== undefined) this.stepEnds.at(run.step.endsAt, { job: job.id, step: number });
        return machine.jobs.save(job);
      }
      if (!bypass) run.stoppedBy ??= 'JCL error';
      control.bypass(bypass);
    }
    this.finish(job, run);
  }

  private endStep(job: Job, run: Run): void {
    const { machine } = this;
    const step = run.step!;
    const steps = machine.jobs.stepsOf(job);
    const plan = withJobLibraries(steps, step.result.number);
    run.step = undefined;
    new StepControl(machine, job, run, plan).end(step);
    if (plan.dds.some(({ requests: [first] }) => first?.kind === 'sysout' && first.writer === 'INTRDR')) {
      this.feedInternalReader(job, plan);
    }
    if (!run.stoppedBy && meetsCond(job.cond, run.results) && plan.number < steps.steps.length) {
      const log = new JobLog(machine, job);
      log.system(`IEF201I ${log.label(plan)} - JOB TERMINATED BECAUSE OF CONDITION CODES`);
      run.stoppedBy = 'COND';
    }
    this.release(job, plan.number);
    this.proceed(job, run, steps);
  }

  private feedInternalReader(job: Job, { dds }: StepPlan): void {
    const { spool } = this.machine;
    for (const file of spool.filesOf(job.id).filter(({ writer }) => writer === 'INTRDR')) {
      const cards = spool.read(file).map((line) => line.slice(1, 81));
      spool.remove(file);
      const request = dds.find(({ name }) => name === file.ddName)?.requests[0];
      this.listener.submit(cards, {
        user: job.user,
        uid: job.uid,
        symbols: request?.kind === 'sysout' ? request.symbols : undefined,
      });
    }
  }

  private release(job: Job, afterStep?: number): void {
    if (this.enqueues.release(job.id, afterStep) && this.enqueues.waitingJobs().length > 0)
      this.namesFreed.after(0, null);
  }

  private finish(job: Job, run: Run): void {
    const { machine } = this;
    const log = new JobLog(machine, job);
    const ending = endingOf(run, job.resultFrom);
    run.endedAt = machine.clock.now;
    new Disposer(machine, job, run).afterJob();
    this.release(job);

    for (const { step } of run.fates.filter((fate) => fate.step !== '')) {
      log.console(`SIM001I ${job.name} RAN NO STEP ${step}, SO /SIM HAD NO EFFECT ON IT`);
    }
    if (run.stoppedBy === 'JCL error') log.console(`IEF453I ${job.name} - JOB FAILED - JCL ERROR`);
    log.jobEnded(run.startedAt, total(run.results, 'cpuMs'));
    log.console(`$HASP395 ${job.name.padEnd(8)} ENDED${endingSuffix(ending)}`);
    new Accounting(machine, job).jobEnded(run);
    this.listener.ended(job, ending);
  }
}

function endingSuffix(ending: Ending): string {
  if (ending.kind === 'ended') return ` - RC=${zeroPadded(ending.code, 4)}`;
  return ending.kind === 'abended' ? ` - ABEND=${ending.abend}` : '';
}

/** JOBLIB serves every step that has no STEPLIB, and stays where it is afterwards. */
function withJobLibraries({ steps, jobLibraries }: Steps, number: number): StepPlan {
  const step = steps[number - 1]!;
  if (jobLibraries.length === 0 || step.dds.some(({ name }) => name === 'STEPLIB')) return step;
  const requests = jobLibraries.map((request) => ({ ...request, normal: 'KEEP' as const, abnormal: undefined }));
  return { ...step, dds: [{ name: 'JOBLIB', requests }, ...step.dds] };
}
