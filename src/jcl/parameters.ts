/** The operand field. Values stay as text, and are taken apart by whoever knows what they mean. */
import { inField, JCL } from './messages.js';

export interface Parameter {
  /** Absent for a positional parameter. */
  keyword?: string | undefined;
  text: string;
}

/** Splits at the commas outside parentheses and apostrophes. `where` ends a complaint. */
export function splitParameters(operands: string, where: string): Parameter[] {
  const parts: Parameter[] = [];
  let start = 0;
  let depth = 0;
  let quoted = false;
  for (let i = 0; i < operands.length; i++) {
    const character = operands[i];
    if (character === "'") quoted = !quoted;
    else if (quoted) continue;
    else if (character === '(') depth++;
    else if (character === ')' && --depth < 0) throw JCL.unbalanced(where);
    else if (character === ',' && depth === 0) {
      parts.push(toParameter(operands.slice(start, i)));
      start = i + 1;
    }
  }
  if (quoted) throw JCL.apostrophe(where);
  if (depth > 0) throw JCL.unbalanced(where);
  if (operands !== '') parts.push(toParameter(operands.slice(start)));
  return parts;
}

function toParameter(part: string): Parameter {
  const end = part.search(/['()=]/);
  const keyword = end > 0 && part[end] === '=' ? part.slice(0, end) : undefined;
  return { keyword, text: keyword === undefined ? part : part.slice(keyword.length + 1) };
}

/** The items of `(a,b,K=c)`, or the one item that stands without parentheses. */
export function subparameters(text: string, field: string): Parameter[] {
  if (text === '') return [];
  return splitParameters(text.startsWith('(') && text.endsWith(')') ? text.slice(1, -1) : text, inField(field));
}

export function positionals(text: string | undefined, field: string, most: number): string[] {
  if (!text) return [];
  const items = subparameters(text, field);
  if (items.length > most) throw JCL.tooManyPositionals(inField(field));
  const keyword = items.find((item) => item.keyword !== undefined)?.keyword;
  if (keyword !== undefined) throw JCL.unknownKeyword(`${keyword} ${inField(field)}`);
  return items.map((item) => item.text);
}

export function unquote(text: string): string {
  return /^'.*'$/.test(text) ? text.slice(1, -1).replaceAll("''", "'") : text;
}

export function wholeNumber(text: string, field: string, highest: number): number {
  if (!/^\d+$/.test(text)) throw JCL.notNumeric(field);
  if (Number(text) > highest) throw JCL.tooLarge(field);
  return Number(text);
}

/** One of the choices, or undefined if nothing was coded. */
export function choice<const T extends string>(text: string | undefined, field: string, choices: T[]): T | undefined {
  if (!text) return undefined;
  const chosen = choices.find((each) => each === text);
  if (!chosen) throw JCL.unknownPositional(inField(field));
  return chosen;
}

export function isName(text: string): boolean {
  return /^[A-Z$#@][A-Z0-9$#@]{0,7}$/.test(text);
}

/** A program, member or qualifier, with the complaint that fits its fault. */
export function checkedName(text: string, field: string, allowHyphen = false): string {
  if (text.includes('&')) throw JCL.ampersand(field);
  if (text === '') throw JCL.missingPositional(inField(field));
  if (text.length > 8) throw JCL.tooLong(field);
  if (/^[0-9-]/.test(text)) throw JCL.firstCharacter(field);
  const special = (allowHyphen ? /[^A-Z0-9$#@-]/ : /[^A-Z0-9$#@]/).exec(text);
  if (special) throw JCL.specialCharacter(special[0], field);
  return text;
}

export function outputClass(text: string, field: string): string {
  if (!/^[A-Z0-9]$/.test(text)) throw JCL.invalidClass(field);
  return text;
}

/** TIME=(minutes,seconds) as milliseconds. Undefined where there is no limit. */
export function cpuLimit(text: string | undefined): number | undefined {
  if (!text || text === 'NOLIMIT' || text === 'MAXIMUM') return undefined;
  const [minutesText, secondsText] = positionals(text, 'TIME', 2);
  const minutes = wholeNumber(minutesText || '0', 'TIME', 357912);
  const seconds = wholeNumber(secondsText || '0', 'TIME', 59);
  return minutes === 1440 ? undefined : (minutes * 60 + seconds) * 1000;
}
