import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { expect } from 'chai';
import fc from 'fast-check';
import { System } from '../../../src/index.js';
import { tempFolder } from '../../support/cleanup.js';
import { jclFor, Operator, siteWithJobs } from '../../support/operator.js';
import { holds } from '../../support/properties.js';
import { cards, openSystem, START } from '../../support/systems.js';

/** Every statement of the two members, and no value at its default. */
const INIT = cards`
  * The site's own comment.
  JCL,DSN=OTHER.JCLLIB,INDEX=3,ALT=0,LTERM=DESK,DPROC=OTHER.DPROC
  CALENDAR,DSN=OUR.CALENDAR
  SCHEDULE,SPAN=6,INCR=3,QDWELL=20,REPRMPT=5,RETRY=7,ENDDAY=0600
  CUST,ID=SMITH'S, OF LEEDS
  DBASE,DEFAULTJOB=C,LOADDSNS=NO
  OPTIONS,OVJCL=KEEP,INITCASE=Y,JOBDEL=PURGE,FCMAXLEV=9,LATEPROMPT=LATE
  OPTIONS,RUNCLASS=R,LOADCLASS=L
  OPTIONS,RLOGDAYS=9,WLMSE=NIGHT,VRMDD=DEF,CPM=NO
  L2VDD,GROUP=CART,UNIT=3490
  CANCEL,REASON=OPTIONAL
  RESTART,REASON=YES
  SECURITY,SUBNOID=NO
  XJOB,JOB=EXT*,SYS=OUTSIDE,SCHID=4
  XDSN,DSN=EXT.**,JOB=FTP*,SCHID=5
  TERM,NAME=DESK7,LINE=LINE2,GROUP=GROUP2
  STATIONS,TRMID=DESK7,STANIDS=(DESK,MAIL)`;

const MACHINE = cards`
  SYSTEMS,NAMES=(SYSA,SYSB),NODE=LEEDS
  INITIATOR,CLASS=(A,NIGHT),COUNT=2
  INITIATOR,CLASS=*,SYSTEM=SYSB
  DISKS,VOLUMES=(DISK01,DISK02)
  LIBRARIES,PROCLIB=(OUR.PROCLIB,SYS1.PROCLIB),LINKLIST=(SYS1.LINKLIB,OUR.LOAD)
  SYMBOL,NAME=WHERE,VALUE=UP, NORTH
  OPTIONS,UNKNOWNPGM=S806,JOBSKEPT=50,SMFDAYS=3,FAILURES=OFF,HOLD=H,PURGE=Z
  PRINTER,NAME=PRT1,CLASS=AB
  EVENT,NAME=LOOK,AT=(0700,1900),CALENDAR=WD,COMMAND=D A,L
  EVENT,NAME=FEED,AT=2100,SUBMIT=CA7.JCLLIB(A)`;

const SITE = {
  ...jclFor('A', 'B', 'C'),
  'CA7.JCLLIB(B)': '//B JOB\n//ONE EXEC PGM=MINUTE\n//IN DD DSN=DATA.ONE,DISP=SHR\n//OUT DD DSN=DATA.TWO,DISP=(,CATLG)',
  'CA7.PARMLIB(INIT)': INIT,
  'SYS1.PARMLIB(MACHINE)': MACHINE,
  'CA7.PARMLIB(UCC7RDAY)': 'INITR,TOTAV=4\nTAPE1,NAME=CARTS\nSPCLS1,CLASS=Q,JPTHR=7',
  'CA7.PARMLIB(UIDS)': 'RESOURCE,NAME=PAY,UID=9',
  'CA7.PARMLIB(DEFINE)': cards`
    JOB
    ADD,A
    ADD,B
    ADD,C
    NETWORK
    ADD,IN,INPUT,STAT=(DESK)
    ADD,OUT,OUTPUT,STAT=(MAIL)`,
};

const text = (lines: string) => `CLEAR;EDIT;I ,;${lines};$IEND;SAVE`;

