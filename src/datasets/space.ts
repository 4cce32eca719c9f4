/** Space on a 3390 disk. */
import { DESCRIPTOR_BYTES, isBlocked, isVariable, type RecordFormat } from './format.js';

export interface Space {
  primaryTracks: number;
  secondaryTracks: number;
  /** Absent for a library whose directory grows as needed. */
  directoryBlocks?: number | undefined;
}

export const TRACKS_PER_CYLINDER = 15;
export const TRACK_BYTES = 56664;
/** Entries without statistics. */
export const MEMBERS_PER_DIRECTORY_BLOCK = 21;
const SECONDARY_EXTENTS = 15;

export const DEFAULT_SPACE: Space = {
  primaryTracks: 50 * TRACKS_PER_CYLINDER,
  secondaryTracks: 50 * TRACKS_PER_CYLINDER,
};

export interface Amount {
  records: number;
  bytes: number;
}

export function sumOf(a: Amount, b: Amount): Amount {
  return { records: a.records + b.records, bytes: a.bytes + b.bytes };
}

export function mostTracks({ primaryTracks, secondaryTracks }: Space): number {
  return primaryTracks + SECONDARY_EXTENTS * secondaryTracks;
}

/** The primary extent, and as many secondary ones as the tracks in use have called for. */
export function extentsFor({ primaryTracks, secondaryTracks }: Space, usedTracks: number): number {
  return secondaryTracks === 0 ? 1 : 1 + Math.ceil(Math.max(0, usedTracks - primaryTracks) / secondaryTracks);
}

/** A track is 1,729 cells of 34 bytes. A block takes 19 cells, and more for its data and check bytes. */
export function blocksPerTrack(blockSize: number): number {
  const dataCells = Math.ceil((blockSize + 6 * Math.ceil((blockSize + 6) / 232) + 6) / 34);
  return Math.max(1, Math.floor(1729 / (19 + dataCells)));
}

/** Gives the number of blocks that some records fill. */
export function blockCounter(format: RecordFormat): (records: number, bytes: number) => number {
  if (!isBlocked(format)) return (records) => records;
  const overhead = isVariable(format) ? DESCRIPTOR_BYTES : 0;
  const room = Math.max(1, format.blksize - overhead);
  return (records, bytes) => Math.ceil((bytes + records * overhead) / room);
}

export function blocksFor({ records, bytes }: Amount, format: RecordFormat): number {
  return blockCounter(format)(records, bytes);
}

export function tracksFor(amount: Amount, format: RecordFormat): number {
  return Math.ceil(blocksFor(amount, format) / blocksPerTrack(format.blksize));
}
