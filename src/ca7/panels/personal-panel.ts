/** PS, the panel of Personal Scheduling. */
import { formatMessage, type Message } from '../../base/message.js';
import { picture, rows, type FieldValues } from '../../screens/picture.js';
import { wrap, zeroPadded } from '../../syntax/columns.js';
import { integer, keyOf, refined } from '../../syntax/values.js';
import { requestFor } from '../commands/command.js';
import { dateAndTime, NONE } from '../commands/listing.js';
import { commands as demandCommands, demandFor } from '../commands/queues/demand.js';
import { jobName, librarySymbol } from '../commands/types.js';
import { isModuleName } from '../domain/balancing/objectives.js';
import type { Ca7 } from '../domain/ca7.js';
import type { JclLibrary } from '../domain/database/job-definition.js';
import { PERSONAL } from '../domain/personal/messages.js';
import {
  addPersonalJob,
  atNextHour,
  deletePersonalJob,
  PATTERNS,
  timingOf,
  updatePersonalJob,
  type PersonalJob,
} from '../domain/personal/personal-jobs.js';
import { statusOf } from '../domain/queues/status.js';
import { faultIn, optionalField, requiredField } from './fields.js';
import { anyLogon, changingSystem, namedJob, readingDatabase, textIn, type PanelNeeds } from './needs.js';
import type { Outcome, Panel } from './panel.js';
import { requireJobChange } from './protection.js';
import { noteRead, replacing, type Versioned } from './versions.js';

const unreserved = refined(
  jobName,
  (name) => (isModuleName(name) ? undefined : name),
  `${jobName.form}, not starting with UCC7R`,
);

const STATUS_ROWS = 6;
const STATUS_COLUMNS = 77;

const layout = picture`
 -------------------------- CA-7/PERSONAL SCHEDULING --------------------------
 FUNCTION ===> ________ (ADD,DEL,LIST,STATUS,SUBMIT,UPD,QUIT) <- FUNCTION

 JOBNAME => [JOB   ]
 JCL ID  => ___       JCL LIB => [JCLLIB        ] <- JCLID

 WHEN TO SCHEDULE:
   PATTERN        => ________ (DAILY,WEEKDAYS,SUN TO SAT,FIRST,LAST) <- PATTERN
   TIME TO RUN    => __       (01-24) <- TIME
   JOB RUNS AFTER => [AFTER ] (JOBNAME - SUBMIT ONLY)

 --------------------- STATUS INFORMATION (DISPLAY ONLY) ----------------------
${rows(STATUS_ROWS, ` {${'ROW'.padEnd(STATUS_COLUMNS - 2)}}`)}
`;

const hourOfDay = integer(1, 24);

function libraryOn(values: FieldValues): JclLibrary | undefined {
  if (values.JCLID && values.JCLLIB) throw faultIn('JCLLIB', 'conflict', 'JCL ID and JCL LIB cannot be used together');
  return optionalField(values, 'JCLID', integer(0, 253)) ?? optionalField(values, 'JCLLIB', librarySymbol);
}

function jobOn(values: FieldValues): PersonalJob {
  const name = requiredField(values, 'JOB', unreserved);
  if (values.AFTER) throw faultIn('AFTER', 'conflict', 'JOB RUNS AFTER is for SUBMIT only');
  const timing =
    values.PATTERN || values.TIME
      ? { pattern: requiredField(values, 'PATTERN', keyOf(PATTERNS)), hour: requiredField(values, 'TIME', hourOfDay) }
      : undefined;
  return { name, jclLibrary: libraryOn(values), timing };
}

function fieldsOf(ca7: Ca7, name: string): FieldValues {
  const { jclLibrary } = ca7.database.job(name);
  const timing = timingOf(ca7, name);
  const library = typeof jclLibrary === 'number' ? { JCLID: zeroPadded(jclLibrary, 3) } : { JCLLIB: jclLibrary };
  return { JOB: name, ...library, PATTERN: timing?.pattern, TIME: timing && zeroPadded(timing.hour, 2) };
}

const versionOf = (ca7: Ca7, name: string): Versioned => ({ name: `JOB ${name}`, read: () => fieldsOf(ca7, name) });

function statusLines({ database, queues, clock }: Ca7, name: string): string[] {
  const runs = queues.matching(name);
  const { lastRunAt } = runs.length === 0 ? database.job(name) : (database.jobs.find(name) ?? {});
  const lines = runs.map(
    (run) =>
      `CA-7# ${zeroPadded(run.number, 4)} IN ${run.queue}, DUE OUT ${dateAndTime(run.dueOutAt)} ${statusOf(run, clock.now)}`,
  );
  return [
    `LAST GOOD RUN: ${lastRunAt === undefined ? NONE : dateAndTime(lastRunAt)}`,
    `RUNS IN THE QUEUES: ${runs.length}`,
    ...lines,
  ];
}

