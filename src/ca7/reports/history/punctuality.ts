/** SASSHR04: each run's scheduled times beside its actual ones. */
import { column, COUNT, field, TEXT } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import type { RunLogEntry } from '../../domain/logs/run-log.js';
import { shortFailureText } from '../../domain/queues/status.js';
import { historyReport, inOrder, jesNumber, JOB_NUMBER, maskOf, sortOf, ZONE } from './keywords.js';
import {
  averagesOf,
  comparisonColumns,
  comparisonTables,
  SCALE,
  scaleOf,
  stacked,
  SUM,
  type Timed,
} from './severity.js';

type Row = Pick<RunLogEntry, 'at' | 'name' | 'number' | 'jobId'> & Timed & { comment: string };

function commentOn({ failure, highestCode }: RunLogEntry): string {
  if (!failure) return `COMP ( ${zeroPadded(highestCode, 4)})`;
  if (failure.kind === 'abend') return `ABEND (${failure.abend})`;
  return 'code' in failure ? `COND (${shortFailureText(failure)})` : failure.kind.toUpperCase();
}

export const scheduledVersusActualJob = historyReport({
  name: 'SASSHR04',
  title: 'SCHEDULED VS. ACTUAL JOB',
  keywords: {
    JOB: maskOf('job name'),
    NUMBER: JOB_NUMBER,
    SCALE,
    SORT: sortOf('231', 'time', 'job', 'job number'),
    SUM,
    ZONE,
  },
  masks: 'JOB',
  card: { JOB: [29, 36], NUMBER: [37, 40], SCALE: [41, 42], SORT: [43, 46], SUM: [47, 49], ZONE: [50, 50] },
  tables({ JOB, NUMBER, SCALE, SORT, SUM }, { ca7, log, period }) {
    const scale = scaleOf(ca7, SCALE);
    const runs = log
      .select(period, 'run')
      .filter((run) => run.event === 'end' && JOB(run.name) && run.number === (NUMBER ?? run.number))
      .map((run): Row => ({
        at: run.at,
        name: run.name,
        number: run.number,
        jobId: run.jobId,
        comment: commentOn(run),
        deadlineAt: run.deadlineAt,
        dueOutAt: run.dueOutAt,
        startedAt: run.startedAt ?? run.at,
        endedAt: run.endedAt ?? run.at,
        isUnscheduled: run.entryMode === 'EXTL',
      }));
    const rows = inOrder(runs, SORT, 'at', 'name', 'number');
    const averages = (same: readonly Row[]): string[] =>
      averagesOf(scale, same).map(({ aspect, difference, level }, index) => {
        const name = index === 0 ? `${same[0]!.name.padEnd(8)} ****` : '';
        const count = index === 0 ? zeroPadded(same.length, 4) : '';
        return atColumns([1, name], [17, aspect], [25, 'AVERAGE'], [51, difference], [64, count], [78, level]);
      });
    const details = table(rows, {
      columns: [
        column('job', 'JOB|NAME', 8, TEXT, (run) => run.name),
        stacked('CA-7#|JES#', 6, (run) => `${zeroPadded(run.number, 4)}\n${jesNumber(run.jobId) ?? '*NA*'}`),
        field('number', COUNT, (run) => run.number),
        field('jesNumber', TEXT, (run) => jesNumber(run.jobId)),
        ...comparisonColumns<Row>(
          scale,
          column('comment', 'COMMENTS|', 13, TEXT, (run) => run.comment),
        ),
      ],
      breaks: [
        {
          key: ({ name }) => name,
          after(same) {
            const rated = same.filter(({ isUnscheduled }) => !isUnscheduled);
            return SORT[0] === 2 && rated.length > 1 ? [...averages(rated), ''] : [''];
          },
        },
      ],
    });
    return comparisonTables(scale, details, rows, SUM !== undefined);
  },
});
