/** The body of a report: rows under columns, with control breaks and totals. */
import type { Column, Kind, Value } from './columns.js';

/** Columns of the paper, after that of carriage control. */
export const PAGE_WIDTH = 132;

/** A run of rows that have the same key. The rows must already be in its order. For `subtotal` or `after`, a run is held in memory. */
export interface Break<Row> {
  key(row: Row): unknown;
  /** Lines above the run. */
  before?(first: Row): string[];
  /** The label of a line of the columns' totals under the run. */
  subtotal?(rows: readonly Row[]): string | undefined;
  /** Other lines under the run. */
  after?(rows: readonly Row[]): string[];
  readonly startsPage?: boolean;
}

/** A figure about a whole table, which is printed under it with its label after it. */
export interface Total {
  /** Its name in JSON. */
  readonly name: string;
  readonly label: string;
  readonly kind: Kind<string | number>;
  readonly value: Value;
}

export interface Table<Row = unknown> {
  /** Tells it from the report's other tables, in JSON and for CSV. */
  readonly name?: string;
  /** Under the page's title. */
  readonly subtitle?: string;
  readonly columns: readonly Column<Row>[];
  /** They may be gone through more than once, and need not all be in memory. */
  readonly rows: Iterable<Row>;
  /** Outermost first. */
  readonly breaks?: readonly Break<Row>[];
  /** The label of a last line of the columns' totals, for which all the rows are held in memory. */
  readonly grandTotal?: string;
  readonly totals?: readonly Total[];
  /** Lines that it lacks, each as a name, a full stop and why. They join the footnotes of its columns. */
  readonly notSimulated?: readonly string[];
  /** Printed last. */
  readonly footing?: readonly string[];
  /** Blanks between columns: 1, unless told. */
  readonly gap?: number;
  /** In place of the columns' headings. */
  readonly heading?: readonly string[];
  /** What is printed for a row, given what its columns come to. */
  lines?(row: Row, ofColumns: () => string[]): string[];
  /** A row's lines stay on one page, unless they may `split`, or each row starts a `page`. */
  readonly paging?: 'split' | 'page' | undefined;
  /** Printed in its place, each on pages of its own. CSV and JSON still have it whole. */
  readonly printedAs?: Iterable<Table>;
  /** Whether a row starts a page, where only some do. */
  startsPage?(row: Row): boolean;
  /** It explains the others, and so is not the table that CSV holds unless it is asked for. Empty, it has no page. */
  readonly isAside?: boolean;
  /** The batch terminal commands that it stands for. */
  readonly deck?: readonly string[];
}

/** Checks a table's declaration against its rows. */
export function table<Row>(rows: Iterable<Row>, declared: Omit<Table<Row>, 'rows'>): Table {
  return { ...declared, rows } as Table;
}

export function total<T extends string | number>(name: string, label: string, kind: Kind<T>, value?: T): Total {
  return { name, label, kind, value };
}
