import { expect } from 'chai';
import { linesOf, runJob } from '../../support/jobs.js';
import { Operator } from '../../support/operator.js';
import { systemWithPrograms } from '../../support/programs.js';

describe('an abend from its real cause', () => {
  // FILL writes 20,000 cards. A 3390 track holds 698 of them in half-track blocks, so they need 29 tracks.
  const outputs: [string, number | string, string][] = [
    ['DSN=A,SPACE=(TRK,29)', 0, 'IEF142I'],
    ['DSN=A,SPACE=(TRK,28)', 'SD37', 'IEC031I D37-04'],
    ['DSN=A,SPACE=(TRK,(14,1))', 0, 'IEF142I'],
    ['DSN=A,SPACE=(TRK,(13,1))', 'SB37', 'IEC030I B37-04'],
    ['DSN=A(M),SPACE=(TRK,(1,1,5))', 'SE37', 'IEC032I E37-04'],
    ['DSN=A,SPACE=(CYL,2)', 0, 'IEF142I'],
    ['DSN=A,SPACE=(CYL,2),RECFM=F', 'SD37', 'IEC031I D37-04'],
    ['DSN=A,RECFM=FB,LRECL=80,BLKSIZE=100', 'S013', 'IEC141I 013-20'],
    ['DSN=A,RECFM=VBS,LRECL=32767', 0, 'IEF142I'],
    ['SYSOUT=*,OUTLIM=100', 'S722', 'ABEND=S722'],
  ];
  for (const [dd, ending, message] of outputs) {
    it(`writing to ${dd} ends with ${ending}`, () => {
      const { steps, messages } = runJob(systemWithPrograms(), `//S EXEC PGM=FILL\n//OUT DD ${dd}`);
      expect(steps.S).to.equal(ending);
      expect(messages).to.include(message);
    });
  }

  it('leaves the old member where a new one runs out of space', () => {
    const system = systemWithPrograms();
    runJob(system, '//S EXEC PGM=COPY\n//IN DD *\nOLD\n//OUT DD DSN=MY.LIB(M),DISP=(,CATLG),SPACE=(TRK,(1,1,5))');
    expect(runJob(system, '//S EXEC PGM=FILL\n//OUT DD DSN=MY.LIB(M),DISP=OLD').steps.S).to.equal('SE37');
    expect(linesOf(system, 'MY.LIB(M)')).to.deep.equal(['OLD']);
  });

  it('is S013-18 for a member that is not there', () => {
    const { messages } = runJob(
      systemWithPrograms({ 'MY.LIB(A)': '' }),
      '//S EXEC PGM=COPY\n//IN DD DSN=MY.LIB(B),DISP=SHR',
    );
    expect(messages).to.match(/IEC141I 013-18,.*,TEST,S,IN,.*MY\.LIB\(B\)/);
  });

  it("is S322 at a step's limit, after which EVEN still runs, and at the job's, after which nothing does", () => {
    const steps = (job: string, step: string) =>
      runJob(
        systemWithPrograms(),
        `//J JOB ${job}\n//A EXEC PGM=MINUTE\n//B EXEC PGM=MINUTE${step}\n//C EXEC PGM=RC0,COND=EVEN`,
      ).steps;
    expect(steps('', ',TIME=(,29)')).to.deep.equal({ A: 0, B: 'S322', C: 0 });
    expect(steps('TIME=(0,59)', '')).to.deep.equal({ A: 0, B: 'S322', C: 'FLUSH' });
    expect(steps('TIME=1440', ',TIME=(,30)')).to.deep.equal({ A: 0, B: 0, C: 0 });
  });

  it('is S806 for an unknown program only where the site asks for it', () => {
    const jcl = '//S EXEC PGM=NOSUCH\n//OUT DD DSN=MY.OUT,DISP=(,CATLG)';
    const lenient = systemWithPrograms();
    expect([runJob(lenient, jcl).steps.S, linesOf(lenient, 'MY.OUT')]).to.deep.equal([0, []]);
    expect(runJob(systemWithPrograms({ 'SYS1.PARMLIB(MACHINE)': 'OPTIONS,UNKNOWNPGM=S806' }), jcl).steps.S).to.equal(
      'S806',
    );
  });
});

