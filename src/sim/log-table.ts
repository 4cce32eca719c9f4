import { Memo } from './cache.js';
import type { Parameter } from './queries.js';
import type { Store } from './store.js';
import type { WriteBehind } from './write-behind.js';

const ROWS_A_STATEMENT = 32;
const TRIM_EVERY = 1000;

/** A table whose rows are numbered by `id` as they are added, and which loses only old ones. */
export class LogTable<Row extends [Parameter, ...Parameter[]]> {
  private readonly lastWritten: Memo<number>;
  /** Under one key, the rows that do not yet fill a statement. */
  private readonly unwritten: WriteBehind<0, Row[]>;

  /** `trim` is called now and then with the row just added, to delete what has grown too old. */
  constructor(
    store: Store,
    table: string,
    columns: readonly string[],
    private readonly trim: (id: number, row: Row) => void,
  ) {
    const values = `(${columns.map(() => '?').join()})`;
    const one = `INSERT INTO ${table} (${columns.join()}) VALUES ${values}`;
    const many = one + `, ${values}`.repeat(ROWS_A_STATEMENT - 1);
    this.lastWritten = new Memo(store, () => store.value<number>(`SELECT max(id) FROM ${table}`) ?? 0, table);
    this.unwritten = store.writeBehind(table, (rows) => {
      if (rows.length === ROWS_A_STATEMENT) store.run(many, ...([] as Parameter[]).concat(...rows));
      else for (const row of rows) store.run(one, ...row);
    });
  }

  /** Gives its id. */
  add(...row: Row): number {
    const lastWritten = this.lastWritten.get();
    const rows = this.unwritten.get(0) ?? [];
    const id = lastWritten + rows.push(row);
    if (rows.length === 1) this.unwritten.set(0, rows);
    if (rows.length === ROWS_A_STATEMENT) this.unwritten.flush();
    if (id % TRIM_EVERY === 0) this.trim(id, row);
    return id;
  }
}
