/** Forecasts that go forward, from the first runs through all that they trigger. See Commands Guide 2.64 and 2.80. */
import type { Message } from '../../../base/message.js';
import type { Instant } from '../../../sim/time.js';
import { checkLimit } from '../../../sim/time-limit.js';
import type { Ca7 } from '../ca7.js';
import type { JobDefinition } from '../database/job-definition.js';
import { appliesTo } from '../database/links.js';
import type { Arrival } from '../queues/arrivals.js';
import { isOnTheRecord } from '../queues/queued-job.js';
import { delayed } from '../queues/times.js';
import { triggeredRun } from '../queues/triggering.js';
import { triggerOmission } from '../schedule/runs.js';
import { runsAfterNetworks, runsInDatabase, runsInQueues, runsToScan, supposedRun } from './first-runs.js';
import { FORECAST } from './messages.js';
import { selectedJobs, Tree, undefinedJobs, type Forecast, type Interval, type Request } from './request.js';
import { likelyRun, placed, type ForecastRun } from './run.js';
import { networksInDatabase, networksInQueues } from './stations.js';
import { TriggerMap, type Route } from './trigger-map.js';

/** A job that is named in full, and has no resolved schedule, is supposed to run once at the start. */
export function forecastDatabase(ca7: Ca7, request: Request, interval: Interval): Forecast<ForecastRun> {
  const { database } = ca7;
  const named = selectedJobs(database, { ...request, jobs: request.jobs.filter((job) => !job.endsWith('*')) });
  const triggered = runsAfterNetworks(ca7, request, (owners) => networksInDatabase(ca7, interval, owners));
  const unresolved = named.filter(
    ({ name }) => !database.schedules.find(name)?.resolution && !triggered.some(({ job }) => job.name === name),
  );
  const supposed = unresolved.map((job) => supposedRun(job, request.scheduleId || 1, interval.from));
  const forecast = new Projection(ca7, request).from(runsInDatabase(ca7, request, interval), triggered, supposed);
  forecast.notes.push(...undefinedJobs(database, request));
  forecast.notes.push(...unresolved.map(({ name }) => FORECAST.notResolved({ job: name })));
  return forecast;
}

/** What is in the queues, and what the scan will add to them up to a time, if one is given. */
export function forecastQueues(ca7: Ca7, request: Request, until: Instant | undefined): Forecast<ForecastRun> {
  const queued = runsInQueues(ca7, request);
  const forecast = new Projection(ca7, request).from(
    queued,
    until === undefined ? [] : runsToScan(ca7, request, until),
    runsAfterNetworks(ca7, request, () => networksInQueues(ca7, until)),
  );
  const absent = request.jobs.filter((name) => !queued.some(({ job }) => job.name === name));
  forecast.notes.push(...undefinedJobs(ca7.database, { ...request, jobs: absent }));
  return forecast;
}

/** What would follow if the jobs started at a time. A generic name takes only jobs that are at the head of a flow. */
export function forecastStructure(
  ca7: Ca7,
  request: Request,
  startAt: Instant,
  endsLoops: boolean,
): Forecast<ForecastRun> {
  const { database } = ca7;
  const projection = new Projection(ca7, request, endsLoops);
  const isHead = ({ name }: JobDefinition): boolean =>
    request.jobs.includes(name) ||
    (database.schedules.find(name)?.rules.some(({ id }) => id === request.scheduleId) ??
      projection.map.into(name).every(({ job }) => !job));
  const heads = selectedJobs(database, request).filter(isHead);
  const forecast = projection.from(heads.map((job) => supposedRun(job, request.scheduleId, startAt)));
  forecast.notes.push(...undefinedJobs(database, request));
  return forecast;
}

function repeats({ job, scheduleId, origin }: ForecastRun): boolean {
  for (let from = origin; from.kind === 'trigger'; from = from.by.origin)
    if (from.by.job.name === job.name && from.by.scheduleId === scheduleId) return true;
  return false;
}

