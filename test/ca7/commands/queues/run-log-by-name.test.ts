import { expect } from 'chai';
import { siteWithJobs } from '../../../support/operator.js';

describe('LRLOG for one job', () => {
  it('lists earlier and later runs than it was first asked for, and none of another job', () => {
    const ca7 = siteWithJobs('PAY', 'PAYX');
    const runBoth = () => ca7.enter('DEMAND,JOB=PAY', 'DEMAND,JOB=PAYX', '/SIM,ADVANCE=0300');
    const numbers = (span) => {
      const { listing } = ca7.system.runDeck(`LRLOG,JOB=PAY,SPAN=${span}`);
      return listing.flatMap((line) => / J +PAY\w* +(\d{4}) /.exec(line)?.[1] ?? []).map(Number);
    };
    runBoth();
    runBoth();
    expect(numbers(4)).to.deep.equal([3]);
    runBoth();
    expect(numbers(24)).to.deep.equal([1, 3, 5]);
    expect(numbers(4)).to.deep.equal([5]);
  });
});
