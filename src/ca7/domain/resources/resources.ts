/**
 * Virtual resource management: keeps a job in the ready queue until it can have all its resources at once.
 * See Database Maintenance Guide 5.1 and 5.2.
 */
import type { Schema } from '../../../sim/migrations.js';
import type { Ca7 } from '../ca7.js';
import { label, type QueuedJob, type StepOutcome } from '../queues/queued-job.js';
import type { Outcome, Reason, Watcher } from '../queues/watcher.js';
import { isAvailable, reasonFor } from './availability.js';
import { claimsOf, isFreedByEnd, isFreedByStep, isWaived, type Claim } from './claims.js';
import { isTaken, withCount, type Connection } from './connections.js';
import { environmentFor, withEnvironment } from './environments.js';
import { Holdings, holdingsSchema, type Holding } from './holdings.js';
import { RESOURCES } from './messages.js';
import { Supply, supplySchema } from './supply.js';
import { Waiters, waitersSchema } from './waiters.js';

export const resourceSchemas: Schema[] = [holdingsSchema, supplySchema, waitersSchema];

export class Resources implements Watcher {
  /** Saves reading them again between the test of a job and its submission. */
  private readonly tested = new WeakMap<QueuedJob, Connection[]>();
  readonly holdings = new Holdings(this.ca7.store);
  readonly supply = new Supply(this.ca7.store);
  readonly waiters = new Waiters(this.ca7);

  constructor(private readonly ca7: Ca7) {}

  claimsOf(job: QueuedJob, connections = this.connectionsOf(job)): Claim[] {
    return claimsOf(connections, job.scheduleId, this.ca7.database.settings.get());
  }

  /** What it must yet be given. A restarted job has kept some of its claims. */
  needsOf(job: QueuedJob, connections?: Connection[]): Claim[] {
    const held = this.heldBy(job).map(({ resource }) => resource);
    return this.claimsOf(job, connections).filter((claim) => !isWaived(job, claim) && !held.includes(claim.resource));
  }

  /** What a job in W-RSRC status cannot have now. */
  lackedBy(job: QueuedJob): Claim[] {
    return job.resources === 'awaited' ? this.needsOf(job).filter((claim) => !isAvailable(this.ca7, claim)) : [];
  }

  obstacleToCancel(job: QueuedJob): string | undefined {
    if (job.resources && this.holdings.of(job.id).length > 0) return 'HOLDS RESOURCES';
    return this.claimsOf(job).length > 0 ? 'IS CONNECTED TO RESOURCES' : undefined;
  }

  allowsSubmission(job: QueuedJob): boolean {
    const connections = this.connectionsOf(job);
    this.tested.set(job, connections);
    if (job.resources !== 'awaited') this.ca7.criticalPaths.begin(job, connections);
    const obstacle = this.needsOf(job, connections).find((claim) => !isAvailable(this.ca7, claim));
    if (obstacle) {
      job.resources = 'awaited';
      this.waiters.park(job, obstacle);
    } else this.stopWaiting(job);
    return !obstacle;
  }

  submitting(job: QueuedJob, cards: string[]): string[] {
    const { id: run, name, number } = job;
    const connections = this.tested.get(job) ?? this.connectionsOf(job);
    for (const claim of this.needsOf(job, connections)) {
      this.holdings.add({ ...claim, run, name, number });
      job.resources = 'held';
    }

    const environment = environmentFor(connections, job.scheduleId, this.ca7.database.settings.get());
    if (!environment) return cards;
    const changed = withEnvironment(cards, environment);
    if (!changed) this.ca7.tell(RESOURCES.noRoomForEnvironment({ environment, job: label(job) }), job);
    return changed ?? cards;
  }

  stepEnded(job: QueuedJob, step: StepOutcome): void {
    this.freeWhere(job, (holding) => isFreedByStep(holding, job, step));
  }

  ended(job: QueuedJob, outcome: Outcome): void {
    this.stopWaiting(job);
    this.freeWhere(job, (holding) => isFreedByEnd(holding, outcome));
  }

  waits(job: QueuedJob): string[] {
    return this.lackedBy(job).map(({ type, resource, count }) => `VRM ${type}=${withCount(resource, count)}`);
  }

  reasons(job: QueuedJob): Reason[] {
    return this.lackedBy(job).map((claim) => reasonFor(this.ca7, job, claim));
  }

  /** For a job that is leaving the ready queue, either way. */
  stopWaiting(job: QueuedJob): void {
    if (job.resources !== 'awaited') return;
    this.waiters.remove(job);
    job.resources = this.heldBy(job).length > 0 ? 'held' : undefined;
  }

  /** The caller saves the job. */
  freeWhere(job: QueuedJob, isFreed: (holding: Holding) => boolean): void {
    const held = this.heldBy(job);
    const freed = held.filter(isFreed);
    if (job.resources === 'held' && freed.length === held.length) job.resources = undefined;
    this.free(freed);
  }

  free(freed: readonly Holding[]): void {
    for (const holding of freed) this.holdings.remove(holding);
    for (const { resource } of freed.filter(isTaken)) this.waiters.wake(resource);
  }

  private heldBy(job: QueuedJob): Holding[] {
    return job.resources ? this.holdings.of(job.id) : [];
  }

  private connectionsOf({ name }: QueuedJob): Connection[] {
    return this.ca7.database.resourceConnections.from(name);
  }
}
