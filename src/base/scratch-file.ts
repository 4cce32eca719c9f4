/** Temporary files for work that outgrows memory. They have no name, so nothing is left if the process is killed. */
import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onFile } from './host-files.js';
import { PRIVATE_FILE } from './private-files.js';

/** Those of the work in hand. */
let files: ScratchFile[] | undefined;

/** The scratch files that the work makes last until it ends. */
export function withScratchFiles<T>(work: () => T): T {
  const outer = files;
  const own: ScratchFile[] = [];
  files = own;
  try {
    return work();
  } finally {
    files = outer;
    for (const file of own) file.close();
  }
}

const onScratch = <T>(work: () => T): T => onFile(`a temporary file in ${tmpdir()}`, work);

/** It is created when it is first written to. */
export class ScratchFile {
  private descriptor: number | undefined;
  private size = 0;

  constructor() {
    if (!files) throw new Error('A scratch file must be made within withScratchFiles');
    files.push(this);
  }

  /** Gives a function that reads the text back. */
  append(text: string): () => string {
    const bytes = Buffer.from(text);
    onScratch(() => appendFileSync((this.descriptor ??= createUnnamed()), bytes));
    const reader = this.readerOf(this.size, bytes.length);
    this.size += bytes.length;
    return reader;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private readerOf(position: number, length: number): () => string {
    return () => {
      const bytes = Buffer.allocUnsafe(length);
      readSync(this.descriptor!, bytes, 0, length, position);
      return bytes.toString();
    };
  }
}

function createUnnamed(): number {
  const path = join(tmpdir(), `ca7sim-${randomUUID()}`);
  const descriptor = openSync(path, 'ax+', PRIVATE_FILE);
  unlinkSync(path);
  return descriptor;
}
