/** Dumps SMF records, from the recording data set or from an earlier dump. */
import { InputError } from '../../base/input-error.js';
import { completeFormat, DESCRIPTOR_BYTES, isVariable, LONGEST_RECORD } from '../../datasets/format.js';
import { descriptorOf } from '../../datasets/transfer.js';
import type { File, Program, Step, Writer } from '../../jes/programs/program.js';
import { everything, job } from '../../security/subjects.js';
import { startOfDay, timeOfDay } from '../../sim/time.js';
import { flag, readFields, unsigned } from '../../smf/fields.js';
import { HEADER, HEADER_BYTES, newRecord, RECORD_TYPE, type Header } from '../../smf/header.js';
import { RECORDING_DATA_SET } from '../../smf/log.js';
import { decodeRecord } from '../../smf/records.js';
import { Failure, findFile, Listing } from '../listing.js';
import { readParameters, type Output, type Parameters } from './parameters.js';
import { Summary } from './summary.js';

export const DUMP_FORMAT = completeFormat({ recfm: 'VBS', lrecl: LONGEST_RECORD });

const WARNING = 4;
const FAILED = 8;
const DUMP_HEADER = 2;
const DUMP_TRAILER = 3;
const HAS_SUBTYPE = flag(4, 0x40);
const SUBTYPE = unsigned(22, 2);
const HAS_EXTENDED_HEADER = flag(4, 0x20);
const EXTENDED_TYPE = unsigned(52, 2);
/** What the standard header says of a record whose type is in the extended one. */
const SEE_EXTENDED_TYPE = 126;

export const ifasmfdp: Program = {
  names: ['IFASMFDP'],
  run(step) {
    const printFile = findFile(step, 'SYSPRINT');
    if (!printFile) return FAILED;
    const listing = new Listing(printFile);
    listing.print('IFA010I SMF DUMP PARAMETERS', '1');
    return listing.attempt(FAILED, () => dumpAndClear(step, listing));
  },
};

const isRecording = ({ dataSets }: File): boolean => dataSets.some(({ name }) => name === RECORDING_DATA_SET);

/** Nothing is cleared until every output is safely closed. */
function dumpAndClear(step: Step, listing: Listing): number {
  const cards = step.dd('SYSIN')?.readText() ?? [];
  const parameters = readParameters(cards, (text, origin) => listing.print(`IFA010I ${text} -- ${origin}`));
  const inputs = parameters.inputs.map((input) => ({ ...input, file: open(step, input.ddName, listing) }));

  const isCleared = inputs.some(({ file, clears }) => clears && isRecording(file));
  if (isCleared) requireClearing(step);

  let code = 0;
  const sources = inputs.filter(({ dumps }) => dumps);
  if (sources.length > 0) {
    const outputs = parameters.outputs.map((output) => ({ ...output, file: open(step, output.ddName, listing) }));
    const live = outputs.find(({ file }) => isRecording(file));
    if (live) throw cannotOpen(live.ddName, `ONLY THE SYSTEM WRITES TO ${RECORDING_DATA_SET}`);

    const summary = new Summary();
    const records = sources.map(({ file }) => recordsOf(step, file));
    const writers = outputs.map((output) => new DumpWriter(step, output, summary));
    const isReached = reachTest(step);
    let leftOut = 0;
    for (const source of records) {
      for (const record of source) {
        if (!isReached(record)) leftOut++;
        else if (isSelected(record, parameters, summary)) for (const writer of writers) writer.offer(record);
      }
    }
    if (leftOut > 0) {
      listing.print(`${protectedRecords(step, leftOut)} ARE LEFT OUT`);
      code = WARNING;
    }
    for (const writer of writers) writer.close();
    summary.lines().forEach((line, index) => listing.print(line, index === 0 ? '1' : ' '));
  }

  for (const { ddName, file } of inputs.filter(({ clears }) => clears)) {
    if (isRecording(file)) step.smf.clearRecording();
    else {
      listing.print(
        `IFA013I 'CLEAR' OPTION IS VALID ONLY FOR SMF RECORDING DATA SETS. OPTION IS IGNORED FOR ${ddName}`,
      );
      code = WARNING;
    }
  }
  return code;
}

const protectedRecords = ({ user }: Step, count: number): string =>
  `SIM022I ${count} RECORDS OF JOBS THAT A UID PROTECTS FROM ${user}`;

