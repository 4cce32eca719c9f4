import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { decodeLogRecords, encodeLogRecord } from '../../../src/ca7/domain/logs/encoding.js';
import { readControlCard } from '../../../src/ca7/programs/history/control-cards.js';
import { formatIso, parseIso } from '../../../src/sim/time.js';
import { SAMPLE_SITE } from '../../../src/site/site.js';
import { runJob } from '../../support/jobs.js';
import { siteWithJobs, type Operator } from '../../support/operator.js';
import { until, week, weekSite } from '../../support/week.js';

const old = (ddName: string, name: string) => `//${ddName} DD DSN=${name},DISP=SHR`;
const fresh = (ddName: string, name: string) => `//${ddName} DD DSN=${name},DISP=(,CATLG),SPACE=(CYL,(5,5))`;

function run({ system }: Operator, exec: string, ...rest: string[]) {
  const job = runJob(
    system,
    [`//S EXEC PGM=${exec}`, '//SYSLIST DD SYSOUT=*', '//SYSOUT DD SYSOUT=*', ...rest].join('\n'),
  );
  return { ...job, code: job.steps.S, text: [...job.output('SYSLIST'), ...job.output('SYSOUT')].join('\n') };
}

const report = (ca7: Operator, parm: string, ...cards: string[]) =>
  run(ca7, `SASSHIS8,PARM='${parm}'`, '//SYSIN DD *', ...cards);

/** The names on the index of SASSHR06. */
function jobsIn(ca7: Operator, ...files: string[]) {
  const { text } = run(ca7, 'SASSHIS8', ...files, '//SYSIN DD *', `${'06'.padEnd(41)}INDEX`);
  return [...text.matchAll(/^(\w+) +SYS1 +02 /gm)].map(([, name]) => name[0]).join('');
}

describe("SASSHIS8's control cards", () => {
  // Wednesday 10 February 2027.
  const read = (card: string) => readControlCard(card, parseIso('2027-02-10T15:30'));
  const periods = {
    '09001    09007': ['2009-01-01T00:00', '2009-01-08T00:00'],
    '090010000090072400': ['2009-01-01T00:00', '2009-01-08T00:00'],
    '090010000090080000': ['2009-01-01T00:00', '2009-01-08T00:00'],
    '090010800090080800': ['2009-01-01T08:00', '2009-01-08T08:00'],
    LWEEK0800: ['2027-01-31T08:00', '2027-02-07T08:00'],
    '48HRS': ['2027-02-08T15:30', '2027-02-10T15:30'],
    '02DAY09001': ['2009-01-01T00:00', '2009-01-03T00:00'],
    '06HRS090010800': ['2009-01-01T08:00', '2009-01-01T14:00'],
    '24HRS090010001972022400': ['1997-07-21T00:00', '1997-07-22T00:00'],
  };
  it("take the manual's periods", () => {
    for (const [text, bounds] of Object.entries(periods)) {
      const { from, to } = read(`04        ${text}`).period;
      expect(
        [from, to].map((at) => formatIso(at).slice(0, 16)),
        text,
      ).to.deep.equal(bounds);
    }
  });

  it("have each report's fields in the manual's columns", () => {
    const options = (id: string, fields: string) => read(id.padEnd(28) + fields).options;
    expect(options('01', ' 2132 A REMARK')).to.deep.equal({ MAIN: 2, SORT: [1, 3, 2] });
    expect(options('02', 'XTNVTM*   21 *ALL*')).to.deep.include({
      NOPANELS: 'X',
      PAGING: 'T',
      BLANKS: false,
      SORT: [2, 1],
    });
    expect(options('04', 'PAY*    0012T131  SUM7')).to.deep.include({
      NUMBER: 12,
      SCALE: 'T1',
      SORT: [3, 1],
      SUM: 'SUM',
      ZONE: '7',
    });
    const stations = options('05', 'STATION1JOBNAME2NETWORK3SUBID--40012T165432SUM');
    expect(stations).to.deep.include({ NUMBER: 12, SORT: [6, 5, 4, 3, 2], SUM: 'SUM' });
    expect([
      stations.STATION('STATION1'),
      stations.JOB('JOBNAME2'),
      stations.NETWORK('NETWORK3'),
      stations.SUBID('X'),
    ]).to.deep.equal([true, true, true, false]);
    expect(options('06', 'PAY*    E 21 INDEXSYS1')).to.deep.include({ SORT: [2, 1], INDEX: 'INDEX', CPU: 'SYS1' });
    expect(read('04        02DAY09001        PAY*').options.JOB('GL')).to.equal(false);
  });

  it('name what is wrong', () => {
    const faults = {
      '14': 'NAME NO REPORT',
      '01        27366': 'FROM DATE 27366 IS NO DAY',
      '01        270012401': 'FROM TIME 2401',
      '01             0800': 'FROM TIME NEEDS A FROM DATE',
      '01        27002    27001': 'MUST END AFTER IT STARTS',
      '01        XWEEK': 'MUST BE YYDDD, TODAY',
      '01        LWEEK    27001': 'TAKES NO THRU',
      '01        24HRS0800': 'AFTER NNHRS',
      '01                            114': 'SORT 114 IN COLUMNS 31-33 MUST BE DIFFERENT DIGITS',
    };
    for (const [card, cause] of Object.entries(faults)) expect(() => read(card), card).to.throw(cause);
  });
});

