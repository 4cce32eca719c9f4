import * as about from '../../../security/subjects.js';
import { dayOf, formatJulian, MONTHS, type Instant } from '../../../sim/time.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { optional, StatementError } from '../../../syntax/statement.js';
import { either, keyOf, mask, matchesMask, matching, oneOf } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { JobDefinition } from '../../domain/database/job-definition.js';
import { scheduleOf } from '../../domain/networks/defining.js';
import type { NetworkDefinition } from '../../domain/networks/definition.js';
import { calendarsOf, isExpired, ownerTerm, rangeOfPeriod, type Schedule } from '../../domain/schedule/schedule.js';
import { command } from '../command.js';
import { completedAt, entry, NONE, selectionOf } from '../listing.js';
import { runDayGrids } from '../month-grid.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { calendarId } from '../types.js';
import { maintenanceLine } from './job-entry.js';
import { triggering } from './link-sections.js';
import { INQUIRY } from './messages.js';
import { baseCalendar, scheduleSection, scheduling } from './schedule-section.js';
import {
  isGeneric,
  jobsByScheduleNumber,
  memberNumber,
  memberNumbers,
  missing,
  networksByNumber,
} from './selection.js';

const HEADING = [
  '  JOB     SYSTEM  SCHEDULE #SCH -BASE CALENDAR-  PROSE',
  '  NAME     NAME    NUMBER  IDS   USERID  B-DATE   NUM    COMMENTS',
];
const NETWORK_HEADING = [
  'NETWORK  #OF  NETWORK  SCHEDULE #SCH -BASE CALENDAR-',
  ' NAME    STNS   NBR     NUMBER  IDS   USERID  B-DATE     COMMENTS',
];
const COMMENTS_COLUMN = 58;

const STATES = {
  EXP: isExpired,
  JAN: ({ resolution }) => resolution?.firstMonth === 1,
  JUL: ({ resolution }) => resolution?.firstMonth === 7,
  MOD: ({ modification }) => modification !== undefined,
  NRV: ({ resolution }) => resolution === undefined,
} satisfies Record<string, (schedule: Schedule, now: Instant) => boolean>;

const oneId = matching(/^SID(?!000)([01]\d\d|2[0-4]\d|25[0-5])$/, 'SID001 to SID255');

const lschd = command({
  name: 'LSCHD',
  help: 'List schedules: a line each for many, and the rules too for one.',
  guide: '2.126',
  examples: ['LSCHD,JOB=PAYDLY01,LIST=CALS'],
  differences: [
    "With STN, only those stations' times are shown. ST=MOD includes a change that a RESOLV has just overlaid.",
  ],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    JOB: optional(mask(), 'Whose schedules. By default, all'),
    DSNBR: optional(memberNumbers('SJ', 'SI', 'SO'), 'Or by number. SI and SO are for input and output networks'),
    SYS: optional(mask(), 'Only jobs of this application system'),
    NW: optional(mask(), 'Or those of workstation networks'),
    STN: optional(mask(), "Only the networks that have these stations, and only those stations' times"),
    SCAL: optional(calendarId, 'Only schedules that use this calendar'),
    ST: optional(
      keyOf(STATES),
      'Only those that are expired, from January, from July, changed on DB.2.7, or not resolved',
    ),
    LIST: optional(
      either(oneOf('BYSID', 'CALS', 'SCHD'), oneId),
      "Add the days of each id, the days of all ids together, the triggers, or one id's days",
    ),
  },
  atMostOneOf: [
    ['JOB', 'DSNBR', 'NW'],
    ['JOB', 'DSNBR', 'STN'],
    ['SYS', 'NW'],
    ['SYS', 'STN'],
    ['LIST', 'ST'],
  ],
  run({ JOB, DSNBR, SYS, NW, STN, SCAL, ST, LIST }, { ca7 }) {
    const { database, clock } = ca7;
    if (SYS && JOB && !isGeneric(JOB))
      throw new StatementError('conflict', 'SYS cannot be used with the name of one job');
    if (LIST && DSNBR && isGeneric(DSNBR.text))
      throw new StatementError('conflict', 'LIST cannot be used with a generic DSNBR');

    const subject = DSNBR?.text ?? NW ?? STN ?? JOB ?? '*';
    const jobs =
      NW || STN ? [] : DSNBR ? jobsByScheduleNumber(database, DSNBR, SYS) : database.jobs.matching(subject, SYS);
    const isChosen = (schedule: Schedule): boolean =>
      (!SCAL || calendarsOf(schedule).includes(SCAL)) &&
      (!ST || (schedule.calendar !== '' && STATES[ST](schedule, clock.now)));
    const details = (schedule: Schedule, sections: string[]): string[] => {
      return [`       . ${maintenanceLine(schedule.maintained)}`, ...sections, '', ...calendars(schedule, LIST)];
    };
    const networks =
      NW || STN ? database.networks.matching(NW ?? '*') : DSNBR && !SYS ? networksByNumber(database, DSNBR) : [];
    const networkEntries = networks.flatMap((network) => {
      const schedule = scheduleOf(database, network);
      const isShown = network.stations.map((station) => matchesMask(STN ?? '*', station));
      if (!schedule || !isChosen(schedule) || !isShown.includes(true)) return [];
      const head = networkRows(network, schedule, clock.now);
      if (!LIST && isGeneric(subject)) return head;
      return [...head, ...details(schedule, scheduleSection(schedule, isShown))];
    });
    const entries = jobs.flatMap((job) => {
      const schedule = database.schedules.find(job.name);
      const triggers = LIST === 'SCHD' ? triggering(job, ca7) : [];
      if (!schedule) return triggers.length > 0 && !SCAL ? entry(rows(job, undefined, ca7)[0]!, triggers) : [];
      if (!isChosen(schedule)) return [];
      if (!LIST && isGeneric(subject)) return rows(job, schedule, ca7);
      return [...rows(job, schedule, ca7), ...details(schedule, [...scheduling(job, ca7), ...triggers])];
    });
    const found = [...entries, ...networkEntries];
    const absent = SCAL || ST ? [] : missing(DSNBR ? 'SCHEDULE' : 'SCHEDULE FOR', subject, found);
    const parts = [
      { heading: HEADING, lines: [...entries, ...absent] },
      { heading: NETWORK_HEADING, lines: networkEntries },
    ];
    const [last = parts[NW || STN ? 1 : 0]!, ...earlierParts] = parts.filter(({ lines }) => lines.length > 0).reverse();
    const selection = selectionOf({ LIST, JOB, DSNBR: DSNBR?.text, SYS, NW, STN, SCAL, ST });
    return { listing: { selection, ...last, earlierParts, closing: INQUIRY.schedulesListed(completedAt(clock.now)) } };
  },
});

