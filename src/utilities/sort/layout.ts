/** The items of BUILD and OVERLAY, each of which makes one part of the new record. */
import { LONGEST_RECORD } from '../../datasets/format.js';
import { BLANK, cp037 } from '../../ebcdic/code-page.js';
import { notSupported } from '../listing.js';
import { unquoted, valueOf, wholeNumber, wordsOf, type Operand } from '../operands.js';
import { editor, MINUS_ONLY, standardMask, type Mask } from './editing.js';
import * as fields from './fields.js';
import type { Field, NumberFormat, SignedDigits, Span } from './fields.js';
import { Items } from './items.js';
import { badFormat, badReformatField } from './messages.js';
import { parseConstant, type Symbols } from './symbols.js';

interface Content {
  readonly length: number;
  /** The field that it is made from. */
  readonly source?: Span;
  /** Whether it is that field, unchanged. */
  readonly isCopy?: boolean;
  /** Makes it from the record between `start` and `end`, and puts it in `target`. `ordinal` counts the records from 0. */
  write(data: Buffer, start: number, end: number, target: Buffer, at: number, ordinal: number): void;
}

/** Its span is its place in the new record. */
export type Part = Content & Span;

export interface Layout {
  readonly parts: readonly Part[];
  /** A last position without a length: the rest of a variable record, from `from`, goes at `offset`. */
  readonly rest?: { readonly from: number; readonly offset: number };
}

interface Rendering {
  readonly length: number;
  render(value: SignedDigits, target: Buffer, at: number): void;
}

const TARGET_FORMAT = /^(ZD[FC]?|PD[FC]?|BI|FI|FS|CSF)$/;
const LONGEST_EDIT = 44;
const LONGEST_SEQUENCE_NUMBER = 16;
/** A binary result has 4 bytes up to this many digits, and 8 beyond. */
const FULLWORD_DIGITS = 9;

export function parseLayout(operand: Operand, symbols: Symbols): Layout {
  const items = new Items(operand.values ?? [], symbols);
  const parts: Part[] = [];
  let offset = 0;
  do {
    offset = column(items) ?? offset;
    const from = restOfRecord(items);
    if (from !== undefined) return { parts, rest: { from, offset } };
    const part = { ...content(items), offset };
    parts.push(part);
    offset += part.length;
    if (offset > LONGEST_RECORD) throw badReformatField(`THE RECORD WOULD BE LONGER THAN ${LONGEST_RECORD}`);
  } while (!items.isEmpty);
  return { parts };
}

