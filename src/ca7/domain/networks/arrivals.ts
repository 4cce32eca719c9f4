/**
 * How a network enters its queue: on demand, from schedule scan, or with a job.
 * See Database Maintenance Guide 3.2.4 and 4.3.4; Commands Guide 2.58.
 */
import type { Message } from '../../../base/message.js';
import { formatHhmm, formatJulian, MINUTE } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { Ca7 } from '../ca7.js';
import { segmentOf } from '../database/documents.js';
import { atMaster } from '../logs/browse-log.js';
import type { QueuedJob } from '../queues/queued-job.js';
import type { Watcher } from '../queues/watcher.js';
import type { FoundRun } from '../schedule/runs.js';
import { outputRule, type NetworkConnection } from './connections.js';
import { scheduleOf } from './defining.js';
import { networkIn, type NetworkDefinition } from './definition.js';
import { NETWORKS } from './messages.js';
import { taskText, tellStation } from './prompts.js';
import { currentTask, networkLabel, QUEUE_NAMES, referenceOf, type QueuedNetwork } from './queued-network.js';
import { cancelNetwork } from './tasks.js';
import { scheduledTimes, timesAfterJob, timesFrom, type TaskTimes } from './times.js';

/** A reference number has two digits for them. */
const MOST_OUTPUT_NETWORKS = 99;

export interface NetworkDemand {
  network: string;
  entryMode: 'DEMD' | 'RUN';
  scheduleId: number;
  /** From now to the first station's deadline. */
  leadMinutes: number;
  job?: string | undefined;
  subId?: string | undefined;
  description?: string | undefined;
  operator?: string | undefined;
}

type Terms = Omit<QueuedNetwork, 'id' | 'network' | 'type' | 'enteredAt' | 'tasks'>;

function enter(
  ca7: Ca7,
  network: NetworkDefinition,
  terms: Terms,
  times: TaskTimes[],
  operator?: string,
): QueuedNetwork {
  const { name, type, stations, proseFrom } = network;
  const tasks = stations.map((station, index) => ({ station, position: index + 1, ...times[index]! }));
  const run = ca7.networkQueue.add({ ...terms, network: name, type, enteredAt: ca7.clock.now, tasks });
  for (const task of tasks) ca7.stationLog.add('entered', { run, task }, { operator });

  const { documents } = ca7.database;
  const document = documents.find('NWK', name) ?? documents.find('NWK', proseFrom);
  announce(ca7, run, document?.lines ?? []);
  return run;
}

/**
 * A #QDESC inside a station's own segment goes to that station, and one that is ahead of all those to the first.
 * See Database Maintenance Guide 7.2.4.
 */
function announce(ca7: Ca7, run: QueuedNetwork, lines: readonly string[]): void {
  const stations = run.tasks.map(({ station }) => station);
  const ownOf = (station: string): readonly string[] | undefined => segmentOf(lines, [station, 'QDESC']);
  const starts = stations
    .filter(ownOf)
    .map((station) => lines.findIndex((line) => line.split(' ')[0] === `#${station}`));
  const general = segmentOf(lines.slice(0, Math.min(...starts)), ['QDESC']) ?? [];
  run.tasks.forEach((task, index) => {
    const text = index === 0 ? [...general, ...(ownOf(task.station) ?? [])] : ownOf(task.station);
    if (!text || stations.indexOf(task.station) < index) return;
    const message = NETWORKS.entered({ ...taskText({ run, task }), queue: QUEUE_NAMES[run.type] });
    tellStation(ca7, { run, task }, message, text);
  });
}

