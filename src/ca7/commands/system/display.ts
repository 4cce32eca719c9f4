/** /DISPLAY. */
import { APPLICATIONS } from '../../../security/authority.js';
import * as about from '../../../security/subjects.js';
import { formatHhmm, formatJulian } from '../../../sim/time.js';
import { wrap, zeroPadded } from '../../../syntax/columns.js';
import { optional } from '../../../syntax/statement.js';
import { either, keyOf, name, oneOf } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { dumpJobOf, logDataSetOf } from '../../domain/control/log-data-sets.js';
import { CONTROL } from '../../domain/control/messages.js';
import { readerName } from '../../domain/control/readers.js';
import { MASTER_STATION } from '../../domain/logs/browse-log.js';
import { selectedTasks } from '../../domain/networks/selection.js';
import { command, requestFor, type Context, type ListingPart } from '../command.js';
import { completedAt, dateAndTime, LISTING_COLUMNS, NONE, yesNo } from '../listing.js';
import { operids } from '../security.js';
import { knownReader, shortFor } from './keywords.js';
import { keyDisplay, lineDisplay, stationDisplay, table, terminalDisplay, type Row } from './network-displays.js';

const SYMBOLIC_INDEX = 255;
const REFUSALS_SHOWN = 10;

const facts = (title: string, rows: Row[]): ListingPart => table(title, ['ITEM'.padEnd(24), 'VALUE'], rows);
const isChosen = (which: string, module: string): boolean => which === 'ALL' || module.startsWith(which);
const queued = ({ queues }: Ca7, queue: string): number =>
  queues.matching().filter((job) => job.queue === queue).length;

/** How many entries each queue has. */
const QUEUES = {
  SCR: ({ stations }) => stations.all.flatMap((each) => stations.queuedFor(each.name)).length,
  ACT: (ca7) => queued(ca7, 'ACT'),
  DQT: ({ stations }) => stations.all.filter((each) => stations.queuedFor(each.name).length > 0).length,
  PRE: (ca7) => ca7.reminders.matching('*').length + selectedTasks(ca7, { type: 'INPUT' }).length,
  PRN: ({ priorRuns }) => priorRuns.matching('*').length,
  PST: (ca7) => selectedTasks(ca7, { type: 'OUTPUT' }).length,
  RDY: (ca7) => queued(ca7, 'RDY'),
  REQ: (ca7) => queued(ca7, 'REQ'),
  TRL: ({ queues }) => queues.matching().filter((job) => queues.trailer.jclOf(job)).length,
} satisfies Record<string, (ca7: Ca7) => number>;

function libraryDisplay({ ca7 }: Context, showsSymbols: boolean): ListingPart {
  const rows = Object.entries(ca7.database.settings.get().jclLibraries).map(([index, library]) => {
    const entry = ca7.host.dataSets.catalog.find(library.name);
    const shown = showsSymbols || !index.startsWith('&') ? index : SYMBOLIC_INDEX;
    const rest = [library.alternate ?? 'N/A', entry?.volume ?? NONE, library.station ?? MASTER_STATION];
    return showsSymbols ? [shown, library.name, ...rest] : [library.name, shown, ...rest];
  });
  const first = showsSymbols ? ['VARIABLE/INDEX  ', 'DATASET NAME'.padEnd(34)] : ['DATASET NAME'.padEnd(44), 'INDEX'];
  return table('JCL', [...first, 'ALT     ', 'VOLSER', 'LTERM'], rows);
}

function securityDisplay({ ca7: { security }, session }: Context): ListingPart {
  const { trustsJobUser, defaultOperator, resources } = security.policy.get();
  const refusals = security.log.since(0);
  const { heading, lines } = facts('SECURITY', [
    ['OPERATORS', security.operators.all.length],
    ['UID RESOURCES', Object.keys(resources).length],
    ['JOBS ACT AS THEIR USER', yesNo(trustsJobUser)],
    ['OTHER JOBS ACT AS', security.operators.find(defaultOperator)?.name ?? NONE],
    ['REFUSALS LOGGED', refusals.length],
  ]);
  const latest = security.may(session, requestFor(operids)) ? refusals.slice(-REFUSALS_SHOWN) : [];
  const entries = latest.map(({ at, terminal, message }) => `${dateAndTime(at)} ${terminal.padEnd(8)} ${message}`);
  return { heading, lines: [...lines, '', ...entries.flatMap((entry) => wrap(entry, LISTING_COLUMNS, 20))] };
}

