import { Option, type Command } from 'commander';
import { PERIOD_LITERALS } from '../ca7/reports/periods.js';
import type { Report } from '../ca7/reports/report.js';
import { FORMATS } from '../print/formats.js';
import { EVERY_REPORT, reportNamed, type ReportOptions } from '../system/reporting.js';
import { Exit, print } from './io.js';
import { printThroughFile } from './passing-files.js';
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
      await printThroughFile(command, async (path) => {
        const refusal = await operate(command, 'report', name, flags, path);
        if (refusal === undefined) return true;
        console.error(`ca7sim: ${refusal}`);
        process.exitCode = Exit.REFUSED;
        return false;
      });
    });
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
