/** A report of the set that CA Earl and CA Easytrieve both print, and the request ids that choose it. */
import { formatDate } from '../../../print/columns.js';
import { centred, PRODUCT_NAME } from '../../../print/pages.js';
import { PAGE_WIDTH, type Table } from '../../../print/table.js';
import { formatTime, type Instant } from '../../../sim/time.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { defaulted } from '../../../syntax/statement.js';
import { integer } from '../../../syntax/values.js';
import { notSimulated, type Report, type Request } from '../report.js';
import { extentOfLog, incrementsOf, type Increment } from './increments.js';
import type { Statistic } from './statistics.js';

export type Language = 'ER' | 'EZ';

/** The TYPE of the PULL step, in decimal. */
export const LogType = { JOB_END: 5, QUEUE_MOVE: 105, POST: 117, COMMENT: 129, STATISTICS: 161 } as const;

export interface EarlReport extends Report {
  readonly number: number;
  /** A report of the database has none. */
  readonly logType?: number | undefined;
  /** For one of TYPE=161, whose increments a PULL step may have worked out. */
  ofIncrements?(increments: readonly Increment[]): Table;
}

export const MINUTES_OF_INCREMENT = integer(1, 999);

export const requestId = (language: Language, number: number): string => `CA7${language}${zeroPadded(number, 3)}`;

export function titleLines(id: string, title: string, madeAt: Instant, page: number): string[] {
  const line = (left: string, middle: string): string => left + centred(middle).slice(left.length);
  return [
    atColumns(
      [1, line(formatDate(madeAt), `${PRODUCT_NAME} ${title}`)],
      [PAGE_WIDTH - 9, `PAGE ${String(page).padStart(5)}`],
    ),
    line(`TIME: ${formatTime(madeAt, '.')}`, `REQUEST - ${id}`),
  ];
}

export function earlReport(
  number: number,
  title: string,
  logType: number | undefined,
  tableOf: (request: Request) => Table,
): EarlReport {
  return { ...identity(number, title), logType, keywords: {}, tables: (_, request) => spaced(tableOf(request)) };
}

export function incrementReport(
  number: number,
  title: string,
  tableOf: (increments: readonly Increment[]) => Table,
): EarlReport {
  const ofIncrements = (increments: readonly Increment[]): Table => spaced(tableOf(increments));
  return {
    ...identity(number, title),
    logType: LogType.STATISTICS,
    ofIncrements,
    keywords: { SUMM: defaulted(MINUTES_OF_INCREMENT, '60', 'The minutes that each line covers.') },
    tables: ({ SUMM }, { ca7, log, period }) =>
      ofIncrements(incrementsOf(log, period, SUMM as number, extentOfLog(ca7), statisticsIn(tableOf))),
  };
}

/** Finds out which figures a table shows, by making it for one empty increment. The log can then be read once, for those alone. */
function statisticsIn(tableOf: (increments: readonly Increment[]) => Table): Statistic[] {
  const asked = new Set<Statistic>();
  const figure = (name: Statistic): number => {
    asked.add(name);
    return 0;
  };
  const { rows, columns } = tableOf([{ from: 0, to: 0, figure }]);
  for (const row of rows) for (const each of columns) each.value(row);
  return [...asked];
}

export function absentReport(number: number, title: string, why: string): EarlReport {
  return { ...identity(number, title), ...notSimulated(requestId('ER', number), title, why) };
}

function identity(number: number, title: string): Omit<EarlReport, 'keywords' | 'tables'> {
  const name = requestId('ER', number);
  return {
    number,
    name,
    title,
    guide: 'Report Reference Guide, chapter 5',
    aliases: [requestId('EZ', number), name.replace('ER', 'XX')],
    titleLines: (page, { ca7 }) => titleLines(name, title, ca7.clock.now, page),
  };
}

const WIDEST_GAP = 4;

/** Both languages space the columns by themselves. */
function spaced(table: Table): Table {
  const widths = table.columns.map(({ width }) => width).filter(Boolean);
  const spare = PAGE_WIDTH - widths.reduce((sum, width) => sum + width);
  return { gap: Math.min(WIDEST_GAP, Math.floor(spare / (widths.length - 1))), ...table };
}
