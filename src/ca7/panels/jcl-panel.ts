/** DB.7, online and in batch. */
import { dataSetName, memberName, volumeSerial } from '../../datasets/names.js';
import { picture } from '../../screens/picture.js';
import * as about from '../../security/subjects.js';
import { parseJulian } from '../../sim/time.js';
import { optional, type Values } from '../../syntax/statement.js';
import { integer } from '../../syntax/values.js';
import { activeAreaOf } from '../commands/active-area.js';
import { requestFor, type Context } from '../commands/command.js';
import { commands as demandCommands } from '../commands/queues/demand.js';
import { librarySymbol } from '../commands/types.js';
import { TextFile } from '../domain/database/text-file.js';
import { TEXT } from '../domain/database/text-messages.js';
import { demand } from '../domain/queues/demand.js';
import { faultIn, needed } from './fields.js';
import { changingSystem, readingDatabase, textIn, type About, type Operands } from './needs.js';
import type { Panel } from './panel.js';
import { requireSubjects } from './protection.js';
import { areaOperations, fetching, requirePasswordsKept, textPanel, type TextOperation } from './text-panel.js';
import { noteRead, replacing, type Versioned } from './versions.js';

const layout = picture`
 ------------------------ CA-7 JCL LIBRARY MAINTENANCE ------------------------
 FUNCTION: ________ (APPEND,CLEAR,DELETE,EDIT,FE,FETCH, <- FUNCTION
                     RENAME,REPL,RUN,RUNH,SAVE)

 MEMBER: [MEMBER]    NEWNAME/OPTION: ________ <- NEWNAME

 DSN: [DSN                                       ]    JCL-ID: ___ <- JCLID

 VOLSER: [VOL ]                                       JCLLIB: [JCLLIB        ]

 ACTIVE SIZE: {n }
`;

const KEYWORDS = {
  MEMBER: optional(memberName, 'Left out for a sequential data set. For RUN, the name of the job'),
  JCLID: optional(integer(0, 254), "The library. By default, that of the job with the member's name, or else 0"),
  JCLLIB: optional(librarySymbol, 'Or the library by its symbol'),
  DSN: optional(dataSetName, 'Or any data set of cards'),
  VOL: optional(volumeSerial, 'The volume of a DSN that is not catalogued'),
  NEWNAME: optional(memberName, 'For RENAME'),
};

type Keywords = typeof KEYWORDS;

/** What a run from the active area shows as its due-out date. */
const NEVER_DUE = parseJulian('69001');

function fileOf({ MEMBER, JCLID, JCLLIB, DSN, VOL }: Values<Keywords>, { ca7 }: Context): TextFile {
  if (JCLID !== undefined && JCLLIB !== undefined)
    throw faultIn('JCLLIB', 'conflict', 'JCLID and JCLLIB cannot be used together');
  if (VOL !== undefined) needed('DSN', DSN);
  if (DSN === undefined) needed('MEMBER', MEMBER);
  return new TextFile(ca7, { member: MEMBER, dataSet: DSN, volume: VOL, library: JCLID ?? JCLLIB });
}

/** Where the fields name no library, the data set's own check decides once it has been found. */
function memberIn(
  { JCLID, JCLLIB, DSN }: Operands,
  intent: about.Intent,
  member: string | undefined,
): ReturnType<About> {
  const library = textIn(JCLID) === undefined ? textIn(JCLLIB) : Number(JCLID);
  return [
    about.job(member),
    about.dataSet(textIn(DSN), intent, member),
    library === undefined ? undefined : about.jclMember(library, member, intent),
  ];
}

const namedText =
  (intent: about.Intent): About =>
  (operands) =>
    memberIn(operands, intent, textIn(operands.MEMBER));

function changing(
  verb: string,
  help: string,
  change: (file: TextFile, context: Context, values: Values<Keywords>) => void,
): Record<string, TextOperation<Keywords>> {
  const run: TextOperation<Keywords>['run'] = ({ values }, context) => {
    const file = fileOf(values, context);
    change(file, context, values);
    return { messages: [TEXT.jclDoneIn({ function: verb, file: file.name })] };
  };
  return { [verb]: { help, needs: changingSystem(namedText('UPDATE')), run } };
}

