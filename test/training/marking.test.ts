import { expect } from 'chai';
import { offerTraining } from '../../src/index.js';
import { afterTest } from '../support/cleanup.js';
import { describeWithS3270, terminalOn } from '../support/s3270.js';
import { openSystem } from '../support/systems.js';
import { heldScenario } from '../support/training.js';

/** REPORT copies a file, and OTHER has nothing to do with it. */
const COPYING = (text: string) =>
  text
    .replace(
      '//PRINT EXEC PGM=REPORT',
      '//PRINT EXEC PGM=IEBGENER\\n//SYSPRINT DD DUMMY\\n//SYSIN DD DUMMY\\n//SYSUT1 DD DSN=CA7.JCLLIB(REPORT),DISP=SHR\\n//SYSUT2 DD SYSOUT=*',
    )
    .replace('      ADD,REPORT\n', '      ADD,REPORT\n      ADD,OTHER\n')
    .replace('forbidden:\n', 'forbidden:\n  - { text: Changing definitions, changed: {} }\n');

async function inScenario(change = COPYING) {
  const system = openSystem();
  const training = offerTraining(system, { scenarios: [heldScenario(change), heldScenario(COPYING, 'another')] });
  afterTest(() => training.close());
  const terminal = await (await terminalOn(system)).logOn();
  await terminal.command('TRAIN,HELD');
  return terminal;
}

async function setHold(terminal, value: string) {
  await terminal.command('DB.1,OTHER');
  await terminal.fill({ 'FUNCTION:': 'UPD', 'HOLD:': value });
  await terminal.press();
}

