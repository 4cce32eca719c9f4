/**
 * The LOAD process: a job's steps, DD statements and data set requirements, from its converted JCL.
 * See Database Maintenance Guide 4.1 and 10.6.
 */
import { splitGenerationName } from '../../../datasets/names.js';
import type { DataSetRequest, JobPlan, Request, StepPlan } from '../../../jcl/plan.js';
import { atMaster } from '../logs/browse-log.js';
import { planOf } from '../queues/job-user.js';
import type { QueueParts } from '../queues/parts.js';
import { defineDevices } from '../resources/devices.js';
import { keyOf, type DataSetDefinition } from './data-sets.js';
import { withChanges, type JobDefinition } from './job-definition.js';
import { DATABASE } from './messages.js';
import type { ProfiledDd, ProfiledStep, Role } from './profiles.js';

type Parts = Pick<QueueParts, 'clock' | 'database' | 'host' | 'resources' | 'security' | 'tell'>;

/** A data set that is first met under one of these names is taken to be permanent. */
const RESERVED_DD_NAMES = 'STEPLIB SORTLIB JOBLIB STEPCAT JOBCAT SYSUDUMP SYSABEND SYSMDUMP SYSCHK SYSCKEOV'.split(' ');

/** Gives false, and locks the job, if the JCL does not convert. */
export function loadJob(ca7: Parts, job: JobDefinition, cards: readonly string[], user: string): boolean {
  const { database } = ca7;
  const plan = planOf(ca7, { name: job.name, user }, cards);
  if (typeof plan === 'string') {
    database.jobs.save({ ...job, isLockedInLoad: true });
    ca7.tell(DATABASE.loadFailed({ job: job.name, cause: plan }), atMaster(job.name));
    return false;
  }

  const steps = profileOf(ca7, job, plan, (name, settings) =>
    database.dataSets.add(name, settings, database.stamp('LOAD')),
  );
  database.profiles.save(job.name, steps);
  markGenerationGroups(ca7, steps);
  connectInputs(ca7, job.name);
  defineDevices(ca7, job.name, plan.steps);

  const ddCount = steps.reduce((sum, { dds }) => sum + dds.length, 0);
  const loaded = withChanges(job, {
    stepCount: steps.length,
    ddCount,
    calculatedTapes1: Math.max(...plan.steps.map(tapeDrivesFor)),
    messageClass: plan.card.messages.outputClass,
    regionK: Math.min(9999, plan.card.regionK ?? job.regionK),
    isLockedInLoad: false,
    useOverrideLibrary: false,
    reload: job.reload === 'X' ? 'X' : 'N',
    maintained: database.stamp('LOAD'),
  });
  database.jobs.save(loaded);
  ca7.tell(DATABASE.loaded({ job: job.name, steps: steps.length, dds: ddCount }), atMaster(job.name));
  return true;
}

type Known = Pick<DataSetDefinition, 'number' | 'device'>;

/** What to do about a data set that the database lacks. */
type Define = (name: string, settings: Pick<DataSetDefinition, 'type' | 'isGenerationGroup' | 'device'>) => Known;

export function profileOf(ca7: Parts, job: JobDefinition, plan: JobPlan, define: Define): ProfiledStep[] {
  const skipsDataSets = job.maintenance && !ca7.database.settings.get().loadsMaintenanceDataSets;
  /** What the job has made so far, each with any generation. */
  const made = new Set<string>();
  const profileDd = (name: string, request: Request): ProfiledDd => {
    if (request.kind === 'sysout') return { name, kind: 'sysout', outputClass: request.outputClass };
    if (request.kind !== 'dataset') return { name, kind: request.kind };
    const { status, normal, abnormal, member, generation, onTape, volume } = request;
    if (request.temporary) return { name, kind: 'temporary', dataSetName: request.name, status, normal, onTape };
    const { number, device } = definitionFor(ca7, name, request, define);
    const details = { status, normal, abnormal, member, generation, volume, onTape: onTape || device === 'TAPE' };
    return { name, kind: 'dataset', dataSet: number, role: roleOf(request, made), ...details };
  };
  return plan.steps.map(({ number, name, callingStep, program, cpuLimitMs, dds: own }) => {
    const all = number === 1 ? [{ name: 'JOBLIB', requests: plan.jobLibraries }, ...own] : own;
    const dds = skipsDataSets ? [] : all.flatMap((dd) => dd.requests.map((request) => profileDd(dd.name, request)));
    return { number, name, callingStep, program, cpuLimitMs, dds };
  });
}

/** A concatenation is read through one drive. */
function tapeDrivesFor({ dds }: StepPlan): number {
  return dds.filter(({ requests }) => requests.some((request) => request.kind === 'dataset' && request.onTape)).length;
}

/** A group that was defined with GDG=N would never be posted. */
function markGenerationGroups({ database: { dataSets } }: Parts, steps: readonly ProfiledStep[]): void {
  for (const dd of steps.flatMap(({ dds }) => dds)) {
    const dataSet = dd.kind === 'dataset' && dd.generation !== undefined && dataSets.byNumber(dd.dataSet);
    if (dataSet && !dataSet.isGenerationGroup) dataSets.save({ ...dataSet, isGenerationGroup: true });
  }
}

/** What a user has added or changed on DB.3.1 stays. */
function connectInputs({ database: { dataSetPredecessors, profiles } }: Parts, job: string): void {
  const inputs = profiles.dataSetsOf(job, 'input').map((number) => keyOf({ number }));
  const existing = dataSetPredecessors.from(job);
  for (const link of existing) if (!link.isManual && !inputs.includes(link.other)) dataSetPredecessors.remove(link);
  for (const other of inputs.filter((key) => !existing.some((link) => link.other === key))) {
    dataSetPredecessors.save({
      owner: job,
      other,
      scheduleId: 0,
      leadHours: 0,
      nextRun: 'YES',
      isPermanent: false,
      isManual: false,
    });
  }
}

/** An output is added to `made`. */
function roleOf({ name, generation, status, normal }: DataSetRequest, made: Set<string>): Role {
  const identity = `${name}(${generation})`;
  if (status === 'OLD' || status === 'SHR') return made.has(identity) ? 'other' : 'input';
  if (normal === 'DELETE') return 'other';
  made.add(identity);
  return 'output';
}

function definitionFor({ database, host }: Parts, ddName: string, request: DataSetRequest, define: Define): Known {
  const name = splitGenerationName(request.name)?.base ?? request.name;
  const isGenerationGroup =
    name !== request.name || request.generation !== undefined || host.dataSets.catalog.find(name)?.kind === 'GDG';
  const type = RESERVED_DD_NAMES.includes(ddName) ? 'PERM' : 'NORM';
  const device = request.onTape ? 'TAPE' : request.status === 'NEW' ? 'DASD' : '';
  return database.dataSets.find(name) ?? define(name, { type, isGenerationGroup, device });
}
