/** What the sheets that show one queued job have in common. */
import { orError } from '../../../base/attempts.js';
import { mapValues } from '../../../base/collections.js';
import { Refusal, type Message } from '../../../base/message.js';
import type { FieldValues } from '../../../screens/picture.js';
import * as about from '../../../security/subjects.js';
import { counter, zeroPadded } from '../../../syntax/columns.js';
import type { Keyword, Keywords } from '../../../syntax/statement.js';
import type { Ca7 } from '../../domain/ca7.js';
import { label, outstanding, type QueuedJob } from '../../domain/queues/queued-job.js';
import { changingQueues, type PanelNeeds } from '../needs.js';
import type { Move, WayBack } from '../sheet.js';
import { QM } from './messages.js';

export type Run = Pick<QueuedJob, 'id' | 'name' | 'number'>;

export const changingRun = ({ name }: Run): PanelNeeds => changingQueues(() => [about.job(name)]);

/** The run as it is now. A screen may be drawn after a rewind has given its id out again, so the name must agree too. */
export function findRun({ queues }: Ca7, { id, name }: Run): QueuedJob | undefined {
  const job = queues.byId(id);
  return job?.name === name ? job : undefined;
}

/** If the run has gone, so does a sheet that has somewhere to go back to. */
export function withRun(ca7: Ca7, run: Run, back: WayBack | undefined, work: (job: QueuedJob) => Move): Move {
  const job = findRun(ca7, run);
  if (job) return work(job);
  if (back) return back(QM.hasLeft({ job: label(run) }));
  throw QM.hasLeft({ job: label(run) });
}

/** For fields of these names. */
export function identity(job: QueuedJob): FieldValues {
  return { job: job.name, no: zeroPadded(job.number, 4), m: counter(outstanding(job).length, 3), q: job.queue };
}

/** A screen has room for one message. */
export function together(first: Message, ...others: Message[]): Message {
  return { id: first.id, text: [first, ...others].map(({ text }) => text).join(' ') };
}

/** A refusal undoes this work alone, and is given back. */
export function orRefusal<T>({ store }: Ca7, work: () => T): T | Refusal {
  return orError(Refusal, () => store.transaction(work));
}

export function pageText(page: number, count: number): string {
  return count > 1 ? `PAGE ${page + 1}/${count}` : '';
}

/** For a top-line command that leaves its values for a panel to check, where a bad one can be typed over. */
export function unchecked(keywords: Keywords): Record<string, Keyword<string | undefined>> {
  return mapValues(keywords, (keyword) => {
    const type = { form: keyword.type.form, parse: (text: string) => text };
    return { ...keyword, type, required: false };
  });
}
