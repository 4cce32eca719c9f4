/** DB.4 and DB.4.1 to DB.4.6, online and in batch. */
import { dataSetName } from '../../datasets/names.js';
import { picture, type FieldValues } from '../../screens/picture.js';
import * as about from '../../security/subjects.js';
import { zeroPadded } from '../../syntax/columns.js';
import { optional, parseValue, type Keyword } from '../../syntax/statement.js';
import { freeText, integer, name, oneOf, refined, type ValueType } from '../../syntax/values.js';
import { activeAreaOf } from '../commands/active-area.js';
import type { Context } from '../commands/command.js';
import { dataSetNumber, jobName } from '../commands/types.js';
import {
  addDocument,
  documentOn,
  KIND_NAMES,
  revise,
  type Revision,
  type Topic,
} from '../domain/database/documenting.js';
import type { Document, DocumentKind } from '../domain/database/documents.js';
import { TEXT } from '../domain/database/text-messages.js';
import { DOCUMENTATION_LAYOUTS } from './documentation-layouts.js';
import { needed } from './fields.js';
import { withoutStaleName } from './link-owners.js';
import { anyLogon, changingDatabase, namedJob, readingDatabase } from './needs.js';
import type { Panel } from './panel.js';
import { requireSubjects } from './protection.js';
import { areaOperations, fetching, textPanel, type TextOperations, type TextRequest } from './text-panel.js';
import { noteRead, replacing, type Versioned } from './versions.js';

type Keywords = Record<string, Keyword<string | undefined>>;
type Request = TextRequest<Keywords>;

const MODE = 'PROSE';

const nameOfUpTo = (longest: number): ValueType<string> =>
  refined(
    dataSetName,
    (text) => (text.length <= longest ? text : undefined),
    `a data set name of up to ${longest} characters`,
  );
const digits = (type: ValueType<number>, count: number): ValueType<string> =>
  refined(type, (value) => zeroPadded(value, count));

/** A panel takes those that its picture has. */
const KEYWORDS = {
  JOB: optional(jobName, 'The job'),
  SYSTEM: optional(name(), 'The application system'),
  NETWORK: optional(name(), 'The network'),
  USER: optional(nameOfUpTo(32), 'The name of the item'),
  DSN: optional(nameOfUpTo(41), 'The data set'),
  DSNBR: optional(digits(dataSetNumber, 6), 'Or its number'),
  DESC: optional(freeText(45), 'A description'),
  LINK: optional(
    digits(integer(0, 999_999), 6),
    'The number of other documentation, which LPROS lists next. 0 for none',
  ),
  STEP: optional(name(), 'The step'),
  DD: optional(name(), 'The DD statement'),
  REPORT: optional(freeText(20), 'For information'),
  FORM: optional(name(), 'For information'),
  TRAIN: optional(name(2), 'For information'),
  CARR: optional(name(4), 'For information'),
  COPIES: optional(digits(integer(0, 255), 3), 'For information'),
};

/** In the menu's order, each with the fields that say what is documented. */
const SUBJECT_FIELDS: Record<DocumentKind, readonly string[]> = {
  JOB: ['JOB'],
  NWK: ['NETWORK'],
  USER: ['USER'],
  DSN: ['DSN', 'DSNBR'],
  DD: ['JOB', 'STEP', 'DD'],
  SYS: ['SYSTEM'],
};
const KINDS = Object.keys(SUBJECT_FIELDS) as DocumentKind[];

const keywordsOf = (kind: DocumentKind): [string, Keyword<string | undefined>][] =>
  Object.entries(KEYWORDS).filter(([keyword]) => DOCUMENTATION_LAYOUTS[kind].slot(keyword));

function topicOf(kind: DocumentKind, { values }: Request, { ca7 }: Context): Topic {
  if (kind !== 'DSN')
    return { kind, subject: SUBJECT_FIELDS[kind].map((field) => needed(field, values[field])).join('.') };
  if (values.DSNBR === undefined) return { kind, subject: needed('DSN', values.DSN) };
  const dataSet = ca7.database.dataSets.get({ name: values.DSN, number: Number(values.DSNBR) });
  return { kind, subject: parseValue('DSN', KEYWORDS.DSN.type, dataSet.name)! };
}

function revisionOf(kind: DocumentKind, { values, erased }: Request): Revision {
  const given = keywordsOf(kind)
    .map(([keyword]) => [keyword, erased.includes(keyword) ? '' : values[keyword]] as const)
    .filter(([keyword, text]) => text !== undefined && !SUBJECT_FIELDS[kind].includes(keyword));
  const { DESC, LINK, ...details } = Object.fromEntries(given);
  return { description: DESC, link: LINK === undefined ? undefined : Number(LINK), details };
}

function fieldsOf({ kind, subject, description, link, details }: Document, { ca7 }: Context): FieldValues {
  const others = keywordsOf(kind).filter(([keyword]) => !SUBJECT_FIELDS[kind].includes(keyword));
  const dataSet = kind === 'DSN' ? ca7.database.dataSets.find(subject) : undefined;
  return {
    ...Object.fromEntries(others.map(([keyword]) => [keyword, details[keyword]])),
    ...(dataSet && { DSN: subject, DSNBR: zeroPadded(dataSet.number, 6) }),
    DESC: description,
    LINK: link === undefined ? undefined : zeroPadded(link, 6),
  };
}

