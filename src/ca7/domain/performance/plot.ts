/** One graph's figures over a range of days. */
import type { Day } from '../../../sim/time.js';
import type { DayRange } from '../schedule/calendar.js';
import { idText, type Graph } from './catalogue.js';
import { GRAPHS } from './messages.js';
import type { Statistics } from './statistics.js';

/** The steps of a graph's line, after that of zero. */
export const STEPS = 50;

export type Line = 'PRIM' | 'SCND' | 'CALC';

export interface Overrides {
  SCALE?: number | undefined;
  DIV1?: number | undefined;
  DIV2?: number | undefined;
  GLINE?: Line | undefined;
}

export interface Figures {
  primary: number;
  secondary: number | undefined;
  /** The running total, or else the average or percentage, which is undefined where there is nothing to divide by. */
  calculated: number | undefined;
}

export interface Point extends Figures {
  day: Day;
  /** The figure that the line shows. */
  drawn: number | undefined;
}

export interface Plot {
  graph: Graph;
  range: DayRange;
  points: Point[];
  totals: Figures;
  /** What one step stands for. */
  scale: number;
  /** Given where the range reaches back past what the logs hold. */
  keptFrom: Day | undefined;
}

export const usualLine = ({ secondary }: Graph): Line => (secondary ? 'CALC' : 'PRIM');

/** Undefined where it is chosen to fit. */
export const usualScale = ({ calculation }: Graph): number | undefined =>
  calculation === 'PERCENTAGE' ? 100 / STEPS : undefined;

export function plotOf(statistics: Statistics, graph: Graph, range: DayRange, overrides: Overrides = {}): Plot {
  const { primary, secondary, calculation } = graph;
  const { SCALE, DIV1 = primary.divisor, DIV2 = secondary?.divisor, GLINE = usualLine(graph) } = overrides;
  const misfit = DIV2 !== undefined ? 'DIV2' : GLINE !== 'PRIM' && `GLINE=${GLINE}`;
  if (!secondary && misfit) throw GRAPHS.oneCounter({ keyword: misfit, id: idText(graph.id) });

  const figuresOf = (first: number, second: number, runningTotal: number): Figures => {
    if (DIV2 === undefined) return { primary: first / DIV1, secondary: undefined, calculated: runningTotal / DIV1 };
    const a = first / DIV1;
    const b = second / DIV2;
    const ratio = calculation === 'AVERAGE' ? a / b : (100 * b) / a;
    return { primary: a, secondary: b, calculated: Number.isFinite(ratio) ? ratio : undefined };
  };
  const keptFrom = statistics.firstDayOf([primary.counter, ...(secondary ? [secondary.counter] : [])]);
  let firsts = 0;
  let seconds = 0;
  const points = statistics.workingDays({ ...range, first: Math.max(range.first, keptFrom) }).map((day): Point => {
    const first = statistics.figure(primary.counter, day);
    const second = secondary ? statistics.figure(secondary.counter, day) : 0;
    firsts += first;
    seconds += second;
    const figures = figuresOf(first, second, firsts);
    return {
      day,
      ...figures,
      drawn: { PRIM: figures.primary, SCND: figures.secondary, CALC: figures.calculated }[GLINE],
    };
  });
  const fixed = SCALE ?? (GLINE === 'CALC' ? usualScale(graph) : undefined);
  return {
    graph,
    range,
    points,
    totals: figuresOf(firsts, seconds, firsts),
    scale: fixed ?? scaleFor(Math.max(0, ...points.map(({ drawn = 0 }) => drawn))),
    keptFrom: keptFrom > range.first ? keptFrom : undefined,
  };
}

/** The least of 1, 2, 5, 10, 20 and so on at which the figure fits. */
function scaleFor(highest: number): number {
  for (let power = 1; ; power *= 10) {
    const scale = [power, 2 * power, 5 * power].find((each) => highest <= each * STEPS);
    if (scale) return scale;
  }
}

/** CA-7 drops the places that it does not show. The allowance keeps binary fractions from losing a whole unit. */
export function cut(value: number, places = 0): number {
  return Math.floor(value * 10 ** places + 1e-6) / 10 ** places;
}
