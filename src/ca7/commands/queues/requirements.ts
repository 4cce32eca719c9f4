/** The commands that add and satisfy a queued job's requirements. */
import { dataSetName } from '../../../datasets/names.js';
import * as about from '../../../security/subjects.js';
import { DAY, MINUTE, minuteOfDay, startOfDay } from '../../../sim/time.js';
import { optional, required } from '../../../syntax/statement.js';
import { either, freeText, integer, listOf, mask, name, oneOf } from '../../../syntax/values.js';
import { oneQueuedJob } from '../../domain/queues/control.js';
import { QUEUES } from '../../domain/queues/messages.js';
import { addRequirement, post, setFlag, setSubmitTime } from '../../domain/queues/posting.js';
import { label } from '../../domain/queues/queued-job.js';
import type { Requirement } from '../../domain/queues/requirement.js';
import { command, type Command } from '../command.js';
import { QUEUE_CHANGE } from '../needs.js';
import { dataSetNumber, jobName, timeOfDay } from '../types.js';
import { jobCommand, ONE_JOB } from './keywords.js';

const addrq = command({
  name: 'ADDRQ',
  help: 'Give a job in the request queue one more requirement, for this run.',
  guide: '2.38',
  examples: ['ADDRQ,JOB=12,DEPJOB=PAYDLY01', 'ADDRQ,JOB=12,USR=TOTALS AGREED'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB, DEPJOB }) => [about.queuedJobs(JOB), about.job(DEPJOB)] },
  isForTrailers: true,
  keywords: {
    JOB: ONE_JOB,
    DEPJOB: optional(jobName, 'A job that must end well from now on'),
    USR: optional(freeText(36), 'A memo that must be posted'),
  },
  exactlyOneOf: ['DEPJOB', 'USR'],
  run({ JOB, DEPJOB, USR }, { ca7 }) {
    const job = oneQueuedJob(ca7, JOB);
    addRequirement(ca7, job, DEPJOB ? { kind: 'job', mask: DEPJOB } : { kind: 'user', text: USR! });
    return [QUEUES.added({ job: label(job) })];
  },
});

const postCommand = command({
  name: 'POST',
  help: 'Satisfy one requirement of a job in the request queue.',
  guide: '2.134',
  examples: ['POST,JOB=12,DEPJOB=PAYDLY01', 'POST,JOB=12,USR=TOTALS AGREED'],
  differences: ['An internal data set needs INTERNAL=YES. On an external data set, that keyword is ignored.'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  isForTrailers: true,
  keywords: {
    JOB: ONE_JOB,
    DEPJOB: optional(mask(), 'A predecessor job'),
    USR: optional(freeText(36), 'A memo, word for word'),
    DSN: optional(either(dataSetNumber, dataSetName), 'A data set'),
    INTERNAL: optional(oneOf('YES'), "Needed for a data set that one of CA-7's jobs makes"),
    PREQ: optional(listOf(integer(0, 9999), 11), 'Numbers for the browse log, such as those of batches'),
    NW: optional(name(), 'An input network'),
  },
  exactlyOneOf: ['DEPJOB', 'USR', 'DSN', 'NW'],
  atMostOneOf: [['INTERNAL', 'PREQ']],
  onlyWith: { INTERNAL: ['DSN'], PREQ: ['DSN'] },
  run({ JOB, DEPJOB, USR, DSN, INTERNAL, PREQ, NW }, { ca7 }) {
    const job = oneQueuedJob(ca7, JOB);
    const isMeant = (each: Requirement): boolean =>
      each.kind === 'data set'
        ? DSN === each.name || DSN === each.number
        : (each.kind === 'job' && each.mask === DEPJOB) ||
          (each.kind === 'user' && each.text === USR) ||
          (each.kind === 'network' && each.name === NW);
    const dataSet = job.requirements.filter(isMeant).find((each) => each.kind === 'data set');
    if (dataSet && !dataSet.isExternal && !INTERNAL) throw QUEUES.needsInternal({ dataSet: dataSet.name });

    const what = DEPJOB ? `JOB=${DEPJOB}` : USR ? `USR=${USR}` : NW ? `NWK=${NW}` : `DSN=${dataSet?.name ?? DSN}`;
    post(ca7, job, what, isMeant);
    const message = QUEUES.posted({ job: label(job), what: PREQ ? `${what} PREQ=(${PREQ.join()})` : what });
    ca7.tell(message, job);
    return [message];
  },
});

function flagCommand(verb: string, flag: 'verify' | 'override', help: string): Command {
  const SET = required(oneOf('ON', 'OFF'), 'ON makes the job wait, and OFF lets it go');
  return jobCommand(verb, help, { SET }, (job, values, { ca7 }) => setFlag(ca7, job, flag, values.SET === 'ON'));
}

const subtm = {
  ...jobCommand(
    'SUBTM',
    'Set or remove the time before which a job in the request queue is not submitted.',
    { TIME: optional(timeOfDay, 'If that is past, tomorrow. Without it, the job has no submit time') },
    (job, { TIME }, { ca7 }) => {
      const { now } = ca7.clock;
      const at = TIME === undefined ? undefined : startOfDay(now) + TIME * MINUTE + (TIME < minuteOfDay(now) ? DAY : 0);
      setSubmitTime(ca7, job, at);
    },
  ),
  guide: '2.174',
  examples: ['SUBTM,JOB=12,TIME=2300'],
};

export const commands = [
  addrq,
  postCommand,
  {
    ...flagCommand('VERIFY', 'verify', 'Set or satisfy the need for a manual check before a job is submitted.'),
    guide: '2.198',
    examples: ['VERIFY,JOB=12,SET=OFF'],
  },
  {
    ...flagCommand(
      'JCLOVRD',
      'override',
      "Set or satisfy the need for a change to a job's JCL before it is submitted.",
    ),
    guide: '2.88',
    examples: ['JCLOVRD,JOB=12,SET=OFF'],
  },
  subtm,
];
