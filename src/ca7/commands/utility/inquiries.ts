/** The utility commands that list what the catalog, the disks and the tapes hold. */
import {
  fileSequenceOf,
  isNonVsam,
  volumesOf,
  type Entry,
  type NonVsam,
  type Stored,
} from '../../../datasets/entries.js';
import { completeFormat, type PartialFormat } from '../../../datasets/format.js';
import { dataSetName, LONGEST_NAME, memberName, type Reference } from '../../../datasets/names.js';
import { blocksFor, TRACKS_PER_CYLINDER } from '../../../datasets/space.js';
import { DISK_TRACKS, freeTracks, usageOf } from '../../../datasets/usage.js';
import { compareEbcdic } from '../../../ebcdic/collation.js';
import * as about from '../../../security/subjects.js';
import { formatJulian } from '../../../sim/time.js';
import { atColumns, counter, wrap, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional, required } from '../../../syntax/statement.js';
import { either, mask, matching, oneOf, refined } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { DEVICE_CODES } from '../../domain/database/data-sets.js';
import { deviceCodeOf } from '../../domain/utility/control-blocks.js';
import { UTILITY } from '../../domain/utility/messages.js';
import { catalogEntries, copiesOf, mapped, opened, tapesHolding } from '../../domain/utility/search.js';
import { command } from '../command.js';
import { dateAndTime, NONE } from '../listing.js';
import { UTILITY_INQUIRY } from '../needs.js';
import { CVOL, dataSetOrGeneration, DISKS, DSN, VOL } from './keywords.js';
import { listed } from './reply.js';

const right = (value: number | undefined, width: number): string => String(value ?? 0).padStart(width);
const expiresOn = ({ expiresAt }: Entry): string => (expiresAt === undefined ? NONE : formatJulian(expiresAt, '.'));
const createdOn = ({ createdAt }: Entry): string => formatJulian(createdAt, '.');
const asReference = (name: string): Reference => ({ name });
const written = ({ name, generation }: Reference): string =>
  generation === undefined ? name : `${name}(${generation})`;

/** Five to a line. */
const COPIES_COLUMNS = 69;

const find = command({
  name: 'FIND',
  help: 'Search disks for data sets of one name, cataloged or not.',
  guide: '2.63',
  examples: ['FIND,DSN=PAY.RATES,VOL=ALL'],
  needs: { ...UTILITY_INQUIRY, about: about.nothing },
  keywords: { DSN, VOL: DISKS },
  run({ DSN, VOL }, { ca7 }) {
    const copies = copiesOf(ca7, DSN, VOL).map((entry) => `${entry.volume}/${createdOn(entry)}`.padStart(13));
    return listed(ca7, { DSN }, ['VOLSER/CREATED'], wrap(copies.join(' '), COPIES_COLUMNS));
  },
});

const CALENDARS = '*SCAL*';

const listdir = command({
  name: 'LISTDIR',
  help: 'List the members of a PDS.',
  guide: '2.97',
  examples: ['LISTDIR,DSN=CA7.JCLLIB'],
  differences: ['The listing shows records and bytes. Members have no TTR, alias, load module attributes or date.'],
  needs: { ...UTILITY_INQUIRY, about: ({ DSN }) => (DSN === CALENDARS ? [] : [about.dataSet(DSN, 'READ')]) },
  keywords: {
    DSN: required(either(dataSetName, oneOf(CALENDARS)), 'The library, or the base calendars that are stored'),
    VOL,
    MEM: optional(memberName, 'Where the list starts'),
  },
  run({ DSN, VOL, MEM = '' }, { ca7 }) {
    const isListed = (name: string): boolean => MEM === '' || compareEbcdic(name, MEM) >= 0;
    if (DSN === CALENDARS) {
      const calendars = ca7.calendars.all.filter(({ name }) => isListed(name));
      const lines = calendars.map(({ name, madeAt }) => `${name}  ${dateAndTime(madeAt)}`);
      return listed(ca7, { DSN }, ['NAME      MADE'], lines);
    }
    const library = opened(ca7, { name: DSN }, VOL);
    if (library.kind !== 'PO') throw UTILITY.unsuitable({ name: DSN, cause: 'IS NOT PARTITIONED' });
    const lines = ca7.host.dataSets.contents
      .directory(library)
      .filter(({ member }) => isListed(member))
      .map(({ member, records, bytes }) => member.padEnd(8) + right(records, 9) + right(bytes, 11));
    return listed(ca7, { DSN }, ['NAME      RECORDS      BYTES'], lines);
  },
});

