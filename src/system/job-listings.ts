/** What `ca7sim submit` prints. It goes from the spool to a file in pieces, so its size does not matter. */
import { PassedFile, type ByteRange } from '../base/file-bytes.js';
import { standInsOf } from '../jes/execution/run.js';
import type { Job } from '../jes/jobs.js';
import type { Spool } from '../jes/spool.js';
import type { Work } from '../sim/work.js';
import { ruled, zeroPadded } from '../syntax/columns.js';
import type { Parts } from './parts.js';
import { runJobs, stepNameOf, wentWell } from './submit.js';

export interface Listing extends ByteRange {
  wentWell: boolean;
}

/** The file, which the caller holds open, has the listings as the jobs end. The result has them in the order of the cards. */
export function* submitToFile(
  parts: Parts,
  cards: readonly string[],
  scanOnly: boolean,
  path: string,
): Work<Listing[]> {
  const file = new PassedFile(path);
  let size = 0;
  try {
    // It loses its name now, since the first job may take long.
    file.write('');
    return yield* runJobs(parts, cards, scanOnly, (job) => {
      const start = size;
      for (const text of listingOf(parts.jes.machine.spool, job)) {
        const bytes = Buffer.from(`${text}\n`);
        file.write(bytes);
        size += bytes.length;
      }
      return { start, length: size - start, wentWell: wentWell(job) };
    });
  } finally {
    file.close();
  }
}

/** Each text is one line or more. */
function* listingOf(spool: Spool, job: Job): Generator<string> {
  for (const file of spool.filesOf(job.id)) {
    let heading = ` ${ruled(`${stepNameOf(file)} ${file.ddName}`.trim(), 79)}\n`;
    for (const piece of spool.piecesOf(file)) {
      yield heading + piece;
      heading = '';
    }
  }
  const standIns = standInsOf(job.run).map(
    ({ stepName, program }) =>
      ` ${job.name} ${job.jobId} RAN A STAND-IN FOR PGM=${program}${stepName && ` IN STEP ${stepName}`}, WHICH DID NO WORK`,
  );
  yield ['', ...standIns, ` ${job.name} ${job.jobId} ${outcomeOf(job)}`].join('\n');
}

function outcomeOf({ ending }: Job): string {
  if (!ending) return 'HAS NOT ENDED: IT IS HELD, NO INITIATOR TAKES IT, OR IT WAITS TO BE STOPPED';
  if (ending.kind === 'ended') return `ENDED - RC=${zeroPadded(ending.code, 4)}`;
  if (ending.kind === 'abended') return `ENDED - ABEND=${ending.abend}`;
  return {
    'JCL error': 'FAILED - JCL ERROR',
    'security error': 'FAILED - SECURITY ERROR',
    cancelled: 'WAS CANCELLED',
    scanned: 'WAS SCANNED, AND HAS NO ERRORS',
  }[ending.kind];
}
