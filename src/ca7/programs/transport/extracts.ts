/** SASSDT60 and SASSDT70, which write decks of resource connections and of recovery sets. */
import type { Program } from '../../../jes/programs/program.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { readDeck } from '../../../syntax/deck.js';
import { Definitions } from '../../decks/definitions.js';
import { DefinitionDeck } from '../../decks/writer.js';
import type { Ca7 } from '../../domain/ca7.js';
import { foundByAny } from '../../domain/forecast/request.js';
import { withCount, type Connection } from '../../domain/resources/connections.js';
import { transportProgram, unusable, type TransportRun } from './program.js';

/** The names that SYSIN asks for, and whether a deck is wanted. `all` is the word of PARM that asks for every one. */
function requestOf(run: TransportRun, keyword: string, all: string): { masks: string[]; isReport: boolean } {
  const options = run.options({ REPORT: /^REPORT$/, [all]: /^\w+$/ }, false);
  const statements = options[all] ? [] : readDeck(run.file('SYSIN').readText()).filter(({ text }) => text !== '');
  const masks = statements.map(({ line, text }) => {
    const mask = new RegExp(`^${keyword}=([A-Z0-9$#@]{1,8}\\*?)( |$)`).exec(text)?.[1];
    if (!mask) throw unusable(`CARD ${line} OF SYSIN MUST BE ${keyword}= AND A NAME, OR ITS START AND *`);
    return mask;
  });
  if (!options[all] && masks.length === 0) throw unusable(`SYSIN HAS NO ${keyword}= CARD, AND PARM HAS NO ${all}`);
  return { masks: options[all] ? ['*'] : masks, isReport: Boolean(options.REPORT) };
}

function freeText({ type, free, step }: Connection): string {
  if (type === 'ASX' || type === 'CRQ') return `RESOURCE MUST BE ${free === 'A' ? 'ACTIVE' : 'INACTIVE'}`;
  if (free === 'Y') return `SUCCESSFUL COMPLETION OF ${step ? 'STEP' : 'JOB'}`;
  if (type === 'VAR') return '';
  return free === 'A' ? 'ABNORMAL TERMINATION' : free === 'F' ? 'ALWAYS FREE RESOURCE' : 'FREE RESOURCE MANUALLY';
}

export function resourceExtract({ database }: Ca7): Program {
  return transportProgram('SASSDT60', ['JOBREPT'], (run) => {
    const { masks, isReport } = requestOf(run, 'JOB', 'ALLJOBS');
    const table = database.resourceConnections;
    const owners = masks.flatMap((mask) => table.matching('owner', mask)).map(({ owner }) => owner);
    const jobs = new Set(database.visibility.about(owners, (name) => name));
    const deck = new DefinitionDeck();
    for (const job of jobs) new Definitions(database, deck.writer()).resourcesOf(job);
    if (!isReport) run.deck('DT60ADDS', deck.cards());

    const row = (...cells: string[]): string =>
      atColumns(...[1, 11, 57, 67, 77, 84].map((column, at): [number, string] => [column, cells[at]!]));
    const rows = [...jobs].flatMap((job) =>
      table
        .from(job)
        .map((each, index) =>
          row(
            index === 0 ? job : '',
            withCount(each.other, each.count),
            zeroPadded(each.scheduleId, 3),
            each.step ?? '',
            each.type,
            freeText(each),
          ),
        ),
    );
    run.report('JOBREPT', 'SASSDT60-01', 'VRM JOB EXTRACT REPORT', [
      row('JOBNAME', 'RESOURCE NAME', 'SCHED-ID', 'STEPNAME', 'USAGE', 'FREE-TYPE'),
      ...rows,
      '',
      `TOTAL JOB RECORDS EXTRACTED .... ${jobs.size}`,
    ]);
  });
}

export function recoveryExtract({ database, recovery }: Ca7): Program {
  return transportProgram('SASSDT70', ['ARFREPT'], (run) => {
    const { masks, isReport } = requestOf(run, 'ARFSET', 'ALLSETS');
    const sets = foundByAny(masks, recovery.sets, 'name');
    const deck = new DefinitionDeck();
    for (const set of sets) new Definitions(database, deck.writer()).recoverySet(set);
    if (!isReport) run.deck('DT70ADDS', deck.cards());
    const lines = [...deck.cards().map(({ text }) => text), '', `TOTAL ARFSETS EXTRACTED .... ${sets.length}`];
    run.report('ARFREPT', 'SASSDT72-01', 'ARFSET EXTRACT REPORT', lines);
  });
}
