import { times } from '../bench.js';
import { expectAtLeast, jobName } from '../history.js';
import { made, old, padded, seeded, submitting } from '../records.js';

const BASE = 'DELIVER.SHOP';
const TASK = ['//RMOSTC PROC', '//RMOSTC EXEC PGM=RMOSTC', '//RMOPARMS DD DSN=T.PARMS,DISP=SHR'];

function utility(program, cards, dds = []) {
  return [`// EXEC PGM=${program},PARM='${BASE}'`, '//SYSPRINT DD SYSOUT=*', ...dds, '//SYSIN DD *', ...cards];
}

/** So many reports, two to a job. Each has one of a tenth as many recipients, and is in that recipient's bundle. */
function defining(count) {
  const random = seeded(count);
  const fields = (index, person) => [
    `R${index}`,
    jobName(index >> 1),
    `STEP${index % 2}`,
    `D${person}`,
    `B${person}`,
    'SYSUT2',
  ];
  const data = times(count, (index) =>
    fields(index, random(count / 10))
      .map((field) => field.padEnd(10))
      .join(''),
  );
  const cards = [
    '/DISTDEF DISTID=(31,10)',
    '/JOBDEF RID=(1,10) JOB=(11,8) STEP=(21,8) DD=(51,8)',
    '/RPTDEF RID=(1,10) DISTID=(31,10)',
    '/BNDLDEF RID=(1,10) BID=(41,10)',
  ];
  return utility('RMODBB', cards, ['//DATA DD *', ...data]);
}

function inMailroom(name, size, argsFor, pattern, { isEmpty = false, isStarted = false, before } = {}) {
  return {
    name: `Deliver: ${name}`,
    size,
    async run(bench, count) {
      await bench.create({
        'SYS1.PROCLIB(RMOSTC)': TASK.join('\n'),
        'T.PARMS': `NAME=${BASE}\nJOBCLSL=*\nHDETAIL=YES\nSTNAME1=BINS`,
      });
      const creating = utility('RMODBASE', [' ADDDS CYLINDER=300', ' MAKECKPT CYLINDER=20']);
      bench.run(submitting(bench, creating, isEmpty ? [] : defining(count)));
      if (isStarted) bench.run(submitting(bench, ["// EXEC PGM=MVSCMD,PARM='S RMOSTC'"]));
      if (before) bench.run(before(bench, count));
      const output = bench.measure(argsFor(bench, count));
      const [shown, args] = Array.isArray(pattern) ? pattern : [pattern];
      expectAtLeast(args ? bench.run(args) : output, shown, count / 2);
    },
  };
}

const REPORT = String.raw`\bR\d+\b`;
const listed = (number, pattern = REPORT) => [pattern, ['report', `RMORPT${number}`, '--with', `NAME=${BASE}`]];
const running = (stepsFor) => (bench, count) => submitting(bench, stepsFor(count));

function printingJob(index) {
  const step = (number) => [
    `//STEP${number} EXEC PGM=IEBGENER`,
    '//SYSPRINT DD DUMMY',
    '//SYSIN DD DUMMY',
    '//SYSUT1 DD DSN=T.PARMS,DISP=SHR',
    '//SYSUT2 DD SYSOUT=A',
  ];
  return [`//${jobName(index)} JOB CLASS=A`, ...step(0), ...step(1)];
}

const printing = (bench, count) => ['submit', bench.file('jobs', times(count / 2, printingJob).flat())];

export const rows = [
  inMailroom('RMODBB', 500, running(defining), listed('02'), { isEmpty: true }),
  inMailroom(
    'RMORPT',
    1000,
    running(() =>
      utility(
        'RMORPT',
        times(7, (index) => ` REPORT ${index + 1}`),
      ),
    ),
    REPORT,
  ),
  inMailroom(
    'RMOGRW',
    1000,
    running(() => utility('RMOGRW', ['/SORT NDID-D,RID', '/PRINT RID', '/PRINT NDID'], ['//PRTFILE DD SYSOUT=*'])),
    REPORT,
  ),
  inMailroom(
    'RMODBASE UNLOAD and LOAD',
    1000,
    running(() => [
      ...utility('RMODBASE', [' UNLOAD'], [made('RMOUNLD', 'T.COPY')]),
      ...utility('RMODBASE', [' NAME DELIVER.COPY', ' ADDDS CYLINDER=300', ' LOAD'], [old('RMOLOAD', 'T.COPY')]),
    ]),
    [REPORT, ['report', 'RMORPT02', '--with', 'NAME=DELIVER.COPY']],
  ),
  inMailroom(
    'RMOUTIL',
    500,
    running((count) =>
      utility(
        'RMOUTIL',
        times(count / 2, (index) => `/RENAME RID=R${index} NEWNAME=N${index}`),
      ),
    ),
    listed('02', String.raw`\bN\d+\b`),
  ),
  inMailroom(
    'RMORAP',
    1000,
    running((count) => utility('RMORAP', [], ['//RPTACT DD *', ...times(count, (index) => `R${index}`)])),
    listed('05'),
    { isStarted: true },
  ),
  inMailroom('cutting and bundling output', 200, printing, listed('11'), { isStarted: true }),
  inMailroom(
    'RMOHTP',
    200,
    running((count) =>
      utility('RMOHTP', [], ['//STATION1 DD *', ...times(count / 2, (index) => padded(index + 1, 10))]),
    ),
    'POSTED AT BINS',
    { isStarted: true, before: printing },
  ),
  inMailroom(
    'RMOJCL',
    300,
    running((count) =>
      utility('RMOJCL', [], ['//JOBJCL DD DATA,DLM=$$', ...times(count / 2, printingJob).flat(), '$$']),
    ),
    listed('01', 'MONITOR'),
    { isEmpty: true },
  ),
];
