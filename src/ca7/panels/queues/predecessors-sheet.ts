/** QM.2-X, on which a job's requirements are posted and unposted. */
import { paginate } from '../../../screens/paging.js';
import { picture, type FieldValues } from '../../../screens/picture.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { oneOf } from '../../../syntax/values.js';
import type { Context } from '../../commands/command.js';
import { isSameRequirement, repost } from '../../domain/queues/amendments.js';
import { inRequestQueue } from '../../domain/queues/control.js';
import { label, type QueuedJob } from '../../domain/queues/queued-job.js';
import type { Requirement } from '../../domain/queues/requirement.js';
import { describeRequirement } from '../../domain/queues/status.js';
import { optionalField } from '../fields.js';
import type { Drawing, Sheet, WayBack } from '../sheet.js';
import { changingRun, identity, pageText, withRun } from './job-sheet.js';
import { QM } from './messages.js';
import { typeOf } from './selection.js';

const ROWS = 17;

function description(requirement: Requirement): string {
  if (requirement.kind === 'job') return requirement.isExclusion ? `/${requirement.mask}` : requirement.mask;
  if (requirement.kind === 'data set' || requirement.kind === 'network') return requirement.name;
  if (requirement.kind === 'user') return requirement.text;
  return requirement.kind === 'hold' ? 'JOB HELD IN REQUEST QUEUE' : describeRequirement(requirement);
}

function row(requirement: Requirement): string {
  const number = 'number' in requirement ? zeroPadded(requirement.number, 6) : '';
  const exception = requirement.isAdded ? 'A' : requirement.once ? 'O' : ' ';
  return [typeOf(requirement), number.padEnd(6), exception, description(requirement)].join(' ');
}

function drawing(job: QueuedJob, rows: [place: number, Requirement][], page: string): Drawing {
  const layout = picture`
 --------------- CA-7 QUEUE MAINTENANCE - CPU JOB PREDECESSORS ----------------
 JOB: {job   }   CA-7#: {no}   MCNT: {m}                           {page      }
 F-TYP-NUMBER-E-DESCRIPTION
${rows.map(([place]) => ` _ ${`{row.${place}`.padEnd(70)}} <- F.${place}`).join('\n')}
`;
  const values = rows.flatMap(([place, requirement]) => [
    [`F.${place}`, requirement.satisfiedAt === undefined ? '' : 'X'],
    [`row.${place}`, row(requirement)],
  ]);
  return { layout, values: { ...identity(job), ...(Object.fromEntries(values) as FieldValues), page } };
}

type Filter = (requirement: Requirement) => boolean;

/** It lists what the job waits for, and those of the satisfied requirements that pass the filter. */
export function predecessorsSheet(job: QueuedJob, { ca7 }: Context, alsoLists: Filter, back?: WayBack): Sheet {
  function sheetOf(shown: QueuedJob, lists: Filter, message = QM.enterPostings(), page = 0): Sheet {
    const listed = shown.requirements.filter((each) => each.satisfiedAt === undefined || lists(each));
    const pages = paginate([...listed.entries()], ROWS);
    const wasListed: Filter = (each) => alsoLists(each) || listed.some((old) => isSameRequirement(old, each));
    return {
      id: 'QM.2-X',
      program: 'QM30',
      parent: 'QM',
      message,
      needs: { ...changingRun(shown), standsFor: 'POST' },
      pages: { first: Math.min(page, pages.length - 1), count: pages.length },
      draw: (index) => drawing(shown, pages[index]!, pageText(index, pages.length)),
      enter(typed, index) {
        const marks = listed.map((_, place) => optionalField(typed, `F.${place}`, oneOf('X', 'U'), 'F'));
        const marked = (mark: string): Requirement[] => listed.filter((_, place) => marks[place] === mark);
        const posted = marked('X');
        const unposted = marked('U');
        const isIdle = posted.length + unposted.length === 0;
        if (isIdle && back) return back();
        return withRun(ca7, shown, back, (now) => {
          if (isIdle) return sheetOf(now, alsoLists, undefined, (index + 1) % pages.length);
          repost(ca7, now, posted, unposted);
          const done = QM.reposted({
            job: label(now),
            posted: posted.length,
            unposted: unposted.length,
            queue: now.queue,
          });
          return back?.(done) ?? sheetOf(now, wasListed, done, index);
        });
      },
    };
  }
  return sheetOf(inRequestQueue(job), alsoLists);
}
