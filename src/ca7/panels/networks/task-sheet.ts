/** The lists of QM.6 and QM.7: the tasks whose turn has come, with a letter to be typed beside any of them. */
import { Refusal } from '../../../base/message.js';
import { paginate } from '../../../screens/paging.js';
import { Picture, type FieldValues } from '../../../screens/picture.js';
import { ruled, zeroPadded } from '../../../syntax/columns.js';
import { optional } from '../../../syntax/statement.js';
import { freeText, keyOf, oneOf } from '../../../syntax/values.js';
import type { Context } from '../../commands/command.js';
import type { NetworkType } from '../../domain/networks/definition.js';
import { NETWORKS } from '../../domain/networks/messages.js';
import { referenceOf, type Located } from '../../domain/networks/queued-network.js';
import * as tasks from '../../domain/networks/tasks.js';
import { readFields } from '../fields.js';
import { changingQueues, namedJob, usingQueueList } from '../needs.js';
import { requestOnPanel } from '../panel.js';
import { orRefusal, pageText } from '../queues/job-sheet.js';
import { QM } from '../queues/messages.js';
import type { Drawing, Sheet } from '../sheet.js';

const ROWS = 17;

export const PROMPT_IDS = { INPUT: 'QM.6', OUTPUT: 'QM.7' };

export const TASK_LETTER = changingQueues(namedJob);

const saying =
  (remark: string, action: (...given: Parameters<tasks.TaskAction>) => unknown): tasks.TaskAction =>
  (...given) => {
    action(...given);
    return remark;
  };

const INPUT_FUNCTIONS = {
  C: saying('CANCELED', (ca7, { run }, { operator }) => tasks.cancelNetwork(ca7, run, { operator })),
  H: tasks.holdTask,
  I: saying('LOGGED IN', tasks.logIn),
  O: saying('LOGGED OUT', tasks.logOut),
  P: tasks.acknowledgeTask,
  R: tasks.releaseTask,
};

export const TASK_FUNCTIONS: Record<NetworkType, Record<string, tasks.TaskAction>> = {
  INPUT: INPUT_FUNCTIONS,
  OUTPUT: {
    ...INPUT_FUNCTIONS,
    F: saying('LOGGED IN', (ca7, at, clerk) => tasks.logIn(ca7, at, { ...clerk, isForced: true })),
  },
};

/** These lists have words of their own for two of the commands' remarks. */
const REWORDED: Record<string, string> = { 'NOT LOGGED IN': 'NOT IN PROCESS', 'JOB HELD': 'HELD' };

/** The EC column. */
const CODES: Record<string, number> = {
  'INVALID CODE': 1,
  'REF# NOT FOUND': 2,
  'ALREADY LOGGED IN': 3,
  'JOB NOT COMPLETE': 4,
  'NOT IN PROCESS': 5,
  'NOT HELD': 6,
  'NOT PROMPTED': 7,
  HELD: 8,
  'ALREADY LOGGED OUT': 9,
  'ALREADY HELD': 10,
  'ALREADY ACKNOWLEDGED': 11,
};

interface Row {
  /** As it was when the list was asked for. */
  readonly at: Located;
  readonly mark: string;
  readonly remark: string;
}

export interface TaskList {
  readonly type: NetworkType;
  readonly context: Context;
  readonly isTwoUp: boolean;
  readonly initials?: string | undefined;
  select(): Located[];
}

const isFinished = ({ remark }: Row): boolean => remark === 'LOGGED OUT' || remark === 'CANCELED';

export function taskSheet(list: TaskList, fill = ''): Sheet {
  const rows = list.select().map((at) => ({ at, mark: fill, remark: at.task.isHeld ? 'HELD' : '' }));
  return sheetOf(list, rows, 0);
}

