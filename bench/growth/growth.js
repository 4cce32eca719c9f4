/** Each feature at a size and at ten times that. Every file in rows/ exports `rows`, and GROWTH chooses some by a pattern. */
import { readdirSync } from 'node:fs';
import { inTempFolder } from '../folder.js';
import { Bench } from './bench.js';

const MOST_TIMES = 12;
/** A smaller time than this is mostly noise, so it counts as this. */
const LEAST_SECONDS = 0.05;

function measured(run, size) {
  return inTempFolder(async (folder) => {
    const bench = new Bench(folder);
    await run(bench, size);
    return bench.result;
  });
}

async function oneLineBatch(bench) {
  await bench.create();
  bench.measure(['batch', bench.file('deck', ['LQ'])]);
}

async function allRows() {
  const folder = new URL('rows/', import.meta.url);
  const rows = [];
  for (const file of readdirSync(folder)) rows.push(...(await import(new URL(file, folder))).rows);
  return rows.filter(({ name }) => new RegExp(process.env.GROWTH ?? '', 'i').test(name));
}

export async function growth() {
  const startUp = (await measured(oneLineBatch)).seconds;
  const net = ({ seconds, hasStartUp }) => Math.max(LEAST_SECONDS, seconds - (hasStartUp ? startUp : 0));
  const results = [];
  for (const { name, size, run } of await allRows()) {
    const small = await measured(run, size);
    const large = await measured(run, 10 * size);
    results.push({ name, size, small, large, ratio: net(large) / net(small) });
  }

  console.log(`  A command's seconds are processor time. Its ratio leaves out ${startUp.toFixed(2)} s of start-up.`);
  printRow('', ['N', 's at N', 'at 10 N', 'ratio', 'MB at N', 'at 10 N', 'ratio']);
  for (const { name, size, small, large, ratio } of results.sort((a, b) => b.ratio - a.ratio)) {
    const seconds = [small.seconds.toFixed(2), large.seconds.toFixed(2), ratio.toFixed(1)];
    const memory = [
      small.megabytes.toFixed(0),
      large.megabytes.toFixed(0),
      (large.megabytes / small.megabytes).toFixed(1),
    ];
    printRow(name, [String(size), ...seconds, ...memory], ratio > MOST_TIMES ? `  MISSED: ${MOST_TIMES} or less` : '');
  }
}

function printRow(name, cells, verdict = '') {
  console.log(`  ${name.padEnd(56)}${cells.map((cell) => cell.padStart(9)).join('')}${verdict}`);
}
