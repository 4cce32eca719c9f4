/** Puts a recording where JES stands: its records reach CA-7's tracking at the times at which they were written. */
import { InputError } from '../../base/input-error.js';
import type { Ca7 } from '../../ca7/domain/ca7.js';
import { MESSAGES } from '../../ca7/domain/messages.js';
import type { QueuedJob } from '../../ca7/domain/queues/queued-job.js';
import type { Reason, Watcher } from '../../ca7/domain/queues/watcher.js';
import type { FirstSeenJob } from '../../ca7/domain/tracking/external.js';
import { adoptRecorded, claim, objectionsTo } from '../../ca7/domain/tracking/recorded.js';
import { follow } from '../../ca7/domain/tracking/tracker.js';
import type { Timer } from '../../sim/clock.js';
import { Setting } from '../../sim/setting.js';
import { formatIso, type Instant } from '../../sim/time.js';
import type { Work } from '../../sim/work.js';
import { readDump } from '../../smf/dump/dump.js';
import { asType30 } from '../../smf/older-types.js';
import { decodeRecord, type SmfRecord } from '../../smf/records.js';
import { ReplayQueue, survey, type Survey } from './replay-queue.js';

export interface ReplayOptions {
  /** Started tasks and TSO sessions too. */
  allWork?: boolean | undefined;
}

/** A replay that is under way, or the last. */
export interface ReplayState {
  isOn: boolean;
  allWork: boolean;
  from: Instant;
  to: Instant;
  countsByType: Record<number, number>;
  /** The first few, and how many there are. */
  disagreements: string[];
  disagreementCount: number;
  /** Jobs for which no job number was free. */
  untracked: number;
}

export interface Loaded {
  warnings: string[];
  /** The dumps that had been replayed before. */
  repeated: string[];
  isAnythingNew: boolean;
}

const DISAGREEMENTS_KEPT = 50;
export const NOTHING_AMISS = { disagreements: [], disagreementCount: 0, untracked: 0 };

export class Replay implements Watcher {
  /** Told of the bytes of each dump as they are read, which they are twice. */
  onRead: (bytes: number) => void = () => undefined;
  private isLoading = false;
  readonly showing = new Setting<ReplayState | false>(this.ca7.store, 'replay.showing', false);
  private readonly queue = new ReplayQueue(this.ca7.store);
  private readonly feeder: Timer<null> = this.ca7.clock.timer('ca7.replay', () => this.feed());

  constructor(private readonly ca7: Ca7) {
    ca7.watchers.unshift(this);
  }

  get isOn(): boolean {
    return this.endsAt !== undefined;
  }

  /** When the recording that is being replayed ends. */
  get endsAt(): Instant | undefined {
    const showing = this.showing.get();
    return showing && showing.isOn ? showing.to : undefined;
  }

  allowsSubmission(): boolean {
    return !this.isOn;
  }

  reasons({ queue }: QueuedJob): Reason[] {
    return this.isOn && queue === 'RDY'
      ? [{ text: 'In a replay nothing is submitted, and the recording has not started it' }]
      : [];
  }

  /** Reads the dumps in, and starts the replay, which then goes on as the clock moves. A refusal changes nothing. */
  *load(paths: readonly string[], { allWork = false }: ReplayOptions): Work<Loaded> {
    if (this.isLoading) throw new InputError('other dumps are being read in');
    this.isLoading = true;
    try {
      return yield* this.loadAlone(paths, allWork);
    } finally {
      this.isLoading = false;
    }
  }

