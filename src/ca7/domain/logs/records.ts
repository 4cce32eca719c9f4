/** The records of CA-7's log, from which every report is made. */
import type { Instant } from '../../../sim/time.js';
import type { Tally } from '../database/changes.js';
import type { Omission } from '../schedule/runs.js';
import type { Violation } from '../security/log.js';
import type { BrowseEntry } from './browse-log.js';
import type { JobStatus } from './job-status.js';
import type { RunLogEntry } from './run-log.js';
import type { StationLogEntry } from './station-log.js';

/** From one time up to, but not including, another. */
export interface Period {
  readonly from: Instant;
  readonly to: Instant;
}

export const ALL_TIME: Period = { from: 0, to: Number.MAX_SAFE_INTEGER };

export const overlapMs = (a: Period, b: Period): number => Math.max(0, Math.min(a.to, b.to) - Math.max(a.from, b.from));

export interface Submission extends Pick<JobStatus, 'run' | 'name' | 'number' | 'enteredAt' | 'passes'> {
  /** When its last requirement was met, and when it reached the ready queue. */
  satisfiedAt: Instant;
  readyAt: Instant;
  cards: number;
}

export interface NotRun extends Pick<
  JobStatus,
  'name' | 'scheduleId' | 'mainId' | 'deadlineAt' | 'dueOutAt' | 'submitAt' | 'expectedMs'
> {
  entryMode: JobStatus['entryMode'];
  cause: Omission;
}

export interface Transaction {
  terminal: string;
  operator?: string | undefined;
  /** The job that was speaking. */
  job?: string | undefined;
  /** Without any password. */
  text: string;
  /** For a function of a panel, online or in a deck. */
  panel?: string | undefined;
  function?: string | undefined;
  /** The lines of the panel, as it was sent, unless the function is LIST. */
  image?: string[] | undefined;
  /** It changed a definition in the database. */
  isUpdate?: boolean | undefined;
  isRefused?: boolean | undefined;
}

/** A job, a station's task or a reminder. What is in no queue has an asterisk, and the number 0. */
export interface Posted extends Pick<JobStatus, 'name' | 'number'> {
  queue: JobStatus['queue'] | 'PRE' | 'POST' | '*';
}

/** What the event log holds, by kind. */
export interface Events {
  /** A job has entered the request queue. */
  entry: JobStatus;
  submission: Submission;
  /** Schedule scan or a trigger left a job out. */
  'not run': NotRun;
  /** A job could not enter the request queue, and waits for a number. */
  'queue full': Pick<JobStatus, 'name' | 'scheduleId' | 'entryMode'> & { isHeld: boolean };
  /** Something was done by hand to queued work, or to what will be. A job's demand is its `entry`, and its restart or cancellation a `run`. */
  post: Posted & { action: string };
  transaction: Transaction;
  /** What a transaction added to the database, and deleted from it. */
  maintenance: { tally: Tally };
  /** A member was stored through CA-7. */
  'JCL stored': { isOverride: boolean };
  logon: { terminal: string; operator?: string | undefined };
  /** SMF has told of a batch job that CA-7 does not follow. */
  'other job': { name: string };
  /** By /LOG. */
  comment: { terminal: string; operator?: string | undefined; text: string };
  corequisite: { resource: string; isActive: boolean };
  /** Workload balancing was turned on or off, or given other objectives. */
  balancing: { module: string; isOn: boolean; isChanged: boolean };
  /** Schedule scan has woken. */
  scan: { until: Instant; runs: number; expired: { jobs: number; networks: number } };
  start: { type: string };
  shutdown: { abend?: string | undefined };
}

/** The other kinds come from logs of their own. */
interface Contents extends Events {
  run: RunLogEntry;
  message: BrowseEntry;
  station: StationLogEntry;
  violation: Omit<Violation, 'kind'> & { reason: Violation['kind'] };
  /** A job that was still in the queues when the log was read, or its data set closed. */
  status: JobStatus;
}

export type RecordKind = keyof Contents;
export type LogRecord<K extends RecordKind = RecordKind> = K extends unknown
  ? Contents[K] & { kind: K; at: Instant }
  : never;