function requireClearing(step: Step): void {
  step.dataSets.access.require(RECORDING_DATA_SET, undefined, 'UPDATE');
  if (reachesEveryJob(step)) return;
  const isReached = reachTest(step);
  let lost = 0;
  for (const record of step.smf.recording()) if (!isReached(record)) lost++;
  if (lost > 0) throw new Failure(`${protectedRecords(step, lost)} WOULD BE LOST, SO NOTHING IS DUMPED OR CLEARED`);
}

function cannotOpen(ddName: string, detail: string): Failure {
  return new Failure(`IFA011I SMF DATA SET ${ddName} CANNOT BE OPENED`, detail);
}

function open(step: Step, ddName: string, listing: Listing): File {
  const file = findFile(step, ddName);
  if (!file) throw cannotOpen(ddName, 'THE DD STATEMENT IS MISSING');
  const { recfm } = file.format;
  if (recfm && !isVariable({ recfm })) throw cannotOpen(ddName, `IT HAS RECFM=${recfm}, AND SMF RECORDS ARE VARIABLE`);
  listing.print(
    `IFA020I ${ddName.padEnd(8)} -- ${file.dataSet?.name ?? (file.kind === 'dummy' ? 'NULLFILE' : 'SYSOUT')}`,
  );
  return file;
}

/** Opens the file, and gives its records as they are needed, each with its descriptor word. */
function recordsOf(step: Step, file: File): Iterable<Buffer> {
  const stored = file.open();
  function* records(): Generator<Buffer> {
    for (const data of stored) yield Buffer.concat([descriptorOf(data), data]);
    if (isRecording(file)) yield* step.smf.recording();
  }
  return records();
}

const reachesEveryJob = (step: Step): boolean => everything().every((subject) => step.reaches(subject));

/** Tells whether a record is of a job that the step's user reaches. */
function reachTest(step: Step): (record: Buffer) => boolean {
  if (reachesEveryJob(step)) return () => true;
  const verdicts = new Map<string | undefined, boolean>();
  return (record) => {
    const name = jobNameIn(record);
    if (!verdicts.has(name)) verdicts.set(name, step.reaches(job(name)));
    return verdicts.get(name)!;
  };
}

function jobNameIn(record: Buffer): string | undefined {
  try {
    return decodeRecord(record)?.jobName;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function typeOf(record: Buffer): number {
  const type = RECORD_TYPE.read(record);
  return type === SEE_EXTENDED_TYPE && HAS_EXTENDED_HEADER.read(record) ? EXTENDED_TYPE.read(record) : type;
}

function isSelected(record: Buffer, parameters: Parameters, summary: Summary): boolean {
  const header = record.length >= HEADER_BYTES ? readFields(HEADER, record) : undefined;
  if (!header?.writtenAt) {
    summary.recordsInError++;
    return false;
  }
  const type = typeOf(record);
  summary.countRead(type, record.length);
  if (type !== DUMP_HEADER && type !== DUMP_TRAILER) summary.cover(header.writtenAt);
  return isWanted(header, parameters);
}

function isWanted({ writtenAt, systemId }: Header, { days, startMs, endMs, systemIds }: Parameters): boolean {
  const day = startOfDay(writtenAt);
  const time = timeOfDay(writtenAt);
  const inHours = startMs <= endMs ? time >= startMs && time < endMs : time >= startMs || time < endMs;
  return day >= days[0] && day <= days[1] && inHours && (systemIds.length === 0 || systemIds.includes(systemId));
}

/** One output, which has a header before its records and a trailer after them. */
class DumpWriter {
  private readonly writer: Writer = this.output.file.openOutput(DUMP_FORMAT);

  constructor(
    private readonly step: Step,
    private readonly output: Output & { file: File },
    private readonly summary: Summary,
  ) {
    this.mark(DUMP_HEADER);
  }

  offer(record: Buffer): void {
    const subtype = HAS_SUBTYPE.read(record) ? SUBTYPE.read(record) : undefined;
    if (this.output.takes(typeOf(record), subtype)) this.write(record);
  }

  close(): void {
    this.mark(DUMP_TRAILER);
    this.writer.close();
  }

  private mark(type: number): void {
    this.write(newRecord(HEADER_BYTES, { type, writtenAt: this.step.now, systemId: this.step.system }));
  }

  private write(record: Buffer): void {
    this.writer.write(record.subarray(DESCRIPTOR_BYTES));
    this.summary.countWritten(typeOf(record));
  }
}
