/** Which jobs a JES2 command means. */
import { spooledJob } from '../../security/subjects.js';
import { optional } from '../../syntax/statement.js';
import { keyOf, matching } from '../../syntax/values.js';
import type { Job, Jobs, Phase } from '../jobs.js';
import { Rejection, type Asked, type Context, type Subject } from './command.js';
import { atLeastOne, Reason, ScanFault } from './jes2-messages.js';
import { isWild, matchesName, NAME_PATTERN, subscripted, type Subscript } from './subjects.js';

export interface JobSelection {
  subscripts: Subscript[];
  isOfKind(job: Job): boolean;
}

const KINDS = [
  { subject: subscripted('JOB', 'JOB', 'J'), isOfKind: (job: Job) => !job.isStartedTask },
  { subject: subscripted('STC', 'STC', 'S'), isOfKind: (job: Job) => job.isStartedTask },
  { subject: subscripted('JOBQ', 'JOBQ', 'JQ'), isOfKind: () => true },
];

export const someJobs: Subject<JobSelection> = {
  name: 'JOB',
  parse(text) {
    for (const { subject, isOfKind } of KINDS) {
      const subscripts = subject.parse(text.startsWith("'") ? `JOBQ${text}` : text);
      if (subscripts) return { subscripts, isOfKind };
    }
    return undefined;
  },
};

const QUEUES = {
  XEQ: ['input', 'active'],
  PPU: ['output'],
  OUT: ['output'],
} satisfies Record<string, Phase[]>;

export const JOB_MASK = optional(matching(NAME_PATTERN, 'a job name, in which * and ? are wild'), 'Only these names');
export const JOB_FILTERS = { JM: JOB_MASK, Q: optional(keyOf(QUEUES), 'Only jobs on this queue') };
export const MASK_SYNONYMS = { JOBMASK: 'JM', '/JM': 'JM', '/JOBMASK': 'JM' };
export const FILTER_SYNONYMS = { ...MASK_SYNONYMS, QUEUE: 'Q', '/Q': 'Q', '/QUEUE': 'Q' };

export interface Filters {
  JM?: string | undefined;
  Q?: keyof typeof QUEUES | undefined;
}

/** Oldest first. There may be none. */
function selected(jobs: Jobs, selection: JobSelection, { JM, Q }: Filters): Job[] {
  const { subscripts } = selection;
  const found = (subscripts.length > 0 ? subscripts : [JM ?? '*']).flatMap((each) =>
    typeof each === 'string' ? jobs.named(each) : jobs.numbered(each.lowest, each.highest),
  );
  const passes = (job: Job): boolean =>
    selection.isOfKind(job) && (!JM || matchesName(JM, job.name)) && (!Q || QUEUES[Q].some((on) => on === job.phase));
  const once = new Map(found.filter(passes).map((job) => [job.id, job]));
  return [...once.values()].sort((a, b) => a.id - b.id);
}

export function jobsToShow({ jes, view }: Context, selection: JobSelection, filters: Filters): Job[] {
  return atLeastOne(view.only(selected(jes.machine.jobs, selection, filters)));
}

const isSlip = ({ subscripts }: JobSelection, { JM, Q }: Filters): boolean => subscripts.length === 0 && !JM && !Q;

/** For `about`: every job that `jobsToChange` could give. */
export function aboutJobs({ subject, values, jes }: Asked<JobSelection, Filters>): ReturnType<typeof spooledJob>[] {
  return isSlip(subject, values) ? [] : selected(jes.machine.jobs, subject, values).map(spooledJob);
}

/** As for a display, but a slip cannot reach every job, and a plain name must mean one job. */
export function jobsToChange(jobs: Jobs, selection: JobSelection, filters: Filters): Job[] {
  if (isSlip(selection, filters)) {
    throw new ScanFault(Reason.INVALID, 'A JOB NUMBER, A NAME OR A FILTER IS REQUIRED');
  }
  const found = atLeastOne(selected(jobs, selection, filters));
  for (const name of selection.subscripts.filter((each) => typeof each === 'string').filter((each) => !isWild(each))) {
    const ids = found.filter((job) => job.name === name).map(({ jobId }) => jobId);
    if (ids.length > 1) throw new Rejection(`$HASP694 ${name} MULTIPLE JOBS FOUND - ${ids[0]} TO ${ids.at(-1)}`);
  }
  return found;
}