describe('SASSHIS8', () => {
  it('prints its edit report, and then each report between burst pages', () => {
    const members = ['SYS1.PROCLIB(CA7LOG)', 'CA7.JCLLIB(HISTORY)'];
    const ca7 = week(
      Object.fromEntries(
        members.map((name) => [name, readFileSync(`${SAMPLE_SITE}/${name.replace(/\((.*)\)/, '/$1')}`, 'utf8')]),
      ),
    );
    const { code, text, files } = report(ca7, ',MAX,C', '13OPS     TWEEK', '16NOBANNER');
    expect(code).to.equal(0);
    expect(text)
      .to.match(/^13OPS {5}270590000270652400 +HIS8-18/m)
      .and.to.match(/^16NOBANNER000000000999999999 /m);
    expect(text)
      .to.include('002 CARDS ACCEPTED.')
      .and.to.match(/^EXTRACT .* A-S0C7 /m);
    const { lines } = files.find(({ ddName }) => ddName === 'SYSLIST');
    const tops = lines.filter((line) => line[0] === '1');
    expect(tops.map((line) => line.slice(1).trim().slice(0, 8))).to.deep.equal([
      'SASSHIS8',
      '********',
      'SASSHR13',
      '********',
      'SASSHR16',
    ]);
    expect(tops[2]).to.have.length(133).and.to.include(' CA-7 ABNORMAL TERMINATION REPORT ');

    const sample = runJob(until(ca7, '067/1200').system, ca7.system.getDataSet('CA7.JCLLIB(HISTORY)').toString());
    expect(Object.values(sample.steps)).to.deep.equal([0]);
    expect(sample.output('SYSLIST').join('\n')).to.include('0000002  JOBS RUN.').and.not.to.include('INITIATED');
  });

  it('ends with code 8 for a bad card, and prints the other reports only under PARM=E', () => {
    const ca7 = weekSite();
    const deck = ['02', '12', '09', '50', '01'];
    const [stopped, continued] = ['O', 'E'].map((parm) => report(ca7, parm, ...deck));
    expect([stopped.code, continued.code]).to.deep.equal([8, 8]);
    for (const part of [
      'HIS8-04 DUPLICATED CONTROL CARD',
      'RPRT-01 SASSHR09',
      'DD SASSRA01 IS MISSING',
      '003 CARDS REJECTED',
      'HIS8-91',
    ])
      expect(stopped.text).to.include(part);
    expect([stopped, continued].map(({ text }) => /^SASSHR01/m.test(text))).to.deep.equal([false, true]);
    expect(report(ca7, '', ...Array.from({ length: 51 }, (_, id) => `30${id}`)).text).to.include('AT MOST 50 CARDS');
    expect(report(ca7, 'X', '01')).to.include({ code: 16 });
    expect(run(ca7, 'SASSHIS8', old('UCC7HIST', 'SALES.RATES'), '//SYSIN DD *', '01').text).to.include(
      'DD UCC7HIST: RECORD 1 IS NOT A LOG RECORD',
    );
  });
});

