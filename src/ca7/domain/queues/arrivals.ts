/** How a job enters the request queue. */
import type { Timer } from '../../../sim/clock.js';
import type { Schema } from '../../../sim/migrations.js';
import { MINUTE, type Day } from '../../../sim/time.js';
import { isModuleName } from '../balancing/objectives.js';
import { userOf, tapeDrives, type JobDefinition } from '../database/job-definition.js';
import { atMaster, MASTER_STATION } from '../logs/browse-log.js';
import { jobStatus } from '../logs/job-status.js';
import { announceEntry } from './announcements.js';
import { attachJcl } from './attached-jcl.js';
import { QUEUES } from './messages.js';
import type { QueueParts } from './parts.js';
import { armPrompts } from './prompts.js';
import {
  isOnTheRecord,
  isRequested,
  waitsFor,
  type ConditionTest,
  type EntryMode,
  type Origin,
  type QueuedJob,
  type Times,
} from './queued-job.js';
import type { Requirement } from './requirement.js';
import { connectionsOf } from './requirements.js';
import { delayed } from './times.js';

export const arrivalsSchema: Schema = {
  owner: 'ca7 arrivals',
  migrations: ['CREATE TABLE ca7_arrivals (id INTEGER PRIMARY KEY, arrival TEXT NOT NULL) STRICT'],
};

/** A request for one run. What it leaves out comes from the definition. */
export interface Arrival {
  definition: JobDefinition;
  entryMode: EntryMode;
  scheduleId: number;
  times: Times;
  origin?: Origin;
  hold?: boolean;
  /** It waits for a restart, and for none of its predecessors. */
  forRestart?: boolean;
  extraPredecessor?: string | undefined;
  conditionTest?: ConditionTest;
  /** In place of both the definition's and that of #ARF. */
  arfSet?: string | undefined;
  firesTriggers?: boolean;
  mayLoad?: boolean;
  uid?: number | undefined;
  scheduledDay?: Day;
  /** In place of the job's own JCL. */
  cards?: string[] | undefined;
}

/** Only a loop that multiplies, such as a job that triggers itself twice, comes to this. */
const MOST_WAITING = 100_000;

type Identity = Pick<QueuedJob, 'id' | 'number'>;

export class Arrivals {
  private readonly retry: Timer<number> = this.ca7.clock.timer('ca7.retry', (id) => {
    const job = this.ca7.queues.byId(id);
    if (job && this.reattach(job)) this.retryLater(job);
  });

  constructor(private readonly ca7: QueueParts) {}

  /** Undefined if no job number is free. The arrival then waits its turn, unless too many do. */
  admit(arrival: Arrival): QueuedJob | undefined {
    const identity = this.ca7.queues.newIdentity();
    if (identity) return this.enter(arrival, identity);
    const { store, eventLog } = this.ca7;
    const { definition, scheduleId, entryMode, hold: isHeld = false } = arrival;
    const { name } = definition;
    eventLog.add('queue full', { name, scheduleId, entryMode, isHeld });
    const waiting = 'SELECT (SELECT max(id) FROM ca7_arrivals) - (SELECT min(id) FROM ca7_arrivals) + 1';
    if ((store.value<number>(waiting) ?? 0) < MOST_WAITING)
      store.run('INSERT INTO ca7_arrivals (arrival) VALUES (?)', JSON.stringify(arrival));
    else if (isRequested(arrival)) throw QUEUES.noRoom({ job: name });
    else this.ca7.tell(QUEUES.noRoom({ job: name }), atMaster(name));
    return undefined;
  }

  /** After a job has left the queues. */
  admitWaiting(): void {
    const { store } = this.ca7;
    const arrival = store.document<Arrival>('SELECT arrival FROM ca7_arrivals ORDER BY id LIMIT 1');
    if (!arrival) return;
    store.run('DELETE FROM ca7_arrivals WHERE id = (SELECT min(id) FROM ca7_arrivals)');
    this.admit(arrival);
  }

  /** Gives those that it dropped. */
  dropWaiting(): Arrival[] {
    const waiting = this.ca7.store.documents<Arrival>('SELECT arrival FROM ca7_arrivals');
    this.ca7.store.run('DELETE FROM ca7_arrivals');
    return waiting;
  }

