/** Which of the two log data sets is in use. The other is dumped by a job of the site's. */
import type { Message } from '../../../base/message.js';
import { createEmpty } from '../../../datasets/transfer.js';
import { Setting } from '../../../sim/setting.js';
import type { Instant } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import { LOG_FORMAT } from '../logs/encoding.js';
import { ALL_TIME, type Period } from '../logs/records.js';
import { demand } from '../queues/demand.js';
import { CONTROL } from './messages.js';

/** Primary or secondary. */
const SIDES = ['P', 'S'] as const;
type Side = (typeof SIDES)[number];

export const logDataSetOf = (side: Side): string => `CA7.LOG${side}`;
export const dumpJobOf = (side: Side): string => `CA07LOG${side}`;

const otherThan = (side: Side): Side => (side === 'P' ? 'S' : 'P');

type InUse = { side: Side; swappedAt?: Instant; earlierSwapAt?: Instant | undefined };

export class LogDataSets {
  readonly current = new Setting<InUse>(this.ca7.store, 'ca7.logDataSet', { side: 'P' });

  constructor(private readonly ca7: Ca7) {}

  /** Nothing is copied to the two data sets. Each stands for the log of the time for which it was last in use. */
  periodIn(dataSet: string): Period | undefined {
    const { side, swappedAt = 0, earlierSwapAt = 0 } = this.current.get();
    if (dataSet === logDataSetOf(side)) return { ...ALL_TIME, from: swappedAt };
    return dataSet === logDataSetOf(otherThan(side)) ? { from: earlierSwapAt, to: swappedAt } : undefined;
  }

  /** The closed log has still to be dumped, so a dump job that is cancelled without FORCE=YES comes in again. */
  afterCancel(name: string): Message[] {
    const { ca7 } = this;
    if (!SIDES.map(dumpJobOf).includes(name) || !ca7.database.jobs.find(name)) return [];
    const message = CONTROL.dumpJobAgain({ job: name });
    ca7.tell(message);
    return [message, ...demand(ca7, { name, entryMode: 'DEMD' })];
  }

  swap(): Message[] {
    const { ca7 } = this;
    const { side: closed, swappedAt: earlierSwapAt } = this.current.get();
    const side = otherThan(closed);
    this.current.set({ side, swappedAt: ca7.clock.now, earlierSwapAt });
    const { dataSets } = ca7.host;
    for (const name of [closed, side].map(logDataSetOf))
      if (!dataSets.catalog.find(name)) dataSets.access.asSystem(() => createEmpty(dataSets, name, 'PS', LOG_FORMAT));
    const message = CONTROL.swapped({ from: logDataSetOf(closed), to: logDataSetOf(side) });
    const name = dumpJobOf(closed);
    ca7.tell(message);
    if (!ca7.database.jobs.find(name)) return [message, CONTROL.noDumpJob({ job: name })];
    return [message, ...demand(ca7, { name, entryMode: 'DEMD' })];
  }
}
