/** SASSHR08: the browse log. */
import { column, DATE, TEXT, TIME } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { historyReport } from './keywords.js';

export const masterStationActivity = historyReport({
  name: 'SASSHR08',
  title: 'MASTER STATION ACTIVITY',
  keywords: {},
  tables: (_, { log, period }) =>
    table(log.select(period, 'message'), {
      gap: 2,
      columns: [
        column('at', 'DATE', 8, DATE, ({ at }) => at, { isGrouped: true }),
        column('', 'TIME', 8, TIME, ({ at }) => at, { isGrouped: true }),
        column('text', 'MESSAGE TEXT', 112, TEXT, ({ text }) => text, { wraps: true }),
      ],
    }),
});
