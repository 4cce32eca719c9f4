/** The reports that have a line for each end of a job, or each comment. */
import { column, duration, hundredths, instant, TEXT, type Column } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { formatClock, formatTime, HOUR, MINUTE, type Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { RunLogEntry } from '../../domain/logs/run-log.js';
import { julian } from './columns.js';
import { earlReport, LogType, type EarlReport } from './request.js';

const exactly = (at: Instant): string => `${formatTime(at)}:${hundredths(at).slice(1)}`;
const LOGGED = instant((at) => `${julian(at)} / ${exactly(at)}`);

const COMMENTED = instant((at) => `${julian(at)} / ${formatTime(at)}`);

/** `  : 1:04.88`: leading hours and minutes of zero are blank. */
const DWELL = duration((ms) => {
  const hours = Math.floor(ms / HOUR);
  const minutes = Math.floor((ms % HOUR) / MINUTE);
  const start = hours > 0 ? `${hours}:${zeroPadded(minutes, 2)}` : `:${String(minutes || '').padStart(2)}`;
  return start + formatTime(ms).slice(5) + hundredths(ms);
});

function dwellColumns(heading: string, end: Column<RunLogEntry>): Column<RunLogEntry>[] {
  return [
    column('at', `JULIAN     ${heading}|DATE     HH MM SS TH`, 20, LOGGED, (run) => run.at),
    column('', '', 1, TEXT, () => '-'),
    end,
    column('', '', 1, TEXT, () => '='),
    column('dwellSeconds', 'D W E L L |HH MM SS TH', 12, DWELL, (run) => run.at - (end.value(run) as Instant)),
    column('job', 'JOB NAME', 8, TEXT, (run) => run.name),
    column('smfId', 'SMFID', 5, TEXT, (run) => run.ranOn),
  ];
}

function executionType({ entryMode, traits }: RunLogEntry): string {
  if (traits.includes('not executable')) return 'NON-EXEC';
  if (entryMode === 'LOAD') return 'LOAD ONLY';
  return traits.includes('loads') ? 'LOAD/EXEC' : 'NORMAL';
}

/** A job that did not run, or that was forced, ends as it is completed. */
function minuteOfEnd({ event, at, endedAt = at }: RunLogEntry): Instant {
  return Math.floor((event === 'force' ? at : endedAt) / MINUTE) * MINUTE;
}

const hasEnded = ({ event, endedAt }: RunLogEntry): boolean => event === 'end' && endedAt !== undefined;
const isCompletion = ({ event, failure }: RunLogEntry): boolean => event === 'force' || (event === 'end' && !failure);

export const DETAIL_REPORTS: readonly EarlReport[] = [
  earlReport(28, 'JOB TERMINATION POSTING DWELL TIME', LogType.JOB_END, ({ log, period }) =>
    table<RunLogEntry>(log.select(period, 'run').filter(hasEnded), {
      gap: 2,
      columns: dwellColumns(
        ' L O G',
        column('endedAt', '   E O J|HH MM SS TH', 11, instant(exactly), (run) => run.endedAt),
      ),
    }),
  ),
  earlReport(29, 'JOB COMPLETION DWELL TIME', LogType.QUEUE_MOVE, ({ log, period }) =>
    table<RunLogEntry>(log.select(period, 'run').filter(isCompletion), {
      gap: 2,
      columns: [
        ...dwellColumns('C O M P', column('endedAt', 'E O J|HH MM', 5, instant(formatClock), minuteOfEnd)),
        column('execution', 'EXECUTION|TYPE', 9, TEXT, executionType),
      ],
    }),
  ),
  earlReport(32, '/LOG COMMAND DETAIL', LogType.COMMENT, ({ log, period }) =>
    table(log.select(period, 'comment'), {
      columns: [
        column('at', 'JULIAN|DATE     HH MM SS', 17, COMMENTED, (row) => row.at),
        column('terminal', 'TERM ID', 8, TEXT, (row) => row.terminal),
        column('operator', 'OPERATOR', 8, TEXT, (row) => row.operator),
        column('data', 'DATA', 80, TEXT, (row) => row.text, { wraps: true }),
      ],
    }),
  ),
];
