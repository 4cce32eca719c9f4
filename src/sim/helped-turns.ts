/** Batches of events on a served system, where one that turns out to be long is given to a helper. */
import { orUndefined } from '../base/attempts.js';
import type { Store } from './store.js';
import { Overrun, withinLimit } from './time-limit.js';
import type { Instant } from './time.js';
import { awaiting, type Work } from './work.js';
import type { WriteRecorder } from './write-recorder.js';

/** An event is `interrupted` by a command, and `declined` if it can be run only on the system's own thread. */
export type EventOutcome = 'done' | 'interrupted' | 'declined';

export interface Patience {
  /** Commands that can wait for the event now do so. */
  hasPrecedence(): boolean;
  /** The event is now run on the system's own thread, where nothing can interrupt it. */
  mustRunHere(): boolean;
}

/** Runs long events away from the thread that terminals wait for. */
export interface EventHelper {
  readonly isAvailable: boolean;
  readonly running: Promise<unknown> | undefined;
  /** Gives the test of whether a batch has gone on for too long. */
  startTrial(): () => boolean;
  /** Gives the tests of how long an event has been interrupted. */
  startTrying(): Patience;
  /** Runs the next event, if it is due by then. */
  runNext(until: Instant): Promise<EventOutcome>;
}

export interface Turn {
  /** Whether the advance would run an event that is due then. */
  reaches(at: Instant): boolean;
  /** Runs events in the open transaction, and stops early if `mustStop`. Gives whether the advance is over. */
  runBatch(mustStop: () => boolean): boolean;
}

interface Position {
  readonly now: Instant;
  readonly eventsRun: number;
  readonly isInEvent: boolean;
}

interface LongEvent extends Patience {
  /** How many events come before it. */
  number: number;
  at: Instant;
}

export class HelpedTurns {
  eventsHelped = 0;
  private longEvent: LongEvent | undefined;

  constructor(
    private readonly store: Store,
    private readonly recorder: WriteRecorder,
    private readonly clock: Position,
  ) {}

  /** Gives whether the advance is over. */
  *take(turn: Turn, helper: EventHelper): Work<boolean> {
    const { longEvent } = this;
    if (longEvent?.number !== this.clock.eventsRun || !turn.reaches(longEvent.at)) return this.attempt(turn, helper);
    if (longEvent.mustRunHere()) {
      this.forget();
      return this.recorder.unrecorded(() => turn.runBatch(() => true));
    }
    const outcome = yield* awaiting(helper.runNext(longEvent.at).finally(() => this.eventsHelped++));
    if (outcome === 'declined') longEvent.mustRunHere = () => true;
    if (outcome === 'done') this.forget();
    return false;
  }

  get hasPrecedence(): boolean {
    return this.longEvent?.hasPrecedence() ?? false;
  }

  forget(): void {
    this.longEvent = undefined;
  }

  /** A batch that meets a long event is undone. The next one stops short of that event. */
  private attempt(turn: Turn, helper: EventHelper): boolean {
    const { store, clock } = this;
    const hasOverrun = helper.startTrial();
    let hasReachedOutside = false;
    const mustGiveUp = (): boolean => clock.isInEvent && !hasReachedOutside && hasOverrun();
    const mustStop = (): boolean => hasReachedOutside || clock.eventsRun === this.longEvent?.number;
    const batch = (): boolean => {
      try {
        return withinLimit(store, mustGiveUp, () => turn.runBatch(mustStop));
      } catch (error) {
        if (error instanceof Overrun)
          this.longEvent = { number: clock.eventsRun, at: clock.now, ...helper.startTrying() };
        throw error;
      }
    };
    store.outsideWatcher = () => (hasReachedOutside = true);
    try {
      return orUndefined(Overrun, () => this.recorder.unrecorded(batch)) ?? false;
    } finally {
      store.outsideWatcher = undefined;
    }
  }
}