const versionOf = (file: TextFile): Versioned => ({ name: file.name, read: () => file.read() });

function storing(how: 'add' | 'replace'): (file: TextFile, context: Context) => void {
  return (file, { session }) => {
    const store = (): void => {
      const area = activeAreaOf(session);
      const lines = area.nonEmpty();
      if (how === 'replace' || !file.isMember) requirePasswordsKept(file.read(), lines);
      file.store(how, lines);
      // This comes last, so that a refusal which a second try cannot pass is given first.
      if (area.hasHiddenBinary && lines.some((line) => line.includes('.'))) {
        area.hasHiddenBinary = false;
        throw TEXT.copyLosesBinary();
      }
    };
    // Adding a member overwrites nothing, but SAVE does replace a sequential data set.
    if (how === 'replace' || !file.isMember) return replacing(session, [versionOf(file)], store);
    store();
    noteRead(session, versionOf(file));
  };
}

function running(help: string, hold: boolean): TextOperation<Keywords> {
  const command = demandCommands.find(({ name }) => name === (hold ? 'RUNH' : 'RUN'))!;
  return {
    help,
    needs: { ...changingSystem(), also: ({ MEMBER }) => requestFor(command, { JOB: textIn(MEMBER) }) },
    run({ values }, { ca7, session }) {
      const cards = activeAreaOf(session).nonEmpty();
      if (cards[0]!.startsWith('/*PRIORITY')) cards.shift();
      const name = needed('MEMBER', values.MEMBER);
      const times = { day: NEVER_DUE, dueOutMinute: 0, leadMinutes: 0 };
      // A run that has no definition takes the UID of the job whose member has its name, and reaches what that UID protects.
      if (!ca7.database.jobs.find(name))
        requireSubjects({ ca7, session }, about.uid(ca7.database.jobs.uidOfMember(name)));
      const overrides = { owner: ca7.security.principalOf(session).user };
      return { messages: demand(ca7, { entryMode: 'RUN', name, scheduleId: 1, hold, cards, ...times, overrides }) };
    },
  };
}

export const jclPanel: Panel = {
  id: 'DB.7',
  guide: 'Database Maintenance Guide 10.1',
  differences: [
    'OPTION has no effect. There is no CA-Panvalet or CA-Librarian, and the panel never expands ++INCLUDE or -INC.',
    "RUN takes the job's name from MEMBER, and sends no start or end message to the terminal.",
  ],
  program: 'SM50',
  parent: 'DB',
  aliases: ['JCL'],
  layout,
  needs: readingDatabase(),
  shortcut: { keywords: KEYWORDS, positional: ['MEMBER'], function: 'FE' },
  ...textPanel({
    keywords: KEYWORDS,
    batch: { mode: 'JCL', positional: ['MEMBER'] },
    done: TEXT.jclDone,
    operations: {
      ...areaOperations(readingDatabase()),
      ...fetching<Keywords>('the member or data set', readingDatabase(namedText('READ')), ({ values }, context) => {
        const file = fileOf(values, context);
        return { lines: file.readCards(), hasBinary: file.firstBinaryLine !== undefined, origins: [versionOf(file)] };
      }),
      ...changing('DELETE', 'Delete a member.', (file) => file.delete()),
      ...changing('RENAME', 'Rename a member.', (file, _, { NEWNAME }) => file.rename(needed('NEWNAME', NEWNAME))),
      ...changing('REPL', 'Replace a member or a sequential data set with the active area.', storing('replace')),
      ...changing('SAVE', 'Add the active area as a member, or replace a sequential data set.', storing('add')),
      RUN: running(
        'Run the active area as a job of your own, which waits for no predecessor and triggers nothing.',
        false,
      ),
      RUNH: running('The same as RUN, on hold.', true),
    },
  }),
};
