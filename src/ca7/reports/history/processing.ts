/** SASSHR06: each run with its steps and the data sets that they closed. */
import {
  absentColumn,
  column,
  COUNT,
  DATE_TIME,
  digits,
  ELAPSED,
  field,
  TEXT,
  TIME,
  type Column,
  type Kind,
} from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import type { Instant } from '../../../sim/time.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { optional } from '../../../syntax/statement.js';
import { name, oneOf } from '../../../syntax/values.js';
import { listOfCloses, type Close } from '../../domain/logs/closes.js';
import type { RunLogEntry } from '../../domain/logs/run-log.js';
import type { StepOutcome } from '../../domain/queues/queued-job.js';
import { historyReport, inOrder, jesNumber, maskOf, sortOf, ZONE } from './keywords.js';

type Times = 'startedAt' | 'endedAt' | 'cpuMs';

/** As much of a run as the report shows, since all of that is sorted. */
interface Run extends Pick<RunLogEntry, 'at' | 'name' | 'jobId' | 'ranOn' | 'closes' | Times> {
  code: string;
  steps: PackedStep[];
}

/** Steps are most of what is sorted, and small numbers without names are quick to write and read. Times count from the run's `at`. */
type PackedStep = [name: string, number: number, code: string, start: Figure, end: Figure, cpuMs: Figure];
type Figure = number | null | undefined;

interface Step extends Pick<StepOutcome, 'name' | 'number'>, Record<Times, number | undefined> {
  code: string;
}

/** With neither a step nor a close, it is the whole run. */
interface Row {
  run: Run;
  step?: Step;
  close?: Close;
}

const HEADING = [
  'JOBNAME  CPUID          TYPE   TIME     #VOL DSORG RECFM LRECL BLKSIZE DDNAME   DATASET-NAME',
  "               STEP(S)  *-----START-----* *----FINISH-----* DURATION COMP-CD CPU-TIME REGION    JOB# #14'S #15'S",
];
const NOT_LOGGED = 'STORAGE AND THE COUNT OF VOLUMES ARE NOT LOGGED';

export function stepCode({ abend, code }: StepOutcome): string {
  return abend ?? (code === undefined ? 'FLUSH' : zeroPadded(code, 4));
}

export function runCode({ failure, steps = [], highestCode }: RunLogEntry): string {
  if (failure?.kind === 'JCL error') return 'JCLER';
  return failure?.kind === 'abend'
    ? failure.abend
    : (steps.find(({ abend }) => abend)?.abend ?? zeroPadded(highestCode, 4));
}

const plus = (figure: Figure, more: number): number | undefined =>
  typeof figure === 'number' ? figure + more : undefined;

function summaryOf(entry: RunLogEntry): Run {
  const { at, name, jobId, ranOn, closes, startedAt, endedAt, cpuMs } = entry;
  const steps = (entry.steps ?? []).map((step): PackedStep => [
    step.name,
    step.number,
    stepCode(step),
    plus(step.startedAt, -at),
    plus(step.endedAt, -at),
    step.cpuMs,
  ]);
  return { at, name, jobId, ranOn, closes, startedAt, endedAt, cpuMs, code: runCode(entry), steps };
}

function stepsOf({ at, steps }: Run): Step[] {
  return steps.map(([name, number, code, start, end, cpuMs]) => ({
    name,
    number,
    code,
    startedAt: plus(start, at),
    endedAt: plus(end, at),
    cpuMs: cpuMs ?? undefined,
  }));
}

/** A step's data sets come before it. */
function rowsOf(run: Run): Row[] {
  const closes = listOfCloses(run.closes);
  const steps = stepsOf(run);
  const rows: Row[] = [];
  for (let index = 0; index <= steps.length; index++) {
    for (const close of closes)
      if (Math.min(close.step, steps.length) === index) rows.push({ run, step: undefined, close });
    rows.push({ run, step: steps[index], close: undefined });
  }
  return rows;
}

function closeLine({ isOutput, at, organization, recfm, lrecl, blksize, ddName, name }: Close): string {
  return atColumns(
    [25, isOutput ? 'OUTPUT' : 'INPUT'],
    [32, TIME.print(at)],
    [42, 'N/A'],
    [46, organization],
    [52, recfm],
    [58, zeroPadded(lrecl, 5)],
    [66, zeroPadded(blksize, 5)],
    [72, ddName],
    [81, name],
  );
}

const ofRun =
  <T>(value: (run: Run) => T) =>
  ({ run, step, close }: Row): T | undefined =>
    step || close ? undefined : value(run);
