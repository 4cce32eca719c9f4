/** LCTLG: data sets' last creations, and the index's special entries, each kind under a prefix of its own. */
import { volumeSerial } from '../../../datasets/names.js';
import { compareEbcdic } from '../../../ebcdic/collation.js';
import * as about from '../../../security/subjects.js';
import { formatHhmm, formatJulian, formatMinutes } from '../../../sim/time.js';
import { atColumns, counter, zeroPadded } from '../../../syntax/columns.js';
import { optional, required } from '../../../syntax/statement.js';
import { matchesMask } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { usageOf } from '../../domain/database/data-set-usage.js';
import { keyOf, type Creation } from '../../domain/database/data-sets.js';
import type { Database } from '../../domain/database/database.js';
import type { DocumentKind } from '../../domain/database/documents.js';
import { cataloguedCreations } from '../../domain/database/index-entries.js';
import { dependencyOf } from '../../domain/database/predecessors.js';
import type { Trigger } from '../../domain/database/triggers.js';
import type { VisibilityFilter } from '../../domain/database/visibility-filter.js';
import { indexName, networkIn } from '../../domain/networks/definition.js';
import { command, type Listing } from '../command.js';
import { inquiryReply } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { dotted, NAME_HEADING, postingTime, typeText } from './ldsn.js';
import { successorName, triggerIds } from './link-sections.js';
import { INQUIRY } from './messages.js';
import { dataSetMask, memberNumber, missing } from './selection.js';

type Table = Pick<Listing, 'heading' | 'lines'>;

const DATA_SET_HEADING = [`${NAME_HEADING}  DSNBR   POSTTM TYPE`, '   DATE  TIME GDG# #VOL VOLSER DEV-TYPE SEQ'];

/** Each volume after the first has a line to itself. */
function creationLines({ at, generation = 0, volumes, deviceCode, sequence }: Creation): string[] {
  const [first = '', ...more] = volumes;
  const line = atColumns(
    [4, `${formatJulian(at)} ${formatHhmm(at)} ${zeroPadded(generation, 4)} ${counter(volumes.length, 4)} ${first}`],
    [32, `${deviceCode} ${zeroPadded(sequence, 3)}`],
  );
  return [line, ...more.map((volume) => atColumns([25, volume]))];
}

function fromIndex(database: Database, mask: string): Table {
  const lines = database.dataSets
    .matching(mask)
    .flatMap((each) => [
      atColumns(
        [1, dotted(each.name)],
        [46, keyOf(each)],
        [55, postingTime(each)],
        [62, typeText(usageOf(database, each))],
      ),
      ...each.creations.flatMap(creationLines),
    ]);
  return { heading: DATA_SET_HEADING, lines };
}

/** A generation is listed under its group. */
function fromSystemCatalog(ca7: Ca7, mask: string): Table {
  const lines = ca7.host.dataSets.catalog
    .list(mask.replace(/\*$/, '**'))
    .filter((each) => matchesMask(mask, each.name) && (each.owner === undefined || each.name === mask))
    .flatMap((each) => [dotted(each.name), ...cataloguedCreations(ca7, each.name).flatMap(creationLines)]);
  return { heading: DATA_SET_HEADING, lines };
}

/** Sorts by the name of the entry, which is the first of each row. */
const byName = <Row extends [string, ...unknown[]]>(rows: Row[]): Row[] => rows.sort(([a], [b]) => compareEbcdic(a, b));

type TriggerRow = [entry: string, other: string, trigger: Trigger];

/** A name too long for its column has a line to itself. */
function triggerTable(visibility: VisibilityFilter, title: string, rows: TriggerRow[]): Table {
  const seen = rows.filter(([, , { owner, other }]) => visibility.sees(owner) && visibility.sees(other));
  const lines = byName(seen).flatMap(([entry, other, trigger]) => {
    const { dueOutMinute, queueMinutes = 0, leadMinutes, submitMinute } = trigger;
    const isLong = entry.length > 26;
    const row = atColumns(
      [1, isLong ? '' : entry],
      [28, other],
      [49, triggerIds(trigger)],
      [57, dueOutMinute === undefined ? `${formatMinutes(queueMinutes)} Q` : `${formatMinutes(dueOutMinute)} D`],
      [66, formatMinutes(leadMinutes)],
      [73, formatMinutes(submitMinute)],
    );
    return isLong ? [entry, row] : [row];
  });
  return { heading: [atColumns([1, 'DATASET NAME'], [28, title], [49, 'SCHID   QTM/DOTM LEADTM SUBMTM'])], lines };
}

const DOCUMENT_SUFFIXES: Record<DocumentKind, string> = {
  JOB: '.JOB',
  SYS: '.SYS',
  NWK: '.NW',
  USER: '',
  DSN: '',
  DD: '',
};

