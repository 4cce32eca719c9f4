import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import iconv from 'iconv-lite';
import { cp037 } from '../../src/ebcdic/code-page.js';
import { tempFolder } from '../support/cleanup.js';
import { ca7sim, startServer } from '../support/cli.js';
import { openSystem } from '../support/systems.js';

const CHUNK = 65_536;
const numbered = (count) => Array.from({ length: count }, (_, at) => `LINE ${at} ${'X'.repeat(at % 57)}`.trimEnd());
const textOf = (lines) => `${lines.join('\n')}\n`;

describe('a file that is read a chunk at a time', () => {
  const comesBack = (system, bytes, lines) => {
    system.putDataSet('T.A', bytes);
    return system.getDataSet('T.A').toString() === textOf(lines);
  };

  it('gives the same lines wherever a chunk ends in a line end or a character', () => {
    const system = openSystem();
    const filler = Array(1023).fill('X'.repeat(62));
    for (let length = 56; length <= 64; length++) {
      const lines = [...filler, `${'Y'.repeat(length)}é`, '', 'ÑANDÚ, CAFÉ, SEÑOR'];
      expect(comesBack(system, Buffer.from(`${lines.join('\r\n')}\r\n\x1a\r\n`), lines), `${length}`).to.equal(true);
    }
  });

  for (const encoding of ['utf8', 'cp1252', 'utf16']) {
    it(`is known for ${encoding} though its only accents come late`, () => {
      const lines = [...numbered(6000), 'Señor Müller, café à côté', ...numbered(6000)];
      expect(comesBack(openSystem(), iconv.encode(textOf(lines), encoding), lines)).to.equal(true);
    });
  }

  it('may be EBCDIC cards', () => {
    const lines = numbered(3000);
    expect(comesBack(openSystem(), cp037.encode(lines.map((line) => line.padEnd(80)).join('')), lines)).to.equal(true);
  });

  it('names a late fault by its line, and changes nothing', () => {
    const system = openSystem({ 'T.A': 'OLD' });
    const start = textOf(numbered(9000));
    expect(() => system.putDataSet('T.A', `${start}A\tB`)).to.throw('line 9001, column 2: a tab');
    expect(() => system.putDataSet('T.A', `${start}\x1a${'\n'.repeat(2 * CHUNK)}MORE`)).to.throw('line 9001, column 1');
    expect(system.getDataSet('T.A').toString()).to.equal('OLD\n');
  });

  it('keeps variable records that lie across chunks, and names a late descriptor word that is wrong', () => {
    const system = openSystem();
    const record = (at) => Buffer.concat([Buffer.of(0, 4 + (at % 200), 0, 0), Buffer.alloc(at % 200, at)]);
    const bytes = Buffer.concat(Array.from({ length: 9000 }, (_, at) => record(at)));
    const options = { binary: true, format: { recfm: 'VB', lrecl: 204 } };
    system.putDataSet('T.V', bytes, options);
    const cut = Buffer.concat([bytes, Buffer.of(0, 9, 0, 0, 1)]);
    expect(() => system.putDataSet('T.V', cut, options)).to.throw(`at byte ${bytes.length} fits neither`);
    expect(system.getDataSet('T.V', { binary: true }).equals(bytes)).to.equal(true);
  });

  it('goes to a served system from a pipe or by name, comes back, and leaves no file behind', async () => {
    const data = tempFolder();
    await startServer(['--data', data, '--site', 'empty']);
    const input = textOf(numbered(120_000));
    const file = join(tempFolder(), 'lines');
    expect(ca7sim(['dataset', 'put', '-', 'T.A', '--data', data], { input }).stdout).to.include('120000 record(s)');
    writeFileSync(file, textOf(numbered(9000)));
    expect(ca7sim(['dataset', 'put', file, 'T.B', '--data', data]).stdout).to.include('9000 record(s)');
    expect(ca7sim(['dataset', 'get', 'T.B', '--data', data]).stdout === textOf(numbered(9000))).to.equal(true);
    expect(readdirSync(data).filter((name) => name.startsWith('passing-'))).to.deep.equal([]);
  });
});
