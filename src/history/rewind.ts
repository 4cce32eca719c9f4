/**
 * Going back in time. Events are the same on every run, so a past state is a checkpoint and what was entered since.
 * The journal holds each input as the SQL that it came to, which makes a panel, a deck and a route all one to it.
 */
import { deserialize, serialize } from 'node:v8';
import { InputError } from '../base/input-error.js';
import { VERSION } from '../base/package.js';
import { LARGE_BYTES } from '../sim/large-files.js';
import type { Schema } from '../sim/migrations.js';
import { Setting } from '../sim/setting.js';
import type { Simulation } from '../sim/simulation.js';
import type { Store, Write } from '../sim/store.js';
import { decodeStored } from '../sim/store-errors.js';
import { formatIso, type Instant } from '../sim/time.js';
import { unless, type Work } from '../sim/work.js';
import type { Snapshots } from './snapshots.js';

export const journalSchema: Schema = {
  owner: 'journal',
  migrations: [
    'CREATE TABLE journal (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, events_run INTEGER NOT NULL, writes BLOB NOT NULL) STRICT',
  ],
};

const MOST_CHECKPOINTS = 4;
/** With one, there would be no past at all each time that it was renewed. */
const FEWEST_CHECKPOINTS = 2;
/** What the checkpoints may take between them. */
const DISK_BUDGET_BYTES = 8 * 2 ** 30;
const MEMORY_BUDGET_BYTES = 512 * 2 ** 20;

/** A checkpoint is due after this many events and inputs, or more in a store that takes longer to copy. */
const LEAST_INTERVAL = 10_000;
const BYTES_PER_EVENT = 4096;
/** A system that is not served runs flat out and is seldom rewound, so one that is larger than this is copied less often. */
const LARGEST_COPIED_OFTEN = 128 * 2 ** 20;
const LONG_INTERVAL = 2_000_000;
/** After more input than this since a checkpoint, such as a large dump, the past is given up and not journalled. */
const MOST_JOURNAL_BYTES = 64 * 2 ** 20;

interface Checkpoint {
  name: string;
  at: Instant;
  /** Events and inputs so far. */
  position: number;
  lastInput: number;
  /** Another version may not run the same events the same way. */
  version: string;
}

interface Input {
  at: Instant;
  eventsRun: number;
  writes: Buffer;
}

export class Rewinder {
  private readonly checkpoints: Setting<Checkpoint[]>;
  private readonly lastInput: Setting<number>;
  /** Since the last checkpoint. */
  private readonly journalBytes: Setting<number>;
  /** The position before which there is no need to think of another checkpoint. */
  private quietUntil = 0;
  /** How many are under way. No checkpoint is dropped meanwhile. */
  private rewinds = 0;

  constructor(
    private readonly simulation: Simulation,
    private readonly copies: Snapshots,
    private readonly assembleOn: (copy: Store) => Simulation,
    private readonly isServed: () => boolean,
  ) {
    const { store, recorder, clock } = simulation;
    this.checkpoints = new Setting(store, 'rewind.checkpoints', []);
    this.lastInput = new Setting(store, 'rewind.lastInput', 0);
    this.journalBytes = new Setting(store, 'rewind.journalBytes', 0);
    recorder.listener = (writes) => this.record(writes);
    clock.beforeBatch = (isWaiting) =>
      this.position >= this.quietUntil && !copies.isSaving && this.rewinds === 0 ? this.review(isWaiting) : undefined;
  }

  /** The past is worked out in turns, on a second machine, while the present goes on. Then it replaces the present all at once. */
  *rewindTo(at: Instant): Work<void> {
    const { store, clock } = this.simulation;
    const isOvertaken = clock.watchForInterruption();
    yield* this.copies.finishSaving();
    const start = this.checkpointBy(at);
    if (at === clock.now) return;
    const sql = 'SELECT at, events_run AS eventsRun, writes FROM journal WHERE id > ? AND at <= ? ORDER BY id';
    const inputs = store.all<Input>(sql, start.lastInput, at);
    const confirm = (): void => {
      if (isOvertaken()) throw new InputError('somebody else has taken the system back meanwhile');
    };
    this.rewinds++;
    try {
      yield* this.copies.restore(start.name, confirm, (copy) => {
        const draft = this.assembleOn(copy);
        draft.clock.startTurn = clock.startTurn;
        draft.clock.beforeBatch = () => undefined;
        return unless(isOvertaken, retrace(draft, inputs, at));
      });
    } finally {
      this.rewinds--;
    }
    this.sweep();
  }

