/** SUM: records with equal keys become one. */
import { DESCRIPTOR_BYTES } from '../../datasets/format.js';
import { LastKey, type Word } from '../../datasets/ordering.js';
import { copyBytes } from '../../datasets/records.js';
import { readPacked, readZoned } from '../../ebcdic/decimal.js';
import * as fields from './fields.js';
import { describeSpan, endOf, type Field, type NumberFormat, type Shape, type Span } from './fields.js';
import { supported, type Items } from './items.js';
import type { Key } from './keys.js';
import { badFormat, badSumField } from './messages.js';
import type { OfRecord, Sink } from './stage.js';

export type SumField = Field<NumberFormat>;

export function parseSumFields(items: Items, common: string | undefined): SumField[] {
  const sums: SumField[] = [];
  do {
    const { format, ...span } = supported(items.field(common, badSumField));
    if (format === 'CH') throw badFormat(`THE FIELD ${describeSpan(span)} IS CH, WHICH CANNOT BE ADDED`);
    const isValid = fields.isDecimal(format)
      ? span.length <= fields.LONGEST_NUMBER[format]
      : [2, 4, 8].includes(span.length);
    if (!isValid) throw badSumField(`A ${format} FIELD CANNOT HAVE THE LENGTH ${span.length}`);
    sums.push({ ...span, format });
  } while (!items.isEmpty);
  return sums;
}

export function checkSumFields(sums: readonly SumField[], keys: readonly Key[], shape: Shape): void {
  fields.checkWithin(sums, shape, 'SUM');
  const taken: Span[] = [...keys, ...(shape.variable ? [{ offset: 0, length: DESCRIPTOR_BYTES }] : [])];
  for (const field of sums) {
    const other = taken.find((span) => span.offset < endOf(field) && field.offset < endOf(span));
    if (other) throw badSumField(`THE FIELD ${describeSpan(field)} OVERLAPS ${describeSpan(other)}`);
    taken.push(field);
  }
}

/** Two records whose total would overflow, or of which one is short, both stay. Adding goes on from the second. */
export class Summer implements Sink {
  hasOverflowed = false;
  private readonly lastKey = new LastKey(this.words);
  private readonly shortest: number = fields.lastEnd(this.sums);
  private readonly totals = this.sums.map((field) => ({
    field,
    valueIn: valueReader(field),
    range: fields.rangeOf(field),
    value: 0n,
    tried: 0n,
  }));
  /** The first record with the present key, and how many it stands for. */
  private readonly kept: Buffer = Buffer.alloc(this.shape.lrecl);
  private keptLength = 0;
  private count = 0;

  constructor(
    private readonly words: readonly Word[],
    private readonly sums: readonly SumField[],
    private readonly shape: Shape,
    private readonly zonedSign: 'c' | 'f',
    private readonly next: Sink,
  ) {}

  put(data: Buffer, start: number, end: number): void {
    const isSame = this.lastKey.advance(data, start, end) === 0;
    if (isSame && Math.min(this.keptLength, end - start) >= this.shortest && this.add(data, start, end)) return;
    this.release();
    copyBytes(data, start, end, this.kept, 0);
    this.keptLength = end - start;
    this.count = 1;
  }

  end(): void {
    this.release();
    this.next.end();
  }

  /** Whether every total fits. A record that is added to no other is not looked at. */
  private add(data: Buffer, start: number, end: number): boolean {
    for (const total of this.totals) {
      if (this.count === 1) total.value = total.valueIn(this.kept, 0, this.keptLength);
      total.tried = total.value + total.valueIn(data, start, end);
      if (total.tried < total.range.lowest || total.tried > total.range.highest) {
        this.hasOverflowed = true;
        return false;
      }
    }
    for (const total of this.totals) total.value = total.tried;
    this.count++;
    return true;
  }

  private release(): void {
    if (this.count > 1) {
      for (const { field, value } of this.totals) {
        const sign = field.format === 'ZD' ? this.zonedSign : 'c';
        this.kept.set(fields.writeNumber(value, field.format, field.length, sign), field.offset);
      }
    }
    if (this.count > 0) this.next.put(this.kept, 0, this.keptLength);
  }
}

/** The processor does the adding, so a bad sign counts as well as a bad digit. */
function valueReader(field: SumField): OfRecord<bigint> {
  const read = fields.fieldReader(field);
  return (data, start, end) => {
    const bytes = read(data, start, end);
    if (!fields.isDecimal(field.format)) return fields.valueOfDigits(fields.readDigits(bytes, field.format));
    const value = field.format === 'ZD' ? readZoned(bytes) : readPacked(bytes);
    if (value === undefined) throw new fields.DataException(field, bytes);
    return value;
  };
}
