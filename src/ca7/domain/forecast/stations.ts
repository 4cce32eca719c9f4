/**
 * The work of stations: input networks by their schedules, output networks by their jobs, and both in the queues.
 * See Commands Guide 2.67, 2.68 and 2.79.
 */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import { DAY, type Instant } from '../../../sim/time.js';
import { matchesMask } from '../../../syntax/values.js';
import type { Ca7 } from '../ca7.js';
import { appliesTo } from '../database/links.js';
import { outputRule } from '../networks/connections.js';
import { indexName, networkIn, type NetworkType } from '../networks/definition.js';
import { isOpen, type QueuedNetwork, type Task } from '../networks/queued-network.js';
import { scheduledTimes, timesAfterJob, type TaskTimes } from '../networks/times.js';
import { runsNeeded, type ScheduledRun } from '../schedule/runs.js';
import { checkRows, type Interval } from './request.js';
import type { ForecastRun } from './run.js';

/** One passage through a network, with the tasks that it has yet to do. */
export interface ForecastNetwork extends Pick<QueuedNetwork, 'network' | 'type' | 'subId' | 'scheduleId' | 'tasks'> {
  /** The number of the schedule that gives its times. One that is in its queue has none. */
  schedule?: number;
  job?: string;
  jobScheduleId?: number;
  /** It came in by RUNNW. */
  firesNothing?: boolean;
}

export interface ForecastTask extends Task {
  of: ForecastNetwork;
}

export interface StationSelection {
  types: readonly NetworkType[];
  network: string;
  stations: readonly string[];
}

const tasksAt = (stations: readonly string[], times: readonly TaskTimes[]): Task[] =>
  stations.map((station, index) => ({ station, position: index + 1, ...times[index]! }));

function scheduled({ database }: Ca7, runs: ScheduledRun[], { from, until }: Interval): ForecastNetwork[] {
  return runs.flatMap(({ schedule, rule, day }) => {
    const { name, type, subId, stations } = database.networks.get(networkIn(schedule.job)!);
    const tasks = tasksAt(stations, scheduledTimes(rule.stations!, day));
    const { deadlineAt } = tasks[0]!;
    const run = { network: name, type, subId, scheduleId: rule.id, schedule: schedule.number, tasks };
    return deadlineAt >= from && deadlineAt < until ? run : [];
  });
}

/** The input networks whose first stations start within an interval, whatever the scan has done with them. `masks` select by index name. */
export function networksInDatabase(ca7: Ca7, interval: Interval, masks = ['*']): ForecastNetwork[] {
  const schedules = [...new Set(masks)]
    .sort(compareEbcdic)
    .flatMap((mask) => ca7.database.networkSchedules.INPUT.matching(mask));
  return scheduled(ca7, runsNeeded(schedules, interval.from - DAY, interval.until), interval);
}

/** What is in both queues, and what the scan will add up to a time, if one is given. */
export function networksInQueues(ca7: Ca7, until: Instant | undefined): ForecastNetwork[] {
  const queued = ca7.networkQueue.matching().map(({ network, type, subId, scheduleId, job, entryMode, tasks }) => ({
    network,
    type,
    subId,
    scheduleId,
    job,
    firesNothing: entryMode === 'RUN',
    tasks: tasks.filter(isOpen),
  }));
  if (until === undefined) return queued;
  return [...queued, ...scheduled(ca7, ca7.scan.networksToCome(until), { from: -Infinity, until })];
}

/** The output networks that will come with jobs. Those of a queued job have come already. */
export function networksAfter({ database }: Ca7, runs: readonly ForecastRun[]): ForecastNetwork[] {
  let rows = 0;
  return runs.flatMap(({ job, scheduleId, origin, times, level }) =>
    (origin.kind === 'queue' ? [] : database.networkConnections.from(job.name)).flatMap((connection) => {
      const rule = appliesTo(connection, scheduleId) && outputRule(database, connection, scheduleId);
      if (!rule || connection.nextRun === 'SKIP') return [];
      const network = database.networks.get(connection.network);
      checkRows((rows += network.stations.length), job.name, level);
      return {
        network: network.name,
        type: network.type,
        subId: connection.subId,
        scheduleId: rule.id,
        job: job.name,
        jobScheduleId: scheduleId,
        schedule: database.networkSchedules.OUTPUT.get(indexName(network.name)).number,
        tasks: tasksAt(network.stations, timesAfterJob(network, rule.stations!, connection, times.dueOutAt)),
      };
    }),
  );
}

export function selectedWork(networks: readonly ForecastNetwork[], selection: StationSelection): ForecastTask[] {
  return networks
    .filter(({ type, network }) => selection.types.includes(type) && matchesMask(selection.network, network))
    .flatMap((of) => of.tasks.map((task) => ({ ...task, of })))
    .filter(({ station }) => selection.stations.some((mask) => matchesMask(mask, station)));
}

type Order = (a: ForecastTask, b: ForecastTask) => number;

const byStart: Order = (a, b) => a.deadlineAt - b.deadlineAt || a.dueOutAt - b.dueOutAt;

export const TASK_ORDERS = {
  DLDT: byStart,
  DODT: (a, b) => a.dueOutAt - b.dueOutAt || byStart(a, b),
  STN: (a, b) => compareEbcdic(a.station, b.station) || byStart(a, b),
} satisfies Record<string, Order>;

/** Only slices of time in which some station is at work, in order. Work that is overdue falls in the first. */
export function busyStations(
  tasks: readonly ForecastTask[],
  { from, until }: Interval,
  sliceMs: number,
): (Interval & { tasks: ForecastTask[] })[] {
  const slices = new Map<Instant, ForecastTask[]>();
  let rows = 0;
  for (const task of tasks) {
    const startAt = Math.max(task.deadlineAt, from);
    const endAt = Math.min(Math.max(task.dueOutAt, startAt + 1), until);
    for (let at = startAt - ((startAt - from) % sliceMs); Math.max(at, startAt) < endAt; at += sliceMs) {
      checkRows(++rows, task.of.job ?? task.of.network, 0);
      slices.set(at, [...(slices.get(at) ?? []), task]);
    }
  }
  return [...slices].sort(([a], [b]) => a - b).map(([at, busy]) => ({ from: at, until: at + sliceMs, tasks: busy }));
}
