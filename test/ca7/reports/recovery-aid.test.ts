import { expect } from 'chai';
import { linesOf, runJob } from '../../support/jobs.js';
import { siteWithJobs, type Operator } from '../../support/operator.js';
import { cards } from '../../support/systems.js';
import { columnsOf, figures, printed, until, week, weekSite } from '../../support/week.js';

const coldStart = (ca7: Operator) => ['C CA7', 'S CA7,TYPE=COLD'].forEach((text) => ca7.system.console(text));
const queues = (ca7: Operator) =>
  ca7.queue(',SEQ=JOB').map(({ name, scheduleId, outstanding }) => [name, scheduleId, outstanding]);

describe('the recovery aid', () => {
  it('gives the queues as they stood at any time in the week', () => {
    const ca7 = week();
    const at = (from: string, to: string, table = 'SASSRA03') =>
      figures(ca7, 'SASSHR50', { from, to: `2027-03-${to}`, table }).rows;
    const lq = (from: string, to: string) =>
      columnsOf(at(from, to), 'job', 'queue', 'unmet', 'status').map((row) => row.filter(Boolean).join(' '));
    expect(lq('27060', '01T08:00')).to.deep.equal(['EXTRACT REQ 1 RQMT INC']);
    expect(lq('27060', '01T09:01')).to.deep.equal(['EXTRACT ACT']);
    expect(lq('27061', '02T10:15')).to.deep.equal(['EXTRACT REQ 1 A-S00C7']);
    expect(lq('27061', '02T10:31')).to.deep.equal(['EXTRACT ACT LATE']);
    expect(lq('27062', '03T11:54')).to.deep.equal(['EXTRACT PRN C-C0000', 'PAYROLL RDY LATE', 'REPORT PRN C-C0000']);
    // It entered before the period.
    expect(lq('2027-03-05T12:30', '05T12:45')).to.deep.equal(['ADHOC REQ 1 RQMT INC']);
    expect(lq('27060', '06T06:00')).to.have.length(9);

    expect(at('27061', '02T10:15', 'SASSRA01')[0]).to.include({
      lastEvent: 'ABENDED',
      arrivedAt: '2027-03-02T09:01:31.00',
    });
    const text = printed(ca7, 'SASSHR50', { from: '27061', to: '2027-03-02T10:15' });
    for (const part of ['DUE-OUT: 03-02-27/10:00**', 'PREV-QUEUE: ACTIVE', 'LAST-STEP: TWO', 'COMPL-CODE: S0C7'])
      expect(text).to.include(part);
  });

  it('restores the queues after a cold start, and does not run a running job again', () => {
    // On Wednesday at 0930 REPORT has failed, PAYROLL waits for its memo, and ADHOC is there three times.
    const ca7 = weekSite();
    until(ca7, '062/0100').enter('/SIM,JOB=REPORT,RC=8');
    until(ca7, '062/0929').enter('DEMAND,JOB=ADHOC,SCHID=2', '/SIM,ADVANCE=0001');
    ca7.enter('DEMANDH,JOB=ADHOC,SCHID=3', 'DEMAND,JOB=ADHOC,SCHID=4,TIME=1500', 'RUNH,JOB=EXTRACT');
    coldStart(ca7);
    expect(ca7.queue()).to.deep.equal([]);
    expect(printed(ca7, 'SASSHR50', { with: 'COMMAND=DEMAND' })).to.include(
      'TOTAL JOBS: 0\nLAST COLD OR FORM START PERFORMED ON 03-03-27 AT 09:30',
    );

    const job = runJob(
      ca7.system,
      cards`
        //AID EXEC PGM=SASSHIS8
        //SYSLIST DD SYSOUT=*
        //SASSRA01 DD SYSOUT=*
        //SASSRA02 DD SYSOUT=*
        //SASSRA03 DD SYSOUT=*
        //COMMANDS DD DSN=OPS.COMMANDS,DISP=(,CATLG),SPACE=(TRK,1)
        //SYSIN DD *
        50NOBANNER270620000270620930DEMAND`,
    );
    expect(job.steps).to.deep.equal({ AID: 0 });
    expect(job.output('SASSRA02')[0]).to.match(/^SASSRA02-01 .* RECOVERY AID/);
    expect(job.output('SASSRA02')).to.include('TOTAL COMMANDS: 6     TOTAL JOBS: 4');
    expect(job.output('SASSRA03')).to.include('TOTAL JOBS LISTED: 7');
    const [logon, ...deck] = linesOf(ca7.system, 'OPS.COMMANDS');
    expect([logon, ...deck]).to.deep.equal([
      '/LOGON * OPERATOR ID GOES HERE *',
      'DEMAND,JOB=ADHOC,SCHID=002,TYPE=RES',
      'DEMANDH,JOB=ADHOC,SCHID=003',
      'DEMAND,JOB=ADHOC,SCHID=004,DATE=27062,TIME=1500',
      '* DEMAND,JOB=PAYROLL,SCHID=001 LEFT TO THE SCAN, IF STARTED BY 27062/1153',
      'DEMAND,JOB=REPORT,SCHID=001,TYPE=RES',
      '/LOGOFF',
    ]);

    ca7.enter('/LOGON MASTER', ...deck);
    until(ca7, '062/0940');
    expect(queues(ca7)).to.deep.equal([
      ['ADHOC', 2, 1],
      ['ADHOC', 3, 1],
      ['ADHOC', 4, 1],
      ['PAYROLL', 1, 1],
      ['REPORT', 1, 1],
    ]);
    expect(ca7.stepsRun('ADHOC')).to.deep.equal(['ONE', 'TWO']);
  });

  it('gives a deck while CA-7 is down, with a scheduled job that is past its deadline', () => {
    const ca7 = until(weekSite(), '062/1300');
    const before = queues(ca7);
    ca7.system.console('C CA7');
    const deck = printed(ca7, 'SASSHR50', { with: 'COMMAND=DEMAND,OPERATOR=MASTER', format: 'deck' });
    ca7.system.console('S CA7,TYPE=COLD');
    ca7.enter(deck);
    expect(before).to.deep.equal([['PAYROLL', 1, 1]]);
    expect(queues(until(ca7, '062/1310'))).to.deep.equal(before);
  });

  it('SASSHR51 lists what found the queue full, and generates commands for what was then lost', () => {
    const ca7 = siteWithJobs('A', 'B', 'C').triggering('A', 'C');
    const { numbers } = ca7.system.parts.ca7.queues;
    for (let number = 2; number <= 9999; number++) numbers.keep(number);
    ca7.enter('DEMAND,JOB=A', 'DEMANDH,JOB=B', 'RUN,JOB=B,SCHID=7', '/SIM,ADVANCE=0005');
    const rows = () => columnsOf(figures(ca7, 'SASSHR51').rows, 'type', 'terminal', 'command', 'fate');
    expect(rows()).to.deep.equal([
      ['COMMAND', 'BATCH', 'DEMANDH,JOB=B,SCHID=001', 'ENTERED'],
      ['COMMAND', 'BATCH', 'RUN,JOB=B,SCHID=007', 'WAITING'],
      ['TRIGGER', null, 'DEMAND,JOB=C,SCHID=001', 'WAITING'],
    ]);
    expect(printed(ca7, 'SASSHR51', { format: 'deck' })).to.equal('/LOGON MASTER\n/LOGOFF\n');
    coldStart(ca7);
    expect(printed(ca7, 'SASSHR51', { format: 'deck' })).to.equal(
      '/LOGON MASTER\nRUN,JOB=B,SCHID=007\nDEMAND,JOB=C,SCHID=001\n/LOGOFF\n',
    );
  });
});
