/** Moves users' files into data sets and out again. */
import { CARD_COLUMNS, decodeText } from '../base/encodings.js';
import { InputError } from '../base/input-error.js';
import { readLines } from '../base/text-file.js';
import { upperCase } from '../syntax/statement.js';
import type { DataSets } from './data-sets.js';
import { isNonVsam, isVsam, type Entry, type NonVsam } from './entries.js';
import * as formats from './format.js';
import { DESCRIPTOR_BYTES, LONGEST_RECORD, type PartialFormat, type RecordFormat } from './format.js';
import { requireFits, requireReadable } from './limits.js';
import {
  dataSetName,
  generationName,
  HIGHEST_GENERATION,
  memberName,
  splitGenerationName,
  splitReference,
} from './names.js';
import { DEFAULT_SPACE, type Amount } from './space.js';

export interface PutOptions {
  /** The bytes are records already: fixed ones end to end, or variable ones each behind its descriptor word. */
  binary?: boolean | undefined;
  /** For a data set that is new. */
  format?: PartialFormat | undefined;
}

/** Replaces a data set or a member, and creates what is missing. Gives the number of records. */
export function putFile(dataSets: DataSets, target: string, file: Buffer | string, options: PutOptions = {}): number {
  requireReadable(file.length);
  const { name, member } = resolve(dataSets, target);
  const existing = dataSets.catalog.find(name);
  if (existing && isVsam(existing)) return putCluster(dataSets, existing, file, options);
  const entry = existing ?? createEmpty(dataSets, name, member === undefined ? 'PS' : 'PO');
  checkShape(entry, member);

  const given = formats.mergeFormats(entry.format, options.format);
  const { format, records, amount } = toRecords(file, given, options.binary, entry.kind === 'PS');
  dataSets.contents.writeWithinLimit(entry, member ?? '', records, amount);
  dataSets.catalog.save({ ...entry, format });
  return amount.records;
}

/** As `putFile`, for text that may have come from `getFile`: its periods must not take the place of the bytes they show. */
export function putBack(dataSets: DataSets, target: string, file: Buffer | string, options: PutOptions = {}): number {
  requireReadable(file.length);
  const { name, member } = resolve(dataSets, target);
  const entry = options.binary ? undefined : dataSets.catalog.find(name);
  const record = entry && formats.firstUnprintable(recordsOf(dataSets, entry, member) ?? []);
  if (record && (typeof file === 'string' ? file : decodeText(file)).includes('.')) {
    throw new InputError(
      `record ${record} of ${upperCase(target)} has bytes that text shows as periods, such as packed fields, ` +
        'and this text would destroy them: get and put it in binary, or to discard them put an empty file first',
    );
  }
  return putFile(dataSets, target, file, options);
}

function recordsOf({ vsam, contents }: DataSets, entry: Entry, member: string | undefined): Buffer[] | undefined {
  return isVsam(entry) ? vsam.open(entry).toArray() : contents.read(entry, member);
}

export function createEmpty(
  { catalog, volumes }: DataSets,
  name: string,
  kind: NonVsam['kind'],
  format: PartialFormat = {},
): Entry<NonVsam> {
  const volume = volumes.diskFor(name);
  if (!volume) throw new InputError(`every disk already holds an uncatalogued ${name}`);
  return catalog.define<NonVsam>(name, volume, { kind, format, space: DEFAULT_SPACE });
}

/** The records as lines of UTF-8, or as the bytes that `putFile` takes in binary. */
export function getFile(dataSets: DataSets, source: string, binary = false): Buffer {
  const { name, member } = resolve(dataSets, source);
  const entry = dataSets.catalog.find(name);
  if (!entry) throw new InputError(`${name} is not in the catalog`);
  if (!isVsam(entry)) checkShape(entry, member);
  else if (member !== undefined) throw new InputError(`${name} is not a library`);
  const records = recordsOf(dataSets, entry, member);
  if (!records && member !== undefined) throw new InputError(`${name} has no member ${member}`);

  if (!binary) return Buffer.from((records ?? []).map((record) => `${formats.recordToText(record)}\n`).join(''));
  const variable = formats.isVariable(formatOf(dataSets, entry));
  return Buffer.concat((records ?? []).flatMap((record) => (variable ? [descriptorOf(record), record] : [record])));
}

/** A cluster is treated as fixed when its records are all meant to be of one length. */
export function formatOf({ vsam }: DataSets, entry: Entry): PartialFormat {
  if (isNonVsam(entry)) return entry.format;
  if (entry.kind === 'GDG') return {};
  const { averageRecord, longestRecord, kind } = vsam.holderOf(entry);
  const fixed = averageRecord === longestRecord && kind === 'CLUSTER';
  return fixed ? { recfm: 'FB', lrecl: longestRecord } : { recfm: 'VB', lrecl: longestRecord + DESCRIPTOR_BYTES };
}

