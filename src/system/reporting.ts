/** Runs a report without JCL. */
import { orError } from '../base/attempts.js';
import { InputError } from '../base/input-error.js';
import { formatMessage, Refusal } from '../base/message.js';
import { liveHistory } from '../ca7/domain/logs/history.js';
import { ALL_TIME, type Period } from '../ca7/domain/logs/records.js';
import { ALL_REPORTS, findReport } from '../ca7/reports/index.js';
import { literalPeriod, PERIOD_LITERALS } from '../ca7/reports/periods.js';
import { runReport, type Report } from '../ca7/reports/report.js';
import { FORMATS, withOnly, type Format } from '../print/formats.js';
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

export function makeReport(
  { ca7 }: Parts,
  name: string,
  options: ReportOptions = {},
): { output: string } | { refusal: string } {
  const { format = 'text', mask, table } = options;
  const report = reportNamed(name);
  if (mask !== undefined && !report.masks && !report.notSimulated) throw new InputError(`${report.name} takes no mask`);
  const operands = [mask !== undefined && `${report.masks}=${mask}`, options.with].filter(Boolean).join();
  const values = report.notSimulated ? {} : parseOperands(report, upperCase(operands));
  const output = orError(Refusal, () => {
    const document = runReport(report, values, {
      ca7,
      log: liveHistory(ca7),
      period: periodOf(options, ca7.clock.now),
    });
    return FORMATS[format](table === undefined ? document : withOnly(document, table));
  });
  return output instanceof Refusal ? { refusal: formatMessage(output) } : { output };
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
