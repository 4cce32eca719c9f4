/** LQ, LREQ, LRDY and LACT. */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import * as about from '../../../security/subjects.js';
import type { Instant } from '../../../sim/time.js';
import { atColumns, counter, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { keyOf, matchesMask, oneOf } from '../../../syntax/values.js';
import { QUEUES } from '../../domain/queues/messages.js';
import {
  isLate,
  isSubmitted,
  outstanding,
  waitsFor,
  type Queue,
  type QueuedJob,
} from '../../domain/queues/queued-job.js';
import { entryModeText, failureOf, requirementLine, statusOf } from '../../domain/queues/status.js';
import { command, type Command } from '../command.js';
import { dayAndTime, entry, inquiryReply, NONE, section } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { queuedJobMask, scheduleId } from '../types.js';
import { cpuOf, jclSection, jobData, proseSection, SEG, SYS } from './job-sections.js';

const failedBy =
  (...kinds: string[]) =>
  (job: QueuedJob): boolean =>
    kinds.includes(failureOf(job)?.kind ?? '');

const STATES = {
  ABND: failedBy('abend'),
  ARAE: (job) => job.recovery === 'E-ARFATT',
  ARF: (job) => job.recovery !== undefined && job.recovery !== 'E-ARFATT',
  ARFH: (job) => waitsFor(job, 'recovery') && job.recovery !== 'E-ARFATT',
  ARFJ: (job) => job.entryMode === 'ARFJ',
  CBAD: failedBy('code', 'step code'),
  COMP: (job) => job.hasEndedWell === true,
  HELD: (job) => waitsFor(job, 'hold'),
  JCLO: (job) => waitsFor(job, 'override'),
  JCLR: failedBy('JCL error'),
  LATE: isLate,
  MANV: (job) => waitsFor(job, 'verify'),
  NOID: failedBy('no user'),
  REQU: failedBy('requeue'),
  RSTR: (job) => waitsFor(job, 'restart'),
  RTRY: (job) => waitsFor(job, 'retry'),
  SKEL: (job) => waitsFor(job, 'JCL'),
  SUBM: (job) => job.queue === 'RDY' && isSubmitted(job),
  WRSC: (job) => job.resources === 'awaited',
} satisfies Record<string, (job: QueuedJob, now: Instant) => boolean>;

const QUEUE_ORDER = ['REQ', 'RDY', 'ACT'];

export const SEQUENCES = {
  NATV: (a, b) => QUEUE_ORDER.indexOf(a.queue) - QUEUE_ORDER.indexOf(b.queue),
  JOB: (a, b) => compareEbcdic(a.name, b.name),
  CA7: (a, b) => a.number - b.number,
  DLTM: (a, b) => a.deadlineAt - b.deadlineAt,
  DOTM: (a, b) => a.dueOutAt - b.dueOutAt,
} satisfies Record<string, (a: QueuedJob, b: QueuedJob) => number>;

const KEYWORDS = {
  JOB: optional(queuedJobMask, 'Which jobs. One job is listed with what it waits for'),
  ST: optional(
    keyOf(STATES),
    'Only jobs in this state. COMP is those that have ended well, and that automated recovery holds',
  ),
  LIST: optional(
    oneOf('STATUS', 'RQMT', 'Q', 'JCL', 'PROS', 'ALL'),
    'Open requirements, all of them, job data, JCL, documentation, or all',
  ),
  SEQ: defaulted(keyOf(SEQUENCES), 'NATV', 'By queue, name, number, deadline or due-out time'),
  SCHID: defaulted(scheduleId, '0', 'Only this schedule id'),
  SYS,
  SEG,
};

function queueInquiry(name: string, help: string, queue?: Queue): Command {
  return command({
    name,
    help,
    keywords: KEYWORDS,
    aliases: queue ? [] : ['LQUE'],
    needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.queuedJobs(JOB)] },
    run({ JOB, ST, LIST, SEQ, SCHID, SYS = '*', SEG }, context) {
      const { ca7 } = context;
      const { queues, clock } = ca7;
      const list = LIST ?? (SEG ? 'PROS' : JOB !== undefined && !String(JOB).endsWith('*') ? 'STATUS' : undefined);
      const shows = (option: string): boolean => list === option || list === 'ALL';
      const requirements = (job: QueuedJob): string[] => [
        ...(list === 'STATUS' ? outstanding(job) : job.requirements).map(requirementLine),
        ...ca7.watchers.flatMap((watcher) => watcher.waits?.(job) ?? []).map((text) => `_______ ${text}`),
      ];
      const lines = queues
        .matching(JOB)
        .filter((job) => job.queue === (queue ?? job.queue) && (!ST || STATES[ST](job, clock.now)))
        .filter((job) => matchesMask(SYS, job.system) && (SCHID || job.scheduleId) === job.scheduleId)
        .sort(SEQUENCES[SEQ])
        .flatMap((job) =>
          entry(queueRow(job, clock.now), [
            ...(shows('Q') ? jobData(ca7, job) : []),
            ...(shows('RQMT') || list === 'STATUS' ? section('REQUIREMENTS STATUS', requirements(job)) : []),
            ...(shows('JCL') ? jclSection(context, job, queues.trailer.jclOf(job)) : []),
            ...(shows('PROS') ? proseSection(ca7, job.name, SEG) : []),
          ]),
        );
      const selection = { LIST: list ?? '', ST, [typeof JOB === 'number' ? 'CA-7#' : 'JOB']: JOB, SEG };
      return inquiryReply(QUEUES.listed, clock.now, selection, QUEUE_HEADING, lines);
    },
  });
}

