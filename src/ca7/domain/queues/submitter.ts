/** Takes jobs from the ready queue, one at a time, and gives them to JES. */
import { Refusal, type Message } from '../../../base/message.js';
import type { Timer } from '../../../sim/clock.js';
import { Setting } from '../../../sim/setting.js';
import { SECOND } from '../../../sim/time.js';
import { BALANCING } from '../balancing/messages.js';
import { isModuleName } from '../balancing/objectives.js';
import { DEFAULT_USER } from '../database/job-definition.js';
import { completeJob, failJob } from '../tracking/completion.js';
import { cardsOf, load } from './attached-jcl.js';
import { JobList } from './job-list.js';
import { QUEUES } from './messages.js';
import { Offers } from './offers.js';
import type { QueueParts } from './parts.js';
import { isSubmitted, label, outstanding, type QueuedJob } from './queued-job.js';

const SUBMIT_DELAY_MS = SECOND;

const isReady = (job: QueuedJob): boolean => job.queue === 'RDY' && !job.attempt && outstanding(job).length === 0;

type ReadyJob = Pick<QueuedJob, 'id' | 'mainId' | 'isExpress'>;

function entryIfReady(job: QueuedJob): ReadyJob | undefined {
  return isReady(job) ? { id: job.id, mainId: job.mainId, isExpress: job.isExpress } : undefined;
}

export class Submitter {
  /** By STOP,Q=RDY. */
  readonly isStopped = new Setting<boolean>(this.ca7.store, 'ca7.readyQueueStopped', false);
  private readonly offers = new Offers(this.ca7.store, (id) => this.ca7.balancer.noteOffer(id));
  private readonly turn: Timer<null> = this.ca7.clock.timer('ca7.submit', () => {
    if (this.isStopped.get()) return;
    const job = this.ca7.balancer.isOn ? this.takeBestOffer() : this.takeOffer();
    if (job && isReady(job)) this.consider(job);
  });

  private readonly ready = this.ca7.queues.summarize({
    empty: () => new JobList(entryIfReady),
    ids: () => this.ca7.queues.matching().map(({ id }) => id),
  });
  private readonly readerFreed: Timer<number> = this.ca7.clock.timer('ca7.readerFreed', (reader) => this.fill(reader));

  constructor(private readonly ca7: QueueParts) {}

  /** Has a job in the ready queue looked at, after those that were offered before it. */
  offer({ id, isExpress = false }: Pick<QueuedJob, 'id' | 'isExpress'>): void {
    this.offers.add(id, isExpress);
    this.takeTurn();
  }

  /** The ids of the jobs that it has yet to look at. */
  offered(): number[] {
    return this.offers.all();
  }

  /** The turn of a job's offer. One that is no longer ready loses it. */
  turnIfReady(id: number, job: QueuedJob | undefined): number | undefined {
    if (job && isReady(job)) return this.offers.turnOf(id);
    this.offers.withdraw(id);
    return undefined;
  }

  takeTurn(): void {
    this.turn.after(SUBMIT_DELAY_MS, null);
  }

  /** Has the whole ready queue looked at again. */
  wake(): void {
    this.offers.all().forEach(() => this.takeTurn());
    for (const job of this.ca7.queues.matching()) if (job.queue === 'RDY' && !job.attempt) this.offer(job);
  }

  /** For when a job has left a reader that has a barrier. */
  wakeAt(reader: number): void {
    if (this.ca7.balancer.isOn) return this.wake();
    // Jobs that are on offer already go first.
    this.offers.all().forEach(() => this.takeTurn());
    this.readerFreed.after(SUBMIT_DELAY_MS, reader);
  }

  start(): void {
    this.isStopped.set(false);
    this.wake();
  }

  /** Looks at a reader's ready jobs, express ones first, only until it is full again. A newcomer has its own turn. */
  private fill(reader: number): void {
    const { queues, readers, balancer, clock } = this.ca7;
    if (this.isStopped.get() || balancer.isOn) return;
    const { all } = this.ready.get();
    for (const wantsExpress of [true, false]) {
      for (const entry of all) {
        if (Boolean(entry.isExpress) !== wantsExpress || readers.readerFor(entry) !== reader) continue;
        if (!readers.hasRoom(reader)) return;
        const job = queues.byId(entry.id);
        if (!job || !isReady(job) || (job.readyAt ?? 0) > clock.now - SUBMIT_DELAY_MS) continue;
        this.offers.withdraw(job.id);
        this.consider(job);
      }
    }
  }

