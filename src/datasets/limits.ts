/** These limits are ours. A step is one transaction, and they bound how long it takes and how much of the disk it needs. */
import { InputError } from '../base/input-error.js';
import { MOST_LINES } from '../base/text-file.js';
import type { Amount } from './space.js';

const MEBIBYTE = 1024 * 1024;

/** The bytes are those of a whole library, and the records those of each member. */
export const MOST_IN_DATA_SET: Amount = { records: MOST_LINES, bytes: 256 * MEBIBYTE };

/** What a step may hold at once: the input that it reads whole, as a sort does, or the output that it has yet to close. */
export const MOST_IN_MEMORY: Amount = { records: 4 * MOST_IN_DATA_SET.records, bytes: 4 * MOST_IN_DATA_SET.bytes };

/** A full data set, with room for its line ends or descriptor words. */
export const LARGEST_FILE_BYTES = MOST_IN_DATA_SET.bytes + 16 * MEBIBYTE;

export function exceeds({ records, bytes }: Amount, most: Amount): boolean {
  return records > most.records || bytes > most.bytes;
}

export function requireFits({ records, bytes }: Amount): void {
  if (records > MOST_IN_DATA_SET.records) {
    throw new InputError(`a data set holds at most ${MOST_IN_DATA_SET.records.toLocaleString('en')} records`);
  }
  if (bytes > MOST_IN_DATA_SET.bytes) {
    const size = Math.ceil(bytes / MEBIBYTE);
    const most = MOST_IN_DATA_SET.bytes / MEBIBYTE;
    throw new InputError(`its records would come to ${size} MiB, and a data set holds at most ${most} MiB`);
  }
}

/** For a look at a file's size, before it is read. */
export function requireReadable(bytes: number): void {
  if (bytes <= LARGEST_FILE_BYTES) return;
  throw new InputError(`it is too large, since a data set holds at most ${MOST_IN_DATA_SET.bytes / MEBIBYTE} MiB`);
}
