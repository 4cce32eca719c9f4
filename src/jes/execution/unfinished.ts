/** A program does its work as its step starts. If the step is then stopped early, what it wrote is cut back to match. */
import type { StepPlan } from '../../jcl/plan.js';
import { JobLog } from '../job-log.js';
import type { Job } from '../jobs.js';
import type { Machine } from '../machine.js';
import type { RunningStep } from './run.js';

export function cutUnfinished(machine: Machine, job: Job, plan: StepPlan, step: RunningStep, share: number): void {
  if (step.work === 'undone' || step.result.isStandIn) return;
  const log = new JobLog(machine, job);
  const stopped = `${log.label(plan)} - STOPPED AFTER ${Math.floor(share * 100)}% OF ITS RUN`;
  if (step.work !== 'divisible') {
    log.note(`SIM011I ${stopped}, BUT UNLIKE THE REAL PROGRAM ${plan.program} DID ALL ITS WORK`);
    return;
  }
  log.note(
    `SIM010I ${stopped}. ITS SYSOUT AND SEQUENTIAL OUTPUT END THERE`,
    '        ITS CONSOLE MESSAGES, MEMBERS AND VSAM RECORDS ARE THOSE OF A WHOLE RUN',
  );
  cutSysout(machine, job, plan, step, share);
  machine.dataSets.access.asSystem(() => cutDataSets(machine, plan, step, share));
  step.result.blocks = Math.ceil(step.result.blocks * share);
}

function cutSysout({ spool }: Machine, job: Job, plan: StepPlan, { allocations }: RunningStep, share: number): void {
  for (const { dd, part, spoolFile } of allocations) {
    if (spoolFile === undefined || plan.dds[dd]!.requests[part]!.kind !== 'sysout') continue;
    const file = { job: job.id, number: spoolFile };
    spool.cutTo(file, Math.floor(spool.sizeOf(job.id, spoolFile).lines * share));
  }
}

/** What a data set had before DISP=MOD added to it stays. */
function cutDataSets({ dataSets }: Machine, plan: StepPlan, step: RunningStep, share: number): void {
  const { catalog, contents } = dataSets;
  for (const closing of step.closings) {
    if (closing.type !== 15 || closing.partitioned) continue;
    const id = step.allocations.find(({ dd }) => plan.dds[dd]!.name === closing.ddName)?.dataSet;
    const entry = id === undefined ? undefined : catalog.byId(id);
    const unwritten = Math.ceil((closing.records ?? 0) * (1 - share));
    if (!entry || unwritten === 0) continue;
    contents.dropLast(entry, unwritten);
    closing.blocks = Math.ceil(closing.blocks * share);
  }
}
