import { expect } from 'chai';
import { Operator, siteWithJobs } from '../../support/operator.js';
import { openSystem } from '../../support/systems.js';
import { linesOf, numbered, typing } from '../../support/text.js';
import { starts } from '../domain/schedule/support.js';

function site(files = {}) {
  const init = 'JCL,DSN=STAGE.JCL,INDEX=9\nJCL,DSN=PROD.JCL,INDEX=3,ALT=9\nJCL,DSN=TEST.JCL,INDEX=&TEST';
  const members = { 'PROD.JCL(PAY)': '//PAY JOB\n//PROD EXEC PGM=IEFBR14', 'MY.CARDS': 'CARD', ...files };
  return new Operator(
    openSystem({ 'CA7.PARMLIB(INIT)': init, 'CA7.PARMLIB(DEFINE)': 'JOB\nADD,PAY,JCLID=3', ...members }),
  );
}

describe('DB.7 in a deck', () => {
  it("takes the manual's decks that add a member and delete one", () => {
    const ca7 = site();
    const jcl = ['//NEW JOB (A),', '// CLASS=A'].map(numbered);
    const [before, after] = [
      ['JCL', 'EDIT', 'I ,'],
      ['$IEND', 'XSEQ', 'SAVE', 'SAVE,NEW,JCLID=003', 'CLEAR'],
    ];
    ca7.enter(...before.map(numbered), ...jcl, ...after.map(numbered));
    expect(linesOf(ca7, 'PROD.JCL(NEW)')).to.deep.equal(jcl);
    ca7.enter('JCL', 'DELETE,NEW,DSN=PROD.JCL,VOL=WORK01');
    expect(ca7.refused('LPDS,DSN=PROD.JCL,MEM=NEW')).to.include('PROD.JCL HAS NO MEMBER NEW');
  });

  it("finds a library by the member's job, by symbol and by name, and a sequential data set", () => {
    const ca7 = site();
    ca7.enter('JCL', 'F,PAY', 'APPEND,DSN=MY.CARDS', 'SAVE,A,JCLLIB=&TEST', 'SAVE,B', 'SAVE,DSN=MY.CARDS');
    ca7.enter('JCL', 'RENAME,A,DSN=TEST.JCL,NEWNAME=C');
    for (const name of ['TEST.JCL(C)', 'CA7.JCLLIB(B)', 'MY.CARDS'])
      expect(linesOf(ca7, name)).to.deep.equal(['//PAY JOB', '//PROD EXEC PGM=IEFBR14', 'CARD']);
  });

  it('refuses once to store a copy that has periods in place of binary data', () => {
    const ca7 = site();
    const { catalog, contents } = ca7.system.parts.dataSets;
    contents.write(catalog.find('MY.CARDS')!, '', [Buffer.from([0xc1, 0x01, 0x2c, ...Array(77).fill(0x40)])]);
    expect(ca7.refused('JCL', 'FETCH,DSN=MY.CARDS', 'APPEND,PAY', 'SAVE,COPY')).to.include('SM50-21');
    expect(ca7.refused('LPDS,DSN=CA7.JCLLIB,MEM=COPY')).to.include('HAS NO MEMBER COPY');
    expect(ca7.refused('JCL', 'FETCH,DSN=MY.CARDS', 'SAVE,COPY', 'SAVE,COPY')).to.include('SM50-21');
    expect(linesOf(ca7, 'CA7.JCLLIB(COPY)')).to.deep.equal(['A..']);
    ca7.enter('JCL', 'FETCH,DSN=MY.CARDS', 'FETCH,COPY', 'SAVE,AGAIN');
  });

  it('reaches a data set that is not catalogued by its volume', () => {
    const ca7 = site();
    const { catalog } = ca7.system.parts.dataSets;
    catalog.uncatalogue(catalog.find('MY.CARDS')!);
    expect(ca7.refused('JCL', 'FETCH,DSN=MY.CARDS')).to.include('IS NOT IN THE CATALOG');
    ca7.enter('JCL', ...typing('NEW'), 'REPL,DSN=MY.CARDS,VOL=WORK01');
    expect(ca7.enter('LPDS,DSN=MY.CARDS,VOLSER=WORK01')).to.include('\n NEW\n');
  });

  for (const [card, cause] of [
    ['SAVE,PAY', 'ALREADY HAS A MEMBER PAY'],
    ['REPL,NONE', 'HAS NO MEMBER NONE'],
    ['RENAME,PAY', 'NEWNAME IS REQUIRED'],
    ['RENAME,PAY,NEWNAME=PAY', 'ALREADY HAS'],
    ['SAVE', 'MEMBER IS REQUIRED'],
    ['SAVE,A,JCLID=4', 'LIBRARY 4 IS NOT DEFINED'],
    ['SAVE,A,JCLID=3,JCLLIB=&TEST', 'CANNOT BE USED TOGETHER'],
    ['SAVE,A,JCLID=3,DSN=TEST.JCL', 'LIBRARY 3 IS NOT TEST.JCL'],
    ['SAVE,DSN=TEST.JCL', 'A MEMBER IS REQUIRED'],
    ['DELETE,DSN=MY.CARDS', 'IS SEQUENTIAL'],
    ['FETCH,DSN=WIDE', 'NOT CARDS'],
  ]) {
    it(`refuses ${card}`, () =>
      expect(site({ WIDE: 'X'.repeat(81) }).refused('JCL', 'FETCH,PAY', card)).to.include(cause));
  }

  it('has a job loaded again after its member is replaced', () => {
    const ca7 = siteWithJobs('PAY');
    ca7.enter('LOAD,JOB=PAY', '/SIM,ADVANCE=0001', 'JCL', 'FE,PAY', 'DELETE 30', 'SR');
    expect(ca7.system.parts.ca7.database.job('PAY')).to.include({ stepCount: 2, reload: 'Y' });
  });

  it('runs the active area without predecessors or triggers, due out on 69001', () => {
    const ca7 = siteWithJobs('PAY', 'NEXT').requiring('PAY', 'NEXT').triggering('PAY', 'NEXT');
    const jcl = typing('/*PRIORITY 9', '//ANY JOB', '//S EXEC PGM=IEFBR14');
    expect(ca7.enter('JCL', ...jcl, 'RUN,PAY', 'RUNH,ADHOC')).to.include('DUE-OUT 69.001 AT 0000');
    ca7.enter('/SIM,ADVANCE=0100');
    expect(starts(ca7)).to.deep.equal(['PAY 03-01 06:00']);
    expect(ca7.queue().map(({ name, mode }) => [name, mode])).to.deep.equal([['ADHOC', 'RUN']]);
    ca7.enter('RELEASE,JOB=ADHOC', '/SIM,ADVANCE=0100');
    expect(ca7.queue()).to.deep.equal([]);
    expect(ca7.defined()).to.deep.equal(['NEXT', 'PAY']);
  });
});

