/** SYS1.PARMLIB(MACHINE), which sets up the simulated z/OS. */
import { InputError } from '../../base/input-error.js';
import { quoted } from '../../ca7/decks/writer.js';
import type { GenerationGroup } from '../../datasets/entries.js';
import { LONGEST_RECORD, recordFormat, type PartialFormat } from '../../datasets/format.js';
import { dataSetName, volumeSerial } from '../../datasets/names.js';
import { EXPIRY_DATE, retentionUntil, type Retention } from '../../datasets/retention.js';
import { DEFAULT_DISKS } from '../../datasets/volumes.js';
import type { Printer } from '../../jes/output.js';
import { DEFAULT_MACHINE, type MachineSettings } from '../../jes/settings.js';
import { formatMinutes } from '../../sim/time.js';
import { DAYS_KEPT } from '../../smf/log.js';
import { applyDeck, directivesFor } from '../../syntax/deck.js';
import { defaulted, optional, required } from '../../syntax/statement.js';
import {
  either,
  freeText,
  integer,
  listOf,
  matching,
  name,
  oneOf,
  onOrOff,
  refined,
  yesOrNo,
} from '../../syntax/values.js';
import { EVENT_SYNTAX, type SiteEvent } from '../../system/events.js';
import { WARM_UP_SYNTAX, type WarmUp } from '../warm-up.js';
import { CLUSTER_SYNTAX, type SiteCluster } from './clusters.js';

export interface MachineSetup {
  settings: MachineSettings;
  initiators: { system: string | undefined; classes: string[]; count: number }[];
  disks?: string[];
  smfDays?: number | undefined;
  printers: Printer[];
  groups: Map<string, GenerationGroup>;
  formats: Map<string, PartialFormat>;
  /** The data sets whose files hold records, and not text. */
  binary: Set<string>;
  clusters: SiteCluster[];
  expiries: Map<string, Retention>;
  events: SiteEvent[];
  warmUp?: WarmUp;
}

const directive = directivesFor<MachineSetup>();
const list = (values: readonly string[]): string => `(${values.join()})`;
const outputClasses = matching(/^[A-Z0-9]{1,36}$/, 'output classes, a character each');
const groupName = refined(
  dataSetName,
  (text) => (text.length <= 35 ? text : undefined),
  'a data set name of up to 35 characters',
);

