/**
 * What an operator can do to a station's task. Each function gives the remark that says how it went.
 * See Commands Guide 2.149 and 2.150.
 */
import { MINUTE, type Instant } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import type { Remarks } from '../logs/run-log.js';
import { stamp } from '../queues/status.js';
import { fire } from '../queues/triggering.js';
import { scanKeyOf } from '../schedule/scan-memory.js';
import { indexName } from './definition.js';
import { NETWORKS } from './messages.js';
import { taskText, tellStation } from './prompts.js';
import { currentTask, isOpen, networkLabel, type Located, type QueuedNetwork, type Task } from './queued-network.js';

export interface Clerk {
  operator?: string | undefined;
  initials?: string | undefined;
  /** An output network need not wait for its job. */
  isForced?: boolean;
}

export type TaskAction = (ca7: Ca7, at: Located, clerk: Clerk) => string;

const refuse = (remark: string): Error => NETWORKS.taskRefused({ remark });
const timeFor = (task: Task, at: Instant): string => (task.isRushed ? '*RUSH*' : stamp(at));

function checkOpen(task: Task): void {
  if (!isOpen(task)) throw refuse('ALREADY LOGGED OUT');
}

export const logIn: TaskAction = (ca7, { run, task }, { operator, initials, isForced }) => {
  checkOpen(task);
  if (task.isHeld) throw refuse('JOB HELD');
  if (task.loggedInAt !== undefined) throw refuse('ALREADY LOGGED IN');
  if (task !== currentTask(run)) throw refuse('PREV STATION NOT COMPLETE');
  if (run.awaitsJob && !isForced) throw refuse('JOB NOT COMPLETE');
  Object.assign(task, { loggedInAt: ca7.clock.now, initials });
  ca7.stationLog.add('login', { run, task }, { operator });
  ca7.networkQueue.save(run);
  const previous = run.tasks[task.position - 2];
  return `${previous ? `FROM ${previous.station},` : ''}DOTM=${timeFor(task, task.dueOutAt)}`;
};

export const logOut: TaskAction = (ca7, { run, task }, { operator, initials = task.initials }) => {
  checkOpen(task);
  if (task.isHeld) throw refuse('JOB HELD');
  if (task.loggedInAt === undefined) throw refuse('NOT LOGGED IN');
  Object.assign(task, { loggedOutAt: ca7.clock.now, initials });
  ca7.stationLog.add('logout', { run, task }, { operator });
  const next = run.tasks[task.position];
  if (!next) return complete(ca7, run);
  ca7.networkQueue.save(run);
  const at = { run, task: next };
  tellStation(ca7, at, NETWORKS.ready({ ...taskText(at), from: task.station }));
  return `SEND TO ${next.station},DLTM=${timeFor(next, next.deadlineAt)}`;
};

export const logInAndOut: TaskAction = (ca7, at, clerk) => {
  if (at.task.loggedInAt === undefined) logIn(ca7, at, clerk);
  return logOut(ca7, at, clerk);
};

function complete(ca7: Ca7, run: QueuedNetwork): string {
  const { networkQueue, database } = ca7;
  const { number, scheduleId, tasks } = run;
  const hadCompany = run.awaitsJob || networkQueue.matching(number).length > 1;
  networkQueue.remove(run);
  if (run.type === 'OUTPUT') return hadCompany || run.awaitsJob === undefined ? 'NETWORK COMPLETE' : 'JOB PURGED';

  const network = database.networks.find(run.network);
  if (network && run.entryMode !== 'RUN') {
    database.networks.save({ ...network, completedAt: ca7.clock.now });
    ca7.flow.postNetwork(network.name);
    const source = { number, scheduleId, dueOutAt: tasks.at(-1)!.dueOutAt, mainId: 'ALL' };
    fire(ca7, database.networkTriggers.from(indexName(network.name)), source, networkLabel(run), 'network');
  }
  return 'NETWORK COMPLETE';
}

/** Saves what an operator has changed by hand, and logs it. */
function post({ networkQueue, eventLog }: Ca7, { run, task }: Located, change: Partial<Task>, action: string): void {
  Object.assign(task, change);
  networkQueue.save(run);
  eventLog.post({ name: task.station, number: run.number, queue: run.type === 'INPUT' ? 'PRE' : 'POST' }, action);
}

export const holdTask: TaskAction = (ca7, { run, task }) => {
  checkOpen(task);
  if (task.isHeld) throw refuse('ALREADY HELD');
  post(ca7, { run, task }, { isHeld: true }, 'HELD');
  return 'HELD';
};

export const releaseTask: TaskAction = (ca7, { run, task }) => {
  if (!task.isHeld) throw refuse('NOT HELD');
  post(ca7, { run, task }, { isHeld: false }, 'RELEASED');
  return 'RELEASED';
};

/** RSVP: no more prompts until the due-out time, if that is still to come. */
export const acknowledgeTask: TaskAction = (ca7, { run, task }) => {
  checkOpen(task);
  if (task.promptedAt === undefined) throw refuse('NOT PROMPTED');
  if (task.isAcknowledged) throw refuse('ALREADY ACKNOWLEDGED');
  post(ca7, { run, task }, { isAcknowledged: true }, 'RSVP');
  return 'ACKNOWLEDGED';
};

/** It posts and triggers nothing. Each station that had yet to finish is told. */
export function cancelNetwork(ca7: Ca7, run: QueuedNetwork, remarks: Remarks): void {
  const cause = [remarks.operator && `BY ${remarks.operator}`, remarks.reason].filter(Boolean).join(': ');
  for (const task of run.tasks.filter(isOpen)) {
    ca7.stationLog.add('cancelled', { run, task }, remarks);
    tellStation(ca7, { run, task }, NETWORKS.withdrawn({ ...taskText({ run, task }), cause }));
  }
  for (const key of scanKeyOf(indexName(run.network), run)) ca7.scan.memory.setAside(key);
  ca7.networkQueue.remove(run);
}

export type TaskChange = (task: Task) => Partial<Task>;

/** Changes a task and all that follow it, and gives how many that is. */
export function changeOnward(ca7: Ca7, { run, task }: Located, change: TaskChange): number {
  const tasks = run.tasks.slice(task.position - 1).filter(isOpen);
  for (const each of tasks) Object.assign(each, change(each));
  ca7.networkQueue.save(run);
  return tasks.length;
}

export function movedBy(minutes: number): TaskChange {
  return ({ deadlineAt, dueOutAt }) => ({
    deadlineAt: deadlineAt + minutes * MINUTE,
    dueOutAt: dueOutAt + minutes * MINUTE,
    isAcknowledged: false,
  });
}
