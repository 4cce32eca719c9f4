/** CA7.PARMLIB(INIT), CA-7's initialization file. */
import { InputError } from '../../base/input-error.js';
import { yesNo } from '../../ca7/commands/listing.js';
import { SCAN_KEYWORDS, withScanKeywords } from '../../ca7/commands/scan-keywords.js';
import { librarySymbol } from '../../ca7/commands/types.js';
import { quoted } from '../../ca7/decks/writer.js';
import { environmentName } from '../../ca7/domain/resources/environments.js';
import { DEFAULT_SCAN, type ScanOptions } from '../../ca7/domain/schedule/scan-settings.js';
import { DEFAULT_SETTINGS, type Ca7Settings } from '../../ca7/domain/settings.js';
import { dataSetName } from '../../datasets/names.js';
import { formatMinutes } from '../../sim/time.js';
import { applyDeck, directivesFor, type Directive } from '../../syntax/deck.js';
import { defaulted, optional, required } from '../../syntax/statement.js';
import {
  either,
  freeText,
  hoursAndMinutes,
  integer,
  mask,
  matching,
  name,
  oneOf,
  yesOrNo,
} from '../../syntax/values.js';
import { TERMINAL_DIRECTIVES } from './terminal-directives.js';

export interface Initialization {
  settings: Ca7Settings;
  scan: ScanOptions;
}

const directive = directivesFor<Initialization>();
const libraryIndex = either(integer(0, 254), librarySymbol);

function deviceControl({ definesDevices, controlsDevices }: Ca7Settings): string {
  if (definesDevices) return controlsDevices ? 'YES' : 'DEF';
  return controlsDevices ? 'SUB' : 'NO';
}

