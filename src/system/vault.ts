/** Where the operators and their passwords' hashes are kept: a file beside the store that only its owner can read. */
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onFile } from '../base/host-files.js';
import { InputError } from '../base/input-error.js';
import { PRIVATE_FILE } from '../base/private-files.js';
import type { Vault } from '../ca7/domain/security/operators.js';
import type { Operator } from '../ca7/domain/security/policy.js';
import type { Store } from '../sim/store.js';
import { reachOutside } from '../sim/time-limit.js';

/** Without a folder, they are kept in memory, and start as `given`. */
export function vaultIn(store: Store, dataFolder: string | undefined, given?: readonly Operator[]): Vault {
  const file = dataFolder === undefined ? undefined : join(dataFolder, 'operators.json');
  let held = file && existsSync(file) ? load(file) : given;
  return {
    read: () => held,
    write(operators) {
      reachOutside(store);
      if (file) onFile(file, () => save(file, operators));
      held = operators;
    },
  };
}

function load(file: string): readonly Operator[] {
  const text = onFile(file, () => readFileSync(file, 'utf8'));
  try {
    const operators = JSON.parse(text) as Operator[];
    if (operators.every(({ name, levels, uid }) => name && levels && Number.isInteger(uid))) return operators;
  } catch {
    // The parser's own message would quote the file.
  }
  throw new InputError(`${file} is damaged; without it the site's operators return, and need their passwords set`);
}

function save(file: string, operators: readonly Operator[]): void {
  writeFileSync(`${file}.partial`, JSON.stringify(operators, undefined, 2), { mode: PRIVATE_FILE, flush: true });
  renameSync(`${file}.partial`, file);
}
