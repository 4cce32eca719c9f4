/** What an operator is told of the state of jobs and initiators, at the console and in the spool viewer. */
import type { StepName } from '../../jcl/plan.js';
import type { Instant } from '../../sim/time.js';
import { hexPadded } from '../../syntax/columns.js';
import { total, type Run } from '../execution/run.js';
import type { Initiator } from '../initiators.js';
import type { Jes } from '../jes.js';
import type { Job } from '../jobs.js';
import type { Printer } from '../output.js';

const FIRST_INITIATOR_ASID = 0x20;
const FIRST_TASK_ASID = 0x4000;
const TASK_ASIDS = 0x4000;

export function classOf(job: Job): string {
  return job.isStartedTask ? 'STC' : job.jobClass;
}

export function waitsForNamesake({ machine }: Jes, job: Job): boolean {
  return job.phase === 'input' && !job.isStartedTask && machine.jobs.isRunning(job.name);
}

export const takesClassOf = ({ classes }: Initiator, { jobClass }: Job): boolean =>
  classes.split(',').some((each) => each === '*' || each === jobClass);
export const isOnSystemOf = ({ system }: Initiator, { systems }: Job): boolean =>
  systems.length === 0 || systems.includes(system);

/** Why a waiting job is not running. */
export function delaysOf(jes: Jes, job: Job): string[] {
  if (job.phase !== 'input') return [];
  if (job.isStartedTask) return job.held ? ['HOLD'] : [];
  const forClass = jes.initiators.all().filter((each) => !each.drained && takesClassOf(each, job));
  const suitable = forClass.filter((each) => isOnSystemOf(each, job));
  const causes = {
    HOLD: job.held,
    QUEUE_HELD: jes.initiators.heldClasses.get().includes(job.jobClass),
    DUPLICATE_JOBNAME: waitsForNamesake(jes, job),
    SCHEDULE: suitable.length > 0 && !suitable.some(({ system }) => jes.sequencing.admits(job, system)),
    NO_INITIATOR: forClass.length === 0,
    SYSAFF: forClass.length > 0 && suitable.length === 0,
    INITIATORS_BUSY: suitable.length > 0 && suitable.every((initiator) => initiator.job !== null),
  };
  return Object.entries(causes).flatMap(([cause, applies]) => (applies ? [cause] : []));
}

/** As displays have them: the step of the job's own JCL, and then the step within its procedure. */
export function stepNames(step: StepName | undefined): [stepName: string, procStep: string] {
  return step?.callingStep ? [step.callingStep, step.name] : [step?.name ?? '', ''];
}

/** The running step's processor time is taken to be spread evenly over it. */
export function cpuUsedMs({ results, step }: Run, now: Instant): number {
  if (step?.endsAt === undefined) return total(results, 'cpuMs');
  const { startedAt, cpuMs } = step.result;
  return total(results, 'cpuMs') + (cpuMs * (now - startedAt)) / Math.max(1, step.endsAt - startedAt);
}

export function initiatorAsid(number: number): string {
  return hexPadded(FIRST_INITIATOR_ASID + number, 4);
}

/** Address spaces are not simulated. A job has the number of its initiator's, and a task one made from its own. */
export function asidOf({ id, run }: Job): string {
  return run?.initiator === undefined
    ? hexPadded(FIRST_TASK_ASID + (id % TASK_ASIDS), 4)
    : initiatorAsid(run.initiator);
}

export function initiatorStatus({ drained, job }: Initiator): string {
  if (job === null) return drained ? 'DRAINED' : 'INACTIVE';
  return drained ? 'DRAINING' : 'ACTIVE';
}

/** `ABC`, or `(A,NIGHT)` if any class has a long name. */
export function initiatorClasses({ classes }: Initiator): string {
  const names = classes.split(',');
  return names.every((name) => name.length === 1) ? names.join('') : `(${classes})`;
}

/** Printing takes no time, so a printer is never seen at work. */
export function printerStatus({ started }: Printer): string {
  return started ? 'INACTIVE' : 'DRAINED';
}
