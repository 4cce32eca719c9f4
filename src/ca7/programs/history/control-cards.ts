/** The control cards of SASSHIS8: a report's number, a request id, a period, and the report's own fields. */
import { InputError } from '../../../base/input-error.js';
import { DAY, formatHhmm, formatJulian, MINUTE, parseJulian, type Instant } from '../../../sim/time.js';
import type { Keywords, Values } from '../../../syntax/statement.js';
import { ALL_TIME, type Period } from '../../domain/logs/records.js';
import { HISTORY_REPORTS } from '../../reports/history/index.js';
import type { HistoryReport } from '../../reports/history/keywords.js';
import { literalPeriod, PERIOD_LITERALS, spanOf } from '../../reports/periods.js';

export interface ControlCard {
  readonly report: HistoryReport;
  /** Columns 1 and 2, and 3 to 10. */
  readonly reportId: string;
  readonly requestId: string;
  readonly period: Period;
  readonly options: Values<Keywords>;
}

const PERIOD_END = 28;
/** What the edit report shows for a period with no start or no end. */
const EARLIEST = '00000';
const LATEST = '99999';

export const columnsOf = (card: string, first: number, last: number): string => card.slice(first - 1, last).trim();

/** A fault is an InputError. */
export function readControlCard(card: string, now: Instant): ControlCard {
  const reportId = card.slice(0, 2);
  const requestId = columnsOf(card, 3, 10);
  const report = HISTORY_REPORTS.find(({ name }) => name === `SASSHR${reportId}`);
  if (!report) throw new InputError('COLUMNS 1-2 NAME NO REPORT');
  const { period, lastColumn } = periodOn(card, now);
  return {
    report,
    reportId,
    requestId,
    period,
    options: optionsOn(' '.repeat(lastColumn) + card.slice(lastColumn), report),
  };
}

/** The card with its period filled in. */
export function editedCard(card: string, { period: { from, to } }: ControlCard): string {
  const stamp = (at: Instant): string => formatJulian(at) + formatHhmm(at);
  const start = from === ALL_TIME.from ? `${EARLIEST}0000` : stamp(from);
  const end = to === ALL_TIME.to ? `${LATEST}9999` : to % DAY === 0 ? `${formatJulian(to - DAY)}2400` : stamp(to);
  return card.slice(0, 10).padEnd(10) + start + end + card.slice(PERIOD_END);
}

function optionsOn(card: string, report: HistoryReport): Values<Keywords> {
  const values = Object.entries(report.keywords).map(([name, { type, fallback }]) => {
    const [first, last] = report.card?.[name] ?? [1, 0];
    const text = columnsOf(card, first, last) || fallback;
    const value = text === undefined ? undefined : type.parse(text);
    if (text !== undefined && value === undefined)
      throw new InputError(`${name} ${text} IN COLUMNS ${first}-${last} MUST BE ${type.form.toUpperCase()}`);
    return [name, value];
  });
  return Object.fromEntries(values) as Values<Keywords>;
}

function periodOn(card: string, now: Instant): { period: Period; lastColumn: number } {
  const fromDate = columnsOf(card, 11, 15);
  const fromTime = columnsOf(card, 16, 19);
  const thruDate = columnsOf(card, 20, 24);
  const thruTime = columnsOf(card, 25, PERIOD_END);
  const span = spanOf(fromDate);
  if (span !== undefined && columnsOf(card, 16, PERIOD_END)) return spanOn(card, span);
  if (/^\d*$/.test(fromDate))
    return { period: explicitPeriod(fromDate, fromTime, thruDate, thruTime), lastColumn: PERIOD_END };

  const period = literalPeriod(fromDate, now, timeOf('FROM', fromTime || '0000'));
  if (!period) throw new InputError(`FROM DATE ${fromDate} MUST BE YYDDD, ${PERIOD_LITERALS}`);
  if (thruDate || thruTime) throw new InputError(`${fromDate} TAKES NO THRU DATE OR TIME`);
  return { period, lastColumn: PERIOD_END };
}

/** After nnHRS or nnDAY the dates follow on, as in `02DAY09001`, and so a thru date runs into the report's own fields. */
function spanOn(card: string, span: number): { period: Period; lastColumn: number } {
  const form = /^(\d{5})(?:(\d{4})(\d{5})(\d{4})?|(\d{4}) {4}| {8})/.exec(card.slice(15).padEnd(PERIOD_END));
  if (!form) throw new InputError('AFTER NNHRS OR NNDAY COMES YYDDD, YYDDDHHMM OR YYDDDHHMMYYDDDHHMM');
  const [whole, fromDate = '', , thruDate, thruTime = '', fromTime = ''] = form;
  const { from, to } = thruDate
    ? explicitPeriod('', '', thruDate, thruTime)
    : explicitPeriod(fromDate, fromTime, '', '');
  return { period: thruDate ? { from: to - span, to } : { from, to: from + span }, lastColumn: 15 + whole.length };
}

/** Any of the four may be blank. The period ends as the thru time begins, so 2400 is the next day's 0000. */
export function explicitPeriod(fromDate: string, fromTime: string, thruDate: string, thruTime: string): Period {
  const from = fromDate === EARLIEST ? undefined : boundOf('FROM', fromDate, fromTime, '0000');
  const to = thruDate === LATEST ? undefined : boundOf('THRU', thruDate, thruTime, '2400');
  const period = { from: from ?? ALL_TIME.from, to: to ?? ALL_TIME.to };
  if (period.to <= period.from) throw new InputError('THE PERIOD MUST END AFTER IT STARTS');
  return period;
}

function boundOf(which: string, date: string, time: string, usualTime: string): Instant | undefined {
  if (!date && time) throw new InputError(`${which} TIME NEEDS A ${which} DATE`);
  if (!date) return undefined;
  const day = parseJulian(date);
  if (day === undefined) throw new InputError(`${which} DATE ${date} IS NO DAY OF THE FORM YYDDD`);
  return day + timeOf(which, time || usualTime);
}

export function timeOf(which: string, hhmm: string): number {
  if (!/^(([01]\d|2[0-3])[0-5]\d|2400)$/.test(hhmm)) throw new InputError(`${which} TIME ${hhmm} MUST BE 0000 TO 2400`);
  return (Number(hhmm.slice(0, 2)) * 60 + Number(hhmm.slice(2))) * MINUTE;
}
