/** QM.5: the JCL of a job in the request or prior-run queue, and the text of a reminder. */
import type { Message } from '../../../base/message.js';
import { picture } from '../../../screens/picture.js';
import * as about from '../../../security/subjects.js';
import { passwordOwners, withoutPasswords } from '../../../syntax/secrets.js';
import { optional } from '../../../syntax/statement.js';
import { activeAreaOf } from '../../commands/active-area.js';
import type { Context } from '../../commands/command.js';
import { reaching } from '../../commands/needs.js';
import { subjectsOfJcl } from '../../commands/queues/job-sections.js';
import { stillWaiting } from '../../commands/queues/keywords.js';
import { queuedJob } from '../../commands/types.js';
import type { Ca7 } from '../../domain/ca7.js';
import { isReminderName } from '../../domain/networks/reminders.js';
import { replaceJcl } from '../../domain/queues/attached-jcl.js';
import { inRequestQueue, oneQueuedJob } from '../../domain/queues/control.js';
import { QUEUES } from '../../domain/queues/messages.js';
import { label, type QueuedJob } from '../../domain/queues/queued-job.js';
import { needed } from '../fields.js';
import { changingQueues, namedQueuedJobs, readingQueues } from '../needs.js';
import { inField, type Panel } from '../panel.js';
import { requireSubjects } from '../protection.js';
import {
  areaOperations,
  fetching,
  requirePasswordsKept,
  textPanel,
  type TextOperation,
  type TextRequest,
} from '../text-panel.js';
import { replacing, type Versioned } from '../versions.js';
import { together, unchecked, type Run } from './job-sheet.js';
import { QM } from './messages.js';

const layout = picture`
 -------------------- CA-7 QUEUE MAINTENANCE - QUEUED JCL ---------------------
 FUNCTION: ________ (APPEND,APPENDP,CLEAR,EDIT,FE,FETCH, <- FUNCTION
                     FETCHP,FPE,REPL,SAVE)

 JOB: [JOB   ]

 ACTIVE SIZE: {n }

 NOTE: REPL WILL RESET THE JCLOVRD REQUIREMENT
`;

const KEYWORDS = { JOB: optional(queuedJob, "A queued job's name or number, or RMD# and a reminder's number") };

type Keywords = typeof KEYWORDS;

const UNKNOWN_USER = '?';

export function queuedCards({ queues }: Ca7, job: QueuedJob): string[] {
  const cards = queues.trailer.jclOf(inRequestQueue(job));
  if (!cards) throw QUEUES.noQueuedJcl({ job: label(job) });
  return cards;
}

/** The users whose passwords the cards hold, unless the operator may update the member that they are a copy of. */
function passwordOwnersIn({ ca7, session }: Context, job: QueuedJob, cards: readonly string[]): about.Subject[] {
  const { name, jclLibrary, isJclEdited } = job;
  const member = ca7.database.jobs.find(name)?.member ?? name;
  const isCopy = jclLibrary !== undefined && !isJclEdited;
  if (isCopy && ca7.security.may(session, reaching(about.jclMember(jclLibrary, member, 'UPDATE')))) return [];
  // Only an administrator may act as a user who cannot be told.
  return passwordOwners(cards).flatMap((user) => about.user(user || UNKNOWN_USER) ?? []);
}

function cardsToShow(context: Context, job: QueuedJob, cards: readonly string[]): readonly string[] {
  const { ca7, session } = context;
  requireSubjects(context, ...subjectsOfJcl(ca7, job));
  return ca7.security.may(session, reaching(...passwordOwnersIn(context, job, cards)))
    ? cards
    : withoutPasswords(cards);
}

/** A queued job or a reminder. */
interface Holder extends Run {
  read(): readonly string[];
  /** Gives anything more that there is to say. */
  write(lines: string[], isFinal: boolean): Message[];
}

