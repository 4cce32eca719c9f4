/** SASSBCLP, the batch card load program: makes data sets from cards, and tells CA-7. Its control cards are ours. */
import { InputError } from '../../base/input-error.js';
import { formatMessage, Refusal, type Message } from '../../base/message.js';
import { CARDS, completeFormat, textToRecord } from '../../datasets/format.js';
import { requireFits } from '../../datasets/limits.js';
import { dataSetName } from '../../datasets/names.js';
import { sumOf } from '../../datasets/space.js';
import { createEmpty, relativeGeneration } from '../../datasets/transfer.js';
import type { Program, Step } from '../../jes/programs/program.js';
import { defaulted, parseOperands, required, splitVerb, upperCase } from '../../syntax/statement.js';
import { integer } from '../../syntax/values.js';
import { findFile, Listing } from '../../utilities/listing.js';
import type { Ca7 } from '../domain/ca7.js';
import { definitionOf } from '../domain/tracking/data-sets.js';
import { postCreation } from '../domain/tracking/external.js';
import { PROGRAMS } from './messages.js';
import { requestToPost, terminalOf, type Commands } from './terminals.js';

const CONTROL = /^\*(CREATE|REPLACE|MODDATA)\b/;

const KEYWORDS = {
  DSN: required(dataSetName, 'The data set, or a generation group'),
  SCHID: defaulted(integer(1, 255), '1', 'Chooses among its triggers'),
};

export function cardLoad(ca7: Ca7, commands: Commands): Program {
  return {
    names: ['SASSBCLP'],
    differences: [
      'To post a data set, the job needs the authority that POST needs, and UPDATE access to that data set.',
    ],
    run(step) {
      const input = findFile(step, 'SYSIN');
      const output = findFile(step, 'SYSPRINT');
      if (!input || !output) return 16;
      const cards = input.readText();
      const listing = new Listing(output);
      const starts = cards.flatMap((card, index) => (CONTROL.test(card) || index === 0 ? index : []));
      const codes = starts.map((start, index) => {
        const [control = '', ...data] = cards.slice(start, starts[index + 1]);
        listing.print(control, '0');
        try {
          const load = (): Message => ca7.store.transaction(() => loadOne(ca7, commands, step, control, data));
          listing.print(formatMessage(ca7.security.recording(load)));
          return 0;
        } catch (error) {
          if (!(error instanceof InputError || error instanceof Refusal)) throw error;
          const cause = error instanceof Refusal ? formatMessage(error) : upperCase(error.message);
          listing.print(formatMessage(PROGRAMS.notLoaded({ count: data.length, cause })));
          return 8;
        }
      });
      return Math.max(0, ...codes);
    },
  };
}

function loadOne(ca7: Ca7, commands: Commands, step: Step, control: string, data: string[]): Message {
  const { catalog, contents } = step.dataSets;
  if (!CONTROL.test(control)) throw new InputError('the first card must be *CREATE, *REPLACE or *MODDATA');
  const [verb, operands] = splitVerb(control.slice(0, 72));
  const { DSN, SCHID } = parseOperands({ name: verb, keywords: KEYWORDS }, operands);
  const group = catalog.find(DSN);
  const generations = group?.kind === 'GDG' ? catalog.generationsOf(group).map(({ name }) => name) : undefined;
  const name = generations ? relativeGeneration(DSN, generations, Number(verb === '*CREATE')) : DSN;
  const old = catalog.find(name ?? '');
  if (verb === '*CREATE' && old) throw new InputError(`${name} exists already: use *REPLACE or *MODDATA`);
  if (verb !== '*CREATE' && old?.kind !== 'PS') throw new InputError(`${DSN} is not a catalogued sequential data set`);
  if (step.isInUse(DSN)) throw new InputError(`${DSN} is in use by another job`);

  const entry = old?.kind === 'PS' ? old : createEmpty(step.dataSets, name!, 'PS', CARDS);
  const format = completeFormat(entry.format);
  if (data.some((card) => card.length > format.lrecl))
    throw new InputError(`a card is longer than the records of ${name}`);
  const extend = verb === '*MODDATA';
  const added = { records: data.length, bytes: data.length * format.lrecl };
  requireFits(extend ? sumOf(contents.amount(entry), added) : added);
  catalog.save({ ...entry, format });
  const draft = contents.newDraft().addAll(data.map((card) => textToRecord(card, format)));
  if (extend) contents.append(entry, draft);
  else contents.replace(entry, '', draft);

  const isPosted = definitionOf(ca7, entry.name)?.type === 'NORM';
  if (isPosted) {
    ca7.security.require(terminalOf(ca7, step), requestToPost(commands, entry.name));
    const posting = { name: entry.name, volume: entry.volume, sequence: 1, scheduleId: SCHID, by: step.jobName };
    step.dataSets.access.asSystem(() => postCreation(ca7, posting));
  }
  return PROGRAMS.loaded({
    count: data.length,
    dataSet: entry.name,
    posting: isPosted ? 'POSTED TO CA-7' : 'CA-7 DOES NOT TRACK IT',
  });
}