  private takeOffer(): QueuedJob | undefined {
    const id = this.offers.first();
    if (id === undefined) return undefined;
    this.offers.withdraw(id);
    return this.ca7.queues.byId(id);
  }

  /** The offers that workload balancing holds back stay for a later turn. */
  private takeBestOffer(): QueuedJob | undefined {
    const best = this.ca7.balancer.choose();
    if (!best) return undefined;
    this.offers.withdraw(best.id);
    if (best.hasRivals) this.turn.after(0, null);
    return this.ca7.queues.byId(best.id);
  }

  private consider(job: QueuedJob): void {
    const { ca7 } = this;
    const rival = job.exclusions.flatMap((mask) => ca7.queues.matching(mask)).find(isSubmitted);
    if (rival) {
      job.queue = 'REQ';
      ca7.resources.stopWaiting(job);
      job.requirements.push({ kind: 'job', mask: rival.name, isExclusion: true });
      return ca7.flow.watch(job);
    }
    if (isModuleName(job.name)) return this.loadModule(job);
    if (!job.executable) return completeJob(ca7, job);
    if (job.entryMode === 'LOAD')
      return load(ca7, job) ? completeJob(ca7, job) : failJob(ca7, job, { kind: 'JCL error' });

    if (ca7.watchers.every((watcher) => watcher.allowsSubmission?.(job) ?? true)) this.submit(job);
    else ca7.queues.save(job);
  }

  private loadModule(job: QueuedJob): void {
    try {
      this.ca7.balancer.load(job.name);
    } catch (error) {
      if (error instanceof Refusal) return this.flush(job, error);
      throw error;
    }
    this.ca7.tell(BALANCING.loaded({ module: job.name }), job);
    completeJob(this.ca7, job);
  }

  private submit(job: QueuedJob): void {
    const { ca7 } = this;
    const jcl = cardsOf(ca7, job);
    if ('fault' in jcl) return this.flush(job, QUEUES.flushed({ job: label(job), cause: jcl.fault }));
    if (!this.hasUser(job, jcl.cards)) return failJob(ca7, job, { kind: 'no user' });
    const resumption = ca7.restarts.prepare(job, jcl.cards);
    if (resumption instanceof Refusal) return this.flush(job, resumption);

    const cards = ca7.watchers.reduce((each, watcher) => watcher.submitting?.(job, each) ?? each, jcl.cards);
    for (const text of jcl.messages) ca7.tell(QUEUES.fromJcl({ job: label(job), text }), job);
    const systems = ca7.readers.systemsFor(job.mainId);
    const receipt = ca7.host.submit(cards, {
      user: job.user,
      uid: job.uid ?? ca7.security.uidOf(job.name),
      systems,
      resumption,
    });
    if (!receipt) return this.flush(job, QUEUES.flushed({ job: label(job), cause: 'THERE IS NO JOB STATEMENT' }));
    job.attempt = { jobId: receipt.jobId, readAt: receipt.readAt, submittedAt: ca7.clock.now, steps: [] };
    ca7.queues.passes.moveTo(job);
    ca7.eventLog.submission(job, jcl.cards.length);
    ca7.queues.save(job);
    ca7.tell(QUEUES.submitted({ job: label(job), jobId: receipt.jobId }), job);
  }

  private hasUser({ user }: QueuedJob, cards: readonly string[]): boolean {
    if (this.ca7.database.settings.get().submitsWithoutUser || user !== DEFAULT_USER) return true;
    return (this.ca7.host.convert(cards, user)?.plan.card.user ?? user) !== DEFAULT_USER;
  }

  private flush(job: QueuedJob, message: Message): void {
    this.ca7.tell(message, job);
    failJob(this.ca7, job, { kind: 'JCL error' });
  }
}
