import { sumOf } from '../../../base/collections.js';
import type { Ca7 } from '../ca7.js';
import { startOfLog } from '../logs/extent.js';
import { overlapMs, ALL_TIME, type Period } from '../logs/records.js';

/** For how much of a period CA-7 has been up, going by its starts and shutdowns. */
export function upTimeMs(ca7: Ca7): (period: Period) => number {
  const { eventLog, lifecycle, clock } = ca7;
  const turns = eventLog.select(ALL_TIME, ['start', 'shutdown']).toArray();
  const wasUp = turns[0] ? turns[0].kind === 'shutdown' : !lifecycle.isDown;
  const starts = turns.filter(({ kind }) => kind === 'start').map(({ at }) => at);
  const stops = turns.filter(({ kind }) => kind === 'shutdown').map(({ at }) => at);
  if (wasUp) starts.unshift(startOfLog(ca7) ?? clock.now);
  const spells = starts.map((from, index) => ({ from, to: stops[index] ?? clock.now }));
  return (period) => sumOf(spells, (spell) => overlapMs(spell, period));
}
