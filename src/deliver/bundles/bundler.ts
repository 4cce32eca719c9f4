/** The bundle output task. It has a scan only when there may be something to do, at a time when BNDLSCAN would give it one. */
import { formatMessage } from '../../base/message.js';
import type { Submitter } from '../../jcl/submission.js';
import { systemOf } from '../../jes/machine.js';
import { ALL_UIDS } from '../../security/authority.js';
import { uid, workOfUser } from '../../security/subjects.js';
import type { Timer } from '../../sim/clock.js';
import { MINUTE, type Instant } from '../../sim/time.js';
import type { ActiveBundle } from '../checkpoint.js';
import type { BundleDefinition } from '../definitions.js';
import type { Deliver } from '../deliver.js';
import { OUTPUT } from '../messages.js';
import type { Task } from '../task/tasks.js';
import { BUNDLE_JOB, bundleJcl } from './rmobot.js';
import { dueAt } from './timing.js';

export class Bundler {
  private readonly alarm: Timer<string> = this.deliver.jes.machine.clock.timer('deliver.scan', (database) => {
    const task = this.deliver.tasks.find(database);
    if (task?.scanAt === this.deliver.now) this.scan(this.deliver.tasks.change(task, { scanAt: undefined }));
  });

  constructor(private readonly deliver: Deliver) {}

  /** After anything that may have made a bundle due. */
  wake(task: Task, { atOnce = false } = {}): void {
    const { now } = this.deliver;
    this.plan(task, atOnce ? now : this.scanFrom(task, now + 1));
  }

  /** Takes back the bundles whose jobs have not printed them yet, so that they are submitted again. Gives their number. */
  free(task: Task, system: string): number {
    const database = this.deliver.databaseOf(task);
    const bundles = database.all('ACTIVE BUNDLE').filter(({ queued }) => queued?.system === system);
    for (const bundle of bundles) database.save('ACTIVE BUNDLE', { ...bundle, queued: undefined, state: 'POSTED' });
    this.wake(task);
    return bundles.length;
  }

  private scanFrom({ startedAt, parameters }: Task, earliest: Instant): Instant {
    const period = parameters.BNDLSCAN * MINUTE;
    return startedAt + Math.ceil((earliest - startedAt) / period) * period;
  }

  private plan({ database }: Task, scanAt: Instant): void {
    const { tasks } = this.deliver;
    const task = tasks.get(database);
    if (!task.printsBundles || scanAt >= (task.scanAt ?? Infinity)) return;
    tasks.change(task, { scanAt });
    this.alarm.at(scanAt, database);
  }

  private scan(task: Task): void {
    if (!task.printsBundles) return;
    const database = this.deliver.databaseOf(task);
    for (const bundle of database.all('ACTIVE BUNDLE').filter(({ held }) => held.length > 0)) {
      const next = this.attend(task, bundle);
      database.save('ACTIVE BUNDLE', bundle);
      if (next < Infinity) this.plan(task, this.scanFrom(task, next));
    }
  }

  /**
   * The bundle's job has the UID of the jobs whose reports it prints, or 255 if they differ. Job cards can add steps, so they
   * get the task's user and that UID only if whoever defined them reaches those.
   */
  private submitterOf(task: Task, { jobCards, changed }: BundleDefinition, { held }: ActiveBundle): Submitter {
    const { jobs, security } = this.deliver.jes.machine;
    const uids = [...new Set(held.flatMap(({ file }) => jobs.byId(file.job)?.uid || []))];
    const wanted = { user: task.user, uid: uids.length > 1 ? ALL_UIDS : uids[0] };
    if (!jobCards.some(Boolean)) return wanted;
    const author = { user: changed?.by ?? this.deliver.defaultUser };
    return {
      user: security.jobReaches(author, workOfUser(task.user)) ? task.user : author.user,
      uid: security.jobReaches(author, uid(wanted.uid)) ? wanted.uid : undefined,
    };
  }

  /** Gives when the bundle next needs attention. */
  private attend(task: Task, bundle: ActiveBundle): Instant {
    const { jes, now } = this.deliver;
    const database = this.deliver.databaseOf(task);
    const definition = database.get('BUNDLE', bundle.id);
    const awaitPosting = (state: 'READY' | 'FAILED'): Instant => {
      Object.assign(bundle, { state, queued: undefined });
      this.deliver.tell(task, formatMessage((state === 'READY' ? OUTPUT.ready : OUTPUT.failed)(bundle)));
      return Infinity;
    };

    if (bundle.queued) {
      const phase = jes.machine.jobs.byId(bundle.queued.job)?.phase ?? 'output';
      return phase === 'output' ? awaitPosting('FAILED') : now + 1;
    }
    if (bundle.state !== 'POSTED') {
      const due = bundle.state ? Infinity : dueAt(database, bundle, task.parameters);
      if (due > now) return due;
      if (definition.needsConfirmation ?? task.parameters.BNDLCONF) return awaitPosting('READY');
    }
    const ownCards = definition.jobCards.filter(Boolean);
    const cards = [...(ownCards.length > 0 ? ownCards : [BUNDLE_JOB]), ...bundleJcl(database, definition, bundle)];
    const job = jes.reader
      .submit(cards, { ...this.submitterOf(task, definition, bundle), isStartedTask: ownCards.length === 0 })
      .at(-1);
    if (!job) return awaitPosting('FAILED');
    Object.assign(bundle, {
      state: undefined,
      queued: { job: job.id, jobId: job.jobId, system: systemOf(jes.machine) },
    });
    this.deliver.tell(task, formatMessage(OUTPUT.submitted({ id: bundle.id, job: `${job.name} ${job.jobId}` })));
    return now + 1;
  }
}
