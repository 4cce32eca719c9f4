/** QM.6 and QM.7, which ask what tasks are to be shown, and the top-line commands that answer them. */
import { picture, type Picture } from '../../../screens/picture.js';
import * as about from '../../../security/subjects.js';
import { ruled } from '../../../syntax/columns.js';
import { defaulted, optional, type Keyword, type Values } from '../../../syntax/statement.js';
import { keyOf, mask, yesOrNo } from '../../../syntax/values.js';
import { command, type Command, type Context } from '../../commands/command.js';
import type { NetworkType } from '../../domain/networks/definition.js';
import { currentTask, type Located } from '../../domain/networks/queued-network.js';
import { selectedTasks } from '../../domain/networks/selection.js';
import { readFields } from '../fields.js';
import { readingQueues, textIn } from '../needs.js';
import type { Panel } from '../panel.js';
import { unchecked } from '../queues/job-sheet.js';
import { QM } from '../queues/messages.js';
import { SELECTION } from '../queues/selection.js';
import { PROMPT_IDS, TASK_FUNCTIONS, TASK_LETTER, taskSheet } from './task-sheet.js';

const layoutOf = (type: NetworkType): Picture => picture`
 ${ruled(`CA-7 QUEUE MAINTENANCE - ${type} NETWORKS PROMPT`, 78)}
 FUNCTION ===> ________ (LEAVE BLANK EXCEPT TO TRANSFER) <- FUNCTION

 NETWORK(S) => [NW    ]  SPECIFIC OR GENERIC          (DEFAULT ALL)

 SUBID(S) ===> [SUBID ]  SPECIFIC OR GENERIC          (DEFAULT ALL)

 JOB(S) =====> [JOB    ] SPECIFIC, GENERIC OR CA-7#   (DEFAULT ALL)

 STATION(S) => [STN   ]  SPECIFIC, GENERIC OR *       (DEFAULT IS ALL THE
                         STATIONS ASSIGNED TO THIS TERMINAL)

 2-UP ? =====> _         Y = 2-UP                     (DEFAULT IS 1-UP) <- TWO

 FILL WITH ==> _         C = CANCEL         O = LOGOUT <- FILL
  (OPTIONAL)             H = HOLD           P = RESPOND TO PROMPTING
                         I = LOGIN          R = RELEASE FROM HOLD
                         ${type === 'OUTPUT' ? 'F = FORCE LOGIN' : ''}
`;

const TASKS = {
  NW: defaulted(mask(), '*', 'Which networks'),
  SUBID: defaulted(mask(), '*', 'Which sub-ids'),
  JOB: SELECTION.JOB,
  STN: optional(mask(), "Which stations. By default this terminal's, or all if none is assigned to it"),
};

const DIFFERENCES = [
  'The letter C cancels the whole network.',
  'The list adds the remarks LOGGED IN, LOGGED OUT, CANCELED, RELEASED, ACKNOWLEDGED and NOT AUTHORIZED, and the code 04 for JOB NOT COMPLETE.',
];

const CHOOSING = readingQueues(({ JOB }) => [about.tasks(textIn(JOB))]);

const fillFor = (type: NetworkType): Keyword<string | undefined> =>
  optional(keyOf(TASK_FUNCTIONS[type]), 'The function to put beside every task');

function tasksOnShow(
  { ca7, session }: Context,
  type: NetworkType,
  { NW, SUBID, JOB, STN }: Values<typeof TASKS>,
): Located[] {
  const own = ca7.stations.at(session.terminal).map(({ name }) => name);
  const isForAll = STN !== undefined || own.every((name) => name === session.terminal);
  const job = typeof JOB === 'object' ? '*' : JOB;
  const { low, high } = typeof JOB === 'object' ? JOB : { low: 0, high: Infinity };
  return selectedTasks(ca7, { type, job, network: NW, subId: SUBID, station: STN })
    .filter(({ run, task }) => task === currentTask(run) && (isForAll || own.includes(task.station)))
    .filter(({ run }) => run.number >= low && run.number <= high && ca7.security.sees(session, run.job));
}

function prompt(type: NetworkType): Panel {
  const keywords = { ...TASKS, FILL: fillFor(type), TWO: defaulted(yesOrNo, 'N', '') };
  return {
    id: PROMPT_IDS[type],
    guide: type === 'INPUT' ? '2.149' : '2.150',
    differences: DIFFERENCES,
    program: 'QM10',
    parent: 'QM',
    layout: layoutOf(type),
    needs: readingQueues(),
    letters: Object.fromEntries(Object.keys(TASK_FUNCTIONS[type]).map((letter) => [letter, { needs: TASK_LETTER }])),
    prompt: {
      opening: { values: { TWO: 'N' }, message: QM.enterValues(), cursor: 'NW' },
      answer: {
        needs: CHOOSING,
        run({ values }, context) {
          const read = readFields(keywords, values);
          const list = { type, context, isTwoUp: read.TWO, select: () => tasksOnShow(context, type, read) };
          return { values, message: QM.enterValues(), next: { sheet: taskSheet(list, read.FILL) } };
        },
      },
    },
  };
}

function listCommand(name: string, type: NetworkType, TWO: 'Y' | 'N'): Command {
  const id = PROMPT_IDS[type];
  return command({
    name,
    help:
      TWO === 'Y'
        ? `${name.replace('XS', 'X')} on ${id}-S, which has two tasks to a line.`
        : `List ${type.toLowerCase()} networks' tasks on ${id}-X, where a letter beside each acts on it.`,
    differences: DIFFERENCES,
    needs: CHOOSING,
    keywords: unchecked({ ...TASKS, FILL: fillFor(type) }),
    run: (values) => ({ prompt: id, answers: { ...values, TWO } }),
  });
}

export const taskPrompts = [prompt('INPUT'), prompt('OUTPUT')];

export const commands = [
  { ...listCommand('XPRE', 'INPUT', 'N'), guide: '2.200', examples: ['XPRE,FILL=I'] },
  { ...listCommand('XSPRE', 'INPUT', 'Y'), guide: '2.206', examples: ['XSPRE,NW=LATECARD'] },
  { ...listCommand('XPOST', 'OUTPUT', 'N'), guide: '2.199', examples: ['XPOST,STN=BURST'] },
  { ...listCommand('XSPOST', 'OUTPUT', 'Y'), guide: '2.205', examples: ['XSPOST,JOB=PAY*'] },
];
