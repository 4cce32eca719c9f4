/** The deck that is being made from a listing, and what is wrong with the listing. */
import { errorFrom } from '../../base/attempts.js';
import { InputError } from '../../base/input-error.js';
import { checkCards } from '../../base/text-file.js';
import { DefinitionDeck, type DeckWriter } from '../../ca7/decks/writer.js';
import type { Complain, Line } from './listing.js';

export interface ImportProblem {
  /** Of the listing, from 1. */
  line: number;
  reason: string;
  /** The line was used all the same. */
  isWarning: boolean;
}

export class Draft {
  readonly problems: ImportProblem[] = [];
  readonly deck = new DefinitionDeck();

  readonly complain: Complain = ({ number }, reason) => {
    this.problems.push({ line: number, reason, isWarning: false });
  };

  warn({ number }: Line, reason: string): void {
    this.problems.push({ line: number, reason, isWarning: true });
  }

  /** It writes nothing of a definition whose cards could not be read back from a file. */
  at(line: Line): DeckWriter {
    return this.deck.writer(line.number, (cards) => this.accepts(line, cards));
  }

  accepts(line: Line, cards: readonly string[]): boolean {
    const fault = errorFrom(InputError, () => checkCards(cards));
    if (fault) this.complain(line, `it does not go on a card: ${fault.message.replace(/^line .*?: /, '')}`);
    return !fault;
  }
}