const formatColumns = ({ recfm = '?', lrecl, blksize }: PartialFormat): string =>
  `${recfm.padEnd(5)} ${right(lrecl, 5)} ${right(blksize, 7)}`;

/** As in CA-7, the space of a data set on a disk that it does not have shows as zeros. */
function mapLines(ca7: Ca7, entry: Entry<Stored>, showsAll: boolean): string[] {
  const { dataSets } = ca7.host;
  const isAvailable = ca7.volumeAccess.available.includes(entry.volume);
  const usage = isAvailable ? usageOf(dataSets, entry) : undefined;
  const tracks = [usage?.allocatedTracks, usage?.usedTracks, isAvailable ? entry.space.secondaryTracks : 0];
  const organization = isNonVsam(entry)
    ? `${entry.kind}    ${formatColumns(entry.format)}`
    : `VS    ${formatColumns({ recfm: '', lrecl: entry.longestRecord })}`;
  const key = 'key' in entry ? entry.key : undefined;
  const more = [
    `CREATED=${createdOn(entry)} EXPIRES=${expiresOn(entry)} UCB=${dataSets.volumes.addressOf(entry.volume)} ALLOC=TRK`,
    `KEYLEN=${key?.length ?? 0} RKP=${key?.offset ?? 0}`,
  ];
  return [
    atColumns([1, entry.name], [46, entry.catalogued ? '' : 'NOT CATALOGED']),
    `  ${entry.volume.padEnd(6)} ${right(usage?.extents, 4)}${tracks.map((count) => right(count, 10)).join('')}  ${organization}`,
    ...(showsAll ? [`  ${more.join(' ')}`] : []),
  ];
}

