/** The analyze commands. */
import { compareEbcdic } from '../../ebcdic/collation.js';
import type { Needs } from '../../security/needs.js';
import * as about from '../../security/subjects.js';
import { formatHhmm, formatJulian, type Instant } from '../../sim/time.js';
import { atColumns, counter, wrap, zeroPadded } from '../../syntax/columns.js';
import { defaulted, optional, StatementError } from '../../syntax/statement.js';
import { integer, mask, oneOf, yesOrNo } from '../../syntax/values.js';
import { ANALYSIS } from '../domain/analysis/messages.js';
import { reviewRequirements, type Review } from '../domain/analysis/missing.js';
import { incompleteNetworks } from '../domain/analysis/networks.js';
import { incompleteReferences } from '../domain/analysis/references.js';
import { setTapeDrives, tapeDrivesNeeded } from '../domain/analysis/tapes.js';
import type { Ca7 } from '../domain/ca7.js';
import { keyOf } from '../domain/database/data-sets.js';
import type { Database } from '../domain/database/database.js';
import { rebuildInwardIndex, type Link } from '../domain/database/links.js';
import { dependencyOf } from '../domain/database/predecessors.js';
import { command, type Command, type Listing } from './command.js';
import { memberNumber } from './inquiries/selection.js';
import { completedAt, LISTING_COLUMNS, PROTECTED } from './listing.js';
import { ANALYZING } from './needs.js';

type Name = Exclude<keyof typeof ANALYSIS, 'tooManyJobs'>;

function report(name: Name, { clock }: Ca7, heading: string[], lines: string[], isOnce = false): { listing: Listing } {
  const selection = `CA-7 ${name === 'PRRNJCL' ? 'PRIOR-RUN JCL' : name} ANALYZE REPORT`;
  return { listing: { selection, heading, lines, closing: ANALYSIS[name](completedAt(clock.now)), isOnce } };
}

const UPDATING: Omit<Needs<{ UPDATE: boolean }>, 'about'> = {
  application: 'SAN0',
  access: ({ UPDATE }) => (UPDATE ? 'change' : 'read'),
  changes: ({ UPDATE }) => (UPDATE ? 'system' : 'nothing'),
};
const JOBS = { JOB: defaulted(mask(), '*', 'Which jobs'), SYS: defaulted(mask(), '*', 'Of which systems') };

const prrnjcl = command({
  name: 'PRRNJCL',
  help: 'List the jobs whose JCL is retained in the prior-run queue.',
  guide: '2.137',
  needs: { ...UPDATING, about: about.nothing },
  keywords: { UPDATE: defaulted(yesOrNo, 'NO', 'Delete that JCL') },
  run({ UPDATE }, { ca7, session }) {
    const when = (at: Instant): string => `${formatJulian(at, '/')} ${formatHhmm(at)}`;
    const runs = ca7.priorRuns.matching('*').filter(({ name, jcl }) => jcl && ca7.security.sees(session, name));
    if (UPDATE) for (const { name } of runs) ca7.priorRuns.dropJcl(name);
    const lines = runs.map(({ name, number, startedAt, completedAt: endedAt, system }) =>
      atColumns(
        [1, name],
        [11, zeroPadded(number, 4)],
        [18, when(startedAt)],
        [32, when(endedAt)],
        [46, system],
        [56, UPDATE ? 'JCL DELETED.' : 'JCL RETAINED.'],
      ),
    );
    const heading = [
      '  JOB             STARTING       ENDING      SYSTEM',
      '  NAME    CA-7#   DATE  TIME    DATE  TIME    NAME     COMMENTS',
    ];
    return report('PRRNJCL', ca7, heading, lines, UPDATE);
  },
});

const resanl = command({
  name: 'RESANL',
  help: "Compare jobs' calculated tape drives with what their profiles need.",
  guide: '2.155',
  examples: ['RESANL,JOB=PAY*'],
  differences: ['Only TYPE1 tape drives are counted.'],
  needs: { ...UPDATING, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    ...JOBS,
    TYPE: optional(oneOf('DS'), "For a data set that is not catalogued, go by DB.6 and not by the job's DD statement"),
    UPDATE: defaulted(yesOrNo, 'NO', 'Correct the counts'),
  },
  run({ JOB, SYS, TYPE, UPDATE }, { ca7, session }) {
    const lines = ca7.database.jobs.matching(JOB, SYS).map((job) => {
      const needed = tapeDrivesNeeded(ca7, job.name, TYPE === 'DS');
      const differs = needed !== job.calculatedTapes1;
      if (differs && UPDATE) setTapeDrives(ca7, job, needed, session.operator);
      const comment = job.stepCount === 0 ? 'NOT LOADED' : !differs ? '' : UPDATE ? 'UPDATED' : 'DIFFERS';
      const counts = [job.manualTapes1, job.calculatedTapes1, needed].map((each) => counter(each, 3));
      return atColumns([1, job.name], [11, job.system], [22, counts.join('     ')], [46, comment]);
    });
    const heading = [
      '  JOB     SYSTEM    --TYPE1 TAPE DRIVES--',
      '  NAME     NAME     MANUAL  CALC    NEEDED   COMMENTS',
    ];
    return report('RESANL', ca7, heading, lines, UPDATE);
  },
});