describe('history files', () => {
  it('hold a record of any length or alphabet', () => {
    const record = { kind: 'comment', at: 1_800_000_000_000, terminal: 'T', text: '[€\n日]'.repeat(500) };
    expect(encodeLogRecord(record).length).to.be.above(1);
    expect([...decodeLogRecords([record, record].flatMap((each) => encodeLogRecord(each)))]).to.deep.equal([
      record,
      record,
    ]);
  });

  it('are left alone if the log would not fit a data set', () => {
    const ca7 = siteWithJobs();
    ca7.enter('/SWAP', '/SIM,ADVANCE=0001');
    const { store, clock } = ca7.system.parts;
    const sql = `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 270)
                 INSERT INTO ca7_events (at, kind, event) SELECT ?, 'comment', json_object('text', hex(zeroblob(500000))) FROM n`;
    store.run(sql, clock.now);
    ca7.system.putDataSet('H1', 'KEPT', { format: { recfm: 'VB', lrecl: 2100 } });
    const { code, text } = run(ca7, 'SASSHIS5', old('LOGIN', 'CA7.LOGS'), old('HISTOUT', 'H1'));
    expect([code, ca7.system.getDataSet('H1').toString().trim()]).to.deep.equal([16, 'KEPT']);
    expect(text).to.match(/DD HISTOUT: .* a data set holds at most 256 MiB/i);
  });

  it('are filled by SASSHIS5, purged by SASSHIS6, extracted by SASSXTRK and read by SASSHIS8', () => {
    const ca7 = weekSite();
    until(ca7, '061/1200').enter('/SWAP');
    until(ca7, '062/1200');
    expect(['CA7.LOGP', 'CA7.LOGS'].map((name) => jobsIn(ca7, old('UCC7HIST', name)))).to.deep.equal(['ERER', 'ER']);

    expect(run(ca7, 'SASSHIS5', old('LOGIN', 'CA7.LOGP'), fresh('HISTOUT', 'H1')).code).to.equal(0);
    // LOGP is dumped a second time, and nothing is doubled.
    const both = [old('LOGIN', 'CA7.LOGP'), old('', 'CA7.LOGS')];
    expect(
      run(
        ca7,
        "SASSHIS5,PARM='27061,050000'",
        ...both,
        old('HISTIN', 'H1'),
        fresh('HISTOUT', 'H2'),
        fresh('ARCHOUT', 'A1'),
      ).code,
    ).to.equal(0);
    const [history, archives] = [old('UCC7HIST', 'H2'), old('UCC7ARCH', 'A1')];
    expect([[history], [archives], [history, archives]].map((files) => jobsIn(ca7, ...files))).to.deep.equal([
      'ER',
      'ERER',
      'ERERER',
    ]);
    const aid = ['//SASSRA01 DD DUMMY', '//SASSRA03 DD SYSOUT=*', '//SYSIN DD *', '50'];
    expect(
      run(ca7, 'SASSHIS8', history, ...aid)
        .output('SASSRA03')
        .join('\n'),
    ).to.match(/PAYROLL +REQ .* LATE/);

    const lost = run(ca7, 'SASSHIS5,PARM=27060', old('HISTIN', 'H1'), '//HISTOUT DD DSN=H1,DISP=OLD');
    expect([lost.code, lost.text.includes('DD ARCHOUT IS MISSING'), jobsIn(ca7, old('UCC7HIST', 'H1'))]).to.deep.equal([
      16,
      true,
      'ERER',
    ]);
    const early = run(ca7, "SASSHIS5,PARM='-1DAY'", old('HISTIN', 'H1'), '//HISTOUT DD DUMMY', '//ARCHOUT DD DUMMY');
    expect([early.code, early.text.includes('GO BACK TO 27.060')]).to.deep.equal([4, true]);

    expect(run(ca7, 'SASSHIS6,PARM=27060', old('ARCHIN', 'A1'), fresh('ARCHOUT', 'A2')).code).to.equal(0);
    expect(jobsIn(ca7, old('UCC7ARCH', 'A2'))).to.equal('ER');
    expect(run(ca7, 'SASSHIS6', old('ARCHIN', 'A1'), '//ARCHOUT DD DUMMY').code).to.equal(16);

    const extract = (name: string, card: string) =>
      run(ca7, 'SASSXTRK', ...both, fresh('LOGOUT', name), '//SYSIN DD *', card);
    extract('X1', 'REP*     27061');
    extract('X2', '*        270600903 270610903');
    expect(['X1', 'X2'].map((name) => jobsIn(ca7, old('UCC7HIST', name)))).to.deep.equal(['RR', 'RE']);
    expect(extract('X3', '*').text).to.include('NEEDS BOTH DATES');
  });
});
