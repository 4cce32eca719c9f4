/** A checklist for each run, to be filled in with a pen. */
import { atColumns, counter, zeroPadded } from '../../../syntax/columns.js';
import type { Database } from '../../domain/database/database.js';
import { tapeDrives } from '../../domain/database/job-definition.js';
import { checklistOf } from '../../domain/forecast/checklist.js';
import { FORECAST } from '../../domain/forecast/messages.js';
import type { ForecastRun } from '../../domain/forecast/run.js';
import type { ListingPart } from '../command.js';
import { segmentNamed, textSection } from '../documentation.js';
import { elapsedText, libraryNumber } from '../job-selection.js';
import { dateAndTime, NONE, section, yesNo } from '../listing.js';
import { sourceOf, triggerOf } from './job-list.js';

/** Prose has no limit of its own, and is repeated for every run. */
const MOST_WORKSHEET_LINES = 1_000_000;

export const WORKSHEETS = {
  W: { hasProse: false, startsPages: false },
  WP: { hasProse: true, startsPages: false },
  WS: { hasProse: false, startsPages: true },
  WPS: { hasProse: true, startsPages: true },
};

export function worksheets(
  database: Database,
  runs: readonly ForecastRun[],
  { hasProse, startsPages }: (typeof WORKSHEETS)['W'],
  segment: string | undefined,
): ListingPart[] {
  let count = 0;
  const sheets = runs.map((run) => {
    const sheet = [
      ...particulars(run),
      ...requirements(database, run),
      ...(hasProse ? prose(database, run, segment) : []),
    ];
    if ((count += sheet.length) > MOST_WORKSHEET_LINES) throw FORECAST.tooManyLines({ limit: MOST_WORKSHEET_LINES });
    return sheet;
  });
  const pages = startsPages ? sheets : [sheets.flatMap((sheet) => [...sheet, ''])];
  return pages.map((lines) => ({ heading: [], lines }));
}

function particulars(run: ForecastRun): string[] {
  const { job, times, omission } = run;
  const line = (label: string, first: string, second = '', third = ''): string =>
    atColumns([3, label], [15, first], [40, second], [61, third]);
  const when = (at: number | undefined): string => (at === undefined ? NONE : dateAndTime(at));
  const { tapes1, tapes2 } = tapeDrives(job);
  const cycle = { 'NXTCYC=OFF': 'ALL-CYCL-OFF=YES', 'NXTCYC=SKP': 'NXT-CYCL-OFF=YES' }[omission as string];
  return [
    atColumns([1, `JOB=${job.name}`], [40, `COMPLETED ${'_'.repeat(17)}`]),
    '',
    line('SCHEDULE:', `LATEST STRT=${when(run.endAt - run.lengthMs)}`, `SCHD MBR=${sourceOf(run)}`, cycle),
    line('', `DUEOUT TIME=${when(times.dueOutAt)}`, `SCHED ID=${zeroPadded(run.scheduleId, 3)}`),
    line('', `SUBMIT TIME=${when(times.submitAt)}`, run.level > 0 ? `TRIGGERED BY=${triggerOf(run)}` : ''),
    line('GENERAL:', `JCLMBR=${job.member}`, `JCLID=${zeroPadded(libraryNumber(job), 3)}`),
    line('', `SYSTEM=${job.system}`, `LTERM=${job.logicalTerminal}`),
    line('', `NBRRUN=${counter(job.runs, 4)}`, `LSTRUN=${when(job.lastRunAt)}`),
    line('RESOURCE:', `MAINID=${job.mainId}`, `PRTY=${zeroPadded(job.priority, 3)}`, `CLASS=${job.jobClass}`),
    line('', `ELAPTM=${elapsedText(job)}`, `TP1 =${zeroPadded(tapes1, 3)}`, `TP2 =${zeroPadded(tapes2, 3)}`),
    line(
      'EXECUTION:',
      `RELOAD=${yesNo(job.reload === 'Y')}`,
      `EXEC=${yesNo(job.executable)}`,
      `MAINT=${yesNo(job.maintenance)}`,
    ),
    line('', `RETJCL=${yesNo(job.retainJcl)}`, `HOLD=${yesNo(job.hold)}`),
  ];
}

function requirements(database: Database, run: ForecastRun): string[] {
  const lines = checklistOf(database, run).map(
    ({ kind, name, isExternal }) => `________ ${isExternal ? 'EXTERNAL' : 'INTERNAL'} ${kind}=${name}`,
  );
  return section('JOB EXECUTION REQUIREMENTS', lines);
}

function prose({ documents }: Database, { job }: ForecastRun, segment: string | undefined): string[] {
  const document = documents.find('JOB', job.name);
  const lines = segmentNamed(document, segment);
  return textSection('JOB PROSE', lines && [`DESC=${document!.description}`, ...lines]);
}
