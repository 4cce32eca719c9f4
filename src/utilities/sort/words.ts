/** Fields as words that compare as their values do, for control fields and for conditions. */
import { wordsOfBytes, type Word } from '../../datasets/ordering.js';
import { endOf, isDecimal, isNegativeSign, type Field, type NumberFormat } from './fields.js';
import type { OfRecord } from './stage.js';

/** Each word has this many half bytes, under the sign. */
const PLACES_IN_WORD = 7;
const POSITIVE = 16 ** PLACES_IN_WORD;

export function wordsOfField(field: Field): Word[] {
  const { format, offset, length } = field;
  if (format === 'CH' || format === 'BI') return wordsOfBytes(offset, length);
  return wordsOfNumber({ offset, length, format });
}

/** How many digits a number has: decimal ones, or hexadecimal if it is binary. */
export function placesOf({ format, length }: Field<NumberFormat>): number {
  return format === 'ZD' ? length : format === 'PD' ? 2 * length - 1 : 2 * length;
}

/** Widened to `places` digits. -0 is below +0. A bad digit counts as above 9, and is no fault. */
export function wordsOfNumber(field: Field<NumberFormat>, places = placesOf(field)): Word[] {
  const isNegative = signTest(field);
  const isComplement = !isDecimal(field.format);
  const step = field.format === 'ZD' ? 2 : 1;
  const units = 2 * endOf(field) - (field.format === 'PD' ? 2 : 1);
  const words: Word[] = [];
  for (let lowest = 0; lowest < places; lowest += PLACES_IN_WORD) {
    const count = Math.max(0, Math.min(PLACES_IN_WORD, placesOf(field) - lowest));
    const last = units - lowest * step;
    const first = last - (count - 1) * step;
    // The ones with which a negative binary number is widened.
    const leadingOnes = POSITIVE - 16 ** count;
    words.unshift((data, start, end) => {
      let digits = 0;
      for (let half = first; half <= last; half += step) digits = (digits << 4) | halfByte(data, start, end, half);
      if (!isNegative(data, start, end)) return POSITIVE + digits;
      return isComplement ? leadingOnes + digits : POSITIVE - 1 - digits;
    });
  }
  return words;
}

function signTest(field: Field<NumberFormat>): OfRecord<boolean> {
  if (field.format === 'BI') return () => false;
  if (field.format === 'FI') return (data, start, end) => halfByte(data, start, end, 2 * field.offset) >= 8;
  const sign = 2 * endOf(field) - (field.format === 'PD' ? 1 : 2);
  return (data, start, end) => isNegativeSign(halfByte(data, start, end, sign));
}

/** What a short record lacks is zeros. */
function halfByte(data: Buffer, start: number, end: number, half: number): number {
  const at = start + (half >> 1);
  const byte = at < end ? data[at]! : 0;
  return half & 1 ? byte & 0xf : byte >> 4;
}

/** The words of a field that is a constant, worked out now. */
export function constantWords(words: readonly Word[], bytes: Buffer): Word[] {
  return words.map((word) => {
    const value = word(bytes, 0, bytes.length);
    return () => value;
  });
}

/** Negative, zero or positive, as the left side is lower, equal or higher. Both have as many words. */
export function differenceOf(left: readonly Word[], right: readonly Word[]): OfRecord<number> {
  return (data, start, end) => {
    for (let index = 0; index < left.length; index++) {
      const own = left[index]!(data, start, end);
      const other = right[index]!(data, start, end);
      if (own !== other) return own < other ? -1 : 1;
    }
    return 0;
  };
}
