/** OUTFIL: further outputs, each with its own selection and layout. */
import { wordsOf, type Operand } from '../operands.js';
import { parseCondition, type Condition } from './condition.js';
import type { Shape } from './fields.js';
import { badOutfilOperands } from './messages.js';
import { countOf, returnCodeOf, unknownOperand, type ReturnCode } from './options.js';
import { describingStage, parseReformat, reformatStage, type Reformat } from './reformat.js';
import type { OfRecord, Sink, Stage } from './stage.js';
import type { Symbols } from './symbols.js';

export interface Outfil {
  ddNames: string[];
  /** Counted from 1. */
  firstRecord: number;
  lastRecord: number;
  /** SAVE takes the records that no OUTFIL without it took. */
  selection?: Condition | 'SAVE';
  reformat?: Reformat;
  conversion?: 'toFixed' | 'toVariable';
  onEmpty: ReturnCode;
}

export function parseOutfil(operands: readonly Operand[], symbols: Symbols): Outfil {
  const outfil: Outfil = { ddNames: [], firstRecord: 1, lastRecord: Infinity, onEmpty: 0 };
  const once = <K extends keyof Outfil>(name: K, value: Outfil[K], operand: Operand): void => {
    if (outfil[name]) throw badOutfilOperands(`${operand.name} CONFLICTS WITH AN OPERAND BEFORE IT`);
    outfil[name] = value;
  };

  for (const operand of operands) {
    const { name } = operand;
    if (name === 'FNAMES' || name === 'FILES') outfil.ddNames.push(...ddNamesOf(operand));
    else if (name === 'STARTREC') outfil.firstRecord = countOf(operand);
    else if (name === 'ENDREC') outfil.lastRecord = countOf(operand);
    else if (name === 'NULLOFL') outfil.onEmpty = returnCodeOf(operand);
    else if (name === 'SAVE') once('selection', 'SAVE', operand);
    else if (/^(INCLUDE|OMIT)$/.test(name))
      once('selection', parseCondition(operand, name === 'OMIT', symbols), operand);
    else if (/^(BUILD|OUTREC|OVERLAY)$/.test(name)) once('reformat', parseReformat(operand, symbols), operand);
    else if (/^(VTOF|CONVERT|FTOV)$/.test(name))
      once('conversion', name === 'FTOV' ? 'toVariable' : 'toFixed', operand);
    else throw unknownOperand(operand);
  }
  if (outfil.conversion === 'toFixed' && outfil.reformat?.overlays !== false)
    throw badOutfilOperands('VTOF NEEDS BUILD');
  if (outfil.ddNames.length === 0) outfil.ddNames.push('SORTOUT');
  return outfil;
}

function ddNamesOf(operand: Operand): string[] {
  const words = wordsOf(operand);
  if (words.length === 0 || words.includes('')) throw badOutfilOperands(`${operand.text} LACKS A NAME`);
  return operand.name === 'FNAMES' ? words : words.map((suffix) => (suffix === 'OUT' ? 'SORTOUT' : `SORTOF${suffix}`));
}

export function outfilStage({ reformat, conversion, ddNames }: Outfil, input: Shape): Stage {
  const stage = reformatStage(reformat, input, ddNames[0]!, conversion === 'toFixed');
  if (conversion !== 'toVariable' || input.variable) return stage;
  const describing = describingStage(stage.shape.lrecl);
  return { shape: describing.shape, into: (next) => stage.into(describing.into(next)) };
}

/** Gives each record to the OUTFILs that take it. */
export function distributor(
  branches: readonly { outfil: Outfil; sink: Sink }[],
  compile: (condition: Condition) => OfRecord<boolean>,
): Sink {
  const all = branches.map(({ outfil: { firstRecord, lastRecord, selection }, sink }) => ({
    firstRecord,
    lastRecord,
    saves: selection === 'SAVE',
    accepts: typeof selection === 'object' ? compile(selection) : undefined,
    sink,
  }));
  const takers = all.filter(({ saves }) => !saves);
  const savers = all.filter(({ saves }) => saves);
  let number = 0;

  /** Whether any of them took it. */
  function offer(some: typeof all, data: Buffer, start: number, end: number): boolean {
    let isTaken = false;
    for (const { firstRecord, lastRecord, accepts, sink } of some) {
      if (number < firstRecord || number > lastRecord || (accepts && !accepts(data, start, end))) continue;
      sink.put(data, start, end);
      isTaken = true;
    }
    return isTaken;
  }
  return {
    put(data, start, end) {
      number++;
      if (!offer(takers, data, start, end)) offer(savers, data, start, end);
    },
    end: () => all.forEach(({ sink }) => sink.end()),
  };
}
