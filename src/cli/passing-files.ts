/**
 * Large inputs and outputs pass through a file in the data folder, which a server can reach too. So they need little memory,
 * and a slow reader or writer holds up neither the system nor its server.
 */
import { randomUUID } from 'node:crypto';
import { closeSync, createReadStream, openSync, readdirSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import type { Command } from 'commander';
import { bytesAt, CHUNK_BYTES, type ByteRange, type FileBytes } from '../base/file-bytes.js';
import { onFile } from '../base/host-files.js';
import { reading } from '../base/input-error.js';
import { makePrivateFolder, PRIVATE_FILE } from '../base/private-files.js';
import { requireReadable } from '../datasets/limits.js';
import { HOUR } from '../sim/time.js';
import { inputChunks, nameOf } from './io.js';

/** What comes down a pipe stays in memory up to this size. */
const MOST_HELD_BYTES = 64 * CHUNK_BYTES;

const PREFIX = 'passing-';
const OURS = new RegExp(`^${PREFIX}[\\da-f-]{36}$`);

/** A command that was killed may have left one. */
function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => OURS.test(each))) {
    const path = resolve(folder, name);
    const writtenAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (writtenAt < Date.now() - HOUR) rmSync(path, { force: true });
  }
}

class PassingFile {
  readonly path: string;
  readonly descriptor: number;
  private readonly complaint: string;

  constructor(command: Command) {
    const { data } = command.optsWithGlobals<{ data: string }>();
    this.path = resolve(data, PREFIX + randomUUID());
    this.complaint = `cannot write to the data folder ${data}`;
    this.descriptor = onFile(this.complaint, () => {
      makePrivateFolder(data);
      removeAbandoned(data);
      return openSync(this.path, 'wx+', PRIVATE_FILE);
    });
  }

  write(chunk: Buffer): void {
    onFile(this.complaint, () => writeFileSync(this.descriptor, chunk));
  }

  *chunksIn(ranges: readonly ByteRange[]): Generator<Buffer> {
    for (const { start, length } of ranges) {
      for (let done = 0; done < length; done += CHUNK_BYTES) {
        const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, length - done));
        yield chunk.subarray(0, readSync(this.descriptor, chunk, 0, chunk.length, start + done));
      }
    }
  }

  /** It can still be read through its descriptor. */
  remove(): void {
    rmSync(this.path, { force: true });
  }
}

/** The work writes to the path that it is given, and tells whether that file is to go to standard output. */
export async function printThroughFile(command: Command, work: (path: string) => Promise<boolean>): Promise<void> {
  const file = new PassingFile(command);
  const isWanted = await work(file.path).finally(() => file.remove());
  if (isWanted) createReadStream(file.path, { fd: file.descriptor, highWaterMark: 2 ** 20 }).pipe(process.stdout);
}

/** As `printThroughFile`, but the work tells which parts of the file are to be printed, and in what order. */
export async function printRangesThroughFile(
  command: Command,
  work: (path: string) => Promise<ByteRange[]>,
): Promise<void> {
  const file = new PassingFile(command);
  const ranges = await work(file.path).finally(() => file.remove());
  Readable.from(file.chunksIn(ranges), { objectMode: false }).pipe(process.stdout);
}

/** Gives the work a file, or `-` for standard input, in a form that can be read more than once. */
export async function withInput<T>(command: Command, name: string, work: (bytes: FileBytes) => Promise<T>): Promise<T> {
  const stats = name === '-' ? undefined : onFile(name, () => statSync(name));
  if (stats?.isFile()) {
    reading(nameOf(name), () => requireReadable(stats.size));
    return work(bytesAt(name));
  }
  const held: Buffer[] = [];
  let length = 0;
  let file: PassingFile | undefined;
  try {
    for await (const chunk of inputChunks(name)) {
      held.push(chunk);
      length += chunk.length;
      if (length > MOST_HELD_BYTES) for (const each of held.splice(0)) (file ??= new PassingFile(command)).write(each);
    }
    return await work(file ? { path: file.path, length } : Buffer.concat(held));
  } finally {
    if (file) closeSync(file.descriptor);
    file?.remove();
  }
}
