import { THEME } from '../screens/theme.js';
import { upperCase } from '../syntax/statement.js';
import type { Field } from '../tn3270/screen.js';
import { Finder } from './find.js';
import {
  Complaint,
  FIRST_AREA,
  JOB_GONE,
  spelt,
  type Area,
  type Commands,
  type Desk,
  type Drawing,
  type Panel,
} from './panel.js';
import { parsePattern } from './patterns.js';
import { isVertical, scrolled, type Scroll } from './scrolling.js';
import { sortedBy, textOf, type Column, type Entry, type Table } from './table.js';

const ACTION = { title: 'NP', width: 4 };
/** The filters, and the columns' titles. */
const HEADING_ROWS = 2;
const ROW_LOOKS = { active: THEME.value, idle: THEME.label };

interface Placed<Row> {
  readonly column: Column<Row>;
  readonly at: number;
}

const fieldName = ({ key }: Entry<unknown>, { title }: { title: string }): string => `${title} ${key}`;
const keyIn = (name: string): string => name.slice(name.indexOf(' ') + 1);

/** Shows a table. Only the rows on the screen are read, unless they are sorted or searched. */
export class List<Row> implements Panel {
  private entries: Entry<Row>[] = [];
  private area = FIRST_AREA;
  private top = 0;
  /** How many columns have scrolled off to the left. */
  private left = 0;
  /** Input that was refused. It stays on the screen, to be put right. */
  private typed = new Map<string, string>();
  private faulty: Entry<Row> | undefined;
  private readonly finder = new Finder(this.desk, {
    lines: () => this.entries.map((entry) => this.nameOf(entry)),
    top: () => this.top,
    reveal: ({ line }) => (this.top = line),
  });
  readonly commands: Commands = {
    ...this.finder.commands,
    ...spelt('SORT', (operands) => this.sort(operands)),
    ...(this.table.isFiltered ? spelt('SELECT SEL S', (pattern) => this.select(pattern)) : {}),
  };

  constructor(
    private readonly desk: Desk,
    private readonly table: Table<Row>,
    /** A pattern of job names that overrides PREFIX and OWNER. */
    private selection?: string,
  ) {
    this.refresh();
  }

  refresh(): void {
    const { desk, table, selection } = this;
    this.forgetInput();
    const entries = table.entries(selection ? { name: selection, owner: '*' } : desk.filter);
    if (!entries) desk.tell(JOB_GONE);
    const order = desk.sortOrders.get(table.name);
    const column = table.columns.find(({ title }) => title === order?.column);
    this.entries = entries && column ? sortedBy(entries, column, order!.isDescending) : (entries ?? []);
    if (this.top >= this.entries.length) this.top = Math.max(0, this.entries.length - this.pageSize);
  }

  draw(area: Area): Drawing {
    this.area = area;
    if (this.faulty) this.top = Math.max(this.top, this.entries.indexOf(this.faulty) - this.pageSize + 1);
    const shown = this.entries.slice(this.top, this.top + this.pageSize);
    const placed = this.place(this.left);
    const rows = shown.flatMap((entry, index) => this.drawRow(entry, area.firstRow + HEADING_ROWS + index, placed));
    const first = shown.length > 0 ? this.top + 1 : 0;
    return {
      title: this.table.title,
      place: `LINE ${first}-${this.top + shown.length} (${this.entries.length})`,
      fields: [...this.drawHeading(placed), ...rows],
      cursor: rows.find(({ input }) => this.faulty && input?.name === fieldName(this.faulty, ACTION)),
    };
  }

  scroll(scroll: Scroll): void {
    if (!isVertical(scroll)) return this.scrollColumns(scroll);
    const cursor = (scroll.cursor?.row ?? 0) - this.area.firstRow - HEADING_ROWS;
    this.top = scrolled({ first: this.top, size: this.pageSize, total: this.entries.length }, scroll, cursor);
    this.finder.forget();
  }

  keep(changed: ReadonlyMap<string, string>): void {
    this.typed = new Map([...this.typed, ...changed]);
  }

  /** Nothing is done unless every action character is good. Panels open in turn, each after PF3 from the last. */
  accept(changed: ReadonlyMap<string, string>): void {
    this.keep(changed);
    const { typed } = this;
    const keys = new Set([...typed].flatMap(([name, text]) => (text.trim() ? keyIn(name) : [])));
    const touched = this.entries.filter(({ key }) => keys.has(key));
    const requests = touched.map((entry) => ({ entry, action: this.actionOn(entry) }));
    this.forgetInput();

    const panels: Panel[] = [];
    for (const { entry, action } of requests) {
      const overtyped = this.table.columns.filter((column) => typed.get(fieldName(entry, column))?.trim());
      const row = entry.read();
      if (row === undefined) {
        this.desk.tell(JOB_GONE);
        continue;
      }
      for (const column of overtyped) this.overtype(column, row, typed.get(fieldName(entry, column))!);
      const result = action?.(row) ?? [];
      if (Array.isArray(result)) result.forEach((command) => this.desk.issue(command));
      else panels.unshift(result);
    }
    for (const panel of panels) this.desk.open(panel);
  }

