/** Runs a report without JCL. */
import { constants } from 'node:buffer';
import { errorFrom } from '../base/attempts.js';
import { fillPassedFile } from '../base/file-bytes.js';
import { InputError } from '../base/input-error.js';
import { formatMessage, Refusal } from '../base/message.js';
import { withScratchFiles } from '../base/scratch-file.js';
import { liveHistory } from '../ca7/domain/logs/history.js';
import { ALL_TIME, type Period } from '../ca7/domain/logs/records.js';
import { ALL_REPORTS, findReport } from '../ca7/reports/index.js';
import { literalPeriod, PERIOD_LITERALS } from '../ca7/reports/periods.js';
import { runReport, type Report } from '../ca7/reports/report.js';
import { FORMATS, withOnly, type Format, type Write } from '../print/formats.js';
import { DAY, parseIso, parseJulian, type Instant } from '../sim/time.js';
import { parseOperands, upperCase } from '../syntax/statement.js';
import { DELIVER_REPORTS } from './deliver-reports.js';
import type { Parts } from './parts.js';

export interface ReportOptions {
  format?: Format;
  /** A literal such as LWEEK, in place of `from` and `to`. */
  period?: string;
  from?: string;
  to?: string;
  mask?: string;
  /** The report's own keywords, as `SORT=21,CODE=A-*`. */
  with?: string;
  table?: string;
}

/** CA-7's, and Deliver's. */
export const EVERY_REPORT: readonly Report[] = [...ALL_REPORTS, ...DELIVER_REPORTS];

export function reportNamed(name: string): Report {
  const report = findReport(upperCase(name), EVERY_REPORT);
  if (!report) throw new InputError(`there is no report named ${name}: ca7sim report lists them`);
  return report;
}

/** The report as one text. */
export function makeReport(
  parts: Parts,
  name: string,
  options: ReportOptions = {},
): { output: string } | { refusal: string } {
  let output = '';
  const refusal = writeReport(parts, name, options, (piece) => {
    if (output.length + piece.length > constants.MAX_STRING_LENGTH)
      throw new InputError(`${name} is too long for a string: ask for a shorter period, or use ca7sim report`);
    output += piece;
  });
  return refusal === undefined ? { output } : { refusal };
}

/** Writes the report to an empty file that the caller holds open, and gives the refusal if there is one. */
export function reportToFile(parts: Parts, name: string, options: ReportOptions, path: string): string | undefined {
  return fillPassedFile(path, (write) => writeReport(parts, name, options, write));
}

const PIECE_CHARACTERS = 2 ** 15;

/** Gives the refusal, if there is one. */
function writeReport({ ca7 }: Parts, name: string, options: ReportOptions, write: Write): string | undefined {
  const { format = 'text', mask, table } = options;
  const report = reportNamed(name);
  if (mask !== undefined && !report.masks && !report.notSimulated) throw new InputError(`${report.name} takes no mask`);
  const operands = [mask !== undefined && `${report.masks}=${mask}`, options.with].filter(Boolean).join();
  const values = report.notSimulated ? {} : parseOperands(report, upperCase(operands));
  const print = (): void => {
    const period = periodOf(options, ca7.clock.now);
    const document = runReport(report, values, { ca7, log: liveHistory(ca7), period });
    let texts: string[] = [];
    let characters = 0;
    FORMATS[format](table === undefined ? document : withOnly(document, table), (text) => {
      texts.push(text);
      characters += text.length;
      if (characters < PIECE_CHARACTERS) return;
      write(texts.join(''));
      texts = [];
      characters = 0;
    });
    write(texts.join(''));
  };
  const refusal = errorFrom(Refusal, () => withScratchFiles(print));
  return refusal && formatMessage(refusal);
}

function periodOf({ period, from, to }: ReportOptions, now: Instant): Period {
  if (period !== undefined) {
    if (from !== undefined || to !== undefined) throw new InputError('give either a period, or a from and a to');
    const found = literalPeriod(upperCase(period), now);
    if (!found) throw new InputError(`${period} is not a period: it must be ${PERIOD_LITERALS}`);
    return found;
  }
  const start = from === undefined ? ALL_TIME.from : timeOf(from);
  const isWholeDay = !to?.includes(':');
  const end = to === undefined ? ALL_TIME.to : timeOf(to) + (isWholeDay ? DAY : 0);
  if (end <= start) throw new InputError(`the period ends at ${to}, which is not after its start`);
  return { from: start, to: end };
}

function timeOf(text: string): Instant {
  const at = parseIso(text) ?? parseJulian(text);
  if (at === undefined) throw new InputError(`${text} is not a time: write 2027-03-01, 2027-03-01T06:00 or yyddd`);
  return at;
}
