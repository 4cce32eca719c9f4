/** The log, history and archive files of the history programs, and the way in which those programs give up. */
import { InputError, reading } from '../../../base/input-error.js';
import { formatMessage, Refusal } from '../../../base/message.js';
import { capacityOf, PRINT_LINES } from '../../../datasets/format.js';
import type { File, Program, Step, Writer } from '../../../jes/programs/program.js';
import { findFile } from '../../../utilities/listing.js';
import type { Ca7 } from '../../domain/ca7.js';
import { ALL_KINDS, decodeLogRecords, encodeLogRecord, HEADER_BYTES, LOG_FORMAT } from '../../domain/logs/encoding.js';
import { recordsWritten } from '../../domain/logs/extent.js';
import { MOST_RECORDS } from '../../domain/logs/history.js';
import { ALL_TIME, type LogRecord } from '../../domain/logs/records.js';
import { visibleHistory, visibleRecords } from '../visibility.js';
import { HISTORY } from './messages.js';

const UNUSABLE = 16;

/** `work` gives the return code, or throws an InputError or a Refusal. */
export function historyProgram(
  declared: Omit<Program, 'run'>,
  listingDd: string,
  work: (step: Step, listing: Writer) => number,
): Program {
  return {
    ...declared,
    run(step) {
      const listing = findFile(step, listingDd)?.openOutput(PRINT_LINES);
      if (!listing) return UNUSABLE;
      try {
        return work(step, listing);
      } catch (error) {
        if (!(error instanceof InputError || error instanceof Refusal)) throw error;
        const message = formatMessage(error instanceof Refusal ? error : HISTORY.unusable({ cause: error.message }));
        listing.print(message);
        step.tell(message);
        return UNUSABLE;
      }
    },
  };
}

export function requiredFile(step: Step, ddName: string): File {
  const file = step.dd(ddName);
  if (!file) throw new InputError(`DD ${ddName} IS MISSING`);
  return file;
}

/** A log data set also gives the status of each job that is queued as it is read. */
export function readLog(ca7: Ca7, file: File | undefined): LogRecord[] {
  if (!file) return [];
  const live = visibleHistory(ca7);
  const periods = file.dataSets.flatMap(({ name }) => ca7.logDataSets.periodIn(name) ?? []);
  const count = periods.reduce((sum, period) => sum + recordsWritten(ca7, period), 0);
  if (count > MOST_RECORDS)
    throw new InputError(
      `DD ${file.ddName} HAS ${count} LOG RECORDS, AND AT MOST ${MOST_RECORDS} ARE READ: /SWAP THE LOG MORE OFTEN`,
    );
  return merged(
    visibleRecords(
      ca7,
      reading(`DD ${file.ddName}`, () => decodeLogRecords(file.read())),
    ),
    ...periods.map((period) => live.select(period, ...ALL_KINDS.filter((kind) => kind !== 'status'))),
    periods.length > 0 ? live.select(ALL_TIME, 'status') : [],
  );
}

/** In the order of time. What several files have is taken once, so a log may be dumped twice. */
export function merged(...files: (readonly LogRecord[])[]): LogRecord[] {
  const distinct = new Map<string, LogRecord>();
  for (const records of files) {
    const seen = new Map<string, number>();
    for (const record of records) {
      const text = JSON.stringify(record);
      seen.set(text, (seen.get(text) ?? 0) + 1);
      distinct.set(seen.get(text) + text, record);
    }
  }
  return [...distinct.values()].sort((a, b) => a.at - b.at);
}

export function writeLogs(...outputs: [File, readonly LogRecord[]][]): void {
  writeRecords(outputs, encodeLogRecord);
}

/** Every file is checked before any is written. */
export function writeRecords<T>(
  outputs: [File, readonly T[]][],
  encode: (record: T, capacity: number) => Buffer[],
): void {
  for (const [{ ddName, format }] of outputs) {
    if ((format.lrecl ?? Infinity) < 2 * HEADER_BYTES || !(format.recfm ?? 'V').startsWith('V'))
      throw new InputError(`DD ${ddName} MUST HAVE VARIABLE RECORDS, AS RECFM=VB,LRECL=${LOG_FORMAT.lrecl}`);
  }
  for (const [file, records] of outputs) {
    const writer = file.openOutput(LOG_FORMAT);
    for (const record of records) for (const bytes of encode(record, capacityOf(writer.format))) writer.write(bytes);
  }
}

export function printCounts(listing: Writer, counts: Record<string, readonly LogRecord[]>): void {
  for (const [what, { length }] of Object.entries(counts))
    listing.print(formatMessage(HISTORY.counted({ count: length, what })));
}
