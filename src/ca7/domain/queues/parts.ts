/** What the queues and tracking need of the rest of CA-7. A file that uses only a few of these picks them. */
import type { Message, Refusal } from '../../../base/message.js';
import type { Permit } from '../../../datasets/access.js';
import type { Resumption } from '../../../jcl/submission.js';
import type { Setting } from '../../../sim/setting.js';
import type { Instant } from '../../../sim/time.js';
import type { Libraries } from '../database/libraries.js';
import type { Foundation } from '../foundation.js';
import type { EventLog } from '../logs/event-log.js';
import type { RunLog } from '../logs/run-log.js';
import type { ScheduledRun } from '../schedule/runs.js';
import type { ScanMemory } from '../schedule/scan-memory.js';
import type { ScanOptions, ScanPosition } from '../schedule/scan-settings.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Operators } from '../security/operators.js';
import type { Arrivals } from './arrivals.js';
import type { Flow } from './flow.js';
import type { PriorRuns } from './prior-runs.js';
import type { Prompter } from './prompts.js';
import type { QueuedJob } from './queued-job.js';
import type { Queues } from './queues.js';
import type { Submitter } from './submitter.js';
import type { Watcher } from './watcher.js';

/** The job that a message is about, and the station that it goes to. */
export type Addressee = Pick<QueuedJob, 'name' | 'logicalTerminal'>;

export interface QueueParts extends Foundation {
  readonly queues: Queues;
  readonly priorRuns: PriorRuns;
  readonly arrivals: Arrivals;
  readonly flow: Flow;
  readonly submitter: Submitter;
  readonly prompter: Prompter;
  readonly watchers: readonly Watcher[];
  readonly libraries: Libraries;
  readonly eventLog: EventLog;
  readonly runLog: RunLog;

  // These parts act on the queues in their turn, so only what is asked of them is named.
  readonly scan: {
    readonly memory: ScanMemory;
    readonly options: Setting<ScanOptions>;
    readonly position: Setting<ScanPosition>;
    runsToCome(schedules: readonly Schedule[], until: Instant): ScheduledRun[];
    run(): void;
  };
  readonly security: {
    readonly operators: Operators;
    uidOf(job: string): number;
    permitOfJob(job: string, user: string): Permit | undefined;
  };
  readonly balancer: {
    readonly isOn: boolean;
    choose(): { id: number; hasRivals: boolean } | undefined;
    noteOffer(id: number): void;
    load(module: string): void;
  };
  readonly resources: {
    readonly waiters: { offerRunsOf(job: string): void };
    stopWaiting(job: QueuedJob): void;
    obstacleToCancel(job: QueuedJob): string | undefined;
  };
  readonly restarts: { prepare(job: QueuedJob, cards: readonly string[]): Resumption | Refusal | undefined };
  readonly recovery: { holdsAtGoodEnd(job: QueuedJob): boolean };
  readonly readers: {
    systemsFor(mainId: string): string[];
    readerFor(job: Pick<QueuedJob, 'mainId'>): number;
    hasRoom(reader: number): boolean;
  };
  readonly logDataSets: { afterCancel(job: string): Message[] };

  tell(message: Message, about?: Addressee, details?: readonly string[]): void;
  prompt(message: Message, about: Addressee, details?: readonly string[]): void;
}
