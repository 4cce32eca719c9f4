/** The P and R forms of the queue inquiries: priorities, and resources. */
import * as about from '../../../security/subjects.js';
import { MINUTE } from '../../../sim/time.js';
import { atColumns, counter, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional, upperCase, type Values } from '../../../syntax/statement.js';
import { either, keyOf, mask, matchesMask, matching, oneOf } from '../../../syntax/values.js';
import { classOf, cpuPercentOf, priorityOf, weigh, type PriorityBreakdown } from '../../domain/balancing/priority.js';
import type { Ca7 } from '../../domain/ca7.js';
import { QUEUES } from '../../domain/queues/messages.js';
import { isSubmitted, waitsFor, type Queue, type QueuedJob } from '../../domain/queues/queued-job.js';
import { command, type Command } from '../command.js';
import { cpuText, elapsedText } from '../job-selection.js';
import { dateAndTime, inquiryReply, NONE } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { SYS } from '../queues/job-sections.js';
import { SEQUENCES } from '../queues/lq.js';
import { mainId, queuedJobMask, scheduleId } from '../types.js';

const SELECTION = {
  JOB: optional(queuedJobMask, 'Which jobs'),
  SCHID: defaulted(scheduleId, '0', 'Only this schedule id'),
  SYS,
};

function selected({ queues }: Ca7, within: readonly Queue[], values: Values<typeof SELECTION>): QueuedJob[] {
  const { JOB, SCHID, SYS = '*' } = values;
  return queues
    .matching(JOB)
    .filter((job) => within.includes(job.queue) && matchesMask(SYS, job.system))
    .filter((job) => (SCHID || job.scheduleId) === job.scheduleId);
}

const PRIORITY_HEADING = [
  '  JOB    QUE  CA-7 JOB  TAPE1    TAPE2       CPU     START TIME PRIORITY NONSUB',
  '  NAME   NAME NMBR CLS NBR/PRTY NBR/PRTY %UTIL/PRTY  MINS/PRTY  ORIG/NEW REASON',
];

function priorityForm(name: string, within: readonly Queue[], which: string, aliases: string[] = []): Command {
  return command({
    name,
    aliases,
    help: `List the priorities that workload balancing gives the jobs of ${which}.`,
    needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.queuedJobs(JOB)] },
    keywords: {
      ...SELECTION,
      LIST: optional(oneOf('STATUS'), 'Also why each is not submitted'),
      SEQ: defaulted(oneOf('PRTY', 'JOB'), 'PRTY', 'Highest priority first, or by name'),
    },
    run(values, { ca7 }) {
      const { LIST, SEQ, JOB } = values;
      const { usage, state, isOn } = ca7.balancer;
      const weighed = selected(ca7, within, values).map((job) => {
        const weighing = weigh(job, state.objectives, usage, ca7.clock.now);
        return { job, weighing, rank: isSubmitted(job) ? -1 : weighing.priority };
      });
      weighed.sort((a, b) => (SEQ === 'JOB' ? SEQUENCES.JOB(a.job, b.job) : b.rank - a.rank));
      const lines = weighed.flatMap(({ job, weighing }) => {
        if (isSubmitted(job)) return atColumns(...identity(job), [24, '..... JOB IS ALREADY SUBMITTED .....']);
        const reasons = [
          ...(job.queue === 'REQ' ? ['JOB IS IN REQUEST QUEUE'] : []),
          ...(waitsFor(job, 'hold') ? ['JOB IS ON HOLD'] : []),
          ...(job.resources === 'awaited' ? ['JOB WAITS FOR A VIRTUAL RESOURCE'] : []),
          ...(isOn ? weighing.obstacles.map(({ text }) => upperCase(text)) : []),
        ];
        return [
          priorityRow(job, weighing, reasons.length),
          ...(LIST ? reasons.map((text) => `          . ${text}`) : []),
        ];
      });
      return inquiryReply(QUEUES.listed, ca7.clock.now, { JOB, LIST, SEQ }, PRIORITY_HEADING, lines);
    },
  });
}

function identity(job: QueuedJob): [number, string][] {
  return [
    [1, job.name],
    [10, job.queue],
    [15, zeroPadded(job.number, 4)],
    [21, classOf(job)],
  ];
}

/** A penalty has a minus sign after it. */
const signed = (points: number): string => zeroPadded(Math.abs(points), 3) + (points < 0 ? '-' : '');

