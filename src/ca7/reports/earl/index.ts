import { sorted } from '../../../base/sorting.js';
import { NO_FILE, NO_INDEX, NO_QUEUE_IO, NO_TASKS } from '../../domain/performance/graph.js';
import { ACCESS_REPORTS, NO_PRIOR_RUN_IO } from './accesses.js';
import { DETAIL_REPORTS } from './details.js';
import { queuePosting } from './posting.js';
import { absentReport, type EarlReport } from './request.js';
import { DATABASE_REPORTS } from './rosters.js';
import { WORKLOAD_REPORTS } from './workload.js';

const NOT_SIMULATED = [
  absentReport(7, 'PRIOR-RUN QUEUE ACTIVITY PROFILE', NO_PRIOR_RUN_IO),
  absentReport(15, 'DATABASE TYPE I RECORD ACTIVITY PROFILE', NO_INDEX.why),
  absentReport(25, 'COMMUNICATIONS DATA SET ACTIVITY', NO_FILE.why),
  absentReport(27, 'QUEUE ALLOCATION USAGE PROFILE', NO_QUEUE_IO.why),
  absentReport(30, 'QUEUE ENTRY DWELL TIME', 'ENTERING THE REQUEST QUEUE TAKES NO SIMULATED TIME'),
  absentReport(33, 'TRAILER QUEUE ACTIVITY PROFILE', 'THERE IS NO TRAILER QUEUE'),
  absentReport(34, 'IN-STORAGE TRAILER QUEUE PROFILE', 'THERE IS NO TRAILER QUEUE'),
  absentReport(37, 'JOB COMPLETION TABLE DATA', NO_TASKS.why),
  absentReport(38, 'JCL DATA SET ACCESS TIME', 'READING A MEMBER TAKES NO SIMULATED TIME'),
];

/** The reports of CA Earl and CA Easytrieve. */
export const EARL_REPORTS: readonly EarlReport[] = sorted(
  [...WORKLOAD_REPORTS, ...ACCESS_REPORTS, queuePosting, ...DETAIL_REPORTS, ...DATABASE_REPORTS, ...NOT_SIMULATED],
  'number',
);
