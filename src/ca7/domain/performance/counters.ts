/** Every counter, by name. */
import { SECOND } from '../../../sim/time.js';
import { SUBJECTS, type Change } from '../database/changes.js';
import { recordsWritten } from '../logs/extent.js';
import type { StationEvent, StationLogEntry } from '../logs/station-log.js';
import type { NetworkType } from '../networks/definition.js';
import { count, minus, sum, type Counter } from './counter.js';
import { JOB_COUNTERS } from './job-counters.js';
import { upTimeMs } from './up-time.js';

type NetworkMeasure = 'networks' | 'cancelled' | 'late' | 'onTime';
type StationMeasure = 'stations' | 'inLate' | 'inOnTime' | 'outLate' | 'onlyOutLate';
type Measure = NetworkMeasure | StationMeasure;

export function tasks(
  type: NetworkType,
  event: StationEvent,
  test: (task: StationLogEntry) => boolean = () => true,
): Counter {
  return count('station', (task) => task.type === type && task.event === event && test(task));
}

function networkCounters<T extends NetworkType>(type: T): Record<`${T} ${Measure}`, Counter> {
  const networks = tasks(type, 'entered', ({ isLastStation }) => isLastStation);
  const stations = tasks(type, 'entered');
  const late = tasks(type, 'logout', ({ isLastStation, isLate }) => isLastStation && isLate);
  const inLate = tasks(type, 'login', ({ isLate }) => isLate);
  const counters: Record<Measure, Counter> = {
    networks,
    cancelled: tasks(type, 'cancelled', ({ isLastStation }) => isLastStation),
    late,
    onTime: minus(networks, late),
    stations,
    inLate,
    inOnTime: minus(stations, inLate),
    outLate: tasks(type, 'logout', ({ isLate }) => isLate),
    onlyOutLate: tasks(type, 'logout', ({ isLate, loggedInAt, deadlineAt }) => isLate && loggedInAt! <= deadlineAt),
  };
  return named(Object.entries(counters).map(([measure, counter]) => [`${type} ${measure as Measure}`, counter]));
}

function named<Name extends string>(entries: [Name, Counter][]): Record<Name, Counter> {
  return Object.fromEntries(entries) as Record<Name, Counter>;
}

const CHANGES = SUBJECTS.flatMap((subject): Change[] => [`${subject} added`, `${subject} deleted`]);

export const COUNTERS = {
  ...JOB_COUNTERS,
  ...networkCounters('INPUT'),
  ...networkCounters('OUTPUT'),
  expiredNetworkSchedules: sum('scan', ({ expired }) => expired.networks),
  ...named(CHANGES.map((change) => [change, sum('maintenance', ({ tally }) => tally[change] ?? 0)])),

  upTime: { terms: [], reads: ['start'], measure: (ca7, day) => upTimeMs(ca7)(day) / SECOND },
  logRecords: {
    terms: [],
    reads: ['start', 'run', 'station', 'violation', 'message'],
    measure: recordsWritten,
  },
  logons: count('logon'),
  violations: count('violation'),
  transactions: count('transaction'),
} satisfies Record<string, Counter>;

export type CounterName = keyof typeof COUNTERS;
