/** The differential severity scale, by which SASSHR04 and SASSHR05 rate scheduled times against actual ones. */
import { column, COUNT, DATE_MINUTE, decimal, digits, field, TEXT, type Column } from '../../../print/columns.js';
import { table, type Table } from '../../../print/table.js';
import { formatJulian, formatClock, MINUTE, type Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { optional } from '../../../syntax/statement.js';
import { matching, oneOf } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { REPORTS } from '../messages.js';

const LEVELS = 13;
const SCALE_LIBRARY = 'CA7.PARMLIB';
const STANDARD = '-99998 -00500 -00100 -00030 -00010 -00002 +00002 +00005 +00010 +00030 +00100 +00500 +99999'.split(
  ' ',
);

export const SCALE = optional(
  matching(/^(?!CR)[A-Z0-9@#$]{2}$/, 'two characters other than CR'),
  `The xx of a severity scale, ${SCALE_LIBRARY}(SASSDSxx).`,
);
export const SUM = optional(oneOf('SUM'), 'Prints only the totals by severity level.');

export interface Scale {
  readonly name: string;
  /** Those that are in use. Each takes the differences up to its bound, which is `shhhmm`. */
  readonly levels: readonly { level: number; bound: string; minutes: number }[];
}

export function scaleOf({ host }: Ca7, id: string | undefined): Scale {
  const name = `SASSDS${id ?? ''}`;
  const refuse = (cause: string): Error => REPORTS.badScale({ name, cause });
  const source = id === undefined ? undefined : host.dataSets.memberText(SCALE_LIBRARY, name);
  if (id !== undefined && !source) throw refuse(`${SCALE_LIBRARY} HAS NO SUCH MEMBER`);
  const bounds = source?.flatMap((card) => /^[^*].*DC +C'([+-]\d{5}|0{6})'/.exec(card)?.[1] ?? []) ?? STANDARD;
  if (bounds.length !== LEVELS)
    throw refuse(`IT NEEDS ${LEVELS} CONSTANTS OF THE FORM C'SHHHMM', AND HAS ${bounds.length}`);

  const levels = bounds.flatMap((bound, index) => {
    const minutes = (Number(bound.slice(1, 4)) * 60 + Number(bound.slice(4))) * (bound[0] === '-' ? -1 : 1);
    return bound[0] === '0' ? [] : { level: index + 1, bound, minutes };
  });
  if (levels.length === 0 || levels.some(({ minutes }, index) => minutes <= (levels[index - 1]?.minutes ?? -Infinity)))
    throw refuse('ITS LEVELS MUST GO FROM EARLIEST TO LATEST');
  return { name, levels };
}

export function levelOf({ levels }: Scale, difference: number): number {
  return (levels.find(({ minutes }) => difference <= minutes) ?? levels.at(-1)!).level;
}

/** A job's run, or a station's task. */
export interface Timed {
  /** Nothing scheduled it, so it is listed and not rated. */
  isUnscheduled?: boolean;
  deadlineAt: Instant;
  dueOutAt: Instant;
  startedAt: Instant;
  endedAt: Instant;
}

const ASPECTS = ['start', 'finish', 'elapsed'] as const;
type Triple = [start: number, finish: number, elapsed: number];

/** In whole minutes, as they are printed. */
function tripleOf(startAt: Instant, endAt: Instant): Triple {
  const start = Math.floor(startAt / MINUTE);
  const end = Math.floor(endAt / MINUTE);
  return [start, end, end - start];
}

const scheduled = (row: Timed): Triple => tripleOf(row.deadlineAt, row.dueOutAt);
const actual = (row: Timed): Triple => tripleOf(row.startedAt, row.endedAt);

function differences(row: Timed): number[] {
  if (row.isUnscheduled) return [];
  const planned = scheduled(row);
  return actual(row).map((minutes, index) => minutes - planned[index]!);
}

const daysOf = (minutes: number): string => zeroPadded(Math.floor(Math.abs(minutes) / (24 * 60)), 3);
const clockOf = (minutes: number): string => formatClock(Math.abs(minutes) * MINUTE);

function timesText([start, end, elapsed]: Triple): string {
  const stamps = [start, end].map((minutes) => `${formatJulian(minutes * MINUTE, '/')} ${clockOf(minutes)}`);
  return [...stamps, `00/${daysOf(elapsed)} ${clockOf(elapsed)}`].join('\n');
}

function differenceText(minutes: number): string {
  const sign = minutes < 0 ? '-' : '+';
  return `${daysOf(minutes)}${sign} ${clockOf(minutes)}${sign}`;
}

const levelText = (level: number): string => zeroPadded(level, 2).padStart(level * 3 - 1);
const LEVEL_HEADING = Array.from({ length: LEVELS }, (_, index) => zeroPadded(index + 1, 2)).join(' ');

/** Text of several lines, which is only printed. */
export function stacked<Row>(heading: string, width: number, text: (row: Row) => string): Column<Row> {
  return column('', heading, width, TEXT, text, { wraps: true });
}

/** Three lines for a row. `between` goes before the levels. */
export function comparisonColumns<Row extends Timed>(scale: Scale, ...between: Column<Row>[]): Column<Row>[] {
  const levels = (row: Row): number[] => differences(row).map((each) => levelOf(scale, each));
  return [
    stacked('', 7, () => ASPECTS.join('\n').toUpperCase()),
    stacked(' SCHEDULED|', 12, (row) => (row.isUnscheduled ? '*NA*' : timesText(scheduled(row)))),
    stacked('   ACTUAL|', 12, (row) => timesText(actual(row))),
    stacked('DIFFERENTIAL|', 12, (row) => differences(row).map(differenceText).join('\n')),
    ...between,
    stacked(`     DIFFERENTIAL SEVERITY LEVELS|${LEVEL_HEADING}`, LEVEL_HEADING.length, (row) =>
      levels(row).map(levelText).join('\n'),
    ),
    ...(['deadlineAt', 'dueOutAt'] as const).map((name) =>
      field(name, DATE_MINUTE, (row: Row) => (row.isUnscheduled ? undefined : row[name])),
    ),
    ...(['startedAt', 'endedAt'] as const).map((name) => field(name, DATE_MINUTE, (row: Row) => row[name])),
    ...ASPECTS.flatMap((aspect, index) => [
      field(`${aspect}MinutesLate`, COUNT, (row: Row) => differences(row)[index]),
      field(`${aspect}Level`, COUNT, (row: Row) => levels(row)[index]),
    ]),
  ];
}

/** The mean difference in each aspect, cut to whole minutes, as it is printed. */
export function averagesOf(scale: Scale, rows: readonly Timed[]): Record<'aspect' | 'difference' | 'level', string>[] {
  return ASPECTS.map((aspect, index) => {
    const mean = Math.trunc(rows.reduce((sum, row) => sum + differences(row)[index]!, 0) / rows.length);
    return { aspect: aspect.toUpperCase(), difference: differenceText(mean), level: levelText(levelOf(scale, mean)) };
  });
}

/** The scale, the details, and how many rows fall in each level. */
export function comparisonTables(scale: Scale, details: Table, rows: Iterable<Timed>, onlyTotals: boolean): Table[] {
  type Level = Scale['levels'][number];
  const levelColumns = [
    column('level', 'LEVEL', 5, digits(2), ({ level }: Level) => level),
    column('upTo', 'UP TO', 7, TEXT, ({ bound }: Level) => `${bound.slice(0, 4)}.${bound.slice(4)}`),
  ];
  const counts = ASPECTS.map(() => Array<number>(LEVELS + 1).fill(0));
  let rated = 0;
  let unrated = 0;
  for (const row of rows) {
    if (row.isUnscheduled) unrated++;
    else rated++;
    differences(row).forEach((each, index) => counts[index]![levelOf(scale, each)]!++);
  }
  const leftOut = unrated > 0 ? `   ${unrated} EXTERNAL RUN(S) HAD NO SCHEDULED TIMES, AND ARE NOT RATED` : '';
  const totals = table(scale.levels, {
    name: 'totals',
    subtitle: `*** T O T A L S ***${leftOut}`,
    gap: 3,
    grandTotal: 'ALL',
    columns: [
      ...levelColumns,
      ...ASPECTS.flatMap((aspect, index) => {
        const count = ({ level }: Level): number => counts[index]![level]!;
        const percent = (level: Level): number | undefined => (rated ? (100 * count(level)) / rated : undefined);
        return [
          column(aspect, aspect.toUpperCase(), 10, COUNT, count, { total: 'sum' }),
          column(`${aspect}Percent`, '%', 6, decimal(2), percent),
        ];
      }),
    ],
  });
  const subtitle = `SEVERITY LEVELS FOR --- ${scale.name}`;
  const key = table(scale.levels, { name: 'scale', subtitle, isAside: true, gap: 3, columns: levelColumns });
  return onlyTotals ? [totals] : [key, details, totals];
}
