import { formatMessage, type Message } from '../../base/message.js';
import type { Schema } from '../../sim/migrations.js';
import type { Simulation } from '../../sim/simulation.js';
import type { Instant } from '../../sim/time.js';
import { Balancer } from './balancing/balancer.js';
import { backlogSchema } from './control/backlog.js';
import { Lifecycle } from './control/lifecycle.js';
import { LogDataSets } from './control/log-data-sets.js';
import { Readers } from './control/readers.js';
import { Database, databaseSchemas } from './database/database.js';
import { Libraries } from './database/libraries.js';
import type { Host } from './host.js';
import { atMaster, BrowseLog, browseLogSchema } from './logs/browse-log.js';
import { EventLog, eventLogSchema } from './logs/event-log.js';
import { RunLog, runLogSchema } from './logs/run-log.js';
import { StationLog, stationLogSchema } from './logs/station-log.js';
import { outputNetworkWatcher } from './networks/arrivals.js';
import { NetworkQueue, networkQueueSchema } from './networks/queue.js';
import { Reminders, remindersSchema } from './networks/reminders.js';
import { Arrivals, arrivalsSchema } from './queues/arrivals.js';
import { Flow } from './queues/flow.js';
import type { Addressee, QueueParts } from './queues/parts.js';
import { offersSchema } from './queues/offers.js';
import { PriorRuns, priorRunsSchema } from './queues/prior-runs.js';
import { Prompter } from './queues/prompts.js';
import { Queues, queuesSchema } from './queues/queues.js';
import { Submitter } from './queues/submitter.js';
import type { Watcher } from './queues/watcher.js';
import { AutomatedRecovery, recoverySchemas } from './recovery/automated/recovery.js';
import { Restarts, restartsSchema } from './recovery/restarts.js';
import { CriticalPaths } from './resources/flows.js';
import { Resources, resourceSchemas } from './resources/resources.js';
import { Calendars, calendarsSchema } from './schedule/calendars.js';
import { Scan } from './schedule/scan.js';
import { scanSchema } from './schedule/scan-memory.js';
import { Security, securitySchemas } from './security/security.js';
import { Network } from './stations/network.js';
import { Stations, stationsSchema } from './stations/stations.js';
import { track } from './tracking/tracker.js';
import { VolumeAccess } from './utility/volume-access.js';

export const ca7Schemas: Schema[] = [
  ...databaseSchemas,
  calendarsSchema,
  scanSchema,
  queuesSchema,
  priorRunsSchema,
  arrivalsSchema,
  offersSchema,
  ...resourceSchemas,
  restartsSchema,
  ...recoverySchemas,
  runLogSchema,
  browseLogSchema,
  eventLogSchema,
  remindersSchema,
  networkQueueSchema,
  stationLogSchema,
  ...securitySchemas,
  stationsSchema,
  backlogSchema,
];

/** These do work on another machine, which is then thrown away. A copy cannot be made within a transaction. */
export interface Sandboxes {
  onCopy<T>(work: (copy: Ca7) => T): T;
  onEmptyMachine<T>(at: Instant, initiators: number, work: (machine: Ca7) => T): T;
}

/** The scheduler, without any of its faces. As a part is made, it may use only those above it. */
export class Ca7 implements QueueParts {
  readonly store = this.simulation.store;
  readonly clock = this.simulation.clock;
  readonly database = new Database(this.simulation);
  readonly libraries = new Libraries(this);
  readonly calendars = new Calendars(this);
  readonly eventLog = new EventLog(this);
  readonly stationLog = new StationLog(this);
  readonly security = new Security(this);
  readonly network = new Network(this);
  readonly stations = new Stations(this);
  readonly readers = new Readers(this);
  readonly logDataSets = new LogDataSets(this);
  readonly lifecycle = new Lifecycle(this);
  readonly volumeAccess = new VolumeAccess(this.store, this.host.dataSets.volumes);
  readonly scan = new Scan(this);
  readonly queues = new Queues(this.store, this.database.visibility);
  readonly priorRuns = new PriorRuns(this.store, this.database.visibility);
  readonly arrivals: Arrivals = new Arrivals(this);
  readonly flow: Flow = new Flow(this);
  readonly submitter: Submitter = new Submitter(this);
  readonly balancer = new Balancer(this);
  readonly resources = new Resources(this);
  readonly criticalPaths = new CriticalPaths(this);
  readonly prompter = new Prompter(this);
  readonly runLog = new RunLog(this);
  readonly browseLog = new BrowseLog(this);
  readonly reminders = new Reminders(this);
  readonly networkQueue = new NetworkQueue(this);
  readonly restarts = new Restarts(this);
  readonly recovery = new AutomatedRecovery(this);
  /** Each hears of a job in this order. Recovery may requeue a job that is about to be submitted, so it is asked last. */
  readonly watchers: Watcher[] = [
    this.readers,
    outputNetworkWatcher(this),
    this.balancer,
    this.resources,
    this.criticalPaths,
    this.restarts,
    this.recovery,
  ];

  constructor(
    private readonly simulation: Simulation,
    readonly host: Host & Sandboxes,
  ) {}

  /** Takes one SMF record, with its descriptor word. */
  receive(record: Buffer): void {
    if (this.lifecycle.isDown) this.lifecycle.backlog.addRecord(record);
    else track(this, record);
  }

  /** Tells a job's station, or else the master station, of something that no terminal asked for. */
  tell(message: Message, about: Addressee = atMaster(''), details: readonly string[] = []): void {
    this.stations.send(about.logicalTerminal, this.log(message, about, details), about.name);
  }

  /** Tells a station of something that is late or has failed, unless its prompts are stopped. */
  prompt(message: Message, about: Addressee, details: readonly string[] = []): void {
    if (this.stations.get(about.logicalTerminal).hasNoPrompts) this.log(message, about, details);
    else this.tell(message, about, details);
  }

  private log(message: Message, { logicalTerminal, name }: Addressee, details: readonly string[]): string {
    const text = [formatMessage(message), ...details].join('\n');
    this.browseLog.write(logicalTerminal, name, text);
    return text;
  }
}
