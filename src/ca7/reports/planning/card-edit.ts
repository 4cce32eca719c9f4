/** WLP01: the control statement, the values in effect, and whatever went wrong. */
import { formatMessage, type Message } from '../../../base/message.js';
import { column, TEXT } from '../../../print/columns.js';
import { table, type Table } from '../../../print/table.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { Outcome } from '../../domain/planning/outcome.js';
import type { Adjustment } from '../../domain/planning/statements.js';
import { spacedOut, timeText } from './titles.js';

export type Settings = Readonly<Record<string, string | number | Adjustment>>;

function valueText(keyword: string, value: Settings[string]): string {
  if (typeof value !== 'number') return typeof value === 'string' ? value : value.text;
  return keyword === 'ETF' ? (value < 0 ? '-' : '+') + zeroPadded(Math.abs(value), 3) : zeroPadded(value, 2);
}

function spanOf({ kind, period, runs }: Outcome): Record<string, string[]> {
  const bounds = [`FROM=${timeText(period.from)}`, `TO=${timeText(period.to)}`];
  if (kind === 'PROJECTION') return { 'PROJECTION TIME SPAN WAS': bounds };
  let low: number | undefined;
  let high = 0;
  for (const { startedAt, endedAt } of runs) {
    low ??= startedAt;
    high = Math.max(high, endedAt);
  }
  const found = low === undefined ? [] : [`LOW DATE=${timeText(low)}`, `HIGH DATE=${timeText(high)}`];
  return { 'SPECIFIED TIME SPAN WAS': [...bounds, ...found] };
}

export function cardEdit(
  cards: readonly string[],
  settings: Settings,
  messages: readonly Message[],
  outcome?: Outcome,
): Table {
  const sections: Record<string, readonly string[]> = {
    'CONTROL CARDS': cards,
    'CONTROL VALUES IN EFFECT': Object.entries(settings).map(
      ([keyword, value]) => `${keyword}=${valueText(keyword, value)}`,
    ),
    'WLP ERROR MESSAGES': messages.map(formatMessage),
    ...(outcome && spanOf(outcome)),
  };
  const rows = Object.entries(sections).flatMap(([section, lines]) => lines.map((text) => ({ section, text })));
  return table(rows, {
    subtitle: spacedOut('CARD INPUT EDIT'),
    heading: [],
    breaks: [{ key: ({ section }) => section, before: () => [''] }],
    columns: [
      column('section', '', 26, TEXT, ({ section }) => section, { isGrouped: true }),
      column('text', '', 105, TEXT, ({ text }) => text, { wraps: true }),
    ],
  });
}
