/**
 * The right to write to a store, lent to another thread. The owner can have it back at any moment, and the borrower's
 * work is then undone. The borrower commits only while the owner waits, so the owner never reads a state that it does not know of.
 */
import { setTimeout as sleep } from 'node:timers/promises';

const State = { OFFERED: 0, AT_WORK: 1, READY: 2, RECALLED: 3, ACCEPTED: 4, ENDED: 5 } as const;
type State = (typeof State)[keyof typeof State];

const POLL_MS = 5;
/** Only a borrower whose thread has died keeps the owner so long. */
const PATIENCE_MS = 60_000;

export class Loan {
  private readonly state: Int32Array;

  /** Both threads have a Loan on the same memory. */
  constructor(readonly memory = new SharedArrayBuffer(4)) {
    this.state = new Int32Array(memory);
  }

  get isRecalled(): boolean {
    return Atomics.load(this.state, 0) === State.RECALLED;
  }

  /** For the owner. It returns once the borrower has rolled back. */
  recall(): void {
    if (this.move(State.OFFERED, State.RECALLED)) return;
    if (this.move(State.AT_WORK, State.RECALLED) || this.move(State.READY, State.RECALLED))
      Atomics.wait(this.state, 0, State.RECALLED, PATIENCE_MS);
  }

  /** For the owner. `accepted` is called as soon as the borrower has tried to commit. */
  async acceptWhenReady(isOver: () => boolean, accepted: () => void): Promise<void> {
    while (!this.move(State.READY, State.ACCEPTED)) {
      if (isOver()) return;
      await sleep(POLL_MS);
    }
    Atomics.wait(this.state, 0, State.ACCEPTED, PATIENCE_MS);
    accepted();
  }

  /** For the borrower. Gives undefined if the loan was recalled before the work could start. */
  use<T>(work: () => T): T | undefined {
    if (!this.move(State.OFFERED, State.AT_WORK)) return undefined;
    try {
      return work();
    } finally {
      Atomics.store(this.state, 0, State.ENDED);
      Atomics.notify(this.state, 0);
    }
  }

  /** For the borrower. It waits for the owner's answer. */
  mayCommit(): boolean {
    if (this.move(State.AT_WORK, State.READY)) Atomics.wait(this.state, 0, State.READY);
    return Atomics.load(this.state, 0) === State.ACCEPTED;
  }

  private move(from: State, to: State): boolean {
    const hasMoved = Atomics.compareExchange(this.state, 0, from, to) === from;
    if (hasMoved) Atomics.notify(this.state, 0);
    return hasMoved;
  }
}
