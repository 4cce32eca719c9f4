/**
 * By how much a queued job's open requirements missed their lead times, and whether an outage could be the cause.
 * See Commands Guide 2.95.
 */
import { HOUR, type Instant } from '../../../sim/time.js';
import { outstanding, type QueuedJob } from '../queues/queued-job.js';
import type { Requirement } from '../queues/requirement.js';
import { keyOf } from './data-sets.js';
import type { Database } from './database.js';
import { appliesTo, type LinkTable } from './links.js';
import type { Predecessor } from './predecessors.js';

/** 99 is no length of time: it accepts no past run. */
const LONGEST_LEAD_HOURS = 98;

export interface Miss {
  requirement: Extract<Requirement, { kind: 'job' | 'data set' | 'network' }>;
  /** The oldest run or creation that would have counted. */
  lookBackAt: Instant;
  lastAt: Instant | undefined;
}

export interface Outage {
  lengthMs: number;
  /** Absent if only its length is known. */
  from?: Instant;
}

export function missesOf(database: Database, job: QueuedJob): Miss[] {
  const definition = database.jobs.find(job.name);
  if (!definition) return [];
  const leadOf = (links: Pick<LinkTable<Predecessor>, 'from'>, other: string, fallback: number): number => {
    const link = links.from(job.name).find((each) => each.other === other && appliesTo(each, job.scheduleId));
    return link ? link.leadHours || fallback : 0;
  };
  const termsOf = (requirement: Miss['requirement']): [hours: number, lastAt: Instant | undefined] => {
    if (requirement.kind === 'job') {
      const hours = leadOf(database.predecessors, requirement.mask, definition.jobLeadHours);
      return [hours, database.jobs.find(requirement.mask)?.lastRunAt];
    }
    if (requirement.kind === 'data set') {
      const hours = leadOf(database.dataSetPredecessors, keyOf(requirement), definition.dataSetLeadHours);
      return [hours, database.dataSets.byNumber(requirement.number)?.creations[0]?.at];
    }
    const link = database.networkConnections
      .from(job.name)
      .find((each) => each.network === requirement.name && appliesTo(each, job.scheduleId));
    return [link?.leadTime ?? 0, database.networks.find(requirement.name)?.completedAt];
  };
  return outstanding(job).flatMap((requirement) => {
    if (requirement.kind !== 'job' && requirement.kind !== 'data set' && requirement.kind !== 'network') return [];
    const [hours, lastAt] = termsOf(requirement);
    return hours > 0 && hours <= LONGEST_LEAD_HOURS
      ? { requirement, lookBackAt: job.enteredAt - hours * HOUR, lastAt }
      : [];
  });
}

/** A last run inside the lead time was refused for another reason, which no outage explains. */
export function fitsOutage(
  { deadlineAt }: QueuedJob,
  { lookBackAt, lastAt }: Miss,
  { lengthMs, from }: Outage,
): boolean {
  if (lastAt === undefined || lastAt >= lookBackAt || lookBackAt - lastAt > lengthMs) return false;
  return from === undefined || (deadlineAt >= from && lookBackAt - lengthMs <= from + lengthMs);
}
