/** Runs jobs for someone who waits for their output. */
import { InputError } from '../base/input-error.js';
import { standInsOf, type Ending, type StandIn } from '../jes/execution/run.js';
import type { Job } from '../jes/jobs.js';
import { submissionBy } from '../jes/security.js';
import type { SpoolFile } from '../jes/spool.js';
import { MASTER, type Identity } from '../security/authority.js';
import { DAY } from '../sim/time.js';
import type { Work } from '../sim/work.js';
import type { Parts } from './parts.js';

export interface JobOutput {
  ddName: string;
  /** Empty for the job's own three files. */
  stepName: string;
  /** Column 1 is carriage control. */
  lines: string[];
}

export interface JobReport {
  name: string;
  jobId: string;
  /** Undefined if it has not ended: it is held, or nothing will start it or end it. */
  ending: Ending | undefined;
  /** The steps whose programs have no model. Whatever their codes say, they did none of their work. */
  standIns: StandIn[];
  files: JobOutput[];
}

/** Whoever holds the system's files, at the command line or through the API. */
export const OWNER: Readonly<Identity> = { terminal: 'CONSOLE', kind: 'owner', operator: MASTER };

const LONGEST_WAIT_MS = 60 * DAY;
/** A busy machine always has something to come, so there jobs are stuck once none has worked for this long. */
const PATIENCE_MS = DAY;
/** By custom 4 is a warning. */
const HIGHEST_GOOD_CODE = 4;

export function wentWell({ ending }: Pick<Job, 'ending'>): boolean {
  return ending?.kind === 'scanned' || (ending?.kind === 'ended' && ending.code <= HIGHEST_GOOD_CODE);
}

export function submitJobs(parts: Parts, cards: readonly string[], scanOnly: boolean): Work<JobReport[]> {
  return runJobs(parts, cards, scanOnly, (job) => reportOn(parts, job));
}

/**
 * Simulated time passes until every job has ended or is stuck. A scan takes none, and leaves nothing behind.
 * `takeOutput` is called once for each job, and its results are given in the order of the cards.
 */
export function* runJobs<T>(
  parts: Parts,
  cards: readonly string[],
  scanOnly: boolean,
  takeOutput: (job: Job) => T,
): Work<T[]> {
  const { store, clock, jes } = parts;
  const submit = (): Job[] => {
    const jobs = jes.reader.submit(cards, { ...submissionBy(OWNER), scanOnly });
    if (jobs.length === 0) throw new InputError('there is no JOB statement');
    return jobs;
  };
  if (scanOnly) return store.rehearse(() => submit().map(takeOutput));

  const submitted = store.transaction(submit);
  const wait = new Wait(parts, submitted, takeOutput);
  const { jobs } = jes.machine;
  jobs.listeners.add(wait.noteChange);
  try {
    yield* clock.advanceOrFail(clock.now + LONGEST_WAIT_MS, () => wait.isOver());
  } finally {
    jobs.listeners.delete(wait.noteChange);
  }
  return submitted.map((job) => wait.reports.get(job.id) ?? takeOutput(jobs.byId(job.id) ?? job));
}

/** Follows some jobs from one event to the next, and looks only at those that have changed. */
class Wait<T> {
  readonly reports = new Map<number, T>();
  private readonly ids = new Set(this.jobs.map(({ id }) => id));
  private readonly changed = new Set(this.ids);
  private readonly unsettled = new Set<number>();
  private eventsUnheard = this.parts.clock.eventsRunElsewhere;
  private busyUntil = this.parts.clock.now;

  constructor(
    private readonly parts: Parts,
    private readonly jobs: readonly Job[],
    private readonly takeOutput: (job: Job) => T,
  ) {}

  readonly noteChange = (id: number): void => {
    if (this.ids.has(id)) this.changed.add(id);
  };

  isOver(): boolean {
    const { clock } = this.parts;
    for (const id of clock.eventsRunElsewhere === this.eventsUnheard ? this.changed : this.ids) this.lookAt(id);
    this.eventsUnheard = clock.eventsRunElsewhere;
    this.changed.clear();
    return this.unsettled.size === 0 || clock.now > this.busyUntil + PATIENCE_MS || !clock.expects('jes.');
  }

  private lookAt(id: number): void {
    const job = this.parts.jes.machine.jobs.byId(id);
    // Output is taken as soon as a job ends, since a printer or a purged class may soon take it off the spool.
    if (job?.ending && !this.reports.has(id)) this.reports.set(id, this.takeOutput(job));
    if (!job || (job.held && job.phase === 'input' && !job.schedule?.holdUntil) || job.isAccounted)
      this.unsettled.delete(id);
    else this.unsettled.add(id);
    this.busyUntil = Math.max(this.busyUntil, job?.run?.step?.endsAt ?? job?.schedule?.holdUntil ?? 0);
  }
}

export const stepNameOf = ({ step }: SpoolFile): string => [step?.callingStep, step?.name].filter(Boolean).join('.');

function reportOn({ jes: { machine } }: Parts, { id, name, jobId, ending, run }: Job): JobReport {
  const files = machine.spool.filesOf(id).map((file) => ({
    ddName: file.ddName,
    stepName: stepNameOf(file),
    lines: machine.spool.read(file),
  }));
  return { name, jobId, ending, standIns: standInsOf(run), files };
}
