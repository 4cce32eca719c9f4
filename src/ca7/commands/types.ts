/** The kinds of value that CA-7's commands and panels share. */
import { fullYear, parseIso, parseJulian, type Instant } from '../../sim/time.js';
import { either, hoursAndMinutes, integer, mask, matching, name, oneOf, refined } from '../../syntax/values.js';
import { HIGHEST_JOB_NUMBER } from '../domain/queues/job-numbers.js';

export const jobName = name();

export const jobNumber = refined(matching(/^\d{1,4}$/, 'a job number'), (text) =>
  integer(1, HIGHEST_JOB_NUMBER).parse(text),
);

/** Up to four digits are taken as a number. */
export const queuedJob = either(jobNumber, { ...jobName, form: 'a job name' });
export const queuedJobMask = either(jobNumber, mask());

/** Gives all seven digits. */
export const taskReference = refined(matching(/^\d{4,7}$/, 'a reference number as nnnnrrs'), (text) =>
  text.padStart(7, '0'),
);
export const subId = matching(/^[^\s,()*'=]{1,8}$/, "up to 8 characters, with no blank or ,()*'=");
/** Gives the name of a network, or a generic name. */
export const networkEntry = refined(
  matching(/^NW\.([A-Z0-9$#@]{1,8}|[A-Z0-9$#@]{0,7}\*)?$/, 'NW. and the name of a network, or NW. alone for all'),
  (text) => text.slice(3) || '*',
);

export const timeOfDay = hoursAndMinutes('2400');
/** `yyddd` or `mmddyy`. */
export function parseDay(text: string): Instant | undefined {
  const [, month, day, year] = /^(\d\d)(\d\d)(\d\d)$/.exec(text) ?? [];
  return year ? parseIso(`${fullYear(Number(year))}-${month}-${day}`) : parseJulian(text);
}

export const julianDate = { form: 'a date as yyddd', parse: parseJulian };
export const shortYear = refined(matching(/^\d\d$/, 'a year as two digits'), (text) => fullYear(Number(text)));
export const calendarId = matching(/^[A-Z0-9$#@]{2}$/, 'two letters or digits');
export const dataSetNumber = refined(matching(/^(DS)?\d{1,6}$/, 'a data set number'), (text) =>
  Number(text.replace('DS', '')),
);
export const scheduleId = integer(0, 255);
export const resourceName = matching(/^[^\s,()*]{1,44}$/, 'a name of up to 44 characters, with no blank or ,()*');
export const librarySymbol = matching(/^&[A-Z0-9$#@]{1,15}$/, '& and 1 to 15 letters or digits');
export const relationalOperator = oneOf('EQ', 'LT', 'GT', 'GE', 'LE', 'NE', '#S', 'IG', '0');
export const mainId = matching(/^(ALL|\/?SY[1-7])$/, 'ALL, SYn or /SYn, with n from 1 to 7');
export const segment = matching(/^([^\s,()]{1,8}|\([^\s,()]{1,8},[^\s,()]{1,8}\))$/, 'a name, or two in parentheses');
