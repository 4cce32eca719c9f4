import { compareEbcdic } from '../../../ebcdic/collation.js';
import * as about from '../../../security/subjects.js';
import { atColumns, counter, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional, StatementError } from '../../../syntax/statement.js';
import { oneOf } from '../../../syntax/values.js';
import { usageOf, type Usage } from '../../domain/database/data-set-usage.js';
import { keyOf, type DataSetDefinition } from '../../domain/database/data-sets.js';
import type { Database } from '../../domain/database/database.js';
import { command } from '../command.js';
import { bounds, isWithin } from '../job-selection.js';
import { dateAndTime, inquiryReply, NONE } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { maintenanceLine, proseSection } from './job-entry.js';
import { linkSection, visibleTriggeredJobs } from './link-sections.js';
import { INQUIRY } from './messages.js';
import { dataSetMask, isGeneric, memberNumber, memberNumbers, missing } from './selection.js';

export const NAME_HEADING = '--------------- DATASET NAME ---------------';

const HEADING = [
  `${NAME_HEADING}  DSNBR    PPNBR   POSTTM DSTYPE`,
  '   DSORG RECFM LRECL BLKSZ DEVTYP  J-USE J-CRT #RQ   MDATE/TIME MTYPE',
];

/** The LIST options that choose data sets, and add nothing to their rows. */
const CHOICES: Partial<Record<string, (usage: Usage) => boolean>> = {
  EXTL: ({ kind }) => kind === 'EXTL',
  INTL: ({ kind }) => kind === 'INTL',
  PERM: ({ kind }) => kind === 'PERM',
  NORM: ({ kind }) => kind !== 'PERM',
  NOUSER: ({ users }) => users === 0,
};

export const dotted = (name: string): string => `${name} `.padEnd(NAME_HEADING.length, '.');
export const postingTime = ({ postsAtClose }: DataSetDefinition): string => (postsAtClose ? 'DSCRT' : 'JTERM');
export const typeText = ({ kind, triggers }: Usage): string => (triggers ? `${kind},AUTO` : kind);

const ldsn = command({
  name: 'LDSN',
  help: "List data sets from CA-7's database.",
  guide: '2.94',
  examples: ['LDSN,DSN=PAY.RATES,LIST=USERS'],
  needs: { ...GENERAL_INQUIRY, about: about.nothing },
  keywords: {
    DSN: optional(dataSetMask, 'Which data sets'),
    DSNBR: optional(memberNumbers('DS'), 'Or by number'),
    LIST: defaulted(
      oneOf('DSN', 'USERS', 'TRIG', 'ALL', 'EXTL', 'INTL', 'PERM', 'NORM', 'NOUSER'),
      'DSN',
      'USERS adds the jobs that name it, TRIG those that it triggers, and ALL both and its documentation. The rest choose data sets',
    ),
    USERS: optional(bounds(32767), 'Only those that so many jobs name'),
  },
  exactlyOneOf: ['DSN', 'DSNBR'],
  run({ DSN, DSNBR, LIST, USERS }, { ca7: { database, clock } }) {
    const subject = DSNBR?.text ?? DSN!;
    if (isGeneric(subject) && (LIST === 'ALL' || LIST === 'TRIG')) {
      throw new StatementError('conflict', `LIST=${LIST} is for one data set, and ${subject} is generic`);
    }
    const named = DSNBR ? database.dataSets.numbered(DSNBR.first, DSNBR.last) : database.dataSets.matching(subject);
    const entries = named.flatMap((dataSet) => {
      const usage = usageOf(database, dataSet);
      if (CHOICES[LIST]?.(usage) === false || (USERS && !isWithin(USERS, usage.users))) return [];
      const more = sections(dataSet, LIST, database);
      return [...rows(dataSet, usage, database), ...more, ...(more.length > 0 ? [''] : [])];
    });
    const lines = [...missing('DATA SET', subject, named), ...entries];
    return inquiryReply(INQUIRY.dataSetsListed, clock.now, { LIST, DSN, DSNBR: DSNBR?.text }, HEADING, lines);
  },
});

function rows(dataSet: DataSetDefinition, usage: Usage, { documents }: Database): string[] {
  const document = documents.find('DSN', dataSet.name);
  return [
    atColumns(
      [1, dotted(dataSet.name)],
      [46, keyOf(dataSet)],
      [55, document ? memberNumber('PP', document) : NONE],
      [64, postingTime(dataSet)],
      [71, typeText(usage)],
    ),
    atColumns(
      [4, dataSet.organization],
      [10, dataSet.recfm],
      [16, zeroPadded(dataSet.lrecl, 5)],
      [22, zeroPadded(dataSet.blksize, 5)],
      [28, dataSet.device || 'UNKNOWN'],
      [36, counter(usage.readers, 5)],
      [42, counter(usage.creators, 5)],
      [48, counter(usage.manualRequirements, 5)],
      [54, dateAndTime(dataSet.maintained.at)],
      [65, dataSet.maintained.via],
    ),
  ];
}

function sections(dataSet: DataSetDefinition, list: string, database: Database): string[] {
  const { profiles, dataSetTriggers, documents, visibility } = database;
  const under = (option: string, lines: () => string[]): string[] => (list === option || list === 'ALL' ? lines() : []);
  const uses = (): string[] =>
    profiles
      .usesOf(dataSet.number)
      .filter(({ job }) => visibility.sees(job))
      .sort((a, b) => compareEbcdic(a.job, b.job))
      .map(({ job, step, status }) => `JOB=${job.padEnd(8)} STEP-NUMBER=${zeroPadded(step, 3)} DISP=${status}`);
  return [
    ...under('ALL', () => [`   ${maintenanceLine(dataSet.maintained)}`]),
    ...under('USERS', () => linkSection('DATASET/JOB CROSS REFERENCE', uses())),
    ...under('TRIG', () => visibleTriggeredJobs(visibility, dataSetTriggers.from(keyOf(dataSet)))),
    ...under('ALL', () => proseSection(documents.find('DSN', dataSet.name))),
  ];
}

export const commands = [ldsn];
