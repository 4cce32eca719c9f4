import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { Classroom, System } from '../../src/index.js';
import { afterTest } from '../support/cleanup.js';
import { FIXTURES, unpacked } from '../support/fixtures.js';
import { smfOf } from '../support/jobs.js';
import { Operator } from '../support/operator.js';

function opened(fixture: string) {
  const system = System.open({ data: unpacked(fixture) });
  afterTest(() => system.close());
  return new Operator(system);
}

/** The tables whose rows a migration has moved, one for one. */
const MOVED = { contents: 'members', enqueues: 'jes_claims' };

function rowsByTable(data: string) {
  const database = new Database(join(data, 'system.db'));
  const tables = database.prepare(`SELECT name FROM sqlite_schema WHERE type = 'table'`).pluck().all();
  const counts = tables.map((table) => [table, database.prepare(`SELECT count(*) FROM "${table}"`).pluck().get()]);
  database.close();
  return Object.fromEntries(counts);
}

// scripts/make-fixture.js says what was done to each.
for (const fixture of readdirSync(FIXTURES)) {
  describe(`a system stored in ${fixture}`, () => {
    it('loses no row on opening', () => {
      const data = unpacked(fixture);
      const before = rowsByTable(data);
      System.open({ data }).close();
      const after = rowsByTable(data);
      expect(Object.keys(before)).to.have.length.above(20);
      for (const table in before) expect(after[MOVED[table] ?? table], table).to.be.at.least(before[table]);
    });

    it('has its clock, definitions, networks, data, history, operators and snapshot', () => {
      const ca7 = opened(fixture);
      expect(ca7.system.time).to.equal('2027-03-03T12:30:00');
      expect(ca7.enter('LJOB,JOB=RUNS,LIST=TRIG')).to.include('FIXTURE').and.include('JOB=NEXT');
      expect(ca7.enter('LPRE')).to.include('KEYING').and.include('CHECK');
      expect(String(ca7.system.getDataSet('USER.NOTES'))).to.equal('KEEP THIS\n');
      expect(ca7.system.report('SASSHR13')).to.match(/FAILS .*S0C7/);
      expect(smfOf(ca7.system).map(({ jobName }) => jobName)).to.include('FAILS');
      ca7.enter('/LOGON NIGHTS,Owl7');
      expect(ca7.enter('/SIM,RESTORE=BEFORE')).to.include('2027-03-03T12:00:00');
    });

    it('carries on with the jobs that were failed, running and held', () => {
      const ca7 = opened(fixture);
      ca7.enter('RESTART,JOB=FAILS,STPSTRT=TWO', 'RELEASE,JOB=HELD', '/SIM,ADVANCE=0200');
      expect(ca7.completed()).to.include.members(['FAILS', 'RUNS', 'HELD', 'NEXT']);
    });

    it('has its class, with the marks', () => {
      const classroom = new Classroom(join(unpacked(fixture), 'classroom'), {});
      afterTest(() => classroom.close());
      expect(classroom.standings().map(({ person, passed }) => [person.name, passed])).to.deep.equal([['Desk 1', 1]]);
    });
  });
}
