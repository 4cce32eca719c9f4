/** A shop of varied jobs, with a day's history or with full queues. Each is built once, and copied for each row. */
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Bench, times } from './bench.js';
import { padded, seeded } from './records.js';

const RUNS_A_DAY = 3;
const hhmm = (minutes) => padded(Math.floor(minutes / 60) * 100 + (minutes % 60), 4);

/** Unlike one another in their first letters and their lengths. */
export const jobName = (index) => `${'PGSBKM'[index % 6]}${((index * 7919) % 1_000_003).toString(36).toUpperCase()}`;

function jclOf(name, random) {
  const steps = times(1 + random(4), (step) => [
    `//S${step} EXEC PGM=APP${random(50)}`,
    `//IN DD DSN=SHOP.TABLE${random(20)},DISP=SHR`,
    ...(random(3) === 0 ? [`//OUT DD DSN=${name}.OUT${step},DISP=(NEW,DELETE),SPACE=(TRK,1)`] : []),
  ]);
  return [`//${name} JOB CLASS=A,MSGCLASS=X`, ...steps.flat()].join('\n');
}

/** Trees of about eight jobs, whose roots are scheduled. Some jobs have a requirement, prose or a network. */
function siteOf(count) {
  const random = seeded(count);
  const site = Object.fromEntries(times(20, (index) => [`SHOP.TABLE${index}`, 'RECORD']));
  const decks = {
    DSN: times(20, (index) => `ADD,DSN=SHOP.TABLE${index},TYPE=PERM`),
    JOB: [],
    NETWORK: [],
    JOBCONN: [],
    TRGR: [],
    PROSE: [],
    'SCHD\nJOB': [],
    'SCHD\nINWK': [],
  };
  let root = 0;
  for (let index = 0; index < count; index++) {
    const name = jobName(index);
    site[`CA7.JCLLIB(${name})`] = jclOf(name, random);
    if (index === 0 || random(8) === 0) {
      root = index;
      const rules = times(RUNS_A_DAY, (run) => {
        const minute = 10 + 420 * run + random(400);
        return `ADD,SCHID=${run + 1},DAILY=Y,TIME=(${hhmm(minute + 30)},0030,${hhmm(minute)})`;
      });
      decks['SCHD\nJOB'].push('CLEAR', 'EDIT', ...rules, 'SAVE', `SAVE,JOB=${name},SCAL=7D`);
    } else {
      const parent = jobName(root + random(index - root));
      decks.TRGR.push(`UPD,JTRG,OPT=A,JOB=${parent},TJOB=${name},QTM=00${10 + random(40)}`);
      if (random(4) === 0) decks.JOBCONN.push(`UPD,JOB,${name},OPT=A,PRED=${parent}`);
    }
    decks.JOB.push(`ADD,${name},SYSTEM=APP${Math.floor(root / 50)}`);
    if (random(3) === 0)
      decks.PROSE.push('CLEAR', `EDIT,JOB,JOB=${name},DESC=NOTES`, 'I ,', 'CALL THE DESK', '$IEND', 'SS');
    if (index % 5 === 0) {
      const rule = `ADD,SCHID=1,ANNUAL=Y,ANNDAYS=${100 + random(200)},TIME=(0900,0030,,0930,0015)`;
      decks.NETWORK.push(`ADD,N${index},INPUT,STAT=(KEY${random(9)},VERIFY)`);
      decks['SCHD\nINWK'].push('CLEAR', 'EDIT', rule, 'SAVE', `SAVE,NETWORK=N${index},SCAL=7D`);
    }
  }
  const deck = [...Object.entries(decks).flatMap(([panel, cards]) => [panel, ...cards, 'DBM']), 'RESOLV,JOB=*,TEST=NO'];
  site['SYS1.PARMLIB(MACHINE)'] = `INITIATOR,COUNT=${Math.ceil(count / 20)}`;
  site['CA7.PARMLIB(DEFINE)'] = deck.join('\n');
  return site;
}

const built = new Map();
const folders = [];
process.once('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

async function copyOf(bench, key, build) {
  if (!built.has(key)) {
    const source = new Bench(mkdtempSync(join(tmpdir(), 'ca7bench-')));
    folders.push(source.folder);
    await build(source);
    built.set(key, source.data);
  }
  cpSync(built.get(key), bench.data, { recursive: true, filter: (path) => !path.endsWith('rewind') });
}

export const batchOf = (bench, cards) => ['batch', bench.file('deck', cards)];

/** It has so many jobs, each of which has run about three times. */
export function afterADay(bench, count) {
  return copyOf(bench, `day ${count}`, async (source) => {
    await source.create(siteOf(count));
    const failures = times(count / 50, (index) => `/SIM,JOB=${jobName(50 * index + 7)},ABEND=S0C7`);
    source.run(batchOf(source, ['/SWAP', ...failures, '/SIM,ADVANCE=2350']));
  });
}

/** Then most of its jobs are demanded and held, and some of its networks are demanded. */
export function withFullQueues(bench, count) {
  return copyOf(bench, `queues ${count}`, async (source) => {
    await afterADay(source, count);
    const jobs = times(0.8 * count, (index) => `DEMANDH,JOB=${jobName(index)}`);
    const networks = times(count / 10, (index) => `DMDNW,NW=N${10 * index}`);
    source.run(batchOf(source, [...jobs, ...networks]));
  });
}

export function expectAtLeast(text, pattern, least) {
  const found = text.match(new RegExp(pattern, 'gm'))?.length ?? 0;
  if (found < least)
    throw new Error(`Only ${found} of ${least} "${pattern}" in: ${text.slice(0, 1500)}${text.slice(-500)}`);
}
