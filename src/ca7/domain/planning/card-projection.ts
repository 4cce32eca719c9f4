/** A projection from cards. Each becomes a job of an empty machine, whose own CA-7 and JES then run them. */
import { pick } from '../../../base/collections.js';
import { InputError } from '../../../base/input-error.js';
import { DAY, HOUR, MINUTE, SECOND, wholeHundredths, type Instant } from '../../../sim/time.js';
import { finish } from '../../../sim/work.js';
import type { Contender } from '../balancing/contenders.js';
import { EXPRESS, priorityOf } from '../balancing/priority.js';
import type { Ca7 } from '../ca7.js';
import type { JobDefinition } from '../database/job-definition.js';
import { appliesTo } from '../database/links.js';
import { MOST_FORECAST_ROWS } from '../forecast/request.js';
import { TIMED_PROGRAM } from '../host.js';

import { outstanding, type QueuedJob } from '../queues/queued-job.js';
import { roomFor } from '../queues/times.js';
import { isTaken } from '../resources/connections.js';
import type { WhatIf } from './control.js';
import type { PlannedJob, Workload } from './data-cards.js';

import { PlannedDependencies } from './dependencies.js';
import { byStart, type NotRun, type Outcome, type Run } from './outcome.js';
import { regimesOf, type BalancingSetup } from './pictures.js';

/** FWLP's longest period, and room for what its last jobs trigger. Each hour is a line of four reports. */
const FURTHEST_DAYS = 400;
/** Lateness raises a job's priority for no longer than this. */
const LONGEST_RISE_MS = 12 * HOUR;

const PREFERENCES = {
  WLB: (priority: number) => priority,
  PRTY: (_: number, job: Contender) => priorityOf(job),
  DOTM: (priority: number, job: Contender) => (priority >= EXPRESS ? priority : -job.dueOutAt),
};

/** `withResources` gives each job the virtual resources that it has in the database. */
export function projectCards(ca7: Ca7, { pictures, jobs }: Workload, whatIf: WhatIf, withResources: boolean): Outcome {
  const regimes = regimesOf(ca7, pictures, whatIf);
  const from = regimes[0]!.at;
  if (jobs.length > MOST_FORECAST_ROWS) throw new InputError(`there are over ${MOST_FORECAST_ROWS} JOB statements`);
  if ([...jobs.map(({ dueOutAt }) => dueOutAt), regimes.at(-1)!.at].some((at) => at > from + FURTHEST_DAYS * DAY))
    throw new InputError(`a statement is dated over ${FURTHEST_DAYS} days after the first RES statement`);

  // JES holds nothing back: it is workload balancing that keeps to the pictures.
  const exempt = jobs.filter(({ priority, startedAt }) => priority === EXPRESS || startedAt !== undefined);
  const initiators = Math.min(jobs.length, Math.max(...regimes.map((each) => each.initiators)) + exempt.length);
  const { runs, notRun } = ca7.host.onEmptyMachine(from, initiators, (machine) => {
    const trial = new Trial(machine, jobs, whatIf);
    if (withResources) trial.takeResourcesFrom(ca7);
    return trial.run(regimes);
  });
  const to = Math.ceil(runs.reduce((last, { endedAt }) => Math.max(last, endedAt), from) / MINUTE) * MINUTE;
  return { kind: 'PROJECTION', period: { from, to }, runs: runs.sort(byStart), capacities: regimes, notRun };
}

/** By how much reruns lengthen a job. */
function spoilageOf({ rerunPercent }: PlannedJob, { RERUN, RRSPOIL, RRTHRSH }: WhatIf): number {
  const share = { NO: 0, ABS: Number(rerunPercent > 0 && rerunPercent >= RRTHRSH), AVG: rerunPercent / 100 }[RERUN];
  return (share * RRSPOIL) / 100;
}

const fourDigits = (number: number): string => number.toString(36).toUpperCase().padStart(4, '0');

class Trial {
  private readonly jobs: PlannedJob[];
  private readonly ties: PlannedDependencies;
  /** Each card is a job of its own, whose name starts as those of its namesakes do. No such name is UCC7Rxxx. */
  private readonly stems = new Map<string, string>();
  private readonly aliases = new Map<PlannedJob, string>();
  private readonly unfinished = new Map<string, PlannedJob>();
  private readonly runs: Run[] = [];
  private readonly from = this.machine.clock.now;

  constructor(
    private readonly machine: Ca7,
    jobs: readonly PlannedJob[],
    private readonly whatIf: WhatIf,
  ) {
    this.jobs = jobs.toSorted((a, b) => a.dueOutAt - b.dueOutAt);
    this.ties = new PlannedDependencies(this.jobs, whatIf.SCNSPAN * HOUR);
    this.jobs.forEach((job, index) => {
      if (!this.stems.has(job.name)) this.stems.set(job.name, fourDigits(parseInt('A000', 36) + this.stems.size));
      const alias = this.stems.get(job.name)! + fourDigits(index);
      this.aliases.set(job, alias);
      this.unfinished.set(alias, job);
    });
    for (const job of this.jobs) this.define(job);
    machine.balancer.preference = PREFERENCES[whatIf.ALG];
    machine.balancer.turn(true);
    machine.watchers.push({ ended: (job) => this.noteEnd(job) });
  }

  /** Nobody is there to start an address space or to activate a corequisite, so those are left out. */
  takeResourcesFrom({ database, resources }: Ca7): void {
    const { machine } = this;
    for (const { resource, total } of resources.supply.totals('*')) machine.resources.supply.setTotal(resource, total);
    for (const [job, owner] of this.aliases) {
      if (!database.visibility.sees(job.name)) continue;
      const connections = database.resourceConnections
        .from(job.name)
        .filter((each) => isTaken(each) && appliesTo(each, job.scheduleId));
      for (const each of connections)
        machine.database.resourceConnections.save({ ...each, owner, scheduleId: 0, step: undefined });
    }
  }

