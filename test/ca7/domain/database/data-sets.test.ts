import { expect } from 'chai';
import { catalogOf, linesOf } from '../../../support/jobs.js';
import { jclFor, Operator, siteWithJobs } from '../../../support/operator.js';
import { cards, openSystem } from '../../../support/systems.js';

const HOUR = '/SIM,ADVANCE=0100';

function site(extra: Record<string, string> = {}) {
  return new Operator(
    openSystem({
      ...jclFor('NEXT'),
      'SYS1.PARMLIB(MACHINE)': 'GDG,NAME=MY.DAILY,LIMIT=5',
      'MY.RATES': 'RATE',
      'MY.LOAD(WRITER)': 'WRITE,DD=OUT,COUNT=1,TEXT=X',
      'CA7.JCLLIB(MAKER)': cards`
        //MAKER JOB
        //ONE EXEC PGM=WRITER
        //STEPLIB DD DSN=MY.LOAD,DISP=SHR
        //OUT DD DSN=MY.DAILY(+1),DISP=(NEW,CATLG)
        //TWO EXEC PGM=MINUTE
        //IN DD DSN=MY.DAILY(+1),DISP=SHR`,
      'CA7.JCLLIB(USER)': cards`
        //USER JOB
        //ONE EXEC PGM=MINUTE
        //IN DD DSN=MY.DAILY(0),DISP=SHR
        //RATES DD DSN=MY.RATES,DISP=SHR`,
      'CA7.PARMLIB(DEFINE)': 'JOB\nADD,MAKER\nADD,USER\nADD,NEXT',
      ...extra,
    }),
  );
}

function loaded() {
  const ca7 = site();
  ca7.enter('LOAD,JOB=MAKER', 'LOAD,JOB=USER', HOUR);
  return ca7;
}

const waits = (ca7: Operator, job: string) => ca7.enter(`LQ,JOB=${job}`).match(/\wTERNAL (DSN|USR)=.*/g) ?? [];

describe('LOAD', () => {
  it('makes requirements of what a job reads and has not made, and runs nothing', () => {
    const ca7 = loaded();
    expect([ca7.queue(), ca7.completed(), catalogOf(ca7.system, 'MY.DAILY.*')]).to.deep.equal([[], [], []]);
    ca7.enter('DEMANDH,JOB=MAKER', 'DEMAND,JOB=USER');
    expect(waits(ca7, 'MAKER')).to.deep.equal([]);
    expect(waits(ca7, 'USER')).to.have.members(['NTERNAL DSN=MY.DAILY', 'XTERNAL DSN=MY.RATES']);
  });

  it("happens at a job's first run, unless RELOAD is X", () => {
    for (const [reload, count] of [
      ['N', 2],
      ['X', 0],
    ] as const) {
      const ca7 = site().setting('USER', `RELOAD=${reload}`);
      ca7.enter('DEMAND,JOB=MAKER', HOUR, 'DEMAND,JOB=USER', HOUR, 'DEMANDH,JOB=USER');
      expect(waits(ca7, 'USER')).to.have.length(count);
    }
  });

  it('drops requirements that the JCL no longer has, and keeps those that a user added', () => {
    const ca7 = loaded();
    ca7.enter('JOBCONN', 'UPD,DSN,USER,OPT=A,DSN=MY.EXTRA');
    ca7.system.putDataSet('CA7.JCLLIB(USER)', '//USER JOB\n//ONE EXEC PGM=MINUTE');
    ca7.enter('LOAD,JOB=USER', HOUR, 'DEMAND,JOB=USER');
    expect(waits(ca7, 'USER')).to.deep.equal(['XTERNAL DSN=MY.EXTRA']);
  });

  it('locks a job whose JCL is bad, until a good one', () => {
    const ca7 = site({ 'CA7.JCLLIB(NEXT)': '//NEXT JOB\n//ONE EXEC NOSUCH' });
    ca7.enter('LOAD,JOB=NEXT', HOUR);
    expect(ca7.queued('NEXT')).to.include({ mode: 'LOAD', status: 'R-JCLERR' });
    expect(ca7.refused('CANCEL,JOB=NEXT', 'DEMAND,JOB=NEXT')).to.include('LOCKED IN LOAD');
    ca7.system.putDataSet('CA7.JCLLIB(NEXT)', '//NEXT JOB\n//ONE EXEC PGM=MINUTE');
    ca7.enter('LOADH,JOB=NEXT', 'RELEASE,JOB=NEXT', HOUR, 'DEMAND,JOB=NEXT', HOUR);
    expect(ca7.completed()).to.deep.equal(['NEXT']);
  });
});

