/** What an operator can do to resources, and ask about them. */
import type { Message } from '../../../base/message.js';
import { matchesMask } from '../../../syntax/values.js';
import type { Ca7 } from '../ca7.js';
import type { Option } from '../database/links.js';
import { oneQueuedJob } from '../queues/control.js';
import { QUEUES } from '../queues/messages.js';
import { isSubmitted, label, type QueuedJob } from '../queues/queued-job.js';
import { isWaived, type Claim } from './claims.js';
import { isTaken, splitCount } from './connections.js';
import type { Holding } from './holdings.js';
import { RESOURCES } from './messages.js';

/** `*` is every resource, and a counted one may be named with a count or without. */
function isNamed(text: string, { resource, type }: Claim): boolean {
  return text === '*' || text === resource || (type === 'RCT' && splitCount(text).name === resource);
}

const described = (text: string): string => (text === '*' ? 'ANY RESOURCE' : text);

/** Frees what one run holds, whether or not it is still queued. Of two runs with one number, that is the older. */
export function freeByHand({ resources, queues }: Ca7, which: number | string, text: string): Message[] {
  const held = resources.holdings.ofJob(which).filter((each) => isTaken(each) && isNamed(text, each));
  const numbers = new Set(held.map(({ number }) => number));
  if (!held[0]) throw RESOURCES.notHeld({ job: which, resource: described(text) });
  if (numbers.size > 1) throw QUEUES.ambiguousJob({ job: which, numbers: [...numbers].join(' ') });

  const freed = held.filter(({ run }) => run === held[0]!.run);
  const job = queues.byId(held[0].run);
  if (job) {
    resources.freeWhere(job, (each) => isTaken(each) && isNamed(text, each));
    queues.save(job);
  } else resources.free(freed);
  return freed.map(({ resource, name }) => RESOURCES.freed({ resource, job: name }));
}

/** Lets a run go without a resource, through any restarts. For one that has been submitted, that is to free it. */
export function waive(ca7: Ca7, which: number | string, text: string): Message[] {
  const { resources, queues } = ca7;
  const queued = queues.matching(which);
  if (queued.every(isSubmitted)) return freeByHand(ca7, which, text);
  const isAwaiting = (each: QueuedJob): boolean => each.resources === 'awaited';
  const job = oneQueuedJob(ca7, which, queued.some(isAwaiting) ? isAwaiting : (each) => !isSubmitted(each));
  const names = resources.claimsOf(job).flatMap((claim) => (isNamed(text, claim) ? claim.resource : []));
  if (names.length === 0) throw RESOURCES.notNeeded({ job: label(job), resource: described(text) });

  job.waivedResources = [...new Set([...(job.waivedResources ?? []), ...names])];
  if (isAwaiting(job)) resources.waiters.offer(job);
  resources.freeWhere(job, ({ resource }) => names.includes(resource));
  queues.save(job);
  return names.map((resource) => RESOURCES.waived({ resource, job: job.name }));
}

export function setCorequisite({ resources, eventLog }: Ca7, resource: string, isActive: boolean): Message {
  if (!resources.supply.setActive(resource, isActive)) {
    if (isActive) return RESOURCES.alreadyActive({ resource });
    throw RESOURCES.notActive({ resource });
  }
  eventLog.add('corequisite', { resource, isActive });
  resources.waiters.wake(resource);
  return (isActive ? RESOURCES.activated : RESOURCES.deactivated)({ resource });
}

/** A total may be set below what is in use. Nothing is taken back. */
export function changeTotal({ resources }: Ca7, option: Option, resource: string, total: number | undefined): void {
  const { supply, holdings, waiters } = resources;
  const refuse = (cause: string): Error => RESOURCES.totalRefused({ cause });
  const exists = supply.totalOf(resource) !== undefined;
  if (exists === (option === 'A')) throw refuse(`RESOURCE ${resource} ${exists ? 'ALREADY EXISTS' : 'NOT FOUND'}`);
  if (option === 'D') {
    if (holdings.inUse(resource) > 0) throw refuse(`RESOURCE ${resource} IS IN USE, SEE RM.3 AND RM.4`);
    return supply.removeTotal(resource);
  }
  if (total === undefined) throw refuse('TOTAL IS REQUIRED');
  supply.setTotal(resource, total);
  waiters.wake(resource);
}

export function activeHoldings({ resources, queues }: Ca7, jobs: string, names: string): Holding[] {
  return resources.holdings.matching(names).filter(({ name, run }) => matchesMask(jobs, name) && queues.byId(run));
}

export function pendingHoldings({ resources, queues }: Ca7, names: string): Holding[] {
  return resources.holdings.matching(names).filter(({ run }) => !queues.byId(run));
}

/** What each job in W-RSRC status lacks, and what it has been let off. */
export function awaitedClaims(
  { resources, queues }: Ca7,
  jobs: string,
): { job: QueuedJob; claim: Claim; isWaived: boolean }[] {
  return queues
    .matching(jobs)
    .filter((job) => job.resources === 'awaited')
    .flatMap((job) =>
      [...resources.lackedBy(job), ...resources.claimsOf(job).filter((claim) => isWaived(job, claim))].map((claim) => ({
        job,
        claim,
        isWaived: isWaived(job, claim),
      })),
    );
}
