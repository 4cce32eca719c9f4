import { expect } from 'chai';
import { linesOf } from '../../../support/jobs.js';
import { siteWithJobs } from '../../../support/operator.js';

/** A job whose JCL is these cards, after its JOB statement. */
function site(...cards) {
  const ca7 = siteWithJobs('MAIN', 'NEXT');
  ca7.system.putDataSet('CA7.JCLLIB(MAIN)', ['//MAIN JOB', ...cards].join('\n'));
  return ca7;
}

const STEP = '//ONE EXEC PGM=MINUTE';
const queuedJcl = (ca7) => ca7.enter('LQ,JOB=MAIN,LIST=JCL');
const run = (ca7, terms = '') => ca7.enter(`DEMAND,JOB=MAIN${terms}`, '/SIM,ADVANCE=0030');

describe('#JI and #JO', () => {
  // The statement, and whether its cards are there for each DEMAND. It is day 060, at 06:00.
  const EXAMPLES = {
    '#JO,ID=6': { 'SCHID=6': false, 'SCHID=5': true },
    '#JI,ED=27265,ET=0800': {
      'DATE=27265,DOTM=0800': true,
      'DATE=27265,DOTM=0801': false,
      'DATE=27264,DOTM=2300': true,
    },
    '#JO,BD=27200,ED=27206': {
      'DATE=27199,DOTM=2359': true,
      'DATE=27200,DOTM=0000': false,
      'DATE=27206,DOTM=2359': false,
      'DATE=27207,DOTM=0001': true,
    },
    '#JI,BD=27200,ED=27206': {
      'DATE=27199,DOTM=2359': false,
      'DATE=27203,DOTM=1200': true,
      'DATE=27207,DOTM=0001': false,
    },
    '#JI,ID=(1,4-6,9)': {
      'SCHID=1': true,
      'SCHID=3': false,
      'SCHID=4': true,
      'SCHID=6': true,
      'SCHID=7': false,
      'SCHID=9': true,
    },
    '#JI,OA=1000,OB=1600': { 'DOTM=0959': false, 'DOTM=1000': true, 'DOTM=1600': true, 'DOTM=1601': false },
    '#JO,ID=9-11,OA=1600,OB=2200': {
      'SCHID=10,DOTM=1700': false,
      'SCHID=8,DOTM=1700': true,
      'SCHID=10,DOTM=2300': true,
    },
    '#JI,OB=0900,CV=DL': { 'DOTM=1000,LEADTM=0100': true, 'DOTM=1000,LEADTM=0030': false },
    '#JI,OB=0600,CV=CU': { 'DOTM=1800': true },
    '#JI,BD=27060,BT=0701': { 'SCHID=1': false, 'DOTM=0701': true },
    '#JI,JOB=MAIN': { 'SCHID=1': true },
    '#JI,JOB=OTHER': { 'SCHID=1': false },
    '#JI,RPT=Y': { 'SCHID=1': false },
    '#JI,RPT=N': { 'SCHID=1': true },
    '#JI,ID=0': { 'SCHID=77': true },
  };
  for (const [statement, cases] of Object.entries(EXAMPLES)) {
    it(`follows ${statement}`, () => {
      const ca7 = site(statement, '//* INSIDE', '#JEND', STEP);
      for (const [terms, isThere] of Object.entries(cases)) {
        ca7.enter(`DEMANDH,JOB=MAIN,${terms}`);
        expect(queuedJcl(ca7).includes('INSIDE'), terms).to.equal(isThere);
        expect(queuedJcl(ca7)).to.include(STEP).and.not.include('#J');
        ca7.enter('CANCEL,JOB=MAIN');
      }
    });
  }

  it('choose in-stream data, where one set ends the one before and other # cards are data', () => {
    const copy = [
      '//COPY EXEC PGM=IEBGENER',
      '//SYSPRINT DD DUMMY',
      '//SYSIN DD DUMMY',
      '//SYSUT2 DD DSN=MY.OUT,DISP=(,CATLG)',
    ];
    const ca7 = site(
      ...copy,
      '//SYSUT1 DD *',
      '#1 DATA',
      '#JI,ID=1',
      'DAILY',
      `${'#JI,ID=2'.padEnd(72)}00000100`,
      'FRIDAY',
      '#JEND',
      '/*',
    );
    run(ca7, ',SCHID=2');
    expect(linesOf(ca7.system, 'MY.OUT')).to.deep.equal(['#1 DATA', 'FRIDAY']);
  });

  for (const [card, cause] of [
    ['#JI,ID=300', 'ID=300'],
    ['#JI', 'AT LEAST ONE'],
    ['#JO,BD=27400', 'BD=27400'],
    ['#JI,XX=1', 'XX'],
    ['#SCC,COND=(4,XX,*)', 'COND='],
  ]) {
    it(`leave the job a skeleton for ${card}`, () => {
      const ca7 = site(card, STEP);
      expect(ca7.enter('DEMAND,JOB=MAIN').replace(/\s+/g, ' ')).to.include('LINE 2').and.include(cause);
      expect(ca7.queued('MAIN').status).to.equal('SKELETON');
    });
  }

  it('are resolved by LJCK for a schedule id', () => {
    const ca7 = site('#JI,ID=2', '//FRIDAY EXEC PGM=MINUTE', '#JEND', STEP);
    expect([1, 2].map((id) => ca7.enter(`LJCK,JOB=MAIN,SCHID=${id}`).includes('//FRIDAY'))).to.deep.equal([
      false,
      true,
    ]);
  });
});

