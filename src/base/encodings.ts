/** Turns the bytes of a text file into text. */
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { chardet } from 'jschardet';
import { BLANK, cp037, findCodePage, type CodePage } from '../ebcdic/code-page.js';
import { InputError } from './input-error.js';

export const CARD_COLUMNS = 80;

/** Those in which people save the characters that the machine has. Any other must be named. */
const DETECTED = ['ascii', 'utf-8', 'utf-16', 'utf-16-le', 'utf-16-be', 'cp1252'];

export function isEncoding(name: string): boolean {
  return findCodePage(name) !== undefined || iconv.encodingExists(name);
}

/** An EBCDIC file with no line ends is cut into lines of `recordLength`. */
export function decodeText(bytes: Buffer, recordLength = CARD_COLUMNS): string {
  if (isCardImages(bytes)) return decodeEbcdic(bytes, cp037, recordLength);
  const { encoding } = chardet.detect(bytes, { includeEncodings: DETECTED, maxBytes: bytes.length + 1 });
  // The library names none for what it takes to be binary, which includes a deck that starts with BM or ends in Ctrl-Z.
  return decodeAs(encoding ?? 'utf8', bytes);
}

/** The same text in UTF-8, with the byte-order mark by which every reader knows it. */
export function recodedFrom(encoding: string, bytes: Buffer, recordLength = CARD_COLUMNS): Buffer {
  const page = findCodePage(encoding);
  const text = page ? decodeEbcdic(bytes, page, recordLength) : decodeAs(encoding, bytes);
  return iconv.encode(text, 'utf8', { addBOM: true });
}

function decodeAs(encoding: string, bytes: Buffer): string {
  if (/^utf-?16/i.test(encoding) && bytes.length % 2 !== 0)
    throw new InputError('the file is UTF-16, and ends in half a character');
  return iconv.decode(bytes, encoding);
}

/**
 * A member that was downloaded in binary has no ASCII blank or line feed. It is mostly EBCDIC blanks, capitals and digits,
 * which in ASCII are `@` and accents. Unlike a word of accents, it has a blank or a line end, or it is whole cards.
 */
function isCardImages(bytes: Buffer): boolean {
  if (bytes.includes(0x20) || bytes.includes(0x0a)) return false;
  const typical = bytes.reduce((count, byte) => count + Number(byte === BLANK || byte > 0x80), 0);
  if (typical <= bytes.length / 2) return false;
  const isWholeCards = bytes.length % CARD_COLUMNS === 0;
  return isWholeCards || (!isUtf8(bytes) && /[ \n\x85]/.test(cp037.decode(bytes)));
}

function decodeEbcdic(bytes: Buffer, page: CodePage, recordLength: number): string {
  const text = page.decode(bytes);
  if (/[\n\x85]/.test(text) || text.length <= recordLength) return text;
  if (text.length % recordLength !== 0) {
    throw new InputError(`the file is EBCDIC, but its ${text.length} bytes are not whole ${recordLength}-byte records`);
  }
  return text.replace(new RegExp(`.{${recordLength}}`, 'gs'), '$&\n');
}
