import { resolve } from 'node:path';
import type { Command } from 'commander';
import { checkVacant } from '../site/builder.js';
import { creationFlags } from '../site/export/folder.js';
import { print, warn } from './io.js';
import { operate } from './system-options.js';

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write the whole system as a site folder')
    .argument('<folder>', 'one that is new or empty')
    .action(async (folder: string, _: unknown, command: Command) => {
      checkVacant(folder);
      const summary = await operate(command, 'exportSite', resolve(folder));
      const { jobs, files, warnings } = summary;
      warnings.forEach(warn);
      print([
        `${folder}: ${jobs} job(s) in ${files} file(s). Create a system from it with --site ${folder} ${creationFlags(summary)}`,
      ]);
    });
}
