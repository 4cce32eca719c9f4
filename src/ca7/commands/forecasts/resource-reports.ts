/** The needs of each slice of time: job by job, and as graphs. */
import { formatHhmm } from '../../../sim/time.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import type { Interval } from '../../domain/forecast/request.js';
import type { Needs, Slice } from '../../domain/forecast/resources.js';
import { dateAndTime } from '../listing.js';
import type { Report } from './report.js';

type Part = Report['parts'][number];
type Draw = (slices: readonly Slice[]) => Part;

const TITLE = 'RESOURCE FORECAST FOR CA-7 JOBS';
const BAR_COLUMN = 17;
const BAR_COLUMNS = 40;
const TICK_COLUMNS = 4;
const FIGURE_COLUMNS = 7;

const percent = (value: number): string => `${value.toFixed(value < 100 ? 3 : 0)}%`;

export function sliceText({ from, until }: Interval): string {
  return `${dateAndTime(from)}-${formatHhmm(until).replace('0000', '2400')}`;
}

const byJob: Draw = (slices) => {
  const figures = ({ cpuPercent, regionK, tapes1, tapes2 }: Needs): string =>
    percent(cpuPercent).padStart(8) +
    `${regionK}K`.padStart(11) +
    [tapes1, tapes2].map((count) => `${count}`.padStart(6)).join('');
  return {
    title: TITLE,
    heading: ['TIME INTERVAL    JOB      SID CL     %CPU       CORE   TP1   TP2'],
    lines: slices.flatMap((slice) => [
      ...slice.runs.map(({ run, ...needs }, index) =>
        atColumns(
          [1, index === 0 ? sliceText(slice) : ''],
          [18, run.job.name],
          [27, zeroPadded(run.scheduleId, 3)],
          [31, run.job.jobClass],
          [34, figures(needs)],
        ),
      ),
      atColumns([18, '*TOTAL*'], [34, figures(slice.total)]),
      '',
    ]),
  };
};

interface Measure {
  label: string;
  of: (slice: Slice) => number;
  show?: (value: number) => string;
}

const JOBS: Measure = { label: '#JOBS', of: ({ runs }) => runs.length };
const CPU: Measure = { label: '%CPU', of: ({ total }) => total.cpuPercent, show: percent };
const TAPES: Measure = { label: '#TAPES', of: ({ total }) => total.tapes1 + total.tapes2 };
const TAPES1: Measure = { label: '#TAPES', of: ({ total }) => total.tapes1 };
const TAPES2: Measure = { label: '#TAPES', of: ({ total }) => total.tapes2 };

/** The first of 1, 2, 5, 10, 20... for each tick that leaves room for the highest value. */
function tickFor(highest: number): number {
  const least = Math.max(1, (highest * TICK_COLUMNS) / BAR_COLUMNS);
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((step) => step * power >= least)!;
}

/** The bars are of the first measure, and the figures of all. */
function graph(caption: string, ...measures: [Measure, ...Measure[]]): Draw {
  return (slices) => {
    const [drawn] = measures;
    const tick = tickFor(slices.reduce((highest, slice) => Math.max(highest, drawn.of(slice)), 0));
    const scale = Array.from({ length: BAR_COLUMNS / TICK_COLUMNS / 2 }, (_, index) =>
      `${2 * (index + 1) * tick}`.padStart(2 * TICK_COLUMNS),
    );
    const row = (left: string, middle: string, figures: string[]): string =>
      atColumns(
        [1, left],
        [BAR_COLUMN, middle],
        [BAR_COLUMN + BAR_COLUMNS, figures.map((figure) => ` ${figure.padStart(FIGURE_COLUMNS - 1)}`).join('')],
      );
    const bar = (value: number): string =>
      '*'.repeat(Math.ceil((value * TICK_COLUMNS) / tick)).padEnd(BAR_COLUMNS, '.');
    const labels = measures.map(({ label }) => label);
    const figuresOf = (slice: Slice): string[] => measures.map(({ of, show = String }) => show(of(slice)));
    return {
      title: TITLE,
      heading: [
        atColumns([BAR_COLUMN + Math.floor((BAR_COLUMNS - caption.length) / 2), caption]),
        row('TIME INTERVAL', scale.join(''), labels),
      ],
      lines: slices.map((slice) => row(sliceText(slice), bar(drawn.of(slice)), figuresOf(slice))),
    };
  };
}

const jobGraph = graph('NUMBER OF JOBS', JOBS, CPU, TAPES);
const cpuGraph = graph('PER CENT CPU UTILIZATION', CPU, JOBS, TAPES);
const tapeGraphs = [graph('NUMBER OF TAPE1', TAPES1, JOBS, CPU), graph('NUMBER OF TAPE2', TAPES2, JOBS, CPU)];

/** The report of stations is not drawn from jobs' needs, and is in station-list.ts. */
export const RESOURCE_REPORTS = {
  ALL: [byJob, jobGraph, cpuGraph, ...tapeGraphs],
  JOB: [byJob],
  GRPH: [jobGraph, cpuGraph, ...tapeGraphs],
  '#JOB': [jobGraph],
  CPU: [cpuGraph],
  TAPE: tapeGraphs,
  STN: [],
} satisfies Record<string, Draw[]>;
