/**
 * Workload balancing: while it is on, it chooses which ready job is submitted next, if any.
 * See Database Maintenance Guide 1.5.15; Commands Guide 2.36.
 */
import { InputError } from '../../../base/input-error.js';
import type { Timer } from '../../../sim/clock.js';
import { Setting } from '../../../sim/setting.js';
import { MINUTE } from '../../../sim/time.js';
import { upperCase } from '../../../syntax/statement.js';
import type { Ca7 } from '../ca7.js';
import type { QueuedJob } from '../queues/queued-job.js';
import type { Reason, Watcher } from '../queues/watcher.js';
import { Contenders, usesNothing, type Preference } from './contenders.js';
import { BALANCING } from './messages.js';
import { DEFAULT_MODULE, defaultObjectives, type Objectives } from './objectives.js';
import { readModule } from './parameters.js';
import { shortName, weigh, type Obstacle, type Usage } from './priority.js';
import { SubmittedJobs, type SubmittedJob } from './submitted-jobs.js';

const MODULE_LIBRARY = 'CA7.PARMLIB';

/** Priorities rise as jobs grow late, so those that are held back are weighed again this often. */
const REVIEW_INTERVAL_MS = MINUTE;

export interface Balancing {
  readonly module: string;
  readonly objectives: Objectives;
  /** A UCC7Rxxx job has run. That turns balancing on, unless /WLB has turned it off. */
  readonly isLoaded?: boolean;
  readonly switchedOn?: boolean | undefined;
  /** Since the module was loaded. */
  readonly isChanged?: boolean;
}

const initial = (): Balancing => ({ module: DEFAULT_MODULE, objectives: defaultObjectives() });

export class Balancer implements Watcher {
  /** Workload planning tries other measures. */
  preference: Preference = (priority) => priority;
  private readonly contenders = this.ca7.queues.summarize({
    empty: () =>
      new Contenders(
        (id, job) => this.ca7.submitter.turnIfReady(id, job),
        (job) => this.ca7.queues.passes.of(job),
      ),
    ids: () => this.ca7.submitter.offered(),
  });
  private readonly submittedJobs = this.ca7.queues.summarize({
    empty: () => new SubmittedJobs(),
    ids: () => this.ca7.queues.submitted().map(({ id }) => id),
  });
  private readonly setting = new Setting<Balancing>(this.ca7.store, 'ca7.balancing', initial());
  private readonly isReviewDue = new Setting<boolean>(this.ca7.store, 'ca7.balancingReview', false);
  private readonly review: Timer<null> = this.ca7.clock.timer('ca7.balance', () => {
    this.isReviewDue.set(false);
    this.reconsider();
  });

  constructor(private readonly ca7: Ca7) {}

  get state(): Balancing {
    return this.setting.get();
  }

  get isOn(): boolean {
    return this.state.switchedOn ?? this.state.isLoaded ?? false;
  }

  get submitted(): readonly SubmittedJob[] {
    return this.submittedJobs.get().all;
  }

  get usage(): Usage {
    return this.submittedJobs.get().usage;
  }

  turn(switchedOn: boolean): void {
    this.update({ switchedOn });
  }

  change(edit: (objectives: Objectives) => void): void {
    const objectives = structuredClone(this.state.objectives);
    edit(objectives);
    this.update({ objectives, isChanged: true });
  }

  read(module: string): Objectives {
    const { dataSets } = this.ca7.host;
    const cards = dataSets.access.asSystem(() => dataSets.memberText(MODULE_LIBRARY, module));
    if (!cards && module === DEFAULT_MODULE) return defaultObjectives();
    if (!cards) throw BALANCING.badModule({ module, cause: `IT IS NOT IN ${MODULE_LIBRARY}` });
    try {
      return readModule(cards);
    } catch (error) {
      throw error instanceof InputError ? BALANCING.badModule({ module, cause: upperCase(error.message) }) : error;
    }
  }

  load(module: string): void {
    this.update({ module, objectives: this.read(module), isLoaded: true, isChanged: false });
  }

  /** In a new system, as another had it. */
  resume(state: Partial<Balancing>): void {
    this.update(state);
  }

  /** /WLB,SET=OFF does not outlast a shutdown, nor does a module outlast a cold start. */
  restart(isCold: boolean): void {
    if (isCold) this.setting.set(initial());
    else if (this.state.switchedOn === false) this.update({ switchedOn: undefined });
  }

  /** Of the jobs on offer, that of highest priority which nothing holds back, and among equals the first. */
  choose(): { id: number; hasRivals: boolean } | undefined {
    const { queues, clock } = this.ca7;
    const contenders = this.contenders.get();
    const { best, passes } = contenders.choose(this.state.objectives, this.usage, clock.now, this.preference);
    for (const { job, reason } of passes) {
      queues.passes.add(job.id, job.passes, clock.now, reason);
      contenders.notePass(job, reason);
    }

    if (!best && contenders.size > 0 && !this.isReviewDue.get()) {
      this.isReviewDue.set(true);
      this.review.after(REVIEW_INTERVAL_MS, null);
    }
    return best && { id: best.id, hasRivals: contenders.size > 1 };
  }

  /** A job's offer has been made or withdrawn. */
  noteOffer(id: number): void {
    this.contenders.noteChange(id);
  }

  /** For when there may be room for another job. */
  reconsider(): void {
    if (this.isOn) this.ca7.submitter.takeTurn();
  }

  ended(): void {
    this.reconsider();
  }

  waits(job: QueuedJob): string[] {
    return this.obstaclesTo(job).map(({ text }) => `WLB ${upperCase(text)}`);
  }

  reasons(job: QueuedJob): Reason[] {
    return this.obstaclesTo(job).map(({ text, parameter }) => ({
      text: `Workload balancing holds it back: ${text} (${shortName(parameter)})`,
      remedy: 'XWLB',
    }));
  }

  private obstaclesTo(job: QueuedJob): Obstacle[] {
    if (!this.isOn || job.queue !== 'RDY' || job.attempt || usesNothing(job)) return [];
    return weigh(job, this.state.objectives, this.usage, this.ca7.clock.now).obstacles;
  }

  private update(change: Partial<Balancing>): void {
    this.setting.set({ ...this.state, ...change });
    const { module, isChanged = false } = this.state;
    this.ca7.eventLog.add('balancing', { module, isOn: this.isOn, isChanged });
    this.ca7.submitter.wake();
  }
}
