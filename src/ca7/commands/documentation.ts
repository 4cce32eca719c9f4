/** What several inquiries show of documentation. */
import { wrap } from '../../syntax/columns.js';
import { segmentOf } from '../domain/database/documents.js';
import { LISTING_COLUMNS, section } from './listing.js';

/** `path` is as SEG= gives it. Undefined if there is no such document or segment. */
export function segmentNamed(
  document: { lines: readonly string[] } | undefined,
  path = '',
): readonly string[] | undefined {
  return document && segmentOf(document.lines, path.match(/[^(),]+/g) ?? []);
}

/** Text that starts at the left edge, and is broken to fit. */
export function textSection(title: string, text: readonly string[] = []): string[] {
  const lines = text.flatMap((line) => wrap(line.trimEnd(), LISTING_COLUMNS));
  return section(title, lines, 0);
}