class Projection {
  readonly map = new TriggerMap(this.ca7.database);
  private readonly delayMinutes = this.ca7.scan.options.get().delayMinutes;

  constructor(
    private readonly ca7: Ca7,
    private readonly request: Request,
    /** A chain then ends at a job that it has already run under the same schedule id. */
    private readonly endsLoops = false,
  ) {}

  from(...sources: Iterable<ForecastRun>[]): Forecast<ForecastRun> {
    const looping = new Set<string>();
    const goesOn = (run: ForecastRun): boolean => !(this.endsLoops && repeats(run) && looping.add(run.job.name));
    const tree = new Tree<ForecastRun>(
      this.request.levels,
      (run) => (goesOn(run) ? this.routesFrom(run) : []).flatMap((route) => this.shown(this.triggered(run, route))),
      ({ job }) => job.name,
    );
    for (const source of sources) for (const run of source) for (const each of this.shown(run)) tree.grow(each);
    tree.notes.push(...this.unloadedAmong(tree.rows));
    for (const job of looping) tree.notes.push(FORECAST.loopEnded({ job }));
    return tree;
  }

  /** Nothing is known of the data sets that a job makes until it has been loaded. */
  private unloadedAmong(runs: readonly ForecastRun[]): Message[] {
    if (!this.request.followsDataSets) return [];
    const unloaded = runs.filter(({ job }) => job.executable && !job.maintenance && job.stepCount === 0);
    const names = [...new Set(unloaded.map(({ job }) => job.name))];
    if (names.length === 0 || this.ca7.database.dataSetTriggers.matching('owner', '*').length === 0) return [];
    return [FORECAST.notLoaded({ count: names.length, job: names[0]! })];
  }

  private shown(run: ForecastRun): ForecastRun[] {
    return run.omission && !this.request.showsOmitted ? [] : [run];
  }

  private routesFrom({ job, scheduleId, origin }: ForecastRun): Route[] {
    checkLimit(this.ca7.store);
    const { followsJobs, followsDataSets } = this.request;
    const queued = origin.kind === 'queue' ? origin.queued : undefined;
    if (queued && !(isOnTheRecord(queued) && queued.firesTriggers)) return [];
    const startedAt = queued?.queue === 'ACT' ? queued.attempt?.startedAt : undefined;
    const hasFired = ({ dataSet }: Route): boolean =>
      dataSet?.postsAtClose === true && (dataSet.creations[0]?.at ?? 0) > (startedAt ?? Infinity);
    return [
      ...(followsJobs ? this.map.byCompletionOf(job.name) : []),
      ...(followsDataSets ? this.map.byDataSetsOf(job.name) : []),
    ].filter((route) => appliesTo(route.trigger, scheduleId) && !hasFired(route));
  }

  private triggered(by: ForecastRun, { trigger, job, dataSet }: Route): ForecastRun {
    const arrivalAt = (at: Instant, dueOutAt: Instant): Pick<Arrival, 'definition' | 'scheduleId' | 'times'> => {
      const source = { scheduleId: by.scheduleId, mainId: by.job.mainId, dueOutAt };
      const { definition, scheduleId, times } = triggeredRun(trigger, job, source, at);
      return { definition, scheduleId, times: delayed(times, this.delayMinutes) };
    };
    const firedAt = Math.max(by.endAt, by.likely.endAt);
    const { definition, scheduleId, times } = arrivalAt(firedAt, by.times.dueOutAt);
    const { lengthMs, startAt, endAt } = placed(job, times, trigger.leadMinutes);
    return {
      job: definition,
      scheduleId,
      origin: { kind: 'trigger', by, dataSet },
      level: by.level + 1,
      times,
      lengthMs,
      startAt: Math.max(startAt, by.endAt),
      endAt: Math.max(endAt, by.endAt),
      isAdjusted: startAt < by.endAt,
      omission: triggerOmission(job, by.likely.endAt),
      likely: likelyRun(arrivalAt(by.likely.endAt, by.likely.dueOutAt).times, by.likely.endAt, lengthMs),
    };
  }
}
