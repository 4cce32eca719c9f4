import { expect } from 'chai';
import { siteOfSystem } from '../../../../src/site/export/export.js';
import { Operator } from '../../../support/operator.js';
import { openSystem } from '../../../support/systems.js';
import { asCards, ON_ABEND } from '../recovery/automated/support.js';
import { securedFiles, securedSite } from './support.js';

const AS_PAYOPS = '/LOGON PAYOPS';
const MAKER = '//HUSH JOB\n//ONE EXEC PGM=IEFBR14\n//OUT DD DSN=SHARED.FEED,DISP=(NEW,CATLG)';
const READER = '//PAY JOB\n//ONE EXEC PGM=IEFBR14\n//IN DD DSN=SHARED.FEED,DISP=SHR';

const siteWith = (files: Record<string, string>, rules = '') =>
  new Operator(openSystem({ ...securedFiles(rules), ...files }));

function loaded(files: Record<string, string>) {
  const ca7 = siteWith(files);
  ca7.enter('LOAD,JOB=HUSH', 'LOAD,JOB=PAY', '/SIM,ADVANCE=0001');
  return ca7;
}

describe('what inquiries say of a protected job', () => {
  it('stops /SIM,WHY at it', () => {
    const ca7 = securedSite().requiring('PAY', 'HUSH');
    ca7.enter('DEMANDH,JOB=HUSH', 'ADDRQ,JOB=HUSH,USR=MERGER SIGNED', 'DEMAND,JOB=PAY');
    expect(ca7.enter('/SIM,WHY=PAY')).to.include('MERGER SIGNED');
    expect(ca7.enter(AS_PAYOPS, '/SIM,WHY=PAY'))
      .to.match(/ROOT CAUSE: PAY.*IT WAITS FOR A JOB THAT YOU MAY NOT SEE/)
      .and.not.match(/HUSH|MERGER|\(0001|HOLD/);
  });

  it('stops a /SIM,WHY that is answered in turns, as in a classroom', () => {
    const ca7 = securedSite().requiring('PAY', 'HUSH');
    const { interpreter } = ca7.system.parts;
    const sim = interpreter.command('/SIM')!;
    interpreter.register([
      {
        ...sim,
        *run(values, context) {
          yield;
          return sim.run(values, context);
        },
      },
    ]);
    expect(ca7.enter('DEMAND,JOB=PAY', AS_PAYOPS, '/SIM,WHY=PAY')).to.include('MAY NOT SEE');
  });

  it('does not name it as the holder of a data set', () => {
    const using = (job: string) => `//${job} JOB\n//ONE EXEC PGM=MINUTE\n//IN DD DSN=SHARED.FEED,DISP=OLD`;
    const ca7 = siteWith({ 'CA7.JCLLIB(HUSH)': using('HUSH'), 'CA7.JCLLIB(PAY)': using('PAY'), 'SHARED.FEED': 'A' });
    ca7.enter('RUN,JOB=HUSH', 'RUN,JOB=PAY', '/SIM,JOB=HUSH,ELAPSED=0010', '/SIM,ADVANCE=0001');
    expect(ca7.enter('/SIM,WHY=PAY')).to.include('WHICH HUSH HAS');
    expect(ca7.enter(AS_PAYOPS, '/SIM,WHY=PAY')).to.include('MAY NOT SEE').and.not.include('HUSH');
  });

  it('does not name it as the holder of a resource', () => {
    const ca7 = securedSite();
    ca7.enter('RM.1', ...['HUSH', 'PAY'].map((job) => `UPD,RM.1,JOB=${job},OPT=A,RSRC=VAULT,TYPE=EXC,FREE=N`));
    ca7.enter('DEMAND,JOB=HUSH', '/SIM,ADVANCE=0010', 'DEMAND,JOB=PAY', '/SIM,ADVANCE=0001');
    expect(ca7.enter('/SIM,WHY=PAY')).to.include('PRSCF,JOB=1,');
    expect(ca7.enter(AS_PAYOPS, '/SIM,WHY=PAY'))
      .to.include('MAY NOT SEE')
      .and.not.match(/HUSH|JOB=1/);
    expect(ca7.refused(AS_PAYOPS, 'PRSCF,JOB=1,RSRC=VAULT')).to.include('CA-7.921');
  });

  for (const inquiry of ['LCTLG,DSN=JDEP.', 'LCTLG,DSN=TRGD.', 'LCTLG,DSN=PRED.', 'LJOB,JOB=OPEN,LIST=DEPJ']) {
    it(`leaves its links out of ${inquiry}`, () => {
      const ca7 = securedSite().triggering('OPEN', 'HUSH').requiring('HUSH', 'OPEN');
      expect(ca7.enter(inquiry)).to.include('HUSH');
      expect(ca7.enter(AS_PAYOPS, inquiry)).to.not.include('HUSH');
    });
  }

  it('gives only its name among the triggers of another job', () => {
    const ca7 = securedSite().triggering('OPEN', 'HUSH', 'DOTM=2317');
    expect(ca7.enter(AS_PAYOPS, 'LJOB,JOB=OPEN,LIST=TRIG'))
      .to.match(/JOB=HUSH +\*PROTECTED\*/)
      .and.not.include('2317');
  });

  it('does not give its number as that of a triggering run', () => {
    const ca7 = securedSite().triggering('HUSH', 'PAY');
    ca7.enter('DEMAND,JOB=HUSH', '/SIM,ADVANCE=0010');
    for (const inquiry of ['LPRRN,JOB=PAY,LIST=Q', 'LRLOG,JOB=PAY']) {
      expect(ca7.enter(inquiry)).to.match(/(JOB#|AUTO) 0001/);
      expect(ca7.enter(AS_PAYOPS, inquiry)).to.not.match(/(JOB#|AUTO) 0001/);
    }
  });

  for (const inquiry of ['LDSN,DSN=SHARED.FEED,LIST=USERS', 'LJOB,JOB=PAY,LIST=RQDSN', 'LSYS,JOB=PAY,LIST=DEP']) {
    it(`keeps its DD statements out of ${inquiry}`, () => {
      const ca7 = loaded({ 'CA7.JCLLIB(HUSH)': MAKER, 'CA7.JCLLIB(PAY)': READER });
      expect(ca7.enter(inquiry)).to.include('HUSH');
      expect(ca7.enter(AS_PAYOPS, inquiry)).to.not.include('HUSH');
    });
  }

  it('leaves its failed run out of ARTS', () => {
    const ca7 = securedSite();
    ca7.enter('/SIM,JOB=HUSH,ABEND=S0C7', 'DEMAND,JOB=HUSH', '/SIM,ADVANCE=0010');
    expect(ca7.enter('ARTS')).to.include('S0C7');
    expect(ca7.enter(AS_PAYOPS, 'ARTS')).to.not.match(/HUSH|S0C7/);
  });

  it('does not follow a link to its prose', () => {
    const ca7 = securedSite();
    ca7.enter('PROSE', 'EDIT,JOB,JOB=HUSH', 'INSERT', 'MERGER PLANS', '$IEND', 'SS');
    ca7.enter('PROSE', 'EDIT,JOB,JOB=PAY,LINK=1', 'INSERT', 'WAGES', '$IEND', 'SS');
    expect(ca7.enter('LPROS,JOB=PAY')).to.include('MERGER');
    expect(ca7.enter(AS_PAYOPS, 'LPROS,JOB=PAY')).to.include('WAGES').and.not.include('MERGER');
  });

  it('does not say in RQVER whether it is queued, and posts nothing on a guess', () => {
    const ca7 = securedSite().requiring('PAY', 'HUSH');
    ca7.enter('DEMAND,JOB=PAY');
    expect(ca7.enter(AS_PAYOPS, 'RQVER,JOB=PAY,UPDATE=YES')).to.include('*PROTECTED*');
    expect(ca7.queued('PAY')).to.include({ outstanding: 1 });
    ca7.enter('DEMANDH,JOB=HUSH');
    expect(ca7.enter(AS_PAYOPS, 'RQVER')).to.include('*PROTECTED*').and.not.include('DUE:');
  });

  it('does not give the time of its last run in LDTM', () => {
    const ca7 = securedSite().requiring('PAY', 'HUSH', 'LEADTM=1');
    ca7.enter('DEMAND,JOB=HUSH', '/SIM,ADVANCE=0300', 'DEMAND,JOB=PAY');
    expect(ca7.enter('LDTM')).to.include('LRUN=');
    expect(ca7.enter(AS_PAYOPS, 'LDTM')).to.include('*PROTECTED*').and.not.include('LRUN=');
    expect(ca7.enter('LDTM,OUTAGE=4')).to.include('HUSH');
    expect(ca7.enter(AS_PAYOPS, 'LDTM,OUTAGE=4')).to.not.include('HUSH');
  });

  it('leaves its schedule out of a trial RESOLV', () => {
    const ca7 = securedSite();
    for (const job of ['PAY', 'HUSH']) ca7.scheduling(job, 'DAILY=Y,TIME=(2200,0100)');
    expect(ca7.enter(AS_PAYOPS, 'RESOLV,OLDYR=*')).to.include('JOB=PAY').and.not.include('HUSH');
    expect(ca7.refused(AS_PAYOPS, 'RESOLV,OLDYR=*,TEST=NO')).to.include('CA-7.921');
  });

  it('leaves its flow out of FLOWL, and keeps it from FLOWD', () => {
    const ca7 = siteWith({ 'CA7.PARMLIB(INIT)': 'OPTIONS,CPM=YES' });
    ca7.enter('RM.1', 'UPD,RM.1,JOB=HUSH,OPT=A,RSRC=FLOW@NIGHT.OPEN.000.2300,TYPE=CRQ,FREE=I');
    expect(ca7.enter('DEMAND,JOB=HUSH', '/SIM,ADVANCE=0001', 'FLOWL')).to.include('NIGHT');
    expect(ca7.enter(AS_PAYOPS, 'FLOWL')).to.not.include('NIGHT');
    expect(ca7.refused(AS_PAYOPS, 'FLOWD,FLOW=*ALL*')).to.include('CA-7.921');
  });

  it("keeps a recovery rule's answer about it out of another job's messages", () => {
    const ca7 = securedSite();
    ca7.enter('ARF', 'EDIT,SET=SET1,UID=0,RESPONDR=CHIEF', asCards(`ADD,DEFID=1,${ON_ABEND},RSP1=(AC,M=LQ)`), 'SS');
    ca7.setting('OPEN', 'ARFSET=SET1').enter('DEMANDH,JOB=HUSH', '/SIM,JOB=OPEN,ABEND=S0C7', 'DEMAND,JOB=OPEN');
    ca7.enter('/SIM,ADVANCE=0010');
    expect(ca7.enter(AS_PAYOPS, 'BROWSE')).to.include('IS NOT LOGGED').and.not.include('HUSH');
  });
});

describe('changes that would reach a protected job', () => {
  for (const command of ['DEMAND,JOB=PAY,DEPJOB=HUSH', 'ADDRQ,JOB=PAY,DEPJOB=HUSH']) {
    it(`refuses ${command}`, () => {
      expect(securedSite().refused('DEMANDH,JOB=PAY', AS_PAYOPS, command)).to.include('CA-7.921');
    });
  }

  it('refuses CTLG of a data set that it requires, and any CTLG at level 0', () => {
    const ca7 = loaded({ 'CA7.JCLLIB(HUSH)': READER });
    const command = 'CTLG,DSN=SHARED.FEED,TYPE=ADD,VOL=WORK01';
    expect(ca7.refused(AS_PAYOPS, command)).to.include('CA-7.921');
    expect(ca7.refused('/LOGON VIEWER', command)).to.include('SLI0 LEVEL 10');
  });

  for (const command of [
    '/SIM,REWIND=0001',
    '/SIM,RESTORE=A',
    '/SIM,EVENT=*',
    '/IMPORT,LOAD=OPEN',
    '/JCL,OPT=DEL,INDEX=&A',
    '/REFRESH,MOD=A',
  ]) {
    it(`keeps ${command} for UID 255`, () => {
      const ca7 = securedSite('SECURITY,OPID=DEPUTY,USRID=10,APLID=(ALL,15)');
      expect(ca7.refused('/LOGON DEPUTY', command)).to.include('EVERY JOB');
    });
  }
});

describe('commands and the rules for data sets', () => {
  const PRIVATE = 'DATASET,NAME=VAULT.**,ALTER=CHIEF';
  const VAULT = { 'VAULT.LIB(STEPS)': '//SECRET EXEC PGM=IEFBR14' };
  const INCLUDING = '//PAY JOB\n// JCLLIB ORDER=VAULT.LIB\n// INCLUDE MEMBER=STEPS';

  for (const command of [
    'LLIB,DSN=VAULT.LIB,MEM=STEPS',
    'LPDS,DSN=VAULT.LIB,MEM=STEPS',
    'DMPDSN,DSN=VAULT.LIB,MEM=STEPS',
    'LISTDIR,DSN=VAULT.LIB',
    'SCRATCH,DSN=VAULT.LIB',
    'UNC,DSN=VAULT.LIB',
    'RENAME,DSN=VAULT.LIB,NEWNAME=PAYOPS.LIB',
    'BLDG,INDX=VAULT.DAILY,ENTRIES=3',
    'LPDS,DSN=CA7.JCLLIB,MEM=HUSH',
    'LJCK,MEM=HUSH',
    'RENAME,DSN=CA7.JCLLIB,NEWNAME=PAYOPS.LIB',
  ]) {
    it(`refuses ${command}`, () => {
      expect(siteWith(VAULT, PRIVATE).refused(AS_PAYOPS, command)).to.include('CA-7.926');
    });
  }

  it('shows no step of an INCLUDE member that is closed, by LJCK or by LOAD', () => {
    const ca7 = siteWith({ ...VAULT, 'CA7.JCLLIB(PAY)': INCLUDING }, PRIVATE);
    const deck = [
      AS_PAYOPS,
      'LJCK,JOB=PAY',
      'LOAD,JOB=PAY',
      '/SIM,ADVANCE=0001',
      'LJOB,JOB=PAY,LIST=ALL',
      'LLOCK,JOB=PAY',
    ];
    expect(ca7.system.runDeck(deck.join('\n')).listing.join('\n'))
      .to.include('LOCKED IN LOAD')
      .and.not.include('SECRET');
  });

  it('does not let LOAD or RESTART read as a user whose password is wrong', () => {
    const ca7 = siteWith(
      { ...VAULT, 'CA7.JCLLIB(PAY)': INCLUDING.replace('JOB', 'JOB USER=CHIEF,PASSWORD=GUESS') },
      PRIVATE,
    );
    expect(ca7.enter(AS_PAYOPS, 'LOAD,JOB=PAY', '/SIM,ADVANCE=0001', 'LJOB,JOB=PAY,LIST=ALL')).to.not.include('SECRET');
    expect(
      ca7.refused(
        'CANCEL,JOB=PAY',
        'JOB',
        'ADD,TWIN,JCLMBR=PAY',
        'DBM',
        AS_PAYOPS,
        'DEMAND,JOB=TWIN,TYPE=RES',
        'RESTART,JOB=TWIN,STPSTRT=NONE',
      ),
    ).to.include('CA-7.926');
  });

  it('runs a job whose library is closed to the operator, and lists none of its JCL', () => {
    const ca7 = securedSite('DATASET,NAME=CA7.JCLLIB,ALTER=CHIEF');
    expect(ca7.enter(AS_PAYOPS, 'DEMAND,JOB=PAY', 'LQ,JOB=PAY,LIST=JCL'))
      .to.include('MAY NOT READ')
      .and.not.include('PGM=');
    expect(ca7.refused(AS_PAYOPS, 'LJCL,JOB=PAY')).to.include('CA-7.926');
    expect(ca7.system.runDeck(`${AS_PAYOPS}\nLJCL,JOB=*`).listing.join()).to.include('JOB=PAY  YOU MAY NOT READ');
    ca7.enter('/SIM,ADVANCE=0010');
    expect(ca7.completed()).to.deep.equal(['PAY']);
  });

  it('attaches JCL with its password, for an operator who may not see that', () => {
    const jcl =
      '//PAY JOB\n//S EXEC PGM=SASSTRLR\n//SYSPRINT DD SYSOUT=*\n//SYSIN DD *\n/LOGON CHIEF,Tiger7\nDEMANDH,JOB=HUSH';
    const ca7 = siteWith({ 'CA7.JCLLIB(PAY)': jcl });
    ca7.enter(AS_PAYOPS, 'DEMAND,JOB=PAY', '/SIM,ADVANCE=0010');
    expect(ca7.queued('HUSH')).to.include({ queue: 'REQ' });
  });

  for (const verb of ['DEMAND', 'RUN', 'LOAD']) {
    it(`protects a job's member from ${verb} under the member's own name`, () => {
      const ca7 = siteWith({ 'CA7.JCLLIB(HUSHJCL)': MAKER }).setting('HUSH', 'JCLMBR=HUSHJCL');
      expect(ca7.refused(AS_PAYOPS, `${verb},JOB=HUSHJCL,JCLID=0`)).to.include('CA-7.926');
      ca7.enter(`${verb},JOB=HUSHJCL,JCLID=0`);
      expect(ca7.enter(AS_PAYOPS, 'LQ', '/SIM,ADVANCE=0010', 'LJOB')).to.not.include('HUSHJCL');
    });
  }

  it('runs a member that is no job only for whoever may choose what CA7 does', () => {
    const [files, rule] = [{ 'CA7.JCLLIB(LOOSE)': MAKER }, 'DATASET,NAME=VAULT.**,READ=CA7'];
    expect(siteWith(files, rule).refused(AS_PAYOPS, 'RUN,JOB=LOOSE,JCLID=0')).to.include('CA-7.927');
    siteWith(files, `${rule}\nSURROGAT,USER=CA7,FOR=PAYOPS`).enter(AS_PAYOPS, 'RUN,JOB=LOOSE,JCLID=0');
  });

  it("scratches before a run only what the job's user may delete", () => {
    const jcl =
      '//PAY JOB\n//S EXEC PGM=IEFBR14\n//A DD DSN=WORK.OLD,DISP=(NEW,CATLG)\n//B DD DSN=VAULT.DATA,DISP=(NEW,CATLG)';
    const ca7 = siteWith({ 'CA7.JCLLIB(PAY)': jcl, 'VAULT.DATA': 'GOLD', 'WORK.OLD': 'STALE' }, PRIVATE);
    ca7.setting('PAY', 'RESTART=Y').enter(AS_PAYOPS, 'DEMAND,JOB=PAY', '/SIM,ADVANCE=0010');
    expect(ca7.enter('BROWSE')).to.include('WORK.OLD SCRATCHED').and.include('VAULT.DATA NOT SCRATCHED');
    expect(ca7.enter('LPDS,DSN=VAULT.DATA')).to.include('GOLD');
  });
});

describe('/REFRESH,MOD=SECURITY', () => {
  const RULES = [
    'SECURITY,OPID=INTRUDER,APLID=(ALL,15)',
    'COMMAND,NAME=LQ,LEVEL=12',
    'JOBS,OPID=PAYOPS',
    'DATASET,NAME=CA7.JCLLIB,READ=(VIEWER,CA7),ALTER=CHIEF',
    'SURROGAT,USER=PAY*,FOR=(PAYOPS,VIEWER)',
    'SPOOL,USER=CHIEF,FOR=VIEWER',
  ].join('\n');

  function refreshed() {
    const ca7 = securedSite();
    ca7.system.putDataSet('CA7.PARMLIB(SECURITY)', RULES);
    ca7.enter('/LOGON CHIEF,Tiger7', '/REFRESH,MOD=SECURITY');
    return ca7;
  }

  it('takes up the rules, and leaves the operators', () => {
    const ca7 = refreshed();
    expect(ca7.refused(AS_PAYOPS, 'LQ')).to.include('SLI0 LEVEL 12');
    expect(ca7.refused(AS_PAYOPS, 'LJCL,JOB=OPEN')).to.include('CA-7.926');
    expect(ca7.enter('/OPERIDS,ID=ALL')).to.include('VIEWER').and.not.include('INTRUDER');
    expect(ca7.enter('HELP,LQ')).to.include('NEEDS SLI0 LEVEL 12');
  });

  it('is only for an administrator', () => {
    const ca7 = securedSite('SECURITY,OPID=DEPUTY,USRID=255,APLID=(SCM0,15)');
    expect(ca7.refused('/LOGON DEPUTY', '/REFRESH,MOD=SECURITY')).to.include('SCM9-05');
  });

  it('keeps the old rules if the member has a mistake', () => {
    const ca7 = refreshed();
    ca7.system.putDataSet('CA7.PARMLIB(SECURITY)', 'COMMAND,NAME=NOSUCH,LEVEL=1');
    expect(ca7.refused('/REFRESH,MOD=SECURITY')).to.include('NOSUCH');
    expect(ca7.refused(AS_PAYOPS, 'LQ')).to.include('SLI0 LEVEL 12');
  });

  it('leaves rules that an export carries', () => {
    const { files } = siteOfSystem(refreshed().system.parts).site;
    const member = String(files.find(({ target }) => target === 'CA7.PARMLIB(SECURITY)')!.bytes);
    expect(member.split('\n')).to.include.members([
      'DATASET,NAME=CA7.JCLLIB,UACC=NONE,READ=(VIEWER,CA7),ALTER=(CHIEF)',
      'SURROGAT,USER=PAY*,FOR=(PAYOPS,VIEWER)',
      'SPOOL,USER=CHIEF,FOR=(VIEWER)',
    ]);
  });
});

describe('HELP on authority', () => {
  for (const [command, text] of [
    ['CANCEL', 'NEEDS SPO0 LEVEL 10.'],
    ['RQVER', 'NEEDS SAN0 LEVEL 0, OR SAN0 LEVEL 10 WITH UPDATE.'],
    ['/LOGOFF', 'NEEDS NO LOGON, OR SCM0 LEVEL 15 WITH TERM.'],
  ]) {
    it(`says what ${command} needs`, () => expect(securedSite().enter(`HELP,${command}`)).to.include(text));
  }
});
