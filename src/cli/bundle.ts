/** Starts the bundled command, with the code that V8 compiled when it was built. Another version of V8 compiles it afresh. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

export const CODE_CACHE = 'command.cache';

type Bundle = (require: NodeJS.Require, url: string) => void;

export function runBundle(folder: string): Script {
  const filename = join(folder, 'command.js');
  const cache = join(folder, CODE_CACHE);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const bundle = script.runInThisContext() as Bundle;
  bundle(createRequire(filename), pathToFileURL(filename).href);
  return script;
}