/** Cards are between semicolons, and one of the choices between braces is taken. J, D and N are a job, a data set and an id. */
const CHANGES = [
  'JOB;{ADD|UPD},{J},{SYSTEM=PAY|OWNER=FRED|JCLID=3|JCLLIB=&X|HOLD=Y|PRTY=7|MAINT=Y|ARFSET=WATCH|RELOAD=X|USERID=9}',
  'JOB;UPD,{J},{CONDCODE=4,RELOPR=LT|MAINID=/SY2|BDATE=27100,BTIME=0800|ELAPTM=0130|TP1M=2|LTERM=DESK|JOVRDLIB=Y}',
  'JOB;{DELETE|DD|PURGE},{J}',
  '/IMPORT,LOAD={J}',
  'DSN;{ADD|UPD},DSN={D},{TYPE=PERM|GDG=Y|POST=Y|DEVICE=TAPE|LRECL=80}',
  'DSN;{DELETE,DSN={D}|RENAME,DSN={D},NEWNAME={D}}',
  'TRGR;UPD,{JTRG,JOB={J}|DTRG,DSN={D}|NTRG,NWK=IN},OPT={A|A|U|D},SCHID={N},TJOB={J},;{QTM=0000|DOTM=1200,SBTM=1100|QTM=0100,TRGID=2}',
  'JOBCONN;UPD,{JOB,{J},PRED={|?|/}{J}|DSN,{J},DSN={D}|USR,{J},USR=ASK {ME|YOU}},;OPT={A|A|U|D},SCHID={N}{|,NEXTRUN=ONLY|,NEXTRUN=SKIP}',
  'JOBCONN;UPD,{JOB,{J},PRED={J}|DSN,{J},DSN={D},PERM={Y|N}},OPT={A|U},LEADTM={0|12|99}',
  'JOBCONN;UPD,NWK,{J},OPT={A|D},NETWORK={IN|OUT,SUBID=X,NWKSCHID=1},SCHID={N},LEADTM=30',
  'JOBCONN;UPD,RPT,{J},OPT=A,RPTID=LIST{N},STEP=ONE',
  'RM;UPD,RM.1,JOB={J},OPT={A|A|D},SCHID={N},RSRC={DISK,TYPE=EXC,FREE=F|UNITS/2,TYPE=RCT,FREE=Y|UP,TYPE=CRQ,FREE=A}',
  'RM;UPD,RM.7,OPT={A|U|D},RSRC=UNITS,TOTAL={0|5}',
  '{PRSQA|PRSQD},RSRC=UP',
  'SCHD;JOB;CLEAR;EDIT;ADD,SCHID={1|2},ROLL={B|D},INDEX={0|-1},TIME=(1800,0100{|,1700}),;{DAILY=Y|WEEKLY=Y,DAYS=(,X)|MONTHLY=Y,RDAYS=(-0,15)|ANNUAL=Y,ANNDAYS=(100)|SYMETRIC=Y,START=3,SPAN=10};SAVE;{SAVE|REPL},JOB={J},SCAL={WD|7D}',
  'SCHD;INWK;CLEAR;EDIT;ADD,SCHID=1,TIME=(0800,0100),DAILY=Y;SAVE;SAVE,NETWORK=IN,SCAL=WD',
  'SCHD;ONWK;CLEAR;EDIT;ADD,SCHID=1,TIME=(0900,0030);SAVE;SAVE,NETWORK=OUT',
  'RESOLV,{JOB=*|JOB={J}|NW=NW.IN},TEST=NO{|,YEAR=28,OLDYR=*}',
  '/IMPORT,SCHDMOD={J},SCHID={1|2},YEAR=27,MONTH=APR,;DAYS={00|11}0000000000000000000000000001',
  'NXTCYC,JOB={J},SET={OFF|SKP|ON}',
  'NETWORK;{UPD,IN,SUBID=X{N}|UPD,OUT,JOB={J}|DELETE,{IN|OUT}}',
  `PROSE;${text('NOTE {N}')};{SAVE|REPL},{JOB,JOB={J}|SYS,SYSTEM=PAY|DSN,DSN={D}|NWK,NETWORK=IN|DD,JOB={J},STEP=ONE,DD=IN},DESC=ON {N}`,
  'ARF;CLEAR;EDIT,SET=WATCH,UID={N},RESPONDR=MASTER;ADD,DEFID=1,TYPE={LA|JC};{SS|SR}',
  `JCL;${text('Set {Mondays|Fridays} nonscheduled')};REPL,PCALYYWD,DSN=OUR.CALENDAR`,
  `JCL;${text('{NONSENSE|OPTIONS,JOBDEL=DD|SCHEDULE,SPAN=2}')};REPL,INIT,DSN=CA7.PARMLIB`,
  `JCL;${text('{NONSENSE|INITIATOR,COUNT=9}')};REPL,MACHINE,DSN=SYS1.PARMLIB`,
  '/RELINK,FMTBLK=SCAL27WD',
  '/WLB,SET={ON|OFF|INITS,BARR=3|CLASSA,BARR=0|T1TAV,BARR=+2}',
  'DEMAND,JOB=UCC7RDAY;/SIM,ADVANCE=0001',
  'SSCAN,{SPAN=9|INCR=1|QDWELL=0|REPRMPT=0|RETRY=30|LEADTM=15|TIME=0|SCAN=HLD|SCAN=REL|SCAN=ABR}',
  '{STOP|START},Q={REQ|RDY|ALL}',
  '/JCL,OPT=ADD,INDEX={&X|&Y},DSN={CA7.JCLLIB|OTHER.JCLLIB}{|,LTERM=MAIL|,DPROC=OUR.DPROC}',
  '/JCL,{OPT=UPD,ALT={&X|&Y|3|NO}|OPT=DEL},INDEX={&X|&Y}',
  '/ASSIGN,{LTERM={DESK|MASTER},TERM={VTM001|DESK7}|MAINID=SY{0|1|*},CPU=UCC7IRD{1|2}|CPU=UCC7IRD{1|2},BARR={N}}',
  '{/STOP|/START},{T=DESK7|L=LINE2|LT=MAIL|LT=DESK,MSG=PROMPTS}',
  '{/CLOSE|/OPEN},GROUP=GROUP2',
  '/CHANGE,APPL=SAN0,OPERID=MASTER,PRTY=9,TERM={DESK7|**ALL**}',
  '/PROFS,ID=FRED,{R=PAY|EXRSLV=Y|STATUS=DELETE}',
  "/PF05,MSG=({LQ,JOB=A|/MSG,LT=DESK,M=(IT'S LATE)});/PROFS,ID=FRED,KEYS=SAVE",
  '/REFRESH,MOD=UIDS',
  '{CONN,INDX=PAY,VOL=DISK02|DEALLOC,VOL=DISK02}',
  '/SIM,{FAILURES=ON|SPEED=60}',
  "/MVS,MSG='{$PI2|$PI|$SI|$TI1,C=XY|$PPRT1|$TPRT1,Q=C|$TJOBCLASS(A),QHELD=YES}'",
];

