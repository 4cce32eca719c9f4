/** GRAPHD, GRAPHJ, GRAPHN and GRAPHS. */
import * as about from '../../security/subjects.js';
import { dateOf, DAY, dayFrom, type Day } from '../../sim/time.js';
import { atColumns, wrap } from '../../syntax/columns.js';
import { optional } from '../../syntax/statement.js';
import { integer, listOf, oneOf, refined } from '../../syntax/values.js';
import { CATEGORIES, graphOf, graphsOf, idText, type Category } from '../domain/performance/catalogue.js';
import { GRAPHS } from '../domain/performance/messages.js';
import { plotOf, usualLine, usualScale } from '../domain/performance/plot.js';
import { Statistics } from '../domain/performance/statistics.js';
import type { DayRange } from '../domain/schedule/calendar.js';
import { command, type Command, type ListingPart } from './command.js';
import { dayNamed, moment, type Moment } from './forecasts/period.js';
import { figureTexts, graphEnding, graphHeading, graphLine } from './graph-lines.js';
import { completedAt, LISTING_COLUMNS } from './listing.js';
import { GRAPHING } from './needs.js';

export const MOST_GRAPHS = 10;
const YEARS_BACK = 2;

const factor = integer(1, 9_999_999);
const date = refined(moment, (given) => (given.minute === undefined ? given : undefined), 'mmddyy, mmdd or mm');

export const GRAPH_ID = integer(1, 9999);

export const OVERRIDES = {
  SCALE: optional(factor, 'What one step of the line stands for. By default, 2 for a percentage, or else what fits'),
  DIV1: optional(factor, 'Divides the primary counter'),
  DIV2: optional(factor, 'Divides the secondary counter'),
  GLINE: optional(
    oneOf('PRIM', 'SCND', 'CALC'),
    'Draw the primary counter, the secondary, or their average or percentage',
  ),
};

const LISTS = {
  HELP: (category) => ({
    heading: [' ID   DESCRIPTION (* IS NOT SIMULATED)'],
    lines: CATEGORIES[category].rows.map(([id, title, how]) => `${idText(id)}${'why' in how ? '*' : ' '} ${title}`),
  }),

  DETL: (category) => ({
    heading: [
      'GRAPH DETAIL DEFINITION SCREEN',
      'DESCRIPTION /',
      '  ID   TYPE        TOTALS  SCALE  GRAPH  CALCULATION      DIV1    DIV2',
    ],
    lines: CATEGORIES[category].rows.flatMap(([id, title, how]) => {
      if ('why' in how) return [title, ...wrap(`  ${idText(id)} NOT SIMULATED: ${how.why}`, LISTING_COLUMNS, 7)];
      const graph = { id, title, ...how };
      const { primary, secondary } = how;
      const type = secondary ? 'COMPARISON' : 'SINGLE';
      const totals = secondary ? 'YES' : 'NO';
      const divisors = [primary, secondary].map((each) => String(each?.divisor ?? '').padStart(8)).join('');
      const scale = String(usualScale(graph) ?? 'AUTO').padStart(5);
      return [
        title,
        atColumns(
          [3, idText(id)],
          [8, type],
          [20, totals],
          [28, scale],
          [35, usualLine(graph)],
          [42, how.calculation],
          [55, divisors],
        ),
      ];
    }),
  }),

  ALL(category, statistics) {
    const today = { first: statistics.today, last: statistics.today };
    const figures = new Map(
      graphsOf(category).map((graph) => {
        const [point] = plotOf(statistics, graph, today).points;
        const texts = point ? figureTexts(point).slice(0, graph.secondary ? 3 : 1) : ['N/A'];
        return [graph.id, texts.map((text) => ` ${text.padStart(7)}`).join('')];
      }),
    );
    return {
      heading: ['CURRENT STATUS', atColumns([2, 'ID'], [6, 'DESCRIPTION'], [60, 'PRIM    SCND    CALC'])],
      lines: CATEGORIES[category].rows.map(
        ([id, title]) => `${idText(id)} ${title.slice(0, 50).padEnd(50)}${figures.get(id) ?? ' NOT SIMULATED'}`,
      ),
    };
  },
} satisfies Record<string, (category: Category, statistics: Statistics) => ListingPart>;

