/** What the closing of a data set means to the database, and to the jobs that wait for it. */
import { splitGenerationName } from '../../../datasets/names.js';
import type { DataSetClosed } from '../../../smf/type14.js';
import { DEVICE_CODES, keyOf, type DataSetDefinition } from '../database/data-sets.js';
import { withClose } from '../logs/closes.js';
import { QUEUES } from '../queues/messages.js';
import type { QueueParts } from '../queues/parts.js';
import { label, type Made, type QueuedJob } from '../queues/queued-job.js';
import { fire, type Source } from '../queues/triggering.js';

type Parts = Pick<QueueParts, 'arrivals' | 'clock' | 'database' | 'eventLog' | 'flow' | 'queues' | 'tell'>;

/** A generation counts as its group. */
export function definitionOf({ database: { dataSets } }: Parts, name: string): DataSetDefinition | undefined {
  const generation = splitGenerationName(name);
  const group = generation && dataSets.find(generation.base);
  return group?.isGenerationGroup ? group : dataSets.find(name);
}

type Written = Pick<DataSetClosed, 'dataSetName' | 'writtenAt' | 'volume' | 'onDisk' | 'partitioned'>;

export function madeBy({ number }: DataSetDefinition, written: Written): Made {
  const creation = {
    at: written.writtenAt,
    generation: splitGenerationName(written.dataSetName)?.number,
    volumes: [written.volume],
    deviceCode: DEVICE_CODES[written.onDisk ? 'DASD' : 'TAPE'],
    sequence: 1,
  };
  return { dataSet: number, creation, canTrigger: !written.partitioned };
}

export function dataSetClosed(ca7: Parts, job: QueuedJob, record: DataSetClosed): void {
  const { database, queues } = ca7;
  const attempt = job.attempt!;
  attempt.closes = withClose(attempt.closes, record, attempt.steps.length);
  const dataSet = record.temporary ? undefined : definitionOf(ca7, record.dataSetName);
  const isTracked = dataSet !== undefined && dataSet.type !== 'PERM';
  const made = isTracked && record.type === 15 && job.postsDataSets ? madeBy(dataSet, record) : undefined;
  if (isTracked && job.requirements.some((each) => each.kind === 'data set' && each.number === dataSet.number))
    attempt.used = [...(attempt.used ?? []), dataSet.number];
  if (made && !dataSet?.postsAtClose) job.made = [...job.made.filter((each) => each.dataSet !== made.dataSet), made];
  queues.save(job);

  if (!dataSet) return reportUnknown(ca7, job, record);
  if (isTracked && dataSet.wantsFeedback)
    database.dataSets.save({ ...withFeedback(dataSet, record), maintained: database.stamp('SMF') });
  if (made && dataSet.postsAtClose) postDataSet(ca7, made, job);
}

export function postDataSet(ca7: Parts, made: Made, source: Source & Pick<QueuedJob, 'firesTriggers'>): void {
  const { dataSets, dataSetTriggers } = ca7.database;
  const dataSet = dataSets.byNumber(made.dataSet);
  if (!dataSet) return;
  dataSets.addCreation(dataSet, made.creation);
  ca7.flow.postDataSet(dataSet.number);
  if (made.canTrigger && source.firesTriggers)
    fire(ca7, dataSetTriggers.from(keyOf(dataSet)), source, dataSet.name, 'data set');
}

function reportUnknown(ca7: Parts, job: QueuedJob, { temporary, dataSetName }: DataSetClosed): void {
  if (temporary || !job.postsDataSets || job.entryMode === 'EXTL') return;
  if (ca7.database.jobs.find(job.name)?.reportUnknownDataSets)
    ca7.tell(QUEUES.unknownDataSet({ job: label(job), dataSet: dataSetName }), job);
}

/** Only a run that went through all its steps says anything about its requirements. */
export function reportUnusedRequirements(ca7: Parts, job: QueuedJob): void {
  if (!job.attempt || job.failure || job.restarts > 0) return;
  for (const each of job.requirements) {
    if (each.kind === 'data set' && !job.attempt.used?.includes(each.number))
      ca7.tell(QUEUES.unusedRequirement({ job: label(job), dataSet: each.name }), job);
  }
}

function withFeedback(dataSet: DataSetDefinition, record: DataSetClosed): DataSetDefinition {
  return {
    ...dataSet,
    wantsFeedback: false,
    device: dataSet.device || (record.onDisk ? 'DASD' : 'TAPE'),
    organization: dataSet.organization || (record.partitioned ? 'PO' : 'PS'),
    recfm: dataSet.recfm || record.recordKind + (record.blocked ? 'B' : ''),
    lrecl: dataSet.lrecl || record.recordLength,
    blksize: dataSet.blksize || record.blockSize,
  };
}
