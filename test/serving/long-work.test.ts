import { closeSync, existsSync, openSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import { runDeck } from '../../src/ca7/terminal/batch.js';
import { InputError, System } from '../../src/index.js';
import { askServer } from '../../src/serving/control-socket.js';
import { StoreInUseError } from '../../src/sim/store-errors.js';
import { finishInTurns } from '../../src/sim/work.js';
import { afterTest, tempFolder } from '../support/cleanup.js';
import { jclFor, Operator } from '../support/operator.js';
import { describeWithS3270, Emulator, terminalOn } from '../support/s3270.js';
import { openSystem } from '../support/systems.js';

const SITE = {
  ...jclFor('PAY', 'NEXT', 'SECRET'),
  'CA7.PARMLIB(DEFINE)': 'JOB\nADD,PAY\nADD,NEXT\nADD,SECRET,USERID=9\nADD,NOJCL',
};

/** No inquiry is quick enough for it. */
function impatientSite(data?: string) {
  const ca7 = new Operator(openSystem(SITE, { data }))
    .scheduling('PAY', 'DAILY=Y,TIME=(0800,0100)')
    .triggering('PAY', 'NEXT');
  ca7.enter('DEMAND,JOB=PAY', 'DEMANDH,JOB=SECRET', '/SIM,ADVANCE=0030');
  ca7.system.parts.background.startTrial = () => () => true;
  return ca7;
}

/** Too large to be copied in one turn. */
function bulkySite(data: string) {
  const ca7 = impatientSite(data);
  ca7.system.putDataSet('BULK', `${'X'.repeat(80)}\n`.repeat(220_000));
  return ca7;
}

async function served(system: System) {
  const server = await system.serve({ port: 0, speed: 0 });
  afterTest(() => server.close());
  return server;
}

/** Gives what the deck printed, and how many tasks it sent. */
async function inTurns({ parts }: System, deck: string[], who?: Parameters<typeof runDeck>[2]) {
  const work = runDeck(parts.interpreter, deck, who);
  let tasks = 0;
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return { result: step.value, tasks };
    if (step.value) tasks++;
    await step.value;
  }
}

