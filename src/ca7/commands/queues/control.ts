/** The commands that stop jobs, move them on, and take them out. */
import * as about from '../../../security/subjects.js';
import { optional, required } from '../../../syntax/statement.js';
import { name, oneOf } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { NETWORKS } from '../../domain/networks/messages.js';
import { isOpen, type Task } from '../../domain/networks/queued-network.js';
import { oneTask } from '../../domain/networks/selection.js';
import { acknowledgeTask, holdTask, releaseTask } from '../../domain/networks/tasks.js';
import * as control from '../../domain/queues/control.js';
import { QUEUES } from '../../domain/queues/messages.js';
import { label, type QueuedJob } from '../../domain/queues/queued-job.js';
import { canBePosted } from '../../domain/queues/requirement.js';
import { command, type Command } from '../command.js';
import { QUEUE_CHANGE, QUEUE_CONTROL } from '../needs.js';
import { actOn, cancelNetworks, tasksNamed } from '../networks/control.js';
import { mainId, queuedJob, subId } from '../types.js';
import { jobCommand, ONE_JOB, REASON, REF, stillRunning, stillWaiting, sweepingCommand } from './keywords.js';

const JOB_OR_QUEUE = {
  JOB: optional(
    queuedJob,
    "One job by number, or every job of a name, with their networks' tasks. Or a task's reference number",
  ),
  Q: optional(oneOf('REQ', 'RDY'), 'Every job that is in this queue now'),
};

/** What HOLD and RELEASE both declare. */
const ON_JOB_OR_QUEUE: Omit<Command<typeof JOB_OR_QUEUE>, 'name' | 'help' | 'run'> = {
  differences: ['Up to four digits mean a job number, so a network reference needs five digits or more.'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.queuedJobs(JOB ?? '*'), about.tasks(JOB)] },
  isForTrailers: true,
  keywords: JOB_OR_QUEUE,
  exactlyOneOf: ['JOB', 'Q'],
};

/** Where JOB has found tasks, it need not find a job as well. */
function jobsMeant(ca7: Ca7, JOB: number | string | undefined, Q: string | undefined, hasTasks: boolean): QueuedJob[] {
  if (!JOB) return ca7.queues.matching().filter(({ queue }) => queue === Q);
  if (!hasTasks && isNetworkAlone(ca7, JOB)) throw NETWORKS.noneSuits({ job: JOB });
  return hasTasks ? ca7.queues.matching(JOB) : control.queuedJobs(ca7, JOB);
}

function isNetworkAlone({ queues, networkQueue }: Ca7, job: number | string): boolean {
  return queues.matching(job).length === 0 && networkQueue.matching(job).length > 0;
}

const hold = command({
  name: 'HOLD',
  help: 'Keep a queued job, or a whole queue, from moving on.',
  guide: '2.85',
  examples: ['HOLD,JOB=12', 'HOLD,Q=REQ'],
  ...ON_JOB_OR_QUEUE,
  run({ JOB, Q }, { ca7 }) {
    const isAtWork = (task: Task): boolean => task.loggedInAt !== undefined && isOpen(task) && !task.isHeld;
    const tasks = (JOB ? tasksNamed(ca7, JOB, isAtWork) : []).map((at) => actOn(ca7, at, holdTask));
    const jobs = jobsMeant(ca7, JOB, Q, tasks.length > 0);
    const held = jobs.filter((job) => control.hold(ca7, job));
    if (Q) return [QUEUES.queueChanged({ count: held.length, action: 'HELD', queue: Q })];
    if (held.length + tasks.length === 0) throw QUEUES.alreadySubmitted({ job: label(jobs[0]!) });
    return [...held.map((job) => QUEUES.held({ job: label(job) })), ...tasks];
  },
});

const release = command({
  name: 'RELEASE',
  help: 'Take the hold off a queued job, or off a whole queue.',
  guide: '2.151',
  examples: ['RELEASE,JOB=12', 'RELEASE,Q=REQ'],
  ...ON_JOB_OR_QUEUE,
  run({ JOB, Q }, { ca7 }) {
    const isHeld = (task: Task): boolean => task.isHeld === true;
    const tasks = (JOB ? tasksNamed(ca7, JOB, isHeld) : []).map((at) => actOn(ca7, at, releaseTask));
    const jobs = jobsMeant(ca7, JOB, Q, tasks.length > 0);
    const released = jobs.filter((job) => control.release(ca7, job));
    if (Q) return [QUEUES.queueChanged({ count: released.length, action: 'RELEASED', queue: Q })];
    if (released.length + tasks.length === 0) throw QUEUES.notHeld({ job: label(jobs[0]!) });
    return [...released.map((job) => QUEUES.released({ job: label(job) })), ...tasks];
  },
});

