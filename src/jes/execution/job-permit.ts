/** A job's work reaches the data sets that its user may, and its own temporary ones. */
import type { Permit } from '../../datasets/access.js';
import { formatJulian, formatTime } from '../../sim/time.js';
import { JobLog } from '../job-log.js';
import type { Job } from '../jobs.js';
import type { Machine } from '../machine.js';

const TEMPORARY_NAME = /^SYS\d{5}\.T\d{6}\.RA000\./;

/** How the names of a running job's temporary data sets start. */
export function temporaryPrefix({ name, run }: Job): string {
  return `SYS${formatJulian(run!.startedAt)}.T${formatTime(run!.startedAt, '')}.RA000.${name}.`;
}

export function asJob<T>(machine: Machine, job: Job, work: () => T): T {
  const permit = machine.security.permitOf(job);
  return machine.dataSets.access.under(permit && permitOfRun(machine, job, permit), work);
}

function permitOfRun(machine: Machine, job: Job, permit: Permit): Permit {
  return {
    denialOf(dataSet, member, intent) {
      if (!TEMPORARY_NAME.test(dataSet)) return permit.denialOf(dataSet, member, intent);
      if (dataSet.startsWith(temporaryPrefix(job))) return undefined;
      return {
        user: job.user,
        dataSet,
        member: undefined,
        intent,
        allowed: 'NONE',
        cause: "IT IS ANOTHER JOB'S TEMPORARY DATA SET",
      };
    },
    shown(dataSet, member, records) {
      const shown = TEMPORARY_NAME.test(dataSet) ? records : permit.shown(dataSet, member, records);
      if (shown !== records) {
        const name = member === undefined ? dataSet : `${dataSet}(${member})`;
        new JobLog(machine, job).note(`SIM021I ${name} WAS READ WITHOUT ITS PASSWORDS: ${job.user} MAY NOT UPDATE IT`);
      }
      return shown;
    },
  };
}
