import { expect } from 'chai';
import { Mailroom } from '../support/deliver.js';

/** Job ONE makes report A, and job TWO makes B. Both are in the bundle. */
function shop(bundle = {}, ...parameters: string[]) {
  const room = new Mailroom().reports('ONE', 'B', 'A').reports('TWO', 'B', 'B');
  room
    .define('BNDLDEF', { BID: 'MAIL', RID: 'A', ...bundle }, { BID: 'MAIL', RID: 'B', ...bundle })
    .start(...parameters);
  return room;
}
const activate = (room: Mailroom) => room.ok('RMORAP', '', { JOBACT: ['ONE', 'TWO'] });
const countsAt = (room: Mailroom, ...waits: number[]) => waits.map((minutes) => room.wait(minutes).bundles().length);

describe('bundles', () => {
  it('orders reports by distribution, between three kinds of banner page, and prints the rest singly', () => {
    const banner = (name: string) => `/BEGSEP\n1(&${name}\n/ENDSEP\n1)&${name}`;
    const room = new Mailroom({ 'T.B(B)': banner('BID'), 'T.B(D)': banner('DISTID'), 'T.B(R)': banner('RID') }).reports(
      'J',
      'I',
      'A',
      'B',
    );
    room.ok('RMODBASE', ' BLOAD', { RMOBLIB: 'DSN=T.B,DISP=SHR' });
    room.define(
      'RPTDEF',
      { RID: 'A', TEXT: 'A', DISTID: 'N2' },
      { RID: 'A', DISTID: 'N1' },
      { RID: 'A', DISTID: 'FAR' },
    );
    room.define('RPTDEF', { RID: 'B', TEXT: 'B', DISTID: 'N1', DCOPIES: 2 }, { RID: 'B', DISTID: 'SOUTH' });
    room.define('DISTDEF', { DISTID: 'POST', CLASS: 'M', DEST: 'R7' });
    room.define(
      'BNDLDEF',
      { BID: 'MAIL', RID: 'B', DISTID: 'SOUTH' },
      { BID: 'MAIL', RID: 'A', DISTID: 'N*', BDISTID: 'POST' },
    );
    room.start('BNDLBNR1=B', 'BNDLBNR2=D', 'BNDLBNR3=R', 'BNDLCLS=7');
    expect(room.print('J', ['1Aa', '1Bb', ' Bb']).map(({ outputClass }) => outputClass)).to.deep.equal(['7', 'A', '7']);
    expect(
      room
        .wait(3)
        .bundles()[0]
        .map((record) => record.slice(1))
        .join(' '),
    ).to.equal('(MAIL (SOUTH (B b b )B )SOUTH (N1 (B b b )B (B b b )B (A a )A )N1 (N2 (A a )A )N2 )MAIL');
    expect(room.spoolOf('RMOBNDL').at(-1)).to.include({ outputClass: 'M', destination: 'R7' });
    expect(room.spoolOf('J').map(({ outputClass }) => outputClass)).to.deep.equal(['A']);
    expect(room.listed(11).at(-1)).to.include({ id: 'MAIL', pages: 5, lines: 8 });
  });

  it('waits for every active report, and afterwards prints reports singly until the next day', () => {
    const room = shop();
    activate(room);
    room.print('TWO', ['1B']);
    expect(room.wait(600).listed(6)).to.deep.equal([
      { bundle: 'MAIL', system: null, submit: 'N', status: 'OPEN', exception: '', held: 1 },
    ]);
    room.print('ONE', ['1A']);
    expect(room.wait(3).bundles()).to.deep.equal([['1A', '1B']]);
    expect(room.print('ONE', ['1A'])[0].outputClass).to.equal('A');
    expect(room.wait(8 * 60).print('ONE', ['1A'])[0].outputClass).to.equal('9');
  });

  it('prints what it has at its late time, and the rest an interval later', () => {
    const room = shop({ LATE: '07:00', INTERVAL: '00:30' });
    activate(room);
    room.print('ONE', ['1A']);
    expect(countsAt(room, 59, 3)).to.deep.equal([0, 1]);
    room.print('TWO', ['1B']);
    expect(countsAt(room, 27, 5)).to.deep.equal([1, 2]);
    expect(room.bundles()).to.deep.equal([['1A'], ['1B']]);
  });

  for (const [why, bundle, parameters] of [
    ['its interval', { INTERVAL: '00:20', WAIT: 'Y' }, []],
    ["the task's interval", {}, ['BNDLINT=0020', 'BNDLWAIT=YES']],
    ['its late time', { LATE: '06:20', WAITLATE: 'Y' }, []],
    ['the next scan', {}, ['BNDLSCAN=20']],
  ] as const) {
    it(`waits for ${why} though it is complete`, () => {
      const room = shop(bundle, ...parameters);
      room.print('ONE', ['1A']);
      expect(countsAt(room, 19, 4)).to.deep.equal([0, 1]);
    });
  }

  it('waits for RMOBPR if it needs confirming', () => {
    const room = shop({ BCONFIRM: 'Y' });
    expect(room.run('RMOBPR', 'MAIL').code).to.equal(4);
    room.print('ONE', ['1A']);
    expect(room.wait(60).listed(6)[0].exception).to.equal('READY');
    expect(room.run('RMOBPR', 'NONE MAIL').code).to.equal(8);
    expect(room.wait(1).bundles()).to.deep.equal([['1A']]);
  });

  it('waits for RMOBPR under BNDLCONF unless it says otherwise, with its copies held at BNDLDEST', () => {
    const [waiting, exempt] = [{}, { BCONFIRM: 'N' }].map((bundle) => shop(bundle, 'BNDLCONF=YES', 'BNDLDEST=SHELF'));
    for (const room of [waiting, exempt]) expect(room.print('ONE', ['1A'])[0].destination).to.equal('SHELF');
    expect([countsAt(waiting, 60), countsAt(exempt, 60)]).to.deep.equal([[0], [1]]);
  });

  it('opens again at BEGINDAY', () => {
    const room = shop({}, 'BEGINDAY=0800');
    const isHeldAfter = (minutes: number) => room.wait(minutes).print('ONE', ['1A'])[0].outputClass === '9';
    expect([0, 115, 10].map(isHeldAfter)).to.deep.equal([true, false, true]);
  });

  it("has banner pages of its own in place of the task's", () => {
    const banners = ['B', 'D', 'R', 'TASK'].map((name) => [`T.B(${name})`, `/BEGSEP\n1${name}`]);
    const room = new Mailroom(Object.fromEntries(banners)).reports('J', 'B', 'A');
    room.ok('RMODBASE', ' BLOAD', { RMOBLIB: 'DSN=T.B,DISP=SHR' });
    room.define('RPTDEF', { RID: 'A', DISTID: 'N' });
    room.define('BNDLDEF', { BID: 'MAIL', RID: 'A', BANNER1: 'B', BANNER2: 'D', BANNER3: 'R' });
    room.start('BNDLBNR1=TASK', 'BNDLBNR2=TASK', 'BNDLBNR3=TASK');
    room.print('J', ['1BODY']);
    expect(room.wait(3).bundles()).to.deep.equal([['1B', '1D', '1R', '1BODY']]);
  });

  it('obeys BOT OFF, ON and POST, and keeps its reports while the task is down', () => {
    const room = shop({}, 'BNDLSCAN=60', 'BNDLINT=0001');
    room.print('ONE', ['1A']);
    room.tell('BOT POST');
    expect(countsAt(room, 2)).to.deep.equal([1]);
    room.print('ONE', ['1A']);
    room.tell('BOT OFF');
    expect(countsAt(room, 120)).to.deep.equal([1]);
    room.tell('BOT ON');
    expect(countsAt(room, 2)).to.deep.equal([2]);
    room.print('ONE', ['1A']);
    room.system.console('C RMOSTC');
    expect(countsAt(room, 120)).to.deep.equal([2]);
    room.start();
    expect(countsAt(room, 3)).to.deep.equal([3]);
  });

  it('keeps its reports if its own job fails, and FREE submits a held one again', () => {
    const room = shop({ JOBCARD1: '//MAILJOB JOB BAD=1' });
    room.print('ONE', ['1A']);
    expect(room.wait(10).listed(6)[0]).to.include({ exception: 'FAILED', held: 1, submit: 'Y' });
    room.define('BNDLDEF', { BID: 'MAIL', JOBCARD1: '//MAILJOB JOB TYPRUN=HOLD' }).ok('RMOBPR', 'MAIL');
    room.wait(10).define('BNDLDEF', { BID: 'MAIL', JOBCARD1: '//MAILJOB JOB' });
    expect(room.tell('FREE SYS2')).to.include('0 BUNDLE(S)');
    expect(room.tell('FREE SYS1')).to.include('1 BUNDLE(S)');
    expect(room.wait(3).bundles('MAILJOB')).to.deep.equal([['1A']]);
  });

  it('goes without a report that has been purged, and says so', () => {
    const room = shop();
    room.print('ONE', ['1A']);
    room.print('TWO', ['1B']);
    room.system.console('$PJ(ONE)');
    expect(room.wait(3).bundles()).to.deep.equal([['1B']]);
    expect(room.system.systemLog().join()).to.include('RMOBOT04 REPORT A OF ONE');
  });

  it('keeps a held report from being deleted or inactivated, except by force', () => {
    const room = shop({ BCONFIRM: 'Y' });
    room.print('ONE', ['1A']);
    expect(room.run('RMOUTIL', '/DELETE JOB=ONE\n/DELETE BID=MAIL').listing.match(/RMODBM07/g)).to.have.length(2);
    expect(room.run('RMORAP', ' TYPE I', { RPTACT: ['A'] }).code).to.equal(8);
    room.ok('RMORAP', ' TYPE F', { RPTACT: ['A'] });
    expect([room.listed(5), room.listed(6)]).to.deep.equal([[], []]);
  });
});
