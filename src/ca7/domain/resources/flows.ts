/**
 * Critical path flows. One begins at a job with a FLOW@ connection, and follows its triggers to an ending job.
 * See Database Maintenance Guide 5.4.3.
 */
import { Setting } from '../../../sim/setting.js';
import { DAY, MINUTE, startOfDay, type Instant } from '../../../sim/time.js';
import { hoursAndMinutes, integer, matchesMask } from '../../../syntax/values.js';
import type { Ca7 } from '../ca7.js';
import { appliesTo } from '../database/links.js';
import { label, type QueuedJob } from '../queues/queued-job.js';
import { stamp } from '../queues/status.js';
import type { Outcome, Watcher } from '../queues/watcher.js';
import type { Connection } from './connections.js';
import { RESOURCES } from './messages.js';

const FLOW = /^FLOW@([A-Z0-9$#@]{1,8})\.([A-Z0-9$#@]{1,8})\.(\d{1,3})\.(\d{4})(?:\.(\d))?$/;

interface FlowPlan {
  name: string;
  endJob: string;
  /** 0 is any. */
  endScheduleId: number;
  targetMinute: number;
  extraDays: number;
}

export interface ActiveFlow extends FlowPlan {
  startedAt: Instant;
  targetAt: Instant;
  starter: Pick<QueuedJob, 'id' | 'name' | 'number' | 'scheduleId'>;
  /** Every run that has been connected to it. Only one that is still queued has a number. */
  runs: { id: number; number?: number }[];
}

export function flowPlanIn(resource: string): FlowPlan | undefined {
  const [, name, endJob = '', id = '', target = '', days = '0'] = FLOW.exec(resource) ?? [];
  const endScheduleId = integer(0, 255).parse(id);
  const targetMinute = hoursAndMinutes('2400').parse(target);
  if (!name || endScheduleId === undefined || targetMinute === undefined) return undefined;
  return { name, endJob, endScheduleId, targetMinute, extraDays: Number(days) };
}

export function connectedNumbers({ runs }: ActiveFlow): number[] {
  return runs.flatMap(({ number }) => number ?? []);
}

const includes = ({ runs }: ActiveFlow, id: number | undefined): boolean => runs.some((run) => run.id === id);

export class CriticalPaths implements Watcher {
  /** They are few, and as one cached value they cost no query for a job that is in none. */
  private readonly flows = new Setting<ActiveFlow[]>(this.ca7.store, 'ca7.flows', []);

  constructor(private readonly ca7: Ca7) {}

  /** Oldest first. */
  matching(mask: string): ActiveFlow[] {
    return this.flows.get().filter(({ name }) => matchesMask(mask, name));
  }

  remove(flows: readonly ActiveFlow[]): void {
    this.flows.set(this.flows.get().filter((flow) => !flows.includes(flow)));
  }

  /** As a job is first looked at in the ready queue. */
  begin(job: QueuedJob, connections: readonly Connection[]): void {
    const { ca7 } = this;
    const { id, name, number, scheduleId } = job;
    if (!ca7.database.settings.get().followsFlows) return;
    for (const plan of connections.flatMap((each) => (appliesTo(each, scheduleId) && flowPlanIn(each.other)) || [])) {
      if (this.matching(plan.name).some(({ starter }) => starter.id === id)) continue;
      const startedAt = ca7.clock.now;
      const today = startOfDay(startedAt) + plan.targetMinute * MINUTE;
      const targetAt = today + (Number(today < startedAt) + plan.extraDays) * DAY;
      const flow = { ...plan, startedAt, targetAt, starter: { id, name, number, scheduleId }, runs: [{ id, number }] };
      this.flows.set([...this.flows.get(), flow]);
      ca7.tell(RESOURCES.flowStarted({ flow: plan.name, job: label(job), target: stamp(targetAt) }), job);
    }
  }

  entering({ id, number, origin }: QueuedJob): void {
    if (origin && origin.kind !== 'recovery') this.revise(origin.id, (runs) => [...runs, { id, number }]);
  }

  ended(job: QueuedJob, outcome: Outcome): void {
    if (outcome === 'failed') return;
    this.revise(job.id, (runs) => runs.map((run) => (run.id === job.id ? { id: run.id } : run)));
    const isEnd = (flow: ActiveFlow): boolean =>
      flow.endJob === job.name && [0, job.scheduleId].includes(flow.endScheduleId) && includes(flow, job.id);
    for (const flow of outcome === 'cancelled' ? [] : this.flows.get().filter(isEnd)) {
      const verdict = this.ca7.clock.now > flow.targetAt ? 'MISSED' : 'MET';
      this.remove([flow]);
      this.ca7.tell(
        RESOURCES.flowEnded({ flow: flow.name, job: label(job), target: stamp(flow.targetAt), verdict }),
        job,
      );
    }
  }

  /** Changes the flows to which a run is connected. */
  private revise(id: number | undefined, change: (runs: ActiveFlow['runs']) => ActiveFlow['runs']): void {
    const flows = this.flows.get();
    if (!flows.some((flow) => includes(flow, id))) return;
    this.flows.set(flows.map((flow) => (includes(flow, id) ? { ...flow, runs: change(flow.runs) } : flow)));
  }
}
