/**
 * Schedule scan: wakes at intervals, and brings in the runs that will be needed before long.
 * See Database Maintenance Guide 3.1.1; Commands Guide 2.169.
 */
import { Setting } from '../../../sim/setting.js';
import { DAY, dayOf, HOUR, MINUTE, type Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { Ca7 } from '../ca7.js';
import type { JobDefinition } from '../database/job-definition.js';
import { atMaster } from '../logs/browse-log.js';
import { bringInNetwork } from '../networks/arrivals.js';
import { stamp } from '../queues/status.js';
import { SCHEDULING } from './messages.js';
import {
  runsNeeded,
  scanOmission,
  timesOf,
  triggerOmission,
  type FoundRun,
  type Omission,
  type ScheduledRun,
} from './runs.js';
import { ScanMemory, type RunKey } from './scan-memory.js';
import { DEFAULT_SCAN, type ScanOptions, type ScanPosition } from './scan-settings.js';
import { isExpired, type Schedule } from './schedule.js';

/** How far back the scan may be set, which is how long it remembers what it has brought in. */
export const DAYS_REMEMBERED = 31;
/** No lead time is longer. */
const LONGEST_LEAD_MS = DAY;

/** Beyond the longest span and dwell. */
const FURTHEST_LOOK_MS = 2 * DAY;

/** A large shop's runs come in so many to an event, so that terminals do not wait for the whole scan. */
const RUNS_AT_ONCE = 25;

const NETWORK_RETRY_MS = 10 * MINUTE;

const foundOf = ({ schedule: { job }, rule, day }: FoundRun): FoundRun => ({ schedule: { job }, rule, day });

const keyOf = ({ day, schedule, rule }: FoundRun): RunKey => ({ day, job: schedule.job, scheduleId: rule.id });

export class Scan {
  readonly memory = new ScanMemory(this.ca7.store);
  readonly options = new Setting<ScanOptions>(this.ca7.store, 'ca7.scanOptions', DEFAULT_SCAN);
  readonly position = new Setting<ScanPosition>(this.ca7.store, 'ca7.scanPosition', { periodStart: 0 });
  private readonly alarm = this.ca7.clock.timer<null>('ca7.scan', () => {
    if ((this.position.get().wakesAt ?? Infinity) <= this.ca7.clock.now) this.run(RUNS_AT_ONCE);
  });
  private readonly networkRetry = this.ca7.clock.timer<FoundRun>('ca7.scannedNetwork', (run) => {
    if (this.ca7.database.networkSchedules.INPUT.find(run.schedule.job) && !this.hasDealtWith(run))
      this.bringInNetwork(run);
  });
  private readonly rest = this.ca7.clock.timer<FoundRun[]>('ca7.scanned', (runs) => {
    for (const run of runs)
      if (this.ca7.database.jobs.find(run.schedule.job) && !this.memory.has(keyOf(run))) this.bringIn(run);
  });

  constructor(private readonly ca7: Ca7) {}

  /** In a new system. The first scan comes as soon as the clock moves. */
  start(): void {
    this.position.set({ periodStart: this.ca7.clock.now, isFirst: true });
    this.wakeAt(this.ca7.clock.now);
  }

  /** After a cold start. Of the runs that it had already reached, it takes again only those that were lost. */
  startAgain(lost: readonly RunKey[]): void {
    const { database, clock } = this.ca7;
    const { periodStart, isFirst } = this.position.get();
    const schedules = database.schedules.matching('*');
    const all = [...schedules, ...database.networkSchedules.INPUT.matching('*')];
    const reached = Math.min(periodStart, clock.now + FURTHEST_LOOK_MS);
    for (const run of isFirst ? [] : runsNeeded(all, clock.now - LONGEST_LEAD_MS, reached))
      if (!this.hasDealtWith(run)) this.memory.setAside(keyOf(run));
    const unreached = runsNeeded(schedules, Math.max(periodStart, clock.now - DAYS_REMEMBERED * DAY), clock.now);
    for (const run of lost) this.memory.forget(run);
    this.start();
    for (const run of unreached)
      if (!this.isAhead(run) && !this.hasDealtWith(run))
        this.tellOmitted(run, 'ITS DEADLINE PASSED BEFORE A COLD START');
  }

  wakeAt(at: Instant | undefined): void {
    this.position.set({ ...this.position.get(), wakesAt: at });
    if (at !== undefined) this.alarm.at(at, null);
  }

  /** However long it has been away, it goes on from where it stopped. */
  run(atOnce = Infinity): void {
    const { clock, database } = this.ca7;
    const { periodStart, periodEnd } = this.position.get();
    const end = periodEnd ?? clock.now + this.lookAheadMs;
    for (const run of this.networksToCome(end)) this.bringInNetwork(run);
    const schedules = database.schedules.matching('*');
    const runs = this.runsToCome(schedules, end);
    const expiredOf = (all: Schedule[]): number => all.filter((each) => isExpired(each, clock.now)).length;
    const expired = { jobs: expiredOf(schedules), networks: expiredOf(database.networkSchedules.INPUT.matching('*')) };
    this.ca7.eventLog.add('scan', { until: end, runs: runs.length, expired });
    for (const run of runs.splice(0, atOnce)) this.bringIn(run);
    const found = runs.map(foundOf);
    while (found.length > 0) this.rest.after(0, found.splice(0, atOnce));

    this.memory.forgetBefore(dayOf(clock.now) - DAYS_REMEMBERED - 1);
    this.position.set({ periodStart: Math.max(periodStart, end) });
    if (periodEnd === undefined) this.wakeAt(clock.now + this.options.get().incrementHours * HOUR);
  }

  /** The runs that scans have yet to reach, up to a time. */
  runsToCome(schedules: readonly Schedule[], until: Instant): ScheduledRun[] {
    const { periodStart, isFirst } = this.position.get();
    return runsNeeded(schedules, periodStart - (isFirst ? LONGEST_LEAD_MS : 0), until).filter(
      (run) => this.isAhead(run) && !this.hasDealtWith(run),
    );
  }

  /** The same, for input networks. */
  networksToCome(until: Instant): ScheduledRun[] {
    const schedules = this.ca7.database.networkSchedules.INPUT.matching('*');
    return runsNeeded(schedules, this.position.get().periodStart, until).filter((run) => !this.hasDealtWith(run));
  }

  /** A schedule's runs that are not due yet, and that the scan has gone past without seeing. */
  runsMissed(schedule: Schedule): ScheduledRun[] {
    const { periodStart, isFirst } = this.position.get();
    const { now } = this.ca7.clock;
    return (isFirst ? [] : runsNeeded([schedule], now - LONGEST_LEAD_MS, periodStart)).filter(
      (run) => run.neededAt + run.rule.leadMinutes * MINUTE > now && !this.hasDealtWith(run),
    );
  }

  /** When the scan reaches a run, or would have, if it keeps its present rhythm. */
  timeOfScanFor(run: ScheduledRun): Instant {
    const { wakesAt = this.ca7.clock.now } = this.position.get();
    const interval = this.options.get().incrementHours * HOUR;
    const wakes = Math.floor((run.neededAt - this.lookAheadMs - wakesAt) / interval) + 1;
    return wakesAt + interval * (wakes < 0 && this.isAhead(run) ? 0 : wakes);
  }

  /** Says of a schedule's runs, up to a time, why the scan will leave each out. NXTCYC=SKP takes only the next. */
  foresee(schedule: Schedule, job: JobDefinition, until: Instant): (run: ScheduledRun) => Omission | undefined {
    const omissionOf = (run: ScheduledRun): Omission | undefined => scanOmission(job, this.timeOfScanFor(run));
    if (job.nextCycle !== 'SKP') return omissionOf;
    const skipped = this.runsToCome([schedule], until).find((run) => omissionOf(run) === 'NXTCYC=SKP');
    return (run) =>
      run.day === skipped?.day && run.rule.id === skipped.rule.id
        ? 'NXTCYC=SKP'
        : triggerOmission(job, this.timeOfScanFor(run));
  }

  private get lookAheadMs(): number {
    const { spanHours, dwellMinutes } = this.options.get();
    return spanHours * HOUR + dwellMinutes * MINUTE;
  }

  private isAhead(run: ScheduledRun): boolean {
    const { periodStart, isFirst = false } = this.position.get();
    if (run.neededAt >= periodStart) return true;
    return isFirst && timesOf(run, this.ca7.database.job(run.schedule.job)).deadlineAt >= periodStart;
  }

  private hasDealtWith(run: FoundRun): boolean {
    return this.memory.has(keyOf(run)) || this.memory.isSetAside(keyOf(run));
  }

  private tellOmitted(run: FoundRun, cause: string): void {
    const { job } = run.schedule;
    const due = stamp(timesOf(run, this.ca7.database.job(job)).dueOutAt);
    this.ca7.tell(SCHEDULING.notScheduled({ job, id: zeroPadded(run.rule.id, 3), due, cause }), atMaster(job));
  }

  private bringInNetwork(run: FoundRun): void {
    if (bringInNetwork(this.ca7, run)) this.memory.remember(keyOf(run));
    else this.networkRetry.after(NETWORK_RETRY_MS, foundOf(run));
  }

  private bringIn(run: FoundRun): void {
    const { ca7 } = this;
    const { schedule, rule, day } = run;
    const definition = ca7.database.job(schedule.job);
    const times = timesOf(run, definition);
    const omission = this.memory.takeIfOwed(keyOf(run)) ? undefined : scanOmission(definition, ca7.clock.now);
    const arrival = { definition, entryMode: 'SSCN', scheduleId: rule.id, times, scheduledDay: day } as const;
    if (omission) {
      ca7.eventLog.notRun(arrival, omission);
      this.tellOmitted(run, omission);
    } else {
      ca7.arrivals.admit(arrival);
    }
    if (omission === 'NXTCYC=SKP') ca7.database.jobs.save({ ...definition, nextCycle: 'ON' });
    if (!omission || omission === 'NXTCYC=SKP') this.memory.remember(keyOf(run));
  }
}
