import { expect } from 'chai';
import { readRoster } from '../../../src/index.js';
import { describeWithS3270 } from '../../support/s3270.js';
import { openClassroom } from '../../support/training.js';

const TEAM = 'userid,password,team,role\na1,pw-a1,blue\na2,pw-a2,blue\na3,pw-a3,blue\nboss,pw-boss,,instructor';

async function twoAtWork() {
  const classroom = await openClassroom(TEAM);
  const [a1, a2] = [await classroom.logOn('a1'), await classroom.logOn('a2')];
  await a1.command('TRAIN,HELD');
  await a2.command('TRAIN,RESUME');
  return { ...classroom, a1, a2 };
}

describeWithS3270('a team', () => {
  it('all see the debrief, at their next key or their next logon', async () => {
    const { a1, a2, logOn } = await twoAtWork();
    const a3 = await logOn('a3');
    await a3.command('TRAIN,RESUME');
    await a3.do('Disconnect()');
    await a1.command('RELEASE,JOB=REPORT');
    await a1.command('TRAIN,END');
    for (const screen of [await a2.command('LQ'), (await logOn('a3')).first])
      expect(screen).to.include('DEBRIEF').and.include('PASSED: 1 of 1').and.include('The mark goes to A1 A2 A3.');
    expect((await logOn('a3')).first).to.include('SCENARIOS');
  });

  it("do not replace or restart each other's scenario unless they say that it is agreed", async () => {
    const { a1, a2 } = await twoAtWork();
    for (const command of ['TRAIN,ANOTHER', 'TRAIN,RESTART'])
      expect(await a2.command(command)).to.include('TRN0-15 A1 WOULD LOSE THEIR WORK ON HELD');
    expect(await a1.command('TRAIN'))
      .to.include('A HELD REPORT')
      .and.not.include('TRN0-04');
    await a2.command('TRAIN,ANOTHER,TEAM=YES');
    expect(await a1.command('LQ')).to.include('A2 HAS STARTED ANOTHER');
  });

  it('leave the ending to those who have taken part, who alone get the mark', async () => {
    const { a1, logOn, marks } = await twoAtWork();
    const a3 = await logOn('a3');
    expect(await a3.command('TRAIN,END')).to.include('HELD IS THE WORK OF A1 A2');
    await a1.command('TRAIN,END');
    expect(marks('userid', 'team', 'result', 'took part')).to.deep.equal([
      ['A1', 'BLUE', 'fail', 'A1 A2'],
      ['A2', 'BLUE', 'fail', 'A1 A2'],
      ['A3', 'BLUE', '', ''],
    ]);
  });

  it('are reset only by an instructor who has been told that it is all of them', async () => {
    const { a2, logOn } = await twoAtWork();
    const boss = await logOn('boss');
    expect(await boss.command('CLASS,RESET=A1')).to.match(/TRN1-11 A1 SHARES .* WITH A2 A3/);
    expect(await a2.command('LQ')).to.include('REPORT');
    expect(await boss.command('CLASS,RESET=A1,TEAM=YES')).to.include('A1 A2 A3 HAVE BEEN RESET');
    expect(await a2.command('LQ')).to.include('BOSS HAS GIVEN YOU A NEW SYSTEM');
  });
});

describeWithS3270('marks', () => {
  it('follow the person into a team, out of it, and off the roster', async () => {
    const first = await openClassroom('userid,name,password,team\nt1,,pw-t1,\nt2,Second,pw-t2,\na1,,pw-a1,blue');
    for (const user of ['t1', 't2', 'a1']) {
      const terminal = await first.logOn(user);
      await terminal.command('TRAIN,HELD');
      if (user !== 'a1') await terminal.command('RELEASE,JOB=REPORT');
      await terminal.command('TRAIN,END');
    }
    await first.close();

    const second = await openClassroom('userid,team\nt1,blue\na1,', first.folder);
    expect(second.marks('userid', 'name', 'team', 'result', 'on roster')).to.deep.equal([
      ['A1', '', 'BLUE', 'fail', 'yes'],
      ['T1', '', '', 'pass', 'yes'],
      ['T2', 'Second', '', 'pass', 'no'],
    ]);
    expect(await (await second.logOn('t1')).everyPage('TRAIN')).to.match(/HELD +A held report +PASSED/);
  });
});

describeWithS3270('a trainee who is moved in the middle of a scenario', () => {
  const MOVED = 'userid,team,role\na1,,\na2,blue,\na3,blue,\nboss,,instructor';

  async function begunByA1() {
    const first = await openClassroom(TEAM);
    const a1 = await first.logOn('a1');
    for (const command of ['TRAIN,HELD', 'RELEASE,JOB=REPORT']) await a1.command(command);
    return first;
  }

  it('is named with what they leave, and finds it again when moved back', async () => {
    const first = await begunByA1();
    await (await first.logOn('boss')).command('CLASS,FAIL=A1,JOB=OTHER,ABEND=S0C7');
    expect(first.classroom.leftBehindBy(readRoster(Buffer.from(TEAM)))).to.deep.equal([]);
    expect(first.classroom.leftBehindBy(readRoster(Buffer.from(MOVED))).join()).to.match(
      /^A1 moves .* scenario HELD and a waiting failure of OTHER/,
    );
    await first.close();
    await (await openClassroom(MOVED, first.folder)).close();
    const a1 = await (await openClassroom(TEAM, first.folder)).logOn('a1');
    expect(await a1.command('TRAIN,END')).to.match(/^ PASSED/m);
  });

  for (const [what, command, marked] of [
    ['shares the mark if the team finishes their work', 'TRAIN,RESUME', ['A1 pass', 'A2 pass']],
    ['gets no mark if the team throws their work away', 'TRAIN,RESTART,TEAM=YES', ['A2 fail']],
  ] as const) {
    it(what, async () => {
      const first = await begunByA1();
      await first.close();
      const { logOn, marks } = await openClassroom(MOVED, first.folder);
      const a2 = await logOn('a2');
      for (const each of [command, 'TRAIN,END']) await a2.command(each);
      const given = marks('userid', 'result').filter(([, result]) => result);
      expect(given.map((row) => row.join(' '))).to.deep.equal(marked);
    });
  }
});
