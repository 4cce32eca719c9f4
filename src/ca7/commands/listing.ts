/** What inquiries have in common. */
import type { Message } from '../../base/message.js';
import { formatHhmm, formatJulian, formatTime, type Instant } from '../../sim/time.js';
import { ruled } from '../../syntax/columns.js';
import type { Listing } from './command.js';

export const LISTING_COLUMNS = 79;
export const NONE = '*NONE*';

/** In place of what a UID protects from the operator. */
export const PROTECTED = '*PROTECTED*';
export const SECTION_MARGIN = 7;

/** For the closing message. */
export function completedAt(now: Instant): { time: string; date: string } {
  return { time: formatTime(now), date: formatJulian(now, '.') };
}

export type Selection = Record<string, string | number | undefined>;

/** The usual answer to an inquiry, which closes with the time. */
export function inquiryReply(
  closing: (completed: { time: string; date: string }) => Message,
  now: Instant,
  selection: Selection,
  heading: readonly string[],
  lines: readonly string[],
): { listing: Listing } {
  return { listing: { selection: selectionOf(selection), heading, lines, closing: closing(completedAt(now)) } };
}

/** The line under the command, which says what was selected. */
export function selectionOf(values: Selection): string {
  return Object.entries(values)
    .flatMap(([keyword, value]) => (value === undefined ? [] : `${keyword}=${value}`))
    .join(' ');
}

/** A titled part of one job's entry. With no lines, there is no section. */
export function section(title: string, lines: readonly string[], margin = SECTION_MARGIN): string[] {
  const rule = ' '.repeat(SECTION_MARGIN) + ruled(title, LISTING_COLUMNS - SECTION_MARGIN - 1);
  return lines.length === 0 ? [] : ['', rule, ...lines.map((line) => (' '.repeat(margin) + line).trimEnd())];
}

/** A line for each fact that there is. */
export function bulleted(facts: readonly (string | false | undefined)[]): string[] {
  return facts.flatMap((fact) => (fact ? `. ${fact}` : []));
}

/** A job's row and its sections, with a blank line after any sections. */
export function entry(row: string, sections: readonly string[]): string[] {
  return sections.length === 0 ? [row] : [row, ...sections, ''];
}

/** `yyddd/hhmm`. */
export function dateAndTime(at: Instant): string {
  return `${formatJulian(at)}/${formatHhmm(at)}`;
}

/** `ddd/hhmm`. */
export function dayAndTime(at: Instant): string {
  return dateAndTime(at).slice(2);
}

export const yesNo = (isSo: boolean): string => (isSo ? 'YES' : 'NO');
