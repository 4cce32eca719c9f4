/** Statements of the form `VERB,positional,KEYWORD=value`: CA-7's commands, and the members that set up a site. */
import type { Documented } from '../base/documented.js';
import { InputError } from '../base/input-error.js';
import type { ValueType } from './values.js';

export interface Keyword<T> {
  readonly type: ValueType<T>;
  readonly help: string;
  readonly required: boolean;
  /** The default, as a user would type it. */
  readonly fallback?: string;
}

export type Keywords = Record<string, Keyword<unknown>>;
export type Values<K extends Keywords> = { [Name in keyof K]: K[Name] extends Keyword<infer T> ? T : never };

export function required<T>(type: ValueType<T>, help: string): Keyword<T> {
  return { type, help, required: true };
}

export function optional<T>(type: ValueType<T>, help: string): Keyword<T | undefined> {
  return { type, help, required: false };
}

export function defaulted<T>(type: ValueType<T>, fallback: string, help: string): Keyword<T> {
  return { type, help, required: false, fallback };
}

export interface Syntax<K extends Keywords = Keywords> extends Documented {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly keywords: K;
  /** Keywords whose values may come first, in this order, without their names. */
  readonly positional?: readonly string[];
  /** Other spellings of keywords. */
  readonly synonyms?: Readonly<Record<string, string>>;
  readonly exactlyOneOf?: readonly string[];
  readonly atLeastOneOf?: readonly string[];
  /** Groups of keywords that exclude each other. */
  readonly atMostOneOf?: readonly (readonly string[])[];
  /** For a keyword, the others of which it needs at least one. */
  readonly onlyWith?: Readonly<Record<string, readonly string[]>>;
}

/** How its keywords go together, in sentences. */
export function rulesOf(syntax: Syntax): string[] {
  const { aliases, positional, exactlyOneOf, atLeastOneOf, atMostOneOf = [], onlyWith = {}, keywords } = syntax;
  const exclusive = atMostOneOf.filter((group) => group.every((name) => name in keywords));
  return [
    aliases?.length && `Also ${aliases.join(', ')}.`,
    positional && `${positional.join(' and ')} may come first, unnamed.`,
    exactlyOneOf && `Give one of ${exactlyOneOf.join(', ')}.`,
    atLeastOneOf && `Give at least one of ${atLeastOneOf.join(', ')}.`,
    ...exclusive.map((group) => `At most one of ${group.join(', ')}.`),
    ...Object.entries(onlyWith).map(([name, others]) => `${name} needs ${others.join(' or ')}.`),
  ].filter((rule) => typeof rule === 'string');
}

export type SyntaxFault = 'unknown' | 'value' | 'missing' | 'conflict' | 'form';

export class StatementError extends InputError {
  constructor(
    readonly fault: SyntaxFault,
    message: string,
  ) {
    super(message);
  }
}

export const hasLowerCase = (text: string): boolean => /[a-z]/.test(text);

/** Capitals for the letters a to z alone, as a 3270 application folds them. */
export function upperCase(text: string): string {
  return hasLowerCase(text) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text;
}

/** Splits a statement into its first word and the rest, which keeps its leading separator. */
export function splitVerb(statement: string): [verb: string, operands: string] {
  const end = statement.search(/[\s,=+-]/);
  return end < 0 ? [statement, ''] : [statement.slice(0, end), statement.slice(end)];
}

export function parseValue<T>(keyword: string, type: ValueType<T>, text: string): T {
  const value = type.parse(text);
  if (value === undefined) throw new StatementError('value', `${keyword}=${text} is invalid: it must be ${type.form}`);
  return value;
}

export function parseOperands<K extends Keywords>(syntax: Syntax<K>, operands: string): Values<K> {
  const given = collectOperands(syntax, operands);
  checkCombination(syntax, given);
  const values: Record<string, unknown> = {};
  for (const { name, type, required, fallback } of listOf(syntax.keywords)) {
    const text = given.get(name) ?? fallback;
    if (text !== undefined) values[name] = parseValue(name, type, text);
    else if (required) throw new StatementError('missing', `${syntax.name} needs ${name}, which is ${type.form}`);
  }
  return values as Values<K>;
}

