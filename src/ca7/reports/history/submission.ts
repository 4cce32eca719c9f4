/**
 * SASSHR20, 21, 23 and 24: the submission of jobs. Here that takes no time and has no threads, so a cycle is a moment at
 * which jobs were submitted or passed over.
 */
import { merge, Sequence } from '../../../base/sequence.js';
import { sortedOnDisk } from '../../../base/sorting.js';
import {
  absentColumn,
  column,
  COUNT,
  DATE,
  decimal,
  digits,
  EXACT_TIME,
  field,
  MINUTES_SECONDS,
  TEXT,
  type Column,
} from '../../../print/columns.js';
import { table, total } from '../../../print/table.js';
import type { Instant } from '../../../sim/time.js';
import { optional } from '../../../syntax/statement.js';
import { integer, oneOf } from '../../../syntax/values.js';
import { onwards } from '../../domain/logs/as-of.js';
import { byTime, isWithin, type History } from '../../domain/logs/history.js';
import type { LogRecord, Period } from '../../domain/logs/records.js';
import { REPORTS } from '../messages.js';
import { historyReport } from './keywords.js';

type Submitted = LogRecord<'submission'>;

const INSTANT = 'SUBMISSION TAKES NO TIME';
const NO_THREADS = 'THERE ARE NO SUBMISSION THREADS';

interface Cycle {
  number: number;
  at: Instant;
  /** Jobs that have reached the ready queue since the cycle before. */
  moved: number;
  submitted: Submitted[];
  passedOver: Set<number>;
}

/** A job reached the ready queue, or was passed over. Several records may tell of the same one. */
interface Mark {
  kind: 'ready' | 'pass';
  at: Instant;
  run: number;
}

function cyclesWithin(log: History, period: Period): Sequence<Cycle> {
  const marks = log
    .select(onwards(period), 'submission', 'run', 'status')
    .flatMap(({ run, readyAt = -1, passes = [] }): Mark[] => [
      { kind: 'ready', at: readyAt, run },
      ...passes.map(({ at }): Mark => ({ kind: 'pass', at, run })),
    ])
    .filter(({ at }) => isWithin(period, at));
  const happenings = merge<Mark | Submitted>([sortedOnDisk(marks, 'at'), log.select(period, 'submission')], byTime);
  return new Sequence(function* () {
    let number = 0;
    let moved = 0;
    for (const instant of happenings.runs(({ at }) => at)) {
      const runsWith = (kind: Mark['kind']): Set<number> =>
        new Set(instant.filter((each) => each.kind === kind).map(({ run }) => run));
      const submitted = instant.filter((each) => each.kind === 'submission');
      const passedOver = runsWith('pass');
      moved += runsWith('ready').size;
      if (submitted.length + passedOver.size === 0) continue;
      for (const { run } of submitted) passedOver.delete(run);
      yield { number: ++number, at: instant[0]!.at, moved, submitted, passedOver };
      moved = 0;
    }
  });
}

const evaluated = ({ submitted, passedOver }: Cycle): number => submitted.length + passedOver.size;

export const submitCycleSummary = historyReport({
  name: 'SASSHR20',
  title: 'SUBMIT CYCLE SUMMARY',
  differences: ['The report has counts, but no durations.'],
  keywords: { THRESHOLD: optional(integer(0, 999), 'Only the cycles that evaluated at least so many jobs.') },
  card: { THRESHOLD: [29, 31] },
  tables({ THRESHOLD = 0 }, { log, period }) {
    const cycles = cyclesWithin(log, period).filter((cycle) => evaluated(cycle) >= THRESHOLD);
    return table(cycles, {
      gap: 2,
      columns: [
        column('at', 'BEGIN|DATE', 8, DATE, (cycle) => cycle.at),
        column('', 'BEGIN|TIME', 11, EXACT_TIME, (cycle) => cycle.at),
        absentColumn('END|TIME', 11, INSTANT),
        absentColumn('CYCLE|DURATION', 8, INSTANT),
        column('moved', 'Q MOVED|REQ->RDY', 8, COUNT, (cycle) => cycle.moved),
        ...['PHASE 1|DURATION', 'PHASE 2|DURATION', 'PH 2|SUB %'].map((heading) =>
          absentColumn<Cycle>(heading, 8, INSTANT),
        ),
        column('evaluated', "JOBS|EVAL'D", 8, COUNT, evaluated),
        column('submitted', 'JOBS|SUBMIT', 8, COUNT, (cycle) => cycle.submitted.length),
        column('notSubmitted', "JOBS NOT|SUBMIT'D", 8, COUNT, (cycle) => cycle.passedOver.size),
        column('cycle', 'CYCLE|NO.', 8, COUNT, (cycle) => cycle.number),
      ],
    });
  },
});

const DURATION_HELP = 'It is refused, since submission takes no time.';

