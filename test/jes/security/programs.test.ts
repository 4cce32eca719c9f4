import { expect } from 'chai';
import { EARL_REPORTS } from '../../../src/ca7/reports/earl/index.js';
import { requestId } from '../../../src/ca7/reports/earl/request.js';
import { securedFiles } from '../../ca7/domain/security/support.js';
import { Display } from '../../sdsf/display.js';
import { BASE, Mailroom } from '../../support/deliver.js';
import { catalogOf, linesOf } from '../../support/jobs.js';
import { Shop } from './support.js';

const sysout = (...names: string[]) => names.map((name) => `//${name} DD SYSOUT=*`);

/** HUSH has a schedule, requirements, a resource and prose, has run, has failed, and waits in the queue. */
function worked(rules = '') {
  const shop = new Shop(rules);
  shop.scheduling('HUSH', 'DAILY=Y,TIME=(2300,0100)').requiring('HUSH', 'OPEN').triggering('HUSH', 'PAY');
  shop.enter(
    'JOBCONN',
    'UPD,USR,HUSH,OPT=A,USR=MARKED',
    'DBM',
    'RM',
    'UPD,RM.1,JOB=HUSH,OPT=A,RSRC=MARKED,TYPE=SHR,FREE=F',
    'DBM',
  );
  shop.enter('PROSE', 'EDIT', 'INSERT', 'MARKED', '$IEND', 'SAVE', 'SAVE,JOB,JOB=HUSH', 'DBM');
  shop.enter('DEMAND,JOB=OPEN', 'DEMAND,JOB=HUSH', 'POST,JOB=HUSH,USR=MARKED', '/SIM,ADVANCE=0015');
  shop.enter('/SIM,JOB=HUSH,ABEND=S0C7', 'RUN,JOB=HUSH', '/SIM,ADVANCE=0005', 'DEMANDH,JOB=HUSH');
  return shop;
}

const leaks = (text: string) => text.split('\n').filter((line) => /HUSH|MARKED/.test(line));

