/** DB.6, online and in batch. */
import { mapValues } from '../../base/collections.js';
import { dataSetName } from '../../datasets/names.js';
import { picture, type FieldValues } from '../../screens/picture.js';
import { zeroPadded } from '../../syntax/columns.js';
import { optional, StatementError, type Keyword, type Keywords } from '../../syntax/statement.js';
import { integer, name, oneOf, yesOrNo, type ValueType } from '../../syntax/values.js';
import { command, type Command, type Context } from '../commands/command.js';
import { dataSetNumber } from '../commands/types.js';
import {
  DATA_SET_DEFAULTS,
  type DataSetDefinition,
  type DataSetReference,
  type DataSetSettings,
} from '../domain/database/data-sets.js';
import { DATABASE } from '../domain/database/messages.js';
import { deleteDataSet, renameDataSet } from '../domain/database/removal.js';
import { optionalField } from './fields.js';
import { withoutStaleName } from './link-owners.js';
import { changingDatabase, readingDatabase, type PanelNeeds } from './needs.js';
import { formatting, functionsOf, type Panel, type PanelAction } from './panel.js';
import { requireJobsOfDataSet } from './protection.js';
import { requireNoClash } from './versions.js';

const layout = picture`
 -------------------------- CA-7 DATA SET DEFINITION --------------------------
 FUNCTION: ________ (ADD,DELETE,FORMAT,LIST,RENAME,UPD) <- FUNCTION

     DSN: [DSN                                       ]    DSNBR: ______ <- DSNBR

 NEWNAME: [NEWNAME                                   ]

 TYPE: ____    GDG: _ <- TYPE, GDG

 SMF FEEDBACK REQUIRED: _    POST AT CLOSE TIME: _ <- SMF, POST

 DEVICE: ____  DSORG: ___  RECFM: _____  LRECL: _____  BLKSIZE: _____ <- DEVICE, DSORG, RECFM, LRECL, BLKSIZE
`;

export const DATA_SET_FIELDS: Record<string, [setting: keyof DataSetSettings, type: ValueType<unknown>, help: string]> =
  {
    TYPE: ['type', oneOf('NORM', 'PERM'), 'A PERM one is always there: no job waits for it, and it triggers none'],
    GDG: ['isGenerationGroup', yesOrNo, 'Any generation counts as a creation of it'],
    SMF: ['wantsFeedback', yesOrNo, 'Its next use fills in the attributes that are blank'],
    POST: ['postsAtClose', yesOrNo, 'It posts and triggers when it is closed, and not at the good end of its job'],
    DEVICE: ['device', oneOf('DASD', 'TAPE'), 'Where it is kept'],
    DSORG: ['organization', name(3), 'For information'],
    RECFM: ['recfm', name(5), 'For information'],
    LRECL: ['lrecl', integer(0, 99999), 'For information'],
    BLKSIZE: ['blksize', integer(0, 99999), 'For information'],
  };

const NAMES = {
  DSN: optional(dataSetName, 'The data set'),
  DSNBR: optional(dataSetNumber, 'Or its number. ADD ignores it'),
};

interface Request {
  reference: DataSetReference;
  newName: string | undefined;
  settings: Partial<DataSetSettings>;
}

interface Operation {
  readonly help: string;
  readonly needs: PanelNeeds;
  readonly keywords?: Keywords;
  /** Gives the number of the data set. */
  run(request: Request, context: Context): number;
}

function needed<T>(keyword: string, value: T | undefined): T {
  if (value === undefined) throw new StatementError('missing', `${keyword} is required`);
  return value;
}

function existing({ reference }: Request, { ca7 }: Context): DataSetDefinition {
  needed('DSN or DSNBR', reference.name ?? reference.number);
  return ca7.database.dataSets.get(reference);
}

function onExisting(
  change: (dataSet: DataSetDefinition, request: Request, context: Context) => void,
): Operation['run'] {
  return (request, context) => {
    const dataSet = existing(request, context);
    requireJobsOfDataSet(context, dataSet);
    change(dataSet, request, context);
    return dataSet.number;
  };
}

const SETTINGS = mapValues(DATA_SET_FIELDS, ([, type, help]) => optional(type, help));

