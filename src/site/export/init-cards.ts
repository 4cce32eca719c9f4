/** CA-7's settings as the statements of its initialization file. */
import { yesNo } from '../../ca7/commands/listing.js';
import { quoted } from '../../ca7/decks/writer.js';
import type { Ca7Settings } from '../../ca7/domain/settings.js';
import { formatMinutes } from '../../sim/time.js';
import { statement } from '../../syntax/cards.js';
import type { Initialization } from '../members/init.js';

/** A library's ALT must be defined above it, and two may be each other's, so those that have one are given twice. */
function libraryCards(libraries: Ca7Settings['jclLibraries']): string[] {
  const all = Object.entries(libraries).map(([INDEX, { name, alternate, station, driverLibrary }]) => ({
    DSN: name,
    INDEX,
    ALT: alternate,
    LTERM: station,
    DPROC: driverLibrary,
  }));
  const plain = all.map((each) => ({ ...each, ALT: undefined }));
  return [...plain, ...all.filter(({ ALT }) => ALT !== undefined)].flatMap((each) => statement('JCL', each));
}

function deviceControl({ definesDevices, controlsDevices }: Ca7Settings): string {
  if (definesDevices) return controlsDevices ? 'YES' : 'DEF';
  return controlsDevices ? 'SUB' : 'NO';
}

export function initCards({ settings, scan }: Initialization): string[] {
  const { schedulingEnvironment } = settings;
  return [
    ...libraryCards(settings.jclLibraries),
    ...statement('CALENDAR', { DSN: settings.calendarLibrary }),
    ...statement('SCHEDULE', {
      SPAN: scan.spanHours,
      INCR: scan.incrementHours,
      QDWELL: scan.dwellMinutes,
      REPRMPT: scan.repromptMinutes,
      RETRY: scan.retryMinutes,
      ENDDAY: formatMinutes(settings.dayEndMinute),
      SCHID: settings.needsScheduleId ? 'YES' : undefined,
    }),
    ...(settings.customer ? statement('CUST', { ID: quoted(settings.customer) }) : []),
    ...statement('DBASE', { DEFAULTJOB: settings.defaultsJob, LOADDSNS: yesNo(settings.loadsMaintenanceDataSets) }),
    ...statement('OPTIONS', {
      OVJCL: settings.keepsOverrides ? 'KEEP' : 'SCRATCH',
      INITCASE: yesNo(settings.allowsMixedCase),
      JOBDEL: settings.deletion,
      FCMAXLEV: settings.forecastLevels,
      LATEPROMPT: settings.isLateOnlyIfPrompted ? 'LATE' : 'ERROR',
      RLOGDAYS: settings.runLogDays,
      WLMSE: typeof schedulingEnvironment === 'string' ? schedulingEnvironment : yesNo(schedulingEnvironment),
      VRMDD: deviceControl(settings),
      CPM: yesNo(settings.followsFlows),
      RUNCLASS: settings.runClass,
      LOADCLASS: settings.loadClass,
    }),
    ...settings.deviceGroups.flatMap(({ group, code, unit }) =>
      statement('L2VDD', { GROUP: group, DEVICE: code, UNIT: unit }),
    ),
    ...statement('CANCEL', { REASON: settings.cancelReason }),
    ...statement('RESTART', { REASON: yesNo(settings.needsRestartReason) }),
    ...statement('SECURITY', { SUBNOID: yesNo(settings.submitsWithoutUser) }),
    ...settings.externalJobs.flatMap(({ mask, system, scheduleId }) =>
      statement('XJOB', { JOB: mask, SYS: system, SCHID: scheduleId }),
    ),
    ...settings.externalDataSets.flatMap(({ mask, jobs, scheduleId }) =>
      statement('XDSN', { DSN: mask, JOB: jobs, SCHID: scheduleId }),
    ),
    ...settings.terminals.flatMap(({ name, device, line, group }) =>
      statement('TERM', { NAME: name, DEVICE: device, LINE: line, GROUP: group }),
    ),
    ...Object.entries(settings.stations).flatMap(([STANIDS, TRMID]) => statement('STATIONS', { TRMID, STANIDS })),
  ];
}
