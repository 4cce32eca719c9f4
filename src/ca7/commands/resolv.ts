/** RESOLV and PRINT. */
import { formatMessage } from '../../base/message.js';
import * as about from '../../security/subjects.js';
import { dateOf, formatJulian, MONTHS } from '../../sim/time.js';
import { wrap, zeroPadded } from '../../syntax/columns.js';
import { defaulted, optional, required } from '../../syntax/statement.js';
import { either, mask, oneOf, yesOrNo } from '../../syntax/values.js';
import { SCHEDULING } from '../domain/schedule/messages.js';
import { resolveSchedules, type Resolved } from '../domain/schedule/resolve.js';
import { ownerTerm, type Resolution, type Schedule } from '../domain/schedule/schedule.js';
import { command, type Context, type Reply } from './command.js';
import { inquiryReply, LISTING_COLUMNS, selectionOf, yesNo } from './listing.js';
import { dayOfMonth, monthGrid, runDayGrids } from './month-grid.js';
import { calendarId, networkEntry, shortYear } from './types.js';

interface ResolveValues {
  JOB?: string | undefined;
  NW?: string | undefined;
  SCAL: string;
  OLDYR?: number | '*' | undefined;
  YEAR?: number | undefined;
  TEST: boolean;
  PRINT: boolean;
  DUPDATE?: boolean | undefined;
}

export function resolveAndList(
  { ca7, session }: Context,
  { JOB, NW, SCAL, OLDYR, YEAR, TEST, PRINT, DUPDATE }: ResolveValues,
): Reply {
  const calendar = SCAL === '*' ? undefined : SCAL;
  const results = resolveSchedules(ca7, {
    jobs: JOB ?? (NW ? undefined : '*'),
    networks: NW ?? (JOB ? undefined : '*'),
    calendar,
    oldYear: OLDYR,
    year: YEAR,
    isTest: TEST,
    listsSharedDays: DUPDATE ?? ca7.security.profiles.find(session.operator!)?.listsSharedDays ?? false,
  });
  const count = results.length;
  const failed = results.filter((each) => each.failed).length;
  const outcome = TEST ? 'NONE WAS STORED: TEST=NO STORES THEM' : 'DATABASE UPDATED';
  const closing = failed > 0 ? SCHEDULING.notAllResolved({ failed, count }) : SCHEDULING.resolved({ count, outcome });
  const selection = selectionOf({ JOB: JOB ?? (NW ? undefined : '*'), NW, SCAL, TEST: yesNo(TEST) });
  return {
    listing: { selection, heading: [], lines: results.flatMap((each) => report(each, PRINT)), closing, isOnce: true },
  };
}

function report({ schedule, messages, failed }: Resolved, printsDays: boolean): string[] {
  const resolution = failed ? undefined : schedule.resolution!;
  const period =
    resolution &&
    (resolution.firstMonth === 1 ? `JAN-DEC ${resolution.year}` : `JUL ${resolution.year}-JUN ${resolution.year + 1}`);
  return [
    `${ownerTerm(schedule.job).padEnd(12)}  SCAL=${schedule.calendar}  ${period ?? 'NOT RESOLVED'}`,
    ...messages.flatMap((message) => wrap(`  ${formatMessage(message)}`, LISTING_COLUMNS, 11)),
    ...(resolution && printsDays ? ['', ...daysOf(schedule, resolution)] : []),
  ];
}

function daysOf({ job, rules }: Schedule, resolution: Resolution): string[] {
  return rules.flatMap(({ id }) => runDayGrids(`${ownerTerm(job)} SCHID=${zeroPadded(id, 3)}`, resolution, [id]));
}

const resolv = command({
  name: 'RESOLV',
  help: 'Work out the days of schedules for twelve months, from January or from July.',
  guide: '2.157',
  examples: ['RESOLV,JOB=PAYDLY01,TEST=NO'],
  differences: [
    'Two schedule ids on one day give only a warning. A run that rolls onto another run of the same id gives SRC1-118, and the schedule is not stored.',
    "A RESOLV that selects nothing is refused. A schedule holds one period, so resolving a later YEAR ends this year's runs.",
    'SRC1-902 warns of a run that the scan has already gone past. PRINT shows calendar months.',
  ],
  needs: {
    application: 'SRC0',
    access: 'change',
    changes: ({ TEST }) => (TEST ? 'terminal' : 'database'),
    about: ({ JOB, NW }) => (NW ? [] : [about.job(JOB ?? '*')]),
  },
  keywords: {
    JOB: optional(mask(), 'Whose schedules. By default, those of all jobs and input networks'),
    NW: optional(networkEntry, "Or input networks' schedules"),
    SCAL: defaulted(either(calendarId, oneOf('*')), '*', 'Only schedules that use this calendar'),
    OLDYR: optional(
      either(shortYear, oneOf('*')),
      'Only those last resolved for this year. By default, those that are new, changed or expired',
    ),
    YEAR: optional(
      shortYear,
      'January to December of this year. By default, twelve months from the start of this half year',
    ),
    TEST: defaulted(yesOrNo, 'YES', 'Only NO stores the days'),
    PRINT: defaulted(yesOrNo, 'NO', 'Print the days, month by month'),
    DUPDATE: optional(yesOrNo, "Name each day that two schedule ids share. By default, as /PROF's EXRSLV says"),
  },
  atMostOneOf: [['JOB', 'NW']],
  run: (values, context) => resolveAndList(context, values),
});

const print = command({
  name: 'PRINT',
  help: "Print a base calendar. A month's first and last days are .Bnn. and .Enn., or (Bnn) and (Enn) if they have no processing.",
  guide: '2.135',
  examples: ['PRINT,SCAL=WD'],
  needs: { application: 'SRC0', access: 'read', changes: 'nothing', about: about.nothing },
  keywords: { SCAL: required(calendarId, 'xx of SCALyyxx'), YEAR: optional(shortYear, 'By default, this year') },
  run({ SCAL, YEAR }, { ca7: { calendars, clock } }) {
    const year = YEAR ?? dateOf(clock.now).year;
    const working = calendars.workingDays(SCAL, year, year);
    const { name, months, madeAt, countsProcessingDays } = working.own;
    const grids = months.flatMap((month, index) => {
      const number = zeroPadded(index + 1, 2);
      return monthGrid(`MONTH ${number}  ${MONTHS[index]}`, month, (day) => {
        const end = day === month.first ? 'B' : day === month.last ? 'E' : undefined;
        if (end) return working.has(day) ? `.${end}${number}.` : `(${end}${number})`;
        return working.has(day) ? dayOfMonth(day) : '';
      });
    });
    const heading = [
      `CA-7 BASE CALENDAR ${name} FOR YEAR ${year}  DATE ${formatJulian(madeAt)}${countsProcessingDays ? '  SCHONLY' : ''}`,
    ];
    return inquiryReply(SCHEDULING.calendarListed, clock.now, { SCAL }, heading, grids);
  },
});

export const commands = [resolv, print];
