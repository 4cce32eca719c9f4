/** The data sets that a run has closed, as SMF types 14 and 15 tell of them. */
import type { Instant } from '../../../sim/time.js';
import type { DataSetClosed } from '../../../smf/type14.js';

/** A run's counts go on after its list is this long. */
const MOST_LISTED = 100;

export interface Close {
  at: Instant;
  /** How many steps had ended before. */
  step: number;
  isOutput: boolean;
  ddName: string;
  name: string;
  isTape: boolean;
  organization: 'PS' | 'PO';
  recfm: string;
  lrecl: number;
  blksize: number;
  blocks: number;
}

export interface Closes {
  inputs: number;
  outputs: number;
  /** Each has its fields between commas. This is a stored format: users' history files hold it, and no migration reaches those. */
  listed: string[];
}

export function withClose(closes: Closes | undefined, record: DataSetClosed, step: number): Closes {
  const { inputs, outputs, listed } = closes ?? { inputs: 0, outputs: 0, listed: [] };
  const { writtenAt, type, ddName, dataSetName, onDisk, partitioned, recordLength, blockSize, blocks } = record;
  const codes = `${onDisk ? 'D' : 'T'},${partitioned ? 'PO' : 'PS'},${record.recordKind}${record.blocked ? 'B' : ''}`;
  const packed = `${writtenAt},${step},${type},${codes},${recordLength},${blockSize},${blocks},${ddName},${dataSetName}`;
  return {
    inputs: inputs + Number(type === 14),
    outputs: outputs + Number(type === 15),
    listed: listed.length < MOST_LISTED ? [...listed, packed] : listed,
  };
}

export function listOfCloses(closes: Closes | undefined): Close[] {
  let lastInputDd = '';
  return (closes?.listed ?? []).map((packed) => {
    let end = -1;
    const next = (): string => packed.slice(end + 1, (end = packed.indexOf(',', end + 1)));
    const at = Number(next());
    const step = Number(next());
    const isOutput = next() === '15';
    const isTape = next() === 'T';
    const organization = next() === 'PO' ? 'PO' : 'PS';
    const recfm = next();
    const lrecl = Number(next());
    const blksize = Number(next());
    const blocks = Number(next());
    // The later data sets of a concatenation have no DD name of their own.
    const ddName = next() || lastInputDd;
    if (!isOutput) lastInputDd = ddName;
    const name = packed.slice(end + 1);
    return { at, step, isOutput, ddName, name, isTape, organization, recfm, lrecl, blksize, blocks };
  });
}