const NAMES = { J: 'A|B|C', D: 'DATA.ONE|DATA.TWO|DATA.THREE', N: '0|1|2' };

function filledIn(pattern: string, choices: Iterator<number>) {
  const choose = (_: string, list: string) => {
    const all = (NAMES[list] ?? list).split('|');
    return all[choices.next().value % all.length];
  };
  while (pattern.includes('{')) pattern = pattern.replace(/\{([^{}]*)\}/, choose);
  return `${pattern};DBM`.replaceAll(';', '\n');
}

const INQUIRIES = [
  ...[
    'LJOB,JOB=*,LIST=ALL',
    'LDSN,DSN=*',
    'LSCHD,JOB=*,LIST=CALS',
    'LSCHD,NW=*,LIST=CALS',
    'LNTWK,NW=IN,LIST=ALL',
    'LNTWK,NW=OUT,LIST=ALL',
  ],
  ...['LPROS,DSNBR=PP*', 'LARF,ARFSET=*,LIST=DEFS', 'RM', 'LIST,RM.2', 'LIST,RM.6', 'LIST,RM.7', 'DBM', 'LWLB'],
  ...['PRINT,SCAL=WD', 'FJOB,JOB=*,FROM=(040127,0000),TO=(041627,0000)', '/SIM', '/SIM,EVENT=*', '/PROFS,ID=FRED'],
  ...['JCL', 'JCLVAR', 'DPROC', 'SEC'].map((what) => `/DISPLAY,ST=${what}`),
  ...['CPU=ALL', 'LINE=ALL', 'TERM=ALL', 'PRINT=SCH'].map((what) => `/DISPLAY,${what}`),
  ...['/UID,LIST', '/OPERIDS,ID=ALL'],
];

const WHOLE = { depth: Infinity, sorted: true, compact: false };

/** Without maintenance stamps, assigned numbers, volumes, waiting messages and the times of the next scan and events, which are not carried. */
function answersOf(system: System) {
  const { listing } = system.runDeck(INQUIRIES.join('\n'));
  const { ca7, jes, dataSets, smf } = system.parts;
  const listed = listing
    .join('\n')
    .replace(
      /(LAST MAINT|UPDATED|MAINT=\d).*|CHG: \S+|\d{5}\/\d{4} (DBM|LOAD|SMF)\b|27\.060 AT \d{4}|NEXT=\S+|DISK0\d/gm,
      '',
    )
    .replace(/(?<= - +- +)\d{3}/g, '')
    .replace(/\b(DS|PP|SJ|SI|SO|NW|)0000\d\d\b|(?<=SCAL\w{4} )\d{5}/g, '#');
  const console = ['$DI', '$DPRT1', '$DJOBCLASS(A)'].flatMap((command) => system.console(command).lines);
  // No inquiry shows these.
  const settings = [
    ca7.database.settings.get(),
    jes.machine.settings.get(),
    [dataSets.volumes.disks.get(), smf.daysKept.get(), ca7.volumeAccess.available, ca7.volumeAccess.connected],
    ['MASTER', 'DESK', 'MAIL']
      .map((name) => ca7.stations.get(name))
      .map((each) => [each.terminal, !each.isStopped, !each.hasNoPrompts]),
    ca7.security.changes.all,
  ];
  return [...listed.split('\n'), ...console, ...inspect(JSON.parse(JSON.stringify(settings)), WHOLE).split('\n')];
}

