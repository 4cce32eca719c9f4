import iconv from 'iconv-lite';
import { TABLES } from './tables.js';

export type CodePageName = keyof typeof TABLES;

export const CODE_PAGE_NAMES = Object.keys(TABLES).sort((a, b) => Number(a) - Number(b)) as CodePageName[];

/** The blank, in every page. Bytes below it are controls. */
export const BLANK = 0x40;
/** What a character becomes in a page that lacks it. */
const SUBSTITUTE = 0x3f;

/** With one byte to a character, neither has any state. */
interface Codec {
  encoder: { write(text: string): Buffer };
  decoder: { write(bytes: Buffer): string };
}

export class CodePage {
  private readonly codec: Codec;
  private readonly bytes: Uint8Array;

  constructor(readonly name: CodePageName) {
    const characters = TABLES[name];
    const encoding = `ibm${name}`;
    // iconv-lite loads its table of encodings on first use, and has no other way to add one.
    iconv.encodingExists('utf8');
    Object.assign(iconv.encodings ?? {}, { [encoding]: { type: '_sbcs', chars: characters } });
    this.codec = { encoder: iconv.getEncoder(encoding), decoder: iconv.getDecoder(encoding) };

    const codes = Array.from(characters, (character) => character.charCodeAt(0));
    this.bytes = new Uint8Array(Math.max(...codes) + 1).fill(SUBSTITUTE);
    codes.forEach((code, byte) => (this.bytes[code] = byte));
  }

  encode(text: string): Buffer {
    return this.codec.encoder.write(text);
  }

  decode(bytes: Buffer): string {
    return this.codec.decoder.write(bytes);
  }

  /** One UTF-16 code unit's byte, for loops that write straight into a record. */
  byteOf(code: number): number {
    return this.bytes[code] ?? SUBSTITUTE;
  }

  /** Fills a field with the text, cut or padded with blanks to fit. */
  writeField(target: Buffer, offset: number, length: number, text: string): void {
    const end = Math.min(text.length, length);
    for (let i = 0; i < end; i++) target[offset + i] = this.byteOf(text.charCodeAt(i));
    for (let i = end; i < length; i++) target[offset + i] = BLANK;
  }

  /** Whether the page has this character, and it prints. */
  prints(character: string): boolean {
    const byte = this.byteOf(character.charCodeAt(0));
    return byte >= BLANK && byte !== 0xff;
  }
}

const pages = new Map(CODE_PAGE_NAMES.map((name) => [Number(name), new CodePage(name)]));

/** Finds a page by its number, however it is spelt: `37`, `037`, `cp037`, `IBM-1047`. */
export function findCodePage(name: string | number): CodePage | undefined {
  return pages.get(Number(String(name).replace(/^(cp|ibm)-?/i, '')));
}

/** The page of the simulated machine's data sets and SMF records. */
export const cp037 = pages.get(37)!;

/** What each of that page's bytes prints as: a period, if it has no glyph. All are in Latin-1. */
export const GLYPHS = Array.from({ length: 256 }, (_, byte) => cp037.decode(Buffer.of(byte)).replace(/\p{Cc}/u, '.'));
