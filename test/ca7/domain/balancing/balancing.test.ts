import { expect } from 'chai';
import { jclFor, Operator } from '../../../support/operator.js';
import { describeWithS3270, terminalOn } from '../../../support/s3270.js';
import { openSystem } from '../../../support/systems.js';

/** Each job takes two minutes. */
function site(members = {}) {
  const names = ['A', 'B', 'C', 'UCC7R001'];
  const deck = ['JOB', ...names.map((name) => `ADD,${name}`)].join('\n');
  return new Operator(openSystem({ ...jclFor('A', 'B', 'C'), 'CA7.PARMLIB(DEFINE)': deck, ...members }));
}
const demandAll = ['DEMAND,JOB=A', 'DEMAND,JOB=B', 'DEMAND,JOB=C'];
const running = (ca7) => ca7.queue().flatMap(({ name, queue }) => (queue === 'ACT' ? name : []));
const oneAtATime = ['/WLB,SET=ON', '/WLB,SET=INITS,BARR=1'];

describe('workload balancing', () => {
  it('holds nothing back until it is turned on, nor once it is turned off', () => {
    const ca7 = site();
    expect(ca7.enter('/WLB,SET=INITS,BARR=0', 'DEMAND,JOB=A', '/SIM,ADVANCE=0001')).to.include('IS OFF');
    ca7.enter('/WLB,SET=ON', 'DEMAND,JOB=B', '/SIM,ADVANCE=0010');
    expect(ca7.completed()).to.deep.equal(['A']);
    ca7.enter('/WLB,SET=OFF', '/SIM,ADVANCE=0010');
    expect(ca7.completed()).to.deep.equal(['A', 'B']);
  });

  it('submits by priority, within the initiators', () => {
    const ca7 = site().setting('B', 'PRTY=200').setting('C', 'PRTY=150');
    ca7.enter(...oneAtATime, ...demandAll, '/SIM,ADVANCE=0001');
    expect(running(ca7)).to.deep.equal(['B']);
    ca7.enter('/SIM,ADVANCE=0006');
    expect(ca7.completed()).to.deep.equal(['B', 'C', 'A']);
  });

  it('puts the job with the nearer deadline first', () => {
    const ca7 = site();
    ca7.enter(...oneAtATime, 'DEMAND,JOB=A,DATE=+1,DOTM=2300', 'DEMAND,JOB=B', '/SIM,ADVANCE=0010');
    expect(ca7.completed()).to.deep.equal(['B', 'A']);
  });

  it('keeps each class within its barrier, and says so', () => {
    const ca7 = site().setting('C', 'CLASS=T');
    ca7.enter('/WLB,SET=ON', '/WLB,SET=CLASSA,BARR=1', ...demandAll, '/SIM,ADVANCE=0001');
    expect(running(ca7)).to.deep.equal(['A', 'C']);
    for (const inquiry of ['LQ,JOB=B', 'LRDYP,LIST=STATUS', '/SIM,WHY=B'])
      expect(ca7.enter(inquiry).toUpperCase().replace(/\s+/g, ' ')).to.include('CLASS A IS AT ITS BARRIER OF 1');
    expect(ca7.enter('LWLB,LIST=USE'))
      .to.match(/SUBMITTED +002/)
      .and.include('A 001')
      .and.include('T 001');
  });

  it('puts RUN in class 9, and lets priority 255 past everything', () => {
    const ca7 = site();
    ca7.enter('/WLB,SET=ON', '/WLB,SET=CLASS9,BARR=0', '/WLB,SET=CLASSB,BARR=0');
    ca7.enter('RUN,JOB=A', 'RUN,JOB=B,CLASS=A', 'DEMAND,JOB=C,CLASS=B,PRTY=255', '/SIM,ADVANCE=0001');
    expect(running(ca7)).to.have.members(['B', 'C']);
  });

  it('puts RUN and LOAD in the classes that RUNCLASS and LOADCLASS name', () => {
    const ca7 = site({ 'CA7.PARMLIB(INIT)': 'OPTIONS,RUNCLASS=R,LOADCLASS=L' });
    ca7.enter('/WLB,SET=ON', '/WLB,SET=CLASSR,BARR=0', '/WLB,SET=CLASSL,BARR=0');
    ca7.enter('RUN,JOB=A', 'LOAD,JOB=B', 'DEMAND,JOB=C', '/SIM,ADVANCE=0001');
    expect(running(ca7)).to.deep.equal(['C']);
    expect(ca7.queued('B').queue).to.equal('RDY');
  });

  it("gives a job's drives to another when a trailer step says that it is done with them", () => {
    const trailer = '//FREE EXEC PGM=SASSTRLR\n//SYSIN DD *\nRESCHNG,TP1=1\n/*';
    const minutes = (count) => Array.from({ length: count }, () => '// EXEC PGM=MINUTE').join('\n');
    const ca7 = site({ 'CA7.JCLLIB(A)': `//A JOB\n${minutes(2)}\n${trailer}\n${minutes(5)}` });
    ca7.setting('A', 'TP1M=8').setting('B', 'TP1M=6');
    ca7.enter('/WLB,SET=ON', 'DEMAND,JOB=A', 'DEMAND,JOB=B', '/SIM,ADVANCE=0001');
    expect(running(ca7)).to.deep.equal(['A']);
    ca7.enter('/SIM,ADVANCE=0002');
    expect(running(ca7)).to.deep.equal(['A', 'B']);
    expect(ca7.refused('RESCHNG,JOB=C,TP1=0,TP2=0')).to.include('NOT IN THE ACTIVE QUEUE');
  });

  it('lets a job that is below the threshold go once lateness has raised its priority', () => {
    // The processor counts for nothing, and each hour late earns 10 points.
    const module = 'INITR,MNJOB=0,JPTHR=110\nCPU,MXREW=0,MXPEN=0\nSTARTIME,MXREW=120,MXLAT=12';
    const ca7 = site({ 'CA7.PARMLIB(UCC7R001)': module });
    ca7.enter('DEMAND,JOB=UCC7R001', '/SIM,ADVANCE=0001', 'DEMAND,JOB=A', '/SIM,ADVANCE=0050');
    const deadline = ca7.system.parts.ca7.queues.matching('A')[0].deadlineAt;
    expect(ca7.system.parts.ca7.clock.now - deadline, 'how late it is').to.be.below(57 * 60_000);
    expect(ca7.queued('A')).to.include({ queue: 'RDY' });
    ca7.enter('/SIM,ADVANCE=0115');
    expect(ca7.completed()).to.deep.equal(['UCC7R001', 'A']);
  });

  it('takes a module as assembler has it, and goes by it from the run of its job', () => {
    const module =
      '         WLBPDEF MODNAME=001\n         CLBARR BARA=2,BARB=0\n         TAPE1 NAME=CART\n         WLBEND';
    const ca7 = site({ 'CA7.PARMLIB(UCC7R001)': module });
    expect(ca7.enter('LWLB,MOD=UCC7R001')).to.include('NOT IN EFFECT').and.include('CART').and.include('B 000');
    ca7.enter('DEMAND,JOB=UCC7R001', '/SIM,ADVANCE=0001', ...demandAll, '/SIM,ADVANCE=0001');
    expect(running(ca7)).to.deep.equal(['A', 'B']);
    expect(ca7.enter('LWLB')).to.include('MOD=UCC7R001 - WLB IS ON');
  });

  it('fails the job of a module that is faulty or missing, and names the cause', () => {
    const ca7 = site({ 'CA7.PARMLIB(UCC7R001)': 'CPU,IDLUT=8\nINITR,TOTAV=300' });
    ca7.enter('DEMAND,JOB=UCC7R001', '/SIM,ADVANCE=0001');
    expect(ca7.queued('UCC7R001')).to.include({ queue: 'REQ', status: 'R-JCLERR' });
    expect(ca7.refused('LWLB,MOD=UCC7R001')).to.include('LINE 2: TOTAV=300');
    expect(ca7.refused('LWLB,MOD=UCC7R002')).to.include('NOT IN CA7.PARMLIB');
  });

  it('adjusts a limit by a signed number, within 0 and 255', () => {
    const said = site().enter('/WLB,SET=T1MAX,BARR=-2', '/WLB,SET=T1MAX,BARR=+250', '/WLB,SET=T2TAV,BARR=-99');
    expect(said).to.include('FROM 12 TO 10').and.include('FROM 10 TO 255').and.include('FROM 10 TO 0');
    expect(site().refused('/WLB,SET=INITS')).to.include('NEEDS BARR');
  });

  it('lists priorities and resources, for each queue', () => {
    const ca7 = site().setting('A', 'CLASS=B,PRTY=150,TP1M=3,CPUTM=00134,ELAPTM=0026,MAINID=SY1');
    ca7.enter('DEMANDH,JOB=A', 'DEMAND,JOB=B', '/SIM,ADVANCE=0001', 'STOP,Q=RDY', 'DEMAND,JOB=C');
    // The manual's figures: 1 minute 34 in 26 minutes is 6.03%.
    expect(ca7.enter('LQR,JOB=A')).to.match(/ A +SY1 +B\/150 +0001 +00134\/0026 +003 +000 +06\.03 +\*NONE\*/);
    expect(ca7.enter('LQP,LIST=STATUS')).to.match(
      / A +REQ +0001 +B +003\/006 .* 150\/\d{3} +02\n.*REQUEST QUEUE\n.*ON HOLD/,
    );
    const listed = (command) => [...ca7.enter(command).matchAll(/^ ([ABC]) /gm)].map(([, name]) => name).join('');
    const forms = ['LQP', 'LREQP', 'LRDYP', 'LQR', 'LREQR', 'LRDYR', 'LACTR', 'LQUER,MAINID=SY2', 'LQR,CPUID=NONE'];
    expect(forms.map(listed)).to.deep.equal(['AC', 'A', 'C', 'ACB', 'A', 'C', 'B', 'CB', '']);
  });
});

describeWithS3270('XWLB', () => {
  it('shows what is in use, refuses a bad value, and lets a job go when its barrier is raised', async () => {
    const ca7 = site();
    ca7.enter('/WLB,SET=ON', '/WLB,SET=CLASSA,BARR=1', ...demandAll, '/SIM,ADVANCE=0001');
    const terminal = await (await terminalOn(ca7.system)).logOn();
    const screen = await terminal.command('xwlb');
    expect(screen).to.include('A: 001 001').and.include('UCC7RDFL CHANGED SINCE LOADED');
    await terminal.typeAt(3, 4, '300');
    expect(await terminal.press()).to.include('BARA=300 IS INVALID');
    await terminal.typeAt(3, 4, '3');
    expect(await terminal.press()).to.include('A: 003 001');
    ca7.enter('/SIM,ADVANCE=0001');
    expect(running(ca7)).to.include.members(['B', 'C']);
  });
});
