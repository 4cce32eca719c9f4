/** Copies SYSUT1 to SYSUT2, and may edit the records or split them into members. */
import { isVsam } from '../../datasets/entries.js';
import { capacityOf, completeFormat, isFixed, isVariable, mergeFormats } from '../../datasets/format.js';
import type { RecordFormat } from '../../datasets/format.js';
import type { File, Program, Step, Writer } from '../../jes/programs/program.js';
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

  const records = input.read();
  const inputFormat = completeFormat(input.format.lrecl || input.format.blksize ? input.format : output.format);
  const format = outputFormat(output, inputFormat);
  for (const { moves } of groups) {
    if (moves.length > 0) checkMoves(moves, inputFormat, format);
    else checkCopy(records, inputFormat, format);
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

function checkCopy(records: readonly Buffer[], input: RecordFormat, output: RecordFormat): void {
  const agree = isFixed(output)
    ? isFixed(input) && input.lrecl === output.lrecl
    : !isVariable(output) || isVariable(input);
  if (!agree) throw conflict(`SYSUT1 HAS ${describe(input)} AND SYSUT2 HAS ${describe(output)}`);
  const capacity = capacityOf(output);
  const misfit = records.findIndex(({ length }) => (isFixed(output) ? length !== capacity : length > capacity));
  if (misfit < 0) return;
  throw conflict(`RECORD ${misfit + 1} HAS ${records[misfit]!.length} BYTES AND SYSUT2 HAS ${describe(output)}`);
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
function writeGroups(records: Buffer[], groups: readonly Group[], output: File, format: RecordFormat): boolean {
  let writer: Writer | undefined;
  let next = 0;
  for (const { member, last, moves } of groups) {
    if (writer && next === records.length) break;
    if (member) writer?.close();
    if (member || !writer) writer = (member ? output.atMember(member) : output).openOutput(format);
    while (next < records.length) {
      const record = records[next++]!;
      writer.write(moves.length > 0 ? edit(record, moves, format) : record);
      if (last?.bytes.equals(record.subarray(last.offset, last.offset + last.bytes.length))) break;
    }
  }
  writer?.close();
  return next === records.length;
}

function edit(record: Buffer, moves: readonly Move[], format: RecordFormat): Buffer {
  const end = moves.reduce((most, { target, length }) => Math.max(most, target + length), 0);
  const edited = Buffer.alloc(isFixed(format) ? format.lrecl : end);
  for (const { source, length, target } of moves) {
    edited.set(typeof source === 'number' ? record.subarray(source, source + length) : source, target);
  }
  return edited;
}