function holderNamed(context: Context, which: number | string): Holder {
  const { ca7 } = context;
  if (isReminderName(which)) {
    const reminder = ca7.reminders.named(which);
    return {
      ...reminder,
      read: () => reminder.lines,
      write: (lines) => (ca7.reminders.save({ ...reminder, lines }), []),
    };
  }
  const job = oneQueuedJob(ca7, which);
  return {
    ...job,
    read: () => cardsToShow(context, job, queuedCards(ca7, job)),
    write(lines, isFinal) {
      const old = ca7.queues.trailer.jclOf(job) ?? [];
      requireSubjects(context, about.workOfUser(job.user), ...passwordOwnersIn(context, job, old));
      requirePasswordsKept(old, lines);
      replaceJcl(ca7, job, lines, isFinal);
      return stillWaiting(job);
    },
  };
}

function versionOf(ca7: Ca7, { id, name, number }: Run): Versioned {
  return {
    name: `THE TEXT OF ${label({ name, number })}`,
    key: String(id),
    read() {
      if (isReminderName(name)) return ca7.reminders.named(name).lines;
      return ca7.queues.trailer.jclOf(ca7.queues.byId(id)!);
    },
  };
}

/** A system that has gone back gives its ids out again. */
const identityOf = ({ id, name }: Run): string => `${id} ${name}`;

/** While JOB is as it was at the last fetch, it means that run and no other. */
function holderToStoreIn(context: Context, { values, shown }: TextRequest<Keywords>): Holder {
  const { ca7 } = context;
  const which = needed('JOB', values.JOB);
  if (shown.fetchedAs !== String(which)) return holderNamed(context, which);
  const candidates: Run[] = isReminderName(which) ? ca7.reminders.matching(which) : ca7.queues.matching(which);
  const run = candidates.find((each) => identityOf(each) === shown.fetchedRun);
  if (!run) throw QM.hasLeft({ job: which });
  return holderNamed(context, isReminderName(which) ? which : run.number);
}

const fromQueue = fetching<Keywords>("a queued job's JCL", readingQueues(namedQueuedJobs), ({ values }, context) => {
  const which = needed('JOB', values.JOB);
  const holder = inField('JOB', () => holderNamed(context, which));
  const fields = { fetchedAs: String(which), fetchedRun: identityOf(holder) };
  return { lines: holder.read(), fields, origins: [versionOf(context.ca7, holder)] };
});

const fromPriorRun = fetching<Keywords>(
  "the JCL of a job's last good run",
  readingQueues(namedQueuedJobs),
  ({ values }, context) => {
    const job = needed('JOB', values.JOB);
    const [run] = context.ca7.priorRuns.matching(String(job));
    if (!run?.jcl) throw QM.noPriorJcl({ job });
    return { lines: cardsToShow(context, run, run.jcl), fields: { fetchedAs: undefined } };
  },
);

function storing(verb: 'REPL' | 'SAVE', help: string): TextOperation<Keywords> {
  return {
    help,
    needs: changingQueues(namedQueuedJobs),
    run(request, context) {
      const { ca7, session } = context;
      const holder = inField('JOB', () => holderToStoreIn(context, request));
      const lines = activeAreaOf(session).nonEmpty();
      const more = replacing(session, [versionOf(ca7, holder)], () => holder.write(lines, verb === 'REPL'));
      return { messages: [together(QM.jclDoneFor({ function: verb, job: label(holder) }), ...more)] };
    },
  };
}

export const queuedJclPanel: Panel = {
  id: 'QM.5',
  guide: '2.142; 2.148',
  differences: [
    "To fetch a run's JCL, you must be able to read the job's output and the member that the JCL came from. To store it, you must be able to change what the job's user runs.",
    "A password in queued or retained JCL is hidden, and the queued JCL cannot be replaced, unless you may act as the password's owner. Until the run's JCL has been edited, it is also enough that you may update its member.",
  ],
  program: 'SM90',
  parent: 'QM',
  aliases: ['QJCL'],
  layout,
  needs: readingQueues(),
  shortcut: { keywords: unchecked(KEYWORDS), positional: ['JOB'], function: 'FE' },
  ...textPanel({
    keywords: KEYWORDS,
    done: QM.jclDone,
    operations: {
      ...areaOperations(readingQueues()),
      ...fromQueue,
      APPENDP: fromPriorRun.APPEND,
      FETCHP: fromPriorRun.FETCH,
      FPE: fromPriorRun.FE,
      REPL: storing('REPL', "Replace the job's JCL, and satisfy its JCL override requirement."),
      SAVE: storing('SAVE', "Replace the job's JCL."),
    },
  }),
};
