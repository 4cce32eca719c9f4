import { expect } from 'chai';
import { pagesOf } from '../../src/deliver/cutting/pages.js';
import { Mailroom, pageNumbers, pages } from '../support/deliver.js';

const text = (RID: string, TEXTTYPE: string, TEXT: string, more = {}) => ({
  RID,
  TEXTTYPE,
  TEXT,
  TEXTLINE: 1,
  TEXTCOL: 1,
  ...more,
});

/** The page numbers in each file, for stacked reports that have these tests. */
function stacked(tests: ReturnType<typeof text>[], titles: string[], ...parameters: string[]) {
  const room = new Mailroom().reports('J', 'S', ...new Set(tests.map(({ RID }) => RID))).define('RPTDEF', ...tests);
  room.start(...parameters);
  return room.print('J', pages(...titles)).map(pageNumbers);
}

describe("cutting a job's output into reports", () => {
  it('leaves it alone while the task is down, and in jobs and classes that are not its own', () => {
    const room = new Mailroom().reports('J', 'B', 'R');
    const names = (...call: Parameters<Mailroom['print']>) =>
      room.print(...call).map(({ ddName }) => ddName.slice(0, 4));
    expect(names('J', pages('A'))).to.deep.equal(['SYSU']);
    room.start('JOBCLSL=AP', 'SYSCLSL=AR');
    expect(
      [
        names('K', pages('A')),
        names('J', pages('A'), 'SYSOUT=B'),
        names('J', pages('A'), 'SYSOUT=A', 'CLASS=Q'),
      ].flat(),
    ).to.deep.equal(['SYSU', 'SYSU', 'SYSU']);
    expect(room.listed(5), 'nothing is even marked as not produced').to.deep.equal([]);
    expect(names('J', pages('A'))).to.deep.equal(['RMOR']);
  });

  it('gives each recipient of a basic report a copy, with its own class, destination and count', () => {
    const room = new Mailroom().reports('J', 'B', 'R');
    room.define('DISTDEF', { DISTID: 'NORTH', CLASS: 'N', DEST: 'R1' }, { DISTID: 'SOUTH', DEST: 'R2' });
    room.define(
      'RPTDEF',
      { RID: 'R', DISTID: 'NORTH', DCOPIES: 2, FORM: 'WIDE' },
      { RID: 'R', DISTID: 'SOUTH', DCOPIES: '*', DEST: 'N2.FAX', FORM: 'WIDE' },
    );
    room.start('WRITER=DESTUSER');
    const files = room.print('J', pages('A', 'B'), 'SYSOUT=A,COPIES=3');
    expect(
      files.map((each) => [each.outputClass, each.destination, each.copies, each.form, each.writer]),
    ).to.deep.equal([
      ['N', 'R1', 2, 'WIDE', undefined],
      ['A', 'N2.FAX', 3, 'WIDE', 'FAX'],
    ]);
    expect(files[1].records).to.deep.equal(pages('A', 'B'));
    expect(room.listed(11)[0]).to.include({ id: 'R', pages: 10, lines: 20 });
  });

  it('expands lists, even ones that name each other, and skips those who want no paper today', () => {
    const room = new Mailroom().reports('J', 'B', 'R');
    const member = (DISTID: string, LDISTID: string, more = {}) => ({ DISTID, LDISTID, LDEST: LDISTID, ...more });
    room.define(
      'DISTDEF',
      member('ALL', 'ONE'),
      member('ALL', 'MORE'),
      member('MORE', 'ALL'),
      member('MORE', 'MONDAY', { LDAYS: 'YNNNNNN' }),
    );
    room.define('DISTDEF', member('MORE', 'SUNDAY', { LDAYS: 'NNNNNNY' }), member('MORE', 'VIEWER', { LOUT: 'N' }));
    room.define('RPTDEF', { RID: 'R', DISTID: 'ALL' }).start();
    expect(room.print('J', pages('A')).map(({ destination }) => destination)).to.deep.equal(['ONE', 'MONDAY']);
  });

  it('only counts and archives a monitored report', () => {
    const room = new Mailroom().reports('J', 'M', 'R');
    room.start('BANNER=BANNER', 'ARCH=1', 'ARCH1=S///D', 'ARCH1=(CLASS=T,FORM=SAR,MEDIUM=D)', 'ARCH2=//SAR/T');
    const files = room.print('J', pages('A', 'B', 'C'));
    expect(files.map(({ outputClass, form }) => [outputClass, form])).to.deep.equal([
      ['A', undefined],
      ['S', undefined],
      ['T', 'SAR'],
    ]);
    expect(files[0]).to.deep.include({ ddName: 'SYSUT2', records: pages('A', 'B', 'C') });
    expect(room.listed(11)[0]).to.include({ pages: 3, lines: 6 });
  });

  it('runs an exclusive segment up to the next, uses its text once unless told, and leaves the rest where it was', () => {
    const titles = ['COVER', 'EAST', 'MORE', 'WEST', 'EAST', 'WEST'];
    expect(stacked([text('E', 'XCL', 'EAST'), text('W', 'XCL', 'WEST')], titles)).to.deep.equal([
      [1],
      [2, 3],
      [4, 5, 6],
    ]);
    const reused = [text('E', 'X', 'east', { TEXTREUS: 'Y' }), text('W', 'X', 'WEST', { TEXTREUS: 'Y' })];
    expect(stacked(reused, titles)).to.deep.equal([[1], [2, 3, 5], [4, 6]]);
  });

  it('lets segments and single pages overlap', () => {
    const tests = [text('A', 'BEG', 'OPEN'), text('A', 'END', 'CLOSE'), text('B', 'PAG', 'SUM', { TEXTCOL: '*' })];
    expect(stacked(tests, ['OPEN', 'A SUM', 'CLOSE', 'SUM', 'OPEN'])).to.deep.equal([[5], [1, 2, 3], [2, 4]]);
  });

  it('joins tests with AND, OR and AOR, and compares in the order of EBCDIC', () => {
    const second = (type: string, value: string, more = {}) => text('A', type, value, { TEXTCOL: 2, ...more });
    const titles = ['X1', 'X2', 'Y2', 'Y3', 'XZ'];
    expect(stacked([text('A', 'P', 'X'), second('AND', '1'), second('OR', '2')], titles)[1]).to.deep.equal([1, 2, 3]);
    expect(stacked([text('A', 'P', 'X'), second('AND', '1'), second('AOR', '2')], titles)[1]).to.deep.equal([1, 2]);
    expect(stacked([second('P', '2', { TEXTOP: 'LT' })], titles)[1]).to.deep.equal([1, 5]);
    expect(stacked([text('A', 'P', '2', { TEXTOP: 'NE', TEXTECOL: 2 })], titles)[1]).to.deep.equal([1, 4, 5]);
  });

  it('gives a stacked report with no text what no exclusive segment has, or else everything', () => {
    const tests = [text('A', 'X', 'A'), text('REST', '', '')];
    expect(stacked(tests, ['B', 'A'])).to.deep.equal([[2], [1]]);
    expect(stacked(tests, ['B', 'A'], 'STKNOTXT=INC')).to.deep.equal([[2], [1, 2]]);
  });

  it('numbers lines by carriage control, by record, or without the blank ones', () => {
    const numbers = (rules = {}) =>
      pagesOf(['1A', '0B', '+C', ' ', '-D', '2E'], {
        STKMODE: 'LINE',
        FEATURE: undefined,
        channels: { 2: 20 },
        ...rules,
      })[0].lines.map(({ number }) => number);
    expect(numbers()).to.deep.equal([1, 3, 3, 4, 7, 20]);
    expect(numbers({ STKMODE: 'RECORD' })).to.deep.equal([1, 2, 3, 4, 5, 6]);
    expect(numbers({ FEATURE: [6] })).to.deep.equal([1, 2, 3, 4, 5]);
  });

  it('sorts interleaved records by their identifier, and says so where there are none', () => {
    const room = new Mailroom()
      .reports('J', 'I', 'A', 'B', 'C')
      .define('RPTDEF', ...['A', 'B', 'C'].map((RID) => ({ RID, TEXT: RID })));
    room.start("RPTNPROD='Nothing today'");
    const files = room.print('J', ['1ASALES', '1BSTOCK', ' A10', ' ZODD', '0B20', ' A30']);
    expect(files.map(({ records }) => records)).to.deep.equal([
      [' ZODD'],
      ['1SALES', ' 10', ' 30'],
      ['1STOCK', '020'],
      ['1Nothing today'],
    ]);
    expect(room.listed(5).map(({ status }) => status)).to.deep.equal(['PRODUCED', 'PRODUCED', 'NOT PRODUCED']);
  });

  it('puts a separator wherever the control break field changes', () => {
    const room = new Mailroom({ 'T.BANNERS(SEP)': '1NEXT: &BREAK' }).reports('J', 'C', 'R');
    room.ok('RMODBASE', ' BLOAD', { RMOBLIB: 'DSN=T.BANNERS,DISP=SHR' });
    room.define('RPTDEF', { RID: 'R', CBLINE: 1, CBCOL: 6, CBLEN: 2, SEPARATOR: 'SEP' }).start();
    const [{ records }] = room.print('J', pages('DEPT 10', 'DEPT 10 MORE', 'DEPT 20', 'NOTE', 'DEPT 10'));
    expect(records.filter((each) => each[0] === '1').join('')).to.equal(
      '1DEPT 101DEPT 10 MORE1NEXT: 201DEPT 201NOTE1NEXT: 101DEPT 10',
    );
  });

  it('sends what is unclaimed to UNDEF, and with PASSTHRU keeps the original too', () => {
    const room = new Mailroom()
      .reports('J', 'S', 'A')
      .reports('OTHER', 'B', 'UNDEF')
      .define('RPTDEF', text('A', 'P', 'A'));
    room.start('PASSTHRU=YES');
    expect(room.print('J', pages('A', 'B', 'C')).map(pageNumbers)).to.deep.equal([[1, 2, 3], [1], [2, 3]]);
  });

  it('takes the definition that names the file most exactly, or the one that its form names', () => {
    const room = new Mailroom();
    room.define(
      'JOBDEF',
      { JOB: 'J', RID: 'ANY', DD: '*' },
      { JOB: 'J', RID: 'CLASS', DD: 'C=B' },
      { JOB: 'J', RID: 'ELSEWHERE', STEP: 'OTHER', DD: 'SYSUT2' },
      { JOB: 'PINK', RID: 'FORM' },
    );
    room.start('JOBREF=FORM');
    room.print('J', pages('A'), 'SYSOUT=B');
    room.print('K', pages('A'), 'SYSOUT=(A,,PINK)');
    expect(room.listed(5).flatMap(({ report, status }) => (status === 'PRODUCED' ? report : []))).to.deep.equal([
      'CLASS',
      'FORM',
    ]);
  });

  it('takes only network input if told to, and requeues what it does not know', () => {
    const room = new Mailroom().reports('J', 'B', 'R');
    room.start('NETONLY=YES', 'NETCLSL=DE/AB');
    const [own, known, unknown] = [
      ['J', 'A'],
      ['J', 'E'],
      ['K', 'D'],
    ].map(([job, sysout]) => room.print(job, pages('A'), `SYSOUT=${sysout}`)[0]);
    expect([own, known, unknown].map(({ ddName, outputClass }) => ddName.slice(0, 4) + outputClass)).to.deep.equal([
      'SYSUA',
      'RMORB',
      'SYSUA',
    ]);
  });

  it('knows network input by its destination and form, and gives UNDEF what is unknown unless told not to', () => {
    const filesUnder = (parameter: string) => {
      const room = new Mailroom().reports('OTHER', 'B', 'UNDEF');
      room.start('NETDEST=FAR/NEAR', 'NETFORM=RAW/DONE', parameter);
      return ['SYSOUT=(A,,RAW),DEST=FAR', 'SYSOUT=A,DEST=FAR', 'SYSOUT=(A,,RAW),DEST=R1']
        .map((sysout) => room.print('K', pages('A'), sysout)[0])
        .map(({ ddName, destination }) => `${ddName.slice(0, 4)} ${destination}`);
    };
    expect(filesUnder('NETUNDEF=YES')).to.deep.equal(['RMOR NEAR', 'SYSU FAR', 'SYSU R1']);
    expect(filesUnder('NETUNDEF=NO')).to.deep.equal(['SYSU NEAR', 'SYSU FAR', 'SYSU R1']);
  });

  it('tells the steps of a procedure apart', () => {
    const copy = (step: string) =>
      `//${step} EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n//SYSUT1 DD DSN=T.IN,DISP=SHR\n//SYSUT2 DD SYSOUT=A`;
    const room = new Mailroom({ 'T.IN': 'LINE', 'SYS1.PROCLIB(TWICE)': `${copy('FIRST')}\n${copy('SECOND')}` });
    room.define('JOBDEF', { JOB: 'J', RID: 'R', STEP: 'CALL', PROCSTEP: 'SECOND', DD: 'SYSUT2' }).start();
    room.system.submit('//J JOB\n//CALL EXEC TWICE');
    expect(
      room
        .spoolOf('J')
        .filter(({ ddName }) => ddName === 'SYSUT2')
        .map(({ step }) => step.name),
    ).to.deep.equal(['FIRST']);
    expect(room.listed(5)[0]).to.include({ status: 'PRODUCED' });
  });

  it('looks for text from TEXTLINE to TEXTELIN', () => {
    const room = new Mailroom().reports('J', 'S', 'R');
    room
      .define('RPTDEF', { RID: 'R', TEXT: 'MARK', TEXTTYPE: 'PAG', TEXTLINE: 3, TEXTELIN: 4, DISTID: 'N', DEST: 'R1' })
      .start();
    const markedAt = (line: number) => [
      '1TITLE',
      ...[2, 3, 4, 5].map((at) => (at === line ? ' MARK' : ' -')),
      ` PAGE ${line}`,
    ];
    const report = room.print('J', [2, 3, 4, 5].flatMap(markedAt)).find(({ destination }) => destination === 'R1');
    expect(pageNumbers(report)).to.deep.equal([3, 4]);
  });
});
