/** Looks for records of the database that point to others which are not there. */
import type { Database } from '../database/database.js';

export interface PointerFault {
  /** The manual's number for the check. */
  number: number;
  text: string;
}

export function faultsInSchedules({ schedules, jobs }: Database): PointerFault[] {
  const orphans = schedules.matching('*').filter(({ job }) => !jobs.find(job));
  return orphans.map(({ job }) => ({ number: 53, text: `THERE IS A SCHEDULE FOR JOB ${job}, WHICH IS NOT DEFINED` }));
}

export function faultsInIndex(database: Database): PointerFault[] {
  const { jobs, dataSets, triggers, dataSetTriggers, documents } = database;
  const faults: PointerFault[] = [];
  const check = (found: unknown, number: number, text: string): void => {
    if (!found) faults.push({ number, text: `${text}, WHICH IS NOT DEFINED` });
  };
  for (const { owner, other } of triggers.matching('owner', '*')) {
    check(jobs.find(owner), 56, `JOB ${other} IS TRIGGERED BY JOB ${owner}`);
    check(jobs.find(other), 56, `JOB ${owner} TRIGGERS JOB ${other}`);
  }
  for (const { owner, other } of dataSetTriggers.matching('owner', '*')) {
    const dataSet = dataSets.byNumber(Number(owner.slice(2)));
    check(dataSet, 59, `JOB ${other} IS TRIGGERED BY DATA SET ${owner}`);
    check(jobs.find(other), 60, `DATA SET ${dataSet?.name ?? owner} TRIGGERS JOB ${other}`);
  }
  for (const { kind, subject, link } of documents.numbered()) {
    const about = `THE ${kind} DOCUMENTATION OF ${subject}`;
    const job = subject.split('.')[0]!;
    if (kind === 'JOB' || kind === 'DD') check(jobs.find(job), kind === 'JOB' ? 55 : 71, `${about} IS FOR JOB ${job}`);
    if (kind === 'DSN') check(dataSets.find(subject), 74, `${about} IS FOR A DATA SET`);
    if (link !== undefined) check(documents.byNumber(link), 75, `${about} LINKS TO NUMBER ${link}`);
  }
  return faults.sort((a, b) => a.number - b.number);
}
