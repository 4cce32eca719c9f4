/** Puts records in order where they lie. A key is a list of words, and the first word that differs decides. */
import { countPassing } from '../base/collections.js';
import type { Piece } from './records.js';

/** A signed 32-bit number that is worked out from the record between `start` and `end`. */
export type Word = (data: Buffer, start: number, end: number) => number;

const WORD_BYTES = 4;
const SIGN_BIT = 1 << 31;
/** Fewer records than this are quicker to sort by insertion. */
const FEWEST_FOR_RADIX = 48;
const RECORDS_BETWEEN_PAUSES = 50_000;

/** For bytes that compare as unsigned. What a record lacks is zeros, and `filler` widens the field to `width`. */
export function wordsOfBytes(offset: number, length: number, width = length, filler = 0): Word[] {
  return Array.from({ length: Math.ceil(width / WORD_BYTES) }, (_, index): Word => {
    const first = index * WORD_BYTES;
    const isWhole = first + WORD_BYTES <= length;
    const padded: Word = (data, start, end) => {
      let word = 0;
      for (let place = first; place < first + WORD_BYTES; place++) {
        const at = start + offset + place;
        word <<= 8;
        if (place < length) word |= at < end ? data[at]! : 0;
        else if (place < width) word |= filler;
      }
      return word ^ SIGN_BIT;
    };
    return (data, start, end) => {
      const at = start + offset + first;
      if (!isWhole || at + WORD_BYTES > end) return padded(data, start, end);
      return ((data[at]! << 24) | (data[at + 1]! << 16) | (data[at + 2]! << 8) | data[at + 3]!) ^ SIGN_BIT;
    };
  });
}

/** By binary search, where those that pass the test come first. It gives 0 if none does. */
export function lastWhere(count: number, test: (index: number) => boolean): number {
  return countPassing(count - 1, (index) => test(index + 1));
}

/** The key of the record before, for going through records that are in order. */
export class LastKey {
  private readonly values: Int32Array;
  private isSet = false;

  constructor(private readonly words: readonly Word[]) {
    this.values = new Int32Array(words.length);
  }

  /** Takes this record's key. The result is negative, zero or positive as it is lower, the same or higher. The first is higher. */
  advance(data: Buffer, start: number, end: number): number {
    const { words, values } = this;
    let difference = this.isSet ? 0 : 1;
    for (let index = 0; index < words.length; index++) {
      const value = words[index]!(data, start, end);
      if (difference === 0) difference = value - values[index]!;
      values[index] = value;
    }
    this.isSet = true;
    return Math.sign(difference);
  }
}

/** The records' numbers in the order of their keys. Those with equal keys keep their order. `pause` is called now and then. */
export function orderOf(records: Piece, words: readonly Word[], pause: () => void): Uint32Array {
  const { data, count } = records;
  const sorter = new WordSorter(count);
  const { order, values } = sorter;
  // Each range of `order` has records that agree in all the words before `depth`.
  const ranges = words.length > 0 ? [{ from: 0, to: count, depth: 0 }] : [];
  for (let range, sincePause = 0; (range = ranges.pop());) {
    const { from, to, depth } = range;
    sincePause += to - from;
    if (sincePause >= RECORDS_BETWEEN_PAUSES) {
      sincePause = 0;
      pause();
    }
    const word = words[depth]!;
    visitInOrder(records, order, from, to, (at, start, end) => void (values[at] = word(data, start, end)));
    sorter.sort(from, to);
    if (depth + 1 === words.length) continue;
    for (let first = from, next = from; first < to; first = next) {
      while (next < to && values[next] === values[first]) next++;
      if (next - first > 1) ranges.push({ from: first, to: next, depth: depth + 1 });
    }
  }
  return order;
}

const FETCHED_AT_ONCE = 256;
/** It is written only so that the compiler does not leave out the reading. */
const fetched = new Uint8Array(FETCHED_AT_ONCE);

/**
 * Visits the records that part of `order` names. They lie all over memory, so a short loop first reads both ends of some, which
 * lets the processor wait for many at once.
 */
export function visitInOrder(
  records: Piece,
  order: Uint32Array,
  from: number,
  to: number,
  visit: (at: number, start: number, end: number) => void,
): void {
  const { data } = records;
  for (let first = from; first < to; first += FETCHED_AT_ONCE) {
    const last = Math.min(to, first + FETCHED_AT_ONCE);
    for (let at = first; at < last; at++)
      fetched[at - first] = data[records.startOf(order[at]!)]! | data[records.endOf(order[at]!) - 1]!;
    for (let at = first; at < last; at++) visit(at, records.startOf(order[at]!), records.endOf(order[at]!));
  }
}

/** A stable sort of part of `order`, by the values that stand beside it. */
class WordSorter {
  readonly order = new Uint32Array(this.count);
  readonly values = new Int32Array(this.count);
  private readonly spareOrder = new Uint32Array(this.count);
  private readonly spareValues = new Int32Array(this.count);
  private readonly places = new Uint32Array(256);

  constructor(private readonly count: number) {
    for (let index = 0; index < count; index++) this.order[index] = index;
  }

  sort(from: number, to: number): void {
    if (to - from < FEWEST_FOR_RADIX) return this.sortByInsertion(from, to);
    const { values } = this;
    let differingBits = 0;
    for (let at = from; at < to; at++) differingBits |= values[at]! ^ values[from]!;
    for (let shift = 0; shift < 32; shift += 8) if ((differingBits >>> shift) & 0xff) this.sortByByte(from, to, shift);
  }

  private sortByInsertion(from: number, to: number): void {
    const { order, values } = this;
    for (let next = from + 1; next < to; next++) {
      const value = values[next]!;
      const record = order[next]!;
      let at = next;
      for (; at > from && values[at - 1]! > value; at--) {
        values[at] = values[at - 1]!;
        order[at] = order[at - 1]!;
      }
      values[at] = value;
      order[at] = record;
    }
  }

  private sortByByte(from: number, to: number, shift: number): void {
    const { order, values, spareOrder, spareValues, places } = this;
    places.fill(0);
    for (let at = from; at < to; at++) places[byteOf(values[at]!, shift)]!++;
    for (let byte = 0, place = from; byte < places.length; byte++) {
      const count = places[byte]!;
      places[byte] = place;
      place += count;
    }
    for (let at = from; at < to; at++) {
      const place = places[byteOf(values[at]!, shift)]!++;
      spareValues[place] = values[at]!;
      spareOrder[place] = order[at]!;
    }
    values.set(spareValues.subarray(from, to), from);
    order.set(spareOrder.subarray(from, to), from);
  }
}

const byteOf = (word: number, shift: number): number => ((word ^ SIGN_BIT) >>> shift) & 0xff;
