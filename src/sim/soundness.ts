/** Checking a store reads all of it, so a large one is not checked again if nothing has touched it since it was closed. */
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { orUndefined } from '../base/attempts.js';
import { PRIVATE_FILE } from '../base/private-files.js';
import { LARGE_BYTES } from './large-files.js';

const noteOf = (file: string): string => `${file}-closed`;

function stampOf(file: string): string {
  const { ino, size, mtimeNs } = statSync(file, { bigint: true });
  return [ino, size, mtimeNs].join();
}

/** A note that cannot be written only costs a check. */
export function noteClosed(file: string): void {
  orUndefined(Error, () => {
    if (statSync(file).size > LARGE_BYTES) writeFileSync(noteOf(file), stampOf(file), { mode: PRIVATE_FILE });
  });
}

export function isAsItWasClosed(file: string): boolean {
  if (!existsSync(noteOf(file)) || !existsSync(file) || existsSync(`${file}-wal`)) return false;
  return readFileSync(noteOf(file), 'utf8') === stampOf(file);
}