  private *loadAlone(paths: readonly string[], allWork: boolean): Work<Loaded> {
    const { store, clock, runLog } = this.ca7;
    const warnings: string[] = [];
    const repeated: string[] = [];
    const fresh: (Survey & { path: string })[] = [];
    for (const path of paths) {
      const found = yield* survey(readDump(path, { warn: (text) => warnings.push(text), progress: this.onRead }));
      if (found.from > found.to) warnings.push(`${path}: it has only a header and a trailer`);
      else if (this.queue.hasSeen(found) || fresh.some(({ digest }) => digest === found.digest)) repeated.push(path);
      else if (found.from < clock.now) throw tooOld(path, found.from, clock.now);
      else fresh.push({ ...found, path });
    }
    if (fresh.length === 0) return { warnings, repeated, isAnythingNew: false };
    if (this.isOn) throw new InputError('a replay is under way: let it end first, or use another --data');

    store.transaction(() => this.queue.clear());
    for (const each of fresh.sort((a, b) => a.from - b.from))
      yield* this.queue.add(readDump(each.path, { warn: () => undefined, progress: this.onRead }), each);
    const from = Math.min(...fresh.map(({ from }) => from));
    const to = Math.max(...fresh.map(({ to }) => to));
    const countsByType: ReplayState['countsByType'] = {};
    for (const [type, count] of fresh.flatMap((each) => Object.entries(each.countsByType)))
      countsByType[+type] = (countsByType[+type] ?? 0) + count;
    store.transaction(() => {
      for (const each of fresh) this.queue.noteSeen(each);
      this.showing.set({ isOn: true, allWork, from, to, countsByType, ...NOTHING_AMISS });
      runLog.keep(from, to);
      this.feeder.at(this.queue.nextAt ?? to, null);
    });
    return { warnings, repeated, isAnythingNew: true };
  }

  private feed(): void {
    const { ca7, queue } = this;
    for (const bytes of queue.take(ca7.clock.now)) {
      const record = this.asTracked(decodeRecord(bytes)!);
      if (record) follow(ca7, record, (sighting) => this.runFor(sighting));
    }
    const showing = this.showing.get() as ReplayState;
    const next = queue.nextAt ?? (ca7.clock.now < showing.to ? showing.to : undefined);
    if (next !== undefined) return this.feeder.at(next, null);
    this.showing.set({ ...showing, isOn: false });
    ca7.tell(MESSAGES.replayEnded());
    ca7.submitter.wake();
  }

  private asTracked(record: SmfRecord): SmfRecord | undefined {
    if (record.type !== 4 && record.type !== 5 && record.type !== 20) return record;
    const { jobId, isBatch } = this.queue.olderJob(record);
    return asType30(record, jobId, isBatch ? 'JES2' : 'STC');
  }

  private runFor(sighting: FirstSeenJob): QueuedJob | undefined {
    const { ca7 } = this;
    if (!sighting.isBatch && !(this.showing.get() as ReplayState).allWork) return undefined;
    const disagree = (text: string): void => this.disagree(sighting.jobName, text);
    const claimed = claim(ca7, sighting, disagree);
    if (claimed) return claimed;
    objectionsTo(ca7, sighting.jobName).forEach(disagree);
    const job = adoptRecorded(ca7, sighting);
    if (!job && sighting.isStart) this.note(({ untracked }) => ({ untracked: untracked + 1 }));
    return job;
  }

  private disagree(job: string, text: string): void {
    this.ca7.tell(MESSAGES.replayDisagrees({ job, text: text.toUpperCase() }), {
      name: job,
      logicalTerminal: 'MASTER',
    });
    this.note(({ disagreements, disagreementCount }) => ({
      disagreements: [...disagreements, `${formatIso(this.ca7.clock.now)} ${job} ${text}`].slice(0, DISAGREEMENTS_KEPT),
      disagreementCount: disagreementCount + 1,
    }));
  }

  private note(change: (showing: ReplayState) => Partial<ReplayState>): void {
    const showing = this.showing.get() as ReplayState;
    this.showing.set({ ...showing, ...change(showing) });
  }
}

function tooOld(path: string, from: Instant, now: Instant): InputError {
  return new InputError(
    `${path} starts at ${formatIso(from)}, and the system's clock is already at ${formatIso(now)}. ` +
      'Replay it into a new system with --data DIR, naming all the dumps in one command',
  );
}