  private get pageSize(): number {
    return Math.max(1, this.area.height - HEADING_ROWS);
  }

  private forgetInput(): void {
    this.typed = new Map<string, string>();
    this.faulty = undefined;
  }

  private nameOf(entry: Entry<Row>): string {
    const row = entry.read();
    return row === undefined ? '' : textOf(this.table.columns[0]!, row);
  }

  private actionOn(entry: Entry<Row>): Table<Row>['actions'][string] {
    const { actions } = this.table;
    const text = upperCase(this.typed.get(fieldName(entry, ACTION))?.trim() ?? '');
    if (text === '' || actions[text]) return actions[text];
    this.faulty = entry;
    throw new Complaint('INVALID COMMAND', `${text} IS NOT ONE OF THE ACTIONS HERE: ${Object.keys(actions).join(' ')}`);
  }

  /** The first word counts, since a new number is typed to the left of the old one. */
  private overtype(column: Column<Row>, row: Row, text: string): void {
    const command = column.overtype?.(row);
    if (command) this.desk.issue(command + upperCase(text.trim().split(' ')[0]!));
    else this.desk.tell('NO LONGER MODIFIABLE');
  }

  private select(pattern: string): void {
    this.selection = parsePattern(pattern);
    this.top = 0;
  }

  private sort(operands: string): void {
    const { name, columns } = this.table;
    const [title = columns[0]!.title, way = 'A', extra] = upperCase(operands).match(/\S+/g) ?? [];
    const column = columns.find((each) => upperCase(each.title) === upperCase(title));
    if (title === 'OFF') this.desk.sortOrders.delete(name);
    else if (column && /^[AD]$/.test(way) && !extra) {
      this.desk.sortOrders.set(name, { column: column.title, isDescending: way === 'D' });
    } else {
      const titles = columns.map((each) => each.title).join(' ');
      throw new Complaint('INVALID PARAMETER', `SORT TAKES OFF, OR A COLUMN AND A OR D. THE COLUMNS ARE ${titles}`);
    }
    this.top = 0;
  }

  /** As many whole columns as fit. */
  private place(left: number): Placed<Row>[] {
    let next = ACTION.width + 2;
    return this.table.columns
      .filter((_, index) => index === 0 || index > left)
      .map((column) => ({ column, at: (next += column.width + 1) - column.width - 1 }))
      .filter(({ column, at }) => at + column.width - 1 <= this.area.width);
  }

  /** A number counts columns of the table. Any other amount but MAX is a screenful of them. */
  private scrollColumns({ direction, amount }: Scroll): void {
    const { columns } = this.table;
    const furthest = columns.findIndex((_, left) => this.place(left).at(-1)!.column === columns.at(-1));
    const step = typeof amount === 'number' ? amount : amount === 'MAX' ? Infinity : this.place(this.left).length - 1;
    this.left = Math.max(0, Math.min(furthest, this.left + (direction === 'RIGHT' ? step : -step)));
  }

  private drawHeading(placed: Placed<Row>[]): Field[] {
    const { desk, table, selection } = this;
    const order = desk.sortOrders.get(table.name);
    const filters = selection ? [`SELECT=${selection}`] : [`PREFIX=${desk.filter.name}`, `OWNER=${desk.filter.owner}`];
    const settings = [
      ...(table.isFiltered ? filters : []),
      ...(order ? [`SORT=${order.column}/${order.isDescending ? 'D' : 'A'}`] : []),
    ];
    const titles = placed.map(({ column }) => aligned(column, column.title).padEnd(column.width));
    const row = this.area.firstRow;
    return [
      { row, column: 1, text: settings.join('  ').replaceAll('?', '%'), ...THEME.text },
      { row: row + 1, column: 1, text: [ACTION.title.padEnd(ACTION.width), ...titles].join(' '), ...THEME.title },
    ];
  }

  private drawRow(entry: Entry<Row>, screenRow: number, placed: Placed<Row>[]): Field[] {
    const row = entry.read();
    if (row === undefined) return [];
    const input = (of: typeof ACTION, text: string): Omit<Field, 'row' | 'column'> => {
      const name = fieldName(entry, of);
      return { text: this.typed.get(name) ?? text, input: { name, length: of.width }, ...THEME.text };
    };
    const look = ROW_LOOKS[this.table.isActive?.(row) ? 'active' : 'idle'];
    const cells = placed.map(({ column, at }) => {
      const value = textOf(column, row);
      const text = aligned(column, value);
      // Overtyping a value that was cut short would lose the rest of it.
      const isInput = column.overtype?.(row) !== undefined && value.length <= column.width;
      return { row: screenRow, column: at, ...(isInput ? input(column, text) : { text, ...look }) };
    });
    return [{ row: screenRow, column: 1, ...input(ACTION, '') }, ...cells];
  }
}

/** Text that is too long for its column is cut, and a number turns to asterisks. */
function aligned<Row>({ isNumeric, width }: Column<Row>, text: string): string {
  if (!isNumeric) return text.slice(0, width);
  return text.length > width ? '*'.repeat(width) : text.padStart(width);
}
