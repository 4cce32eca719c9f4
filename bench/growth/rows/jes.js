/** JES's converter, console, SDSF and routes. */
import { expectIn, times } from '../bench.js';
import { enter as typed, expectOn } from '../../terminals.js';
import { expectCount, jobsAsText, machine, names, shop } from '../shop.js';

const ENDED = 'ENDED - RC=0000';
const SDSF_COMMAND = 80 + 20;

function converting(name, size, jclOf, site = () => ({})) {
  return {
    name: `JCL: ${name}`,
    size,
    async run(bench, count) {
      await bench.create({ ...machine(), ...site(count) });
      const output = bench.measure(['submit', bench.file('jobs', jclOf(count))]);
      expectIn(output, ENDED);
    },
  };
}

/** A job has at most 255 steps and a step 3,273 DD statements, so each size is reached several times over. */
const jobsOf = (count, cards) => times(count, (job) => [`//BIG${job} JOB`, ...cards]).flat();
const stepsOf = (count, cards) => times(count, cards).flat();

/** Jobs that wait, since their class has no initiator. */
async function waiting(bench, count) {
  const jobs = names(count);
  await bench.create({ ...machine(), 'SYS1.PARMLIB(MACHINE)': 'INITIATOR,COUNT=20,CLASS=A' });
  bench.run(['submit', bench.file('jobs', jobsAsText(jobs, { classes: 'XYZ', hasPriority: true }))], { status: 8 });
  return jobs;
}

function atConsole(name, size, commandsFor, sign) {
  return {
    name: `Console: ${name}`,
    size,
    async run(bench, count) {
      expectIn(bench.measure(['console', ...commandsFor(await waiting(bench, count))]), sign);
    },
  };
}

const JSON_BODY = { 'content-type': 'application/json' };
const json = (method, body) => ({ method, headers: JSON_BODY, body: JSON.stringify(body) });