export const submitJobDetail = historyReport({
  name: 'SASSHR21',
  title: 'SUBMISSION JOB DETAIL',
  differences: ['The report has no durations, so THRESHOLD and EXCEPTIONS are refused.'],
  keywords: { THRESHOLD: optional(integer(0, 999), DURATION_HELP), EXCEPTIONS: optional(oneOf('E'), DURATION_HELP) },
  card: { THRESHOLD: [29, 31], EXCEPTIONS: [32, 32] },
  tables({ THRESHOLD, EXCEPTIONS }, { log, period }) {
    if (THRESHOLD !== undefined || EXCEPTIONS)
      throw REPORTS.notSimulated({ name: 'THE THRESHOLD OF SUBMIT DURATION', why: INSTANT });
    const rows = cyclesWithin(log, period).flatMap(({ number: cycle, submitted }) =>
      submitted.map(({ name, number, at, cards }) => ({ name, number, at, cards, cycle })),
    );
    const cardsIn = (jobs: readonly { cards: number }[]): number => jobs.reduce((sum, { cards }) => sum + cards, 0);
    const atLines = (label: string, figure: string): string => label + figure.padStart(91 - label.length);
    return table(rows, {
      gap: 2,
      columns: [
        column('job', 'JOB NAME', 8, TEXT, (job) => job.name),
        column('number', 'JOB #', 5, COUNT, (job) => job.number),
        absentColumn('EVALUATION|DURATION', 10, INSTANT),
        column('at', 'BEGIN|DATE', 8, DATE, (job) => job.at),
        column('', 'BEGIN|TIME', 11, EXACT_TIME, (job) => job.at),
        ...['END|DATE', 'END|TIME', 'SUBMIT|DURATION'].map((heading) => absentColumn<object>(heading, 8, INSTANT)),
        column('lines', '# OF|LINES', 9, COUNT, (job) => job.cards),
        field('cycle', COUNT, (job) => job.cycle),
      ],
      breaks: [
        {
          key: ({ cycle }) => cycle,
          after: (jobs) => [
            `${atLines(`SUBTOTAL${String(jobs.length).padStart(7)}`, String(cardsIn(jobs)))}  CYCLE # ${jobs[0]!.cycle}`,
            atLines('AVERAGE', decimal(2).print(cardsIn(jobs) / jobs.length)),
            '',
          ],
        },
      ],
    });
  },
});

const JOB_COLUMNS: Column<Pick<Submitted, 'name' | 'number'>>[] = [
  column('job', 'JOB|NAME', 8, TEXT, (job) => job.name),
  column('number', 'JOB|NUM', 5, digits(4), (job) => job.number),
];

export const submissionActivity = historyReport({
  name: 'SASSHR23',
  title: 'JOB SUBMISSION ACTIVITY',
  differences: ['The report has no output dwell time or thread.'],
  keywords: {},
  tables(_, { log, period }) {
    const submissions = log.select(period, 'submission');
    const rows = new Sequence(function* () {
      let count = 0;
      let allToReady = 0;
      let allDwells = 0;
      for (const { name, number, at, readyAt, satisfiedAt } of submissions) {
        const toReady = readyAt - satisfiedAt;
        const dwell = at - readyAt;
        count++;
        allToReady += toReady;
        allDwells += dwell;
        yield {
          name,
          number,
          at,
          satisfiedAt,
          toReady,
          dwell,
          meanToReady: allToReady / count,
          meanDwell: allDwells / count,
        };
      }
    });
    return table(rows, {
      columns: [
        ...JOB_COLUMNS,
        column('satisfiedAt', 'MCNT->0|DATE', 8, DATE, (job) => job.satisfiedAt),
        column('', 'MCNT->0|TIME', 11, EXACT_TIME, (job) => job.satisfiedAt),
        column('submittedAt', 'TIME SUBMIT|COMPLETE', 11, EXACT_TIME, (job) => job.at),
        column('secondsToReady', 'TIME|TO RDYQ', 9, MINUTES_SECONDS, (job) => job.toReady),
        column('dwellSeconds', 'EVAL|DWELL', 9, MINUTES_SECONDS, (job) => job.dwell),
        absentColumn('OUTPUT|DWELL', 7, INSTANT),
        column('', 'SUBM|DWELL', 9, MINUTES_SECONDS, (job) => job.dwell),
        column('averageSecondsToReady', 'AV TIME|TO RDYQ', 9, MINUTES_SECONDS, (job) => job.meanToReady),
        column('averageDwellSeconds', 'AV EVAL|DWELL', 9, MINUTES_SECONDS, (job) => job.meanDwell),
        absentColumn('AV OUTP|DWELL', 7, INSTANT),
        column('', 'AV SUBM|DWELL', 9, MINUTES_SECONDS, (job) => job.meanDwell),
        absentColumn('SCT|NAME', 4, NO_THREADS),
      ],
    });
  },
});

export const submissionOutputActivity = historyReport({
  name: 'SASSHR24',
  title: 'JOB SUBMISSION OUTPUT ACTIVITY',
  differences: ['The report has jobs and times, but no dwell times and no summary by thread.'],
  keywords: {},
  tables(_, { log, period }) {
    const rows = log.select(period, 'submission');
    const first = rows.first();
    let count = 0;
    let lastAt = 0;
    for (const { at } of rows) {
      count++;
      lastAt = at;
    }
    return table(rows, {
      columns: [
        ...JOB_COLUMNS,
        column('at', 'SELECT|DATE', 8, DATE, (job) => job.at),
        column('', 'SELECT|TIME', 11, EXACT_TIME, (job) => job.at),
        absentColumn('OUTPUT|COMPLETE', 11, INSTANT),
        ...['DISP', 'MOD', 'PROC', 'POST', 'TOTAL'].map((part) => absentColumn<Submitted>(`${part}|DWELL`, 8, INSTANT)),
        absentColumn('SELECT|DWELL', 8, NO_THREADS),
        absentColumn('#BUSY', 6, NO_THREADS),
        column('', 'OUTPUT|TYPE', 6, TEXT, () => 'INTRDR'),
        absentColumn('SCT|NAME', 4, NO_THREADS),
      ],
      totals: [
        total('jobs', 'JOBS SUBMITTED', digits(5), count),
        total('intervalSeconds', 'DURATION OF REPORT INTERVAL', MINUTES_SECONDS, first && lastAt - first.at),
      ],
      footing: [`NOT SIMULATED: THE SUMMARY BY THREAD. ${NO_THREADS}`],
    });
  },
});
