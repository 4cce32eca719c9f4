import type { Schema } from '../../../sim/migrations.js';
import { Setting } from '../../../sim/setting.js';
import type { Simulation } from '../../../sim/simulation.js';
import type { NetworkConnection } from '../networks/connections.js';
import { networkIn, networksSchema, NetworkTable, type NetworkType } from '../networks/definition.js';
import type { Connection } from '../resources/connections.js';
import { Schedules, schedulesSchema } from '../schedule/schedules.js';
import { DEFAULT_SETTINGS, type Ca7Settings } from '../settings.js';
import { type Subject, Changes } from './changes.js';
import { dataSetsSchema, DataSetTable } from './data-sets.js';
import { Documents, documentsSchema } from './documents.js';
import { newDefinition, type JobDefinition, type JobSettings, type Maintenance } from './job-definition.js';
import { jobsSchema, JobTable } from './jobs.js';
import { type Link, linksSchema, LinkTable } from './links.js';
import { DATABASE } from './messages.js';
import type { DataSetPredecessor, Predecessor, Report, UserPredecessor } from './predecessors.js';
import { Profiles, profilesSchema } from './profiles.js';
import type { Trigger } from './triggers.js';
import { VisibilityFilter } from './visibility-filter.js';

export const databaseSchemas: Schema[] = [
  jobsSchema,
  linksSchema,
  schedulesSchema,
  dataSetsSchema,
  profilesSchema,
  documentsSchema,
  networksSchema,
];

/** What CA-7 knows about the workload, apart from any run of it. */
export class Database {
  readonly visibility = new VisibilityFilter();
  readonly changes = new Changes();
  private readonly store = this.simulation.store;
  readonly settings = new Setting<Ca7Settings>(this.store, 'ca7.settings', DEFAULT_SETTINGS);
  readonly jobs = new JobTable(this.store, this.visibility);
  readonly schedules = new Schedules(this.store, this.changes);
  readonly dataSets = new DataSetTable(this.store, this.changes);
  readonly profiles = new Profiles(this.store);
  readonly documents = new Documents(this.store, this.visibility, this.changes);
  readonly triggers = this.countedLinks<Trigger>('job trigger');
  /** Each is owned by a data set's key. */
  readonly dataSetTriggers = this.countedLinks<Trigger>('data set trigger');
  readonly predecessors = this.countedLinks<Predecessor>('job predecessor');
  readonly dataSetPredecessors = this.countedLinks<DataSetPredecessor>('data set predecessor');
  readonly userPredecessors = this.countedLinks<UserPredecessor>('user predecessor');
  readonly reports = new LinkTable<Report>(this.store, 'report');
  readonly resourceConnections = new LinkTable<Connection>(this.store, 'resource');
  readonly networks = new NetworkTable(this.store);
  readonly networkSchedules: Record<NetworkType, Schedules> = {
    INPUT: new Schedules(this.store, this.changes, 'input'),
    OUTPUT: new Schedules(this.store, this.changes, 'output'),
  };
  /** Each is owned by a network's index name. */
  readonly networkTriggers = this.countedLinks<Trigger>('network trigger');
  readonly networkConnections = new LinkTable<NetworkConnection>(this.store, 'network connection', {
    changes: this.changes,
    subjectOf: ({ network }) => `${this.networks.get(network).type} connection`,
  });

  constructor(private readonly simulation: Simulation) {}

  /** Where the schedule is kept of a job, or of a network that is given by its index name. Either must be defined. */
  schedulesFor(name: string): Schedules {
    const network = networkIn(name);
    if (network !== undefined) return this.networkSchedules[this.networks.get(network).type];
    this.job(name);
    return this.schedules;
  }

  stamp(via: Maintenance['via'], operator?: string): Maintenance {
    return { at: this.simulation.clock.now, via, operator };
  }

  job(name: string): JobDefinition {
    const job = this.jobs.find(name);
    if (!job) throw DATABASE.jobNotFound({ job: name });
    return job;
  }

  /** A job as it would be added. The defaults job lends it everything but its member and its user id. */
  newJob(name: string, settings: Partial<JobSettings>, maintained: Maintenance): JobDefinition {
    return newDefinition(name, settings, this.jobs.find(this.settings.get().defaultsJob), maintained);
  }

  addJob(name: string, settings: Partial<JobSettings>, operator: string): void {
    if (this.jobs.find(name)) throw DATABASE.jobExists({ job: name });
    this.jobs.save(this.newJob(name, settings, this.stamp('DBM', operator)));
    this.changes.note('job added');
  }

  /** Setting the clock time to zero starts the job's counts again. */
  updateJob(name: string, settings: Partial<JobSettings>, operator: string): void {
    const job = { ...this.job(name), ...settings };
    const counts = settings.elapsedMs === 0 ? { runs: 0, timesLate: 0, timesRestarted: 0 } : {};
    this.jobs.save({ ...job, ...counts, member: job.member || name, maintained: this.stamp('DBM', operator) });
  }

  private countedLinks<L extends Link>(kind: Subject): LinkTable<L> {
    return new LinkTable(this.store, kind, { changes: this.changes, subjectOf: () => kind });
  }
}
