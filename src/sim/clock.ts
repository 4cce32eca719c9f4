import { InputError } from '../base/input-error.js';
import { EventQueue } from './events.js';
import { HelpedTurns, type EventHelper, type Turn } from './helped-turns.js';
import { Setting } from './setting.js';
import type { Store } from './store.js';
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

/** Simulated time, and the one queue of things that are going to happen. */
export class Clock {
  private readonly handlers = new Map<string, (payload: never) => void>();
  private interruptions = 0;
  private readonly helpedTurns: HelpedTurns = new HelpedTurns(this.store, this.recorder, this);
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
      const turn: Turn = {
        reaches: (at) => at <= target && !done(),
        runBatch: (mustStop) => this.runBatch(target, done, mustStop),
      };
      const isOver = helper
        ? yield* this.helpedTurns.take(turn, helper)
        : this.recorder.unrecorded(() => turn.runBatch(never));
      if (isOver) return;
    }
  }

  /** As `advanceTo`, for work that has no result unless the system goes on from here. */
  *advanceOrFail(target: Instant, done?: () => boolean): Work<void> {
    const isInterrupted = this.watchForInterruption();
    yield* this.advanceTo(target, done);
    if (isInterrupted())
      throw new InputError('somebody has restored or rewound the system meanwhile, which has undone this work');
  }

  /** How many events have run in another thread, of which nothing that listens in this one has heard. */
  get eventsRunElsewhere(): number {
    return this.helpedTurns.eventsHelped;
  }

  /** A command that changes something waits here, if a long event has given way to others for long enough. */
  *letLongEventFinish(): Work<void> {
    const { helper, helpedTurns } = this;
    while (helper?.running && helper.isAvailable && helpedTurns.hasPrecedence) yield* awaiting(helper.running);
  }

  /** Goes to where the clock once stood: a time, and so many events run, which may be only some of that time's. */
  *retrace(at: Instant, eventsRun: number): Work<void> {
    yield* this.advanceTo(at, () => this.eventsRun >= eventsRun);
    this.recorder.unrecorded(() => this.moveTo(at));
  }

  /** Ends every advance that is under way, as when a snapshot has taken time back from under it. */
  interrupt(): void {
    this.interruptions++;
    this.helpedTurns.forget();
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

  /** Gives whether the advance is over. */
  private runBatch(target: Instant, done: () => boolean, mustStop: () => boolean): boolean {
    const isTurnOver = this.startTurn();
    const { stop } = this;
    const until = stop ? Math.min(target, stop.at) : target;
    for (let count = 0; count < EVENTS_PER_BATCH; count++) {
      if (done()) return true;
      if (!this.step(until)) {
        if (stop && this.now >= stop.at) stop.reached();
        return true;
      }
      if (mustStop() || isTurnOver()) break;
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
