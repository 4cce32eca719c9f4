/** A file's bytes, which are in memory or are read from the host a chunk at a time. */
import {
  closeSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { onFile } from './host-files.js';
import { InputError } from './input-error.js';

/** It is plain data, so a served system can be told to read it. */
export interface HostFile {
  /** Absolute, and of a file that can be read more than once. */
  readonly path: string;
  readonly length: number;
}

export type FileBytes = Buffer | HostFile;

export const CHUNK_BYTES = 64 * 1024;

/** Only a small file is read now. */
export function bytesAt(path: string): FileBytes {
  return onFile(path, () => {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size <= CHUNK_BYTES) return readFileSync(path);
    return { path: realpathSync(path), length: stats.size };
  });
}

/** All but the last have the size that is asked for. */
export function* chunksOf(file: FileBytes, size = CHUNK_BYTES): Generator<Buffer> {
  if (Buffer.isBuffer(file)) {
    for (let at = 0; at < file.length; at += size) yield file.subarray(at, at + size);
    return;
  }
  const descriptor = onFile('it cannot be read', () => openSync(file.path, 'r'));
  try {
    for (let at = 0; at < file.length; at += size) yield readChunk(descriptor, at, Math.min(size, file.length - at));
  } finally {
    closeSync(descriptor);
  }
}

function readChunk(descriptor: number, position: number, length: number): Buffer {
  const chunk = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length;) {
    const count = onFile('it cannot be read', () =>
      readSync(descriptor, chunk, filled, length - filled, position + filled),
    );
    if (count === 0) throw new InputError('it became shorter while it was being read');
    filled += count;
  }
  return chunk;
}

export function writeChunks(path: string, chunks: Iterable<Buffer>): void {
  const descriptor = onFile(path, () => openSync(path, 'w'));
  try {
    for (const chunk of chunks) onFile(path, () => writeFileSync(descriptor, chunk));
  } finally {
    closeSync(descriptor);
  }
}

/**
 * A file that the asker has made and holds open. It loses its name at the first write, so that nothing is left of it if either
 * side is killed.
 */
export class PassedFile {
  private descriptor: number | undefined;

  constructor(private readonly path: string) {}

  write(chunk: Buffer | string): void {
    onFile(this.path, () => {
      if (this.descriptor === undefined) {
        this.descriptor = openSync(this.path, 'r+');
        unlinkSync(this.path);
      }
      writeFileSync(this.descriptor, chunk);
    });
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }
}

export function fillPassedFile<T>(path: string, work: (write: (chunk: Buffer | string) => void) => T): T {
  const file = new PassedFile(path);
  try {
    return work((chunk) => file.write(chunk));
  } finally {
    file.close();
  }
}

/** Some of a file's bytes. */
export interface ByteRange {
  start: number;
  length: number;
}
