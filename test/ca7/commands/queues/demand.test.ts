import { expect } from 'chai';
import { jclFor, Operator, siteWithJobs } from '../../../support/operator.js';
import { openSystem } from '../../../support/systems.js';

// It is 0600 on day 060.
describe('DEMAND', () => {
  const times = {
    '': ['060/0700', '*NONE*', '060/0700'],
    ',DOTM=0900': ['060/0800', '*NONE*', '060/0900'],
    ',DOTM=0900,LEADTM=0015': ['060/0845', '*NONE*', '060/0900'],
    ',DOTM=0500': ['061/0400', '*NONE*', '061/0500'],
    ',DOTM=0100,TIME=2300': ['061/0000', '060/2300', '061/0100'],
    ',TIME=+0130': ['060/0830', '060/0730', '060/0830'],
    ',DATE=27065,TIME=1000,DOTM=1200': ['065/1100', '065/1000', '065/1200'],
    ',DATE=+2,DOTM=1200': ['062/1100', '*NONE*', '062/1200'],
  };
  for (const [terms, [deadline, start, dueOut]] of Object.entries(times)) {
    it(`with ${terms.slice(1) || 'no times'} has its deadline at ${deadline} and is due out at ${dueOut}`, () => {
      const ca7 = siteWithJobs('PAY');
      ca7.enter(`DEMANDH,JOB=PAY${terms}`);
      expect(ca7.queued('PAY')).to.include({ deadline, start, dueOut, mode: 'DEMD' });
    });
  }

  it('needs SCHID under SCHEDULE,SCHID=YES, as RUN and LOAD do', () => {
    const members = { 'CA7.PARMLIB(INIT)': 'SCHEDULE,SCHID=YES', 'CA7.PARMLIB(DEFINE)': 'JOB\nADD,PAY' };
    const ca7 = new Operator(openSystem({ ...jclFor('PAY'), ...members }));
    for (const verb of ['DEMANDH', 'RUNH', 'LOADH']) {
      expect(ca7.refused(`${verb},JOB=PAY`)).to.include('SCHID IS REQUIRED');
      ca7.enter(`${verb},JOB=PAY,SCHID=2`);
    }
    expect(ca7.queue()).to.have.length(3);
  });

  it('waits for its submit time', () => {
    const ca7 = siteWithJobs('PAY');
    ca7.enter('demand,job=pay,time=0630', '/SIM,ADVANCE=0029');
    expect(ca7.queued('PAY')).to.include({ queue: 'REQ', outstanding: 1 });
    ca7.enter('/SIM,ADVANCE=0002');
    expect(ca7.queued('PAY')).to.include({ queue: 'ACT' });
  });

  it('is late when it has not started by its deadline', () => {
    const ca7 = siteWithJobs('PAY');
    ca7.enter('DEMANDH,JOB=PAY,DOTM=0900', '/SIM,ADVANCE=0200');
    expect(ca7.queued('PAY').status).to.equal('');
    ca7.enter('/SIM,ADVANCE=0001');
    expect(ca7.queued('PAY').status).to.equal('LATE');
  });

  it('adds an undefined job at its good end, unless SET=NDB', () => {
    const ca7 = siteWithJobs('KEPT', 'ONCE');
    ca7.enter('JOB', 'DELETE,KEPT', 'DELETE,ONCE');
    expect(ca7.refused('DEMAND,JOB=KEPT')).to.include('NEEDS JCLID');
    ca7.enter('DEMAND,JOB=KEPT,JCLID=0', 'DEMAND,JOB=ONCE,JCLID=0,SET=NDB', '/SIM,ADVANCE=0005');
    expect([ca7.completed(), ca7.defined()]).to.deep.equal([['KEPT', 'ONCE'], ['KEPT']]);
  });

  it('leaves a job with no JCL as a skeleton, which only a forced cancel removes', () => {
    const ca7 = siteWithJobs('PAY').setting('PAY', 'JCLMBR=MISSING');
    expect(ca7.enter('DEMAND,JOB=PAY')).to.include('HAS NO MEMBER');
    expect(ca7.queued('PAY').status).to.equal('SKELETON');
    expect(ca7.refused('CANCEL,JOB=PAY')).to.include('FORCE=YES');
    ca7.enter('CANCEL,JOB=PAY,FORCE=YES');
    expect(ca7.queue()).to.deep.equal([]);
  });

  it('wraps job numbers, and makes an arrival wait when none is free', () => {
    const ca7 = siteWithJobs('FILLER', 'PAY');
    ca7.enter(...Array(9999).fill('DEMANDH,JOB=FILLER'));
    expect(ca7.enter('DEMANDH,JOB=PAY')).to.include('WAITS FOR ONE');
    ca7.enter('CANCEL,JOB=77');
    expect(ca7.queue(',JOB=PAY*').map(({ number }) => number)).to.deep.equal([77]);
  });

  const mistakes = {
    'DEMNAD,JOB=PAY': 'DEMNAD IS NOT A COMMAND',
    'DEMAND,JOB=PAY,SHCID=1': 'SHCID IS NOT A KEYWORD OF DEMAND',
    'DEMAND,JOB=PAY,SCHID=256': 'SCHID=256 IS INVALID',
    'DEMAND,JOB=PAY,DOTM=1260': 'DOTM=1260 IS INVALID',
    DEMAND: 'DEMAND NEEDS JOB',
    'DEMAND,JOB=PAY,JCLID=7': 'IS DEFINED WITH JCL LIBRARY 0',
  };
  for (const [command, message] of Object.entries(mistakes)) {
    it(`names the mistake in ${command}, and changes nothing`, () => {
      const ca7 = siteWithJobs('PAY');
      expect(ca7.refused(command)).to.include(message);
      expect(ca7.enter('DEMAND,JOB=PAY')).to.include('PAY (0001)');
    });
  }
});