const STATUSES = {
  JCL: (context) => libraryDisplay(context, false),
  JCLVAR: (context) => libraryDisplay(context, true),
  DPROC({ ca7 }) {
    const libraries = Object.entries(ca7.database.settings.get().jclLibraries);
    const rows = libraries.map(([index, { driverLibrary = 'N/A' }]) => [index, driverLibrary]);
    return table('DPROC', ['VARIABLE/INDEX  ', 'DPROC'], rows);
  },
  KEY: keyDisplay,
  CA7: ({ ca7: { host, lifecycle } }) =>
    facts('CA-7', [
      ['LOCAL SMF ID', host.systems()[0]!],
      ['VTAM APPLID', 'CA7'],
      ['LAST START', lifecycle.state.get().type],
      ['SHUTDOWN PENDING', yesNo(lifecycle.state.get().phase === 'stopping')],
    ]),
  SEC: securityDisplay,
} satisfies Record<string, (context: Context, terminal?: string) => ListingPart>;

function cpuDisplay(which: string, context: Context): ListingPart {
  const { readers, host } = context.ca7;
  const rows = (which === 'ALL' ? readers.all : [knownReader(context, which)]).map((reader) => [
    readerName(reader),
    readers.barrierOf(reader) ?? NONE,
    readers.submittedThrough(reader),
    host.systems()[reader - 1]!,
    readers.mainIdsOf(reader).join(' '),
  ]);
  return table('CPU', ['DDNAME  ', 'BARRIER', 'SUBMIT-COUNT', 'SYSTEM', 'MAINID'], rows);
}

function databaseDisplay(which: string, { ca7: { logDataSets, database } }: Context): ListingPart {
  const { side, swappedAt } = logDataSets.current.get();
  const log: Row[] = [
    ['LOG DATA SET', logDataSetOf(side)],
    ['LAST SWAP', swappedAt === undefined ? NONE : dateAndTime(swappedAt)],
    ['DUMP JOB', dumpJobOf(side)],
  ];
  const definitions = (): Row[] => [
    ['JOBS', database.jobs.matching('*').length],
    ['DATA SETS', database.dataSets.matching('*').length],
    ['SCHEDULES', database.schedules.matching('*').length],
    ['NETWORKS', database.networks.matching('*').length],
  ];
  return facts('DB', [...(which === 'VSAM' ? [] : log), ...(which === 'LOG' ? [] : definitions())]);
}

function scanDisplay({ ca7: { scan, flow, submitter } }: Context): ListingPart {
  const options = scan.options.get();
  const { wakesAt } = scan.position.get();
  const { spanHours, incrementHours, dwellMinutes, repromptMinutes, delayMinutes, retryMinutes } = options;
  const minutes = [spanHours * 60, incrementHours * 60, dwellMinutes, repromptMinutes, delayMinutes, retryMinutes];
  const row = [
    wakesAt === undefined ? 'INACTIVE' : `${formatJulian(wakesAt, '.')} AT ${formatHhmm(wakesAt)}`,
    ...minutes.map((each) => zeroPadded(each, 4)),
    ...[flow, submitter].map(({ isStopped }) => (isStopped.get() ? 'STOPPED' : 'ACTIVE')),
    ...[options.abbreviates, options.holdsJobs].map(yesNo),
  ];
  const headings = ['SPAN', 'INCR', 'QDWL', 'REPR', 'LDTM', 'RTRY', 'REQ/Q  ', 'RDY/Q  ', 'ABR', 'HOLD'];
  return table('SCHEDULE SCAN', ['NEXT SCAN     ', ...headings], [row]);
}

function applicationDisplay(which: string, { commands }: Context): ListingPart {
  const rows = Object.entries(APPLICATIONS).map(([id, purpose]): [string, number, string] => {
    const count = commands.filter((each) => each.needs.application === id).length;
    return [`SASS${id}`, count, purpose.toUpperCase()];
  });
  const chosen = rows.filter(([module]) => isChosen(which, module));
  return table('APPL', ['NAME    ', 'COMMANDS', 'FOR'], chosen);
}

