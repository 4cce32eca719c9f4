// Runs the bundled command, and keeps the code that V8 has compiled by its end.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CODE_CACHE, runBundle } from '../dist/cli/bundle.js';

const folder = resolve('dist/bin');
const script = runBundle(folder);
process.on('exit', () => writeFileSync(join(folder, CODE_CACHE), script.createCachedData()));
