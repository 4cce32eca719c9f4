/** The logical expressions of INCLUDE and OMIT. */
import { wordsOfBytes, type Word } from '../../datasets/ordering.js';
import { BLANK } from '../../ebcdic/code-page.js';
import { notSupported } from '../listing.js';
import { valueOf, type Operand } from '../operands.js';
import { describeSpan, endOf, fieldReader, isDecimal, valueOfDigits, writeNumber } from './fields.js';
import type { Field, Format, NumberFormat, SignedDigits, Span } from './fields.js';
import { Items, supported } from './items.js';
import { badComparison, badComparisonField } from './messages.js';
import type { OfRecord } from './stage.js';
import type { Constant, Symbols } from './symbols.js';
import { constantWords, differenceOf, placesOf, wordsOfNumber } from './words.js';

/** With `padsShort`, a field that a record lacks is zeros; without, its comparison is false. */
type Test = (data: Buffer, start: number, end: number, padsShort: boolean) => boolean;
type Check = OfRecord<boolean>;
/** Negative, zero or positive, as the left side is lower, equal or higher. */
type Difference = OfRecord<number>;

export interface Condition {
  readonly fields: readonly Span[];
  readonly accepts: Test;
}

const RELATIONS: Record<string, (difference: number) => boolean> = {
  EQ: (difference) => difference === 0,
  NE: (difference) => difference !== 0,
  GT: (difference) => difference > 0,
  GE: (difference) => difference >= 0,
  LT: (difference) => difference < 0,
  LE: (difference) => difference <= 0,
};

/** What NUM accepts, as hexadecimal. */
const NUMERIC = new Map([
  ['FS', /^(f\d)+$/],
  ['CSF', /^(f\d)+$/],
  ['ZD', /^(f\d)*[cdf]\d$/],
  ['PD', /^\d+[cdf]$/],
]);

/** Fields can be compared within one family. */
const FAMILIES: Record<Format, string> = { CH: 'bytes', BI: 'bytes', ZD: 'decimal', PD: 'decimal', FI: 'signed' };

export function parseCondition(operand: Operand, omits: boolean, symbols: Symbols, format?: string): Condition {
  const parser = new ConditionParser(symbols, format);
  const word = valueOf(operand);
  const test: Test = word === 'ALL' || word === 'NONE' ? () => word === 'ALL' : parser.expression(operand.values ?? []);
  return {
    fields: parser.fields,
    accepts: (data, start, end, padsShort) => test(data, start, end, padsShort) !== omits,
  };
}

class ConditionParser {
  readonly fields: Span[] = [];

  constructor(
    private readonly symbols: Symbols,
    private readonly commonFormat: string | undefined,
  ) {}

  /** AND binds more tightly than OR. */
  expression(operands: readonly Operand[]): Test {
    const items = new Items(operands, this.symbols);
    const alternatives = [[this.term(items)]];
    while (!items.isEmpty) {
      if (items.word(/^(OR|\|)$/)) alternatives.push([]);
      else if (!items.word(/^(AND|&)$/)) throw items.expected('AND OR OR');
      alternatives.at(-1)!.push(this.term(items));
    }
    const tests = alternatives.map((terms) => untilOneGives(false, terms));
    return untilOneGives(true, tests);
  }

  private term(items: Items): Test {
    const group = items.keyword('');
    if (group) return this.expression(group.values!);

    const left = this.field(items);
    const relation = items.word(/^(EQ|NE|GT|GE|LT|LE)$/);
    if (!relation) throw items.expected('EQ, NE, GT, GE, LT OR LE');
    const right = items.isAtField ? this.field(items) : (items.constant() ?? items.word(/^NUM$/));
    if (!right) throw badComparisonField(notSupported(`A COMPARISON WITH ${items.peek()?.text || 'NOTHING'}`));

    const check = comparison(left, relation, right);
    const shortest = Math.max(endOf(left), typeof right === 'object' && 'offset' in right ? endOf(right) : 0);
    return (data, start, end, padsShort) => (padsShort || end - start >= shortest) && check(data, start, end);
  }

  private field(items: Items): Field<string> {
    const field = items.field(this.commonFormat, badComparisonField);
    this.fields.push(field);
    return field;
  }
}

