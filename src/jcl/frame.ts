/** The scope in which a statement stands, and its operands once that scope's symbols are replaced. */
import type { Call, Draft, StepDraft } from './drafts.js';
import { collectOperands, type KEYWORDS } from './keywords.js';
import { JCL_LIMITS } from './limits.js';
import type { Listed } from './listing.js';
import { JCL, onStatement } from './messages.js';
import type { DdOverrides } from './overrides.js';
import { isName, splitParameters, unquote, type Parameter } from './parameters.js';
import type { SymbolScope } from './symbols.js';

/** The state of the job's own statements, or of one call of a procedure. */
export interface Frame {
  readonly call: Call;
  readonly depth: number;
  readonly symbols: SymbolScope;
  readonly callingStep: string | undefined;
  /** How many of the open IF statements belong to its callers. */
  readonly outerGuards: number;
  /** What the caller gave, which the PROC statement's defaults do not replace. */
  readonly given: ReadonlySet<string>;
  defaults: string[];
  includeDepth: number;
  /** Where DD statements go: to a step, to the procedure just called, or nowhere because its EXEC was in error. */
  target?: StepDraft | DdOverrides | 'nowhere' | undefined;
}

export function substitute(listed: Listed, { symbols }: Frame): string {
  const { operation, operands } = listed.statement;
  const callsProcedure = operation === 'EXEC' && !operands.startsWith('PGM=');
  const text = symbols.substitute(operands, operation === 'SET' || operation === 'PROC' || callsProcedure);
  if (text.length > JCL_LIMITS.operandLength) throw JCL.statementTooLong();
  if (text === operands) return text;
  listed.substituted = text;
  return operation === 'IF' ? text : upToComment(text);
}

/** A blank that a symbol brings in ends the operands as any other does, unless it is inside apostrophes. */
function upToComment(operands: string): string {
  return /^(?:[^ ']|'[^']*(?:'|$))*/.exec(operands.trimStart())![0];
}

export function parametersOf(listed: Listed, frame: Frame): Parameter[] {
  return splitParameters(substitute(listed, frame), onStatement(listed.statement.operation));
}

export function draftOf(operation: keyof typeof KEYWORDS, listed: Listed, frame: Frame, mostPositional = 0): Draft {
  const { positional, keywords } = collectOperands(operation, parametersOf(listed, frame), mostPositional);
  return { name: listed.statement.name, listed, positional, keywords };
}

export function assignments(parameters: Parameter[], operation: string): [name: string, value: string][] {
  return parameters.map(({ keyword, text }) => {
    if (keyword === undefined) throw JCL.unknownPositional(onStatement(operation));
    if (!isName(keyword)) throw JCL.unknownKeyword(keyword);
    if (unquote(text).length > JCL_LIMITS.symbolValueLength) throw JCL.tooLong(keyword);
    return [keyword, unquote(text)];
  });
}
