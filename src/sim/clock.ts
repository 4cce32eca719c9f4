import { orUndefined } from '../base/attempts.js';
import { EventQueue } from './events.js';
import { Setting } from './setting.js';
import type { Store } from './store.js';
import { Overrun, withinLimit } from './time-limit.js';
import { wholeHundredths, type Instant } from './time.js';
import { awaiting, type Work } from './work.js';
import type { WriteRecorder } from './write-recorder.js';

/** Enough to spread the cost of a commit. While terminals may be waiting, a turn ends a batch much sooner. */
const EVENTS_PER_BATCH = 10_000;

const never = (): boolean => false;

/**
 * Schedules events of one kind. Events due at the same instant happen in the order in which they were scheduled.
 * A payload is plain data, which nobody changes afterwards.
 */
export interface Timer<Payload> {
  at(instant: Instant, payload: Payload): void;
  after(milliseconds: number, payload: Payload): void;
}

/** An event is `interrupted` by a command, and `declined` if it can be run only on the system's own thread. */
export type EventOutcome = 'done' | 'interrupted' | 'declined';

/** Runs long events away from the thread that terminals wait for. */
export interface EventHelper {
  readonly isAvailable: boolean;
  readonly running: Promise<unknown> | undefined;
  /** Gives the test of whether a batch has gone on for too long. */
  startTrial(): () => boolean;
  /** Gives the test of whether an event has been interrupted for too long. */
  startTrying(): () => boolean;
  /** Runs the next event, if it is due by then. */
  runNext(until: Instant): Promise<EventOutcome>;
}

interface LongEvent {
  /** How many events come before it. */
  number: number;
  at: Instant;
  mustRunHere(): boolean;
}

/** Simulated time, and the one queue of things that are going to happen. */
export class Clock {
  private readonly handlers = new Map<string, (payload: never) => void>();
  private interruptions = 0;
  private longEvent: LongEvent | undefined;
  helper: EventHelper | undefined;
  /** Whether what is happening is the work of an event, and not of a user. */
  isInEvent = false;
  /** Called before each batch of an advance that is not part of a larger transaction, and told whether that waits for something. */
  beforeBatch: (isWaiting: boolean) => Work<void> | undefined = () => undefined;
  /** Called as such a batch starts. It gives the test of whether others have waited long enough for a turn. */
  startTurn: () => () => boolean = () => never;
  /** A time that no advance goes beyond. `reached` is called by each one that ends there, once its events have run. */
  stop: { readonly at: Instant; reached(): void } | undefined;
  private readonly events = new EventQueue(this.store);
  private readonly time = new Setting<Instant>(this.store, 'clock.now', 0);
  private readonly count = new Setting<number>(this.store, 'clock.eventsRun', 0);
  private readonly heldPrefix = new Setting<string>(this.store, 'clock.held', '');

  constructor(
    private readonly store: Store,
    private readonly recorder: WriteRecorder,
  ) {}

  get now(): Instant {
    return this.time.get();
  }

  get eventsRun(): number {
    return this.count.get();
  }

  /** Whether an event is to come whose kind starts so. */
  expects(kindPrefix: string): boolean {
    return this.events.hasKind(kindPrefix);
  }

  /** Sets the time of a new system. */
  start(at: Instant): void {
    this.time.set(wholeHundredths(at));
  }

  /** Declares a kind of event. Events cannot be cancelled, so a handler checks that its event still matters. */
  timer<Payload>(kind: string, handle: (payload: Payload) => void): Timer<Payload> {
    if (this.handlers.has(kind)) throw new Error(`Event kind ${kind} is declared twice`);
    this.handlers.set(kind, handle);
    const at = (instant: Instant, payload: Payload): void =>
      this.events.add({ at: Math.max(this.now, wholeHundredths(instant)), kind, payload });
    return { at, after: (milliseconds, payload) => at(this.now + milliseconds, payload) };
  }

  /** Forgets the events of kinds that nothing here has declared, as a copy of another's store may hold. */
  dropUndeclared(): void {
    this.events.keepOnly([...this.handlers.keys()]);
  }

  /** From now on, events whose kind starts so are put aside as they fall due. */
  hold(kindPrefix: string): void {
    this.heldPrefix.set(kindPrefix);
  }

  /** The events that were put aside fall due now, in their order. */
  release(): void {
    this.events.release(this.now);
    this.heldPrefix.set('');
  }