/** The two are read apart, since LIST shows the fields and does not fetch the text. */
function versionsOf(topic: Topic, { ca7 }: Context): Record<'fields' | 'text', Versioned> {
  const part = (key: string, read: (document: Document) => unknown): Versioned => ({
    name: `THE DOCUMENTATION OF ${KIND_NAMES[topic.kind]} ${topic.subject}`,
    key,
    read: () => read(documentOn(ca7.database, topic)),
  });
  return {
    fields: part('fields', ({ description, link, details }) => [description, link, details]),
    text: part('text', ({ lines }) => lines),
  };
}

function requireLinked(link: number | undefined, context: Context): void {
  const linked = link ? context.ca7.database.documents.byNumber(link) : undefined;
  if (linked?.kind === 'JOB' || linked?.kind === 'DD')
    requireSubjects(context, about.job(linked.subject.split('.')[0]));
}

function operationsOf(kind: DocumentKind): TextOperations<Keywords> {
  const stored = (request: Request, context: Context): Document =>
    documentOn(context.ca7.database, topicOf(kind, request, context));
  const shown = (request: Request, context: Context): { fields: FieldValues; lines: string[] } => {
    const document = stored(request, context);
    noteRead(context.session, versionsOf(document, context).fields);
    return { fields: fieldsOf(document, context), lines: document.lines };
  };
  const storing = (help: string, how: 'add' | 'replace' | 'update'): TextOperations<Keywords>[string] => ({
    help,
    needs: changingDatabase(namedJob),
    run(request, context) {
      const { ca7, session } = context;
      const topic = topicOf(kind, request, context);
      const revision = {
        ...revisionOf(kind, request),
        ...(how !== 'update' && { lines: activeAreaOf(session).nonEmpty() }),
      };
      requireLinked(revision.link, context);
      const { fields, text } = versionsOf(topic, context);
      if (how === 'add') {
        addDocument(ca7.database, topic, revision, session.operator!);
        noteRead(session, text);
      } else {
        replacing(session, how === 'update' ? [fields] : [fields, text], () =>
          revise(ca7.database, documentOn(ca7.database, topic), revision, session.operator!),
        );
      }
      return shown(request, context);
    },
  });
  return {
    ...areaOperations(readingDatabase()),
    ...fetching<Keywords>('the text', readingDatabase(namedJob), (request, context) => ({
      ...shown(request, context),
      origins: [versionsOf(topicOf(kind, request, context), context).text],
    })),
    DELETE: {
      help: 'Delete the documentation.',
      needs: changingDatabase(namedJob),
      run: (request, context) => context.ca7.database.documents.removeMatching(kind, stored(request, context).subject),
    },
    LIST: { help: 'Say whether there is any.', needs: readingDatabase(namedJob), run: shown },
    REPL: storing('Replace the text with the active area, and change any fields that are given.', 'replace'),
    SAVE: storing('Add documentation, with the active area as its text.', 'add'),
    UPD: storing('Change the fields, and leave the text.', 'update'),
  };
}

const DIFFERENCES: Partial<Record<DocumentKind, string[]>> = {
  JOB: ['A job must be defined before it is documented.'],
  NWK: ["The network's name is not checked."],
  DSN: ['A data set must be defined before it is documented.'],
  DD: ['The step and DD names are not checked.'],
  SYS: ["The system's name is not checked."],
};

function panelOf(kind: DocumentKind, index: number): Panel {
  const keywords = Object.fromEntries(keywordsOf(kind));
  return {
    id: `DB.4.${index + 1}`,
    guide: `Database Maintenance Guide 7.1.${index + 2}`,
    differences: DIFFERENCES[kind],
    program: 'SM11',
    parent: 'DB.4',
    aliases: [`${MODE},${kind}`],
    layout: DOCUMENTATION_LAYOUTS[kind],
    needs: readingDatabase(),
    shortcut: { keywords },
    selectors: SUBJECT_FIELDS[kind],
    ...textPanel<Keywords>({
      keywords: { TYPE: optional(oneOf(kind), 'Chooses this panel'), ...keywords },
      operations: operationsOf(kind),
      batch: { mode: MODE, type: kind, positional: ['TYPE'] },
      done: TEXT.documentDone,
      prepare: withoutStaleName,
    }),
  };
}

const menu: Panel = {
  id: 'DB.4',
  guide: 'Database Maintenance Guide 7.1.1',
  program: 'SM10',
  parent: 'DB',
  aliases: [MODE],
  needs: anyLogon('SDM0'),
  choices: Object.fromEntries(KINDS.map((_, index) => [index + 1, `DB.4.${index + 1}`])),
  layout: picture`
 ---------------------- CA-7 WORKLOAD DOCUMENTATION MENU ----------------------
 FUNCTION ===> ________ <- FUNCTION

 DOCUMENTATION FOR:
    1 - CPU JOB
    2 - INPUT/OUTPUT NETWORK
    3 - USER-DEFINED ITEM
    4 - DATA SET
    5 - DD STATEMENT
    6 - APPLICATION SYSTEM
`,
  // In a deck, CLEAR and EDIT need no type.
  batch: textPanel({
    keywords: {},
    operations: areaOperations(readingDatabase()),
    batch: { mode: MODE, type: '', positional: [] },
    done: TEXT.documentDone,
  }).batch!,
};

export const documentationPanels = [menu, ...KINDS.map(panelOf)];
