/** DB.1, online and in batch. */
import type { Message } from '../../base/message.js';
import { picture, type FieldValues } from '../../screens/picture.js';
import * as about from '../../security/subjects.js';
import { zeroPadded } from '../../syntax/columns.js';
import { required } from '../../syntax/statement.js';
import { command, type Command, type Context } from '../commands/command.js';
import { jobName } from '../commands/types.js';
import { SYMBOLIC_LIBRARY, type JobDefinition, type JobSettings } from '../domain/database/job-definition.js';
import { DATABASE } from '../domain/database/messages.js';
import { deleteJob } from '../domain/database/removal.js';
import { faultIn, optionalField, parseField } from './fields.js';
import { JOB_FIELDS } from './job-fields.js';
import { changingDatabase, namedJob, readingDatabase, type PanelNeeds } from './needs.js';
import { formatting, functionsOf, type Form, type Panel, type PanelAction } from './panel.js';
import { requireJobChange, requireSubjects } from './protection.js';
import { together } from './queues/job-sheet.js';
import { requireNoClash } from './versions.js';

const layout = picture`
 -------------------------- CA-7 CPU JOB DEFINITION ---------------------------
 FUNCTION: ________ (ADD,DELETE,DD,PURGE,DELPRRN,FORMAT,LIST,UPD) <- FUNCTION
 JOB: [JOB   ]
 GENERAL:      SYSTEM: [SYSTEM] JOBNET: [JOBNET] OWNER: [OWNER ] UID: ___ <- USERID

 JCL:          ID: ___  MEMBER: [JCLMBR]  RELOAD: _  EXEC: _  RETAIN-JCL: _ <- JCLID, RELOAD, EXEC, RETJCL
               LIB: [JCLLIB        ]
 REQUIREMENTS: HOLD: _  JCL-OVRD: _  USE-OVRD-LIB: _  VERIFY: _  MAINT: _ <- HOLD, JCLOVR, JOVRDLIB, VERIFY, MAINT
               SATISFACTION LEAD-TIME: JOB: __  DSN: __  ARFSET: [ARFSET] <- JOBLDTM, DSNLDTM

 EXECUTION:    MAINID: ____  INSERT-RMS: _  COND-CODE: ____  RO: __ <- MAINID, INSRTRMS, CONDCODE, RELOPR
               DONT SCHEDULE -- BEFORE: _____ ____  AFTER: _____ ____ <- BDATE, BTIME, ADATE, ATIME

 MESSAGES:     LTERM: [LTERM ]  REQUIREMENT-LIST: _  PROMPTS: _ <- RQLST, PROMPT
               ERROR MSGS -- RQMTS NOT USED: _  DSN NOT FOUND: _ <- RQMSG, DSNMSG

 RESOURCES:    REGION: ____  CLOCK-TIME: ____  CPU-TIME: _____ <- REGION, ELAPTM, CPUTM
               CLASS: _  PRTY: ___  MSGCLASS: _ <- CLASS, PRTY, MSGCLASS
               TAPE DRIVES...TYPE1: ___ M {a} C  TYPE2: ___ M {b} C <- TP1M, TP2M
`;

interface Operation {
  readonly help: string;
  readonly needs: PanelNeeds;
  readonly takesFields?: boolean;
  run(name: string, settings: Partial<JobSettings>, context: Context): unknown;
}

function add(name: string, settings: Partial<JobSettings>, context: Context): void {
  const { database } = context.ca7;
  requireSubjects(context, about.uid(settings.userId), about.recoverySet(settings.arfSet));
  requireJobChange(context, undefined, database.newJob(name, settings, database.stamp('DBM')));
  database.addJob(name, settings, context.session.operator!);
}

function update(name: string, settings: Partial<JobSettings>, context: Context): void {
  const { database } = context.ca7;
  const before = database.job(name);
  requireSubjects(context, about.uid(settings.userId), about.recoverySet(settings.arfSet));
  requireJobChange(context, before, { ...before, ...settings, member: (settings.member ?? before.member) || name });
  database.updateJob(name, settings, context.session.operator!);
}

const OPERATIONS: Record<string, Operation> = {
  ADD: {
    help: 'Define a job. What is left out comes from the job DEFAULTS, if there is one.',
    needs: changingDatabase(namedJob),
    takesFields: true,
    run: add,
  },
  DELETE: {
    help: 'Delete a job, with its schedule, documentation, triggers and predecessors.',
    needs: changingDatabase(namedJob),
    run: (name, _, { ca7, session }) => deleteJob(ca7, session, name, ca7.database.settings.get().deletion),
  },
  DD: {
    help: 'Delete a job, and the data sets that nothing else has a use for.',
    needs: changingDatabase(namedJob),
    run: (name, _, { ca7, session }) => deleteJob(ca7, session, name, 'DD'),
  },
  PURGE: {
    help: "As DD, and delete other definitions' references to the job.",
    needs: changingDatabase(namedJob),
    run: (name, _, { ca7, session }) => deleteJob(ca7, session, name, 'PURGE'),
  },
  DELPRRN: {
    help: 'Delete the JCL that was kept from its last run.',
    needs: changingDatabase(namedJob),
    run(name, _, { ca7 }) {
      if (!ca7.priorRuns.dropJcl(ca7.database.job(name).name)) throw DATABASE.noRetainedJcl({ job: name });
    },
  },
  LIST: {
    help: 'Say whether the job is defined.',
    needs: readingDatabase(namedJob),
    run: (name, _, { ca7 }) => ca7.database.job(name),
  },
  UPD: {
    help: 'Change a job. The keywords are those of ADD.',
    needs: changingDatabase(namedJob),
    takesFields: true,
    run: update,
  },
};

