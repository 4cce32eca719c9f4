/** Whether a claim can be met now, and if not, why. See Database Maintenance Guide 5.1. */
import type { Ca7 } from '../ca7.js';
import { BEHIND_PROTECTED_JOB } from '../diagnosis/protected.js';
import { isSubmitted, label, type QueuedJob } from '../queues/queued-job.js';
import type { Reason } from '../queues/watcher.js';
import type { Claim } from './claims.js';
import type { ResourceType } from './connections.js';
import type { Holding } from './holdings.js';

/** What jobs that are on their way to the submitter are about to take. */
export class PendingClaims {
  private readonly amounts = new Map<string, number>();

  add({ type, resource, count = 1 }: Claim): void {
    this.amounts.set(`${type} ${resource}`, this.of(resource, type) + count);
  }

  of(resource: string, type: ResourceType): number {
    return this.amounts.get(`${type} ${resource}`) ?? 0;
  }
}

/** The uses of a resource that stand in the way of each use. */
const RIVALS: Partial<Record<ResourceType, ResourceType[]>> = { SHR: ['EXC'], EXC: ['EXC', 'SHR'], RCT: ['RCT'] };

export function isAvailable({ resources, host }: Ca7, claim: Claim, promised = new PendingClaims()): boolean {
  const { holdings, supply } = resources;
  const { resource, type, free, count = 0 } = claim;
  if (type === 'ASX') return host.isRunning(resource) === (free === 'A');
  if (type === 'CRQ') return supply.isActive(resource) === (free === 'A');
  if (type === 'RCT') {
    return holdings.inUse(resource) + promised.of(resource, type) + count <= (supply.totalOf(resource) ?? 0);
  }
  return !RIVALS[type]?.some((rival) => promised.of(resource, rival) > 0 || holdings.oldest(resource, rival));
}

/** For a claim that is not available. */
export function reasonFor(ca7: Ca7, job: QueuedJob, claim: Claim): Reason {
  const { holdings, supply } = ca7.resources;
  const { resource, type, free, count = 0 } = claim;
  const bypass = `PRSCF,JOB=${job.number},RSRC=${resource},FORCE=YES`;
  if (type === 'ASX') {
    const text = `It waits for address space ${resource} to ${free === 'A' ? 'start' : 'end'}, and looks every two minutes`;
    return { text, remedy: bypass };
  }
  if (type === 'CRQ') {
    const state = free === 'A' ? 'active' : 'inactive';
    const verb = free === 'A' ? 'PRSQA' : 'PRSQD';
    return { text: `It waits for corequisite ${resource} to be ${state}`, remedy: `${verb},RSRC=${resource}` };
  }

  const total = supply.totalOf(resource);
  if (type === 'RCT' && count > (total ?? 0)) {
    return { text: `It needs ${count} of ${resource}, but RM.7 has ${total ?? 'no total for it'}`, remedy: bypass };
  }
  const holder = RIVALS[type]!.flatMap((rival) => holdings.oldest(resource, rival) ?? [])[0]!;
  const need =
    type === 'RCT'
      ? `It needs ${count} of ${resource}, and ${holdings.inUse(resource)} of the ${total} are in use.`
      : `It needs ${type === 'EXC' ? 'exclusive' : 'shared'} use of ${resource}.`;
  return behind(ca7, need, holder);
}

function behind({ queues, database }: Ca7, need: string, holder: Holding): Reason {
  if (!database.visibility.sees(holder.name)) return BEHIND_PROTECTED_JOB;
  const run = queues.byId(holder.run);
  const state = !run ? 'has ended, and still holds' : isSubmitted(run) ? 'holds' : 'has failed, and still holds';
  return {
    text: `${need} Job ${label(holder)} ${state} ${holder.count ?? 'it'}`,
    remedy: `PRSCF,JOB=${holder.number},RSRC=${holder.resource}`,
    ...(run && { behind: run.number }),
  };
}
