/** Judges a scenario's tests on a system's state and logs, whatever route led there. */
import { orUndefined } from '../../base/attempts.js';
import { InputError } from '../../base/input-error.js';
import { MASTER } from '../../ca7/commands/session-commands.js';
import type { RunLogEntry } from '../../ca7/domain/logs/run-log.js';
import { isOnTheRecord } from '../../ca7/domain/queues/queued-job.js';
import { statusOf } from '../../ca7/domain/queues/status.js';
import { getFile } from '../../datasets/transfer.js';
import { cp037 } from '../../ebcdic/code-page.js';
import type { Instant } from '../../sim/time.js';
import { decodeRecord, type SmfRecord } from '../../smf/records.js';
import { Subtype, type Type30 } from '../../smf/type30.js';
import type { Parts } from '../../system/parts.js';
import { changedSince, type Digests } from './definitions.js';
import { instantOf } from './scenario.js';
import type { Condition } from './schema.js';
import { deedsOf, doesWork, stepEndsIn, stepNameOf, type Deeds, type StepEnd, type StepTerms } from './work.js';

/** What is learnt from a run of the model solution. */
export interface Standard {
  /** What each good run did of each `JOB`, and of each `JOB STEP`, that a test names. */
  work: Record<string, Deeds[]>;
  /** As they are at the start, less those that change while the solution runs. */
  definitions: Digests;
}

/** Only what has happened since the trainee took over counts. */
export interface Evidence {
  parts: Parts;
  startsAt: Instant;
  endsAt: Instant;
  /** Where the SMF log stood then. */
  smfFrom: number;
  stepTerms: StepTerms;
  entered: readonly string[];
  standard?: Standard | undefined;
}

const WARNING = 4;

const ENTRY_MODES = { schedule: 'SSCN', trigger: 'AUTO', demand: 'DEMD' } as const;

const isNamed = (record: Type30, step: string): boolean =>
  [record.stepName, record.callingStep, stepNameOf(record)].includes(step);
const matches = (pattern: string, text: string): boolean => new RegExp(pattern, 'm').test(text);

function isWithin(
  count: number,
  { atMost, atLeast = atMost === undefined ? 1 : 0 }: { atLeast?: number | undefined; atMost?: number | undefined },
): boolean {
  return count >= atLeast && count <= (atMost ?? Infinity);
}

export class Judge {
  private readonly records = new Map<string, SmfRecord[]>();

  constructor(private readonly evidence: Evidence) {}

  holds(condition: Condition): boolean {
    const { completed, worked, logged, ran, overtook, queued, running, dataset } = condition;
    const { printed, shows, changed, entered, not, any, all } = condition;
    const { ca7 } = this.evidence.parts;
    return (
      (!completed || this.hasCompleted(completed)) &&
      (!worked || this.hasWorked(worked)) &&
      (!logged || isWithin(this.logOf(logged.job).filter((entry) => eventOf(entry) === logged.event).length, logged)) &&
      (!ran || this.hasRun(ran)) &&
      (!overtook ||
        this.starts(overtook.job).some((at) => !this.goodEnds(overtook.other).some((end) => end.at <= at))) &&
      (!queued || this.isQueued(queued)) &&
      (!running || ca7.host.isRunning(running)) &&
      (!dataset || this.hasDataSet(dataset)) &&
      (!printed || matches(printed.matches, this.outputOf(printed.job))) &&
      (!shows || matches(shows.matches, ask(this.evidence.parts, shows.command).text)) &&
      (!changed || this.hasChanged(changed.besides)) &&
      (!entered || this.evidence.entered.some((text) => matches(`^(?:${entered})`, text))) &&
      (!not || !this.holds(not)) &&
      (!any || any.some((each) => this.holds(each))) &&
      (!all || all.every((each) => this.holds(each)))
    );
  }

  /** What has been done so far of all that the conditions ask for, to be the standard for others. */
  workFor(conditions: readonly Condition[]): Standard['work'] {
    const work: Standard['work'] = {};
    for (const { completed, overtook, worked } of conditions) {
      for (const job of [completed?.job, overtook?.other].filter((name) => name !== undefined)) {
        work[job] = this.goodEnds(job).map((end) => deedsOf(this.soundSteps([end])));
      }
      if (worked) work[`${worked.job} ${worked.step}`] = this.goodRunsOfStep(worked).map(({ deeds }) => deeds);
    }
    return work;
  }

