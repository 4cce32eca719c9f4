/** DB.2.1, DB.2.2 and DB.2.3, online and in batch. */
import type { FieldValues } from '../../screens/picture.js';
import { zeroPadded } from '../../syntax/columns.js';
import { optional, StatementError, type Keywords, type Values } from '../../syntax/statement.js';
import { oneOf } from '../../syntax/values.js';
import { command, requestFor, type Command, type Context } from '../commands/command.js';
import { resolveAndList, commands as resolveCommands } from '../commands/resolv.js';
import { calendarId, jobName } from '../commands/types.js';
import { MESSAGES } from '../domain/messages.js';
import { indexName, networkIn } from '../domain/networks/definition.js';
import type { Draft } from '../domain/schedule/draft.js';
import { SCHEDULING } from '../domain/schedule/messages.js';
import { ownerText, type Rule } from '../domain/schedule/schedule.js';
import { optionalField } from './fields.js';
import { changingDatabase, namedJob, readingDatabase, textIn, type PanelNeeds } from './needs.js';
import { FieldFault, functionsOf, type Outcome, type Panel, type PanelAction } from './panel.js';
import { requireScheduleOwner } from './protection.js';
import { RULE_KEYWORDS } from './rule-keywords.js';
import { editModeOf, modeOf, type ScheduleKind } from './schedule-kind.js';
import { noteRead, replacing, type Versioned } from './versions.js';

export interface Subject {
  kind: ScheduleKind;
  /** The job or the network. */
  name: string | undefined;
  calendar: string | undefined;
  /** What a deck's SAVE or REPL gives to every schedule id. */
  common?: Partial<Pick<Rule, 'roll' | 'index'>>;
}

class Missing extends StatementError {
  constructor(readonly keyword: string) {
    super('missing', `${keyword} is required`);
  }
}

/** As the user gave it. */
export const nameIn = ({ job }: Draft): string | undefined => job && (networkIn(job) ?? job);

function nameOf({ kind, name }: Subject): string {
  if (name === undefined) throw new Missing(kind.keyword);
  return name;
}

const ownerOf = (subject: Subject, { ca7 }: Context): string => subject.kind.ownerOf(ca7.database, nameOf(subject));

function versionOf(owner: string, { ca7 }: Context): Versioned {
  return {
    name: `THE SCHEDULE OF ${ownerText(owner)}`,
    read() {
      const { calendar, rules } = ca7.database.schedulesFor(owner).get(owner);
      return [calendar, rules];
    },
  };
}

export function storeDraft(how: 'add' | 'replace', subject: Subject, context: Context): void {
  const owner = ownerOf(subject, context);
  const draft = subject.kind.draftOf(context.session);
  const calendar = subject.kind.resolving ? (subject.calendar ?? draft.calendar) : '';
  if (calendar === undefined) throw new Missing('SCAL');
  const { ca7, session } = context;
  requireScheduleOwner(context, owner);
  if (subject.common) draft.rules = draft.rules.map((rule) => ({ ...rule, ...subject.common }));
  const version = versionOf(owner, context);
  replacing(session, how === 'add' ? [] : [version], () =>
    draft.store(ca7.database, how, owner, calendar, session.operator!),
  );
  noteRead(session, version);
}

function fetch(subject: Subject, context: Context): void {
  const owner = ownerOf(subject, context);
  subject.kind.draftOf(context.session).fetch(context.ca7.database, owner);
  noteRead(context.session, versionOf(owner, context));
}

/** The owner and the calendar are kept for SS and SR. */
function edit(subject: Subject, context: Context): void {
  const draft = subject.kind.draftOf(context.session);
  const owner = subject.name && ownerOf(subject, context);
  draft.edit(owner);
  draft.job = owner ?? draft.job;
  draft.calendar = subject.calendar ?? draft.calendar;
}

function remove(subject: Subject, context: Context): void {
  const owner = ownerOf(subject, context);
  requireScheduleOwner(context, owner);
  const schedules = context.ca7.database.schedulesFor(owner);
  schedules.remove(schedules.get(owner).job);
}

function resolving(subject: Subject): { JOB: string } | { NW: string } {
  if (!subject.kind.resolving) throw SCHEDULING.nothingToResolve();
  return subject.kind.resolving(nameOf(subject));
}

interface Operation {
  readonly help: string;
  readonly needs: PanelNeeds;
  run(subject: Subject, context: Context): void;
}

export const STORING_SCHEDULE = changingDatabase(namedJob);

const RESOLV = resolveCommands.find(({ name }) => name === 'RESOLV')!;

const RESOLVING: PanelNeeds = {
  ...changingDatabase(),
  // With neither, the command would be about every job. The function asks for one of them instead.
  also: ({ JOB, NETWORK }) => requestFor(RESOLV, { JOB: textIn(JOB) ?? '', NW: textIn(NETWORK), TEST: false }),
};

const OPERATIONS: Record<string, Operation> = {
  CLEAR: {
    help: 'Empty the work area.',
    needs: readingDatabase(),
    run: ({ kind }, { session }) => kind.draftOf(session).clear(),
  },
  DELETE: { help: 'Delete its schedule.', needs: changingDatabase(namedJob), run: remove },
  EDIT: { help: 'Go on to the edit panel.', needs: readingDatabase(namedJob), run: edit },
  FE: {
    help: 'FETCH, and then EDIT.',
    needs: readingDatabase(namedJob),
    run(subject, context) {
      fetch(subject, context);
      edit({ ...subject, calendar: undefined }, context);
    },
  },
  FETCH: { help: 'Copy its schedule into the work area.', needs: readingDatabase(namedJob), run: fetch },
  REPL: {
    help: 'Replace its schedule with the work area. One that has a calendar must then be resolved again.',
    needs: STORING_SCHEDULE,
    run: (subject, context) => storeDraft('replace', subject, context),
  },
  SAVE: {
    help: 'Give it its first schedule, from the work area.',
    needs: STORING_SCHEDULE,
    run: (subject, context) => storeDraft('add', subject, context),
  },
};

