/** CLASS, which only an instructor's system has. */
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { System } from '../../api/system.js';
import { recasting } from '../../base/attempts.js';
import { onFile } from '../../base/host-files.js';
import { InputError } from '../../base/input-error.js';
import type { Message } from '../../base/message.js';
import { PRIVATE_FILE } from '../../base/private-files.js';
import { command, type Command, type Listing } from '../../ca7/commands/command.js';
import { jobName } from '../../ca7/commands/types.js';
import { MESSAGES } from '../../ca7/domain/messages.js';
import { capitalized } from '../../ca7/terminal/interpreter.js';
import { cp037 } from '../../ebcdic/code-page.js';
import { abendCode } from '../../jes/programs/model.js';
import { THEME } from '../../screens/theme.js';
import type { View } from '../../screens/view.js';
import * as about from '../../security/subjects.js';
import { HIGHEST_CODE } from '../../smf/completion.js';
import { atColumns } from '../../syntax/columns.js';
import { optional } from '../../syntax/statement.js';
import { integer, matching, name, oneOf } from '../../syntax/values.js';
import { stepsOf } from '../../system/job-steps.js';
import { allFields, type Field } from '../../tn3270/screen.js';
import { TRAINING } from '../messages.js';
import type { Failure, Person } from '../register.js';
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
    needs: { application: 'SIM0', access: 'any', changes: 'system', about: about.nothing },
    keywords: {
      WATCH: optional(name(), "Show this trainee's screen. Enter refreshes it, and PF3 comes back"),
      FAIL: optional(
        name(),
        "Make a job's next run fail for this trainee: in their scenario, or while they have none on their own system",
      ),
      JOB: optional(jobName, 'That job'),
      STEP: optional(matching(/^[A-Z0-9$#@.]{1,17}$/, 'step or step.procstep'), 'By default, the first'),
      ABEND: optional(abendCode, 'By default, S0C7'),
      RC: optional(integer(0, HIGHEST_CODE), 'A condition code instead'),
      RESET: optional(name(), "Drop this trainee's scenario, and give them a new system. Their marks stay"),
      TEAM: optional(oneOf('YES'), 'Reset them although their team-mates are reset with them'),
      EXPORT: optional(oneOf('MARKS'), `Write ${MARKS_FILE} in the classroom's folder`),
    },
    atMostOneOf: [
      ['WATCH', 'FAIL', 'RESET', 'EXPORT'],
      ['ABEND', 'RC'],
    ],
    onlyWith: { FAIL: ['JOB'], JOB: ['FAIL'], STEP: ['FAIL'], ABEND: ['FAIL'], RC: ['FAIL'], TEAM: ['RESET'] },
    run({ WATCH, FAIL, JOB, STEP, ABEND, RC, RESET, TEAM, EXPORT }, { ca7, session }) {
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
        const abend = ABEND ?? (RC === undefined ? 'S0C7' : undefined);
        return refusing(() => orderFailure(classroom, trainee(FAIL), { job: JOB!, step: STEP, abend, rc: RC }));
      }
      if (RESET) {
        const mates = classroom.teamMatesOf(trainee(RESET));
        if (mates.length > 0 && !TEAM) throw TRAINING.sharedReset({ user: RESET, people: mates.join(' ') });
        classroom.deskFor(trainee(RESET)).reset(session.operator!);
        return done(mates.length > 0 ? `${[RESET, ...mates].join(' ')} HAVE BEEN RESET` : `${RESET} HAS BEEN RESET`);
      }
      if (!EXPORT) return { listing: progressOf(classroom.standings()) };
      refusing(() => exportMarks(classroom));
      return done(`${MARKS_FILE} HAS BEEN WRITTEN IN THE FOLDER OF THE CLASSROOM`);
    },
  });
}

function refusing<T>(work: () => T): T {
  return recasting(InputError, work, ({ message }) => TRAINING.classRefused({ cause: capitalized(message) }));
}

const endingOf = ({ abend, rc }: Failure): string => abend ?? `RC=${rc}`;

function orderFailure(classroom: Classroom, person: Person, failure: Failure): Message[] {
  const { job, step } = failure;
  const desk = classroom.deskFor(person);
  return (desk.attempt ? desk.exercise : classroom.homeOf(person)).use(({ system }: { system: System }) => {
    const { ca7 } = system.parts;
    const known = ca7.queues.matching(job).find(({ queue }) => queue !== 'ACT') ?? ca7.database.jobs.find(job);
    if (known && !known.executable) throw new InputError(`${job} has EXEC=N, and so never runs`);
    if (step && !stepsOf(ca7, job)) throw new InputError(`CA-7 has no sound JCL for ${job} there, so leave STEP out`);
    desk.failures.order(failure);

    const who = [person.id, ...classroom.teamMatesOf(person)].join(' ');
    const ending = `${step ? `END STEP ${step}` : 'END'} WITH ${endingOf(failure)} FOR ${who}`;
    if (!known) return [TRAINING.jobUnknown({ job }), ...done(`IF A JOB OF THAT NAME RUNS, IT WILL ${ending}`)];
    return done(`THE NEXT RUN OF ${job} WILL ${ending}${step ? ', IF IT COMES TO THAT STEP' : ''}`);
  });
}

/** The last export stays whole until this one is. */
function exportMarks({ folder, school }: Classroom): void {
  const file = join(folder, MARKS_FILE);
  const partial = join(folder, `${MARKS_FILE}.partial`);
  onFile(`${MARKS_FILE} cannot be written, perhaps since a spreadsheet has it open`, () => {
    try {
      writeFileSync(partial, marksCsv(school.register), { flush: true, mode: PRIVATE_FILE });
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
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
  const waiting = standings.flatMap(({ person, failures }) =>
    failures.map((each) => atColumns([1, person.id], [10, each.job], [19, endingOf(each)], [28, each.step ?? ''])),
  );
  if (waiting.length > 0) lines.push('', 'FAILURES THAT ARE STILL TO COME', ...waiting);
  const heading = ['USERID   NAME           TEAM   ON SCENARIO           TIME  GOALS HINT PASS FAIL'];
  return { selection: '! MARKS A FORBIDDEN MOVE', heading, lines, closing: TRAINING.classListed() };
}

/** A picture of the screen, in which nothing can be typed. The last row says whose it is. */
function watching(classroom: Classroom, id: string, back: View): View {
  const view: View = {
    render({ rows, columns }) {
      const screen = classroom.takenSeats.findLast(({ person }) => person.id === id)?.screen;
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
