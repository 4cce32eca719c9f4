import { TableQueries, type Holder } from './holder.js';
import type { Parameter, Queries } from './queries.js';
import type { Store } from './store.js';

const ROWS_A_STATEMENT = 32;
/** A group's rows wait for longer than others, so that more of them are combined. */
const MOST_UNWRITTEN_IN_GROUPS = 20_000;
const TRIM_EVERY = 1000;

/** An object is stored as JSON. Nobody may change it once it has been added. */
type Values = [Parameter, ...(Parameter | object)[]];

export interface LogDefinition<Row> {
  name: string;
  /** A row is their values, in this order. */
  columns: readonly string[];
  /** The rows that have one value in the first column are a group, which `sqlFor` can ask about. Groups keep no order among themselves. */
  isGrouped?: boolean;
  /** A row takes the place of an earlier one that has its value in a unique column. */
  replaces?: boolean;
  /** Gives fewer rows that come to the same as these, which are of one group and are about to be written. */
  combine?(rows: Row[]): Row[];
}

/** The counterpart of a Table for rows that are only added, and read by SQL. They too are written by the commit. */
export class Log<Row extends Values> implements Holder {
  readonly name: string;
  /** No statement may reach the table but through this or `sqlFor`. */
  readonly sql: Queries;
  /** It is replaced and never cleared, since V8 would then move all its later rows to old memory. */
  private unwritten = new Map<Parameter, Row[]>();
  private unwrittenRows = 0;
  private addsLater = false;
  private readonly insertOne: string;
  private readonly insertMany: string;

  constructor(
    private readonly store: Store,
    private readonly definition: LogDefinition<Row>,
  ) {
    const { name, columns } = definition;
    this.name = name;
    const values = `(${columns.map(() => '?').join()})`;
    this.insertOne = `INSERT OR ${definition.replaces ? 'REPLACE' : 'FAIL'} INTO ${name} (${columns.join()}) VALUES ${values}`;
    this.insertMany = this.insertOne + `, ${values}`.repeat(ROWS_A_STATEMENT - 1);
    this.sql = new TableQueries(store, () => {
      if (this.addsLater) store.writePostponed();
      this.write();
    });
    store.register(this);
  }

  add(...row: Row): void {
    const group = this.definition.isGrouped ? row[0] : null;
    if (!this.unwritten.get(group)?.push(row)) this.unwritten.set(group, [row]);
    const most = group === null ? ROWS_A_STATEMENT : MOST_UNWRITTEN_IN_GROUPS;
    if (++this.unwrittenRows >= most || !this.store.inTransaction) this.write();
  }

  /** As `add`, without waiting for the disk, for a row that a crash may lose. `rowOf` is called when it is written. */
  addLater(rowOf: () => Row): void {
    this.addsLater = true;
    this.store.postpone(() => this.add(...rowOf()));
  }

  /** For statements that concern one group alone. */
  sqlFor(group: Row[0]): Queries {
    return new TableQueries(this.store, () => this.writeGroup(group));
  }

  get hasUnwritten(): boolean {
    return this.unwritten.size > 0;
  }

  write(): void {
    if (!this.hasUnwritten) return;
    const groups = [...this.unwritten.values()];
    this.unwritten = new Map();
    this.unwrittenRows = 0;
    this.insert(groups);
  }

  forget(): void {
    this.unwritten = new Map();
    this.unwrittenRows = 0;
  }

  private writeGroup(group: Parameter): void {
    const added = this.unwritten.get(group);
    if (!added) return;
    this.unwritten.delete(group);
    this.unwrittenRows -= added.length;
    this.insert([added]);
  }

  private insert(groups: Row[][]): void {
    const rows: Row[] = [];
    for (const added of groups) for (const row of this.definition.combine?.(added) ?? added) rows.push(row);
    for (let next = 0; next < rows.length;) {
      const isMany = next + ROWS_A_STATEMENT <= rows.length;
      const parameters: Parameter[] = [];
      for (const end = next + (isMany ? ROWS_A_STATEMENT : 1); next < end; next++)
        for (const value of rows[next]!) parameters.push(isDocument(value) ? JSON.stringify(value) : value);
      this.store.execute('run', isMany ? this.insertMany : this.insertOne, parameters);
    }
  }
}

function isDocument(value: Parameter | object): value is Exclude<object, Buffer> {
  return typeof value === 'object' && value !== null && !Buffer.isBuffer(value);
}

/** A log whose rows are numbered by `id` as they are added, and which loses only old ones. */
export class NumberedLog<Row extends Values> extends Log<Row> {
  private last: number | undefined;

  /** `trim` is called now and then with the row just added, to delete what has grown too old. */
  constructor(
    store: Store,
    name: string,
    columns: readonly string[],
    private readonly trim: (id: number, row: Row) => void,
  ) {
    super(store, { name, columns });
  }

  /** 0 while the log is empty. */
  get lastId(): number {
    return (this.last ??= this.sql.value<number>(`SELECT max(id) FROM ${this.name}`) ?? 0);
  }

  /** Gives its id. */
  override add(...row: Row): number {
    const id = this.lastId + 1;
    this.last = id;
    super.add(...row);
    if (id % TRIM_EVERY === 0) this.trim(id, row);
    return id;
  }

  settle(isOutermost: boolean): void {
    if (isOutermost) this.last = undefined;
  }

  override forget(): void {
    super.forget();
    this.last = undefined;
  }
}
