/** WLP07: each run on a plot of eight hours, and how early or late the jobs ended. */
import { Sequence } from '../../../base/sequence.js';
import {
  DAY_TIME,
  column,
  COUNT,
  DATE_TIME,
  digits,
  duration,
  field,
  HOURS_MINUTES,
  TEXT,
  type Column,
} from '../../../print/columns.js';
import { headingOf } from '../../../print/layout.js';
import { table, type Table } from '../../../print/table.js';
import { formatMinutes, formatSeconds, HOUR, MINUTE, SECOND, type Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { Period } from '../../domain/logs/records.js';
import type { NotRun, Outcome, Run } from '../../domain/planning/outcome.js';
import { hourlyUse, RESOURCES, startOfHour } from '../../domain/planning/usage.js';
import { spacedOut, TENTHS, timeText } from './titles.js';

const HOURS_PLOTTED = 8;
const PLOT_MS = HOURS_PLOTTED * HOUR;
const MARKS_AN_HOUR = 6;
const MARK_MS = HOUR / MARKS_AN_HOUR;
const PLOT_WIDTH = HOURS_PLOTTED * MARKS_AN_HOUR + 1;

const USAGE_LABELS = {
  initiators: 'INITIATOR USAGE (HRS)',
  tapes1: 'TP1 USAGE (HRS)',
  tapes2: 'TP2 USAGE (HRS)',
  cpu: 'CPU TIME (MINS)',
};

const hhmm = (ms: number): string => formatMinutes(Math.round(Math.abs(ms) / MINUTE));
const signOf = (ms: number): string => (ms < 0 ? '-' : '+');

const LENGTH = duration(hhmm);
const CPU_TIME = duration((ms) => formatSeconds(Math.round(ms / SECOND)));
const STATUS = duration((ms) => `${signOf(ms)}${hhmm(ms)}${ms < 0 ? '**' : '  '}`);
const DEVIATION = duration((ms) => `${signOf(ms)} ${HOURS_MINUTES.print(Math.round(Math.abs(ms) / MINUTE) * MINUTE)}`);

/** Negative if it is late. */
const earlinessOf = ({ dueOutAt, endedAt }: Run): number | undefined =>
  dueOutAt === undefined ? undefined : dueOutAt - endedAt;

const periodLine = ({ from, to }: Period): string => `-- TIME PERIOD : FROM ${timeText(from)} TO ${timeText(to)}`;

const IDENTITY: Column<Run | NotRun>[] = [
  column('job', 'JOB NAME|', 8, TEXT, (run) => run.name),
  column('scheduleId', 'SCHDID|', 6, digits(3), (run) => run.scheduleId),
  column('dueOutAt', 'DOTM|DDD/HHMM', 8, DAY_TIME, (run) => run.dueOutAt),
];

const FIGURES: Column<Run>[] = [
  column('startedAt', 'START TM|DDD/HHMM', 8, DAY_TIME, (run) => run.startedAt),
  field('endedAt', DATE_TIME, (run) => run.endedAt),
  column('elapsedSeconds', 'ELAP|HHMM', 5, LENGTH, (run) =>
    run.isExecutable ? run.endedAt - run.startedAt : undefined,
  ),
  column('cpuSeconds', 'CPU|MMMSS', 5, CPU_TIME, (run) => (run.isExecutable ? run.cpuMs : undefined)),
  column('tapes1', 'T1|', 3, COUNT, (run) => run.tapes1),
  column('tapes2', 'T2|', 3, COUNT, (run) => run.tapes2),
  column('class', 'C|', 1, TEXT, (run) => run.jobClass),
  column('priority', 'PRT|', 3, COUNT, (run) => run.priority),
  column('reruns', 'RR|', 3, COUNT, (run) => run.reruns),
  column('rerun', 'RI|', 2, TEXT, (run) => (run.isRerun ? 'R' : '')),
];

const BEFORE_PLOT: Column<Run>[] = [...IDENTITY, ...FIGURES];

const AFTER_PLOT: Column<Run>[] = [
  column('code', '|CC', 5, TEXT, (run) => run.code),
  column('secondsEarly', 'STATUS  |HHMM  ', 8, STATUS, earlinessOf),
];

const widthOf = (columns: Column<Run>[]): number => columns.reduce((sum, { width }) => sum + (width && width + 1), 0);

/** It covers the columns of elapsed and processor time. */
const NOT_EXECUTABLE = '***NON-EXEC';
const LENGTH_COLUMN = widthOf(BEFORE_PLOT.slice(0, 4));

function plotColumn(from: Instant): Column<Run> {
  const hours = Array.from({ length: HOURS_PLOTTED + 1 }, (_, index) => zeroPadded((from / HOUR + index) % 24, 2));
  const ruler = [' ', '.'].map((filler, place) =>
    hours.map((hour) => hour[place]).join(filler.repeat(MARKS_AN_HOUR - 1)),
  );
  return column('', ruler.join('|'), PLOT_WIDTH, TEXT, ({ startedAt, endedAt }) => {
    const first = Math.max(0, Math.floor((startedAt - from) / MARK_MS));
    const end = Math.min(PLOT_WIDTH - 1, Math.max(first + 1, Math.round((endedAt - from) / MARK_MS)));
    return ' '.repeat(first) + (startedAt < from ? 'C' : '-').padEnd(end - first, '-');
  });
}

function plotOf(subtitle: string, from: Instant, runs: Run[]): Table {
  const period = { from, to: from + PLOT_MS };
  const columns = [...BEFORE_PLOT, plotColumn(from), ...AFTER_PLOT];
  const usage = Object.entries(USAGE_LABELS).map(([name, label]) => {
    const hours = hourlyUse({ period, runs, capacities: [] }, RESOURCES[name as keyof typeof RESOURCES]);
    return (
      label.padEnd(widthOf(BEFORE_PLOT) - 1) +
      hours.map(({ used }) => ` ${TENTHS.print(used).padStart(MARKS_AN_HOUR - 1)}`).join('')
    );
  });
  return table(runs, {
    subtitle,
    columns,
    footing: usage,
    heading: [periodLine(period), ...headingOf(table(runs, { columns }))],
    lines({ isExecutable }, ofColumns) {
      const [line = ''] = ofColumns();
      return [
        isExecutable
          ? line
          : line.slice(0, LENGTH_COLUMN) + NOT_EXECUTABLE + line.slice(LENGTH_COLUMN + NOT_EXECUTABLE.length),
      ];
    },
  });
}

const NOT_RUN_COLUMNS: Column<NotRun>[] = [
  ...IDENTITY,
  column('notRun', 'WHY IT DID NOT RUN|', 100, TEXT, (job) => job.cause, { wraps: true }),
];

/** For CSV and JSON, where a job that did not run has a row with its cause, and none of a run's figures. */
const DETAIL_FIELDS: Column<Run | NotRun>[] = [
  ...IDENTITY,
  ...[...FIGURES, ...AFTER_PLOT].map((each) => ({
    ...each,
    total: undefined,
    value: (row: Run | NotRun) => ('cause' in row ? undefined : each.value(row)),
  })),
  field('notRun', TEXT, (row) => ('cause' in row ? row.cause : undefined)),
];

/** The runs of each eight hours, including those that go on from before. Eight hours in which nothing runs are left out. */
function* runsByPlot(runs: Iterable<Run>, origin: Instant): Generator<[from: Instant, Run[]]> {
  let from = origin;
  let present: Run[] = [];
  function* finishUntil(next: Instant): Generator<[Instant, Run[]]> {
    while (from < next && present.length > 0) {
      yield [from, present];
      from += PLOT_MS;
      present = present.filter(({ endedAt }) => endedAt > from);
    }
    from = next;
  }
  for (const run of runs) {
    const first = origin + Math.max(0, Math.floor((run.startedAt - origin) / PLOT_MS)) * PLOT_MS;
    if (first > from) yield* finishUntil(first);
    present.push(run);
  }
  if (present.length === 0) yield [origin, []];
  yield* finishUntil(Infinity);
}

function detail({ kind, period, runs, notRun }: Outcome): Table {
  const subtitle = spacedOut(`DETAILED RESOURCE UTILIZATION -- ${kind}`);
  const plots = new Sequence(() => runsByPlot(runs, startOfHour(period.from)));
  const printedAs = plots.map(([from, some]) => plotOf(subtitle, from, some));
  return table(Sequence.of<Run | NotRun>(runs, notRun), { name: 'detail', columns: DETAIL_FIELDS, printedAs });
}

/** How early some jobs ended. */
class Deviations {
  count = 0;
  greatest: number | undefined;
  private sum = 0;

  add(ms: number): void {
    this.count++;
    this.sum += ms;
    if (this.greatest === undefined || Math.abs(ms) > Math.abs(this.greatest)) this.greatest = ms;
  }

  get average(): number | undefined {
    return this.count > 0 ? this.sum / this.count : undefined;
  }
}

function summary({ kind, period, runs, notRun }: Outcome): Table {
  const groups = { SCHEDULED: new Deviations(), EARLY: new Deviations(), LATE: new Deviations() };
  for (const run of runs) {
    const ms = earlinessOf(run);
    if (!run.hasEndedWell || ms === undefined) continue;
    groups.SCHEDULED.add(ms);
    groups[ms < 0 ? 'LATE' : 'EARLY'].add(ms);
  }
  const rows = Object.entries(groups).map(([label, group]) => ({
    label: `JOBS ${label}`,
    count: group.count + (group === groups.SCHEDULED ? notRun.length : 0),
    average: group.average,
    maximum: group === groups.SCHEDULED ? undefined : group.greatest,
  }));
  if (kind === 'PROJECTION')
    rows.push({ label: 'JOBS NOT RUN', count: notRun.length, average: undefined, maximum: undefined });
  const body = table(rows, {
    name: 'summary',
    subtitle: spacedOut(`JOB SUMMARY -- ${kind}`),
    gap: 4,
    columns: [
      column('jobs', '', 16, TEXT, ({ label }) => label),
      column('count', 'COUNT', 7, COUNT, ({ count }) => count),
      column('averageSecondsEarly', 'AVERAGE|DEVIATION', 10, DEVIATION, ({ average }) => average),
      column('maximumSecondsEarly', 'MAXIMUM|DEVIATION', 10, DEVIATION, ({ maximum }) => maximum),
    ],
  });
  return { ...body, heading: [periodLine(period), ...headingOf(body)] };
}

export function notRunTable({ notRun }: Outcome): Table {
  return table(notRun, {
    name: 'notRun',
    subtitle: spacedOut('JOBS THAT DID NOT RUN'),
    columns: NOT_RUN_COLUMNS,
    isAside: true,
  });
}

export const jobTables = (outcome: Outcome): Table[] => [detail(outcome), summary(outcome)];
