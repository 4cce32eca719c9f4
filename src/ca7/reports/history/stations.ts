/** SASSHR05 and SASSHR07: the work of workstations. */
import { column, COUNT, DATE_MINUTE, digits, HOURS_MINUTES, TEXT } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import type { StationLogEntry } from '../../domain/logs/station-log.js';
import { historyReport, inOrder, JOB_NUMBER, maskOf, sortOf } from './keywords.js';
import { comparisonColumns, comparisonTables, SCALE, scaleOf, SUM, type Timed } from './severity.js';

const MASKS = { STATION: maskOf('station'), JOB: maskOf('job name'), NETWORK: maskOf('network') };
const ORDERS = {
  time: 'at',
  station: 'station',
  job: 'job',
  network: 'network',
  'sub-id': 'subId',
  'job number': 'number',
} as const;
const KEYS = Object.values(ORDERS);

export const scheduledVersusActualStation = historyReport({
  name: 'SASSHR05',
  title: 'SCHEDULED VS. ACTUAL STATION',
  keywords: {
    ...MASKS,
    SUBID: maskOf('sub-id'),
    NUMBER: JOB_NUMBER,
    SCALE,
    SORT: sortOf('31', ...Object.keys(ORDERS)),
    SUM,
  },
  masks: 'STATION',
  card: {
    STATION: [29, 36],
    JOB: [37, 44],
    NETWORK: [45, 52],
    SUBID: [53, 60],
    NUMBER: [61, 64],
    SCALE: [65, 66],
    SORT: [67, 71],
    SUM: [72, 74],
  },
  tables({ STATION, JOB, NETWORK, SUBID, NUMBER, SCALE, SORT, SUM }, { ca7, log, period }) {
    const scale = scaleOf(ca7, SCALE);
    const tasks = log
      .select(period, 'station')
      .filter(({ event, number }) => event === 'logout' && number === (NUMBER ?? number))
      .filter(({ station, job, network, subId }) => STATION(station) && JOB(job) && NETWORK(network) && SUBID(subId));
    const rows = inOrder(tasks, SORT, ...KEYS).map((task) => ({
      ...task,
      startedAt: task.loggedInAt ?? task.at,
      endedAt: task.at,
    }));
    const details = table(rows, {
      columns: [
        column('job', 'JOB|NAME', 8, TEXT, (task) => task.job),
        column('network', 'NETWORK|NAME', 8, TEXT, (task) => task.network),
        column('subId', 'SUB|ID', 8, TEXT, (task) => task.subId),
        column('number', 'CA-7|NO', 4, digits(4), (task) => task.number),
        column('station', 'STATION|NAME', 8, TEXT, (task) => task.station),
        column('position', 'SUB|NO', 3, COUNT, (task) => task.position),
        ...comparisonColumns<StationLogEntry & Timed>(scale),
      ],
    });
    return comparisonTables(scale, details, rows, SUM !== undefined);
  },
});

function commentsOn({ event, entryMode, cameWithJob, isLate, loggedInAt = 0, deadlineAt }: StationLogEntry): string {
  const wasDemanded = entryMode === 'DEMD' || entryMode === 'RUN';
  return [
    (isLate || loggedInAt > deadlineAt) && 'LATE',
    event === 'cancelled' && 'CANC',
    entryMode === 'AUTO' && 'AUTO-JOB',
    wasDemanded && (cameWithJob ? 'JOB-DEM' : 'NW-DEM'),
  ]
    .filter(Boolean)
    .join();
}

export const workstationActivity = historyReport({
  name: 'SASSHR07',
  title: 'WORKSTATION ACTIVITY REPORT',
  keywords: { ...MASKS, SORT: sortOf('21', ...Object.keys(ORDERS).slice(0, 4)) },
  masks: 'STATION',
  card: { STATION: [29, 36], NETWORK: [37, 44], JOB: [45, 52], SORT: [53, 56] },
  tables({ STATION, NETWORK, JOB, SORT }, { log, period }) {
    const tasks = log
      .select(period, 'station')
      .filter(({ event }) => event === 'logout' || event === 'cancelled')
      .filter(({ station, job, network }) => STATION(station) && JOB(job) && NETWORK(network));
    return table(inOrder(tasks, SORT, ...KEYS), {
      gap: 2,
      columns: [
        column('station', 'STATION|NAME', 8, TEXT, (task) => task.station),
        column('network', 'NETWORK|NAME', 8, TEXT, (task) => task.network),
        column('subId', 'SUB-ID|NAME', 8, TEXT, (task) => task.subId),
        column('job', 'JOB|NAME', 8, TEXT, (task) => task.job),
        column('number', 'CA-7|NO', 4, digits(4), (task) => task.number),
        column('type', 'TYPE|', 4, TEXT, (task) => (task.type === 'INPUT' ? 'PRE' : 'POST')),
        column('loggedInAt', '   LOG-IN|DATE     TIME', 14, DATE_MINUTE, (task) => task.loggedInAt),
        column('loggedOutAt', '   LOG-OUT|DATE     TIME', 14, DATE_MINUTE, (task) => task.loggedOutAt),
        column('seconds', 'DURATION|', 8, HOURS_MINUTES, ({ loggedInAt, loggedOutAt }) =>
          loggedOutAt === undefined ? undefined : loggedOutAt - (loggedInAt ?? loggedOutAt),
        ),
        column('comments', 'COMMENTS|', 30, TEXT, commentsOn),
      ],
    });
  },
});
