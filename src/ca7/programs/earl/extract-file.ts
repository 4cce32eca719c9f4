/** What a PULL step hands to the step that prints: a record of what was asked for, and then what was found. */
import { InputError, reading } from '../../../base/input-error.js';
import { Sequence } from '../../../base/sequence.js';
import { sortedOnDisk } from '../../../base/sorting.js';
import type { File } from '../../../jes/programs/program.js';
import type { Instant } from '../../../sim/time.js';
import { decodeRecords, encodeRecord, isLogRecord, typeOf } from '../../domain/logs/encoding.js';
import type { LogRecord } from '../../domain/logs/records.js';
import type { Increment } from '../../reports/earl/increments.js';
import { STATISTICS, type Statistic } from '../../reports/earl/statistics.js';
import { writeRecords } from '../history/log-files.js';

export interface Extract {
  readonly type: number;
  readonly records: Sequence<LogRecord>;
  readonly increments: readonly Increment[];
}

interface Header {
  kind: 'pull';
  at: Instant;
  type: number;
}

interface Summary {
  kind: 'increment';
  at: Instant;
  until: Instant;
  /** Those that are not zero. */
  figures: Partial<Record<Statistic, number>>;
}

type Filed = Header | Summary | LogRecord;

const TYPES = { pull: '00', increment: 'A1' };

export function writeExtract(file: File, { type, records, increments }: Extract, at: Instant): void {
  const summaries = Sequence.of(increments).map((increment): Summary => {
    const figures = STATISTICS.map((name) => [name, increment.figure(name)] as const).filter(([, figure]) => figure);
    return { kind: 'increment', at: increment.from, until: increment.to, figures: Object.fromEntries(figures) };
  });
  const filed = Sequence.of<Filed>([{ kind: 'pull', at, type }], summaries, records);
  writeRecords([[file, filed]], (record, capacity) =>
    encodeRecord(isLogRecord(record) ? typeOf(record) : TYPES[record.kind], record, capacity),
  );
}

export function readExtract(file: File): Extract {
  const filed = new Sequence(() =>
    decodeRecords<Filed>(file.open(), (record) => isLogRecord(record) || Object.hasOwn(TYPES, record.kind)),
  );
  const headers: [position: number, Header][] = [];
  const increments: Increment[] = [];
  const logRecords = filed.filter((record, position): record is LogRecord => {
    if (record.kind === 'pull') headers.push([position, record]);
    if (record.kind === 'increment')
      increments.push({ from: record.at, to: record.until, figure: (name) => record.figures[name] ?? 0 });
    return isLogRecord(record);
  });
  const records = reading(`DD ${file.ddName}`, () => sortedOnDisk(logRecords, 'at'));
  if (headers.length !== 1 || headers[0]![0] !== 0)
    throw new InputError(`DD ${file.ddName} MUST BE THE LOGOUT OF ONE SASSGRLX STEP`);
  return { type: headers[0]![1].type, records, increments };
}