const startOf = ({ run, step, close }: Row): Instant | undefined => (close ? undefined : (step ?? run).startedAt);
const endOf = ({ run, step, close }: Row): Instant => close?.at ?? (step ?? run).endedAt ?? run.at;
const stepsIn = ofRun(({ steps }) => steps.length);

/** It is filled only on the line for a whole run. */
function runColumn<T extends string | number>(
  name: string,
  width: number,
  kind: Kind<T>,
  value: (run: Run) => T | undefined,
): Column<Row> {
  return column(name, '', width, kind, ofRun(value));
}

const COLUMNS: Column<Row>[] = [
  field('job', TEXT, ({ run }) => run.name),
  field('jesNumber', TEXT, ({ run }) => jesNumber(run.jobId)),
  runColumn('', 8, TEXT, (run) => run.name),
  runColumn('cpu', 5, TEXT, (run) => run.ranOn),
  column('', '', 8, TEXT, (row) =>
    row.step ? row.step.name || String(row.step.number) : zeroPadded(stepsIn(row) ?? 0, 2),
  ),
  field('steps', COUNT, stepsIn),
  column('startedAt', '', 17, DATE_TIME, startOf),
  column('endedAt', '', 17, DATE_TIME, endOf),
  column('seconds', '', 8, ELAPSED, (row) => (startOf(row) ? endOf(row) - startOf(row)! : undefined)),
  column('code', '', 7, TEXT, ({ run, step, close }) => (close ? undefined : (step ?? run).code)),
  column('cpuSeconds', '', 8, ELAPSED, ({ run, step, close }) => (close ? undefined : (step ?? run).cpuMs)),
  absentColumn('REGION', 6, NOT_LOGGED),
  runColumn<string>('', 7, { ...TEXT, isRightAligned: true }, (run) => jesNumber(run.jobId)),
  runColumn('inputs', 5, digits(1), (run) => run.closes?.inputs ?? 0),
  runColumn('outputs', 5, digits(1), (run) => run.closes?.outputs ?? 0),
];

const DETAIL_FIELDS: Column<Row>[] = [
  field('type', TEXT, ({ step, close }) => (close ? (close.isOutput ? 'OUTPUT' : 'INPUT') : step ? 'STEP' : 'JOB')),
  field('step', TEXT, ({ run, step, close }) => (close ? run.steps[close.step]?.[0] : step?.name)),
  field('ddName', TEXT, ({ close }) => close?.ddName),
  field('dataSet', TEXT, ({ close }) => close?.name),
  field('dsorg', TEXT, ({ close }) => close?.organization),
  field('recfm', TEXT, ({ close }) => close?.recfm),
  field('lrecl', COUNT, ({ close }) => close?.lrecl),
  field('blksize', COUNT, ({ close }) => close?.blksize),
  absentColumn('#VOL', 0, NOT_LOGGED),
];

export const jobProcessingActivity = historyReport({
  name: 'SASSHR06',
  title: 'JOB PROCESSING ACTIVITY',
  differences: ["The report has no REGION or #VOL. It lists a run's first 100 data sets, and counts them all."],
  keywords: {
    JOB: maskOf('job name'),
    ZONE,
    SORT: sortOf('123', 'time', 'job', 'system'),
    INDEX: optional(oneOf('INDEX'), 'Prints only the line for each run.'),
    CPU: optional(name(4), "Selects by the system's SMF id."),
  },
  masks: 'JOB',
  card: { JOB: [29, 36], ZONE: [37, 37], SORT: [39, 41], INDEX: [42, 46], CPU: [47, 50] },
  tables({ JOB, SORT, INDEX, CPU }, { log, period }) {
    const ended = log
      .select(period, 'run')
      .filter(({ event, jobId, name, ranOn }) => event === 'end' && jobId && JOB(name) && ranOn === (CPU ?? ranOn));
    const runs = inOrder(ended.map(summaryOf), SORT, ({ startedAt, at }) => startedAt ?? at, 'name', 'ranOn');
    const wholeRuns = runs.map((run): Row => ({ run, step: undefined, close: undefined }));
    const index = table(wholeRuns, { name: 'index', heading: HEADING, columns: COLUMNS });
    if (INDEX) return index;
    return [
      index,
      table(runs.flatMap(rowsOf), {
        name: 'detail',
        heading: HEADING,
        columns: [...COLUMNS, ...DETAIL_FIELDS],
        lines: ({ close }, lines) => (close ? [closeLine(close)] : lines()),
        breaks: [
          {
            key: ({ run }) => run,
            before: ({ run }) =>
              run.startedAt ? [atColumns([1, run.name], [10, run.ranOn ?? ''], [16, '***INITIATED***'])] : [],
            after: () => [''],
          },
        ],
      }),
    ];
  },
});
