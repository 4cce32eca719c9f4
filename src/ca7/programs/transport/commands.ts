/** SASSDT30, which writes the decks of a move and a report on each. */
import type { Program } from '../../../jes/programs/program.js';
import { formatHhmm, formatJulian, parseJulian } from '../../../sim/time.js';
import { hoursAndMinutes } from '../../../syntax/values.js';
import { ALL_PARTS, type Part } from '../../decks/writer.js';
import type { Ca7 } from '../../domain/ca7.js';
import { Move } from './move.js';
import { COMMANDS_HEADING, commandsIn, jobRowsIn, transportProgram, unusable } from './program.js';

const FIRST_PARTS: Part[] = ['JCL', 'data sets', 'jobs', 'prose'];
const OUTPUTS = ['DBMADDS1', 'DBMADDS2', 'DBMDELTS', 'DBMSTOPS', 'DELPROCS'];
/** There are no such libraries, so these are left empty if they are there. */
const OTHER_LIBRARIES = {
  LIBRADDS: 'CA-LIBRARIAN JCL MEMBER ADDS',
  LIBRDELS: 'CA-LIBRARIAN JCL MEMBER DELETES',
  PANVADDS: 'CA-PANVALET JCL MEMBER ADDS',
  PANVDELS: 'CA-PANVALET JCL MEMBER DELETES',
};
const WHEN = /=\d{5}(\d{4})?$/;
const FORMS = { JOBDD: /=Y$/, AFTER: WHEN, BEFORE: WHEN, LOADS: /=Y$/, NODSNS: /^NODSNS$/ };

function dateAndTime(text: string): [date: string, time: string] {
  const date = text.slice(0, 5);
  const time = text.slice(5) || '0000';
  if (parseJulian(date) === undefined || hoursAndMinutes('2400').parse(time) === undefined)
    throw unusable(`${text} IN PARM IS NOT A DATE AS YYDDD, WITH ANY TIME AS HHMM`);
  return [date, time];
}

export function moveCommands(ca7: Ca7): Program {
  const needed = ['DBMLISTS', ...OUTPUTS, ...OUTPUTS.map((_, index) => `DT30CR0${index + 1}`)];
  return transportProgram('SASSDT30', needed, (run) => {
    const { JOBDD, AFTER, BEFORE, LOADS, NODSNS } = run.options(FORMS);
    const [ADATE, ATIME] = dateAndTime(AFTER ?? formatJulian(run.step.now) + formatHhmm(run.step.now));
    const [BDATE, BTIME] = BEFORE ? dateAndTime(BEFORE) : [];
    const listing = run.file('DBMLISTS').readText();
    const listed = commandsIn(listing);
    const names = new Set(jobRowsIn(listing).map(({ name }) => name));
    const jobs = ca7.database.visibility
      .about([...names], (name) => name)
      .flatMap((name) => (listed.has(`LJOB,JOB=${name},LIST=ALL`) && ca7.database.jobs.find(name)) || []);
    if (jobs.length === 0) throw unusable('DBMLISTS LISTS NO JOB THAT IS DEFINED');
    const move = new Move(ca7, jobs, {
      listed,
      before: BEFORE ? { BDATE, BTIME } : {},
      loads: Boolean(LOADS),
      addsDataSets: !NODSNS,
    });
    if (LOADS && move.members.size === 0) throw unusable('LOADS=Y CANNOT FOLLOW JCL=N');

    const report = (number: number, title: string, commands: string[], ...totals: string[]): void =>
      run.report(`DT30CR0${number}`, `SASSDT30-0${number}`, title, [COMMANDS_HEADING, ...commands, '', ...totals]);
    const counts = `JOBS-${jobs.length}  JCL-${move.members.size}`;
    const firstTotals = `NO. OF 'ADDS' FOR: ${counts}  DSNS-${NODSNS ? 0 : move.dataSets.size}  PROSE-${move.documents.size}`;
    const laterParts = ALL_PARTS.filter((part) => !FIRST_PARTS.includes(part));
    const scratches = [...move.procedures].map((name) => ` SCRATCH MEMBER=${name},VOL=VVVVVV,DSNAME=`);
    const warnings = move.warnings.map((text) => `*** ${text} ***`);
    const deletes = move.deletes(JOBDD ? 'DD' : 'DELETE');
    const stops = move.stops({ ADATE, ATIME });
    report(1, 'DATABASE ADDS - PART 1', run.deck('DBMADDS1', move.adds.cards(FIRST_PARTS)), firstTotals);
    report(2, 'DATABASE ADDS - PART 2', run.deck('DBMADDS2', move.adds.cards(laterParts)), ...warnings);
    report(3, 'DATABASE DELETES', run.deck('DBMDELTS', deletes), `NO. OF 'DELETES' FOR: ${counts}`);
    report(4, 'DATABASE DISABLES', run.deck('DBMSTOPS', stops), `NO. OF 'DISABLES' FOR: JOBS-${jobs.length}`);
    report(5, 'PROCLIB MEMBER DELETES', run.cards('DELPROCS', scratches), `NO. OF PROCLIB MEMBERS-${scratches.length}`);
    Object.entries(OTHER_LIBRARIES).forEach(([ddName, title], index) => {
      if (run.step.dd(ddName)) run.cards(ddName, []);
      if (run.step.dd(`DT30CR0${index + 6}`)) report(index + 6, title, [], 'NO. OF MEMBERS-0');
    });
  });
}
