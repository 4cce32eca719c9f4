/** Finds the reports in the output of a job that has ended. */
import type { Job } from '../jes/jobs.js';
import type { SpoolFile } from '../jes/spool.js';
import { cut } from './cutting/cut.js';
import { isSameSource, UNDEFINED_REPORT, type ReportDefinition, type Source } from './definitions.js';
import type { Deliver } from './deliver.js';
import { Distributor } from './distributor.js';
import { translate } from './task/job-names.js';
import type { Parameters } from './task/parameters.js';
import type { Task } from './task/tasks.js';

const isAmong = (classes: string | undefined, wanted: string): boolean =>
  classes === '*' || !!classes?.includes(wanted);

/** Gives whether the task took the job, which is then offered to no other. */
export function collect(deliver: Deliver, task: Task, job: Job): boolean {
  const { parameters } = task;
  const { JOBCLSL, JOBREF, NETCLSL, NETDEST, NETFORM, NETONLY, NETUNDEF, SYSCLSL, AUTOACT } = parameters;
  const isIntercepted = !NETONLY && isAmong(JOBCLSL, job.isStartedTask ? '$' : job.jobClass);
  const takesNetworkInput = (NETCLSL ?? NETDEST ?? NETFORM) !== undefined;
  if (!isIntercepted && !takesNetworkInput) return false;
  const database = deliver.databaseOf(task);
  const definition = database.find('JOB', translate(task.translations, job.name));
  if (!definition && !JOBREF && !takesNetworkInput) return false;

  const { spool } = deliver.jes.machine;
  const distributor = new Distributor(deliver, task, job);
  const isActive = ({ id }: ReportDefinition): boolean => AUTOACT || database.find('ACTIVE REPORT', id) !== undefined;
  const own = definition ? database.reportsOf(definition.id) : [];
  let isTaken = false;
  let isPassedOver = !isIntercepted;
  for (const original of spool.filesOf(job.id).filter(({ step, discard }) => step && !discard)) {
    const rerouted = takesNetworkInput ? asNetworkInput(original, parameters) : undefined;
    let defined = definedFor(original, own);
    if (!rerouted && !(isIntercepted && isAmong(SYSCLSL, original.outputClass))) {
      isPassedOver ||= defined.length > 0;
      continue;
    }
    const alternate = JOBREF && original[JOBREF === 'FORM' ? 'form' : 'writer'];
    if (defined.length === 0 && alternate) defined = definedFor(original, database.reportsOf(alternate));

    const file = rerouted ?? original;
    if (rerouted) spool.save(rerouted);
    const reports = defined.filter(isActive);
    const takesUndefined = defined.length > 0 ? reports.length > 0 : rerouted ? NETUNDEF : definition !== undefined;
    const catchAll = takesUndefined ? database.find('REPORT', UNDEFINED_REPORT) : undefined;
    if (reports.length > 0 || catchAll) divide(deliver, distributor, parameters, file, reports, catchAll);
    isTaken ||= reports.length > 0 || catchAll !== undefined;
  }
  // A run whose reports all go to other classes is a test, and says nothing of whether they will be produced.
  if (isTaken || !isPassedOver)
    distributor.finish(own.filter((each) => each.id !== UNDEFINED_REPORT && isActive(each)));
  return isTaken;
}

/** What no report takes stays where it was. */
function divide(
  { jes }: Deliver,
  distributor: Distributor,
  parameters: Parameters,
  file: SpoolFile,
  definitions: ReportDefinition[],
  catchAll: ReportDefinition | undefined,
): void {
  const { spool } = jes.machine;
  const records = spool.read(file);
  if (records.length === 0) return;
  const { reports, rest } = cut(records, definitions, parameters, (report, value) =>
    distributor.separator(report, value),
  );
  if (catchAll && rest.length > 0) reports.set(catchAll, rest.splice(0));
  for (const [report, own] of reports) distributor.distribute(report, own, file);
  if (parameters.PASSTHRU || [...reports.keys()].some(({ type }) => type === 'MONITOR')) return;
  spool.remove(file);
  if (rest.length > 0) spool.save(file);
  spool.append(file, rest);
}

/** The reports of the source that names the file most exactly. */
function definedFor(file: SpoolFile, reports: readonly ReportDefinition[]): ReportDefinition[] {
  const { name, callingStep } = file.step!;
  const step = callingStep || name;
  const procedureStep = callingStep ? name : '';
  const dds = [
    '*',
    `C=${file.outputClass}`,
    `D=${file.destination}`,
    `F=${file.form}`,
    `W=${file.writer}`,
    file.ddName,
  ];
  const fits = (wanted: string, actual: string): boolean => wanted === '' || wanted === actual;
  const exactness = (source: Source): number =>
    dds.indexOf(source.dd) * 4 + (source.step ? 2 : 0) + (source.procedureStep ? 1 : 0);
  const fitting = reports.filter(
    (each) => fits(each.step, step) && fits(each.procedureStep, procedureStep) && dds.includes(each.dd),
  );
  const [best] = fitting.toSorted((a, b) => exactness(b) - exactness(a));
  return fitting.filter((each) => isSameSource(each, best!));
}

/** The file with its new class, destination and form, if it has those that mark network input. */
function asNetworkInput(file: SpoolFile, { NETCLSL, NETDEST, NETFORM }: Parameters): SpoolFile | undefined {
  const place = NETCLSL?.[0]!.indexOf(file.outputClass) ?? 0;
  if (place < 0 || (NETDEST && NETDEST[0] !== file.destination) || (NETFORM && NETFORM[0] !== file.form))
    return undefined;
  return {
    ...file,
    outputClass: NETCLSL?.[1]?.[place] ?? file.outputClass,
    destination: NETDEST ? NETDEST[1] : file.destination,
    form: NETFORM ? NETFORM[1] : file.form,
  };
}
