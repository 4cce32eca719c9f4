/** The form of CA-7's messages. A message stands in the file that gives it, or in its folder's messages.ts. */
import { recasting } from './attempts.js';
import { InputError } from './input-error.js';

export interface Message {
  readonly id: string;
  readonly text: string;
}

/** Ends a command or function, undoes whatever it did, and tells the user why. */
export class Refusal extends Error implements Message {
  constructor(
    readonly id: string,
    readonly text: string,
  ) {
    super(`${id} ${text}`);
  }
}

/** Whether the id is known from a real CA-7, or coined in the same form. */
export type Provenance = 'real' | 'ours';

export interface MessageDefinition {
  readonly id: string;
  readonly provenance: Provenance;
  readonly template: string;
  readonly meaning: string;
  readonly refuses: boolean;
}

type Placeholders<T extends string> = T extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;
type Details<T extends string> = [Placeholders<T>] extends [never] ? [] : [Record<Placeholders<T>, string | number>];

export type Entry<T extends string, M> = ((...details: Details<T>) => M) & MessageDefinition;

/** Every message that has been declared. */
export const CATALOGUE: MessageDefinition[] = [];

function entry<T extends string, M>(definition: MessageDefinition, make: (text: string) => M): Entry<T, M> {
  const parts = definition.template.split(/\{(\w+)\}/);
  const fill = (details: Record<string, string | number> = {}): M =>
    make(parts.reduce((text, part, at) => text + (at % 2 === 1 ? String(details[part]) : part)));
  CATALOGUE.push(definition);
  return Object.assign(fill, definition);
}

export function note<T extends string>(
  id: string,
  provenance: Provenance,
  template: T,
  meaning: string,
): Entry<T, Message> {
  return entry({ id, provenance, template, meaning, refuses: false }, (text) => ({ id, text }));
}

export function refusal<T extends string>(
  id: string,
  provenance: Provenance,
  template: T,
  meaning: string,
): Entry<T, Refusal> {
  return entry({ id, provenance, template, meaning, refuses: true }, (text) => new Refusal(id, text));
}

export function formatMessage({ id, text }: Message): string {
  return `${id} ${text}`;
}

/** For work that a site's files ask for, where there is no operator to refuse. */
export function refusalsAsInput<T>(work: () => T): T {
  return recasting(Refusal, work, (refusal) => new InputError(formatMessage(refusal)));
}
