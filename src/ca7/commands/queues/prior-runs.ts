/** LPRRN and LJES. */
import * as about from '../../../security/subjects.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional, StatementError } from '../../../syntax/statement.js';
import { either, integer, mask, matchesMask, oneOf } from '../../../syntax/values.js';
import { QUEUES } from '../../domain/queues/messages.js';
import type { PriorRun } from '../../domain/queues/prior-runs.js';
import { highestCode, lastStep, type QueuedJob } from '../../domain/queues/queued-job.js';
import { failureText } from '../../domain/queues/status.js';
import { command } from '../command.js';
import { dateAndTime, dayAndTime, entry, inquiryReply, NONE } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { cpuOf, jclSection, jobData, proseSection, SEG, SYS } from './job-sections.js';
import { SEQUENCES } from './lq.js';

const lprrn = command({
  name: 'LPRRN',
  help: "List each job's last good run, and each external job's last run.",
  guide: '2.113',
  examples: ['LPRRN,JOB=PAY*'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    JOB: optional(mask(), 'Which jobs'),
    LIST: optional(oneOf('Q', 'JCL', 'PROS', 'ALL'), 'Job data, the JCL kept under RETAIN-JCL, documentation, or all'),
    SEQ: defaulted(oneOf('NATV', 'JOB'), 'NATV', 'In the order of their ends, or by name'),
    SYS,
    SEG,
  },
  run({ JOB, LIST, SEQ, SYS = '*', SEG }, context) {
    const { ca7 } = context;
    const { priorRuns, clock } = ca7;
    const shows = (option: string): boolean => LIST === option || LIST === 'ALL';
    const runs = priorRuns.matching(JOB ?? '*').filter(({ system }) => matchesMask(SYS, system));
    const lines = (SEQ === 'JOB' ? runs.sort(SEQUENCES.JOB) : runs).flatMap((run) =>
      entry(priorRunRow(run), [
        ...(shows('Q') ? jobData(ca7, run) : []),
        ...(shows('JCL') ? jclSection(context, run, run.jcl) : []),
        ...(shows('PROS') || (SEG && !LIST) ? proseSection(ca7, run.name, SEG) : []),
      ]),
    );
    return inquiryReply(QUEUES.listed, clock.now, { LIST: LIST ?? '', JOB }, PRIOR_RUN_HEADING, lines);
  },
});

const PRIOR_RUN_HEADING = [
  '  JOB    CA-7 DEADLINE  START   DUE-OUT   COMPLETE    CPU     SCH ENTRY JOB',
  '  NAME   JOB# DDD/HHMM DDD/HHMM DDD/HHMM YYDDD/HHMM SPEC/RUN  ID  MODE  STATUS',
];

function priorRunRow(run: PriorRun): string {
  return atColumns(
    [1, run.name],
    [10, zeroPadded(run.number, 4)],
    [15, dayAndTime(run.deadlineAt)],
    [24, dayAndTime(run.startedAt)],
    [33, dayAndTime(run.dueOutAt)],
    [42, dateAndTime(run.completedAt)],
    [53, cpuOf(run)],
    [63, zeroPadded(run.scheduleId, 3)],
    [67, run.entryMode],
    [73, endingOf(run)],
  );
}

function endingOf(run: QueuedJob): string {
  return run.failure ? failureText(run.failure).slice(0, 7) : `C-C${zeroPadded(highestCode(run), 4)}`;
}

const JES_HEADING = [
  'JOBNAME  CA-7 JES   SCH CA-7 START    COMPLETE ENDING/  CPU  CPU',
  '         JOB# JOB#  ID  QUE  DDD/HHMM DDD/HHMM LASTSTEP SPEC RUN',
];

const jesNumber = ({ attempt }: QueuedJob): number => Number(attempt?.jobId.replace(/^\D+/, ''));

function jesRow(job: QueuedJob | PriorRun): string {
  const step = lastStep(job);
  const isPast = 'completedAt' in job;
  const endedAt = isPast ? job.completedAt : step?.endedAt;
  return atColumns(
    [1, job.name],
    [10, zeroPadded(job.number, 4)],
    [15, job.attempt ? zeroPadded(jesNumber(job), 5) : '*NA*'],
    [21, zeroPadded(job.scheduleId, 3)],
    [25, isPast ? 'PRN' : 'ACT'],
    [30, dayAndTime(isPast ? job.startedAt : job.attempt!.startedAt!)],
    [39, endedAt === undefined ? NONE : dayAndTime(endedAt)],
    [48, isPast ? endingOf(job) : (step?.name ?? NONE)],
    [57, job.mainId],
    [62, job.attempt?.system ?? ''],
  );
}

const ljes = command({
  name: 'LJES',
  help: 'List the JES numbers of jobs that are running, or of their last runs.',
  guide: '2.100',
  examples: ['LJES,Q=ACT'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => (typeof JOB === 'number' ? [] : [about.job(JOB)]) },
  keywords: {
    JOB: defaulted(either(integer(1, 9_999_999), mask()), '*', 'Which jobs, or a JES number in the active queue'),
    Q: defaulted(
      oneOf('ACT', 'PRN', '*'),
      'ACT',
      'The active queue, the prior-run queue, or both. The last two need one job name',
    ),
    CPUID: defaulted(mask(4), '*', 'Only those on the system that has this SMF id'),
  },
  run({ JOB, Q, CPUID }, { ca7: { queues, priorRuns, clock } }) {
    const names = typeof JOB === 'number' ? '*' : JOB;
    if (Q !== 'ACT' && names.endsWith('*')) throw new StatementError('conflict', `Q=${Q} needs the name of one job`);
    const active = queues
      .matching(names)
      .filter((job) => job.queue === 'ACT' && (JOB === names || JOB === jesNumber(job)));
    const lines = [...(Q === 'PRN' ? [] : active), ...(Q === 'ACT' ? [] : priorRuns.matching(names))]
      .filter(({ attempt }) => matchesMask(CPUID, attempt?.system ?? ''))
      .map(jesRow);
    return inquiryReply(QUEUES.jesListed, clock.now, { JOB, Q, CPUID }, JES_HEADING, lines);
  },
});

export const commands = [lprrn, ljes];
