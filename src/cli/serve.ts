import type { Command } from 'commander';
import type { System } from '../api/system.js';
import { isLoopback } from '../serving/exposure.js';
import type { ListenOptions } from '../serving/serve.js';
import { finish } from '../sim/work.js';
import { speedType } from '../system/sim-command.js';
import type { Tn3270Server } from '../tn3270/server.js';
import type { Training } from '../training/offer.js';
import type { WebServer } from '../web/server.js';
import { print, warn } from './io.js';
import {
  listenOptions,
  shown,
  untilStopped,
  waysIn,
  webBeside,
  withListenFlags,
  type ListenFlags,
} from './listening.js';
import { Progress } from './progress.js';
import { ALL_WORK } from './replay.js';
import { openSystem, parsedAs } from './system-options.js';

interface ServeFlags extends ListenFlags {
  speed?: number;
  replay?: string[];
  allWork?: boolean;
  allowPasswordless?: boolean;
}

export function addServe(program: Command): void {
  withListenFlags(program.command('serve'))
    .description('run the machine, and serve its terminals')
    .option('--allow-passwordless', 'listen beyond loopback even though an operator has no password')
    .option(
      '--speed <n>',
      'times real time; 0 stops the clock (default: as it last was, at first 1)',
      parsedAs(speedType),
    )
    .option('--replay <dump...>', 'replay recorded SMF at that speed')
    .option(...ALL_WORK)
    .action(async (flags: ServeFlags, command: Command) => {
      const options = {
        ...(await listenOptions(flags)),
        speed: flags.speed,
        allowPasswordless: flags.allowPasswordless,
      };
      if (flags.replay) command.setOptionValue('recording', { dumps: flags.replay });
      const { offerTraining } = await import('../training/index.js');
      const system = openSystem(command);
      let training: Training | undefined;
      try {
        training = offerTraining(system, { scenarios: flags.scenarios, onError: options.onError });
        if (flags.replay) startReplay(system, flags.replay, flags);
        const server = await system.serve(options);
        const web = await webBeside(system, flags, options);
        const stopped = untilStopped();
        print(greeting(system, server, web, options));
        await stopped;
        await web?.close();
        await server.close();
      } finally {
        training?.close();
        system.close();
      }
    });
}

function startReplay({ parts: { replay } }: System, dumps: string[], { allWork }: ServeFlags): void {
  const progress = new Progress();
  replay.onRead = progress.reading(dumps, 2);
  try {
    const { warnings, repeated } = finish(replay.load(dumps, { allWork }));
    [...warnings, ...repeated.map((path) => `${path} was read in before, and is not read in again`)].forEach(warn);
  } finally {
    replay.onRead = () => undefined;
    progress.end();
  }
}

function greeting(system: System, server: Tn3270Server, web: WebServer | undefined, options: ListenOptions): string[] {
  const [open] = system.parts.ca7.security.operators.passwordless;
  const logon = open ? `Log on as ${open}, with no password.` : 'Log on with your user id and password.';
  return [
    `ca7sim is listening on ${shown(server)}. It is ${system.time} there, at speed ${system.parts.speed.get()}.`,
    ...waysIn(server, web, options),
    `${logon} TRAIN lists the exercises. Ctrl-C stops the server, and nothing is lost.`,
    ...(open && !isLoopback(server.host) ? ['Anyone who can reach this port can log on.'] : []),
  ];
}
