/** The internal reader: takes cards, converts the jobs among them, and puts each on the queue. */
import { convert, type Conversion } from '../jcl/convert.js';
import { formatDiagnostics } from '../jcl/listing.js';
import { readStatements, splitJobs, type Statement } from '../jcl/statements.js';
import type { Submission, Submitter } from '../jcl/submission.js';
import type { SymbolValues } from '../jcl/symbols.js';
import { Setting } from '../sim/setting.js';
import { HUNDREDTH, type Instant } from '../sim/time.js';
import { Admission } from './admission.js';
import type { Ending } from './execution/run.js';
import { JobLog, NOT_EXECUTED } from './job-log.js';
import type { Job } from './jobs.js';
import { systemOf, type Machine } from './machine.js';
import { symbolsOn } from './settings.js';

export class Reader {
  /** SMF knows a job by its name and reader time, so no two jobs are read at the same instant. */
  private readonly lastReadAt = new Setting<Instant>(this.machine.store, 'jes.lastReadAt', 0);

  constructor(
    private readonly machine: Machine,
    private readonly queue: (job: Job, ending: Ending | undefined) => void,
  ) {}

  /** Gives the jobs that it found, which may be none. */
  submit(cards: readonly string[], submission: Submission): Job[] {
    const jobs = splitJobs(readStatements(cards)).map((statements) => this.readJob(statements, submission));
    if (jobs.length === 0 && cards.length > 0) {
      this.machine.systemLog.write(systemOf(this.machine), '', '$HASP125 INTRDR SKIPPING FOR JOB CARD');
    }
    return jobs;
  }

  /** Converts the first job among the cards, without queueing it. */
  convertFirst(cards: readonly string[], submitter: Submitter): Conversion | undefined {
    const [statements] = splitJobs(readStatements(cards));
    if (!statements) return undefined;
    const admission = new Admission(this.machine, submitter, true);
    const conversion = this.convert(statements, admission, submitter.user, '');
    if (!admission.refusal) return conversion;
    const text = `ICH408I USER(${admission.refusal.user}) ${admission.refusal.lines.at(-1)!.trim()}`;
    return { ...conversion, failed: true, diagnostics: [{ statement: 1, isError: true, text }] };
  }

  private convert(
    statements: Statement[],
    admission: Admission,
    user: string,
    jobId: string,
    inherited?: SymbolValues,
  ): Conversion {
    const { settings, clock } = this.machine;
    const { systems } = settings.get();
    const symbols = symbolsOn(systems[0]!, settings.get());
    return convert(statements, {
      admit: (claim) => admission.admit(claim),
      now: clock.now,
      jobId,
      user,
      symbols,
      inherited,
    });
  }

  private readJob(statements: Statement[], submission: Submission): Job {
    const { machine } = this;
    const { user, uid, scanOnly, isStartedTask = false, systems = [], resumption, symbols } = submission;
    const identity = machine.jobs.newIdentity(isStartedTask);
    const admission = new Admission(machine, submission, false);
    const { plan, listing, diagnostics, failed } = this.convert(statements, admission, user, identity.jobId, symbols);
    const { refusal, denials } = admission;
    const { steps, firstStep, jobLibraries, card } = plan;
    const typeOfRun = scanOnly ? 'SCAN' : card.typeOfRun;
    const waitsForOperator = typeOfRun === 'HOLD' || typeOfRun === 'JCLHOLD';
    if (isStartedTask) card.schedule = undefined;
    if (waitsForOperator && card.schedule) card.schedule.holdUntil = undefined;
    const held = waitsForOperator || card.schedule?.holdUntil !== undefined;
    const cardsRead = statements.reduce((sum, { cardCount }) => sum + cardCount, 0);
    const job: Job = Object.assign(card, identity, {
      user: refusal ? user : card.user,
      uid,
      typeOfRun,
      phase: 'input' as const,
      held,
      cardsRead,
      readAt: this.readTime(),
    });
    if (job.systems.length === 0) job.systems = systems;
    machine.jobs.add(job, {
      steps: failed || refusal ? [] : steps.slice(0, resumption?.lastStep),
      firstStep: Math.max(firstStep, resumption?.firstStep ?? 1),
      jobLibraries,
      resumption,
    });

    const log = new JobLog(machine, job);
    const name = job.name.padEnd(8);
    log.open();
    log.operator(`$HASP100 ${name} ON ${isStartedTask ? 'STCINRDR' : 'INTRDR'}      ${job.programmer}`.trimEnd());
    if (refusal) {
      log.console(...refusal.lines);
      log.system(NOT_EXECUTED);
      if (!refusal.hasPassword) machine.security.logRefusedUser(job, refusal.user);
      this.queue(job, { kind: 'security error' });
      return job;
    }
    for (const denial of denials) log.denied(denial);
    log.console(...job.operatorMessages, ...(resumption?.notes ?? []));
    log.append('JESJCL', listing);
    log.append('JESYSMSG', formatDiagnostics(diagnostics));
    if (failed) log.console(`IEFC452I ${job.name} - JOB NOT RUN - JCL ERROR`, `$HASP396 ${name} TERMINATED`);
    else if (held) log.console(`$HASP101 ${name} HELD`);

    const isScan = typeOfRun === 'SCAN' || typeOfRun === 'COPY';
    this.queue(job, failed ? { kind: 'JCL error' } : isScan ? { kind: 'scanned' } : undefined);
    return job;
  }

  private readTime(): Instant {
    this.lastReadAt.set(Math.max(this.machine.clock.now, this.lastReadAt.get() + HUNDREDTH));
    return this.lastReadAt.get();
  }
}
