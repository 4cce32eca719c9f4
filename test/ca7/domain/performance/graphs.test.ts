import { expect } from 'chai';
import { CATEGORIES, CATEGORY_LETTERS, graphsOf } from '../../../../src/ca7/domain/performance/catalogue.js';
import { Operator, siteWithJobs } from '../../../support/operator.js';
import { describeWithS3270, terminalOn } from '../../../support/s3270.js';
import { openSystem } from '../../../support/systems.js';
import { columnsOf, figures, printed, until, week } from '../../../support/week.js';

const linesOf = (listing: string) => listing.split('\n').map((line) => line.slice(1).replace(/ +/g, ' '));

describe('GRAPHc', () => {
  it('has every graph of the manual, and simulates all those of jobs and networks', () => {
    const counts = CATEGORY_LETTERS.map((each) => [
      each,
      new Set(CATEGORIES[each].rows.map(([id]) => id)).size,
      graphsOf(each).length,
    ]);
    expect(counts).to.deep.equal([
      ['D', 33, 30],
      ['J', 150, 150],
      ['N', 25, 25],
      ['S', 223, 7],
    ]);
  });

  it('draws totals, averages and percentages, and takes overrides', () => {
    const ca7 = week();
    const graph = (operands: string) => linesOf(ca7.enter(`GRAPHJ,${operands}`));
    expect(graph('ID=(20,300,740),FROM=0302,TO=0303')).to.include.members([
      'PERIOD : 03/02/27 TO 03/03/27 SCALE=0000001',
      ' DATE 5 10 15 20 25 30 35 40 45 50+',
      '030227 *** 2 2',
      '030327 **** 3 5',
      ' ...............END OF GRAPH ID 0020...............',
      '030327 *** 6 3 2.00',
      ' TOTALS: 10 5 2.00',
      // A third is 33, which is 17 steps of 2 after the star for zero.
      `030227 ${'*'.repeat(18)} 3 1 33.33`,
      ' TOTALS: 6 1 16.66',
    ]);
    expect(graph('ID=170,FROM=0303,DIV1=1,SCALE=100')).to.include('030327 ***** 360 360');
    expect(graph('ID=170,FROM=0303,DIV1=1,SCALE=1')).to.include(`030327 ${'*'.repeat(51)} 360 360`);
    expect(graph('ID=740,FROM=03,TO=03,GLINE=PRIM')).to.include('030227 **** 3 1 33.33');
    expect(graph('ID=300,FROM=0303,DIV2=3,GLINE=SCND')).to.include('030327 ** 6 1 6.00');
    expect(graph('ID=20').filter((line) => /^\d{6} /.test(line))).to.deep.equal(['030627 * 0 0']);
    expect(graph('ID=20,FROM=02')).to.include('THE LOG HOLDS NO WHOLE DAY BEFORE 03/01/27');

    expect(
      printed(ca7, 'GRAPHJ', { mask: '740', from: '27061', to: '27061', format: 'csv' }).trim().split(/\r?\n/),
    ).to.deep.equal(['date,submitted,failed,percent', '2027-03-02,3,1,33.33']);
    expect(printed(ca7, 'GRAPHJ', { with: 'ID=(20,40)' })).to.match(/030327 \*{4} +3 +7\n[^]*END OF GRAPH ID 0040/);
  });

  it('lists titles, definitions and present figures', () => {
    const ca7 = until(siteWithJobs(), '060/0730');
    const list = (what: string) => linesOf(ca7.enter(`GRAPHS,LIST=${what}`));
    expect(list('HELP')).to.include.members(['0070 NUMBER OF LOGONS', '0610* TOTAL MODULE LOAD REQUESTS']);
    expect(list('DETL')).to.include.members([
      ' 0010 SINGLE NO AUTO PRIM RUNNING TOTAL 60',
      ' 0150 COMPARISON YES AUTO CALC AVERAGE 1 1',
    ]);
    expect(list('ALL')).to.include.members([
      '0010 CA-7 ACTIVE TIME IN MINUTES 90',
      '0610 TOTAL MODULE LOAD REQUESTS NOT SIMULATED',
    ]);
  });

  it('refuses by name what is not simulated, and what makes no sense', () => {
    const ca7 = siteWithJobs();
    for (const [command, message] of [
      ['GRAPHS,ID=(10,610)', 'GRAPHS 0610 TOTAL MODULE LOAD REQUESTS IS NOT SIMULATED: THERE ARE NO MODULE LOADS'],
      ['GRAPHS,ID=2340', '2340 NUMBER OF TRLR QUEUE REPLACES IN UNITS OF 100 IS NOT SIMULATED'],
      ['GRAPHR,ID=10', 'GRAPHR IS NOT SIMULATED'],
      ['GRAPHJ,ID=1160', 'GRAPHJ HAS NO GRAPH 1160'],
      ['GRAPHJ,ID=10,GLINE=CALC', 'GLINE=CALC IS NOT VALID FOR GRAPH 0010'],
      ['GRAPHJ,ID=10,DIV2=2', 'DIV2 IS NOT VALID'],
      ['GRAPHJ,ID=10,FROM=0302', 'FROM IS AFTER TODAY'],
      ['GRAPHJ,ID=10,FROM=022825', 'OVER 2 YEARS AGO'],
      ['GRAPHJ,ID=10,FROM=0230', 'HAS NO DAY 30'],
      ['GRAPHJ,ID=10,TO=02', 'TO IS BEFORE FROM'],
      ['GRAPHJ,LIST=ALL,SCALE=2', 'SCALE NEEDS ID'],
    ])
      expect(ca7.refused(command)).to.include(message);
    expect(() => printed(ca7, 'GRAPHD', { mask: '170' })).to.throw('DATABASE LOCK-OUTS IS NOT SIMULATED');
  });

  it('counts a day of over 400,000 records, which a report reads too', () => {
    const ca7 = siteWithJobs();
    // One every tenth of a second from 0600, which is a little over 11 hours.
    ca7.system.parts.store.run(
      `WITH RECURSIVE each (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM each WHERE n < 400000)
       INSERT INTO ca7_events (at, kind, event) SELECT ? + n * 100, 'transaction', json_object('terminal', 'T' || n, 'text', 'LQ') FROM each`,
      ca7.system.parts.clock.now,
    );
    expect(figures(until(ca7, '060/2300'), 'GRAPHS', { mask: '130' }).totals.runningTotal).to.equal(400_001);
    expect(printed(ca7, 'SASSHR02', { mask: 'T400000' })).to.match(/^T400000 .* 17:06:40 +LQ$/m);
  });

  it('leaves out days on which CA-7 was down, and follows ENDDAY and CUST', () => {
    const ca7 = new Operator(openSystem({ 'CA7.PARMLIB(INIT)': "CUST,ID='MILL LANE, WORKS'\nSCHEDULE,ENDDAY=0500" }));
    until(ca7, '061/0100').enter('/SHUTDOWN,Z1');
    until(ca7, '062/0900').enter('/MVS,M=S CA7');
    expect(until(ca7, '062/1000').enter('GRAPHS,ID=10')).to.include('MILL LANE, WORKS');
    expect(columnsOf(figures(ca7, 'GRAPHS', { mask: '10' }).rows, 'date', 'upTime')).to.deep.equal([
      ['2027-03-01', 19 * 60],
      ['2027-03-03', 60],
    ]);
  });

  it('shows no day that the log has lost part of, and forgets what a restored snapshot undoes', () => {
    const ca7 = new Operator(openSystem({ 'CA7.PARMLIB(INIT)': 'OPTIONS,RLOGDAYS=2' }));
    const logons = () => columnsOf(figures(ca7, 'GRAPHS', { mask: '70' }).rows, 'date', 'logons');
    ca7.enter('/SIM,SAVE=S', '/LOGON MASTER', '/SIM,ADVANCE=2400');
    expect(logons()[0]).to.deep.equal(['2027-03-01', 1]);
    ca7.enter('/SIM,RESTORE=S', '/SIM,ADVANCE=7200');
    expect(logons()[0]).to.deep.equal(['2027-03-01', 0]);
    ca7.enter(...Array(1000).fill('/LOG,DATA=X'));
    expect(logons().map(([date]) => date)).to.deep.equal(['2027-03-03', '2027-03-04']);
  });
});

