import type { Message } from '../../../base/message.js';
import * as about from '../../../security/subjects.js';
import { DAY, startOfDay } from '../../../sim/time.js';
import { HIGHEST_CODE } from '../../../smf/completion.js';
import { optional, required, StatementError } from '../../../syntax/statement.js';
import { either, hoursAndMinutes, integer, matching, name, oneOf, refined } from '../../../syntax/values.js';
import { userOf } from '../../domain/database/job-definition.js';
import { demand, DEMANDING, type Demand } from '../../domain/queues/demand.js';
import { command, type Command, type Context } from '../command.js';
import { reaching } from '../needs.js';
import { jobName, julianDate, librarySymbol, relationalOperator, timeOfDay } from '../types.js';

const clockTime = hoursAndMinutes('2359');
const submitTime = either(
  refined(clockTime, (minute) => ({ minute })),
  refined(matching(/^\+/, '+hhmm'), (text) => {
    const afterMinutes = clockTime.parse(text.slice(1));
    return afterMinutes === undefined ? undefined : { afterMinutes };
  }),
);
const daysAhead = refined(matching(/^\+(0?[1-9]|[1-9]\d)$/, '+1 to +99 days'), (text) => ({ days: Number(text) }));

const KEYWORDS = {
  JOB: required(jobName, 'The job to run'),
  SCHID: optional(integer(1, 255), 'For the # statements in its JCL. By default, 1'),
  DOTM: optional(timeOfDay, 'The time of day by which it should end. If that is past, tomorrow'),
  LEADTM: optional(timeOfDay, 'How long it needs. By default, an hour'),
  TIME: optional(submitTime, 'The time before which it is not submitted'),
  DATE: optional(either(julianDate, daysAhead), 'The day of DOTM and TIME'),
  DEPJOB: optional(jobName, 'One more job that must end while this one waits'),
  CC: optional(integer(0, HIGHEST_CODE), 'Replaces COND-CODE for this run'),
  RO: optional(relationalOperator, 'Replaces RO for this run'),
  JCLID: optional(integer(0, 254), 'Where the JCL is, for a job that is not defined'),
  JCLLIB: optional(librarySymbol, 'The same, by symbol'),
  SET: optional(
    oneOf('NDB', 'NTR', 'SKP'),
    'NTR fires no triggers. NDB does not load the job, or add one that is not defined. SKP skips its next scheduled run',
  ),
  TYPE: optional(oneOf('RES'), 'It waits for a RESTART, and not for its predecessors'),
  CLASS: optional(name(1), 'Its class for workload balancing. By default, RUN gives 9 and LOAD gives 8'),
  PRTY: optional(integer(1, 255), 'Its priority for workload balancing'),
  ARFSET: optional(either(name(), oneOf('**NONE**')), 'Recovery rules for this run'),
};

const arfSetOf = (given: string | undefined): string | undefined => (given === '**NONE**' ? '' : given);

/** To run a member that is no job's is to choose what CA-7's own user does. The member may come from an alternate library. */
export function demandFor({ ca7, session }: Context, request: Demand): Message[] {
  const { database, libraries, security } = ca7;
  const { name, jclLibrary } = request;
  if (request.scheduleId === undefined && request.entryMode !== 'PS' && database.settings.get().needsScheduleId)
    throw new StatementError('missing', 'SCHID is required, since the site has SCHEDULE,SCHID=YES');
  if (jclLibrary !== undefined && !database.jobs.find(name)) {
    const job = database.newJob(name, { jclLibrary }, database.stamp('LOAD'));
    security.require(
      session,
      reaching(about.jclMember(libraries.libraryForNextRun(job), name, 'READ'), about.workOfUser(userOf(job))),
    );
  }
  return demand(ca7, request);
}

function demandCommand(verb: string, help: string, hold: boolean): Command {
  return command({
    name: verb,
    help,
    needs: DEMANDING,
    isForTrailers: true,
    keywords: {
      ...KEYWORDS,
      SCHID: {
        ...KEYWORDS.SCHID,
        help: 'Chooses among its triggers and predecessors. By default, the first id of its schedule, or else 1',
      },
    },
    atMostOneOf: [['JCLID', 'JCLLIB']],
    onlyWith: { DATE: ['DOTM', 'TIME'] },
    run(
      { JOB, SCHID, DOTM, LEADTM, TIME, DATE, DEPJOB, CC, RO, JCLID, JCLLIB, SET, TYPE, CLASS, PRTY, ARFSET },
      context,
    ) {
      const { ca7, session } = context;
      if (DATE !== undefined && TIME && 'afterMinutes' in TIME) {
        throw new StatementError('conflict', 'DATE and TIME=+hhmm cannot be used together');
      }
      return demandFor(context, {
        entryMode: 'DEMD',
        uid: ca7.security.authorityOf(session).uid,
        name: JOB,
        scheduleId: SCHID,
        hold,
        forRestart: TYPE === 'RES',
        extraPredecessor: DEPJOB,
        option: SET,
        jclLibrary: JCLID ?? JCLLIB,
        conditionCode: CC,
        operator: RO,
        dueOutMinute: DOTM,
        leadMinutes: LEADTM,
        submit: TIME,
        day: typeof DATE === 'object' ? startOfDay(ca7.clock.now) + DATE.days * DAY : DATE,
        arfSet: arfSetOf(ARFSET),
        overrides: {
          ...(CLASS && { jobClass: CLASS }),
          ...(PRTY && { priority: PRTY }),
        },
      });
    },
  });
}