export function demandNetwork(ca7: Ca7, demand: NetworkDemand): Message {
  const { entryMode, scheduleId, leadMinutes, operator } = demand;
  const network = ca7.database.networks.get(demand.network);
  const { now } = ca7.clock;
  const rule = scheduleOf(ca7.database, network)?.rules.find(({ id }) => id === scheduleId);
  if (!rule) throw NETWORKS.noTimes({ network: network.name, id: zeroPadded(scheduleId, 3) });
  const number = ca7.queues.numbers.reserve();
  if (number === undefined) throw NETWORKS.noFreeNumber();

  const isInput = network.type === 'INPUT';
  const { subId = isInput ? network.subId : '', description = isInput ? network.name : '' } = demand;
  const job = demand.job ?? demand.subId ?? `DMD#${zeroPadded(number, 4)}`;
  const terms = { number, sequence: isInput ? 0 : 1, job, subId, description, scheduleId, entryMode };
  const run = enter(
    ca7,
    network,
    terms,
    timesFrom(rule.stations!, now - (now % MINUTE) + leadMinutes * MINUTE),
    operator,
  );
  const task = currentTask(run);
  return NETWORKS.demanded({
    network: networkLabel(run),
    queue: QUEUE_NAMES[run.type],
    reference: referenceOf({ run, task }),
    date: formatJulian(task.deadlineAt, '.'),
    time: formatHhmm(task.deadlineAt),
  });
}

/** Gives whether it entered the queue. */
export function bringInNetwork(ca7: Ca7, { schedule, rule, day }: FoundRun): boolean {
  const network = ca7.database.networks.get(networkIn(schedule.job)!);
  const { name, subId } = network;
  const number = ca7.queues.numbers.reserve();
  if (number === undefined) {
    ca7.tell(NETWORKS.notScheduled({ network: name, cause: 'NO JOB NUMBER IS FREE, SO IT WILL BE TRIED AGAIN' }));
    return false;
  }
  const terms = { number, sequence: 0, job: network.job || name, subId, description: name, scheduleId: rule.id };
  const times = scheduledTimes(rule.stations!, day);
  enter(ca7, network, { ...terms, entryMode: 'SSCN', scheduledDay: day }, times);
  return true;
}

function enterWithJob(ca7: Ca7, job: QueuedJob, connection: NetworkConnection): void {
  const { database } = ca7;
  const { number, name, entryMode } = job;
  const network = database.networks.get(connection.network);
  const rule = outputRule(database, connection, job.scheduleId);
  const sequence = ca7.networkQueue.matching(number).length + 1;
  if (!rule || sequence > MOST_OUTPUT_NETWORKS) {
    const id = zeroPadded(connection.networkScheduleId || job.scheduleId, 3);
    const cause = rule ? `JOB ${name} HAS TOO MANY` : `JOB ${name} NEEDS ITS SCHID ${id}, WHICH IS NOT ON DB.2.3`;
    return ca7.tell(NETWORKS.notScheduled({ network: network.name, cause }), atMaster(name));
  }
  const { subId, description } = connection;
  const terms = { number, sequence, job: name, subId, description, scheduleId: rule.id, entryMode, awaitsJob: true };
  enter(ca7, network, terms, timesAfterJob(network, rule.stations!, connection, job.dueOutAt));
}

/** Output networks enter with their job, may start once it has ended well, and are cancelled with it. */
export function outputNetworkWatcher(ca7: Ca7): Watcher {
  return {
    entering(job) {
      for (const connection of job.outputNetworks ?? []) enterWithJob(ca7, job, connection);
    },
    ended(job, outcome) {
      if (!job.outputNetworks || outcome === 'failed') return;
      for (const run of ca7.networkQueue.matching(job.number)) {
        if (outcome === 'cancelled') cancelNetwork(ca7, run, { reason: 'ITS JOB WAS CANCELED' });
        else release(ca7, run);
      }
    },
  };
}

function release(ca7: Ca7, run: QueuedNetwork): void {
  const at = { run, task: currentTask(run) };
  ca7.networkQueue.save({ ...run, awaitsJob: false });
  tellStation(ca7, at, NETWORKS.ready({ ...taskText(at), from: `JOB ${run.job}` }));
}
