/** RMOGRW, the general report writer: lists a program, and runs it if it has no faults. */
import { CARDS } from '../../datasets/format.js';
import { printControlled } from '../../jes/programs/program.js';
import { readStatements } from '../control.js';
import { WRITER } from '../messages.js';
import { FAILED, type Session, type Utility } from '../batch/utility.js';
import { Compiler } from './compiler.js';
import { Cursor } from './cursor.js';
import { Interpreter, sequenceOf } from './interpreter.js';
import { Printer, Recorder } from './printer.js';
import { Fault } from './values.js';

export const rmogrw: Utility = {
  name: 'RMOGRW',
  title: 'GENERAL REPORT WRITER',
  differences: ["Many of the fields' names are ours."],
  run(session) {
    const program = new Compiler();
    for (const statement of readStatements(session.file('SYSIN').readText(), true)) {
      statement.cards.forEach((card) => session.print(card));
      // A later fault may be only the result of this one.
      if (!session.attempt(() => program.add(statement), FAILED)) return;
    }
    program.finish();
    run(session, program);
  },
};

function run(session: Session, program: Compiler): void {
  const { options, verbs } = program;
  const { now } = session.step;
  session.databaseName = options.database ?? session.databaseName;
  const cursor = new Cursor(session.database, sequenceOf(program), options.isPrevious, now);
  const paper = verbs.has('PRINT')
    ? session.file(options.printFile).openOutput({ recfm: 'FBA', lrecl: options.lineSize })
    : undefined;
  const recorder = verbs.has('OUTPUT') ? new Recorder(session.file(options.outputFile).openOutput(CARDS)) : undefined;
  const printer = new Printer(options.lineSize - 1, options.linesPerPage);
  const interpreter = new Interpreter(program, cursor, printer, recorder);
  try {
    interpreter.run();
    recorder?.flush();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    session.say(WRITER.stopped({ card: interpreter.card, cause: error.message }), FAILED);
  }
  const records = printer.finish(now);
  if (paper) printControlled(paper, records);
}
