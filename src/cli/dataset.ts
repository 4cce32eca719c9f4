import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { onFile } from '../base/host-files.js';
import { LONGEST_RECORD, recordFormat } from '../datasets/format.js';
import type { DataSetSummary } from '../serving/operations.js';
import { readLibraryFolder } from '../site/folder.js';
import { upperCase } from '../syntax/statement.js';
import { integer } from '../syntax/values.js';
import { encodingOption, nameOf, print, type EncodingFlag } from './io.js';
import { printThroughFile, withInput } from './passing-files.js';
import { operate, parsedAs } from './system-options.js';

interface PutFlags extends EncodingFlag {
  binary?: boolean;
  recfm?: string;
  lrecl?: number;
}

const HEADING = { name: 'NAME', kind: 'KIND', volume: 'VOLUME', recfm: 'RECFM', lrecl: 'LRECL', records: 'COUNT' };

export function addDataSet(program: Command): void {
  const dataset = program.command('dataset').description('move data in and out, and list the catalog');
  dataset
    .command('put')
    .description('replace or create a data set or member; a folder becomes a library')
    .argument('<file>', 'a file, a folder, or - for standard input')
    .argument('<name>', 'NAME, LIBRARY(MEMBER) or GROUP(+1)')
    .option('--binary', 'the file holds records, and is not translated')
    .option('--recfm <format>', "a new data set's record format (default: FB)", parsedAs(recordFormat))
    .option('--lrecl <n>', 'its record length (default: 80, or its longest line)', parsedAs(integer(1, LONGEST_RECORD)))
    .addOption(encodingOption().conflicts('binary'))
    .action(put);
  dataset
    .command('get')
    .description('write a data set or member to standard output')
    .argument('<name>', 'NAME, LIBRARY(MEMBER) or GROUP(0)')
    .option('--binary', 'the records as they are, and not as lines of text')
    .action(async (name: string, { binary = false }: PutFlags, command: Command) => {
      await printThroughFile(command, (path) => operate(command, 'get', name, binary, path).then(() => true));
    });
  dataset
    .command('list')
    .description('list catalogued data sets, or with LIBRARY(*) its members')
    .argument('[mask]', '% is one character, * part of a qualifier, and ** any qualifiers', '**')
    .action(async (mask: string, _: unknown, command: Command) => {
      print([HEADING, ...(await operate(command, 'list', mask))].map(rowOf));
    });
}

async function put(file: string, text: string, flags: PutFlags, command: Command): Promise<void> {
  const { binary, encoding, recfm, lrecl } = flags;
  const options = { binary, encoding, format: { recfm, lrecl } };
  const name = upperCase(text);
  if (file !== '-' && onFile(file, () => statSync(file).isDirectory())) {
    const files = readLibraryFolder(file, name);
    const records = await operate(command, 'put', files, options, name);
    return print([`${name}: ${files.length} member(s), ${records} record(s)`]);
  }
  const records = await withInput(command, file, (bytes) =>
    operate(command, 'put', [{ target: name, path: nameOf(file), bytes }], options),
  );
  print([`${name}: ${records} record(s)`]);
}

function rowOf(row: DataSetSummary | typeof HEADING): string {
  const { name, kind, volume, recfm = '', lrecl = '', records } = row;
  const left = (value: unknown, width: number): string => String(value).padEnd(width);
  const right = (value: unknown, width: number): string => String(value).padStart(width);
  return [left(name, 44), left(kind, 7), left(volume, 6), left(recfm, 5), right(lrecl, 5), right(records, 7)].join(' ');
}
