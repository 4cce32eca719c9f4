/** One 3270 terminal's session: what is common to all its screens. */
import { Refusal, type Message } from '../../base/message.js';
import type { PageMove } from '../../screens/paging.js';
import type { Next, View } from '../../screens/view.js';
import type { Authority } from '../../security/authority.js';
import { StorageError } from '../../sim/store-errors.js';
import { isWork, type Work } from '../../sim/work.js';
import { counter } from '../../syntax/columns.js';
import { withoutPassword } from '../../syntax/secrets.js';
import { parseOperands, splitVerb, upperCase } from '../../syntax/statement.js';
import type { Size } from '../../tn3270/device.js';
import type { Conversation, Input, Key } from '../../tn3270/screen.js';
import { isMessages, type Context, type Display, type Session } from '../commands/command.js';
import { CommandRing } from '../commands/command-ring.js';
import { MESSAGES } from '../domain/messages.js';
import { SAFEGUARDS } from '../panels/messages.js';
import { needToOpen, type Panel } from '../panels/panel.js';
import { EditorVisit } from './editor-view.js';
import { asRefusal, type Interpreter } from './interpreter.js';
import { nameOfKey, PANEL_KEYS } from './keys.js';
import { LogonView } from './logon-view.js';
import { OutputView } from './output-view.js';
import { pagesOf } from './pages.js';
import { PanelView } from './panel-view.js';
import { repeat } from './repetition.js';
import { SheetView } from './sheet-view.js';
import { typedCommand } from './top-line.js';

/** A conversation that says whose it is, so that a front can show more beside its screens. */
export interface Attended extends Conversation {
  readonly session: OnlineSession | undefined;
}

/** A screen with a top line. */
export interface CommandView extends View {
  /** What the top line shows. */
  readonly command: string;
  /** Given for a command's output, and not for a panel. */
  readonly page?: readonly string[];
  turnPage?(move: PageMove): Next;
}

/** Someone who was authenticated elsewhere, and never sees this system's logon panel. */
export interface Guest {
  readonly operator: string;
  readonly profile: Authority;
  /** What follows a logoff. */
  leave(): View;
  /** What every screen is to say ahead of all else, if anything. */
  readonly notice?: (() => string) | undefined;
}

export class OnlineSession implements Session {
  keys: Session['keys'];
  /** A guest's connection is not ours to end. */
  readonly display: Display = { ring: new CommandRing(), hangUp: () => undefined };
  /** Where PF3 leads from a command's output. */
  lastPanel: View | undefined;
  operator = this.guest?.operator;
  readonly profile = this.guest?.profile;
  /** Whether the system has been rewound or restored since the session's views were made. */
  private hasGoneBack = this.interpreter.ca7.clock.watchForInterruption();

  constructor(
    readonly interpreter: Interpreter,
    readonly terminal: string,
    readonly address?: string,
    private readonly guest?: Guest,
  ) {}

  /**
   * Every input comes this way. A system that has gone back gives its numbers and ids out again, so no view from before
   * is asked to `respond`, and none can be reached afterwards.
   */
  deliver(view: View, input: Input, size: Size): Next | Work<Next> {
    if (!this.noticeGoingBack() || !this.operator) return view.respond(input, size);
    return (
      view.afterGoingBack?.(input, size, OutputView.saying(this, '', [])) ??
      OutputView.saying(this, '', [SAFEGUARDS.wentBack({ remedy: 'START AGAIN' })])
    );
  }

  /** As `intercept`, for a view's `afterGoingBack`. */
  interceptAfterGoingBack({ command }: CommandView, input: Input, size: Size): Next | Work<Next> | undefined {
    const typed = input.key === 'ENTER' ? typedCommand(input, command) : undefined;
    if (typed && this.usesNumber(upperCase(typed)))
      return OutputView.offering(this, upperCase(typed), SAFEGUARDS.wentBack({ remedy: 'PRESS ENTER TO GO AHEAD' }));
    return typed || input.key === 'CLEAR'
      ? this.intercept(OutputView.saying(this, command, []), input, size)
      : undefined;
  }

  /** Where a terminal goes once nobody is logged on. */
  loggedOff(message: Message = MESSAGES.loggedOff()): View {
    this.lastPanel = undefined;
    return this.guest?.leave() ?? new LogonView(this, message);
  }

  /** What the user sees of a fault of ours. */
  recover(error: unknown): View {
    const cause = error instanceof Error ? error.message : String(error);
    const message = MESSAGES[error instanceof StorageError ? 'storageError' : 'internalError']({ cause });
    return this.operator ? OutputView.saying(this, '', [message]) : this.loggedOff(message);
  }

  get context(): Context {
    return this.interpreter.contextFor(this);
  }

  /** What every screen says of the messages that wait, or of CA-7's being down. */
  get notice(): string {
    const ofHost = this.guest?.notice?.();
    if (ofHost) return ofHost;
    if (this.interpreter.ca7.lifecycle.isDown) return 'CA-7 IS DOWN';
    const count = this.messagesWaiting;
    return count > 0 ? `MSGS: ${counter(count, 3)}` : '';
  }

  get messagesWaiting(): number {
    const { lifecycle, stations } = this.interpreter.ca7;
    return lifecycle.isDown ? 0 : stations.waitingFor(this).length;
  }

  /** As /PFnn or /PAnn has set it. */
  commandOfKey(key: Key): string | undefined {
    return this.keys?.[nameOfKey(key)];
  }

