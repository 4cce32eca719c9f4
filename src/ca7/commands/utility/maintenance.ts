/** The utility commands that change something. */
import { dataSetName, volumeSerial } from '../../../datasets/names.js';
import { TRACKS_PER_CYLINDER } from '../../../datasets/space.js';
import { isTapeUnit } from '../../../datasets/volumes.js';
import * as about from '../../../security/subjects.js';
import { defaulted, optional, required } from '../../../syntax/statement.js';
import { integer, listOf, matching, oneOf, refined } from '../../../syntax/values.js';
import {
  allocate,
  buildGroup,
  catalogue,
  deleteIndex,
  rename,
  scratch,
  uncatalogue,
} from '../../domain/utility/maintenance.js';
import { UTILITY } from '../../domain/utility/messages.js';
import { command, type Command } from '../command.js';
import { UTILITY_CHANGE } from '../needs.js';
import { CVOL, dataSetOrGeneration, dcb, DSN, indexName, space, unitName, VOL } from './keywords.js';

/** To make, remove or rename a data set is to do so to each of its members. */
const altering = (name: string | undefined): about.Subject | undefined =>
  about.dataSet(name, 'ALTER', about.EVERY_MEMBER);

function allocating(verb: string, help: string, catalogs: boolean): Command {
  return command({
    name: verb,
    help,
    guide: '2.40',
    examples: [`${verb},DSN=MY.DATA,VOL=WORK01,SP=(T,5,1),DCB=(FB,80,800)`],
    needs: { ...UTILITY_CHANGE, about: ({ DSN }) => [altering(DSN)] },
    keywords: {
      DSN,
      VOL: required(volumeSerial, 'The disk'),
      SP: required(space, 'Tracks or cylinders. Directory blocks make it a PDS'),
      DCB: required(dcb, 'A length of 0 is left to the first program that writes'),
    },
    run({ DSN, VOL, SP, DCB }, { ca7 }) {
      const tracks = SP.TYPE === 'C' ? TRACKS_PER_CYLINDER : 1;
      const extents = { primaryTracks: SP.PRIMARY * tracks, secondaryTracks: SP.SECONDARY * tracks };
      const space = { ...extents, directoryBlocks: SP.BLOCKS || undefined };
      const format = { recfm: DCB.RECFM, lrecl: DCB.LRECL, blksize: DCB.BLKSIZE };
      return [allocate(ca7, { name: DSN, volume: VOL, space, format }, catalogs)];
    },
  });
}

/** The third byte of a device code is its class. */
const TAPE_CLASS = '80';
const deviceCode = matching(
  /^[0-9A-F]{4}(20|80)[0-9A-F]{2}$/,
  '8 hex digits, of which the third pair is 20 (disk) or 80 (tape)',
);

const cat = command({
  name: 'CAT',
  help: 'Catalog a data set that is on a disk, or a tape.',
  guide: '2.49',
  examples: ['CAT,DSN=MY.DATA,VOL=WORK01'],
  differences: [
    'A data set that is not on its disk is refused. An unknown tape is cataloged without a check, and reads as empty.',
    'Volumes after the first, and SEQ, are only recorded and listed.',
  ],
  needs: { ...UTILITY_CHANGE, about: ({ DSN }) => [altering(DSN?.name)] },
  keywords: {
    DSN: required(dataSetOrGeneration, 'The data set. (+1) is the next generation'),
    VOL: required(listOf(volumeSerial, 5), 'Its volumes'),
    UNIT: optional(unitName, 'A tape needs this or DVC'),
    DVC: optional(deviceCode, 'The device code'),
    SEQ: optional(integer(0, 999), 'Its place on the tape. By default 1, or 0 for a disk'),
    CVOL,
  },
  atMostOneOf: [['UNIT', 'DVC']],
  run({ DSN, VOL, UNIT, DVC, SEQ, CVOL }, { ca7 }) {
    const isTape = DVC ? DVC.slice(4, 6) === TAPE_CLASS : UNIT ? isTapeUnit(UNIT) : undefined;
    return [catalogue(ca7, DSN, { volumes: VOL, isTape, fileSequence: SEQ, catalogVolume: CVOL })];
  },
});

const renameCommand = command({
  name: 'RENAME',
  help: 'Rename a data set on a disk. Its catalog entry follows it.',
  guide: '2.153',
  examples: ['RENAME,DSN=MY.DATA,NEWNAME=MY.OLD'],
  differences: ['The catalog entry is renamed with the data set.'],
  needs: { ...UTILITY_CHANGE, about: ({ DSN, NEWNAME }) => [altering(DSN), altering(NEWNAME)] },
  keywords: { DSN, NEWNAME: required(dataSetName, 'Its new name'), VOL },
  run: ({ DSN, NEWNAME, VOL }, { ca7 }) => [rename(ca7, DSN, NEWNAME, VOL)],
});

const EXISTING = required(dataSetOrGeneration, 'The data set');

function scratching(verb: string, help: string, purges: boolean): Command {
  return command({
    name: verb,
    help,
    guide: '2.167',
    examples: [`${verb},DSN=MY.DATA`],
    differences: ['The data set is always uncataloged, even when VOL is given.'],
    keywords: { DSN: EXISTING, VOL },
    needs: { ...UTILITY_CHANGE, about: ({ DSN }) => [altering(DSN?.name)] },
    run: ({ DSN, VOL }, { ca7 }) => [scratch(ca7, DSN, VOL, purges)],
  });
}

