/**
 * The runs from which a forecast sets out: those of schedules, those in the queues, and those that are supposed.
 * See Commands Guide 2.64 and 2.70.
 */
import { DAY, MINUTE, type Instant } from '../../../sim/time.js';
import { matchesMask } from '../../../syntax/values.js';
import type { Ca7 } from '../ca7.js';
import type { JobDefinition } from '../database/job-definition.js';
import { indexName } from '../networks/definition.js';
import type { QueuedJob } from '../queues/queued-job.js';
import { delayed } from '../queues/times.js';
import { triggeredRun, triggersFor } from '../queues/triggering.js';
import { runsNeeded, timesOf, triggerOmission, type ScheduledRun } from '../schedule/runs.js';
import type { Schedule } from '../schedule/schedule.js';
import { admitsScheduleId, foundByAny, isInGroup, type Interval, type Request, type Selection } from './request.js';
import { lengthOf, likelyRun, placed, type ForecastRun } from './run.js';
import type { ForecastNetwork } from './stations.js';

/** A run starts up to a day before the time for which the scan needs it, and with SSCAN's LEADTM up to two after. */
const EARLIEST_START_MS = DAY;
const LATEST_START_MS = 2 * DAY;

/** The scheduled runs that start within an interval, whatever the scan has done with them. */
export function runsInDatabase(ca7: Ca7, selection: Selection, { from, until }: Interval): Iterable<ForecastRun> {
  const candidates = (schedule: Schedule): ScheduledRun[] =>
    runsNeeded([schedule], from - LATEST_START_MS, until + EARLIEST_START_MS);
  return scheduledRuns(ca7, selection, { from, until }, candidates);
}

/** Those that the scan has yet to bring in, including any on which it is behind. */
export function runsToScan(ca7: Ca7, selection: Selection, until: Instant): Iterable<ForecastRun> {
  const candidates = (schedule: Schedule): ScheduledRun[] => ca7.scan.runsToCome([schedule], until + EARLIEST_START_MS);
  return scheduledRuns(ca7, selection, { from: -Infinity, until }, candidates);
}

/** One schedule at a time, so that the limit on rows stops a year of a large shop before it fills the memory. */
function* scheduledRuns(
  { database, scan }: Ca7,
  selection: Selection,
  { from, until }: Interval,
  candidatesOf: (schedule: Schedule) => ScheduledRun[],
): Generator<ForecastRun> {
  const { delayMinutes } = scan.options.get();
  const schedules = foundByAny(selection.jobs, database.schedules, 'job');
  for (const schedule of database.visibility.about(schedules, ({ job }) => job)) {
    const job = database.job(schedule.job);
    if (!isInGroup(selection, job)) continue;
    const omissionOf = scan.foresee(schedule, job, until + EARLIEST_START_MS);
    for (const run of candidatesOf(schedule).filter(({ rule }) => admitsScheduleId(selection, rule.id))) {
      const times = delayed(timesOf(run, job), delayMinutes);
      const placing = placed(job, times, run.rule.leadMinutes);
      if (placing.startAt < from || placing.startAt >= until) continue;
      yield {
        job,
        scheduleId: run.rule.id,
        origin: { kind: 'schedule', number: schedule.number },
        level: 0,
        times,
        omission: omissionOf(run),
        likely: likelyRun(times, scan.timeOfScanFor(run), placing.lengthMs),
        ...placing,
      };
    }
  }
}

export function runsInQueues(ca7: Ca7, selection: Selection): ForecastRun[] {
  return foundByAny(selection.jobs, ca7.queues, 'id')
    .map((queued) => queuedRun(ca7, queued))
    .filter(({ job }) => isInGroup(selection, job));
}

function queuedRun({ database, clock }: Ca7, queued: QueuedJob): ForecastRun {
  const { name, system, mainId, jobClass, priority, executable, scheduleId, dueOutAt, deadlineAt, submitAt } = queued;
  const definition = database.jobs.find(name) ?? database.newJob(name, {}, database.stamp('DBM'));
  const job = { ...definition, system, mainId, jobClass, priority, executable };
  const times = { dueOutAt, deadlineAt, submitAt };
  const { lengthMs, startAt, endAt } = placed(job, times, (dueOutAt - deadlineAt) / MINUTE);
  const startedAt = queued.queue === 'ACT' || queued.hasEndedWell ? queued.attempt?.startedAt : undefined;
  const likely = likelyRun(times, startedAt ?? clock.now, lengthMs);
  return {
    job,
    scheduleId,
    times,
    lengthMs,
    level: 0,
    origin: { kind: 'queue', queued },
    startAt: startedAt ?? startAt,
    endAt: Math.max(endAt, startedAt ?? 0),
    likely: { dueOutAt, endAt: Math.max(likely.endAt, clock.now) },
  };
}

/** The runs that input networks trigger, if each is complete when its last station is due out. */
export function runsAfterNetworks(
  ca7: Ca7,
  request: Request,
  networks: (owners: string[]) => ForecastNetwork[],
): ForecastRun[] {
  const { database, scan } = ca7;
  const isFollowed = request.followsJobs || request.followsDataSets;
  // Few jobs are triggered by a network, and working the networks out takes long.
  const owners = request.jobs
    .flatMap((mask) => database.networkTriggers.matching('other', mask))
    .map(({ owner }) => owner);
  if (owners.length === 0) return [];
  return networks(owners).flatMap(({ network, scheduleId, tasks, firesNothing }) => {
    const source = { scheduleId, dueOutAt: tasks.at(-1)!.dueOutAt, mainId: 'ALL' };
    const triggers = isFollowed && !firesNothing ? database.networkTriggers.from(indexName(network)) : [];
    return triggersFor(source, triggers).flatMap((trigger): ForecastRun | [] => {
      const [job] = database.jobs.matching(trigger.other);
      if (!job || !isInGroup(request, job) || !request.jobs.some((mask) => matchesMask(mask, job.name))) return [];
      const arrival = triggeredRun(trigger, job, source, source.dueOutAt);
      if (!admitsScheduleId(request, arrival.scheduleId)) return [];
      const times = delayed(arrival.times, scan.options.get().delayMinutes);
      const placing = placed(job, times, trigger.leadMinutes);
      return {
        job,
        scheduleId: arrival.scheduleId,
        origin: { kind: 'network', network },
        level: 1,
        times,
        ...placing,
        omission: triggerOmission(job, source.dueOutAt),
        likely: likelyRun(times, source.dueOutAt, placing.lengthMs),
      };
    });
  });
}

export function supposedRun(job: JobDefinition, scheduleId: number, startAt: Instant): ForecastRun {
  const lengthMs = lengthOf(job, 0);
  const endAt = startAt + lengthMs;
  return {
    job,
    scheduleId,
    lengthMs,
    startAt,
    endAt,
    level: 0,
    origin: { kind: 'supposed' },
    times: { dueOutAt: endAt, deadlineAt: startAt },
    omission: triggerOmission(job, startAt),
    likely: { dueOutAt: endAt, endAt },
  };
}
