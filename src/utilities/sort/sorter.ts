/** The stage that holds every record, and then gives them in order. */
import { exceeds, MOST_IN_MEMORY } from '../../datasets/limits.js';
import { orderOf, type Word } from '../../datasets/ordering.js';
import { PieceBuilder } from '../../datasets/records.js';
import { capacityExceeded } from './messages.js';
import type { Sink } from './stage.js';

export class Sorter implements Sink {
  private readonly held: PieceBuilder;
  private readonly amount = { records: 0, bytes: 0 };

  constructor(
    private readonly words: readonly Word[],
    expectedBytes: number,
    private readonly allowInterruption: () => void,
    private readonly next: Sink,
  ) {
    this.held = new PieceBuilder(expectedBytes);
  }

  put(data: Buffer, start: number, end: number): void {
    this.amount.records++;
    this.amount.bytes += end - start;
    if (exceeds(this.amount, MOST_IN_MEMORY))
      throw capacityExceeded('THERE ARE MORE RECORDS THAN A STEP CAN HOLD AT ONCE');
    this.held.add(data, start, end);
  }

  end(): void {
    const records = this.held.take();
    const order = orderOf(records, this.words, this.allowInterruption);
    for (let at = 0; at < order.length; at++) {
      if (at % 4096 === 0) this.allowInterruption();
      this.next.put(records.data, records.startOf(order[at]!), records.endOf(order[at]!));
    }
    this.next.end();
  }
}