/** `ends` gives the job that each link's index entry is for. */
function indexReview(
  name: 'RQMT' | 'TRIG',
  node: string,
  help: string,
  ends: (database: Database) => string[],
): Command {
  return command({
    name,
    help,
    differences: [
      'The PRED and TRGD indexes cannot go stale. The command rebuilds its index, so every entry is MODIFIED, and none is created or deleted.',
      'The list of jobs that are not defined is ours.',
    ],
    needs: { ...ANALYZING, about: about.nothing },
    keywords: {},
    run(_, { ca7 }) {
      const { database } = ca7;
      rebuildInwardIndex(ca7.store);
      const jobs = database.visibility.about([...new Set(ends(database))], (job) => job).sort(compareEbcdic);
      const part = (what: string, names: string[]): string[] => {
        const list = names.map((each) => each.padEnd(9)).join(' ');
        const lines = wrap(list.trimEnd() || 'NONE', LISTING_COLUMNS - 2).map((line) => `  ${line}`);
        return [`THE ${node} INDEX ENTRIES FOR THE FOLLOWING JOBS ${what}:`, ...lines, ''];
      };
      const strays = jobs.filter((job) => !job.endsWith('*') && !database.jobs.find(job));
      const lines = [...part('ARE NEWLY CREATED', []), ...part('ARE MODIFIED', jobs), ...part('ARE DELETED', [])];
      if (strays.length > 0) lines.push(...part('HAVE NO JOB ON DB.1', strays));
      return report(name, ca7, [], lines);
    },
  });
}

const rqmt = {
  ...indexReview('RQMT', 'PRED', 'Rebuild the index of predecessors, and list the jobs in it.', ({ predecessors }) =>
    predecessors.matching('owner', '*').map((link) => dependencyOf(link).mask),
  ),
  guide: '2.160',
};

const trig = {
  ...indexReview(
    'TRIG',
    'TRGD',
    'Rebuild the index of triggered jobs, and list them.',
    ({ triggers, dataSetTriggers, networkTriggers }) =>
      [triggers, dataSetTriggers, networkTriggers]
        .flatMap((table) => table.matching('owner', '*'))
        .map(({ other }: Link) => other),
  ),
  guide: '2.176',
};

function reviewLine({ job, requirement, expected, isProtected }: Review, posts: boolean): string {
  const what = requirement.kind === 'job' ? `JOB=${requirement.mask}` : `DSN=${requirement.name}`;
  const outcome = isProtected ? PROTECTED : expected ? `DUE:${expected}` : posts ? 'POSTED' : 'MISSING';
  return atColumns([1, job.name], [10, zeroPadded(job.number, 4)], [16, what], [66, outcome]);
}

const rqver = command({
  name: 'RQVER',
  help: 'Review the open job and internal data set requirements in the request queue.',
  guide: '2.161',
  examples: ['RQVER,SYS=PAYROLL'],
  differences: [
    'A requirement is called missing if no queued job, and no job that a queued job will trigger, would satisfy it. Jobs that schedule scan has yet to bring in do not count.',
  ],
  needs: { ...UPDATING, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  keywords: {
    ...JOBS,
    MAXJOBS: defaulted(integer(1, 4000), '300', 'With more jobs than this in the queues, nothing is posted'),
    UPDATE: defaulted(yesOrNo, 'NO', 'Post those that no queued job, and none that it triggers, will satisfy'),
  },
  run({ JOB, SYS, MAXJOBS, UPDATE }, { ca7, session }) {
    const count = ca7.queues.matching().length;
    const posts = UPDATE && count <= MAXJOBS;
    const reviews = reviewRequirements(ca7, JOB, SYS, (job) => ca7.security.sees(session, job));
    for (const { job, requirement, expected, isProtected } of reviews) {
      if (posts && !expected && !isProtected) ca7.flow.satisfy(job, (each) => each === requirement);
    }
    const heading = [atColumns([1, 'JOB NAME'], [10, 'CA-7#'], [16, 'REQUIREMENT'], [66, 'COMMENTS'])];
    const lines = reviews.map((each) => reviewLine(each, posts));
    const { listing } = report('RQVER', ca7, heading, lines, UPDATE);
    const closing = UPDATE && !posts ? ANALYSIS.tooManyJobs({ count, most: MAXJOBS }) : listing.closing;
    return { listing: { ...listing, closing } };
  },
});

const xref = command({
  name: 'XREF',
  help: 'List the data sets and networks whose references to using jobs are incomplete.',
  guide: '2.202',
  differences: [
    'A pointer is stored only once, so the checks that it points back never fail.',
    'For networks, the command lists those that no job uses, and their triggers of jobs that are gone. UPDATE=YES deletes those triggers.',
  ],
  needs: { ...UPDATING, about: about.nothing },
  keywords: {
    TYPE: defaulted(oneOf('AL', 'DS', 'NW'), 'AL', 'Both, data sets or networks'),
    UPDATE: defaulted(yesOrNo, 'NO', "Delete networks' triggers of jobs that are not defined"),
  },
  run({ TYPE, UPDATE }, { ca7, session }) {
    if (UPDATE && TYPE === 'DS') throw new StatementError('conflict', 'UPDATE=YES needs TYPE=NW or TYPE=AL');
    const dataSets = TYPE === 'NW' ? [] : incompleteReferences(ca7.database, (job) => ca7.security.sees(session, job));
    const lines = [
      ...dataSets.map(({ dataSet, fault }) => atColumns([1, keyOf(dataSet)], [10, dataSet.name], [55, fault])),
      ...(TYPE === 'DS' ? [] : incompleteNetworks(ca7.database, UPDATE)).map(({ network, fault }) =>
        atColumns([1, memberNumber('NW', network)], [10, network.name], [55, fault]),
      ),
    ];
    return report('XREF', ca7, [atColumns([1, 'DSNBR'], [10, 'NAME'], [55, 'COMMENTS'])], lines, UPDATE);
  },
});

export const commands = [prrnjcl, resanl, rqmt, rqver, trig, xref];
