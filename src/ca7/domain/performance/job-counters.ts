/** The counters of GRAPHJ. Times are in seconds. */
import { sumOf } from '../../../base/collections.js';
import { splitGenerationName } from '../../../datasets/names.js';
import { HOUR, SECOND } from '../../../sim/time.js';
import { dumpJobOf } from '../control/log-data-sets.js';
import { listOfCloses, type Close } from '../logs/closes.js';
import type { JobStatus, RequirementKind, Trait } from '../logs/job-status.js';
import type { RunLogEntry } from '../logs/run-log.js';
import { hasRun, type EntryMode, type Failure, type Origin } from '../queues/queued-job.js';
import type { Omission } from '../schedule/runs.js';
import { count, distinct, minus, plus, sum, type Counter } from './counter.js';

type Test = (run: RunLogEntry) => boolean;

const has = ({ traits }: JobStatus, trait: Trait): boolean => traits.includes(trait);
const isEdited: Test = (run) => has(run, 'edited JCL');

const entries = (mode: EntryMode): Counter => count('entry', ({ entryMode }) => entryMode === mode);
const entriesWith = (trait: Trait): Counter => count('entry', (job) => has(job, trait));
const leftOut = (omission: Omission): Counter => count('not run', ({ cause }) => cause === omission);

/** One end or creation is one trigger, however many jobs it brings in. */
const triggersBy = (kind: Origin['kind']): Counter =>
  distinct('entry', ({ origin, at }) => (origin?.kind === kind ? JSON.stringify([origin, at]) : undefined));

const requirements = (list: 'met' | 'unmet', ...kinds: RequirementKind[]): Counter =>
  sum('entry', (job) => job[list].filter((kind) => kinds.includes(kind)).length);
const allRequirements = (...kinds: RequirementKind[]): Counter =>
  plus(requirements('met', ...kinds), requirements('unmet', ...kinds));

const runsFrom = (place: string | undefined): Counter =>
  count(
    'transaction',
    ({ panel, text, function: verb = text, isRefused }) => panel === place && /^RUNH?\b/.test(verb) && !isRefused,
  );

/** A job that XJOB tracks has no place in figures that are shared among those submitted. A replay's jobs do count. */
const ofOwnRuns = (amount: (run: RunLogEntry) => number | boolean): Counter =>
  sum('run', (run) => (run.entryMode === 'EXTL' && !has(run, 'recorded') ? 0 : Number(amount(run))));

/** A job that is not executable does not run, and one that is forced complete did not end well. */
const isNormal: Test = ({ event, failure, jobId }) => event === 'end' && !failure && jobId !== undefined;
const completions = (test: Test = () => true): Counter => ofOwnRuns((run) => isNormal(run) && test(run));
const secondsOf = (ms: (run: RunLogEntry) => number): Counter =>
  ofOwnRuns((run) => (isNormal(run) ? ms(run) / SECOND : 0));

const endOf = ({ endedAt, at }: RunLogEntry): number => endedAt ?? at;
const startOf = (run: RunLogEntry): number => run.startedAt ?? endOf(run);
const isLate: Test = (run) => run.isLate && endOf(run) > run.dueOutAt;

const failures = (kinds: Failure['kind'][], test: Test = () => true): Counter =>
  ofOwnRuns((run) => run.event === 'end' && run.failure !== undefined && kinds.includes(run.failure.kind) && test(run));

/** A recording can have a job's end without its steps. */
function abendsOf({ event, steps = [], failure }: RunLogEntry): string[] {
  const ofSteps = steps.flatMap(({ abend }) => abend ?? []);
  return ofSteps.length === 0 && event === 'end' && failure?.kind === 'abend' ? [failure.abend] : ofSteps;
}

const abends = (letter: string): Counter =>
  ofOwnRuns((run) => abendsOf(run).filter((code) => code.startsWith(letter)).length);

/** Ten counters ask for each run's list. */
const lists = new WeakMap<RunLogEntry, Close[]>();

function closesOf(run: RunLogEntry): Close[] {
  if (!lists.has(run)) lists.set(run, listOfCloses(run.closes));
  return lists.get(run)!;
}

const closes = (isTape: boolean, amount: (close: Close) => number | boolean): Counter =>
  ofOwnRuns((run) => sumOf(closesOf(run), (close) => (close.isTape === isTape ? Number(amount(close)) : 0)));
const isGeneration = ({ name }: Close): boolean => splitGenerationName(name) !== undefined;

/** It has been through JES, even if CA-7 let go of it on the way. */
const hasLeftJes: Test = ({ event, jobId, queue }) => (event === 'end' ? jobId !== undefined : queue === 'ACT');

const completed = completions();
const jclErrors = failures(['JCL error']);
const editedJclErrors = failures(['JCL error'], isEdited);
const allAbends = abends('');
const editedAbends = ofOwnRuns((run) => (isEdited(run) ? abendsOf(run).length : 0));
const codeFailures = failures(['code', 'step code']);