function rangeOf(FROM: Moment | undefined, TO: Moment | undefined, today: Day): DayRange {
  const first = FROM ? dayNamed('FROM', FROM, today * DAY, GRAPHS.badPeriod) : today;
  const last = Math.min(today, TO ? dayNamed('TO', TO, today * DAY, GRAPHS.badPeriod) : today);
  const { year, month, day } = dateOf(today * DAY);
  if (first > today) throw GRAPHS.badPeriod({ cause: 'FROM IS AFTER TODAY' });
  if (first < dayFrom(year - YEARS_BACK, month, day))
    throw GRAPHS.badPeriod({ cause: `FROM IS OVER ${YEARS_BACK} YEARS AGO` });
  if (last < first) throw GRAPHS.badPeriod({ cause: `TO IS BEFORE FROM${FROM ? '' : ', WHICH IS BY DEFAULT TODAY'}` });
  return { first, last };
}

const KEYWORDS = {
  ID: optional(listOf(GRAPH_ID, MOST_GRAPHS), 'The graphs'),
  FROM: optional(date, "The first day: by default, today. A month alone means the month's first day"),
  TO: optional(date, "The last: by default, and at the latest, today. A month alone means the month's last day"),
  ...OVERRIDES,
  LIST: optional(oneOf('HELP', 'DETL', 'ALL'), "List the graphs' titles, their definitions, or today's figures"),
};

function graphCommand(category: Category): Command {
  return command({
    name: `GRAPH${category}`,
    help: `Graph the statistics of the ${CATEGORIES[category].name.toLowerCase()} by day. Alone, it opens the APA prompt.`,
    needs: { ...GRAPHING, about: about.nothing },
    keywords: KEYWORDS,
    exactlyOneOf: ['ID', 'LIST'],
    onlyWith: Object.fromEntries(['FROM', 'TO', ...Object.keys(OVERRIDES)].map((keyword) => [keyword, ['ID']])),
    run({ ID = [], FROM, TO, LIST, ...overrides }, { ca7 }) {
      const statistics = new Statistics(ca7);
      const range = rangeOf(FROM, TO, statistics.today);
      const plots = ID.map((id) => plotOf(statistics, graphOf(category, id), range, overrides));
      const parts: ListingPart[] = LIST
        ? [LISTS[LIST](category, statistics)]
        : plots.map((plot) => ({
            heading: graphHeading(plot),
            lines: [...plot.points.map((point) => graphLine(plot, point)), ...graphEnding(plot)],
          }));
      const selection = ca7.database.settings.get().customer;
      const closing = GRAPHS.completed(completedAt(ca7.clock.now));
      return { listing: { selection, earlierParts: parts.slice(0, -1), ...parts.at(-1)!, closing } };
    },
  });
}

const reportGraphs = command({
  name: 'GRAPHR',
  help: 'Graphs of reports. They are not simulated, and it is always refused.',
  guide: '2.83',
  differences: ['The command is always refused, since the Report Reference Guide defines no graph of reports.'],
  needs: { ...GRAPHING, about: about.nothing },
  keywords: KEYWORDS,
  run() {
    throw GRAPHS.notSimulated({ graph: 'GRAPHR', why: 'THE REPORT REFERENCE GUIDE DEFINES NO GRAPH OF REPORTS' });
  },
});

export const commands = [
  {
    ...graphCommand('D'),
    guide: '2.83',
    examples: ['GRAPHD,ID=30,FROM=03'],
    differences: [
      'The graphs count what the DB panels and their batch forms do, including all that a deletion takes with it. What LOAD adds is not counted.',
      'Graphs 0010, 0020 and 0170 are refused, since there is no index data set and nothing is locked.',
    ],
  },
  {
    ...graphCommand('J'),
    guide: '2.83',
    examples: ['GRAPHJ,ID=(40,700),FROM=0301', 'GRAPHJ,LIST=HELP'],
    differences: ["Graph 0330 counts CA-7's jobs as they end, and other jobs as they start."],
  },
  { ...graphCommand('N'), guide: '2.83', examples: ['GRAPHN,LIST=ALL'] },
  {
    ...graphCommand('S'),
    guide: '2.83',
    examples: ['GRAPHS,ID=150,FROM=030127,GLINE=PRIM'],
    differences: [
      'Only graphs 0010, 0070, 0080, 0130, 0150, 0270 and 0670 are simulated. The other 216 are refused by name.',
      "Graph 0670 counts the records of our logs, which do not match CA-7's one for one.",
    ],
  },
  reportGraphs,
];
