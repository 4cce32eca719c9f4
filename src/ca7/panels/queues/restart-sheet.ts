/** QM.4-X, as it is where CA-11 is installed. */
import { mapValues } from '../../../base/collections.js';
import type { Message } from '../../../base/message.js';
import { picture, type FieldValues } from '../../../screens/picture.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { oneOf, yesOrNo } from '../../../syntax/values.js';
import type { Context } from '../../commands/command.js';
import { stillWaiting } from '../../commands/queues/keywords.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { Remarks } from '../../domain/logs/run-log.js';
import { label, lastStep, waitsFor, type QueuedJob } from '../../domain/queues/queued-job.js';
import { failureText } from '../../domain/queues/status.js';
import { recommendedSteps, rehearseRestart } from '../../domain/recovery/advice.js';
import { RESTART } from '../../domain/recovery/messages.js';
import type { RestartOrder } from '../../domain/recovery/restart-order.js';
import { readFields } from '../fields.js';
import { FieldFault } from '../panel.js';
import type { Sheet, WayBack } from '../sheet.js';
import { changingRun, identity, together, withRun } from './job-sheet.js';
import { QM } from './messages.js';
import { orderInFields, orderInParm } from './restart-orders.js';

const layout = picture`
 ------------- CA-7 QUEUE MAINTENANCE - CPU JOB IN RESTART STATUS -------------
 JOB: {job   }   CODE: {code  }   LAST-STEP: {step  }   MCNT: {m}
 CA-7#: {no}     JES#: {jes   }   NODE-NAME: LOCAL

 REASON: [REASON                                ]

 -- _ -- RESUBMIT FOR PRODUCTION <- RESUBMIT

 -- _ -- FORCE COMPLETE <- FORCE

 -- _ -- CA-11 RESTART/RERUN        PSEUDO: ___ <- RESTART, PSEUDO
         START: [START          ]   END: [END            ]
         CC: [CC]  BYPGDG: ___  USAGE: _  LRTCD: [LRTCD          ] = ____ <- BYPGDG, USAGE, LCC
         CMT STATUS: {status                                                  }

 -- _ -- SET PARM DATA FOR RMS AND RESUBMIT <- SET PARM
         PARM: [PARM                                                          ]

 -- _ -- DO NOT INSERT RMS PROC BUT RESUBMIT <- NO RMS
`;

interface Request {
  readonly ca7: Ca7;
  readonly job: QueuedJob;
  readonly values: FieldValues;
  readonly remarks: Remarks;
}

function restarted({ ca7, job, remarks }: Request, order: RestartOrder): Message {
  const ignored = job.insertsRms ? [] : [order.rmsCode !== undefined && 'CC', order.usage && 'USAGE'].filter(Boolean);
  ca7.restarts.restart(job, job.insertsRms ? order : { ...order, rmsCode: undefined, usage: undefined }, remarks);
  const warnings = ignored.length > 0 ? [RESTART.needsRms({ keywords: ignored.join() })] : [];
  return together(RESTART.restarted({ job: label(job) }), ...stillWaiting(job), ...warnings);
}

function withRms(request: Request): Request {
  if (!request.job.insertsRms) throw QM.noRms({ job: label(request.job) });
  return request;
}

const FUNCTIONS: Record<string, (request: Request) => Message> = {
  RESUBMIT: (request) => restarted(request, { processing: 'production' }),
  FORCE({ ca7, job, remarks }) {
    ca7.restarts.forceComplete(job, remarks);
    return RESTART.forcedComplete({ job: label(job) });
  },
  RESTART: (request) => restarted(request, orderInFields(request.values)),
  'SET PARM'(request) {
    const { values, remarks } = withRms(request);
    const { order, reason } = orderInParm(values.PARM);
    return restarted({ ...request, remarks: { ...remarks, reason: remarks.reason ?? reason } }, order);
  },
  'NO RMS': (request) => restarted(withRms(request), { processing: 'bypass' }),
};

const MARKS = mapValues(FUNCTIONS, () => optional(oneOf('X'), ''));
const PSEUDO = defaulted(yesOrNo, 'NO', 'Only say what the restart would do');

function rehearsed({ ca7, job, values }: Request): Message {
  const notes = rehearseRestart(ca7, job, orderInFields(values));
  const count = notes.filter((note) => note.startsWith(RESTART.scratched.id)).length;
  const message = QM.rehearsed({ job: label(job), count });
  ca7.tell(
    message,
    job,
    notes.map((note) => `PSEUDO: ${note}`),
  );
  return message;
}

function valuesOf(ca7: Ca7, job: QueuedJob): FieldValues {
  const { failure, attempt } = job;
  const [START, END] = recommendedSteps(ca7, job);
  const code = failure && failureText(failure).slice(2);
  const jes = attempt?.jobId.replace(/^\D+/, '');
  return { ...identity(job), code, step: lastStep(job)?.name, jes, START, END, status: cmtStatus(ca7, job) };
}

function cmtStatus({ restarts }: Ca7, job: QueuedJob): string {
  const record = restarts.recordOf(job);
  return record ? `CMT SHOWS JOB IS ${record.status}` : 'CMT SHOWS NO FAILED RUN OF THIS JOB';
}

function chosenIn(typed: FieldValues): string {
  const [chosen, another] = Object.entries(readFields(MARKS, typed)).flatMap(([name, mark]) => (mark ? name : []));
  if (!chosen || another) throw new FieldFault(another ?? 'RESUBMIT', QM.notOneChoice());
  return chosen;
}

export function restartSheet(failed: QueuedJob, { ca7, session }: Context, back?: WayBack): Sheet {
  function sheetOf(shown: QueuedJob, values: FieldValues, message: Message): Sheet {
    return {
      id: 'QM.4-X',
      program: 'QM50',
      parent: 'QM',
      message,
      needs: { ...changingRun(shown), standsFor: 'RESTART' },
      draw: () => ({ layout, values }),
      enter(typed) {
        const all = { ...values, ...typed };
        const isIdle = !Object.values(typed).some(Boolean) && !all.RESTART;
        if (isIdle) return back?.() ?? sheetOf(shown, all, QM.chooseRestart());
        return withRun(ca7, shown, back, (job) => {
          if (job.restarts !== shown.restarts && waitsFor(job, 'restart'))
            return sheetOf(job, valuesOf(ca7, job), QM.restartedSince({ job: label(job) }));
          const chosen = chosenIn(all);
          const request = {
            ca7,
            job,
            values: all,
            remarks: { operator: session.operator, reason: all.REASON || undefined },
          };
          if (chosen === 'RESTART' && readFields({ PSEUDO }, all).PSEUDO)
            return sheetOf(shown, all, rehearsed(request));
          const done = FUNCTIONS[chosen]!(request);
          const after = { ...all, ...identity(job), [chosen]: '', status: cmtStatus(ca7, job) };
          return back?.(done) ?? sheetOf(shown, after, done);
        });
      },
    };
  }
  if (!waitsFor(failed, 'restart')) throw RESTART.notAwaitingRestart({ job: label(failed) });
  return sheetOf(failed, valuesOf(ca7, failed), QM.chooseRestart());
}