export const JOB_COUNTERS = {
  scheduled: plus(count('entry'), count('not run')),
  entered: count('entry'),
  scans: count('scan'),
  expiredSchedules: sum('scan', ({ expired }) => expired.jobs),
  skipped: leftOut('NXTCYC=SKP'),
  turnedOff: leftOut('NXTCYC=OFF'),
  locked: leftOut('LOCKED IN LOAD'),

  scanned: entries('SSCN'),
  triggered: entries('AUTO'),
  demanded: plus(entries('DEMD'), entries('PS')),
  jobTriggers: triggersBy('job'),
  networkTriggers: triggersBy('network'),
  dataSetTriggers: triggersBy('data set'),
  loaded: entriesWith('loads'),
  loadedOnly: entries('LOAD'),
  loadedAndRun: minus(entriesWith('loads'), entries('LOAD')),
  runCommands: runsFrom(undefined),
  runsFromPanel: runsFrom('DB.7'),

  jobRequirements: allRequirements('job'),
  jobRequirementsMet: requirements('met', 'job'),
  networkRequirements: allRequirements('network'),
  networkRequirementsMet: requirements('met', 'network'),
  dataSetRequirements: allRequirements('data set', 'external data set'),
  dataSetRequirementsMet: requirements('met', 'data set', 'external data set'),
  userRequirements: allRequirements('user'),
  toVerify: allRequirements('verify'),
  toOverride: count(
    'entry',
    (job) => job.unmet.includes('override') || has(job, 'override library') || has(job, 'JCL sets'),
  ),
  withoutJcl: requirements('unmet', 'JCL', 'retry'),
  notExecutable: entriesWith('not executable'),
  withRms: entriesWith('inserts RMS'),
  fromOverrideLibrary: entriesWith('override library'),
  withJclSets: entriesWith('JCL sets'),
  maintenance: entriesWith('maintenance'),

  submitted: count('submission'),
  logDumps: count('submission', ({ name }) => name === dumpJobOf('P') || name === dumpJobOf('S')),
  allJobsRun: plus(count('run', hasLeftJes), count('other job')),
  external: count('run', (run) => run.entryMode === 'EXTL' && hasLeftJes(run)),
  forced: count('run', ({ event }) => event === 'force'),
  cancelled: count('run', ({ event }) => event === 'cancel'),

  completed,
  completedEdited: completions(isEdited),
  neverRestarted: completions(({ restarts }) => restarts === 0),
  restarted: completions(({ restarts }) => restarts > 0),
  restartedOnce: completions(({ restarts }) => restarts === 1),
  restartedOften: completions(({ restarts }) => restarts > 1),
  late: completions(isLate),
  hourLate: completions((run) => isLate(run) && endOf(run) - run.dueOutAt >= HOUR),
  hourEarly: completions((run) => run.dueOutAt - endOf(run) >= HOUR),
  restartedLate: completions((run) => isLate(run) && run.restarts > 0),
  zeroCode: completions(({ highestCode }) => highestCode === 0),
  otherCode: completions(({ highestCode }) => highestCode > 0),
  cpuTime: secondsOf(({ cpuMs = 0 }) => cpuMs),
  elapsedTime: secondsOf((run) => endOf(run) - startOf(run)),
  dwellTime: secondsOf((run) => startOf(run) - (run.submittedAt ?? startOf(run))),

  failed: plus(jclErrors, allAbends, codeFailures),
  jclErrors,
  editedJclErrors,
  plainJclErrors: minus(jclErrors, editedJclErrors),
  abends: allAbends,
  userAbends: abends('U'),
  systemAbends: abends('S'),
  editedAbends,
  plainAbends: minus(allAbends, editedAbends),
  codeFailures,

  steps: ofOwnRuns(({ steps = [] }) => steps.filter(hasRun).length),
  inputs: ofOwnRuns((run) => run.closes?.inputs ?? 0),
  outputs: ofOwnRuns((run) => run.closes?.outputs ?? 0),
  tapes: closes(true, () => 1),
  tapeInputs: closes(true, ({ isOutput }) => !isOutput),
  tapeOutputs: closes(true, ({ isOutput }) => isOutput),
  tapeGenerations: closes(true, isGeneration),
  tapeBlocks: closes(true, ({ blocks }) => blocks),
  disks: closes(false, () => 1),
  diskInputs: closes(false, ({ isOutput }) => !isOutput),
  diskOutputs: closes(false, ({ isOutput }) => isOutput),
  diskGenerations: closes(false, isGeneration),
  diskBlocks: closes(false, ({ blocks }) => blocks),

  overridesStored: count('JCL stored', ({ isOverride }) => isOverride),
  jclStored: count('JCL stored', ({ isOverride }) => !isOverride),
} satisfies Record<string, Counter>;
