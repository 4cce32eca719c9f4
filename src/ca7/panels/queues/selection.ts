/** Which jobs QM.1 lists, and in what order. */
import { defaulted, type Values } from '../../../syntax/statement.js';
import { either, keyOf, lookedUp, matching, oneOf, refined } from '../../../syntax/values.js';
import { SEQUENCES } from '../../commands/queues/lq.js';
import { queuedJobMask } from '../../commands/types.js';
import type { Ca7 } from '../../domain/ca7.js';
import { outstanding, type QueuedJob } from '../../domain/queues/queued-job.js';
import type { Requirement } from '../../domain/queues/requirement.js';

const TYPES = {
  hold: 'HLD',
  verify: 'VER',
  override: 'JCL',
  time: 'SUB',
  job: 'JOB',
  user: 'USR',
  network: 'NWK',
  restart: 'RST',
  JCL: 'SKL',
  retry: 'RTY',
  recovery: 'ARF',
};

/** As QM.2-X shows it. */
export function typeOf(requirement: Requirement): string {
  return requirement.kind === 'data set' ? (requirement.isExternal ? 'EXT' : 'INT') : TYPES[requirement.kind];
}

export const typesAwaited = (job: QueuedJob): string[] => outstanding(job).map(typeOf);

type Criterion = (awaited: string[]) => boolean;

const has =
  (type: string): Criterion =>
  (awaited) =>
    awaited.includes(type);

const CRITERIA = {
  ALL: () => true,
  ANY: (awaited) => awaited.length > 0,
  BINT: (awaited) => awaited.includes('INT') && !awaited.includes('JOB'),
  EXT: has('EXT'),
  HLD: has('HLD'),
  INT: has('INT'),
  JCLO: has('JCL'),
  JOB: has('JOB'),
  NWK: has('NWK'),
  REST: has('RST'),
  SKEL: has('SKL'),
  SUB: has('SUB'),
  USR: has('USR'),
  VER: has('VER'),
} satisfies Record<string, Criterion>;

const ORDERS = { ENTRY: () => 0, JOBNAME: SEQUENCES.JOB, NUMBER: SEQUENCES.CA7 };

const sequence = keyOf(ORDERS);

const numberRange = refined(matching(/^\d{1,4}-\d{1,4}$/, 'a range of numbers as low-high'), (text) => {
  const [low = 0, high = 0] = text.split('-').map(Number);
  return low <= high ? { low, high } : undefined;
});

const INITIALS = { E: 'ENTRY', J: 'JOBNAME', N: 'NUMBER' } as const;
const initial = lookedUp(INITIALS);

export const SELECTION = {
  JOB: defaulted(
    either(numberRange, {
      ...queuedJobMask,
      parse: (text) => (text.includes('-') ? undefined : queuedJobMask.parse(text)),
    }),
    '*',
    'Which jobs',
  ),
  SEQ: defaulted(either(sequence, initial), 'ENTRY', 'By arrival, name or number'),
  Q: defaulted(oneOf('REQ', 'RDY', 'ACT'), 'REQ', 'Which queue'),
  LIST: defaulted(
    keyOf(CRITERIA),
    'ALL',
    'Only jobs that wait for such a thing. BINT is an internal data set, and no job',
  ),
};

export type Selection = Values<typeof SELECTION>;

export function selectedJobs({ queues }: Ca7, { JOB, SEQ, Q, LIST }: Selection): QueuedJob[] {
  const named =
    typeof JOB === 'object'
      ? queues.matching().filter(({ number }) => number >= JOB.low && number <= JOB.high)
      : queues.matching(JOB);
  return named.filter((job) => job.queue === Q && CRITERIA[LIST](typesAwaited(job))).sort(ORDERS[SEQ]);
}
