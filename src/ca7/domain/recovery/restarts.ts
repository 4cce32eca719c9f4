/** Restarting a failed job, with the help that CA-11 gives. See Commands Guide 2.158. */
import { orError } from '../../../base/attempts.js';
import { formatMessage, Refusal, type Message } from '../../../base/message.js';
import { qualifiedName, type StepPlan } from '../../../jcl/plan.js';
import type { Resumption } from '../../../jcl/submission.js';
import { EVERY_MEMBER } from '../../../security/subjects.js';
import type { Schema } from '../../../sim/migrations.js';
import type { Ca7 } from '../ca7.js';
import { rangeOf } from '../database/jobs.js';
import type { Remarks } from '../logs/run-log.js';
import { cardsOf } from '../queues/attached-jcl.js';
import { byWhom } from '../queues/control.js';
import { asUserOf, planOf } from '../queues/job-user.js';
import { QUEUES } from '../queues/messages.js';
import { armPrompts } from '../queues/prompts.js';
import { label, startOf, waitsFor, type QueuedJob } from '../queues/queued-job.js';
import type { Outcome, Watcher } from '../queues/watcher.js';
import { completeJob } from '../tracking/completion.js';
import { RESTART } from './messages.js';
import type { RestartOrder } from './restart-order.js';
import { recordFailure, type RestartRecord } from './restart-record.js';
import { leftovers, planRestart } from './resumption.js';

export const restartsSchema: Schema = {
  owner: 'ca7 restarts',
  migrations: [
    `CREATE TABLE ca7_restarts (run INTEGER PRIMARY KEY, name TEXT NOT NULL, record TEXT NOT NULL) STRICT;
     CREATE INDEX ca7_restarts_by_name ON ca7_restarts (name)`,
  ],
};

export class Restarts implements Watcher {
  constructor(private readonly ca7: Ca7) {}

  /** A job has none until it has started and failed. */
  recordOf({ id }: QueuedJob): RestartRecord | undefined {
    return this.ca7.store.document('SELECT record FROM ca7_restarts WHERE run = ?', id);
  }

  /** Those of the jobs that are queued, and the last of each job that has left. */
  matching(mask: string): RestartRecord[] {
    const sql = 'SELECT record FROM ca7_restarts WHERE name BETWEEN ? AND ? ORDER BY run';
    return this.ca7.database.visibility.jobs(this.ca7.store.documents<RestartRecord>(sql, ...rangeOf(mask)));
  }

  restart(job: QueuedJob, order: RestartOrder, remarks: Remarks): void {
    const { ca7 } = this;
    const record = this.recordOf(job);
    this.announce(job, 'RESTARTED', remarks);
    if (order.processing === 'restart' && (order.firstStep ?? order.lastStep) !== undefined) {
      const steps = this.stepsOf(job);
      if (typeof steps === 'string') throw RESTART.badJcl({ cause: steps });
      planRestart(ca7.host.dataSets.catalog, steps, order, record);
    }
    const status = order.processing === 'restart' ? 'RESTARTED' : 'SET FOR PRODUCTION';
    if (record && order.processing !== 'bypass') this.save({ ...record, status, usage: order.usage });

    const definition = ca7.database.jobs.find(job.name);
    if (definition) ca7.database.jobs.save({ ...definition, timesRestarted: definition.timesRestarted + 1 });
    ca7.runLog.add('restart', job, remarks);
    job.firstStartedAt = startOf(job);
    Object.assign(job, { failure: undefined, attempt: undefined, restartOrder: order, restarts: job.restarts + 1 });
    armPrompts(job);
    ca7.flow.satisfy(job, ({ kind }) => kind === 'restart');
  }

  forceComplete(job: QueuedJob, remarks: Remarks): void {
    this.announce(job, 'FORCED COMPLETE', remarks);
    completeJob(this.ca7, job, remarks);
  }