describe('#XI and #XO', () => {
  it('stay in the queue, and go by the time of submission', () => {
    const ca7 = site(
      '#XI,OA=0700,CV=CU',
      '#MSG,MOUNT THE LATE TAPE',
      '//LATE EXEC PGM=MINUTE',
      '#XO,OA=0700,CV=CU',
      '//EARLY EXEC PGM=MINUTE',
      '#XEND',
    );
    ca7.enter('DEMAND,JOB=MAIN,TIME=0730');
    expect(queuedJcl(ca7)).to.include('#XI,OA=0700');
    ca7.enter('/SIM,ADVANCE=0200');
    expect(ca7.stepsRun('MAIN')).to.deep.equal(['LATE']);
    expect(ca7.enter('BROWSE')).to.match(/MOUNT THE LATE TAPE\n.*SUBMITTED AS/);
  });

  it('flush the job if they are in error', () => {
    const ca7 = site('#XI,OA=2500', STEP);
    run(ca7);
    expect(ca7.queued('MAIN').status).to.equal('R-JCLERR');
    expect(ca7.enter('BROWSE')).to.include('WAS FLUSHED: LINE 2: OA=2500');
  });
});

describe('the statements that change one run', () => {
  for (const [card, state] of [
    ['#HLD', 'HELD'],
    ['#JCL', 'JCLO'],
    ['#VER', 'MANV'],
  ]) {
    it(`${card} makes it wait, under the schedule id that includes it`, () => {
      const ca7 = site('#JI,ID=2', card, '#JEND', STEP);
      run(ca7, ',SCHID=2');
      run(ca7);
      expect(ca7.queue()).to.have.length(1);
      expect(ca7.queue(`,ST=${state}`)[0]).to.include({ scheduleId: 2, outstanding: 1 });
    });
  }

  it('#NOX completes it without running it, and #NTR fires no trigger', () => {
    const [skipped, quiet] = ['#NOX', '#NTR'].map((card) => site(card, STEP).triggering('MAIN', 'NEXT'));
    [skipped, quiet].forEach((ca7) => run(ca7));
    expect([skipped.completed(), skipped.stepsRun('MAIN')]).to.deep.equal([['MAIN', 'NEXT'], []]);
    expect([quiet.completed(), quiet.stepsRun('MAIN')]).to.deep.equal([['MAIN'], ['ONE']]);
  });

  it('#MNT waives data set requirements', () => {
    const ca7 = site('#JI,ID=2', '#MNT', '#JEND', STEP);
    ca7.enter('JOBCONN', 'UPD,DSN,MAIN,OPT=A,DSN=MY.INPUT', 'DBM', 'DEMAND,JOB=MAIN', 'DEMAND,JOB=MAIN,SCHID=2');
    expect(ca7.queue().map(({ outstanding }) => outstanding)).to.deep.equal([1, 0]);
  });

  it('#RES changes what it needs', () => {
    const ca7 = site('#JI,ID=2', '#RES,TP1=2,CPUTM=00240,ELAPTM=0020,PRT=9,CLASS=B', '#JEND', STEP);
    expect(ca7.enter('DEMANDH,JOB=MAIN,SCHID=2', 'LQ,LIST=Q'))
      .to.include('CPUTM=00240,ELAPTM=0020,TP1=002,TP2=000')
      .and.include('CLASS=B,PRTY=009');
  });

  it('#ARF comes before DB.1, and after DEMAND', () => {
    const ca7 = site('#ARF,SET=ABC', STEP);
    const sets = ca7.enter(
      'DEMANDH,JOB=MAIN',
      'DEMANDH,JOB=MAIN,ARFSET=XYZ',
      'DEMANDH,JOB=MAIN,ARFSET=**NONE**',
      'LQ,LIST=Q',
    );
    expect(sets.match(/(?<=PRTY=000,ARFSET=)[^,]+/g)).to.deep.equal(['ABC', 'XYZ', '*NONE*']);
  });
});

