/** Deleting, renaming and copying definitions, so that what refers to them stays true. */
import type { Database, Kind } from './database.js';
import type { JobDefinition, Recipient, ReportDefinition } from './definitions.js';
import { CONTROL, DATABASE } from './messages.js';

export type DefinitionKind = 'JOB' | 'REPORT' | 'DISTRIBUTION' | 'BUNDLE';

/** The manual's limit for RMOJCL. */
const MOST_REPORTS_OF_A_JOB = 9999;

/** The records that go by a definition's identifier. */
const COMPANIONS: Record<DefinitionKind, Kind[]> = {
  JOB: [],
  REPORT: ['REPORT HISTORY', 'ACTIVE REPORT', 'PREVIOUS REPORT'],
  DISTRIBUTION: [],
  BUNDLE: ['BUNDLE HISTORY', 'ACTIVE BUNDLE', 'PREVIOUS BUNDLE'],
};

/** Saves a report, and enters it in its job, which is created if need be. Gives the job. */
export function placeReport(database: Database, report: ReportDefinition, after?: string): JobDefinition {
  const owner = database.find('REPORT', report.id)?.job ?? report.job;
  if (owner !== report.job) throw DATABASE.otherJob({ id: report.id, job: owner });
  const job = database.find('JOB', report.job) ?? { id: report.job, reports: [] };
  if (!job.reports.includes(report.id)) {
    if (after !== undefined && !job.reports.includes(after))
      throw DATABASE.noEntry({ what: `REPORT ${after} IN JOB ${job.id}` });
    if (job.reports.length >= MOST_REPORTS_OF_A_JOB)
      throw CONTROL.tooMany({ most: MOST_REPORTS_OF_A_JOB, what: 'REPORTS IN A JOB' });
    job.reports.splice(after === undefined ? job.reports.length : job.reports.indexOf(after) + 1, 0, report.id);
  }
  if (report.changed) job.changed = report.changed;
  database.save('REPORT', report);
  database.save('JOB', job);
  return job;
}

/** A job's reports go with it. */
export function deleteDefinition(database: Database, kind: DefinitionKind, id: string): void {
  if (kind === 'JOB') for (const report of database.get(kind, id).reports) deleteDefinition(database, 'REPORT', report);
  move(database, kind, id, undefined);
}

export function renameDefinition(database: Database, kind: DefinitionKind, id: string, newId: string): void {
  if (database.find(kind, newId)) throw DATABASE.exists({ kind, id: newId });
  move(database, kind, id, newId);
}

/** Replaces one of the same name. A job's reports come with it, and history stays behind. */
export function copyDefinition(from: Database, to: Database, kind: DefinitionKind, id: string): void {
  if (kind === 'REPORT') return void placeReport(to, from.get(kind, id));
  if (kind !== 'JOB') return to.save(kind, from.get(kind, id));
  const job = from.get(kind, id);
  const surplus = to.find(kind, id)?.reports.filter((report) => !job.reports.includes(report)) ?? [];
  for (const report of surplus) deleteDefinition(to, 'REPORT', report);
  for (const report of job.reports) copyDefinition(from, to, 'REPORT', report);
  to.save(kind, job);
}

/** To no identifier is to delete. */
function move(database: Database, kind: DefinitionKind, id: string, newId: string | undefined): void {
  database.get(kind, id);
  if (isHeld(database, kind, id)) throw DATABASE.busy({ kind, id });
  redirect(database, kind, id, newId);
  for (const each of [kind, ...COMPANIONS[kind]]) {
    const record = database.find(each, id);
    database.remove(each, id);
    if (record && newId !== undefined) database.save(each, Object.assign(record, { id: newId }));
  }
}

function isHeld(database: Database, kind: DefinitionKind, id: string): boolean {
  return database.mentioning('ACTIVE BUNDLE', id).some((bundle) =>
    bundle.held.some(({ report, shares }) => {
      const names = { JOB: [], REPORT: [report], BUNDLE: [bundle.id], DISTRIBUTION: shares.map((each) => each.id) };
      return names[kind].some((name) => name === id);
    }),
  );
}

function redirect(database: Database, kind: DefinitionKind, id: string, newId: string | undefined): void {
  const inNames = (names: string[]): string[] => names.flatMap((each) => (each === id ? (newId ?? []) : each));
  const inRecipients = (recipients: Recipient[]): Recipient[] =>
    recipients.flatMap((each) => inNames([each.id]).map((name) => ({ ...each, id: name })));
  const has = (recipients: Recipient[]): boolean => recipients.some((each) => each.id === id);

  if (kind === 'JOB' && newId !== undefined) {
    for (const report of database.get(kind, id).reports)
      database.save('REPORT', { ...database.get('REPORT', report), job: newId });
  } else if (kind === 'REPORT') {
    const job = database.get('JOB', database.get(kind, id).job);
    database.save('JOB', { ...job, reports: inNames(job.reports) });
    for (const each of database.bundlesOf(id)) database.save('BUNDLE', { ...each, reports: inNames(each.reports) });
  } else if (kind === 'DISTRIBUTION') {
    for (const each of database.mentioning('REPORT', id).filter(({ recipients }) => has(recipients)))
      database.save('REPORT', { ...each, recipients: inRecipients(each.recipients) });
    for (const each of database.mentioning(kind, id).filter(({ members }) => has(members)))
      database.save(kind, { ...each, members: inRecipients(each.members) });
    // A bundle keeps the name of one that is deleted, since with no names it would be for everyone.
    for (const each of newId === undefined ? [] : database.mentioning('BUNDLE', id)) {
      const addressee = each.addressee === id ? newId : each.addressee;
      database.save('BUNDLE', { ...each, addressee, distributions: inNames(each.distributions) });
    }
  }
}
