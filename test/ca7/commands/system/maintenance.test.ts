import { expect } from 'chai';
import { smfOf } from '../../../support/jobs.js';
import { jclFor, siteWithJobs, type Operator } from '../../../support/operator.js';
import { runStep, securedSite } from '../../domain/security/support.js';
import { messagesAt, networkSite } from './support.js';

const systemsOf = ({ system }: Operator) =>
  smfOf(system).flatMap((each) => (each.type === 30 && each.subtype === 5 ? each.systemId.trim() : []));

describe('/ASSIGN for a CPU', () => {
  it('moves a MAINID to another system, and back with SY*', () => {
    const ca7 = networkSite().setting('A', 'MAINID=SY1');
    for (const assignment of ['/ASSIGN,MA=SY1,CPU=UCC7IRD2', '/ASSIGN,MA=SY*,CPU=UCC7SUB2'])
      ca7.enter(assignment, 'DEMAND,JOB=A', '/SIM,ADVANCE=0005');
    ca7.enter('/ASSIGN,MA=SY0,CPU=UCC7SUB2', 'DEMAND,JOB=B', '/SIM,ADVANCE=0005');
    expect(systemsOf(ca7)).to.deep.equal(['TWO', 'ONE', 'TWO']);
    expect(ca7.enter('/DISPLAY,CPU=ALL')).to.match(/UCC7IRD1 +\*NONE\* +0 +ONE +SY1\n UCC7IRD2 .* TWO +SY0 SY2\n/);
    expect(ca7.refused('/ASSIGN,CPU=UCC7IRD3,BARR=1')).to.include('CPU UCC7IRD3 IS NOT DEFINED');
  });

  it('submits no more than the barrier at once', () => {
    const ca7 = networkSite();
    ca7.enter('/ASSIGN,CPU=UCC7IRD1,BARR=1', 'DEMAND,JOB=A', 'DEMAND,JOB=B', '/SIM,ADVANCE=0001');
    expect(ca7.queue().map(({ name, queue }) => `${name} ${queue}`)).to.have.members(['A ACT', 'B RDY']);
    expect(ca7.enter('/DISPLAY,CPU=UCC7IRD1', '/SIM,WHY=B')).to.match(/UCC7IRD1 +1 +1 [^]*ITS BARRIER/i);
    ca7.enter('/SIM,ADVANCE=0005');
    expect(ca7.completed()).to.deep.equal(['A', 'B']);
  });

  it('fills a place at the barrier from behind a job that is held or lacks a resource', () => {
    const ca7 = siteWithJobs('A', 'HELD', 'NEEDY', 'D', 'E');
    ca7.enter('RM', 'UPD,RM.1,JOB=NEEDY,OPT=A,RSRC=LINK,TYPE=CRQ,FREE=A', 'DBM', '/ASSIGN,CPU=UCC7IRD1,BARR=1');
    ca7.enter(...['A', 'HELD', 'NEEDY', 'D', 'E'].map((name) => `DEMAND,JOB=${name}`), '/SIM,ADVANCE=0001');
    ca7.enter('HOLD,JOB=HELD', '/SIM,ADVANCE=0010');
    expect(ca7.completed()).to.deep.equal(['A', 'D', 'E']);
    ca7.enter('RELEASE,JOB=HELD', 'PRSQA,RSRC=LINK', '/SIM,ADVANCE=0010');
    expect(ca7.completed()).to.deep.equal(['A', 'D', 'E', 'HELD', 'NEEDY']);
  });
});