describe('#SCC', () => {
  /** The job's status after a run in which one step ends with that code, and STEP01 otherwise with `usual`. */
  function statusAfter(tests, step, code, usual = {}, operator = '#S') {
    const steps = ['STEP01', 'STEP03', 'STEP05', 'STEP07', 'STEP10'].map((name) => `//${name} EXEC PGM=MINUTE`);
    const ca7 = site(...tests.map((test) => `#SCC,COND=(${test})`), ...steps).setting('MAIN', `RELOPR=${operator}`);
    ca7.enter(...Object.entries({ ...usual, [step]: code }).map(([name, rc]) => `/SIM,JOB=MAIN,STEP=${name},RC=${rc}`));
    run(ca7);
    return ca7.queued('MAIN')?.status;
  }

  const EXAMPLES = [
    { tests: ['16,LT,STEP03'], good: { STEP03: [16], STEP01: [99] }, bad: { STEP03: [17] } },
    { tests: ['0,LT,*-STEP05', '0,LT,*-STEP10'], good: { STEP05: [8], STEP10: [8] }, bad: { STEP07: [4] } },
    { tests: ['0,LT,*-STEP05', '4,LT,*-STEP10'], good: { STEP05: [4] }, bad: { STEP05: [8], STEP10: [4] } },
    {
      tests: ['5,NE,STEP01', '0,NE,*-STEP01'],
      usual: { STEP01: 5 },
      good: { STEP01: [5] },
      bad: { STEP01: [0], STEP07: [5] },
    },
    {
      tests: ['7-1,EQ,STEP01', '9-15,EQ,STEP01', '17-31,EQ,STEP01', '32,LT,STEP01', '1-53,EQ,STEP05', '54,LT,STEP05'],
      good: { STEP01: [0, 8, 16, 32], STEP03: [12], STEP05: [54] },
      bad: { STEP01: [1, 7, 9, 31, 33], STEP05: [53, 55] },
    },
    {
      tests: ['100,NE,STEP03', '1-99,EQ,STEP07', '100,LT,STEP07', '0,NE,*-STEP03', '0,NE,*-STEP07'],
      usual: { STEP03: 100 },
      good: { STEP07: [0, 100] },
      bad: { STEP03: [0], STEP07: [99, 101], STEP10: [100] },
    },
  ];
  for (const { tests, usual, good, bad } of EXAMPLES) {
    it(`judges steps by ${tests.join(' and ')}`, () => {
      for (const [step, codes] of Object.entries(good))
        for (const code of codes) expect(statusAfter(tests, step, code, usual), `${step} ${code}`).to.equal(undefined);
      for (const [step, codes] of Object.entries(bad))
        for (const code of codes)
          expect(statusAfter(tests, step, code, usual), step).to.equal(`R-#${String(code).padStart(4, '0')}`);
    });
  }

  it('is ignored unless RO is #S', () => {
    expect(statusAfter(['0,NE,*'], 'STEP01', 8, {}, '0')).to.equal(undefined);
  });

  it('with FL fails a job whose step was flushed', () => {
    const ca7 = site(
      '#SCC,COND=(0,NE,JOBCHECK)',
      '#SCC,COND=(,FL,JOBCHECK)',
      STEP,
      '//JOBCHECK EXEC PGM=MINUTE,COND=(0,NE)',
    );
    ca7.setting('MAIN', 'RELOPR=#S');
    run(ca7);
    expect(ca7.queue()).to.deep.equal([]);
    ca7.enter('/SIM,JOB=MAIN,RC=4');
    run(ca7);
    expect(ca7.queue(',ST=CBAD')[0].status).to.equal('R-#0000');
  });

  it('names a step of a procedure by its caller', () => {
    const proc = ['//P PROC', '//GO EXEC PGM=MINUTE', '// PEND', '//A EXEC P', '//B EXEC P'];
    const ca7 = site('#SCC,COND=(0,NE,B.GO)', ...proc).setting('MAIN', 'RELOPR=#S');
    for (const step of ['A.GO', 'B.GO'])
      ca7.enter(`/SIM,JOB=MAIN,STEP=${step},RC=4`, 'DEMAND,JOB=MAIN', '/SIM,ADVANCE=0010');
    expect(ca7.queue().map(({ number }) => number)).to.deep.equal([2]);
  });
});
