import { orUndefined } from '../../base/attempts.js';
import { Refusal } from '../../base/message.js';
import { onlyReads, requestOf, type AccessRequest } from '../../security/needs.js';
import { reachOutside } from '../../sim/time-limit.js';
import { finish, isWork, type Work } from '../../sim/work.js';
import { withoutPassword } from '../../syntax/secrets.js';
import {
  hasLowerCase,
  parseOperands,
  splitVerb,
  StatementError,
  upperCase,
  type Keywords,
  type Values,
} from '../../syntax/statement.js';
import { requestFor, type Command, type Context, type Reply, type Session } from '../commands/command.js';
import { logOff } from '../commands/session-commands.js';
import type { Ca7 } from '../domain/ca7.js';
import { MESSAGES } from '../domain/messages.js';
import { FieldFault, type Panel } from '../panels/panel.js';
import { inquire, type Guarded, type Inquiry, type Reader } from './long-inquiries.js';
import { logTransaction, transact } from './transactions.js';

const SYNTAX_MESSAGES = {
  unknown: MESSAGES.unknownKeyword,
  value: MESSAGES.badValue,
  missing: MESSAGES.missingKeyword,
  conflict: MESSAGES.conflict,
  form: MESSAGES.badForm,
};

/** The refusal that an error stands for. Any other error is a fault of ours, and is thrown on. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof FieldFault) return asRefusal(error.cause);
  if (error instanceof StatementError) return SYNTAX_MESSAGES[error.fault]({ cause: capitalized(error.message) });
  throw error;
}

/** Messages are in capitals, but a pattern such as `hhmm` would then read as a literal. */
export function capitalized(text: string): string {
  if (!hasLowerCase(text)) return text;
  return text.replace(
    /\b(hhmm|mmmss|yyddd|Sxxx|SYn|n)\b|[a-z]+/g,
    (word, pattern?: string) => pattern ?? upperCase(word),
  );
}

interface BatchFunction {
  readonly panel: Panel;
  readonly command: Command;
}

class CommandContext implements Context {
  constructor(
    readonly ca7: Ca7,
    readonly session: Session,
    private readonly online: ReadonlySet<Session>,
    readonly commands: readonly Command[],
    readonly panels: readonly Panel[],
  ) {}

  get sessions(): ReadonlySet<Session> {
    reachOutside(this.ca7.store);
    return this.online;
  }
}

/** The registry of commands and panels, and the running of one command. */
export class Interpreter {
  commands: readonly Command[] = [];
  panels: readonly Panel[] = [];
  readonly sessions = new Set<Session>();
  /** Told of each command that was accepted and needed some authority, less any password, and of each function used on a panel. */
  readonly listeners: ((text: string) => void)[] = [];
  /** Takes the inquiries that would keep terminals waiting. */
  reader: Reader | undefined;
  private commandsByName = new Map<string, Command>();
  private panelsByName = new Map<string, Panel>();

  constructor(readonly ca7: Ca7) {}

  /** A command takes the place of an earlier one of its name. */
  register(commands: readonly Command[], panels: readonly Panel[] = []): void {
    this.commands = [...new Map([...this.commands, ...commands].map((each) => [each.name, each])).values()];
    this.panels = [...this.panels, ...panels];
    this.commandsByName = byName(this.commands);
    this.panelsByName = byName(this.panels.filter(({ isInner }) => !isInner));
  }

  command(verb: string): Command | undefined {
    return this.commandsByName.get(verb);
  }

  panel(name: string): Panel | undefined {
    return this.panelsByName.get(name);
  }

  contextFor(session: Session): Context {
    const { ca7, sessions, commands, panels } = this;
    return new CommandContext(ca7, session, sessions, commands, panels);
  }

  /** Whether the operator may enter the statement, or a bare verb in its plainest use. It runs nothing, and logs nothing. */
  allows(statement: string, session: Session): boolean {
    const request = this.requestIn(statement);
    return request !== undefined && this.ca7.security.may(session, request);
  }

