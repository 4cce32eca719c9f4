import { expect } from 'chai';
import { BASE, Mailroom } from '../support/deliver.js';

describe('RMODBB', () => {
  it('reads the whole file for each statement, at default or given lengths', () => {
    const DATA = ['PAYJOB  STEP1   REPORT  PAY-1 S NORTH', 'PAYJOB  STEP1   REPORT  PAY-2   SOUTH'];
    const control = `/DBASE NAME=${BASE}\n/JOBDEF JOB=1,STEP=9,DD=17\n  RID=(25,5) TYPE=31\n* A COMMENT\n/RPTDEF RID=(25,5) DISTID=33`;
    const room = new Mailroom();
    expect(room.ok('RMODBB', control, { DATA }, ',TEST').listing).to.include('2 RECORD(S) PROCESSED');
    expect(room.listed(1)).to.deep.equal([]);
    room.ok('RMODBB', control, { DATA }, '');
    expect(room.listed(1).map(Object.values)).to.deep.equal([
      ['PAYJOB', 'STEP1', '', 'REPORT', 'PAY-1', 'STACK'],
      ['PAYJOB', 'STEP1', '', 'REPORT', 'PAY-2', 'BASIC'],
    ]);
    expect(room.listed(4)).to.deep.equal([
      { distribution: 'NORTH', reports: 'PAY-1' },
      { distribution: 'SOUTH', reports: 'PAY-2' },
    ]);
  });

  it('skips a record that is wrong, names the cause, and does the rest', () => {
    const room = new Mailroom().reports('J', 'B', 'R');
    const { code, listing } = room.attempt(
      'JOBDEF',
      { JOB: 'K', RID: 'R' },
      { JOB: 'K', RID: 'D', TYPE: 'D' },
      { JOB: 'K', RID: 'X', TYPE: 'X' },
      { JOB: 'J', RID: 'Z', INSERT: 'NONE' },
      { JOB: 'J', RID: 'T' },
      { JOB: 'J', RID: 'S', INSERT: 'R' },
    );
    expect(code).to.equal(8);
    for (const cause of [
      'BELONGS TO JOB J',
      'DYNAMIC REPORT IS NOT SIMULATED',
      'TYPE IS X',
      'NO REPORT NONE',
      '2 RECORD(S) PROCESSED, 4 REFUSED',
    ])
      expect(listing).to.include(cause);
    expect(room.listed(1).map(({ report }) => report)).to.deep.equal(['R', 'S', 'T']);
    expect(room.attempt('RPTDEF', { RID: 'NEW', DESC: 'X' }).listing).to.include('REPORT NEW IS NOT DEFINED');
  });

  it('inserts, updates, deletes and sorts the entries of a list', () => {
    const room = new Mailroom().reports('J', 'B', 'R');
    const after = (...rows: object[]) =>
      room
        .define('RPTDEF', ...rows.map((row) => ({ RID: 'R', ...row })))
        .listed(2)[0]
        .distributions.toString()
        .replaceAll('\n', ' ');
    expect(after({ DISTID: 'A' }, { DISTID: 'B' }, { DISTID: 'A' })).to.equal('A B A');
    expect(after({ DISTID: '1', DENTNO: 1 }, { DISTID: 'C', ODISTID: 'A', DRELNO: 2 })).to.equal('1 A B A C');
    expect(
      after(
        { FUNCTION: 'U', ODISTID: 'A', DRELNO: 2, DISTID: 'Z', GROUP: 'G' },
        { FUNCTION: 'U', DENTNO: 5, GROUP: 'G' },
      ),
    ).to.equal('1 A B Z, C');
    expect(after({ FUNCTION: 'SD' })).to.equal('A B C, Z 1');
    expect(after({ FUNCTION: 'DD', DISTID: 'B' }, { FUNCTION: 'DD', DENTNO: 1 })).to.equal('C, Z 1');
    expect(after({ FUNCTION: 'DD' })).to.equal('');
    after(
      { INST: 'one', TEXT: 'a' },
      { INST: "'it's  '", TEXT: 'b' },
      { INST: 'zero', IENTNO: 1 },
      { FUNCTION: 'DI', IENTNO: 2 },
      { FUNCTION: 'DT', TENTNO: 1 },
      { FUNCTION: 'U', TENTNO: 1, TEXTTYPE: 'P' },
    );
    expect(room.database.get('REPORT', 'R')).to.deep.include({
      instructions: ['zero', "it's  "],
      tests: [{ type: 'PAG', text: 'B' }],
    });
  });

  it("changes a list's members by their places, and gives each its own copies", () => {
    const room = new Mailroom().reports('J', 'B', 'R').define('RPTDEF', { RID: 'R', DISTID: 'ALL' });
    const change = (...rows: object[]) => rows.forEach((row) => room.define('DISTDEF', { DISTID: 'ALL', ...row }));
    const copies = () => room.print('J', ['1X']).map(({ destination, copies }) => `${destination}*${copies}`);
    room.start();
    change(
      { LDISTID: 'A', LDEST: 'R1' },
      { LDISTID: 'A', LDEST: 'R2', LCOPIES: 2 },
      { LDISTID: 'B', LDEST: 'R3', LENTNO: 1 },
    );
    change({ LDISTID: 'C', LDEST: 'R4', LODISTID: 'A', LRELNO: 1, LCOPIES: 3 });
    expect(copies()).to.deep.equal(['R3*1', 'R1*1', 'R4*3', 'R2*2']);
    change(...[2, 3].map((LENTNO) => ({ FUNCTION: 'U', LENTNO, LGROUP: 'G' })), {
      FUNCTION: 'DL',
      LDISTID: 'A',
      LRELNO: 2,
    });
    expect(copies()).to.deep.equal(['R3*1', 'R1*4']);
  });

  it("changes a bundle's reports by their places, and renames it", () => {
    const room = new Mailroom().reports('J', 'B', 'A', 'B', 'C');
    const rows = [
      { RID: 'A' },
      { RID: 'A' },
      { RID: 'B', RENTNO: 1 },
      { FUNCTION: 'U', ORID: 'A', RRELNO: 2, RID: 'C' },
    ];
    room.define('BNDLDEF', ...rows.map((row) => ({ BID: 'OLD', ...row })));
    room.define('BNDLDEF', { FUNCTION: 'R', OBID: 'OLD', BID: 'NEW' });
    expect(room.listed(7).map(({ bundle, reports }) => [bundle, reports])).to.deep.equal([['NEW', 'B\nA\nC']]);
  });

  it('follows a new name into what refers to it, and takes what is deleted out', () => {
    const room = new Mailroom().reports('J', 'B', 'R', 'Q').define('RPTDEF', { RID: 'R', DISTID: 'D' });
    room.define('DISTDEF', { DISTID: 'D', A1: 'One', A3: 'Three' }, { DISTID: 'LIST', LDISTID: 'D' });
    room.define('BNDLDEF', ...['R', 'Q'].map((RID) => ({ BID: 'B', RID, BDISTID: 'D', LATE: '7:30' })), {
      BID: 'B',
      FUNCTION: 'SR',
      BDISTID: 'D',
      LATE: '7:30',
    });
    room
      .define('DISTDEF', { FUNCTION: 'R', ODISTID: 'D', DISTID: 'E' })
      .define('RPTDEF', { FUNCTION: 'R', ORID: 'R', RID: 'S' });
    room.define('JOBDEF', { FUNCTION: 'R', OJOB: 'J', JOB: 'K' });
    expect(room.listed(2)[1]).to.include({ report: 'S', job: 'K', distributions: 'E' });
    expect(room.listed(3).map(({ address }) => address)).to.deep.equal(['One\n\nThree', 'MEMBER: E']);
    expect(room.listed(7)[0]).to.include({ bundle: 'B\n  E', reports: 'Q\nS', late: '07:30' });
    room.define('JOBDEF', { FUNCTION: 'D', JOB: 'K' });
    expect([room.listed(2), room.listed(7)[0].reports]).to.deep.equal([[], '']);
  });
});
