/** SASSHR70: a line for each event in the log. */
import { sortedOnDisk } from '../../../base/sorting.js';
import { column, hundredths, instant, TEXT } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { dayOf, formatJulian, formatTime, type Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { listOfCloses } from '../../domain/logs/closes.js';
import { ALL_KINDS, typeOf, type FiledKind } from '../../domain/logs/encoding.js';
import type { LogRecord } from '../../domain/logs/records.js';
import type { EntryMode } from '../../domain/queues/queued-job.js';
import { stamp } from '../../domain/queues/status.js';
import { historyReport } from './keywords.js';
import { runCode, stepCode } from './processing.js';

interface Line {
  at: Instant;
  type: string;
  event: string;
  description: string;
}

// prettier-ignore
const SOURCES: Record<EntryMode, string> = { SSCN: 'SCN', AUTO: 'AUT', DEMD: 'DEM', RUN: 'RUN', LOAD: 'LOA', PS: 'DEM', ARFJ: 'ARF', EXTL: '***' };

const jobOf = (number: number, name: string): string => `JOB=${zeroPadded(number, 4)}/${name}`;
const moved = (from: string, to: string, rest: string): [string, string] => ['JQREC MOVE', `F/T=${from}/${to} ${rest}`];

function summaryOf(record: LogRecord<FiledKind>): [event: string, description: string] {
  const job = 'number' in record ? jobOf(record.number, record.kind === 'station' ? record.job : record.name) : '';
  switch (record.kind) {
    case 'message':
      return ['BROWSE', record.text];
    case 'start':
      return ['STARTUP', `TYP=${record.type}`];
    case 'shutdown':
      return ['SHUTDOWN', record.abend ? `REA=${record.abend}` : ''];
    case 'scan':
      return ['SCHED SCAN', `END=${stamp(record.until)} JOBS=${record.runs}`];
    case 'entry':
      return moved(SOURCES[record.entryMode], 'REQ', `${job} MCT=${zeroPadded(record.unmet.length, 5)}`);
    case 'submission':
      return ['SUBMITTED', `F/T=RDY/*** ${job} JCL=${zeroPadded(record.cards, 5)}`];
    case 'run': {
      const { event, queue, failure } = record;
      const to = event === 'cancel' ? '***' : event === 'force' || !failure ? 'PRN' : 'REQ';
      return moved(queue, to, event === 'end' ? job : `${job} REA=${event.toUpperCase()}`);
    }
    case 'station': {
      const { type, event, position, station } = record;
      const queue = type === 'INPUT' ? 'PRE' : 'PST';
      return moved(
        event === 'entered' ? '***' : queue,
        queue,
        `${job} STN=${position}/${station} REA=${event.toUpperCase()}`,
      );
    }
    case 'transaction':
      return ['INPUT', `TRM=${record.terminal} TXT=${record.text}`];
    case 'post':
      return ['QUEUE POST', `${job} TXT=${record.action}`];
    case 'comment':
      return ['/LOG', `TRM=${record.terminal} TXT=${record.text}`];
    case 'not run':
    case 'queue full':
      return ['SCHD NOT RUN', `JOB=${record.name} REA=${record.kind === 'not run' ? record.cause : 'QUEUE FULL'}`];
    case 'corequisite':
      return ['VRM POST', `R=${record.resource} TYP=${record.isActive ? 'ACTIVATE' : 'DEACTIVATE'}`];
    case 'maintenance':
      return [
        'STATISTICS',
        Object.entries(record.tally)
          .map(([change, count]) => `${change.toUpperCase()}=${count}`)
          .join('\n'),
      ];
    case 'other job':
      return ['STATISTICS', `OTHER JOB=${record.name}`];
    case 'balancing':
      return ['CONTROL BLK', `BLK=WLB TXT=${record.module} ${record.isOn ? 'ON' : 'OFF'}`];
    case 'status':
      return ['CONTROL BLK', `BLK=JQREC ${job} QUE=${record.queue}`];
    case 'violation':
      return ['SECURITY', `TRM=${record.terminal} REJ=${record.what ?? record.reason.toUpperCase()}`];
  }
}

/** What SMF said of a run is logged with its end, and traced at the times at which it happened. */
function feedbackIn(run: LogRecord<'run'>): Line[] {
  const { startedAt, endedAt, ranOn, steps = [] } = run;
  const line = (at: Instant, type: string, event: string, rest: string): Line => ({
    at,
    type,
    event,
    description: `${jobOf(run.number, run.name)} ${rest}`,
  });
  return [
    ...(startedAt === undefined ? [] : [line(startedAt, '14', 'JOB INIT', `SID=${ranOn}`)]),
    ...listOfCloses(run.closes).map(({ at, isOutput, name }) =>
      line(at, isOutput ? '0F' : '0E', isOutput ? 'OUTPUT DSN' : 'INPUT DSN', `DSN=${name}`),
    ),
    ...steps.map((step) =>
      line(step.endedAt, '04', 'STEP TERM', `STP=${step.number}/${step.name} CC=${stepCode(step)}`),
    ),
    ...(endedAt === undefined ? [] : [line(endedAt, '05', 'JOB TERM', `SID=${ranOn} CC=${runCode(run)}`)]),
  ];
}

function linesOf(record: LogRecord<FiledKind>): Line[] {
  const [event, text] = summaryOf(record);
  const lines = text.split('\n').map((description) => ({ at: record.at, type: typeOf(record), event, description }));
  if (record.kind !== 'run') return lines;
  return [...(record.steps ? feedbackIn(record) : []), ...lines.map((line) => ({ ...line, type: '69' }))];
}

const STAMP = instant((at) => formatTime(at, '') + hundredths(at).slice(1));

export const internalActivityTrace = historyReport({
  name: 'SASSHR70',
  title: 'INTERNAL ACTIVITY TRACE',
  differences: ['The report has the events of our log, and the date heads each day.'],
  keywords: {},
  tables: (_, { log, period }) =>
    table(sortedOnDisk(log.select(period, ...ALL_KINDS).flatMap(linesOf), 'at'), {
      columns: [
        column('type', '', 2, TEXT, (line) => line.type),
        column('event', 'EVENT', 14, TEXT, (line) => line.event),
        column('at', 'HHMMSSTH', 9, STAMP, (line) => line.at),
        column('description', 'DESCRIPTION', 92, TEXT, (line) => line.description),
      ],
      breaks: [
        { key: ({ at }) => dayOf(at), startsPage: true, before: ({ at }) => [`LOG DATE: ${formatJulian(at, '.')}`] },
      ],
    }),
});
