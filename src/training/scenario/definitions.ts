/** The definitions, in a form that shows which job's have been changed. */
import { createHash } from 'node:crypto';
import type { Ca7 } from '../../ca7/domain/ca7.js';
import { JOB_DEFAULTS, type JobSettings } from '../../ca7/domain/database/job-definition.js';

/** A digest for each job, by its name, and for each calendar. */
export type Digests = Record<string, string>;

/** CA-7 itself changes these as jobs run. */
const SELF_MAINTAINED = ['reload', 'useOverrideLibrary', 'elapsedMs', 'cpuMs'];
const SETTINGS = Object.keys(JOB_DEFAULTS).filter((key) => !SELF_MAINTAINED.includes(key)) as (keyof JobSettings)[];

/** A trigger belongs to the job that it brings in, and a requirement to the job that waits. */
export function digestsOf({ database, libraries, calendars }: Ca7): Digests {
  const facts = new Map<string, unknown[]>();
  for (const job of database.jobs.matching('*')) {
    const settings = SETTINGS.map((key) => job[key]);
    facts.set(job.name, [settings, job.nextCycle, libraries.read(job.jclLibrary, job.member)]);
  }
  for (const table of [database.triggers, database.dataSetTriggers, database.networkTriggers]) {
    for (const link of table.matching('owner', '*')) facts.get(link.other)?.push({ ...link, order: undefined });
  }
  const requirements = [
    ...database.predecessors.matching('owner', '*'),
    ...database.dataSetPredecessors.matching('owner', '*').filter(({ isManual }) => isManual),
    ...database.userPredecessors.matching('owner', '*'),
    ...database.resourceConnections.matching('owner', '*'),
    ...database.networkConnections.matching('owner', '*'),
  ];
  for (const link of requirements) facts.get(link.owner)?.push(link);
  for (const { job, calendar, rules, resolution } of database.schedules.numbered(1, Number.MAX_SAFE_INTEGER)) {
    facts.get(job)?.push(calendar, rules, resolution?.days);
  }
  for (const { name, days, months } of calendars.all) facts.set(`calendar ${name}`, [days, months]);
  return Object.fromEntries([...facts].map(([subject, list]) => [subject, digestOf(list)]));
}

/** What was there before, and is now different or gone. */
export function changedSince(before: Digests, ca7: Ca7): string[] {
  const now = digestsOf(ca7);
  return Object.keys(before).filter((subject) => before[subject] !== now[subject]);
}

export function digestOf(facts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(facts)).digest('base64').slice(0, 16);
}
