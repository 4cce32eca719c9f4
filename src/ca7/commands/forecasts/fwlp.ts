/** FWLP, which writes the input of workload planning, and sums it up. */
import { sumOf } from '../../../base/collections.js';
import { InputError } from '../../../base/input-error.js';
import { formatMessage, type Message } from '../../../base/message.js';
import { memberName } from '../../../datasets/names.js';
import { putFile } from '../../../datasets/transfer.js';
import * as about from '../../../security/subjects.js';
import { dateOf, HOUR, MINUTE, type Instant } from '../../../sim/time.js';
import { wrap, zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional, upperCase } from '../../../syntax/statement.js';
import { either, integer, matching, oneOf, refined } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { forecastDatabase, forecastQueues } from '../../domain/forecast/forward.js';
import { FORECAST } from '../../domain/forecast/messages.js';
import type { Request } from '../../domain/forecast/request.js';
import { cardsOfWorkload, moduleName, WORKLOAD_LIBRARY, type PlannedJob } from '../../domain/planning/data-cards.js';
import { PLANNING } from '../../domain/planning/messages.js';
import { demandedJobs, firstPicture, laterPictures, plannedJobs } from '../../domain/planning/workload.js';
import { command } from '../command.js';
import { completedAt, LISTING_COLUMNS } from '../listing.js';
import { COMMON, common, requestOf } from './keywords.js';
import { moment, momentText, periodOf, startOf, type Moment } from './period.js';

const USUAL_SPAN_HOURS = 8;

const timeToday = refined(matching(/^\(,([01]\d|2[0-3])[0-5]\d\)$/, '(,hhmm) for today'), (text) => text.slice(2, -1));
const momentOrTime = either(moment, timeToday);
const picture = either(moduleName, oneOf('*'));

function onDay(given: Moment | string | undefined, now: Instant): Moment | undefined {
  if (typeof given !== 'string') return given;
  return moment.parse(`${zeroPadded(dateOf(now).month, 2)}${zeroPadded(dateOf(now).day, 2)},${given}`);
}

/** Whether a job that has a MAINID can run where the selection says: on SYn, or on some other system. */
function mayRunOn(selection: string, mainId: string): boolean {
  if (selection === 'ALL' || mainId === 'ALL') return true;
  if (selection.startsWith('/')) return mainId !== selection.slice(1);
  return mainId.startsWith('/') ? mainId.slice(1) !== selection : mainId === selection;
}

/** Jobs, hours of initiators and of each type of drive, and minutes of processor time. */
function figuresOf(jobs: readonly PlannedJob[], weight: (job: PlannedJob) => number = () => 1): number[] {
  const total = (amount: (job: PlannedJob) => number): number => sumOf(jobs, (job) => amount(job) * weight(job));
  return [
    total(() => 1),
    total((job) => job.elapsedMs / HOUR),
    total((job) => (job.tapes1 * job.elapsedMs) / HOUR),
    total((job) => (job.tapes2 * job.elapsedMs) / HOUR),
    total((job) => job.cpuMs / MINUTE),
  ];
}

function summaryOf(jobs: readonly PlannedJob[], demanded: readonly PlannedJob[]): string[] {
  const rows = [figuresOf(jobs), figuresOf(jobs, ({ rerunPercent }) => rerunPercent / 100), figuresOf(demanded)];
  rows[1]![0] = Math.round(rows[1]![0]!);
  const totals = rows.reduce((sums, row) => sums.map((sum, index) => sum + row[index]!));
  const line = (label: string, cells: string[]): string =>
    label.padEnd(19) + cells.map((cell) => cell.padStart(11)).join('');
  const cell = (figure: number, index: number): string => figure.toFixed(index === 0 ? 0 : 1);
  const row = (label: string, figures: number[]): string => line(label, figures.map(cell));
  return [
    line('', ['TOT JOB', 'INIT HRS', 'TP1 HRS', 'TP2 HRS', 'CPU MIN']),
    ...['WLP', 'RESTART ACTIVITY', 'DEMAND ACTIVITY'].flatMap((label, index) => ['', row(label, rows[index]!)]),
    '',
    row('T O T A L S', totals),
  ];
}

function store({ host }: Ca7, member: string, cards: readonly string[]): Message {
  const file = `${WORKLOAD_LIBRARY}(${member})`;
  try {
    return PLANNING.written({ count: putFile(host.dataSets, file, cards.join('\n')), file });
  } catch (error) {
    throw error instanceof InputError ? PLANNING.notWritten({ cause: upperCase(error.message) }) : error;
  }
}

