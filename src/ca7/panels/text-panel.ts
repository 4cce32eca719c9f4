/** What is common to the panels that move text into and out of the active area. */
import { mapValues } from '../../base/collections.js';
import type { Message } from '../../base/message.js';
import type { FieldValues } from '../../screens/picture.js';
import { counter } from '../../syntax/columns.js';
import { withoutPasswords } from '../../syntax/secrets.js';
import type { Keywords, Values } from '../../syntax/statement.js';
import { activeAreaOf } from '../commands/active-area.js';
import { command, type Command, type Context } from '../commands/command.js';
import { optionalField } from './fields.js';
import { SAFEGUARDS } from './messages.js';
import type { PanelNeeds } from './needs.js';
import { functionsOf, type BatchForm, type Panel, type PanelAction } from './panel.js';
import { noteRead, type Versioned } from './versions.js';

export interface TextRequest<K extends Keywords> {
  /** From the fields, or from the batch keywords of the same names. */
  readonly values: Values<K>;
  /** The fields that showed a value, and that the user has emptied. */
  readonly erased: readonly string[];
  /** As the last function left them, with any values that it gave and that have no field. */
  readonly shown: FieldValues;
}

export interface TextResult {
  /** To show in place of what was typed. */
  readonly fields?: FieldValues;
  /** In place of the usual message. A panel has room for the last. */
  readonly messages?: readonly Message[];
}

export interface TextOperation<K extends Keywords> {
  readonly help: string;
  readonly needs: PanelNeeds;
  /** It goes on to the editor, whose SS and SR then do SAVE and REPL with the same fields or keywords. */
  readonly edits?: boolean;
  run(request: TextRequest<K>, context: Context): TextResult | void;
}

export type TextOperations<K extends Keywords> = Record<string, TextOperation<K>>;

export interface TextPanel<K extends Keywords> {
  /** Each is optional, since CLEAR and EDIT need none. */
  readonly keywords: K;
  readonly operations: TextOperations<K>;
  /** Left out for a panel that has no batch form. */
  readonly batch?: Pick<BatchForm, 'mode' | 'type'> & { readonly positional: readonly string[] };
  done(details: { function: string }): Message;
  /** Adjusts the fields before they are read. */
  prepare?(values: FieldValues, shown: FieldValues): FieldValues;
}

/** After these, the text is somewhere besides the active area. */
const STORING = ['SAVE', 'REPL', 'RUN', 'RUNH'];

/** The line count, for a field named n. */
export const activeSize = ({ session }: Context): FieldValues => ({
  n: counter(activeAreaOf(session).lines.length, 4),
});

/** CLEAR and EDIT, which ignore what is left in the fields. */
export function areaOperations(needs: PanelNeeds): TextOperations<Keywords> {
  return {
    CLEAR: { help: 'Empty the active area.', needs, run: (_, { session }) => activeAreaOf(session).clear() },
    EDIT: { help: 'Edit the active area.', needs, edits: true, run: () => undefined },
  };
}

/** Text that was fetched with a password hidden must not take the place of the text that holds it. */
export function requirePasswordsKept(old: readonly string[], lines: readonly string[]): void {
  const hidden = new Set(withoutPasswords(old).filter((line, index) => line !== old[index]));
  const at = lines.findIndex((line) => hidden.has(line));
  if (at >= 0) throw SAFEGUARDS.hiddenPassword({ line: at + 1 });
}

export interface FetchedText extends TextResult {
  readonly lines: readonly string[];
  /** Some of their periods stand for binary data. */
  readonly hasBinary?: boolean;
  /** What a later REPL would overwrite. */
  readonly origins?: readonly Versioned[];
}

/** APPEND, FE and FETCH, for one source of text. */
export function fetching<K extends Keywords>(
  source: string,
  needs: PanelNeeds,
  read: (request: TextRequest<K>, context: Context) => FetchedText,
): Record<'APPEND' | 'FE' | 'FETCH', TextOperation<K>> {
  const into =
    (how: 'append' | 'replace'): TextOperation<K>['run'] =>
    (request, context) => {
      const result = read(request, context);
      const area = activeAreaOf(context.session);
      if (how === 'replace' && area.hasUnstoredEdits) {
        area.hasUnstoredEdits = false;
        if (context.session.display) throw SAFEGUARDS.wouldDropText();
      }
      area[how](result.lines);
      area.hasHiddenBinary = result.hasBinary === true || (how === 'append' && area.hasHiddenBinary);
      for (const origin of result.origins ?? []) noteRead(context.session, origin);
      return result;
    };
  return {
    APPEND: { help: `Add ${source} to the end of the active area.`, needs, run: into('append') },
    FE: { help: 'FETCH, and then EDIT.', needs, edits: true, run: into('replace') },
    FETCH: { help: `Copy ${source} into the active area.`, needs, run: into('replace') },
  };
}

/** The online and batch forms of the operations. The picture has a field for each keyword, and one named n. */
export function textPanel<K extends Keywords>(panel: TextPanel<K>): Pick<Panel, 'functions' | 'status' | 'batch'> {
  const operations = Object.entries(panel.operations).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    status: activeSize,
    functions: functionsOf(Object.fromEntries(operations), (name, operation) => online(panel, name, operation)),
    ...(panel.batch && {
      batch: {
        ...panel.batch,
        functions: operations.map(([name, operation]) => inBatch(panel, name, operation)),
        edits: operations.filter(([, { edits }]) => edits).map(([name]) => name),
      },
    }),
  };
}

function online<K extends Keywords>(panel: TextPanel<K>, name: string, operation: TextOperation<K>): PanelAction {
  return ({ values, shown }, context) => {
    const typed = name === 'CLEAR' ? {} : (panel.prepare?.(values, shown) ?? values);
    const given = mapValues(panel.keywords, ({ type }, keyword) => optionalField(typed, keyword, type));
    const erased = Object.keys(panel.keywords).filter((keyword) => shown[keyword] && !typed[keyword]);
    const result = operation.run({ values: given as Values<K>, erased, shown }, context);
    if (STORING.includes(name)) activeAreaOf(context.session).hasUnstoredEdits = false;
    return {
      values: { ...typed, ...result?.fields },
      message: result?.messages?.at(-1) ?? panel.done({ function: name }),
      next: operation.edits ? { edit: true } : undefined,
    };
  };
}

function inBatch<K extends Keywords>(panel: TextPanel<K>, name: string, operation: TextOperation<K>): Command {
  return command({
    name,
    help: operation.help,
    needs: operation.needs,
    keywords: panel.keywords,
    ...(panel.batch?.positional.length && { positional: panel.batch.positional }),
    run: (values, context) =>
      operation.run({ values, erased: [], shown: {} }, context)?.messages ?? [panel.done({ function: name })],
  });
}
