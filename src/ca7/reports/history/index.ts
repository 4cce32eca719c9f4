import { notSimulated } from '../report.js';
import { abnormalTerminations } from './failures.js';
import type { HistoryReport } from './keywords.js';
import { logDump } from './log-dump.js';
import { masterStationActivity } from './master-station.js';
import { scheduledJobsNotRun } from './not-run.js';
import { nonSubmissionAnalysis, resourceActivity } from './obstacles.js';
import { jobProcessingActivity } from './processing.js';
import { scheduledVersusActualJob } from './punctuality.js';
import { recoveryAid, requestQueueRecoveryAid } from './recovery-aid.js';
import { securityExceptions } from './security.js';
import { scheduledVersusActualStation, workstationActivity } from './stations.js';
import { submissionActivity, submissionOutputActivity, submitCycleSummary, submitJobDetail } from './submission.js';
import { internalActivityTrace } from './trace.js';
import { databaseUpdates, transactionDetail } from './transactions.js';

const crossPlatform = (name: string, title: string): HistoryReport => ({
  ...notSimulated(name, `CROSS PLATFORM ${title}`, 'THERE ARE NO CROSS-PLATFORM JOBS OR AGENTS'),
  guide: 'Report Reference Guide, chapter 3',
});

/** The reports of SASSHIS8. */
export const HISTORY_REPORTS: readonly HistoryReport[] = [
  scheduledJobsNotRun,
  transactionDetail,
  logDump,
  scheduledVersusActualJob,
  scheduledVersusActualStation,
  jobProcessingActivity,
  workstationActivity,
  masterStationActivity,
  crossPlatform('SASSHR09', 'ACTIVITY REPORT'),
  crossPlatform('SASSHR10', 'JOB COMPLETION PROFILE'),
  crossPlatform('SASSHR11', 'SUBMISSION ACTIVITY'),
  databaseUpdates,
  abnormalTerminations,
  resourceActivity,
  submitCycleSummary,
  submitJobDetail,
  nonSubmissionAnalysis,
  submissionActivity,
  submissionOutputActivity,
  securityExceptions,
  recoveryAid,
  requestQueueRecoveryAid,
  internalActivityTrace,
];