const fwlp = command({
  name: 'FWLP',
  help: "Sum up a period's work, and write it as the cards from which workload planning makes a projection.",
  guide: '2.82',
  examples: ['FWLP,SPAN=24,DDNAME=TONIGHT,DEMAND=10'],
  differences: [
    'There is no JCL for CA-7 itself, so DDNAME names a member of CA7.WLP. Writing one needs level 10 in SFC0.',
    "While balancing is off, the first RES statement has INIT, with the number of the machine's initiators.",
    'TRIG also takes D and JD.',
  ],
  needs: {
    application: 'SFC0',
    access: ({ DDNAME }) => (DDNAME === 'NONE' ? 'read' : 'change'),
    changes: ({ DDNAME }) => (DDNAME === 'NONE' ? 'nothing' : 'system'),
    about: ({ JOB, DDNAME }) => [
      ...JOB.map(about.job),
      DDNAME === 'NONE' ? undefined : about.dataSet(WORKLOAD_LIBRARY, 'UPDATE', DDNAME),
    ],
  },
  keywords: {
    FROM: optional(
      momentOrTime,
      'The start of the period. Without it, that is now, and the jobs in the queues are included',
    ),
    TO: optional(momentOrTime, 'Its end'),
    SPAN: { ...COMMON.SPAN, help: `Or its length in hours: by default, ${USUAL_SPAN_HOURS}` },
    DDNAME: defaulted(memberName, 'NONE', `The member of ${WORKLOAD_LIBRARY} for the cards. NONE writes none`),
    DEMAND: defaulted(integer(0, 99), '0', 'Add this percentage of average jobs, for work on demand'),
    ...common('JOB', 'SYS', 'JOBNET', 'SCHID', 'TRIG', 'TYPE'),
    MAINID: defaulted(
      matching(/^(ALL|\/?SY[1-7])$/, 'ALL, SYn or /SYn'),
      'ALL',
      'Only jobs that can run on that system, or on another',
    ),
    RESA: optional(
      picture,
      'The first objectives, which scheduled UCC7Rxxx jobs then change. By default *, those in effect',
    ),
    RESP: optional(picture, 'Or the objectives for the whole period'),
  },
  atMostOneOf: [
    ['TO', 'SPAN'],
    ['RESA', 'RESP'],
  ],

  run(
    { FROM, TO, SPAN = TO ? undefined : USUAL_SPAN_HOURS, DDNAME, DEMAND, MAINID, RESA, RESP, ...selection },
    { ca7, session },
  ) {
    const { now } = ca7.clock;
    const period = periodOf(startOf(onDay(FROM, now), now), onDay(TO, now), SPAN, now);
    const forecast = (request: Request): ReturnType<typeof forecastQueues> =>
      FROM ? forecastDatabase(ca7, request, period) : forecastQueues(ca7, request, period.until);
    const { rows, notes } = forecast(requestOf(ca7, selection));
    const runs = rows.filter(({ job }) => mayRunOn(MAINID, job.mainId) && ca7.security.sees(session, job.name));
    const jobs = plannedJobs(ca7, runs);
    const demanded = demandedJobs(jobs, DEMAND, period);

    const module = [RESP ?? RESA].find((each) => each !== '*');
    if (module) ca7.balancer.read(module);
    if (DDNAME !== 'NONE') {
      const changes = RESP ? [] : forecast(requestOf(ca7, { JOB: ['UCC7R*'], TRIG: 'N', TYPE: selection.TYPE })).rows;
      const pictures = [firstPicture(ca7, period.from, module), ...laterPictures(changes, period.from)];
      notes.push(store(ca7, DDNAME, cardsOfWorkload({ pictures, jobs: [...jobs, ...demanded] })));
    }
    return {
      listing: {
        selection: '',
        heading: [
          `${' '.repeat(15)}W O R K L O A D   P L A N N I N G   S U M M A R Y`,
          '',
          `PERIOD : ${momentText(period.from)} TO ${momentText(period.to)}`,
        ],
        lines: [
          ...summaryOf(jobs, demanded),
          ...(notes.length > 0 ? ['', ...notes.flatMap((note) => wrap(formatMessage(note), LISTING_COLUMNS, 8))] : []),
        ],
        closing: FORECAST.completed(completedAt(now)),
        isOnce: DDNAME !== 'NONE',
      },
    };
  },
});

export const commands = [fwlp];