  /** Deals with what works alike on every screen. Undefined leaves the input to the view. */
  intercept(view: CommandView, input: Input, size: Size): Next | Work<Next> | undefined {
    if (!this.operator) return this.loggedOff();
    if (input.key === 'CLEAR') return OutputView.saying(this, '', []);
    const typed = input.key === 'ENTER' ? typedCommand(input, view.command) : undefined;
    if (typed && !/^\/(FETCH|LOGON)\b/i.test(typed)) this.display.ring.add(withoutPassword(upperCase(typed)));
    const command = !view.page && PANEL_KEYS.includes(input.key) ? undefined : (typed ?? this.commandOfKey(input.key));
    return command === undefined ? undefined : this.enter(command, view, size);
  }

  *enter(typed: string, from: CommandView, size: Size): Work<Next> {
    const command = upperCase(typed);
    this.display.page = from.page;
    const panel = this.openPanel(command, size);
    if (panel) this.display.lastVerb = splitVerb(command)[0];
    if (panel) return isWork(panel) ? yield* panel : panel;
    const { operator } = this;
    const reply = yield* this.interpreter.execute(typed, this);
    if (this.operator !== operator) this.lastPanel = undefined;
    this.display.lastVerb = splitVerb(command)[0];
    const shown = withoutPassword(command);

    if (!this.operator) return this.loggedOff(reply instanceof Refusal ? reply : undefined);
    if (reply instanceof Refusal) return this.refusing(shown, reply);
    if (isMessages(reply)) {
      // The user who has taken the system back needs no warning.
      if (shown.startsWith('/SIM')) this.noticeGoingBack();
      return OutputView.saying(this, shown, reply);
    }
    if ('echo' in reply) return OutputView.offering(this, reply.echo);
    if ('repeat' in reply) return yield* repeat(this, reply.repeat, from, size);
    if ('open' in reply) return reply.open(from);
    if ('sheet' in reply) return new SheetView(this, reply.sheet);
    if ('prompt' in reply) {
      const next = PanelView.blank(this, this.interpreter.panel(reply.prompt)!).perform(reply.answers, size);
      return isWork(next) ? yield* next : next;
    }
    if ('edit' in reply) return EditorVisit.begin(this, false, ({ message }) => this.show('DB', message));
    if ('page' in reply) return from.turnPage?.(reply.page) ?? OutputView.saying(this, shown, [MESSAGES.noPages()]);
    const pages = pagesOf(reply.listing, size.rows - 1, this.interpreter.ca7.clock.now);
    return new OutputView(this, shown, pages, reply.listing.isOnce ? 'report' : 'inquiry');
  }

  show(id: string, message?: Message): View {
    return PanelView.blank(this, this.interpreter.panel(id)!, message);
  }

  /** Whether some menu offers it, so that it is a real panel even if we do not have it. */
  isOnAMenu(id: string): boolean {
    const first = id.split('.').slice(0, 2).join('.');
    const offered = this.interpreter.panels.flatMap(({ choices = {} }) => Object.values(choices));
    return [id, first, id.split('.')[0]!].some((each) => offered.includes(each) && !this.interpreter.panel(each));
  }

  /** Whether it names queued work by a number, which the user may have read from the screen. A panel's operands may. */
  private usesNumber(command: string): boolean {
    const [verb, operands] = splitVerb(command);
    return this.interpreter.panel(verb)?.shortcut
      ? /^,(JOB=)?(\d|RMD#)/.test(operands)
      : this.interpreter.usesNumber(command);
  }

  private noticeGoingBack(): boolean {
    if (!this.hasGoneBack()) return false;
    this.hasGoneBack = this.interpreter.ca7.clock.watchForInterruption();
    this.lastPanel = undefined;
    return true;
  }

  private refusing(command: string, refusal: Refusal): View {
    const { panels, ca7 } = this.interpreter;
    const panel = panels.find(({ corrects }) => corrects?.verbs.includes(splitVerb(command)[0]));
    return panel && !ca7.lifecycle.isDown && ca7.security.may(this, needToOpen(panel))
      ? PanelView.correcting(this, panel, panel.corrects!.fieldsOf(command), refusal)
      : OutputView.saying(this, command, [refusal]);
  }

  /** Takes `DB.1`, `JOB`, `SCHD,JTRG` and the like, with any operands that ask for a function at once. */
  private openPanel(command: string, size: Size): Next | Work<Next> | undefined {
    const [verb, rest] = splitVerb(command);
    const [category] = splitVerb(rest.slice(1));
    const pair = this.interpreter.panel(`${verb},${category}`);
    const panel = pair ?? this.interpreter.panel(verb);
    const operands = pair ? rest.slice(category.length + 1) : rest;
    if (panel && !panel.shortcut && operands.trim() && this.interpreter.command(verb)) return undefined;
    try {
      if (!panel && this.isOnAMenu(verb) && !this.interpreter.command(verb))
        throw MESSAGES.unavailable({ panel: verb });
      if (!panel) return undefined;
      this.interpreter.ca7.lifecycle.requireService(this);
      this.interpreter.ca7.security.check(this, needToOpen(panel));
      return operands.startsWith(',') ? this.shortcut(panel, command, operands, size) : PanelView.blank(this, panel);
    } catch (error) {
      return OutputView.saying(this, command, [asRefusal(error)]);
    }
  }

  private shortcut(panel: Panel, command: string, operands: string, size: Size): Next | Work<Next> {
    if (!panel.shortcut) throw MESSAGES.unavailable({ panel: command });
    const values = parseOperands({ name: panel.id, ...panel.shortcut }, operands);
    const fields: Record<string, string> = { FUNCTION: panel.shortcut.function ?? 'LIST' };
    for (const name in values) fields[name] ??= String(values[name]);
    return PanelView.blank(this, panel).perform(fields, size);
  }
}
