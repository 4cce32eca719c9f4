/** What the history reports' control cards have in common. */
import type { Sequence } from '../../../base/sequence.js';
import { sortedOnDisk, type SortKey } from '../../../base/sorting.js';
import { defaulted, optional, type Keyword, type Keywords } from '../../../syntax/statement.js';
import { integer, matching, oneOf, refined } from '../../../syntax/values.js';
import { complexMask, type Matcher, type Report } from '../report.js';

export interface HistoryReport<K extends Keywords = Keywords> extends Report<K> {
  /** The first and last column of each keyword on its control card. */
  readonly card?: { readonly [Name in keyof K]?: readonly [first: number, last: number] };
}

export function historyReport<K extends Keywords>(declared: HistoryReport<K>): HistoryReport {
  return { guide: 'Report Reference Guide, chapter 3', ...declared };
}

export const maskOf = (what: string, longest = 8): Keyword<Matcher> =>
  defaulted(complexMask(longest), '*', `Selects by ${what}.`);

export const ZONE = defaulted(oneOf('E', '7'), 'E', 'The time zone. It has no effect, since there is only one.');

export const JOB_NUMBER = optional(integer(0, 9999), 'Selects by CA-7 job number.');

/** Digits that each stand for one of the keys, counted from 1. */
export function sortOf(fallback: string, ...keys: string[]): Keyword<number[]> {
  const form = `different digits from 1 to ${keys.length}`;
  const type = refined(matching(new RegExp(`^(?!.*(.).*\\1)[1-${keys.length}]+$`), form), (text) =>
    [...text].map(Number),
  );
  return defaulted(type, fallback, `The order: ${keys.map((key, index) => `${index + 1} ${key}`).join(', ')}.`);
}

export function inOrder<Row>(rows: Iterable<Row>, order: readonly number[], ...keys: SortKey<Row>[]): Sequence<Row> {
  return sortedOnDisk(rows, ...order.map((digit) => keys[digit - 1]!));
}

/** The digits of a JES job id. */
export function jesNumber(jobId: string | undefined): string | undefined {
  return jobId?.replace(/^\D+0*(?=\d{4})/, '');
}
