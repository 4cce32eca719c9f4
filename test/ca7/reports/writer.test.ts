import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import { literalPeriod } from '../../../src/ca7/reports/periods.js';
import { complexMask } from '../../../src/ca7/reports/report.js';
import { absentColumn, column, COUNT, ELAPSED, TEXT } from '../../../src/print/columns.js';
import { FORMATS } from '../../../src/print/formats.js';
import { printPages } from '../../../src/print/pages.js';
import { table } from '../../../src/print/table.js';
import { formatIso, parseIso } from '../../../src/sim/time.js';

const sales = (rows) => ({
  ...{ name: 'SALES', title: 'SALES BY SHOP', madeAt: parseIso('2027-03-01T06:00') },
  tables: [
    table(rows, {
      columns: [
        column('shop', 'SHOP|NAME', 12, TEXT, ([shop]) => shop, { isGrouped: true }),
        column('sold', 'SOLD', 5, COUNT, ([, sold]) => sold, { total: 'sum' }),
        column('took', 'TOOK', 9, ELAPSED, ([, , took]) => took, { total: 'average' }),
        absentColumn('TRACKS', 6, 'THERE ARE NONE'),
      ],
      breaks: [{ key: ([shop]) => shop, subtotal: () => '*SHOP*' }],
      grandTotal: '*ALL*',
    }),
  ],
});

function written(format, document) {
  let text = '';
  FORMATS[format](document, (piece) => (text += piece));
  return text;
}

describe('the report writer', () => {
  const rows = [
    ['NORTH', 2, 60_000],
    ['NORTH', 3, 120_000],
    ['SOUTH', 10, 360_000_000],
  ];

  it('sets columns under their headings, with totals at each break and at the end', () => {
    const [title, ...lines] = printPages(sales(rows));
    expect(title).to.match(/^1SALES +CA WORKLOAD AUTOMATION SE SALES BY SHOP +03\/01\/27 06:00 +PAGE +1$/);
    expect(title).to.have.length(133);
    expect(lines.filter((line) => !/---|^ $|E N D/.test(line))).to.deep.equal([
      ' SHOP',
      ' NAME          SOLD      TOOK TRACKS',
      ' NORTH            2  00:01:00    N/A',
      '                  3  00:02:00    N/A',
      ' *SHOP*           5  00:01:30',
      ' SOUTH           10 100:00:00    N/A',
      ' *SHOP*          10 100:00:00',
      ' *ALL*           15  33:21:00',
      ' NOT SIMULATED: TRACKS. THERE ARE NONE',
    ]);
  });

  it('stops a report that would not fit a spool file and says so, but not one that goes elsewhere', () => {
    const long = table(Array(2_000_000).fill('X'), { columns: [column('name', 'NAME', 1, TEXT, (name) => name)] });
    const lines = printPages({ ...sales([]), tables: [long] }, { linesPerPage: Infinity });
    expect(lines.length).to.equal(1_900_001);
    expect(lines.at(-1)).to.include('CUT SHORT AT 1900000 LINES');
    expect(written('text', { ...sales([]), tables: [long] }).slice(-60)).to.include('E N D   O F');
  });

  it('heads each page of 60 lines, and repeats a grouped value at its top', () => {
    const lines = printPages(sales(Array(100).fill(rows[0])));
    expect(lines.flatMap((line, index) => (line[0] === '1' ? index : []))).to.deep.equal([0, 60]);
    expect(lines[60]).to.match(/PAGE +2$/);
    expect(lines.slice(65, 67).map((line) => line.slice(1, 6))).to.deep.equal(['NORTH', '     ']);
  });

  it('gives JSON plain figures, and no figure for what is not simulated', () => {
    const [data] = JSON.parse(written('json', sales(rows))).tables;
    expect(data.rows[1]).to.deep.equal({ shop: 'NORTH', sold: 3, took: 120 });
    expect(data.totals).to.deep.equal({ sold: 15, took: 120_060 });
    expect(data.notSimulated).to.have.length(1);
  });

  it('lets no CSV cell become a formula, and keeps a negative number a number', () => {
    const texts = ['=1+1', '+A1', '-A1', '@SUM(A1)', '  =A1', '\t=A1', '\r=A1'];
    const csv = parse(written('csv', sales(texts.map((text) => [text, -2, undefined]))), { bom: true });
    expect(csv).to.deep.equal([['shop', 'sold', 'took'], ...texts.map((text) => [`'${text.trim()}`, '-2', ''])]);
  });
});

describe('what a report selects', () => {
  it("matches the manual's complex mask", () => {
    const fits = complexMask().parse('*TS?XP*');
    expect(['ATSAXPAB', 'ABTSZXPA', 'TSAXP', 'TSXP', 'ATSAAXP'].map(fits)).to.deep.equal([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(['A.B', 'AXB', 'A.BC'].map(complexMask().parse('A.B'))).to.deep.equal([true, false, false]);
  });

  // Wednesday 10 February 2027.
  const periods = {
    TODAY: ['2027-02-10T00:00', '2027-02-11T00:00'],
    TWEEK: ['2027-02-07T00:00', '2027-02-11T00:00'],
    TMNTH: ['2027-02-01T00:00', '2027-02-11T00:00'],
    TQRTR: ['2026-12-01T00:00', '2027-02-11T00:00'],
    LWEEK: ['2027-01-31T00:00', '2027-02-07T00:00'],
    LMNTH: ['2027-01-01T00:00', '2027-02-01T00:00'],
    LQRTR: ['2026-11-01T00:00', '2027-02-01T00:00'],
    '-2DAY': ['2027-02-08T00:00', '2027-02-10T00:00'],
    '48HRS': ['2027-02-08T15:30', '2027-02-10T15:30'],
    '03DAY': ['2027-02-07T15:30', '2027-02-10T15:30'],
  };
  for (const [literal, bounds] of Object.entries(periods)) {
    it(`takes ${literal} as ${bounds.join(' to ')}`, () => {
      const { from, to } = literalPeriod(literal, parseIso('2027-02-10T15:30'));
      expect([from, to].map((at) => formatIso(at).slice(0, 16))).to.deep.equal(bounds);
    });
  }
});
