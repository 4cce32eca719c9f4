/** What each step was given by its JCL. SMF has no PARM, control statements or dispositions. */
import { splitGenerationName } from '../../datasets/names.js';
import type { DataSetRequest, Request, StepPlan } from '../../jcl/plan.js';
import { Setting } from '../../sim/setting.js';
import { decodeRecord } from '../../smf/records.js';
import { Subtype } from '../../smf/type30.js';
import type { Parts } from '../../system/parts.js';
import { digestOf } from './definitions.js';
import { stepKey, withoutNumbers, type StepTerms } from './work.js';

/** A step does the same work without these. */
const INCIDENTAL = /^(STEPLIB|SORTWK\w*|SYSUDUMP|SYSABEND|SYSMDUMP|CEEDUMP)$/;
const SEQUENCE_NUMBER = /(?<=^.{72})\d{8}$/;

/** Notes the terms of each step of those jobs as it ends, since JES keeps no plan of a job that is over. */
export function watchSteps(parts: Parts, jobNames: readonly string[]): Setting<StepTerms> {
  const { jobs } = parts.jes.machine;
  const terms = new Setting<StepTerms>(parts.store, 'training.stepTerms', {});
  parts.smf.subscribe((bytes) => {
    const record = decodeRecord(bytes);
    if (record?.type !== 30 || record.subtype !== Subtype.STEP_END || !jobNames.includes(record.jobName)) return;
    const job = jobs.active().find(({ jobId }) => jobId === record.jobId);
    const plan = job && jobs.stepsOf(job).steps[record.stepNumber - 1];
    if (plan) terms.set({ ...terms.get(), [stepKey(record)]: termsOf(plan, parts) });
  });
  return terms;
}

/** PARM and control statements are one term, so that adding any changes it. A DD statement that is added changes none. */
function termsOf({ parm, dds }: StepPlan, { dataSets }: Parts): string[] {
  const needed = dds.filter(({ name }) => !INCIDENTAL.test(name));
  const textOf = (request: Request): string[] => {
    if (request.kind === 'instream') return request.lines;
    if (request.kind !== 'dataset' || request.status !== 'SHR' || !request.member) return [];
    return dataSets.access.asSystem(() => dataSets.memberText(request.name, request.member!)) ?? [];
  };
  const cards = needed.flatMap(({ requests }) => requests.flatMap(textOf));
  const text = [parm, ...cards.map((card) => card.replace(SEQUENCE_NUMBER, ''))].join(' ');
  return [
    `text ${digestOf(withoutNumbers(text).trim().split(/\s+/))}`,
    ...needed.flatMap(({ name, requests }) => requests.flatMap(targetsOf).map((target) => `${name} ${target}`)),
  ];
}

function targetsOf(request: Request): string[] {
  if (request.kind === 'sysout') return request.discard ? [] : ['SYSOUT'];
  if (request.kind !== 'dataset') return [];
  if (request.temporary) return ['temporary'];
  const name = splitGenerationName(request.name)?.base ?? request.name;
  return [`${withoutNumbers(name)} ${outcomeOf(request)}`];
}

/** A rerun may name as OLD what the first run made. */
function outcomeOf({ status, normal = status === 'NEW' ? 'DELETE' : 'KEEP', isManaged }: DataSetRequest): string {
  if (normal === 'DELETE') return 'deleted';
  if (normal === 'UNCATLG' || (status === 'NEW' && normal === 'KEEP' && !isManaged)) return 'uncatalogued';
  return status === 'MOD' ? 'extended' : 'kept';
}
