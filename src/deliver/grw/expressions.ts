/** Expressions and conditions, read into functions of the running program. */
import { compareEbcdic } from '../../ebcdic/collation.js';
import type { Cursor } from './cursor.js';
import { DATABASE_FIELDS, timeNumber, type DatabaseField } from './fields.js';
import type { Printer } from './printer.js';
import { wrong, type Tokens } from './tokens.js';
import {
  characters,
  DATE,
  dateNumber,
  edited,
  Fault,
  FULLWORD,
  HALFWORD,
  numberOf,
  PACKED_TIME,
  printed,
  stored,
} from './values.js';
import type { Format, Value } from './values.js';

export interface State {
  readonly cursor: Cursor;
  readonly printer: Printer;
  readonly variables: Map<string, Value>;
}

export interface Expression {
  readonly format: Format;
  readonly value: (state: State) => Value;
}

export type Condition = (state: State) => boolean;

/** The names that a program has defined, and those of the database that it has used. */
export interface Scope {
  readonly defined: Map<string, Format>;
  readonly used: Set<DatabaseField>;
}

/** Parentheses may hold either, so one grammar reads both. */
type Parsed = Expression | Condition;

/** Of a character value, as of a defined field. It keeps any expression from taking long. */
const LONGEST_TEXT = 256;
const TEXT = characters(0);

const RESERVED = new Map<string, Expression>([
  ['CDATE', { format: DATE, value: ({ cursor }) => dateNumber(cursor.now) }],
  ['CTIME', { format: PACKED_TIME, value: ({ cursor }) => timeNumber(cursor.now) }],
  ['COL', { format: HALFWORD, value: ({ printer }) => printer.column }],
  ['LINE', { format: HALFWORD, value: ({ printer }) => printer.line }],
  ['PAGENO', { format: FULLWORD, value: ({ printer }) => printer.page }],
]);

/** Whether each is met by less, equal and greater. */
const COMPARISONS = new Map(
  Object.entries({
    'EQ =': '-Y-',
    'NE ^= =^ <> ><': 'Y-Y',
    'LT <': 'Y--',
    'GT >': '--Y',
    'GE >= => ^< <^': '-YY',
    'LE <= =< ^> >^': 'YY-',
  }).flatMap(([signs, outcomes]) => signs.split(' ').map((sign) => [sign, outcomes] as const)),
);

const ARITHMETIC = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => {
    if (b === 0) throw new Fault('IT DIVIDED BY ZERO');
    return Math.trunc(a / b);
  },
};

export const isKnownName = (name: string): boolean => RESERVED.has(name) || DATABASE_FIELDS.has(name);
export const textOf = ({ value, format }: Expression, state: State): string => printed(value(state), format);

/** The shorter text is padded with blanks. Beside a number, text is taken as one. */
export function compare(a: Value, b: Value): number {
  if (typeof a === 'number' || typeof b === 'number') return Math.sign(numberOf(a) - numberOf(b));
  return Math.sign(compareEbcdic(a.padEnd(b.length), b.padEnd(a.length)));
}

export class ExpressionReader {
  constructor(
    private readonly tokens: Tokens,
    private readonly scope: Scope,
  ) {}

  expression(): Expression {
    return asExpression(this.joined());
  }

  condition(): Condition {
    return asCondition(this.either());
  }

