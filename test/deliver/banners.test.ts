import { expect } from 'chai';
import { fillBanner } from '../../src/deliver/banners/model.js';
import { Mailroom, pages } from '../support/deliver.js';

describe('banner pages', () => {
  it('pads or cuts a value to its place, and never reads attributes in it', () => {
    const { start, end } = fillBanner(
      ['/BEGSEP', 'J[&RID    &][&RID&][&RID+3&]', '/ENDSEP', ' &RID', '/END', ' AFTER'],
      { RID: 'A_B%C&D' },
    );
    expect(start).to.deep.equal(['1[A_B%C&D  ][A_B%C][%C&D   ]']);
    expect(end).to.deep.equal([' A_B%C&D']);
  });

  it('centres text, and takes other attribute characters', () => {
    expect(fillBanner([' <%&C&      %>', '/ATTR #', ' A&B #C'], { C: 'X' }).start).to.deep.equal([
      ' <     X     >',
      ' A&B X',
    ]);
  });

  it('lays block letters over the lines that follow', () => {
    const { start } = fillBanner([' *_LT            _*', ' *                *'], {});
    expect(start).to.deep.equal([
      ' *L       TTTTT   *',
      ' *L         T     *',
      '  L         T',
      '  L         T',
      '  L         T',
      '  LLLLL     T',
    ]);
    expect(fillBanner([' !L'], {}).start).to.deep.equal([...Array(10).fill(' LL'), ' LLLLLLLLLL', ' LLLLLLLLLL']);
  });

  it("fills in the manual's variables for a group, and puts the printer setup after the first page", () => {
    const room = new Mailroom({
      'T.BANNERS(MINE)': '/BEGSEP\n1&RID   &&JNAME &&C &&DATE4\n 1. &A11     &2. &A21\n &INST1\n/ENDSEP\n1END &JID',
      'T.SETUPS(DUPLEX)': ' $$DJDE FORMAT=PDE1,END;',
    }).reports('J', 'B', 'SALES');
    room.ok('RMODBASE', ' BLOAD\n PLOAD', { RMOBLIB: 'DSN=T.BANNERS,DISP=SHR', RMOPLIB: 'DSN=T.SETUPS,DISP=SHR' });
    room.define('DISTDEF', { DISTID: 'N', A1: 'North' }, { DISTID: 'S', A1: 'South' });
    room.define(
      'RPTDEF',
      { RID: 'SALES', DISTID: 'N', GROUP: 'A', INST: 'Staple' },
      { RID: 'SALES', DISTID: 'S', GROUP: 'A' },
    );
    room.define('RPTDEF', { RID: 'SALES', PRSET: 'DUPLEX' }).start('BANNER=MINE');
    const [{ records, copies, jobId }, other] = room.print('J', [' BODY']);
    expect(records).to.deep.equal([
      '1SALES   J       A   03/01/2027',
      ' 1. North     2. South',
      ' Staple',
      ' $$DJDE FORMAT=PDE1,END;',
      '1BODY',
      `1END ${jobId}`,
    ]);
    expect([copies, other]).to.deep.equal([2, undefined]);
  });

  it('shows the number by which a station posts the copy', () => {
    const room = new Mailroom({ 'T.BANNERS(MINE)': '/BEGSEP\n1&HDN' }).reports('J', 'B', 'R');
    room.ok('RMODBASE', ' BLOAD', { RMOBLIB: 'DSN=T.BANNERS,DISP=SHR' });
    room.define('RPTDEF', { RID: 'R', DISTID: 'N' }, { RID: 'R', DISTID: 'S' }).start('BANNER=MINE', 'HDETAIL=YES');
    const numbers = room.print('J', [' BODY']).map(({ records }) => records[0].slice(1));
    const listed = room.ok('RMOGRW', '/PRINT HDN\n/PRINT HDDIST', { PRTFILE: 'SYSOUT=*' }).output('PRTFILE').slice(-2);
    expect(listed.map((line) => line.trim().split(/ +/))).to.deep.equal([
      [numbers[0], 'N'],
      [numbers[1], 'S'],
    ]);
    expect(numbers[0]).not.to.equal(numbers[1]);
  });

  it('has a standard page, and prints a report whose own is missing without one', () => {
    const room = new Mailroom().reports('J', 'B', 'A', 'B').define('RPTDEF', { RID: 'B', BANNER: 'GONE' });
    room.start('BANNER=BANNER');
    const [standard, bare] = room.print('J', pages('X'));
    expect(
      standard.records.filter((each) => each[0] === '1').map((each) => each.replace(/\*/g, '').trim()),
    ).to.deep.equal(['1 START OF REPORT', '1X', '1 END OF REPORT']);
    expect(standard.records.filter((each) => each.includes('*') && each.length !== 133)).to.deep.equal([]);
    expect(bare.records).to.deep.equal(pages('X'));
    expect(room.system.systemLog().join()).to.include('RMOPS103 BANNER GONE');
  });
});
