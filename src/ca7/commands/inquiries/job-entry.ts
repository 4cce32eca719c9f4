/** A job's row, and the sections about the job itself. */
import { formatJulian, formatMinutes, formatTime, type Instant } from '../../../sim/time.js';
import { atColumns, counter, wrap, zeroPadded } from '../../../syntax/columns.js';
import type { Ca7 } from '../../domain/ca7.js';
import { JOB_DEFAULTS, needsLoad, type JobDefinition, type Maintenance } from '../../domain/database/job-definition.js';
import { needsResolution } from '../../domain/schedule/schedule.js';
import { cpuText, elapsedText, libraryNumber } from '../job-selection.js';
import { bulleted, dateAndTime, entry, LISTING_COLUMNS, NONE, section, SECTION_MARGIN } from '../listing.js';
import { memberNumber } from './selection.js';

export type Section = (job: JobDefinition, ca7: Ca7) => string[];

export const JOB_HEADING = [
  '  JOB    ----JCL----   SYSTEM  USR MAIN PROSE  SCHED  --NUMBER OF-   LAST-RUN',
  '  NAME    ID  MEMBER   -NAME-  -ID -ID- DSNBR  DSNBR  STP DDS RUNS   DATE/TIME',
];

export function jobEntries(jobs: readonly JobDefinition[], sections: readonly Section[], ca7: Ca7): string[] {
  const sectionsOf = (job: JobDefinition): string[] => sections.flatMap((linesOf) => linesOf(job, ca7));
  return jobs.flatMap((job) => entry(row(job, ca7), sectionsOf(job)));
}

export const lastTime = (at: Instant | undefined): string => (at === undefined ? '00000/0000' : dateAndTime(at));

export const regionText = ({ regionK }: Pick<JobDefinition, 'regionK'>): string => `${zeroPadded(regionK, 4)}K`;

export function maintenanceLine({ at, via, operator }: Maintenance): string {
  const by = operator ? ` BY OPERATOR:${operator}` : '';
  return `LAST MAINTENANCE ON ${formatJulian(at, '.')} AT ${formatTime(at)} VIA ${via}${by}`;
}

function row(job: JobDefinition, { database: { documents, schedules } }: Ca7): string {
  const numberOf = (member: { number: number } | undefined): string => (member ? memberNumber('', member) : NONE);
  return atColumns(
    [1, job.name],
    [10, zeroPadded(libraryNumber(job), 3)],
    [14, job.member],
    [23, job.system],
    [32, zeroPadded(job.userId, 3)],
    [36, job.mainId],
    [41, numberOf(documents.find('JOB', job.name))],
    [48, numberOf(schedules.find(job.name))],
    [55, counter(job.stepCount, 3)],
    [59, counter(job.ddCount, 3)],
    [63, counter(job.runs, 4)],
    [69, lastTime(job.lastRunAt)],
  );
}

export const information: Section = (job, { database: { triggers, schedules }, clock }) => {
  const flag = (isSet: boolean, text: string): string => `${isSet ? 'Y' : 'N'} -- ${text}`.padEnd(35);
  const schedule = schedules.find(job.name);
  const isUnresolved = schedule !== undefined && needsResolution(schedule, clock.now);
  const triggersOthers = triggers.from(job.name).length > 0;
  return section('JOB INFORMATION', [
    flag(isUnresolved, 'SCHD RESOLUTION REQUIRED') + flag(needsLoad(job), 'LOAD STEP TO BE EXECUTED'),
    flag(job.jclOverride, 'OVERRIDE OF JCL REQUIRED') + flag(job.maintenance, 'JOB MARKED AS MAINT ONLY'),
    flag(job.verify, 'MANUAL VERIFICATION REQD') + flag(job.hold, 'JOB SET FOR HOLD IN REQQ'),
    flag(job.listRequirements, 'REQUIREMNTS TO BE LISTED') + flag(triggersOthers, 'COMP TRIGGERS OTHER JOBS'),
    flag(job.insertRms, 'AUTO-GENERATION OF 7 RMS') + flag(job.prompts, 'JOB ELIGIBLE FOR PROMPTS'),
    flag(job.reportUnusedRequirements, 'ERRORS FOR RQMT NOT USED') + flag(job.executable, 'JOB SET FOR EXEC ON MAIN'),
    flag(job.reportUnknownDataSets, 'ERRORS FOR DSN NOT FOUND') + flag(job.retainJcl, 'JCL TO BE KEPT IN PRRN/Q'),
    '',
    ...bulleted(details(job)),
  ]);
};

/** A line that would say nothing is left out. */
function details(job: JobDefinition): (string | false)[] {
  const some = (...terms: (string | false)[]): string => terms.filter(Boolean).join();
  const library = typeof job.jclLibrary === 'string' ? job.jclLibrary : '*NUMERIC JCLID*';
  const tapes = (calculated: number, manual: number): string =>
    `CALC=${counter(calculated, 3)},MANL=${zeroPadded(manual, 3)}`;
  return [
    `OWNER= ${job.owner || NONE}  JCLLIB=${library}  ARFSET= ${job.arfSet || NONE}`,
    maintenanceLine(job.maintained),
    `CLASS=${job.jobClass},MSGCLASS=${job.messageClass},REGION=${regionText(job)},` +
      `PRTY=${zeroPadded(job.priority, 3)},CPUTM=${cpuText(job)},ELAPTM=${elapsedText(job)}`,
    `TAPE1: ${tapes(job.calculatedTapes1, job.manualTapes1)},TAPE2: ${tapes(0, job.manualTapes2)}`,
    some(
      job.logicalTerminal && `LTERM=${job.logicalTerminal}`,
      job.jobnet && `JOBNET=${job.jobnet}`,
      job.nextCycle !== 'ON' && `NXTCYC=${job.nextCycle}`,
    ),
    some(
      (job.operator !== '0' || job.conditionCode > 0) &&
        `COND-CODE=${zeroPadded(job.conditionCode, 4)},RO=${job.operator}`,
      job.useOverrideLibrary && 'USE-OVRD-LIB=Y',
      job.reload !== 'N' && `RELOAD=${job.reload}`,
    ),
    dontSchedule(job),
    `# OF TIMES LATE = ${counter(job.timesLate, 4)}    # OF TIMES RESTARTED = ${counter(job.timesRestarted, 4)}`,
    job.jobLeadHours + job.dataSetLeadHours > 0 &&
      `SATISFACTION LEAD TIME (HRS): JOB=${zeroPadded(job.jobLeadHours, 2)} DSN=${zeroPadded(job.dataSetLeadHours, 2)}`,
  ];
}

function dontSchedule(job: JobDefinition): string | false {
  const limit = (word: string, date: string, minute: number, unset: string): string[] =>
    date === unset && minute === 0 ? [] : [`${word} ${date} AT ${formatMinutes(minute)}`];
  const limits = [
    ...limit('BEFORE', job.notBeforeDate, job.notBeforeMinute, JOB_DEFAULTS.notBeforeDate),
    ...limit('AFTER', job.notAfterDate, job.notAfterMinute, JOB_DEFAULTS.notAfterDate),
  ];
  return limits.length > 0 && `DONT SCHEDULE ${limits.join(' AND ')}`;
}

export function proseSection(document: { lines: readonly string[] } | undefined): string[] {
  const width = LISTING_COLUMNS - SECTION_MARGIN;
  return section('PROSE', document?.lines.flatMap((line) => wrap(line.trimEnd(), width)) ?? []);
}

export const prose: Section = ({ name }, { database }) => proseSection(database.documents.find('JOB', name));