describe('long work on a served system', function () {
  this.timeout(60_000);

  it('gives the answers and refusals that it would have given on the spot', async () => {
    const { system } = impatientSite(tempFolder());
    await served(system);
    const deck = [
      'FJOB,SPAN=48',
      'LQ,LIST=ALL',
      'GRAPHJ,ID=10',
      'LISTDIR,DSN=NO.SUCH',
      'LJCL,JOB=NOJCL',
      'LISTDIR,DSN=CA7.JCLLIB',
    ];
    const { result, tasks } = await inTurns(system, deck);
    expect(tasks).to.equal(deck.length);
    expect(result.refusals.map(({ line }) => line)).to.deep.equal([4, 5]);
    expect(result).to.deep.equal(system.runDeck(deck.join('\n')));
  });

  it("shows only the jobs that the operator's UID reaches, in a system in memory too", async () => {
    const { system } = impatientSite();
    await served(system);
    const who = { terminal: 'T1', operator: 'GUEST', profile: { levels: { SLI0: 15 }, uid: 1 } };
    const { result, tasks } = await inTurns(system, ['LJOB'], who);
    expect(tasks).to.equal(1);
    expect(result.listing.join('\n')).to.include(' NEXT ').and.not.to.include('SECRET');
  });

  it('is logged once, and as refused if it was', async () => {
    const { system } = impatientSite();
    await served(system);
    await inTurns(system, ['LJOB,JOB=PAY', 'LISTDIR,DSN=NO.SUCH']);
    const logged = system.parts.ca7.eventLog
      .select({ from: 0, to: Infinity }, ['transaction'])
      .filter(({ text }) => text.startsWith('L'))
      .toArray();
    expect(logged.map(({ text, isRefused }) => [text, isRefused])).to.deep.equal([
      ['LJOB,JOB=PAY', undefined],
      ['LISTDIR,DSN=NO.SUCH', true],
    ]);
  });

  it('is done on the spot after all if it has to write', async () => {
    const data = tempFolder();
    const { system } = impatientSite(data);
    await served(system);
    const { result, tasks } = await inTurns(system, ['PRINT,SCAL=WD,YEAR=30']);
    expect([tasks, result.refusals]).to.deep.equal([1, []]);
    expect(system.parts.ca7.calendars.stored('SCAL30WD')).to.include({ year: 2030 });
  });

  it('takes many tasks at once, and leaves the system to its owner alone', async () => {
    const data = tempFolder();
    const { system } = impatientSite(data);
    await served(system);
    const jobs = ['PAY', 'NEXT', 'SECRET', 'NOJCL', 'PAY'];
    const answers = await Promise.all(jobs.map((job) => inTurns(system, [`LJOB,JOB=${job}`])));
    answers.forEach(({ result }, index) => expect(result.listing.join('\n')).to.include(`\n ${jobs[index]} `));
    expect(() => System.open({ data })).to.throw(StoreInUseError);
  });

  it('makes reports, projections and exports for other commands, and passes on their complaints', async () => {
    const data = tempFolder();
    const { system } = impatientSite(data);
    await served(system);
    for (const name of ['SASSHR02', 'WLP03']) {
      const path = join(data, name);
      const file = openSync(path, 'w+');
      expect(await askServer(data, 'report', [name, {}, path])).to.deep.equal({ result: undefined });
      expect([readFileSync(file, 'utf8'), existsSync(path)]).to.deep.equal([system.report(name), false]);
      closeSync(file);
    }
    const [background, here] = ['aside.smf', 'here.smf'].map((name) => join(data, name));
    expect(await askServer(data, 'exportSmf', [background])).to.deep.equal({ result: system.exportSmf(here) });
    expect(readFileSync(background)).to.deep.equal(readFileSync(here));
    expect((await askServer(data, 'exportSite', [tempFolder()])).result).to.deep.equal(system.exportSite(tempFolder()));
    const complaint = await askServer(data, 'report', ['NOSUCH', {}, join(data, 'unused')]).catch((error) => error);
    expect(complaint).to.be.instanceOf(InputError).with.property('message').that.includes('no report named NOSUCH');
  });

  it('saves a large system as it was at that moment, while commands go on, and only once under a name', async () => {
    const ca7 = bulkySite(tempFolder());
    await served(ca7.system);
    const saving = inTurns(ca7.system, ['/SIM,SAVE=LARGE']);
    await Promise.resolve();
    expect(ca7.refused('/SIM,SAVE=LARGE')).to.include('LARGE IS STILL BEING SAVED');
    ca7.enter('CANCEL,JOB=SECRET', '/SIM,SAVE=OTHER');
    expect((await saving).result.listing.join()).to.include('SAVED');
    ca7.enter('/SIM,RESTORE=LARGE');
    expect(ca7.queued('SECRET')).to.include({ queue: 'REQ' });
  });

  it('copies a checkpoint while commands go on, and a rewind then meets each of them once', async () => {
    const ca7 = bulkySite(tempFolder());
    ca7.system.parts.rewinder.forget();
    await served(ca7.system);
    const advancing = inTurns(ca7.system, ['/SIM,ADVANCE=0010']);
    await Promise.resolve();
    ca7.enter('DEMANDH,JOB=NEXT');
    expect((await advancing).tasks).to.equal(1);
    ca7.enter('CANCEL,JOB=NEXT', '/SIM,REWIND=0005');
    expect(ca7.system.time).to.equal('2027-03-01T06:35:00');
    expect(ca7.queue().map(({ name }) => name)).to.deep.equal(['SECRET', 'NEXT']);
  });

  it('leaves no part of a snapshot when it is stopped, and clears away those of a killed process', async () => {
    const data = tempFolder({ 'snapshots/OLD.db.partial': 'half' });
    const { system } = bulkySite(data);
    const server = await system.serve({ port: 0, speed: 0 });
    const saving = inTurns(system, ['/SIM,SAVE=LARGE']).catch((error) => error);
    for (let turn = 0; turn < 4; turn++) await nextTurn();
    expect(readdirSync(join(data, 'snapshots'))).to.include('LARGE.db.partial');
    await server.close();
    expect(await saving).to.have.property('name', 'AbortError');
    expect(readdirSync(join(data, 'snapshots'))).to.deep.equal([]);
  });

  it('brings a listing of many thousand lines over whole', async () => {
    const { system } = impatientSite();
    system.putDataSet('CA7.JCLLIB(LONG)', Array.from({ length: 12_000 }, (_, line) => `LINE ${line}`).join('\n'));
    await served(system);
    const { result, tasks } = await inTurns(system, ['LLIB,DSN=CA7.JCLLIB,MEM=LONG']);
    expect(tasks).to.equal(1);
    expect(
      result.listing
        .join()
        .match(/(?<=LINE )\d+/g)
        .map(Number),
    ).to.deep.equal([...Array(12_000).keys()]);
  });

  it('stops with the server, which leaves the system whole', async () => {
    const data = tempFolder();
    const { system } = impatientSite(data);
    const server = await system.serve({ port: 0, speed: 0 });
    const asked = finishInTurns(runDeck(system.parts.interpreter, ['LJOB'])).catch((error) => error);
    await new Promise((resolve) => setTimeout(resolve, 20));
    await server.close();
    expect(await asked).to.have.property('name', 'AbortError');
    system.close();
    expect(existsSync(join(data, 'system.db-wal'))).to.equal(false);
    expect(new Operator(openSystem(SITE, { data })).defined()).to.have.length(4);
  });
});

describeWithS3270('long work, in s3270', () => {
  it('leaves other terminals at work', async () => {
    const { system } = impatientSite(tempFolder());
    const { background } = system.parts;
    const [answer, gate] = [background.answer.bind(background), []];
    background.answer = (inquiry) => new Promise((resolve) => gate.push(() => resolve(answer(inquiry))));
    const asker = await (await terminalOn(system)).logOn();
    const other = await (await Emulator.connect(asker.port)).logOn();

    const forecast = asker.command('FJOB,SPAN=24');
    while (gate.length === 0) await other.command('MENU');
    expect(await other.command('CANCEL,JOB=SECRET')).to.include('SECRET');
    gate.pop()();
    expect(await forecast).to.match(/HIGHEST JOB NAME +: NEXT/);
  });
});
