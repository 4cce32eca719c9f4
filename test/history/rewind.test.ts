import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { System } from '../../src/index.js';
import { runDeck } from '../../src/ca7/terminal/batch.js';
import { StorageError } from '../../src/sim/store-errors.js';
import { finish } from '../../src/sim/work.js';
import { tempFolder } from '../support/cleanup.js';
import { smfOf } from '../support/jobs.js';
import { jclFor, Operator, siteWithJobs } from '../support/operator.js';
import { holds } from '../support/properties.js';
import { describeWithS3270, terminalOn } from '../support/s3270.js';
import { openSystem, START } from '../support/systems.js';

const stateOf = (ca7: Operator) => [
  ca7.enter('LQ,LIST=ALL', 'LRLOG,SPAN=*', 'LJOB,LIST=ALL', 'BROWSE'),
  smfOf(ca7.system),
];

describe('/SIM,REWIND', () => {
  it('undoes a wrong move, and the failure comes again', () => {
    const ca7 = siteWithJobs('PAY', 'NEXT').triggering('PAY', 'NEXT');
    ca7.enter(
      '/SIM,JOB=PAY,ABEND=S0C7',
      'DEMAND,JOB=PAY,TIME=0700',
      '/SIM,ADVANCE=0200',
      'CANCEL,JOB=PAY',
      '/SIM,ADVANCE=0010',
    );
    expect(ca7.enter('/SIM,REWIND=0140')).to.include('TIME=2027-03-01T06:30:00');
    expect(ca7.queued('PAY')).to.include({ status: '', outstanding: 1 });
    ca7.enter('/SIM,ADVANCE=0100');
    expect(ca7.queued('PAY').status).to.equal('A-S00C7');
    expect(ca7.refused('/SIM,REWIND=0131')).to.include('NO FURTHER THAN 2027-03-01T06:00:00');
  });

  it('gives exactly the state that there was, after any commands, and again after going on', () => {
    const command = fc.constantFrom(
      'DEMAND,JOB=A',
      'DEMANDH,JOB=B',
      'RELEASE,Q=REQ',
      'CANCEL,JOB=B',
      'RESTART,JOB=A',
      '/SIM,JOB=A,ABEND=U1',
      'JOB\nUPD,B,PRTY=7',
      'JOB\nADD,A',
    );
    const moves = fc.array(
      fc.record({ commands: fc.array(command, { maxLength: 3 }), minutes: fc.integer({ min: 1, max: 4 }) }),
      { minLength: 3, maxLength: 8 },
    );
    const property = fc.property(moves, moves, fc.nat(), (first, second, choice) => {
      const ca7 = siteWithJobs('A', 'B').triggering('A', 'B');
      ca7.enter('/SIM,ADVANCE=0001');
      let [past, now] = [[], 0];
      for (const round of [first, second]) {
        for (const { commands, minutes } of round) {
          ca7.system.runDeck(commands.join('\n'));
          past = [...past.filter(({ at }) => at < now), { at: now, state: stateOf(ca7) }];
          ca7.enter(`/SIM,ADVANCE=${minutes}`);
          now += minutes;
        }
        const { at, state } = past[choice % past.length];
        ca7.enter(`/SIM,REWIND=${Math.floor((now - at) / 60) * 100 + ((now - at) % 60)}`);
        expect(stateOf(ca7)).to.deep.equal(state);
        now = at;
      }
    });
    holds(property, 15);
  });

  it('works after the system is opened again, across checkpoints, and starts afresh after RESTORE', () => {
    const options = {
      data: tempFolder(),
      at: START,
      site: { ...jclFor('A'), 'CA7.PARMLIB(DEFINE)': 'JOB\nADD,A,EXEC=N' },
    };
    const first = new Operator(System.open(options)).triggering('A', 'A');
    first.enter('/SIM,SAVE=NEW', 'DEMAND,JOB=A', '/SIM,ADVANCE=0010');
    const early = first.enter('LPRRN');
    first.enter('/SIM,ADVANCE=0300', 'HOLD,JOB=A');
    first.system.close();

    const ca7 = new Operator(openSystem('empty', options));
    ca7.enter('/SIM,REWIND=0001', '/SIM,REWIND=0259');
    expect(ca7.enter('LPRRN')).to.equal(early);
    expect(ca7.refused('/SIM,RESTORE=NEW', '/SIM,REWIND=0001')).to.include('NO FURTHER');
  });

  it('gives up the past after one input of more than 10,000 changes', () => {
    const ca7 = siteWithJobs();
    const { store } = ca7.system.parts;
    const change = (count: number) =>
      store.transaction(() => {
        for (let number = 0; number < count; number++)
          store.run('INSERT OR IGNORE INTO ca7_reserved_numbers VALUES (?)', number);
      });
    ca7.enter('/SIM,ADVANCE=0010');
    change(10_000);
    ca7.enter('/SIM,REWIND=0005');
    change(10_001);
    expect(ca7.refused('/SIM,REWIND=0001')).to.include('NO FURTHER THAN 2027-03-01T06:05');
  });

  it('gives up the past after one input of more than 8 MiB, and journals no more', () => {
    const ca7 = siteWithJobs('A');
    const lines = `${'X'.repeat(80)}\n`.repeat(110_000);
    ca7.enter('/SIM,ADVANCE=0010');
    ca7.system.putDataSet('LARGE', lines);
    ca7.enter('DEMANDH,JOB=A');
    expect(ca7.system.parts.store.value('SELECT count(*) FROM journal')).to.equal(0);
    expect(ca7.refused('/SIM,REWIND=0005')).to.include('NO FURTHER THAN 2027-03-01T06:10');
    expect(ca7.system.getDataSet('LARGE').toString() === lines, 'the same text').to.equal(true);
  });

  it('takes back a system of more than 128 MiB', function () {
    this.timeout(60_000);
    const site = { ...jclFor('A'), 'CA7.PARMLIB(DEFINE)': 'JOB\nADD,A' };
    const ca7 = new Operator(openSystem(site, { data: tempFolder() }));
    ca7.system.putDataSet('LARGE', '\n'.repeat(4300), { format: { recfm: 'FB', lrecl: 32_000 } });
    ca7.enter('/SIM,ADVANCE=0010', 'DEMANDH,JOB=A', '/SIM,ADVANCE=0010', 'CANCEL,JOB=A', '/SIM,REWIND=0005');
    expect(ca7.system.time).to.equal('2027-03-01T06:15:00');
    expect(ca7.queued('A')).to.include({ queue: 'REQ' });
    expect(ca7.system.listDataSets('LARGE')[0]).to.include({ records: 4300 });
  });
});

