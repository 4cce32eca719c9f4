/**
 * A job that is refused is parked on one resource that it cannot have, in a line with the others that make the same
 * demand of it. If the head of a line cannot go, nobody behind it can, so a release costs the same however many wait.
 */
import type { Timer } from '../../../sim/clock.js';
import type { Schema } from '../../../sim/migrations.js';
import { Setting } from '../../../sim/setting.js';
import { MINUTE, SECOND } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import { passOver } from '../logs/passes.js';
import { outstanding, type QueuedJob } from '../queues/queued-job.js';
import { isAvailable, PendingClaims } from './availability.js';
import type { Claim } from './claims.js';
import { isTaken } from './connections.js';

export const waitersSchema: Schema = {
  owner: 'ca7 resource waiters',
  migrations: [
    `CREATE TABLE ca7_parked (run INTEGER PRIMARY KEY, resource TEXT NOT NULL, demand TEXT NOT NULL) STRICT;
     CREATE INDEX ca7_parked_in_line ON ca7_parked (resource, demand, run);
     CREATE INDEX ca7_parked_on_address_spaces ON ca7_parked (resource) WHERE demand GLOB 'ASX*'`,
  ],
};

const ADDRESS_SPACE_INTERVAL_MS = 2 * MINUTE;
/** Long enough for the submitter to have taken its turn. */
const SECOND_LOOK_MS = 2 * SECOND;

interface Head {
  run: number;
  demand: string;
}

function demandOf(claim: Claim): string {
  return `${claim.type} ${isTaken(claim) ? (claim.count ?? '') : claim.free}`;
}

export class Waiters {
  private readonly secondLook: Timer<string>;
  private readonly poll: Timer<null>;
  private readonly isPolling: Setting<boolean>;

  constructor(private readonly ca7: Ca7) {
    const { clock, store } = ca7;
    this.secondLook = clock.timer('ca7.resourceFreed', (resource) => this.wake(resource));
    this.isPolling = new Setting(store, 'ca7.pollsAddressSpaces', false);
    this.poll = clock.timer('ca7.addressSpaces', () => {
      this.isPolling.set(false);
      for (const name of this.addressSpaces()) this.wake(name);
      if (this.addressSpaces().length > 0) this.pollLater();
    });
  }

  park(job: QueuedJob, claim: Claim): void {
    const { store, clock, queues } = this.ca7;
    const { resource, type, free } = claim;
    store.run('INSERT OR REPLACE INTO ca7_parked VALUES (?, ?, ?)', job.id, resource, demandOf(claim));
    queues.passes.moveTo(job);
    passOver(job, { at: clock.now, by: 'VRM', reason: resource, type, free });
    queues.save(job);
    if (claim.type === 'ASX') this.pollLater();
  }

  remove({ id }: QueuedJob): void {
    this.ca7.store.run('DELETE FROM ca7_parked WHERE run = ?', id);
  }

  /** For when what the job needs has changed. */
  offer(job: QueuedJob): void {
    this.remove(job);
    this.ca7.submitter.offer(job);
  }

  offerRunsOf(name: string): void {
    for (const job of this.ca7.queues.matching(name)) if (job.resources === 'awaited') this.offer(job);
  }

  /** Offers the submitter as many of a resource's waiters as can go, oldest first. */
  wake(resource: string): void {
    const { ca7 } = this;
    const promised = new PendingClaims();
    const stuck = new Set<string>();
    const contested = new Set<string>();
    let hasOffered = false;
    for (let head; (head = this.oldestHead(resource, stuck));) {
      const job = ca7.queues.byId(head.run)!;
      const claims = ca7.resources.needsOf(job);
      const lacking = claims.filter((claim) => !isAvailable(ca7, claim, promised));
      const obstacle = lacking.find((claim) => claim.resource === resource) ?? lacking[0];
      if (obstacle) {
        if (obstacle.resource === resource && demandOf(obstacle) === head.demand) stuck.add(head.demand);
        else this.park(job, obstacle);
        contested.add(obstacle.resource);
      } else if (outstanding(job).length > 0) {
        // It is on hold, and its release will offer it.
        this.remove(job);
      } else {
        this.offer(job);
        for (const claim of claims) promised.add(claim);
        hasOffered = true;
      }
    }
    // A job that was offered may yet not be submitted, and then the next must have its chance.
    if (hasOffered) for (const each of contested) this.secondLook.after(SECOND_LOOK_MS, each);
  }

  private oldestHead(resource: string, stuck: ReadonlySet<string>): Head | undefined {
    const sql = 'SELECT run, demand FROM ca7_parked WHERE resource = ? AND demand > ? ORDER BY demand, run LIMIT 1';
    const after = (demand: string): Head | undefined => this.ca7.store.get(sql, resource, demand);
    let oldest: Head | undefined;
    for (let head = after(''); head; head = after(head.demand)) {
      if (!stuck.has(head.demand) && head.run < (oldest?.run ?? Infinity)) oldest = head;
    }
    return oldest;
  }

  private addressSpaces(): string[] {
    return this.ca7.store.column(`SELECT DISTINCT resource FROM ca7_parked WHERE demand GLOB 'ASX*'`);
  }

  private pollLater(): void {
    if (this.isPolling.get()) return;
    this.isPolling.set(true);
    this.poll.after(ADDRESS_SPACE_INTERVAL_MS, null);
  }
}