export const INIT_DIRECTIVES: Directive<Initialization>[] = [
  directive({
    name: 'JCL',
    help: 'A JCL library. Unless a statement says otherwise, index 0 is CA7.JCLLIB, and 254, the override library, is CA7.OVERRIDE.',
    keywords: {
      DSN: required(dataSetName, 'The library'),
      INDEX: defaulted(libraryIndex, '0', 'What a job gives as its ID or LIB'),
      ALT: optional(libraryIndex, 'The index of a library, defined above, that is searched first'),
      LTERM: optional(name(), 'The station of its jobs that name none'),
      DPROC: optional(either(oneOf('*NONE*'), dataSetName), "CA-Driver's library, which is only shown"),
    },
    apply({ DSN, INDEX, ALT, LTERM, DPROC }, { settings: { jclLibraries } }) {
      if (ALT !== undefined && !jclLibraries[ALT])
        throw new InputError(`ALT=${ALT} is not the index of an earlier library`);
      jclLibraries[INDEX] = { name: DSN, alternate: ALT, station: LTERM, driverLibrary: DPROC };
    },
    // A library's ALT must be defined above it, and two may be each other's, so those that have one are given twice.
    describe({ settings }) {
      const all = Object.entries(settings.jclLibraries).map(([INDEX, { name, alternate, station, driverLibrary }]) => ({
        DSN: name,
        INDEX,
        ALT: alternate,
        LTERM: station,
        DPROC: driverLibrary,
      }));
      return [...all.map((each) => ({ ...each, ALT: undefined })), ...all.filter(({ ALT }) => ALT !== undefined)];
    },
  }),
  directive({
    name: 'CALENDAR',
    help: 'Where the members are from which calendars are built.',
    keywords: { DSN: required(dataSetName, 'In place of CA7.CALENDAR') },
    apply: ({ DSN }, { settings }) => (settings.calendarLibrary = DSN),
    describe: ({ settings }) => [{ DSN: settings.calendarLibrary }],
  }),
  directive({
    name: 'SCHEDULE',
    help: 'Schedule scan. Without it, SPAN=4,INCR=2,QDWELL=30,REPRMPT=10,RETRY=15.',
    keywords: {
      ...SCAN_KEYWORDS,
      ENDDAY: optional(hoursAndMinutes('2400'), 'When a day of the performance graphs ends, in place of midnight'),
      SCHID: optional(yesOrNo, 'With YES, DEMAND, RUN and LOAD must be given a SCHID'),
    },
    apply(values, target) {
      target.scan = withScanKeywords(target.scan, values);
      target.settings.dayEndMinute = values.ENDDAY ?? target.settings.dayEndMinute;
      target.settings.needsScheduleId = values.SCHID ?? target.settings.needsScheduleId;
    },
    describe: ({ settings, scan }) => [
      {
        SPAN: scan.spanHours,
        INCR: scan.incrementHours,
        QDWELL: scan.dwellMinutes,
        REPRMPT: scan.repromptMinutes,
        RETRY: scan.retryMinutes,
        ENDDAY: formatMinutes(settings.dayEndMinute),
        SCHID: settings.needsScheduleId && 'YES',
      },
    ],
  }),
  directive({
    name: 'CUST',
    help: 'Whose system it is.',
    keywords: { ID: required(freeText(44), 'The name at the head of the performance graphs') },
    apply: ({ ID }, { settings }) => (settings.customer = ID),
    describe: ({ settings }) => [{ ID: quoted(settings.customer) }],
  }),
  directive({
    name: 'DBASE',
    help: 'Rules for the database.',
    keywords: {
      DEFAULTJOB: optional(name(), 'The job that gives new jobs their defaults, in place of DEFAULTS'),
      LOADDSNS: optional(yesOrNo, 'NO keeps LOAD from recording the DD statements of a job that has MAINT=Y'),
    },
    apply({ DEFAULTJOB, LOADDSNS }, { settings }) {
      settings.defaultsJob = DEFAULTJOB ?? settings.defaultsJob;
      settings.loadsMaintenanceDataSets = LOADDSNS ?? settings.loadsMaintenanceDataSets;
    },
    describe: ({ settings }) => [
      { DEFAULTJOB: settings.defaultsJob, LOADDSNS: yesNo(settings.loadsMaintenanceDataSets) },
    ],
  }),
  directive({
    name: 'OPTIONS',
    help: 'Other choices.',
    keywords: {
      OVJCL: optional(
        oneOf('SCRATCH', 'KEEP'),
        'KEEP leaves a member of the override library after the run that used it',
      ),
      INITCASE: optional(yesOrNo, 'Y lets the editor keep lower case'),
      JOBDEL: optional(oneOf('DELETE', 'DD', 'PURGE'), 'What DELETE on DB.1 does'),
      FCMAXLEV: optional(integer(1, 9999), 'How many levels of triggers a forecast follows, in place of 100'),
      LATEPROMPT: optional(oneOf('LATE', 'ERROR'), 'With LATE, a job that has PROMPTS=N is never late'),
      RLOGDAYS: optional(integer(1, 3660), 'How many days the run log keeps, in place of 35'),
      WLMSE: optional(
        either(yesOrNo, environmentName),
        'Whether SCHENV is put on JOB statements. A name is the default for jobs that have no VAR resource',
      ),
      VRMDD: optional(
        oneOf('YES', 'Y', 'DEF', 'D', 'SUB', 'S', 'NO', 'N'),
        'DEF has LOAD connect jobs to their devices, SUB has jobs wait for them, and YES does both',
      ),
      CPM: optional(yesOrNo, 'With NO, a FLOW@ resource is an ordinary corequisite, and starts no flow'),
      RUNCLASS: optional(name(1), 'The workload balancing class that RUN gives, in place of 9'),
      LOADCLASS: optional(name(1), 'The class that LOAD gives, in place of 8'),
    },
    apply(
      { OVJCL, INITCASE, JOBDEL, FCMAXLEV, LATEPROMPT, RLOGDAYS, WLMSE, VRMDD, CPM, RUNCLASS, LOADCLASS },
      { settings },
    ) {
      settings.keepsOverrides = OVJCL ? OVJCL === 'KEEP' : settings.keepsOverrides;
      settings.allowsMixedCase = INITCASE ?? settings.allowsMixedCase;
      settings.deletion = JOBDEL ?? settings.deletion;
      settings.forecastLevels = FCMAXLEV ?? settings.forecastLevels;
      settings.isLateOnlyIfPrompted = LATEPROMPT ? LATEPROMPT === 'LATE' : settings.isLateOnlyIfPrompted;
      settings.runLogDays = RLOGDAYS ?? settings.runLogDays;
      settings.schedulingEnvironment = WLMSE ?? settings.schedulingEnvironment;
      settings.definesDevices = VRMDD ? /^[YD]/.test(VRMDD) : settings.definesDevices;
      settings.controlsDevices = VRMDD ? /^[YS]/.test(VRMDD) : settings.controlsDevices;
      settings.followsFlows = CPM ?? settings.followsFlows;
      settings.runClass = RUNCLASS ?? settings.runClass;
      settings.loadClass = LOADCLASS ?? settings.loadClass;
    },
    describe: ({ settings }) => [
      {
        OVJCL: settings.keepsOverrides ? 'KEEP' : 'SCRATCH',
        INITCASE: yesNo(settings.allowsMixedCase),
        JOBDEL: settings.deletion,
        FCMAXLEV: settings.forecastLevels,
        LATEPROMPT: settings.isLateOnlyIfPrompted ? 'LATE' : 'ERROR',
        RLOGDAYS: settings.runLogDays,
        WLMSE: settings.schedulingEnvironment === true ? 'YES' : settings.schedulingEnvironment || 'NO',
        VRMDD: deviceControl(settings),
        CPM: yesNo(settings.followsFlows),
        RUNCLASS: settings.runClass,
        LOADCLASS: settings.loadClass,
      },
    ],
  }),
  directive({
    name: 'L2VDD',
    help: 'Pool devices for OPTIONS,VRMDD. The first statement that fits a device gives its group.',
    keywords: {
      GROUP: required(name(), 'On RM.7, the pool is VRMDD. and this name'),
      DEVICE: defaulted(matching(/^([0-9A-F]{8}|\*)$/, 'eight hexadecimal digits, or *'), '*', 'The device code'),
      UNIT: defaulted(matching(/^([A-Z0-9$#@/-]{1,8}|\*)$/, 'a unit name, or *'), '*', 'UNIT on the DD statement'),
    },
    apply: ({ GROUP, DEVICE, UNIT }, { settings }) =>
      settings.deviceGroups.push({ group: GROUP, code: DEVICE, unit: UNIT }),
    describe: ({ settings }) =>
      settings.deviceGroups.map(({ group, code, unit }) => ({ GROUP: group, DEVICE: code, UNIT: unit })),
  }),
  directive({
    name: 'CANCEL',
    help: 'Rules for cancelling a job.',
    keywords: {
      REASON: required(oneOf('NO', 'OPTIONAL', 'REQUIRED'), 'Whether QM.1 asks why, and whether it and CANCEL insist'),
    },
    apply: ({ REASON }, { settings }) => (settings.cancelReason = REASON),
    describe: ({ settings }) => [{ REASON: settings.cancelReason }],
  }),
  directive({
    name: 'RESTART',
    help: 'Rules for restarting a job.',
    keywords: { REASON: required(yesOrNo, 'Whether RESTART and QM.4 insist on a reason') },
    apply: ({ REASON }, { settings }) => (settings.needsRestartReason = REASON),
    describe: ({ settings }) => [{ REASON: yesNo(settings.needsRestartReason) }],
  }),
  directive({
    name: 'SECURITY',
    help: 'Rules for submission.',
    keywords: { SUBNOID: required(yesOrNo, 'With NO, a job that has no OWNER and no USER= returns as R-NOUID') },
    apply: ({ SUBNOID }, { settings }) => (settings.submitsWithoutUser = SUBNOID),
    describe: ({ settings }) => [{ SUBNOID: yesNo(settings.submitsWithoutUser) }],
  }),
  directive({
    name: 'XJOB',
    help: 'Follow jobs that CA-7 did not submit. A good end posts requirements and fires triggers.',
    keywords: {
      JOB: required(mask(), 'Which jobs'),
      SYS: optional(name(), 'The system of one that is not defined'),
      SCHID: defaulted(integer(1, 255), '1', 'Chooses among its triggers'),
    },
    apply: ({ JOB, SYS = '', SCHID }, { settings }) =>
      settings.externalJobs.push({ mask: JOB, system: SYS, scheduleId: SCHID }),
    describe: ({ settings }) =>
      settings.externalJobs.map(({ mask, system, scheduleId }) => ({ JOB: mask, SYS: system, SCHID: scheduleId })),
  }),
  directive({
    name: 'XDSN',
    help: 'Post a defined data set when a job that CA-7 does not follow writes it.',
    keywords: {
      DSN: required(
        matching(/^[A-Z0-9$#@*%.-]{1,44}$/, 'a data set name, with * or ** for any qualifiers'),
        'Which data sets',
      ),
      JOB: defaulted(mask(), '*', 'Only when one of these writes it'),
      SCHID: defaulted(integer(1, 255), '1', 'Chooses among its triggers'),
    },
    apply: ({ DSN, JOB, SCHID }, { settings }) =>
      settings.externalDataSets.push({ mask: DSN, jobs: JOB, scheduleId: SCHID }),
    describe: ({ settings }) =>
      settings.externalDataSets.map(({ mask, jobs, scheduleId }) => ({ DSN: mask, JOB: jobs, SCHID: scheduleId })),
  }),
  ...TERMINAL_DIRECTIVES,
];

export function readInitMember(lines: readonly string[]): Initialization {
  return applyDeck(lines, INIT_DIRECTIVES, { settings: structuredClone(DEFAULT_SETTINGS), scan: DEFAULT_SCAN });
}
