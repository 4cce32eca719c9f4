import { csvOf } from '../../print/csv.js';
import { isStaffDesk, teamAt, type Mark, type Person, type Register } from '../register.js';

const COLUMNS = [
  ...['userid', 'name', 'team', 'scenario', 'result', 'goals met', 'goals', 'forbidden moves', 'late jobs'],
  ...['hints', 'rewinds', 'restarts', 'took part', 'on roster'],
];

type Row = (string | number)[];

/**
 * A row for each person in each attempt that was marked, whether or not they are still on the roster, and an empty one for a
 * trainee who has none.
 */
export function marksCsv(register: Register): string {
  const marks = register.marks.filter(({ desk }) => !isStaffDesk(desk));
  const enrolled = register.people;
  const people = [...enrolled, ...register.formerPeople].sort((a, b) => (a.id < b.id ? -1 : 1));
  const enrolledIds = new Set(enrolled.map(({ id }) => id));
  const marksOf = new Map(people.map(({ id }): [string, typeof marks] => [id, []]));
  for (const mark of marks) for (const id of new Set(mark.people)) marksOf.get(id)?.push(mark);
  const rowsOf = (person: Person): Row[] => {
    const { id, name, team, isInstructor } = person;
    const isEnrolled = enrolledIds.has(id);
    const own = marksOf.get(id)!;
    if (own.length > 0) return own.map((mark) => [id, name, ...cellsOf(mark), isEnrolled ? 'yes' : 'no']);
    return isEnrolled && !isInstructor ? [[id, name, team, ...Array<string>(COLUMNS.length - 4).fill(''), 'yes']] : [];
  };
  const nobodys = marks.filter((mark) => mark.people.length === 0).map((mark) => ['', '', ...cellsOf(mark), 'no']);
  return csvOf(COLUMNS, [...people.flatMap(rowsOf), ...nobodys]);
}

function cellsOf(mark: Mark & { desk: string }): Row {
  return [
    teamAt(mark.desk),
    mark.scenario,
    mark.passed ? 'pass' : 'fail',
    mark.goalsMet,
    mark.goals,
    mark.forbiddenMoves,
    mark.lateJobs,
    mark.hints,
    mark.rewinds,
    mark.restarts,
    mark.arePeoplePresumed ? 'not recorded' : mark.people.toSorted().join(' '),
  ];
}
