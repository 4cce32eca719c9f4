/** When jobs came to each of their queues, and left it. The records of a run tell of moves that came before them. */
import type { Instant } from '../../../sim/time.js';
import { hasLeft, onwards } from '../../domain/logs/as-of.js';
import { isWithin, type History } from '../../domain/logs/history.js';
import type { Period } from '../../domain/logs/records.js';
import type { Queue } from '../../domain/queues/queued-job.js';

export const QUEUE_STATISTICS = (['REQ', 'RDY', 'ACT'] as const).flatMap(
  (queue) => [`${queue} added`, `${queue} deleted`] as const,
);

export type QueueStatistic = (typeof QUEUE_STATISTICS)[number];

export const isQueueStatistic = (name: string): name is QueueStatistic => (QUEUE_STATISTICS as string[]).includes(name);

/** Tells `count` of each, in no order. */
export function countQueueMoves(
  log: History,
  period: Period,
  count: (name: QueueStatistic, at: Instant) => void,
): void {
  const move = (at: Instant, from: Queue | undefined, to: Queue | undefined): void => {
    if (from === to || !isWithin(period, at)) return;
    if (from) count(`${from} deleted`, at);
    if (to) count(`${to} added`, at);
  };
  for (const { at } of log.select(period, 'entry')) move(at, undefined, 'REQ');

  // A history file may have the status of an attempt, as well as its end, up to the very moment at which the run left.
  const arrivals = new Map<number, Set<string>>();
  for (const instant of log.select(onwards(period), 'run', 'status').runs(({ at }) => at)) {
    for (const record of instant) {
      const { run, restarts, queue, enteredAt, readyAt, submittedAt = enteredAt, startedAt = record.at } = record;
      const seen = arrivals.get(run) ?? new Set();
      arrivals.set(run, seen);
      const isNews = (arrival: Queue): boolean => seen.size < seen.add(arrival + restarts).size;
      const isExternal = record.entryMode === 'EXTL';
      // In a replay, a job is ready when the recording has it read in.
      if (queue !== 'REQ' && isNews('RDY'))
        move(readyAt ?? Math.max(enteredAt, submittedAt), isExternal ? undefined : 'REQ', 'RDY');
      if (queue === 'ACT' && isNews('ACT')) move(Math.max(enteredAt, startedAt), 'RDY', 'ACT');
      if (record.kind === 'run') move(record.at, queue, hasLeft(record) ? undefined : 'REQ');
    }
    for (const record of instant) if (hasLeft(record)) arrivals.delete(record.run);
  }
}
