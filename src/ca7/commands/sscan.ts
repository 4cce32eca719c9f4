/** SSCAN, and the commands that bend one job's schedule. */
import * as about from '../../security/subjects.js';
import { formatHhmm, formatJulian, parseJulian, type Instant } from '../../sim/time.js';
import { atColumns, zeroPadded } from '../../syntax/columns.js';
import { optional, required } from '../../syntax/statement.js';
import { integer, keyOf, oneOf } from '../../syntax/values.js';
import type { Ca7 } from '../domain/ca7.js';
import { movedBy } from '../domain/networks/tasks.js';
import { moveTimes } from '../domain/queues/control.js';
import { SCHEDULING } from '../domain/schedule/messages.js';
import { setPeriod, setWakeUp } from '../domain/schedule/scan-control.js';
import type { ScanOptions } from '../domain/schedule/scan-settings.js';
import { command, type Command } from './command.js';
import { inquiryReply, yesNo } from './listing.js';
import { QUEUE_CHANGE, QUEUE_CONTROL } from './needs.js';
import { sweep } from './networks/control.js';
import { REF, SWEEPING, SWEPT } from './queues/keywords.js';
import { SCAN_KEYWORDS, withScanKeywords } from './scan-keywords.js';
import { jobName, timeOfDay } from './types.js';

const setting =
  (change: Partial<ScanOptions>) =>
  ({ scan }: Ca7): void =>
    scan.options.set({ ...scan.options.get(), ...change });

const FUNCTIONS = {
  SCH: ({ scan }) => scan.run(),
  HLD: setting({ holdsJobs: true }),
  REL: setting({ holdsJobs: false }),
  ABR: setting({ abbreviates: true }),
  LNG: setting({ abbreviates: false }),
  REP({ prompter, networkQueue }) {
    prompter.repromptNow();
    networkQueue.prompts.repromptNow();
  },
  RET: ({ queues, arrivals }) => queues.matching().forEach((job) => arrivals.reattach(job)),
  COM: undefined,
  ARF: undefined,
} satisfies Record<string, ((ca7: Ca7) => void) | undefined>;

const scanDate = { form: 'a date as yyddd', parse: (text: string) => (/^0+$/.test(text) ? null : parseJulian(text)) };

const sscan = command({
  name: 'SSCAN',
  help: 'Show or change how schedule scan works.',
  guide: '2.169',
  examples: ['SSCAN,SPAN=8'],
  differences: [
    'The COM and ARF functions have no effect. SPAN and INCREMENT are shown in minutes.',
    'LEADTM moves scheduled and triggered jobs, and not input networks or demanded jobs.',
    'A DATE in the future needs SSCAN,TIME=0 first.',
  ],
  needs: { ...QUEUE_CONTROL, about: about.nothing },
  isForTrailers: true,
  keywords: {
    ...SCAN_KEYWORDS,
    LEADTM: optional(integer(0, 1440), 'Minutes added to the times of scheduled and triggered jobs as they arrive'),
    TIME: optional(timeOfDay, 'Its next wake-up. 0 switches it off'),
    DATE: optional(scanDate, 'The day of PERSTART. It may be in the future only while the scan is off'),
    PERSTART: optional(
      timeOfDay,
      'Where the next scan starts. Of the runs that it has brought in before, it repeats only those that were cancelled unsubmitted',
    ),
    PEREND: optional(timeOfDay, 'Where the next scan ends. It switches the wake-ups off'),
    SCAN: optional(
      keyOf(FUNCTIONS),
      'SCH scans now. HLD holds every job that arrives, until REL. ABR leaves requirements out of SIRD-11, until LNG. REP prompts now, and RET retries now. COM and ARF have nothing to wake',
    ),
  },
  onlyWith: { DATE: ['PERSTART'] },
  run({ LEADTM, TIME, DATE, PERSTART, PEREND, SCAN, ...values }, { ca7 }) {
    const { scan, clock } = ca7;
    const options = withScanKeywords(scan.options.get(), values);
    scan.options.set({ ...options, delayMinutes: LEADTM ?? options.delayMinutes });
    if (TIME !== undefined) setWakeUp(ca7, TIME);
    setPeriod(ca7, DATE ?? undefined, PERSTART, PEREND);
    if (SCAN) FUNCTIONS[SCAN]?.(ca7);
    const isOnce = [LEADTM, TIME, PERSTART, PEREND, SCAN].some((value) => value !== undefined);
    const { listing } = inquiryReply(SCHEDULING.scanDone, clock.now, {}, [], statusOf(ca7));
    return { listing: { ...listing, isOnce } };
  },
});