  /** Tries again to attach the JCL of a job in RETRY status. Gives whether it is still in that status. */
  reattach(job: QueuedJob): boolean {
    const definition = this.ca7.database.jobs.find(job.name);
    if (!definition || !waitsFor(job, 'retry')) return false;
    attachJcl(this.ca7, job, definition);
    this.ca7.flow.advance(job);
    return waitsFor(job, 'retry');
  }

  private retryLater({ id }: QueuedJob): void {
    const { retryMinutes } = this.ca7.scan.options.get();
    if (retryMinutes > 0) this.retry.after(retryMinutes * MINUTE, id);
  }

  private enter(arrival: Arrival, identity: Identity): QueuedJob {
    const { ca7 } = this;
    const { definition, entryMode } = arrival;
    const { holdsJobs, delayMinutes } = ca7.scan.options.get();
    const times = entryMode === 'SSCN' || entryMode === 'AUTO' ? delayed(arrival.times, delayMinutes) : arrival.times;
    const job = newRun(ca7, { ...arrival, times }, identity);
    if (isOnTheRecord(job)) Object.assign(job, connectionsOf(ca7, definition, job.scheduleId));
    job.requirements = requirementsOf({ ...arrival, times, hold: arrival.hold || holdsJobs }, job.requirements);

    if (definition.executable && !isModuleName(job.name)) attachJcl(ca7, job, definition, arrival.cards);
    job.arfSet = arrival.arfSet ?? job.arfSet;
    armPrompts(job);
    for (const watcher of ca7.watchers) watcher.entering?.(job);
    ca7.eventLog.add('entry', jobStatus(job));
    ca7.flow.enter(job);
    if (waitsFor(job, 'retry')) this.retryLater(job);
    announceEntry(ca7, job, definition.listRequirements);
    return job;
  }
}

/** A run that waits for nothing, and has no JCL yet. */
export function newRun({ clock, database }: QueueParts, arrival: Arrival, identity: Identity): QueuedJob {
  const { definition, entryMode, scheduleId, scheduledDay, origin, firesTriggers = true, mayLoad = true } = arrival;
  const { name, system, mainId, jobClass, priority, arfSet, executable, elapsedMs, cpuMs, prompts } = definition;
  const { station = MASTER_STATION } = database.settings.get().jclLibraries[definition.jclLibrary] ?? {};
  const { id, number } = identity;
  const { dueOutAt, deadlineAt, submitAt } = arrival.times;
  // prettier-ignore
  return {
    id, number, dueOutAt, deadlineAt, submitAt, entryMode, scheduleId, scheduledDay, origin, firesTriggers,
    name, system, mainId, jobClass, priority, arfSet, executable,
    requirements: [], exclusions: [], oneTimeLinks: [], restarts: 0, made: [],
    queue: 'REQ',
    enteredAt: clock.now,
    user: userOf(definition),
    uid: arrival.uid,
    logicalTerminal: definition.logicalTerminal || station,
    needs: { elapsedMs, cpuMs, ...tapeDrives(definition) },
    conditionTest: arrival.conditionTest ?? { code: definition.conditionCode, operator: definition.operator },
    postsDataSets: isOnTheRecord(arrival) && !definition.maintenance,
    loads: mayLoad,
    retainsJcl: definition.retainJcl,
    insertsRms: definition.insertRms,
    prompting: { isEligible: prompts, count: 0, isAcknowledged: false },
    isNeverLate: (!prompts && database.settings.get().isLateOnlyIfPrompted) || undefined,
  };
}

function requirementsOf(arrival: Arrival, connected: Requirement[]): Requirement[] {
  const { definition, times, extraPredecessor } = arrival;
  const requirements: Requirement[] = [];
  if (arrival.hold || definition.hold) requirements.push({ kind: 'hold' });
  if (isOnTheRecord(arrival) && definition.jclOverride) requirements.push({ kind: 'override' });
  if (isOnTheRecord(arrival) && definition.verify) requirements.push({ kind: 'verify' });
  if (times.submitAt !== undefined) requirements.push({ kind: 'time', at: times.submitAt });
  requirements.push(...(arrival.forRestart ? [{ kind: 'restart' } as const] : connected));
  if (extraPredecessor) requirements.push({ kind: 'job', mask: extraPredecessor });
  return requirements;
}