function loadCommand(verb: string, help: string, hold: boolean): Command {
  const { JOB, SCHID, DOTM, LEADTM, TIME, JCLID, JCLLIB, CLASS } = KEYWORDS;
  return command({
    name: verb,
    help,
    atMostOneOf: [['JCLID', 'JCLLIB']],
    needs: { ...DEMANDING, changes: 'database' },
    isForTrailers: true,
    keywords: { JOB: { ...JOB, help: 'The job to load' }, SCHID, DOTM, LEADTM, TIME, JCLID, JCLLIB, CLASS },
    run: ({ JOB, SCHID, DOTM, LEADTM, TIME, JCLID, JCLLIB, CLASS }, context) =>
      demandFor(context, {
        entryMode: 'LOAD',
        name: JOB,
        scheduleId: SCHID,
        hold,
        jclLibrary: JCLID ?? JCLLIB,
        dueOutMinute: DOTM,
        leadMinutes: LEADTM,
        submit: TIME,
        overrides: { ...(CLASS && { jobClass: CLASS }) },
      }),
  });
}

function runCommand(verb: string, help: string, hold: boolean): Command {
  const { JOB, SCHID, DOTM, LEADTM, TIME, JCLID, JCLLIB, CLASS, TYPE, ARFSET } = KEYWORDS;
  return command({
    name: verb,
    help,
    atMostOneOf: [['JCLID', 'JCLLIB']],
    needs: DEMANDING,
    isForTrailers: true,
    keywords: {
      JOB,
      SCHID,
      DOTM,
      LEADTM,
      TIME,
      JCLID,
      JCLLIB,
      CLASS,
      TYPE,
      ARFSET,
    },
    run: ({ JOB, SCHID, DOTM, LEADTM, TIME, JCLID, JCLLIB, CLASS, TYPE, ARFSET }, context) =>
      demandFor(context, {
        entryMode: 'RUN',
        name: JOB,
        scheduleId: SCHID,
        hold,
        jclLibrary: JCLID ?? JCLLIB,
        forRestart: TYPE === 'RES',
        dueOutMinute: DOTM,
        leadMinutes: LEADTM,
        submit: TIME,
        overrides: { ...(CLASS && { jobClass: CLASS }) },
        arfSet: arfSetOf(ARFSET),
      }),
  });
}

export const commands = [
  {
    ...demandCommand('DEMAND', 'Bring a job into the request queue now.', false),
    guide: '2.55',
    examples: ['DEMAND,JOB=PAYDLY01', 'DEMAND,JOB=PAYDLY01,SCHID=1,DOTM=2200,SET=NTR'],
  },
  {
    ...demandCommand('DEMANDH', 'Bring a job into the request queue now, on hold.', true),
    guide: '2.55',
    examples: ['DEMANDH,JOB=PAYDLY01'],
  },
  {
    ...runCommand(
      'RUN',
      'Run a job off the record: it waits for no predecessor, and posts and triggers nothing.',
      false,
    ),
    guide: '2.163',
    examples: ['RUN,JOB=PAYBKP01'],
  },
  {
    ...runCommand('RUNH', 'The same as RUN, on hold.', true),
    guide: '2.163',
    examples: ['RUNH,JOB=PAYBKP01'],
  },
  {
    ...loadCommand(
      'LOAD',
      "Queue the building of a job's steps, DD statements and data set requirements from its JCL. The job does not run.",
      false,
    ),
    guide: '2.106',
    examples: ['LOAD,JOB=PAYDLY01'],
    differences: [
      'Loading runs inside CA-7, through the JCL converter, and inserts no step. Every tape drive is counted as TYPE1.',
    ],
  },
  {
    ...loadCommand('LOADH', 'The same as LOAD, on hold.', true),
    guide: '2.106',
    examples: ['LOADH,JOB=PAYDLY01'],
    differences: [
      'Loading runs inside CA-7, through the JCL converter, and inserts no step. Every tape drive is counted as TYPE1.',
    ],
  },
];
