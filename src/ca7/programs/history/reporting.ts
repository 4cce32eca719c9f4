/** SASSHIS8 prints the history reports that its control cards ask for. */
import { InputError } from '../../../base/input-error.js';
import { Refusal } from '../../../base/message.js';
import type { Sequence } from '../../../base/sequence.js';
import { CARDS, PRINT_LINES } from '../../../datasets/format.js';
import { printControlled, type Program, type Step, type Writer } from '../../../jes/programs/program.js';
import { PRODUCT_NAME, writePages, type Document } from '../../../print/pages.js';
import type { Ca7 } from '../../domain/ca7.js';
import { historyOf, type History } from '../../domain/logs/history.js';
import type { LogRecord, RecordKind } from '../../domain/logs/records.js';
import { runReport } from '../../reports/report.js';
import { visibleHistory } from '../visibility.js';
import { readControlCard, type ControlCard } from './control-cards.js';
import { burstPage, editReport, isAccepted, type Accepted, type Verdict } from './edit-report.js';
import { historyProgram, merged, readLog, requiredFile } from './log-files.js';
import { HISTORY } from './messages.js';

/** The manual's limit. */
const MOST_REQUESTS = 50;
const REJECTED = 8;

export function historyReporting(ca7: Ca7): Program {
  return historyProgram({ names: ['SASSHIS8'] }, 'SYSLIST', (step, listing) => {
    const parm = /^([OE]?)(?:,(?:MAX|\d{6})?(?:,([DC]?))?)?$/.exec(step.parm);
    if (!parm) throw new InputError(`PARM=${step.parm} IS INVALID: IT MUST BE O OR E, MAX OR SIX DIGITS, AND D OR C`);
    const cards = requiredFile(step, 'SYSIN').readText().filter(Boolean);
    if (cards.length === 0) throw new InputError('SYSIN HAS NO CONTROL CARDS');

    const records = recordsGiven(ca7, step);
    const log = records ? historyOf(records) : visibleHistory(ca7);
    const verdicts: Verdict[] = [];
    for (const card of cards) verdicts.push(judge(ca7, step, log, card, verdicts.filter(isAccepted)));

    const accepted = verdicts.filter(isAccepted);
    const hasErrors = accepted.length < verdicts.length;
    const goesOn = !hasErrors || parm[1] === 'E';
    const read = records?.count() ?? accepted.reduce((sum, { extracted }) => sum + extracted, 0);
    const printer = new Printer(step, listing, parm[2] === 'C' ? 'CA-7' : PRODUCT_NAME);
    printer.print('SYSLIST', editReport(verdicts, read, step.now, goesOn ? [] : [HISTORY.nothingPrinted()]));
    if (goesOn) for (const each of accepted) printer.deliver(each);
    return hasErrors ? REJECTED : 0;
  });
}

/** Undefined if the step has no file of records, and so reports on the system's own log. */
function recordsGiven(ca7: Ca7, step: Step): Sequence<LogRecord> | undefined {
  const files = [step.dd('UCC7ARCH'), step.dd('UCC7HIST')].filter((file) => file && file.kind !== 'dummy');
  const given = files.map((file) => readLog(ca7, file));
  return given.length > 1 ? merged(...given) : given[0];
}

const keyOf = ({ reportId, requestId }: ControlCard): string => (reportId === '12' ? '02' : reportId) + requestId;

function judge(ca7: Ca7, step: Step, log: History, card: string, earlier: readonly Accepted[]): Verdict {
  try {
    const request = readControlCard(card, step.now);
    const { report, options, period } = request;
    if (earlier.some((each) => keyOf(each.request) === keyOf(request))) throw HISTORY.duplicate();
    if (earlier.length === MOST_REQUESTS) throw new InputError(`A RUN TAKES AT MOST ${MOST_REQUESTS} CARDS`);

    const taken = new Set<RecordKind>();
    const noting: History = {
      select(range, ...kinds) {
        for (const kind of kinds) taken.add(kind);
        return log.select(range, ...kinds);
      },
    };
    const document = runReport(report, options, { ca7, log: noting, period });
    for (const [ddName] of outputsOf(document)) requiredFile(step, ddName);
    if (deckOf(document)) requiredFile(step, 'COMMANDS');
    return { card, request, document, extracted: log.select(period, ...taken).count() };
  } catch (error) {
    if (error instanceof Refusal) return { card, fault: error };
    if (error instanceof InputError) return { card, fault: HISTORY.badCard({ cause: error.message }) };
    throw error;
  }
}

/** Each table of the recovery aid is a report of its own, on a DD of its name. */
function outputsOf(document: Document): [ddName: string, Document][] {
  if (document.name !== 'SASSHR50') return [['SYSLIST', document]];
  return document.tables.map((table) => [table.name!, { ...document, name: `${table.name}-01`, tables: [table] }]);
}

const deckOf = ({ tables }: Document): readonly string[] | undefined => tables.find(({ deck }) => deck)?.deck;

/** Opens each file once, however many reports go to it. */
class Printer {
  private readonly writers = new Map([['SYSLIST', this.listing]]);

  constructor(
    private readonly step: Step,
    private readonly listing: Writer,
    private readonly product: string,
  ) {}

  deliver({ document, request: { requestId } }: Accepted): void {
    for (const [ddName, part] of outputsOf(document))
      this.print(ddName, part, requestId === 'NOBANNER' ? undefined : requestId);
    for (const card of deckOf(document) ?? []) this.writerOf('COMMANDS', CARDS).print(card);
  }

  print(ddName: string, document: Document, banner?: string): void {
    const writer = this.writerOf(ddName, PRINT_LINES);
    const burst = (literal: string): string[] => (banner === undefined ? [] : burstPage(document.name, literal));
    printControlled(writer, burst(banner ?? ''));
    writePages(document, writer, { product: this.product });
    printControlled(writer, burst('END PAGE'));
  }

  private writerOf(ddName: string, format: typeof CARDS): Writer {
    if (!this.writers.has(ddName)) this.writers.set(ddName, requiredFile(this.step, ddName).openOutput(format));
    return this.writers.get(ddName)!;
  }
}
