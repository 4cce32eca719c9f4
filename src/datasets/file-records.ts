/** Records as users' files hold them: as lines of text, or in binary. Neither way needs a whole file in memory. */
import { isAscii } from 'node:buffer';
import { CARD_COLUMNS } from '../base/encodings.js';
import { chunksOf, type FileBytes } from '../base/file-bytes.js';
import { InputError } from '../base/input-error.js';
import type { TextFile } from '../base/text-file.js';
import { cp037 } from '../ebcdic/code-page.js';
import * as formats from './format.js';
import { DESCRIPTOR_BYTES, LONGEST_RECORD, type PartialFormat, type RecordFormat } from './format.js';
import { copyBytes, Piece, PIECE_BYTES, PieceBuilder, Records } from './records.js';

const LINE_FEED = 0x0a;

/** The file has been checked, and its records are made as they are asked for, so their amount can be judged first. */
export interface FileRecords {
  format: RecordFormat;
  records: Records;
}

/** With `mayWiden`, a format that has no length gets that of the longest line. */
export function recordsOfText(text: TextFile, given: PartialFormat, mayWiden: boolean): FileRecords {
  let format = formats.completeFormat(given);
  const widens = mayWiden && !given.lrecl && !given.recfm?.startsWith('U');
  const overhead = formats.isVariable(format) ? DESCRIPTOR_BYTES : 0;
  const columns = widens ? LONGEST_RECORD - 2 * overhead : formats.capacityOf(format);
  const amount = { records: 0, bytes: 0 };
  let longest = CARD_COLUMNS;
  for (const lines of text.lines(columns)) {
    amount.records += lines.length;
    for (const { length } of lines) {
      amount.bytes += length || 1;
      longest = Math.max(longest, length);
    }
  }
  if (widens) format = formats.completeFormat({ ...given, lrecl: longest + overhead });
  const width = formats.isFixed(format) ? format.lrecl : 0;
  if (width > 0) amount.bytes = amount.records * width;

  function* pieces(): Generator<Piece> {
    const builder = new PieceBuilder(Math.min(amount.bytes, PIECE_BYTES));
    for (const lines of text.lines(formats.capacityOf(format))) {
      for (let next = 0; next < lines.length;) {
        next = encodeLines(lines, next, width, builder);
        if (builder.isFull) yield builder.take();
      }
    }
    yield builder.take();
  }
  return { format, records: new Records(amount, pieces) };
}

/** Stops when the piece is full, and gives the number of the next line. A `width` of 0 leaves each line its own. */
function encodeLines(lines: readonly string[], first: number, width: number, builder: PieceBuilder): number {
  let next = first;
  while (next < lines.length && !builder.isFull) {
    const line = lines[next++]!;
    const length = width || line.length || 1;
    const at = builder.reserve(length);
    cp037.writeField(builder.data, at, length, line);
  }
  return next;
}

/** Fixed records are end to end, and variable ones each behind its descriptor word. */
export function recordsOfBinary(file: FileBytes, given: PartialFormat): FileRecords {
  const format = formats.completeFormat(given);
  if (formats.isVariable(format)) {
    let records = 0;
    for (const { count } of variablePieces(file, format.lrecl)) records += count;
    const amount = { records, bytes: file.length - DESCRIPTOR_BYTES * records };
    return { format, records: new Records(amount, () => variablePieces(file, format.lrecl)) };
  }
  const width = formats.capacityOf(format);
  if (formats.isFixed(format) && file.length % width !== 0)
    throw new InputError(`${file.length} bytes are not whole ${width}-byte records`);
  const amount = { records: Math.ceil(file.length / width), bytes: file.length };
  return { format, records: new Records(amount, () => fixedPieces(file, width)) };
}

/** The last record may be short. */
function* fixedPieces(file: FileBytes, width: number): Generator<Piece> {
  for (const chunk of chunksOf(file, width * Math.ceil(PIECE_BYTES / width))) {
    const count = Math.floor(chunk.length / width);
    yield new Piece(chunk.subarray(0, count * width), width, count);
    if (count * width < chunk.length) yield Piece.of([chunk.subarray(count * width)]);
  }
}

function* variablePieces(file: FileBytes, lrecl: number): Generator<Piece> {
  let unread: Buffer = Buffer.alloc(0);
  let position = 0;
  const misfit = (at: number): InputError =>
    new InputError(`the descriptor word at byte ${position + at} fits neither the file nor LRECL ${lrecl}`);
  for (const chunk of chunksOf(file, PIECE_BYTES)) {
    // The piece is this copy, with each descriptor word turned into a length of the same size.
    const data = Buffer.concat([unread, chunk]);
    let end = 0;
    let count = 0;
    for (; end + DESCRIPTOR_BYTES <= data.length; count++) {
      const length = data.readUInt16BE(end);
      if (length < DESCRIPTOR_BYTES || length > lrecl) throw misfit(end);
      if (end + length > data.length) break;
      data.writeUInt32BE(length - DESCRIPTOR_BYTES, end);
      end += length;
    }
    yield new Piece(data.subarray(0, end), 0, count);
    unread = data.subarray(end);
    position += end;
  }
  if (unread.length > 0) throw misfit(0);
}

export function* textOfRecords(records: Records): Generator<Buffer> {
  for (const piece of records.pieces()) yield textOfPiece(piece);
}

/** Lines of UTF-8. */
export function textOfPiece(piece: Piece): Buffer {
  const text = Buffer.allocUnsafe(piece.data.length + piece.count);
  let end = 0;
  for (let index = 0; index < piece.count; index++) {
    end = formats.writeGlyphs(piece.data, piece.startOf(index), piece.endOf(index), text, end);
    text[end++] = LINE_FEED;
  }
  const latin1 = text.subarray(0, end);
  return isAscii(latin1) ? latin1 : Buffer.from(latin1.toString('latin1'));
}

/** What `recordsOfBinary` takes. */
export function* binaryOfRecords(records: Records, format: PartialFormat): Generator<Buffer> {
  const overhead = formats.isVariable(format) ? DESCRIPTOR_BYTES : 0;
  for (const piece of records.pieces()) yield overhead === 0 && piece.width > 0 ? piece.data : bytesOf(piece, overhead);
}

function bytesOf(piece: Piece, overhead: number): Buffer {
  const bytes = Buffer.allocUnsafe(piece.amount.bytes + overhead * piece.count);
  for (let index = 0, at = 0; index < piece.count; index++) {
    const length = piece.endOf(index) - piece.startOf(index);
    if (overhead > 0) at = bytes.writeUInt16BE(0, bytes.writeUInt16BE(length + overhead, at));
    copyBytes(piece.data, piece.startOf(index), piece.endOf(index), bytes, at);
    at += length;
  }
  return bytes;
}