describe('the JCL inquiries', () => {
  it("LJCL lists the primary library's JCL, and LJCK what the next run would take", () => {
    const ca7 = site({ 'STAGE.JCL(PAY)': '//OTHER JOB\n//STAGED EXEC PGM=IEFBR14' });
    expect(ca7.enter('LJCL,JOB=P*')).to.include('DSN=PROD.JCL(PAY)\n //PAY JOB\n //PROD EXEC');
    expect(ca7.enter('LJCK,JOB=PAY,LIST=ONLY')).to.match(/^ \/\/PAY +JOB\n \/\/STAGED/m);
    expect(ca7.enter('LJCK,JOB=PAY,JCLLIB=3')).to.include('2 //PROD');
    ca7.enter('JCL', ...typing('//PAY JOB', '//ONCE EXEC PGM=IEFBR14'), 'SAVE,PAY,JCLID=254');
    expect(ca7.enter('LJCK,JOB=PAY,SCHID=2,DATE=27100,TIME=0800')).to.match(/SCHID=002 DATE=27100 TIME=0800[^]*ONCE/);
  });

  it('LJCL names a missing member, and goes on', () => {
    const ca7 = site();
    ca7.enter('JOB', 'ADD,ABSENT');
    const { listing, refusals } = ca7.system.runDeck('LJCL,JOB=*');
    expect(listing.join('\n')).to.match(/HAS NO MEMBER ABSENT[^]*\/\/PROD EXEC/);
    expect(refusals).to.have.length(1);
  });

  it('LJCK expands procedures, and puts each error after its statement', () => {
    const jcl = '//X JOB\n//GOOD EXEC P\n//BAD EXEC PGM=A,FOO=1\n//LAST EXEC PGM=B';
    const { system } = site({ 'TEST.JCL(X)': jcl, 'SYS1.PROCLIB(P)': '//INNER EXEC PGM=C' });
    const list = (option: string) => system.runDeck(`LJCK,MEM=X,JCLLIB=&TEST,LIST=${option}`).listing.join('\n');
    expect(list('MERGE')).to.match(/3 XXINNER.*\n +4 \/\/BAD.*\n \*{4} IEFC630I.*FOO\n +5 \/\/LAST[^]*1 JCL ERROR/);
    expect(list('ERRORS'))
      .to.include('//BAD')
      .and.not.to.match(/GOOD|LAST/);
  });

  it('LJCK reports an error in a statement that MSGLEVEL does not list', () => {
    const { system } = site({ 'CA7.JCLLIB(X)': '//X JOB MSGLEVEL=(0,0)\n//BAD EXEC PGM=A,FOO=1' });
    expect(system.runDeck('LJCK,JOB=X').listing.join('\n')).to.match(/2 \(NOT LISTED\)\n \*{4} IEFC630I/);
  });

  it('LLIB expands includes unless LIST=N, and refuses a loop', () => {
    const ca7 = site({ 'L(A)': 'TOP\n-INC B', 'L(B)': '       ++INCLUDE C', 'L(C)': 'DEEP', 'L(D)': '-INC D' });
    expect(ca7.enter('LLIB,DSN=L,MEM=A')).to.include(' TOP\n DEEP\n');
    expect(ca7.enter('LLIB,DSN=L,MEM=A,LIST=N')).to.include(' TOP\n -INC B\n');
    expect(ca7.refused('LLIB,DSN=L,MEM=D')).to.include('D INCLUDES ITSELF');
  });

  it('conceal passwords', () => {
    const jcl = '//PAY JOB USER=ME,\n// PASSWORD=(SECRET,SECRET2),CLASS=A\n//*PASSWORD SECRET\n//S EXEC PGM=A';
    const ca7 = site({ 'PROD.JCL(PAY)': jcl });
    for (const command of ['LJCL,JOB=PAY', 'LJCK,JOB=PAY', 'LPDS,DSN=PROD.JCL,MEM=PAY', 'LLIB,DSN=PROD.JCL,MEM=PAY'])
      expect(ca7.enter(command)).to.include('@,CLASS=A').and.not.to.include('SECRET');
  });
});
