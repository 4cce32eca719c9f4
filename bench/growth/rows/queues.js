/** CA-7's commands and panels that change the queues and what feeds them. Each is used once for each of N jobs. */
import { expectIn, times } from '../bench.js';
import { expectAtLeast } from '../history.js';
import { chance, deck, expectAllRun, expectCount, hhmm, names, shop, WEEK } from '../shop.js';

/** In each statement, `%` stands for the job's name, and `#` for its number if the jobs came in in order. */
const each = (jobs, ...statements) =>
  jobs.flatMap((name, at) => statements.map((text) => text.replaceAll('%', name).replace('#', at + 1)));

/** A deck that has a refusal ends with status 8, so a row whose command succeeds has done its work. */
function row(name, { size = 300, site = shop, before = () => [], work, check = () => undefined }) {
  return {
    name,
    size,
    async run(bench, count) {
      const jobs = names(count);
      await bench.create(site(jobs));
      bench.run(deck(bench, before(jobs)));
      check(bench, bench.measure(deck(bench, work(jobs))), jobs);
    },
  };
}

/** The report is of what the cards did, and must have a match of the pattern for most jobs. */
function reportRow(report, pattern, { size = 1000, site = quiet, cards }) {
  return {
    name: `report ${report}`,
    size,
    async run(bench, count) {
      const jobs = names(count);
      await bench.create(site(jobs));
      bench.run(deck(bench, cards(jobs)));
      expectAtLeast(bench.measure(['report', report]), pattern, count / 2);
    },
  };
}

const withDeck = (cards) => (jobs) => shop(jobs, { fields: () => ',PROMPT=N', deck: cards(jobs) });
const quiet = withDeck(() => []);
const held = (jobs) => each(jobs, 'DEMANDH,JOB=%');
const failed = (jobs) => [...each(jobs, '/SIM,JOB=%,ABEND=S0C7', 'DEMAND,JOB=%'), ...WEEK];

function schedules(jobs) {
  const { between, pick } = chance('schedules');
  const rule = () => pick(['DAILY=Y', 'WEEKLY=Y,DAYS=(,X,X,,X)', 'MONTHLY=Y,RDAYS=(1,15)']);
  const time = () => `TIME=(${hhmm(between(400, 1400))},0030)`;
  const cards = (name) => ['CLEAR', 'EDIT', `ADD,SCHID=1,${rule()},${time()}`, 'SAVE', `SAVE,JOB=${name},SCAL=7D`];
  return ['SCHD', 'JOB', ...jobs.flatMap(cards), 'DBM'];
}

const IN_REQUEST_QUEUE = String.raw` REQ \d{4} `;
const RESOLVE = 'RESOLV,JOB=*,TEST=NO';
const NETWORK = [
  ...['NETWORK', 'ADD,CARDS,INPUT,STAT=(KEYPUNCH,VERIFY)', 'DBM', 'SCHD', 'INWK', 'EDIT'],
  ...['ADD,SCHID=1,DAILY=Y,TIME=(0900,0030,,0930,0015)', 'SAVE', 'SAVE,NETWORK=CARDS,SCAL=7D', 'DBM'],
];
const writing = (text) => ['EDIT', 'INSERT', text, '$IEND', 'SAVE'];
const connected = (terms) => (jobs) => ['RM', ...each(jobs, `UPD,RM.1,JOB=%,OPT=A,${terms}`), 'DBM'];

