import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import seedrandom from 'seedrandom';
import { tempFolder } from '../support/cleanup.js';
import { FUZZ_SEED, FUZZ_TIMES } from '../support/properties.js';

const NIGHT = fileURLToPath(new URL('../support/busy-night.js', import.meta.url));
const KILLS = Math.min(100, 10 * FUZZ_TIMES);
const COMMANDS = 30 * KILLS;

/** Given `killAfterMs`, it is killed that long after its first answer. */
async function run(data, killAfterMs?) {
  const child = spawn(process.execPath, [NIGHT, data, String(COMMANDS)], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const said = { found: 0, answered: 0 };
  for await (const line of createInterface(child.stdout)) {
    const [what, count] = line.split(' ');
    if (what === 'answered' && !said.answered && killAfterMs !== undefined)
      setTimeout(() => child.kill('SIGKILL'), killAfterMs);
    said[what] = Number(count);
  }
  const [status, signal] = await exited;
  return { ...said, status, signal };
}

/** A new process reads a running job's size from the store, and so writes its files in other pieces. */
const WHOLE_SPOOL_FILES =
  'SELECT job, file, sum(lines), group_concat(text, char(10) ORDER BY id) FROM spool_text GROUP BY job, file';

/** Every row, apart from those of rewinding, whose checkpoints fall where a process starts. */
function rowsIn(data) {
  const database = new Database(join(data, 'system.db'));
  const tables = database
    .prepare(`SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'journal'`)
    .pluck()
    .all();
  const rows = tables.map((table) => [
    table,
    database
      .prepare(table === 'spool_text' ? WHOLE_SPOOL_FILES : `SELECT * FROM ${table}`)
      .all()
      .filter(({ name }) => !name?.startsWith('rewind.')),
  ]);
  database.close();
  return Object.fromEntries(rows);
}

describe('a process that is killed again and again', () => {
  it('loses no answered command, doubles none, and ends as one that was left alone', async () => {
    const [killed, undisturbed] = [tempFolder(), tempFolder()];
    const reference = run(undisturbed);
    const random = seedrandom(String(FUZZ_SEED));
    let answered = 0;
    for (let kill = 0; kill < KILLS; kill++) {
      const outcome = await run(killed, random() * 40);
      // A command may be done, and the process killed before it could answer.
      expect(outcome.found).to.be.within(answered, answered + 1);
      expect(outcome.signal).to.equal('SIGKILL');
      ({ answered } = outcome);
    }
    expect([await run(killed), await reference].map(({ status }) => status)).to.deep.equal([0, 0]);
    const rows = rowsIn(killed);
    expect(rows.ca7_run_log).to.have.length(2 * COMMANDS);
    const expected = rowsIn(undisturbed);
    expect(Object.keys(rows)).to.deep.equal(Object.keys(expected));
    for (const table in expected) expect(rows[table], table).to.deep.equal(expected[table]);
  }).timeout(KILLS * 12_000);
});
