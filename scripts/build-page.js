// Bundles the web page into dist/page, with the licences of the packages that end up in it.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesIn } from './licences.js';

const { metafile } = await build({
  entryPoints: ['main.tsx', 'main.css', 'index.html', 'icon.svg'].map((file) => `src/web/page/${file}`),
  outdir: 'dist/page',
  bundle: true,
  minify: true,
  metafile: true,
  format: 'esm',
  loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'dataurl' },
});

writeFileSync('dist/page/licences.txt', licencesIn(metafile));
