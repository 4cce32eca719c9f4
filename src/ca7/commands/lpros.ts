import { compareEbcdic } from '../../ebcdic/collation.js';
import * as about from '../../security/subjects.js';
import { formatJulian, formatTime } from '../../sim/time.js';
import { atColumns, ruled, wrap, zeroPadded } from '../../syntax/columns.js';
import { optional, type Values } from '../../syntax/statement.js';
import { matching, name, oneOf } from '../../syntax/values.js';
import type { Database } from '../domain/database/database.js';
import { KIND_NAMES, withLinked } from '../domain/database/documenting.js';
import type { Document, DocumentKind } from '../domain/database/documents.js';
import { TEXT } from '../domain/database/text-messages.js';
import { command } from './command.js';
import { segmentNamed } from './documentation.js';
import { completedAt, LISTING_COLUMNS, selectionOf } from './listing.js';
import { GENERAL_INQUIRY } from './needs.js';
import { jobName, segment } from './types.js';

const NAME_COLUMNS = 47;
const NUMBER_COLUMN = 51;
const TYPE_COLUMN = 62;
const HEADING = atColumns(
  [1, ruled('PROSE DATA SET NAME', NAME_COLUMNS)],
  [NUMBER_COLUMN, 'PPNBR'],
  [TYPE_COLUMN, 'PROS-TYPE'],
);

const KEYWORDS = {
  JOB: optional(jobName, "A job's documentation"),
  STEP: optional(name(), 'With JOB and DD, that of a DD statement'),
  DD: optional(name(), 'With JOB and STEP, that of a DD statement'),
  SYS: optional(name(), "An application system's"),
  NW: optional(name(), "A network's"),
  UID: optional(matching(/^[A-Z0-9$#@.-]{1,32}$/, 'a name of up to 32 characters'), "A user-defined item's"),
  DSN: optional(
    matching(/^[A-Z0-9$#@.-]{1,44}$/, 'a name, or its first parts and a period'),
    'Any kind by its name, with or without PP. in front. PP. alone is all of them',
  ),
  DSNBR: optional(
    matching(/^PP(\d{1,8}|\d{0,7}\*)$/, 'PPnnnnnn, or the start of PP00nnnnnn and *'),
    'Any kind by its number. PP* is all of them',
  ),
  LIST: optional(
    oneOf('ALL', 'NOLINK'),
    'ALL lists the text of a generic request too. NOLINK does so without what is linked',
  ),
  SEG: optional(segment, 'Only that segment, or that subsegment of a segment'),
};

function selected({ documents }: Database, values: Values<typeof KEYWORDS>): Document[] {
  const { JOB, STEP, DD, SYS, NW, UID, DSN, DSNBR } = values;
  const ofAnyKind = (mask: string): Document[] =>
    (Object.keys(KIND_NAMES) as DocumentKind[]).flatMap((kind) => documents.matching(kind, mask));
  if (DSN !== undefined) {
    const mask = DSN.replace(/^PP\./, '').replace(/(^|\.)$/, '$1*');
    return ofAnyKind(mask).sort((a, b) => compareEbcdic(a.subject, b.subject));
  }
  if (DSNBR?.endsWith('*')) {
    const start = DSNBR.slice(2, -1);
    return documents.numbered(Number(start.padEnd(8, '0')), Number(start.padEnd(8, '9')));
  }
  if (DSNBR !== undefined) return documents.numbered(Number(DSNBR.slice(2)), Number(DSNBR.slice(2)));
  if (DD !== undefined) return documents.matching('DD', `${JOB}.${STEP}.${DD}`);
  return documents.matching(JOB ? 'JOB' : SYS ? 'SYS' : NW ? 'NWK' : 'USER', (JOB ?? SYS ?? NW ?? UID)!);
}

const numberOf = (number: number): string => `PP${zeroPadded(number, 6)}`;

function rowOf({ subject, number, kind }: Document): string {
  const label = `PP.${subject} `.padEnd(NAME_COLUMNS, '.');
  return atColumns([1, label], [NUMBER_COLUMN, numberOf(number)], [TYPE_COLUMN, KIND_NAMES[kind]]);
}

function entryOf(document: Document, text: readonly string[]): string[] {
  const { kind, subject, details, link, description, maintained } = document;
  const [job, step, dd] = subject.split('.');
  const names = kind === 'DD' ? { JOB: job, STEP: step, DD: dd } : kind === 'JOB' ? { JOB: job } : {};
  const { SYSTEM, ...others } = details;
  const facts = { 'PROSE-TYPE': KIND_NAMES[kind], ...names, SYS: SYSTEM, ...others, LINK: link && numberOf(link) };
  const pairs = Object.entries(facts).flatMap(([keyword, value]) => (value ? `${keyword}=${value}` : []));
  const { at, via, operator } = maintained;
  return [
    rowOf(document),
    ...wrap(`   ${pairs.join()}`, LISTING_COLUMNS, 3),
    `   DESC=${description}`,
    `   LAST MAINTENANCE ON ${formatJulian(at, '.')} AT ${formatTime(at)} VIA ${via} BY OPERATOR: ${operator}`,
    '',
    ...text,
    '',
  ];
}

const lpros = command({
  name: 'LPROS',
  help: 'List documentation. A generic request gives a line for each member, unless it has LIST or SEG.',
  guide: '2.112',
  examples: ['LPROS,JOB=PAYDLY04'],
  differences: ['Where links between documents form a loop, the listing goes round it once.'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: KEYWORDS,
  exactlyOneOf: ['JOB', 'SYS', 'NW', 'UID', 'DSN', 'DSNBR'],
  atMostOneOf: [['DD', 'SYS', 'NW', 'UID', 'DSN', 'DSNBR']],
  onlyWith: { STEP: ['DD'], DD: ['STEP'] },
  run(values, { ca7: { database, clock } }) {
    const { DSN, DSNBR, LIST, SEG } = values;
    const documents = selected(database, values);
    const isBrief = /[.*]$/.test(DSN ?? DSNBR ?? '') && !LIST && !SEG;
    const lines = isBrief
      ? documents.map(rowOf)
      : documents
          .flatMap((document) => (LIST === 'NOLINK' ? [document] : withLinked(database, document)))
          .flatMap((document) => {
            const text = segmentNamed(document, SEG);
            return text ? entryOf(document, text) : [];
          });
    const selection = selectionOf(values);
    const closing =
      lines.length > 0 ? TEXT.documentsListed(completedAt(clock.now)) : TEXT.noDocumentListed({ selection });
    return { listing: { selection, heading: [HEADING], lines, closing } };
  },
});

export const commands = [lpros];
