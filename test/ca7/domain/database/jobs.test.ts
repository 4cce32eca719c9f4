import { expect } from 'chai';
import { siteWithJobs } from '../../../support/operator.js';

describe('job definitions', () => {
  it('are added once, and a failed update changes nothing', () => {
    const ca7 = siteWithJobs('PAY');
    expect(ca7.refused('JOB', 'ADD,PAY')).to.include('ALREADY EXISTS');
    expect(ca7.refused('JOB', 'UPD,PAY,SYSTEM=NEW,PRTY=256')).to.include('PRTY=256 IS INVALID');
    expect(ca7.defined(',SYS=NEW')).to.deep.equal([]);
  });

  it('warn of an ARFSET or a JCL library that is not defined', () => {
    const ca7 = siteWithJobs('PAY');
    expect(ca7.enter('JOB', 'UPD,PAY,ARFSET=PAYMOM')).to.include('WARNING: ARFSET PAYMOM IS NOT DEFINED');
    expect(ca7.enter('JOB', 'ADD,TAX,JCLID=7')).to.include('WARNING: JCL LIBRARY 7 IS NOT DEFINED');
    ca7.enter('ARF', 'EDIT', 'ADD,TYPE=LA,DEFID=1', 'SAVE', 'SAVE,SET=PAYMON,UID=0,RESPONDR=MASTER');
    expect(ca7.enter('JOB', 'UPD,PAY,ARFSET=PAYMON,JCLID=0')).not.to.include('WARNING');
  });

  it('take what they leave out from the job DEFAULTS', () => {
    const ca7 = siteWithJobs();
    ca7.enter('JOB', 'ADD,DEFAULTS,SYSTEM=SHOP,HOLD=Y', 'ADD,PAY,HOLD=N');
    expect(ca7.defined(',SYS=SHOP,HOLD=N,MEMBER=PAY')).to.deep.equal(['PAY']);
  });

  it("leave other jobs' references at DELETE, and take them at PURGE", () => {
    const listingAfter = (verb: string) => {
      const ca7 = siteWithJobs('KEPT', 'GONE').triggering('KEPT', 'GONE').requiring('KEPT', 'GONE');
      return ca7.enter('JOB', `${verb},GONE`, 'DBM', 'LJOB,JOB=KEPT,LIST=ALL').match(/JOB=GONE/g) ?? [];
    };
    expect([listingAfter('DELETE').length, listingAfter('PURGE').length]).to.deep.equal([2, 0]);
  });

  it('keep the JCL of the last run under RETAIN-JCL, until DELPRRN', () => {
    const ca7 = siteWithJobs('PAY').setting('PAY', 'RETJCL=Y');
    expect(ca7.enter('DEMAND,JOB=PAY', '/SIM,ADVANCE=0005', 'LPRRN,LIST=JCL')).to.include('//TWO EXEC');
    expect(ca7.enter('JOB', 'DELPRRN,PAY', 'DBM', 'LPRRN,LIST=JCL')).not.to.include('//TWO EXEC');
  });
});