const SHOWN = Object.entries(JOB_FIELDS).map(([name, { show }]) => ({ name, show }));
/** An object that is given this many keys one by one becomes slow to copy. */
const BLANK = Object.fromEntries(layout.slots.map(({ name }) => [name, '']));

function valuesOf(job: JobDefinition): FieldValues {
  const values: Record<string, string> = { ...BLANK, JOB: job.name, a: zeroPadded(job.calculatedTapes1, 3), b: '000' };
  for (const { name, show } of SHOWN) values[name] = show(job);
  return values;
}

/** An update of the job on show takes only what the user changed, so that it undoes nobody else's change. */
function settingsOf({ values, shown }: Form, isUpdate: boolean): Partial<JobSettings> {
  const before = isUpdate && shown.JOB === values.JOB ? shown : {};
  const changed = new Set(Object.keys(JOB_FIELDS).filter((name) => (values[name] ?? '') !== (before[name] ?? '')));
  if (values.JCLLIB && changed.has('JCLLIB') && changed.has('JCLID')) {
    if (![0, SYMBOLIC_LIBRARY].includes(Number(values.JCLID))) {
      throw faultIn('JCLLIB', 'conflict', 'ID and LIB cannot be used together');
    }
    changed.delete('JCLID');
  }
  if (!values.JCLLIB && changed.has('JCLID')) changed.delete('JCLLIB');

  const changes = [...changed].map((name) => {
    const { type, erased } = JOB_FIELDS[name]!;
    return optionalField(values, name, type) ?? erased;
  });
  return Object.assign({}, ...changes) as Partial<JobSettings>;
}

/** These are not refusals, since a deck may define a job before what it names. */
function warningsOn({ arfSet, jclLibrary }: Partial<JobSettings>, { ca7 }: Context): Message[] {
  const missing = [];
  if (arfSet && !ca7.recovery.sets.find(arfSet)) missing.push(`ARFSET ${arfSet}`);
  if (jclLibrary && !ca7.libraries.nameOf(jclLibrary)) missing.push(`JCL LIBRARY ${jclLibrary}`);
  return missing.map((what) => DATABASE.jobWarning({ what }));
}

function online(name: string, operation: Operation): PanelAction {
  return (form, context) => {
    const job = parseField(form.values, 'JOB', jobName);
    const before = name === 'UPD' && form.shown.JOB === job && context.ca7.database.jobs.find(job);
    if (before) requireNoClash(context.session, job, form, valuesOf(before));
    const settings = operation.takesFields ? settingsOf(form, name === 'UPD') : {};
    operation.run(job, settings, context);
    const now = context.ca7.database.jobs.find(job);
    const message = together(DATABASE.jobDone({ function: name }), ...warningsOn(settings, context));
    return { values: now ? valuesOf(now) : form.values, message };
  };
}

function batch(name: string, operation: Operation): Command {
  return command({
    name,
    help: operation.help,
    needs: operation.needs,
    keywords: { JOB: required(jobName, 'The job'), ...(operation.takesFields ? JOB_FIELDS : {}) },
    positional: ['JOB'],
    synonyms: { RESTART: 'INSRTRMS' },
    atMostOneOf: [['JCLID', 'JCLLIB']],
    run({ JOB, ...changes }, context) {
      const settings = Object.assign({}, ...Object.values(changes)) as Partial<JobSettings>;
      operation.run(JOB, settings, context);
      return [DATABASE.jobDone({ function: name }), ...warningsOn(settings, context)];
    },
  });
}

export const jobPanel: Panel = {
  id: 'DB.1',
  guide: 'Database Maintenance Guide 2.2',
  differences: ['An ARFSET or a JCL library that is not defined is accepted with a warning.'],
  program: 'SM20',
  parent: 'DB',
  aliases: ['JOB'],
  layout,
  needs: readingDatabase(),
  shortcut: { keywords: { JOB: required(jobName, 'The job to list') }, positional: ['JOB'] },
  functions: { ...functionsOf(OPERATIONS, online), FORMAT: formatting(readingDatabase(), DATABASE.jobDone) },
  batch: { mode: 'JOB', functions: Object.entries(OPERATIONS).map(([name, operation]) => batch(name, operation)) },
};
