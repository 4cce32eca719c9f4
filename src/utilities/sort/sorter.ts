/** The stage that holds every record, and then gives them in order. */
import { exceeds, MOST_IN_MEMORY } from '../../datasets/limits.js';
import { orderOf, visitInOrder, type Word } from '../../datasets/ordering.js';
import { PieceBuilder } from '../../datasets/records.js';
import { capacityExceeded } from './messages.js';
import type { Sink } from './stage.js';

const RECORDS_BETWEEN_PAUSES = 4096;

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
    visitInOrder(records, order, 0, order.length, (at, start, end) => {
      if (at % RECORDS_BETWEEN_PAUSES === 0) this.allowInterruption();
      this.next.put(records.data, start, end);
    });
    this.next.end();
  }
}