  /** As the job is submitted: cleans up, and gives what JES needs to start it partway, or why that cannot be done. */
  prepare(job: QueuedJob, cards: readonly string[]): Resumption | Refusal | undefined {
    const { catalog } = this.ca7.host.dataSets;
    const order = job.restartOrder ?? { processing: 'production' };
    if (order.processing === 'bypass' || (order.processing !== 'restart' && !job.insertsRms)) return undefined;
    const converted = planOf(this.ca7, job, cards);
    if (typeof converted === 'string') return undefined;
    const { steps, card } = converted;
    return orError(Refusal, () => {
      const record = order.processing === 'restart' ? this.recordOf(job) : undefined;
      const { scratch, ...plan } = planRestart(catalog, steps, order, record);
      const gone =
        order.processing === 'restart' && (record || plan.firstStep > 1 || !job.insertsRms)
          ? scratch
          : leftovers(catalog, steps);
      const first = qualifiedName(steps[plan.firstStep - 1]!);
      const last = qualifiedName(steps[plan.lastStep - 1]!);
      const notes = [
        ...(order.processing === 'restart' ? [RESTART.resumed({ first, last })] : []),
        ...asUserOf(this.ca7, { name: job.name, user: card.user }, () => this.scratch(gone)),
      ];
      for (const note of notes) this.ca7.tell(note, job);
      return { ...plan, notes: notes.map(formatMessage) };
    });
  }

  ended(job: QueuedJob, outcome: Outcome): void {
    if (job.entryMode === 'EXTL' || job.entryMode === 'ARFJ' || (job.restarts === 0 && !job.failure)) return;
    const { store, host, clock } = this.ca7;
    const record = this.recordOf(job);
    if (outcome !== 'failed') {
      const queued = JSON.stringify(this.ca7.queues.named(job.name).map(({ id }) => id));
      const sql = 'DELETE FROM ca7_restarts WHERE name = ? AND run NOT IN (SELECT value FROM json_each(?))';
      store.run(sql, job.name, queued);
      return record && this.save({ ...record, status: outcome === 'cancelled' ? 'CANCELED' : 'COMPLETED' });
    }
    const steps = job.attempt?.startedAt === undefined ? '' : this.stepsOf(job);
    if (typeof steps === 'string') return record && this.save({ ...record, status: 'SET FOR RESTART' });
    const { processing, generations = 'NO' } = job.restartOrder ?? {};
    const earlier =
      processing === 'restart' && record
        ? { ...record, ...(['CAT', 'YES'].includes(generations) && { generations: {} }) }
        : undefined;
    this.save(recordFailure(host.dataSets.catalog, job, steps, earlier, clock.now));
  }

  /** What the job's user may not delete stays. */
  private scratch(ids: readonly number[]): Message[] {
    const { catalog, access } = this.ca7.host.dataSets;
    return ids
      .flatMap((id) => catalog.byId(id) ?? [])
      .map((entry) =>
        access.allows(entry.name, EVERY_MEMBER, 'ALTER')
          ? RESTART.scratched({ dataSet: catalog.delete(entry).at(-1)!.name })
          : RESTART.notScratched({ dataSet: entry.name }),
      );
  }

  private announce(job: QueuedJob, action: string, remarks: Remarks): void {
    const { ca7 } = this;
    if (!waitsFor(job, 'restart')) throw RESTART.notAwaitingRestart({ job: label(job) });
    if (!remarks.reason && ca7.database.settings.get().needsRestartReason) throw QUEUES.needsReason();
    ca7.tell(QUEUES.operatorAction({ job: label(job), action, ...byWhom(remarks) }), job);
  }

  /** Or what is wrong with the JCL. */
  private stepsOf(job: QueuedJob): StepPlan[] | string {
    const jcl = cardsOf(this.ca7, job);
    const plan = planOf(this.ca7, job, 'cards' in jcl ? jcl.cards : []);
    return typeof plan === 'string' ? plan : plan.steps;
  }

  private save(record: RestartRecord): void {
    const sql = 'INSERT OR REPLACE INTO ca7_restarts VALUES (?, ?, ?)';
    this.ca7.store.run(sql, record.run, record.name, JSON.stringify(record));
  }
}