/** Takes the `c:` off the next item, and gives it as an offset. */
function column(items: Items): number | undefined {
  const [prefix, name = ''] = /^([^:']+):/.exec(items.peek()?.name ?? '') ?? [];
  if (!prefix) return undefined;
  const item = items.next()!;
  items.putBack({ ...item, name: item.name.slice(prefix.length), text: item.text.slice(prefix.length) });
  const symbol = items.symbols.get(name);
  return symbol?.kind === 'field' ? symbol.offset : count(name, LONGEST_RECORD, 'A COLUMN') - 1;
}

function restOfRecord(items: Items): number | undefined {
  if (items.peek(1)) return undefined;
  const symbol = items.symbol();
  if (symbol?.kind === 'field' && symbol.length === 0) return symbol.offset;
  const position = items.word(/^\d+$/);
  return position === undefined ? undefined : count(position, LONGEST_RECORD, 'A POSITION') - 1;
}

function content(items: Items): Content {
  if (items.isAtField) return fromField(items);
  if (items.word(/^SEQNUM$/)) return sequenceNumber(items);
  const text = items.peek()?.text ?? '';
  const [, repeat, body = ''] = /^(\d*)(.*)$/s.exec(text)!;
  const constant = items.symbol() ?? parseConstant(body);
  const filler = body === 'X' ? BLANK : body === 'Z' ? 0 : undefined;
  const unit = constant && 'bytes' in constant ? constant.bytes : filler === undefined ? undefined : Buffer.of(filler);
  if (!unit) throw text ? badReformatField(notSupported(`THE ITEM ${text}`)) : items.expected('AN ITEM');
  items.next();
  const bytes = Buffer.alloc(unit.length * count(repeat || '1', 4095, 'A REPETITION'), unit);
  return { length: bytes.length, write: (_data, _start, _end, target, at) => target.set(bytes, at) };
}

function fromField(items: Items): Content {
  const source = items.span(badReformatField);
  if (items.word(/^HEX$/)) return inHexadecimal(source);
  const isEdited = /^(M\d+$|(EDIT|TO|SIGNS|LENGTH)[=(])/.test(items.peek()?.text ?? '');
  const format = items.formatWord() ?? (isEdited ? (source.format ?? 'NONE') : undefined);
  if (format === undefined) return copyOf(source);
  if (!fields.isNumberFormat(format)) {
    throw badFormat(
      `ONLY ZD, PD, BI AND FI CAN BE EDITED, AND THE FORMAT OF ${fields.describeSpan(source)} IS ${format}`,
    );
  }
  return fromNumber({ ...source, format }, items);
}

function copyOf(source: Span): Content {
  return {
    source,
    length: source.length,
    isCopy: true,
    write: (data, start, end, target, at) => fields.copyField(data, start, end, source, BLANK, target, at),
  };
}

function inHexadecimal(source: Span): Content {
  const read = fields.fieldReader(source, BLANK);
  const length = source.length * 2;
  return {
    source,
    length,
    write: (data, start, end, target, at) =>
      cp037.writeField(target, at, length, read(data, start, end).toString('hex').toUpperCase()),
  };
}

function fromNumber(source: Field<NumberFormat>, items: Items): Content {
  count(String(source.length), fields.LONGEST_NUMBER[source.format], `THE LENGTH OF A ${source.format} FIELD`);
  const length = lengthOf(items);
  const to = items.keyword('TO');
  const target = to ? valueOf(to) : items.word(TARGET_FORMAT);
  const digits = fields.digitCount(source);
  const rendering =
    target === undefined ? edited(items, digits, length) : converted(target, digits, length ?? lengthOf(items));
  const read = fields.fieldReader(source, BLANK);
  return {
    source,
    length: rendering.length,
    write(data, start, end, record, at) {
      const bytes = read(data, start, end);
      const value = fields.readDigits(bytes, source.format);
      if (/\D/.test(value.digits)) throw new fields.DataException(source, bytes);
      rendering.render(value, record, at);
    },
  };
}

function edited(items: Items, digits: number, length: number | undefined): Rendering {
  let mask = standardMask(0, digits)!;
  let signs: Operand | undefined;
  for (let name; /^(M\d+|EDIT|SIGNS|LENGTH)$/.test((name = items.peek()?.name ?? ''));) {
    const operand = items.next()!;
    if (name === 'SIGNS') signs = operand;
    else if (name === 'LENGTH') length = count(valueOf(operand), LONGEST_EDIT, 'LENGTH');
    else mask = maskOf(operand, digits);
  }
  return masked(signs ? { ...mask, signs: signsOf(signs, mask) } : mask, length);
}

function maskOf(operand: Operand, digits: number): Mask {
  const pattern = unquoted(valueOf(operand)) ?? valueOf(operand);
  const mask =
    operand.name === 'EDIT' ? { pattern, signs: MINUS_ONLY } : standardMask(Number(operand.text.slice(1)), digits);
  if (mask && /[IT]/.test(mask.pattern)) return mask;
  throw badReformatField(`${operand.text} IS NEITHER M0 TO M26 NOR A PATTERN WITH AN I OR A T`);
}

/** A sign that is left out stays as the mask has it. */
function signsOf(operand: Operand, mask: Mask): string {
  const signs = wordsOf(operand).map((sign, index) => unquoted(sign) ?? (sign || mask.signs.charAt(index)));
  if (signs.length <= 4 && signs.every(({ length }) => length === 1))
    return signs.join('') + mask.signs.slice(signs.length);
  throw badReformatField(`${operand.text} IS NOT UP TO FOUR SINGLE CHARACTERS`);
}

function masked(mask: Mask, length = mask.pattern.length): Rendering {
  const edit = editor(mask);
  return {
    length,
    render: (value, record, at) => cp037.writeField(record, at, length, edit(value).padStart(length).slice(-length)),
  };
}

function converted(target: string, digits: number, wanted: number | undefined): Rendering {
  if (!TARGET_FORMAT.test(target)) throw badFormat(notSupported(`THE FORMAT ${target}`));
  const format = target.slice(0, 2);
  if (!fields.isNumberFormat(format)) return masked(standardMask(25, digits)!, wanted);
  const binary = digits > FULLWORD_DIGITS ? 8 : 4;
  const length = wanted ?? { ZD: digits, PD: Math.floor(digits / 2) + 1, BI: binary, FI: binary }[format];
  const sign = target[2]?.toLowerCase() as 'c' | 'f' | undefined;
  return {
    length,
    render: (value, record, at) =>
      record.set(fields.writeNumber(fields.valueOfDigits(value), format, length, sign), at),
  };
}

function lengthOf(items: Items): number | undefined {
  const operand = items.keyword('LENGTH');
  return operand && count(valueOf(operand), LONGEST_EDIT, 'LENGTH');
}

function sequenceNumber(items: Items): Content {
  const length = count(items.next()?.text ?? '', LONGEST_SEQUENCE_NUMBER, 'THE LENGTH OF SEQNUM');
  const format = items.word(/^(ZD|PD|BI|FS|CSF)$/);
  if (!format) throw items.expected('ZD, PD, BI OR FS');
  const steps = { START: 1n, INCR: 1n };
  for (let operand; (operand = items.keyword('START') ?? items.keyword('INCR'));) {
    const value = wholeNumber(valueOf(operand));
    if (value === undefined) throw badReformatField(`${operand.text} NEEDS A NUMBER`);
    steps[operand.name as keyof typeof steps] = BigInt(value);
  }
  const rendering = converted(format, length, length);
  return {
    length,
    write: (_data, _start, _end, target, at, ordinal) =>
      rendering.render(fields.digitsOf(steps.START + steps.INCR * BigInt(ordinal)), target, at),
  };
}

function count(text: string, highest: number, what: string): number {
  const value = wholeNumber(text);
  if (value && value <= highest) return value;
  throw badReformatField(`${what} MUST BE FROM 1 TO ${highest}, AND IS ${text || 'MISSING'}`);
}
