/** A UT panel is a form for a top-line command: its fields make a statement, and the command's own declaration runs it. */
import type { FieldValues, Picture } from '../../../screens/picture.js';
import { onlyReads, type AccessRequest } from '../../../security/needs.js';
import {
  optional,
  parseOperands,
  splitVerb,
  StatementError,
  type Keyword,
  type Keywords,
} from '../../../syntax/statement.js';
import { oneOf } from '../../../syntax/values.js';
import { isMessages, requestFor, type Command, type Context, type Reply } from '../../commands/command.js';
import * as dumps from '../../commands/utility/dumps.js';
import * as inquiries from '../../commands/utility/inquiries.js';
import * as maintenance from '../../commands/utility/maintenance.js';
import { UTILITY } from '../../domain/utility/messages.js';
import { optionalField, requiredField } from '../fields.js';
import { readingDataSets, type Operands, type PanelNeeds } from '../needs.js';
import { FieldFault, type Form, type Outcome, type Panel } from '../panel.js';

/** A field that has the name of one of the command's keywords gives that keyword. */
export interface UtilityForm {
  readonly number: number;
  readonly program: string;
  readonly verb: string;
  readonly layout: Picture;
  /** A field in which Y chooses another verb. */
  readonly variant?: { readonly field: string; readonly verb: string };
  /** Keywords whose value is a list, with a field for each place. */
  readonly lists?: Readonly<Record<string, Keywords>>;
  /** Keywords in whose field A stands for this value. */
  readonly switches?: Readonly<Record<string, string>>;
}

const SWITCH = optional(oneOf('A'), 'All');
const VARIANT = optional(oneOf('Y', 'N'), 'Yes or no');

const UTILITY_COMMANDS = [...maintenance.commands, ...inquiries.commands, ...dumps.commands];
const commandNamed = (verb: string): Command => UTILITY_COMMANDS.find(({ name }) => name === verb)!;

/** Each is checked alone, so that the cursor goes to it, and so that none can smuggle in another operand. */
function checked(values: FieldValues, field: string, { type, required }: Keyword<unknown>): string {
  (required ? requiredField : optionalField)(values, field, type);
  return values[field] ?? '';
}

function statementOf({ verb, variant, lists = {}, switches = {} }: UtilityForm, values: FieldValues): string {
  const operands = Object.entries(commandNamed(verb).keywords).map(([name, keyword]) => {
    if (switches[name]) return checked(values, name, SWITCH) && `${name}=${switches[name]}`;
    if (!lists[name]) return checked(values, name, keyword) && `${name}=${values[name]}`;
    const places = Object.entries(lists[name]).map(([field, part]) => ({ part, text: checked(values, field, part) }));
    return `${name}=(${places.flatMap(({ part, text }) => (text || part.fallback) ?? []).join()})`;
  });
  const chosen = variant && checked(values, variant.field, VARIANT) === 'Y' ? variant.verb : verb;
  return [chosen, ...operands.filter(Boolean)].join();
}

/** As much as can be made of a statement, which may be faulty. */
function fieldsOf({ layout, variant, lists = {}, switches = {} }: UtilityForm, statement: string): FieldValues {
  const fields: Record<string, string | undefined> = {};
  for (const [, name = '', text = ''] of statement.matchAll(/,(\w+)=(\([^)]*\)?|[^\s,]*)/g)) {
    const places = text.replace(/[()]/g, '').split(',');
    if (lists[name]) Object.keys(lists[name]).forEach((field, place) => (fields[field] = places[place]));
    else fields[name] = switches[name] ? (text === switches[name] ? 'A' : '') : text;
  }
  if (variant?.verb === splitVerb(statement)[0]) fields[variant.field] = 'Y';
  // A value that its field would cut short could name another data set, so it is left out.
  const fits = ([field, text = '']: [string, string | undefined]): boolean =>
    field !== 'FUNCTION' && text.length <= (layout.slot(field)?.length ?? -1);
  return Object.fromEntries(Object.entries(fields).filter(fits));
}

/** Fields that make no statement are about nothing. The answer then says what is wrong with them. */
function requestOn(form: UtilityForm, fields: Operands): AccessRequest {
  try {
    const [verb, text] = splitVerb(statementOf(form, fields as FieldValues));
    return requestFor(commandNamed(verb), parseOperands(commandNamed(verb), text));
  } catch (error) {
    if (error instanceof FieldFault || error instanceof StatementError) return requestFor(commandNamed(form.verb));
    throw error;
  }
}

function needsOf(form: UtilityForm): PanelNeeds {
  return {
    ...readingDataSets(),
    changes: (fields) => (onlyReads(requestOn(form, fields)) ? 'terminal' : 'system'),
    also: (fields) => requestOn(form, fields),
  };
}

function answer(form: UtilityForm, { values: onScreen, shown }: Form, context: Context): Outcome {
  const { slots } = form.layout;
  const inputs = slots.filter(({ isInput }) => isInput).map(({ name }) => name);
  const values = Object.fromEntries(inputs.map((name) => [name, onScreen[name]]));
  const statement = statementOf(form, values);
  const [verb, text] = splitVerb(statement);
  const command = commandNamed(verb);
  const operands = parseOperands(command, text);
  const cursor = inputs[1];
  if (!onlyReads(requestFor(command, operands)) && inputs.every((name) => (values[name] ?? '') === (shown[name] ?? '')))
    return { values, cursor, message: UTILITY.notRepeated() };

  const reply = command.run(operands, context) as Reply;
  if (isMessages(reply)) return { values, cursor, message: reply[0]! };
  if (!('listing' in reply)) throw new Error(`${verb} gave neither a message nor a listing`);
  const lines = [...reply.listing.heading, ...reply.listing.lines];
  const outcome = { values, cursor, message: reply.listing.closing };
  if (!form.layout.slot(`ROW.${lines.length - 1}`)) return { ...outcome, next: { command: statement } };
  return { ...outcome, values: { ...values, ...Object.fromEntries(lines.map((line, row) => [`ROW.${row}`, line])) } };
}

export function utilityPanel(form: UtilityForm): Panel {
  const { number, program, verb, variant, layout } = form;
  const [, first] = layout.slots;
  return {
    id: `UT.${number}`,
    guide: `2.${178 + number}`,
    differences: commandNamed(verb).differences,
    program,
    parent: 'UT',
    layout,
    needs: readingDataSets(),
    prompt: {
      opening: { values: {}, message: UTILITY.fillIn(), cursor: first!.name },
      answer: { needs: needsOf(form), run: (sent, context) => answer(form, sent, context) },
    },
    corrects: { verbs: variant ? [verb, variant.verb] : [verb], fieldsOf: (statement) => fieldsOf(form, statement) },
  };
}