function outcome(name: string, values: FieldValues, notes: readonly (Message | string)[] = []): Outcome {
  const lines = notes.flatMap((note) => wrap(typeof note === 'string' ? note : formatMessage(note), STATUS_COLUMNS));
  const status = Array.from({ length: STATUS_ROWS }, (_, row) => [`ROW.${row}`, lines[row]] as const);
  return { values: { ...values, ...Object.fromEntries(status) }, message: PERSONAL.done({ function: name }) };
}

const DEMAND = demandCommands.find(({ name }) => name === 'DEMAND')!;

const SUBMITTING: PanelNeeds = {
  ...changingSystem(),
  access: 'any',
  also: ({ JOB, JCLID, JCLLIB, AFTER }) =>
    requestFor(DEMAND, {
      JOB: textIn(JOB),
      JCLID: JCLID ? Number(JCLID) : undefined,
      JCLLIB: textIn(JCLLIB),
      DEPJOB: textIn(AFTER),
    }),
};

export const personalPanel: Panel = {
  id: 'PS',
  guide: '2.141',
  differences: [
    'The Commands Guide shows only the panel, so its patterns and rules are ours.',
    'A job that it submits has the entry mode PS, and counts as demanded in graphs and statistics.',
  ],
  program: 'PS00',
  parent: 'MENU',
  layout,
  needs: readingDatabase(),
  functions: {
    ADD: {
      needs: changingSystem(namedJob),
      run({ values }, context) {
        const { ca7, session } = context;
        const job = jobOn(values);
        const settings = {
          owner: session.operator!,
          ...(job.jclLibrary !== undefined && { jclLibrary: job.jclLibrary }),
        };
        requireJobChange(context, undefined, ca7.database.newJob(job.name, settings, ca7.database.stamp('DBM')));
        const notes = addPersonalJob(ca7, job, session.operator!);
        noteRead(session, versionOf(ca7, job.name));
        return outcome('ADD', fieldsOf(ca7, job.name), notes);
      },
    },
    UPD: {
      needs: changingSystem(namedJob),
      run({ values }, { ca7, session }) {
        const job = jobOn(values);
        const before = ca7.database.job(job.name);
        requireJobChange({ ca7, session }, before, { ...before, jclLibrary: job.jclLibrary ?? before.jclLibrary });
        const notes = replacing(session, [versionOf(ca7, job.name)], () =>
          updatePersonalJob(ca7, job, session.operator!),
        );
        return outcome('UPD', fieldsOf(ca7, job.name), notes);
      },
    },
    DELETE: {
      needs: changingSystem(namedJob),
      run({ values }, { ca7, session }) {
        deletePersonalJob(ca7, session, requiredField(values, 'JOB', jobName));
        return outcome('DEL', values);
      },
    },
    LIST: {
      needs: readingDatabase(namedJob),
      run({ values }, { ca7, session }) {
        const name = requiredField(values, 'JOB', jobName);
        const fields = fieldsOf(ca7, name);
        noteRead(session, versionOf(ca7, name));
        const hasOther = !fields.PATTERN && ca7.database.schedules.find(name);
        return outcome('LIST', fields, hasOther ? ['ITS SCHEDULE IS NONE OF THE PATTERNS, LSCHD SHOWS IT'] : []);
      },
    },
    STATUS: {
      needs: readingDatabase(namedJob),
      run: ({ values }, { ca7 }) => outcome('STATUS', values, statusLines(ca7, requiredField(values, 'JOB', jobName))),
    },
    SUBMIT: {
      needs: SUBMITTING,
      run({ values }, context) {
        const { ca7, session } = context;
        const name = requiredField(values, 'JOB', jobName);
        const hour = optionalField(values, 'TIME', hourOfDay);
        const notes = demandFor(context, {
          entryMode: 'PS',
          name,
          hold: false,
          jclLibrary: libraryOn(values),
          option: 'NDB',
          uid: ca7.security.authorityOf(session).uid,
          extraPredecessor: optionalField(values, 'AFTER', jobName),
          ...(hour !== undefined && atNextHour(hour, ca7.clock.now)),
        });
        return outcome('SUBMIT', values, notes);
      },
    },
    QUIT: { needs: anyLogon('SDM0'), run: () => ({ ...outcome('QUIT', {}), next: { command: 'MENU' } }) },
  },
};
