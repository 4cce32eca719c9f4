/** One visit to the text editor: the work file and the settings. It knows neither screens nor decks. */
import { CARD_COLUMNS } from '../../../base/encodings.js';
import type { Message } from '../../../base/message.js';
import type { Identity } from '../../../security/authority.js';
import { hasLowerCase, upperCase } from '../../../syntax/statement.js';
import type { Ca7 } from '../ca7.js';
import type { ActiveArea } from './active-area.js';
import { EDITOR } from './messages.js';
import {
  formatNumber,
  NUMBER_DIGITS,
  TEXT_COLUMNS,
  withColumns,
  WorkFile,
  type Columns,
  type Line,
  type Place,
} from './work-file.js';

/** How the editor was left. */
export interface Ending {
  readonly message: Message;
  /** The text has gone into the active area. */
  readonly isSaved?: boolean;
  /** After SS or SR, the function that the panel is now to do. */
  readonly then?: 'SAVE' | 'REPL' | undefined;
}

/** What a subcommand has to show, and what it asks of the terminal next. */
export interface Response {
  readonly lines?: readonly string[];
  readonly message?: Message | undefined;
  readonly insertAt?: Place;
  readonly overtype?: readonly Line[];
  readonly ending?: Ending;
}

export interface Entrance {
  readonly who: Identity;
  readonly isOnline: boolean;
  /** A panel's function led here, so SS and SR have somewhere to store the text. */
  readonly hasPanel: boolean;
}

export const MOST_LISTED = 99;

const NUMBER_COLUMNS: Columns = [CARD_COLUMNS - NUMBER_DIGITS + 1, CARD_COLUMNS];

export class Editor {
  readonly file = new WorkFile(this.area.lines);
  readonly allowsMixedCase = this.ca7.database.settings.get().allowsMixedCase;
  private readonly cameWithLowerCase = this.area.lines.some(hasLowerCase);
  isFullScreen = this.entrance.isOnline;
  /** What is typed keeps its case. */
  isMixedCase = this.cameWithLowerCase && this.allowsMixedCase;
  /** Where it does not, the lower case that the text came with is kept all the same, until UPPER. */
  keepsOldCase = this.cameWithLowerCase && !this.allowsMixedCase;
  /** What to say on entry. */
  readonly greeting = this.keepsOldCase ? EDITOR.willFold() : undefined;
  /** Inserted lines keep their case, after ASIS. */
  insertsAsIs = false;
  /** Saving puts each line's number into its last columns. */
  isNumbered = false;

  /** Line mode's settings. */
  scanned = TEXT_COLUMNS;
  mostListed = MOST_LISTED;
  showsScale = false;
  traces = false;

  /** The full screen's settings. */
  window = TEXT_COLUMNS;
  fills = false;
  pageLines = 20;
  /** What Enter alone does. */
  paging: 'PF' | 'PB' = 'PF';
  sought: string | undefined;
  private topIndex = 0;

  constructor(
    readonly ca7: Ca7,
    private readonly area: ActiveArea,
    readonly entrance: Entrance,
  ) {}

  /** The index of the first line on the full screen. */
  get top(): number {
    return Math.max(0, Math.min(this.topIndex, this.file.lines.length - 1));
  }

  set top(index: number) {
    this.topIndex = index;
  }

  get page(): readonly Line[] {
    return this.file.lines.slice(this.top, this.top + this.pageLines);
  }

  /** A line of the text, as it is shown and saved. */
  shown(text: string): string {
    return this.keepsOldCase ? text : this.cased(text);
  }

  /** What is left of the old text at either end was not typed, and keeps its case. */
  overtyped(old: string, sent: string): string {
    const before = old.trimEnd();
    const after = sent.trimEnd();
    const shortest = Math.min(before.length, after.length);
    let start = 0;
    let end = 0;
    while (start < shortest && before[start] === after[start]) start++;
    while (start + end < shortest && before.at(-1 - end) === after.at(-1 - end)) end++;
    const rest = after.length - end;
    return after.slice(0, start) + this.cased(after.slice(start, rest)) + after.slice(rest);
  }

  /** As the case setting takes it when it is typed, or sought. */
  cased(text: string): string {
    return this.isMixedCase ? text : upperCase(text);
  }

  /** The lines as they would be saved. */
  get texts(): string[] {
    return this.file.lines.map(({ number, text }) =>
      this.shown(this.isNumbered ? withColumns(text, NUMBER_COLUMNS, formatNumber(number)) : text),
    );
  }

  /** Data insertion takes capitals alone, whatever the case setting, until ASIS. Gives the place for more. */
  insert(place: Place, typed: readonly string[]): Place {
    return this.file.insert(
      place,
      typed.map((text) => (this.insertsAsIs ? text : upperCase(text)).trimEnd()),
    );
  }

  save(then?: Ending['then']): Response {
    if (then && !this.entrance.hasPanel) throw EDITOR.noPanel({ verb: then === 'SAVE' ? 'SS' : 'SR' });
    this.area.takeEdited(this.texts);
    return { ending: { message: EDITOR.saved({ count: this.area.lines.length }), isSaved: true, then } };
  }
}

export const endsInsertion = (text: string): boolean => /^\$IEND( |$)/i.test(text);