type NamedKeyword = Omit<Keyword<unknown>, 'help' | 'fallback'> & { name: string; fallback: string | undefined };

const LISTS = new WeakMap<Keywords, NamedKeyword[]>();

/** A list is several times as quick to go through as an object that has many keys. */
function listOf(keywords: Keywords): NamedKeyword[] {
  let list = LISTS.get(keywords);
  if (!list) {
    list = Object.entries(keywords).map(([name, { type, required, fallback }]) => ({ name, type, required, fallback }));
    LISTS.set(keywords, list);
  }
  return list;
}

function collectOperands(syntax: Syntax, operands: string): Map<string, string> {
  const given = new Map<string, string>();
  const positional = [...(syntax.positional ?? [])];
  let rest = positional.length > 0 ? operands.trimStart() : operands;

  while (!isRemark(rest)) {
    if (rest.startsWith(',')) rest = rest.slice(1);
    const spelling = /^([^\s,=()]+)=/.exec(rest)?.[1];
    const name = spelling === undefined ? positional.shift() : (syntax.synonyms?.[spelling] ?? spelling);
    if (spelling !== undefined) rest = rest.slice(spelling.length + 1);
    const keyword = name !== undefined && Object.hasOwn(syntax.keywords, name) ? syntax.keywords[name] : undefined;
    const text = keyword?.type.freeText ? takeFreeText(rest, syntax) : takeValue(rest);
    rest = rest.slice(text.length);

    if (spelling === undefined && text === '') continue;
    if (name === undefined) throw new StatementError('form', `${text} is not of the form KEYWORD=value`);
    if (!keyword) throw new StatementError('unknown', `${name} is not a keyword of ${syntax.name}`);
    if (given.has(name)) throw new StatementError('conflict', `${name} is given twice`);
    given.set(name, keyword.type.freeText ? text.trim().replace(/^\((.*)\)$|^'(.*)'$/, '$1$2') : text);
  }
  return given;
}

/** A blank ends a statement. What follows is a remark, unless it looks like an operand that would be lost. */
function isRemark(rest: string): boolean {
  if (/^\S/.test(rest)) return false;
  if (/^\s+(,|\S*=)/.test(rest)) {
    throw new StatementError('form', `a blank ends the statement before ${rest.trim()}: use a comma alone`);
  }
  return true;
}

/** Up to the first comma or blank outside parentheses. */
function takeValue(text: string): string {
  let depth = 0;
  for (let i = text.search(/[\s,()]|$/); i < text.length; i++) {
    if (text[i] === '(') depth++;
    else if (text[i] === ')') depth--;
    else if (depth <= 0 && /[\s,]/.test(text[i]!)) return text.slice(0, i);
  }
  return text;
}

function takeFreeText(text: string, syntax: Syntax): string {
  const quoted = /^'[^']*'(?=$|[\s,])/.exec(text);
  if (quoted) return quoted[0];
  const enclosed = /^\(.*\)$/.exec(takeValue(text))?.[0] ?? '';
  const next = [...text.matchAll(/,([A-Z0-9]+)=/g)].find(
    ({ 1: name = '', index }) =>
      index >= enclosed.length && Object.hasOwn(syntax.keywords, syntax.synonyms?.[name] ?? name),
  );
  return text.slice(0, next?.index);
}

function checkCombination(
  { name, exactlyOneOf, atLeastOneOf = exactlyOneOf, atMostOneOf = [], onlyWith = {} }: Syntax,
  given: Map<string, string>,
): void {
  const present = (group: readonly string[]): string[] => group.filter((keyword) => given.has(keyword));
  for (const group of exactlyOneOf ? [exactlyOneOf, ...atMostOneOf] : atMostOneOf) {
    if (present(group).length > 1) {
      throw new StatementError('conflict', `${present(group).join(' and ')} cannot be used together`);
    }
  }
  if (atLeastOneOf && present(atLeastOneOf).length === 0) {
    throw new StatementError('missing', `${name} needs ${atLeastOneOf.join(' or ')}`);
  }
  for (const [keyword, others] of Object.entries(onlyWith)) {
    if (given.has(keyword) && present(others).length === 0) {
      throw new StatementError('missing', `${keyword} needs ${others.join(' or ')}`);
    }
  }
}
