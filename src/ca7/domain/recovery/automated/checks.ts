/** What a definition's keywords must have to do with each other. */
import { orError } from '../../../../base/attempts.js';
import { HIGHEST_CODE } from '../../../../smf/completion.js';
import { StatementError, type SyntaxFault } from '../../../../syntax/statement.js';
import { parseAction } from './actions.js';
import { stopsJob, testsCodes, testsElapsedTime, testsTimeOfDay, type Definition } from './definition.js';
import { codeValue, connectiveAfter, DEFAULT_TEXTS, definitionOf, RESPONSES, TESTS, type Written } from './keywords.js';

/** Names the keyword to put right. */
export class KeywordError extends StatementError {
  constructor(
    readonly keyword: string,
    fault: SyntaxFault,
    message: string,
  ) {
    super(fault, message);
  }
}

function isGiven(written: Written, keyword: keyof Written): boolean {
  return written[keyword] !== DEFAULT_TEXTS[keyword];
}

function need(written: Written, who: string, ...keywords: (keyof Written)[]): void {
  const missing = keywords.find((keyword) => !isGiven(written, keyword));
  if (missing) throw new KeywordError(missing, 'missing', `${who} needs ${missing}`);
}

function forbid(written: Written, ...keywords: (keyof Written)[]): void {
  const given = keywords.find((keyword) => isGiven(written, keyword));
  if (given) throw new KeywordError(given, 'conflict', `${given} cannot be used with TYPE=${written.TYPE}`);
}

function checkTimes(written: Written): void {
  const { TYPE } = written;
  if (testsTimeOfDay(TYPE)) {
    need(written, `TYPE=${TYPE}`, 'TDAT', 'TTIM');
    if (isGiven(written, 'TAO') || isGiven(written, 'INT')) need(written, 'an adjustment', 'TAO', 'INT');
    return;
  }
  forbid(written, 'TDAT', 'TTIM', 'TAO');
  if (testsElapsedTime(TYPE)) need(written, `TYPE=${TYPE}`, 'INT');
  else forbid(written, 'INT');
}

function checkCode(written: Written, n: (typeof TESTS)[number]): void {
  const kind = written[`FMT${n}`];
  const operator = written[`RO${n}`];
  const text = written[`VAL${n}`];
  if (kind === 'JCL' && written.TYPE === 'SC')
    throw new KeywordError(`FMT${n}`, 'conflict', `FMT${n}=JCL cannot be used with TYPE=SC`);
  if (kind === '???' || kind === 'JCL' || kind === 'FL') return;

  const value = codeValue(kind, text);
  const isValid = kind === 'SYS' ? value.length <= 3 : !/[A-F]/.test(value) && !(Number(value) > HIGHEST_CODE);
  const form = kind === 'SYS' ? 'three hexadecimal digits' : `a number up to ${HIGHEST_CODE}`;
  if (!isValid) throw new KeywordError(`VAL${n}`, 'value', `VAL${n}=${text} is invalid: ${kind} takes ${form}`);
  if (/[+*]/.test(text) && operator !== 'EQ' && operator !== 'NE')
    throw new KeywordError(`RO${n}`, 'conflict', `the mask ${text} needs EQ or NE in RO${n}`);
}

function checkCodes(written: Written): void {
  if (!testsCodes(written.TYPE)) forbid(written, 'STEP', 'PROC', 'PGM', ...TESTS.map((n) => `FMT${n}` as const));
  for (const n of TESTS) {
    checkCode(written, n);
    const next = TESTS.find((each) => each > n);
    if (n === 6 || next === undefined) continue;
    if (connectiveAfter(written, n)) need(written, `LO${n}`, `FMT${n}`, `FMT${next}`);
    else if (isGiven(written, `FMT${next}`)) need(written, `FMT${next}`, `FMT${n}`, `LO${n}`);
  }
}

function checkResponse(written: Written, keyword: `RSP${(typeof RESPONSES)[number]}`): void {
  const statement = written[keyword];
  if (!statement) return;
  const action = orError(StatementError, () => parseAction(statement));
  if (action instanceof StatementError) throw new KeywordError(keyword, action.fault, `${keyword}: ${action.message}`);
  if ((action.verb === 'AW' || action.verb === 'AJ') && !stopsJob(written.TYPE))
    throw new KeywordError(keyword, 'conflict', `${keyword}: ${action.verb} is only for TYPE=IS and TYPE=JC`);
}

/** Throws a KeywordError. */
export function checkedDefinition(written: Written): Definition {
  checkCodes(written);
  checkTimes(written);
  for (const n of RESPONSES) checkResponse(written, `RSP${n}`);
  if (written.TYPE === 'IS' && written.DSP === 'R')
    throw new KeywordError('DSP', 'conflict', 'DSP=R cannot be used with TYPE=IS');
  return definitionOf(written);
}
