/** Prints the benchmarks. Name some on the command line to run only those. docs/internals/performance.md has the method. */
import { cpus } from 'node:os';
import { crowd } from './crowd.js';
import { day, inquiries, replay } from './day.js';
import { decode } from './decode.js';
import { inTempFolder } from './folder.js';
import { growth } from './growth/growth.js';
import { panels } from './panels.js';
import { resolv } from './resolv.js';
import { stalls } from './stalls.js';
import { trainees } from './trainees.js';

const BENCHMARKS = { day, replay, inquiries, crowd, stalls, panels, trainees, resolv, decode, growth };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`${unknown} is not one of ${Object.keys(BENCHMARKS).join(', ')}`);
  process.exit(2);
}

function print(what, figure, target) {
  const shown = figure.toLocaleString('en', { maximumSignificantDigits: 3 });
  const isMet = target && (target.atMost === undefined ? figure >= target.atLeast : figure <= target.atMost);
  const bound = target?.atMost === undefined ? `${target?.atLeast} or more` : `${target.atMost} or less`;
  console.log(`  ${what.padEnd(56)}${shown.padStart(11)}${target ? `  ${isMet ? 'met' : 'MISSED'}: ${bound}` : ''}`);
}

console.log(`Node ${process.version} on ${cpus().length} x ${cpus()[0]?.model}`);
await inTempFolder(async (folder) => {
  for (const name of chosen) {
    console.log(name);
    await BENCHMARKS[name](print, folder);
  }
});
