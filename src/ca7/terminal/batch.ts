/** The batch terminal: runs a deck, and gives its listing. */
import { formatMessage, Refusal, type Message } from '../../base/message.js';
import { MASTER } from '../../security/authority.js';
import { finish, type Work } from '../../sim/work.js';
import { Deck, type DeckStatement } from '../../syntax/deck.js';
import { withoutPassword, withoutPasswords } from '../../syntax/secrets.js';
import { splitVerb } from '../../syntax/statement.js';
import { activeAreaOf } from '../commands/active-area.js';
import { isMessages, type Command, type Reply, type Session } from '../commands/command.js';
import { Editor, type Ending } from '../domain/editor/editor.js';
import { MESSAGES } from '../domain/messages.js';
import { functionNamed, type BatchForm, type Panel } from '../panels/panel.js';
import { editFromDeck } from './batch-editor.js';
import type { Interpreter } from './interpreter.js';
import { linesOf, pagesOf } from './pages.js';

export interface DeckResult {
  /** Column 1 is carriage control: `1` starts a page. */
  listing: string[];
  /** Each statement that was refused: the number of its first card, and the message. */
  refusals: { line: number; message: string }[];
}

type BatchPanel = Panel & { batch: BatchForm };

const LINES_PER_PAGE = 60;

/** A commit waits for the disk, which takes longer than most statements do. Nothing is answered until the deck ends. */
const STATEMENTS_A_COMMIT = 100;

/** Cards that only lead towards a panel's functions. */
const MENU_CARDS = ['DBM', 'DB', 'SCHD', 'DB.2'];

export interface DeckOptions {
  /** Told how much of the deck is done. */
  readonly onProgress?: (fraction: number) => void;
  /** The listing has only the pages that commands print, and no echo of other cards with their messages. */
  readonly isQuiet?: boolean;
}

/** Without a session, it runs for the owner of the system's files. */
export function runDeck(
  interpreter: Interpreter,
  cards: readonly string[],
  session: Session = { terminal: 'BATCH', operator: MASTER, kind: 'owner' },
  { onProgress, isQuiet = false }: DeckOptions = {},
): Work<DeckResult> {
  const terminal = new BatchTerminal(interpreter, new Deck(cards), session, isQuiet);
  return terminal.run((count) => onProgress?.(count / cards.length));
}

class BatchTerminal {
  /** The panels whose functions the cards now are. */
  private panels: BatchPanel[] = [];
  private menu: string | undefined;
  private readonly result: DeckResult = { listing: [], refusals: [] };

  constructor(
    private readonly interpreter: Interpreter,
    private readonly deck: Deck,
    private readonly session: Session,
    private readonly isQuiet: boolean,
  ) {}

  *run(onCardsRead: (count: number) => void): Work<DeckResult> {
    const { store, clock } = this.interpreter.ca7;
    const statements = this.deck.statements();
    let next = statements.next().value;
    const runSeveral = (): void => {
      const isTurnOver = clock.startTurn();
      for (let count = 0; next && count < STATEMENTS_A_COMMIT && this.isBrief(next); count++) {
        finish(this.runOne(next));
        next = statements.next().value;
        if (isTurnOver()) break;
      }
    };
    while (next) {
      if (!store.inTransaction && this.isBrief(next)) store.transaction(runSeveral);
      else {
        yield* this.runOne(next);
        next = statements.next().value;
      }
      onCardsRead(this.deck.cardsRead);
      yield;
    }
    return this.result;
  }

  /** Whether it is known to need no pause, and to change nothing but the store and this session. */
  private isBrief({ text }: DeckStatement): boolean {
    const [verb] = splitVerb(text);
    const { isForTrailers = false, ownsTransactions } = this.interpreter.command(verb) ?? {};
    return this.isFunction(verb) || (isForTrailers && !ownsTransactions);
  }

  private isFunction(verb: string): boolean {
    const wanted = functionNamed(verb);
    return this.panels.some(({ batch }) => batch.functions.some(({ name }) => name === wanted));
  }

  private *runOne(statement: DeckStatement): Work<void> {
    const notes: Message[] = [];
    const reply = statement.unfinished ? MESSAGES.unfinished() : yield* this.execute(statement, notes);
    this.print(statement, notes, reply);
    if ('edit' in reply) this.edit(false);
    else if (this.leadsToEditor(statement)) yield* this.editForPanel(statement, reply instanceof Refusal);
  }

  private leadsToEditor({ text }: DeckStatement): boolean {
    return this.panels.some(({ batch }) => batch.edits?.includes(functionNamed(splitVerb(text)[0])));
  }

  /** Goes on to the editor, and afterwards does its SS or SR. */
  private *editForPanel({ text }: DeckStatement, wasRefused: boolean): Work<void> {
    const [, operands] = splitVerb(text);
    const then = this.edit(true, wasRefused)?.then;
    if (!then) return;
    const reply = yield* this.perform(then, operands);
    this.print({ line: this.deck.cardsRead, cards: [], text: then }, [], reply);
  }