const OPERATIONS: Record<string, Operation> = {
  ADD: {
    help: 'Define a data set. LOAD does so for those in JCL.',
    needs: changingDatabase(),
    keywords: SETTINGS,
    run: ({ reference, settings }, { ca7: { database }, session }) =>
      database.dataSets.add(needed('DSN', reference.name), settings, database.stamp('DBM', session.operator)).number,
  },
  DELETE: {
    help: 'Delete a data set that no job uses, with its triggers and documentation.',
    needs: changingDatabase(),
    run: onExisting((dataSet, _, { ca7 }) => deleteDataSet(ca7.database, dataSet)),
  },
  LIST: {
    help: 'Say whether it is defined.',
    needs: readingDatabase(),
    run: (request, context) => existing(request, context).number,
  },
  RENAME: {
    help: "Change its name in CA-7's database. The catalog is not touched.",
    needs: changingDatabase(),
    keywords: { NEWNAME: optional(dataSetName, 'Its new name') },
    run: onExisting((dataSet, { newName }, { ca7: { database }, session }) =>
      renameDataSet(database, dataSet, needed('NEWNAME', newName), database.stamp('DBM', session.operator)),
    ),
  },
  UPD: {
    help: 'Change a data set.',
    needs: changingDatabase(),
    keywords: SETTINGS,
    run: onExisting((dataSet, { settings }, { ca7: { database }, session }) =>
      database.dataSets.save({ ...dataSet, ...settings, maintained: database.stamp('DBM', session.operator) }),
    ),
  },
};

function requestOf(values: Record<string, unknown>): Request {
  const given = Object.entries(DATA_SET_FIELDS).filter(([keyword]) => values[keyword] !== undefined);
  return {
    reference: { name: values.DSN as string | undefined, number: values.DSNBR as number | undefined },
    newName: values.NEWNAME as string | undefined,
    settings: Object.fromEntries(given.map(([keyword, [setting]]) => [setting, values[keyword]])),
  };
}

function valuesOf(dataSet: DataSetDefinition): FieldValues {
  const text = (value: string | number | boolean): string =>
    typeof value === 'boolean' ? (value ? 'Y' : 'N') : typeof value === 'number' ? zeroPadded(value, 5) : value;
  const fields = mapValues(DATA_SET_FIELDS, ([setting]) => text(dataSet[setting]));
  return { ...fields, DSN: dataSet.name, DSNBR: zeroPadded(dataSet.number, 6) };
}

function online(name: string, operation: Operation): PanelAction {
  return ({ values, shown }, context) => {
    const fields = withoutStaleName(values, shown);
    const isOnShow = name === 'UPD' && values.DSN === shown.DSN && values.DSNBR === shown.DSNBR;
    const before = isOnShow && context.ca7.database.dataSets.find(shown.DSN ?? '');
    if (before) requireNoClash(context.session, before.name, { values, shown }, valuesOf(before));
    const given = mapValues<Keyword<unknown>, unknown>({ ...NAMES, ...operation.keywords }, ({ type }, keyword) => {
      const setting = isOnShow ? DATA_SET_FIELDS[keyword]?.[0] : undefined;
      if (setting && fields[keyword] === shown[keyword]) return undefined;
      return optionalField(fields, keyword, type) ?? (setting && DATA_SET_DEFAULTS[setting]);
    });
    const now = context.ca7.database.dataSets.byNumber(operation.run(requestOf(given), context));
    return { values: now ? valuesOf(now) : values, message: DATABASE.dataSetDone({ function: name }) };
  };
}

function batch(name: string, operation: Operation): Command {
  return command({
    name,
    help: operation.help,
    needs: operation.needs,
    keywords: { ...NAMES, ...operation.keywords },
    run(values, context) {
      operation.run(requestOf(values), context);
      return [DATABASE.dataSetDone({ function: name })];
    },
  });
}

export const dataSetPanel: Panel = {
  id: 'DB.6',
  guide: 'Database Maintenance Guide 9.2',
  program: 'SM30',
  parent: 'DB',
  aliases: ['DSN'],
  layout,
  needs: readingDatabase(),
  shortcut: { keywords: NAMES, positional: ['DSN'] },
  functions: { ...functionsOf(OPERATIONS, online), FORMAT: formatting(readingDatabase(), DATABASE.dataSetDone) },
  batch: { mode: 'DSN', functions: Object.entries(OPERATIONS).map(([name, operation]) => batch(name, operation)) },
};
