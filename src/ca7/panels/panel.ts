/** A panel is a picture and its functions. The terminal adds the top line and the message lines. */
import { mapValues } from '../../base/collections.js';
import type { Documented } from '../../base/documented.js';
import type { Message } from '../../base/message.js';
import type { FieldValues, Picture } from '../../screens/picture.js';
import type { View } from '../../screens/view.js';
import { requestOf, type AccessRequest } from '../../security/needs.js';
import type { Keywords, Syntax } from '../../syntax/statement.js';
import type { Command, Context } from '../commands/command.js';
import type { PanelNeeds } from './needs.js';
import type { Sheet } from './sheet.js';

/** What the user has sent, in capitals and without surrounding blanks. */
export interface Form {
  readonly values: FieldValues;
  /** As the last function that worked left them. */
  readonly shown: FieldValues;
}

export type Transfer =
  /** That panel, which takes the outcome's values and message. */
  | { readonly panel: string }
  /** As if it were typed on the top line. */
  | { readonly command: string }
  /** The text editor, on the active area. Its SS and SR come back to do this panel's SAVE and REPL. */
  | { readonly edit: true }
  | { readonly sheet: Sheet }
  | { readonly open: (back: View) => View };

export interface Outcome {
  readonly values: FieldValues;
  readonly message: Message;
  /** The function is still to be done, so Enter alone tries it again. */
  readonly failed?: boolean | undefined;
  /** The field for the cursor. */
  readonly cursor?: string | undefined;
  /** Where the user goes next. The panel, as the function leaves it, is what that place comes back to. */
  readonly next?: Transfer | undefined;
}

export type PanelAction = (form: Form, context: Context) => Outcome;

export interface PanelFunction {
  readonly needs: PanelNeeds;
  readonly run: PanelAction;
}

/** Shows another page of the list that is on a panel. It counts as the panel's LIST. */
export interface Paging {
  readonly needs: PanelNeeds;
  run(form: Form, context: Context, by: number): Outcome;
}

/** FORMAT, which empties the panel. */
export function formatting(needs: PanelNeeds, done: (details: { function: string }) => Message): PanelFunction {
  return { needs, run: () => ({ values: {}, message: done({ function: 'FORMAT' }) }) };
}

/** For operations that a panel and its batch form share. */
export function functionsOf<Operation extends { readonly needs: PanelNeeds }>(
  operations: Record<string, Operation>,
  online: (name: string, operation: Operation) => PanelAction,
): Record<string, PanelFunction> {
  return mapValues(operations, (operation, name) => ({ needs: operation.needs, run: online(name, operation) }));
}

/** A fault in one field, on which the cursor is then put. */
export class FieldFault extends Error {
  constructor(
    readonly field: string,
    override readonly cause: unknown,
  ) {
    super(`Fault in field ${field}`);
  }
}

export function inField<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new FieldFault(field, error);
  }
}

export interface Panel extends Documented {
  /** As `DB.2.4`. */
  readonly id: string;
  readonly program: string;
  /** To open it. */
  readonly needs: PanelNeeds;
  /** Where PF3 leads. */
  readonly parent?: string;
  /** It is reached only through a function of another panel. */
  readonly isInner?: boolean;
  /** Top-line commands that show it, besides its id. */
  readonly aliases?: readonly string[];
  /** From the row under the top line. It has a field named FUNCTION. */
  readonly layout: Picture;
  /** For a menu: the ids that its choices lead to, whether or not there is such a panel. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly functions?: Readonly<Record<string, PanelFunction>>;
  /** The letters that may be typed on the list to which it leads. They count as its functions. */
  readonly letters?: Readonly<Record<string, { readonly needs: PanelNeeds }>>;
  /** For a panel whose FUNCTION is left blank: how it first appears, and what Enter then does. */
  readonly prompt?: { readonly opening: Outcome; readonly answer: PanelFunction };
  /** Fields that always show the present state, whatever the function. */
  status?(context: Context): FieldValues;
  /** The fields that only say what to show, where those are not its first and its shortcut's. */
  readonly selectors?: readonly string[];
  /** Whether its functions have changed something that leaving it would drop. */
  hasUnkeptEdits?(context: Context): boolean;
  readonly paging?: Paging;
  /** Operands after its top-line command, which fill the fields of their names and run a function: by default, LIST. */
  readonly shortcut?: Pick<Syntax, 'positional'> & { keywords: Keywords; function?: string };
  /** Top-line commands that do its work. One that is refused comes here, with its operands in the fields. */
  readonly corrects?: { readonly verbs: readonly string[]; fieldsOf(statement: string): FieldValues };
  readonly batch?: BatchForm;
}

export function needToOpen({ id, needs }: Panel): AccessRequest {
  return requestOf(id, needs, {});
}

/** `name` is blank for the answer to a prompt. */
export function requestOnPanel(id: string, name: string, needs: PanelNeeds, values: FieldValues): AccessRequest {
  return requestOf(`${id} ${name}`.trim(), needs, values);
}

/** What each of its functions and letters needs, by the name under which the security member may set its level. */
export function functionNeedsOf({ id, functions, letters }: Panel): Map<string, PanelNeeds> {
  return new Map(Object.entries({ ...functions, ...letters }).map(([name, { needs }]) => [`${id} ${name}`, needs]));
}

export function titleOf({ layout }: Panel): string {
  return layout.lines[0]!.replace(/^[ -]+|[ -]+$/g, '');
}

/** How a deck does a panel's work. */
export interface BatchForm {
  /** The card that leads to it, after that of its menu if the card alone means another panel: `SCHD,JOB`. */
  readonly mode: string;
  /** Among panels that share a mode, the first operand that chooses this one. */
  readonly type?: string;
  /** Another name for it. */
  readonly otherType?: string | undefined;
  /** For a function that goes on to another mode when it works, that mode. */
  readonly leadsTo?: Readonly<Record<string, string>>;
  /** The functions that go on to the text editor. Its SS and SR do SAVE and REPL, with the same operands. */
  readonly edits?: readonly string[];
  readonly functions: readonly Command[];
}

const ALIASES: Record<string, string> = {
  ADD: 'A ADDT AELETE AIST APD',
  APPEND: 'AP APP',
  CLEAR: 'CL CLR',
  DELETE: 'D DEL DELT',
  EDIT: 'E EDITH',
  FE: 'FEIT FEPL FEVE',
  FETCH: 'F',
  FETCHP: 'FP',
  FORMAT: 'FMT FOR FORM',
  LIST: 'L LDD LDIT LISTA LISTP LISTR LPD',
  RENAME: 'REN',
  REPL: 'R REP',
  RESOLV: 'RES',
  SAVE: 'S',
  SUBMIT: 'SUB',
  UPD: 'U UDD UIST UPDATE UPDT',
};

const BY_ALIAS = new Map(
  Object.entries(ALIASES).flatMap(([name, aliases]) => aliases.split(' ').map((alias) => [alias, name] as const)),
);

/** Most aliases are what is left when a short function is typed over a longer one. */
export function functionNamed(text: string): string {
  return BY_ALIAS.get(text) ?? text;
}
