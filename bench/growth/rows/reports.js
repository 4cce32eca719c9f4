import { expectIn, times } from '../bench.js';
import { afterADay, expectAtLeast, withFullQueues } from '../history.js';
import { made, old, submitting } from '../records.js';

const JOBS = 1000;
const JOB = String.raw`\b[PGSBKM][0-9A-Z]{1,4}\b`;

/** The output must have at least `share` matches of the pattern for each job. */
function report(args, pattern = JOB, share = 1, prepare = afterADay) {
  return {
    name: `report ${args}`,
    size: JOBS,
    async run(bench, count) {
      await prepare(bench, count);
      expectAtLeast(bench.measure(['report', ...args.split(' ')]), pattern, Math.max(1, share * count));
    },
  };
}

const program = (name, dds, parm = '') => [`// EXEC PGM=${name},PARM='${parm}'`, ...dds];
const LISTINGS = ['SYSLIST', 'SYSOUT', 'SYSPRINT', 'LOGSTATS'].map((ddName) => `//${ddName} DD SYSOUT=*`);
const withCard = (card) => [...LISTINGS, '//SYSIN DD *', card];
const DUMP = program('SASSHIS5', [...LISTINGS, old('LOGIN', 'CA7.LOGS'), made('HISTOUT', 'T.HISTORY')]);

function job(name, { before, steps, pattern, share = 0 }) {
  return {
    name,
    size: JOBS / 2,
    async run(bench, count) {
      await afterADay(bench, count);
      if (before) bench.run(submitting(bench, before));
      expectAtLeast(bench.measure(submitting(bench, steps)), pattern, Math.max(1, share * count));
    },
  };
}

export const rows = [
  report('SASSHR01', String.raw`[1-9]\d{3,} +JOBS RUN`, 0),
  report('SASSHR02', 'ADD,'),
  report('SASSHR03 --with TYPE=05', '^0000-0039'),
  report('SASSHR04'),
  report('SASSHR06'),
  report('SASSHR06 --format csv --table detail', ',STEP,'),
  report('SASSHR06 --format json', '"type": "JOB"'),
  report('SASSHR08'),
  report('SASSHR13', 'A-S0C7', 0.01),
  report('SASSHR20', '^03/01/27'),
  report('SASSHR21'),
  report('SASSHR22'),
  report('SASSHR23'),
  { ...report('SASSHR24'), size: JOBS / 2 },
  report('SASSHR50 --with COMMAND=DEMAND', '^DEMANDH,', 0.8, withFullQueues),
  report('SASSHR70', 'JOB TERM'),
  report('CA7ER001 --with SUMM=1', '^27.060/', 0.1),
  report('CA7ER017', 'QUEUE - ACT', 0),
  report('CA7ER018', 'DEMANDED', 0.8, withFullQueues),
  report('CA7ER021', '^27.060/', 0),
  report('CA7ER029'),
  report('CA7ER701', 'E N D', 0),
  report('CA7ER702', String.raw`^N\d+`, 0.1),
  report('CA7ER704', 'NOTES', 0.2),
  report('GRAPHJ --mask 0010 --format csv', String.raw`^2027-03-01,\d{4}`, 0),
  { ...report('WLP02 --to 2027-03-02T08:00', String.raw`\*{5}`, 0), size: JOBS / 2 },
  report('WLP07 --with ACTUAL=Y'),
  { ...report('WLP07 --to 2027-03-02T08:00', JOB, 0.5), size: JOBS / 2 },
  job('SASSHIS5: dumping the log', { steps: DUMP, pattern: String.raw`\d{4} RECORDS WRITTEN TO HISTOUT` }),
  job('SASSHIS5 and SASSHIS6: merging, archiving and purging', {
    before: DUMP,
    steps: [
      ...program(
        'SASSHIS5',
        [
          ...LISTINGS,
          old('LOGIN', 'CA7.LOGS'),
          old('HISTIN', 'T.HISTORY'),
          '//HISTOUT DD DUMMY',
          made('ARCHOUT', 'T.ARCHIVE'),
        ],
        '27060',
      ),
      ...program('SASSHIS6', [...LISTINGS, old('ARCHIN', 'T.ARCHIVE'), '//ARCHOUT DD DUMMY'], '27060'),
    ],
    pattern: String.raw`\d{4} RECORDS PURGED`,
  }),
  job('SASSHIS8 on a history file', {
    before: DUMP,
    steps: program('SASSHIS8', [old('UCC7HIST', 'T.HISTORY'), ...withCard('06NOBANNERTODAY')]),
    pattern: 'INITIATED',
    share: 1,
  }),
  job('SASSXTRK', {
    before: DUMP,
    steps: program('SASSXTRK', [old('LOGIN', 'T.HISTORY'), made('LOGOUT', 'T.SOME'), ...withCard('P*')]),
    pattern: String.raw`\d{3} RECORDS WRITTEN TO LOGOUT`,
  }),
  job('SASSGRLX and EARL', {
    steps: [
      ...program('SASSGRLX', [...LISTINGS, '//LOGIN DD DUMMY', made('LOGOUT', 'T.PULLED')], 'TYPE=105'),
      ...program('EARL', [old('LOGIN', 'T.PULLED'), ...withCard('CA7ER029')]),
    ],
    pattern: JOB,
    share: 1,
  }),
  {
    name: 'report SASSHR06, of a served system',
    size: JOBS,
    async run(bench, count) {
      await afterADay(bench, count);
      await bench.measureServed(() => times(2, () => expectIn(bench.run(['report', 'SASSHR06']), 'INITIATED')));
    },
  },
];
