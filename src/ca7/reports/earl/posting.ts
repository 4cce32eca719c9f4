/** CA7xx018: what was done by hand to the work in the queues. */
import { column, COUNT, instant, TEXT } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { formatTime } from '../../../sim/time.js';
import type { Events, LogRecord } from '../../domain/logs/records.js';
import type { Remarks, RunEvent } from '../../domain/logs/run-log.js';
import type { EntryMode } from '../../domain/queues/queued-job.js';
import { julian } from './columns.js';
import { earlReport, LogType } from './request.js';

const ENTRIES: Partial<Record<EntryMode, string>> = {
  DEMD: 'DEMANDED',
  PS: 'DEMANDED',
  RUN: 'RUN COMMAND',
  LOAD: 'LOADED',
};
const REMEDIES: Partial<Record<RunEvent, string>> = {
  restart: 'RESTARTED',
  force: 'FORCED COMPLETE',
  cancel: 'CANCELED',
};

/** A cold start cancels everything in the name of its operator. */
const isByHand = ({ operator, reason = '' }: Remarks): boolean =>
  operator !== undefined && !/^(COLD|FORM) START$/.test(reason);

/** None, for a record of what CA-7 did by itself. */
export function postingsIn(record: LogRecord): Events['post'][] {
  if (record.kind === 'post') return [record];
  if (record.kind === 'station') {
    const { station: name, number, type } = record;
    return actionsAtStation(record).map((action) => ({
      name,
      number,
      queue: type === 'INPUT' ? 'PRE' : 'POST',
      action,
    }));
  }
  if (record.kind !== 'entry' && record.kind !== 'run') return [];
  const { name, number, queue } = record;
  return actionsOnJob(record).map((action) => ({ name, number, queue, action }));
}

function actionsOnJob(record: LogRecord<'entry' | 'run'>): string[] {
  if (record.kind === 'entry') {
    const action = ENTRIES[record.entryMode];
    return action ? [action, ...(record.unmet.includes('hold') ? ['HELD'] : [])] : [];
  }
  if (record.event === 'requeue') return ['REQUEUED'];
  const action = REMEDIES[record.event];
  return action && isByHand(record) ? [action] : [];
}

function actionsAtStation(record: LogRecord<'station'>): string[] {
  const { event, position, cameWithJob, entryMode, network } = record;
  if (event === 'login') return ['LOGGED IN'];
  if (event === 'logout') return ['LOGGED OUT'];
  if (event === 'cancelled') return isByHand(record) ? ['CANCELED'] : [];
  if (position > 1 || cameWithJob || entryMode === 'SSCN') return [];
  return [`${entryMode === 'RUN' ? 'RUNNW' : 'DMDNW'} COMMAND NWK=${network}`];
}

const STAMP = instant((at) => `${julian(at)}/${formatTime(at)}`);

export const queuePosting = {
  ...earlReport(18, 'QUEUE POSTING ACTIVITY', LogType.POST, ({ log, period }) => {
    const records = log.select(period, 'entry', 'post', 'run', 'station');
    const rows = records.flatMap((record) => postingsIn(record).map((posting) => ({ ...posting, at: record.at })));
    return table(rows, {
      columns: [
        column('at', 'JULIAN|DATE   HH MM SS', 15, STAMP, (row) => row.at),
        column('name', 'STATION/|JOB NAME', 8, TEXT, (row) => row.name),
        column('number', 'CA-7|JOB#', 4, COUNT, (row) => row.number),
        column('queue', 'CA-7|QUEUE', 5, TEXT, (row) => row.queue),
        column('action', 'ACTION TAKEN', 84, TEXT, (row) => row.action, { wraps: true }),
      ],
    });
  }),
  differences: [
    'An action does not name the screen that it came from, except for XUPD. The cancellation of a reminder is not listed.',
    "The wording is that of the manual's sample, with FORCED COMPLETE added. A demanded job that enters on hold is also HELD.",
  ],
};
