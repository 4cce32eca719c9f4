import type { Comparison } from '../../../jcl/plan.js';
import { MINUTE, parseJulian, type Instant } from '../../../sim/time.js';

/** A numeric index, or a symbol such as `&PROD`. */
export type JclLibrary = number | string;

/** What a library named by a symbol shows as its number. */
export const SYMBOLIC_LIBRARY = 255;

/** Holds JCL for one run only. */
export const OVERRIDE_LIBRARY = 254;

/** `0` makes no test, `IG` ignores every failure, and `#S` leaves the test to statements in the JCL. */
export type RelationalOperator = Comparison | '#S' | 'IG' | '0';

/** A CLOCK-TIME of 23:59 says that the job's length is not to be used for its deadline. */
export const UNKNOWN_LENGTH_MS = (24 * 60 - 1) * MINUTE;

const usualSettings = () => ({
  system: '',
  jobnet: '',
  owner: '',
  userId: 0,
  jclLibrary: 0 as JclLibrary,
  member: '',
  reload: 'N' as 'Y' | 'N' | 'X',
  executable: true,
  retainJcl: false,
  hold: false,
  jclOverride: false,
  useOverrideLibrary: false,
  verify: false,
  maintenance: false,
  jobLeadHours: 0,
  dataSetLeadHours: 0,
  arfSet: '',
  mainId: 'ALL',
  insertRms: false,
  conditionCode: 0,
  operator: '0' as RelationalOperator,
  /** `yyddd`. All zeros is the beginning of time, and all nines its end. */
  notBeforeDate: '00000',
  notBeforeMinute: 0,
  notAfterDate: '99999',
  notAfterMinute: 0,
  logicalTerminal: '',
  listRequirements: true,
  prompts: true,
  reportUnusedRequirements: true,
  reportUnknownDataSets: true,
  regionK: 0,
  elapsedMs: 0,
  cpuMs: 0,
  jobClass: '',
  priority: 0,
  messageClass: '',
  manualTapes1: 0,
  manualTapes2: 0,
});

export const JOB_DEFAULTS = usualSettings();

/** What DB.1 sets. */
export type JobSettings = typeof JOB_DEFAULTS;

/** The last change to a definition. */
export interface Maintenance {
  at: Instant;
  via: 'DBM' | 'LOAD' | 'SMF' | 'ANLZ';
  operator?: string | undefined;
}

/** What CA-7 itself notes about a job. */
const NO_HISTORY = {
  runs: 0,
  timesLate: 0,
  timesRestarted: 0,
  /** These three come from LOAD. */
  stepCount: 0,
  ddCount: 0,
  calculatedTapes1: 0,
  isLockedInLoad: false,
  /** NXTCYC. */
  nextCycle: 'ON' as 'ON' | 'OFF' | 'SKP',
};

export type JobHistory = typeof NO_HISTORY & {
  /** The start of its last good run, which a restart does not move. */
  lastRunAt?: Instant | undefined;
};

export interface JobDefinition extends JobSettings, JobHistory {
  name: string;
  maintained: Maintenance;
}

/** It starts from a literal, since V8 makes a slow dictionary of an empty object that is given so many fields. */
export function withChanges(job: JobDefinition, changes: Partial<JobDefinition>): JobDefinition {
  return Object.assign(usualSettings(), job, changes);
}

/** A job that has never run. It takes what `settings` leave out from `pattern`, except the UID and the member. */
export function newDefinition(
  name: string,
  settings: Partial<JobSettings>,
  pattern: JobDefinition | undefined,
  maintained: Maintenance,
): JobDefinition {
  const identity = { userId: settings.userId ?? 0, member: settings.member || name, name };
  const chosen: JobSettings = Object.assign(usualSettings(), pattern, settings);
  const job: JobDefinition = Object.assign(chosen, identity, NO_HISTORY, { maintained });
  delete job.lastRunAt;
  return job;
}

/** Whether its next run also does a LOAD. */
export function needsLoad({ executable, reload, stepCount }: JobDefinition): boolean {
  return executable && (reload === 'Y' || (reload === 'N' && stepCount === 0));
}

/** A manual count overrides the calculated one, and 255 there stands for none. */
export function tapeDrives(job: JobDefinition): { tapes1: number; tapes2: number } {
  const count = (manual: number, calculated: number): number => (manual === 255 ? 0 : manual || calculated);
  return { tapes1: count(job.manualTapes1, job.calculatedTapes1), tapes2: count(job.manualTapes2, 0) };
}

/** DONT SCHEDULE. With BEFORE later than AFTER, the time between them is a pause, and every other time is allowed. */
export function maySchedule(job: JobSettings, at: Instant): boolean {
  const instant = (date: string, minute: number): number =>
    (parseJulian(date) ?? (date === '00000' ? -Infinity : Infinity)) + minute * MINUTE;
  const from = instant(job.notBeforeDate, job.notBeforeMinute);
  const until = instant(job.notAfterDate, job.notAfterMinute);
  if (from === until) return false;
  return from < until ? at >= from && at <= until : at < until || at > from;
}

/** The user as whom CA-7 runs a job that has no OWNER. */
export const DEFAULT_USER = 'CA7';

export function userOf({ owner }: Pick<JobSettings, 'owner'>): string {
  return owner || DEFAULT_USER;
}
