/** Log records as a history file holds them. The types are CA-7's, and the layout after the time is ours. */
import { InputError } from '../../../base/input-error.js';
import { capacityOf, type RecordFormat } from '../../../datasets/format.js';
import type { Amount } from '../../../datasets/space.js';
import { cp037 } from '../../../ebcdic/code-page.js';
import { dateOf, HOUR, HUNDREDTH, MINUTE, SECOND, timeOfDay, type Instant } from '../../../sim/time.js';
import type { LogRecord, RecordKind } from './records.js';

export const LOG_FORMAT: RecordFormat = { recfm: 'VB', lrecl: 2100, blksize: 21004 };

/** A flag, the type, the date as 0cyydddF and the time as hhmmssth. JSON follows. */
export const HEADER_BYTES = 10;
const IS_CONTINUED = 0x01;

/** Only the graphs read these, and CA-7 keeps their like in its statistics file. A history file has none. */
type Statistic = 'JCL stored' | 'logon';
export type FiledKind = Exclude<RecordKind, Statistic>;

// prettier-ignore
export const RECORD_TYPES: Record<FiledKind, string> = {
  message: '43', start: '64', shutdown: '65', scan: '67', entry: '69', submission: '69', station: '69', run: '05',
  transaction: '72', post: '75', comment: '81', 'not run': '82', 'queue full': '82', corequisite: '83',
  maintenance: 'A1', 'other job': 'A1', balancing: 'A2', status: 'A2', violation: 'C1',
};

export const ALL_KINDS = Object.keys(RECORD_TYPES) as FiledKind[];

/** In hexadecimal. What an operator does about a run is a queue movement, and only its end a job termination. */
export function typeOf(record: LogRecord): string {
  return RECORD_TYPES[record.kind === 'run' && record.event !== 'end' ? 'entry' : (record.kind as FiledKind)];
}

/** Anything that such a file can hold. */
export interface Filed {
  kind: string;
  at: Instant;
}

export const isLogRecord = (record: Filed): record is LogRecord => Object.hasOwn(RECORD_TYPES, record.kind);

export function encodeLogRecord(record: LogRecord, capacity = capacityOf(LOG_FORMAT)): Buffer[] {
  return encodeRecord(typeOf(record), record, capacity);
}

/** One that is too long for the file goes on in further records. */
export function encodeRecord(type: string, record: Filed, capacity: number): Buffer[] {
  const text = textOf(record);
  const room = capacity - HEADER_BYTES;
  const records: Buffer[] = [];
  for (let start = 0; start < text.length; start += room) {
    const part = text.slice(start, start + room);
    const bytes = Buffer.allocUnsafe(HEADER_BYTES + part.length);
    bytes[0] = start + room < text.length ? IS_CONTINUED : 0;
    bytes[1] = parseInt(type, 16);
    writeTime(bytes, record.at);
    cp037.writeField(bytes, HEADER_BYTES, part.length, part);
    records.push(bytes);
  }
  return records;
}

/** What `encodeRecord` would give. */
export function encodedAmount(record: Filed, capacity = capacityOf(LOG_FORMAT)): Amount {
  const { length } = textOf(record);
  const records = Math.ceil(length / (capacity - HEADER_BYTES));
  return { records, bytes: length + records * HEADER_BYTES };
}

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const textOf = (record: Filed): string => JSON.stringify(record).replace(/[^ -~]/g, escape);

const twoDigits = (value: number): number => (Math.floor(value / 10) << 4) | Math.floor(value % 10);

function writeTime(header: Buffer, at: Instant): void {
  const { year, dayOfYear } = dateOf(at);
  const time = timeOfDay(at);
  header[2] = twoDigits(year / 100 - 19);
  header[3] = twoDigits(year % 100);
  header[4] = twoDigits(dayOfYear / 10);
  header[5] = ((dayOfYear % 10) << 4) | 0x0f;
  header[6] = twoDigits(time / HOUR);
  header[7] = twoDigits((time % HOUR) / MINUTE);
  header[8] = twoDigits((time % MINUTE) / SECOND);
  header[9] = twoDigits((time % SECOND) / HUNDREDTH);
}

export function decodeLogRecords(file: Iterable<Buffer>): Generator<LogRecord> {
  return decodeRecords(file, isLogRecord);
}

export function* decodeRecords<T extends Filed>(
  file: Iterable<Buffer>,
  isKnown: (record: Filed) => boolean,
): Generator<T> {
  let text = '';
  let number = 0;
  let isContinued = false;
  const whole = (): T => {
    const record = parse(text);
    if (!record || !isKnown(record)) throw new InputError(`RECORD ${number} IS NOT A LOG RECORD OF CA7SIM`);
    text = '';
    return record as T;
  };
  for (const bytes of file) {
    number++;
    text += cp037.decode(bytes.subarray(HEADER_BYTES));
    isContinued = bytes[0] === IS_CONTINUED;
    if (!isContinued) yield whole();
  }
  if (isContinued) yield whole();
}

function parse(text: string): Filed | undefined {
  try {
    const record = JSON.parse(text) as Filed;
    return Number.isFinite(record.at) ? record : undefined;
  } catch {
    return undefined;
  }
}