function sheetOf(list: TaskList, rows: readonly Row[], first: number, news?: Sheet['message']): Sheet {
  const { type, isTwoUp } = list;
  const pages = paginate([...rows.keys()], isTwoUp ? 2 * ROWS : ROWS);
  const controls = {
    POS: optional(oneOf('NOP', 'PF', 'TOP', 'ONE', 'TWO'), ''),
    FL: optional(keyOf(TASK_FUNCTIONS[type]), ''),
    INITS: optional(freeText(8), ''),
  };
  return {
    id: `${PROMPT_IDS[type]}-${isTwoUp ? 'S' : 'X'}`,
    program: 'QM10',
    parent: 'QM',
    needs: usingQueueList(),
    message: news ?? (rows.length === 0 ? QM.noTasks() : QM.enterTaskFunctions()),
    pages: { first, count: pages.length },
    reselect: () => taskSheet(list),
    draw: (page) => drawing(list, rows, pages[page]!, pageText(page, pages.length)),
    enter(typed, page) {
      const { POS, FL, INITS } = readFields(controls, { INITS: list.initials, ...typed });
      if (POS === 'NOP')
        return sheetOf(
          list,
          rows.map((row) => ({ ...row, mark: '' })),
          page,
        );

      const next = { ...list, initials: INITS, isTwoUp: POS === 'TWO' || (isTwoUp && POS !== 'ONE') };
      const failures: (Refusal | undefined)[] = [];
      const after = rows.map((row, place) => {
        // What FILL put on another page has not been seen, and waits for an Enter of its own.
        const letter = typed[`F.${place}`] ?? (pages[page]!.includes(place) ? (FL ?? row.mark) : undefined);
        if (letter === undefined || isFinished(row)) return row;
        if (letter === '') return { ...row, mark: '' };
        const result = perform(next, row.at, letter);
        failures.push(result instanceof Refusal ? result : undefined);
        return { ...row, mark: '', remark: result instanceof Refusal ? remarkOn(result) : result };
      });

      const isIdle = failures.length === 0;
      if (isIdle && !POS && page + 1 === pages.length) return taskSheet(next);
      const turned = POS === 'PF' || (isIdle && !POS) ? Math.min(page + 1, pages.length - 1) : POS ? 0 : page;
      return sheetOf(next, after, turned, isIdle ? undefined : summary(failures));
    },
  };
}

function perform(
  { type, context: { ca7, session }, initials }: TaskList,
  shown: Located,
  letter: string,
): string | Refusal {
  return orRefusal(ca7, () => {
    const action = TASK_FUNCTIONS[type][letter];
    const at = ca7.networkQueue.find(referenceOf(shown));
    if (!action) throw NETWORKS.taskRefused({ remark: 'INVALID CODE' });
    if (at?.run.id !== shown.run.id) throw NETWORKS.taskRefused({ remark: 'REF# NOT FOUND' });
    ca7.security.require(session, requestOnPanel(PROMPT_IDS[type], letter, TASK_LETTER, { JOB: at.run.job }));
    return action(ca7, at, { operator: session.operator, initials });
  });
}

function remarkOn({ id, text }: Refusal): string {
  return id === NETWORKS.taskRefused.id ? (REWORDED[text] ?? text) : 'NOT AUTHORIZED';
}

function summary(results: readonly (Refusal | undefined)[]): Sheet['message'] {
  const failures = results.filter((each) => each !== undefined);
  if (failures.length === 0) return QM.tasksDone({ count: results.length });
  return QM.tasksFailed({ failed: failures.length, count: results.length, cause: failures[0]!.text });
}

const ONE_UP = 'F --REF-- JOBNAME- NETWORK- STATION- SUBID--- DESC---- REMARKS-----------------';
const TWO_UP = 'F---REF---SUBID----DESC-----EC';

function describe({ at, remark }: Row, isTwoUp: boolean): string {
  const { job, network, subId, description } = at.run;
  const names = isTwoUp ? [subId, description] : [job, network, at.task.station, subId, description];
  const code = remark in CODES ? zeroPadded(CODES[remark]!, 2) : '';
  return [referenceOf(at), ...names.map((each) => each.padEnd(8)), isTwoUp ? code : remark].join(' ');
}

/** A task that is finished keeps its line, and loses its F field. */
function drawing({ type, isTwoUp, initials }: TaskList, rows: readonly Row[], places: number[], page: string): Drawing {
  const heading = isTwoUp ? TWO_UP : ONE_UP;
  const across = (cells: string[]): string => ` ${cells.join(' '.repeat(8))}`;
  const lines = places.slice(0, ROWS).map((_, line) => {
    const inLine = places.filter((_, index) => index % ROWS === line);
    const cells = inLine.map(
      (place) => `${isFinished(rows[place]!) ? '*' : '_'} ${`{t.${place}`.padEnd(heading.length - 3)}}`,
    );
    const fields = inLine.flatMap((place) => (isFinished(rows[place]!) ? [] : `F.${place}`));
    return `${across(cells)} <- ${fields.join()}`;
  });
  const layout = new Picture([
    ` ${ruled(`CA-7 QUEUE MAINTENANCE - ${type} NETWORKS`, 78)}`,
    ' POS: ___   FL: _   INITS: [INITS ]                                {page      } <- POS, FL',
    across(places.length > ROWS ? [heading, heading] : [heading]),
    ...lines,
  ]);
  const cells = places.flatMap((place) => [
    [`F.${place}`, rows[place]!.mark],
    [`t.${place}`, describe(rows[place]!, isTwoUp)],
  ]);
  return { layout, values: { ...(Object.fromEntries(cells) as FieldValues), INITS: initials, page } };
}
