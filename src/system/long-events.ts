/**
 * An event that would keep terminals waiting, such as a step that sorts a large file, is run in a worker thread.
 * Terminals see the system as it was before the event. A command that changes anything goes first, and the event starts again.
 */
import type { EventHelper, EventOutcome, Patience } from '../sim/helped-turns.js';
import { Loan } from '../sim/loan.js';
import { Overrun, withinLimit } from '../sim/time-limit.js';
import type { Instant } from '../sim/time.js';
import { deadline } from '../sim/wall-clock.js';
import type { Parts } from './parts.js';

/** How long a batch of events may keep terminals waiting. */
const TRIAL_MS = 100;
/** Commands go ahead of an event for this long. Then one that changes something waits for the event, and others go on. */
const GIVING_WAY_MS = 5000;
/** Panels and routes cannot wait in that way. If they interrupt an event for so long, every terminal must wait for it. */
const PATIENCE_MS = 60_000;

export class LongEvents implements EventHelper {
  running: Promise<EventOutcome> | undefined;

  constructor(private readonly parts: Parts) {}

  /** Another thread cannot reach a store in memory, and knows nothing of what a scenario has added. */
  get isAvailable(): boolean {
    const { background, store, additions } = this.parts;
    return background.isAvailable && store.isOnDisk && additions.length === 0;
  }

  startTrial(): () => boolean {
    return deadline(TRIAL_MS);
  }

  startTrying(): Patience {
    return { hasPrecedence: deadline(GIVING_WAY_MS), mustRunHere: deadline(PATIENCE_MS) };
  }

  runNext(until: Instant): Promise<EventOutcome> {
    const loan = new Loan();
    // A thread that is ended in mid-work could not answer a recall.
    const lending = this.parts.background.guarding(
      () => loan.recall(),
      () => this.lend(loan, until),
    );
    return (this.running = lending.finally(() => (this.running = undefined)));
  }

  private async lend(loan: Loan, until: Instant): Promise<EventOutcome> {
    const { store, background } = this.parts;
    const task = background.run('event', [until, loan.memory]);
    let isOver = false;
    const outcome = task.then(
      (done) => (done?.result as EventOutcome | undefined) ?? 'declined',
      // A fault comes again on this thread, where it is reported in the usual way.
      (): EventOutcome => 'declined',
    );
    void outcome.then(() => (isOver = true));
    await store.lend(loan, () => isOver);
    return outcome;
  }
}

/** In the worker thread. */
export function runLentEvent(
  { store, recorder, clock }: Parts,
  until: Instant,
  memory: SharedArrayBuffer,
): EventOutcome {
  const loan = new Loan(memory);
  let isOutside = false;
  store.outsideWatcher = () => {
    isOutside = true;
    throw new Overrun();
  };
  const work = (): true => {
    withinLimit(
      store,
      () => loan.isRecalled,
      () => clock.step(until),
    );
    store.syncLog();
    if (!loan.mayCommit()) throw new Overrun();
    return true;
  };
  try {
    if (!loan.use(() => recorder.unrecorded(work))) return 'interrupted';
  } catch (error) {
    if (!(error instanceof Overrun)) throw error;
    return isOutside ? 'declined' : 'interrupted';
  }
  store.emptyLog();
  return 'done';
}
