/**
 * The Automated Recovery Facility, which watches each run that names an ARFSET for the exceptions in that set.
 * See Database Maintenance Guide 6.1 and 6.3.
 */
import { pick } from '../../../../base/collections.js';
import type { Schema } from '../../../../sim/migrations.js';
import { Table } from '../../../../sim/table.js';
import type { Instant } from '../../../../sim/time.js';
import type { Ca7 } from '../../ca7.js';
import { oneQueuedJob } from '../../queues/control.js';
import { armPrompts } from '../../queues/prompts.js';
import { label, raise, type QueuedJob, type StepOutcome } from '../../queues/queued-job.js';
import type { Outcome, Reason, Watcher } from '../../queues/watcher.js';
import { failJob } from '../../tracking/completion.js';
import * as conditions from './conditions.js';
import { stopsJob, type ArfSet, type Definition, type ExceptionType } from './definition.js';
import { Dispatcher, releaseFromRecovery } from './dispatcher.js';
import { Exceptions, exceptionsSchema, type Exception } from './exceptions.js';
import { ARF } from './messages.js';
import { reasonsFor, waitsOf } from './reasons.js';
import { ArfSets, arfSetsSchema } from './sets.js';

const monitoredSchema: Schema = {
  owner: 'ca7 recovery',
  migrations: ['CREATE TABLE ca7_arf_monitored (run INTEGER PRIMARY KEY, arf_set TEXT NOT NULL) STRICT'],
};

export const recoverySchemas = [arfSetsSchema, exceptionsSchema, monitoredSchema];

type Overrun = { run: number; readAt: Instant; index: number };

export class AutomatedRecovery implements Watcher {
  /** By run, its set as it was when the run entered the queue. */
  private readonly monitored = new Table<number, ArfSet>(this.ca7.store, {
    name: 'ca7_arf_monitored',
    key: 'run',
    document: 'arf_set',
  });
  readonly sets = new ArfSets(this.ca7.store, this.ca7.database.visibility);
  readonly exceptions = new Exceptions(this.ca7.store);
  private readonly dispatcher = new Dispatcher(this.ca7, this.exceptions);
  private readonly overrun = this.ca7.clock.timer<Overrun>('ca7.overrun', ({ run, readAt, index }) => {
    const job = this.ca7.queues.byId(run);
    if (job?.queue !== 'ACT' || job.attempt?.readAt !== readAt) return;
    this.detect(job, 'EE', (definition) => definition.index === index);
    this.ca7.queues.save(job);
  });

  constructor(private readonly ca7: Ca7) {}

  /** The run keeps its own copy of the definitions that apply to it, which no later change to the set touches. */
  entering(job: QueuedJob): void {
    if (!job.arfSet || job.entryMode === 'LOAD') return;
    const { ca7 } = this;
    const details = { job: label(job), set: job.arfSet };
    const set = this.sets.find(job.arfSet);
    if (!set) {
      job.recovery = 'E-ARFATT';
      raise(job, 'recovery');
      return ca7.tell(ARF.notAttached(details), job);
    }
    const definitions = set.definitions.filter((definition) => conditions.appliesAtEntry(definition, job));
    if (definitions.length === 0) return ca7.tell(ARF.noTests(details), job);
    job.recovery = 'monitored';
    this.monitored.add(job.id, { ...set, definitions });
    ca7.tell(ARF.attached(details), job);
  }

  allowsSubmission(job: QueuedJob): boolean {
    if (!this.detectByTime(job, 'IS')) return true;
    failJob(this.ca7, job, { kind: 'requeue' }, 'requeue');
    raise(job, 'recovery');
    return false;
  }

  submitting(job: QueuedJob): void {
    this.detectByTime(job, 'LS');
  }

  started(job: QueuedJob): void {
    this.detectByTime(job, 'LB');
    for (const definition of this.setOf(job, 'EE')?.definitions ?? []) {
      const { readAt, startedAt } = job.attempt!;
      const payload = { run: job.id, readAt, index: definition.index };
      this.overrun.at(startedAt! + conditions.intervalOf(definition, job), payload);
    }
  }

  stepEnded(job: QueuedJob, step: StepOutcome): void {
    this.detect(job, 'SC', (definition) => conditions.meetsStepTests(definition, step));
  }

  prompted(job: QueuedJob): void {
    const cameInLate = job.enteredAt > Math.min(job.deadlineAt, job.dueOutAt);
    if (job.prompting.count !== 1 || job.queue !== 'REQ') return;
    // Database Maintenance Guide 6.3 leaves out a job that was late already when it entered the queue, so the log says so.
    const isTaken = this.detect(job, 'LA', () => true);
    if (isTaken && cameInLate) this.ca7.tell(ARF.cameInLate({ job: label(job) }), job);
  }