describe('a rewind on a system that takes turns', () => {
  /** Every turn is over at once, and the rewind has had its first. */
  function rewinding(data?: string) {
    const site = { ...jclFor('A', 'B'), 'CA7.PARMLIB(DEFINE)': 'JOB\nADD,A\nADD,B' };
    const ca7 = new Operator(openSystem(site, { data })).triggering('A', 'A');
    ca7.enter('/SIM,SAVE=NEW', 'DEMAND,JOB=A', '/SIM,ADVANCE=0002', 'DEMANDH,JOB=B', '/SIM,ADVANCE=0003');
    const past = stateOf(ca7);
    ca7.enter('/SIM,ADVANCE=0001', 'CANCEL,JOB=B', '/SIM,ADVANCE=0004');
    const { clock, interpreter } = ca7.system.parts;
    clock.startTurn = () => () => true;
    const work = runDeck(interpreter, ['/SIM,REWIND=0005']);
    work.next();
    return { ca7, past, work };
  }

  it('lets others work in the present until the past is ready', () => {
    const { ca7, past, work } = rewinding(tempFolder());
    let turns = 0;
    for (; !work.next().done && ca7.system.time >= '2027-03-01T06:10'; turns++) {
      expect(ca7.queue(',JOB=B*')).to.have.length(turns);
      ca7.enter('DEMANDH,JOB=B', '/SIM,ADVANCE=0001');
    }
    expect(turns).to.be.above(10);
    expect(ca7.system.time).to.equal('2027-03-01T06:05:00');
    expect(stateOf(ca7)).to.deep.equal(past);
  });

  it('changes nothing if it is given up halfway', () => {
    const [{ ca7, work }, untouched] = [rewinding(), rewinding()];
    for (let turn = 0; turn < 10; turn++) work.next();
    work.return(undefined);
    for (const each of [ca7, untouched.ca7]) each.enter('/SIM,ADVANCE=0005');
    expect(ca7.system.time).to.equal('2027-03-01T06:15:00');
    expect(stateOf(ca7)).to.deep.equal(stateOf(untouched.ca7));
  });

  it('gives way to somebody who goes back first', () => {
    const { ca7, work } = rewinding();
    ca7.enter('/SIM,RESTORE=NEW');
    expect(finish(work).refusals[0].message).to.include('SOMEBODY ELSE HAS TAKEN THE SYSTEM BACK');
    expect(ca7.system.time).to.equal('2027-03-01T06:00:00');
  });

  it('says that the file is damaged when an input in its journal is, and leaves the present alone', () => {
    const { ca7 } = rewinding();
    const { store } = ca7.system.parts;
    ca7.system.parts.recorder.unrecorded(() => store.run('UPDATE journal SET writes = substr(writes, 1, 9)'));
    expect(() => ca7.enter('/SIM,REWIND=0005')).to.throw(StorageError, 'file is damaged');
    expect(ca7.system.time).to.equal('2027-03-01T06:10:00');
  });

  it('names a damaged checkpoint, and leaves the present alone', () => {
    const data = tempFolder();
    const { ca7 } = rewinding(data);
    const checkpoint = join(data, 'rewind', readdirSync(join(data, 'rewind'))[0]);
    truncateSync(checkpoint, 100_000);
    expect(ca7.refused('/SIM,REWIND=0005').replace(/\s+/g, ' ')).to.include('.DB IS DAMAGED');
    expect(ca7.system.time).to.equal('2027-03-01T06:10:00');
  });
});

describeWithS3270('/SIM,REWIND at a terminal', () => {
  it('keeps what a panel did before that time, and not after', async () => {
    const ca7 = siteWithJobs();
    const terminal = await (await terminalOn(ca7.system)).logOn();
    for (const job of ['KEPT', 'UNDONE']) {
      await terminal.command('/SIM,ADVANCE=0100');
      await terminal.command('DB.1');
      await terminal.fill({ 'FUNCTION:': 'ADD', 'JOB:': job });
      await terminal.press();
    }
    await terminal.command('/SIM,REWIND=0030');
    expect(ca7.defined()).to.deep.equal(['KEPT']);
  });
});
