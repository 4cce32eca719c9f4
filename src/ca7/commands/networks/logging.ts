/** The commands by which a station says that it has started or finished its task. */
import { orError } from '../../../base/attempts.js';
import { Refusal } from '../../../base/message.js';
import * as about from '../../../security/subjects.js';
import { atColumns } from '../../../syntax/columns.js';
import { optional, required } from '../../../syntax/statement.js';
import { freeText, listOf, name, oneOf } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { NETWORKS } from '../../domain/networks/messages.js';
import { referenceOf } from '../../domain/networks/queued-network.js';
import { oneTask } from '../../domain/networks/selection.js';
import { logIn, logInAndOut, logOut, type Clerk, type TaskAction } from '../../domain/networks/tasks.js';
import { label } from '../../domain/queues/queued-job.js';
import { command, type Command, type Reply } from '../command.js';
import { completedAt } from '../listing.js';
import { QUEUE_CHANGE } from '../needs.js';
import { queuedJob, subId, taskReference } from '../types.js';

const MOST_REFERENCES = 10;
const HEADING = ['REF     JOB      NETWORK  SUBID    STATION  -------------REMARKS-------------'];

const FORCE = optional(oneOf('YES'), 'An output network need not wait for its job');

/** Each task stands or falls alone. */
function logAll(ca7: Ca7, references: readonly string[], action: TaskAction, clerk: Clerk): Reply {
  const faults: string[] = [];
  const lines = references.map((reference) => {
    const at = ca7.networkQueue.find(reference);
    const result = at
      ? orError(Refusal, () => ca7.store.transaction(() => action(ca7, at, clerk)))
      : NETWORKS.taskRefused({ remark: 'REF NUMBER NOT FOUND' });
    const remark = result instanceof Refusal ? result.text : result;
    if (result instanceof Refusal) faults.push(remark);
    const names = at ? [at.run.job, at.run.network, at.run.subId, at.task.station] : [];
    return atColumns([1, reference], [9, names.map((each) => each.padEnd(8)).join(' ')], [45, remark]);
  });
  const closing = faults[0]
    ? NETWORKS.notAllLogged({ failed: faults.length, count: references.length, remark: faults[0] })
    : NETWORKS.logged(completedAt(ca7.clock.now));
  return { listing: { selection: '', heading: HEADING, lines, closing, isOnce: true } };
}

function byReference(verb: string, action: TaskAction, help: string): Command {
  const REF = required(listOf(taskReference, MOST_REFERENCES), 'The tasks, as LPRE and LPOST show them');
  return command({
    name: verb,
    help,
    needs: { ...QUEUE_CHANGE, about: ({ REF = [] }) => REF.map(about.tasks) },
    isForTrailers: true,
    keywords: (action === logOut ? { REF } : { REF, FORCE }) as { REF: typeof REF; FORCE: typeof FORCE },
    run: (values, { ca7, session: { operator } }) =>
      logAll(ca7, values.REF, action, { operator, isForced: values.FORCE === 'YES' }),
  });
}

function byStation(verb: string, action: TaskAction, help: string): Command {
  return command({
    name: verb,
    help,
    guide: '2.108',
    differences: [
      'The command takes a job name at any station, and needs NW or SUBID only to tell networks apart. It answers as IN and OUT do.',
    ],
    needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.tasks(JOB)] },
    isForTrailers: true,
    keywords: {
      JOB: required(queuedJob, "The network's job number, or its job name if that means one task"),
      STATION: optional(name(), 'By default, the first'),
      NW: optional(name(), "Which of a job's output networks"),
      SUBID: optional(subId, 'The same, by sub-id'),
      INITS: optional(freeText(8), 'Who did the work. It is shown and logged'),
      FORCE,
    },
    run({ JOB, STATION, NW, SUBID, INITS, FORCE }, { ca7, session: { operator } }) {
      const [reminder] = action === logOut ? ca7.reminders.matching(JOB) : [];
      if (reminder) {
        ca7.reminders.cancel(reminder, { operator, reason: 'LOGGED OUT' });
        return [NETWORKS.reminderLoggedOut({ job: label(reminder) })];
      }
      const at = oneTask(ca7, { job: JOB, station: STATION, network: NW, subId: SUBID });
      return logAll(ca7, [referenceOf(at)], action, { operator, initials: INITS, isForced: FORCE === 'YES' });
    },
  });
}

export const commands = [
  {
    ...byReference('IN', logIn, 'Say that stations have started their tasks.'),
    guide: '2.86',
    examples: ['IN,REF=12001'],
  },
  {
    ...byReference('OUT', logOut, 'Say that stations have finished their tasks. The last of a network completes it.'),
    guide: '2.133',
    examples: ['OUT,REF=12001'],
  },
  {
    ...byReference('IO', logInAndOut, 'IN, and then OUT.'),
    guide: '2.87',
    examples: ['IO,REF=(12001,12002)'],
    differences: ['The command also finishes a task that is already logged in.'],
  },
  {
    ...byStation('LOGIN', logIn, 'IN, for a task that is named by its job and station.'),
    examples: ['LOGIN,JOB=12,STATION=KEYPUNCH'],
  },
  {
    ...byStation('LOGOUT', logOut, 'OUT, for a task that is named by its job and station. It also ends a reminder.'),
    examples: ['LOGOUT,JOB=12,STATION=KEYPUNCH,INITS=AB'],
  },
];