const cancel = command({
  name: 'CANCEL',
  help: 'Take a job with its output networks, a network or a reminder out of the queues. It triggers and posts nothing, and JES is not told.',
  guide: '2.48',
  examples: ['CANCEL,JOB=12', 'CANCEL,JOB=12,FORCE=YES,REASON=RUN TWICE'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.queuedJobs(JOB), about.tasks(JOB)] },
  isForTrailers: true,
  keywords: {
    JOB: ONE_JOB,
    FORCE: optional(
      oneOf('YES'),
      'Needed for a job in SKELETON or RETRY status, or one that is connected to resources',
    ),
    REASON,
    NW: optional(name(), "Only this one of the job's output networks, or ALL of them, and not the job"),
    SUBID: optional(subId, 'Its sub-id, if it has one, or ALL. Without NW, every output network that has it'),
  },
  run({ JOB, FORCE, REASON, NW, SUBID }, { ca7, session }) {
    if (NW || SUBID || isNetworkAlone(ca7, JOB)) {
      const unlessAll = (text: string | undefined): string | undefined => (text === 'ALL' ? undefined : text);
      const selection = { job: JOB, network: unlessAll(NW), subId: unlessAll(SUBID ?? (NW && '')) };
      return cancelNetworks(ca7, selection, { operator: session.operator, reason: REASON });
    }
    const [reminder] = ca7.reminders.matching(JOB);
    if (reminder) {
      ca7.reminders.cancel(reminder, { operator: session.operator, reason: REASON });
      return [QUEUES.cancelled({ job: label(reminder) })];
    }
    const job = control.oneQueuedJob(ca7, JOB);
    const sequel = control.cancel(ca7, job, FORCE === 'YES', { operator: session.operator, reason: REASON });
    return [QUEUES.cancelled({ job: label(job) }), ...stillRunning(job), ...sequel];
  },
});

const requeue = command({
  name: 'REQUEUE',
  help: 'Move jobs from the ready and active queues back to the request queue, to wait for a restart. JES is not told.',
  guide: '2.154',
  examples: ['REQUEUE,JOB=12'],
  differences: ['At least one keyword must select the jobs.'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB = '*' }) => [about.queuedJobs(JOB)] },
  isForTrailers: true,
  keywords: {
    JOB: optional(queuedJob, 'By default, every job that the other keywords select'),
    Q: optional(oneOf('ACT', 'RDY'), 'Only this queue'),
    CPU: optional(name(4), 'Only active jobs on the system that has this SMF id'),
    MAINID: optional(mainId, 'Only ready jobs that have this MAINID. ALL is any'),
    TYPE: optional(oneOf('JCL'), 'They return as R-JCLERR, and not R-REQUE'),
  },
  atMostOneOf: [['CPU', 'MAINID']],
  atLeastOneOf: ['JOB', 'Q', 'CPU', 'MAINID'],
  run({ JOB, Q, CPU, MAINID, TYPE }, { ca7 }) {
    const isSelected = ({ queue, attempt, mainId, entryMode }: QueuedJob): boolean =>
      queue !== 'REQ' &&
      queue === (Q ?? queue) &&
      (JOB !== undefined || entryMode !== 'EXTL') &&
      (!CPU || attempt?.system === CPU) &&
      (!MAINID || (queue === 'RDY' && [mainId, 'ALL'].includes(MAINID)));
    const jobs = ca7.queues.matching(JOB).filter(isSelected);
    if (JOB && jobs.length === 0) throw QUEUES.notQueued({ job: JOB, queues: 'READY OR ACTIVE QUEUE, AS SELECTED' });
    const warnings = jobs.flatMap(stillRunning);
    for (const job of jobs) control.requeue(ca7, job, TYPE === 'JCL');
    const done = jobs.length === 0 ? ['0 JOBS'] : jobs.map((job) => `JOB ${label(job)}`);
    return [...done.map((each) => QUEUES.done({ verb: 'REQUEUE', jobs: each })), ...warnings];
  },
});

