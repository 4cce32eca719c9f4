/** Writing cards: statements for a deck, and JCL. */
import { wrap } from './columns.js';

const TEXT_COLUMNS = 71;

/** One that is undefined, false or empty is left out. */
export type Operands = Record<string, string | number | false | undefined>;

export function keywords(operands: Operands): string[] {
  const given: string[] = [];
  for (const name in operands) {
    const value = operands[name];
    if (value || value === 0) given.push(`${name}=${value}`);
  }
  return given;
}

function continued(start: string, continuation: string, [first = '', ...rest]: readonly string[]): string[] {
  const cards = [start + first];
  for (const operand of rest) {
    const card = `${cards.pop()},`;
    if (card.length + operand.length < TEXT_COLUMNS) cards.push(card + operand);
    else cards.push(card, continuation + operand);
  }
  return cards;
}

/** `start` is the verb, with any positional operands. An operand that is too long for a card goes on after a comma. */
export function statement(start: string, operands: Operands = {}): string[] {
  const pieces = [start];
  for (const operand of keywords(operands)) {
    if (operand.length < TEXT_COLUMNS) pieces.push(operand);
    else pieces.push(...operand.split(/,(?![ *])/));
  }
  return continued('', '', pieces);
}

export function jclStatement(name: string, operation: string, ...operands: string[]): string[] {
  return continued(`//${name.padEnd(8)} ${operation} `, '//'.padEnd(15), operands).map((card) => card.trimEnd());
}

export function comment(text: string, mark = '*'): string[] {
  return wrap(text, TEXT_COLUMNS - mark.length - 1).map((line) => `${mark} ${line}`);
}

/** The marks of DAYS and MONTHS on DB.2.1, as `(,X,X)`. */
export function places(count: number, markAt: (place: number) => string): string {
  return `(${Array.from({ length: count }, (_, place) => markAt(place)).join()})`;
}
