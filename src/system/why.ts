/** /SIM,WHY: CA-7's reasons and the machine's, as a listing. */
import type { Listing } from '../ca7/commands/command.js';
import { completedAt, LISTING_COLUMNS, selectionOf } from '../ca7/commands/listing.js';
import { BEHIND_PROTECTED_JOB } from '../ca7/domain/diagnosis/protected.js';
import { diagnose, type Diagnosis } from '../ca7/domain/diagnosis/why.js';
import { MESSAGES } from '../ca7/domain/messages.js';
import type { QueuedJob } from '../ca7/domain/queues/queued-job.js';
import type { Reason } from '../ca7/domain/queues/watcher.js';
import { isOnSystemOf, takesClassOf } from '../jes/console/status.js';
import type { Job } from '../jes/jobs.js';
import { wrap } from '../syntax/columns.js';
import { upperCase } from '../syntax/statement.js';
import type { Parts } from './parts.js';

const DEEPEST_INDENT = 8;
const ADVANCE = '/SIM,ADVANCE=0010';

export function whyNot(parts: Parts, which: number | string): Diagnosis {
  return diagnose(parts.ca7, which, (job) => reasonsInMachine(parts, job));
}

export function whyListing(parts: Parts, which: number | string): Listing {
  const { findings, roots, isCutShort } = whyNot(parts, which);
  const text = [
    ...findings.flatMap(({ subject, place, depth, reasons }) => {
      const margin = '  '.repeat(Math.min(depth, DEEPEST_INDENT));
      return [`${margin}${subject} ${place}.`, ...reasons.map((reason) => `${margin}- ${reason.text}.`)];
    }),
    ...(isCutShort ? ['More jobs lie behind these. Ask about one of the last.'] : []),
    ...roots.flatMap(({ subject, text, remedy }) => [
      '',
      `Root cause: ${subject}: ${text}.`,
      ...(remedy ? [`To move it: ${remedy}`] : []),
    ]),
  ];
  const lines = text.flatMap((line) => wrap(upperCase(line), LISTING_COLUMNS, line.search(/\S|$/) + 2));
  return {
    selection: selectionOf({ WHY: which }),
    heading: [],
    lines,
    closing: MESSAGES.simExplained(completedAt(parts.clock.now)),
  };
}

function reasonsInMachine(parts: Parts, { name, number, attempt }: QueuedJob): Reason[] {
  const job = parts.jes.machine.jobs.named(name).find(({ readAt }) => readAt === attempt!.readAt);
  if (job?.phase === 'input') return [beforeStart(parts, job)];
  if (job?.run?.step)
    return [{ text: `It is running step ${job.run.step.result.name} as ${job.jobId}`, remedy: ADVANCE }];
  if (job?.phase === 'active') return [inContention(parts, job)];
  if (job) return [{ text: `JES has finished with ${job.jobId}, and CA-7 is about to hear of it`, remedy: ADVANCE }];
  if (parts.replay.isOn)
    return [{ text: `The recording has not reached the end of ${attempt!.jobId}`, remedy: ADVANCE }];
  return [{ text: `JES does not have ${attempt!.jobId}`, remedy: `REQUEUE,JOB=${number}` }];
}

function beforeStart({ jes }: Parts, job: Job): Reason {
  const { jobId, name, jobClass, held } = job;
  const console = (command: string): string => `${command} on the console`;
  if (held) return { text: `JES holds it as ${jobId}`, remedy: console(`$A ${jobId}`) };
  if (jes.machine.jobs.isRunning(name))
    return { text: 'JES waits for another job of the same name to end', remedy: ADVANCE };
  if (jes.initiators.heldClasses.get().includes(jobClass))
    return { text: `JES holds all of class ${jobClass}`, remedy: console(`$T JOBCLASS(${jobClass}),QHELD=NO`) };
  const suitable = jes.initiators.all().filter((each) => takesClassOf(each, job) && isOnSystemOf(each, job));
  if (suitable.length === 0)
    return { text: `No initiator that it may use takes class ${jobClass}`, remedy: console(`$TI1,C=${jobClass}`) };
  if (suitable.every(({ drained }) => drained))
    return { text: `The initiators for class ${jobClass} are drained`, remedy: console(`$SI${suitable[0]!.number}`) };
  return { text: `It waits in JES for an initiator of class ${jobClass} to be free`, remedy: ADVANCE };
}

function inContention({ jes, ca7 }: Parts, { id }: Job): Reason {
  const claims = jes.execution.enqueues.claims();
  const wanted = claims.filter(({ job }) => job === id);
  const rival = claims.find(
    (claim) =>
      claim.job !== id &&
      !claim.waiting &&
      wanted.some(({ name, exclusive }) => name === claim.name && (exclusive || claim.exclusive)),
  );
  const holder = rival && jes.machine.jobs.byId(rival.job);
  if (!holder) return { text: 'It has started, and waits its turn for its data sets', remedy: ADVANCE };
  if (!ca7.database.visibility.sees(holder.name)) return BEHIND_PROTECTED_JOB;
  const behind = ca7.queues.tracked({ jobName: holder.name, readAt: holder.readAt })?.number;
  const remedy = holder.isStartedTask ? `P ${holder.name} on the console` : ADVANCE;
  return {
    text: `It has started, and waits for ${rival.name}, which ${holder.name} has`,
    remedy,
    ...(behind && { behind }),
  };
}