function expectAlike(copy: System, source: System) {
  const [ours, theirs] = [answersOf(copy), answersOf(source)];
  const first = theirs.findIndex((line, index) => line !== ours[index]);
  if (first >= 0)
    expect(ours[first], theirs.slice(Math.max(0, first - 3), first + 1).join('\n')).to.equal(theirs[first]);
  expect(ours).to.have.length(theirs.length);
}

describe('a system and its exported copy', () => {
  it('answer alike, after any definitions and settings', () => {
    const change = fc.tuple(fc.noBias(fc.constantFrom(...CHANGES)), fc.noBias(fc.infiniteStream(fc.nat(59))));
    const decks = fc.array(
      change.map(([pattern, choices]) => filledIn(pattern, choices)),
      { maxLength: 120, size: 'max' },
    );
    holds(
      fc.property(decks, (changes) => {
        const source = System.open({ site: SITE, at: START, seed: 7 });
        const folder = join(tempFolder(), 'site');
        source.runDeck(changes.join('\n'));
        const { at, seed } = source.exportSite(folder);
        const copy = System.open({ site: folder, at, seed });
        try {
          expectAlike(copy, source);
        } finally {
          source.close();
          copy.close();
        }
      }),
      20,
    );
  });

  function exported(system: System) {
    const folder = join(tempFolder(), 'site');
    const { warnings } = system.exportSite(folder);
    const read = (path: string) => readFileSync(join(folder, path), 'utf8').trimEnd();
    return { copy: openSystem(folder), warnings, read };
  }

  it('both balance their work after /WLB,SET=ON', () => {
    const source = openSystem();
    source.runDeck('/WLB,SET=ON\n/WLB,SET=INITS,BARR=0');
    const { copy } = exported(source);
    copy.putDataSet('CA7.JCLLIB(A)', '//A JOB\n//ONE EXEC PGM=IEFBR14');
    const { listing } = copy.runDeck('JOB\nADD,A\nDBM\nDEMAND,JOB=A\n/SIM,ADVANCE=0010\nLQ');
    expect(listing.join('\n')).to.match(/^ A +RDY /m);
  });

  it('have the same members, where nothing has changed', () => {
    const { warnings, read } = exported(openSystem(SITE));
    expect([warnings, read('CA7.PARMLIB/INIT')]).to.deep.equal([[], INIT]);
    expect(read('SYS1.PARMLIB/MACHINE')).to.include(MACHINE);
  });

  for (const edit of ['NO SUCH STATEMENT', 'OPTIONS,JOBDEL=DD']) {
    it(`run with the same settings after INIT is edited to ${edit}, whose text is kept`, () => {
      const source = openSystem(SITE);
      source.putDataSet('CA7.PARMLIB(INIT)', edit);
      const { copy, warnings, read } = exported(source);
      expect(warnings.join()).to.match(/INIT\) differs from what the system runs with.*INITOLD/);
      expect(read('CA7.PARMLIB/INITOLD')).to.equal(edit);
      expect(read('CA7.PARMLIB/INIT')).to.include('JOBDEL=PURGE');
      expectAlike(copy, source);
    });
  }

  it('do not both make a run that was over before it was due', () => {
    const source = siteWithJobs('EARLY', 'WAITING').setting('WAITING', 'HOLD=Y');
    for (const job of ['EARLY', 'WAITING']) source.scheduling(job, 'TIME=(0900,0010),DAILY=Y');
    source.enter('/SIM,ADVANCE=0030');
    expect(source.completed()).to.deep.equal(['EARLY']);
    const folder = join(tempFolder(), 'site');
    const copy = new Operator(openSystem(folder, { at: source.system.exportSite(folder).at }));
    copy.enter('/SIM,ADVANCE=0030');
    expect([copy.completed(), copy.queue().map(({ name }) => name)]).to.deep.equal([[], ['WAITING']]);
  });

  const EVERY_KIND_OF_DD = cards`
    //C JOB
    //JOBLIB DD DSN=SYS1.LINKLIB,DISP=SHR
    //INNER PROC
    //COPY EXEC PGM=MINUTE,TIME=(1,30)
    //WORK DD DSN=&&WORK,DISP=(NEW,PASS),UNIT=SYSDA,SPACE=(TRK,1)
    //SCRAP DD UNIT=SYSDA,SPACE=(TRK,1)
    // PEND
    //CALL EXEC INNER
    // EXEC PGM=MINUTE,TIME=NOLIMIT
    //IN DD DSN=DATA.GROUP(0),DISP=SHR
    // DD DSN=DATA.GROUP(-1),DISP=OLD
    // DD DSN=DATA.LIBRARY(PART),DISP=SHR
    //OUT DD DSN=DATA.GROUP(+1),DISP=(,CATLG,DELETE),UNIT=TAPE,VOL=SER=T1
    //LIST DD SYSOUT=*
    //NONE DD DUMMY
    //SYSIN DD *`;

  for (const [fate, change] of Object.entries({
    changed: (system: System) => system.putDataSet('CA7.JCLLIB(C)', '//C JOB\n//OTHER EXEC PGM=MINUTE'),
    'changed in one disposition': (system: System) =>
      system.putDataSet('CA7.JCLLIB(C)', EVERY_KIND_OF_DD.replace('CATLG,DELETE', 'KEEP,KEEP')),
    gone: (system: System) => new Operator(system).enter('JCL', 'DELETE,C'),
  })) {
    it(`have the same steps for a job whose JCL has ${fate} since its LOAD`, () => {
      const source = openSystem({ ...SITE, 'CA7.JCLLIB(C)': EVERY_KIND_OF_DD });
      new Operator(source).enter('/IMPORT,LOAD=C');
      change(source);
      const { copy, warnings } = exported(source);
      expect(warnings).to.deep.equal([]);
      expect(new Operator(copy).enter('LJOB,JOB=C,LIST=STEPDD')).to.include('COPY').and.include('DATA.LIBRARY');
      expect(copy.parts.ca7.database.profiles.stepsOf('C')).to.deep.equal(
        source.parts.ca7.database.profiles.stepsOf('C'),
      );
      expectAlike(copy, source);
    });
  }

  it('both have a job locked by a failed LOAD', () => {
    const source = siteWithJobs('A');
    source.system.putDataSet('CA7.JCLLIB(A)', '//A JOB\n//ONE EXEC NOSUCH');
    source.enter('LOAD,JOB=A', '/SIM,ADVANCE=0005');
    expect(new Operator(exported(source.system).copy).refused('DEMAND,JOB=A')).to.include('LOCKED');
  });

  it('both keep the triggers of a deleted job, which fire once it is defined again', () => {
    const source = new Operator(openSystem({ ...SITE, 'CA7.PARMLIB(INIT)': '*' }));
    source.enter('DSN', 'ADD,DSN=DATA.ONE', 'TRGR', 'UPD,NTRG,NWK=IN,OPT=A,TJOB=C,DOTM=1200,SBTM=1100');
    source.enter('TRGR', 'UPD,DTRG,DSN=DATA.ONE,OPT=A,TJOB=C,QTM=0000,SCHID=2,TRGID=3');
    source.triggering('A', 'C').enter('JOB', 'DELETE,C');
    const copy = new Operator(exported(source.system).copy);
    expect(copy.defined(',JOB=*')).to.deep.equal(['A', 'B']);
    for (const each of [source, copy]) each.enter('JOB', 'ADD,C,HOLD=Y');
    expectAlike(copy.system, source.system);
    copy.enter('DEMAND,JOB=A', '/SIM,ADVANCE=0010');
    expect(copy.queued('C')).to.include({ mode: 'AUTO' });
  });

  it('both have prose in its own case', () => {
    const source = siteWithJobs('A');
    source.enter('PROSE', 'EDIT', 'ASIS', 'INSERT', 'Ring /usr/bin/Pager first', '$IEND', 'SAVE', 'SAVE,JOB,JOB=A');
    const { copy, warnings } = exported(source.system);
    expect(warnings).to.deep.equal([]);
    expect(new Operator(copy).enter('LPROS,JOB=A')).to.include('Ring /usr/bin/Pager first');
  });

  it('differ, with a warning, in an event whose member has gone', () => {
    const source = openSystem(SITE);
    source.runDeck('JCL\nDELETE,A');
    const { copy, warnings } = exported(source);
    expect(warnings[0]).to.equal('event FEED was left out: there is no CA7.JCLLIB(A)');
    expect(copy.runDeck('/SIM,EVENT=*').listing.join()).to.include('LOOK').and.not.include('FEED');
  });
});
