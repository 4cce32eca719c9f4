// Bundles the compiled command, and its worker thread, into dist/bin, since Node takes half a second to load it as hundreds of files.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { build } from 'esbuild';
import { licencesIn } from './licences.js';

/** Every command loads these. The other packages are native, or are loaded only by the commands that need them. */
const BUNDLED = [
  'cli-progress',
  'commander',
  'csv-parse',
  'csv-stringify',
  'iconv-lite',
  'jschardet',
  'pako',
  'seedrandom',
];

/** jschardet also guesses at a text's language, which we never ask for, and takes 70 ms to unpack its models for that. */
const withoutLanguages = {
  name: 'without languages',
  setup({ onLoad }) {
    const filter = /jschardet.build.pipeline.language\.js$/;
    onLoad({ filter }, () => ({ contents: 'export const fillLanguages = (data, results) => results;' }));
  },
};

/** These are a third of the script, and most runs never look at them. They are read from files when they are needed. */
const withoutEncodingTables = {
  name: 'without encoding tables',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/tables\/.*\.json$/ }, ({ path, importer }) =>
      importer.includes('iconv-lite') ? { path: `iconv-lite/encodings${path.slice(1)}`, external: true } : undefined,
    );
    onLoad({ filter: /jschardet.build.models.models\.bin\.js$/ }, async ({ path }) => {
      const { readBytes } = await import(pathToFileURL(path));
      writeFileSync('dist/bin/models.bin', deflateSync(readBytes()));
      const read = `inflateSync(readFileSync(new URL('models.bin', import.meta.url)))`;
      const imports = `import { readFileSync } from 'node:fs'; import { inflateSync } from 'node:zlib';`;
      return { contents: `${imports} let bytes; export const readBytes = () => (bytes ??= new Uint8Array(${read}));` };
    });
  },
};

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = { bundle: true, platform: 'node', target: 'node20' };

rmSync('dist/bin', { recursive: true, force: true });
await build({
  ...common,
  entryPoints: ['dist/serving/worker.js'],
  outfile: 'dist/bin/worker.mjs',
  packages: 'external',
  format: 'esm',
});

// Node 20 can keep compiled code only for a plain script. See src/cli/bundle.ts.
const { metafile, outputFiles } = await build({
  ...common,
  entryPoints: ['dist/cli/main.js'],
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  format: 'cjs',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: '(function (require, bundleUrl) { "use strict";' },
  footer: { js: '})' },
  plugins: [withoutLanguages, withoutEncodingTables],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  metafile: true,
  write: false,
});
// ASCII is the quickest to read, and esbuild leaves other characters in regular expressions.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/bin/command.js', outputFiles[0].text.replace(/[\x80-\uffff]/g, escaped));
writeFileSync('dist/bin/licences.txt', licencesIn(metafile));

// As CommonJS, the launcher spares Node the start of its loader of ES modules.
await build({
  ...common,
  stdin: { contents: `import { runBundle } from './dist/cli/bundle.js'; runBundle(__dirname);`, resolveDir: '.' },
  outfile: 'dist/bin/ca7sim.js',
  format: 'cjs',
  banner: { js: '#!/usr/bin/env node' },
});
chmodSync('dist/bin/ca7sim.js', 0o755);
writeFileSync('dist/bin/package.json', '{ "type": "commonjs" }\n');

// A function is compiled when it is first called, so the cache is taken after a run. One that fails leaves less in it.
const folder = mkdtempSync(join(tmpdir(), 'ca7sim-build-'));
const args = ['scripts/cache-command.js', '--data', folder, '--site', 'empty', 'batch'];
spawnSync(process.execPath, args, { input: 'LQ\n' });
rmSync(folder, { recursive: true });
