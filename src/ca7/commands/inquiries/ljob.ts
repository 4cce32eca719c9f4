/** LJOB and LJOBR, which select jobs alike. */
import * as about from '../../../security/subjects.js';
import { atColumns, counter, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { keyOf, mask } from '../../../syntax/values.js';
import { cpuPercentOf } from '../../domain/balancing/priority.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { JobDefinition } from '../../domain/database/job-definition.js';
import { command } from '../command.js';
import { cpuText, elapsedText, JOB_SELECTORS, NO_TAPES, type JobFilter } from '../job-selection.js';
import { inquiryReply } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { information, JOB_HEADING, jobEntries, lastTime, prose, regionText, type Section } from './job-entry.js';
import { EVERY_KIND, reports, requirements, successors, triggering, virtualResources } from './link-sections.js';
import { INQUIRY } from './messages.js';
import { scheduling } from './schedule-section.js';
import { isGeneric, missing } from './selection.js';
import { stepsAndDds } from './step-sections.js';

/** Prose is last, so that a reader of the listing cannot take its text for another section. */
const EVERYTHING = [
  information,
  scheduling,
  triggering,
  stepsAndDds,
  requirements(EVERY_KIND),
  virtualResources,
  successors,
  reports,
  prose,
];

const LISTS = {
  JOB: [information],
  ALL: EVERYTHING,
  NODD: EVERYTHING.filter((each) => each !== stepsAndDds),
  SCHD: [scheduling],
  TRIG: [triggering],
  STEPDD: [stepsAndDds],
  RQMT: [requirements(EVERY_KIND)],
  RQJOB: [requirements(['job'])],
  RQDSN: [requirements(['data set'])],
  RQUSR: [requirements(['user'])],
  RQEXCP: [requirements(EVERY_KIND, ({ nextRun }) => nextRun !== 'YES')],
  DEPJ: [successors],
  RPTID: [reports],
  PROS: [prose],
  RQNWK: [requirements(['INPUT'])],
  RQVRM: [virtualResources],
} satisfies Record<string, Section[]>;

const JOB = defaulted(mask(), '*', 'Which jobs');

function linesFor(ca7: Ca7, names: string, selectors: object, show: (jobs: JobDefinition[]) => string[]): string[] {
  const { database } = ca7;
  const filters = Object.values(selectors) as JobFilter[];
  const named = database.jobs.matching(names);
  return [
    ...missing('JOB', names, named),
    ...show(named.filter((job) => filters.every((isSelected) => isSelected(job, database)))),
  ];
}

const ljob = command({
  name: 'LJOB',
  help: 'List jobs from the database. Keywords other than JOB and LIST select by a field of DB.1, or by history.',
  guide: '2.101',
  examples: ['LJOB,JOB=PAY*', 'LJOB,JOB=PAYDLY04,LIST=ALL'],
  differences: [
    'Each step shows the region of its job.',
    "A step is marked RST unless it needs an earlier step's temporary data set. STEPREST=Y selects the loaded jobs whose steps are all so marked.",
    'SUCCESSOR JOBS lists only the jobs that name this one in full. LCTLG,DSN=PRED. also lists generic predecessors.',
  ],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    JOB,
    LIST: optional(keyOf(LISTS), 'What to show. By default, JOB for one job and a line each for many'),
    ...JOB_SELECTORS,
  },
  run({ JOB, LIST, ...selectors }, { ca7 }) {
    const list = LIST ?? (isGeneric(JOB) ? undefined : 'JOB');
    const lines = linesFor(ca7, JOB, selectors, (jobs) => jobEntries(jobs, list ? LISTS[list] : [], ca7));
    return inquiryReply(INQUIRY.jobsListed, ca7.clock.now, { JOB, LIST: list }, JOB_HEADING, lines);
  },
});

const RESOURCE_HEADING = [
  '  JOB     SYSTEM  MAIN  JOB  CPU/ELAPS  TAPE1 TAPE2 NBR  REGN  CPU%   LAST-RUN',
  '  NAME    -NAME-  -ID- C/PRT ---TIME--- M/CAL M/CAL RUNS SIZE  UTIL   DATE/TIME',
];

function resourceRow(job: JobDefinition): string {
  const tapes = (manual: number, calculated: number): string =>
    `${manual === NO_TAPES ? 'NO' : counter(manual, 2)}/${counter(calculated, 2)}`;
  return atColumns(
    [1, job.name],
    [10, job.system],
    [19, job.mainId],
    [24, `${job.jobClass.padEnd(1)}/${zeroPadded(job.priority, 3)}`],
    [30, `${cpuText(job)}/${elapsedText(job)}`],
    [41, tapes(job.manualTapes1, job.calculatedTapes1)],
    [47, tapes(job.manualTapes2, 0)],
    [53, counter(job.runs, 4)],
    [58, regionText(job)],
    [64, cpuPercentOf(job).toFixed(2).padStart(5, '0')],
    [70, lastTime(job.lastRunAt)],
  );
}

const ljobr = command({
  name: 'LJOBR',
  help: 'List the time, storage and tape drives that jobs need. It selects jobs as LJOB does.',
  guide: '2.102',
  examples: ['LJOBR,JOB=PAY*'],
  differences: ['A manual tape count of 255, which means none, is shown as NO.'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: { JOB, ...JOB_SELECTORS },
  run({ JOB, ...selectors }, { ca7 }) {
    const lines = linesFor(ca7, JOB, selectors, (jobs) => jobs.map(resourceRow));
    return inquiryReply(INQUIRY.jobsListed, ca7.clock.now, { JOB }, RESOURCE_HEADING, lines);
  },
});

export const commands = [ljob, ljobr];
