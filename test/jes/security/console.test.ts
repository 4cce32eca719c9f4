import { expect } from 'chai';
import { Display } from '../../sdsf/display.js';
import { Shop } from './support.js';

/** OPEN is JOB00001 and HUSH is JOB00002, and both are running. */
function busy(rules = '') {
  const shop = new Shop(rules);
  shop.enter('DEMAND,JOB=OPEN', 'DEMAND,JOB=HUSH');
  shop.system.advance(30_000);
  return shop;
}

const sdsf = (shop: Shop, operator: string, command: string) => new Display(shop, command, undefined, operator);

describe("the console's authority", () => {
  it('lets level 0 display, and refuses and logs its changes', () => {
    const shop = busy();
    expect(shop.console('VIEWER', '$DA').text).to.include('JOB(OPEN)');
    for (const command of ['$CJ1', '$ P I', 'C OPEN', 'S X']) {
      expect(shop.console('VIEWER', command).text, command).to.match(/(\$HASP690|IEE345I).*\n.*SDF0 LEVEL 10/);
    }
    expect(shop.job('OPEN').phase).to.equal('active');
    expect(shop.violations).to.deep.equal(Array(4).fill('authority VIEWER'));
  });

  it('asks of C CA7 and S CA7 what /SHUTDOWN needs', () => {
    const shop = busy();
    expect(shop.console('PAYOPS', 'C CA7').text).to.include('/SHUTDOWN, WHICH NEEDS SCM0 LEVEL 15');
    expect(shop.console('CHIEF', 'C CA7').refused).to.equal(false);
    expect(shop.console('PAYOPS', 'S CA7,TYPE=FORM').refused).to.equal(true);
    expect(shop.console('CHIEF', 'S CA7').refused).to.equal(false);
    expect(shop.queue()).to.have.length(2);
  });

  it('follows the level that a site gives /SHUTDOWN, but keeps a cold start from protected jobs', () => {
    const shop = busy('COMMAND,NAME=/SHUTDOWN,LEVEL=10');
    expect(shop.console('PAYOPS', 'C CA7').refused).to.equal(false);
    expect(shop.console('PAYOPS', 'S CA7,TYPE=COLD').text).to.include('CA-7.921');
    expect(shop.console('PAYOPS', 'S CA7').refused).to.equal(false);
  });

  it('refuses every way of naming a protected job', () => {
    const shop = busy();
    const commands = ['$CJ2', '$HJ1-9', "$PJ'HUSH'", '$CJ(H*),P', '$AJQ,Q=XEQ', '$TJ,JM=*,P=1', '$POJQ,Q=A', 'C HUSH'];
    for (const command of [...commands, 'P HUSH', 'F HUSH,X']) {
      expect(shop.console('PAYOPS', command).text, command).to.include('CA-7.921');
    }
    expect([shop.job('OPEN').phase, shop.job('HUSH').phase]).to.deep.equal(['active', 'active']);
    expect(shop.console('PAYOPS', '$CJ1').refused).to.equal(false);
  });

  it("leaves a protected job out of displays, SDSF's lists and the log", () => {
    const shop = busy();
    const displays = ['$DA', '$DJ1-9', '$DJ2,LONG', '$DI', 'D A,L', 'D A,ALL'];
    const seenBy = (operator: string) => [
      ...displays.map((command) => shop.console(operator, command).text),
      ...['ST', 'I', 'DA', 'INIT'].map((panel) => sdsf(shop, operator, panel).text),
    ];
    for (const text of seenBy('CHIEF')) expect(text).to.match(/HUSH|JOB00002/);
    expect(seenBy('PAYOPS').join())
      .to.include('OPEN')
      .and.not.match(/HUSH|JOB00002/);

    shop.console('CHIEF', "$CJ'HUSH',P");
    shop.system.advance(5000);
    expect(shop.logFor('CHIEF')).to.include('HUSH PURGED');
    expect(shop.logFor('PAYOPS'))
      .to.include('$HASP373 OPEN')
      .and.not.match(/HUSH|JOB00002/);
  });

  it('leaves a protected job out of D GRS,C, and says that there is one', () => {
    const using = (name: string) => `//${name} JOB\n//S EXEC PGM=MINUTE\n//D DD DSN=ANY.DATA,DISP=OLD`;
    const shop = new Shop('', { 'ANY.DATA': 'X', 'CA7.JCLLIB(HUSH)': using('HUSH'), 'CA7.JCLLIB(PAY)': using('PAY') });
    shop.enter('DEMAND,JOB=HUSH', 'DEMAND,JOB=PAY');
    shop.system.advance(10_000);
    expect(shop.console('CHIEF', 'D GRS,C').text).to.match(/HUSH .* OWN\n.*PAY .* WAIT/);
    expect(shop.console('PAYOPS', 'D GRS,C').text)
      .to.match(/PAY .* WAIT\nAND JOBS THAT YOU ARE NOT AUTHORIZED TO SEE/)
      .and.not.include('HUSH');
  });

  it('keeps passwords out of the log', () => {
    const shop = new Shop('', { 'SYS1.LINKLIB(ECHO)': "WTO,TEXT='&PARM'" });
    shop.submit('CHIEF', '//SAY JOB', "//S EXEC PGM=ECHO,PARM='/LOGON CHIEF,Tiger7'");
    shop.console('CHIEF', "S NONE,P='/LOGON CHIEF,Tiger7'");
    expect(shop.logFor('VIEWER'))
      .to.include('+/LOGON CHIEF,*')
      .and.not.match(/Tiger7/i);
  });

  it("shows only the log of another operator's job, unless SPOOL grants more", () => {
    const shop = new Shop('SPOOL,USER=CHIEF,FOR=PAYOPS', { 'CHIEF.NOTES': 'MARKED' });
    shop.copy('CHIEF', 'CHIEF.NOTES');
    const browse = (operator: string, action: string) => sdsf(shop, operator, 'ST').mark('MINE', action).press();
    expect(browse('VIEWER', 'SJ').text).to.include('NOT AUTHORIZED FOR JOB').and.not.include('IEBGENER');
    expect(browse('VIEWER', 'S').text).to.include('$HASP373');
    expect(browse('VIEWER', 'S').enter('BOT').text).not.to.include('MARKED');
    expect(browse('PAYOPS', 'S').enter('BOT').text).to.include('MARKED');
  });

  it("holds MVSCMD and /MVS to the job's or the operator's authority", () => {
    const shop = busy();
    const refused = shop.run('PAYOPS', "MVSCMD,PARM='C CA7'");
    expect(refused.steps).to.deep.equal([8]);
    expect(refused.text).to.include('MVSCMD IS REFUSED: CA-7.920 PAYOPS IS NOT AUTHORIZED');
    expect(shop.console('CHIEF', 'D A,CA7').text).to.include('IS ACTIVE');
    expect(shop.violations).to.deep.equal(['authority PAYOPS']);
    shop.run('CHIEF', 'SASSBSTR', '//SYSIN DD *', '/MVS,MSG=(C CA7)');
    expect(shop.console('CHIEF', 'D A,CA7').text).to.include('NOT FOUND');
  });

  it('names the missing JOBS,OPID to a job whose user is no operator', () => {
    const { steps, text } = new Shop().submit('CHIEF', '//A JOB USER=NOBODY', "//S EXEC PGM=MVSCMD,PARM='D T'");
    expect(steps).to.deep.equal([8]);
    expect(text).to.include('CA-7.928').and.include('JOBS,OPID');
  });

  it('runs the commands that an earlier version stored with only a user', () => {
    const { system } = new Shop();
    for (const [kind, payload] of [
      ['jes.command', { command: '$PI1', user: 'PAYOPS' }],
      ['system.command', { text: '$PI2', user: 'CHIEF' }],
    ]) {
      system.parts.store.transaction(() =>
        system.parts.clock['events'].add({ at: system.parts.clock.now, kind, payload }),
      );
    }
    system.advance(1000);
    expect(
      system
        .console('$DI1-2')
        .lines.join()
        .match(/DRAINED/g),
    ).to.have.length(2);
  });

  it('runs a started task as whoever started it', () => {
    const shop = new Shop('', { 'SYS1.PROCLIB(TASK)': '//TASK PROC\n//S EXEC PGM=IEFBR14' });
    shop.console('PAYOPS', 'S TASK');
    expect(shop.job('TASK').user).to.equal('PAYOPS');
  });
});
