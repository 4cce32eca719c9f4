import { stringify } from 'csv-stringify/sync';

type Cells = readonly (string | number | null)[];

const ROWS_AT_ONCE = 500;

/** With a byte-order mark for Excel, and an apostrophe before any text that a spreadsheet would take for a formula. */
export function writeCsv(columns: readonly string[], rows: Iterable<Cells>, write: (text: string) => void): void {
  write(`\ufeff${linesOf([columns])}`);
  const some: Cells[] = [];
  for (const row of rows) if (some.push(row) === ROWS_AT_ONCE) write(linesOf(some.splice(0)));
  write(linesOf(some));
}

export function csvOf(columns: readonly string[], rows: Iterable<Cells>): string {
  let text = '';
  writeCsv(columns, rows, (piece) => (text += piece));
  return text;
}

function linesOf(rows: Cells[]): string {
  return stringify(rows, {
    escape_formulas: true,
    quoted_match: /[;\t]/,
    record_delimiter: 'windows',
  });
}
