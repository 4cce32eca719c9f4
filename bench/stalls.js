/** How long a terminal waits while another asks for the whole of the large day. */
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { systemAfterDay } from './day.js';
import { command, expectOn, logOn, withCa7sim } from './terminals.js';

const CA7SIM = fileURLToPath(new URL('../dist/bin/ca7sim.js', import.meta.url));
const KEY_EVERY_MS = 10;

/** Each with what its first screen must show. */
const COMMANDS = {
  'FJOB,SPAN=24': 'FORECAST FOR',
  'GRAPHJ,ID=10,FROM=0301': 'END OF GRAPH',
  'LJOB,JOB=*,LIST=ALL': 'PAGE 0001',
  'LRLOG,DATE=*': 'PAGE 0001',
  '/SIM,SAVE=BENCH': 'SAVED',
  '/SIM,RESTORE=BENCH': 'RESTORED',
};

async function longestWait({ send }, work) {
  let [longest, isOver] = [0, false];
  const start = performance.now();
  const done = work().finally(() => (isOver = true));
  while (!isOver) {
    const sentAt = performance.now();
    await send(command('MENU'));
    longest = Math.max(longest, performance.now() - sentAt);
    await sleep(KEY_EVERY_MS);
  }
  await done;
  return { longest, seconds: (performance.now() - start) / 1000 };
}

export function stalls(print, folder) {
  const data = systemAfterDay(folder);
  return withCa7sim(['serve', '--data', data], async (port) => {
    const [asker, bystander] = [await logOn(port), await logOn(port)];
    const works = Object.entries(COMMANDS).map(([text, sign]) => [
      text,
      async () => expectOn(await asker.send(command(text)), sign),
    ]);
    const report = () =>
      promisify(execFile)(process.execPath, [CA7SIM, 'report', 'SASSHR06', '--data', data], { maxBuffer: 2 ** 30 });
    for (const [name, work] of [...works, ['ca7sim report SASSHR06', report]]) {
      const { longest, seconds } = await longestWait(bystander, work);
      print(`${name}, seconds`, seconds);
      print("  another terminal's longest wait, ms", longest);
    }
    for (const { socket } of [asker, bystander]) socket.destroy();
  });
}
