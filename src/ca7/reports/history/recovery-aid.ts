/** SASSHR50 and SASSHR51: the commands that bring lost jobs back. */
import type { Sequence } from '../../../base/sequence.js';
import { column, DATE_TIME, field, formatDate, TEXT } from '../../../print/columns.js';
import { PAGE_WIDTH, table, type Table } from '../../../print/table.js';
import { MASTER } from '../../../security/authority.js';
import { formatHhmm, formatJulian, formatClock, MINUTE, type Instant } from '../../../sim/time.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { name, oneOf } from '../../../syntax/values.js';
import { isColdStart, onwards, runsAsOf, runsBefore, type PastRun } from '../../domain/logs/as-of.js';
import type { History } from '../../domain/logs/history.js';
import type { LogRecord, Period } from '../../domain/logs/records.js';
import { isOnTheRecord } from '../../domain/queues/queued-job.js';
import { stamp } from '../../domain/queues/status.js';
import { historyReport, ZONE } from './keywords.js';
import { dateAndMinute, lastStatusTable, simulatedQueueTable, type Frame } from './last-status.js';

const OPERATOR_HELP = "The operator for the deck's /LOGON. A control card has no place for it.";

const request = (verb: string, job: string, scheduleId: number): string =>
  `${verb},JOB=${job},SCHID=${zeroPadded(scheduleId, 3)}`;

/**
 * The deck must run nothing twice, or before its time. So a job that JES has had waits for a restart, and one that schedule scan
 * brings in again by itself, after a start at `startAt`, is only a comment.
 */
function demandFor(run: PastRun, verb: string, startAt: Instant): string {
  const { name, scheduleId, entryMode, deadlineAt, submitAt, submittedAt, failure, restarts, unmet } = run;
  const card = request(unmet.includes('hold') ? 'DEMANDH' : verb, name, scheduleId);
  const hasBeenSubmitted = submittedAt !== undefined || restarts > 0;
  if (entryMode === 'SSCN' && deadlineAt >= startAt && !hasBeenSubmitted)
    return `* ${card} LEFT TO THE SCAN, IF STARTED BY ${stamp(deadlineAt)}`;
  if (hasBeenSubmitted || failure || unmet.includes('restart')) return `${card},TYPE=RES`;
  return submitAt && unmet.includes('time')
    ? `${card},DATE=${formatJulian(submitAt)},TIME=${formatHhmm(submitAt)}`
    : card;
}

function commandsTable(runs: Sequence<PastRun>, verb: string, operator: string, startAt: Instant, frame: Frame): Table {
  const demands = runs
    .filter((run) => run.queue !== 'PRN' && isOnTheRecord(run) && run.entryMode !== 'EXTL')
    .map((run) => demandFor(run, verb, startAt))
    .toArray();
  const deck = [`/LOGON ${operator}`, ...demands, '/LOGOFF'];
  const jobs = demands.filter((card) => !card.startsWith('*')).length;
  return table(deck, {
    name: 'SASSRA02',
    deck,
    heading: [],
    columns: [column('command', '', 80, TEXT, (card: string) => card)],
    ...frame('GENERATED BATCH TERMINAL INTERFACE COMMANDS', `TOTAL COMMANDS: ${jobs + 2}     TOTAL JOBS: ${jobs}`),
  });
}

