/** CLASS, which only an instructor's system has. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { command, type Command, type Listing } from '../../ca7/commands/command.js';
import { jobName } from '../../ca7/commands/types.js';
import type { Message } from '../../ca7/message.js';
import { MESSAGES } from '../../ca7/messages.js';
import { cp037 } from '../../ebcdic/code-page.js';
import { abendCode } from '../../jes/programs/model.js';
import { THEME } from '../../screens/theme.js';
import type { View } from '../../screens/view.js';
import { HIGHEST_CODE } from '../../smf/completion.js';
import { atColumns } from '../../syntax/columns.js';
import { optional } from '../../syntax/statement.js';
import { integer, matching, name, oneOf } from '../../syntax/values.js';
import type { System } from '../../system/system.js';
import { allFields, type Field } from '../../tn3270/screen.js';
import { TRAINING } from '../messages.js';
import type { Person } from '../register.js';
import { act } from '../scenario/actions.js';
import type { Classroom, Standing } from './classroom.js';
import { marksCsv } from './marks.js';

const MARKS_FILE = 'marks.csv';

const done = (what: string): Message[] => [TRAINING.classDone({ what })];

export function classCommand(classroom: Classroom): Command {
  return command({
    name: 'CLASS',
    worksDespite: 'shutdown',
    help: "In a classroom, for an instructor: list everyone's progress, or act on one trainee and any team of theirs.",
    ownsTransactions: true,
    access: 'any',
    keywords: {
      WATCH: optional(name(), "Show this trainee's screen. Enter refreshes it, and PF3 comes back"),
      FAIL: optional(name(), "Make a job's next run fail in this trainee's scenario, or else on their own system"),
      JOB: optional(jobName, 'That job'),
      STEP: optional(matching(/^[A-Z0-9$#@.]{1,17}$/, 'step or step.procstep'), 'By default, the first'),
      ABEND: optional(abendCode, 'By default, S0C7'),
      RC: optional(integer(0, HIGHEST_CODE), 'A condition code instead'),
      RESET: optional(name(), "Drop this trainee's scenario, and give them a new system. Their marks stay"),
      EXPORT: optional(oneOf('MARKS'), `Write ${MARKS_FILE} in the classroom's folder`),
    },
    atMostOneOf: [
      ['WATCH', 'FAIL', 'RESET', 'EXPORT'],
      ['ABEND', 'RC'],
    ],
    needs: { FAIL: ['JOB'], JOB: ['FAIL'], STEP: ['FAIL'], ABEND: ['FAIL'], RC: ['FAIL'] },
    run({ WATCH, FAIL, JOB, STEP, ABEND, RC, RESET, EXPORT }, { ca7 }) {
      if (ca7.store.inTransaction) throw MESSAGES.onlineOnly({ verb: 'CLASS' });
      const trainee = (id: string): Person => {
        if (classroom.person(id).isInstructor) throw TRAINING.noTrainee({ user: `A TRAINEE ${id}` });
        return classroom.person(id);
      };
      if (WATCH) {
        trainee(WATCH);
        return { open: (back) => watching(classroom, WATCH, back) };
      }
      if (FAIL) {
        const [desk, abend] = [classroom.deskFor(trainee(FAIL)), ABEND ?? (RC === undefined ? 'S0C7' : undefined)];
        const inject = ({ system }: { system: System }): Message[] => {
          act(system.parts, { fail: { job: JOB!, step: STEP, abend, rc: RC } });
          return system.parts.ca7.database.jobs.find(JOB!) ? [] : [TRAINING.jobUnknown({ job: JOB! })];
        };
        const warnings = (desk.attempt ? desk.exercise : classroom.homeOf(trainee(FAIL))).use(inject);
        return [...done(`THE NEXT RUN OF ${JOB} WILL END WITH ${abend ?? `RC=${RC}`} FOR ${FAIL}`), ...warnings];
      }
      if (RESET) {
        classroom.deskFor(trainee(RESET)).abandon();
        classroom.homeOf(trainee(RESET)).remove();
        return done(`${RESET} HAS BEEN RESET`);
      }
      if (!EXPORT) return { listing: progressOf(classroom.standings()) };
      writeFileSync(join(classroom.folder, MARKS_FILE), marksCsv(classroom.school.register));
      return done(`${MARKS_FILE} HAS BEEN WRITTEN IN THE FOLDER OF THE CLASSROOM`);
    },
  });
}

/** A name from a roster may have letters that a 3270 has not. */
const shown = (text: string, width: number): string =>
  [...text]
    .map((each) => (cp037.prints(each) ? each : '?'))
    .slice(0, width)
    .join('');

export function progressOf(standings: Standing[]): Listing {
  const lines = standings.map(({ person, isConnected, exercise, passed, failed }) =>
    atColumns(
      [1, person.id],
      [10, shown(person.name, 14)],
      [25, person.team.slice(0, 6)],
      [32, isConnected ? 'ON' : '--'],
      [35, exercise?.scenario.slice(0, 18) ?? ''],
      [54, exercise?.time.slice(11, 16) ?? ''],
      [60, exercise ? `${exercise.goalsMet}/${exercise.goals}${exercise.forbiddenMoves > 0 ? '!' : ''}` : ''],
      [66, exercise ? String(exercise.hints) : ''],
      [71, String(passed)],
      [76, String(failed)],
    ),
  );
  const heading = ['USERID   NAME           TEAM   ON SCENARIO           TIME  GOALS HINT PASS FAIL'];
  return { selection: '! MARKS A FORBIDDEN MOVE', heading, lines, closing: TRAINING.classListed() };
}

/** A picture of the screen, in which nothing can be typed. The last row says whose it is. */
function watching(classroom: Classroom, id: string, back: View): View {
  const view: View = {
    render({ rows, columns }) {
      const screen = [...classroom.seats].findLast(({ person }) => person.id === id)?.screen;
      const fields = (screen ? allFields(screen) : [])
        .filter(({ row, column, hidden, text }) => row < rows - 1 && column < columns && !hidden && text !== '')
        .map((field): Field => ({ ...field, input: undefined, text: field.text.slice(0, columns - field.column) }));
      const text = `${screen ? `WATCHING ${id}` : `${id} IS NOT LOGGED ON`}. ENTER REFRESHES, PF3 COMES BACK`;
      return { fields: [...fields, { row: rows - 1, column: 1, text, ...THEME.notice, highlight: 'reverse' }] };
    },
    respond: ({ key }) => (key === 'PF3' ? back : view),
  };
  return view;
}
