/** Copies SYSUT1 to SYSUT2, and may edit the records or split them into members. */
import { isVsam } from '../../datasets/entries.js';
import { capacityOf, completeFormat, isFixed, isVariable, mergeFormats } from '../../datasets/format.js';
import type { RecordFormat } from '../../datasets/format.js';
import type { Records } from '../../datasets/records.js';
import type { File, Program, Step, Writer } from '../../jes/programs/program.js';
import { holdable } from '../../jes/programs/writers.js';
import { atColumns } from '../../syntax/columns.js';
import { readStatements } from '../cards.js';
import { Failure, findFile, Listing } from '../listing.js';
import { invalidParameter, readGroups, type Group, type Move } from './control.js';

const FAILED = 12;

const conflict = (detail: string): Failure => new Failure('IEB311I CONFLICTING DCB PARAMETERS', detail);
const describe = ({ recfm, lrecl }: RecordFormat): string => `RECFM=${recfm},LRECL=${lrecl}`;

export const iebgener: Program = {
  names: ['IEBGENER', 'ICEGENER'],
  onlyWritesFiles: true,
  run(step) {
    const printFile = findFile(step, 'SYSPRINT');
    if (!printFile) return FAILED;
    const listing = new Listing(printFile);
    listing.print(atColumns([1, 'DATA SET UTILITY - GENERATE'], [99, 'PAGE 0001']), '1');
    return listing.attempt(FAILED, () => generate(step, listing));
  },
};

function generate(step: Step, listing: Listing): number {
  const cards = open(step, 'SYSIN').readText();
  const groups = readGroups(readStatements(cards, { echo: (card) => listing.print(card), fault: invalidParameter }));
  const input = open(step, 'SYSUT1');
  const output = open(step, 'SYSUT2');
  if (groups[0]!.member && output.dataSet?.kind !== 'PO') throw invalidParameter('MEMBER NEEDS A LIBRARY AS SYSUT2');

  // Closing one member might replace another that is still being read.
  const isOwnInput = groups.length > 1 && input.dataSets.some(({ id }) => id === output.dataSet?.id);
  const records = isOwnInput ? holdable(input.open(), input.ddName).inMemory() : input.open();
  const inputFormat = completeFormat(input.format.lrecl || input.format.blksize ? input.format : output.format);
  const format = outputFormat(output, inputFormat);
  const firstCopy = groups.find(({ moves }) => moves.length === 0);
  for (const group of groups) {
    if (group === firstCopy) checkCopy(records, inputFormat, format);
    else checkMoves(group.moves, inputFormat, format);
  }
  if (!output.format.recfm || !output.format.lrecl) {
    listing.print('IEB352I WARNING: ONE OR MORE OF THE OUTPUT DCB PARMS COPIED FROM INPUT', '-');
  }
  const reachedEnd = writeGroups(records, groups, output, format);
  listing.print(reachedEnd ? 'PROCESSING ENDED AT EOD' : 'PROCESSING ENDED AT THE LAST IDENT', '0');
  return 0;
}

function open(step: Step, ddName: string): File {
  const file = findFile(step, ddName);
  const cluster = file?.dataSets.find(isVsam);
  if (file && !cluster) return file;
  const detail = cluster ? `${cluster.name} IS VSAM: USE REPRO IN IDCAMS` : 'THE DD STATEMENT IS MISSING';
  throw new Failure(`IEB316I DDNAME ${ddName} CANNOT BE OPENED`, detail);
}

/** The input's block size is taken only along with both its record format and its length. */
function outputFormat({ format }: File, input: RecordFormat): RecordFormat {
  const isBlank = !format.recfm && !format.lrecl;
  return completeFormat(mergeFormats(format, isBlank ? input : { ...input, blksize: undefined }));
}

function checkCopy(records: Records, input: RecordFormat, output: RecordFormat): void {
  const agree = isFixed(output)
    ? isFixed(input) && input.lrecl === output.lrecl
    : !isVariable(output) || isVariable(input);
  if (!agree) throw conflict(`SYSUT1 HAS ${describe(input)} AND SYSUT2 HAS ${describe(output)}`);
  const capacity = capacityOf(output);
  let before = 0;
  for (const piece of records.pieces()) {
    const misfit = piece.indexOfMisfit(isFixed(output) ? capacity : 0, capacity);
    if (misfit >= 0) {
      const { length } = piece.recordAt(misfit);
      throw conflict(`RECORD ${before + misfit + 1} HAS ${length} BYTES AND SYSUT2 HAS ${describe(output)}`);
    }
    before += piece.count;
  }
}

function checkMoves(moves: readonly Move[], input: RecordFormat, output: RecordFormat): void {
  for (const { source, length, target } of moves) {
    if (typeof source === 'number' && source + length > capacityOf(input)) {
      throw conflict(`A FIELD ENDS AT ${source + length} AND SYSUT1 HAS ${describe(input)}`);
    }
    if (target + length > capacityOf(output)) {
      throw conflict(`A FIELD ENDS AT ${target + length} AND SYSUT2 HAS ${describe(output)}`);
    }
  }
}

/** Whether the groups took every record. */
function writeGroups(records: Records, groups: readonly Group[], output: File, format: RecordFormat): boolean {
  const cursor = records.cursor();
  let left = records.amount.records;
  let writer: Writer | undefined;
  for (const { member, last, moves } of groups) {
    if (writer && left === 0) break;
    if (member) writer?.close();
    if (member || !writer) writer = (member ? output.atMember(member) : output).openOutput(format);
    if (left === records.amount.records && !last && moves.length === 0) {
      writer.writeAll(records);
      left = 0;
    }
    while (left > 0 && cursor.next()) {
      const { record } = cursor;
      left--;
      writer.write(moves.length > 0 ? edit(record, moves, format) : record);
      if (last?.bytes.equals(record.subarray(last.offset, last.offset + last.bytes.length))) break;
    }
  }
  writer?.close();
  return left === 0;
}

function edit(record: Buffer, moves: readonly Move[], format: RecordFormat): Buffer {
  const end = moves.reduce((most, { target, length }) => Math.max(most, target + length), 0);
  const edited = Buffer.allocUnsafe(isFixed(format) ? format.lrecl : end).fill(0);
  for (const { source, length, target } of moves) {
    edited.set(typeof source === 'number' ? record.subarray(source, source + length) : source, target);
  }
  return edited;
}