/** OR if `decisive` is true, and AND if it is false. */
function untilOneGives(decisive: boolean, tests: readonly Test[]): Test {
  if (tests.length === 1) return tests[0]!;
  return (data, start, end, padsShort) => {
    for (const test of tests) if (test(data, start, end, padsShort) === decisive) return decisive;
    return !decisive;
  };
}

function comparison(left: Field<string>, relation: string, right: Field<string> | Constant | string): Check {
  if (typeof right === 'string') return equality(relation, 'NUM', isNumeric(left));
  if (left.format === 'SS') return equality(relation, 'SS', hasSubstring(left, right));
  const field = supported(left);
  const difference = 'offset' in right ? fromField(field, supported(right)) : fromConstant(field, right);
  const holds = RELATIONS[relation]!;
  return (data, start, end) => holds(difference(data, start, end));
}

function equality(relation: string, test: string, check: Check): Check {
  if (relation !== 'EQ' && relation !== 'NE') throw badComparison(`${test} TAKES ONLY EQ OR NE`);
  return (data, start, end) => check(data, start, end) === (relation === 'EQ');
}

function isNumeric(field: Field<string>): Check {
  const pattern = NUMERIC.get(field.format);
  if (!pattern) throw badComparison('NUM TESTS ONLY FS, ZD AND PD FIELDS');
  const read = fieldReader(field);
  return (data, start, end) => pattern.test(read(data, start, end).toString('hex'));
}

/** The shorter of the field and the constant is sought in the longer. */
function hasSubstring(field: Span, right: Field<string> | Constant): Check {
  if (!('bytes' in right)) throw badComparison("SS TAKES ONLY A C'' OR X'' CONSTANT");
  const { bytes } = right;
  const read = fieldReader(field);
  if (bytes.length > field.length) return (data, start, end) => bytes.includes(read(data, start, end));
  return (data, start, end) => read(data, start, end).includes(bytes);
}

function fromConstant(field: Field, constant: Constant): Difference {
  const { format, offset, length } = field;
  if (constant.kind === 'decimal' && format !== 'CH') return fromNumber({ format, offset, length }, constant);
  if (constant.kind === 'decimal' || FAMILIES[format] !== 'bytes') {
    const kind = constant.kind === 'decimal' ? 'A NUMBER' : 'A STRING';
    throw badComparison(`THE FIELD ${describeSpan(field)},${format} CANNOT BE COMPARED WITH ${kind}`);
  }
  const bytes = fieldReader({ offset: 0, length }, constant.kind === 'hex' ? 0 : BLANK)(
    constant.bytes,
    0,
    constant.bytes.length,
  );
  return differenceOf(wordsOfBytes(offset, length), constantWords(wordsOfBytes(0, length), bytes));
}

/** The number is written as a field of the same family. Only a decimal one has -0. */
function fromNumber(field: Field<NumberFormat>, number: SignedDigits): Difference {
  const length = (number.digits.length >> 1) + 1;
  const format = isDecimal(field.format) ? 'PD' : 'FI';
  const bytes =
    format === 'PD'
      ? Buffer.from(number.digits.padStart(2 * length - 1, '0') + (number.negative ? 'd' : 'c'), 'hex')
      : writeNumber(valueOfDigits(number), format, length);
  const constant: Field<NumberFormat> = { offset: 0, length, format };
  const places = Math.max(placesOf(field), placesOf(constant));
  return differenceOf(wordsOfNumber(field, places), constantWords(wordsOfNumber(constant, places), bytes));
}

function fromField(left: Field, right: Field): Difference {
  if (FAMILIES[left.format] !== FAMILIES[right.format]) {
    throw badComparison(`A ${left.format} FIELD CANNOT BE COMPARED WITH A ${right.format} FIELD`);
  }
  if (left.format !== 'CH' && right.format !== 'CH') {
    const own = { ...left, format: left.format };
    const other = { ...right, format: right.format };
    const places = Math.max(placesOf(own), placesOf(other));
    return differenceOf(wordsOfNumber(own, places), wordsOfNumber(other, places));
  }
  const width = Math.max(left.length, right.length);
  const padded = ({ offset, length, format }: Field): Word[] =>
    wordsOfBytes(offset, length, width, format === 'CH' ? BLANK : 0);
  return differenceOf(padded(left), padded(right));
}
