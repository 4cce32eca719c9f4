/** The log, history and archive files of the history programs, and the way in which those programs give up. */
import { InputError, reading } from '../../../base/input-error.js';
import { formatMessage, Refusal } from '../../../base/message.js';
import { withScratchFiles } from '../../../base/scratch-file.js';
import { Sequence } from '../../../base/sequence.js';
import { sortedOnDisk } from '../../../base/sorting.js';
import { capacityOf, PRINT_LINES } from '../../../datasets/format.js';
import { requireFits } from '../../../datasets/limits.js';
import { sumOf, type Amount } from '../../../datasets/space.js';
import type { File, Program, Step, Writer } from '../../../jes/programs/program.js';
import type { Instant } from '../../../sim/time.js';
import { findFile } from '../../../utilities/listing.js';
import type { Ca7 } from '../../domain/ca7.js';
import {
  ALL_KINDS,
  decodeLogRecords,
  encodedAmount,
  encodeLogRecord,
  HEADER_BYTES,
  LOG_FORMAT,
  type Filed,
} from '../../domain/logs/encoding.js';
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
        return withScratchFiles(() => work(step, listing));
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

/**
 * The records are copied now, so the step may go on to write over the file. A log data set also gives the status of each job that
 * is queued as it is read.
 */
export function readLog(ca7: Ca7, file: File | undefined): Sequence<LogRecord> {
  if (!file) return Sequence.of();
  const decoded = visibleRecords(ca7, new Sequence(() => decodeLogRecords(file.open())));
  const filed = reading(`DD ${file.ddName}`, () => sortedOnDisk(decoded, 'at'));
  const periods = file.dataSets.flatMap(({ name }) => ca7.logDataSets.periodIn(name) ?? []);
  if (periods.length === 0) return filed;
  const live = visibleHistory(ca7);
  const logged = periods.map((period) => live.select(period, ...ALL_KINDS.filter((kind) => kind !== 'status')));
  return merged(filed, ...logged, live.select(ALL_TIME, 'status'));
}

/** Each file is in the order of time, and so is the result. What several files have is taken once, so a log may be dumped twice. */
export function merged(...files: Sequence<LogRecord>[]): Sequence<LogRecord> {
  return new Sequence(function* () {
    const readers = files.map((file) => new InstantReader(file));
    for (;;) {
      const at = Math.min(...readers.map((reader) => reader.at));
      if (at === Infinity) return;
      const instants = readers.filter((reader) => reader.at === at).map((reader) => reader.read());
      yield* instants.length === 1 ? instants[0]! : distinctIn(instants);
    }
  });
}

/** Reads a file an instant at a time. One instant, such as that of an import, may have very many records. */
class InstantReader {
  private readonly records = this.file[Symbol.iterator]();
  private next = this.records.next();

  constructor(private readonly file: Iterable<LogRecord>) {}

  get at(): Instant {
    return this.next.done ? Infinity : this.next.value.at;
  }

  *read(): Generator<LogRecord> {
    const { at } = this;
    for (; !this.next.done && this.at === at; this.next = this.records.next()) yield this.next.value;
  }
}

/** A record comes as often as it does in the file that has it most often. */
function* distinctIn(files: readonly Iterable<LogRecord>[]): Generator<LogRecord> {
  const counts = new Map<string, { given: number; file: number; inFile: number }>();
  for (const [file, records] of files.entries()) {
    for (const record of records) {
      const text = JSON.stringify(record);
      let count = counts.get(text);
      if (!count) counts.set(text, (count = { given: 0, file, inFile: 0 }));
      count.inFile = count.file === file ? count.inFile + 1 : 1;
      count.file = file;
      if (count.inFile <= count.given) continue;
      count.given++;
      yield record;
    }
  }
}

/** Gives the number of records in each. */
export function writeLogs(...outputs: [File, Sequence<LogRecord>][]): number[] {
  return writeRecords(outputs, encodeLogRecord);
}

/** Every file is checked before any is written, since it may hold the only copy of what the step has read. */
export function writeRecords<T extends Filed>(
  outputs: [File, Sequence<T>][],
  encode: (record: T, capacity: number) => Buffer[],
): number[] {
  for (const [{ ddName, format }] of outputs) {
    if ((format.lrecl ?? Infinity) < 2 * HEADER_BYTES || !(format.recfm ?? 'V').startsWith('V'))
      throw new InputError(`DD ${ddName} MUST HAVE VARIABLE RECORDS, AS RECFM=VB,LRECL=${LOG_FORMAT.lrecl}`);
  }
  for (const [file, records] of outputs) if (file.kind === 'dataset') requireRoom(file, records);
  return outputs.map(([file, records]) => {
    const writer = file.openOutput(LOG_FORMAT);
    const capacity = capacityOf(writer.format);
    let count = 0;
    for (const record of records) {
      for (const bytes of encode(record, capacity)) writer.write(bytes);
      count++;
    }
    return count;
  });
}

function requireRoom({ ddName, format }: File, records: Sequence<Filed>): void {
  const capacity = capacityOf({ ...LOG_FORMAT, lrecl: format.lrecl ?? LOG_FORMAT.lrecl });
  let amount: Amount = { records: 0, bytes: 0 };
  for (const record of records) amount = sumOf(amount, encodedAmount(record, capacity));
  reading(`DD ${ddName}`, () => requireFits(amount));
}

export function printCounts(listing: Writer, counts: Record<string, number>): void {
  for (const [what, count] of Object.entries(counts)) listing.print(formatMessage(HISTORY.counted({ count, what })));
}