/** Reads the panel, and puts the cursor on a field that the work finds to be missing. */
function onPanel<T>(kind: ScheduleKind, values: FieldValues, work: (subject: Subject) => T): T {
  const name = optionalField(values, kind.keyword, jobName);
  const calendar = optionalField(values, 'SCAL', calendarId);
  try {
    return work({ kind, name, calendar });
  } catch (error) {
    throw error instanceof Missing ? new FieldFault(error.keyword, error) : error;
  }
}

function online(kind: ScheduleKind, name: string, operation: Operation): PanelAction {
  return ({ values }, context): Outcome => {
    onPanel(kind, values, (subject) => operation.run(subject, context));
    const draft = kind.draftOf(context.session);
    const { keyword } = kind;
    const message = SCHEDULING.scheduleDone({ function: name });
    if (name !== 'EDIT' && name !== 'FE')
      return { values: name === 'CLEAR' ? {} : { [keyword]: values[keyword], SCAL: draft.calendar }, message };
    const [first] = draft.edited;
    return {
      values: first ? kind.fieldsOf(first) : {},
      message: SCHEDULING.editDone({ function: name }),
      next: { panel: `${kind.id}-E` },
    };
  };
}

const COMMON_KEYWORDS = {
  ROLL: optional(RULE_KEYWORDS.ROLL.type, 'For every schedule id, in place of its own'),
  INDEX: optional(RULE_KEYWORDS.INDEX.type, 'For every schedule id, in place of its own'),
};

/** With no name, it stores under the one that FETCH or EDIT gave. */
function storeFromDeck(
  operation: Operation,
  subject: Subject,
  values: Record<string, unknown>,
  context: Context,
): void {
  const { ROLL, INDEX } = values as Values<typeof COMMON_KEYWORDS>;
  const draft = subject.kind.draftOf(context.session);
  const name = subject.name ?? nameIn(draft);
  const common = { ...(ROLL && { roll: ROLL }), ...(INDEX !== undefined && { index: INDEX }) };
  try {
    operation.run({ ...subject, name, common }, context);
  } catch (error) {
    if (name !== undefined) draft.giveUp(name);
    throw error;
  }
}

function batchFunctions(kind: ScheduleKind): Command[] {
  const keywords: Keywords = {
    TYPE: optional(oneOf(kind.type), 'It may be left out'),
    [kind.keyword]: optional(
      jobName,
      `The ${kind.keyword.toLowerCase()}. CLEAR and EDIT do without, as do SAVE and REPL if FETCH or EDIT gave it`,
    ),
    ...(kind.resolving && {
      SCAL: optional(calendarId, 'The calendar: xx of SCALyyxx. SAVE and REPL need it, unless FETCH or EDIT gave it'),
    }),
  };
  const subjectOf = (values: Record<string, unknown>): Subject => {
    const given = values as FieldValues;
    return { kind, name: given[kind.keyword], calendar: given.SCAL };
  };
  const resolve = command({
    name: 'RESOLV',
    help: 'Resolve the stored schedule, and print its days.',
    needs: RESOLVING,
    keywords,
    positional: ['TYPE'],
    run(values, context) {
      const subject = subjectOf(values);
      const SCAL = subject.calendar ?? '*';
      return resolveAndList(context, { ...resolving(subject), SCAL, OLDYR: '*', TEST: false, PRINT: true });
    },
  });
  const others = Object.entries(OPERATIONS).map(([name, operation]) => {
    const stores = name === 'SAVE' || name === 'REPL';
    return command({
      name,
      help: operation.help,
      needs: operation.needs,
      positional: ['TYPE'],
      keywords: stores && kind.resolving ? { ...keywords, ...COMMON_KEYWORDS } : keywords,
      run(values, context) {
        if (stores) storeFromDeck(operation, subjectOf(values), values, context);
        else operation.run(subjectOf(values), context);
        return [SCHEDULING.scheduleDone({ function: name })];
      },
    });
  });
  return kind.resolving ? [...others, resolve] : others;
}

export function schedulePanel(kind: ScheduleKind): Panel {
  return {
    id: kind.id,
    guide: kind.guide,
    differences: kind.differences,
    program: 'SM71',
    parent: 'DB.2',
    aliases: [modeOf(kind)],
    layout: kind.layout,
    needs: readingDatabase(),
    status: ({ session }) => ({ n: zeroPadded(kind.draftOf(session).rules.length, 3) }),
    functions: {
      ...functionsOf(OPERATIONS, (name, operation) => online(kind, name, operation)),
      RESOLV: {
        needs: RESOLVING,
        run: ({ values }) =>
          onPanel(kind, values, (subject) => {
            const chosen = resolving(subject);
            const which = 'NW' in chosen ? `NW=${indexName(chosen.NW)}` : `JOB=${chosen.JOB}`;
            const next = { command: `RESOLV,SCAL=${subject.calendar ?? '*'},${which},OLDYR=*,TEST=NO,PRINT=YES` };
            return { values, message: MESSAGES.chooseFunction(), next };
          }),
      },
    },
    batch: {
      mode: modeOf(kind),
      functions: batchFunctions(kind),
      leadsTo: { EDIT: editModeOf(kind), FE: editModeOf(kind) },
    },
  };
}