const genericName = refined(matching(/^[A-Z0-9$#@.-]{0,43}\*$/, 'the start of a name and *'), asReference);

const map = command({
  name: 'MAP',
  help: 'List the attributes and the space of data sets on a disk.',
  guide: '2.129',
  examples: ['MAP,DSN=PAY.RATES'],
  differences: [
    'Extents have no addresses, so the device is shown in their place. There is no OPTCD, password or unmovable flag.',
  ],
  needs: { ...UTILITY_INQUIRY, about: about.nothing },
  keywords: {
    DSN: required(either(dataSetOrGeneration, genericName), 'The data sets. A generic name needs VOL'),
    VOL,
    LIST: defaulted(oneOf('DSN', 'ALL'), 'DSN', 'ALL adds dates, the device and the key'),
  },
  run({ DSN, VOL, LIST }, { ca7 }) {
    const heading = ['DSNAME', '  VOLSER  EXT TRK-ALLOC  TRK-USED SECONDARY  DSORG RECFM LRECL BLKSIZE'];
    const lines = mapped(ca7, DSN, VOL).flatMap((entry) => mapLines(ca7, entry, LIST === 'ALL'));
    return listed(ca7, { DSN: written(DSN) }, heading, lines);
  },
});

const spaceCommand = command({
  name: 'SPACE',
  help: 'List the free space on disks.',
  guide: '2.168',
  examples: ['SPACE,VOL=WORK01'],
  differences: ['The listing has no largest extent, user count or reserve count.'],
  needs: { ...UTILITY_INQUIRY, about: about.nothing },
  keywords: { VOL: DISKS },
  run({ VOL }, { ca7 }) {
    const { dataSets } = ca7.host;
    const lines = ca7.volumeAccess.chosen(VOL).map((volume) => {
      const free = freeTracks(dataSets, volume);
      const device = `${volume.padEnd(6)}  3390  ${DEVICE_CODES.DASD}  ${dataSets.volumes.addressOf(volume)}`;
      const counts = [
        dataSets.catalog.onDisk(volume).length,
        DISK_TRACKS - free,
        Math.floor(free / TRACKS_PER_CYLINDER),
        free,
      ];
      return device + counts.map((count) => right(count, 11)).join('');
    });
    const heading = ['VOLSER  UNIT  DEV-CODE  UCB    DATASETS  ALLOC-TRK   FREE-CYL   FREE-TRK'];
    return listed(ca7, { VOL: VOL.join() }, heading, lines);
  },
});

function catalogLines(entry: Entry): string[] {
  if (entry.kind === 'GDG')
    return [atColumns([1, entry.name], [46, 'GDG'], [55, `ENTRIES=${entry.limit}`], [68, entry.empty ? 'EMPTY' : ''])];
  const places = volumesOf(entry).map(
    (volume) => `${volume.padEnd(6)}  ${deviceCodeOf(entry)}  ${zeroPadded(fileSequenceOf(entry), 3)}`,
  );
  const [first = '', ...others] = places;
  const type = isNonVsam(entry) ? 'NONVSAM' : entry.kind;
  return [atColumns([1, entry.name], [46, type], [55, first]), ...others.map((place) => atColumns([55, place]))];
}

const indexLevels = refined(matching(/\.$/, 'its first qualifiers and a period'), (text) =>
  dataSetName.parse(text.slice(0, -1)) ? asReference(text) : undefined,
);

const loc = command({
  name: 'LOC',
  help: 'List catalog entries. A GDG comes with its generations, newest first.',
  guide: '2.107',
  examples: ['LOC,DSN=PAY.'],
  differences: ['A generic name works on every index.'],
  needs: { ...UTILITY_INQUIRY, about: about.nothing },
  keywords: { DSN: required(either(dataSetOrGeneration, indexLevels), 'The entries'), VOLSER: CVOL },
  run({ DSN, VOLSER }, { ca7 }) {
    const heading = [atColumns([1, 'DSNAME'], [46, 'TYPE     VOLSER  DEV-CODE  SEQ'])];
    return listed(ca7, { DSN: written(DSN) }, heading, catalogEntries(ca7, DSN, VOLSER).flatMap(catalogLines));
  },
});

function tapeLines({ host }: Ca7, entry: Entry<NonVsam>): string[] {
  const blocks = blocksFor(host.dataSets.contents.amount(entry), completeFormat(entry.format));
  const status = entry.catalogued ? 'CATALOGED' : 'NOT CATALOGED';
  const [, ...later] = volumesOf(entry);
  return [
    atColumns([1, entry.volume], [9, counter(fileSequenceOf(entry), 3)], [14, entry.name], [60, status]),
    atColumns([14, `${dateAndTime(entry.createdAt)}  ${formatColumns(entry.format)} ${right(blocks, 8)}`]),
    ...(later.length > 0 ? [atColumns([14, `CONTINUED ON ${later.join()}`])] : []),
  ];
}

const tiq = command({
  name: 'TIQ',
  help: 'List the data sets that are on tapes.',
  guide: '2.175',
  differences: [
    'The command is one inquiry on the simulated tapes, and not a conversation with CA-1. It updates nothing, and there is no TIQU.',
  ],
  needs: { ...UTILITY_INQUIRY, about: about.nothing },
  keywords: {
    DSN: defaulted(mask(LONGEST_NAME), '*', "Which data sets. A GDG's name stands for its generations"),
    VOL: defaulted(mask(6), '*', 'Which tapes'),
  },
  run({ DSN, VOL }, { ca7 }) {
    const lines = tapesHolding(ca7, DSN, VOL).flatMap((entry) => tapeLines(ca7, entry));
    const heading = ['VOLSER  SEQ  DSNAME', atColumns([14, 'CREATED     RECFM LRECL BLKSIZE   BLOCKS'])];
    return listed(ca7, { VOL, DSN }, heading, lines.length > 0 ? lines : [NONE]);
  },
});

export const commands = [find, listdir, map, spaceCommand, loc, tiq];
