import { AccessDenied, type Denial } from '../../datasets/access.js';
import type { DataSets } from '../../datasets/data-sets.js';
import type { Entry } from '../../datasets/entries.js';
import type { DataSetRequest, StepPlan } from '../../jcl/plan.js';
import type { Subject } from '../../security/subjects.js';
import type { Random } from '../../sim/chance.js';
import { checkLimit } from '../../sim/time-limit.js';
import type { Instant } from '../../sim/time.js';
import type { SmfLog } from '../../smf/log.js';
import { zeroPadded } from '../../syntax/columns.js';
import type { Closing } from '../accounting.js';
import type { Enqueues } from '../execution/enqueues.js';
import type { Allocation, Run, WorkDone } from '../execution/run.js';
import { JobLog } from '../job-log.js';
import type { Job } from '../jobs.js';
import type { Machine } from '../machine.js';
import { refusedOpen, StepFile } from './files.js';
import type { Loader } from './loader.js';
import { unmodelled } from './model.js';
import { readParmDd } from './parm-dd.js';
import { Abend, type File, type Step } from './program.js';
import { Activity } from './usage.js';

/** What running a program came to. */
export interface Performance {
  ending: number | Abend;
  elapsedMs: number;
  cpuMs: number;
  blocks: number;
  closings: Closing[];
  isStandIn?: boolean | undefined;
  work?: WorkDone | undefined;
  /** Of its run, if it is stopped early. */
  share?: number | undefined;
}

const UTILITY_TIMES = { elapsedMs: 500, elapsedMsPerBlock: 20, cpuMs: 10, cpuMsPerBlock: 2 };

/** One execution of a step's program. */
export class StepExecution implements Step {
  readonly jobName: string;
  readonly jobId: string;
  readonly stepName: string;
  readonly user: string;
  readonly uid: number | undefined;
  readonly system: string;
  readonly now: Instant;
  readonly isStartedTask: boolean;
  readonly dataSets: DataSets;
  readonly smf: SmfLog;
  readonly random: Random;
  readonly files: File[];
  parm: string;

  private readonly activity: Activity;
  private times: { elapsedMs: number; cpuMs: number } | undefined;
  private dynamicAllocations = 0;

  constructor(
    private readonly machine: Machine,
    private readonly enqueues: Enqueues,
    private readonly job: Job,
    run: Run,
    private readonly plan: StepPlan,
    allocations: readonly Allocation[],
  ) {
    ({
      name: this.jobName,
      jobId: this.jobId,
      user: this.user,
      uid: this.uid,
      isStartedTask: this.isStartedTask,
    } = job);
    ({ name: this.stepName, parm: this.parm } = plan);
    this.system = run.system;
    this.now = machine.clock.now;
    this.dataSets = machine.dataSets;
    this.smf = machine.smf;
    this.random = machine.chance.stream('step', job.name, run.ordinal, plan.number);
    this.activity = new Activity(machine, job, plan.name, (name) => this.dd(name));
    this.files = plan.dds.map(({ name, requests: [first] }, own) => {
      const alias = first?.kind === 'dummy' ? plan.dds.findIndex((dd) => dd.name === first.aliasOf) : -1;
      const index = alias < 0 ? own : alias;
      const { requests } = plan.dds[index]!;
      const parts = allocations
        .filter(({ dd }) => dd === index)
        .map((each) => Object.assign({ request: requests[each.part]! }, each));
      return new StepFile(name, parts, this.activity);
    });
  }

  dd(name: string): File | undefined {
    return this.files.find(({ ddName }) => ddName === name);
  }

  allocate({ id, name }: Entry, member?: string): File {
    const plain = { temporary: false, onTape: false, releaseSpace: false, partitioned: false, format: {} };
    const request: DataSetRequest = { kind: 'dataset', name, member, status: 'OLD', ...plain };
    return new StepFile(this.nextDynamicName(), [{ request, dataSet: id }], this.activity);
  }

  isInUse(name: string): boolean {
    return this.enqueues.isHeldByAnother(this.job.id, name);
  }

  tell(message: string): void {
    new JobLog(this.machine, this.job).console(message);
  }

  refused(denial: Denial): void {
    new JobLog(this.machine, this.job).denied(denial);
  }

  reaches(subject: Subject | undefined): boolean {
    return this.machine.security.jobReaches(this.job, subject);
  }

  allowInterruption(): void {
    checkLimit(this.machine.store);
  }

  takes(elapsedMs: number, cpuMs: number): void {
    this.times = { elapsedMs, cpuMs };
  }

  /** Files that the program left open are closed for it. */
  perform(loader: Loader): Performance {
    let isStandIn: true | undefined;
    let work: WorkDone | undefined;
    let ending = this.attempt(() => {
      const { parmDd } = this.plan;
      const parmFile = parmDd && this.dd(parmDd);
      if (parmFile) this.parm = readParmDd(parmFile);
      const program = loader.load(this.plan.program, this);
      if (program === unmodelled) isStandIn = true;
      if (program.onlyWritesFiles) work = 'divisible';
      return program.run(this);
    });
    for (const writer of this.activity.writers) {
      const fault = this.attempt(() => (typeof ending === 'number' ? writer.close() : writer.abandon()));
      if (fault && typeof ending === 'number') ending = fault;
    }

    for (const denial of this.activity.denials) this.machine.security.logDenial(this.job, denial);

    const { blocks, closings } = this.activity.account();
    const { elapsedMs, cpuMs } = this.times ?? {
      elapsedMs: UTILITY_TIMES.elapsedMs + blocks * UTILITY_TIMES.elapsedMsPerBlock,
      cpuMs: UTILITY_TIMES.cpuMs + blocks * UTILITY_TIMES.cpuMsPerBlock,
    };
    return { ending, elapsedMs, cpuMs, blocks, closings, isStandIn, work };
  }

  /** A program may reach a data set without opening a file. Its refusal then names a DD statement that has it, if one does. */
  private attempt<T>(work: () => T): T | Abend {
    try {
      return work();
    } catch (error) {
      if (error instanceof Abend) return error;
      if (!(error instanceof AccessDenied)) throw error;
      const file = this.files.find(({ dataSets }) => dataSets.some(({ name }) => name === error.denial.dataSet));
      return refusedOpen(this.activity, file?.ddName ?? this.nextDynamicName(), error.denial);
    }
  }

  private nextDynamicName(): string {
    return `SYS${zeroPadded(++this.dynamicAllocations, 5)}`;
  }
}