describe("CA-7's batch programs, run by an operator whom a UID keeps out", () => {
  it('leave the job out of every history report, and say so', () => {
    const shop = worked();
    const reports = [
      '01',
      '02',
      '03',
      '04',
      '05',
      '06',
      '07',
      '08',
      '09',
      '10',
      '11',
      '13',
      '14',
      '25',
      '30',
      '50',
      '70',
    ];
    const files = sysout('SYSLIST', 'COMMANDS', 'SASSRA01', 'SASSRA02');
    const run = (user: string) => shop.run(user, 'SASSHIS8,PARM=E', ...files, '//SYSIN DD *', ...reports).text;
    expect(leaks(run('CHIEF'))).not.to.have.length(0);
    expect(leaks(run('PAYOPS'))).to.deep.equal([]);
    expect(shop.job('MINE').text).to.include('OPEN').and.include('JOBS THAT A UID PROTECTS FROM PAYOPS ARE LEFT OUT');
  });

  it('leave it out of every Earl report', () => {
    const shop = worked();
    const steps = EARL_REPORTS.filter(({ notSimulated }) => !notSimulated).flatMap(({ number, logType }) => [
      ...(logType === undefined
        ? []
        : [
            `//P EXEC PGM=SASSGRLX,PARM='TYPE=${logType}${logType === 161 ? ',SUMM=60' : ''}'`,
            ...sysout('LOGSTATS'),
            '//LOGIN DD DUMMY',
            `//LOGOUT DD DSN=&&L${number},DISP=(,PASS)`,
          ]),
      ...[
        '//R EXEC PGM=EARL',
        ...sysout('SYSPRINT'),
        ...(logType === undefined ? [] : [`//LOGIN DD DSN=&&L${number},DISP=OLD`]),
      ],
      ...['//SYSIN DD *', requestId('ER', number)],
    ]);
    expect(leaks(shop.submit('CHIEF', '//J JOB', ...steps).text)).not.to.have.length(0);
    const job = shop.submit('PAYOPS', '//J JOB', ...steps);
    expect(job.ending).to.deep.equal({ kind: 'ended', code: 4 });
    expect(leaks(job.text)).to.deep.equal([]);
  });

  it('leave it out of what really ran, of extracts and of SMF', () => {
    const shop = worked();
    const dump = [
      '//DUMPIN DD DSN=SYS1.MAN1,DISP=SHR',
      '//DUMPOUT DD SYSOUT=*',
      '//SYSIN DD *',
      ' INDD(DUMPIN,OPTIONS(DUMP))',
    ];
    for (const [exec, ...rest] of [
      ['SASSDT60,PARM=ALLJOBS', ...sysout('JOBREPT', 'DT60ADDS')],
      ['SASSWP00', ...sysout('MSGRPT', 'DETRPT'), '//WLPCC DD *', 'WLP2 FROM=27060/0000,SPAN=24'],
      ['IFASMFDP', ...dump],
      ['SASSJCLU', '//SYSUT1 DD DSN=CA7.JCLLIB,DISP=SHR'],
    ]) {
      expect(leaks(shop.run('CHIEF', exec, ...rest).text), exec).not.to.have.length(0);
      const { steps, text } = shop.run('PAYOPS', exec, ...rest);
      expect(steps, text).to.deep.equal([4]);
      expect(
        leaks(text).filter((line) => !line.includes('JCLU-02')),
        exec,
      ).to.deep.equal([]);
    }
  });

  it('move no job from a listing that names it', () => {
    const shop = worked();
    const listing = shop.enter('LJOB,JOB=HUSH,LIST=ALL');
    shop.system.putDataSet('ANY.LIST', listing, { format: { recfm: 'FB', lrecl: 133 } });
    const decks = sysout(
      'DBMADDS1',
      'DBMADDS2',
      'DBMDELTS',
      'DBMSTOPS',
      'DELPROCS',
      ...[1, 2, 3, 4, 5].map((n) => `DT30CR0${n}`),
    );
    const move = (user: string) => shop.run(user, 'SASSDT30', '//DBMLISTS DD DSN=ANY.LIST,DISP=SHR', ...decks).text;
    expect(move('CHIEF')).to.include('MARKED');
    expect(leaks(move('PAYOPS'))).to.deep.equal([]);
  });

  it('add neither it nor its recovery set to what is to be moved', () => {
    const shop = worked();
    shop.enter(
      'ARF',
      'EDIT,SET=MARKED,UID=20,RESPONDR=CHIEF',
      'ADD,DEFID=1,TYPE=JC,RSP1=(AM,CM=H,M=OVER)',
      'SS',
      'DBM',
    );
    const listing = shop.enter('LJOB,JOB=PAY');
    shop.system.putDataSet('ANY.LIST', listing, { format: { recfm: 'FB', lrecl: 133 } });
    for (const [exec, ...rest] of [
      ['SASSDT20', '//DT20IN DD DSN=ANY.LIST,DISP=SHR', ...sysout('DT20OUT', 'DT20CR01', 'DATASETS')],
      ['SASSDT70,PARM=ALLSETS', ...sysout('ARFREPT', 'DT70ADDS')],
    ]) {
      expect(leaks(shop.run('CHIEF', exec, ...rest).text), exec).not.to.have.length(0);
      const { steps, text } = shop.run('PAYOPS', exec, ...rest);
      expect([steps, leaks(text)], exec).to.deep.equal([[4], []]);
    }
  });

  it('plan it without its resources, and say so', () => {
    const shop = new Shop();
    const connections = ['HUSH', 'PAY'].map((job) => `UPD,RM.1,JOB=${job},OPT=A,RSRC=ONLY,TYPE=EXC,FREE=F`);
    shop.enter('RM', ...connections, 'DBM');
    const cards = ['R27060 T=0600,INIT=2', 'J27060  HUSH,001,T=(0800,0100,0600)', 'J27060  PAY,001,T=(0800,0100,0600)'];
    const files = [...sysout('MSGRPT'), '//CA7RSRC DD DUMMY', '//WLPCC DD *', 'WLP1', '//UCC7WLP DD *', ...cards];
    expect(shop.run('CHIEF', 'SASSWP00', ...files).text).to.include('TO=27.060/08:0');
    const { steps, text } = shop.run('PAYOPS', 'SASSWP00', ...files);
    expect(text).to.include('TO=27.060/07:0').and.include('JOBS THAT A UID PROTECTS FROM PAYOPS ARE LEFT OUT');
    expect(steps).to.deep.equal([4]);
  });

  it('purge no archive that has its records', () => {
    const shop = worked('DATASET,NAME=ANY.**,UACC=ALTER');
    shop.idcams('CHIEF', 'DEFINE NONVSAM(NAME(CA7.LOGP) DEVT(3390) VOL(WORK01))');
    const log = ['//LOGIN DD DSN=CA7.LOGP,DISP=SHR', '//HISTOUT DD DSN=ANY.ARCH,DISP=(,CATLG)'];
    expect(shop.run('CHIEF', 'SASSHIS5', ...sysout('SYSLIST'), ...log).steps).to.deep.equal([0]);
    const archive = () => shop.system.getDataSet('ANY.ARCH', { binary: true });
    const before = archive();
    const files = [...sysout('SYSLIST'), '//ARCHIN DD DSN=ANY.ARCH,DISP=SHR', '//ARCHOUT DD DSN=ANY.ARCH,DISP=OLD'];
    const { steps, text } = shop.run('PAYOPS', 'SASSHIS6,PARM=27059', ...files);
    expect([steps, archive()]).to.deep.equal([[16], before]);
    expect(text).to.include('WOULD BE LOST');
    expect(shop.run('CHIEF', 'SASSHIS6,PARM=27059', ...files).steps).to.deep.equal([0]);
  });

  it('write no history file that would lack its records, and clear no SMF', () => {
    const shop = worked();
    shop.idcams('CHIEF', 'DEFINE NONVSAM(NAME(CA7.LOGP) DEVT(3390) VOL(WORK01))');
    const history = shop.run(
      'PAYOPS',
      'SASSHIS5',
      ...sysout('SYSLIST'),
      '//LOGIN DD DSN=CA7.LOGP,DISP=SHR',
      '//HISTOUT DD DSN=PAYOPS.H,DISP=(,CATLG)',
    );
    expect(history.steps).to.deep.equal([16]);
    expect(history.text).to.include('WOULD BE LOST');
    const clear = ['//IN DD DSN=SYS1.MAN1,DISP=SHR', '//SYSIN DD *', ' INDD(IN,OPTIONS(CLEAR))'];
    expect(shop.run('VIEWER', 'IFASMFDP', ...clear).steps).to.deep.equal(['S913']);
    expect(shop.run('PAYOPS', 'IFASMFDP', ...clear).steps).to.deep.equal([8]);
    expect(shop.run('CHIEF', 'IFASMFDP', ...clear).steps).to.deep.equal([0]);
  });

  it("keep a trailer's command about it out of BROWSE", () => {
    const shop = new Shop();
    shop.enter('DEMANDH,JOB=HUSH');
    shop.run('CHIEF', 'SASSTRLR', '//SYSIN DD *', 'ADDRQ,JOB=1,USR=MARKED');
    expect(shop.enter('BROWSE')).to.include('ADDRQ,JOB=1,USR=MARKED');
    expect(leaks(shop.enter('/LOGON PAYOPS', 'BROWSE'))).to.deep.equal([]);
  });

  it('post a data set only for whoever may write it and may POST', () => {
    const shop = new Shop('DATASET,NAME=IN.**,ALTER=(VIEWER,CHIEF)');
    shop.enter('DSN', 'ADD,DSN=IN.FILE', 'DBM');
    expect(shop.run('PAYOPS', "U7SVC,PARM='D=IN.FILE'").text).to.include('CA-7.926');
    const cards = ['//SYSIN DD *', '*CREATE,DSN=IN.FILE', 'ROW'];
    expect(shop.run('VIEWER', 'SASSBCLP', ...cards).text).to.include('CA-7.920');
    expect(shop.run('PAYOPS', 'SASSBCLP', ...cards).steps).to.deep.equal(['S913']);
    expect(catalogOf(shop.system, 'IN')).to.deep.equal([]);
    expect(shop.violations).to.deep.equal(['data set PAYOPS', 'authority VIEWER', 'data set PAYOPS']);
    shop.run('CHIEF', 'SASSBCLP', ...cards);
    expect(linesOf(shop.system, 'IN.FILE')).to.deep.equal(['ROW']);
  });
});

