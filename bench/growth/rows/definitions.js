/** Filling CA-7's database, and writing it out. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bench } from '../bench.js';
import { chance, deck, expectCount, hhmm, names, shop } from '../shop.js';

const CHAIN = 10;

/** Chains of jobs, each of which starts from a schedule. Some jobs also wait for one in another chain. */
function linksOf(jobs) {
  const { between } = chance('links');
  const triggers = [];
  const schedules = [];
  const predecessors = [];
  jobs.forEach((name, index) => {
    if (index % CHAIN > 0)
      triggers.push(`UPD,JTRG,OPT=A,JOB=${jobs[index - 1]},TJOB=${name},QTM=${hhmm(between(5, 300))}`);
    else {
      const rule = `ADD,SCHID=1,DAILY=Y,TIME=(${hhmm(between(60, 1400))},0030)`;
      schedules.push('CLEAR', 'EDIT', rule, 'SAVE', `SAVE,JOB=${name},SCAL=7D`);
    }
    if (index > CHAIN && index % 4 === 0)
      predecessors.push(`UPD,JOB,${name},OPT=A,PRED=${jobs[between(0, index - CHAIN)]}`);
  });
  return ['TRGR', ...triggers, 'JOBCONN', ...predecessors, 'SCHD', 'JOB', ...schedules, 'DBM', 'RESOLV,JOB=*,TEST=NO'];
}

function siteOf(count) {
  const { between, pick } = chance('fields');
  const jobs = names(count);
  const fields = () => `,SYSTEM=APP${between(1, 200)},CLASS=${pick('ABCDE')},PRTY=${between(1, 254)}`;
  return shop(jobs, { fields, deck: linksOf(jobs) });
}

function expectDefined(bench, count) {
  expectCount(bench.run(deck(bench, ['LJOB'])), String.raw` APP\d+ `, count);
}

export const rows = [
  {
    name: 'A definition deck',
    size: 2000,
    async run(bench, count) {
      await bench.create();
      bench.measure(deck(bench, [siteOf(count)['CA7.PARMLIB(DEFINE)']]));
      expectDefined(bench, count);
    },
  },
  {
    name: 'import',
    size: 2000,
    async run(bench, count) {
      const source = new Bench(join(bench.folder, 'source'));
      await source.create(siteOf(count));
      const listing = bench.file('listing', source.run(deck(source, ['LJOB,JOB=*,LIST=ALL'])));
      await bench.create();
      bench.measure(['import', listing]);
      expectDefined(bench, count);
    },
  },
  {
    name: 'Loading a site from its folder',
    size: 500,
    async run(bench, count) {
      for (const [name, text] of Object.entries(siteOf(count)))
        bench.file(`site/${name.replace(/\((.*)\)/, '/$1')}`, text);
      bench.measure(['--site', join(bench.folder, 'site'), ...deck(bench, ['LQ'])]);
      expectDefined(bench, count);
    },
  },
  {
    name: 'export',
    size: 500,
    async run(bench, count) {
      await bench.create(siteOf(count));
      bench.measure(['export', join(bench.folder, 'site')]);
      if (readdirSync(join(bench.folder, 'site/CA7.JCLLIB')).length < count) throw new Error('Members are missing');
    },
  },
];
