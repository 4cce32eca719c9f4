import { expectIn, times } from '../bench.js';
import { expectCount, linesFile, made, old, padded, seeded, step, submitting, withRecords } from '../records.js';

const idcams = (cards, dds = []) => step('IDCAMS', dds, cards);
const DEFINE = 'DEFINE CLUSTER(NAME(T.KEYED) KEYS(10 0) RECSZ(80 80) CYL(200 50))';
const LOAD = 'REPRO IDS(T.IN) ODS(T.KEYED)';
const INDEX = [
  'DEFINE AIX(NAME(T.INDEX) RELATE(T.KEYED) KEYS(8 20) CYL(50 50))',
  'DEFINE PATH(NAME(T.PATH) PATHENTRY(T.INDEX))',
  'BLDINDEX IDS(T.KEYED) ODS(T.INDEX)',
];

/** T.IN has `count` records. `before` gives steps that are not measured, and `work` those that are. */
function onRecords(name, size, { before, work, check }) {
  return {
    name,
    size,
    async run(bench, count) {
      await withRecords(bench, count);
      if (before) bench.run(submitting(bench, before(bench, count)));
      check(bench, count, bench.measure(submitting(bench, work(count))));
    },
  };
}

function addingToCluster(name, size, addedFor, cards = []) {
  return onRecords(name, size, {
    before(bench, count) {
      const step = Math.floor(count / addedFor(count));
      const lines = times(addedFor(count), (index) => `${padded(10 * step * index + 5, 10)}${padded(index, 18)}`);
      bench.run(['dataset', 'put', bench.file('more', lines), 'T.MORE']);
      return idcams([DEFINE, LOAD, ...cards]);
    },
    work: () => idcams(['REPRO IDS(T.MORE) ODS(T.KEYED)']),
    check: (bench, count) => expectCount(bench, 'T.KEYED', count + addedFor(count)),
  });
}

const copied = (bench, count) => expectCount(bench, 'T.OUT', count);
const processed = (count, output) => expectIn(output, `RECORDS PROCESSED WAS ${count}`);
const ONE_RECORD = ['//SYSUT1 DD *', 'ONE MORE', '//SYSUT2 DD DSN=T.IN,DISP=MOD'];

function library(count) {
  const random = seeded();
  const text = () => times(1 + random(30), (line) => `LINE ${line} ${'X'.repeat(random(60))}`).join('\n');
  return Object.fromEntries(times(count, (index) => [`T.LIB(M${index})`, text()]));
}

function copyingLibrary(name, size, cardsFor, countOf) {
  return {
    name,
    size,
    async run(bench, count) {
      await bench.create(library(count));
      const dds = [old('SYSUT1', 'T.LIB'), '//SYSUT2 DD DSN=T.OUT,DISP=(,CATLG),SPACE=(CYL,(50,50,2000))'];
      bench.measure(submitting(bench, step('IEBCOPY', dds, cardsFor(count))));
      expectCount(bench, 'T.OUT', countOf(count));
    },
  };
}

const defining = (count) =>
  times(count, (index) =>
    index % 2 ? `DEFINE GDG(NAME(T.G${index}) LIMIT(5))` : `DEFINE CLUSTER(NAME(T.C${index}) KEYS(4 0) TRK(1 1))`,
  );

function onCatalog(name, cardsFor, sign) {
  return {
    name: `IDCAMS: ${name}`,
    size: 300,
    async run(bench, count) {
      await bench.create();
      if (cardsFor !== defining) bench.run(submitting(bench, idcams(defining(count))));
      expectIn(bench.measure(submitting(bench, idcams(cardsFor(count)))), sign(count));
    },
  };
}

