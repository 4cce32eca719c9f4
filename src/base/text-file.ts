/** Text files as people save them. Every reader of JCL, decks and members comes through here. */
import { cp037 } from '../ebcdic/code-page.js';
import { CARD_COLUMNS, decoderOf, type NamedEncoding } from './encodings.js';
import { CHUNK_BYTES, type FileBytes } from './file-bytes.js';
import { InputError } from './input-error.js';

/** As many as a data set holds. */
export const MOST_LINES = 2_000_000;

const CTRL_Z = '\x1a';
const MOST_RETURNS = 8;
const LINE_END = new RegExp(`\r{0,${MOST_RETURNS}}\n|\r|\x85`);

/** The lines of a file, without trailing blanks. Each fits the width, and every character is in the machine's page. */
export function readLines(file: FileBytes | string, columns = CARD_COLUMNS): string[] {
  const all: string[] = [];
  for (const lines of new TextFile(file).lines(columns)) for (const line of lines) all.push(line);
  return all;
}

/** Refuses cards that `readLines` would refuse in a file. */
export function checkCards(cards: readonly string[]): void {
  cards.forEach((card, index) => checked(tidied(card), index + 1, CARD_COLUMNS));
}

/** A file's lines unchecked, for a reader that judges each by itself. */
export function decodeLines(file: FileBytes | string, columns = CARD_COLUMNS): string[] {
  const all: string[] = [];
  for (const { lines, isPlain } of linesOf(new TextFile(file).parts(columns)))
    for (const line of lines) all.push(isPlain ? line.trimEnd() : tidied(line));
  return all;
}

/** A file that can be gone through any number of times, a little at a time. */
export class TextFile {
  private readonly decode: (recordLength: number) => Iterable<string>;

  constructor(file: FileBytes | string, encoding?: NamedEncoding) {
    this.decode = typeof file === 'string' ? () => partsOf(file.replace(/^\ufeff/, '')) : decoderOf(file, encoding);
  }

  /** Its text, cut anywhere. */
  parts(columns = CARD_COLUMNS): Iterable<string> {
    return this.decode(Math.min(columns, CARD_COLUMNS));
  }

  /** As `readLines`, in batches. */
  *lines(columns: number): Generator<string[]> {
    let before = 0;
    for (const { lines, isPlain } of linesOf(this.parts(columns))) {
      if (before + lines.length > MOST_LINES)
        throw new InputError(
          `it has over ${MOST_LINES.toLocaleString('en')} lines, which is the most that a data set holds`,
        );
      yield tidiedAndChecked(lines, isPlain, before, columns);
      before += lines.length;
    }
  }
}

function* partsOf(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += CHUNK_BYTES) yield text.slice(at, at + CHUNK_BYTES);
}

const tidied = (line: string): string => line.trimEnd().normalize();

function tidiedAndChecked(lines: readonly string[], isPlain: boolean, before: number, columns: number): string[] {
  return lines.map((line, index) => {
    const tidy = isPlain ? line.trimEnd() : tidied(line);
    return isPlain && tidy.length <= columns ? tidy : checked(tidy, before + index + 1, columns);
  });
}

/** `isPlain` says that the lines are all printable ASCII. */
function* linesOf(parts: Iterable<string>): Generator<{ lines: string[]; isPlain: boolean }> {
  let unended = '';
  let isPlain = true;
  for (const text of withWholeLineEnds(withoutEndMark(parts))) {
    const isOwnPlain = !/[^ -~\r\n]/.test(text);
    // Splitting at a string is several times as quick as at a pattern.
    const lines = text.split(isOwnPlain && !text.includes('\r') ? '\n' : LINE_END);
    lines[0] = unended + lines[0]!;
    unended = lines.pop()!;
    isPlain &&= isOwnPlain;
    if (lines.length === 0) continue;
    yield { lines, isPlain };
    isPlain = isOwnPlain;
  }
  if (unended !== '') yield { lines: [unended], isPlain };
}

/** Returns at the end of a part go to the next, which may start with their line feed. */
function* withWholeLineEnds(parts: Iterable<string>): Generator<string> {
  let returns = '';
  for (const part of parts) {
    const text = returns + part;
    let end = text.length;
    while (text[end - 1] === '\r' && text.length - end < MOST_RETURNS) end--;
    returns = text.slice(end);
    yield text.slice(0, end);
  }
  yield returns;
}

/** A Ctrl-Z ends the file, if only blanks follow it. */
function* withoutEndMark(parts: Iterable<string>): Generator<string> {
  const fromMark: string[] = [];
  for (const part of parts) {
    const mark = fromMark.length > 0 ? 0 : part.indexOf(CTRL_Z);
    if (mark >= 0 && part.slice(mark).replaceAll(CTRL_Z, '').trim() === '') {
      yield part.slice(0, mark);
      fromMark.push(part.slice(mark));
    } else {
      yield* fromMark.splice(0);
      yield part;
    }
  }
}

function checked(line: string, number: number, columns: number): string {
  const unusual = /[^ -~]/.test(line) ? line.matchAll(/[^ -~]/gu) : [];
  for (const { 0: character, index } of unusual) {
    const cause = complaintAbout(character);
    if (cause) throw new InputError(`line ${number}, column ${index + 1}: ${cause}`);
  }
  if (line.length > columns) {
    throw new InputError(`line ${number}: text runs past column ${columns}, to column ${line.length}`);
  }
  return line;
}

function complaintAbout(character: string): string | undefined {
  if (character === '\t') return 'a tab has no fixed width; replace it with blanks';
  if (character === '\xa0') return 'a no-break space only looks like a blank; replace it with one';
  if (cp037.prints(character)) return undefined;
  if (character === '\ufffd')
    return 'these bytes are not text in the encoding that the file seems to have; name it with --encoding';
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/\p{Cc}/u.test(character))
    return `control character ${code}; is this a binary file? If it is text, name its encoding with --encoding`;
  return `"${character}" (${code}) is not in EBCDIC code page 037`;
}
