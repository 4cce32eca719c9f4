import { expect } from 'chai';
import { tempFolder } from '../support/cleanup.js';
import { runJob, smfOf } from '../support/jobs.js';
import { jclFor, Operator, siteWithJobs } from '../support/operator.js';
import { describeWithS3270, terminalOn } from '../support/s3270.js';
import { openSystem } from '../support/systems.js';

describe('/SIM', () => {
  it('shows the time, speed and seed, and advances by up to four digits of hours', () => {
    const ca7 = new Operator(openSystem('empty', { seed: 42 }));
    expect(ca7.enter('/SIM,SPEED=60', '/SIM,ADVANCE=240030', '/SIM')).to.match(
      /TIME=2027-06-09T06:30:00 \(27\.160 WED\) SPEED=60 SEED=42$/,
    );
  });

  it('decides one step of one run', () => {
    const { system } = siteWithJobs('PAY');
    const jcl = system.getDataSet('CA7.JCLLIB(PAY)').toString();
    system.runDeck('/SIM,JOB=PAY,STEP=TWO,RC=8\n/SIM,JOB=PAY,STEP=TWO,ELAPSED=0100');
    expect(runJob(system, jcl).steps).to.deep.equal({ ONE: 0, TWO: 8 });
    expect(system.time).to.equal('2027-03-01T07:01:01');
    expect(runJob(system, jcl).steps).to.deep.equal({ ONE: 0, TWO: 0 });
  });

  it('stretches every step of one run, or one step', () => {
    const { system } = siteWithJobs('PAY');
    const seconds = (deck: string) => {
      system.runDeck(deck);
      const from = system.parts.clock.now;
      runJob(system, system.getDataSet('CA7.JCLLIB(PAY)').toString());
      return (system.parts.clock.now - from) / 1000;
    };
    const usual = seconds('');
    expect(seconds('/SIM,JOB=PAY,PERCENT=200')).to.equal(usual + 120);
    expect(seconds('/SIM,JOB=PAY,STEP=TWO,PERCENT=50')).to.equal(usual - 30);
    expect(seconds('')).to.equal(usual);
  });

  it('says so in the job log when the step never ran', () => {
    const system = openSystem();
    system.runDeck('/SIM,JOB=TEST,STEP=TYPO,RC=8');
    expect(runJob(system, '//S EXEC PGM=IEFBR14').messages).to.include('RAN NO STEP TYPO');
  });

  it("does not shift one job's length by running another", () => {
    const lengthOfPay = (...before: string[]) => {
      const system = openSystem();
      for (const name of [...before, 'PAY']) runJob(system, `//${name} JOB\n//S EXEC PGM=UNKNOWN`);
      const { writtenAt, startedAt } = smfOf(system).findLast(({ subtype }) => subtype === 5);
      return writtenAt - startedAt;
    };
    expect(lengthOfPay('OTHER')).to.equal(lengthOfPay()).and.not.equal(lengthOfPay('PAY'));
  });

  it('goes back to a snapshot taken in mid-job, and from there the same things happen', () => {
    const ca7 = new Operator(openSystem(jclFor('PAY'), { data: tempFolder() }));
    ca7.enter('DEMAND,JOB=PAY,JCLID=0', '/SIM,ADVANCE=0001', '/SIM,SAVE=MIDWAY', '/SIM,ADVANCE=0010');
    const firstTime = [...ca7.system.smfRecords()];

    ca7.enter('/SIM,RESTORE=MIDWAY');
    expect([ca7.system.time, ca7.queued('PAY').queue, ca7.completed()]).to.deep.equal([
      '2027-03-01T06:01:00',
      'ACT',
      [],
    ]);
    ca7.enter('/SIM,ADVANCE=0010');
    expect([...ca7.system.smfRecords()]).to.deep.equal(firstTime);
    expect(ca7.refused('/SIM,RESTORE=OTHER')).to.include('NO SNAPSHOT OTHER, ONLY MIDWAY');
  });

  it('says at once that a defined job does not have the step', () => {
    const answer = siteWithJobs('PAY').enter('/SIM,JOB=PAY,STEP=TYPO,RC=8');
    expect(answer).to.match(/PAY HAS NO STEP TYPO[^]*STEPS ARE ONE TWO/);
  });
});

describeWithS3270('/SIM,SAVE at a terminal', () => {
  it('saves over a snapshot only with REPLACE=YES', async () => {
    const terminal = await (await terminalOn(openSystem())).logOn();
    for (const command of ['/SIM,SAVE=DAWN', '/SIM,ADVANCE=0100']) await terminal.command(command);
    expect(await terminal.command('/SIM,SAVE=dawn')).to.include('SNAPSHOT DAWN EXISTS. ADD REPLACE=YES');
    expect(await terminal.command('/SIM,RESTORE=DAWN')).to.include('T06:00');
    await terminal.command('/SIM,ADVANCE=0200');
    expect(await terminal.command('/SIM,SAVE=DAWN,REPLACE=YES')).to.include('REPLACED');
    expect(await terminal.command('/SIM,RESTORE=DAWN')).to.include('T08:00');
  });
});