/** Each comment after the first has a line to itself. */
function rows(job: JobDefinition, schedule: Schedule | undefined, { database, clock }: Ca7): string[] {
  const document = database.documents.find('JOB', job.name);
  const suspension = job.nextCycle === 'ON' ? [] : [`NXTCYC=${job.nextCycle}`];
  const [comment = '', ...more] = schedule ? [...comments(schedule, clock.now), ...suspension] : [];
  const row = atColumns(
    [1, job.name],
    [10, job.system],
    [19, schedule ? memberNumber('SJ', schedule) : NONE],
    [28, zeroPadded(schedule?.rules.length ?? 0, 3)],
    [33, schedule ? baseCalendar(schedule) : ''],
    [42, schedule?.resolution ? formatJulian(schedule.resolution.calendarMadeAt) : ''],
    [49, document ? memberNumber('PP', document) : NONE],
    [COMMENTS_COLUMN, comment],
  );
  return [row, ...more.map((each) => atColumns([COMMENTS_COLUMN, each]))];
}

function networkRows(network: NetworkDefinition, schedule: Schedule, now: Instant): string[] {
  const isInput = network.type === 'INPUT';
  const [comment = '', ...more] = isInput ? comments(schedule, now) : [];
  const row = atColumns(
    [1, network.name],
    [11, zeroPadded(network.stations.length, 2)],
    [15, memberNumber('NW', network)],
    [24, memberNumber(isInput ? 'SI' : 'SO', schedule)],
    [33, zeroPadded(schedule.rules.length, 3)],
    [38, isInput ? baseCalendar(schedule) : ''],
    [47, schedule.resolution ? formatJulian(schedule.resolution.calendarMadeAt) : ''],
    [COMMENTS_COLUMN, comment],
  );
  return [row, ...more.map((each) => atColumns([COMMENTS_COLUMN, each]))];
}

function comments(schedule: Schedule, now: Instant): string[] {
  const { resolution, modification } = schedule;
  if (!resolution) return ['SCHED NEEDS RESOLUTION'];
  const { year, firstMonth } = resolution;
  const modified = modification ? [`SCHDMOD ${modification}`] : [];
  if (isExpired(schedule, now)) return ['SCHEDULE IS EXPIRED', ...modified];
  if (dayOf(now) < rangeOfPeriod(resolution).first)
    return [`SCHED BEG ${MONTHS[firstMonth - 1]} ${zeroPadded(year % 100, 2)}`, ...modified];
  return modification ? modified : [firstMonth === 1 ? 'JANUARY SCHEDULE' : 'JULY SCHEDULE'];
}

function calendars({ job, rules, resolution }: Schedule, list: string | undefined): string[] {
  if (!resolution) return [];
  const ids = rules.map(({ id }) => id);
  if (list === 'CALS') return runDayGrids(`${ownerTerm(job)} SCHID=ALL`, resolution, ids);
  return ids
    .filter((id) => list === 'BYSID' || list === `SID${zeroPadded(id, 3)}`)
    .flatMap((id) => runDayGrids(`${ownerTerm(job)} SCHID=${zeroPadded(id, 3)}`, resolution, [id]));
}

export const commands = [lschd];