describeWithS3270('marking', () => {
  const HOLLOWINGS = [
    ['another program', 'PGM=IEBGENER', 'PGM=IEFBR14'],
    ['no input', 'DSN=CA7.JCLLIB(REPORT),DISP=SHR', 'DUMMY,DCB=(RECFM=FB,LRECL=80)'],
  ];
  for (const [what, from, to] of HOLLOWINGS) {
    it(`does not take a run with ${what} for the job's work`, async () => {
      const terminal = await inScenario();
      const lines = (await terminal.command('QJCL,REPORT')).split('\n');
      const row = lines.findIndex((line) => line.includes(from));
      await terminal.typeAt(row, lines[row].indexOf(from), to);
      await terminal.command('SR');
      for (const command of ['RELEASE,JOB=REPORT', '/SIM,ADVANCE=0010']) await terminal.command(command);
      expect(await terminal.command('LPRRN')).to.match(/REPORT .* C-C0000/);
      expect(await terminal.command('TRAIN,END')).to.include('NOT PASSED: 0 of 1');
    });
  }

  /** SORT passes a member's cards to SEND, which files and reports them. */
  const SENDING = (text: string) =>
    text
      .replace(
        '//PRINT EXEC PGM=REPORT',
        [
          '//SORT EXEC PGM=SORT',
          '//SYSOUT DD DUMMY',
          '//SORTIN DD *',
          'B',
          'A',
          '//SORTOUT DD DSN=&&SORTED,DISP=(,PASS)',
          '//SYSIN DD *',
          ' SORT FIELDS=(1,1,CH,A)',
          '//SEND EXEC PGM=SEND,PARM=LIVE,REGION=4M',
          '//IN DD DSN=&&SORTED,DISP=OLD',
          '//OUT DD DSN=MY.SENT,DISP=(NEW,CATLG)',
          '//LIST DD SYSOUT=A',
        ].join('\\n'),
      )
      .replace(
        'setup:\n',
        `$&  - put: { dataset: SYS1.LINKLIB(SEND), text: "READ,DD=IN,COPYTO=OUT\\nWRITE,DD=LIST" }\n`,
      );
  const EDITS: [string, string, boolean][] = [
    ['PARM=LIVE', 'PARM=TEST', false],
    ['REGION=4M', 'COND=(0,LE)', false],
    ['CH,A)', 'CH,A),STOPAFT=1', false],
    ['DSN=&&SORTED,DISP=OLD', 'DUMMY,RECFM=FB,LRECL=80', false],
    ['CATLG)', 'DELETE)', false],
    ['SYSOUT=A', 'DUMMY   ', false],
    ['SYSOUT=A', 'SYSOUT=X', true],
    ['REGION=4M', 'TIME=1440', true],
    ['CATLG)', 'CATLG,DELETE),SPACE=(CYL,9)', true],
  ];
  for (const [from, to, passes] of EDITS) {
    it(`${passes ? 'takes' : 'does not take'} a run with ${to.trim()} for ${from}`, async () => {
      const terminal = await inScenario(SENDING);
      const lines = (await terminal.command('QJCL,REPORT')).split('\n');
      const row = lines.findIndex((line) => line.includes(from));
      await terminal.typeAt(row, lines[row].indexOf(from), to);
      for (const command of ['SR', 'RELEASE,JOB=REPORT', '/SIM,ADVANCE=0010']) await terminal.command(command);
      expect(await terminal.command('LPRRN')).to.match(/REPORT .* C-C0000/);
      expect(await terminal.command('TRAIN,END')).to.match(passes ? /^ PASSED/m : /^ NOT PASSED: 0 of 1/m);
    });
  }

  it('keeps a forbidden move that has been undone, until it is rewound', async () => {
    const terminal = await inScenario();
    for (const command of ['RELEASE,JOB=REPORT', '/SIM,ADVANCE=0010']) await terminal.command(command);
    await setHold(terminal, 'Y');
    await setHold(terminal, 'N');
    await terminal.command('/SIM,ADVANCE=0010');
    await terminal.command('/SIM,REWIND=0005');
    expect(await terminal.command('TRAIN')).to.include('NOT ALLOWED: Changing definitions');
    await terminal.command('/SIM,REWIND=0006');
    expect(await terminal.command('TRAIN,END')).to.match(/^ PASSED/m);
  });

  it('sees a forbidden state that comes and goes while the clock runs', async () => {
    const terminal = await inScenario((text) =>
      text.replace('forbidden:\n', '$&  - { text: Running, running: REPORT }\n'),
    );
    await terminal.command('RELEASE,JOB=REPORT');
    expect(await terminal.command('TRAIN,END'))
      .to.include('NOT PASSED: 1 of 1')
      .and.include('NOT ALLOWED: Running');
  });

  it('stops a running clock at the end, and counts nothing that is entered afterwards', async () => {
    const released = (text: string) =>
      text.replace(
        "completed: { job: REPORT, by: '07:00' }",
        "not: { shows: { command: 'LQ,ST=HELD', matches: REPORT } }",
      );
    const terminal = await inScenario(released);
    await terminal.command('/SIM,SPEED=100000');
    while (!(await terminal.command('LQ')).includes('TIME IS UP'));
    expect(await terminal.command('/SIM,ADVANCE=0100')).to.include('2027-03-01T08:00:00');
    await terminal.command('RELEASE,JOB=REPORT');
    expect(await terminal.command('TRAIN'))
      .to.include('NOTHING MORE COUNTS')
      .and.include('[ ] REPORT');

    await terminal.command('/SIM,SPEED=0');
    await terminal.command('/SIM,REWIND=0001');
    expect(await terminal.command('RELEASE,JOB=REPORT')).not.to.include('TIME IS UP');
    expect(await terminal.command('TRAIN,END')).to.match(/^ PASSED/m);
  });

  it('keeps the counts of a scenario that was left for another, until it is marked', async () => {
    const terminal = await inScenario();
    for (const command of ['HINT', 'HINT', 'RESTART', 'ANOTHER', 'HELD']) await terminal.command(`TRAIN,${command}`);
    expect(await terminal.command('TRAIN,END')).to.include('2 hints, 0 rewinds and 1 restart');
    await terminal.command('TRAIN,HELD');
    expect(await terminal.command('TRAIN,END')).to.include('0 hints, 0 rewinds and 0 restarts');
  });

  it('shows the last debrief again, but not inside a scenario', async () => {
    const terminal = await inScenario();
    expect(await terminal.command('TRAIN,DEBRIEF')).to.include('TRN0-12');
    await terminal.command('TRAIN,LEAVE');
    expect(await terminal.command('TRAIN,DEBRIEF')).to.include('TRN0-17');
    await terminal.command('TRAIN,END');
    expect(await terminal.command('TRAIN,DEBRIEF'))
      .to.include('DEBRIEF: A HELD REPORT')
      .and.include('NOT PASSED');
  });
});