describe('CA Deliver on a secured site', () => {
  const HUSH =
    '//HUSH JOB\n//S EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n//SYSUT2 DD SYSOUT=A\n//SYSUT1 DD *\nMARKED';
  function mailroom(rules = '') {
    const room = new Mailroom({ ...securedFiles(rules), 'CA7.JCLLIB(HUSH)': HUSH }).reports('HUSH', 'B', 'A');
    room.define('BNDLDEF', { BID: 'MAIL', RID: 'A' }).start();
    return { room, shop: new Shop('', {}, room.system) };
  }

  it("holds its databases to the rules for their data sets, and SET to the task's user", () => {
    const { shop } = mailroom('DATASET,NAME=DELIVER.**,READ=PAYOPS');
    const utility = (user: string, statement: string) =>
      shop.run(user, `RMODBASE,PARM='${BASE}'`, '//SYSIN DD *', statement);
    expect(utility('VIEWER', ' STATUS').steps).to.deep.equal(['S913']);
    expect(utility('PAYOPS', ' STATUS').steps).to.deep.equal([0]);
    expect(utility('PAYOPS', ' VERSION 12.0').steps).to.deep.equal(['S913']);
    expect(shop.violations).to.deep.equal(['data set VIEWER', 'data set PAYOPS']);
    expect(shop.console('PAYOPS', 'F RMOSTC,SET START=MINE').text).to.include('CA-7.927');
  });

  it("gives a bundle's job the UID of the reports in it", () => {
    const { room, shop } = mailroom();
    shop.enter('DEMAND,JOB=HUSH', '/SIM,ADVANCE=0010');
    expect(room.bundles().join()).to.include('MARKED');
    expect(shop.console('PAYOPS', '$DJQ').text).to.include('RMOSTC').and.not.include('RMOBNDL');
  });

  it('prints a bundle whose writer is INTRDR, and runs nothing that it holds', () => {
    const room = new Mailroom().reports('J', 'B', 'A');
    room.define('DISTDEF', { DISTID: 'DESK', WRITER: 'INTRDR' }).define('RPTDEF', { RID: 'A', DISTID: 'DESK' });
    room.define('BNDLDEF', { BID: 'MAIL', RID: 'A' }).start();
    room.print('J', [' //INSIDE JOB', ' //S EXEC PGM=IEFBR14']);
    expect(room.wait(5).bundles().join()).to.include('//INSIDE JOB');
    expect(room.system.systemLog().join()).not.to.include('INSIDE');
  });

  it("runs a loaded bundle's job cards as whoever loaded it, unless that user reaches their author", () => {
    const userAfterLoadBy = (loader: string) => {
      const { room, shop } = mailroom('DATASET,NAME=DELIVER.**,UACC=ALTER');
      const data = ['//DATA DD *', 'MAIL //TAKE JOB', '//SYSIN DD *', '/BNDLDEF BID=(1,4) JOBCARD1=(6,40)'];
      shop.run('CHIEF', `RMODBB,PARM='${BASE}'`, ...data);
      room.tell('OFF');
      room.ok('RMODBASE', ' UNLOAD', { RMOUNLD: 'DSN=DELIVER.BACKUP,DISP=(NEW,CATLG)' });
      const load = ['//RMOLOAD DD DSN=DELIVER.BACKUP,DISP=SHR', '//SYSIN DD *', ' DELETE', ' ADDDS CYLINDER=3'];
      const { steps, text } = shop.run(loader, `RMODBASE,PARM='${BASE}'`, ...load, ' MAKECKPT CYLINDER=2', ' LOAD');
      expect(steps, text).to.deep.equal([0]);
      room.start();
      shop.enter('DEMAND,JOB=HUSH', '/SIM,ADVANCE=0010');
      return shop.job('TAKE').user;
    };
    expect([userAfterLoadBy('PAYOPS'), userAfterLoadBy('CHIEF')]).to.deep.equal(['PAYOPS', 'MASTER']);
  });

  it('takes a password from SDSF, and keeps it out of the log', () => {
    const room = new Mailroom();
    room.start('STOPPW=HALTING');
    const sdsf = new Display(room, 'DA');
    expect(sdsf.enter('/F RMOSTC,STOP GUESSED').enter('DA').names).to.include('RMOSTC');
    expect(sdsf.enter('/F RMOSTC,STOP HALTING').enter('DA').names).not.to.include('RMOSTC');
    expect(sdsf.enter('ULOG').text + sdsf.enter('LOG').text + room.system.systemLog().join())
      .to.include('STOP ********')
      .and.not.match(/GUESSED|HALTING/);
  });

  it("prints no protected report under a limited operator's job cards", () => {
    const { room, shop } = mailroom('DATASET,NAME=DELIVER.**,UACC=UPDATE');
    const data = ['//DATA DD *', 'MAIL //TAKE JOB', '//SYSIN DD *', '/BNDLDEF BID=(1,4) JOBCARD1=(6,40)'];
    expect(shop.run('PAYOPS', `RMODBB,PARM='${BASE}'`, ...data).steps).to.deep.equal([0]);
    shop.enter('DEMAND,JOB=HUSH', '/SIM,ADVANCE=0010');
    expect(shop.job('TAKE').user).to.equal('PAYOPS');
    expect(shop.job('TAKE').text).to.include('RMOBOT07').and.not.include('MARKED');
    expect(
      room
        .spoolOf('HUSH')
        .flatMap(({ records }) => records)
        .join(),
    ).to.include('MARKED');
  });
});
