/** How much the logs hold, and how far back each is whole. */
import { sumOf } from '../../../base/collections.js';
import type { Queries } from '../../../sim/queries.js';
import type { Instant } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import type { Period, RecordKind } from './records.js';

type Logs = Pick<Ca7, 'store' | 'eventLog' | 'runLog' | 'stationLog' | 'browseLog'>;

interface Source {
  name: string;
  sql: Queries;
}

/** The event log holds every other kind. */
function otherLogs({ store, runLog, stationLog, browseLog }: Logs): Partial<Record<RecordKind, Source>> {
  return {
    run: runLog.table,
    station: stationLog.table,
    violation: { name: 'ca7_security_log', sql: store },
    message: browseLog.table,
  };
}

const oldestIn = ({ name, sql }: Source): { id: number; at: Instant } | undefined =>
  sql.get(`SELECT id, at FROM ${name} ORDER BY id LIMIT 1`);

/** The time of the oldest event, which in a young system is its creation. */
export function startOfLog(logs: Logs): Instant | undefined {
  return oldestIn(logs.eventLog.table)?.at;
}

/** Up to this time, records of the kind may have been trimmed away. Undefined if none has. */
export function trimmedUntil(logs: Logs, kind: RecordKind): Instant | undefined {
  const oldest = oldestIn(otherLogs(logs)[kind] ?? logs.eventLog.table);
  return oldest && oldest.id > 1 ? oldest.at : undefined;
}

const countIn = ({ name, sql }: Source, { from, to }: Period): number =>
  sql.value<number>(`SELECT count(*) FROM ${name} WHERE at >= ? AND at < ?`, from, to)!;

export function recordsWritten(logs: Logs, period: Period): number {
  return sumOf([logs.eventLog.table, ...Object.values(otherLogs(logs))], (source) => countIn(source, period));
}