export const rows = [
  onRecords('Twenty one-record appends with DISP=MOD', 100_000, {
    work: () => times(20, () => step('IEBGENER', ONE_RECORD)).flat(),
    check: (bench, count) => expectCount(bench, 'T.IN', count + 20),
  }),
  onRecords('IEBGENER: a copy', 100_000, {
    work: () => step('IEBGENER', [old('SYSUT1', 'T.IN'), made('SYSUT2', 'T.OUT')]),
    check: copied,
  }),
  onRecords('IEBGENER: moving fields', 30_000, {
    work: () =>
      step(
        'IEBGENER',
        [old('SYSUT1', 'T.IN'), made('SYSUT2', 'T.OUT')],
        ['GENERATE MAXFLDS=2', 'RECORD FIELD=(8,21,,1),FIELD=(10,1,,9)'],
      ),
    check: copied,
  }),
  onRecords('IEBGENER: to the spool', 30_000, {
    work: () => step('IEBGENER', [old('SYSUT1', 'T.IN'), '//SYSUT2 DD SYSOUT=*']),
    check: (_, count, output) => expectIn(output, padded(10 * (count - 1), 10)),
  }),
  onRecords('IDCAMS: REPRO to an empty cluster', 100_000, {
    work: () => idcams([DEFINE, LOAD]),
    check: (bench, count) => expectCount(bench, 'T.KEYED', count),
  }),
  onRecords('IDCAMS: REPRO from a cluster', 100_000, {
    before: () => idcams([DEFINE, LOAD]),
    work: () => idcams(['REPRO IDS(T.KEYED) OFILE(OUT)'], [made('OUT', 'T.OUT')]),
    check: copied,
  }),
  addingToCluster('IDCAMS: REPRO of ten records into a cluster', 100_000, () => 10),
  addingToCluster('IDCAMS: REPRO of ten records into one with an index', 30_000, () => 10, INDEX),
  addingToCluster('IDCAMS: REPRO that doubles a cluster', 20_000, (count) => count),
  onRecords('IDCAMS: BLDINDEX', 50_000, {
    before: () => idcams([DEFINE, LOAD]),
    work: () => idcams(INDEX),
    check: (bench, count) => expectCount(bench, 'T.INDEX', count),
  }),
  onRecords('IDCAMS: REPRO through a path', 20_000, {
    before: () => idcams([DEFINE, LOAD, ...INDEX]),
    work: () => idcams(['REPRO IDS(T.PATH) OFILE(OUT)'], [made('OUT', 'T.OUT')]),
    check: copied,
  }),
  onRecords('IDCAMS: PRINT', 3000, {
    work: () => idcams(['PRINT IDS(T.IN)']),
    check: (_, count, output) => processed(count, output),
  }),
  onCatalog('DEFINE', defining, () => 'MAXIMUM CONDITION CODE WAS 0'),
  onCatalog(
    'LISTCAT',
    () => ['LISTCAT LEVEL(T) ALL'],
    (count) => `T.G${count - 1}`,
  ),
  onCatalog(
    'ALTER and DELETE',
    (count) => times(count / 2, (half) => [`ALTER T.G${2 * half + 1} LIMIT(9)`, `DELETE T.C${2 * half}`]).flat(),
    (count) => `T.C${count - 2} DELETED`,
  ),
  copyingLibrary(
    'IEBCOPY: a library',
    1000,
    () => [],
    (count) => count,
  ),
  copyingLibrary(
    'IEBCOPY: every other member, by name',
    1000,
    (count) => times(count / 2, (half) => `SELECT MEMBER=M${2 * half}`),
    (count) => count / 2,
  ),
  {
    name: 'IEFBR14: making and deleting data sets',
    size: 200,
    async run(bench, count) {
      await bench.create();
      const steps = (disposition) =>
        times(count, (index) => [
          ...(index % 20 ? [] : ['// EXEC PGM=IEFBR14']),
          `//D${index} DD DSN=T.D${index},DISP=${disposition},SPACE=(TRK,1)`,
        ]).flat();
      const output = bench.measure(submitting(bench, steps('(,CATLG)'), steps('(OLD,DELETE)')));
      expectIn(output, `T.D${count - 1}`);
    },
  },
  {
    name: 'IFASMFDP: a dump of a dump',
    size: 100,
    async run(bench, count) {
      await bench.create();
      const dump = (inputs, output) =>
        step('IFASMFDP', [...inputs, made('DUMPOUT', output)], ['INDD(DUMPIN,OPTIONS(DUMP))']);
      const nothing = times(100, () => '// EXEC PGM=IEFBR14');
      bench.run(submitting(bench, nothing, dump([old('DUMPIN', 'SYS1.MAN1')], 'T.ONCE')));
      bench.run(submitting(bench, dump([old('DUMPIN', 'T.ONCE'), old('', 'T.ONCE')], 'T.TWICE')));
      const inputs = times(count / 10, (index) => old(index ? '' : 'DUMPIN', 'T.TWICE'));
      bench.run(submitting(bench, dump(inputs, 'T.MANY')));
      const last = times(5, (index) => old(index ? '' : 'DUMPIN', 'T.MANY'));
      expectIn(bench.measure(submitting(bench, dump(last, 'T.OUT'))), 'SUMMARY ACTIVITY REPORT');
    },
  },
  {
    name: "A model's READ and WRITE",
    size: 50_000,
    async run(bench, count) {
      const model = ['READ,DD=IN,COPYTO=OUT', `WRITE,DD=OUT,COUNT=${count},TEXT='&JOB WROTE &N ON &DATE'`];
      await bench.create({ 'T.LOAD(WORK)': model.join('\n') });
      bench.run(['dataset', 'put', linesFile(bench, 'lines', count), 'T.IN']);
      bench.measure(
        submitting(bench, step('WORK', [old('STEPLIB', 'T.LOAD'), old('IN', 'T.IN'), made('OUT', 'T.OUT')])),
      );
      copied(bench, 2 * count);
    },
  },
];
