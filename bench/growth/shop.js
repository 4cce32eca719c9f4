/** Generated shops for the rows about CA-7 and JES. The same size always gives the same shop. */
import seedrandom from 'seedrandom';
import { times } from './bench.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const SECONDS_OF_PROGRAMS = [5, 11, 20, 37, 60, 95];

export function chance(seed) {
  const random = seedrandom(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  return { between, pick: (items) => items[between(0, items.length - 1)] };
}

export const padded = (number, width) => String(number).padStart(width, '0');
export const hhmm = (minutes) => padded(Math.floor(minutes / 60) * 100 + (minutes % 60), 4);

/** They differ in length, and are in no order. */
export function names(count) {
  const { between, pick } = chance('names');
  return times(count, (index) => times(between(1, 3), () => pick(LETTERS)).join('') + index);
}

/** Each job has one step, whose program takes from a few seconds to a minute and a half. */
export function jobsAsText(jobs, { classes = 'A', hasPriority = false } = {}) {
  const { between, pick } = chance('jcl');
  return jobs.map((name) => {
    const priority = hasPriority ? `,PRTY=${between(0, 15)}` : '';
    return `//${name} JOB (SHOP),CLASS=${pick(classes)},MSGCLASS=X${priority}\n//WORK EXEC PGM=WORK${pick(SECONDS_OF_PROGRAMS)}`;
  });
}

export function machine(initiators = 20) {
  return {
    'SYS1.PARMLIB(MACHINE)': `INITIATOR,COUNT=${initiators}`,
    ...Object.fromEntries(SECONDS_OF_PROGRAMS.map((each) => [`SYS1.LINKLIB(WORK${each})`, `TIME,ELAPSED=${each}`])),
  };
}

/** A site of those jobs. `fields` gives more keywords for each, and `deck` follows their definitions. */
export function shop(jobs, { fields = () => '', deck = [], jcl = jobsAsText(jobs) } = {}) {
  const definitions = jobs.map((name, index) => `ADD,${name}${fields(index)}`);
  return {
    ...machine(),
    ...Object.fromEntries(jobs.map((name, index) => [`CA7.JCLLIB(${name})`, jcl[index]])),
    'CA7.PARMLIB(DEFINE)': ['JOB', ...definitions, 'DBM', ...deck].join('\n'),
  };
}

export const WEEK = times(7, () => '/SIM,ADVANCE=2400');

export const deck = (bench, lines) => ['batch', bench.file('deck', lines)];

export function expectCount(text, pattern, count) {
  const found = text.match(new RegExp(pattern, 'gm'))?.length ?? 0;
  if (found !== count) throw new Error(`${found} of ${pattern}, and not ${count}, in: ${text.slice(-2000)}`);
}

/** A job that fails stays in the queues, so if none is there, all have run well. */
export function expectAllRun(bench) {
  expectCount(bench.run(deck(bench, ['LQ'])), String.raw` (REQ|RDY|ACT) \d{4} `, 0);
}