/** Those that cannot describe themselves are about the catalog, which an export describes, or the warm-up. */
export const MACHINE_DIRECTIVES = [
  directive({
    name: 'SYSTEMS',
    help: 'The processors that share the spool.',
    keywords: {
      NAMES: required(listOf(name(4), 32), 'Their SMF ids. The first reads and converts jobs'),
      NODE: defaulted(name(), DEFAULT_MACHINE.node, 'The name of the JES node'),
    },
    apply: ({ NAMES, NODE }, { settings }) => Object.assign(settings, { systems: NAMES, node: NODE }),
    describe: ({ settings }) => [{ NAMES: list(settings.systems), NODE: settings.node }],
  }),
  directive({
    name: 'INITIATOR',
    help: 'Adds initiators. With no such statement there are ten, which take every class.',
    keywords: {
      CLASS: defaulted(listOf(either(name(), oneOf('*')), 36), '*', 'Job classes, in order of preference. * is all'),
      COUNT: defaulted(integer(1, 9999), '1', 'How many'),
      SYSTEM: optional(name(4), 'By default, the first'),
    },
    apply({ CLASS, COUNT, SYSTEM }, { initiators, settings }) {
      if (SYSTEM && !settings.systems.includes(SYSTEM))
        throw new InputError(`no SYSTEMS statement above names ${SYSTEM}`);
      initiators.push({ system: SYSTEM, classes: CLASS, count: COUNT });
    },
    // Neighbours that are alike share a statement.
    describe({ initiators, settings }) {
      const groups: { SYSTEM: string; CLASS: string; COUNT: number }[] = [];
      for (const { system = settings.systems[0]!, classes, count } of initiators) {
        const last = groups.at(-1);
        if (last?.SYSTEM === system && last.CLASS === list(classes)) last.COUNT += count;
        else groups.push({ SYSTEM: system, CLASS: list(classes), COUNT: count });
      }
      return groups;
    },
  }),
  directive({
    name: 'DISKS',
    help: 'The disk volumes. By default, WORK01 to WORK04.',
    keywords: { VOLUMES: required(listOf(volumeSerial, 255), 'In the order in which new data sets try them') },
    apply: ({ VOLUMES }, setup) => (setup.disks = VOLUMES),
    describe: ({ disks = DEFAULT_DISKS }) => [{ VOLUMES: list(disks) }],
  }),
  directive({
    name: 'LIBRARIES',
    help: 'Where the system looks for procedures and programs.',
    keywords: {
      PROCLIB: defaulted(listOf(dataSetName, 255), 'SYS1.PROCLIB', 'Procedures and include groups'),
      LINKLIST: defaulted(listOf(dataSetName, 255), 'SYS1.LINKLIB', 'Program models'),
    },
    apply: ({ PROCLIB, LINKLIST }, { settings }) =>
      Object.assign(settings, { procedureLibraries: PROCLIB, linkList: LINKLIST }),
    describe: ({ settings }) => [{ PROCLIB: list(settings.procedureLibraries), LINKLIST: list(settings.linkList) }],
  }),
  directive({
    name: 'SYMBOL',
    help: 'A system symbol for JCL.',
    keywords: { NAME: required(name(), 'Without its ampersand'), VALUE: required(freeText(255), 'What replaces it') },
    apply: ({ NAME, VALUE }, { settings }) => (settings.symbols = { ...settings.symbols, [NAME]: VALUE }),
    describe: ({ settings }) =>
      Object.entries(settings.symbols).map(([NAME, value]) => ({ NAME, VALUE: quoted(value) })),
  }),
  directive({
    name: 'OPTIONS',
    help: 'Rules for the whole machine.',
    keywords: {
      UNKNOWNPGM: optional(oneOf('RUN', 'S806'), 'What a program with no model does. By default it runs'),
      JOBSKEPT: optional(
        integer(1, 1_000_000),
        `How many jobs' output the spool keeps. By default ${DEFAULT_MACHINE.jobsKept}`,
      ),
      SMFDAYS: optional(integer(1, 3660), `For how many days SMF records are kept. By default ${DAYS_KEPT}`),
      FAILURES: optional(onOrOff, 'Whether program models fail by CHANCE. By default they do'),
      HOLD: optional(outputClasses, 'Output in these classes is held'),
      PURGE: optional(outputClasses, 'Output in these classes is thrown away when its job ends'),
    },
    apply({ UNKNOWNPGM, JOBSKEPT, SMFDAYS, FAILURES, HOLD, PURGE }, setup) {
      const { settings } = setup;
      setup.smfDays = SMFDAYS ?? setup.smfDays;
      settings.hasRandomFailures = FAILURES ?? settings.hasRandomFailures;
      settings.unknownProgram = UNKNOWNPGM ?? settings.unknownProgram;
      settings.jobsKept = JOBSKEPT ?? settings.jobsKept;
      settings.heldClasses = HOLD ?? settings.heldClasses;
      settings.purgedClasses = PURGE ?? settings.purgedClasses;
    },
    describe: ({ settings, smfDays = DAYS_KEPT }) => [
      {
        UNKNOWNPGM: settings.unknownProgram,
        JOBSKEPT: settings.jobsKept,
        SMFDAYS: smfDays,
        FAILURES: settings.hasRandomFailures ? 'ON' : 'OFF',
        HOLD: settings.heldClasses,
        PURGE: settings.purgedClasses,
      },
    ],
  }),
  directive({
    name: 'PRINTER',
    help: 'A printer. What it prints leaves the spool, and an SMF type 6 record.',
    keywords: {
      NAME: required(matching(/^PRT\d{1,4}$/, 'PRT and a number'), 'Its name'),
      CLASS: required(outputClasses, 'What it prints'),
      START: defaulted(yesOrNo, 'YES', 'NO leaves it drained until an operator starts it'),
    },
    apply: ({ NAME, CLASS, START }, { printers }) => printers.push({ name: NAME, classes: CLASS, started: START }),
    describe: ({ printers }) =>
      printers.map(({ name, classes, started }) => ({ NAME: name, CLASS: classes, START: !started && 'NO' })),
  }),
  directive({
    name: 'GDG',
    help: 'A generation group. Files named as its generations, such as NAME.G0001V00, join it.',
    keywords: {
      NAME: required(listOf(groupName, 255), 'Its base name, or those of several'),
      LIMIT: required(integer(1, 999), 'How many generations it keeps'),
      SCRATCH: defaulted(yesOrNo, 'YES', 'Delete those that leave it'),
      EMPTY: defaulted(yesOrNo, 'NO', 'All the old ones leave when the limit is passed'),
    },
    apply({ NAME, LIMIT, SCRATCH, EMPTY }, { groups }) {
      for (const base of NAME) groups.set(base, { kind: 'GDG', limit: LIMIT, scratch: SCRATCH, empty: EMPTY });
    },
  }),
  directive({
    name: 'DATASET',
    help: 'The record format of one of the files or folders. With no such file, it makes an empty data set.',
    keywords: {
      NAME: required(dataSetName, 'The data set'),
      RECFM: defaulted(recordFormat, 'FB', 'Its record format'),
      LRECL: required(integer(1, LONGEST_RECORD), 'Its record length'),
      BINARY: defaulted(yesOrNo, 'NO', 'The file holds EBCDIC records, as `dataset get --binary` writes them'),
    },
    apply({ NAME, RECFM, LRECL, BINARY }, { formats, binary }) {
      formats.set(NAME, { recfm: RECFM, lrecl: LRECL });
      if (BINARY) binary.add(NAME);
    },
  }),
  directive({
    ...CLUSTER_SYNTAX,
    apply(cluster, { clusters, binary }) {
      clusters.push(cluster);
      if (cluster.BINARY) binary.add(cluster.NAME);
    },
  }),
  directive({
    name: 'EXPIRY',
    help: 'The date until which a data set, a cluster or a generation group is kept from deletion.',
    keywords: {
      NAME: required(dataSetName, 'Its name'),
      DATE: required(matching(EXPIRY_DATE, 'a date as yyyyddd'), 'The first day on which it can be deleted'),
    },
    apply: ({ NAME, DATE }, { expiries }) => expiries.set(NAME, retentionUntil(DATE)),
  }),
  directive({
    ...EVENT_SYNTAX,
    apply({ NAME, AT, CALENDAR, SUBMIT, COMMAND }, { events }) {
      if (events.some(({ name }) => name === NAME)) throw new InputError(`there is already an event named ${NAME}`);
      const minutes = AT === 'IPL' ? [] : AT.toSorted((a, b) => a - b);
      events.push({ name: NAME, minutes, calendar: CALENDAR, action: SUBMIT ?? { command: COMMAND! } });
    },
    describe: ({ events }) =>
      events.map(({ name, minutes, calendar, action }) => ({
        NAME: name,
        AT: minutes.length > 0 ? list(minutes.map(formatMinutes)) : 'IPL',
        CALENDAR: calendar,
        ...('command' in action
          ? { COMMAND: quoted(action.command) }
          : { SUBMIT: `${action.library}(${action.member})` }),
      })),
  }),
  directive({
    ...WARM_UP_SYNTAX,
    apply: (warmUp, setup) => (setup.warmUp = warmUp),
  }),
];

export function readMachineMember(lines: readonly string[]): MachineSetup {
  const blank = {
    settings: { ...DEFAULT_MACHINE },
    initiators: [],
    printers: [],
    groups: new Map(),
    formats: new Map(),
    binary: new Set<string>(),
    clusters: [],
    expiries: new Map(),
    events: [],
  };
  const setup = applyDeck<MachineSetup>(lines, MACHINE_DIRECTIVES, blank);
  if (setup.initiators.length === 0) setup.initiators.push({ system: undefined, classes: ['*'], count: 10 });
  return setup;
}
