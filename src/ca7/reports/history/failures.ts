/** SASSHR13: the runs that ended badly. */
import type { Sequence } from '../../../base/sequence.js';
import { column, DATE_EXACT_TIME, digits, EXACT_ELAPSED, TEXT } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import type { History } from '../../domain/logs/history.js';
import type { Period } from '../../domain/logs/records.js';
import type { RunLogEntry } from '../../domain/logs/run-log.js';
import { hasRun, type Failure, type StepOutcome } from '../../domain/queues/queued-job.js';
import { failureText } from '../../domain/queues/status.js';
import { historyReport, jesNumber, maskOf, ZONE } from './keywords.js';

/** Unlike LQ, the reports give a system abend its three digits. */
function completionText(failure: Failure): string {
  return failure.kind === 'abend' ? `A-${failure.abend}` : failureText(failure);
}

function failedRuns(log: History, period: Period): Sequence<RunLogEntry> {
  return log.select(period, 'run').filter(({ event, failure }) => event === 'end' && failure);
}

function failedStep({ failure, steps = [] }: RunLogEntry): StepOutcome | undefined {
  if (failure?.kind === 'abend') return steps.find(({ abend }) => abend);
  if (failure?.kind === 'code') return steps.find(({ code }) => code === failure.code);
  if (failure?.kind === 'step code') return steps.find(({ number }) => number === failure.step);
  return steps.find((step) => !hasRun(step));
}

export const abnormalTerminations = historyReport({
  name: 'SASSHR13',
  title: 'ABNORMAL TERMINATION REPORT',
  keywords: { JOB: maskOf('job name'), CODE: maskOf('completion code, as A-S0C7 or R-C*'), ZONE },
  masks: 'JOB',
  card: { JOB: [29, 36], CODE: [37, 44], ZONE: [45, 45] },
  tables({ JOB, CODE }, { log, period }) {
    const runs = failedRuns(log, period).filter(({ name, failure }) => JOB(name) && CODE(completionText(failure!)));
    return table(runs, {
      columns: [
        column('job', 'JOB NAME', 8, TEXT, (run) => run.name),
        column('scheduleId', 'SCHD|ID', 4, digits(3), (run) => run.scheduleId),
        column('number', 'CA-7|JBNM', 5, digits(4), (run) => run.number),
        column('code', 'COMPCODE', 9, TEXT, (run) => completionText(run.failure!)),
        column('system', 'CA-7|SYSTEM', 8, TEXT, (run) => run.system),
        column('cpu', 'CPU|ID', 4, TEXT, (run) => run.ranOn),
        column('jesNumber', 'JES|NUMBER', 7, TEXT, (run) => jesNumber(run.jobId) ?? '*NA*'),
        column('stepNumber', 'STEP|NO', 4, digits(4), (run) => failedStep(run)?.number),
        column('step', 'STEP|NAME', 9, TEXT, (run) => failedStep(run)?.name ?? '*NA*'),
        column('startedAt', 'START|DATE     START TIME', 21, DATE_EXACT_TIME, (run) => run.startedAt),
        column('endedAt', 'END|DATE     END TIME', 21, DATE_EXACT_TIME, (run) => run.endedAt ?? run.at),
        column('cpuSeconds', 'CPU TIME', 11, EXACT_ELAPSED, (run) => run.cpuMs),
      ],
    });
  },
});
