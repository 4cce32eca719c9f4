import { existsSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { runDeck } from '../../src/ca7/terminal/batch.js';
import { InputError, System } from '../../src/index.js';
import { StoreInUseError } from '../../src/sim/store-errors.js';
import { finishInTurns } from '../../src/sim/work.js';
import { submitJobs } from '../../src/system/submit.js';
import { afterTest, tempFolder } from '../support/cleanup.js';
import { smfOf } from '../support/jobs.js';
import { jclFor, Operator } from '../support/operator.js';
import { openSystem } from '../support/systems.js';

const SITE = {
  ...jclFor('OTHER'),
  'SYS1.LINKLIB(MAKER)': 'WRITE,DD=OUT,COUNT=200000,TEXT=&N',
  'CA7.JCLLIB(LONG)': '//LONG JOB\n//MAKE EXEC PGM=MAKER\n//OUT DD DSN=MADE,DISP=(NEW,CATLG),SPACE=(CYL,100)',
  'CA7.JCLLIB(WHO)':
    '//WHO JOB\n//MAKE EXEC PGM=SASSBSTR\n//SYSPRINT DD DSN=MADE,DISP=(NEW,CATLG)\n//SYSIN DD *\n/LOGON MASTER\n/OPERIDS,ID=*ACT*\n/*',
  'CA7.PARMLIB(DEFINE)': 'JOB\nADD,LONG\nADD,WHO\nADD,OTHER',
};

async function served(data = tempFolder()) {
  const ca7 = new Operator(openSystem(SITE, { data }));
  const server = await ca7.system.serve({ port: 0, speed: 0 });
  afterTest(() => server.close());
  return ca7;
}

/** The event that first makes MADE takes too long, however quick it is. Gives what becomes of each try in a thread. */
function findingStepLong({ system }: Operator) {
  const { clock, dataSets } = system.parts;
  const outcomes = [];
  const runNext = clock.helper.runNext.bind(clock.helper);
  clock.helper.runNext = (until) => runNext(until).then((outcome) => (outcomes.push(outcome), outcome));
  const create = dataSets.catalog.create.bind(dataSets.catalog);
  let isLong = false;
  dataSets.catalog.create = (name, ...rest) => ((isLong ||= name === 'MADE'), create(name, ...rest));
  clock.helper.startTrial = () => ((isLong = false), () => isLong);
  return outcomes;
}

const inTurns = ({ system }: Operator, ...deck: string[]) => finishInTurns(runDeck(system.parts.interpreter, deck));
const stateOf = (ca7: Operator) => [
  ca7.enter('LRLOG,SPAN=*', 'LQ'),
  smfOf(ca7.system),
  ca7.system.listDataSets('MADE'),
];

async function untilLent({ system }: Operator) {
  while (!system.parts.clock.helper.running) await sleep(1);
}

describe('a long step on a served system', function () {
  this.timeout(60_000);

  it('runs in another thread, and gives what it would have given on the spot', async () => {
    const ca7 = await served();
    const outcomes = findingStepLong(ca7);
    const deck = ['DEMAND,JOB=OTHER', 'DEMAND,JOB=LONG', '/SIM,ADVANCE=0010'];
    const advance = inTurns(ca7, ...deck);
    await untilLent(ca7);
    expect(ca7.system.listDataSets('MADE')).to.deep.equal([]);
    await advance;

    const plain = new Operator(openSystem(SITE));
    plain.enter(...deck);
    expect(outcomes).to.deep.equal(['done']);
    expect(ca7.system.listDataSets('MADE')[0]).to.include({ records: 200_000 });
    expect(stateOf(ca7)).to.deep.equal(stateOf(plain));
  });

  it('gives way to commands at any moment, loses none of them, and can be rewound', async () => {
    const ca7 = await served();
    const outcomes = findingStepLong(ca7);
    let isOver = false;
    const advance = inTurns(ca7, 'DEMAND,JOB=LONG', '/SIM,ADVANCE=0010').finally(() => (isOver = true));
    await untilLent(ca7);
    let demands = 0;
    for (let pause = 1; !isOver; pause *= 2, demands++) {
      ca7.enter('DEMANDH,JOB=OTHER');
      await Promise.race([sleep(100 * pause), advance]);
    }
    expect(outcomes[0]).to.equal('interrupted');
    expect(ca7.queue(',JOB=OTHER*')).to.have.length(demands);
    expect(ca7.system.listDataSets('MADE')[0]).to.include({ records: 200_000 });

    const state = stateOf(ca7);
    await inTurns(ca7, '/SIM,ADVANCE=0010', 'RELEASE,Q=REQ', '/SIM,REWIND=0010');
    expect(stateOf(ca7).slice(1)).to.deep.equal(state.slice(1));
    expect(ca7.queue(',JOB=OTHER*')).to.have.length(demands);
  });

  it('is let finish once it has given way for long enough', async () => {
    const ca7 = await served();
    const outcomes = findingStepLong(ca7);
    ca7.system.parts.clock.helper.startTrying = () => ({ hasPrecedence: () => true, mustRunHere: () => false });
    const advance = inTurns(ca7, 'DEMAND,JOB=LONG', '/SIM,ADVANCE=0010');
    await untilLent(ca7);
    const session = { terminal: 'VTM00007', operator: 'MASTER' };
    await Promise.all([finishInTurns(ca7.system.parts.interpreter.execute('DEMANDH,JOB=OTHER', session)), advance]);
    expect(outcomes).to.deep.equal(['done']);
    expect(ca7.queued('OTHER')).to.include({ queue: 'REQ' });
  });

  it('is undone if the server closes, and is run when the system next moves', async () => {
    const ca7 = new Operator(openSystem(SITE, { data: tempFolder() }));
    const server = await ca7.system.serve({ port: 0, speed: 1000 });
    findingStepLong(ca7);
    ca7.enter('DEMAND,JOB=LONG');
    await untilLent(ca7);
    await sleep(300);
    await server.close();
    ca7.enter('/SIM,ADVANCE=0010');
    expect(ca7.completed()).to.deep.equal(['LONG']);
    expect(ca7.system.listDataSets('MADE')[0]).to.include({ records: 200_000 });
  });

  it('stays on this thread if it needs the terminals', async () => {
    const ca7 = await served();
    const outcomes = findingStepLong(ca7);
    ca7.system.parts.interpreter.sessions.add({ terminal: 'VTM00007', operator: 'MASTER' });
    await inTurns(ca7, 'DEMAND,JOB=WHO', '/SIM,ADVANCE=0010');
    expect(String(ca7.system.getDataSet('MADE'))).to.include('VTM00007');
    expect(outcomes).to.deep.equal(['declined']);
  });
});

describe('restoring a large snapshot', function () {
  this.timeout(60_000);

  async function saved(data: string) {
    const ca7 = await served(data);
    ca7.system.putDataSet('BULK', '\n'.repeat(600), { format: { recfm: 'FB', lrecl: 32_000 } });
    await inTurns(ca7, 'DEMANDH,JOB=OTHER', '/SIM,SAVE=LARGE', 'CANCEL,JOB=OTHER');
    return ca7;
  }

  it("lets others work until it is ready, and the system stays its owner's", async () => {
    const data = tempFolder();
    const ca7 = await saved(data);
    const restore = inTurns(ca7, '/SIM,RESTORE=LARGE');
    ca7.enter('DEMANDH,JOB=WHO');
    expect(ca7.queue().map(({ name }) => name)).to.deep.equal(['WHO']);
    await restore;
    expect(ca7.queue().map(({ name }) => name)).to.deep.equal(['OTHER']);
    expect(readdirSync(join(data, 'snapshots'))).to.deep.equal(['LARGE.db']);
    expect(() => System.open({ data })).to.throw(StoreInUseError);
  });

  it("ends a submit that it undoes with an error, and not with another job's output", async () => {
    const ca7 = await saved(tempFolder());
    const submit = submitJobs(ca7.system.parts, ['//MINE JOB', '// EXEC PGM=ANY'], false);
    ca7.system.parts.clock.startTurn = () => () => true;
    submit.next();
    await inTurns(ca7, '/SIM,RESTORE=LARGE');
    const error = await finishInTurns(submit).catch((each) => each);
    expect(error).to.be.instanceOf(InputError).with.property('message').that.includes('restored or rewound');
  });

  it('can be rewound at once, though its first checkpoint is still being copied', async () => {
    const ca7 = await saved(tempFolder());
    await inTurns(ca7, '/SIM,RESTORE=LARGE');
    const copying = inTurns(ca7, '/SIM,ADVANCE=0001');
    ca7.enter('/SIM,ADVANCE=0020');
    const { refusals } = await inTurns(ca7, '/SIM,REWIND=0005');
    await copying;
    expect(refusals).to.deep.equal([]);
  });

  it('works while another program has the file open', async () => {
    const data = tempFolder();
    const ca7 = await saved(data);
    const reader = new Database(join(data, 'system.db'), { readonly: true });
    afterTest(() => reader.close());
    reader.exec('SELECT 1 FROM settings');
    await inTurns(ca7, '/SIM,RESTORE=LARGE');
    expect(ca7.queue().map(({ name }) => name)).to.deep.equal(['OTHER']);
  });

  it('names a damaged one, and leaves the present alone', async () => {
    const data = tempFolder();
    const ca7 = await saved(data);
    truncateSync(join(data, 'snapshots', 'LARGE.db'), 18_000_000);
    const { refusals } = await inTurns(ca7, '/SIM,RESTORE=LARGE');
    expect(refusals[0].message).to.include('LARGE.DB IS DAMAGED');
    expect(ca7.queue()).to.deep.equal([]);
  });
});

describe('a large system that was closed', () => {
  it('is checked again if its file has been touched since', () => {
    const data = tempFolder();
    const system = System.open({ data, site: 'empty' });
    system.putDataSet('BULK', '\n'.repeat(600), { format: { recfm: 'FB', lrecl: 32_000 } });
    system.close();
    expect(existsSync(join(data, 'system.db-closed'))).to.equal(true);
    truncateSync(join(data, 'system.db'), 18_000_000);
    expect(() => System.open({ data })).to.throw(InputError, 'damaged');
  });
});