export function descriptorOf(record: Buffer): Buffer {
  const descriptor = Buffer.alloc(DESCRIPTOR_BYTES);
  descriptor.writeUInt16BE(record.length + DESCRIPTOR_BYTES);
  return descriptor;
}

/** The absolute name of a relative generation, given the group's generations from the oldest. */
export function relativeGeneration(base: string, generations: readonly string[], relative: number): string | undefined {
  if (relative <= 0) return generations[generations.length - 1 + relative];
  const newest = splitGenerationName(generations.at(-1) ?? '')?.number ?? 0;
  return generationName(base, ((newest + relative - 1) % HIGHEST_GENERATION) + 1);
}

export function resolve({ catalog }: DataSets, text: string): { name: string; member?: string | undefined } {
  const { name, member, generation } = splitReference(upperCase(text));
  if (!dataSetName.parse(name)) throw new InputError(`${name} is not ${dataSetName.form}`);
  if (member !== undefined && !memberName.parse(member)) {
    throw new InputError(`${member} is not a member name: ${memberName.form}`);
  }
  if (generation === undefined) return { name, member };

  const group = catalog.find(name);
  if (group?.kind !== 'GDG') throw new InputError(`${name} is not a generation group`);
  const names = catalog.generationsOf(group).map((each) => each.name);
  const absolute = relativeGeneration(name, names, generation);
  if (!absolute) throw new InputError(`${name} has no generation ${generation}`);
  return { name: absolute };
}

function checkShape(entry: Entry, member: string | undefined): asserts entry is Entry<NonVsam> {
  const { name, kind } = entry;
  if (kind === 'GDG') throw new InputError(`${name} is a generation group: name a generation, as in ${name}(0)`);
  if (kind === 'PO' && member === undefined) throw new InputError(`${name} is a library: name a member of it`);
  if (kind === 'PS' && member !== undefined) throw new InputError(`${name} is not a library`);
}

function putCluster(dataSets: DataSets, entry: Entry, file: Buffer | string, options: PutOptions): number {
  if (entry.kind !== 'CLUSTER') throw new InputError(`${entry.name} is part of a cluster: name the cluster`);
  const { records, amount } = toRecords(file, formatOf(dataSets, entry), options.binary, false);
  requireFits(amount);
  const update = dataSets.vsam.update(entry, true);
  const causes = { duplicate: 'repeats a key', sequence: 'is out of key order', length: 'has a wrong length' };
  try {
    for (const record of records) {
      const rejection = update.put(record, false);
      if (rejection) throw new InputError(`record ${update.amount.records + 1} ${causes[rejection]} for ${entry.name}`);
    }
    update.finish();
  } finally {
    update.discard();
  }
  return amount.records;
}

/** The records are made one by one as they are asked for, so their amount can be judged first. */
interface Records {
  format: RecordFormat;
  amount: Amount;
  records: Iterable<Buffer>;
}

function toRecords(file: Buffer | string, given: PartialFormat, binary = false, mayWiden: boolean): Records {
  let format = formats.completeFormat(given);
  if (binary) return splitBinary(typeof file === 'string' ? Buffer.from(file) : file, format);

  const widen = mayWiden && !given.lrecl && !given.recfm?.startsWith('U');
  const overhead = formats.isVariable(format) ? DESCRIPTOR_BYTES : 0;
  const lines = readLines(file, widen ? LONGEST_RECORD - 2 * overhead : formats.capacityOf(format));
  const longest = lines.reduce((most, line) => Math.max(most, line.length), CARD_COLUMNS);
  if (widen) format = formats.completeFormat({ ...given, lrecl: longest + overhead });
  const bytes = formats.isFixed(format)
    ? lines.length * format.lrecl
    : lines.reduce((sum, { length }) => sum + (length || 1), 0);
  function* records(): Generator<Buffer> {
    for (const line of lines) yield formats.textToRecord(line, format);
  }
  return { format, amount: { records: lines.length, bytes }, records: records() };
}

function splitBinary(file: Buffer, format: RecordFormat): Records {
  const capacity = formats.capacityOf(format);
  if (formats.isFixed(format) && file.length % capacity !== 0) {
    throw new InputError(`${file.length} bytes are not whole ${capacity}-byte records`);
  }
  const skip = formats.isVariable(format) ? DESCRIPTOR_BYTES : 0;
  const lengthAt = (at: number): number => {
    if (skip === 0) return capacity;
    const length = at + skip <= file.length ? file.readUInt16BE(at) : 0;
    if (length >= skip && length <= format.lrecl && at + length <= file.length) return length;
    throw new InputError(`the descriptor word at byte ${at} fits neither the file nor LRECL ${format.lrecl}`);
  };
  let count = 0;
  for (let at = 0; at < file.length; at += lengthAt(at)) count++;
  function* records(): Generator<Buffer> {
    for (let at = 0; at < file.length;) yield file.subarray(at + skip, (at += lengthAt(at)));
  }
  return { format, amount: { records: count, bytes: file.length - skip * count }, records: records() };
}
