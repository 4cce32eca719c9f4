/**
 * What a response or a final disposition comes to: a command, or a line for the console.
 * See Database Maintenance Guide 6.4.4 and 6.4.5.
 */
import { formatHhmm, formatJulian } from '../../../../sim/time.js';
import { keywords } from '../../../../syntax/cards.js';
import { zeroPadded } from '../../../../syntax/columns.js';
import { waitsFor, type QueuedJob } from '../../queues/queued-job.js';
import type { MessageAction } from './actions.js';
import type { FinalDisposition } from './definition.js';
import type { Exception } from './exceptions.js';

const VARIABLES: Record<string, (exception: Exception) => string> = {
  // Before ARFSET, with which it begins.
  ARFSETIX: ({ definition }) => zeroPadded(definition.index, 3),
  ARFSET: ({ setName }) => setName,
  AARDATE: ({ job }) => formatJulian(job.enteredAt),
  AARTIME: ({ job }) => formatHhmm(job.enteredAt),
  'ARFRESP#': ({ response }) => String(response),
  INTDATE: ({ detectedAt }) => formatJulian(detectedAt),
  INTTIME: ({ detectedAt }) => formatHhmm(detectedAt),
  'JOB#': ({ job }) => zeroPadded(job.number, 4),
  JOBNAME: ({ job }) => job.name,
};

const VARIABLE = new RegExp(`&(${Object.keys(VARIABLES).join('|')})`, 'g');

export function withVariables(text: string, exception: Exception): string {
  return text.replace(VARIABLE, (_, name: string) => VARIABLES[name]!(exception));
}

/** The log marks a highlighted message with an asterisk, as MVS does. */
export function consoleLine({ mode, user, text }: MessageAction, exception: Exception): string {
  const message = withVariables(text, exception);
  if (mode === 'C' || mode === 'H') return mode === 'H' ? `*${message}` : message;
  return `SEND '${message.replaceAll("'", "''")}',USER=(${user}),${mode === 'L' ? 'LOGON' : 'NOW'}`;
}

const GENERATIONS = { N: undefined, Y: 'YES', V: 'VER', C: 'CAT' };

function restartOperands(final: FinalDisposition): string {
  if (!final.usesCa11) return ',SUP11STP=YES';
  const [STPSTRT, PROCSTRT] = final.firstStep?.split('.').reverse() ?? [];
  const [STPEND, PROCEND] = final.lastStep?.split('.').reverse() ?? [];
  const forRms = { USAGE: final.usage, PROCESS: final.processing, CONDCD: final.rmsCode };
  const operands = keywords({ PROCSTRT, STPSTRT, PROCEND, STPEND, BYPGDG: GENERATIONS[final.generations], ...forRms });
  return ['', ...operands].join();
}

const REASON = 'REASON=AUTOMATED RECOVERY';

export function dispositionCommands(final: FinalDisposition, job: QueuedJob, needsForce: boolean): string[] {
  const JOB = `JOB=${zeroPadded(job.number, 4)}`;
  const override = waitsFor(job, 'override') ? [`JCLOVRD,${JOB},SET=OFF`] : [];
  return {
    N: [],
    R: [...override, `RESTART,${JOB}${restartOperands(final)},${REASON}`],
    C: [`CANCEL,${JOB}${needsForce ? ',FORCE=YES' : ''},${REASON}`],
    F: [`RESTART,${JOB},FORCECOMP=YES,${REASON}`],
    P: [`ARFP,${JOB}`],
  }[final.action];
}
