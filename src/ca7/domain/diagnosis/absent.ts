/** Why a job is not in the queues. */
import { DAY } from '../../../sim/time.js';
import type { Ca7 } from '../ca7.js';
import type { JobDefinition } from '../database/job-definition.js';
import type { RunLogEntry } from '../logs/run-log.js';
import { networkIn } from '../networks/definition.js';
import { stamp } from '../queues/status.js';
import type { Reason } from '../queues/watcher.js';
import { type ScheduledRun, timesOf, triggerOmission } from '../schedule/runs.js';
import { isExpired } from '../schedule/schedule.js';
import { networkReason } from './networks.js';

const YEAR = 366 * DAY;

export function reasonsOutOfQueue(ca7: Ca7, name: string): Reason[] {
  const { database, runLog, clock } = ca7;
  const job = database.jobs.find(name);
  if (!job) return [{ text: 'No such job is defined', remedy: `DB.1,${name}` }];
  const omission = triggerOmission(job, clock.now);
  if (omission === 'LOCKED IN LOAD')
    return [{ text: 'It is locked, since its JCL did not LOAD. Mend the JCL', remedy: `LOAD,JOB=${name}` }];

  const demand = `DEMAND,JOB=${name}`;
  if (omission)
    return [{ text: 'DONT SCHEDULE on DB.1 keeps the scan and triggers from bringing it in', remedy: demand }];
  const last = runLog.between(clock.now - DAY, clock.now, name).findLast(({ entryMode }) => entryMode !== 'LOAD');
  if (last?.event === 'cancel' && last.queue !== 'REQ' && last.jobId) return [untracked(last)];
  if (last?.event === 'cancel') return [{ text: `${past(last)}, so it posted and triggered nothing`, remedy: demand }];

  const ways = [...bySchedule(ca7, job), ...byTriggers(ca7, job)];
  const reasons =
    ways.length > 0 ? ways : [{ text: 'It has no schedule and no trigger, so it runs only on demand', remedy: demand }];
  return last ? [{ text: past(last) }, ...reasons] : reasons;
}

/** A cancel or a cold start does not stop JES, so another run might do the work twice. */
function untracked({ at, operator, reason, jobId }: RunLogEntry): Reason {
  const how = reason ? `${operator} (${reason})` : operator;
  return {
    text:
      `It was taken out of the queues at ${stamp(at)} by ${how}, when JES had it as ${jobId}. That run may have done its work, ` +
      'though it posted and triggered nothing. See how it ended before you run it again',
    remedy: 'SDSF ST',
  };
}

function past({ event, at, operator, entryMode }: RunLogEntry): string {
  if (event === 'cancel') return `It was cancelled at ${stamp(at)} by ${operator}`;
  return `Its last run ended at ${stamp(at)}${entryMode === 'RUN' ? ', and was a RUN, which posts and triggers nothing' : ''}`;
}

function bySchedule({ database, scan, clock }: Ca7, job: JobDefinition): Reason[] {
  const schedule = database.schedules.find(job.name);
  if (!schedule) return [];
  const resolve = `RESOLV,JOB=${job.name},TEST=NO`;
  if (!schedule.resolution) return [{ text: 'Its schedule has not been resolved', remedy: resolve }];
  if (isExpired(schedule, clock.now)) return [{ text: 'Its schedule has expired', remedy: resolve }];
  if (job.nextCycle !== 'ON')
    return [{ text: `NXTCYC=${job.nextCycle} makes the scan pass over it`, remedy: `NXTCYC,JOB=${job.name},SET=ON` }];
  if (scan.position.get().wakesAt === undefined)
    return [{ text: 'Schedule scan is switched off', remedy: 'SSCAN,SCAN=SCH' }];

  const remedy = `DEMAND,JOB=${job.name}`;
  const due = (run: ScheduledRun): string => stamp(timesOf(run, job).dueOutAt);
  const [missed] = scan.runsMissed(schedule);
  if (missed) return [{ text: `The scan went past its run due at ${due(missed)} without bringing it in`, remedy }];
  const [next] = scan.runsToCome([schedule], clock.now + YEAR);
  if (!next) return [{ text: 'Its resolved schedule has no day left', remedy }];
  const scanned = stamp(scan.timeOfScanFor(next));
  return [{ text: `Its next run is due at ${due(next)}, and the scan brings it in at ${scanned}`, remedy }];
}

function byTriggers(ca7: Ca7, { name }: JobDefinition): Reason[] {
  const { database } = ca7;
  const remedy = `DEMAND,JOB=${name}`;
  const under = (scheduleId: number): string => (scheduleId ? ` under SCHID ${scheduleId}` : '');
  return [
    ...database.triggers.to(name).map(({ owner, scheduleId }) => ({
      text: `It is triggered by ${owner}${under(scheduleId)}`,
      remedy,
      behind: owner,
    })),
    ...database.networkTriggers.to(name).map(({ owner, scheduleId }) => {
      const network = networkIn(owner)!;
      return networkReason(ca7, network, `It is triggered by input network ${network}${under(scheduleId)}`);
    }),
    ...database.dataSetTriggers.to(name).map(({ owner, scheduleId }): Reason => {
      const dataSet = database.dataSets.byKey(owner);
      const [behind] = database.profiles.jobsUsing(dataSet.number, 'output');
      return {
        text: `It is triggered by the creation of ${dataSet.name}${under(scheduleId)}`,
        remedy,
        ...(behind && { behind }),
      };
    }),
  ];
}
