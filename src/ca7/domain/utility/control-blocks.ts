/** The control blocks that a real disk and catalog would hold. A field that the machine has no value for is zero. */
import type { DataSets } from '../../../datasets/data-sets.js';
import { fileSequenceOf, isOnTape, volumesOf, type Entry, type Stored } from '../../../datasets/entries.js';
import { usageOf } from '../../../datasets/usage.js';
import { cp037 } from '../../../ebcdic/code-page.js';
import { dateOf } from '../../../sim/time.js';
import { DEVICE_CODES } from '../database/data-sets.js';

/** The name, which is the block's key, comes before this offset. */
export const DSCB_DATA_OFFSET = 44;
const DSCB_BYTES = 140;
const ORGANIZATIONS = { PS: 0x4000, PO: 0x0200, CLUSTER: 0x0008, AIX: 0x0008 };
const FORMAT_BITS: Record<string, number> = { U: 0xc0, F: 0x80, V: 0x40, T: 0x20, B: 0x10, S: 0x08, A: 0x04, M: 0x02 };
const LAST_VOLUME = 0x80;
const IN_TRACKS = 0x80;
/** That one byte can hold. */
const LAST_YEAR = 2155;

export function deviceCodeOf(entry: Entry): string {
  return isOnTape(entry) ? DEVICE_CODES.TAPE : DEVICE_CODES.DASD;
}

/** The data of its format 1 DSCB. */
export function dscbOf(dataSets: DataSets, entry: Entry<Stored>): Buffer {
  const block = Buffer.alloc(DSCB_BYTES);
  const { recfm = '', lrecl = 0, blksize = 0 } = 'format' in entry ? entry.format : {};
  const { extents, usedTracks } = usageOf(dataSets, entry);
  const { year, dayOfYear } = dateOf(entry.createdAt);
  const formatBits = [...recfm].reduce((bits, letter) => bits | FORMAT_BITS[letter]!, 0);
  const put = (offset: number, bytes: number, value: number): number =>
    block.writeUIntBE(Math.min(value, 256 ** bytes - 1), offset, bytes);

  cp037.encode(`1${entry.volume.padEnd(6)}`).copy(block, 44); // DS1FMTID, DS1DSSN
  put(51, 2, 1); // DS1VOLSQ
  put(53, 1, year - 1900); // DS1CREDT
  put(54, 2, dayOfYear);
  if (entry.expiresAt !== undefined) {
    const expiry = dateOf(entry.expiresAt);
    const isNever = expiry.year > LAST_YEAR;
    put(56, 1, isNever ? 99 : expiry.year - 1900); // DS1EXPDT
    put(57, 2, isNever ? 365 : expiry.dayOfYear);
  }
  put(59, 1, extents); // DS1NOEPV
  cp037.encode('IBMOSVS2'.padEnd(13)).copy(block, 62); // DS1SYSCD
  put(82, 2, ORGANIZATIONS[entry.kind]); // DS1DSORG
  put(84, 1, formatBits); // DS1RECFM
  put(86, 2, blksize); // DS1BLKL
  put(88, 2, lrecl); // DS1LRECL
  put(93, 1, volumesOf(entry).length === 1 ? LAST_VOLUME : 0); // DS1DSIND
  put(94, 1, IN_TRACKS); // DS1SCALO
  put(95, 3, entry.space.secondaryTracks);
  put(98, 2, Math.max(0, usedTracks - 1)); // The track of DS1LSTAR
  return block.subarray(DSCB_DATA_OFFSET);
}

/** What LOCATE gives: a count of volumes, and for each its device code, serial and file sequence number. */
export function volumeListOf(entry: Entry): Buffer {
  const volumes = volumesOf(entry);
  const parts = volumes.flatMap((volume) => [
    Buffer.from(deviceCodeOf(entry), 'hex'),
    cp037.encode(volume.padEnd(6)),
    halfword(fileSequenceOf(entry)),
  ]);
  return Buffer.concat([halfword(volumes.length), ...parts]);
}

export function halfword(value: number): Buffer {
  return Buffer.of(value >> 8, value);
}
