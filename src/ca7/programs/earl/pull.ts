/** SASSGRLX, the PULL step, takes from the log what a report of one record type needs. */
import { sortedOnDisk } from '../../../base/sorting.js';
import { type File, type Program } from '../../../jes/programs/program.js';
import { writePages } from '../../../print/pages.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { Ca7 } from '../../domain/ca7.js';
import { ALL_KINDS, RECORD_TYPES, typeOf } from '../../domain/logs/encoding.js';
import { historyOf, type History } from '../../domain/logs/history.js';
import type { LogRecord } from '../../domain/logs/records.js';
import { extentOfLog, incrementsOf, type Extent } from '../../reports/earl/increments.js';
import { logProfile, RecordCounts } from '../../reports/earl/log-profile.js';
import { postingsIn } from '../../reports/earl/posting.js';
import { LogType } from '../../reports/earl/request.js';
import { STATISTICS } from '../../reports/earl/statistics.js';
import { REPORTS } from '../../reports/messages.js';
import { historyProgram, readLog, requiredFile } from '../history/log-files.js';
import { visibleHistory } from '../visibility.js';
import { writeExtract } from './extract-file.js';
import { optionsOnCards, readPullOptions } from './pull-options.js';

const NO_RECORDS = 4;

const TYPES = [...new Set([...Object.values(RECORD_TYPES).map((hex) => parseInt(hex, 16)), LogType.STATISTICS])].sort(
  (a, b) => a - b,
);

/** One record of ours may stand for several of CA-7's: a job's end is also a move, and a demand also a posting. */
function isOfType(record: LogRecord, type: number): boolean {
  if (type === LogType.POST) return postingsIn(record).length > 0;
  return parseInt(typeOf(record), 16) === type || (type === LogType.QUEUE_MOVE && record.kind === 'run');
}

export function pullLog(ca7: Ca7): Program {
  const differences = [
    "The profile counts the records of ca7sim's own log, and a TYPE that this log never has is refused.",
  ];
  return historyProgram({ names: ['SASSGRLX'], differences }, 'LOGSTATS', (step, listing) => {
    const text = step.parm || optionsOnCards(step.dd('SYSIN')?.readText() ?? []);
    const { type, period, minutes } = readPullOptions(text, step.now);
    if (!TYPES.includes(type))
      throw REPORTS.notSimulated({ name: `LOG RECORD TYPE ${type}`, why: `THE LOG HAS ONLY ${TYPES.join()}` });
    const output = requiredFile(step, 'LOGOUT');

    const { log, extent } = logIn(ca7, requiredFile(step, 'LOGIN'));
    const counts = new RecordCounts();
    const wanted = log.select(period, ...ALL_KINDS).filter((record) => {
      counts.add(record);
      return minutes === undefined && isOfType(record, type);
    });
    const records = sortedOnDisk(wanted, 'at');
    const isEmpty = counts.lastAt === undefined;
    // With nothing in a period that has both ends, the manual has increments of zeros written all the same.
    const isBare = isEmpty && period.from > 0 && period.to <= step.now;
    const covered = isBare ? { first: period.from, last: period.to } : extent;
    const increments = minutes === undefined ? [] : incrementsOf(log, period, minutes, covered, STATISTICS);
    writeExtract(output, { type, records, increments }, step.now);

    const what =
      minutes === undefined
        ? `${records.count()} RECORDS`
        : `${increments.length} INCREMENTS OF SUMM=${zeroPadded(minutes, 4)}`;
    const shown = { from: period.from || extent.first, to: counts.lastAt ?? Math.min(period.to, step.now) };
    const profile = logProfile(counts, shown, type, `TYPE=${zeroPadded(type, 3)}: ${what} WRITTEN TO LOGOUT`, step.now);
    writePages(profile, listing);
    return isEmpty ? NO_RECORDS : 0;
  });
}

/** A dummy file stands for the system's own log. */
function logIn(ca7: Ca7, file: File): { log: History; extent: Extent } {
  if (file.kind === 'dummy') return { log: visibleHistory(ca7), extent: extentOfLog(ca7) };
  const records = readLog(ca7, file);
  const { now } = ca7.clock;
  let last = now;
  for (const { at } of records) last = at;
  return { log: historyOf(records), extent: { first: records.first()?.at ?? now, last } };
}
