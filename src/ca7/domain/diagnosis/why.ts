/** Follows the reasons why a job has not run, from job to job, to their roots. */
import type { Ca7 } from '../ca7.js';
import { queuedJobs } from '../queues/control.js';
import { label, type QueuedJob } from '../queues/queued-job.js';
import type { Reason } from '../queues/watcher.js';
import { reasonsOutOfQueue } from './absent.js';
import { BEHIND_PROTECTED_JOB } from './protected.js';
import { reasonsInQueue, type MachineReasons } from './queued.js';

/** A job, and why it waits. */
export interface Finding {
  subject: string;
  /** As "is in the request queue". */
  place: string;
  /** How many jobs lie between it and the one that was asked about. */
  depth: number;
  reasons: Reason[];
}

export interface Diagnosis {
  /** Each job once, after the first job that waits for it. */
  findings: Finding[];
  roots: (Reason & { subject: string })[];
  isCutShort: boolean;
}

const MOST_FINDINGS = 200;
const PLACES = { REQ: 'request', RDY: 'ready', ACT: 'active' };

export function diagnose(ca7: Ca7, which: number | string, inMachine: MachineReasons): Diagnosis {
  const diagnosis: Diagnosis = { findings: [], roots: [], isCutShort: false };
  const seen = new Set<string>();

  function subjectsOf(behind: number | string): (QueuedJob | string)[] {
    const queued = ca7.queues.matching(behind);
    if (queued.length > 0 || typeof behind === 'number') return queued;
    return behind.endsWith('*') ? ca7.database.jobs.matching(behind).map(({ name }) => name) : [behind];
  }

  function isProtected(behind: number | string | undefined): boolean {
    if (typeof behind === 'number') return ca7.queues.matching(behind).length === 0;
    return behind !== undefined && !ca7.database.visibility.sees(behind);
  }

  function visit(job: QueuedJob | string, path: string[]): void {
    const subject = nameOf(job);
    if (seen.has(subject)) return;
    if (seen.size === MOST_FINDINGS) return void (diagnosis.isCutShort = true);
    seen.add(subject);
    const place = typeof job === 'string' ? 'is not queued' : `is in the ${PLACES[job.queue]} queue`;
    const found = typeof job === 'string' ? reasonsOutOfQueue(ca7, job) : reasonsInQueue(ca7, job, inMachine);
    const reasons = [...new Set(found.map((reason) => (isProtected(reason.behind) ? BEHIND_PROTECTED_JOB : reason)))];
    diagnosis.findings.push({ subject, place, depth: path.length, reasons });

    const chain = [...path, subject];
    for (const reason of reasons) {
      const others = reason.behind === undefined ? [] : subjectsOf(reason.behind);
      const closing = others.map(nameOf).find((each) => chain.includes(each));
      if (closing) {
        const text = `These wait for each other: ${chain.slice(chain.indexOf(closing)).join(', ')}`;
        diagnosis.roots.push({ ...reason, subject, text });
      } else if (others.length === 0 && (reason.remedy || reason === BEHIND_PROTECTED_JOB || reasons.length === 1))
        diagnosis.roots.push({ ...reason, subject });
      for (const other of others) visit(other, chain);
    }
  }

  for (const job of typeof which === 'number' ? queuedJobs(ca7, which) : subjectsOf(which)) visit(job, []);
  return diagnosis;
}

const nameOf = (job: QueuedJob | string): string => (typeof job === 'string' ? job : label(job));