  /** Runs every event up to the target, a transaction for each batch. If `done` comes true, time stops there. */
  *advanceTo(target: Instant, done: () => boolean = never): Work<void> {
    for (const isInterrupted = this.watchForInterruption(); !isInterrupted(); yield) {
      const helper = this.helper?.isAvailable ? this.helper : undefined;
      while (helper?.running) yield* awaiting(helper.running);
      if (!this.store.inTransaction) yield* this.beforeBatch(done !== never) ?? [];
      if (isInterrupted()) return;
      if (helper?.running) continue;
      const isOver = helper ? yield* this.runHelped(helper, target, done) : this.runTurn(target, done);
      if (isOver) return;
    }
  }

  /** Goes to where the clock once stood: a time, and so many events run, which may be only some of that time's. */
  *retrace(at: Instant, eventsRun: number): Work<void> {
    yield* this.advanceTo(at, () => this.eventsRun >= eventsRun);
    this.recorder.unrecorded(() => this.moveTo(at));
  }

  /** Ends every advance that is under way, as when a snapshot has taken time back from under it. */
  interrupt(): void {
    this.interruptions++;
    this.longEvent = undefined;
  }

  /** Gives the test of whether that has happened since now. */
  watchForInterruption(): () => boolean {
    const { interruptions } = this;
    return () => interruptions !== this.interruptions;
  }

  /** Gives whether there was an event to run by then. The caller has opened a transaction. */
  step(target: Instant): boolean {
    if (!this.runNext(target)) return false;
    this.count.set(this.eventsRun + 1);
    return true;
  }

  /** This and the next three give whether the advance is over. */
  private runTurn(target: Instant, done: () => boolean): boolean {
    const isTurnOver = this.startTurn();
    return this.recorder.unrecorded(() => this.runBatch(target, done, isTurnOver));
  }

  private *runHelped(helper: EventHelper, target: Instant, done: () => boolean): Work<boolean> {
    const { longEvent } = this;
    if (longEvent?.number !== this.eventsRun || longEvent.at > target || done())
      return this.tryTurn(helper, target, done);
    if (longEvent.mustRunHere()) {
      this.longEvent = undefined;
      return this.runTurn(target, done);
    }
    const outcome = yield* awaiting(helper.runNext(longEvent.at));
    if (outcome === 'declined') longEvent.mustRunHere = () => true;
    if (outcome === 'done') this.longEvent = undefined;
    return false;
  }

  /** A batch that meets a long event is undone. The next one stops short of that event. */
  private tryTurn(helper: EventHelper, target: Instant, done: () => boolean): boolean {
    const { store } = this;
    const hasHadTurn = this.startTurn();
    const hasOverrun = helper.startTrial();
    let isBound = false;
    const isTurnOver = (): boolean => isBound || this.eventsRun === this.longEvent?.number || hasHadTurn();
    const batch = (): boolean => {
      try {
        return withinLimit(
          store,
          () => this.isInEvent && !isBound && hasOverrun(),
          () => this.runBatch(target, done, isTurnOver),
        );
      } catch (error) {
        if (error instanceof Overrun)
          this.longEvent = { number: this.eventsRun, at: this.now, mustRunHere: helper.startTrying() };
        throw error;
      }
    };
    store.outsideWatcher = () => (isBound = true);
    try {
      return orUndefined(Overrun, () => this.recorder.unrecorded(batch)) ?? false;
    } finally {
      store.outsideWatcher = undefined;
    }
  }

  private runBatch(target: Instant, done: () => boolean, isTurnOver: () => boolean): boolean {
    const { stop } = this;
    const until = stop ? Math.min(target, stop.at) : target;
    for (let count = 0; count < EVENTS_PER_BATCH; count++) {
      if (done()) return true;
      if (!this.step(until)) {
        if (stop && this.now >= stop.at) stop.reached();
        return true;
      }
      if (isTurnOver()) break;
    }
    return false;
  }

  private runNext(target: Instant): boolean {
    const event = this.events.takeBy(target);
    this.moveTo(event?.at ?? target);
    if (!event) return false;

    const handle = this.handlers.get(event.kind);
    if (!handle) throw new Error(`No handler for event kind ${event.kind}`);
    const held = this.heldPrefix.get();
    if (held && event.kind.startsWith(held)) {
      this.events.hold(event);
      return true;
    }
    this.isInEvent = true;
    try {
      handle(event.payload as never);
    } finally {
      this.isInEvent = false;
    }
    return true;
  }

  private moveTo(at: Instant): void {
    if (at > this.now) this.time.set(at);
  }
}