export const rows = [
  row('DEMAND, RUN and LOAD', {
    work: (jobs) => each(jobs, 'DEMAND,JOB=%', 'RUN,JOB=%', 'LOAD,JOB=%'),
  }),
  row('Queue maintenance: HOLD, RELEASE, DIRECT, RUSH, CANCEL', {
    before: held,
    work: (jobs) => each(jobs, 'RUSH,JOB=#', 'DIRECT,JOB=%,MAINID=SY1', 'RELEASE,JOB=%', 'HOLD,JOB=%', 'CANCEL,JOB=%'),
    check: expectAllRun,
  }),
  row('Queue maintenance: times and prompts', {
    before: held,
    work: (jobs) => each(jobs, 'ADDSCH,JOB=#,TIME=0100', 'SUBTM,JOB=%,TIME=2300', 'NOPRMP,JOB=#', 'PRMP,JOB=#'),
  }),
  row('Queue maintenance: whole queues', {
    size: 900,
    before: (jobs) => each(jobs, 'DEMAND,JOB=%'),
    work: () => ['HOLD,Q=RDY', 'RELEASE,Q=RDY', 'STOP,Q=ALL', 'START,Q=ALL', 'NOPRMP,JOB=ALL'],
  }),
  row('Posting: ADDRQ, POST, VERIFY', {
    before: held,
    work: (jobs) => each(jobs, 'ADDRQ,JOB=%,USR=TAPE IN', 'VERIFY,JOB=%,SET=ON', 'POST,JOB=%,USR=TAPE IN'),
  }),
  row('Posting: a chain of predecessors', {
    site: withDeck((jobs) => ['JOBCONN', ...jobs.slice(1).map((name, at) => `UPD,JOB,${name},OPT=A,PRED=${jobs[at]}`)]),
    before: (jobs) => each(jobs, 'DEMAND,JOB=%'),
    work: () => WEEK,
    check: expectAllRun,
  }),
  row('Posting: many successors of one job', {
    site: withDeck(([first, ...rest]) => ['JOBCONN', ...each(rest, `UPD,JOB,%,OPT=A,PRED=${first}`)]),
    before: (jobs) => each(jobs, 'DEMAND,JOB=%'),
    work: () => WEEK,
    check: expectAllRun,
  }),
  row('Posting: many predecessors of one job', {
    size: 200,
    site: withDeck(([first, ...rest]) => ['JOBCONN', ...each(rest, `UPD,JOB,${first},OPT=A,PRED=%`)]),
    before: (jobs) => each(jobs, 'DEMAND,JOB=%'),
    work: () => WEEK,
    check: expectAllRun,
  }),
  row('Triggers: a hundred of each job', {
    size: 200,
    site: quiet,
    work: (jobs) => [
      'TRGR',
      ...jobs.slice(1).map((name, at) => `UPD,JTRG,OPT=A,JOB=${jobs[Math.floor(at / 100)]},TJOB=${name},QTM=2300`),
      ...['DBM', `DEMAND,JOB=${jobs[0]}`, ...WEEK],
    ],
    check: expectAllRun,
  }),
  row('Prompts for late jobs', {
    before: held,
    work: () => ['/SIM,ADVANCE=0600'],
    check: (bench, _, jobs) => expectCount(bench.run(deck(bench, ['LQ,ST=LATE'])), IN_REQUEST_QUEUE, jobs.length),
  }),
  row('Jobs: UPD and DELETE', {
    site: withDeck((jobs) => [
      'TRGR',
      ...jobs.slice(1).map((name, at) => `UPD,JTRG,OPT=A,JOB=${jobs[at]},TJOB=${name},QTM=0100`),
    ]),
    work: (jobs) => ['JOB', ...each(jobs, 'UPD,%,PRTY=7'), ...each(jobs, 'PURGE,%')],
  }),
  row('Schedules: DB.2.1', { work: schedules }),
  row('Schedules: RESOLV', { size: 500, site: withDeck(schedules), work: () => [RESOLVE] }),
  row('Schedules: SSCAN and NXTCYC', {
    size: 500,
    site: withDeck(schedules),
    before: () => [RESOLVE],
    work: (jobs) => [...each(jobs, 'NXTCYC,JOB=%,SET=ON'), 'SSCAN,SCAN=HLD', 'SSCAN,SPAN=24', 'SSCAN,SCAN=SCH'],
    check: (bench) => expectIn(bench.run(deck(bench, ['LQ'])), 'SSCN'),
  }),
  row('Networks: DMDNW, LOGIN and LOGOUT', {
    site: withDeck(() => NETWORK),
    work: (jobs) => [
      ...each(jobs, 'DMDNW,NW=CARDS,JOB=%'),
      ...each(jobs, 'LOGIN,JOB=%,STATION=KEYPUNCH', 'LOGOUT,JOB=#,STATION=KEYPUNCH'),
    ],
  }),
  ...['SASSHR05', 'SASSHR07'].map((report) =>
    reportRow(report, 'KEYPUNCH', {
      size: 300,
      site: withDeck(() => NETWORK),
      cards: (jobs) => [
        ...each(jobs, 'DMDNW,NW=CARDS,JOB=%'),
        ...each(
          jobs,
          'LOGIN,JOB=%,STATION=KEYPUNCH',
          'LOGOUT,JOB=#,STATION=KEYPUNCH',
          'LOGIN,JOB=%,STATION=VERIFY',
          'LOGOUT,JOB=#,STATION=VERIFY',
        ),
      ],
    }),
  ),
  reportRow('SASSHR16', 'Not Available', {
    size: 300,
    site: withDeck(connected('RSRC=LEDGER,TYPE=CRQ,FREE=A')),
    cards: (jobs) => [...each(jobs, 'DEMAND,JOB=%'), '/SIM,ADVANCE=0010'],
  }),
  row('Reminders', {
    work: (jobs) => [
      ...writing('CALL THE BANK'),
      ...jobs.map((_, at) => `REMIND,STATION=MASTER,TIME=${hhmm(1 + (at % 1400))}`),
      '/SIM,ADVANCE=0010',
    ],
  }),
  row('Resources: a count that many wait for', {
    site: withDeck((jobs) => [
      'RM',
      'UPD,RM.7,OPT=A,RSRC=DRIVES,TOTAL=7',
      'DBM',
      ...connected('RSRC=DRIVES/2,TYPE=RCT,FREE=F')(jobs),
    ]),
    before: (jobs) => each(jobs, 'DEMAND,JOB=%'),
    work: () => WEEK,
    check: expectAllRun,
  }),
  row('Resources: PRSQA and PRSCF', {
    site: withDeck((jobs) => [
      ...connected('RSRC=LINK,TYPE=CRQ,FREE=A')(jobs),
      ...connected('RSRC=FILE,TYPE=SHR,FREE=N')(jobs),
    ]),
    before: (jobs) => [...each(jobs, 'DEMAND,JOB=%'), '/SIM,ADVANCE=0010'],
    work: (jobs) => ['PRSQA,RSRC=LINK', ...WEEK, ...each(jobs, 'PRSCF,JOB=#,RSRC=FILE')],
    check: expectAllRun,
  }),
  row('Recovery: RESTART', {
    site: quiet,
    before: failed,
    work: (jobs) => [...jobs.map((name, at) => `RESTART,JOB=${name}${at % 2 ? ',FORCECOMP=YES' : ''}`), ...WEEK],
    check: expectAllRun,
  }),
  row('Recovery: ARF at a good end', {
    size: 200,
    site: (jobs) =>
      shop(jobs, {
        fields: () => ',ARFSET=NOTE,PROMPT=N',
        deck: [
          'ARF',
          'EDIT,SET=NOTE,UID=0,RESPONDR=MASTER',
          'ADD,TYPE=JC,DEFID=1,FMT1=CC,RO1=EQ,VAL1=0000,',
          'RSP1=(AM,CM=C,M=DONE)',
          'SS',
        ],
      }),
    before: (jobs) => ['/WLB,SET=ON', ...each(jobs, 'DEMAND,JOB=%')],
    work: () => WEEK,
    check: expectAllRun,
  }),
  row('Shutdown and a warm start', {
    size: 900,
    before: (jobs) => [...held(jobs), '/SHUTDOWN,Z5'],
    work: () => ['/MVS,M=(S CA7)', '/SIM,ADVANCE=0001'],
    check: (bench, _, jobs) => expectCount(bench.run(deck(bench, ['LQ'])), IN_REQUEST_QUEUE, jobs.length),
  }),
  row('Data set utilities: ALC, RENAME, SCRATCH', {
    size: 100,
    work: (jobs) => [
      ...each(jobs, 'ALC,DSN=MY.%,VOL=WORK01,SP=(T,1,1),DCB=(FB,80,800)'),
      ...each(jobs, 'RENAME,DSN=MY.%,NEWNAME=OLD.%', 'SCRATCH,DSN=OLD.%,VOL=WORK01'),
    ],
  }),
  row('The editor: inserting, changing and saving lines', {
    size: 500,
    site: () => shop([]),
    work: (jobs) => [
      ...['JCL', 'EDIT', 'INSERT', ...each(jobs, '//% DD DUMMY'), '$IEND'],
      ...times(10, (round) => (round % 2 ? 'EDIT /NULLFILE/DUMMY/' : 'EDIT /DUMMY/NULLFILE/')),
      ...['SAVE', 'SAVE,LONG,DSN=CA7.JCLLIB'],
    ],
    check: (bench, _, jobs) => expectCount(bench.run(['dataset', 'get', 'CA7.JCLLIB(LONG)']), 'DUMMY', jobs.length),
  }),
  row('The editor: documentation for each job', {
    work: (jobs) => ['PROSE', ...each(jobs, 'CLEAR', ...writing('CALL THE DESK ABOUT %'), 'SAVE,JOB,JOB=%')],
  }),
  {
    name: 'Queue maintenance panels: XQ, XQM, XUPD, XRQ',
    size: 900,
    async run(bench, count) {
      const jobs = names(count);
      await bench.create(shop(jobs));
      bench.run(deck(bench, held(jobs)));
      await bench.measureServed(async ({ enter }) => {
        for (const verb of ['XQ', 'XQM', 'XQJ']) await enter(verb, 'QM.1');
        for (const name of jobs.filter((_, at) => at % 20 === 0))
          for (const verb of ['XUPD', 'XRQ']) await enter(`${verb},JOB=${name}`, name);
      });
    },
  },
];