describe('a data set', () => {
  const triggering = ['SCHD', 'TRGR', 'UPD,DTRG,OPT=A,DSN=MY.DAILY,TJOB=NEXT,QTM=0100', 'DBM'];

  it('posts and triggers at the good end of the job that makes it', () => {
    const ca7 = loaded();
    ca7.enter(...triggering, 'DSN', 'UPD,DSN=MY.RATES,TYPE=PERM', 'DBM', '/SIM,JOB=MAKER,STEP=TWO,ABEND=S0C7');
    ca7.enter('DEMAND,JOB=USER', 'DEMAND,JOB=MAKER', HOUR);
    expect(ca7.completed()).to.deep.equal([]);
    ca7.enter('RESTART,JOB=MAKER', HOUR);
    expect(ca7.completed()).to.deep.equal(['MAKER', 'USER', 'NEXT']);
  });

  it('does so as it is closed under POST=Y, though the job then fails', () => {
    const ca7 = loaded();
    ca7.enter(
      ...triggering,
      'DSN',
      'UPD,DSN=MY.DAILY,POST=Y',
      'DBM',
      '/SIM,JOB=MAKER,STEP=TWO,ABEND=S0C7',
      'DEMAND,JOB=MAKER',
      HOUR,
    );
    expect(ca7.completed()).to.deep.equal(['NEXT']);
  });

  it('is neither posted nor waited for by a MAINT job', () => {
    const ca7 = loaded().setting('MAKER', 'MAINT=Y').setting('USER', 'MAINT=Y');
    ca7.enter(...triggering, 'DEMAND,JOB=MAKER', HOUR, 'DEMAND,JOB=USER', HOUR);
    expect(ca7.completed()).to.deep.equal(['MAKER', 'USER']);
  });

  for (const [hours, count] of [
    [0, 0],
    [2, 1],
    [4, 0],
    [99, 1],
  ]) {
    it(`made three hours ago is ${count ? '' : 'not '}waited for under LEADTM=${hours}`, () => {
      const ca7 = loaded();
      ca7.enter(
        'JOBCONN',
        `UPD,DSN,USER,OPT=U,DSN=MY.DAILY,LEADTM=${hours}`,
        'UPD,DSN,USER,OPT=U,DSN=MY.RATES,PERM=Y',
        'DBM',
      );
      ca7.enter('DEMAND,JOB=MAKER', '/SIM,ADVANCE=0300', 'DEMANDH,JOB=USER');
      expect(waits(ca7, 'USER')).to.have.length(count);
    });
  }

  it('keeps its ties when it is renamed, and cannot be deleted while it has any', () => {
    const ca7 = loaded();
    ca7.enter('DSN', 'RENAME,DSN=MY.RATES,NEWNAME=MY.TARIFF', 'DBM', 'DEMAND,JOB=USER');
    expect(waits(ca7, 'USER')).to.include('XTERNAL DSN=MY.TARIFF');
    expect(ca7.refused('DSN', 'DELETE,DSN=MY.TARIFF')).to.include('BY JOB USER');
    expect(ca7.refused('JOB', 'DD,USER', 'DSN', 'LIST,DSN=MY.DAILY', 'LIST,DSN=MY.TARIFF')).to.include(
      'MY.TARIFF NOT FOUND',
    );
  });
});

