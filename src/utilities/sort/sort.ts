/** SORT, after IBM's DFSORT. docs/reference/utilities.md lists what it takes. */
import type { Program, Step } from '../../jes/programs/program.js';
import { dateOf, formatClock, MONTHS, WEEKDAYS, type Instant } from '../../sim/time.js';
import { zeroPadded } from '../../syntax/columns.js';
import { readStatements } from '../cards.js';
import { Failure, findFile, Listing } from '../listing.js';
import { parseOperands } from '../operands.js';
import { Planner, type Plan } from './control.js';
import { DataException } from './fields.js';
import { syntaxError } from './messages.js';
import { SortRun } from './run.js';
import { readSymbols } from './symbols.js';

const FAILED = 16;
const NO_MESSAGE_FILE = 20;
const CARD_MARGIN = ' '.repeat(10);

export const sort: Program = {
  names: ['SORT', 'ICEMAN', 'DFSORT', 'IERRCO00', 'SYNCSORT'],
  onlyWritesFiles: true,
  run(step) {
    const messageFile = findFile(step, 'SYSOUT');
    if (!messageFile) return NO_MESSAGE_FILE;
    const listing = new Listing(messageFile);
    listing.print(`ICE000I 1 - CONTROL STATEMENTS FOR CA7SIM SORT - ${describeTime(step.now)} -`, '1');
    try {
      const code = listing.attempt(FAILED, () => new SortRun(step, readPlan(step, listing), listing).perform());
      listing.print('ICE052I 0 END OF DFSORT');
      return code;
    } catch (error) {
      if (error instanceof DataException) {
        listing.report(
          new Failure('ICE185A 0 AN S0C7 ABEND WAS ISSUED BY DFSORT, ANOTHER PROGRAM OR AN EXIT', error.detail),
        );
      }
      throw error;
    }
  },
};

/** DFSPARM overrides the PARM, which overrides SYSIN. */
function readPlan(step: Step, listing: Listing): Plan {
  const cardsOf = (ddName: string): string[] => step.dd(ddName)?.readText() ?? [];
  const reading = { echo: (card: string) => listing.print(CARD_MARGIN + card), fault: syntaxError };
  if (step.dd('SYMNAMES')) listing.print('ICE270I 0 PROCESSING SYMNAMES STATEMENTS');

  const planner = new Planner(readSymbols(cardsOf('SYMNAMES')), (message) => listing.print(message));
  planner.read(readStatements(cardsOf('DFSPARM'), reading));
  planner.addOptions(parseOperands(step.parm.trim(), syntaxError));
  planner.read(readStatements(cardsOf('SYSIN'), reading));
  const plan = planner.finish();
  listing.print(`ICE143I 0 BLOCKSET     ${plan.operation.padEnd(5)} TECHNIQUE SELECTED`);
  return plan;
}

function describeTime(at: Instant): string {
  const { year, month, day, weekday } = dateOf(at);
  const date = `${WEEKDAYS[weekday]!.slice(0, 3)} ${MONTHS[month - 1]} ${zeroPadded(day, 2)}, ${year}`;
  return `${formatClock(at)} ON ${date}`;
}
