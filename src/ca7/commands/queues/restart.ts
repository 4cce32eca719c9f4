/** RESTART, LIST and ARTS. */
import { qualifiedName } from '../../../jcl/plan.js';
import * as about from '../../../security/subjects.js';
import { formatClock, formatJulian } from '../../../sim/time.js';
import { HIGHEST_CODE } from '../../../smf/completion.js';
import { atColumns, counter, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional, StatementError } from '../../../syntax/statement.js';
import { either, integer, keyOf, mask, name, oneOf, yesOrNo } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { oneQueuedJob } from '../../domain/queues/control.js';
import { label, lastStep, waitsFor, type QueuedJob } from '../../domain/queues/queued-job.js';
import { shortFailureText } from '../../domain/queues/status.js';
import { RESTART } from '../../domain/recovery/messages.js';
import type { RestartOrder } from '../../domain/recovery/restart-order.js';
import type { RestartRecord } from '../../domain/recovery/restart-record.js';
import { command } from '../command.js';
import { dateAndTime, entry, inquiryReply } from '../listing.js';
import { GENERAL_INQUIRY, QUEUE_CHANGE } from '../needs.js';
import { queuedJobMask } from '../types.js';
import { proseSection } from './job-sections.js';
import { ONE_JOB, REASON, stillWaiting } from './keywords.js';

export const PROCESSING = {
  R: 'restart',
  P: 'production',
  F: 'production',
  N: 'bypass',
  O: 'bypass',
  S: 'bypass',
} as const;

const step = (caller: string | undefined, name: string | undefined): string | undefined =>
  caller ? `${caller}.${name}` : name;

