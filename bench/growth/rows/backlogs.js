/** Many jobs at once, waiting for one thing or another. */
import { expectIn } from '../bench.js';
import { chance, deck, expectAllRun, expectCount, hhmm, jobsAsText, machine, names, shop, WEEK } from '../shop.js';

const ENDED_WELL = String.raw`^ \w+ JOB\d+ ENDED - RC=0000$`;

/** Each job has run once before, so that CA-7 knows its times. None is late, since a prompt is work too. */
async function backlog(bench, count, { definitions = () => [], commands = [] }) {
  const { between, pick } = chance('backlog');
  const jobs = names(count);
  const fields = () => `,PRTY=${between(1, 254)},CLASS=${pick('ABCDE')},PROMPT=N`;
  await bench.create(shop(jobs, { fields, deck: definitions(jobs) }));
  bench.run(deck(bench, [...jobs.map((name) => `DEMAND,JOB=${name}`), ...WEEK]));
  const demands = jobs.map((name) => `DEMAND,JOB=${name},DOTM=${hhmm(between(30, 1439))}`);
  bench.run(deck(bench, [...commands, 'STOP,Q=RDY', ...demands]));
}

function runBacklog(bench) {
  bench.measure(deck(bench, ['START,Q=RDY', ...WEEK]));
  expectAllRun(bench);
}

const BALANCING = ['/WLB,SET=ON', '/WLB,SET=CLASSB,BARR=3', '/WLB,SET=CLASSD,BARR=2'];
const connections = (terms) => (jobs) => ['RM', ...jobs.map((name) => `UPD,RM.1,JOB=${name},OPT=A,${terms}`)];

const BACKLOGS = {
  'A backlog for initiators': {},
  'A backlog under workload balancing': { commands: BALANCING },
  'A backlog for one exclusive resource': { definitions: connections('RSRC=LEDGER,TYPE=EXC,FREE=F') },
  'A backlog at the barrier of an internal reader': { commands: ['/ASSIGN,CPU=UCC7IRD1,BARR=8'] },
};

export const rows = [
  ...Object.entries(BACKLOGS).map(([name, how]) => ({
    name,
    size: 900,
    async run(bench, count) {
      await backlog(bench, count, how);
      runBacklog(bench);
    },
  })),
  {
    name: 'A backlog under workload balancing, served',
    size: 300,
    async run(bench, count) {
      await backlog(bench, count, { commands: BALANCING });
      const start = deck(bench, ['START,Q=RDY', ...WEEK]);
      await bench.measureServed(async () => bench.run(start));
      expectAllRun(bench);
    },
  },
  {
    name: 'submit: one file of jobs',
    size: 100,
    async run(bench, count) {
      await bench.create(machine());
      expectCount(bench.measure(['submit', bench.file('jobs', jobsAsText(names(count)))]), ENDED_WELL, count);
    },
  },
  {
    name: 'submit: a backlog of several classes and priorities',
    size: 900,
    async run(bench, count) {
      const initiators = ['AB', 'BC', 'CA', 'D'].map((classes) => `INITIATOR,COUNT=4,CLASS=(${[...classes]})`);
      await bench.create({ ...machine(), 'SYS1.PARMLIB(MACHINE)': initiators.join('\n') });
      const jobs = jobsAsText(names(count), { classes: 'AAAABBBCCD', hasPriority: true });
      expectCount(bench.measure(['submit', bench.file('jobs', jobs)]), ENDED_WELL, count);
    },
  },
  {
    name: 'Restarts by ARF',
    size: 300,
    async run(bench, count) {
      const jobs = names(count);
      const set = ['ARF', 'EDIT,SET=AGAIN,UID=0,RESPONDR=MASTER', 'ADD,TYPE=JC,DEFID=1,FMT1=SYS,DSP=R', 'SS'];
      await bench.create(shop(jobs, { fields: () => ',ARFSET=AGAIN,PROMPT=N', deck: set }));
      const demands = jobs.flatMap((name) => [`/SIM,JOB=${name},ABEND=S0C7`, `DEMAND,JOB=${name}`]);
      bench.run(deck(bench, demands));
      bench.measure(deck(bench, WEEK));
      expectAllRun(bench);
      expectIn(bench.run(deck(bench, [`LJOB,JOB=${jobs.at(-1)},LIST=ALL`])), 'RESTARTED = 0001');
    },
  },
];
