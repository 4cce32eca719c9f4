/** SASSHR16 and SASSHR22: what kept ready jobs from being submitted. */
import { merge, type Sequence } from '../../../base/sequence.js';
import { sortedOnDisk } from '../../../base/sorting.js';
import { absentColumn, column, COUNT, DATE, DATE_EXACT_TIME, EXACT_TIME, field, TEXT } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { optional } from '../../../syntax/statement.js';
import { oneOf } from '../../../syntax/values.js';
import { onwards } from '../../domain/logs/as-of.js';
import { byTime, isWithin, type History } from '../../domain/logs/history.js';
import type { Pass } from '../../domain/logs/passes.js';
import type { LogRecord, Period } from '../../domain/logs/records.js';
import { historyReport, maskOf } from './keywords.js';

/** A job's passes are logged when it is submitted or leaves the queues, which may be after the period. */
function passesWithin(log: History, period: Period): Sequence<Pass & { run: number; name: string }> {
  const passes = log
    .select(onwards(period), 'submission', 'run', 'status')
    .flatMap(({ run, name, passes = [] }) => passes.map((pass) => ({ ...pass, run, name })))
    .filter(({ at }) => isWithin(period, at));
  return sortedOnDisk(passes, 'at')
    .runs(({ at }) => at)
    .flatMap((same) => new Map(same.map((pass) => [[pass.run, pass.by, pass.reason].join(), pass])).values());
}

type ResourceEvent = Pick<Pass, 'at' | 'type' | 'free'> & { resource: string; description: string; name?: string };

export const resourceActivity = historyReport({
  name: 'SASSHR16',
  title: 'VIRTUAL RESOURCE MANAGEMENT EVALUATION AND POSTING ACTIVITY',
  differences: ['Only the first 50 obstacles that a run meets are logged.'],
  keywords: { RSRC: maskOf('resource name', 44) },
  masks: 'RSRC',
  card: { RSRC: [29, 68] },
  tables({ RSRC }, { log, period }) {
    const postings = log.select(period, 'corequisite').map(({ at, resource, isActive }): ResourceEvent => ({
      at,
      resource,
      description: `COREQ RESOURCE ${isActive ? 'ACTIVATION' : 'DEACTIVATION'}`,
    }));
    const refusals = passesWithin(log, period)
      .filter(({ by }) => by === 'VRM')
      .map((pass): ResourceEvent => ({ ...pass, resource: pass.reason, description: 'RSRC Resource Not Available' }));
    const rows = merge([postings, refusals], byTime).filter(({ resource }) => RSRC(resource));
    return table(rows, {
      gap: 2,
      columns: [
        column('at', 'DATE', 8, DATE, (row) => row.at),
        column('', 'TIME', 11, EXACT_TIME, (row) => row.at),
        column('', 'JOB NAME', 8, TEXT, (row) => row.name ?? '--------'),
        field('job', TEXT, (row) => row.name),
        column('description', 'DESCRIPTION', 30, TEXT, (row) => row.description),
        column('resource', 'RESOURCE NAME', 44, TEXT, (row) => row.resource),
        ...(['type', 'free'] as const).flatMap((name) => [
          column('', name.toUpperCase(), 4, TEXT, (row: ResourceEvent) => row[name] ?? '---'),
          field(name, TEXT, (row: ResourceEvent) => row[name]),
        ]),
      ],
    });
  },
});

type Row = LogRecord<'submission' | 'status'>;

const passesBy = ({ passes = [] }: Row, by: Pass['by']): Pass[] => passes.filter((pass) => pass.by === by);

function lastReason(row: Row, by: Pass['by']): string | undefined {
  const pass = passesBy(row, by).at(-1);
  return pass?.type ? `${pass.type} (${pass.free}) ${pass.reason}` : pass?.reason;
}

export const nonSubmissionAnalysis = historyReport({
  name: 'SASSHR22',
  title: 'JOB NON-SUBMISSION ANALYSIS',
  differences: ['The same reason twice running counts once. Jobs that still wait are listed. There is no IAS.'],
  keywords: { JOB: maskOf('job name'), EXCEPTIONS: optional(oneOf('E'), 'Only the jobs that were passed over.') },
  masks: 'JOB',
  card: { JOB: [29, 36], EXCEPTIONS: [37, 37] },
  tables({ JOB, EXCEPTIONS }, { log, period }) {
    const rows = log
      .select(period, 'submission', 'status')
      .filter(({ kind, name, passes }) => JOB(name) && (passes?.length || (kind === 'submission' && !EXCEPTIONS)));
    // A history file has a job's status from each time that the log was dumped.
    const latestStatus = new Map<number, number>();
    let position = 0;
    for (const { kind, run } of rows) {
      if (kind === 'status') latestStatus.set(run, position);
      else latestStatus.delete(run);
      position++;
    }
    const distinct = rows.filter(({ kind, run }, index) => kind === 'submission' || latestStatus.get(run) === index);
    return table(distinct, {
      columns: [
        column('job', 'JOB NAME', 8, TEXT, (row) => row.name),
        column('number', 'JOB #', 5, COUNT, (row) => row.number),
        column('enteredAt', 'DATE     TIME|MOVED TO REQUEST QUEUE', 23, DATE_EXACT_TIME, (row) => row.enteredAt),
        column('readyAt', 'DATE     TIME|MOVED TO READY QUEUE', 22, DATE_EXACT_TIME, (row) => row.readyAt),
        column('submittedAt', 'DATE     TIME|<---- SUBMITTED --->', 21, DATE_EXACT_TIME, (row) =>
          row.kind === 'submission' ? row.at : undefined,
        ),
        column('passes', "TOTAL TIMES|NOT SUB'D", 11, COUNT, (row) => row.passes?.length ?? 0),
        column('wlbPasses', '# WLB NOT|SUBMITTED', 10, COUNT, (row) => passesBy(row, 'WLB').length),
        column('vrmPasses', '# VRM NOT|SUBMITTED', 10, COUNT, (row) => passesBy(row, 'VRM').length),
        absentColumn('# IAS|INACTIVE', 9, 'THERE ARE NO AGENTS'),
        field('lastWlb', TEXT, (row) => lastReason(row, 'WLB')),
        field('lastVrm', TEXT, (row) => lastReason(row, 'VRM')),
      ],
      lines: (row, lines) => [
        ...lines(),
        ...(['WLB', 'VRM'] as const).flatMap((by) =>
          lastReason(row, by) ? `${' '.repeat(15)}LAST ${by}= ${lastReason(row, by)}` : [],
        ),
      ],
    });
  },
});
