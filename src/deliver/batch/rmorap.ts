/** RMORAP activates and deactivates the reports that a file names, or those of the jobs that it names. */
import { LONGEST_RECORD } from '../../datasets/format.js';
import { upperCase } from '../../syntax/statement.js';
import { integer, oneOf } from '../../syntax/values.js';
import { activate, deactivate } from '../checkpoint.js';
import { operandOf, valueOf, wordsOf, type Statement } from '../control.js';
import { LONGEST_ID } from '../definitions.js';
import { CONTROL, DATABASE } from '../messages.js';
import type { Session, Utility } from './utility.js';

/** Activate; inactivate, by either letter; and inactivate by force. */
const TYPES = oneOf('A', 'I', 'U', 'F', 'UF');

function positionsOf({ operands }: Statement): number[] {
  const [first = '', ...rest] = wordsOf(operands);
  return [first, ...rest].map((word) => valueOf('A POSITION', integer(1, LONGEST_RECORD), word));
}

/** A name ends at its full length, or where the next one starts. */
function namesIn(records: readonly string[], positions: readonly number[], length: number): string[] {
  const ends = positions.map((start) => Math.min(start + length, ...positions.filter((other) => other > start)));
  return records
    .flatMap((record) => positions.map((start, at) => upperCase(record.slice(start - 1, ends[at]! - 1).trim())))
    .filter(Boolean);
}

export const rmorap: Utility = {
  name: 'RMORAP',
  title: 'REPORT ACTIVATION',
  differences: ['The program takes JOBACT and RPTACT together. The guide says both that it does and that it does not.'],
  run(session, deliver) {
    let jobPositions = [1];
    let reportPositions = [1];
    let type = 'A';
    const isSetUp = session.setUp({
      JOB: (statement) => (jobPositions = positionsOf(statement)),
      REPORT: (statement) => (reportPositions = positionsOf(statement)),
      TYPE: (statement) => (type = operandOf(statement, TYPES)),
    });
    if (!isSetUp) return;
    const { database, step } = session;
    const task = deliver.tasks.get(database.name);
    const jobs = step.dd('JOBACT');
    const reports = step.dd('RPTACT');
    if (!jobs && !reports) throw CONTROL.noFile({ dd: 'JOBACT OR RPTACT' });

    const change = (id: string): boolean => session.attempt(() => changeReport(session, id, type));
    for (const job of namesIn(jobs?.readText() ?? [], jobPositions, 8))
      session.attempt(() => database.get('JOB', job).reports.forEach(change));
    namesIn(reports?.readText() ?? [], reportPositions, LONGEST_ID).forEach(change);
    deliver.bundler.wake(task);
  },
};

function changeReport(session: Session, id: string, type: string): void {
  const { database } = session;
  const { id: report } = database.get('REPORT', id);
  const isHeld = (): boolean =>
    database.all('ACTIVE BUNDLE').some(({ held }) => held.some((copy) => copy.report === report));
  if (type === 'A') activate(database, id, session.step.now);
  else if (!type.endsWith('F') && isHeld()) throw DATABASE.busy({ kind: 'REPORT', id });
  else deactivate(database, id);
  session.say(DATABASE.done({ kind: 'REPORT', id, done: type === 'A' ? 'ACTIVATED' : 'INACTIVATED' }));
}
