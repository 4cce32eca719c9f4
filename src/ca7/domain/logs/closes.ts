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
    const fields = packed.split(',');
    const [at, step, type, device, organization, recfm = '', lrecl, blksize, blocks, given] = fields;
    // The later data sets of a concatenation have no DD name of their own.
    const ddName = given || lastInputDd;
    if (type === '14') lastInputDd = ddName;
    return {
      at: Number(at),
      step: Number(step),
      isOutput: type === '15',
      ddName,
      name: fields.length === 11 ? fields[10]! : fields.slice(10).join(),
      isTape: device === 'T',
      organization: organization === 'PO' ? 'PO' : 'PS',
      recfm,
      lrecl: Number(lrecl),
      blksize: Number(blksize),
      blocks: Number(blocks),
    };
  });
}
