/** What a system did, and what a new one made from the same site shows when it replays the first one's records. */
import { join } from 'node:path';
import { expect } from 'chai';
import type { System } from '../../../src/index.js';
import { SAMPLE_SITE } from '../../../src/site/site.js';
import { tempFolder } from '../../support/cleanup.js';
import { dumpOf, recordedJob } from '../../support/dumps.js';
import { jclFor, Operator } from '../../support/operator.js';
import { cards, openSystem } from '../../support/systems.js';
import { figures, until } from '../../support/week.js';

const HOUR = 3_600_000;

/** Each end of a job that the database defines. */
function endsOf({ parts: { ca7 } }: System, from: string, to: string) {
  return ca7.runLog
    .between(Date.parse(`${from}Z`), Date.parse(`${to}Z`) + 999)
    .filter(({ event, name }) => event === 'end' && ca7.database.jobs.find(name))
    .map(({ name, entryMode, scheduleId, startedAt, endedAt, dueOutAt, highestCode, failure, isLate }) => ({
      ...{ name, entryMode, scheduleId, startedAt, endedAt, dueOutAt, highestCode, failure, isLate },
    }));
}

function replayedOn(site, original: System) {
  const dump = join(tempFolder(), 'own.smf');
  original.exportSmf(dump);
  const copy = openSystem(site, { at: undefined, recording: { dumps: [dump] } });
  const summary = copy.replay([dump]);
  const [were, are] = [original, copy].map((system) => endsOf(system, summary.from, summary.to));
  return { copy, summary, were, are };
}

/** A file arrives at 0900 and triggers LOAD, with ten minutes to spare. BATCH has no submit time, and runs when scanned. */
function smallSite() {
  const ca7 = new Operator(
    openSystem({
      ...jclFor('LOAD', 'REPORT', 'BATCH'),
      'BANK.FEED': 'X',
      'NET.JCL(SEND)': '//NETSEND JOB\n//S EXEC PGM=SEND\n//OUT DD DSN=BANK.FEED,DISP=MOD\n//T EXEC PGM=MINUTE',
      'SYS1.PARMLIB(MACHINE)': 'EVENT,NAME=FEED,AT=0900,SUBMIT=NET.JCL(SEND)',
      'CA7.PARMLIB(INIT)': 'XDSN,DSN=BANK.**,JOB=NET*',
      'CA7.PARMLIB(DEFINE)': cards`
        JOB
        ADD,LOAD
        ADD,REPORT
        ADD,BATCH
        DSN
        ADD,DSN=BANK.FEED
        SCHD
        UPD,DTRG,OPT=A,DSN=BANK.FEED,TJOB=LOAD,QTM=0010`,
    }),
  );
  ca7.triggering('LOAD', 'REPORT', 'QTM=0010').scheduling('BATCH', 'DAILY=Y,TIME=(1615,0030)');
  const site = join(tempFolder(), 'site');
  ca7.system.exportSite(site);
  return { site, ca7: new Operator(openSystem(site)) };
}

describe("a system's own export, replayed on its site", () => {
  it('gives the same runs, endings and lateness', () => {
    const { site, ca7 } = smallSite();
    until(ca7, '061/0800').enter('/SIM,JOB=LOAD,ABEND=S0C7');
    until(ca7, '061/1100').enter('RESTART,JOB=LOAD');
    until(ca7, '063/0000');
    const { were, are, summary } = replayedOn(site, ca7.system);
    expect(were).to.have.length(3 * 3 + 1);
    expect(were.filter(({ isLate }) => isLate).map(({ name }) => name)).to.deep.equal(['LOAD']);
    expect(are).to.deep.equal(were);
    expect([summary.disagreements, summary.neverStarted]).to.deep.equal([[], []]);
  });

  it("does not take the next days' runs for restarts of one that an operator cancelled", () => {
    const { site, ca7 } = smallSite();
    ca7.enter('/SIM,JOB=LOAD,ABEND=S0C7');
    until(ca7, '060/1100').enter('CANCEL,JOB=LOAD');
    until(ca7, '063/0000');
    const { were, are } = replayedOn(site, ca7.system);
    expect(are).to.deep.equal(were);
  });

  it("takes a job's highest step code both times, although JOBRC gives JES the last", () => {
    const site = {
      'CA7.JCLLIB(PROBE)': '//PROBE JOB JOBRC=LASTRC\n//A EXEC PGM=RC16\n//B EXEC PGM=IEFBR14',
      'SYS1.LINKLIB(RC16)': 'END,RC=16',
      'CA7.PARMLIB(DEFINE)': 'JOB\nADD,PROBE',
    };
    const ca7 = new Operator(openSystem(site));
    ca7.enter('DEMAND,JOB=PROBE', '/SIM,ADVANCE=0010');
    expect(ca7.system.systemLog().join()).to.include('PROBE    ENDED - RC=0000');
    const { copy, summary } = replayedOn(site, ca7.system);
    for (const each of [ca7, new Operator(copy)]) expect(each.enter('LPRRN')).to.match(/PROBE .*C0016/);
    expect(summary.withCode.map(({ name, ending }) => `${name} ${ending}`)).to.deep.equal(['PROBE RC=16']);
  });

  it('does so for the sample site, warm-up and all', () => {
    const original = openSystem(SAMPLE_SITE);
    original.advance(24 * HOUR);
    const { were, are, summary } = replayedOn(SAMPLE_SITE, original);
    expect(were.length).to.be.above(100);
    expect(are).to.deep.equal(were);
    expect([summary.disagreements, summary.neverStarted]).to.deep.equal([[], []]);
  });
});

describe("a site's events", () => {
  it('are left out during a replay, and go on after it, with the start-up that was put off', () => {
    const machine = 'EVENT,NAME=UP,AT=IPL,COMMAND=D T\nEVENT,NAME=LOOK,AT=(0130,0230),COMMAND=$DA';
    const dumps = [dumpOf(recordedJob('NIGHT', '01:00', '02:00'))];
    const system = openSystem({ 'SYS1.PARMLIB(MACHINE)': machine }, { at: undefined, recording: { dumps } });
    const commands = () => system.systemLog().flatMap((line) => /AUTOOPS.* (D T|\$DA)$/.exec(line)?.[1] ?? []);
    system.replay(dumps);
    expect(commands()).to.deep.equal([]);
    system.advance(HOUR);
    expect(commands()).to.deep.equal(['D T', '$DA']);
  });
});

describe('SASSHR04', () => {
  it('lists an external run, and does not rate it', () => {
    const dumps = [dumpOf(recordedJob('OUTSIDE', '01:00', '02:00'))];
    const ca7 = new Operator(openSystem('empty', { at: undefined, recording: { dumps } }));
    ca7.system.replay(dumps);
    const [row] = figures(ca7, 'SASSHR04', { table: 'main' }).rows;
    expect(row).to.include({ job: 'OUTSIDE', endedAt: '2027-03-01T02:00:00.00' });
    expect([row.dueOutAt, row.finishMinutesLate, row.finishLevel].map((each) => each ?? null)).to.deep.equal([
      null,
      null,
      null,
    ]);
    expect(figures(ca7, 'SASSHR04', { table: 'totals' }).rows.every(({ finish }) => finish === 0)).to.equal(true);
    expect(ca7.system.report('SASSHR04')).to.include('1 EXTERNAL RUN(S) HAD NO SCHEDULED TIMES');
  });
});
