/** Reads a log in the order of time, a few rows at once. No statement stays open between them. */
import { Sequence } from '../../../base/sequence.js';
import type { Parameter, Queries } from '../../../sim/queries.js';
import type { Instant } from '../../../sim/time.js';
import type { Period } from './records.js';

const ROWS_AT_ONCE = 250;

export interface LogRow {
  id: number;
  at: Instant;
  json: string;
}

export interface LogQuery {
  readonly sql: Queries;
  /** The column that holds the JSON. */
  readonly column: string;
  /** A test that some rows pass, and its parameters. An index must lead with its columns, and go on with `at`. */
  readonly where?: [test: string, ...parameters: Parameter[]];
  readonly name: string;
}

export function rowsWithin({ sql, name, column, where = ['TRUE'] }: LogQuery, { from, to }: Period): Sequence<LogRow> {
  const [test, ...parameters] = where;
  const page = (range: string, ...bounds: number[]): LogRow[] =>
    sql.all(
      `SELECT id, at, ${column} AS json FROM ${name} WHERE ${test} AND ${range} ORDER BY at, id LIMIT ${ROWS_AT_ONCE}`,
      ...parameters,
      ...bounds,
    );
  // One comparison of (at, id) would go over a busy instant's rows again for each page.
  const pageAfter = ({ at, id }: LogRow): LogRow[] => {
    const sameInstant = page('at = ? AND id > ?', at, id);
    return sameInstant.length > 0 ? sameInstant : page('at > ? AND at < ?', at, to);
  };
  return new Sequence(function* () {
    for (let rows = page('at >= ? AND at < ?', from, to); rows.length > 0; rows = pageAfter(rows.at(-1)!)) yield* rows;
  });
}
