/** A restart order, from the fields of QM.4-X or from the PARM of the RMS step. */
import type { FieldValues } from '../../../screens/picture.js';
import { HIGHEST_CODE } from '../../../smf/completion.js';
import {
  defaulted,
  optional,
  parseOperands,
  required,
  StatementError,
  type Values,
} from '../../../syntax/statement.js';
import { either, freeText, integer, keyOf, lookedUp, matching, name, oneOf } from '../../../syntax/values.js';
import { PROCESSING } from '../../commands/queues/restart.js';
import type { RestartOrder } from '../../domain/recovery/restart-order.js';
import { needed, readFields } from '../fields.js';
import { inField } from '../panel.js';

const step = matching(/^([A-Z0-9$#@]{1,8}\.)?[A-Z0-9$#@]{1,8}$/, "a step's name or number, or CALLER.STEP");
const code = integer(0, HIGHEST_CODE);

const GENERATIONS = { N: 'NO', Y: 'YES', V: 'VER', C: 'CAT' } as const;
const generations = either(oneOf(...Object.values(GENERATIONS)), lookedUp(GENERATIONS));

const TERMS = {
  START: optional(either(step, oneOf('*CMT*', '*RERUN*')), 'The first step'),
  END: optional(step, 'The last step'),
  CC: optional(code, 'The code of the RMS step'),
  BYPGDG: defaulted(generations, 'NO', 'As on RESTART'),
  USAGE: optional(name(1), 'A code that ARTS shows'),
  LRTCD: optional(step, 'A skipped step whose code is replaced'),
  LCC: optional(code, 'That code, by default 0'),
};

function orderOf({ START, END, CC, BYPGDG, USAGE, LRTCD, LCC }: Values<typeof TERMS>): RestartOrder {
  return {
    processing: 'restart',
    firstStep: START === '*RERUN*' ? undefined : START,
    lastStep: END,
    generations: BYPGDG,
    rmsCode: CC,
    usage: USAGE,
    reset: (LRTCD ?? LCC) === undefined ? undefined : { step: needed('LRTCD', LRTCD), code: LCC ?? 0 },
  };
}

export function orderInFields(values: FieldValues): RestartOrder {
  return orderOf(readFields(TERMS, values));
}

const PARM = {
  name: 'PARM',
  keywords: {
    PROCESS: required(keyOf(PROCESSING), 'As on RESTART'),
    ...TERMS,
    RE: optional(freeText(40), 'The reason'),
  },
  positional: ['PROCESS', 'START', 'END'],
  synonyms: { '/RE': 'RE' },
};

/** As `R,STEP6,LRTCD=STEP5`, with or without apostrophes around it. */
export function orderInParm(text = ''): { order: RestartOrder; reason: string | undefined } {
  return inField('PARM', () => {
    const { PROCESS, RE, ...terms } = parseOperands(PARM, text.replace(/^'(.*)'$/, '$1'));
    const processing = PROCESSING[PROCESS];
    const order = orderOf(terms);
    if (processing !== 'restart' && (order.firstStep ?? order.lastStep) !== undefined)
      throw new StatementError('conflict', `${PROCESS} runs the whole job, so it cannot be given a first or last step`);
    return {
      order: processing === 'restart' ? order : { processing, rmsCode: terms.CC, usage: terms.USAGE },
      reason: RE,
    };
  });
}
