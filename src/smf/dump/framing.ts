/** Finds the records in a dump's bytes: behind record descriptor words (RDW), in blocks (BDW) or not, whole or spanned. */
import { InputError } from '../../base/input-error.js';
import { HEADER_BYTES, looksLikeHeader } from '../header.js';

const WORD = 4;
const Segment = { WHOLE: 0, FIRST: 1, LAST: 2, MIDDLE: 3 } as const;
const LONGEST_RECORD = 0xffff;
/** Enough to hold any segment, with the block descriptor before it. */
const LOOK_AHEAD = LONGEST_RECORD + 2 * WORD;

const SEGMENTS_AS_PROOF = 16;

const HOW_TO_TRANSFER =
  'Transfer it again in binary with its descriptor words: in FTP, "binary" and "quote site rdw"; ' +
  'or first copy it on z/OS to a data set of RECFM=U, and download that in binary';

/** With its top bit set, all four bytes of a block descriptor are the length. Otherwise the last two are zero. */
function blockLengthAt(bytes: Buffer, at: number): number {
  const word = bytes.readUInt32BE(at);
  return word >= 2 ** 31 ? word - 2 ** 31 : word % 0x10000 === 0 ? word >>> 16 : 0;
}

function segmentLengthAt(bytes: Buffer, at: number): number {
  const length = bytes.readUInt16BE(at);
  return length > WORD && bytes[at + 2]! <= Segment.MIDDLE && bytes[at + 3] === 0 ? length : 0;
}

/** Whether segments follow one another from here, and one of the first few starts a record. */
function leadsToRecord(bytes: Buffer, start: number, isBlocked: boolean): boolean {
  let blockEnd = start;
  for (let at = start, count = 0; at + 2 * WORD <= bytes.length; count++) {
    if (isBlocked && at === blockEnd) {
      blockEnd = at + blockLengthAt(bytes, at);
      at += WORD;
    }
    const length = segmentLengthAt(bytes, at);
    if (length === 0 || (isBlocked && at + length > blockEnd)) return false;
    // A first segment may be too short to hold the header. A long, sound chain of segments is then proof enough.
    if (bytes[at + 2]! <= Segment.FIRST && length >= HEADER_BYTES) return looksLikeHeader(bytes, at);
    if (count === SEGMENTS_AS_PROOF) return true;
    at += length;
  }
  return false;
}

function notADump(bytes: Buffer): InputError {
  if (looksLikeHeader(bytes, -WORD))
    return new InputError(`the dump has lost its record descriptor words (RDWs). ${HOW_TO_TRANSFER}`);
  const count = (isWanted: (byte: number) => boolean): number =>
    bytes.reduce((sum, byte) => sum + Number(isWanted(byte)), 0);
  if (count((byte) => byte === 0x20) <= count((byte) => byte === 0x40))
    return new InputError(`it does not start with an SMF record. If it is a dump: ${HOW_TO_TRANSFER}`);
  const cause = bytes.includes(0) ? 'the dump was sent as text, which destroys it' : 'it is text, and not an SMF dump';
  return new InputError(`${cause}. ${HOW_TO_TRANSFER}`);
}

/** Each record is whole, and has its descriptor word. After damage, reading goes on at the next thing that is sound. */
export function* recordsIn(chunks: Iterable<Buffer>, warn: (text: string) => void): Generator<Buffer> {
  const deframer = new Deframer(warn);
  for (const chunk of chunks) yield* deframer.push(chunk, false);
  yield* deframer.push(Buffer.alloc(0), true);
}

class Deframer {
  private bytes: Buffer = Buffer.alloc(0);
  /** Where `bytes` starts in the dump, and how much of it has been dealt with. */
  private base = 0;
  private at = 0;
  private isBlocked: boolean | undefined;
  private leftInBlock = 0;
  private spanned: { offset: number; parts: Buffer[]; length: number } | undefined;
  private damagedFrom: number | undefined;

  constructor(private readonly warn: (text: string) => void) {}