describeWithS3270('the APA panels', () => {
  it('lead from the menu to a graph, and take back a command that is refused', async () => {
    const terminal = await (await terminalOn(week().system)).logOn();
    expect(await terminal.command('apa')).to.include('4 - INPUT/OUTPUT NETWORKS');
    await terminal.type('1');
    expect(await terminal.press()).to.include('CATEGORY: J (JOBS)');
    expect(await terminal.press()).to.include('THE ID OF A GRAPH IS REQUIRED');
    await terminal.fill({ 'ID1:': '740', 'ID7:': '20', 'MM:': '3', 'YY:': '27' });
    expect(await terminal.press()).to.match(/GRAPHJ,ID=\(740,20\),FROM=030127\n[^]*030427 \*{26} +2 +1 +50.00/);
    expect(await terminal.press('PF(8)')).to.include('END OF GRAPH ID 0020');
    await terminal.press('PF(3)');
    await terminal.fill({ 'FUNCTION ===>': 'D', 'CATEGORY:': 'S' });
    expect(await terminal.press()).to.include('GRAPH DETAIL DEFINITION');
    expect(await terminal.command('graphs,id=(10,610),from=0302')).to.match(
      /ID2: 610[^]*MM: 03 +DD: 02[^]*MODULE LOAD REQUESTS IS NOT SIM/,
    );
    const transactions = async () => Number(/030627 \*+ +(\d+)/.exec(await terminal.command('graphs,id=130'))[1]);
    const before = await transactions();
    expect(await transactions()).to.equal(before + 1);
    expect(await terminal.command('graphn')).to.include('N (NETWORKS)');
    expect(await terminal.command('graph')).to.include('(???????)');
  });
});