function statusOf({ scan, flow, submitter }: Ca7): string[] {
  const options = scan.options.get();
  const { wakesAt, periodStart, periodEnd } = scan.position.get();
  const pair = (left: string, right = ''): string => atColumns([8, left], [44, right]);
  const when = (at: Instant): string => `${formatJulian(at)} AT ${formatHhmm(at)}`;
  const state = ({ isStopped }: typeof flow | typeof submitter): string => (isStopped.get() ? 'STOPPED' : 'ACTIVE');
  return [
    '                      CURRENT SCHEDULE SCAN VALUES',
    '                      ----------------------------',
    pair(
      `SPAN = ${zeroPadded(options.spanHours * 60, 3)}`,
      `INCREMENT = ${zeroPadded(options.incrementHours * 60, 3)}`,
    ),
    pair(
      `QUEUE DWELL = ${zeroPadded(options.dwellMinutes, 2)}`,
      `SKELETON RETRY = ${zeroPadded(options.retryMinutes, 2)}`,
    ),
    pair(`REPROMPT = ${zeroPadded(options.repromptMinutes, 2)}`),
    pair(`LEAD TIME = ${options.delayMinutes}`),
    '',
    pair(`STATUS: REQQ IS ${state(flow)}`, `ABR MSGS = ${yesNo(options.abbreviates)}`),
    pair(`        RDYQ IS ${state(submitter)}`, `HOLD JOBS = ${yesNo(options.holdsJobs)}`),
    '',
    pair(`NEXT SCAN WAKE-UP = ${wakesAt === undefined ? '*** INACTIVE ***' : when(wakesAt)}`),
    pair(`NEXT SCAN PERIOD START TIME = ${when(periodStart)}`),
    ...(periodEnd === undefined ? [] : [pair(`NEXT SCAN PERIOD END TIME = ${when(periodEnd)}`)]),
  ];
}

const nxtcyc = command({
  name: 'NXTCYC',
  help: 'Make schedule scan pass over a job. Triggers and DEMAND still bring it in.',
  guide: '2.132',
  examples: ['NXTCYC,JOB=PAYDLY01,SET=SKP'],
  needs: { ...QUEUE_CHANGE, changes: 'database', about: ({ JOB }) => [about.job(JOB)] },
  isForTrailers: true,
  keywords: {
    JOB: required(jobName, 'A job that has a schedule'),
    SET: required(oneOf('OFF', 'SKP', 'ON'), 'OFF until further notice, SKP for its next run, or ON again'),
  },
  run({ JOB, SET }, { ca7: { database, eventLog } }) {
    const job = database.job(JOB);
    if (SET !== 'ON') database.schedules.get(JOB);
    database.jobs.save({ ...job, nextCycle: SET });
    eventLog.post({ name: JOB, number: 0, queue: '*' }, `NXTCYC COMMAND SET=${SET}`);
    return [SCHEDULING.nextCycleSet({ job: JOB, setting: SET })];
  },
});

function moveCommand(name: string, help: string, sign: 1 | -1): Command {
  return command({
    name,
    help,
    differences: ["The job's submit time is not moved."],
    exactlyOneOf: ['JOB', 'REF'],
    needs: SWEEPING,
    isForTrailers: true,
    keywords: { JOB: SWEPT, REF, TIME: required(integer(1, 1440), 'By how many minutes') },
    run(values, { ca7 }) {
      const minutes = sign * values.TIME;
      const what = sweep(ca7, values.JOB, values.REF, {
        job: (job) => moveTimes(ca7, job, minutes),
        task: movedBy(minutes),
      });
      return [SCHEDULING.timesMoved({ what, minutes })];
    },
  });
}

export const commands = [
  sscan,
  nxtcyc,
  {
    ...moveCommand('ADDSCH', "Make queued work's deadlines and due-out times later.", 1),
    guide: '2.39',
    examples: ['ADDSCH,JOB=12,TIME=0100'],
  },
  {
    ...moveCommand('SUBSCH', "Make queued work's deadlines and due-out times earlier.", -1),
    guide: '2.173',
    examples: ['SUBSCH,JOB=12,TIME=0030'],
  },
];