  run(regimes: readonly BalancingSetup[]): { runs: Run[]; notRun: NotRun[] } {
    const { clock, balancer, queues } = this.machine;
    const running = this.jobs.filter(({ startedAt }) => startedAt !== undefined);
    const happenings = [
      ...regimes.map(({ at, objectives }) => ({
        at,
        happen: () => balancer.change((old) => Object.assign(old, objectives)),
      })),
      ...[...new Set([...running, ...this.jobs])].map((job) => ({
        at: this.arrivalOf(job),
        happen: () => this.admit(job),
      })),
    ].sort((a, b) => a.at - b.at);
    for (const { at, happen } of happenings) {
      finish(clock.advanceTo(at));
      happen();
    }
    const hopelessAt = Math.max(clock.now, this.jobs.at(-1)?.dueOutAt ?? 0) + LONGEST_RISE_MS;
    for (let before = -1; this.unfinished.size > 0;) {
      if (before === this.runs.length && clock.now > hopelessAt && queues.submitted().length === 0) break;
      before = this.runs.length;
      finish(clock.advanceTo(clock.now + HOUR));
    }
    return { runs: this.runs, notRun: [...this.unfinished].map(([alias, job]) => this.whyNotRun(alias, job)) };
  }

  private lengthsOf(job: PlannedJob): Pick<PlannedJob, 'elapsedMs' | 'cpuMs'> {
    const spoilt = 1 + spoilageOf(job, this.whatIf);
    return {
      elapsedMs: wholeHundredths(job.elapsedMs * spoilt * (1 - this.whatIf.ETF / 100)),
      cpuMs: job.cpuMs * spoilt,
    };
  }

  private define(job: PlannedJob): void {
    const { database } = this.machine;
    const owner = this.aliases.get(job)!;
    const isRunning = job.startedAt !== undefined;
    const settings: Partial<JobDefinition> = {
      ...this.lengthsOf(job),
      executable: job.elapsedMs > 0,
      prompts: false,
      listRequirements: false,
      jobClass: job.jobClass,
      priority: isRunning ? EXPRESS : job.priority,
      // A manual count of 255 would mean none.
      manualTapes1: Math.min(254, job.tapes1),
      manualTapes2: Math.min(254, job.tapes2),
    };
    database.jobs.save(database.newJob(owner, settings, database.stamp('DBM')));
    const others = [
      ...this.ties.predecessorsOf(job).map((each) => this.aliases.get(each)!),
      ...job.exclusions.flatMap((mask) => this.ties.namesMatching(mask)).map((name) => `/${this.stems.get(name)}*`),
    ];
    for (const other of isRunning ? [] : others)
      database.predecessors.save({ owner, other, scheduleId: 0, leadHours: 0, nextRun: 'YES' });
  }

  /** A job is early by how long before it must start it does, so a long one comes in sooner. */
  private arrivalOf({ dueOutAt, elapsedMs, startedAt }: PlannedJob): Instant {
    const earliest = dueOutAt - elapsedMs - this.whatIf.SCNSPAN * HOUR;
    const intervalMs = this.whatIf.SCNINCR * HOUR;
    if (startedAt !== undefined || earliest <= this.from) return this.from;
    return intervalMs === 0 ? earliest : this.from + Math.ceil((earliest - this.from) / intervalMs) * intervalMs;
  }

  private admit(job: PlannedJob): void {
    const { database, arrivals } = this.machine;
    const definition = database.job(this.aliases.get(job)!);
    const { dueOutAt, submitAt, startedAt } = job;
    const { name, elapsedMs } = definition;
    // One that is running has only the rest of its time to go, once the second that its submission takes is over.
    const leftMs = startedAt === undefined ? elapsedMs : Math.max(0, startedAt + elapsedMs - this.from - SECOND);
    arrivals.admit({
      definition,
      entryMode: 'SSCN',
      scheduleId: 1,
      times: { dueOutAt, deadlineAt: dueOutAt - roomFor(elapsedMs, 0), submitAt },
      cards: [`//${name} JOB TIME=NOLIMIT`, `//RUN EXEC PGM=${TIMED_PROGRAM},PARM=${leftMs}`],
    });
  }

  private noteEnd({ name: alias, attempt }: QueuedJob): void {
    const job = this.unfinished.get(alias)!;
    const endedAt = this.machine.clock.now;
    this.unfinished.delete(alias);
    this.runs.push({
      ...pick(job, 'name', 'scheduleId', 'dueOutAt', 'tapes1', 'tapes2', 'jobClass', 'priority'),
      reruns: job.rerunPercent,
      endedAt,
      hasEndedWell: true,
      startedAt: job.startedAt ?? attempt?.startedAt ?? endedAt,
      isExecutable: job.elapsedMs > 0,
      cpuMs: this.lengthsOf(job).cpuMs,
      isRerun: spoilageOf(job, this.whatIf) > 0,
    });
  }

  private whyNotRun(alias: string, { name, scheduleId, dueOutAt }: PlannedJob): NotRun {
    const [queued] = this.machine.queues.matching(alias);
    const causes = queued
      ? [
          ...outstanding(queued).flatMap((each) =>
            each.kind === 'job' ? `IT WAITS FOR ${this.unfinished.get(each.mask)?.name}` : [],
          ),
          ...this.machine.watchers.flatMap((watcher) => watcher.waits?.(queued) ?? []),
        ]
      : ['NO JOB NUMBER IS FREE'];
    return { name, scheduleId, dueOutAt, cause: causes.join('; ') };
  }
}