const restart = command({
  name: 'RESTART',
  help: 'Submit a failed job again, or count it as having ended well. What the failed run made from the first step on is deleted, and generation numbers stay as they were.',
  guide: '2.158',
  examples: ['RESTART,JOB=12', 'RESTART,JOB=12,STPSTRT=SORT', 'RESTART,JOB=12,FORCECOMP=YES'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  isForTrailers: true,
  keywords: {
    JOB: ONE_JOB,
    FORCECOMP: defaulted(yesOrNo, 'NO', 'Do not run it: fire its triggers and post its successors'),
    REASON,
    STPSTRT: optional(
      either(name(), oneOf('*RERUN*', '*CMT*', '*RESUBP*')),
      'The name or number of the first step. *CMT* is the one that ARTS recommends, and *RESUBP* forgets the failed run',
    ),
    PROCSTRT: optional(name(), "The step that calls STPSTRT's procedure"),
    STPEND: optional(name(), 'The last step'),
    PROCEND: optional(name(), "The step that calls STPEND's procedure"),
    LSTP: optional(name(), 'A skipped step whose code COND and IF are to see as LCC'),
    LPSTP: optional(name(), "The step that calls LSTP's procedure"),
    LCC: defaulted(integer(0, HIGHEST_CODE), '0', 'That code'),
    BYPGDG: defaulted(
      oneOf('NO', 'YES', 'VER', 'CAT'),
      'NO',
      'VER refuses if a group has changed since, CAT numbers from the catalog as it is, and YES neither deletes nor keeps generations',
    ),
    CONDCD: optional(
      integer(0, HIGHEST_CODE),
      'With INSERT-RMS=Y, the code of the RMS step, which COND, IF and the condition test see',
    ),
    PROCESS: optional(
      keyOf(PROCESSING),
      'With INSERT-RMS=Y: R restarts, P and F are production runs, and N, O and S leave all as it is',
    ),
    USAGE: optional(name(1), 'With INSERT-RMS=Y, a code that ARTS shows'),
    SUP11STP: defaulted(yesOrNo, 'NO', 'Run the whole job, and leave all as it is'),
  },
  onlyWith: { PROCSTRT: ['STPSTRT'], PROCEND: ['STPEND'], LSTP: ['STPSTRT'], LPSTP: ['LSTP'], LCC: ['LSTP'] },
  run(
    { JOB, FORCECOMP, REASON, STPSTRT, PROCSTRT, STPEND, PROCEND, LSTP, LPSTP, LCC, BYPGDG, SUP11STP, ...forRms },
    { ca7, session },
  ) {
    const job = oneQueuedJob(ca7, JOB, (each) => waitsFor(each, 'restart'));
    const remarks = { operator: session.operator, reason: REASON };
    if (FORCECOMP) {
      ca7.restarts.forceComplete(job, remarks);
      return [RESTART.forcedComplete({ job: label(job) })];
    }
    const { PROCESS = 'R', CONDCD, USAGE } = job.insertsRms ? forRms : {};
    const processing: RestartOrder['processing'] = SUP11STP
      ? 'bypass'
      : STPSTRT === '*RESUBP*'
        ? 'production'
        : PROCESSING[PROCESS];
    const isPartial = (STPSTRT !== undefined && !['*RERUN*', '*RESUBP*'].includes(STPSTRT)) || STPEND !== undefined;
    if (isPartial && processing !== 'restart') {
      const rival = SUP11STP ? 'SUP11STP=YES' : STPSTRT === '*RESUBP*' ? 'STPSTRT=*RESUBP*' : `PROCESS=${PROCESS}`;
      throw new StatementError('conflict', `${rival} runs the whole job, so it cannot be given a first or last step`);
    }
    const steps: Partial<RestartOrder> = {
      firstStep: STPSTRT === '*RERUN*' ? undefined : step(PROCSTRT, STPSTRT),
      lastStep: step(PROCEND, STPEND),
      generations: BYPGDG,
      reset: LSTP ? { step: step(LPSTP, LSTP)!, code: LCC } : undefined,
    };
    ca7.restarts.restart(
      job,
      { processing, rmsCode: SUP11STP ? undefined : CONDCD, usage: USAGE, ...(processing === 'restart' && steps) },
      remarks,
    );
    const keywords = job.insertsRms ? '' : Object.keys(forRms).join();
    return [
      RESTART.restarted({ job: label(job) }),
      ...(keywords ? [RESTART.needsRms({ keywords })] : []),
      ...stillWaiting(job),
    ];
  },
});

const COMMENTS = {
  abend: '',
  code: 'COND-CD',
  'step code': '#STEPCC',
  'JCL error': 'JCLERR',
  requeue: 'REQUE',
  'no user': 'NOUID',
};

function restartRow({ database }: Ca7, job: QueuedJob): string {
  const { failure } = job;
  const prose = database.documents.find('JOB', job.name)?.number;
  return atColumns(
    [1, job.name],
    [10, zeroPadded(job.number, 4)],
    [15, lastStep(job)?.name ?? ''],
    [24, failure && (failure.kind === 'abend' || 'code' in failure) ? shortFailureText(failure) : ''],
    [30, prose === undefined ? '' : zeroPadded(prose, 6)],
    [37, [failure && COMMENTS[failure.kind], job.insertsRms && 'RSTBL'].filter(Boolean).join(' ')],
    [54, `${formatJulian(job.dueOutAt, '.')}/${formatClock(job.dueOutAt)}`],
    [68, counter(job.restarts, 2)],
  );
}

const list = command({
  name: 'LIST',
  help: 'List the jobs that wait for a restart.',
  guide: '2.96',
  examples: ['LIST,JOB=12'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  keywords: {
    JOB: defaulted(queuedJobMask, '*', 'Which jobs'),
    PROSE: defaulted(yesOrNo, 'NO', 'With the RESTART segment of their documentation'),
  },
  run({ JOB, PROSE }, { ca7 }) {
    const lines = ca7.queues
      .matching(JOB)
      .filter((job) => waitsFor(job, 'restart'))
      .flatMap((job) => entry(restartRow(ca7, job), PROSE ? proseSection(ca7, job.name, 'RESTART') : []));
    const heading = [
      'SJR3-01          C A - 7    J O B    R E S T A R T',
      'JOBNAME  CA7# LASTSTEP COMP  PROSE# COMMENTS         ---DUE-OUT--  RC',
    ];
    return inquiryReply(RESTART.restartsListed, ca7.clock.now, { JOB }, heading, lines);
  },
});

function recordLines(record: RestartRecord): string[] {
  const { steps, failedStep, usage } = record;
  const recommended = steps[steps[failedStep - 1]!.restartAt - 1]!;
  return [
    `JOB=${label(record)}  ${record.status}  FAILED=${dateAndTime(record.failedAt)}${usage ? `  USAGE=${usage}` : ''}`,
    `  RECOMMENDED RESTART STEP: ${qualifiedName(recommended)}`,
    ...steps.flatMap((each) => [
      atColumns(
        [3, zeroPadded(each.number, 3)],
        [7, qualifiedName(each)],
        [25, each.program],
        [34, each.abend ?? (each.code === undefined ? 'NOT RUN' : zeroPadded(each.code, 4))],
        [43, each.restartAt === each.number ? 'YES' : 'NO'],
        [55, each.number === failedStep ? '<== FAILED' : ''],
      ),
      ...each.made.map(({ name }) => `        MADE ${name}`),
    ]),
    ...Object.entries(record.generations).map(
      ([group, names]) => `  (0) WAS ${names.at(-1) ?? `NO GENERATION OF ${group}`}`,
    ),
    '',
  ];
}

const arts = command({
  name: 'ARTS',
  help: 'Show what is on record of failed runs: their steps, where each can restart, and the data sets that it made.',
  guide: '2.44',
  examples: ['ARTS,JOB=PAYDLY01'],
  differences: ["The command is one inquiry on the job's restart record, and not a conversation with CA-11."],
  needs: { ...QUEUE_CHANGE, changes: 'nothing', about: ({ JOB }) => [about.job(JOB)] },
  keywords: { JOB: defaulted(mask(), '*', 'Which jobs') },
  positional: ['JOB'],
  run({ JOB }, { ca7: { restarts, clock } }) {
    const heading = ['  NBR STEP              PROGRAM  CODE     RESTARTABLE'];
    const lines = restarts.matching(JOB).flatMap(recordLines);
    return inquiryReply(RESTART.recordsListed, clock.now, { JOB }, heading, lines);
  },
});

export const commands = [restart, list, arts];
