import { MONTHS } from '../../sim/time.js';
import { monthLengths } from '../domain/schedule/modification.js';
import type { Period } from '../domain/schedule/schedule.js';
import { faultIn } from './fields.js';

export const monthName = ({ firstMonth }: Period, row: number): string => MONTHS[(firstMonth - 1 + row) % 12]!;

/** Joins twelve rows of ones and zeros. `field` is where each row starts. */
export function flagsOn(period: Period, field: string, textOf: (row: number) => string): string {
  return monthLengths(period)
    .map((length, row) => {
      const text = textOf(row);
      if (/^[01]*$/.test(text) && text.length === length) return text;
      throw faultIn(`${field}.${row}`, 'value', `${monthName(period, row)} needs ${length} digits, each 0 or 1`);
    })
    .join('');
}
