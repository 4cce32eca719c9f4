/** What a forecast is asked, and the limits within which it answers. */
import type { Message } from '../../../base/message.js';
import type { Instant } from '../../../sim/time.js';
import { matchesMask } from '../../../syntax/values.js';
import type { Database } from '../database/database.js';
import type { JobDefinition } from '../database/job-definition.js';
import { FORECAST } from './messages.js';

/** More than a large shop's day. A trigger loop that branches doubles at each level, and only this stops it. */
export const MOST_FORECAST_ROWS = 200_000;

/** The jobs from which a forecast sets out. What they trigger follows, whatever its name or system. */
export interface Selection {
  /** Names, or generic names. */
  jobs: readonly string[];
  system: string;
  jobnet: string;
  /** 0 is any. */
  scheduleId: number;
}

export interface Request extends Selection {
  followsJobs: boolean;
  followsDataSets: boolean;
  levels: number;
  /** Runs are shown even if DONT SCHEDULE, NXTCYC or a lock would keep them out. */
  showsOmitted: boolean;
}

export interface Interval {
  from: Instant;
  /** The first moment after it. */
  until: Instant;
}

export interface Forecast<Row> {
  /** Each is followed by those that it leads to. */
  rows: Row[];
  notes: Message[];
}

/** The job and level are those of the latest row. */
export function checkRows(count: number, job: string, level: number): void {
  if (count > MOST_FORECAST_ROWS) throw FORECAST.tooManyRows({ limit: MOST_FORECAST_ROWS, job, level });
}

export function isInGroup({ system, jobnet }: Selection, job: JobDefinition): boolean {
  return matchesMask(system, job.system) && matchesMask(jobnet, job.jobnet);
}

export function admitsScheduleId(selection: Selection, scheduleId: number): boolean {
  return selection.scheduleId === 0 || selection.scheduleId === scheduleId;
}

/** What any of the masks finds, each thing once. */
export function foundByAny<T>(masks: readonly string[], table: { matching(mask: string): T[] }, key: keyof T): T[] {
  return [...new Map(masks.flatMap((mask) => table.matching(mask)).map((found) => [found[key], found])).values()];
}

export function selectedJobs({ jobs }: Database, selection: Selection): JobDefinition[] {
  return foundByAny(selection.jobs, jobs, 'name').filter((job) => isInGroup(selection, job));
}

export function undefinedJobs({ jobs }: Database, selection: Selection): Message[] {
  return selection.jobs
    .filter((job) => !job.endsWith('*') && !jobs.find(job))
    .map((job) => FORECAST.notDefined({ job }));
}

/** Collects a tree of triggers, depth first, within the limits on its levels and its rows. */
export class Tree<Row extends { level: number }> implements Forecast<Row> {
  readonly rows: Row[] = [];
  readonly notes: Message[] = [];
  private isCut = false;

  constructor(
    private readonly levels: number,
    private readonly branchesOf: (row: Row) => Row[],
    private readonly nameOf: (row: Row) => string,
  ) {}

  grow(root: Row): void {
    const pending = [root];
    for (let row = pending.pop(); row; row = pending.pop()) {
      checkRows(this.rows.push(row) + pending.length, this.nameOf(row), row.level);
      if (row.level < this.levels) {
        pending.push(...this.branchesOf(row).reverse());
      } else if (!this.isCut && this.branchesOf(row).length > 0) {
        this.isCut = true;
        this.notes.push(FORECAST.levelsCut({ levels: this.levels, job: this.nameOf(row) }));
      }
    }
  }
}

/** The rows of a tree that begin or end a chain. */
export function firstAndLast<Row extends { level: number }>(rows: readonly Row[]): Row[] {
  return rows.filter(({ level }, index) => level === 0 || (rows[index + 1]?.level ?? 0) <= level);
}
