/** SASSHIS5 adds the log to the history file and moves old history to the archives, which SASSHIS6 purges. */
import { InputError } from '../../../base/input-error.js';
import { formatMessage } from '../../../base/message.js';
import { Sequence } from '../../../base/sequence.js';
import type { Program, Step, Writer } from '../../../jes/programs/program.js';
import { DAY, formatJulian, parseJulian } from '../../../sim/time.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { LogRecord } from '../../domain/logs/records.js';
import { literalPeriod, PERIOD_LITERALS } from '../../reports/periods.js';
import { requireNothingLeftOut } from '../visibility.js';
import { historyProgram, merged, printCounts, readLog, requiredFile, writeLogs } from './log-files.js';
import { HISTORY } from './messages.js';

interface Division {
  old: Sequence<LogRecord>;
  recent: Sequence<LogRecord>;
  /** The return code. */
  code: number;
}

/** The old records are those up to the end of the day or period that PARM names. */
function divide({ parm, now }: Step, listing: Writer, records: Sequence<LogRecord>): Division {
  const [, date] = /^([^,]*)(?:,(?:MAX|\d{6}))?$/.exec(parm) ?? [];
  if (date === '' || date === '00000') return { old: Sequence.of(), recent: records, code: 0 };
  const day = parseJulian(date ?? '');
  const period = day === undefined ? literalPeriod(date ?? '', now) : { from: 0, to: day + DAY };
  if (!period)
    throw new InputError(`PARM=${parm} IS INVALID: IT MUST BE YYDDD, ${PERIOD_LITERALS}, AND THEN ANY SORT SIZE`);

  const earliest = records.first()?.at ?? Infinity;
  if (earliest < period.from)
    listing.print(formatMessage(HISTORY.earlier({ date: formatJulian(earliest, '.'), literal: date! })));
  return {
    old: earliest < period.to ? records.filter(({ at }) => at < period.to) : Sequence.of(),
    recent: records.filter(({ at }) => at >= period.to),
    code: earliest < period.from ? 4 : 0,
  };
}

export function historyManagement(ca7: Ca7): Program {
  const differences = [
    "The Report Reference Guide only names this program. Its PARM and return code 4 follow Broadcom's published notes, and its listing is ours.",
  ];
  return historyProgram({ names: ['SASSHIS5'], differences }, 'SYSLIST', (step, listing) => {
    listing.print('SASSHIS5  HISTORY MANAGEMENT', '1');
    const log = readLog(ca7, step.dd('LOGIN'));
    const history = readLog(ca7, step.dd('HISTIN'));
    const archives = readLog(ca7, step.dd('ARCHIN'));
    // Counting goes through the records, and so finds any that are left out.
    const read = {
      'READ FROM LOGIN': log.count(),
      'READ FROM HISTIN': history.count(),
      'READ FROM ARCHIN': archives.count(),
    };
    requireNothingLeftOut(step);
    const { old, recent, code } = divide(step, listing, merged(history, log));
    const archived = merged(archives, old);
    const archive = old.first() ? requiredFile(step, 'ARCHOUT') : step.dd('ARCHOUT');
    const outputs: Parameters<typeof writeLogs> = archive ? [[archive, archived]] : [];
    const written = writeLogs(...outputs, [requiredFile(step, 'HISTOUT'), recent]);
    printCounts(listing, {
      ...read,
      'WRITTEN TO HISTOUT': written.at(-1)!,
      ...(archive && { 'WRITTEN TO ARCHOUT': written[0]! }),
    });
    return code;
  });
}

export function archivesPurge(ca7: Ca7): Program {
  const differences = ['The Report Reference Guide only names this program, so all that it does is our choice.'];
  return historyProgram({ names: ['SASSHIS6'], differences }, 'SYSLIST', (step, listing) => {
    listing.print('SASSHIS6  ARCHIVES PURGE', '1');
    if (/^(,|$)/.test(step.parm)) throw new InputError('PARM MUST NAME THE LAST DAY TO BE PURGED');
    const archives = readLog(ca7, requiredFile(step, 'ARCHIN'));
    const read = archives.count();
    requireNothingLeftOut(step);
    const { recent, code } = divide(step, listing, archives);
    const kept = writeLogs([requiredFile(step, 'ARCHOUT'), recent])[0]!;
    printCounts(listing, { 'READ FROM ARCHIN': read, PURGED: read - kept, 'WRITTEN TO ARCHOUT': kept });
    return code;
  });
}
