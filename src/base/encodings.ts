/** Turns the bytes of a text file into text. */
import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { chardet } from 'jschardet';
import { BLANK, cp037, findCodePage, type CodePage } from '../ebcdic/code-page.js';
import { CHUNK_BYTES, chunksOf, type FileBytes } from './file-bytes.js';
import { InputError } from './input-error.js';

export const CARD_COLUMNS = 80;

/** Those in which people save the characters that the machine has. Any other must be named. */
const DETECTED = ['ascii', 'utf-8', 'utf-16', 'utf-16-le', 'utf-16-be', 'cp1252'];

export function isEncoding(name: string): boolean {
  return findCodePage(name) !== undefined || iconv.encodingExists(name);
}

/** An encoding that a user has named. An EBCDIC file with no line ends is cut into lines of `recordLength`. */
export interface NamedEncoding {
  name: string;
  recordLength: number;
}

/** Gives what decodes the file, in parts. Unless its encoding is named, each call says how to cut one that has no line ends. */
export function decoderOf(file: FileBytes, named?: NamedEncoding): (recordLength: number) => Iterable<string> {
  const page = named ? findCodePage(named.name) : isCardImages(file) ? cp037 : undefined;
  if (page) return (recordLength) => decodeEbcdic(file, page, named?.recordLength ?? recordLength);
  const encoding = named?.name ?? detected(file);
  return () => decodeAs(encoding, file);
}

export function decodeText(bytes: Buffer): string {
  return [...decoderOf(bytes)(CARD_COLUMNS)].join('');
}

/** The same text in UTF-8, with the byte-order mark by which every reader knows it. */
export function recodedFrom(name: string, bytes: Buffer): Buffer {
  const parts = decoderOf(bytes, { name, recordLength: CARD_COLUMNS })(CARD_COLUMNS);
  return iconv.encode([...parts].join(''), 'utf8', { addBOM: true });
}

function detected(file: FileBytes): string {
  const { sample, isCut } = sampleOf(file);
  const { encoding } = chardet.detect(sample, {
    includeEncodings: DETECTED,
    maxBytes: sample.length + (isCut ? 0 : 1),
  });
  // The library names none for what it takes to be binary, which includes a deck that starts with BM or ends in Ctrl-Z.
  // ASCII is part of UTF-8, which is quicker to decode.
  return encoding && encoding !== 'ascii' ? encoding : 'utf8';
}

/** Two chunks, from the first that is not all ASCII, since encodings differ only there. Failing that, the first chunk. */
function sampleOf(file: FileBytes): { sample: Buffer; isCut: boolean } {
  const telling: Buffer[] = [];
  let first: Buffer | undefined;
  for (const chunk of chunksOf(file)) {
    first ??= chunk;
    if (telling.length === 2) return { sample: Buffer.concat(telling), isCut: true };
    if (telling.length > 0 || !isAscii(chunk)) telling.push(chunk);
  }
  return { sample: telling.length === 0 && first ? first : Buffer.concat(telling), isCut: false };
}

function* decodeAs(encoding: string, file: FileBytes): Generator<string> {
  if (/^utf-?16/i.test(encoding) && file.length % 2 !== 0)
    throw new InputError('the file is UTF-16, and ends in half a character');
  const decoder = iconv.getDecoder(encoding);
  for (const chunk of chunksOf(file)) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

function hasAnyOf(file: FileBytes, bytes: readonly number[]): boolean {
  for (const chunk of chunksOf(file)) if (bytes.some((byte) => chunk.includes(byte))) return true;
  return false;
}

/**
 * A member that was downloaded in binary has no ASCII blank or line feed. It is mostly EBCDIC blanks, capitals and digits,
 * which in ASCII are `@` and accents. Unlike a word of accents, it has a blank or a line end, or it is whole cards.
 */
function isCardImages(file: FileBytes): boolean {
  if (hasAnyOf(file, [0x20, 0x0a])) return false;
  const [start = Buffer.alloc(0)] = chunksOf(file);
  const typical = start.reduce((count, byte) => count + Number(byte === BLANK || byte > 0x80), 0);
  if (typical <= start.length / 2) return false;
  const isWholeCards = file.length % CARD_COLUMNS === 0;
  return isWholeCards || (!isUtf8(start) && /[ \n\x85]/.test(cp037.decode(start)));
}

function* decodeEbcdic(file: FileBytes, page: CodePage, recordLength: number): Generator<string> {
  if (file.length <= recordLength || hasAnyOf(file, [...page.encode('\n\x85')])) {
    for (const chunk of chunksOf(file)) yield page.decode(chunk);
    return;
  }
  if (file.length % recordLength !== 0) {
    throw new InputError(`the file is EBCDIC, but its ${file.length} bytes are not whole ${recordLength}-byte records`);
  }
  const record = new RegExp(`.{${recordLength}}`, 'gs');
  for (const chunk of chunksOf(file, recordLength * Math.ceil(CHUNK_BYTES / recordLength)))
    yield page.decode(chunk).replace(record, '$&\n');
}
