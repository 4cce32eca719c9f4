import { expect } from 'chai';
import fc from 'fast-check';
import { linesOf, runJob } from '../../support/jobs.js';
import { holds } from '../../support/properties.js';
import { openSystem } from '../../support/systems.js';
import { sort, sorted } from './support.js';

const magnitude = (value, count) => String(value < 0n ? -value : value).padStart(count, '0');
const sign = (value) => (value < 0n ? 'd' : 'c');
const binary = (value, bytes) =>
  BigInt.asUintN(8 * bytes, value)
    .toString(16)
    .padStart(2 * bytes, '0');

/** Each is 16 bytes, in hexadecimal. */
const ENCODINGS = {
  PD: (value) => magnitude(value, 31) + sign(value),
  ZD: (value) => magnitude(value, 16).replace(/./g, (digit, at) => (at === 15 ? sign(value) : 'f') + digit),
  FI: (value) => binary(value, 16),
};

describe('SORT with many records and long keys', () => {
  it('selects and orders long numbers by value, and keeps equal ones in order', () => {
    const system = openSystem();
    const number = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(1n - 10n ** 16n, 10n ** 16n - 1n));
    const numbers = fc.array(number, { minLength: 200, maxLength: 600, size: 'max' });
    const format = fc.constantFrom(...Object.keys(ENCODINGS));
    const property = fc.property(numbers, number, format, fc.boolean(), (values, least, format, isDescending) => {
      const rows = values.map((value, at) => ({ value, hex: ENCODINGS[format](value) + binary(BigInt(at), 4) }));
      const hexOf = (some) => some.map(({ hex }) => hex).join('');
      const expected = rows
        .filter(({ value }) => value >= least)
        .sort((a, b) => Number(a.value - b.value) * (isDescending ? -1 : 1));
      const control = `SORT FIELDS=(1,16,${format},${isDescending ? 'D' : 'A'})\nINCLUDE COND=(1,16,${format},GE,${least})`;
      expect(sort(control, Buffer.from(hexOf(rows), 'hex'), { system }).hex()).to.equal(hexOf(expected));
    });
    holds(property, 15);
  });

  const word = (at) => ((at * 7919) % 5003).toString(3).padStart(8, '0');
  const lines = Array.from({ length: 12_000 }, (_, at) => `SAME${word(at)}${'X'.repeat(at % 60)}`);

  it('orders variable records that fill several pieces', () => {
    const output = sorted('SORT FIELDS=(5,12,CH,A)', lines, { recfm: 'VB', lrecl: 80 });
    const expected = lines.toSorted((a, b) => a.slice(4, 12) - b.slice(4, 12));
    expect(output.join() === expected.join()).to.equal(true);
  });

  it('leaves its output as it was, and no piece behind, when the last record fails', () => {
    const system = openSystem({ 'T.OLD': 'OLD' });
    system.putDataSet('T.IN', [...lines, 'SAME........'].join('\n'));
    const pieces = () => system.parts.store.value('SELECT count(*) FROM pieces');
    const before = pieces();
    const job = runJob(
      system,
      '//S EXEC PGM=SORT\n//SYSOUT DD SYSOUT=*\n//SORTIN DD DSN=T.IN,DISP=SHR\n//SORTOUT DD DSN=T.OLD,DISP=OLD\n' +
        '//SYSIN DD *\n OPTION COPY\n OUTREC OVERLAY=(5,8,ZD,M11)',
    );
    expect([job.steps.S, linesOf(system, 'T.OLD'), pieces()]).to.deep.equal(['S0C7', ['OLD'], before]);
  });

  it('keeps the records that fitted when its output runs out of space', () => {
    const { code, lines: output } = sort('OPTION COPY', lines, { lrecl: 80, out: 'SPACE=(TRK,10)' });
    expect(code).to.equal('SD37');
    // Two blocks of 349 records fit on a track.
    expect(output().join() === lines.slice(0, 6980).join()).to.equal(true);
  });
});
