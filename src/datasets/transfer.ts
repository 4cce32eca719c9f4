/** Moves users' files into data sets and out again. */
import { CARD_COLUMNS } from '../base/encodings.js';
import type { FileBytes } from '../base/file-bytes.js';
import { InputError } from '../base/input-error.js';
import { TextFile } from '../base/text-file.js';
import { upperCase } from '../syntax/statement.js';
import type { DataSets } from './data-sets.js';
import { isNonVsam, isVsam, type Entry, type NonVsam } from './entries.js';
import { binaryOfRecords, recordsOfBinary, recordsOfText, textOfRecords, type FileRecords } from './file-records.js';
import * as formats from './format.js';
import { DESCRIPTOR_BYTES, type PartialFormat } from './format.js';
import { requireFits, requireReadable } from './limits.js';
import {
  dataSetName,
  generationName,
  HIGHEST_GENERATION,
  memberName,
  splitGenerationName,
  splitReference,
} from './names.js';
import { Records } from './records.js';
import { DEFAULT_SPACE } from './space.js';

export interface PutOptions {
  /** The bytes are records already: fixed ones end to end, or variable ones each behind its descriptor word. */
  binary?: boolean | undefined;
  /** For a data set that is new. */
  format?: PartialFormat | undefined;
}

export interface TransferOptions extends PutOptions {
  /** That of a text file. Without it, it is found from the bytes. */
  encoding?: string | undefined;
}

type UserFile = FileBytes | string;

/** Replaces a data set or a member, and creates what is missing. Gives the number of records. */
export function putFile(dataSets: DataSets, target: string, file: UserFile, options: TransferOptions = {}): number {
  requireReadable(file.length);
  const { name, member } = resolve(dataSets, target);
  const existing = dataSets.catalog.find(name);
  if (existing && isVsam(existing)) return putCluster(dataSets, existing, file, options);
  const entry = existing ?? createEmpty(dataSets, name, member === undefined ? 'PS' : 'PO');
  checkShape(entry, member);

  const given = formats.mergeFormats(entry.format, options.format);
  const { format, records } = toRecords(file, given, options, entry.kind === 'PS');
  dataSets.contents.writeWithinLimit(entry, member ?? '', records);
  dataSets.catalog.save({ ...entry, format });
  return records.amount.records;
}

/** As `putFile`, for text that may have come from `getFile`: its periods must not take the place of the bytes they show. */
export function putBack(dataSets: DataSets, target: string, file: UserFile, options: TransferOptions = {}): number {
  requireReadable(file.length);
  const { name, member } = resolve(dataSets, target);
  const entry = options.binary ? undefined : dataSets.catalog.find(name);
  const record = entry && formats.firstUnprintable(recordsOf(dataSets, entry, member));
  if (record && hasPeriod(textOf(file, options))) {
    throw new InputError(
      `record ${record} of ${upperCase(target)} has bytes that text shows as periods, such as packed fields, ` +
        'and this text would destroy them: get and put it in binary, or to discard them put an empty file first',
    );
  }
  return putFile(dataSets, target, file, options);
}

function hasPeriod(text: TextFile): boolean {
  for (const part of text.parts()) if (part.includes('.')) return true;
  return false;
}

function recordsOf({ vsam, contents }: DataSets, entry: Entry, member: string | undefined): Records | undefined {
  return isVsam(entry) ? vsam.open(entry) : contents.open(entry, member);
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
  return Buffer.concat([...openFile(dataSets, source, binary)]);
}

/** As `getFile`, in chunks that are made as they are asked for. That must be before anything is written. */
export function openFile(dataSets: DataSets, source: string, binary: boolean): Iterable<Buffer> {
  const { entry, records } = openRecords(dataSets, source);
  return binary ? binaryOfRecords(records, formatOf(dataSets, entry)) : textOfRecords(records);
}

export function openRecords(dataSets: DataSets, source: string): { entry: Entry; records: Records } {
  const { name, member } = resolve(dataSets, source);
  const entry = dataSets.catalog.find(name);
  if (!entry) throw new InputError(`${name} is not in the catalog`);
  if (!isVsam(entry)) checkShape(entry, member);
  else if (member !== undefined) throw new InputError(`${name} is not a library`);
  const records = recordsOf(dataSets, entry, member);
  if (!records && member !== undefined) throw new InputError(`${name} has no member ${member}`);
  return { entry, records: records ?? Records.NONE };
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

function putCluster(dataSets: DataSets, entry: Entry, file: UserFile, options: TransferOptions): number {
  if (entry.kind !== 'CLUSTER') throw new InputError(`${entry.name} is part of a cluster: name the cluster`);
  const { records } = toRecords(file, formatOf(dataSets, entry), options, false);
  requireFits(records.amount);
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
  return records.amount.records;
}

function toRecords(file: UserFile, given: PartialFormat, options: TransferOptions, mayWiden: boolean): FileRecords {
  if (!options.binary) return recordsOfText(textOf(file, options), given, mayWiden);
  return recordsOfBinary(typeof file === 'string' ? Buffer.from(file) : file, given);
}

function textOf(file: UserFile, { encoding, format }: TransferOptions): TextFile {
  if (encoding === undefined) return new TextFile(file);
  return new TextFile(file, { name: encoding, recordLength: format?.lrecl ?? CARD_COLUMNS });
}
