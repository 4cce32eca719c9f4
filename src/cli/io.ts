import { createReadStream, readFileSync, statSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { isEncoding, recodedFrom } from '../base/encodings.js';
import { asComplaint, onFile } from '../base/host-files.js';
import { reading } from '../base/input-error.js';
import { readLines } from '../base/text-file.js';
import { requireReadable } from '../datasets/limits.js';

export const Exit = { REFUSED: 8, UNUSABLE: 2, FAULT: 70 } as const;

export const nameOf = (file: string): string => (file === '-' ? 'standard input' : file);

export interface EncodingFlag {
  encoding?: string | undefined;
}

export function encodingOption(): Option {
  const help = "the file's encoding, such as utf-8, windows-1250 or cp1047 (default: found from its bytes)";
  return new Option('--encoding <name>', help).argParser((name) => {
    if (isEncoding(name)) return name;
    throw new InvalidArgumentError('It must be an encoding such as utf-8, or an EBCDIC code page such as cp1047.');
  });
}

/** A text file's bytes, in a form that needs no flag. */
export function recoded(file: string, bytes: Buffer, { encoding }: EncodingFlag): Buffer {
  return encoding === undefined ? bytes : reading(nameOf(file), () => recodedFrom(encoding, bytes));
}

/** `-` is standard input. One that is too large is refused before it has all been read. */
export async function readInput(file: string): Promise<Buffer> {
  if (file !== '-') {
    const { size } = onFile(file, () => statSync(file));
    reading(file, () => requireReadable(size));
    return onFile(file, () => readFileSync(file));
  }
  const chunks: Buffer[] = [];
  for await (const chunk of inputChunks(file)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** As `readInput`, as the bytes come. */
export async function* inputChunks(file: string): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      reading(nameOf(file), () => requireReadable((size += chunk.length)));
      yield chunk;
    }
  } catch (error) {
    throw asComplaint(nameOf(file), error);
  }
}

export async function readCards(file: string, flags: EncodingFlag = {}): Promise<string[]> {
  const bytes = recoded(file, await readInput(file), flags);
  return reading(nameOf(file), () => readLines(bytes));
}

export function warn(text: string): void {
  console.error(`ca7sim: warning: ${text}`);
}

export function print(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`);
}
