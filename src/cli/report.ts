import { randomUUID } from 'node:crypto';
import { createReadStream, openSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { onFile } from '../base/host-files.js';
import { makePrivateFolder, PRIVATE_FILE } from '../base/private-files.js';
import { PERIOD_LITERALS } from '../ca7/reports/periods.js';
import type { Report } from '../ca7/reports/report.js';
import { FORMATS } from '../print/formats.js';
import { EVERY_REPORT, reportNamed, type ReportOptions } from '../system/reporting.js';
import { Exit, print } from './io.js';
import { operate } from './system-options.js';

export function addReport(program: Command): void {
  program
    .command('report')
    .description('print a report, or list the reports')
    .argument('[name]', 'such as SASSHR06')
    .addOption(
      new Option('--format <form>', "print has carriage control, and deck is a recovery aid's commands")
        .choices(Object.keys(FORMATS))
        .default('text'),
    )
    .option('--period <literal>', `${PERIOD_LITERALS} (default: the whole log)`)
    .option('--from <time>', 'as 2027-03-01, 2027-03-01T06:00 or yyddd')
    .option('--to <time>', 'likewise; a date alone takes in that whole day')
    .option('--mask <mask>', 'the jobs, or whatever else the report is about; ? is any character, and * any number')
    .option('--with <keywords>', "the report's own options, as SORT=21")
    .option('--table <name>', 'only one of its tables')
    .option('--list', 'list the reports, or the options of the one that is named')
    .action(async (name: string | undefined, flags: ReportOptions & { list?: boolean }, command: Command) => {
      if (name === undefined) return print(EVERY_REPORT.map(summaryOf));
      const report = reportNamed(name);
      if (flags.list) return print([summaryOf(report), ...keywordsOf(report)]);
      await printReport(command, name, flags);
    });
}

/** The report comes through a file, so that a slow reader holds up neither the system nor its server. */
async function printReport(command: Command, name: string, options: ReportOptions): Promise<void> {
  const { data } = command.optsWithGlobals<{ data: string }>();
  const path = resolve(data, `report-${randomUUID()}`);
  const fd = onFile(`cannot write to the data folder ${data}`, () => {
    makePrivateFolder(data);
    return openSync(path, 'wx+', PRIVATE_FILE);
  });
  const refusal = await operate(command, 'report', name, options, path).finally(() => rmSync(path, { force: true }));
  if (refusal === undefined) return void createReadStream(path, { fd, highWaterMark: 2 ** 20 }).pipe(process.stdout);
  console.error(`ca7sim: ${refusal}`);
  process.exitCode = Exit.REFUSED;
}

function summaryOf({ name, title, notSimulated }: Report): string {
  return `${name.padEnd(12)} ${title}${notSimulated ? ' (not simulated)' : ''}`;
}

function keywordsOf({ keywords }: Report): string[] {
  return Object.entries(keywords).map(
    ([name, { help, type, fallback }]) =>
      `  ${name.padEnd(10)} ${help} It is ${type.form}${fallback === undefined ? '' : ` (default ${fallback})`}.`,
  );
}
