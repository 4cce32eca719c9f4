/** QM.1 to QM.4, which ask what is to be shown, and the top-line commands that answer them. */
import { picture, type FieldValues, type Picture } from '../../../screens/picture.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { keyOf, yesOrNo } from '../../../syntax/values.js';
import { command, type Command, type Context } from '../../commands/command.js';
import { ONE_JOB } from '../../commands/queues/keywords.js';
import { oneQueuedJob } from '../../domain/queues/control.js';
import { waitsFor, type QueuedJob } from '../../domain/queues/queued-job.js';
import { readFields, requiredField } from '../fields.js';
import { namedQueuedJobs, readingQueues } from '../needs.js';
import { inField, type Panel } from '../panel.js';
import type { Sheet } from '../sheet.js';
import { attributesSheet } from './attributes-sheet.js';
import { unchecked } from './job-sheet.js';
import { LINE_FUNCTIONS } from './line-functions.js';
import { QM } from './messages.js';
import { predecessorsSheet } from './predecessors-sheet.js';
import { restartSheet } from './restart-sheet.js';
import { SELECTION } from './selection.js';
import { PLAIN_LIST, REQUIREMENTS_LIST } from './status-layouts.js';
import { statusSheet } from './status-sheet.js';

const statusLayout = picture`
 -------------- CA-7 QUEUE MAINTENANCE - CPU JOBS STATUS PROMPT ---------------
 FUNCTION ===> ________ (LEAVE BLANK EXCEPT TO TRANSFER) <- FUNCTION

 DESIRED JOB(S) => [JOB    ]  SPECIFIC, GENERIC OR CA-7# (DEFAULT ALL)

 LIST SEQUENCE  => _          J=JOBNAME, N=JOB#, E=QUEUE ENTRY (DEFAULT) <- SEQ

 CA-7 QUEUE ID  => [Q]        RDY OR ACT (DEFAULT IS REQ)

 DISPLAY RQMTS  => ___        (DISPLAY REQUIREMENT INFORMATION) <- RQMTS
 RQMT CRITERIA  => ____       (ALL,ANY,JOB,INT,EXT,USR,NWK,SUB,HLD,JCLO, <- LIST
                               VER,SKEL,REST,BINT)

 FILL FUNCTION  => _          (OPTIONAL) <- FILL
   C = CANCEL                        R = RELEASE FROM HOLD STATUS
   F = GO TO RESTART SCREEN          S = SATISFY SUBMIT TIME RQMT
   H = PLACE IN HOLD                 U = GO TO ATTRIBUTE UPDATE SCREEN
   J = REVERSE JCL OVERRIDE RQMT     V = REVERSE VERIFY RQMT STATUS
   P = RESPOND TO PROMPTING          X = GO TO JOB PREDECESSOR SCREEN
   Q = REQUEUE FOR A RESTART         E = FETCH QUEUED JCL AND EDIT
`;

const predecessorsLayout = picture`
 ------------ CA-7 QUEUE MAINTENANCE - CPU JOB PREDECESSORS PROMPT ------------
 FUNCTION ===> ________ (LEAVE BLANK EXCEPT TO TRANSFER) <- FUNCTION

 JOB TO BE UPDATED =====> [JOB   ]  SPECIFIC NAME OR CA-7 JOB#

 LIST ALL PREDECESSORS => _         Y=YES (DEFAULT IS LIST ONLY <- LIST
                                           THE UNSATISFIED ONES)
`;

const attributesLayout = picture`
 ------------- CA-7 QUEUE MAINTENANCE - CPU JOB ATTRIBUTES PROMPT -------------
 FUNCTION ===> ________ (LEAVE BLANK EXCEPT TO TRANSFER) <- FUNCTION

 JOB TO BE UPDATED =====> [JOB   ]  SPECIFIC NAME OR CA-7 JOB#
`;

const restartLayout = picture`
 --------- CA-7 QUEUE MAINTENANCE - CPU JOB IN RESTART STATUS PROMPT ----------
 FUNCTION ===> ________ (LEAVE BLANK EXCEPT TO TRANSFER) <- FUNCTION

 JOB TO BE RESTARTED =====> [JOB   ]  SPECIFIC NAME OR CA-7 JOB#
`;

const CHOOSING = readingQueues(namedQueuedJobs);

type Opener = (values: FieldValues, context: Context) => Sheet;

function prompt(id: string, program: string, layout: Picture, defaults: FieldValues, open: Opener): Panel {
  return {
    id,
    program,
    layout,
    parent: 'QM',
    needs: readingQueues(),
    prompt: {
      opening: { values: defaults, message: QM.enterValues(), cursor: 'JOB' },
      answer: {
        needs: CHOOSING,
        run: ({ values }, context) => ({ values, message: QM.enterValues(), next: { sheet: open(values, context) } }),
      },
    },
  };
}

function jobOn(values: FieldValues, { ca7 }: Context, isPreferred?: (job: QueuedJob) => boolean): QueuedJob {
  const which = requiredField(values, 'JOB', ONE_JOB.type);
  return inField('JOB', () => oneQueuedJob(ca7, which, isPreferred));
}

const FILL = optional(keyOf(LINE_FUNCTIONS), 'The function to put beside every job');
const RQMTS = defaulted(yesOrNo, 'NO', 'With a summary of what each job waits for');
const LIST_ALL = optional(yesOrNo, 'ALL or Y lists satisfied requirements too');

const awaitsRestart = (job: QueuedJob): boolean => waitsFor(job, 'restart');

