import { note, refusal } from '../../../base/message.js';

// prettier-ignore
export const DATABASE = {
  jobDone: note('SM20-00', 'real', '{function} SUCCESSFUL', 'A DB.1 function worked.'),
  jobNotFound: refusal('SM20-06', 'ours', 'JOB {job} NOT FOUND', 'The database has no such job.'),
  jobExists: refusal('SM20-07', 'ours', 'JOB {job} ALREADY EXISTS', 'Use UPD to change it.'),
  noRetainedJcl: refusal('SM20-08', 'ours', 'JOB {job} HAS NO JCL IN THE PRIOR-RUN QUEUE', 'DELPRRN had nothing to delete.'),

  jobWarning: note('SM20-09', 'ours', 'WARNING: {what} IS NOT DEFINED', 'The job was stored. Its runs will wait, in E-ARFATT or SKELETON status, until that is mended.'),

  dataSetDone: note('SM30-00', 'ours', '{function} SUCCESSFUL', 'A DB.6 function worked.'),
  dataSetNotFound: refusal('SM30-01', 'ours', 'DATA SET {dataSet} NOT FOUND', "CA-7's database has no such data set, whatever the catalog has."),
  dataSetExists: refusal('SM30-02', 'ours', 'DATA SET {dataSet} ALREADY EXISTS', 'Use UPD to change it.'),
  dataSetInUse: refusal('SM30-03', 'ours', 'DATA SET {dataSet} IS USED OR REQUIRED BY JOB {job}', 'It cannot be deleted until no job is tied to it.'),
  dataSetMismatch: refusal('SM30-04', 'ours', 'DSNBR {number} IS NOT {dataSet}', 'Give the name or the number, or both of one data set.'),

  indexChanged: note('SCTL-00', 'ours', 'INDEX ENTRY {action} FOR {dataSet}', 'CTLG worked.'),
  indexRefused: refusal('SCTL-01', 'ours', '{cause}', 'CTLG changed nothing.'),

  predecessorsDone: note('SM61-00', 'real', '{function} FUNCTION SUCCESSFUL', 'A DB.3 function worked.'),
  predecessorRefused: refusal('SM61-01', 'ours', '{cause}', 'A predecessor or report could not be added, changed or deleted.'),
  predecessorWarning: note('SM61-02', 'ours', '{cause}', 'The predecessor was stored, and may not be what was meant.'),
  triggersDone: note('SM75-00', 'real', '{function} FUNCTION SUCCESSFUL', 'A DB.2.4, DB.2.5 or DB.2.6 function worked.'),
  triggerRefused: refusal('SM75-01', 'ours', '{cause}', 'A trigger could not be added, changed or deleted.'),
  triggerWarning: note('SM75-02', 'ours', '{cause}', 'The trigger was stored, and may not be what was meant.'),

  loaded: note('SJP0-00', 'ours', 'JOB {job} LOADED: {steps} STEP(S), {dds} DD STATEMENT(S)', 'To the master station.'),
  loadFailed: note('SJP0-01', 'ours', 'JOB {job} IS LOCKED IN LOAD: {cause}', 'To the master station. Mend the JCL, and LOAD again.'),
};