  field(name = this.tokens.take()): Expression {
    const format = this.scope.defined.get(name);
    if (format) return { format, value: ({ variables }) => variables.get(name) ?? stored('', format) };
    const field = DATABASE_FIELDS.get(name);
    if (field) {
      this.scope.used.add(field);
      return { format: field.format, value: ({ cursor }) => stored(field.read(cursor) ?? '', field.format) };
    }
    if (RESERVED.has(name)) return RESERVED.get(name)!;
    if (/^[A-Z$#@]/.test(name)) throw wrong(`THERE IS NO FIELD ${name}`);
    throw wrong(`A FIELD OR A CONSTANT WAS EXPECTED, AND NOT ${name || 'THE END OF THE STATEMENT'}`);
  }

  private either(): Parsed {
    return this.logical(['OR', '|'], 'some', () => this.logical(['AND', '&'], 'every', () => this.comparison()));
  }

  private logical(signs: string[], needed: 'some' | 'every', operand: () => Parsed): Parsed {
    const parts = [operand()];
    while (this.tokens.accept(...signs)) parts.push(operand());
    if (parts.length === 1) return parts[0]!;
    const conditions = parts.map(asCondition);
    return (state) => conditions[needed]((each) => each(state));
  }

  /** Equal may have a list, in which `a:b` is a range, and is met by any of it. Not equal is met by none of it. */
  private comparison(): Parsed {
    const { tokens } = this;
    const first = this.joined();
    const outcomes = COMPARISONS.get(tokens.peek());
    if (!outcomes) return first;
    tokens.take();
    const left = asExpression(first).value;
    if (outcomes[0] !== outcomes[2]) {
      const right = this.expression().value;
      return (state) => outcomes[compare(left(state), right(state)) + 1] === 'Y';
    }
    const range = (): [Expression, Expression] => {
      const low = this.expression();
      return [low, tokens.accept(':') ? this.expression() : low];
    };
    const ranges = tokens.startsList() ? tokens.inParentheses(() => tokens.list(range)) : [range()];
    return (state) => {
      const value = left(state);
      const isAmong = ranges.some(
        ([low, high]) => compare(value, low.value(state)) >= 0 && compare(value, high.value(state)) <= 0,
      );
      return isAmong === (outcomes[1] === 'Y');
    };
  }

  private joined(): Parsed {
    const parts = [this.arithmetic(['+', '-'])];
    while (this.tokens.accept('||')) parts.push(this.arithmetic(['+', '-']));
    if (parts.length === 1) return parts[0]!;
    const texts = parts.map(asExpression);
    const whole = (state: State): string => texts.map((each) => textOf(each, state)).join('');
    return { format: TEXT, value: (state) => whole(state).slice(0, LONGEST_TEXT) };
  }

  /** A date plus or minus a number is a date. */
  private arithmetic(signs: (keyof typeof ARITHMETIC)[]): Parsed {
    const isSum = signs.includes('+');
    const operand = (): Parsed => (isSum ? this.arithmetic(['*', '/']) : this.primary());
    let result = operand();
    for (let sign; (sign = this.tokens.accept(...signs));) {
      const left = asExpression(result);
      const right = asExpression(operand());
      const operate = ARITHMETIC[sign];
      const isDate = isSum && (left.format.type === 'D') !== (right.format.type === 'D');
      result = {
        format: isDate ? DATE : FULLWORD,
        value(state) {
          const value = operate(numberOf(left.value(state)), numberOf(right.value(state)));
          if (!Number.isSafeInteger(value)) throw new Fault('A NUMBER BECAME TOO LARGE');
          return value;
        },
      };
    }
    return result;
  }

  private primary(): Parsed {
    const { tokens } = this;
    if (tokens.peek() === '(') return tokens.inParentheses(() => this.either());
    const token = tokens.take();
    if (token === '-' || token === '+') {
      const { value } = asExpression(this.primary());
      return {
        format: FULLWORD,
        value: (state) => (token === '-' ? 0 - numberOf(value(state)) : numberOf(value(state))),
      };
    }
    if (/^\d{1,15}$/.test(token)) return { format: FULLWORD, value: () => Number(token) };
    if (token.startsWith("'")) {
      const text = token.slice(1, -1).replaceAll("''", "'").slice(0, LONGEST_TEXT);
      return { format: TEXT, value: () => text };
    }
    if (token !== 'SUBSTR' && token !== 'EDIT') return this.field(token);
    const [first, second, third, extra] = tokens.inParentheses(() => tokens.list(() => this.expression()));
    if (!second || (token === 'EDIT' ? third : extra))
      throw wrong('THE FORMS ARE SUBSTR(TEXT,START[,LENGTH]) AND EDIT(VALUE,PATTERN)');
    if (token === 'SUBSTR') return substring(first!, second, third);
    return { format: TEXT, value: (state) => edited(first!.value(state), first!.format, textOf(second, state)) };
  }
}

function substring(text: Expression, start: Expression, length: Expression | undefined): Expression {
  return {
    format: TEXT,
    value(state) {
      const from = numberOf(start.value(state));
      const count = length && numberOf(length.value(state));
      if (from < 1 || (count !== undefined && (count < 0 || count > LONGEST_TEXT)))
        throw new Fault(`SUBSTR NEEDS A START OF 1 OR MORE, AND A LENGTH OF 0 TO ${LONGEST_TEXT}`);
      return textOf(text, state)
        .slice(from - 1)
        .padEnd(count ?? 0)
        .slice(0, count);
    },
  };
}

function asExpression(parsed: Parsed): Expression {
  if (typeof parsed === 'function') throw wrong('A CONDITION STANDS WHERE A VALUE IS NEEDED');
  return parsed;
}

function asCondition(parsed: Parsed): Condition {
  if (typeof parsed !== 'function') throw wrong('A CONDITION NEEDS A COMPARISON');
  return parsed;
}