function priorityRow(job: QueuedJob, weighing: PriorityBreakdown, reasons: number): string {
  const { original, points, priority, lateMs } = weighing;
  const { needs } = job;
  return atColumns(
    ...identity(job),
    [24, `${zeroPadded(needs.tapes1, 3)}/${signed(points.tapes1)}`],
    [33, `${zeroPadded(needs.tapes2, 3)}/${signed(points.tapes2)}`],
    [42, `${cpuPercentOf(needs).toFixed(2).padStart(5, '0')}/${signed(points.cpu)}`],
    [53, `${lateMs > 0 ? 'L' : 'E'}${counter(Math.round(Math.abs(lateMs) / MINUTE), 4)}/${signed(points.start)}`],
    [66, `${zeroPadded(original, 3)}/${zeroPadded(priority, 3)}`],
    [76, zeroPadded(reasons, 2)],
  );
}

const RESOURCE_HEADING = [
  '  JOB     SYSTEM  MAIN  JOB  CPU  CA-7# CPU/ELAPS  TOTAL TAPES CPU%    SUBMIT',
  '  NAME    -NAME-  -ID- C/PRT -ID- NUMBR --TIME----  TP1  TP2   UTIL  DATE/TIME',
];

function hasMainId({ mainId: own }: QueuedJob, wanted: string): boolean {
  return wanted.startsWith('-') ? own !== wanted.slice(1) : wanted === 'ALL' || own === 'ALL' || own === wanted;
}

function resourceForm(name: string, within: readonly Queue[], which: string, aliases: string[] = []): Command {
  return command({
    name,
    aliases,
    help: `List the class, priority, time and tape drives of the jobs in ${which}.`,
    needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.queuedJobs(JOB)] },
    keywords: {
      ...SELECTION,
      CPUID: optional(mask(4), 'Only jobs that have started on the system of this SMF id'),
      MAINID: defaulted(
        either(mainId, matching(/^-SY[1-7]$/, '-SYn')),
        'ALL',
        'Only jobs that have this MAINID, or ALL. -SYn is all but those of SYn',
      ),
      SEQ: defaulted(keyOf(SEQUENCES), 'NATV', 'By queue, name, number, deadline or due-out time'),
    },
    run(values, { ca7 }) {
      const { JOB, CPUID = '*', MAINID, SEQ } = values;
      const lines = selected(ca7, within, values)
        .filter((job) => matchesMask(CPUID, job.attempt?.system ?? ''))
        .filter((job) => hasMainId(job, MAINID))
        .sort(SEQUENCES[SEQ])
        .map(resourceRow);
      return inquiryReply(QUEUES.listed, ca7.clock.now, { JOB }, RESOURCE_HEADING, lines);
    },
  });
}

function resourceRow(job: QueuedJob): string {
  const { needs, attempt } = job;
  return atColumns(
    [1, job.name],
    [10, job.system],
    [19, job.mainId],
    [24, `${classOf(job)}/${zeroPadded(priorityOf(job), 3)}`],
    [30, attempt?.system ?? ''],
    [35, zeroPadded(job.number, 4)],
    [41, `${cpuText(needs)}/${elapsedText(needs)}`],
    [53, zeroPadded(needs.tapes1, 3)],
    [58, zeroPadded(needs.tapes2, 3)],
    [63, cpuPercentOf(needs).toFixed(2).padStart(5, '0')],
    [70, attempt ? dateAndTime(attempt.submittedAt) : NONE],
  );
}

export const commands = [
  {
    ...priorityForm('LQP', ['REQ', 'RDY'], 'the request and ready queues', ['LQUEP']),
    guide: '2.115',
    examples: ['LQP,LIST=STATUS'],
  },
  { ...priorityForm('LREQP', ['REQ'], 'the request queue'), guide: '2.121', examples: ['LREQP,SEQ=JOB'] },
  { ...priorityForm('LRDYP', ['RDY'], 'the ready queue'), guide: '2.118', examples: ['LRDYP,LIST=STATUS'] },
  {
    ...resourceForm('LQR', ['REQ', 'RDY', 'ACT'], 'the queues', ['LQUER']),
    guide: '2.116',
    examples: ['LQR,JOB=PAY*'],
  },
  { ...resourceForm('LREQR', ['REQ'], 'the request queue'), guide: '2.122', examples: ['LREQR,SEQ=DOTM'] },
  { ...resourceForm('LRDYR', ['RDY'], 'the ready queue'), guide: '2.119', examples: ['LRDYR,MAINID=SY1'] },
  { ...resourceForm('LACTR', ['ACT'], 'the active queue'), guide: '2.90', examples: ['LACTR,SEQ=JOB'] },
];