describe('/JCL', () => {
  const members = { 'PAY.JCL(A)': '//A JOB\n//MINE EXEC PGM=MINUTE', 'PAY.TEST(A)': '//A JOB\n//TRY EXEC PGM=MINUTE' };

  it('adds a library from which jobs run, with its alternate and its station', () => {
    const ca7 = networkSite(members);
    ca7.enter('/JCL,OPT=ADD,INDEX=&PAY,DSN=PAY.JCL,LTERM=MAILROOM', '/JCL,OPT=ADD,INDEX=&TEST,DSN=PAY.TEST');
    ca7.setting('A', 'JCLLIB=&PAY');
    for (const change of ['ALT=&TEST,DPROC=PAY.PROCS', 'ALT=NO'])
      ca7.enter(`/JCL,OPT=UPD,INDEX=&PAY,${change}`, 'DEMAND,JOB=A', '/SIM,ADVANCE=0005');
    expect(ca7.stepsRun('A')).to.deep.equal(['TRY', 'MINE']);
    expect(messagesAt(ca7, 'MAILROOM')[0]).to.include('SIRD-11 JOB A');
    expect(ca7.enter('/DISPLAY,ST=JCL')).to.match(/ CA7.JCLLIB +0 +N\/A [^]* PAY.JCL +255 +N\/A +\w+ +MAILROOM/);
    expect(ca7.enter('/DISPLAY,ST=DPROC')).to.match(/&PAY +PAY.PROCS/);
    expect(ca7.enter('/JCL,OPT=DEL,INDEX=&TEST', '/DISPLAY,ST=JCLVAR'))
      .to.match(/&PAY +PAY.JCL/)
      .and.not.include('PAY.TEST');
  });

  for (const [operands, cause] of [
    ['ADD,INDEX=&PAY,DSN=PAY.TEST', 'ALREADY DEFINED'],
    ['ADD,INDEX=&X', 'NEEDS DSN'],
    ['ADD,INDEX=&X,DSN=NO.SUCH', 'NOT A CATALOGED PDS'],
    ['UPD,INDEX=&X,ALT=NO', '&X IS NOT DEFINED'],
    ['UPD,INDEX=&PAY,ALT=&PAY', 'ITS OWN ALT'],
    ['UPD,INDEX=&PAY,ALT=9', '9 IS NOT DEFINED'],
    ['DEL,INDEX=&PAY,DSN=PAY.JCL', 'TAKES ONLY INDEX'],
    ['DEL,INDEX=&TEST', '&TEST IS THE ALT OF &PAY'],
  ]) {
    it(`refuses OPT=${operands}`, () => {
      const ca7 = networkSite(members);
      ca7.enter('/JCL,OPT=ADD,INDEX=&TEST,DSN=PAY.TEST', '/JCL,OPT=ADD,INDEX=&PAY,DSN=PAY.JCL,ALT=&TEST');
      expect(ca7.refused(`/JCL,OPT=${operands}`)).to.include(cause);
    });
  }
});

describe('/CHANGE', () => {
  const UPDATE = ['/LOGON VIEWER', 'JOB', 'UPD,OPEN,SYSTEM=X'];

  it('holds at its terminal, until CA-7 is started again', () => {
    const ca7 = securedSite();
    ca7.enter('/CHANGE,A=SDM0,O=VIEWER,P=10,T=VTM001');
    ca7.refused(...UPDATE);
    ca7.enter('/CHANGE,A=SDM0,O=VIEWER,P=10,T=**ALL**', ...UPDATE);
    ca7.enter('/SHUTDOWN', '/MVS,M=S CA7');
    expect(ca7.refused(...UPDATE)).to.include('CA-7.920');
  });

  it('waits for the next logon, and gives nobody more than its author has', () => {
    const ca7 = securedSite('SECURITY,OPID=ADMIN,APLID=((SCM0,15),(SLI0,5))');
    expect(ca7.enter('/LOGON ADMIN', '/CHANGE,A=SLI0,O=ADMIN,P=1,T=BATCH', '/OPERID')).to.include('SLI0.05');
    expect(ca7.enter('/LOGON ADMIN', '/OPERID')).to.include('SLI0.01');
    expect(ca7.refused('/LOGON ADMIN', '/CHANGE,A=SLI0,O=ADMIN,P=9,T=BATCH')).to.include('NEEDS SLI0 LEVEL 9');
    expect(ca7.refused('/CHANGE,A=SPO0,O=VIEWER,P=1,T=BATCH')).to.include('VIEWER HAS NO ACCESS TO SPO0');
  });
});

