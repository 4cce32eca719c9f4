/** DB.1's fields. Each has one name, which is its batch keyword and its place on the panel. */
import { formatMinutes, MINUTE, parseJulian, SECOND } from '../../sim/time.js';
import { HIGHEST_CODE } from '../../smf/completion.js';
import { zeroPadded } from '../../syntax/columns.js';
import { optional, type Keyword } from '../../syntax/statement.js';
import {
  hoursAndMinutes,
  integer,
  matching,
  name,
  oneOf,
  refined,
  yesOrNo,
  type ValueType,
} from '../../syntax/values.js';
import { cpuText, elapsedText, libraryNumber } from '../commands/job-selection.js';
import { librarySymbol, mainId, relationalOperator, timeOfDay } from '../commands/types.js';
import { JOB_DEFAULTS, type JobSettings } from '../domain/database/job-definition.js';

/** A keyword whose value is the change that it makes. */
export interface JobField extends Keyword<Partial<JobSettings> | undefined> {
  readonly show: (job: JobSettings) => string;
  /** What erasing it on the panel means. */
  readonly erased: Partial<JobSettings>;
}

type SettingOf<T> = { [Name in keyof JobSettings]: JobSettings[Name] extends T ? Name : never }[keyof JobSettings];

function field<Name extends keyof JobSettings>(
  setting: Name,
  type: ValueType<JobSettings[Name]>,
  help: string,
  show = (job: JobSettings): string => String(job[setting]),
): JobField {
  const change = (value: JobSettings[Name]): Partial<JobSettings> => ({ [setting]: value });
  return { ...optional(refined(type, change), help), show, erased: change(JOB_DEFAULTS[setting]) };
}

function flag(setting: SettingOf<boolean>, help: string): JobField {
  return field(setting, yesOrNo, help, (job) => (job[setting] ? 'Y' : 'N'));
}

function number(setting: SettingOf<number>, highest: number, help: string): JobField {
  return field(setting, integer(0, highest), help, (job) => zeroPadded(job[setting], String(highest).length));
}

function time(setting: SettingOf<number>, help: string): JobField {
  return field(setting, timeOfDay, help, (job) => formatMinutes(job[setting]));
}

const text = matching(/^[^\s,]{1,8}$/, '1 to 8 characters, with no comma or blank');
const limitDate = refined(matching(/^\d{5}$/, 'a date as yyddd, 00000 or 99999'), (date) =>
  date === '00000' || date === '99999' || parseJulian(date) !== undefined ? date : undefined,
);
export const elapsed = refined(hoursAndMinutes('2359'), (minutes) => minutes * MINUTE);
export const cpu = refined(hoursAndMinutes('99959'), (seconds) => seconds * SECOND, 'mmmss');

export const JOB_FIELDS: Record<string, JobField> = {
  SYSTEM: field('system', text, 'The application to which the job belongs'),
  JOBNET: field('jobnet', text, 'A group of jobs, for selecting them'),
  OWNER: field('owner', name(), 'The user for whom the job runs'),
  USERID: number('userId', 255, 'The UID that protects it. 0 is none'),
  JCLID: field('jclLibrary', integer(0, 253), 'The JCL library, by number', (job) => zeroPadded(libraryNumber(job), 3)),
  JCLLIB: field('jclLibrary', librarySymbol, 'The JCL library, by symbol', ({ jclLibrary }) =>
    typeof jclLibrary === 'string' ? jclLibrary : '',
  ),
  JCLMBR: field('member', name(), "The member that holds the JCL. By default, the job's name"),
  RELOAD: field(
    'reload',
    oneOf('Y', 'N', 'X'),
    'Y loads the job at its next run, N at its first, and X only at a LOAD',
  ),
  EXEC: flag('executable', 'N ends the job well without running it'),
  RETJCL: flag('retainJcl', 'Keep the JCL of the last good run'),
  HOLD: flag('hold', 'The job arrives on hold'),
  JCLOVR: flag('jclOverride', 'Each run waits until someone says that its JCL has been changed'),
  JOVRDLIB: flag('useOverrideLibrary', 'The next run takes its JCL from the override library'),
  VERIFY: flag('verify', 'Each run waits until someone verifies it'),
  MAINT: flag('maintenance', 'It waits for no data set, and posts none'),
  JOBLDTM: number('jobLeadHours', 99, "How many hours old a predecessor's run may be. 0 is any age, and 99 none"),
  DSNLDTM: number('dataSetLeadHours', 99, 'The same for data sets'),
  ARFSET: field('arfSet', name(), 'Its rules for automated recovery'),
  MAINID: field('mainId', mainId, 'The system on which it may run'),
  INSRTRMS: flag('insertRms', 'It can be restarted at a step'),
  CONDCODE: number('conditionCode', HIGHEST_CODE, 'The job fails if CONDCODE RELOPR its highest return code'),
  RELOPR: field(
    'operator',
    relationalOperator,
    '0 makes no test, and #S leaves it to #SCC. IG ignores even abends and JCL errors',
  ),
  BDATE: field('notBeforeDate', limitDate, 'The job is not scheduled or triggered before this day'),
  BTIME: time('notBeforeMinute', 'The time on that day'),
  ADATE: field('notAfterDate', limitDate, 'The job is not scheduled or triggered after this day'),
  ATIME: time('notAfterMinute', 'The time on that day'),
  LTERM: field('logicalTerminal', name(), 'The station that its messages go to'),
  RQLST: flag('listRequirements', 'Its station is told what it waits for, as it arrives'),
  PROMPT: flag('prompts', 'Its station is prompted when it is late'),
  RQMSG: flag('reportUnusedRequirements', 'Its station is told of required data sets that it did not open'),
  DSNMSG: flag('reportUnknownDataSets', 'Its station is told of data sets that it used and the database lacks'),
  REGION: number('regionK', 9999, 'Storage in K, for listings and forecasts'),
  ELAPTM: field(
    'elapsedMs',
    elapsed,
    'The usual length, which sets deadlines. 0000 also resets the counts of runs',
    elapsedText,
  ),
  CPUTM: field('cpuMs', cpu, 'The usual processor time', cpuText),
  CLASS: field('jobClass', name(1), 'The class for workload balancing, to which a blank is A'),
  PRTY: number('priority', 255, 'The priority for workload balancing, to which 0 is 100. Nothing holds back 255'),
  MSGCLASS: field('messageClass', name(1), 'For listings: the JOB statement decides'),
  TP1M: number('manualTapes1', 255, 'TYPE1 drives, for workload balancing. 0 takes what LOAD found, and 255 is none'),
  TP2M: number('manualTapes2', 255, 'The same for TYPE2'),
};