export const queuePrompts: Panel[] = [
  {
    ...prompt('QM.1', 'QM2F', statusLayout, { Q: 'REQ', RQMTS: 'NO' }, (values, context) => {
      const read = readFields({ ...SELECTION, RQMTS, FILL }, values);
      return statusSheet(read.RQMTS ? REQUIREMENTS_LIST : PLAIN_LIST, read, context, read.FILL);
    }),
    guide: '2.144',
    differences: [
      'Enter carries out the letters on the page in view, and any that you typed on other pages. With nothing to do, it shows the next page. After the last page it selects the jobs again, without FILL. Paging still works after an update.',
      "F, U, X, E, and C with a reason, visit their screens in turn. Enter with nothing typed comes back from the first three, and EXIT comes back from the editor. The editor's SAVE stops at QM.5, whose SAVE or REPL then comes back. PF3 drops the letters that still wait, and warns of that first.",
      'C does not force a cancellation. A job that needs force, such as one that is connected to a resource, takes CANCEL,JOB=job,FORCE=YES.',
      'The counts on QM.1-M are always the present ones. *NOF marks a job that has left that queue, and *CMP marks one that has ended well and that ARF holds. *ERR never arises.',
    ],
    letters: LINE_FUNCTIONS,
  },
  {
    ...prompt('QM.2', 'QM30', predecessorsLayout, { LIST: 'N' }, (values, context) => {
      const job = jobOn(values, context);
      const { LIST = false } = readFields({ LIST: LIST_ALL }, values);
      return predecessorsSheet(job, context, () => LIST);
    }),
    guide: '2.145',
    differences: [
      'The panel also lists, as types of our own, what cannot be posted: RST (restart), SKL (skeleton), RTY (retry) and ARF.',
    ],
  },
  {
    ...prompt('QM.3', 'QM40', attributesLayout, {}, (values, context) =>
      attributesSheet(jobOn(values, context), context),
    ),
    guide: '2.146',
    differences: [
      'The submit time, overrides and verification can be changed only in the request queue. The hold, MAINID, class, priority and the two CA-11 fields can be changed until the job is submitted.',
      'Blanks, zeros or a time that is past remove the submit time. A new deadline or due-out time undoes an acknowledgement.',
      'FORMAT CA-11 CMT is kept and shown, but has no effect.',
    ],
  },
  {
    ...prompt('QM.4', 'QM50', restartLayout, {}, (values, context) =>
      restartSheet(jobOn(values, context, awaitsRestart), context),
    ),
    guide: '2.147',
    differences: [
      'A step is given by its name, by its number, or as CALLER.STEP. START and END are filled in from the JCL as it is now, and are blank while that JCL has an error.',
      "The fields CC, BYPGDG and USAGE are RESTART's CONDCD, BYPGDG and USAGE, and LRTCD is its LSTP with LCC. BYPGDG may be cut to its first letter.",
      'PSEUDO Y checks a CA-11 restart, writes what it would do to the browse log, and changes nothing.',
      "PARM is `code,start,end`, followed by any of CC=, BYPGDG=, USAGE=, LRTCD=step, LCC= and /RE=reason. The code is RESTART's PROCESS. This form is ours, after published examples such as R,STEP6,LRTCD=STEP5. A real CA-7 does not check the field, but ca7sim does, and only R takes steps.",
      'A reason is logged as it was typed, since there is no table of reason codes.',
    ],
  },
];

function listCommand(name: string, help: string, SEQ: string, RQMTS = 'NO', LIST = 'ALL'): Command {
  const defaults = { SEQ: { ...SELECTION.SEQ, fallback: SEQ }, LIST: { ...SELECTION.LIST, fallback: LIST } };
  return command({
    name,
    help,
    needs: CHOOSING,
    keywords: unchecked({ ...SELECTION, ...defaults, FILL }),
    run: (values) => ({ prompt: 'QM.1', answers: { ...values, RQMTS } }),
  });
}

export const commands = [
  {
    ...listCommand('XQ', "List a queue's jobs on QM.1-X, where a letter beside each acts on it.", 'ENTRY'),
    guide: '2.201',
    examples: ['XQ,JOB=PAY*'],
  },
  { ...listCommand('XQJ', 'XQ, by name.', 'JOBNAME'), guide: '2.201', examples: ['XQJ,Q=ACT'] },
  { ...listCommand('XQN', 'XQ, by number.', 'NUMBER'), guide: '2.201', examples: ['XQN,JOB=PAY*'] },
  {
    ...listCommand('XQM', 'XQ on QM.1-M, which shows what each job waits for.', 'JOBNAME', 'YES', 'ANY'),
    guide: '2.201',
    examples: ['XQM,LIST=USR'],
  },
  command({
    name: 'XRQ',
    help: "Post and unpost a job's requirements on QM.2-X.",
    guide: '2.203',
    examples: ['XRQ,JOB=12'],
    needs: CHOOSING,
    keywords: unchecked({ JOB: ONE_JOB, LIST: LIST_ALL }),
    run: ({ JOB, LIST = 'N' }) => ({ prompt: 'QM.2', answers: { JOB, LIST: LIST === 'ALL' ? 'Y' : LIST } }),
  }),
  command({
    name: 'XUPD',
    help: "Change a queued job's attributes on QM.3-X, for this run.",
    guide: '2.207',
    examples: ['XUPD,JOB=12'],
    differences: ['The command leads to QM.3, and differs as that panel does.'],
    needs: CHOOSING,
    keywords: unchecked({ JOB: ONE_JOB }),
    run: (answers) => ({ prompt: 'QM.3', answers }),
  }),
  command({
    name: 'XRST',
    help: 'Restart a failed job, or force it complete, on QM.4-X.',
    guide: '2.204',
    examples: ['XRST,JOB=12'],
    differences: ['The command leads to QM.4, and differs as that panel does.'],
    needs: CHOOSING,
    keywords: unchecked({ JOB: ONE_JOB }),
    run: (answers) => ({ prompt: 'QM.4', answers }),
  }),
];
