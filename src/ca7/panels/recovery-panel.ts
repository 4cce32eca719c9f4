/** AR.3, online and in batch. */
import { picture, type FieldValues } from '../../screens/picture.js';
import * as about from '../../security/subjects.js';
import { zeroPadded } from '../../syntax/columns.js';
import { optional, type Values } from '../../syntax/statement.js';
import { integer, name } from '../../syntax/values.js';
import { command, type Session } from '../commands/command.js';
import type { Ca7 } from '../domain/ca7.js';
import { KeywordError } from '../domain/recovery/automated/checks.js';
import { DEFAULT_TEXTS, textsOf } from '../domain/recovery/automated/keywords.js';
import { ARF } from '../domain/recovery/automated/messages.js';
import { nameIn, WorkArea, type Heading } from '../domain/recovery/automated/work-area.js';
import { readFields } from './fields.js';
import { changingDatabase, readingDatabase, textIn, type About, type PanelNeeds } from './needs.js';
import { FieldFault, functionsOf, type Panel, type PanelAction } from './panel.js';
import { perOperator } from './per-operator.js';
import { requireJobsOfRecoverySet, requireSubjects } from './protection.js';
import { noteRead, replacing, type Versioned } from './versions.js';

const layout = picture`
 ---------------- CA-7 ARF CONDITION DEFINITION MAINTENANCE -------------------
 FUNCTION: ________ (CLEAR,DELETE,EDIT,FE,FETCH,REPL,SAVE) <- FUNCTION

 SET NAME: [SET   ]

 UID     : ___ <- UID

 RESPONSE ID: ________ <- RESPONDR

 DEF-COUNT: {n}
`;

export const workAreaOf = perOperator(() => new WorkArea());

export const SET_MODE = 'ARF';
export const DEFINITION_MODE = 'ARF,EDIT';

/** Puts the cursor on the field that a KeywordError names. */
export function pointing(work: PanelAction): PanelAction {
  return (form, context) => {
    try {
      return work(form, context);
    } catch (error) {
      throw error instanceof KeywordError ? new FieldFault(error.keyword, error) : error;
    }
  };
}

const KEYWORDS = {
  SET: optional(name(), 'The ARFSET. CLEAR and EDIT do without'),
  UID: optional(integer(0, 255), 'Its security id. SAVE and REPL need it, unless FETCH or EDIT gave it'),
  RESPONDR: optional(name(), 'The operator as whom its commands are issued. It is needed as UID is'),
};

const headingFrom = ({ SET, UID, RESPONDR }: Values<typeof KEYWORDS>): Heading => ({
  name: SET,
  uid: UID,
  responder: RESPONDR,
});

export function headingFields({ name, uid, responder }: Heading): FieldValues {
  return { SET: name, UID: uid === undefined ? undefined : zeroPadded(uid, 3), RESPONDR: responder };
}

function versionOf(name: string, { recovery }: Ca7): Versioned {
  return { name: `ARFSET ${name}`, read: () => ({ ...recovery.sets.get(name), changedAt: undefined }) };
}

function fetchSet(area: WorkArea, heading: Heading, ca7: Ca7, session: Session): void {
  area.fetch(ca7, heading);
  noteRead(session, versionOf(nameIn(heading), ca7));
}

export function storeSet(how: 'add' | 'replace', heading: Heading, ca7: Ca7, session: Session): void {
  const area = workAreaOf(session);
  const name = heading.name ?? nameIn(area.heading);
  const version = versionOf(name, ca7);
  requireSubjects({ ca7, session }, about.recoverySet(name), about.uid(heading.uid ?? area.heading.uid));
  requireJobsOfRecoverySet({ ca7, session }, name);
  replacing(session, how === 'add' ? [] : [version], () => area.store(ca7, session, how, heading));
  noteRead(session, version);
}

type Operation = (area: WorkArea, heading: Heading, ca7: Ca7, session: Session) => void;

const namedSet: About = ({ SET }) => [about.recoverySet(textIn(SET))];

export const STORING_SET = changingDatabase(namedSet);

const OPERATIONS: Record<string, { help: string; needs: PanelNeeds; run: Operation }> = {
  CLEAR: { help: 'Empty the work area.', needs: readingDatabase(), run: (area) => area.clear() },
  DELETE: {
    help: 'Delete the set.',
    needs: changingDatabase(namedSet),
    run(_, heading, ca7, session) {
      requireJobsOfRecoverySet({ ca7, session }, nameIn(heading));
      ca7.recovery.sets.remove(nameIn(heading));
    },
  },
  EDIT: { help: 'Go on to AR.3.1.', needs: readingDatabase(namedSet), run: (area, heading) => area.edit(heading) },
  FE: {
    help: 'FETCH, and then EDIT.',
    needs: readingDatabase(namedSet),
    run(area, heading, ca7, session) {
      fetchSet(area, heading, ca7, session);
      area.edit({});
    },
  },
  FETCH: { help: 'Copy the set into the work area.', needs: readingDatabase(namedSet), run: fetchSet },
  REPL: {
    help: 'Replace the set with the work area.',
    needs: STORING_SET,
    run: (_, heading, ca7, session) => storeSet('replace', heading, ca7, session),
  },
  SAVE: {
    help: 'Add the work area as a new set.',
    needs: STORING_SET,
    run: (_, heading, ca7, session) => storeSet('add', heading, ca7, session),
  },
};

function online(name: string): PanelAction {
  return pointing(({ values }, { ca7, session }) => {
    const area = workAreaOf(session);
    OPERATIONS[name]!.run(area, headingFrom(readFields(KEYWORDS, values)), ca7, session);
    if (name !== 'EDIT' && name !== 'FE')
      return {
        values: name === 'DELETE' ? values : headingFields(area.heading),
        message: ARF.setDone({ function: name }),
      };
    const [first] = area.edited;
    const message = ARF.editDone({ function: name });
    return { values: first ? textsOf(first) : DEFAULT_TEXTS, message, next: { panel: 'AR.3.1' } };
  });
}

export const recoveryPanel: Panel = {
  id: 'AR.3',
  guide: '2.45; Database Maintenance Guide 6.6',
  differences: ['In a deck, the card ARF (or AR.3) is ours, and REPL needs no LIST first.'],
  program: 'AR31',
  parent: 'MENU',
  aliases: ['AR', SET_MODE],
  layout,
  status: ({ session }) => ({ n: zeroPadded(workAreaOf(session).definitions.length, 3) }),
  needs: readingDatabase(),
  functions: functionsOf(OPERATIONS, online),
  batch: {
    mode: SET_MODE,
    functions: Object.entries(OPERATIONS).map(([name, { help, needs, run }]) =>
      command({
        name,
        help,
        needs,
        keywords: KEYWORDS,
        run(values, { ca7, session }) {
          run(workAreaOf(session), headingFrom(values), ca7, session);
          return [ARF.setDone({ function: name })];
        },
      }),
    ),
    leadsTo: { EDIT: DEFINITION_MODE, FE: DEFINITION_MODE },
  },
};
