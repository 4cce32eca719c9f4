import type { Command } from 'commander';
import { InputError } from '../base/input-error.js';
import { readStatements, splitJobs } from '../jcl/statements.js';
import { encodingOption, Exit, nameOf, readCards, type EncodingFlag } from './io.js';
import { printRangesThroughFile } from './passing-files.js';
import { operate } from './system-options.js';

export function addSubmit(program: Command): void {
  program
    .command('submit')
    .description('run a job to its end, and print its output')
    .argument('<file>', 'the JCL, or - for standard input')
    .option('--scan', 'only convert the JCL')
    .addOption(encodingOption())
    .action(async (file: string, { scan = false, encoding }: { scan?: boolean } & EncodingFlag, command: Command) => {
      const cards = await readCards(file, { encoding });
      if (splitJobs(readStatements(cards)).length === 0) {
        throw new InputError(`${nameOf(file)}: there is no JOB statement, which starts in column 1 and is in capitals`);
      }
      await printRangesThroughFile(command, async (path) => {
        const listings = await operate(command, 'submit', cards, scan, path);
        if (!listings.every(({ wentWell }) => wentWell)) process.exitCode = Exit.REFUSED;
        return listings;
      });
    });
}