describe('the other system commands', () => {
  it('/RESET numbers from 1 again, past those in use', () => {
    const ca7 = networkSite();
    ca7.enter('DEMANDH,JOB=A', 'DEMANDH,JOB=A', 'CANCEL,JOB=1', '/RESET', 'DEMANDH,JOB=B', 'DEMANDH,JOB=B');
    expect(ca7.queue(',JOB=B').map(({ number }) => number)).to.have.members([1, 3]);
  });

  it('/SWAP changes the log data set, and demands the dump job of the old one if there is one', () => {
    const ca7 = networkSite(jclFor('CA07LOGP'));
    ca7.enter('JOB', 'ADD,CA07LOGP', 'DBM', '/SWAP');
    expect(ca7.enter('/DISPLAY,DB=LOG')).to.match(/LOG DATA SET +CA7.LOGS\n LAST SWAP +27060\/0600/);
    expect(ca7.enter('/SWAP')).to.match(/FROM CA7.LOGS TO CA7.LOGP\n.*CA07LOGS IS NOT DEFINED/);
    expect(ca7.queue().map(({ name }) => name)).to.deep.equal(['CA07LOGP']);
  });

  it('/RELINK builds a calendar again, and says that it relinks no program', () => {
    const ca7 = networkSite({ 'CA7.CALENDAR(SCAL27XX)': 'Set all days scheduled' });
    const calendar = () => ca7.system.parts.ca7.calendars.stored('SCAL27XX');
    ca7.enter('/RELINK,FM=SCAL27XX');
    const before = calendar();
    ca7.system.putDataSet('CA7.CALENDAR(SCAL27XX)', 'Set weekends nonscheduled');
    ca7.enter('/RELINK,FM=SCAL27XX');
    expect(calendar()).not.to.deep.equal(before);
    expect(ca7.enter('/DISPLAY,FM=SCAL27')).to.match(/SCAL27XX 2027 27060\/0600/);
    expect(ca7.enter('/RELINK,A=SASSSP03,U=ZZ')).to.include('ZZSSSP03 NOT RELINKED');
    expect(ca7.refused('/RELINK,FM=SCAL27NO')).to.include('SCAL27NO');
  });

  it('/MVS enters a console command, for an operator who may use the console', () => {
    const ca7 = securedSite('SECURITY,OPID=ADMIN,APLID=((SCM0,15),(SDF0,0))');
    ca7.enter('/LOGON ADMIN', '/MVS,M=(D A,L)');
    expect(ca7.system.systemLog().join('\n')).to.match(/ADMIN +D A,L\n.*IEE114I/);
    expect(ca7.refused('/LOGON ADMIN', '/MVS,M=C CA7')).to.include('SDF0 LEVEL 10');
    expect(runStep(ca7, 'USER=CHIEF', 'SASSBSTR', '/MVS,M=C TALK')).to.include('COMMAND SENT TO MVS');
    expect(ca7.system.systemLog().join('\n')).to.match(/CHIEF +C TALK/);
  });

  for (const [stop, start] of [
    ['/STOP,T=INTERNAL', '/START,T=ALL'],
    ['/STOP,L=TLINE', '/START,L=TLINE'],
    ['/CLOSE,GROUP=TGROUP', '/OPEN,T=INTERNAL'],
  ]) {
    it(`${stop} keeps jobs' commands out until ${start}`, () => {
      const ca7 = networkSite();
      ca7.enter(stop);
      expect(runStep(ca7, '', 'SASSTRLR', 'DEMANDH,JOB=A')).to.include('CA-7.931');
      ca7.enter(start);
      runStep(ca7, '', 'SASSTRLR', 'DEMANDH,JOB=B');
      expect(ca7.queue().map(({ name }) => name)).to.deep.equal(['B']);
    });
  }
});
