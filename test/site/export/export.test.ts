import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { InputError } from '../../../src/index.js';
import { dayFrom } from '../../../src/sim/time.js';
import { SAMPLE_SITE } from '../../../src/site/site.js';
import { tempFolder } from '../../support/cleanup.js';
import { ca7sim, startServer } from '../../support/cli.js';
import { jclFor, Operator, siteWithJobs } from '../../support/operator.js';
import { shop } from '../../support/shop.js';
import { cards, openSystem, START } from '../../support/systems.js';

function moved({ system }: Operator) {
  const folder = join(tempFolder(), 'site');
  const { at, warnings } = system.exportSite(folder);
  return { copy: new Operator(openSystem(folder, { at })), warnings, folder };
}

const INQUIRIES = [
  'LJOB,JOB=*,LIST=ALL',
  'LDSN,DSN=*',
  'LSCHD,JOB=*,LIST=CALS',
  'LARF,ARFSET=*,LIST=DEFS',
  'RM.7',
  'LIST,RM.7',
];
const YEAR = 'FJOB,JOB=*,FROM=(010127,0000),TO=(123127,2359)';

/** Without maintenance stamps. */
const definitions = (ca7: Operator, ...more: string[]) =>
  ca7
    .enter(...more, ...INQUIRIES)
    .replace(/(LAST MAINT|UPDATED).*|CHG: \S+|(?<=SCAL\w{4} )\d{5}|\d{5}\/\d{4} (DBM|LOAD|SMF)$/gm, '');

