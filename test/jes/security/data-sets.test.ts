import { expect } from 'chai';
import { catalogOf, linesOf } from '../../support/jobs.js';
import { Shop } from './support.js';

const RULES = 'DATASET,NAME=HR.**,READ=VIEWER,UPDATE=PAYOPS,ALTER=CHIEF\nDATASET,NAME=TOP.**,ALTER=CHIEF';
const FILES = { 'HR.STAFF': 'MARKED', 'TOP.PLAN': 'MARKED', 'TOP.PROCS(P)': '//S EXEC PGM=MARKED' };
const ruled = (files = {}) => new Shop(RULES, { ...FILES, ...files });

describe("a job's data sets", () => {
  it('end a step that may not open them with S913', () => {
    const shop = ruled();
    const { steps, text } = shop.copy('PAYOPS', 'TOP.PLAN');
    expect(steps).to.deep.equal(['S913']);
    for (const line of [
      'ICH408I USER(PAYOPS  )',
      'TOP.PLAN CL(DATASET )',
      'FROM TOP.** (G)',
      'ACCESS INTENT(READ   )  ACCESS ALLOWED(NONE   )',
      'IEC150I 913-38,IFG0194E,MINE,S,SYSUT1,',
      'ABEND=S913 U0000 REASON=00000038',
    ])
      expect(text).to.include(line);
    expect(text).not.to.include('MARKED');
    expect(shop.violations).to.deep.equal(['data set PAYOPS']);
  });

  it('are written only with UPDATE', () => {
    const shop = ruled({ 'ANY.TEXT': 'NEW' });
    expect(shop.copy('VIEWER', 'ANY.TEXT', 'DSN=HR.STAFF,DISP=OLD').steps).to.deep.equal(['S913']);
    expect(linesOf(shop.system, 'HR.STAFF')).to.deep.equal(['MARKED']);
    expect(shop.copy('PAYOPS', 'ANY.TEXT', 'DSN=HR.STAFF,DISP=OLD').steps).to.deep.equal([0]);
    expect(linesOf(shop.system, 'HR.STAFF')).to.deep.equal(['NEW']);
  });

  it('are made, deleted and uncatalogued by DISP only with ALTER, but temporary ones by anybody', () => {
    const shop = ruled();
    const dd = (operands: string) => shop.run('PAYOPS', 'IEFBR14', `//D DD ${operands}`);
    expect(dd('DSN=HR.NEW,DISP=(,CATLG)').ending).to.deep.equal({ kind: 'JCL error' });
    expect(dd('DSN=HR.STAFF,DISP=(OLD,DELETE)').text).to.match(/ICH408I[^]*HR.STAFF +NOT DELETED/);
    expect(dd('DSN=HR.STAFF,DISP=(OLD,UNCATLG)').text).to.include('NOT UNCTLGD');
    expect(catalogOf(shop.system, 'HR')).to.deep.equal(['HR.STAFF']);
    expect(shop.copy('VIEWER', 'HR.STAFF', 'DSN=&&WORK,DISP=(,PASS)').steps).to.deep.equal([0]);
  });

  it("are not another job's temporary ones, even by name and volume", () => {
    const make = '//S EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n//SYSUT1 DD *\nMARKED';
    const jcl = `//OPEN JOB\n${make}\n//SYSUT2 DD DSN=&&WORK,DISP=(,PASS)\n//T EXEC PGM=MINUTE`;
    const shop = new Shop('', { 'CA7.JCLLIB(OPEN)': jcl });
    shop.enter('DEMAND,JOB=OPEN');
    shop.system.advance(10_000);
    const [, name, volume] = /(SYS\S+WORK) +PASSED\n.*NOS= (\w+)/.exec(shop.job('OPEN').text)!;
    const { steps, text } = shop.run(
      'PAYOPS',
      'IEBGENER',
      '//SYSIN DD DUMMY',
      '//SYSUT2 DD SYSOUT=*',
      `//SYSUT1 DD DSN=${name},`,
      `// DISP=SHR,UNIT=3390,VOL=SER=${volume}`,
    );
    expect(steps, text).to.deep.equal(['S913']);
    expect(text).to.include("ANOTHER JOB'S TEMPORARY DATA SET").and.not.include('MARKED');
  });

  it('are refused by IDCAMS with its own messages and codes', () => {
    const shop = ruled({ 'PAYOPS.OWN': 'X' });
    for (const [command, code, message] of [
      ['DELETE HR.STAFF', 8, 'IDC3018I'],
      ['ALTER HR.STAFF NEWNAME(PAYOPS.TAKEN)', 8, 'IDC3018I'],
      ['ALTER PAYOPS.OWN NEWNAME(HR.PLANTED)', 8, 'IDC3018I'],
      ['DELETE CA7.JCLLIB', 8, 'IDC3018I'],
      ['DELETE CA7.JCLLIB(HUSH)', 8, 'IDC3018I'],
      ['DEFINE GDG(NAME(HR.GROUP) LIMIT(1))', 12, 'IDC3018I'],
      ['DEFINE CLUSTER(NAME(PAYOPS.K) TRK(1)) DATA(NAME(HR.D))', 12, 'IDC3018I'],
      ['PRINT INDATASET(TOP.PLAN) CHARACTER', 12, 'IDC3300I'],
    ] as const) {
      const { steps, text } = shop.idcams('PAYOPS', command);
      expect(steps, command).to.deep.equal([code]);
      expect(text, command).to.include(message).and.include('ICH408I');
    }
    expect([...catalogOf(shop.system, 'HR'), ...catalogOf(shop.system, 'PAYOPS')]).to.deep.equal([
      'HR.STAFF',
      'PAYOPS.OWN',
    ]);
    expect(shop.violations).to.have.length(8);
  });

  it('protect an index and a path as their cluster is', () => {
    const shop = ruled();
    const built = shop.idcams(
      'CHIEF',
      'DEFINE CLUSTER(NAME(TOP.K) KEYS(2 0) RECSZ(80 80) TRK(1))',
      'REPRO INDATASET(TOP.PLAN) OUTDATASET(TOP.K)',
      'DEFINE AIX(NAME(ANY.X) RELATE(TOP.K) KEYS(6 0) TRK(1))',
      'BLDINDEX INDATASET(TOP.K) OUTDATASET(ANY.X)',
      'DEFINE PATH(NAME(ANY.P) PATHENTRY(ANY.X))',
    );
    expect(built.steps).to.deep.equal([0]);
    const prints = ['ANY.X', 'ANY.X.DATA', 'ANY.P'].map((name) => `PRINT INDATASET(${name}) CHARACTER`);
    const { text } = shop.idcams('PAYOPS', ...prints, 'DEFINE PATH(NAME(PAYOPS.P) PATHENTRY(TOP.K))', 'DELETE ANY.X');
    expect(text).not.to.include('MARKED');
    expect(shop.violations).to.have.length(5);
  });

  it('roll an old generation off for a user who may only add one', () => {
    const shop = new Shop('DATASET,NAME=G.**,ALTER=(CHIEF,PAYOPS)\nDATASET,NAME=G.DAY.G0001V00,ALTER=CHIEF');
    shop.idcams('CHIEF', 'DEFINE GDG(NAME(G.DAY) LIMIT(1) SCRATCH)');
    for (const user of ['CHIEF', 'PAYOPS']) shop.run(user, 'IEFBR14', '//D DD DSN=G.DAY(+1),DISP=(,CATLG)');
    expect(catalogOf(shop.system, 'G')).to.deep.equal(['G.DAY', 'G.DAY.G0002V00']);
  });

  it('are copied without passwords, and the job says so', () => {
    const shop = ruled({ 'ANY.CARDS(DECK)': '/LOGON CHIEF,Tiger7\nLQ' });
    expect(shop.copy('PAYOPS', 'ANY.CARDS(DECK)').text)
      .to.include('/LOGON CHIEF,*')
      .and.include('SIM021I')
      .and.not.include('Tiger7');
    expect(shop.copy('CHIEF', 'ANY.CARDS(DECK)').text).to.include('Tiger7');
  });

  it("give no protected JCL to IEBCOPY or the converter, nor another's program to STEPLIB", () => {
    const shop = ruled();
    const out = '//SYSUT2 DD DSN=PAYOPS.LIB,DISP=(,CATLG),SPACE=(TRK,(5,5,5))';
    expect(shop.run('PAYOPS', 'IEBCOPY', '//SYSUT1 DD DSN=CA7.JCLLIB,DISP=SHR', out).steps).to.deep.equal(['S913']);
    expect(catalogOf(shop.system, 'PAYOPS.LIB(*)')).not.to.include('PAYOPS.LIB(HUSH)');
    for (const [library, statement] of [
      ['TOP.PROCS', '//S EXEC P'],
      ['CA7.JCLLIB', '// INCLUDE MEMBER=HUSH'],
    ]) {
      const { ending, text } = shop.submit('PAYOPS', '//J JOB', `// JCLLIB ORDER=${library}`, statement);
      expect(ending).to.deep.equal({ kind: 'JCL error' });
      expect(text)
        .to.include('ICH408I')
        .and.not.match(/MARKED|PGM=MINUTE/);
    }
    expect(shop.run('PAYOPS', 'P', '//STEPLIB DD DSN=TOP.PROCS,DISP=SHR').steps).to.deep.equal(['S913']);
  });
});
