/** FIND and its repetition, over any lines of text. */
import { upperCase } from '../syntax/statement.js';
import { Complaint, spelt, type Commands, type Desk } from './panel.js';

export interface Match {
  readonly line: number;
  readonly column: number;
}

export interface Searchable {
  lines(): readonly string[];
  /** The index of the first line on show. */
  top(): number;
  reveal(match: Match, length: number): void;
}

const DIRECTIONS = ['NEXT', 'PREV', 'FIRST', 'LAST', 'ALL'] as const;

interface Search {
  text: string;
  direction: (typeof DIRECTIONS)[number];
}

function parseSearch(operands: string): Search {
  const words = upperCase(operands).match(/(?:'[^']*')+(?!\S)|"[^"]*"(?!\S)|\S+/g) ?? [];
  const directionIn = (word?: string): Search['direction'] | undefined => DIRECTIONS.find((each) => each === word);
  const [string = '', word, extra] =
    words.length === 2 && !directionIn(words[1]) && directionIn(words[0]) ? words.toReversed() : words;
  const direction = word === undefined ? 'NEXT' : directionIn(word);
  const text = /^'.*'$/.test(string) ? string.slice(1, -1).replaceAll("''", "'") : string.replace(/^"(.*)"$/, '$1');
  if (direction && text !== '' && extra === undefined) return { text, direction };
  throw new Complaint(
    'INVALID PARAMETER',
    `FIND TAKES A STRING, IN QUOTES IF IT HAS BLANKS, AND ${DIRECTIONS.join(', ')}`,
  );
}

export class Finder {
  readonly commands: Commands = spelt('FIND F RFIND', (operands) => this.find(operands));
  /** The latest match, for as long as the user has not moved away from it. */
  current: Match | undefined;
  /** The last search ran off the end, so a repeat starts from the other end. */
  private isAtEnd = false;

  constructor(
    private readonly desk: Desk,
    private readonly target: Searchable,
  ) {}

  forget(): void {
    this.current = undefined;
    this.isAtEnd = false;
  }

  private find(operands: string): void {
    const isRepeat = operands === '' || operands === '*';
    const { text, direction } = isRepeat ? this.repetition() : parseSearch(operands);
    if (!isRepeat) this.desk.lastFind = operands;

    const lines = this.target.lines();
    const isBackwards = direction === 'PREV' || direction === 'LAST';
    const isFromEnd = !['NEXT', 'PREV'].includes(direction) || (isRepeat && this.isAtEnd);
    const end = { line: isBackwards ? lines.length : 0, column: -1 };
    const from = isFromEnd ? end : (this.current ?? { line: this.target.top(), column: -1 });
    const match = nextMatch(lines, text, from, isBackwards);
    this.isAtEnd = !match;
    if (!match && !nextMatch(lines, text, end, isBackwards)) throw new Complaint(`NO CHARS '${text}' FOUND`);
    if (!match) throw new Complaint(`*${isBackwards ? 'TOP' : 'BOTTOM'} OF DATA REACHED*`);

    this.current = match;
    this.target.reveal(match, text.length);
    this.desk.tell(direction === 'ALL' ? `${countOf(lines, text)} CHARS '${text}'` : `CHARS '${text}' FOUND`);
  }

  private repetition(): Search {
    if (this.desk.lastFind === undefined) throw new Complaint('ENTER A FIND COMMAND');
    const { text, direction } = parseSearch(this.desk.lastFind);
    return { text, direction: direction === 'PREV' || direction === 'LAST' ? 'PREV' : 'NEXT' };
  }
}

/** The nearest match beyond a place, in either case. */
function nextMatch(lines: readonly string[], text: string, from: Match, isBackwards: boolean): Match | undefined {
  for (let line = from.line; line >= 0 && line <= lines.length; line += isBackwards ? -1 : 1) {
    const columns = columnsOf(lines[line] ?? '', text);
    const isBeyond = (column: number): boolean =>
      line !== from.line || (isBackwards ? column < from.column : column > from.column);
    const column = isBackwards ? columns.findLast(isBeyond) : columns.find(isBeyond);
    if (column !== undefined) return { line, column };
  }
  return undefined;
}

function columnsOf(line: string, text: string): number[] {
  const folded = upperCase(line);
  const columns: number[] = [];
  for (let at = folded.indexOf(text); at >= 0; at = folded.indexOf(text, at + text.length)) columns.push(at);
  return columns;
}

function countOf(lines: readonly string[], text: string): number {
  return lines.reduce((count, line) => count + columnsOf(line, text).length, 0);
}
