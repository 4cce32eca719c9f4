/** WLP02 to WLP05, each resource by the hour, and WLP06, which sums them up. */
import { sumOf } from '../../../base/collections.js';
import { Sequence } from '../../../base/sequence.js';
import { column, DATE_MINUTE, field, TEXT } from '../../../print/columns.js';
import { table, type Table } from '../../../print/table.js';
import { DAY, dayOf, formatHhmm, formatJulian, MINUTE } from '../../../sim/time.js';
import type { Outcome } from '../../domain/planning/outcome.js';
import { hourlyUse, RESOURCES, type HourOfUse } from '../../domain/planning/usage.js';
import { spacedOut, TENTHS } from './titles.js';

type ResourceName = keyof typeof RESOURCES;
type Use = Pick<HourOfUse, 'capacity' | 'used'>;

const BAR_WIDTH = 50;
const SUMMARY_LABELS = { initiators: 'INITIATOR HOURS', tapes1: 'TP1 HOURS', tapes2: 'TP2 HOURS', cpu: 'CPU MINUTES' };

const percentOf = ({ capacity, used }: Use): number | undefined => (capacity > 0 ? (100 * used) / capacity : undefined);

function totalUse(hours: readonly Use[]): Use {
  return { capacity: sumOf(hours, ({ capacity }) => capacity), used: sumOf(hours, ({ used }) => used) };
}

/** Every fifth column has its number, written downwards. */
function rulerOf(step: number): string {
  const marks = Array.from({ length: BAR_WIDTH / 5 }, (_, index) => String(5 * step * (index + 1)));
  const depth = marks.at(-1)!.length;
  const lineOf = (line: number): string =>
    marks.map((mark) => mark.padStart(depth)[line]!.padStart(5, line === depth - 1 ? '.' : ' ')).join('');
  return Array.from({ length: depth }, (_, line) => lineOf(line)).join('|');
}

function hoursText({ from, to }: HourOfUse): string {
  const end = Math.ceil(to / MINUTE) * MINUTE;
  return `${formatHhmm(from)}-${end % DAY === 0 ? '2400' : formatHhmm(end)}`;
}

export function hourlyUsage(outcome: Outcome, name: ResourceName, title: string): Table {
  const hours = hourlyUse(outcome, RESOURCES[name]);
  const peakOf = ({ peak, supply }: HourOfUse): number => (name === 'cpu' ? (100 * peak) / supply : peak);
  const step = Math.ceil(
    (name === 'cpu' ? 100 : hours.reduce((most, each) => Math.max(most, each.supply, each.peak), 1)) / BAR_WIDTH,
  );
  const barOf = (hour: HourOfUse): string =>
    '*'.repeat(Math.min(BAR_WIDTH, Math.ceil(Math.max(0, peakOf(hour) / step - 1e-6))));
  const columns = [
    field('from', DATE_MINUTE, ({ from }: HourOfUse) => from),
    field('highWaterMark', TENTHS, peakOf),
    column('', 'TIME', 10, TEXT, hoursText),
    column('', `HIGH WATER MARK IN ${name === 'cpu' ? 'PERCENT' : 'UNITS'}|${rulerOf(step)}`, BAR_WIDTH, TEXT, barOf),
    column('capacity', 'CAPACITY', 10, TENTHS, ({ capacity }: HourOfUse) => capacity, { total: 'sum' }),
    column('used', 'USED', 10, TENTHS, ({ used }: HourOfUse) => used, { total: 'sum' }),
    column<HourOfUse, number>('percent', 'PERCENTAGE', 12, TENTHS, percentOf, {
      total: (rows) => percentOf(totalUse(rows)),
    }),
    column('', '   TIME', 12, TEXT, (hour: HourOfUse) => `   ${hoursText(hour)}`),
  ];
  const averagesOf = (rows: readonly HourOfUse[]): string => {
    const { capacity, used } = totalUse(rows);
    return (
      'AVERAGES'.padEnd(11 + BAR_WIDTH) +
      [capacity, used].map((sum) => TENTHS.print(sum / rows.length).padStart(11)).join('')
    );
  };
  const subtitle = spacedOut(title);
  const days = Sequence.of(hours)
    .runs(({ from }) => dayOf(from))
    .toArray()
    .map((rows) =>
      table(rows, {
        subtitle,
        columns,
        breaks: [
          {
            key: () => 0,
            before: ({ from }) => [`DATE ${formatJulian(from)}`],
            subtotal: () => 'TOTALS',
            after: () => [averagesOf(rows)],
          },
        ],
      }),
    );
  return table(hours, { subtitle, columns, grandTotal: 'TOTALS', ...(days.length > 0 && { printedAs: days }) });
}

export function resourceSummary(outcome: Outcome, title: string): Table {
  const rows = Object.entries(SUMMARY_LABELS).map(([name, label]) => ({
    label,
    ...totalUse(hourlyUse(outcome, RESOURCES[name as ResourceName])),
  }));
  return table(rows, {
    subtitle: spacedOut(title),
    gap: 4,
    columns: [
      column('resource', '', 16, TEXT, ({ label }) => label),
      column('capacity', 'CAPACITY', 10, TENTHS, ({ capacity }) => capacity),
      column('used', 'USED', 10, TENTHS, ({ used }) => used),
      column('percent', 'PERCENTAGE', 10, TENTHS, percentOf),
      column('', '', 14, TEXT, ({ capacity, used }) => (used > capacity + 1e-6 ? '***CRITICAL***' : '')),
    ],
  });
}