  /** Whether SMF has ever had the job, or that step of it. */
  hasKnown(job: string, step?: string): boolean {
    return this.recordsFrom(job, 0).some((record) => record.type === 30 && (!step || isNamed(record, step)));
  }

  private waysToDo(subject: string): Deeds[] {
    return this.evidence.standard?.work[subject] ?? [];
  }

  private hasChanged(besides: readonly string[]): boolean {
    const { standard, parts } = this.evidence;
    return changedSince(standard?.definitions ?? {}, parts.ca7).some((subject) => !besides.includes(subject));
  }

  private limit(time: string | undefined): Instant {
    return time === undefined ? this.evidence.endsAt : instantOf(time, this.evidence.startsAt);
  }

  private logOf(mask: string): RunLogEntry[] {
    const { parts, startsAt } = this.evidence;
    return parts.ca7.runLog.between(startsAt, parts.clock.now, mask);
  }

  /** A job with RO=IG is logged as ending well whatever it did, so SMF has the last word. */
  private goodEnds(job: string): RunLogEntry[] {
    const isSound = ({ jobId }: RunLogEntry): boolean =>
      this.recordsOf(job, Subtype.JOB_END).some(
        (end) => end.jobId === jobId && !end.completion!.abend && !end.completion!.flushed,
      );
    return this.logOf(job).filter((entry) => {
      if (eventOf(entry) !== 'end' || !isOnTheRecord(entry) || !isSound(entry)) return false;
      const attempts = this.attemptsUpTo(entry);
      return !this.skipsFailure(attempts) && doesWork(this.soundSteps(attempts), this.waysToDo(job));
    });
  }

  /** The end of each attempt at a run, of which the first may have been before the start. */
  private attemptsUpTo(last: RunLogEntry): RunLogEntry[] {
    const { name, run, restarts, enteredAt, at } = last;
    if (restarts === 0) return [last];
    const entries = this.evidence.parts.ca7.runLog.between(enteredAt, at, name);
    return entries.filter((each) => each.run === run && each.event === 'end');
  }

  /** Those that ran. */
  private stepsOf({ name, jobId }: RunLogEntry, from: number): StepEnd[] {
    return this.stepEnds(name, from).filter((step) => step.jobId === jobId && !step.completion!.flushed);
  }

  private stepsOfEach(attempts: readonly RunLogEntry[]): StepEnd[][] {
    const isWhole = attempts.length === 1 && attempts[0]!.startedAt! > this.evidence.startsAt;
    return attempts.map((attempt) => this.stepsOf(attempt, isWhole ? this.evidence.smfFrom : 0));
  }

  private soundSteps(attempts: readonly RunLogEntry[]): StepEnd[] {
    return this.stepsOfEach(attempts)
      .flat()
      .filter(({ completion }) => !completion!.abend);
  }

  /** A restart beyond the step that failed is a forced completion by another name. */
  private skipsFailure(attempts: readonly RunLogEntry[]): boolean {
    if (attempts.length === 1 && attempts[0]!.restarts === 0) return false;
    const steps = this.stepsOfEach(attempts);
    return attempts.some((end, index) => {
      const later = steps
        .slice(index + 1)
        .flat()
        .map(stepNameOf);
      const isToBlame = ({ completion }: Type30): boolean =>
        end.failure?.kind === 'code' ? completion!.code === end.highestCode : completion!.abend !== undefined;
      return steps[index]!.some((step) => isToBlame(step) && !later.includes(stepNameOf(step)));
    });
  }

  private hasCompleted(test: NonNullable<Condition['completed']>): boolean {
    const ends = this.goodEnds(test.job).filter(
      ({ at, scheduleId, entryMode }) =>
        at <= this.limit(test.by) &&
        scheduleId === (test.scheduleId ?? scheduleId) &&
        (!test.broughtInBy || entryMode === ENTRY_MODES[test.broughtInBy]),
    );
    return isWithin(ends.length, test);
  }