const unc = command({
  name: 'UNC',
  help: 'Uncatalog a data set. It stays on its volume.',
  guide: '2.177',
  examples: ['UNC,DSN=MY.DATA'],
  differences: ['No index is deleted.'],
  needs: { ...UTILITY_CHANGE, about: ({ DSN }) => [altering(DSN?.name)] },
  keywords: { DSN: EXISTING, CVOL },
  run: ({ DSN, CVOL }, { ca7 }) => [uncatalogue(ca7, DSN, CVOL)],
});

const bldg = command({
  name: 'BLDG',
  help: 'Build the index of a generation data group.',
  guide: '2.46',
  examples: ['BLDG,INDX=MY.DAILY,ENTRIES=7'],
  differences: ['A generation that leaves a group which BLDG built is uncataloged, but its data is kept.'],
  needs: { ...UTILITY_CHANGE, about: ({ INDX }) => [altering(INDX)] },
  keywords: {
    INDX: required(indexName(32), 'The group'),
    ENTRIES: required(integer(1, 255), 'How many generations it keeps'),
    FULL: defaulted(oneOf('DELETE', 'EMPTY'), 'DELETE', 'One more uncatalogs the oldest, or all the older ones'),
  },
  run: ({ INDX, ENTRIES, FULL }, { ca7 }) => [buildGroup(ca7, INDX, ENTRIES, FULL === 'EMPTY')],
});

const dltx = command({
  name: 'DLTX',
  help: 'Delete the index of a generation data group that has no generations.',
  guide: '2.57',
  examples: ['DLTX,INDX=MY.DAILY'],
  differences: ['Only a GDG has an index of its own, so the command deletes only an empty GDG.'],
  needs: { ...UTILITY_CHANGE, about: ({ INDX }) => [altering(INDX)] },
  keywords: { INDX: required(indexName(36), 'The group'), CVOL },
  run: ({ INDX, CVOL }, { ca7 }) => [deleteIndex(ca7, INDX, CVOL)],
});

const INDX = required(
  refined(dataSetName, (text) => (text.includes('.') ? undefined : text), 'the first qualifier of a data set name'),
  'The high-level index',
);

const conn = command({
  name: 'CONN',
  help: "Connect a high-level index to a disk, which the utilities' CVOL may then name.",
  guide: '2.50',
  examples: ['CONN,INDX=MY,VOL=WORK01'],
  differences: ['There is one catalog. A connection is only recorded, and no entry is moved.'],
  needs: { ...UTILITY_CHANGE, about: about.nothing },
  keywords: { INDX, VOL: optional(volumeSerial, 'The disk. Without it, the connection is shown') },
  run({ INDX, VOL }, { ca7: { volumeAccess } }) {
    if (VOL === undefined) return [UTILITY.connection({ index: INDX, volume: volumeAccess.connectionOf(INDX) })];
    volumeAccess.connect(INDX, VOL);
    return [UTILITY.done({ name: `INDEX ${INDX}`, action: `CONNECTED TO ${VOL}` })];
  },
});

const dconn = command({
  name: 'DCONN',
  help: 'Undo a CONN.',
  guide: '2.53',
  examples: ['DCONN,INDX=MY'],
  differences: ['There is one catalog. A connection is only recorded, and no entry is moved.'],
  needs: { ...UTILITY_CHANGE, about: about.nothing },
  keywords: { INDX },
  run({ INDX }, { ca7 }) {
    ca7.volumeAccess.disconnect(INDX);
    return [UTILITY.done({ name: `INDEX ${INDX}`, action: 'DISCONNECTED' })];
  },
});

const diskUnit = refined(
  unitName,
  (unit) => (isTapeUnit(unit) ? undefined : unit),
  'a unit of disks, such as SYSDA or 3390',
);

const alloc = command({
  name: 'ALLOC',
  help: 'Give the utilities back a disk that DEALLOC released.',
  guide: '2.41',
  examples: ['ALLOC,VOL=WORK02,UNIT=3390'],
  differences: ["CA-7 starts with every disk allocated. UNIT may be any unit that is not a tape's."],
  needs: { ...UTILITY_CHANGE, about: about.nothing },
  keywords: { VOL: required(volumeSerial, 'The disk'), UNIT: required(diskUnit, 'Any but that of a tape') },
  run({ VOL }, { ca7 }) {
    ca7.volumeAccess.allocate(VOL);
    return [UTILITY.done({ name: `VOLUME ${VOL}`, action: `ALLOCATED AS U7${VOL}` })];
  },
});

const dealloc = command({
  name: 'DEALLOC',
  help: 'Keep the utilities from a disk. Jobs still use it.',
  guide: '2.54',
  examples: ['DEALLOC,VOL=WORK02'],
  differences: ['Any disk may be released.'],
  needs: { ...UTILITY_CHANGE, about: about.nothing },
  keywords: { VOL: required(volumeSerial, 'The disk') },
  run({ VOL }, { ca7 }) {
    ca7.volumeAccess.release(VOL);
    return [UTILITY.done({ name: `VOLUME ${VOL}`, action: 'DEALLOCATED' })];
  },
});

export const commands = [
  allocating('AL', 'Allocate a data set on a disk, and do not catalog it.', false),
  allocating('ALC', 'Allocate a data set on a disk, and catalog it.', true),
  cat,
  renameCommand,
  scratching('SCRATCH', 'Delete a data set from its disk and from the catalog, unless it has yet to expire.', false),
  scratching('SCRATCHP', 'The same as SCRATCH, whatever its expiration date.', true),
  unc,
  bldg,
  dltx,
  conn,
  dconn,
  alloc,
  dealloc,
];