describe("the manual's examples of connections", () => {
  it('add a job, a trigger and a predecessor', () => {
    const ca7 = siteWithJobs('CA07XX03', 'CA07XX05');
    ca7.enter('JOB', 'ADD,CA07XX01,SYSTEM=TESTNTWK,JCLID=3,CLASS=A', 'DBM');
    expect(ca7.defined(',SYS=TESTNTWK,JCLID=3,CLS=A')).to.deep.equal(['CA07XX01']);
    ca7.enter('SCHD', 'TRGR', 'UPD,JTRG,OPT=A,JOB=CA07XX03,TJOB=CA07XX05,', 'LEADTM=0030,QTM=0100', 'DBM');
    expect(ca7.enter('LJOB,JOB=CA07XX03,LIST=TRIG')).to.match(/JOB=CA07XX05 .*QTM=0100 .*LEADTM=0030/);
    ca7.enter('JOBCONN', 'UPD,JOB,CA07XX05,OPT=A,PRED=CA07XX03', 'DBM', 'DEMAND,JOB=CA07XX05');
    expect(ca7.queued('CA07XX05')).to.include({ queue: 'REQ', outstanding: 1 });
    expect(ca7.enter('LQ,JOB=CA07XX05,LIST=RQMT')).to.include('JOB=CA07XX03');
  });

  it('add a data set for one run, a memo, a report and a permanent data set', () => {
    const ca7 = siteWithJobs('CA07XX01');
    ca7.enter('JOBCONN', 'UPD,DSN,CA07XX01,OPT=A,DSN=USER.XX00.WEEKLY,NEXTRUN=ONLY', 'DBM');
    ca7.enter('JOBCONN', 'UPD,USR,CA07XX01,OPT=A,USR=CALL PAYROLL BEFORE RELEASING', 'DBM');
    ca7.enter('JOBCONN', 'UPD,RPT,CA07XX01,OPT=A,RPTID=PAYWK4001H,STEP=STEP050,DD=SYSLIST', 'LIST,RPT,CA07XX01', 'DBM');
    ca7.enter(
      'DBM',
      'DSN',
      'ADD,DSN=SYS2.PROCLIB,TYPE=PERM',
      'DBM',
      'JOBCONN',
      'UPD,DSN,CA07XX01,OPT=A,DSN=SYS2.PROCLIB',
      'DBM',
    );
    ca7.enter('DEMAND,JOB=CA07XX01');
    expect(waits(ca7, 'CA07XX01')).to.deep.equal([
      'XTERNAL DSN=USER.XX00.WEEKLY ONLY',
      'XTERNAL USR=CALL PAYROLL BEFORE RELEASING',
    ]);
    expect(ca7.refused('JOBCONN', 'UPD,CA07XX01,OPT=A')).to.include('ONE OF DSN,JOB,NWK,USR,RPT');
  });
});

describe('a data set trigger', () => {
  const triggering = (name) => ['SCHD', 'TRGR', `UPD,DTRG,DSN=${name},OPT=A,TJOB=NEXT,QTM=0100`];

  it('that defines a group is fired by any generation, even from a job that is never loaded', () => {
    const ca7 = site().setting('MAKER', 'RELOAD=X');
    expect(ca7.enter(...triggering('MY.DAILY'))).to.include('MY.DAILY WAS NOT DEFINED, AND HAS BEEN ADDED');
    ca7.enter('DEMAND,JOB=MAKER', HOUR);
    expect(ca7.completed()).to.deep.equal(['MAKER', 'NEXT']);
  });

  it('on a group that was defined without GDG=Y is fired once LOAD has seen a generation', () => {
    const ca7 = site();
    expect(ca7.enter('DSN', 'ADD,DSN=MY.DAILY', ...triggering('MY.DAILY'))).not.to.include('WARNING');
    ca7.enter('DEMAND,JOB=MAKER', HOUR);
    expect(ca7.completed()).to.deep.equal(['MAKER', 'NEXT']);
  });

  it('on a permanent data set is stored with a warning', () => {
    const listing = site().enter('DSN', 'ADD,DSN=MY.RATES,TYPE=PERM', ...triggering('MY.RATES'));
    expect(listing).to.include('A PERM DATA SET TRIGGERS NOTHING');
  });
});

describe("a job's JCL", () => {
  const writing = (text: string) =>
    `//NEXT JOB\n//S EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n//SYSUT2 DD DSN=MY.LOG,DISP=(MOD,CATLG)\n//SYSUT1 DD *\n${text}`;

  it('comes once from the override library, then from an alternate library, then from its own', () => {
    const ca7 = site({
      'CA7.PARMLIB(INIT)': 'JCL,DSN=MY.STAGE,INDEX=1\nJCL,DSN=MY.PROD,INDEX=&PROD,ALT=1',
      ...{
        'CA7.OVERRIDE(NEXT)': writing('OVERRIDE'),
        'MY.STAGE(NEXT)': writing('STAGE'),
        'MY.PROD(NEXT)': writing('PROD'),
      },
    }).setting('NEXT', 'JCLLIB=&PROD,JOVRDLIB=Y');
    ca7.enter('DEMAND,JOB=NEXT', HOUR, 'DEMAND,JOB=NEXT', HOUR);
    expect(() => ca7.system.getDataSet('CA7.OVERRIDE(NEXT)')).to.throw('NEXT');
    ca7.system.submit('//J JOB\n//S EXEC PGM=IDCAMS\n//SYSPRINT DD DUMMY\n//SYSIN DD *\n DELETE MY.STAGE(NEXT)');
    ca7.enter('DEMAND,JOB=NEXT', HOUR);
    expect(linesOf(ca7.system, 'MY.LOG')).to.deep.equal(['OVERRIDE', 'STAGE', 'PROD']);
  });
});