  /** Only records that hold the job's name are decoded, since goals are judged at every look. */
  private recordsFrom(job: string, from: number): SmfRecord[] {
    const key = `${job} ${from}`;
    const name = cp037.encode(job.padEnd(8));
    if (!this.records.has(key)) {
      const records = [...this.evidence.parts.smf.records(from)].filter((bytes) => bytes.includes(name));
      const decoded = records.map(decodeRecord).filter((record): record is SmfRecord => record?.jobName === job);
      this.records.set(key, decoded);
    }
    return this.records.get(key)!;
  }

  private stepEnds(job: string, from: number): StepEnd[] {
    return stepEndsIn(this.recordsFrom(job, from), this.evidence.stepTerms);
  }

  private recordsOf(job: string, subtype: number): Type30[] {
    const type30s = this.recordsFrom(job, this.evidence.smfFrom).filter((record) => record.type === 30);
    return type30s.filter((record) => record.subtype === subtype);
  }

  private starts(job: string): Instant[] {
    return this.recordsOf(job, Subtype.JOB_START).map(({ writtenAt }) => writtenAt);
  }

  private runsOfStep(job: string, step: string): StepEnd[] {
    const steps = this.stepEnds(job, this.evidence.smfFrom);
    return steps.filter((each) => !each.completion!.flushed && isNamed(each, step));
  }

  private goodRunsOfStep({ job, step }: NonNullable<Condition['worked']>): StepEnd[] {
    const ways = this.waysToDo(`${job} ${step}`);
    return this.runsOfStep(job, step).filter(
      (each) => !each.completion!.abend && each.completion!.code <= WARNING && doesWork([each], ways),
    );
  }

  private hasRun({ job, step, before, ...howOften }: NonNullable<Condition['ran']>): boolean {
    const times = step ? this.runsOfStep(job, step).map(({ startedAt }) => startedAt) : this.starts(job);
    return isWithin(times.filter((at) => at < this.limit(before)).length, howOften);
  }

  private hasWorked(test: NonNullable<Condition['worked']>): boolean {
    const ends = this.goodRunsOfStep(test).filter(({ writtenAt }) => writtenAt <= this.limit(test.by));
    return isWithin(ends.length, test);
  }

  private isQueued(test: NonNullable<Condition['queued']>): boolean {
    const { ca7, clock } = this.evidence.parts;
    const jobs = ca7.queues
      .matching(test.job)
      .filter((job) => job.queue === (test.queue ?? job.queue) && matches(test.status ?? '', statusOf(job, clock.now)));
    return isWithin(jobs.length, test);
  }

  private hasDataSet({ name, matches: pattern, records, generations }: NonNullable<Condition['dataset']>): boolean {
    const { dataSets } = this.evidence.parts;
    const entry = dataSets.catalog.find(name);
    if (generations !== undefined)
      return entry?.kind === 'GDG' && dataSets.catalog.ownedBy(entry).length === generations;
    if (entry && pattern === undefined && records === undefined) return true;
    const text = orUndefined(InputError, () => getFile(dataSets, name).toString());
    if (text === undefined) return false;
    return matches(pattern ?? '', text) && (records === undefined || records === text.split('\n').length - 1);
  }

  private outputOf(job: string): string {
    const { jobs, spool } = this.evidence.parts.jes.machine;
    const runs = jobs.named(job).filter(({ readAt }) => readAt >= this.evidence.startsAt);
    return runs.flatMap(({ id }) => spool.filesOf(id).flatMap((file) => spool.read(file))).join('\n');
  }
}

/** Whatever the command might change is undone. The cards that the listing echoes are left out. */
export function ask({ store, ca7 }: Parts, command: string): { text: string; refusals: string[] } {
  const cards = command.trim().split('\n');
  const { listing, refusals } = store.rehearse(() => ca7.host.issue(cards, MASTER));
  const lines = listing.map((line) => line.slice(1)).filter((line) => !cards.includes(line));
  return { text: lines.join('\n'), refusals: refusals.map(({ message }) => message) };
}

function eventOf({ event, failure }: RunLogEntry): string {
  return event === 'end' && failure ? 'failure' : event;
}
