/** The internal readers, one for each of the machine's systems: which jobs go through each, and how many at once. */
import { Setting } from '../../../sim/setting.js';
import type { Ca7 } from '../ca7.js';
import { isSubmitted, type QueuedJob } from '../queues/queued-job.js';
import type { Reason, Watcher } from '../queues/watcher.js';

/** Readers are numbered from 1, as their systems are. */
interface Routing {
  /** The reader for each MAINID that /ASSIGN has moved. */
  readonly moved: Readonly<Record<string, number>>;
  readonly barriers: Readonly<Record<number, number>>;
}

/** What /ASSIGN calls the MAINID of jobs that may run anywhere. */
const ANY = 'SY0';
const MAIN_IDS = Array.from({ length: 8 }, (_, number) => `SY${number}`);

export const readerName = (reader: number): string => `UCC7IRD${reader}`;

export class Readers implements Watcher {
  private readonly routing = new Setting<Routing>(this.ca7.store, 'ca7.readers', { moved: {}, barriers: {} });

  constructor(private readonly ca7: Ca7) {}

  get all(): number[] {
    return this.ca7.host.systems().map((_, index) => index + 1);
  }

  /** With none, JES chooses, so that a larger shop's definitions still run. */
  systemsFor(mainId: string): string[] {
    const reader = this.assignedTo(mainId.replace('/', ''));
    const systems = reader === undefined ? [] : this.ca7.host.systems();
    return systems.filter((_, index) => (index + 1 === reader) !== mainId.startsWith('/'));
  }

  mainIdsOf(reader: number): string[] {
    return MAIN_IDS.filter((mainId) => this.assignedTo(mainId) === reader);
  }

  barrierOf(reader: number): number | undefined {
    return this.routing.get().barriers[reader];
  }

  submittedThrough(reader: number): number {
    return this.ca7.balancer.submitted.filter((job) => this.readerFor(job) === reader).length;
  }

  /** Without a MAINID, those that were moved to the reader go back. */
  assign(mainId: string | undefined, reader: number): void {
    const { moved } = this.routing.get();
    const others = Object.fromEntries(Object.entries(moved).filter(([, each]) => each !== reader));
    this.change({ moved: mainId === undefined ? others : { ...moved, [mainId]: reader } });
  }

  setBarrier(reader: number, most: number): void {
    this.change({ barriers: { ...this.routing.get().barriers, [reader]: most } });
  }

  hasRoom(reader: number): boolean {
    const barrier = this.barrierOf(reader);
    return barrier === undefined || this.submittedThrough(reader) < barrier;
  }

  allowsSubmission(job: QueuedJob): boolean {
    return this.hasRoom(this.readerFor(job));
  }

  ended(job: QueuedJob): void {
    const reader = this.readerFor(job);
    if (this.barrierOf(reader) !== undefined) this.ca7.submitter.wakeAt(reader);
  }

  reasons(job: QueuedJob): Reason[] {
    if (job.queue !== 'RDY' || isSubmitted(job) || this.allowsSubmission(job)) return [];
    const name = readerName(this.readerFor(job));
    return [{ text: `${name} has as many jobs as its barrier allows`, remedy: `/ASSIGN,CPU=${name},BARR=9999` }];
  }

  /** A job that is tied to no one system goes through the first. */
  readerFor({ mainId }: Pick<QueuedJob, 'mainId'>): number {
    return this.assignedTo(mainId.startsWith('/') ? ANY : mainId) ?? 1;
  }

  /** Unless it has been moved, SYn is the machine's nth system. */
  private assignedTo(mainId: string): number | undefined {
    const id = mainId === 'ALL' ? ANY : mainId;
    return this.routing.get().moved[id] ?? this.all.find((reader) => id === `SY${reader}`);
  }

  private change(change: Partial<Routing>): void {
    this.routing.set({ ...this.routing.get(), ...change });
    this.ca7.submitter.wake();
  }
}