export const QUEUE_HEADING = [
  '  JOB   QUEUE CA-7 -DAY(DDD) AND TIME(HHMM)--    CPU    SCH ENTRY MSTR JOB',
  '  NAME   NAME JOB# DEADLINE SUB/START DUE-OUT SPEC/RUN  ID  MODE  REQ  STATUS',
];

export function queueRow(job: QueuedJob, now: Instant): string {
  const { queue, attempt } = job;
  const times = {
    REQ: attempt?.startedAt ?? job.submitAt,
    RDY: attempt?.submittedAt,
    ACT: attempt?.steps.length ? attempt.startedAt : undefined,
  };
  const at = times[queue];
  return atColumns(
    [1, job.name],
    [11, queue],
    [15, zeroPadded(job.number, 4)],
    [20, dayAndTime(job.deadlineAt)],
    [29, at === undefined ? ` ${NONE}` : dayAndTime(at)],
    [38, dayAndTime(job.dueOutAt)],
    [47, cpuOf(job)],
    [57, zeroPadded(job.scheduleId, 3)],
    [61, entryModeText(job)],
    [67, counter(outstanding(job).length, 3)],
    [72, statusOf(job, now)],
  );
}

export const commands = [
  {
    ...queueInquiry('LQ', 'List the jobs in the request, ready and active queues.'),
    guide: '2.114',
    examples: ['LQ,ST=ABND', 'LQ,JOB=PAYDLY04'],
    differences: [
      'Completion takes no time, so ST=COMP finds, and C-Cnnnn marks, only the jobs that automated recovery holds.',
      "The status is never LOADING, or one of those that come from a real CA-7's own storage. HELD is shown only in the ready queue.",
      "An active job's SUB/START is *NONE* until its first step ends.",
    ],
  },
  {
    ...queueInquiry(
      'LREQ',
      'List the jobs in the request queue, which wait for something. The keywords are those of LQ.',
      'REQ',
    ),
    guide: '2.120',
    examples: ['LREQ,ST=LATE'],
    differences: ['The command differs in the same ways as LQ.'],
  },
  {
    ...queueInquiry(
      'LRDY',
      'List the jobs in the ready queue, which have not started. The keywords are those of LQ.',
      'RDY',
    ),
    guide: '2.117',
    examples: ['LRDY,SEQ=JOB'],
  },
  {
    ...queueInquiry('LACT', 'List the jobs that are running. The keywords are those of LQ.', 'ACT'),
    guide: '2.89',
    examples: ['LACT,JOB=PAY*'],
  },
];