export const rows = [
  converting('many steps', 25, (count) =>
    jobsOf(
      10,
      stepsOf(count, (step) => [
        `//S${step} EXEC PGM=IEFBR14,COND=(4,LT)`,
        `//OUT DD DSN=&&T${step},DISP=(NEW,PASS),SPACE=(TRK,1)`,
      ]),
    ),
  ),
  converting('many DD statements', 300, (count) =>
    jobsOf(3, [
      '//S EXEC PGM=IEFBR14',
      ...times(count, (dd) => `//D${dd} DD ${dd % 2 ? 'SYSOUT=*' : 'SPACE=(TRK,1)'}`),
    ]),
  ),
  converting(
    'procedures, symbols and overrides',
    25,
    (count) =>
      jobsOf(
        10,
        stepsOf(count, (step) => [
          `// SET V${step}=W${step}`,
          `//S${step} EXEC P${step},TAG=&V${step}`,
          '//RUN.IN DD DUMMY',
        ]),
      ),
    (count) =>
      Object.fromEntries(
        times(count, (step) => [
          `SYS1.PROCLIB(P${step})`,
          "//P PROC TAG=\n//RUN EXEC PGM=IEFBR14,PARM='&TAG'\n//IN DD SYSOUT=*",
        ]),
      ),
  ),
  converting('generations of a group', 25, (count) => [
    ...['//DEFINE JOB', '//S EXEC PGM=IDCAMS', '//SYSPRINT DD SYSOUT=*', '//SYSIN DD *'],
    ...times(5, (group) => ` DEFINE GDG (NAME(MY.G${group}) LIMIT(255) SCRATCH)`),
    ...stepsOf(count, () => [
      '//DEFINE JOB',
      '//S EXEC PGM=IEFBR14',
      ...times(5, (group) => `//D${group} DD DSN=MY.G${group}(+1),DISP=(NEW,CATLG),SPACE=(TRK,1)`),
    ]),
    ...['//DEFINE JOB', '//S EXEC PGM=IEFBR14', '//ALL DD DSN=MY.G0,DISP=SHR'],
  ]),
  converting('in-stream data', 20_000, (count) => ['//BIG JOB', '//S EXEC PGM=IEFBR14', '//IN DD *', ...names(count)]),
  converting('jobs of one name', 300, (count) => jobsAsText(times(count, () => 'SAME'))),
  converting(
    'jobs that wait for one data set',
    200,
    (count) => jobsAsText(names(count)).map((job) => `${job}\n//LOCK DD DSN=MY.LOCK,DISP=OLD`),
    () => ({ 'MY.LOCK': 'TEXT' }),
  ),
  atConsole(
    '$H, $A, $T and $C by number',
    200,
    (jobs) => jobs.flatMap((_, at) => ['$HJ%', '$AJ%', '$TJ%,P=3', '$CJ%'].map((text) => text.replace('%', at + 1))),
    '$HASP890',
  ),
  atConsole(
    '$D, $H and $P by name',
    200,
    (jobs) => jobs.flatMap((name) => ['$D', '$H', '$P'].map((verb) => `${verb}J'${name}'`)),
    '$HASP890',
  ),
  atConsole(
    'commands for every job',
    500,
    () => ['$DJ1-*,LONG', '$HJ1-*', '$AJ1-*', '$TJ1-*,C=Q', '$DN', '$DQ', '$CJ1-*', '$PJ1-*'],
    '$HASP890',
  ),
  atConsole(
    'MVS displays and initiators',
    200,
    (jobs) => jobs.flatMap((_, at) => ['D A,L', 'D T', 'D GRS,C', `$TI${1 + (at % 20)},C=AB`]),
    'IEE114I',
  ),
  {
    name: 'SDSF: listing, filtering and sorting',
    size: 900,
    async run(bench, count) {
      await waiting(bench, count);
      await bench.measureServed(async ({ enter, terminal }) => {
        await enter('SDSF,ST', 'STATUS');
        for (let round = 0; round < 3; round++)
          for (const text of ['SORT JOBNAME', 'BOT', 'PREFIX A*', 'PREFIX *', 'SORT OFF', 'I', 'ST'])
            expectOn(await terminal.send(typed([SDSF_COMMAND, text])), 'COMMAND INPUT');
      });
    },
  },
  {
    name: 'REST: submitting, asking about and purging jobs',
    size: 100,
    async run(bench, count) {
      await bench.create(machine());
      await bench.measureServed(async ({ request }) => {
        const routes = [];
        for (const body of jobsAsText(names(count))) {
          const init = { method: 'PUT', headers: { 'content-type': 'text/plain' }, body };
          const { jobname, jobid } = JSON.parse(await request('/zosmf/restjobs/jobs', init));
          routes.push(`/zosmf/restjobs/jobs/${jobname}/${jobid}`);
        }
        expectCount(await request('/zosmf/restjobs/jobs?owner=*&prefix=*'), '"jobid"', count);
        for (const route of routes) expectIn(await request(`${route}/files`), 'JESJCL');
        for (const route of routes) await request(route, { method: 'DELETE' });
      });
    },
  },
  {
    name: 'REST: commands, decks, the console and the queues',
    size: 100,
    async run(bench, count) {
      const jobs = names(count);
      await bench.create(shop(jobs));
      await bench.measureServed(async ({ request }) => {
        for (const name of jobs) {
          expectIn(await request('/api/command', json('POST', { command: `DEMANDH,JOB=${name}` })), 'SPO7-00');
          expectIn(await request('/zosmf/restconsoles/consoles/defcn', json('PUT', { cmd: 'D T' })), 'IEE136I');
        }
        const releases = jobs.map((name) => `RELEASE,JOB=${name}`).join('\n');
        expectIn(await request('/api/deck', json('POST', { deck: releases })), '"refusals":[]');
        expectCount(await request('/api/queues'), '"RDY"', count);
      });
    },
  },
];