function calendarDisplay(which: string, { ca7 }: Context): ListingPart {
  const chosen = ca7.calendars.all.filter((each) => isChosen(which, each.name));
  const rows = chosen.map((each) => [each.name, each.year, dateAndTime(each.madeAt)]);
  return table('FMTBLK', ['NAME    ', 'YEAR', 'BUILT'], rows);
}

function queueDisplay(which: string, { ca7 }: Context): ListingPart {
  const rows = Object.entries(QUEUES).flatMap(([queue, count]) =>
    isChosen(which, queue) ? [[queue, count(ca7)]] : [],
  );
  return table('QUEUE', ['QUEUE', 'ENTRIES'], rows);
}

const KEYWORDS = {
  APPL: optional(name(), 'The applications whose SASSxxxx names start so, or ALL'),
  CPU: optional(name(), 'A reader, as UCC7IRD1, or ALL'),
  DB: optional(oneOf('LOG', 'VSAM', 'ALL'), 'The log data set in use, or how much the database holds'),
  FMTBLK: optional(name(), 'The calendars in use whose names start so, or ALL'),
  LINE: optional(name(), 'A line, or ALL'),
  LTERM: optional(name(), 'A station, or ALL'),
  POOLS: optional(oneOf('APG', 'DSN', 'JOB', 'MSG', 'NSP', 'RES', 'ALL'), "There are none: it shows the store's size"),
  PRINT: optional(oneOf('SCH', 'ALL'), "Schedule scan's values"),
  Q: optional(either(keyOf(QUEUES), oneOf('ALL')), 'How many entries a queue has'),
  STATUS: optional(keyOf(STATUSES), 'JCL libraries, PF and PA keys, CA-7 itself, or security'),
  TERM: optional(either(name(), oneOf('*', '?')), 'A terminal, ALL, * for a shorter form, or ? for this one explained'),
};

const display = command({
  name: '/DISPLAY',
  help: 'Show the state of parts of CA-7.',
  guide: '2.7',
  examples: ['/DISPLAY,Q=ALL', '/DISPLAY,ST=JCL'],
  differences: [
    'The displays leave out the columns that have no counterpart in ca7sim, such as flags, addresses and tracks. There is no POOLS display.',
    'Q counts the entries of the queues, APPL lists the applications, FMTBLK lists the calendars in use, and DB=VSAM lists the definitions.',
  ],
  needs: { application: 'SCM0', access: 'read', changes: 'terminal', about: about.nothing },
  keywords: KEYWORDS,
  synonyms: { ...shortFor('APPL', 'FMTBLK', 'LINE', 'LTERM', 'TERM'), PL: 'POOLS', PR: 'PRINT', ST: 'STATUS' },
  atLeastOneOf: Object.keys(KEYWORDS),
  run({ APPL, CPU, DB, FMTBLK, LINE, LTERM, POOLS, PRINT, Q, STATUS, TERM }, context) {
    const { store, clock } = context.ca7;
    const parts = [
      APPL && applicationDisplay(APPL, context),
      CPU && cpuDisplay(CPU, context),
      DB && databaseDisplay(DB, context),
      FMTBLK && calendarDisplay(FMTBLK, context),
      LINE && lineDisplay(LINE, context),
      LTERM && stationDisplay(LTERM, context),
      POOLS &&
        facts('POOL', [
          ['STORAGE POOLS', 'NOT SIMULATED'],
          ['BYTES IN THE STORE', store.bytes],
        ]),
      PRINT && scanDisplay(context),
      Q && queueDisplay(Q, context),
      STATUS && STATUSES[STATUS](context, TERM),
      TERM && STATUS !== 'KEY' && terminalDisplay(TERM, context),
    ].flatMap((part) => part || []);
    const closing = CONTROL.displayed({ ...completedAt(clock.now), date: formatJulian(clock.now) });
    return { listing: { selection: '', ...parts.at(-1)!, earlierParts: parts.slice(0, -1), closing } };
  },
});

export const commands = [display];
