/** SASSWP00, workload planning: a projection under WLP1, and what really ran under WLP2. */
import { InputError, reading } from '../../base/input-error.js';
import { Refusal, type Message } from '../../base/message.js';
import { withScratchFiles } from '../../base/scratch-file.js';
import { PRINT_LINES } from '../../datasets/format.js';
import { type File, type Program, type Step } from '../../jes/programs/program.js';
import { writePages } from '../../print/pages.js';
import type { Table } from '../../print/table.js';
import { upperCase } from '../../syntax/statement.js';
import { findFile } from '../../utilities/listing.js';
import type { Ca7 } from '../domain/ca7.js';
import { historyOf } from '../domain/logs/history.js';
import { projectCards } from '../domain/planning/card-projection.js';
import { readControl, type Control } from '../domain/planning/control.js';
import { readWorkload } from '../domain/planning/data-cards.js';
import { PLANNING } from '../domain/planning/messages.js';
import { actualOutcome, noteOf, type Outcome } from '../domain/planning/outcome.js';
import { cardsFor } from '../domain/planning/statements.js';
import { cardEdit, type Settings } from '../reports/planning/card-edit.js';
import { OUTCOME_REPORTS } from '../reports/planning/index.js';
import { titleLines } from '../reports/planning/titles.js';
import { readLog, requiredFile } from './history/log-files.js';
import { visibleHistory } from './visibility.js';

const SOME_DID_NOT_RUN = 4;
const REJECTED = 8;
const UNUSABLE = 16;

export function workloadPlanning(ca7: Ca7): Program {
  return { names: ['SASSWP00'], run: (step) => withScratchFiles(() => plan(ca7, step)) };
}

function plan(ca7: Ca7, step: Step): number {
  const listing = findFile(step, 'MSGRPT');
  if (!listing) return UNUSABLE;
  const cards = step.parm ? cardsFor(step.parm) : (step.dd('WLPCC')?.readText() ?? []);
  const faults: Message[] = [];
  const control = attempt(faults, () => readControl(cards));
  const outcome = control && attempt(faults, () => outcomeOf(ca7, step, control, faults));

  const print = (file: File, name: string, tables: Table[]): void => {
    const product = control?.TITLE === 'CA-7' ? 'CA-7' : undefined;
    const document = {
      name,
      title: '',
      madeAt: step.now,
      tables,
      titleLines: (page: number) => titleLines(name, step.now, page, product),
    };
    const writer = file.openOutput(PRINT_LINES);
    writePages(document, writer, control && { linesPerPage: control.LPP });
  };
  print(listing, 'WLP01', [
    cardEdit(cards, settingsOf(control), [...faults, ...(outcome?.notRun.map(noteOf) ?? [])], outcome),
  ]);
  if (!outcome) return REJECTED;
  for (const each of OUTCOME_REPORTS.filter(({ hasActual }) => hasActual || outcome.kind === 'PROJECTION')) {
    const file = findFile(step, each.ddName);
    if (file) print(file, each.name, each.tables(outcome));
  }
  return outcome.notRun.length > 0 ? SOME_DID_NOT_RUN : 0;
}

const faultOf = (cause: string): Message => PLANNING.badInput({ cause: upperCase(cause) });

function attempt<T>(faults: Message[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Refusal)) throw error;
    faults.push(error instanceof Refusal ? error : faultOf(error.message));
    return undefined;
  }
}

function settingsOf(control: Control | undefined): Settings {
  return Object.fromEntries(Object.entries(control ?? {}).filter(([name]) => name !== 'verb' && name !== 'period'));
}

/** Without UCC7LOG, it is the system's own log. */
function outcomeOf(ca7: Ca7, step: Step, control: Control, faults: Message[]): Outcome | undefined {
  if (control.verb === 'WLP2') {
    const file = step.dd('UCC7LOG');
    const log = file && file.kind !== 'dummy' ? historyOf(readLog(ca7, file)) : visibleHistory(ca7);
    return actualOutcome(log, control.period, control);
  }
  const cards = requiredFile(step, 'UCC7WLP').readText();
  const workload = reading('UCC7WLP', () => readWorkload(cards));
  for (const fault of workload.faults) faults.push(faultOf(`UCC7WLP: ${fault}`));
  return faults.length > 0 ? undefined : projectCards(ca7, workload, control, step.dd('CA7RSRC') !== undefined);
}
