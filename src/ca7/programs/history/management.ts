/** SASSHIS5 adds the log to the history file and moves old history to the archives, which SASSHIS6 purges. */
import { InputError } from '../../../base/input-error.js';
import { formatMessage } from '../../../base/message.js';
import type { Program, Step, Writer } from '../../../jes/programs/program.js';
import { DAY, formatJulian, parseJulian } from '../../../sim/time.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { LogRecord } from '../../domain/logs/records.js';
import { literalPeriod, PERIOD_LITERALS } from '../../reports/periods.js';
import { requireNothingLeftOut } from '../visibility.js';
import { historyProgram, merged, printCounts, readLog, requiredFile, writeLogs } from './log-files.js';
import { HISTORY } from './messages.js';

interface Division {
  old: LogRecord[];
  recent: LogRecord[];
  /** The return code. */
  code: number;
}

/** The old records are those up to the end of the day or period that PARM names. */
function divide({ parm, now }: Step, listing: Writer, records: LogRecord[]): Division {
  const [, date] = /^([^,]*)(?:,(?:MAX|\d{6}))?$/.exec(parm) ?? [];
  if (date === '' || date === '00000') return { old: [], recent: records, code: 0 };
  const day = parseJulian(date ?? '');
  const period = day === undefined ? literalPeriod(date ?? '', now) : { from: 0, to: day + DAY };
  if (!period)
    throw new InputError(`PARM=${parm} IS INVALID: IT MUST BE YYDDD, ${PERIOD_LITERALS}, AND THEN ANY SORT SIZE`);

  const earliest = records[0]?.at ?? Infinity;
  if (earliest < period.from)
    listing.print(formatMessage(HISTORY.earlier({ date: formatJulian(earliest, '.'), literal: date! })));
  return {
    old: records.filter(({ at }) => at < period.to),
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
    requireNothingLeftOut(step);
    const { old, recent, code } = divide(step, listing, merged(history, log));
    const archived = merged(archives, old);
    const archive = old.length > 0 ? requiredFile(step, 'ARCHOUT') : step.dd('ARCHOUT');
    const outputs: Parameters<typeof writeLogs> = archive ? [[archive, archived]] : [];
    writeLogs(...outputs, [requiredFile(step, 'HISTOUT'), recent]);
    printCounts(listing, {
      'READ FROM LOGIN': log,
      'READ FROM HISTIN': history,
      'READ FROM ARCHIN': archives,
      'WRITTEN TO HISTOUT': recent,
      ...(archive && { 'WRITTEN TO ARCHOUT': archived }),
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
    requireNothingLeftOut(step);
    const { old, recent, code } = divide(step, listing, archives);
    writeLogs([requiredFile(step, 'ARCHOUT'), recent]);
    printCounts(listing, { 'READ FROM ARCHIN': archives, PURGED: old, 'WRITTEN TO ARCHOUT': recent });
    return code;
  });
}
