import { OVERRIDE_LIBRARY, type JclLibrary } from './database/job-definition.js';

export interface TerminalDefinition {
  readonly name: string;
  readonly device: '3270V' | 'PRINTER' | 'BATCH' | 'TRAILER' | 'BROWSE';
  readonly line: string;
  readonly group: string;
}

export interface LibraryDefinition {
  name: string;
  /** A library that is searched first. */
  alternate?: JclLibrary | undefined;
  /** For its jobs that name none. */
  station?: string | undefined;
  /** CA-Driver's, which is only shown. */
  driverLibrary?: string | undefined;
}

/** An entry of the table that pools devices. `*` is any code, or any unit. */
export interface DeviceGroup {
  group: string;
  code: string;
  unit: string;
}

type JclLibraries = Record<string, LibraryDefinition>;

export const DEFAULT_SETTINGS = {
  /** By numeric index, or by a symbol such as `&PROD`. */
  jclLibraries: { 0: { name: 'CA7.JCLLIB' }, [OVERRIDE_LIBRARY]: { name: 'CA7.OVERRIDE' } } as JclLibraries,
  /** Holds the members from which calendars are built. */
  calendarLibrary: 'CA7.CALENDAR',
  /** The job whose definition gives the defaults for new ones. */
  defaultsJob: 'DEFAULTS',
  /** Whether LOAD records the data sets of a job that is marked MAINT. */
  loadsMaintenanceDataSets: true,
  /** Whether a member of the override library outlives the run that used it. */
  keepsOverrides: false,
  /** Whether the editor may keep lower case. */
  allowsMixedCase: false,
  /** Whether SCHENV is put on JOB statements. A name says that it is, and is the default. */
  schedulingEnvironment: false as boolean | string,
  /** Whether LOAD connects a job to its devices, and whether the job then waits for them. */
  definesDevices: false,
  controlsDevices: false,
  deviceGroups: [] as DeviceGroup[],
  /** Whether a FLOW@ connection starts a critical path flow, and is no corequisite. */
  followsFlows: true,
  /** What DELETE on DB.1 does. */
  deletion: 'DELETE' as 'DELETE' | 'DD' | 'PURGE',
  /** How many levels of triggers a forecast follows unless it is told otherwise. */
  forecastLevels: 100,
  /** Whether QM.1 asks why a job is cancelled, and whether it and CANCEL insist. */
  cancelReason: 'NO' as 'NO' | 'OPTIONAL' | 'REQUIRED',
  needsRestartReason: false,
  isLateOnlyIfPrompted: false,
  /** Whether a job that has no OWNER, and no USER in its JCL, is submitted. */
  submitsWithoutUser: true,
  runLogDays: 35,
  /** Heads the performance graphs, whose day ends at this time. */
  customer: '',
  dayEndMinute: 0,
  terminals: [] as TerminalDefinition[],
  /** The terminal of each station. */
  stations: {} as Record<string, string>,
  /** What CA-7 follows although it did not submit it. */
  externalJobs: [] as { mask: string; system: string; scheduleId: number }[],
  externalDataSets: [] as { mask: string; jobs: string; scheduleId: number }[],
};

/** What a site's initialization member says. */
export type Ca7Settings = typeof DEFAULT_SETTINGS & {
  /** Whether DEMAND, RUN and LOAD must be given SCHID. */
  needsScheduleId?: boolean | undefined;
  /** For workload balancing, in place of 9 and 8. */
  runClass?: string | undefined;
  loadClass?: string | undefined;
};
