/** Puts a report on pages of 133 columns, the first of which is carriage control. */
import { Sequence } from '../base/sequence.js';
import { formatClock, type Instant } from '../sim/time.js';
import { atColumns } from '../syntax/columns.js';
import { formatDate } from './columns.js';
import { blocksOf, headingOf, RULE, type Block } from './layout.js';
import { PAGE_WIDTH, type Table } from './table.js';

export const LINES_PER_PAGE = 60;
/** With its last block and its banner pages, such a report still fits a spool file. */
const MOST_LINES = 1_900_000;
const CUT_SHORT = `*** THIS REPORT IS CUT SHORT AT ${MOST_LINES} LINES: ASK FOR A SHORTER PERIOD, OR GIVE A MASK ***`;
export const PRODUCT_NAME = 'CA WORKLOAD AUTOMATION SE';

/** A report that has been run. */
export interface Document {
  readonly name: string;
  readonly title: string;
  readonly madeAt: Instant;
  readonly tables: readonly Table[];
  /** In place of the usual line of name, title, date and page. */
  titleLines?(page: number): string[];
}

export interface PageOptions {
  /** What the title starts with. */
  readonly product?: string;
  readonly linesPerPage?: number;
  /** It does not go to a spool file or a data set, and so is never cut short. */
  readonly isUnlimited?: boolean;
}

/** What takes a report's lines, as a program's Writer does. */
export interface Printer {
  print(line: string, control: string): void;
}

const END = '*** E N D   O F   R E P O R T ***';

export const centred = (text: string): string => text.padStart(Math.floor((PAGE_WIDTH + text.length) / 2));

/** What ends a title line. */
export const pageStamp = (at: Instant, page: number): string =>
  `${formatDate(at)} ${formatClock(at)}   PAGE ${String(page).padStart(5)}`;

/** The lines of a report, each behind its carriage control. */
export function printPages(document: Document, options?: PageOptions): string[] {
  const lines: string[] = [];
  writePages(document, { print: (line, control) => lines.push(control + line) }, options);
  return lines;
}

/** Prints each line as it is made. Each table starts a page. */
export function writePages(document: Document, printer: Printer, options: PageOptions = {}): void {
  const { product = PRODUCT_NAME, linesPerPage = LINES_PER_PAGE, isUnlimited } = options;
  let written = 0;
  let page = 0;
  let used = 0;
  const put = (line: string, control = ' '): void => {
    printer.print(line.slice(0, PAGE_WIDTH).trimEnd(), control);
    written++;
    used++;
  };

  const shown = document.tables.filter(
    ({ isAside, rows }, index) => index === 0 || !isAside || Sequence.of(rows).count() > 0,
  );
  let head: string[] = [];
  let top = 0;
  const newPage = (): void => {
    page += 1;
    used = 0;
    const title = document.titleLines?.(page) ?? [titleLine(document, product, page)];
    [...title, ...head].forEach((line, index) => put(line, index === 0 ? '1' : ' '));
    top = used;
  };
  const place = ({ lines, atTop, startsPage }: Block): void => {
    const fitsOnlyOverleaf = used + lines.length > linesPerPage && top + lines.length <= linesPerPage;
    if (used > top && (startsPage || fitsOnlyOverleaf)) newPage();
    for (const line of used === top && atTop ? atTop() : lines) {
      if (used >= linesPerPage) newPage();
      put(line);
    }
  };

  for (const table of Sequence.of(shown).flatMap((each) => each.printedAs ?? [each])) {
    const heading = headingOf(table);
    head = [...(table.subtitle ? [centred(table.subtitle)] : []), RULE, ...heading];
    if (heading.length > 0) head.push(RULE);
    newPage();
    for (const block of blocksOf(table)) {
      place(block);
      if (written >= MOST_LINES && !isUnlimited) return printer.print(CUT_SHORT, '0');
    }
  }
  place({ lines: ['', centred(END)] });
}

function titleLine({ name, title, madeAt }: Document, product: string, page: number): string {
  const stamp = pageStamp(madeAt, page);
  const text = `${product} ${title}`.trim();
  const room = PAGE_WIDTH - stamp.length;
  const middle = Math.floor((PAGE_WIDTH - text.length) / 2);
  return atColumns(
    [1, name],
    [Math.max(name.length + 3, Math.min(middle, room - text.length - 1)), text],
    [room + 1, stamp],
  );
}
