/** The log record profile, which a PULL step prints: how many records of each type a period has, and how long they are. */
import { sumOf } from '../../../base/collections.js';
import { sorted } from '../../../base/sorting.js';
import { column, digits, figure, TEXT } from '../../../print/columns.js';
import { centred, PRODUCT_NAME, type Document } from '../../../print/pages.js';
import { PAGE_WIDTH, table } from '../../../print/table.js';
import { formatClock, MONTHS, dateOf, type Instant } from '../../../sim/time.js';
import { hexPadded, zeroPadded } from '../../../syntax/columns.js';
import { encodedAmount, typeOf } from '../../domain/logs/encoding.js';
import type { LogRecord, Period } from '../../domain/logs/records.js';
import { FIGURE, percentOf, TENTHS, withCommas } from './columns.js';

const TITLE = 'LOG RECORD PROFILE';
const DESCRIPTOR_BYTES = 4;

interface Row {
  type: number;
  count: number;
  bytes: number;
}

const THOUSANDS = figure(
  (bytes) => `${bytes < 1000 ? '' : withCommas(bytes / 1000)}.${Math.floor((bytes % 1000) / 100)}`,
);

function longDate(at: Instant): string {
  const { day, month, year } = dateOf(at);
  return `${zeroPadded(day, 2)} ${MONTHS[month - 1]} ${zeroPadded(year % 100, 2)}`;
}

/** It is told of each record as that goes by. */
export class RecordCounts {
  readonly byType = new Map<number, Row>();
  lastAt: Instant | undefined;

  add(record: LogRecord): void {
    const type = parseInt(typeOf(record), 16);
    if (!this.byType.has(type)) this.byType.set(type, { type, count: 0, bytes: 0 });
    const row = this.byType.get(type)!;
    const { records, bytes } = encodedAmount(record);
    row.count++;
    row.bytes += bytes + records * DESCRIPTOR_BYTES;
    this.lastAt = record.at;
  }
}

/** `written` says what the step has made of the records. */
export function logProfile(
  counts: RecordCounts,
  period: Period,
  wanted: number,
  written: string,
  madeAt: Instant,
): Document {
  const rows = [...counts.byType.values()];
  const all = { count: sumOf(rows, ({ count }) => count), bytes: sumOf(rows, ({ bytes }) => bytes) };
  const hex = ({ type }: Row): string => hexPadded(type, 2) + (type === wanted ? ' *' : '');
  const stamp = (at: Instant): string => `${longDate(at)} AT ${formatClock(at)}`;
  const date = `DATE: ${longDate(madeAt)}`;
  const body = table(sorted(rows, 'type'), {
    subtitle: `FOR THE PERIOD: ${stamp(period.from)} THRU ${stamp(period.to)}`,
    gap: 4,
    columns: [
      column('type', 'LOGTYPE|DEC', 7, digits(3), (row) => row.type),
      column('', 'HEX', 4, TEXT, hex),
      column('count', 'RECORDS|COUNT', 10, FIGURE, (row) => row.count, { total: 'sum' }),
      column('percent', 'PCT.', 5, TENTHS, (row) => percentOf(row.count, all.count)),
      column('averageBytes', 'BYTE COUNT|AVG.', 10, FIGURE, (row) => row.bytes / row.count, {
        total: () => all.bytes / (all.count || 1),
      }),
      column('bytes', 'TOTAL(M)', 11, THOUSANDS, (row) => row.bytes, { total: 'sum' }),
      column('percentOfBytes', 'PCT.', 5, TENTHS, (row) => percentOf(row.bytes, all.bytes)),
    ],
    grandTotal: 'TOTALS',
    footing: [written],
  });
  const title = (date + centred(`${PRODUCT_NAME} ${TITLE}`).slice(date.length)).padEnd(PAGE_WIDTH - 10);
  return {
    name: 'LOGSTATS',
    title: TITLE,
    madeAt,
    tables: [body],
    titleLines: (page) => [`${title}PAGE ${String(page).padStart(5)}`],
  };
}