  /** Whether it names a job, a reminder or a task by a number, which the user may have read from a screen. */
  usesNumber(statement: string): boolean {
    if (this.command(splitVerb(upperCase(statement))[0])?.mayUseNumbers) return true;
    const subjects = this.requestIn(statement)?.subjects ?? [];
    return subjects.some((subject) => 'which' in subject && /^(\d|RMD#)/.test(String(subject.which)));
  }

  /** Runs a statement as one transaction. `onPanel` is given for a panel's batch function. */
  *execute(typed: string, session: Session, onPanel?: BatchFunction): Work<Reply | Refusal> {
    const { security, lifecycle } = this.ca7;
    try {
      const statement = upperCase(typed);
      const [verb, operands] = splitVerb(statement);
      const command = onPanel?.command ?? this.command(verb);
      if (!command) throw MESSAGES.unknownCommand({ verb: verb || withoutPassword(statement) });
      lifecycle.requireService(session, command.worksDespite);

      const values = command.takesPassword
        ? this.readSecretly(command, typed.slice(verb.length), session)
        : read(command, operands, verb);

      const name = onPanel ? `${onPanel.panel.id} ${command.name}` : command.name;
      const request = requestOf(name, command.needs, values);
      if (!onlyReads(request) && !command.ownsTransactions) yield* this.waitForLongEvent();
      const run = (): Reply | Work<Reply> => {
        const reply = command.run(values, this.contextFor(session));
        // Work that is done in turns outlasts the guard, and an inquiry would then see every job.
        return isWork(reply) && onlyReads(request) ? finish(reply) : reply;
      };
      const text = command.takesPassword ? verb : withoutPassword(statement);
      const entered = { text, panel: onPanel?.panel.id, function: onPanel && command.name };
      if (command.takesPassword) logTransaction(this.ca7, session, entered);
      const guarded: Guarded = (run) => {
        const work = (): Reply | Work<Reply> =>
          command.ownsTransactions ? run() : transact(this.ca7, session, entered, request, run);
        return command.isOpenToAll && request.access === 'any'
          ? security.recording(work)
          : security.guard(session, request, work);
      };
      const reply =
        !onPanel && request.changes === 'nothing' && this.reader?.isAvailable
          ? inquire(this.ca7, this.reader, { statement, who: session }, guarded, run)
          : guarded(run);
      const answer = isWork(reply) ? yield* reply : reply;
      if (request.access !== 'any')
        this.used(onPanel ? `${onPanel.panel.id} ${statement}` : withoutPassword(statement));
      return answer;
    } catch (error) {
      return asRefusal(error);
    } finally {
      lifecycle.review(this.sessions);
    }
  }

  /** Answers an inquiry that `execute` has accepted elsewhere, and logs nothing. */
  answer({ statement, who }: Inquiry): Reply {
    const [verb, operands] = splitVerb(statement);
    const command = this.command(verb)!;
    const values = read(command, operands, verb);
    const run = (): Reply => command.run(values, this.contextFor(who)) as Reply;
    return this.ca7.security.guard(who, requestOf(command.name, command.needs, values), run);
  }

  /** When an online terminal has gone. */
  release(session: Session): void {
    if (this.sessions.delete(session)) this.ca7.lifecycle.review(this.sessions);
  }

  used(text: string): void {
    for (const listener of this.listeners) listener(text);
  }

  /** The command may name a job by its number, so it must not go on in a system that has gone back. */
  private *waitForLongEvent(): Work<void> {
    const { clock } = this.ca7;
    const hasGoneBack = clock.watchForInterruption();
    yield* clock.letLongEventFinish();
    if (hasGoneBack()) throw MESSAGES.simRefused({ cause: 'THE SYSTEM HAS GONE BACK WHILE THIS COMMAND WAITED' });
  }

  /** Undefined if it is not a sound command. */
  private requestIn(statement: string): AccessRequest | undefined {
    const [verb, operands] = splitVerb(upperCase(statement));
    const command = this.command(verb);
    return (
      command && orUndefined(StatementError, () => requestFor(command, operands ? read(command, operands, verb) : {}))
    );
  }

  /** A faulty /LOGON fails like any other, so that a deck does not go on as the operator before. */
  private readSecretly(command: Command, operands: string, session: Session): Values<Keywords> {
    try {
      return read(command, operands);
    } catch (error) {
      if (!(error instanceof StatementError)) throw error;
      if (!session.profile) logOff(this.ca7, session);
      throw MESSAGES.badLogon({ terminal: session.terminal, cause: 'USE USERID,PASSWORD,NPW=,UID=' });
    }
  }
}

/** The first to claim a name keeps it. */
function byName<T extends Command | Panel>(entries: readonly T[]): Map<string, T> {
  const namesOf = (entry: T): string[] => ['id' in entry ? entry.id : entry.name, ...(entry.aliases ?? [])];
  return new Map(entries.toReversed().flatMap((entry) => namesOf(entry).map((name) => [name, entry])));
}

function read(command: Command, operands: string, verb = command.name): Values<Keywords> {
  return parseOperands(command, command.rewrite?.(operands, verb) ?? operands);
}
