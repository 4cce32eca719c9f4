/** The DISPLAY command. */
import { groupBy } from '../../base/collections.js';
import { formatLongJulian, formatTime, HOUR, SECOND, type Instant } from '../../sim/time.js';
import { atColumns, counter, zeroPadded } from '../../syntax/columns.js';
import { paginate } from '../../screens/paging.js';
import type { Claim } from '../execution/enqueues.js';
import type { Job } from '../jobs.js';
import { DISPLAYS, type Context, type MvsCommand } from './command.js';
import { asidOf, cpuUsedMs, initiatorStatus, stepNames } from './status.js';
import { matchesName } from './subjects.js';

const clockTime = (at: Instant): string => formatTime(at, '.');

function activityHeading({ jes: { machine, initiators }, view }: Context, id: string): string[] {
  const { now } = machine.clock;
  const active = view.only(machine.jobs.active());
  const tasks = active.filter(({ isStartedTask }) => isStartedTask).length;
  const started = initiators.all().filter((initiator) => initiatorStatus(initiator) !== 'DRAINED').length;
  const count = (value: number): string => counter(value, 5);
  return [
    `${id} ${clockTime(now)} ${formatLongJulian(now, '.')} ACTIVITY`,
    ' JOBS     M/S    TS USERS    SYSAS    INITS   ACTIVE/MAX VTAM     OAS',
    `${count(active.length - tasks)}    ${count(tasks)}    00000      00000    ${count(started)}    00000/00000       00000`,
  ];
}

/** One that waits for data sets, or to be stopped, is swapped out. */
function addressSpace({ name, run, isStartedTask }: Job): string {
  const names = [name, ...stepNames(run!.step?.result)].map((each) => each.padEnd(8));
  return ` ${names.join(' ')} ${run!.step?.endsAt === undefined ? 'OWT' : 'IN '}  ${isStartedTask ? 'S' : 'J'} `;
}

function duration(milliseconds: number): string {
  if (milliseconds < 1000 * SECOND) return `${(milliseconds / SECOND).toFixed(3).padStart(7, '0')}S`;
  return zeroPadded(Math.floor(milliseconds / HOUR), 2) + clockTime(milliseconds).slice(2);
}

function details(job: Job, now: Instant): string[] {
  const margin = ' '.repeat(37);
  return [
    `${addressSpace(job)}  A=${asidOf(job)}   SYS=${job.run!.system}`,
    `${margin}CT=${duration(cpuUsedMs(job.run!, now))}  ET=${duration(now - job.run!.startedAt)}`,
    `${margin}WUID=${job.jobId} USERID=${job.user}`,
  ];
}

const activity: MvsCommand = {
  verb: 'DISPLAY',
  operands: /^(?:A|J|JOBS)(?<list>,L|,LIST)?$/,
  forms: ['D A[,L]', 'D J[,L]'],
  help: 'Count the running jobs and started tasks. L lists them with their steps.',
  needs: DISPLAYS,
  run({ list }, context) {
    const { jes, view } = context;
    const spaces = list ? view.only(jes.machine.jobs.named('*', 'active')).map(addressSpace) : [];
    const pairs = paginate(spaces, 2).map((pair) => pair.join('').trimEnd());
    return [...activityHeading(context, 'IEE114I'), ...pairs.filter(Boolean)];
  },
};

const activityOf: MvsCommand = {
  verb: 'DISPLAY',
  operands: /^(?:A|J|JOBS),(?<name>[A-Z0-9$#@]{1,8}\*?|\*)$/,
  forms: ['D A,name|name*|ALL'],
  help: 'Show running jobs and started tasks, with their processor and elapsed times.',
  needs: DISPLAYS,
  run({ name = '' }, context) {
    const { jobs, clock } = context.jes.machine;
    const found = context.view
      .only(jobs.named('*', 'active'))
      .filter((job) => name === 'ALL' || matchesName(name, job.name));
    const lines = found.flatMap((job) => details(job, clock.now));
    return [...activityHeading(context, 'IEE115I'), ...(found.length > 0 ? lines : [`${name} NOT FOUND`])];
  },
};

const time: MvsCommand = {
  verb: 'DISPLAY',
  operands: /^T$/,
  forms: ['D T'],
  help: 'Show the simulated time. The machine has no zone, so UTC is the same.',
  needs: DISPLAYS,
  run(_, { jes }) {
    const { now } = jes.machine.clock;
    const stamp = `TIME=${clockTime(now)} DATE=${formatLongJulian(now, '.')}`;
    return [`IEE136I LOCAL: ${stamp}  UTC: ${stamp}`];
  },
};

const requests: MvsCommand = {
  verb: 'DISPLAY',
  operands: /^R(,(L|LIST|R|A|ALL))?$/,
  forms: ['D R[,L]'],
  help: 'Show the messages that await a reply. No simulated program asks for one, so there are none.',
  needs: DISPLAYS,
  run: (_, { jes }) => [
    `IEE112I ${clockTime(jes.machine.clock.now)} PENDING REQUESTS`,
    'RM=0    IM=0     CEM=0     EM=0     RU=0    IR=0    NOAMRF',
    'NO MESSAGES OUTSTANDING',
  ],
};

const contention: MvsCommand = {
  verb: 'DISPLAY',
  operands: /^GRS,(C|CONTENTION)$/,
  forms: ['D GRS,C'],
  help: 'Show the data sets for which jobs wait, and who has them.',
  needs: DISPLAYS,
  run(_, context) {
    const { jes } = context;
    const byName = groupBy(jes.execution.enqueues.claims(), ({ name }) => name);
    const lines = [...byName].flatMap(([name, claims]) => contentionFor(context, name, claims));
    const heading = `ISG343I ${clockTime(jes.machine.clock.now)} GRS STATUS`;
    return [heading, ...(lines.length > 0 ? lines : ['NO ENQ RESOURCE CONTENTION EXISTS'])];
  },
};

/** A job that waits for one name already owns any other in which nobody is ahead of it. */
function contentionFor({ jes: { machine }, view }: Context, name: string, claims: Claim[]): string[] {
  const firstWaiter = claims.findIndex((claim, index) => index > 0 && (claim.exclusive || claims[0]!.exclusive));
  if (firstWaiter < 0) return [];
  const row = (...[system, job, asid, control, status]: [string, string, string, string, string]): string =>
    atColumns([1, system], [11, job], [27, asid], [36, control], [49, status]);
  const rows = claims.flatMap((claim, index) => {
    const job = machine.jobs.byId(claim.job)!;
    if (!view.sees(job)) return [];
    const control = claim.exclusive ? 'EXCLUSIVE' : 'SHARE';
    return row(job.run!.system, job.name, asidOf(job), control, index < firstWaiter ? 'OWN' : 'WAIT');
  });
  if (rows.length === 0) return [];
  const rest = rows.length < claims.length ? ['AND JOBS THAT YOU ARE NOT AUTHORIZED TO SEE'] : [];
  return [`S=SYSTEMS SYSDSN   ${name}`, row('SYSNAME', 'JOBNAME', 'ASID', 'EXC/SHR', 'STATUS'), ...rows, ...rest];
}

export const mvsDisplays = [activity, activityOf, time, requests, contention];
