/** Turns a table into lines, which have yet to be put on pages. */
import { blanks, wrap } from '../syntax/columns.js';
import { totalOf, type Column, type Value } from './columns.js';
import { PAGE_WIDTH, type Break, type Table } from './table.js';

/** Lines that stay on one page. */
export interface Block {
  readonly lines: readonly string[];
  /** What it is instead at the top of a page. */
  readonly atTop?: (() => string[]) | undefined;
  readonly startsPage?: boolean | undefined;
}

export const RULE = '-'.repeat(PAGE_WIDTH);

const printed = (table: Table): Column<unknown>[] => table.columns.filter(({ width }) => width > 0);

export function headingOf(table: Table): readonly string[] {
  if (table.heading) return table.heading;
  const cells = printed(table).map(({ heading }) => heading.split('|'));
  const depth = Math.max(0, ...cells.map(({ length }) => length));
  return new Layout(table).across(cells.map((lines) => [...Array<string>(depth - lines.length).fill(''), ...lines]));
}

export function* blocksOf(table: Table): Generator<Block> {
  const { rows, breaks = [], grandTotal, totals = [], footing = [] } = table;
  const layout = new Layout(table);
  const runs = breaks.map((each) => new Run(each, layout));
  let previous: unknown;
  let isFirst = true;
  for (const row of rows) {
    const changed = runs.findIndex((run) => isFirst || !run.takes(row));
    if (changed >= 0) {
      if (!isFirst) for (let level = runs.length - 1; level >= changed; level--) yield runs[level]!.end();
      for (let level = changed; level < runs.length; level++) yield runs[level]!.start(row);
      previous = undefined;
    }
    for (const run of runs) run.add(row);
    const lines = layout.linesOf(row, previous);
    if (table.paging === 'split') for (const line of lines) yield { lines: [line] };
    else yield { lines, atTop: layout.atTop(row), startsPage: table.paging === 'page' || table.startsPage?.(row) };
    previous = row;
    isFirst = false;
  }
  if (!isFirst) for (const run of runs.reverse()) yield run.end();

  if (grandTotal !== undefined) yield { lines: ['', ...layout.totalLines([...rows], grandTotal)] };
  if (totals.length > 0) {
    const lines = totals.map(({ label, kind, value }) => {
      return `${(value === undefined ? 'N/A' : kind.print(value)).padStart(12)}  ${label}`;
    });
    yield { lines: ['', '    *** T O T A L S ***', ...lines] };
  }
  const notes = [...footing, ...footnotesOf(table).flatMap((note) => wrap(note, PAGE_WIDTH, 4))];
  if (notes.length > 0) yield { lines: ['', ...notes] };
}

/** One for each reason that columns are not simulated. */
export function footnotesOf({ columns, notSimulated: lines = [] }: Table): string[] {
  const ofColumns = [...new Set(columns.flatMap(({ notSimulated }) => notSimulated ?? []))].map((why) => {
    const names = columns.filter((each) => each.notSimulated === why).map(({ heading }) => heading.replace(/\|/g, ' '));
    return `${[...new Set(names)].join(', ').replace(/\.$/, '')}. ${why}`;
  });
  return [...ofColumns, ...lines].map((note) => `NOT SIMULATED: ${note}`);
}

/** The run of rows that a control break has reached. */
class Run {
  private key: unknown;
  private rows: unknown[] = [];

  constructor(
    private readonly declared: Break<unknown>,
    private readonly layout: Layout,
  ) {}

  takes(row: unknown): boolean {
    return this.declared.key(row) === this.key;
  }

  start(first: unknown): Block {
    const { declared } = this;
    this.key = declared.key(first);
    this.rows = [];
    return { lines: declared.before?.(first) ?? [], atTop: undefined, startsPage: declared.startsPage };
  }

  add(row: unknown): void {
    if (this.declared.subtotal || this.declared.after) this.rows.push(row);
  }

  end(): Block {
    const { declared, rows } = this;
    const label = declared.subtotal?.(rows);
    const totals = label === undefined ? [] : this.layout.totalLines(rows, label);
    return { lines: totals.concat(declared.after?.(rows) ?? []), atTop: undefined, startsPage: false };
  }
}

/** Nothing, one line, or any number of them. */
type Cell = undefined | string | string[];

/** Sets a table's printed columns side by side. */
class Layout {
  private readonly columns = printed(this.table);
  private readonly hasGrouped = this.columns.some(({ isGrouped }) => isGrouped);

  constructor(private readonly table: Table) {}

  linesOf(row: unknown, previous?: unknown): string[] {
    const { table } = this;
    return table.lines ? table.lines(row, () => this.ofColumns(row, previous)) : this.ofColumns(row, previous);
  }

  atTop(row: unknown): Block['atTop'] {
    return this.hasGrouped ? () => this.linesOf(row) : undefined;
  }

  /** The label has a line of its own if it would cover a figure. */
  totalLines(rows: readonly unknown[], label: string): string[] {
    const [line = ''] = this.across(this.columns.map((each) => cellOf(each, totalOf(each, rows))));
    return line.slice(0, label.length + 1).trim() === '' ? [label + line.slice(label.length)] : [label, line];
  }

  across(cells: readonly Cell[]): string[] {
    let depth = 0;
    for (const cell of cells) depth = Math.max(depth, typeof cell === 'string' ? 1 : (cell?.length ?? 0));
    const lines: string[] = [];
    while (lines.length < depth) lines.push(this.lineOf(cells, lines.length));
    return lines;
  }

  private ofColumns(row: unknown, previous: unknown): string[] {
    const cells = this.columns.map((each) => {
      const cell = cellOf(each, each.value(row));
      const isRepeated =
        each.isGrouped && previous && String(cellOf(each, each.value(previous)) ?? '') === String(cell ?? '');
      return isRepeated ? undefined : cell;
    });
    return this.across(cells);
  }

  private lineOf(cells: readonly Cell[], number: number): string {
    const { gap = 1 } = this.table;
    let line = '';
    // Blanks are added only when some text follows them.
    let owed = 0;
    for (let index = 0; index < cells.length; index++) {
      const { width, kind } = this.columns[index]!;
      const cell = cells[index];
      const text = (typeof cell === 'object' ? cell[number] : number === 0 ? cell : '') ?? '';
      const spare = Math.max(0, width - text.length);
      if (kind.isRightAligned) owed += spare;
      if (text !== '') {
        line += blanks(owed) + text;
        owed = 0;
      }
      owed += kind.isRightAligned ? gap : spare + gap;
    }
    return line.trimEnd();
  }
}

function cellOf({ kind, width, wraps }: Column<unknown>, value: Value): Cell {
  if (value === undefined) return undefined;
  const text = kind.print(value);
  if (!wraps) return typeof value === 'string' && text.length > width ? text.slice(0, width) : text;
  const lines = text.split('\n');
  return lines.some(({ length }) => length > width) ? lines.flatMap((line) => wrap(line, width)) : lines;
}
