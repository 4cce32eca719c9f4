/** CA-7's batch programs see only the jobs that their job's user reaches, and say when they have left some out. */
import { InputError } from '../../base/input-error.js';
import { formatMessage } from '../../base/message.js';
import type { Sequence } from '../../base/sequence.js';
import type { Program, Step } from '../../jes/programs/program.js';
import { ALL_UIDS, reaches } from '../../security/authority.js';
import type { Ca7 } from '../domain/ca7.js';
import { liveHistory, type History } from '../domain/logs/history.js';
import type { LogRecord, RecordKind } from '../domain/logs/records.js';
import { PROGRAMS } from './messages.js';

const WARNING = 4;

/** The steps from which something has been kept. */
const incomplete = new WeakSet<Step>();

/** For a program that changes nothing in CA-7. */
export function seeingOwnJobs(ca7: Ca7, program: Program): Program {
  const { security, database } = ca7;
  return {
    ...program,
    run(step) {
      const { authority } = security.users.ofJob(step.user, step.uid);
      if (authority.uid === ALL_UIDS) return program.run(step);
      const seesUid = (uid: number): boolean => {
        const isReached = reaches(authority, uid);
        if (!isReached) incomplete.add(step);
        return isReached;
      };
      const visible = { seesUid, seesJob: (name: string) => seesUid(security.uidOf(name)) };
      const code = database.visibility.during(visible, () => program.run(step));
      if (!incomplete.has(step)) return code;
      step.tell(formatMessage(PROGRAMS.leftOut({ user: step.user })));
      return Math.max(code, WARNING);
    },
  };
}

/** For a program whose output takes the place of its input. */
export function requireNothingLeftOut(step: Step): void {
  if (incomplete.has(step))
    throw new InputError(`THE RECORDS OF JOBS THAT A UID PROTECTS FROM ${step.user} WOULD BE LOST`);
}

/** These are free text, which may tell of a job by its number alone. */
const TYPED: readonly RecordKind[] = ['transaction', 'comment', 'violation'];

/** Nobody can say which jobs a typed record is about, so those are left out if any job or recovery set is. */
export function visibleRecords<T extends LogRecord>(ca7: Ca7, records: Sequence<T>): Sequence<T> {
  const { visibility } = ca7.database;
  if (!visibility.isFiltering) return records;
  let showsTyped: boolean | undefined;
  return records.filter((record) =>
    TYPED.includes(record.kind) ? (showsTyped ??= seesEveryJob(ca7)) : visibility.sees(jobOf(record)),
  );
}

function seesEveryJob({ database, queues, recovery }: Ca7): boolean {
  const count = (): number =>
    database.jobs.matching('*').length + queues.matching().length + recovery.sets.matching('*').length;
  return count() === database.visibility.during(undefined, count);
}

export function jobOf(record: LogRecord): string {
  return ('name' in record ? record.name : 'job' in record ? record.job : undefined) ?? '';
}

/** The system's own log, as the program may see it. */
export function visibleHistory(ca7: Ca7): History {
  const live = liveHistory(ca7);
  return { select: (period, ...kinds) => visibleRecords(ca7, live.select(period, ...kinds)) };
}