describe('a step that is stopped early', () => {
  const SLOW = 'TIME,ELAPSED=10:00,CPU=100\nWRITE,DD=OUT,COUNT=100,TEXT=&N\nWRITE,DD=REPORT,COUNT=20,TEXT=&N';
  const site = () => systemWithPrograms({ 'SYS1.LINKLIB(SLOW)': SLOW, 'MY.OLD': 'A\nB\nC\nD' });
  const slow = (exec: string, out: string) =>
    `//J JOB\n//S EXEC PGM=SLOW${exec}\n//REPORT DD SYSOUT=*\n//OUT DD ${out}`;

  it('has written a quarter of its output when a quarter of its processor time is all that it gets', () => {
    const system = site();
    const job = runJob(system, slow(',TIME=(,25)', 'DSN=MY.NEW,DISP=(,CATLG,CATLG)'));
    expect([job.steps.S, linesOf(system, 'MY.NEW').length, job.output('REPORT').length]).to.deep.equal(['S322', 25, 5]);
    expect(job.messages).to.include('SIM010I J S - STOPPED AFTER 25% OF ITS RUN');
  });

  it('is cut back in the same way when its output fills many pieces', () => {
    const system = site();
    system.putDataSet(
      'SYS1.LINKLIB(SLOW)',
      SLOW.replace('COUNT=100', 'COUNT=40000').replace('COUNT=20,', 'COUNT=120000,'),
    );
    const job = runJob(system, slow(',TIME=(,25)', 'DSN=MY.NEW,DISP=(,CATLG,CATLG)'));
    const ends = (lines) => [lines.length, lines[0].trim(), lines.at(-1).trim()];
    expect(ends(linesOf(system, 'MY.NEW'))).to.deep.equal([10_000, '00000001', '00010000']);
    expect(ends(job.output('REPORT'))).to.deep.equal([30_000, '00000001', '00030000']);
  });

  function cancelledHalfway(jcl: string, ...before: string[]) {
    const ca7 = new Operator(site());
    ca7.system.putDataSet('CA7.JCLLIB(J)', jcl);
    ca7.enter(...before, 'DEMAND,JOB=J,JCLID=0', '/SIM,ADVANCE=0005', '/MVS,M=(C J)', '/SIM,ADVANCE=0001');
    expect(ca7.queued('J')!.status).to.include('222');
    return ca7.system;
  }

  it('has added half of its records when it is cancelled halfway, and keeps those that were there', () => {
    const lines = linesOf(cancelledHalfway(slow('', 'DSN=MY.OLD,DISP=MOD')), 'MY.OLD');
    expect(lines.slice(0, 5)).to.deep.equal(['A', 'B', 'C', 'D', '00000001']);
    // The job started within a second or two of the demand.
    expect(lines.length - 4).to.be.within(49, 50);
  });

  it('has copied a part with IEBGENER', () => {
    const files = '//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n//SYSUT1 DD DSN=MY.OLD,DISP=SHR';
    const jcl = `//J JOB\n//S EXEC PGM=IEBGENER\n${files}\n//SYSUT2 DD DSN=MY.NEW,DISP=(,CATLG,CATLG)`;
    expect(linesOf(cancelledHalfway(jcl, '/SIM,JOB=J,ELAPSED=0008'), 'MY.NEW')).to.deep.equal(['A', 'B']);
  });

  it('says so where all its work was done', () => {
    const jcl = '//J JOB\n//A EXEC PGM=SLOW,TIME=(,1)\n//OUT DD DUMMY\n//REPORT DD DUMMY';
    const idcams = '//B EXEC PGM=IDCAMS,TIME=0,COND=EVEN\n//SYSPRINT DD SYSOUT=*\n DELETE MY.OLD';
    expect(runJob(site(), `${jcl}\n${idcams}`).messages).to.match(/SIM011I J B - .* IDCAMS DID ALL ITS WORK/);
  });
});
