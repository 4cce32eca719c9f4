import { expect } from 'chai';
import { System } from '../../src/index.js';
import { DAY } from '../../src/sim/time.js';
import { afterTest } from '../support/cleanup.js';
import { START } from '../support/systems.js';

/** Events have other ids, and a spool file is in other pieces, when more of them is written at once. */
const QUERIES = {
  events: 'SELECT at, kind, payload FROM events ORDER BY at, id',
  spool_text:
    'SELECT job, file, sum(lines), group_concat(text, char(10) ORDER BY id) FROM spool_text GROUP BY job, file',
};

function rowsAfterDays(isTurnOver: () => boolean) {
  const system = System.open({ at: START });
  afterTest(() => system.close());
  const { store, clock } = system.parts;
  clock.startTurn = () => isTurnOver;
  system.runDeck('/SIM,FAILURES=ON\n/WLB,SET=ON');
  system.advance(3 * DAY);
  const tables = store.column<string>(`SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'journal'`);
  const rowsOf = (table: string) =>
    store
      .all<{ name?: string }>(QUERIES[table] ?? `SELECT * FROM ${table}`)
      .filter(({ name }) => !name?.startsWith('rewind.'));
  return Object.fromEntries(tables.map((table) => [table, rowsOf(table)]));
}

describe('the size of a batch', () => {
  it('makes no difference to what the sample site stores', () => {
    const [single, whole] = [true, false].map((isOver) => rowsAfterDays(() => isOver));
    expect(whole.ca7_run_log).to.have.length.above(100);
    for (const table in whole) expect(single[table], table).to.deep.equal(whole[table]);
  });
});