  push(chunk: Buffer, isEnd: boolean): Buffer[] {
    this.bytes = Buffer.concat([this.bytes.subarray(this.at), chunk]);
    this.base += this.at;
    this.at = 0;
    const limit = isEnd ? this.bytes.length : this.bytes.length - LOOK_AHEAD;
    const records: Buffer[] = [];
    if (limit > 0) this.isBlocked ??= this.detect();
    while (this.at < limit) {
      const record = this.damagedFrom === undefined ? this.next() : this.search();
      if (record) records.push(record);
    }
    if (isEnd) this.finish();
    return records;
  }

  private get offset(): number {
    return this.base + this.at;
  }

  private detect(): boolean {
    const isBlocked = [true, false].find((each) => leadsToRecord(this.bytes, 0, each));
    if (isBlocked === undefined) throw notADump(this.bytes.subarray(0, LOOK_AHEAD));
    return isBlocked;
  }

  private next(): Buffer | undefined {
    const { bytes, at, isBlocked } = this;
    if (at + WORD > bytes.length) return this.cutOff();
    if (isBlocked && this.leftInBlock === 0) {
      if (blockLengthAt(bytes, at) < WORD) return this.lose();
      this.leftInBlock = blockLengthAt(bytes, at) - WORD;
      this.at += WORD;
      return undefined;
    }
    const length = segmentLengthAt(bytes, at);
    if (length === 0 || (isBlocked && length > this.leftInBlock)) return this.lose();
    if (at + length > bytes.length) return this.cutOff();
    const segment = bytes.subarray(at, at + length);
    const offset = this.offset;
    this.at += length;
    if (isBlocked) this.leftInBlock -= length;

    const record = segment[2] === Segment.WHOLE && !this.spanned ? segment : this.join(segment, offset);
    if (!record || looksLikeHeader(record, 0)) return record;
    this.warn(`the record that ends at offset ${this.offset} has no valid date and time, and is skipped`);
    return undefined;
  }

  private join(segment: Buffer, offset: number): Buffer | undefined {
    const code = segment[2]!;
    if (code <= Segment.FIRST) {
      this.dropSpanned();
      if (code === Segment.WHOLE) return segment;
      this.spanned = { offset, parts: [segment], length: segment.length };
      return undefined;
    }
    if (!this.spanned) return void this.warn(`the segment at offset ${offset} belongs to no record, and is skipped`);
    this.spanned.parts.push(segment.subarray(WORD));
    this.spanned.length += segment.length - WORD;
    if (this.spanned.length > LONGEST_RECORD) return void this.dropSpanned();
    if (code === Segment.MIDDLE) return undefined;
    const record = Buffer.concat(this.spanned.parts);
    record.writeUInt32BE(record.length * 0x10000);
    this.spanned = undefined;
    return record;
  }

  private dropSpanned(): void {
    if (this.spanned) this.warn(`the spanned record at offset ${this.spanned.offset} has no end, and is skipped`);
    this.spanned = undefined;
  }

  private lose(): undefined {
    this.damagedFrom = this.spanned?.offset ?? this.offset;
    return this.skipTo(this.at + 1);
  }

  private search(): undefined {
    if (!leadsToRecord(this.bytes, this.at, this.isBlocked!)) return void this.at++;
    this.warn(`it is damaged at offset ${this.damagedFrom}, and reading goes on at ${this.offset}`);
    this.damagedFrom = undefined;
    return undefined;
  }

  private cutOff(): undefined {
    this.warn(
      `it is cut off in the record at offset ${this.spanned?.offset ?? this.offset}; the records before that are whole`,
    );
    return this.skipTo(this.bytes.length);
  }

  /** Gives up the block and the record in hand. */
  private skipTo(at: number): undefined {
    this.at = at;
    this.spanned = undefined;
    this.leftInBlock = 0;
  }

  private finish(): void {
    if (this.damagedFrom !== undefined) this.warn(`it is damaged from offset ${this.damagedFrom} to its end`);
    else if (this.spanned || this.leftInBlock > 0) this.cutOff();
  }
}
