import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { onFile } from '../base/host-files.js';
import { InputError, reading } from '../base/input-error.js';
import { keepPrivate } from '../base/private-files.js';
import type { ClassroomOptions } from '../training/classroom/classroom.js';
import { marksCsv } from '../training/classroom/marks.js';
import { readRoster, type RosterEntry } from '../training/classroom/roster.js';
import { Register, REGISTER_FILE } from '../training/register.js';
import { encodingOption, print, recoded, type EncodingFlag, warn } from './io.js';
import {
  listenOptions,
  shown,
  untilStopped,
  waysIn,
  webBeside,
  withListenFlags,
  type ListenFlags,
} from './listening.js';

const dataOf = (command: Command): string => command.optsWithGlobals<{ data: string }>().data;
const folderOf = (command: Command): string => join(dataOf(command), 'classroom');

function closeDataFolder(command: Command): void {
  onFile(`cannot write to the data folder ${dataOf(command)}`, () => keepPrivate(dataOf(command)));
}

function rosterIn(file: string, flags: EncodingFlag): RosterEntry[] {
  const saved = onFile(file, () => readFileSync(file));
  const bytes = recoded(file, saved, flags);
  return reading(file, () => readRoster(bytes));
}

export function addClassroom(program: Command): void {
  const classroom = program.command('classroom').description('serve a private system to each trainee on a roster');
  withListenFlags(classroom.command('serve', { isDefault: true }))
    .description('serve the class; the word serve may be left out')
    .argument('<roster>', 'CSV with the columns userid, and any of name, password, team and role')
    .addOption(encodingOption())
    .action(serveClass);
  classroom
    .command('roster')
    .description('show how a roster is read, less its passwords')
    .argument('<roster>')
    .addOption(encodingOption())
    .action((file: string, flags: EncodingFlag) => {
      const role = ({ isInstructor }: RosterEntry): string => (isInstructor ? 'instructor' : 'trainee   ');
      print(
        rosterIn(file, flags).map((each) =>
          `${each.id.padEnd(8)} ${role(each)} ${each.team.padEnd(16)} ${each.name}`.trimEnd(),
        ),
      );
    });
  classroom
    .command('marks')
    .description('print the marks as CSV, whether or not the class is being served')
    .action((_flags: object, command: Command) => {
      const file = join(folderOf(command), REGISTER_FILE);
      if (!existsSync(file))
        throw new InputError(`there is no classroom in ${folderOf(command)}; name its folder with --data`);
      closeDataFolder(command);
      const register = new Register(file);
      process.stdout.write(marksCsv(register));
      register.close();
    });
}

async function serveClass(file: string, flags: ListenFlags & EncodingFlag, command: Command): Promise<void> {
  const { Classroom, PASSWORDS_FILE } = await import('../training/index.js');
  const roster = rosterIn(file, flags);
  const options = await listenOptions(flags);
  const folder = folderOf(command);
  closeDataFolder(command);
  const classroom = new Classroom(folder, { ...command.optsWithGlobals<ClassroomOptions>(), onError: options.onError });
  try {
    classroom.prepare();
    classroom.leftBehindBy(roster).forEach(warn);
    const invented = await classroom.enrol(roster);
    const server = await classroom.serve(options);
    const web = await webBeside(classroom, flags, options);
    const stopped = untilStopped();
    print([
      `ca7sim is listening on ${shown(server)}. The roster has ${roster.length} on it.`,
      ...waysIn(server, web, options),
      ...(invented.length > 0
        ? [`Passwords for ${invented.join(' ')} are in ${join(folder, PASSWORDS_FILE)}. Hand them out, and delete it.`]
        : []),
      'Ctrl-C stops the server, and nothing is lost.',
    ]);
    await stopped;
    await web?.close();
    await server.close();
  } finally {
    classroom.close();
  }
}
