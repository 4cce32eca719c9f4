/** Work on files of gigabytes that does not keep the system's own commits waiting. No store may have these files open. */
import {
  close,
  closeSync,
  existsSync,
  fdatasyncSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { PRIVATE_FILE } from '../base/private-files.js';

/** Work on a smaller store takes too little time to be worth another thread or turn. */
export const LARGE_BYTES = 16 * 2 ** 20;
const COPIED_AT_ONCE = 8 * 2 ** 20;

/** Were it all forced to the disk at the end, every commit would have to queue behind it. */
export function copyFile(from: string, to: string): void {
  const source = openSync(from, 'r');
  let target: number | undefined;
  try {
    target = openSync(to, 'wx', PRIVATE_FILE);
    const buffer = Buffer.allocUnsafe(COPIED_AT_ONCE);
    for (let count; (count = readSync(source, buffer)) > 0;) {
      writeFileSync(target, buffer.subarray(0, count));
      fdatasyncSync(target);
    }
  } finally {
    closeSync(source);
    if (target !== undefined) closeSync(target);
  }
}

export function removeFile(file: string): void {
  freeingLater(file, () => rmSync(file, { force: true }));
}

export function renameOver(from: string, to: string): void {
  freeingLater(to, () => renameSync(from, to));
}

/** A file's room is freed, which is slow, by whoever closes it last. Windows cannot replace a file that is open. */
function freeingLater(file: string, unlink: () => void): void {
  const isSlow = process.platform !== 'win32' && existsSync(file) && statSync(file).size > LARGE_BYTES;
  const descriptor = isSlow ? openSync(file, 'r') : undefined;
  try {
    unlink();
  } finally {
    if (descriptor !== undefined) close(descriptor, () => undefined);
  }
}
