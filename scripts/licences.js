import { readdirSync, readFileSync } from 'node:fs';

/** The licences of the packages that esbuild put in a bundle. A package with no such file has it in its README. */
export function licencesIn(metafile) {
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const licences = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name)) ?? 'README.md';
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  return licences.join(`\n${'-'.repeat(80)}\n`);
}
