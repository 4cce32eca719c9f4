/**
 * What DB.3 connects to a job: the jobs, data sets and memos that it waits for, and the reports that it makes.
 * See Database Maintenance Guide 4.3.
 */
import type { Message } from '../../../base/message.js';
import type { Database } from './database.js';
import { clashOf, type Link, type LinkTable, type Option } from './links.js';
import { DATABASE } from './messages.js';

export interface NextRun {
  /** ONLY is for the next run alone, and SKIP leaves it out of that run. */
  nextRun: 'YES' | 'ONLY' | 'SKIP';
}

export interface PredecessorTerms extends NextRun {
  /** How fresh a past run or creation must be to count. 0 defers to the job's own lead time. */
  leadHours: number;
}

/** The owner waits for the other job, which is written `JOB`, `JOB*`, `?JOB` or `/JOB`. */
export type Predecessor = Link & PredecessorTerms;

/** The owner waits for the data set whose key is `other`. */
export interface DataSetPredecessor extends Link, PredecessorTerms {
  /** For this job, it is always there. */
  isPermanent: boolean;
  /** A user added or changed it, so LOAD leaves it alone. */
  isManual: boolean;
}

/** The owner waits for an operator to post the memo whose text is `other`. */
export type UserPredecessor = Link & NextRun;

export interface Report extends Link {
  id: string;
  step: string;
  ddName: string;
}

export interface Dependency {
  /** A conditional one counts only if it is queued. A negative one must not run at the same time. */
  kind: 'plain' | 'conditional' | 'negative';
  /** A name, or the start of one and an asterisk. */
  mask: string;
}

export function dependencyOf({ other }: Link): Dependency {
  const kind = other.startsWith('/') ? 'negative' : other.startsWith('?') ? 'conditional' : 'plain';
  return { kind, mask: kind === 'plain' ? other : other.slice(1) };
}

/** The predecessors, on any job, that name this one. */
export function successorsOf({ predecessors }: Database, name: string): Predecessor[] {
  return ['', '?', '/'].flatMap((mark) => predecessors.to(mark + name));
}

const refuse = (cause: string): Error => DATABASE.predecessorRefused({ cause });

/** Checks that the option suits what is stored, and does a deletion. Otherwise it stores what `revise` makes. */
export function changeLink<L extends Link>(
  table: LinkTable<L>,
  noun: string,
  option: Option,
  key: Link,
  revise: (old: L | undefined) => L,
): void {
  const existing = option === 'A' ? undefined : table.find(key);
  const fault = option === 'A' ? clashOf(key, table.alongside(key), noun) : !existing && `${noun} NOT FOUND`;
  if (fault) throw refuse(fault);
  if (option === 'D') table.remove(key);
  else table.save(revise(existing));
}

export function nextRunAfter(old: NextRun | undefined, { nextRun = old?.nextRun ?? 'YES' }: Partial<NextRun>): NextRun {
  if (nextRun === 'SKIP' && (old?.nextRun ?? 'ONLY') === 'ONLY') throw refuse('SKIP NEEDS OPT=U AND NEXT-RUN YES');
  if (nextRun === 'ONLY' && (old?.nextRun ?? 'ONLY') !== 'ONLY') throw refuse('ONLY NEEDS OPT=A');
  return { nextRun };
}

/** Gives a warning, if there is one. */
export function changePredecessor(
  { predecessors, jobs }: Database,
  option: Option,
  key: Link,
  terms: Partial<PredecessorTerms>,
): Message | undefined {
  const { kind, mask } = dependencyOf(key);
  changeLink(predecessors, 'PREDECESSOR', option, key, (old) => {
    const { leadHours = old?.leadHours ?? 0 } = terms;
    if (kind === 'negative' && leadHours > 0) throw refuse('LEADTM IS NOT VALID WITH /JOB');
    return { ...key, leadHours, ...nextRunAfter(old, terms) };
  });
  const isSound = option === 'D' || jobs.has(mask) || (kind === 'negative' && mask.endsWith('*'));
  return isSound ? undefined : DATABASE.predecessorWarning({ cause: `WARNING: PRED-JOB ${mask} NOT FOUND` });
}

export function changeDataSetPredecessor(
  { dataSetPredecessors }: Database,
  option: Option,
  key: Link,
  terms: Partial<PredecessorTerms & { isPermanent: boolean }>,
): void {
  changeLink(dataSetPredecessors, 'PREDECESSOR', option, key, (old) => {
    const { leadHours = old?.leadHours ?? 0, isPermanent = old?.isPermanent ?? false } = terms;
    return { ...key, leadHours, isPermanent, isManual: true, ...nextRunAfter(old, terms) };
  });
}

/** The lines of a long memo keep the order in which they were added. */
export function changeUserPredecessor(
  { userPredecessors }: Database,
  option: Option,
  key: Link,
  terms: Partial<NextRun>,
): void {
  const last = Math.max(0, ...userPredecessors.from(key.owner).map(({ order = 0 }) => order));
  changeLink(userPredecessors, 'PREDECESSOR', option, key, (old) => ({
    ...key,
    order: old?.order ?? last + 1,
    ...nextRunAfter(old, terms),
  }));
}

export function changeReport({ reports }: Database, option: Option, report: Omit<Report, 'other'>): void {
  const other = [report.id, report.step, report.ddName].join();
  if (option === 'U') throw refuse('A REPORT IS CHANGED BY D AND THEN A');
  if (other === ',,') throw refuse('REPORT ID, STEP OR DD REQUIRED');
  changeLink(reports, 'REPORT', option, { ...report, other }, () => ({ ...report, other }));
}
