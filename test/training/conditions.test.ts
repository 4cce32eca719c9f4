import { expect } from 'chai';
import { HOUR } from '../../src/sim/time.js';
import { Judge } from '../../src/training/scenario/conditions.js';
import type { Condition } from '../../src/training/scenario/schema.js';
import { Operator } from '../support/operator.js';
import { openSystem } from '../support/systems.js';

const PAY = ['//PAY JOB', ...['CALC', 'POST', 'PRINT'].map((step) => `//${step} EXEC PGM=ANY,COND=(4,LT)`)];

/** The trainee takes over at 0610, after PAY has failed in POST. */
function afterFailure(fate = 'ABEND=S0C7') {
  const site = { 'CA7.JCLLIB(PAY)': PAY.join('\n'), 'CA7.JCLLIB(BANK)': '//BANK JOB\n//SEND EXEC PGM=ANY' };
  const ca7 = new Operator(openSystem(site));
  ca7.enter('JOB', 'ADD,PAY,CONDCODE=4,RELOPR=LT', 'ADD,BANK', 'DBM');
  ca7.enter(`/SIM,JOB=PAY,STEP=POST,${fate}`, 'DEMAND,JOB=PAY', '/SIM,ADVANCE=0010');
  const { parts } = ca7.system;
  const start = { parts, startsAt: parts.clock.now, endsAt: parts.clock.now + HOUR, smfFrom: parts.smf.position };
  return (...commands: string[]) => {
    ca7.enter(...commands, '/SIM,ADVANCE=0010');
    return (condition: Condition) => new Judge({ ...start, stepTerms: {}, entered: commands }).holds(condition);
  };
}

describe("a scenario's tests", () => {
  const ROUTES: [string, string[], boolean][] = [
    ['a restart at the failed step', ['RESTART,JOB=PAY,STPSTRT=POST'], true],
    ['a restart from the top', ['RESTART,JOB=PAY'], true],
    ['a new run', ['CANCEL,JOB=PAY', 'DEMAND,JOB=PAY'], true],
    ['a restart after the failed step', ['RESTART,JOB=PAY,STPSTRT=PRINT'], false],
    ['a restart that stops short of it', ['RESTART,JOB=PAY,STPSTRT=CALC,STPEND=CALC'], false],
    ['a forced completion', ['RESTART,JOB=PAY,FORCECOMP=YES'], false],
    ['a RUN', ['CANCEL,JOB=PAY', 'RUN,JOB=PAY'], false],
    ['EXEC=N', ['CANCEL,JOB=PAY', 'JOB', 'UPD,PAY,EXEC=N', 'DBM', 'DEMAND,JOB=PAY'], false],
    ['an ignored abend', ['CANCEL,JOB=PAY', '/SIM,JOB=PAY,ABEND=S0C7', 'DEMAND,JOB=PAY,CC=0,RO=IG'], false],
  ];
  for (const [route, commands, counts] of ROUTES) {
    it(`${counts ? 'take' : 'do not take'} ${route} for a good end`, () => {
      for (const fate of ['ABEND=S0C7', 'RC=8'])
        expect(afterFailure(fate)(...commands)({ completed: { job: 'PAY' } }), fate).to.equal(counts);
    });
  }

  it('count only what has happened since the start, and by the time given', () => {
    const holds = afterFailure()('RESTART,JOB=PAY,STPSTRT=POST');
    expect(['CALC', 'POST'].map((step) => holds({ worked: { job: 'PAY', step } }))).to.deep.equal([false, true]);
    expect(holds({ ran: { job: 'PAY', step: 'POST', atLeast: 2 } })).to.equal(false);
    expect(['06:11', '06:15'].map((by) => holds({ completed: { job: 'PAY', by } }))).to.deep.equal([false, true]);
    expect(holds({ logged: { job: '*', event: 'failure' } })).to.equal(false);
    expect(holds({ printed: { job: 'PAY', matches: 'S0C7' } })).to.equal(false);
    expect(holds({ printed: { job: 'PAY', matches: 'PRINT - STEP WAS EXECUTED' } })).to.equal(true);
  });

  it('see a job that starts before another has ended well', () => {
    const overtook = { job: 'BANK', other: 'PAY' };
    expect(afterFailure()('RESTART,JOB=PAY', 'DEMAND,JOB=BANK')({ overtook })).to.equal(true);
    expect(afterFailure()('RESTART,JOB=PAY', 'DEMAND,JOB=BANK,DEPJOB=PAY')({ overtook })).to.equal(false);
  });

  it('change nothing by asking, and do not match the question', () => {
    const holds = afterFailure()();
    expect(holds({ shows: { command: 'CANCEL,JOB=PAY', matches: 'CANCEL,JOB' } })).to.equal(false);
    expect(holds({ queued: { job: 'PAY', queue: 'REQ', status: 'S00C7' } })).to.equal(true);
  });
});