export const recoveryAid = historyReport({
  name: 'SASSHR50',
  title: 'RECOVERY AID',
  differences: [
    'The recovery deck has more safeguards than the real one.',
    'JOB-HELD says YES for any hold, NETWORKS knows only input networks, and there is no DRCLASS.',
  ],
  keywords: {
    COMMAND: optional(oneOf('DEMAND', 'DEMANDH'), 'Generates these commands for the jobs that were queued.'),
    ZONE,
    OPERATOR: optional(name(), OPERATOR_HELP),
  },
  card: { COMMAND: [29, 35], ZONE: [36, 36] },
  tables({ COMMAND, OPERATOR = '* OPERATOR ID GOES HERE *' }, { ca7: { clock }, log, period }) {
    const asOf = Math.min(period.to, clock.now);
    const starts = log.select(onwards(period), 'start').filter(isColdStart).toArray();
    const before = starts.findLast(({ at }) => at < period.to);
    const after = starts.find(({ at }) => at >= period.to);
    const endsAtStart = after !== undefined && after.at < period.to + MINUTE;
    const runs = endsAtStart ? runsBefore(log, period.from, after) : runsAsOf(log, period);
    const notice =
      before && `LAST COLD OR FORM START PERFORMED ON ${formatDate(before.at, '-')} AT ${formatClock(before.at)}`;
    const frame: Frame = (title, totals) => ({
      subtitle: atColumns(
        [1, `AS OF: ${dateAndMinute(asOf)}`],
        [Math.floor((PAGE_WIDTH - title.length) / 2), title],
      ).padEnd(PAGE_WIDTH),
      footing: [totals, ...(notice ? [notice] : [])],
    });
    return [
      lastStatusTable(runs, asOf, frame),
      ...(COMMAND ? [commandsTable(runs, COMMAND, OPERATOR, after?.at ?? clock.now, frame)] : []),
      simulatedQueueTable(runs, asOf, frame),
    ];
  },
});

type Delayed = LogRecord<'queue full'> & { terminal: string | undefined; fate: 'WAITING' | 'ENTERED' | 'LOST' };

const VERBS: Partial<Record<Delayed['entryMode'], string>> = {
  AUTO: 'DEMAND',
  DEMD: 'DEMAND',
  PS: 'DEMAND',
  RUN: 'RUN',
  LOAD: 'LOAD',
};

/** A job that finds the queue full waits its turn, and is lost only to a cold start. */
function delayedWithin(log: History, period: Period): Delayed[] {
  const all: Delayed[] = [];
  const waiting: Delayed[] = [];
  let terminal: string | undefined;
  for (const record of log.select(onwards(period), 'transaction', 'queue full', 'entry', 'start')) {
    if (record.kind === 'transaction') {
      terminal = record.terminal;
    } else if (record.kind === 'queue full') {
      waiting.push({ ...record, terminal: record.entryMode === 'AUTO' ? undefined : terminal, fate: 'WAITING' });
      if (record.at < period.to && VERBS[record.entryMode]) all.push(waiting.at(-1)!);
    } else if (record.kind === 'start') {
      if (isColdStart(record)) for (const each of waiting.splice(0)) each.fate = 'LOST';
    } else if (waiting[0]?.name === record.name && waiting[0].scheduleId === record.scheduleId) {
      waiting.shift()!.fate = 'ENTERED';
    }
  }
  return all;
}

const commandFor = ({ entryMode, isHeld, name, scheduleId }: Delayed): string =>
  request(VERBS[entryMode]! + (isHeld ? 'H' : ''), name, scheduleId);

export const requestQueueRecoveryAid = historyReport({
  name: 'SASSHR51',
  title: 'REQUEST QUEUE RECOVERY AID COMMANDS',
  differences: [
    'A job that finds the request queue full waits its turn, so the deck has only those that a cold start then dropped.',
  ],
  keywords: { OPERATOR: defaulted(name(), MASTER, OPERATOR_HELP) },
  tables({ OPERATOR }, { log, period }) {
    const rows = delayedWithin(log, period);
    return table(rows, {
      gap: 3,
      columns: [
        field('at', DATE_TIME, (row) => row.at),
        column('type', 'RECORD|TYPE', 7, TEXT, (row) => (row.entryMode === 'AUTO' ? 'TRIGGER' : 'COMMAND')),
        column('terminal', 'TERMINAL|ID', 8, TEXT, (row) => row.terminal),
        column('command', 'COMMANDS|', 80, TEXT, commandFor),
        column('fate', 'SINCE|THEN', 7, TEXT, (row) => row.fate),
      ],
      deck: [`/LOGON ${OPERATOR}`, ...rows.filter(({ fate }) => fate === 'LOST').map(commandFor), '/LOGOFF'],
    });
  },
});
