/** The panels of the DB.3 menu. */
import { picture, rows } from '../../screens/picture.js';
import { zeroPadded } from '../../syntax/columns.js';
import { defaulted, optional, required } from '../../syntax/statement.js';
import { freeText, integer, matching, name, oneOf, refined, yesOrNo } from '../../syntax/values.js';
import { scheduleId, subId } from '../commands/types.js';
import { keyOf } from '../domain/database/data-sets.js';
import { DATABASE } from '../domain/database/messages.js';
import * as connections from '../domain/database/predecessors.js';
import { changeConnection, type NetworkConnection } from '../domain/networks/connections.js';
import { DATA_SET_KEYWORDS, dataSetNamed, jobOwner } from './link-owners.js';
import { linkPanel, ROWS } from './link-panel.js';

const COMMON = {
  program: 'SM61',
  parent: 'DB.3',
  batchMode: 'JOBCONN',
  owner: jobOwner,
  jobIsPositional: true,
  done: DATABASE.predecessorsDone,
  refused: DATABASE.predecessorRefused,
  headings: { PRED: 'PRED-JOB', NEXTRUN: 'NEXT-RUN', DSN: 'DATASET NAME', USR: 'MEMO', RPTID: 'REPORT ID' },
};
const OPTIONS = ' OPTIONS: A=ADD,D=DELETE,U=UPDATE,*=PROCESSED,?=ERROR';

const SCHID = defaulted(scheduleId, '0', "The job's runs to which it applies. 0 is all");
const LEADTM = optional(integer(0, 99), 'How many hours old a past run or creation may be. 99 accepts none');
const NEXTRUN = optional(oneOf('YES', 'ONLY', 'SKIP'), 'ONLY is for the next run alone, and SKIP leaves it out once');

const dataSets = linkPanel({
  ...COMMON,
  id: 'DB.3.1',
  guide: 'Database Maintenance Guide 4.3.2',
  differences: ['OPT=A defines a data set that is not known yet.'],
  aliases: ['JOBCONN,DSN'],
  batchType: 'DSN',
  layout: picture`
 ------------------------- CA-7 DATA SET PREDECESSORS -------------------------
 FUNCTION: ________ (FORMAT,LIST,UPD)                               PAGE {PAGE} <- FUNCTION
 PRED FOR JOB: [JOB   ]                               LIST-SCHID: ___       NEXT <- SCHID
 OPT SCHID LEADTM *-------------- DATASET NAME --------------* DSNBR  PERM  -RUN
${rows(ROWS, '  _   ___   ____  [DSN                                       ] ______  _    ____ <- OPT, SCHID, LEADTM, DSNBR, PERM, NEXTRUN')}
${OPTIONS}
`,
  columns: {
    SCHID,
    LEADTM,
    ...DATA_SET_KEYWORDS,
    PERM: optional(yesOrNo, 'For this job, it is always there'),
    NEXTRUN,
  },
  links: ({ dataSetPredecessors }, job) => dataSetPredecessors.from(job),
  show({ scheduleId, leadHours, other, isPermanent, nextRun }: connections.DataSetPredecessor, database) {
    const { name, number, type } = database.dataSets.byKey(other);
    return {
      SCHID: zeroPadded(scheduleId, 3),
      LEADTM: zeroPadded(leadHours, 4),
      DSN: name,
      DSNBR: zeroPadded(number, 6),
      PERM: isPermanent || type === 'PERM' ? 'Y' : 'N',
      NEXTRUN: nextRun,
    };
  },
  change(database, option, owner, values, ca7) {
    const { DSN, DSNBR, SCHID, LEADTM, PERM, NEXTRUN } = values;
    if (DSN === undefined && DSNBR === undefined) throw DATABASE.predecessorRefused({ cause: 'DSN OR DSNBR REQUIRED' });
    const { dataSet, doubt } = dataSetNamed(ca7, values, option === 'A');
    const key = { owner, other: keyOf(dataSet), scheduleId: SCHID };
    connections.changeDataSetPredecessor(database, option, key, {
      leadHours: LEADTM,
      isPermanent: PERM,
      nextRun: NEXTRUN,
    });
    return doubt ? DATABASE.predecessorWarning({ cause: doubt }) : undefined;
  },
});

