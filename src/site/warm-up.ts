/** A new system's history: it is created some days early, and run up to the time that was asked for. */
import { InputError, reading } from '../base/input-error.js';
import { refusalsAsInput } from '../base/message.js';
import type { Ca7 } from '../ca7/domain/ca7.js';
import { asSubmitted, checkJcl } from '../ca7/domain/database/jcl-check.js';
import { userOf, type JobDefinition } from '../ca7/domain/database/job-definition.js';
import { loadJob } from '../ca7/domain/database/load.js';
import { DAY, dayOf, FIRST_YEAR, fromDayOfYear, MINUTE, weekdayOf, type Instant } from '../sim/time.js';
import { defaulted, required, type Values } from '../syntax/statement.js';
import { hoursAndMinutes, integer, yesOrNo } from '../syntax/values.js';
import type { Parts } from '../system/parts.js';

export const WARM_UP_SYNTAX = {
  name: 'WARMUP',
  help: 'Create the system early, and run it up to its starting time, so that it has a history.',
  keywords: {
    DAYS: required(integer(0, 366), 'At least this many days early'),
    FROM: defaulted(hoursAndMinutes('2359'), '0000', 'At this time of day. Choose one at which no flow is half done'),
    WEEKDAY: defaulted(yesOrNo, 'NO', 'From a Saturday or a Sunday, go back to the Friday'),
    LOAD: defaulted(yesOrNo, 'NO', 'LOAD every job first, so that even those that have not run have a profile'),
  },
};

export type WarmUp = Values<typeof WARM_UP_SYNTAX.keywords>;

/** It does not reach back before the first year that CA-7's dates can name. */
export function startOfWarmUp({ DAYS, FROM, WEEKDAY }: WarmUp, opensAt: Instant): Instant {
  let day = dayOf(opensAt - FROM * MINUTE) - DAYS;
  while (WEEKDAY && weekdayOf(day) % 6 === 0) day--;
  return Math.max(day * DAY + FROM * MINUTE, fromDayOfYear(FIRST_YEAR, 1));
}

export function runWarmUp({ ca7, clock, progress }: Parts, { LOAD }: WarmUp, opensAt: Instant): void {
  const jobs = LOAD ? ca7.database.jobs.matching('*') : [];
  for (const [index, job] of jobs.entries()) {
    progress.report('loading the jobs', index / jobs.length);
    if (job.executable) reading(`the LOAD of ${job.name}`, () => refusalsAsInput(() => load(ca7, job)));
  }
  const from = clock.now;
  const batches = clock.advanceTo(opensAt);
  while (!batches.next().done) progress.report('running the warm-up', (clock.now - from) / (opensAt - from));
}

function load(ca7: Ca7, job: JobDefinition): void {
  const found = ca7.libraries.read(job.jclLibrary, job.member);
  if ('fault' in found) throw new InputError(found.fault);
  const occasion = { job: job.name, scheduleId: 1, at: ca7.clock.now };
  if (loadJob(ca7, job, asSubmitted(found.cards, occasion), userOf(job))) return;
  throw new InputError(['its JCL has errors', ...checkJcl(ca7, found.cards, occasion, 'ERRORS').lines].join('\n'));
}
