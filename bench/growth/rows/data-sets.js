import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { START } from '../../large-site.js';
import { expectIn, times } from '../bench.js';
import { expectCount, linesFile, padded, seeded, withRecords } from '../records.js';

const ROUTE = '/zosmf/restfiles/ds';
const BINARY = { 'x-ibm-data-type': 'binary' };
const lastKey = (count) => padded(10 * (count - 1), 10);

function expectSize(path, bytes) {
  if (statSync(path).size !== bytes) throw new Error(`${path} has ${statSync(path).size} bytes, and not ${bytes}`);
}

/** Names of several qualifiers, in no order. */
function names(count) {
  const random = seeded();
  return times(count, (index) => `T.G${random(50)}.${'ABCDEF'.slice(random(6))}.N${index}`);
}

const catalogOf = (count) => Object.fromEntries(names(count).map((name) => [name, `THIS IS ${name}`]));

function served(name, size, prepare, work) {
  return {
    name: `REST: ${name}`,
    size,
    async run(bench, count) {
      const prepared = await prepare(bench, count);
      await bench.measureServed(({ request }) => work(request, count, prepared));
    },
  };
}

export const rows = [
  {
    name: 'dataset put: text',
    size: 100_000,
    async run(bench, count) {
      await bench.create();
      expectIn(bench.measure(['dataset', 'put', linesFile(bench, 'lines', count), 'T.IN']), `${count} record(s)`);
    },
  },
  {
    name: 'dataset put: binary',
    size: 100_000,
    async run(bench, count) {
      await bench.create();
      const random = seeded();
      const bytes = Buffer.alloc(80 * count, Buffer.from(times(9973, () => random(256))));
      expectIn(bench.measure(['dataset', 'put', '--binary', bench.file('bytes', bytes), 'T.IN']), `${count} record(s)`);
    },
  },
  {
    name: 'dataset put: a folder',
    size: 1000,
    async run(bench, count) {
      await bench.create();
      const random = seeded();
      const text = () => times(1 + random(40), (line) => `LINE ${line} ${'X'.repeat(random(60))}`);
      times(count, (index) => bench.file(`library/m${index}.jcl`, text()));
      expectIn(bench.measure(['dataset', 'put', join(bench.folder, 'library'), 'T.LIB']), `${count} member(s)`);
    },
  },
  {
    name: 'dataset get: text',
    size: 100_000,
    async run(bench, count) {
      await withRecords(bench, count);
      bench.measure(['dataset', 'get', 'T.IN']);
      expectSize(join(bench.folder, 'output'), statSync(join(bench.folder, 'lines')).size);
    },
  },
  {
    name: 'dataset get: binary',
    size: 100_000,
    async run(bench, count) {
      await withRecords(bench, count);
      bench.measure(['dataset', 'get', '--binary', 'T.IN']);
      expectSize(join(bench.folder, 'output'), 80 * count);
    },
  },
  {
    name: 'dataset list',
    size: 2000,
    async run(bench, count) {
      await bench.create(catalogOf(count));
      expectIn(bench.measure(['dataset', 'list']), `.N${count - 1} `);
    },
  },
  {
    name: 'export: a large data set',
    size: 50_000,
    async run(bench, count) {
      await withRecords(bench, count);
      bench.measure(['export', join(bench.folder, 'site')]);
      expectSize(join(bench.folder, 'site', 'T.IN'), statSync(join(bench.folder, 'lines')).size);
    },
  },
  {
    name: 'A site that has a large data set',
    size: 50_000,
    run(bench, count) {
      linesFile(bench, 'site/T.IN', count);
      bench.measure(['--site', join(bench.folder, 'site'), '--at', START, 'dataset', 'list']);
      expectCount(bench, 'T.IN', count);
    },
  },
  served(
    'writing a data set',
    50_000,
    async (bench, count) => {
      await bench.create({ 'T.IN': '' });
      return readFileSync(linesFile(bench, 'lines', count));
    },
    async (request, count, body) => {
      await request(`${ROUTE}/T.IN`, { method: 'PUT', body, headers: { 'content-type': 'text/plain' } });
      expectIn(await request(`${ROUTE}/T.IN`, { headers: { 'x-ibm-record-range': `${count - 1},1` } }), lastKey(count));
    },
  ),
  served('reading a data set, as text and in binary', 50_000, withRecords, async (request, count) => {
    expectIn(await request(`${ROUTE}/T.IN`, { headers: { 'x-ibm-return-etag': 'true' } }), lastKey(count));
    await request(`${ROUTE}/T.IN`, { headers: BINARY });
  }),
  served(
    'listing data sets',
    1000,
    (bench, count) => bench.create(catalogOf(count)),
    async (request, count) => {
      const headers = { 'x-ibm-max-items': '0', 'x-ibm-attributes': 'base' };
      for (let round = 0; round < 3; round++)
        expectIn(await request(`${ROUTE}?dslevel=T`, { headers }), `.N${count - 1}"`);
    },
  ),
  served(
    'creating and deleting data sets',
    40,
    (bench) => bench.create(),
    async (request, count) => {
      const body = JSON.stringify({ dsorg: 'PS', recfm: 'FB', lrecl: 80, alcunit: 'TRK', primary: 1 });
      const headers = { 'content-type': 'application/json' };
      for (const name of names(count)) await request(`${ROUTE}/${name}`, { method: 'POST', body, headers });
      for (const name of names(count)) await request(`${ROUTE}/${name}`, { method: 'DELETE' });
      expectIn(await request(`${ROUTE}?dslevel=T`), '"totalRows":0');
    },
  ),
];
