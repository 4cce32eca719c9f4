/** $DA, $DN and $DQ. */
import { compareEbcdic } from '../../ebcdic/collation.js';
import type { Job } from '../jobs.js';
import { DISPLAYS, jes2Command } from './command.js';
import { answerEach } from './jes2-messages.js';
import { displayJob } from './job-display.js';
import { classOf } from './status.js';
import { word } from './subjects.js';

const active = jes2Command({
  verb: '$D',
  subject: word('A'),
  forms: ['$DA'],
  help: 'Show the batch jobs that are running.',
  needs: DISPLAYS,
  run(_, __, { jes, view }) {
    const jobs = view.only(jes.machine.jobs.named('*', 'active')).filter(({ isStartedTask }) => !isStartedTask);
    return jobs.length > 0 ? answerEach(jobs, (job) => displayJob(jes, job)) : ['$HASP612 NO ACTIVE JOBS'];
  },
});

const NOTHING_QUEUED = '$HASP644 QUEUES EMPTY';

const queued = jes2Command({
  verb: '$D',
  subject: word('N'),
  forms: ['$DN'],
  help: 'Show the jobs that are waiting to run, and then those whose output is on the spool.',
  needs: DISPLAYS,
  run(_, __, { jes, view }) {
    const { jobs } = jes.machine;
    const ids = view.idsInQueueOrder({ name: '*', owner: '*' }, ['input', 'output']);
    return ids.length > 0 ? answerEach(ids, (id) => displayJob(jes, jobs.byId(id)!)) : [NOTHING_QUEUED];
  },
});

const counts = jes2Command({
  verb: '$D',
  subject: word('Q'),
  forms: ['$DQ'],
  help: 'Count the jobs that wait in each class, those that are held, and those with output.',
  needs: DISPLAYS,
  run(_, __, { jes, view }) {
    const sizes = new Map<string, number>();
    for (const queue of view.only(jes.machine.jobs.named()).flatMap(queueOf))
      sizes.set(queue, (sizes.get(queue) ?? 0) + 1);
    const queues = [...sizes].sort(([a], [b]) => compareEbcdic(a, b));
    const lines = queues.map(([queue, size]) => `$HASP647 ${String(size).padStart(6)} ${queue}`);
    return lines.length > 0 ? lines : [NOTHING_QUEUED];
  },
});

function queueOf(job: Job): string[] {
  if (job.phase === 'active') return [];
  if (job.held) return ['HOLD'];
  return [job.phase === 'output' ? 'PPU' : `XEQ ${classOf(job).padEnd(8)} ${job.systems.join() || 'ANY'}`];
}

export const queueDisplays = [active, queued, counts];
