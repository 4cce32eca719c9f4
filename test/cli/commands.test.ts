import { join } from 'node:path';
import { expect } from 'chai';
import { tempFolder } from '../support/cleanup.js';
import { ca7sim } from '../support/cli.js';

function inNewSystem() {
  const data = tempFolder();
  ca7sim(['batch', '--data', data, '--site', 'empty']);
  return (args: string[], input: string | Buffer = '') => ca7sim([...args, '--data', data], { input });
}

describe('the command line', () => {
  it('exits from batch with 0, with 8 after a refusal, and with 2 for an unusable deck', () => {
    const run = inNewSystem();
    expect(['LQ', 'LQQ\nLQ', 'LQ\tX'].map((deck) => run(['batch'], deck).status)).to.deep.equal([0, 8, 2]);
    expect(run(['batch', 'no-such-deck'])).to.include({
      status: 2,
      stderr: 'ca7sim: no-such-deck: no such file or folder\n',
    });
  });

  it('submits a job, prints its output, and exits by how it went', () => {
    const run = inNewSystem();
    const missingInput = '//A JOB\n//S EXEC PGM=X\n//IN DD DSN=NO.SUCH,DISP=SHR';
    const good = run(['submit', '-'], '//A JOB\n//S EXEC PGM=IEFBR14');
    expect([good.status, good.stdout.includes('IEF142I A S - STEP WAS EXECUTED - COND CODE 0000')]).to.deep.equal([
      0,
      true,
    ]);
    expect([
      run(['submit', '-'], missingInput).status,
      run(['submit', '-', '--scan'], missingInput).status,
    ]).to.deep.equal([8, 0]);
    expect(run(['submit', '-'], '//a job').status).to.equal(2);
  });

  it('prints long output whole, and jobs in the order of the cards, whichever ends first', () => {
    const records = Array.from({ length: 6000 }, (_, index) => `RECORD ${index} `.padEnd(80, '¢'));
    const copy = '// EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n//SYSUT2 DD SYSOUT=*\n//SYSUT1 DD *';
    const jcl = ['//HELD JOB TYPRUN=HOLD', '// EXEC PGM=IEFBR14', '//COPY JOB', copy, ...records].join('\n');
    const lines = inNewSystem()(['submit', '-'], jcl).stdout.split('\n');

    expect(lines.filter((line) => line.startsWith(' RECORD ')).join('')).to.equal(` ${records.join(' ')}`);
    expect(lines.filter((line) => line.includes('- SYSUT2 -'))).to.have.length(1);
    expect(lines.flatMap((line) => /^ (\w+) JOB\d+ (HAS NOT|ENDED)/.exec(line)?.[1] ?? [])).to.deep.equal([
      'HELD',
      'COPY',
    ]);
  });

  it('moves text, binary records and folders in and out', () => {
    const run = inNewSystem();
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    run(['dataset', 'put', '-', 'MY.BYTES', '--binary', '--lrecl', '16'], bytes);
    run(['dataset', 'put', tempFolder({ 'one.jcl': 'É1\r\n', two: '' }), 'my.lib']);

    expect(run(['dataset', 'get', 'MY.BYTES', '--binary']).bytes).to.deep.equal(bytes);
    expect(run(['dataset', 'get', 'my.lib(one)']).stdout).to.equal('É1\n');
    expect(run(['dataset', 'list', 'MY.*']).stdout).to.match(/MY\.BYTES +PS .* 16 +16\nMY\.LIB +PO .* 80 +2\n$/);
  });

  it('loads none of a folder that holds a bad file', () => {
    const run = inNewSystem();
    expect(run(['dataset', 'put', tempFolder({ a: 'GOOD', b: 'X'.repeat(81) }), 'MY.LIB']).stderr).to.match(
      /b: line 1: text runs past column 80/,
    );
    expect(run(['dataset', 'list', 'MY.**']).stdout).not.to.include('MY.LIB');
  });

  it('says in one line that a data folder cannot be written', () => {
    const { status, stderr } = ca7sim(['batch', '--data', join(tempFolder({ file: '' }), 'file', 'data')]);
    expect([status, stderr.split('\n').length]).to.deep.equal([2, 2]);
    expect(stderr).to.include('cannot write to the data folder');
  });

  it('refuses a time that does not exist, and says when --site comes too late', () => {
    expect(ca7sim(['batch', '--data', tempFolder(), '--at', '2027-02-30T06:00'])).to.include({ status: 2 });
    expect(inNewSystem()(['batch', '--site', 'empty']).stderr).to.include('--site had no effect');
  });
});
