/** For RESANL: the tape drives that a job's profile calls for, given where its data sets are now. */
import { DEVICE_CODES } from '../database/data-sets.js';
import { cataloguedCreations } from '../database/index-entries.js';
import type { JobDefinition } from '../database/job-definition.js';
import { tapeDrivesOf, type ProfiledDd } from '../database/profiles.js';
import type { Foundation } from '../foundation.js';

/** The catalog decides. Failing that the job's own DD statement does, or with `trustsDataSet` DB.6. */
export function tapeDrivesNeeded(ca7: Foundation, job: string, trustsDataSet: boolean): number {
  const { profiles, dataSets } = ca7.database;
  const isOnTape = (dd: ProfiledDd): boolean => {
    if (dd.kind !== 'dataset') return dd.kind === 'temporary' && dd.onTape;
    const { name, device } = dataSets.byNumber(dd.dataSet)!;
    const [catalogued] = cataloguedCreations(ca7, name);
    if (catalogued) return catalogued.deviceCode === DEVICE_CODES.TAPE;
    return trustsDataSet ? device === 'TAPE' : dd.onTape;
  };
  return Math.max(0, ...profiles.stepsOf(job).map((step) => tapeDrivesOf(step, isOnTape)));
}

export function setTapeDrives(
  { database }: Foundation,
  job: JobDefinition,
  count: number,
  operator: string | undefined,
): void {
  database.jobs.save({ ...job, calculatedTapes1: count, maintained: database.stamp('ANLZ', operator) });
}
