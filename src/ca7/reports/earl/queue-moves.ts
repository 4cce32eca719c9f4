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

export interface Move {
  at: Instant;
  counts: QueueStatistic;
}

export function queueMoves(log: History, period: Period): Move[] {
  const moves: Move[] = [];
  const move = (at: Instant, from: Queue | undefined, to: Queue | undefined): void => {
    if (from === to || !isWithin(period, at)) return;
    if (from) moves.push({ at, counts: `${from} deleted` });
    if (to) moves.push({ at, counts: `${to} added` });
  };
  for (const { at } of log.select(period, 'entry')) move(at, undefined, 'REQ');

  // A history file may have the status of an attempt, as well as its end.
  const seen = new Set<string>();
  for (const record of log.select(onwards(period), 'run', 'status')) {
    const { run, restarts, queue, enteredAt, readyAt, submittedAt = enteredAt, startedAt = record.at } = record;
    const isNews = (arrival: Queue): boolean => seen.size < seen.add(`${run} ${restarts} ${arrival}`).size;
    const isExternal = record.entryMode === 'EXTL';
    // In a replay, a job is ready when the recording has it read in.
    if (queue !== 'REQ' && isNews('RDY'))
      move(readyAt ?? Math.max(enteredAt, submittedAt), isExternal ? undefined : 'REQ', 'RDY');
    if (queue === 'ACT' && isNews('ACT')) move(Math.max(enteredAt, startedAt), 'RDY', 'ACT');
    if (record.kind === 'run') move(record.at, queue, hasLeft(record) ? undefined : 'REQ');
  }
  return moves;
}