  /** When the store has been given a state that did not grow out of the checkpoints. */
  forget(): void {
    const { store, recorder } = this.simulation;
    recorder.unrecorded(() => {
      this.checkpoints.set([]);
      store.run('DELETE FROM journal');
    });
    this.quietUntil = 0;
  }

  private get position(): number {
    return this.simulation.clock.eventsRun + this.lastInput.get();
  }

  private usable(): Checkpoint[] {
    const { names } = this.copies;
    return this.checkpoints.get().filter(({ name, version }) => names.includes(name) && version === VERSION);
  }

  private checkpointBy(at: Instant): Checkpoint {
    const { clock } = this.simulation;
    const usable = this.usable();
    const start = usable.findLast((checkpoint) => checkpoint.at <= at);
    if (start) return start;
    if (!usable[0] && (this.checkpointsAllowed < FEWEST_CHECKPOINTS || !this.hasRoom))
      throw new InputError('there is no room for the checkpoints of a system this large: use SAVE and RESTORE');
    throw new InputError(`it can go back no further than ${formatIso(usable[0]?.at ?? clock.now)}`);
  }

  private record(writes: Write[] | undefined): void {
    const { store, clock } = this.simulation;
    if (this.checkpoints.get().length === 0) return;
    if (!writes) return this.forget();
    const bytes = serialize(writes);
    this.journalBytes.set(this.journalBytes.get() + bytes.length);
    if (this.journalBytes.get() > MOST_JOURNAL_BYTES) return this.forget();
    const id = this.lastInput.get() + 1;
    store.run('INSERT INTO journal VALUES (?, ?, ?, ?)', id, clock.now, clock.eventsRun, bytes);
    this.lastInput.set(id);
  }

  private get checkpointsAllowed(): number {
    const { store } = this.simulation;
    const budget = store.isOnDisk ? DISK_BUDGET_BYTES : MEMORY_BUDGET_BYTES;
    return Math.min(MOST_CHECKPOINTS, Math.floor(budget / store.bytes));
  }

  /** A checkpoint must leave room for a rewind's draft, and for the system itself to grow. */
  private get hasRoom(): boolean {
    return (this.copies.freeBytes ?? Infinity) > 3 * this.simulation.store.bytes;
  }

  /** An advance that `isWaiting` for a job or a replay to end does not start on a large copy that nobody has asked for. */
  private *review(isWaiting: boolean): Work<void> {
    const { bytes } = this.simulation.store;
    const isServed = this.isServed();
    const allowed = this.checkpointsAllowed;
    const usable = this.usable();
    if (!isServed && isWaiting && bytes > LARGE_BYTES && usable.length === 0) return;
    const usual = Math.max(LEAST_INTERVAL, bytes / BYTES_PER_EVENT);
    const interval = isServed || bytes <= LARGEST_COPIED_OFTEN ? usual : LONG_INTERVAL;
    const dueAt = (usable.at(-1)?.position ?? -Infinity) + interval;
    if (allowed >= FEWEST_CHECKPOINTS && this.position >= dueAt && this.hasRoom) {
      yield* this.checkpoint(usable.slice(1 - allowed));
      // Others may have gone back meanwhile, so the next review works out afresh when another is due.
      return this.sweep();
    }
    if (allowed < FEWEST_CHECKPOINTS) this.forget();
    this.sweep();
    this.quietUntil = Math.min(this.position < dueAt ? dueAt : Infinity, this.position + usual);
  }

  /** The list goes into the copy, so that it is right after a rewind to there. */
  private *checkpoint(earlier: Checkpoint[]): Work<void> {
    const { store, recorder, clock } = this.simulation;
    const { position } = this;
    const latest = {
      name: String(position),
      at: clock.now,
      position,
      lastInput: this.lastInput.get(),
      version: VERSION,
    };
    this.copies.remove(latest.name);
    recorder.unrecorded(() => {
      this.checkpoints.set([...earlier, latest]);
      this.journalBytes.set(0);
      store.run('DELETE FROM journal WHERE id <= ?', (earlier[0] ?? latest).lastInput);
    });
    this.sweep();
    yield* this.copies.save(latest.name);
  }

  private sweep(): void {
    const wanted = this.checkpoints.get().map(({ name }) => name);
    for (const name of this.copies.names) if (!wanted.includes(name)) this.copies.remove(name);
    this.quietUntil = 0;
  }
}

/** The draft journals each input again, so that it can be rewound in its turn. */
function* retrace({ store, clock }: Simulation, inputs: readonly Input[], until: Instant): Work<void> {
  for (const input of inputs) {
    yield* clock.retrace(input.at, input.eventsRun);
    store.repeat(decodeStored(deserialize, input.writes) as Write[]);
    yield;
  }
  if (until > clock.now) yield* clock.advanceTo(until);
}