const submit = command({
  name: 'SUBMIT',
  help: 'Satisfy all that a job waits for, short of a restart. Alone, it has the ready queue looked at again.',
  guide: '2.172',
  examples: ['SUBMIT,JOB=12,EXPRESS=YES'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  isForTrailers: true,
  keywords: {
    JOB: optional(queuedJob, ONE_JOB.help),
    EXPRESS: optional(
      oneOf('YES'),
      'It is submitted ahead of other jobs that are ready, unless workload balancing is on',
    ),
  },
  onlyWith: { EXPRESS: ['JOB'] },
  run({ JOB, EXPRESS }, { ca7 }) {
    if (JOB === undefined) {
      ca7.submitter.wake();
      return [QUEUES.done({ verb: 'SUBMIT', jobs: 'THE READY QUEUE' })];
    }
    const job = control.notYetSubmitted(control.oneQueuedJob(ca7, JOB));
    ca7.eventLog.post(job, 'SUBMIT COMMAND');
    job.isExpress ||= EXPRESS === 'YES';
    if (!ca7.flow.satisfy(job, canBePosted)) ca7.flow.advance(job);
    return [QUEUES.done({ verb: 'SUBMIT', jobs: `JOB ${label(job)}` }), ...stillWaiting(job)];
  },
});

function queueSwitch(verb: 'START' | 'STOP', help: string): Command {
  return command({
    name: verb,
    help,
    keywords: { Q: required(oneOf('REQ', 'RDY', 'ALL'), 'Which queue') },
    needs: { ...QUEUE_CONTROL, about: about.nothing },
    isForTrailers: true,
    run: ({ Q }, { ca7 }) =>
      (Q === 'ALL' ? ['REQ', 'RDY'] : [Q]).map((queue) => {
        const mover = queue === 'REQ' ? ca7.flow : ca7.submitter;
        if (verb === 'START') mover.start();
        else mover.isStopped.set(true);
        return QUEUES.queueState({ queue, state: verb === 'START' ? 'ACTIVE' : 'STOPPED' });
      }),
  });
}

export const commands = [
  hold,
  release,
  cancel,
  requeue,
  submit,
  {
    ...queueSwitch('STOP', 'Keep jobs from leaving the request queue, or from being submitted from the ready queue.'),
    guide: '2.171',
    examples: ['STOP,Q=RDY'],
  },
  { ...queueSwitch('START', 'Let jobs leave a queue again.'), guide: '2.170', examples: ['START,Q=ALL'] },
  {
    ...jobCommand(
      'DIRECT',
      'Change where a job that has not been submitted may run.',
      { MAINID: required(mainId, "SYn is the machine's nth system, and /SYn any other") },
      (job, { MAINID }, { ca7 }) => control.direct(ca7, job, MAINID),
    ),
    guide: '2.56',
    examples: ['DIRECT,JOB=12,MAINID=SY1'],
  },
  {
    ...sweepingCommand(
      'RUSH',
      "Show RUSH as the status of a job that is ready and not late, or as a task's time. It goes no faster.",
      { isRushed: true },
      (job, { queues }) => queues.save({ ...job, isRushed: true }),
    ),
    guide: '2.165',
    examples: ['RUSH,JOB=12'],
  },
  {
    ...sweepingCommand(
      'PRMP',
      'Prompt again for jobs and tasks that are late, and jobs that have failed.',
      { hasNoPrompts: false, isAcknowledged: false },
      (job, { prompter }) => prompter.setEligible(job, true),
    ),
    guide: '2.136',
    examples: ['PRMP,JOB=12'],
  },
  {
    ...sweepingCommand('NOPRMP', 'Stop all prompts for jobs or tasks.', { hasNoPrompts: true }, (job, { prompter }) =>
      prompter.setEligible(job, false),
    ),
    guide: '2.131',
    examples: ['NOPRMP,JOB=ALL'],
  },
  command({
    name: 'RSVP',
    help: 'Answer a prompt. There is no other before the due-out time, and none at all after it.',
    guide: '2.162',
    examples: ['RSVP,JOB=12'],
    needs: { ...QUEUE_CHANGE, about: ({ JOB, REF }) => [about.queuedJobs(JOB), about.tasks(JOB ?? REF)] },
    isForTrailers: true,
    keywords: {
      JOB: optional(queuedJob, ONE_JOB.help),
      REF: { ...REF, help: 'Or a workstation task' },
      NW: optional(name(), "With JOB, a task's network"),
      STATION: optional(name(), 'Its station. By default, the first'),
      SUBID: optional(subId, 'Its sub-id'),
    },
    exactlyOneOf: ['JOB', 'REF'],
    run({ JOB, REF, NW, STATION, SUBID }, { ca7 }) {
      if (JOB === undefined) return [actOn(ca7, ca7.networkQueue.get(REF!), acknowledgeTask)];
      if (NW || STATION || SUBID || isNetworkAlone(ca7, JOB))
        return [actOn(ca7, oneTask(ca7, { job: JOB, network: NW, station: STATION, subId: SUBID }), acknowledgeTask)];
      const job = control.oneQueuedJob(ca7, JOB);
      if (!ca7.prompter.acknowledge(job)) throw QUEUES.notPrompted({ job: label(job) });
      return [QUEUES.done({ verb: 'RSVP', jobs: `JOB ${label(job)}` })];
    },
  }),
];