/** The transportability programs may mark one that is neither negative nor conditional with a dash. */
const predecessor = refined(
  matching(/^[/?-]?([A-Z0-9$#@]{1,8}|[A-Z0-9$#@]{1,7}\*)$/, 'a job name or its start and *, after an optional / or ?'),
  (text) => text.replace(/^-/, ''),
);

const jobs = linkPanel({
  ...COMMON,
  id: 'DB.3.2',
  guide: 'Database Maintenance Guide 4.3.3',
  aliases: ['JOBCONN,JOB'],
  batchType: 'JOB',
  older: { type: 'JDEP', synonyms: { DEPJOB: 'PRED' } },
  layout: picture`
 ------------------------- CA-7 CPU JOB PREDECESSORS --------------------------
 FUNCTION: ________ (FORMAT,LIST,UPD)                               PAGE {PAGE} <- FUNCTION
 PRED FOR JOB: [JOB   ]                                       LIST-SCHID: ___ <- SCHID
 OPT SCHID LEADTM PRED-JOB  NEXT-RUN
${rows(ROWS, '  _   ___   ____  _________   ____    {NOTE                                  } <- OPT, SCHID, LEADTM, PRED, NEXTRUN')}
${OPTIONS}
`,
  columns: {
    SCHID,
    LEADTM,
    PRED: required(predecessor, 'The predecessor. ?JOB counts only if it is queued, and /JOB must not run alongside'),
    NEXTRUN,
  },
  // A requirement tells when the other job has run. To give one up tells nothing.
  jobOfRow: (cell, option) => (option === 'D' ? undefined : cell('PRED')?.replace(/^[/?-]/, '')),
  links: ({ predecessors }, job) => predecessors.from(job),
  show: ({ scheduleId, leadHours, other, nextRun }: connections.Predecessor) => ({
    SCHID: zeroPadded(scheduleId, 3),
    LEADTM: zeroPadded(leadHours, 4),
    PRED: other,
    NEXTRUN: nextRun,
  }),
  change: (database, option, owner, { SCHID, LEADTM, PRED, NEXTRUN }) =>
    connections.changePredecessor(
      database,
      option,
      { owner, other: PRED, scheduleId: SCHID },
      { leadHours: LEADTM, nextRun: NEXTRUN },
    ),
});

const networks = linkPanel({
  ...COMMON,
  id: 'DB.3.4',
  guide: 'Database Maintenance Guide 4.3.4',
  aliases: ['JOBCONN,NWK'],
  batchType: 'NWK',
  layout: picture`
 ---------------------- CA-7 INPUT/OUTPUT NETWORK TASKS -----------------------
 FUNCTION: ________ (FORMAT,LIST,UPD)                               PAGE {PAGE} <- FUNCTION
 TASK FOR JOB: [JOB   ]                                       LIST-SCHID: ___ <- SCHID
 OPT SCHID LEADTM NETWORK  SUB-ID   NWK-SCHID DESCRIPTION NEXT-RUN
${rows(ROWS, '  _   ___   ____  ________ ________    ___     ________     ____ <- OPT, SCHID, LEADTM, NETWORK, SUBID, NWKSCHID, DESC, NEXTRUN')}
${OPTIONS}
`,
  columns: {
    SCHID,
    LEADTM: optional(
      integer(0, 9999),
      "Input: how many hours old a completion may be, and 9999 accepts none. Output: hhmm after the job's due-out time",
    ),
    NETWORK: required(name(), 'An input network that the job waits for, or an output network that comes with it'),
    SUBID: optional(subId, 'Tells apart the connections to one output network'),
    NWKSCHID: optional(scheduleId, "The output network's schedule id. 0 is the job's own"),
    DESC: optional(freeText(8), 'Shown beside an output network in its queue'),
    NEXTRUN,
  },
  links: ({ networkConnections }, job) => networkConnections.from(job),
  show: (link: NetworkConnection) => ({
    SCHID: zeroPadded(link.scheduleId, 3),
    LEADTM: zeroPadded(link.leadTime, 4),
    NETWORK: link.network,
    SUBID: link.subId,
    NWKSCHID: zeroPadded(link.networkScheduleId, 3),
    DESC: link.description,
    NEXTRUN: link.nextRun,
  }),
  change: (database, option, owner, { SCHID, LEADTM, NETWORK, SUBID = '', NWKSCHID, DESC, NEXTRUN }) =>
    changeConnection(
      database,
      option,
      { owner, scheduleId: SCHID, network: NETWORK, subId: SUBID },
      { leadTime: LEADTM, networkScheduleId: NWKSCHID, description: DESC, nextRun: NEXTRUN },
    ),
});

const memos = linkPanel({
  ...COMMON,
  id: 'DB.3.6',
  guide: 'Database Maintenance Guide 4.3.5',
  aliases: ['JOBCONN,USR', 'JOBCONN,USER'],
  batchType: 'USR',
  layout: picture`
 ---------------------- CA-7 USER MEMO-FORM PREDECESSORS ----------------------
 FUNCTION: ________ (FORMAT,LIST,UPD)                               PAGE {PAGE} <- FUNCTION
 PRED FOR JOB: [JOB   ]                                       LIST-SCHID: ___ <- SCHID
 OPT SCHID  *--- MEMO-FORM USER PREDECESSOR ---*  NEXT-RUN
${rows(ROWS, '  _   ___   [USR                               ]    ____ <- OPT, SCHID, NEXTRUN')}
${OPTIONS}
`,
  columns: { SCHID, USR: required(freeText(36), 'What an operator must do, and then post'), NEXTRUN },
  links: ({ userPredecessors }, job) => userPredecessors.from(job),
  show: ({ scheduleId, other, nextRun }: connections.UserPredecessor) => ({
    SCHID: zeroPadded(scheduleId, 3),
    USR: other,
    NEXTRUN: nextRun,
  }),
  change: (database, option, owner, { SCHID, USR, NEXTRUN }) =>
    void connections.changeUserPredecessor(
      database,
      option,
      { owner, other: USR, scheduleId: SCHID },
      { nextRun: NEXTRUN },
    ),
});

const reports = linkPanel({
  ...COMMON,
  id: 'DB.3.7',
  guide: 'Database Maintenance Guide 4.3.6',
  aliases: ['JOBCONN,RPT'],
  batchType: 'RPT',
  layout: picture`
 -------------------------- CA-7 REPORT IDS CREATED ---------------------------
 FUNCTION: ________ (FORMAT,LIST,UPD)                               PAGE {PAGE} <- FUNCTION
 IDS FROM JOB: [JOB   ]                                       LIST-SCHID: ___ <- SCHID
 OPT SCHID  REPORT ID   STEPNAME  DDNAME
${rows(ROWS, '  _   ___   __________  ________  ________ <- OPT, SCHID, RPTID, STEP, DD')}
${OPTIONS}
`,
  columns: {
    SCHID,
    RPTID: optional(freeText(10), 'The report. It is recorded for information only'),
    STEP: optional(name(), 'The step that writes it'),
    DD: optional(name(), 'Its DD statement'),
  },
  links: ({ reports }, job) => reports.from(job),
  show: ({ scheduleId, id, step, ddName }: connections.Report) => ({
    SCHID: zeroPadded(scheduleId, 3),
    RPTID: id,
    STEP: step,
    DD: ddName,
  }),
  change: (database, option, owner, { SCHID, RPTID = '', STEP = '', DD = '' }) =>
    void connections.changeReport(database, option, { owner, scheduleId: SCHID, id: RPTID, step: STEP, ddName: DD }),
});

export const predecessorPanels = [dataSets, jobs, networks, memos, reports];