/** Each is given what follows its prefix. */
const SPECIAL_ENTRIES: Record<string, (database: Database, mask: string) => Table> = {
  JDEP: ({ triggers, visibility }, mask) =>
    triggerTable(
      visibility,
      'TRIGGERED JOB',
      triggers.matching('owner', mask).map((each) => [`JDEP.${each.owner}`, each.other, each]),
    ),
  AUTO({ dataSetTriggers, dataSets, networks, networkTriggers, visibility }, mask) {
    const sources = networks.matching('*').filter((each) => matchesMask(mask, memberNumber('NW', each)));
    return triggerTable(visibility, 'TRIGGERED JOB', [
      ...dataSetTriggers
        .matching('owner', mask)
        .map((each): TriggerRow => [`AUTO.${each.owner} (${dataSets.byKey(each.owner).name})`, each.other, each]),
      ...sources.flatMap((network) =>
        networkTriggers
          .from(indexName(network.name))
          .map((each): TriggerRow => [`AUTO.${memberNumber('NW', network)} (${network.name})`, each.other, each]),
      ),
    ]);
  },
  TRGD({ triggers, dataSetTriggers, networks, networkTriggers, visibility }, mask) {
    const sourceOf = (owner: string): string =>
      networkIn(owner) ? memberNumber('NW', networks.get(networkIn(owner)!)) : owner;
    return triggerTable(
      visibility,
      'TRIGGERED BY JOB/DSN',
      [triggers, dataSetTriggers, networkTriggers]
        .flatMap((table) => table.matching('other', mask))
        .map((each) => [`TRGD.${each.other}`, sourceOf(each.owner), each]),
    );
  },
  PRED({ predecessors, visibility }, mask) {
    const links = (mask === '*' ? [''] : ['', '?', '/'])
      .flatMap((mark) => predecessors.matching('other', mark + mask))
      .filter(({ owner }) => visibility.sees(owner));
    const lines = byName(links.map((link) => [`PRED.${dependencyOf(link).mask}`, link] as [string, typeof link])).map(
      ([entry, link]) => atColumns([1, entry], [28, successorName(link)], [49, zeroPadded(link.scheduleId, 3)]),
    );
    return { heading: [atColumns([1, 'DATASET NAME'], [28, 'SUCCESSOR JOB'], [49, 'SCHID'])], lines };
  },
  PP({ documents }, mask) {
    const rows = (Object.keys(DOCUMENT_SUFFIXES) as DocumentKind[])
      .flatMap((kind) => documents.matching(kind, `${mask.split(/[.*]/)[0]}*`))
      .map((each) => [each.subject + DOCUMENT_SUFFIXES[each.kind], each] as [string, typeof each])
      .filter(([entry]) => matchesMask(mask, entry));
    const lines = byName(rows).map(([entry, each]) =>
      atColumns([1, dotted(`PP.${entry}`)], [46, `${memberNumber('PP', each)} JTERM  ${each.kind}`]),
    );
    return { heading: DATA_SET_HEADING.slice(0, 1), lines };
  },
  NW: ({ networks }, mask) => ({
    heading: DATA_SET_HEADING.slice(0, 1),
    lines: networks
      .matching(mask)
      .map((each) =>
        atColumns([1, dotted(indexName(each.name))], [46, `${memberNumber('NW', each)} JTERM  ${each.type}`]),
      ),
  }),
};

const lctlg = command({
  name: 'LCTLG',
  help: "List CA-7's index: the last three creations of data sets, or triggers, requirements and documentation.",
  guide: '2.93',
  examples: ['LCTLG,DSN=PAY.RATES'],
  differences: ['There is one system catalog, which VOLSER lists whatever volume it names.'],
  needs: { ...GENERAL_INQUIRY, about: about.nothing },
  keywords: {
    DSN: required(dataSetMask, 'Data sets, or entries that begin JDEP. AUTO. TRGD. PRED. PP. or NW.'),
    VOLSER: optional(volumeSerial, 'List the system catalog instead. There is only one, so any volume will do'),
  },
  run({ DSN, VOLSER }, { ca7 }) {
    const { database, clock } = ca7;
    const [, prefix = '', rest = ''] = /^([A-Z]+)\.(.*)$/.exec(DSN) ?? [];
    const special = database.dataSets.find(DSN) ? undefined : SPECIAL_ENTRIES[prefix];
    const { heading, lines } = VOLSER
      ? fromSystemCatalog(ca7, DSN)
      : (special?.(database, rest) ?? fromIndex(database, DSN));
    const listed = [...missing('ENTRY', DSN, lines), ...lines];
    return inquiryReply(INQUIRY.indexListed, clock.now, { DSN, VOLSER }, heading, listed);
  },
});

export const commands = [lctlg];