describe('exporting a system', () => {
  it("gives the sample site's definitions, data and year's forecast again", () => {
    const source = new Operator(openSystem(SAMPLE_SITE));
    const { copy, warnings } = moved(source);
    expect(source.queued('ORDGATE2')).to.include({ queue: 'ACT' });
    expect(warnings).to.deep.equal(['the site leaves out these runs, which are queued or running: ORDGATE2']);
    expect(definitions(copy)).to.equal(definitions(source));
    const forecast = source.enter(YEAR);
    expect(forecast.split('\n').length).to.be.above(10_000);
    expect(copy.enter(YEAR) === forecast, 'the same forecast').to.equal(true);
    const contents = ({ system }) =>
      system.listDataSets().flatMap(({ name, records }) => (/^(CA7|SYS1.MAN1)/.test(name) ? [] : `${name} ${records}`));
    expect(contents(copy)).to.deep.equal(contents(source));
  });

  it('keeps modified days, changed calendars, linked prose, resources and recovery sets', () => {
    const source = shop({}, { at: '2026-08-03T06:00' });
    const { calendars } = source.system.parts.ca7;
    const usual = calendars.get('SCAL27WD');
    const months = usual.months.with(0, { first: dayFrom(2026, 12, 28), last: dayFrom(2027, 1, 24) });
    calendars.save({ ...usual, months, days: usual.days.slice(0, 100).padEnd(365, '0') });
    source.enter(cards`
      PROSE
      CLEAR
      EDIT
      INSERT
      GONE
      $IEND
      SAVE
      SAVE,USER,USER=SCRAP
      SAVE,SYS,SYSTEM=SALES,DESC=(THE CLERK'S, AND OURS)
      SAVE,DD,JOB=EXTRACT,STEP=PULL,DD=OUT,REPORT='DAILY, BY SHOP',COPIES=2,LINK=3
      DELETE,USER,USER=SCRAP
      RM.7
      UPD,RM.7,OPT=A,RSRC=PRINTERS,TOTAL=4
      ARF
      EDIT,SET=WATCH,UID=7,RESPONDR=MASTER
      ADD,DEFID=3,TYPE=JC,FMT1=SYS,RO1=EQ,VAL1=+37,DSP=R,
      RSP1=(AM,CM=H,
      M=A MESSAGE THAT IS LONG ENOUGH TO NEED A CARD OF ITS OWN, TOO)
      SS
      DBM
      PRSQA,RSRC=ONLINE.UP
      SSCAN,SPAN=9`);
    const { copy, warnings } = moved(source);
    expect(warnings).to.deep.equal([]);
    const more = ['PRINT,SCAL=WD,YEAR=27', 'LPROS,JOB=EXTRACT,STEP=PULL,DD=OUT', YEAR];
    const [theirs, ours] = [source, copy].map((each) => definitions(each, ...more).replace(/PP\d+/g, ''));
    for (const text of ['SCHDMOD', "THE CLERK'S, AND OURS", 'OF ITS OWN, TOO', 'PRINTERS'])
      expect(theirs).to.include(text);
    expect(ours).to.equal(theirs);
    const { ca7 } = copy.system.parts;
    expect(ca7.calendars.get('SCAL27WD').months).to.deep.equal(months);
    expect([ca7.resources.supply.isActive('ONLINE.UP'), ca7.scan.options.get().spanHours]).to.deep.equal([true, 9]);
  });

  it('keeps binary data, clusters, and names that a folder would misread', () => {
    const source = siteWithJobs();
    const packed = Buffer.from([0x00, 0x12, 0x3c, 0x25, 0x40, 0x15]);
    source.system.putDataSet('PAY.PACKED', packed, { binary: true, format: { recfm: 'FB', lrecl: 3 } });
    source.system.submit(
      '//V JOB\n// EXEC PGM=IDCAMS\n//SYSPRINT DD SYSOUT=*\n DEFINE CLUSTER(NAME(MY.KSDS) TRACKS(1) KEYS(1 0) RECSZ(3 3))',
    );
    source.system.putDataSet('MY.KSDS', packed, { binary: true });
    for (const name of ['MY.JCL', 'README.MD']) source.system.putDataSet(name, `Text of ${name}`);
    const { system } = moved(source).copy;
    for (const name of ['PAY.PACKED', 'MY.KSDS'])
      expect(system.getDataSet(name, { binary: true })).to.deep.equal(packed);
    for (const name of ['MY.JCL', 'README.MD']) expect(String(system.getDataSet(name))).to.equal(`Text of ${name}\n`);
  });

  it('loads without a deleted job, and with the steps of one whose JCL has gone', () => {
    const source = siteWithJobs('A', 'B').triggering('A', 'B');
    source.enter('LOAD,JOB=A', '/SIM,ADVANCE=0001', 'JOB', 'DELETE,B', 'JCL', 'DELETE,A');
    const { copy, warnings } = moved(source);
    expect(warnings).to.deep.equal([]);
    expect(copy.enter('LJOB,JOB=A,LIST=ALL')).to.include('TWO').and.include('JOB=B');
    expect(copy.defined()).to.deep.equal(['A']);
  });

  it('writes no password and no hash, and leaves those operators locked', () => {
    const member =
      'SECURITY,OPID=MASTER,APLID=(ALL,15),USRID=255\nSECURITY,OPID=CLERK,PASSWORD=Secret1,APLID=(SLI0,0),COIDS=(7,8)\nCOMMAND,NAME=LQ,LEVEL=3';
    const source = new Operator(openSystem({ 'CA7.PARMLIB(SECURITY)': member }));
    const { hash, ...clerk } = source.system.parts.ca7.security.operators.get('CLERK');
    const { copy, folder, warnings } = moved(source);
    expect(readFileSync(join(folder, 'CA7.PARMLIB/SECURITY'), 'utf8'))
      .not.to.include('Secret1')
      .and.not.include(hash);
    const { operators, policy } = copy.system.parts.ca7.security;
    expect(operators.get('CLERK')).to.deep.equal({ ...clerk, hash: '*' });
    expect(policy.get().levels).to.deep.equal({ LQ: 3 });
    expect(warnings.join()).to.match(/passwords are not exported.*CLERK/);
  });

  it('names what is under way or in store, for as long as it is', () => {
    const events = ['EARLY', 'LATE', 'USUAL'].map((name) => `EVENT,NAME=${name},AT=0700,COMMAND=D T`);
    const source = new Operator(openSystem({ ...jclFor('A', 'B'), 'SYS1.PARMLIB(MACHINE)': events.join('\n') }));
    source.system.submit('//K JOB\n// EXEC PGM=IEFBR14\n//D DD DSN=MY.KEPT,DISP=(NEW,KEEP)');
    source.enter(
      '/SIM,JOB=A,RC=0',
      '/SIM,EVENT=EARLY,ACTION=SKIP',
      '/SIM,EVENT=LATE,DELAY=0030',
      'DEMANDH,JOB=B,JCLID=0',
    );
    const named = () => moved(source).warnings.map((warning) => warning.split(': ')[1]);
    expect(named()).to.deep.equal(['A', 'EARLY, LATE', 'B', 'MY.KEPT']);
    source.enter('DEMAND,JOB=A,JCLID=0', 'RELEASE,JOB=B', '/SIM,ADVANCE=0200');
    expect(named()).to.deep.equal(['MY.KEPT']);
  });

  it('leaves a folder that is not empty alone', () => {
    const folder = tempFolder({ notes: 'mine' });
    expect(() => openSystem().exportSite(folder)).to.throw(InputError, /already has files/);
    expect(readdirSync(folder)).to.deep.equal(['notes']);
  });

  it('works while a server owns the system', async () => {
    const [data, folder] = [tempFolder(), tempFolder()];
    await startServer(['--data', data, '--site', 'empty', '--at', START, '--speed', '0']);
    ca7sim(['batch', '--data', data], { input: 'JOB\nADD,SERVED' });
    expect(ca7sim(['export', folder, '--data', data]).stdout).to.include('1 job(s)');
    expect(new Operator(openSystem(folder)).defined()).to.deep.equal(['SERVED']);
  });
});

describe('a copy of a system whose next run is queued already', () => {
  for (const [setting, runs] of [
    ['SKP', ['060', '062']],
    ['OFF', ['060']],
  ]) {
    it(`keeps NXTCYC ${setting} for the runs after that one`, () => {
      const ca7 = siteWithJobs('DAILY').scheduling('DAILY', 'DAILY=Y,TIME=(0900,0100,0800)');
      ca7.enter('SSCAN,SCAN=SCH', '/SIM,ADVANCE=0020', `NXTCYC,JOB=DAILY,SET=${setting}`);
      expect(ca7.queued('DAILY')).to.include({ mode: 'SSCN' });
      for (const each of [moved(ca7).copy, ca7]) {
        const log = each.enter('/SIM,ADVANCE=5400', 'LRLOG,SPAN=*');
        expect([...log.matchAll(/^ C 27(\d{3})/gm)].map(([, day]) => day)).to.deep.equal(runs);
      }
    });
  }
});
