import type { Message } from '../../../base/message.js';
import type { Needs } from '../../../security/needs.js';
import * as about from '../../../security/subjects.js';
import { formatHhmm, formatJulian } from '../../../sim/time.js';
import type { JclLibrary, JobDefinition, JobSettings, RelationalOperator } from '../database/job-definition.js';
import type { Arrival } from './arrivals.js';
import { jclWarnings } from './attached-jcl.js';
import { QUEUES } from './messages.js';
import type { QueueParts } from './parts.js';
import { isOnTheRecord, label } from './queued-job.js';
import { demandTimes, type DemandTerms } from './times.js';

type Parts = Pick<QueueParts, 'arrivals' | 'clock' | 'database'>;

export interface Demand
  extends DemandTerms, Pick<Arrival, 'hold' | 'forRestart' | 'extraPredecessor' | 'cards' | 'arfSet' | 'uid'> {
  name: string;
  entryMode: 'DEMD' | 'RUN' | 'LOAD' | 'PS';
  /** By default 1, or for a demanded job that has a schedule, the first of that. */
  scheduleId?: number | undefined;
  jclLibrary?: JclLibrary | undefined;
  conditionCode?: number | undefined;
  operator?: RelationalOperator | undefined;
  /** For this run alone. */
  overrides?: Partial<Pick<JobSettings, 'jobClass' | 'priority' | 'owner'>>;
  option?: 'NDB' | 'NTR' | 'SKP' | undefined;
}

interface DemandOperands {
  JOB?: string | undefined;
  JCLID?: number | undefined;
  JCLLIB?: string | undefined;
  DEPJOB?: string | undefined;
  ARFSET?: string | undefined;
}

/** What DEMAND and its relatives need, and so a recovery rule that runs a job. */
export const DEMANDING: Needs<DemandOperands> = {
  application: 'SPO0',
  access: 'change',
  changes: 'system',
  about({ JOB, JCLID, JCLLIB, DEPJOB, ARFSET }) {
    const library = JCLID ?? JCLLIB;
    return [
      about.job(JOB),
      library === undefined ? undefined : about.jclMember(library, JOB, 'READ'),
      about.job(DEPJOB),
      about.recoverySet(ARFSET),
    ];
  },
};

/** Asks for a run now, and gives the messages that say how that went. */
export function demand(ca7: Parts, request: Demand): Message[] {
  const { name, entryMode, option, hold, forRestart, extraPredecessor, cards, arfSet } = request;
  const scheduleId = request.scheduleId ?? defaultScheduleId(ca7, request);
  const { runClass = '9', loadClass = '8' } = ca7.database.settings.get();
  const classes = { DEMD: {}, PS: {}, RUN: { jobClass: runClass }, LOAD: { jobClass: loadClass } };
  const definition = { ...definitionFor(ca7, request), ...classes[entryMode], ...request.overrides };
  const isDefined = ca7.database.jobs.find(name) !== undefined;
  if (option === 'SKP') skipNextCycle(ca7, name);
  const job = ca7.arrivals.admit({
    definition,
    entryMode,
    scheduleId,
    hold,
    forRestart,
    extraPredecessor,
    cards,
    arfSet,
    times: demandTimes(request, ca7.clock.now),
    conditionTest: {
      code: request.conditionCode ?? definition.conditionCode,
      operator: request.operator ?? definition.operator,
    },
    firesTriggers: option !== 'NTR',
    mayLoad: isDefined ? option !== 'NDB' || entryMode === 'PS' : option !== 'NDB' && entryMode !== 'RUN',
    uid: isDefined ? undefined : ca7.database.jobs.uidOfMember(name) || request.uid,
  });
  if (!job) return [QUEUES.noNumber({ job: name })];
  return [
    QUEUES.demanded({ job: label(job), date: formatJulian(job.dueOutAt, '.'), time: formatHhmm(job.dueOutAt) }),
    ...jclWarnings(job),
  ];
}

function defaultScheduleId({ database }: Parts, request: Demand): number {
  const schedule = isOnTheRecord(request) ? database.schedules.find(request.name) : undefined;
  return schedule?.rules[0]?.id ?? 1;
}

function definitionFor({ database }: Parts, { name, entryMode, jclLibrary, cards }: Demand): JobDefinition {
  const known = database.jobs.find(name);
  if (!known && jclLibrary === undefined && !cards) throw QUEUES.undefinedJob({ job: name });
  if (!known) return database.newJob(name, { jclLibrary: jclLibrary ?? 0, executable: true }, database.stamp('LOAD'));
  if ((jclLibrary ?? known.jclLibrary) !== known.jclLibrary)
    throw QUEUES.otherLibrary({ job: name, library: known.jclLibrary });
  if (entryMode === 'LOAD' && !known.executable) throw QUEUES.notExecutable({ job: name });
  if (entryMode === 'LOAD') return { ...known, useOverrideLibrary: false };
  if (cards) return { ...known, executable: true };
  if (known.isLockedInLoad) throw QUEUES.locked({ job: name });
  return known;
}

function skipNextCycle({ database }: Parts, name: string): void {
  if (!database.schedules.find(name)) throw QUEUES.noSchedule({ job: name });
  const job = database.job(name);
  if (job.nextCycle === 'ON') database.jobs.save({ ...job, nextCycle: 'SKP' });
}
