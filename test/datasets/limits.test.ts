import { once } from 'node:events';
import { mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import net from 'node:net';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { expect } from 'chai';
import { InputError } from '../../src/index.js';
import { Abend } from '../../src/jes/programs/program.js';
import { ClusterWriter, SysoutWriter, type RecordWriter } from '../../src/jes/programs/writers.js';
import { OPERATIONS } from '../../src/serving/operations.js';
import { tempFolder } from '../support/cleanup.js';
import { ca7sim, startServer } from '../support/cli.js';
import { catalogOf, linesOf, runJob } from '../support/jobs.js';
import { systemWithPrograms } from '../support/programs.js';
import { clientOf } from '../support/rest.js';
import { openSystem } from '../support/systems.js';
import { webOn } from '../support/web.js';

const TOO_MANY_LINES = '\n'.repeat(2_000_001);
/** 32,000 bytes a record, of which 8,388 fit in 256 MiB. */
const WIDE = { format: { recfm: 'FB', lrecl: 32_000 } };

const WIDE_FORMAT = { ...WIDE.format, blksize: 32_000 };
const newOutlet = () => ({
  unstored: { records: 0, bytes: 0 },
  fault: (_, code) => new Abend(code),
  level: 0,
  mayStore: () => true,
});

/** Writes one record again and again, to each in turn. A job would have to store all that it wrote, which is slow. */
function fillUntilAbend(writers: RecordWriter[]) {
  const record = Buffer.alloc(32_000);
  let written = 0;
  try {
    for (; written < 40_000; written++) writers[written % writers.length].write(record);
  } catch (error) {
    return { abend: error.code, written };
  }
}

/** It takes no room on the disk. */
function hugeFile(path: string, mebibytes: number) {
  writeFileSync(path, '');
  truncateSync(path, mebibytes << 20);
  return path;
}

describe("a data set's limit", () => {
  it('refuses too many records through the API, and keeps what was there', () => {
    const system = openSystem({ 'A.B': 'OLD' });
    expect(() => system.putDataSet('A.B', TOO_MANY_LINES)).to.throw(InputError, /over 2,000,000 lines/);
    expect(() => system.putDataSet('A.B', '\r'.repeat(2_000_001))).to.throw(InputError, /over 2,000,000 lines/);
    const bytes = { binary: true, format: { recfm: 'FB', lrecl: 1 } };
    expect(() => system.putDataSet('A.C', Buffer.alloc(2_000_001), bytes)).to.throw(InputError, /2,000,000 records/);
    expect([linesOf(system, 'A.B'), catalogOf(system, 'A')]).to.deep.equal([['OLD'], ['A.B']]);
  });

  it('counts the blanks that pad a record, and the other members of a library', () => {
    const system = openSystem();
    expect(() => system.putDataSet('A.B', `${'X'.repeat(32_000)}${'\n'.repeat(9000)}`)).to.throw(/275 MiB.*256 MiB/);
    system.putDataSet('A.LIB(ONE)', '\n'.repeat(10), WIDE);
    expect(() => system.putDataSet('A.LIB(TWO)', '\n'.repeat(8380))).to.throw(/256 MiB/);
  });

  it('refuses an upload, a site and a job', async () => {
    const system = openSystem({ 'A.B': 'OLD' });
    const client = clientOf(await webOn(system));
    const { status, body } = await client.send('PUT', '/zosmf/restfiles/ds/A.B', TOO_MANY_LINES);
    expect([status, linesOf(system, 'A.B')]).to.deep.equal([400, ['OLD']]);
    expect(body.message).to.include('2,000,000');
    expect(() => openSystem({ 'A.B': TOO_MANY_LINES })).to.throw(InputError, /A.B: .*2,000,000/);
    expect(() => system.submit(`//J JOB\n//S EXEC PGM=X\n//IN DD *${TOO_MANY_LINES}`)).to.throw(/2,000,000/);
  });

  it('refuses a file or a folder by its size alone', () => {
    const [site, data] = [tempFolder(), tempFolder()];
    const library = join(site, 'A.LIB');
    mkdirSync(library);
    for (const member of ['ONE', 'TWO']) hugeFile(join(library, member), 200);
    expect(() => openSystem(site)).to.throw(InputError, /A.LIB: it is too large/);
    const put = ca7sim(['dataset', 'put', hugeFile(join(site, 'big'), 600), 'A.B', '--data', data, '--site', 'empty']);
    expect(put.status).to.equal(2);
    expect(put.stderr).to.include('big: it is too large');
  });

  it('fails a job whose procedures multiply its in-stream data', () => {
    const system = systemWithPrograms({ 'SYS1.PROCLIB(P)': `//S EXEC PGM=RC0\n//IN DD *${'\nX'.repeat(10_000)}` });
    const job = runJob(system, '// EXEC P\n'.repeat(201));
    expect(job.ending.kind).to.equal('JCL error');
    expect(job.messages).to.include('MORE IN-STREAM DATA THAN A DATA SET HOLDS');
  });

  it('fails a sort whose concatenation would not fit in memory, though a program can read through it', () => {
    const system = systemWithPrograms();
    system.putDataSet('A.B', '\n'.repeat(200), WIDE);
    const parts = `${' DD DSN=A.B,DISP=SHR\n//'.repeat(200)}*`;
    const job = runJob(
      system,
      `//READ EXEC PGM=ANY\n//IN${parts}\n//SORT EXEC PGM=SORT\n//SYSOUT DD SYSOUT=*\n//SORTOUT DD DUMMY\n` +
        `//SORTIN${parts}\n//SYSIN DD *\n SORT FIELDS=(1,1,CH,A)`,
    );
    expect(job.steps).to.deep.equal({ READ: 0, SORT: 'S878' });
  });

  it('refuses cards that SASSBCLP would pad past it, and keeps what was there', () => {
    const system = openSystem();
    system.putDataSet('A.B', 'OLD', WIDE);
    const job = runJob(
      system,
      `//S EXEC PGM=SASSBCLP\n//SYSPRINT DD SYSOUT=*\n//SYSIN DD *\n*MODDATA,DSN=A.B${'\nX'.repeat(8388)}`,
    );
    expect([job.steps.S, linesOf(system, 'A.B')]).to.deep.equal([8, ['OLD']]);
    expect(job.output('SYSPRINT').join(' ')).to.include('256 MIB');
  });

  it('holds for a cluster, whether it is put or written by a step', () => {
    const system = openSystem({
      'SYS1.PARMLIB(MACHINE)': 'CLUSTER,NAME=A.B,DATA=A.D,RECORDSIZE=(32000,32000)',
      'A.B': 'OLD',
    });
    expect(() => system.putDataSet('A.B', '\n'.repeat(8389))).to.throw(InputError, /256 MiB/);
    expect(linesOf(system, 'A.B')).to.deep.equal(['OLD']);

    const { dataSets } = system.parts;
    const writer = new ClusterWriter(
      WIDE_FORMAT,
      { ...newOutlet(), level: -1 },
      dataSets,
      dataSets.catalog.find('A.B'),
      {},
    );
    expect(fillUntilAbend([writer])).to.deep.equal({ abend: 'SB37', written: 8387 });
  });

  it("holds a step's open outputs together to 1 GiB", () => {
    const outlet = newOutlet();
    const open = () => new SysoutWriter(WIDE_FORMAT, outlet, { records: 0, bytes: 0 }, undefined, undefined, () => {});
    expect(fillUntilAbend(Array.from({ length: 5 }, open))).to.deep.equal({ abend: 'S878', written: 33_554 });
  });

  it('counts all that a step prints to a file, however often it opens it', () => {
    const job = runJob(
      systemWithPrograms({ 'A.B': '1\n2' }),
      `//S EXEC PGM=IDCAMS\n//SYSPRINT DD SYSOUT=*\n//OUT DD SYSOUT=*,OUTLIM=3\n//SYSIN DD *${'\n REPRO IDS(A.B) OFILE(OUT)'.repeat(2)}`,
    );
    expect([job.steps.S, job.output('OUT')]).to.deep.equal(['S722', ['1', '2', '1']]);
  });
});

describe('a folder of members', () => {
  const files = (...texts: string[]) =>
    texts.map((text, n) => ({ target: `A.LIB(M${n})`, path: `m${n}`, bytes: Buffer.from(text) }));

  it('leaves nothing if one file is bad', () => {
    const [folder, data] = [tempFolder(), ['--data', tempFolder()]];
    for (const { path, bytes } of files('GOOD', 'A\tTAB', 'GOOD')) writeFileSync(join(folder, path), bytes);
    expect(ca7sim(['dataset', 'put', folder, 'A.LIB', '--site', 'empty', ...data]).stderr).to.match(/m1: line 1/);
    expect(ca7sim(['dataset', 'list', 'A', ...data]).stdout).not.to.include('A.LIB');
  });

  it('leaves nothing on a served system when its client goes, as at Ctrl-C', async () => {
    const data = tempFolder();
    await startServer(['--data', data, '--site', 'empty']);
    const client = net.connect({ path: readFileSync(join(data, 'socket-path'), 'utf8') });
    client.end(serialize(['put', [files(...Array(20_000).fill('TEXT')), {}, 'A.LIB']]));
    const [progress] = await once(client, 'data');
    client.destroy();
    expect(String(progress)).to.include('storing the members of A.LIB');
    expect(ca7sim(['dataset', 'list', 'A', '--data', data]).stdout)
      .to.include('NAME')
      .and.not.include('A.LIB');
  });

  it('tells of its progress, and leaves the library as it was if it is stopped', () => {
    const system = openSystem({ 'A.LIB(M0)': 'OLD' });
    const heard: number[] = [];
    const stopHalfWay = (_: string, fraction: number) => {
      if (heard.push(fraction) === 2) throw new InputError('stopped');
    };
    const put = () => OPERATIONS.put(system.parts, files('A', 'B', 'C', 'D'), {}, 'A.LIB');
    expect(() => system.parts.progress.tellingTo(stopHalfWay, put)).to.throw('stopped');
    expect(heard).to.deep.equal([0.25, 0.5]);
    expect([catalogOf(system, 'A.LIB(*)'), linesOf(system, 'A.LIB(M0)')]).to.deep.equal([['A.LIB(M0)'], ['OLD']]);
  });
});