  private edit(hasPanel: boolean, isSkipped = false): Ending | undefined {
    const { ca7 } = this.interpreter;
    const editor = isSkipped
      ? undefined
      : new Editor(ca7, activeAreaOf(this.session), { who: this.session, isOnline: false, hasPanel });
    if (editor?.greeting) this.print({ line: this.deck.cardsRead, cards: [], text: '' }, [], [editor.greeting]);
    return editFromDeck(editor, this.deck, (line, cards, { lines = [], message }) => {
      const reply = message instanceof Refusal ? message : message ? [message] : [];
      this.print({ line, cards: [...cards, ...lines], text: '' }, [], reply);
    });
  }

  private *execute({ text, typed }: DeckStatement, notes: Message[]): Work<Reply | Refusal> {
    const [verb, operands] = splitVerb(text);
    if (text === '') return [];
    // Decks are found in which triggers follow SCHD with no TRGR card.
    if (this.menu === 'SCHD' && /^,[JND]TRG\b/.test(operands)) this.enter('TRGR');
    const { interpreter, panels } = this;
    if (this.isFunction(verb)) return yield* this.perform(functionNamed(verb), operands);

    const card = text.split(' ')[0]!;
    if (this.enter(card)) return [];
    const command: Command | undefined = interpreter.command(verb);
    if (!command && interpreter.panel(verb)) {
      this.panels = [];
      return MESSAGES.onlineOnly({ verb: card });
    }
    const [panel] = panels;
    if (!command && panel) {
      const choices = panel.batch.functions.map(({ name }) => name).join();
      return MESSAGES.unknownFunction({ function: verb, panel: panel.id, choices: `${choices} OR DBM` });
    }
    if (command && panel && !verb.startsWith('/')) {
      notes.push(MESSAGES.dbmAssumed({ verb }));
      this.panels = [];
      this.menu = undefined;
    }
    const reply = yield* interpreter.execute(typed, this.session);
    return 'page' in reply || 'open' in reply || 'prompt' in reply || 'sheet' in reply
      ? MESSAGES.onlineOnly({ verb })
      : reply;
  }

  private *perform(name: string, operands: string): Work<Reply | Refusal> {
    const [type] = splitVerb(operands.slice(1));
    const offering = this.panels.filter(({ batch }) => batch.functions.some((each) => each.name === name));
    const panel =
      offering.length === 1 ? offering[0] : offering.find(({ batch }) => [batch.type, batch.otherType].includes(type));
    if (!panel)
      return MESSAGES.missingKeyword({
        cause: `${name} MUST BE FOLLOWED BY ONE OF ${offering.flatMap(({ batch }) => batch.type || []).join()}`,
      });
    const command = panel.batch.functions.find((each) => each.name === name)!;
    const reply = yield* this.interpreter.execute(name + operands, this.session, { panel, command });
    const next = panel.batch.leadsTo?.[name];
    if (next && !(reply instanceof Refusal)) this.panels = this.panelsOf(next);
    return reply;
  }

  /** Whether the card names a menu, or a panel that has a batch form. */
  private enter(card: string): boolean {
    const panels = [`${this.menu},${card}`, card].map((each) => this.panelsOf(each)).find(({ length }) => length > 0);
    if (!panels && !MENU_CARDS.includes(card)) return false;
    this.panels = panels ?? [];
    this.menu = panels ? undefined : card;
    return true;
  }

  private panelsOf(card: string): BatchPanel[] {
    const panels = this.interpreter.panels.filter((panel): panel is BatchPanel => panel.batch !== undefined);
    const mode = panels.find(({ id }) => id === card)?.batch.mode ?? card;
    return panels.filter(({ batch }) => batch.mode === mode);
  }

  private print(
    { line, cards, text }: Pick<DeckStatement, 'line' | 'cards' | 'text'>,
    notes: Message[],
    reply: Reply | Refusal,
  ): void {
    const { listing, refusals } = this.result;
    const outcome = 'listing' in reply ? reply.listing.closing : reply;
    if (outcome instanceof Refusal) refusals.push({ line, message: formatMessage(outcome) });
    if (this.isQuiet && !('listing' in reply)) return;

    const echo = text.startsWith('/LOGON') ? [withoutPassword(text)] : withoutPasswords(cards);
    const add = (lines: readonly string[], control = ' '): void => {
      lines.forEach((each, index) => listing.push(((index === 0 ? control : ' ') + each).trimEnd()));
    };
    if ('listing' in reply) {
      add(notes.flatMap(linesOf));
      const pages = pagesOf(reply.listing, LINES_PER_PAGE - echo.length, this.interpreter.ca7.clock.now);
      for (let index = 0; index < pages.length; index++) {
        const { head, body } = pages.at(index)!;
        add([...echo, ...head, ...body], '1');
      }
      return;
    }
    const messages = reply instanceof Refusal ? [reply] : isMessages(reply) ? reply : [];
    add([...echo, ...[...notes, ...messages].flatMap(linesOf)]);
  }
}
