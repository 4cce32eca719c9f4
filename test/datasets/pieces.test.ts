import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { System } from '../../src/index.js';
import { Store } from '../../src/sim/store.js';
import { SCHEMAS } from '../../src/system/parts.js';
import { afterTest, tempFolder } from '../support/cleanup.js';
import { linesOf, runJob } from '../support/jobs.js';
import { holds } from '../support/properties.js';
import { openSystem } from '../support/systems.js';

const numbered = (count, tag = 'R') => Array.from({ length: count }, (_, at) => `${tag}${at}${'X'.repeat(at % 60)}`);
const copy = (from, to) =>
  `//COPY EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n//SYSUT1 DD DSN=${from},DISP=SHR\n//SYSUT2 DD DSN=${to}`;
const piecesIn = (system) => system.parts.store.value('SELECT count(*) FROM pieces');

describe('a data set in pieces', () => {
  it('holds what was appended and copied, whatever the sizes, and leaves no piece when it is deleted', () => {
    const size = fc.constantFrom(0, 1, 51, 52, 700, 3277, 7000);
    holds(
      fc.property(fc.constantFrom('FB', 'VB'), fc.array(size, { minLength: 2, maxLength: 4 }), (recfm, sizes) => {
        const system = openSystem();
        const format = { recfm, lrecl: 80 };
        system.putDataSet('T.ALL', '', { format });
        const parts = sizes.map((count, at) => numbered(count, `P${at}-`));
        for (const lines of parts) {
          system.putDataSet('T.PART', lines.join('\n'), { format });
          expect(runJob(system, copy('T.PART', 'T.ALL,DISP=MOD')).steps).to.deep.equal({ COPY: 0 });
        }
        runJob(system, copy('T.ALL', 'T.ALL,DISP=OLD'));
        expect(linesOf(system, 'T.ALL').join() === parts.flat().join(), 'the same records').to.equal(true);
        runJob(system, '// EXEC PGM=IEFBR14\n//A DD DSN=T.ALL,DISP=(OLD,DELETE)\n//B DD DSN=T.PART,DISP=(OLD,DELETE)');
        expect(piecesIn(system)).to.equal(0);
      }),
      8,
    );
  });

  it('keeps the old member, and no piece of the new one, when the step runs out of space', () => {
    const system = openSystem();
    system.putDataSet('T.BIG', numbered(20_000).join('\n'));
    system.putDataSet('T.ONE', 'OLD');
    runJob(system, copy('T.ONE', 'T.LIB(M),DISP=(NEW,CATLG),SPACE=(CYL,(1,0,1))'));
    const before = piecesIn(system);
    expect(runJob(system, copy('T.BIG', 'T.LIB(M),DISP=OLD')).steps).to.deep.equal({ COPY: 'SD37' });
    expect(linesOf(system, 'T.LIB(M)')).to.deep.equal(['OLD']);
    expect(piecesIn(system)).to.equal(before);
  });

  it('is made from a large one that was stored whole', () => {
    const data = tempFolder();
    const released = SCHEMAS.map((each) =>
      each.owner === 'contents' ? { ...each, migrations: each.migrations.slice(0, 1) } : each,
    );
    const store = Store.open(join(data, 'system.db'), released);
    const records = Array.from({ length: 9000 }, (_, at) => Buffer.alloc(at % 200, at));
    const length = (record) => Buffer.of(0, 0, 0, record.length);
    const packed = Buffer.concat(records.flatMap((record) => [length(record), record]));
    store.run(`INSERT INTO contents VALUES (7, 'BIG', 9000, ?, ?)`, packed.length - 4 * 9000, packed);
    store.close();

    const system = System.open({ data });
    afterTest(() => system.close());
    const read = system.parts.dataSets.contents.read({ id: 7, name: 'T.LIB', kind: 'PO' }, 'BIG');
    expect(read.map((record) => record.toString('hex'))).to.deep.equal(records.map((record) => record.toString('hex')));
    expect(piecesIn(system)).to.be.at.least(4);
  });
});
