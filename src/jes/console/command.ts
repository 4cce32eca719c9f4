/** An operator command is declared once. Recognition, parsing, authority and help all come from the declaration. */
import { recasting } from '../../base/attempts.js';
import { formatMessage, Refusal } from '../../base/message.js';
import type { Identity } from '../../security/authority.js';
import type { AccessRequest, Needs } from '../../security/needs.js';
import { nothing } from '../../security/subjects.js';
import type { Keywords, Syntax, Values } from '../../syntax/statement.js';
import type { Jes } from '../jes.js';
import type { Job } from '../jobs.js';
import type { SpoolView } from '../spool-view.js';

/** A line for the console, which may be about a job. The job's id comes before it, unless it continues another. */
export type Message = string | { readonly job: Job; readonly text: string; readonly isContinuation?: boolean };

export interface Context {
  readonly jes: Jes;
  readonly who: Identity;
  /** A display shows only what this does. */
  readonly view: SpoolView;
}

/** For a command that only shows, and leaves out the jobs that the operator may not see. */
export const DISPLAYS = { application: 'SDF0', access: 'read', changes: 'nothing', about: nothing } as const;

/** For a command that changes something. It says what it is about. */
export const CHANGES = { application: 'SDF0', access: 'change', changes: 'system' } as const;

/** For one that changes initiators, job classes or printers, which belong to no job. */
export const CHANGES_DEVICES = { ...CHANGES, about: nothing };

/** The security member sets no level for one console command apart from the others. */
export const REQUEST_NAME = 'CONSOLE COMMANDS';

/** A command that has been read, and is yet to be allowed. */
export interface Prepared {
  readonly request: AccessRequest;
  /** The line by which its subsystem refuses it for want of authority. */
  readonly rejection: string;
  run(context: Context): Response;
}

/** Each message goes to the log as it is given, so a generator can speak before it acts. */
export type Response = Iterable<Message>;

export interface Described {
  readonly forms: readonly string[];
  readonly help: string;
}

/** What a JES2 command acts on: the part between its verb and its first comma. */
export interface Subject<T> {
  /** As a list of choices shows it. */
  readonly name: string;
  /** Gives undefined for text that names something else. */
  parse(text: string): T | undefined;
}

/** A JES2 command as it was entered, for working out what it needs. */
export type Asked<T, Operands> = { subject: T; values: Operands; jes: Jes };

export interface Jes2Command<T = unknown, K extends Keywords = Keywords>
  extends Described, Partial<Omit<Syntax<K>, 'name'>> {
  /** With its dollar sign. */
  readonly verb: string;
  readonly subject: Subject<T>;
  readonly needs: Needs<Asked<T, Values<K>>>;
  run(subject: T, values: Values<K>, context: Context): Response;
}

export function jes2Command<T, K extends Keywords>(declaration: Jes2Command<T, K>): Jes2Command {
  return declaration as unknown as Jes2Command;
}

export interface MvsCommand extends Described {
  /** In full. Its abbreviation is in `MVS_VERBS`. */
  readonly verb: string;
  /** Its named groups are given to `run`. */
  readonly operands: RegExp;
  readonly needs: Needs<{ groups: Partial<Record<string, string>>; jes: Jes }>;
  /** For a task's command, whether it is meant for that task. */
  appliesTo?(groups: Partial<Record<string, string>>): boolean;
  run(groups: Partial<Record<string, string>>, context: Context): Response;
}

/** Ends a command, undoes whatever it did, and tells the operator why. */
export class Rejection extends Error {
  readonly lines: readonly string[];

  constructor(...lines: string[]) {
    super(lines[0]);
    this.lines = lines;
  }
}

/** For the commands of a task that refuses in CA-7's way. */
export function rejectingRefusals<T>(work: () => T): T {
  return recasting(Refusal, work, (refusal) => new Rejection(formatMessage(refusal)));
}
