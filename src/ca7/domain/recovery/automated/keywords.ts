/** A definition as it is written: the batch keywords, which also name the fields of AR.3.1. */
import { mapValues } from '../../../../base/collections.js';
import { HIGHEST_CODE } from '../../../../smf/completion.js';
import { defaulted, optional, required, type Keyword, type Values } from '../../../../syntax/statement.js';
import { either, integer, matching, name, oneOf, refined, yesOrNo } from '../../../../syntax/values.js';
import { withoutParentheses } from './actions.js';
import { EXCEPTION_TYPES, type CodeTest, type Definition } from './definition.js';
import { dateOrWord, intervalOrWord, timeOrWord } from './times.js';

export const TESTS = [1, 2, 3, 4, 5, 6] as const;
const CONNECTIVES = [1, 2, 3, 4, 5] as const;
export const RESPONSES = [1, 2, 3, 4, 5, 6, 7] as const;

const LONGEST_RESPONSE = 74;

function numbered<P extends string, N extends number, T>(
  prefix: P,
  numbers: readonly N[],
  keyword: (number: N) => T,
): Record<`${P}${N}`, T> {
  return Object.fromEntries(numbers.map((each) => [prefix + each, keyword(each)])) as Record<`${P}${N}`, T>;
}

const comparison = oneOf('EQ', 'NE', 'GE', 'GT', 'LE', 'LT');
const nameMask = matching(
  /^([A-Z0-9$#@+]{1,8}|[A-Z0-9$#@+]{0,7}\*)$/,
  'a name, with + for any character and a last * for any more',
);
const stepName = matching(/^([A-Z0-9$#@]{1,8}\.(?!\d))?[A-Z0-9$#@]{1,8}$/, "a step's name or number, or procstep.step");
const response = refined(matching(/./, `an action statement of up to ${LONGEST_RESPONSE} characters`), (text) => {
  const statement = withoutParentheses(text).trim();
  return statement.length <= LONGEST_RESPONSE ? statement : undefined;
});

const equality = (of: string): Keyword<'EQ' | 'NE'> => defaulted(oneOf('EQ', 'NE'), 'EQ', `How ${of} is compared`);

export const DEFINITION_KEYWORDS = {
  TYPE: required(oneOf(...EXCEPTION_TYPES), 'The kind of exception'),
  DEFID: required(integer(1, 255), 'Its index in the set'),
  SYSRO: equality('SYS'),
  SYS: defaulted(nameMask, '*', "The job's system"),
  SIDRO: defaulted(comparison, 'EQ', 'How SID is compared'),
  SID: defaulted(integer(0, 255), '0', 'Its schedule id. 0 is any'),
  RSTRO: defaulted(comparison, 'GE', 'How RST is compared'),
  RST: defaulted(integer(0, 999), '0', 'How often this run has been restarted'),
  EMRO: equality('EM'),
  EM: defaulted(oneOf('*', 'DEMD', 'RUN', 'SSCN', 'JTRG', 'DTRG', 'NTRG', 'PSCH'), '*', 'How it came in'),
  FROMD: defaulted(dateOrWord, '01011975', 'It came in after this date and FROMT'),
  FROMT: defaulted(timeOrWord, '0001', 'That time'),
  TOD: defaulted(dateOrWord, '12312074', 'It came in before this date and TOT'),
  TOT: defaulted(timeOrWord, '2359', 'That time'),
  STEPRO: equality('STEP'),
  STEP: defaulted(nameMask, '*', 'For JC and SC, the step that runs the program'),
  PROCRO: equality('PROC'),
  PROC: defaulted(nameMask, '*', 'For JC and SC, the step that calls its procedure'),
  PGMRO: equality('PGM'),
  PGM: defaulted(nameMask, '*', 'For JC and SC, the program'),
  ...numbered('FMT', TESTS, (n) => defaulted(oneOf('SYS', 'USR', 'CC', 'FL', 'JCL', '???'), '???', `Code test ${n}`)),
  ...numbered('RO', TESTS, (n) => defaulted(comparison, 'GE', `How the step's code is compared with VAL${n}`)),
  ...numbered('VAL', TESTS, (n) =>
    defaulted(matching(/^([\dA-F+]{1,4}|[\dA-F+]{0,3}\*)$/, 'a code, or a mask for one'), '0000', `For test ${n}`),
  ),
  ...numbered('LO', CONNECTIVES, (n) =>
    defaulted(oneOf('&', '/', '__'), '__', `Joins test ${n} to the next: & is and, and / is or`),
  ),
  TRO: defaulted(comparison, 'GE', 'How the time, or for EC the elapsed time, is compared'),
  TDAT: optional(dateOrWord, 'For IS, LB, LE and LS, the date'),
  TTIM: optional(timeOrWord, 'That time'),
  TAO: defaulted(oneOf('+', '-', '?'), '?', 'Whether INT is added to it or subtracted'),
  INT: optional(intervalOrWord, 'That adjustment, or for EC and EE the elapsed time'),
  ...numbered('RSP', RESPONSES, (n) => optional(response, `Response ${n}, in parentheses`)),
  DSP: defaulted(oneOf('N', 'R', 'C', 'F', 'P'), 'N', 'For JC and IS: nothing, restart, cancel, force or purge'),
  CA11: defaulted(yesOrNo, 'N', 'The restart is a step restart. Without it, the keywords below have no effect'),
  BYPGDG: defaulted(oneOf('N', 'Y', 'V', 'C'), 'N', "RESTART's BYPGDG"),
  USAGE: optional(name(1), "RESTART's USAGE"),
  PROCESS: optional(oneOf('F', 'P', 'S', 'N', 'O', 'R'), "RESTART's PROCESS"),
  CC: optional(integer(0, HIGHEST_CODE), "RESTART's CONDCD"),
  START: optional(either(stepName, oneOf('*CMT*', '*RERUN*', '*RESUBP*')), 'The first step'),
  END: optional(stepName, 'The last step'),
};

export type Written = Values<typeof DEFINITION_KEYWORDS>;

export function connectiveAfter(written: Written, test: (typeof TESTS)[number]): CodeTest['connective'] {
  const connective = test === 6 ? '__' : written[`LO${test}`];
  return connective === '__' ? undefined : connective;
}

/** Leading zeros are put in or taken off, to give the width of that kind of code. */
export function codeValue(kind: CodeTest['kind'], text: string): string {
  return text.endsWith('*') ? text : text.replace(/^0+/, '').padStart(kind === 'SYS' ? 3 : 4, '0');
}

/** From keywords that have been checked. */
export function definitionOf(written: Written): Definition {
  const { SYSRO, SYS, SIDRO, SID, RSTRO, RST, EMRO, EM, FROMD, FROMT, TOD, TOT, TRO, TDAT, TTIM, TAO, INT } = written;
  const { DSP, CA11, BYPGDG, USAGE, PROCESS, CC, START, END } = written;
  return {
    index: written.DEFID,
    type: written.TYPE,
    filter: {
      system: { operator: SYSRO, mask: SYS },
      scheduleId: { operator: SIDRO, value: SID },
      restarts: { operator: RSTRO, value: RST },
      entryMode: { operator: EMRO, mask: EM },
      from: { date: FROMD, time: FROMT },
      to: { date: TOD, time: TOT },
    },
    step: { operator: written.STEPRO, mask: written.STEP },
    callingStep: { operator: written.PROCRO, mask: written.PROC },
    program: { operator: written.PGMRO, mask: written.PGM },
    codeTests: TESTS.flatMap((n) => {
      const kind = written[`FMT${n}`];
      const operator = written[`RO${n}`];
      const connective = connectiveAfter(written, n);
      return kind === '???' ? [] : [{ kind, operator, value: codeValue(kind, written[`VAL${n}`]), connective }];
    }),
    timeTest: { operator: TRO, date: TDAT, time: TTIM, sign: TAO === '?' ? undefined : TAO, interval: INT },
    responses: RESPONSES.map((n) => written[`RSP${n}`] ?? ''),
    final: {
      action: DSP,
      usesCa11: CA11,
      generations: BYPGDG,
      usage: USAGE,
      processing: PROCESS,
      rmsCode: CC,
      firstStep: START,
      lastStep: END,
    },
  };
}

type Texts = Record<string, string | undefined>;

export const DEFAULT_TEXTS: Texts = mapValues(DEFINITION_KEYWORDS, ({ fallback }) => fallback);

export function textsOf(definition: Definition): Texts {
  const { index, type, filter, step, callingStep, program, codeTests, timeTest, responses, final } = definition;
  const { system, scheduleId, restarts, entryMode, from, to } = filter;
  const texts: Texts = {
    ...DEFAULT_TEXTS,
    TYPE: type,
    DEFID: String(index),
    SYSRO: system.operator,
    SYS: system.mask,
    SIDRO: scheduleId.operator,
    SID: String(scheduleId.value),
    RSTRO: restarts.operator,
    RST: String(restarts.value),
    EMRO: entryMode.operator,
    EM: entryMode.mask,
    FROMD: from.date,
    FROMT: from.time,
    TOD: to.date,
    TOT: to.time,
    STEPRO: step.operator,
    STEP: step.mask,
    PROCRO: callingStep.operator,
    PROC: callingStep.mask,
    PGMRO: program.operator,
    PGM: program.mask,
    TRO: timeTest.operator,
    TDAT: timeTest.date,
    TTIM: timeTest.time,
    TAO: timeTest.sign ?? '?',
    INT: timeTest.interval,
    ...numbered('RSP', RESPONSES, (n) => responses[n - 1]),
    DSP: final.action,
    CA11: final.usesCa11 ? 'Y' : 'N',
    BYPGDG: final.generations,
    USAGE: final.usage,
    PROCESS: final.processing,
    CC: final.rmsCode?.toString(),
    START: final.firstStep,
    END: final.lastStep,
  };
  codeTests.forEach(({ kind, operator, value, connective = '__' }, at) => {
    const n = at + 1;
    Object.assign(texts, { [`FMT${n}`]: kind, [`RO${n}`]: operator, [`VAL${n}`]: value, [`LO${n}`]: connective });
  });
  return texts;
}
