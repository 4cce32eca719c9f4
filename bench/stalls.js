/** How long a terminal waits while another asks for the whole of the large day, or moves time a long way. */
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { System } from '../dist/index.js';
import { systemAfterDay } from './day.js';
import { START } from './large-site.js';
import { command, expectOn, logOn, withCa7sim } from './terminals.js';

const CA7SIM = fileURLToPath(new URL('../dist/bin/ca7sim.js', import.meta.url));
const KEY_EVERY_MS = 10;

/** Each with what its first screen must show. */
const ON_LARGE_SITE = {
  'FJOB,SPAN=24': 'FORECAST FOR',
  'GRAPHJ,ID=10,FROM=0301': 'END OF GRAPH',
  'LJOB,JOB=*,LIST=ALL': 'PAGE 0001',
  'LRLOG,DATE=*': 'PAGE 0001',
  '/SIM,SAVE=BENCH': 'SAVED',
  '/SIM,RESTORE=BENCH': 'RESTORED',
  '/SIM,ADVANCE=0020': '2027-03-02T00:20',
  '/SIM,REWIND=0010': '2027-03-02T00:10',
};
const ON_SAMPLE_SITE = { '/SIM,ADVANCE=60000': '2027-03-26T00:00', '/SIM,REWIND=0010': '2027-03-25T23:50' };

const LONG_STEPS = {
  'SYS1.LINKLIB(MAKER)': 'WRITE,DD=OUT,COUNT=1000000,TEXT=&N',
  'CA7.JCLLIB(MAKE)': '//MAKE JOB\n// EXEC PGM=MAKER\n//OUT DD DSN=MADE,DISP=(NEW,CATLG),SPACE=(CYL,200)',
  'CA7.JCLLIB(SORT)': [
    '//SORT JOB',
    '// EXEC PGM=SORT',
    '//SYSOUT DD SYSOUT=*',
    '//SORTIN DD DSN=MADE,DISP=SHR',
    '//SORTOUT DD DSN=SORTED,DISP=(NEW,CATLG),SPACE=(CYL,200)',
    ' SORT FIELDS=(8,1,CH,D,1,7,CH,D)',
  ].join('\n'),
  'CA7.PARMLIB(DEFINE)': 'JOB\nADD,MAKE\nADD,SORT',
};

async function longestWait({ send }, work) {
  let longest = 0;
  let isOver = false;
  const start = performance.now();
  const pressKeys = async () => {
    while (!isOver) {
      const sentAt = performance.now();
      await send(command('MENU'));
      longest = Math.max(longest, performance.now() - sentAt);
      await sleep(KEY_EVERY_MS);
    }
  };
  await Promise.all([work().finally(() => (isOver = true)), pressKeys()]);
  return { longest, seconds: (performance.now() - start) / 1000 };
}

function withTwoTerminals(args, print, work) {
  return withCa7sim(['serve', ...args], async (port) => {
    const asker = await logOn(port);
    const bystander = await logOn(port);
    const measure = async (name, action) => {
      const { longest, seconds } = await longestWait(bystander, action);
      print(`${name}, seconds`, seconds);
      print("  another terminal's longest wait, ms", longest, { atMost: 250 });
    };
    const enter = (text, sign) => measure(text, async () => expectOn(await asker.send(command(text)), sign));
    await work(enter, measure, asker);
    for (const { socket } of [asker, bystander]) socket.destroy();
  });
}

async function longSteps(print, folder) {
  const data = join(folder, 'long-steps');
  System.open({ data, site: LONG_STEPS, at: START }).close();
  await withTwoTerminals(['--data', data, '--speed', '0'], print, async (_, measure, { send }) => {
    for (const job of ['MAKE', 'SORT']) {
      await send(command(`DEMAND,JOB=${job}`));
      await measure(`A step of 1,000,000 records: ${job}`, () => send(command('/SIM,ADVANCE=0100')));
      expectOn(await send(command(`LPRRN,JOB=${job}`)), 'C-C0000');
    }
  });
}

export async function stalls(print, folder) {
  await longSteps(print, folder);
  const data = systemAfterDay(folder);
  await withTwoTerminals(['--data', data, '--speed', '0'], print, async (enter, measure) => {
    for (const [text, sign] of Object.entries(ON_LARGE_SITE)) await enter(text, sign);
    await measure('ca7sim report SASSHR06', () =>
      promisify(execFile)(process.execPath, [CA7SIM, 'report', 'SASSHR06', '--data', data], { maxBuffer: 2 ** 30 }),
    );
  });
  await withTwoTerminals(['--data', join(folder, 'stalls'), '--at', START, '--speed', '0'], print, async (enter) => {
    for (const [text, sign] of Object.entries(ON_SAMPLE_SITE)) await enter(text, sign);
  });
}
