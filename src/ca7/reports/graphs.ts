/** The performance graphs, as reports. */
import { column, field, figure, TEXT } from '../../print/columns.js';
import { table, type Table } from '../../print/table.js';
import { DAY, dayOf, formatIso } from '../../sim/time.js';
import { optional } from '../../syntax/statement.js';
import { listOf } from '../../syntax/values.js';
import { graphEnding, graphHeading, graphLine } from '../commands/graph-lines.js';
import { GRAPH_ID, MOST_GRAPHS, OVERRIDES } from '../commands/graphs.js';
import { ALL_TIME } from '../domain/logs/records.js';
import { CATEGORIES, CATEGORY_LETTERS, graphOf, idText, type Category } from '../domain/performance/catalogue.js';
import { cut, plotOf, type Plot, type Point } from '../domain/performance/plot.js';
import { Statistics } from '../domain/performance/statistics.js';
import { report, type Report } from './report.js';

const FIGURE = figure(String, (value) => cut(value, 2));
const CALCULATED = { 'RUNNING TOTAL': 'runningTotal', AVERAGE: 'average', PERCENTAGE: 'percent' };

function directoryOf(category: Category): Table {
  return table(CATEGORIES[category].rows, {
    columns: [
      column('id', 'ID', 4, TEXT, ([id]) => idText(id)),
      column('title', 'DESCRIPTION', 70, TEXT, ([, title]) => title),
      column('notSimulated', 'NOT SIMULATED, BECAUSE', 56, TEXT, ([, , how]) => ('why' in how ? how.why : undefined), {
        wraps: true,
      }),
    ],
  });
}

/** In CSV and JSON, each counter has its own name. */
function tableOf(plot: Plot): Table {
  const { graph, points, totals } = plot;
  const names = {
    primary: graph.primary.counter,
    secondary: graph.secondary?.counter,
    calculated: CALCULATED[graph.calculation],
  };
  const shown = (['primary', 'secondary', 'calculated'] as const).filter((part) => names[part]);
  return table(points, {
    name: idText(graph.id),
    columns: [
      field('date', TEXT, ({ day }) => formatIso(day * DAY).slice(0, 10)),
      ...shown.map((part) => ({
        ...field(names[part]!, FIGURE, (point: Point) => point[part]),
        total: () => totals[part],
      })),
    ],
    grandTotal: 'TOTALS',
    printedAs: [
      table(points, {
        columns: [],
        heading: graphHeading(plot),
        lines: (point) => [graphLine(plot, point)],
        footing: graphEnding(plot),
      }),
    ],
  });
}

export const GRAPH_REPORTS: readonly Report[] = CATEGORY_LETTERS.map((category) =>
  report({
    name: `GRAPH${category}`,
    title: `PERFORMANCE GRAPHS: ${CATEGORIES[category].name}`,
    keywords: { ID: optional(listOf(GRAPH_ID, MOST_GRAPHS), 'The graphs. Without it, they are listed.'), ...OVERRIDES },
    masks: 'ID',
    tables({ ID, ...overrides }, { ca7, period }) {
      if (!ID) return directoryOf(category);
      const statistics = new Statistics(ca7);
      const first = period.from === ALL_TIME.from ? statistics.firstDayOf([]) : dayOf(period.from);
      const range = { first, last: Math.max(first, Math.min(statistics.today, dayOf(period.to - 1))) };
      return ID.map((id) => tableOf(plotOf(statistics, graphOf(category, id), range, overrides)));
    },
  }),
);
