/** The parts of a job's entry that the queue inquiries share. */
import * as about from '../../../security/subjects.js';
import { formatMinutes, formatSeconds, MINUTE, SECOND } from '../../../sim/time.js';
import { counter, zeroPadded } from '../../../syntax/columns.js';
import { withoutPasswords } from '../../../syntax/secrets.js';
import { optional } from '../../../syntax/statement.js';
import { mask } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { QueuedJob } from '../../domain/queues/queued-job.js';
import type { Context } from '../command.js';
import { segmentNamed } from '../documentation.js';
import { bulleted, dateAndTime, LISTING_COLUMNS, NONE, section, SECTION_MARGIN } from '../listing.js';
import { reaching } from '../needs.js';
import { segment } from '../types.js';

export const SYS = optional(mask(), 'The application system');
export const SEG = optional(segment, "Only this segment of the job's documentation");

export function cpuOf({ mainId, attempt }: QueuedJob): string {
  return `${mainId}-${attempt?.system ?? ''}`;
}

export function jobData(ca7: Ca7, job: QueuedJob): string[] {
  const { conditionTest, attempt, needs } = job;
  const origin = originNumber(ca7, job);
  const flag = (isSet: boolean): string => (isSet ? 'Y' : 'N');
  const cpuTime = formatSeconds(Math.round(needs.cpuMs / SECOND));
  const lines = [
    `SYSTEM=${job.system || NONE}  ENTERED=${dateAndTime(job.enteredAt)}  JES=${attempt?.jobId ?? NONE}`,
    `CLASS=${job.jobClass},PRTY=${zeroPadded(job.priority, 3)},ARFSET=${job.arfSet || NONE},LTERM=${job.logicalTerminal}`,
    `CPUTM=${cpuTime},ELAPTM=${formatMinutes(Math.ceil(needs.elapsedMs / MINUTE))},TP1=${zeroPadded(needs.tapes1, 3)},TP2=${zeroPadded(needs.tapes2, 3)}`,
    `COND-CODE=${zeroPadded(conditionTest.code, 4)},RO=${conditionTest.operator},RESTARTS=${counter(job.restarts, 3)}`,
    `EXEC=${flag(job.executable)},TRIGGERS=${flag(job.firesTriggers)},PROMPTS=${flag(job.prompting.isEligible)},RMS=${flag(job.insertsRms)}`,
    origin !== undefined && `BROUGHT IN BY CA-7 JOB# ${zeroPadded(origin, 4)}`,
    job.oneTimeLinks.length > 0 && 'JOB HAS TEMPORARY REQUIREMENTS',
    job.jclFault,
  ];
  return cutSection('JOB INFORMATION', bulleted(lines));
}

/** A run's copy of its JCL is no more open than the member that it came from, or than its output. */
export function subjectsOfJcl({ database }: Ca7, job: QueuedJob): (about.Subject | undefined)[] {
  const { name, user, uid, jclLibrary } = job;
  const member = database.jobs.find(name)?.member ?? name;
  return [
    about.outputOf({ name, user, uid }),
    jclLibrary === undefined ? undefined : about.jclMember(jclLibrary, member, 'READ'),
  ];
}

/** The number of the run that brought it in, unless a job that the operator may not see could have been that one. */
export function originNumber({ database }: Ca7, run: Pick<QueuedJob, 'name' | 'origin'>): number | undefined {
  const { name, origin } = run;
  const { visibility, triggers, dataSetTriggers, dataSets, profiles } = database;
  if (!origin || !visibility.isFiltering) return origin?.number;
  const sources = [
    ...triggers.to(name).map(({ owner }) => owner),
    ...dataSetTriggers.to(name).flatMap(({ owner }) => profiles.jobsUsing(dataSets.byKey(owner).number, 'output')),
  ];
  return origin.kind !== 'recovery' && sources.every((job) => visibility.sees(job)) ? origin.number : undefined;
}

/** Sequence numbers are left off, since a card and its margin are wider than the screen. */
export function jclSection({ ca7, session }: Context, job: QueuedJob, cards: readonly string[] | undefined): string[] {
  if (cards && !ca7.security.may(session, reaching(...subjectsOfJcl(ca7, job))))
    return section('JCL INFORMATION', ['YOU MAY NOT READ THE JCL OF THIS JOB']);
  return cutSection('JCL INFORMATION', withoutPasswords(cards ?? []));
}

/** `path` is as SEG= gives it. */
export function proseSection({ database }: Ca7, job: string, path: string | undefined): string[] {
  return cutSection('PROSE INFORMATION', segmentNamed(database.documents.find('JOB', job), path) ?? []);
}

function cutSection(title: string, text: readonly string[]): string[] {
  const lines = text.map((line) => line.slice(0, LISTING_COLUMNS - SECTION_MARGIN));
  return section(title, lines);
}
