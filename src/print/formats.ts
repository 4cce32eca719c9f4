/** The forms in which a report leaves the simulator. */
import { InputError } from '../base/input-error.js';
import { Sequence } from '../base/sequence.js';
import { formatIso } from '../sim/time.js';
import { totalOf, type Column, type Datum, type Kind, type Value } from './columns.js';
import { writeCsv } from './csv.js';
import { footnotesOf } from './layout.js';
import { writePages, type Document } from './pages.js';
import type { Table } from './table.js';

/** Takes the next bit of the output. */
export type Write = (text: string) => void;

export const FORMATS = {
  /** Without carriage control, and with a heading only where the report starts a page of its own accord. */
  text(document: Document, write: Write): void {
    let isFirst = true;
    const print = (line: string, control: string): void => {
      write(control === '1' && !isFirst ? `\n${line}\n` : `${line}\n`);
      isFirst = false;
    };
    writePages(document, { print }, { linesPerPage: Infinity, isUnlimited: true });
  },

  /** As it is on the spool. */
  print(document: Document, write: Write): void {
    writePages(document, { print: (line, control) => write(`${control}${line}\n`) }, { isUnlimited: true });
  },

  /** The rows of one table. */
  csv({ tables }: Document, write: Write): void {
    const table = tables.find(({ isAside }) => !isAside) ?? tables[0]!;
    const columns = named(table);
    const names = columns.map(({ name }) => name);
    const rows = Sequence.of(table.rows).map((row) => columns.map((each) => datumOf(each.kind, each.value(row))));
    writeCsv(names, rows, write);
  },

  /** The commands that a recovery aid has generated. */
  deck({ name, tables }: Document, write: Write): void {
    const cards = tables.find(({ deck }) => deck)?.deck;
    if (!cards) throw new InputError(`${name} has generated no commands: SASSHR50 with COMMAND, and SASSHR51, do`);
    for (const card of cards) write(`${card}\n`);
  },

  /** The outline is made with no rows, and each table's are then written into their place. */
  json({ name, title, madeAt, tables }: Document, write: Write): void {
    const outline = { name, title, madeAt: formatIso(madeAt), tables: tables.map(outlineOf) };
    const parts = JSON.stringify(outline, undefined, 2).split(/(?<=^ {6}"rows": \[)/m);
    for (const [index, part] of parts.entries()) {
      write(part);
      if (tables[index]) writeJsonRows(tables[index], write);
    }
    write('\n');
  },
};

export type Format = keyof typeof FORMATS;

export function withOnly(document: Document, name: string): Document {
  const tables = document.tables.filter((table) => nameOf(table) === name);
  if (tables.length > 0) return { ...document, tables };
  throw new InputError(`${document.name} has no table ${name}: it has ${document.tables.map(nameOf).join(', ')}`);
}

const nameOf = ({ name = 'main' }: Table): string => name;
const named = ({ columns }: Table): Column<unknown>[] => columns.filter(({ name }) => name !== '');
const datumOf = (kind: Kind<string | number>, value: Value): Datum => (value === undefined ? null : kind.datum(value));

function outlineOf(table: Table): object {
  const { rows, grandTotal, totals = [] } = table;
  const summed = grandTotal === undefined ? [] : named(table).filter(({ total }) => total);
  const figures = [...summed.map((each) => ({ ...each, value: totalOf(each, [...rows]) })), ...totals];
  return {
    name: nameOf(table),
    rows: [],
    totals: Object.fromEntries(figures.map(({ name, kind, value }) => [name, datumOf(kind, value)])),
    notSimulated: footnotesOf(table),
  };
}

/** Indented as the rest of the document is. */
function writeJsonRows(table: Table, write: Write): void {
  const columns = [...new Map(named(table).map((each) => [each.name, each])).values()];
  const labels = columns.map(({ name }, index) => `${index > 0 ? ',' : ''}\n          ${JSON.stringify(name)}: `);
  let separator = '';
  for (const row of table.rows) {
    let text = `${separator}\n        {`;
    columns.forEach((each, index) => (text += labels[index]! + JSON.stringify(datumOf(each.kind, each.value(row)))));
    write(`${text}\n        }`);
    separator = ',';
  }
  if (separator) write('\n      ');
}
