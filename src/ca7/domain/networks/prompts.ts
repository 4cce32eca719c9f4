/** Prompts, which tell the station that has a network's work that it is late, again and again until someone answers. */
import type { Message } from '../../../base/message.js';
import { MINUTE, SECOND, type Instant } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import { stamp } from '../queues/status.js';
import { NETWORKS } from './messages.js';
import { currentTask, limitOf, referenceOf, type Located, type QueuedNetwork } from './queued-network.js';

/** How a message to a station names its task. */
export function taskText(at: Located): { task: string } {
  return { task: `REF=${referenceOf(at)} NW=${at.run.network} JOB=${at.run.job} STN=${at.task.station}` };
}

export function tellStation(ca7: Ca7, { run, task }: Located, message: Message, more: readonly string[] = []): void {
  const times = `DEADLINE=${stamp(task.deadlineAt)} DUE-OUT=${stamp(task.dueOutAt)}`;
  ca7.tell(message, { name: run.job, logicalTerminal: task.station }, [times, ...more]);
}

export class StationPrompts {
  private readonly alarm = this.ca7.clock.timer<number>('ca7.stationPrompt', (id) => {
    const run = this.ca7.networkQueue.byId(id);
    if (run?.promptAt !== undefined && run.promptAt <= this.ca7.clock.now) this.review(run);
  });

  constructor(private readonly ca7: Ca7) {}

  /** For a network that is about to be saved. */
  arm(run: QueuedNetwork): void {
    const at = this.nextAt(run);
    if (at !== undefined && at !== run.promptAt) this.alarm.at(Math.max(at, this.ca7.clock.now), run.id);
    run.promptAt = at;
  }

  /** Prompts every station that has had one and is still late, without waiting for the interval. */
  repromptNow(): void {
    for (const run of this.ca7.networkQueue.matching()) {
      const task = currentTask(run);
      if ((task.promptedAt ?? 0) > limitOf(task) && !task.isAcknowledged && !task.hasNoPrompts) this.send(run);
    }
  }

  private review(run: QueuedNetwork): void {
    if ((this.nextAt(run) ?? Infinity) <= this.ca7.clock.now) this.send(run);
    else this.ca7.networkQueue.save(run);
  }

  private send(run: QueuedNetwork): void {
    const { ca7 } = this;
    const task = currentTask(run);
    const action = task.loggedInAt === undefined ? 'IN' : 'OUT';
    const by = stamp(limitOf(task));
    ca7.prompt(NETWORKS.late(taskText({ run, task })), { name: run.job, logicalTerminal: task.station }, [
      `IT WAS TO BE LOGGED ${action} BY ${by}`,
    ]);
    Object.assign(task, { promptedAt: ca7.clock.now, isAcknowledged: false });
    ca7.networkQueue.save(run);
  }

  /** A station that waits for a job is left in peace, since the job has prompts of its own. */
  private nextAt(run: QueuedNetwork): Instant | undefined {
    const task = currentTask(run);
    const { promptedAt = 0, dueOutAt } = task;
    if (task.hasNoPrompts || (run.awaitsJob && task.loggedInAt === undefined)) return undefined;
    if (promptedAt <= limitOf(task)) return limitOf(task) + SECOND;
    const { repromptMinutes } = this.ca7.scan.options.get();
    if (repromptMinutes > 0 && !task.isAcknowledged) return promptedAt + repromptMinutes * MINUTE;
    return promptedAt <= dueOutAt ? dueOutAt + SECOND : undefined;
  }
}
