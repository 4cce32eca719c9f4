/** The parts of HOLD, RELEASE, RSVP, CANCEL and the sweeping commands that are about workstation networks. */
import { sumOf } from '../../../base/collections.js';
import type { Message } from '../../../base/message.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { Remarks } from '../../domain/logs/run-log.js';
import { NETWORKS } from '../../domain/networks/messages.js';
import { taskText } from '../../domain/networks/prompts.js';
import { currentTask, networkLabel, type Located, type Task } from '../../domain/networks/queued-network.js';
import { selectedTasks, selectionText, type TaskSelection } from '../../domain/networks/selection.js';
import { cancelNetwork, changeOnward, type TaskAction, type TaskChange } from '../../domain/networks/tasks.js';
import { queuedJobs } from '../../domain/queues/control.js';
import { label, type QueuedJob } from '../../domain/queues/queued-job.js';
import { taskReference } from '../types.js';

export function actOn(ca7: Ca7, at: Located, action: TaskAction): Message {
  return NETWORKS.taskDone({ ...taskText(at), remark: action(ca7, at, {}) });
}

/** JOB= may be a reference number of five digits or more. A job's name or number takes only the tasks that suit. */
export function tasksNamed(ca7: Ca7, job: number | string, suits: (task: Task) => boolean): Located[] {
  const reference = typeof job === 'string' ? taskReference.parse(job) : undefined;
  return reference ? [ca7.networkQueue.get(reference)] : selectedTasks(ca7, { job }).filter(({ task }) => suits(task));
}

export function cancelNetworks(ca7: Ca7, selection: TaskSelection, remarks: Remarks): Message[] {
  const runs = [...new Set(selectedTasks(ca7, selection).map(({ run }) => run))];
  const what = selectionText(selection);
  if (runs.length === 0) throw NETWORKS.noTask({ what });
  if (runs.some(({ number }) => number !== runs[0]!.number))
    throw NETWORKS.ambiguous({ what, references: runs.map(networkLabel).join(' ') });
  for (const run of runs) cancelNetwork(ca7, run, remarks);
  return runs.map((run) => NETWORKS.cancelled({ network: networkLabel(run) }));
}

export interface Sweep {
  job(job: QueuedJob): void;
  task: TaskChange;
}

/**
 * ALL takes the postprocess queue with the jobs, and ALLP the preprocess queue too. A number that no job has means its
 * networks. Gives what was changed, in words.
 */
export function sweep(
  ca7: Ca7,
  JOB: number | 'ALL' | 'ALLP' | undefined,
  REF: string | undefined,
  change: Sweep,
): string {
  const { queues, networkQueue } = ca7;
  const tasksFrom = (starts: Located[]): string =>
    `${sumOf(starts, (at) => changeOnward(ca7, at, change.task))} TASK(S)`;
  if (JOB === undefined) return tasksFrom([networkQueue.get(REF!)]);

  const isOne = typeof JOB === 'number';
  const runs = networkQueue.matching(isOne ? JOB : '*').filter(({ type }) => JOB !== 'ALL' || type === 'OUTPUT');
  const starts = runs.map((run) => ({ run, task: currentTask(run) }));
  if (isOne && runs.length > 0 && queues.matching(JOB).length === 0) return tasksFrom(starts);
  const jobs = isOne ? queuedJobs(ca7, JOB) : queues.matching();
  for (const job of jobs) change.job(job);
  if (isOne) return `JOB ${label(jobs[0]!)}`;
  return `${jobs.length} JOB(S)${runs.length > 0 ? ` AND ${tasksFrom(starts)}` : ''}`;
}
