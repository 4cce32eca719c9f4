import * as about from '../../../security/subjects.js';
import { DAY, formatClock, formatJulian, HOUR, MINUTE, type Instant } from '../../../sim/time.js';
import { counter } from '../../../syntax/columns.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { hoursAndMinutes, mask, matchesMask, oneOf, type ValueType } from '../../../syntax/values.js';
import { keyOf } from '../../domain/database/data-sets.js';
import type { Database } from '../../domain/database/database.js';
import { fitsOutage, missesOf, type Miss, type Outage } from '../../domain/database/lead-times.js';
import { command } from '../command.js';
import { entry, inquiryReply, PROTECTED, section } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { QUEUE_HEADING, queueRow } from '../queues/lq.js';
import { parseDay, queuedJobMask, timeOfDay } from '../types.js';
import { jobList } from './link-sections.js';
import { INQUIRY } from './messages.js';

/** Up to three digits are hours, and four are hours and minutes. NaN, here and below, is text that means nothing. */
function lengthOf(text: string): number {
  return /^\d{1,3}$/.test(text) ? Number(text) * HOUR : (hoursAndMinutes('9959').parse(text) ?? NaN) * MINUTE;
}

function instantOf(date: string, time: string): Instant {
  return (parseDay(date) ?? NaN) + (timeOfDay.parse(time) ?? NaN) * MINUTE;
}

function outageFrom(text: string): Outage {
  const [, date, time, end = '', endTime] = /^\((\d+),(\d*),(\d+)(?:,(\d*))?\)$/.exec(text) ?? [];
  if (date === undefined) return { lengthMs: lengthOf(text) };
  const from = instantOf(date, time || '0000');
  const isLength = end.length <= 4 && endTime === undefined;
  return { from, lengthMs: isLength ? lengthOf(end) : instantOf(end, endTime || '2400') - from };
}

const outage: ValueType<Outage & { text: string }> = {
  form: 'a length in hours or as hhmm, (date,time,length) or (date,time,later date,time)',
  parse(text) {
    const parsed = outageFrom(text);
    return parsed.lengthMs > 0 && !Number.isNaN(parsed.from) ? { ...parsed, text } : undefined;
  },
};

const ldtm = command({
  name: 'LDTM',
  help: "List queued jobs' open requirements that have a satisfaction lead time, and by how much each missed it.",
  guide: '2.95',
  examples: ['LDTM,JOB=PAY*'],
  differences: [
    'Lead times and last runs come from the database as it is now, and a lead time of 99 is left out.',
    'A last run inside the lead time shows a DIFF of zero, and fits no outage.',
  ],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  keywords: {
    JOB: defaulted(queuedJobMask, '*', 'Which jobs of the request queue'),
    SYS: defaulted(mask(), '*', 'The application system'),
    OUTAGE: optional(
      outage,
      'Only requirements that this outage could explain. A date is yyddd or mmddyy, and a time may be empty',
    ),
    LIST: optional(oneOf('ALL'), 'List the others too'),
  },
  run({ JOB, SYS, OUTAGE, LIST }, { ca7: { database, queues, clock } }) {
    const jobs = queues.matching(JOB).filter(({ queue, system }) => queue === 'REQ' && matchesMask(SYS, system));
    const lines = jobs.flatMap((job) => {
      const analysis = missesOf(database, job).flatMap((miss) => {
        const fits = OUTAGE !== undefined && !isProtected(miss, database) && fitsOutage(job, miss, OUTAGE);
        return fits || LIST || !OUTAGE ? missLines(miss, fits, database) : [];
      });
      return analysis.length > 0
        ? entry(queueRow(job, clock.now), section('SATISFACTION LEAD TIME ANALYSIS', analysis, 1))
        : [];
    });
    const selection = { JOB, OUTAGE: OUTAGE?.text, LIST };
    return inquiryReply(INQUIRY.leadTimesListed, clock.now, selection, QUEUE_HEADING, lines);
  },
});

function isProtected({ requirement }: Pick<Miss, 'requirement'>, { visibility, jobs }: Database): boolean {
  if (requirement.kind !== 'job' || !visibility.isFiltering) return false;
  return !visibility
    .during(undefined, () => jobs.matching(requirement.mask))
    .every(({ name }) => visibility.sees(name));
}

const toTheMinute = (at: Instant): Instant => at - (at % MINUTE);
const moment = (at: Instant): string => `${formatJulian(at)}/${formatClock(at)}`;

function missLines({ requirement, lookBackAt, lastAt }: Miss, fits: boolean, database: Database): string[] {
  const gap = Math.max(0, toTheMinute(lookBackAt) - toTheMinute(lastAt ?? 0));
  const last =
    lastAt === undefined
      ? 'LRUN=...../..:.. DIFF=.../..:..'
      : `LRUN=${moment(lastAt)} DIFF=${counter(Math.floor(gap / DAY), 3)}/${formatClock(gap)}`;

  const times = `LKBK=${moment(lookBackAt)} ${isProtected({ requirement }, database) ? PROTECTED : `${last} ${fits ? '*OUTAGE*' : ''}`}`;
  if (requirement.kind === 'job') return [` JOB=${requirement.mask.padEnd(8)} ${times}`];
  if (requirement.kind === 'network') return [` NWK=${requirement.name.padEnd(8)} ${times}`];
  const { name, number, isExternal } = requirement;
  return [
    `${isExternal ? 'X' : ' '}DSN=${name}`,
    `     ${keyOf(requirement)} ${times}`,
    ...(isExternal ? [] : jobList(database, '  CREATED BY', database.profiles.jobsUsing(number, 'output'))),
  ];
}

export const commands = [ldtm];
