/** DB.2.1-E and its like, on which the schedule ids in the work area are edited. */
import { mapValues } from '../../base/collections.js';
import { Refusal } from '../../base/message.js';
import type { FieldValues } from '../../screens/picture.js';
import { zeroPadded } from '../../syntax/columns.js';
import { StatementError } from '../../syntax/statement.js';
import { command, type Command, type Context } from '../commands/command.js';
import { MESSAGES } from '../domain/messages.js';
import { SCHEDULING } from '../domain/schedule/messages.js';
import { parseField } from './fields.js';
import { changingWorkArea, leavingEditPanel, readingDatabase } from './needs.js';
import { formatting, inField, type Form, type Outcome, type Panel, type PanelAction } from './panel.js';
import { RULE_KEYWORDS } from './rule-keywords.js';
import { editModeOf, modeOf, type ScheduleKind } from './schedule-kind.js';
import { nameIn, storeDraft, STORING_SCHEDULE } from './schedule-panel.js';

const done = (name: string): Outcome['message'] => SCHEDULING.editDone({ function: name });

/** The ways back to the outer panel. */
const EXITS: Record<string, { help: string; store?: 'add' | 'replace' }> = {
  EXIT: { help: 'Go back, and forget these changes.' },
  SAVE: { help: 'Go back, and keep these changes in the work area. Nothing is stored yet.' },
  SR: { help: 'SAVE, and then REPL on the outer panel.', store: 'replace' },
  SS: { help: 'SAVE, and then SAVE on the outer panel.', store: 'add' },
};

function leave(kind: ScheduleKind, name: string, context: Context): void {
  const draft = kind.draftOf(context.session);
  const { store } = EXITS[name]!;
  if (name !== 'EXIT') draft.keepEdits();
  if (store) storeDraft(store, { kind, name: nameIn(draft), calendar: draft.calendar }, context);
}

/** A store that fails still goes back, since that is where the job and its calendar can be put right. */
function leaving(kind: ScheduleKind, name: string): PanelAction {
  return ({ values, shown }, context) => {
    const changed = kind.editLayout.slots.find(
      ({ name }) => name !== 'FUNCTION' && (values[name] ?? '') !== (shown[name] ?? ''),
    );
    if (changed && name !== 'EXIT') {
      throw SCHEDULING.editRefused({
        cause: 'THE PANEL HAS CHANGES: KEEP THEM WITH ADD OR REPL, OR DROP THEM WITH FORMAT',
      });
    }
    const draft = kind.draftOf(context.session);
    const back = { values: { [kind.keyword]: nameIn(draft), SCAL: draft.calendar }, next: { panel: kind.id } };
    try {
      leave(kind, name, context);
      const { store } = EXITS[name]!;
      return {
        ...back,
        message: SCHEDULING.scheduleDone({ function: store === 'add' ? 'SAVE' : store ? 'REPL' : 'EDIT' }),
      };
    } catch (error) {
      if (error instanceof Refusal) return { ...back, message: error };
      if (error instanceof StatementError)
        return { ...back, message: MESSAGES.missingKeyword({ cause: error.message }) };
      throw error;
    }
  };
}

function idOn(values: FieldValues): number {
  return parseField(values, 'SCHID', RULE_KEYWORDS.SCHID.type);
}

/** The id that was typed. With none it is the first, and with the one on show it is the next. */
function list(kind: ScheduleKind, { values, shown }: Form, { session }: Context, by = 1): Outcome {
  const draft = kind.draftOf(session);
  const { edited } = draft;
  if (edited.length === 0) throw SCHEDULING.editRefused({ cause: 'THE WORK AREA HAS NO SCHID' });
  const at = values.SCHID ? edited.indexOf(draft.rule(idOn(values))) : 0;
  const rule = edited.at((at + (values.SCHID && values.SCHID === shown.SCHID ? by : 0)) % edited.length)!;
  const { id, text } = done('LIST');
  return {
    values: kind.fieldsOf(rule),
    message: { id, text: `${text}, ${edited.indexOf(rule) + 1} OF ${edited.length}` },
  };
}

const CHANGES = {
  ADD: { help: 'Add a schedule id to the work area.', how: 'add' },
  REPL: { help: 'Replace the whole of a schedule id.', how: 'replace' },
} as const;

function changing(kind: ScheduleKind, name: keyof typeof CHANGES): PanelAction {
  return ({ values }, { session }) => {
    const rule = kind.ruleOnPanel(values);
    inField('SCHID', () => kind.draftOf(session)[CHANGES[name].how](rule));
    return { values: kind.fieldsOf(rule), message: done(name) };
  };
}

const { SCHID } = RULE_KEYWORDS;

const batchFunctions = (kind: ScheduleKind): Command[] => [
  ...Object.entries(CHANGES).map(([name, { help, how }]) =>
    command({
      name,
      help,
      needs: changingWorkArea(),
      keywords: kind.ruleKeywords,
      run(values, { session }) {
        kind.draftOf(session)[how](kind.ruleFrom(values));
        return [done(name)];
      },
    }),
  ),
  ...Object.entries({
    DELETE: 'Take a schedule id out of the work area.',
    LIST: 'Say whether the work area has it.',
  }).map(([name, help]) =>
    command({
      name,
      help,
      keywords: { SCHID },
      needs: name === 'LIST' ? readingDatabase() : changingWorkArea(),
      run(values, { session }) {
        kind.draftOf(session)[name === 'LIST' ? 'rule' : 'delete'](values.SCHID);
        return [done(name)];
      },
    }),
  ),
  ...Object.entries(EXITS).map(([name, { help }]) =>
    command({
      name,
      help,
      keywords: {},
      needs: leavingEditPanel(name, kind.id, STORING_SCHEDULE),
      run(_, context) {
        leave(kind, name, context);
        return [done(name)];
      },
    }),
  ),
];

export const scheduleEditPanel = (kind: ScheduleKind): Panel => ({
  id: `${kind.id}-E`,
  guide: kind.editGuide,
  program: 'SM72',
  parent: 'DB.2',
  isInner: true,
  needs: readingDatabase(),
  layout: kind.editLayout,
  status({ ca7, session }) {
    const draft = kind.draftOf(session);
    const own = kind.status?.(ca7.database, draft.job);
    return { ...own, job: nameIn(draft), c: draft.calendar, n: zeroPadded(draft.edited.length, 3) };
  },
  hasUnkeptEdits: ({ session }) => kind.draftOf(session).edited !== kind.draftOf(session).rules,
  functions: {
    ADD: { needs: changingWorkArea(), run: changing(kind, 'ADD') },
    REPL: { needs: changingWorkArea(), run: changing(kind, 'REPL') },
    DELETE: {
      needs: changingWorkArea(),
      run({ values }, { session }) {
        kind.draftOf(session).delete(idOn(values));
        return { values: {}, message: done('DELETE') };
      },
    },
    FORMAT: formatting(readingDatabase(), SCHEDULING.editDone),
    LIST: { needs: readingDatabase(), run: (form, context) => list(kind, form, context) },
    ...mapValues(EXITS, (_, name) => ({
      needs: leavingEditPanel(name, kind.id, STORING_SCHEDULE),
      run: leaving(kind, name),
    })),
  },
  paging: { needs: readingDatabase(), run: (form, context, by) => list(kind, form, context, by) },
  batch: {
    mode: editModeOf(kind),
    functions: batchFunctions(kind),
    leadsTo: mapValues(EXITS, () => modeOf(kind)),
  },
});
