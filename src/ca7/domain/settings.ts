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

/** What a site's initialization member says. */
export interface Ca7Settings {
  /** By numeric index, or by a symbol such as `&PROD`. */
  jclLibraries: Record<string, LibraryDefinition>;
  /** Holds the members from which calendars are built. */
  calendarLibrary: string;
  /** The job whose definition gives the defaults for new ones. */
  defaultsJob: string;
  /** Whether LOAD records the data sets of a job that is marked MAINT. */
  loadsMaintenanceDataSets: boolean;
  /** Whether a member of the override library outlives the run that used it. */
  keepsOverrides: boolean;
  /** Whether the editor may keep lower case. */
  allowsMixedCase: boolean;
  /** Whether SCHENV is put on JOB statements. A name says that it is, and is the default. */
  schedulingEnvironment: boolean | string;
  /** Whether LOAD connects a job to its devices, and whether the job then waits for them. */
  definesDevices: boolean;
  controlsDevices: boolean;
  deviceGroups: DeviceGroup[];
  /** Whether a FLOW@ connection starts a critical path flow, and is no corequisite. */
  followsFlows: boolean;
  /** What DELETE on DB.1 does. */
  deletion: 'DELETE' | 'DD' | 'PURGE';
  /** How many levels of triggers a forecast follows unless it is told otherwise. */
  forecastLevels: number;
  /** Whether QM.1 asks why a job is cancelled, and whether it and CANCEL insist. */
  cancelReason: 'NO' | 'OPTIONAL' | 'REQUIRED';
  needsRestartReason: boolean;
  /** Whether DEMAND, RUN and LOAD must be given SCHID. */
  needsScheduleId?: boolean | undefined;
  /** For workload balancing, in place of 9 and 8. */
  runClass?: string | undefined;
  loadClass?: string | undefined;
  isLateOnlyIfPrompted: boolean;
  /** Whether a job that has no OWNER, and no USER in its JCL, is submitted. */
  submitsWithoutUser: boolean;
  runLogDays: number;
  /** Heads the performance graphs, whose day ends at this time. */
  customer: string;
  dayEndMinute: number;
  terminals: TerminalDefinition[];
  /** The terminal of each station. */
  stations: Record<string, string>;
  /** What CA-7 follows although it did not submit it. */
  externalJobs: { mask: string; system: string; scheduleId: number }[];
  externalDataSets: { mask: string; jobs: string; scheduleId: number }[];
}

export const DEFAULT_SETTINGS: Ca7Settings = {
  jclLibraries: { 0: { name: 'CA7.JCLLIB' }, [OVERRIDE_LIBRARY]: { name: 'CA7.OVERRIDE' } },
  calendarLibrary: 'CA7.CALENDAR',
  defaultsJob: 'DEFAULTS',
  loadsMaintenanceDataSets: true,
  keepsOverrides: false,
  allowsMixedCase: false,
  schedulingEnvironment: false,
  definesDevices: false,
  controlsDevices: false,
  deviceGroups: [],
  followsFlows: true,
  deletion: 'DELETE',
  forecastLevels: 100,
  cancelReason: 'NO',
  needsRestartReason: false,
  isLateOnlyIfPrompted: false,
  submitsWithoutUser: true,
  runLogDays: 35,
  customer: '',
  dayEndMinute: 0,
  terminals: [],
  stations: {},
  externalJobs: [],
  externalDataSets: [],
};