  /** Tests a good end. A job that meets a JC definition waits in the request queue until its responses are done. */
  holdsAtGoodEnd(job: QueuedJob): boolean {
    if (!job.recovery || job.hasEndedWell) return false;
    this.detect(job, 'EC', (definition) => conditions.meetsElapsedTest(definition, job));
    if (!this.detectAtEnd(job)) return false;
    job.queue = 'REQ';
    job.hasEndedWell = true;
    raise(job, 'recovery');
    armPrompts(job);
    this.ca7.queues.save(job);
    // It no longer counts as submitted, so there may be room for another.
    this.ca7.readers.ended(job);
    this.ca7.balancer.reconsider();
    return true;
  }

  ended(job: QueuedJob, outcome: Outcome): void {
    if (job.origin?.kind === 'recovery')
      return this.dispatcher.recoveryJobEnded(job.origin.id!, outcome === 'completed' || outcome === 'forced');
    if (!job.recovery) return;
    const wasTakenBack = job.failure?.kind === 'requeue' || job.failure?.kind === 'no user';
    if (outcome !== 'failed') this.stopMonitoring(job);
    else if (!wasTakenBack && this.detectAtEnd(job)) raise(job, 'recovery');
  }

  waits(job: QueuedJob): string[] {
    return job.recovery ? waitsOf(job, this.exceptions.current(job.id)) : [];
  }

  reasons(job: QueuedJob): Reason[] {
    return job.recovery ? reasonsFor(this.ca7, job, this.exceptions.current(job.id)) : [];
  }

  /** ARFP. `force` also reaches the responses of jobs that have left the queues. Gives the jobs that it purged. */
  purge(which: number | string, force: boolean, operator: string): Exception['job'][] {
    const { ca7, exceptions } = this;
    const left = exceptions.matching(which).flatMap(({ job }) => (ca7.queues.byId(job.id) ? [] : [job]));
    const isQueued = ca7.queues.matching(which).some(({ recovery }) => recovery);
    if (!isQueued && left.length > 0 && !force) throw ARF.needsForce({ job: which });
    const purged = new Map(force ? left.map((job) => [job.id, job]) : []);
    if (isQueued || purged.size === 0) {
      const job = oneQueuedJob(ca7, which, ({ recovery }) => recovery !== undefined);
      if (!job.recovery) throw ARF.notMonitored({ job: label(job) });
      this.stopMonitoring(job);
      job.recovery = undefined;
      releaseFromRecovery(ca7, job);
      purged.set(job.id, job);
    }
    for (const job of purged.values()) {
      exceptions.removeAllOf(job.id);
      ca7.tell(ARF.purged({ job: label(job), operator }), job);
    }
    return [...purged.values()];
  }

  private stopMonitoring({ id }: QueuedJob): void {
    this.monitored.delete(id);
  }

  /** The run's set, with those definitions of a type that apply to this attempt. */
  private setOf(job: QueuedJob, type: ExceptionType): ArfSet | undefined {
    const set = job.recovery && this.monitored.get(job.id);
    const applies = (each: Definition): boolean => each.type === type && conditions.appliesToAttempt(each, job);
    return set && { ...set, definitions: set.definitions.filter(applies) };
  }

  /** Gives whether a JC definition is met. */
  private detectAtEnd(job: QueuedJob): boolean {
    this.detectByTime(job, 'LE');
    return this.detect(job, 'JC', (definition) => conditions.meetsCompletionTests(definition, job));
  }

  private detectByTime(job: QueuedJob, type: ExceptionType): boolean {
    return this.detect(job, type, (definition) => conditions.meetsTimeTest(definition, job, this.ca7.clock.now));
  }

  /** Of the definitions that would dispose of the job, only the first that is met counts. Gives whether any was. */
  private detect(job: QueuedJob, type: ExceptionType, isMet: (definition: Definition) => boolean): boolean {
    const { ca7 } = this;
    const set = this.setOf(job, type);
    if (!set) return false;
    const met = set.definitions.filter(isMet);
    for (const definition of stopsJob(type) ? met.slice(0, 1) : met) {
      if (job.recovery === 'monitored') job.recovery = 'exception';
      ca7.tell(ARF.detected({ job: label(job), type, set: set.name, index: definition.index }), job);
      this.dispatcher.enqueue({
        job: pick(job, 'id', 'number', 'name', 'logicalTerminal', 'scheduleId', 'enteredAt'),
        setName: set.name,
        responder: set.responder,
        definition,
        detectedAt: ca7.clock.now,
      });
    }
    return met.length > 0;
  }
}
