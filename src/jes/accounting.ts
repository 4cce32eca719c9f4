/** The SMF records that JES and the initiator write about a job. */
import { CATALOG_NAME } from '../datasets/catalog.js';
import type { Instant } from '../sim/time.js';
import type { Header, JobKey } from '../smf/header.js';
import { encodeDataSetClosed, type DataSetClosed, type OpenDetails } from '../smf/type14.js';
import { encodeType26, shortJobNumber } from '../smf/type26.js';
import { encodeType30, Subtype, type Type30 } from '../smf/type30.js';
import { encodeType6, type Type6 } from '../smf/type6.js';
import { encodeType64, type Type64 } from '../smf/type64.js';
import { total, type Run, type StepResult } from './execution/run.js';
import type { Job } from './jobs.js';
import { systemOf, type Machine } from './machine.js';

type Own<Record> = Omit<Record, keyof Header | keyof JobKey>;

/** One use of a data set by a step, which is recorded when the step ends. */
export type Closing =
  | (Own<DataSetClosed & OpenDetails> & { records?: number | undefined })
  | Omit<Own<Type64>, 'catalog' | 'closed' | 'isData'>;

export class Accounting {
  constructor(
    private readonly machine: Machine,
    private readonly job: Job,
  ) {}

  jobStarted({ startedAt }: Run): void {
    this.type30(Subtype.JOB_START, startedAt, {});
  }

  closed(closing: Closing): void {
    const record =
      closing.type === 64
        ? encodeType64({ ...this.common(), ...closing, catalog: CATALOG_NAME, closed: true, isData: true })
        : encodeDataSetClosed(Object.assign(closing, this.common()));
    this.machine.smf.write(record);
  }

  stepEnded(result: StepResult): void {
    const { number, name, callingStep, program, code = 0, abend, reason = 0, cpuMs, blocks } = result;
    const flushed = result.code === undefined && abend === undefined;
    this.type30(Subtype.STEP_END, result.startedAt, {
      stepNumber: number,
      stepName: name,
      callingStep,
      program,
      usage: { cpuMs, blocks },
      completion: { code, abend, abendReason: reason, flushed, endedByJobCond: false },
    });
  }

  jobEnded({ results, startedAt, stoppedBy }: Run): void {
    const abended = results.findLast(({ abend }) => abend);
    this.type30(Subtype.JOB_END, startedAt, {
      stepNumber: results.at(-1)?.number ?? 0,
      usage: { cpuMs: total(results, 'cpuMs'), blocks: total(results, 'blocks') },
      completion: {
        code: results.findLast(({ code }) => code !== undefined)?.code ?? 0,
        abend: abended?.abend ?? (stoppedBy === 'cancel' ? 'S222' : undefined),
        abendReason: abended?.reason ?? 0,
        flushed: stoppedBy === 'JCL error',
        endedByJobCond: stoppedBy === 'COND',
      },
    });
  }

  printed(output: Omit<Own<Type6>, 'type' | 'jobNumber' | 'startedAt'>): void {
    const jobNumber = shortJobNumber(this.job.jobId);
    const startedAt = this.machine.clock.now;
    this.machine.smf.write(encodeType6({ type: 6, ...this.common(), ...output, jobNumber, startedAt }));
  }

  finished(linesWritten: number): void {
    const { jobId, programmer, jobClass, messages, typeOfRun, readAt, run, ending, cardsRead } = this.job;
    const { writtenAt, systemId, jobName } = this.common();
    this.machine.smf.write(
      // prettier-ignore
      encodeType26({
        type: 26, writtenAt, systemId, jobName, readAt, jobId, programmer, jobClass, cardsRead,
        messageClass: messages.outputClass,
        batch: !this.job.isStartedTask,
        internalReader: true,
        scanOnly: typeOfRun === 'SCAN',
        heldOnEntry: typeOfRun === 'HOLD',
        cancelled: ending?.kind === 'cancelled' || run?.stoppedBy === 'cancel',
        convertedAt: readAt,
        startedAt: run?.startedAt,
        endedAt: run?.endedAt,
        linesWritten,
      }),
    );
  }

  private type30(subtype: number, startedAt: Instant, rest: Partial<Type30>): void {
    const { jobId, jobClass, programmer, user, isStartedTask } = this.job;
    const { stepNumber = 0, stepName = '', callingStep = '', program = '', usage, completion } = rest;
    const { writtenAt, systemId, jobName, readAt } = this.common();
    // Each field is named, since spreading them took longer than encoding them.
    // prettier-ignore
    this.machine.smf.write(encodeType30({
      type: 30, subtype, writtenAt, systemId, jobName, readAt, jobId, jobClass, programmer, user, startedAt,
      workType: isStartedTask ? 'STC' : 'JES2', stepNumber, stepName, callingStep, program, usage, completion,
    }));
  }

  private common(): Header & JobKey {
    const { machine, job } = this;
    return { writtenAt: machine.clock.now, systemId: systemOf(machine, job), jobName: job.name, readAt: job.readAt };
  }
}
