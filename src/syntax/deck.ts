/** Decks of cards that hold keyword statements. */
import { InputError, reading } from '../base/input-error.js';
import { statement, type Operands } from './cards.js';
import { parseOperands, splitVerb, upperCase, type Keywords, type Syntax, type Values } from './statement.js';

export interface DeckStatement {
  /** The number of its first card, from 1. */
  line: number;
  cards: string[];
  /** The cards joined, in capitals. Empty for a comment. */
  text: string;
  /** The same in its own case, which a password keeps. */
  typed: string;
  /** The deck ended after a trailing comma. */
  unfinished: boolean;
}

const TEXT_COLUMNS = 72;

/** Columns 73 to 80 are dropped when they hold a sequence number, and kept when a statement merely runs into them. */
export function withoutSequenceNumber(card: string): string {
  const isNumbered = /^[A-Z0-9]{0,4}\d{4,8}$/i.test(card.slice(TEXT_COLUMNS)) && card.length === 80;
  return isNumbered || / {2}\d+$/.test(card.slice(TEXT_COLUMNS - 2)) ? card.slice(0, TEXT_COLUMNS) : card;
}

export interface Card {
  /** From 1. */
  line: number;
  text: string;
}

/** Reads cards in order, as statements or just as they are. */
export class Deck {
  private position = 0;

  constructor(private readonly cards: readonly string[]) {}

  get cardsRead(): number {
    return this.position;
  }

  card(): Card | undefined {
    const text = this.cards[this.position];
    return text === undefined ? undefined : { line: ++this.position, text };
  }

  /** A trailing comma continues a card, an asterisk in column 1 makes it a comment, and blank cards are skipped. */
  *statements(): Generator<DeckStatement, undefined> {
    let statement: DeckStatement | undefined;
    for (let card = this.card(); card; card = this.card()) {
      const isComment = card.text.startsWith('*');
      const text = isComment ? '' : withoutSequenceNumber(card.text).trim();
      if (!statement && !isComment && text === '') continue;
      statement ??= { line: card.line, cards: [], text: '', typed: '', unfinished: false };
      statement.cards.push(card.text);
      statement.typed += text;
      statement.text += upperCase(text);
      if (statement.text.endsWith(',')) continue;
      yield statement;
      statement = undefined;
    }
    if (statement) yield { ...statement, unfinished: true };
  }
}

export function readDeck(cards: readonly string[]): DeckStatement[] {
  return [...new Deck(cards).statements()];
}

/** A statement of a member that builds up some `Target`, such as a site's settings. */
export interface Directive<Target, K extends Keywords = Keywords> extends Syntax<K> {
  readonly help: string;
  apply(values: Values<K>, target: Target): void;
  /** The other way round: the operands of each statement that would give what the target has. */
  describe?(target: Target): Operands[];
}

export function directivesFor<Target>(): <K extends Keywords>(directive: Directive<Target, K>) => Directive<Target> {
  return (directive) => directive;
}

/** Applies each statement of a member to the target. A fault is an InputError that names its line. */
export function applyDeck<Target>(cards: readonly string[], directives: Directive<Target>[], target: Target): Target {
  for (const { line, text, unfinished } of readDeck(cards)) {
    if (text === '') continue;
    reading(`line ${line}`, () => {
      const [verb, operands] = splitVerb(text);
      const directive = directives.find(({ name }) => name === verb);
      if (!directive) throw new InputError(`${verb} is not one of ${directives.map(({ name }) => name).join(', ')}`);
      if (unfinished) throw new InputError('the statement ends in a comma, and nothing follows');
      directive.apply(parseOperands(directive, operands), target);
    });
  }
  return target;
}

/** The cards of a member that would give the target. A statement that has no operand is left out. */
export function describeDeck<Target>(directives: Directive<Target>[], target: Target): string[] {
  return directives.flatMap((directive) => {
    const statements = (directive.describe?.(target) ?? []).map((operands) => statement(directive.name, operands));
    return statements.filter(([first]) => first !== directive.name).flat();
  });
}
