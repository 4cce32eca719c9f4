import type { Command } from 'commander';
import { errorFrom } from '../base/attempts.js';
import { InputError } from '../base/input-error.js';
import type { NewSystems } from '../training/scenario/preparation.js';
import { encodingOption, Exit, print, readCards, warn, type EncodingFlag } from './io.js';

export function addScenario(program: Command): void {
  const scenario = program.command('scenario').description('list and check training scenarios');
  scenario
    .command('list')
    .description('list scenarios')
    .argument('[path...]', 'files or folders (default: those that come with ca7sim)')
    .action(async (paths: string[]) => {
      const { BUNDLED_SCENARIOS, readScenarios } = await import('../training/index.js');
      const scenarios = readScenarios(paths.length > 0 ? paths : [BUNDLED_SCENARIOS]);
      print(scenarios.map(({ id, track, title }) => `${track.padEnd(19)} ${id.padEnd(20)} ${title}`));
    });
  scenario
    .command('check')
    .description('show that the solution passes, and that doing nothing and each mistake fail')
    .argument('<path...>', 'files or folders')
    .action(async (paths: string[]) => {
      const { checkScenario, readScenarios, scenariosOnOffer } = await import('../training/index.js');
      const made: NewSystems = new Map();
      for (const each of readScenarios(paths)) {
        const trials = checkScenario(each, made);
        const lines = trials.flatMap(({ what, isAsExpected, details }) => [
          `  ${isAsExpected ? 'ok   ' : 'WRONG'} ${what}`,
          ...details.map((text) => `          ${text}`),
        ]);
        print([each.path, ...lines]);
        if (trials.some(({ isAsExpected }) => !isAsExpected)) process.exitCode = Exit.REFUSED;
      }
      const fault = errorFrom(InputError, () => scenariosOnOffer(paths));
      if (fault) warn(`--scenarios will refuse ${fault.message}`);
    });
  scenario
    .command('try')
    .description("run a deck from a scenario's start, and print its listing and the goals that it met")
    .argument('<file>')
    .argument('[deck]', 'a file of commands (default: standard input)')
    .addOption(encodingOption())
    .action(async (file: string, deck: string | undefined, flags: EncodingFlag) => {
      const { prepareExercise, readScenario } = await import('../training/index.js');
      const each = readScenario(file);
      const cards = await readCards(deck ?? '-', flags);
      const exercise = prepareExercise(each);
      const { listing } = exercise.system.runDeck(cards.join('\n'));
      const { goals, breaches } = exercise.progress();
      exercise.system.close();
      print([
        ...listing,
        '',
        ...goals.map(({ text, isMet }) => `${isMet ? 'met    ' : 'not met'} ${text}`),
        ...breaches.map((text) => `forbidden ${text}`),
      ]);
    });
}
