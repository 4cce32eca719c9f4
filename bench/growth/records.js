/** Generated records, and the jobs that work on them. */
import { closeSync, openSync, writeSync } from 'node:fs';
import { expectIn } from './bench.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Gives whole numbers below a bound, the same ones in each run. */
export function seeded(seed = 1) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const padded = (number, width) => String(number).padStart(width, '0');

/**
 * Columns 1-10 ascend, in steps of ten. 11-20 are a random number, 21-28 a random word, 29-35 an amount, and 36-37 one of
 * 40 regions. A remark of any length follows.
 */
export function linesFile(bench, name, count, firstKey = 0) {
  const random = seeded(count + firstKey);
  const word = (length) => Array.from({ length }, () => LETTERS[random(26)]).join('');
  const words = Array.from({ length: 5000 }, () => word(3 + random(6)).padEnd(8));
  const remarks = Array.from({ length: 500 }, () => word(1 + random(43)));
  const path = bench.file(name, '');
  const file = openSync(path, 'w');
  for (let first = 0; first < count; first += 10_000) {
    let text = '';
    for (let index = first; index < Math.min(count, first + 10_000); index++) {
      const numbers = padded(firstKey + 10 * index, 10) + padded(random(1e5), 5) + padded(random(1e5), 5);
      text += `${numbers}${words[random(5000)]}${padded(random(100), 7)}${padded(random(40), 2)}${remarks[random(500)]}\n`;
    }
    writeSync(file, text);
  }
  closeSync(file);
  return path;
}

/** A new system in which T.IN has such lines. */
export async function withRecords(bench, count, { recfm = 'FB' } = {}) {
  await bench.create();
  const format = ['--recfm', recfm, '--lrecl', recfm === 'FB' ? '80' : '84'];
  bench.run(['dataset', 'put', linesFile(bench, 'lines', count), 'T.IN', ...format]);
}

export const old = (ddName, name) => `//${ddName} DD DSN=${name},DISP=SHR`;
export const made = (ddName, name) => `//${ddName} DD DSN=${name},DISP=(,CATLG),SPACE=(CYL,(100,100))`;

export function step(program, dds, cards = []) {
  const listings = ['//SYSPRINT DD SYSOUT=*', '//SYSOUT DD SYSOUT=*'];
  return [`// EXEC PGM=${program}`, ...listings, ...dds, '//SYSIN DD *', ...cards.map((card) => ` ${card}`)];
}

/** The command that runs some steps as a job. It fails unless they all end with code 0. */
export const submitting = (bench, ...steps) => ['submit', bench.file('job', ['//BENCH JOB CLASS=A', ...steps.flat()])];

export function expectCount(bench, name, count) {
  expectIn(bench.run(['dataset', 'list', name]), ` ${count}\n`);
}
