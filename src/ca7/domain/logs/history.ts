/** The logs, read as one. */
import { merge, Sequence } from '../../../base/sequence.js';
import { sorted } from '../../../base/sorting.js';
import type { Queries } from '../../../sim/queries.js';
import { parseStored } from '../../../sim/store-errors.js';
import type { Ca7 } from '../ca7.js';
import { jobStatus } from './job-status.js';
import { rowsWithin } from './paging.js';
import type { LogRecord, Period, RecordKind } from './records.js';

export interface History {
  /** Oldest first. They are read as they are needed, each time that they are gone through. */
  select<K extends RecordKind>(period: Period, ...kinds: K[]): Sequence<LogRecord<K>>;
}

export const isWithin = ({ from, to }: Period, at: number): boolean => at >= from && at < to;

export const byTime = (a: { at: number }, b: { at: number }): number => a.at - b.at;

/** What the system itself has logged. */
export function liveHistory(ca7: Ca7): History {
  const { eventLog, runLog, stationLog, browseLog, security, queues, clock } = ca7;
  const { visibility } = ca7.database;
  const others: { [K in RecordKind]?: (period: Period) => Iterable<LogRecord<K>> } = {
    run: (period) => entriesIn(runLog.table, 'run', period).filter(({ name }) => visibility.sees(name)),
    station: (period) => entriesIn(stationLog.table, 'station', period).filter(({ job }) => visibility.sees(job)),
    message: short(({ from }) => browseLog.since(from).map((entry) => ({ ...entry, kind: 'message' }))),
    violation: short(({ from }) =>
      security.log.since(from).map((each) => ({ ...each, kind: 'violation', reason: each.kind })),
    ),
    status: short(() =>
      queues.matching().map((job) => Object.assign(jobStatus(job), { kind: 'status' as const, at: clock.now })),
    ),
  };
  return {
    select<K extends RecordKind>(period: Period, ...kinds: K[]) {
      const events = eventLog.select(
        period,
        kinds.filter((kind) => !others[kind]),
      );
      const rest = kinds.flatMap((kind) => (others[kind] ? [others[kind](period)] : []));
      return merge<LogRecord>([events, ...rest], byTime) as Sequence<LogRecord<K>>;
    },
  };
}

function entriesIn<K extends RecordKind>(
  { sql, name }: { sql: Queries; name: string },
  kind: K,
  period: Period,
): Sequence<LogRecord<K>> {
  return rowsWithin({ sql, name, column: 'entry' }, period).map(({ json }) => {
    const record = parseStored<{ kind: K }>(json);
    record.kind = kind;
    return record as LogRecord<K>;
  });
}

/** For a log that is never too long to be read whole. */
function short<T extends { at: number }>(read: (period: Period) => T[]): (period: Period) => Sequence<T> {
  return (period) => new Sequence(() => sorted(read(period), 'at').filter(({ at }) => isWithin(period, at)));
}

/** Records that are in the order of time, such as those of a history file. */
export function historyOf(records: Iterable<LogRecord>): History {
  return {
    select: <K extends RecordKind>(period: Period, ...kinds: K[]) =>
      Sequence.of(records).filter(
        (record): record is LogRecord<K> => kinds.includes(record.kind as K) && isWithin(period, record.at),
      ),
  };
}
