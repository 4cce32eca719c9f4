/** SASSXTRK copies the log records of some jobs, or of a period. */
import { InputError } from '../../../base/input-error.js';
import type { Program } from '../../../jes/programs/program.js';
import { matchesMask } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import { isWithin } from '../../domain/logs/history.js';
import type { LogRecord } from '../../domain/logs/records.js';
import { jobOf } from '../visibility.js';
import { columnsOf, explicitPeriod } from './control-cards.js';
import { historyProgram, printCounts, readLog, requiredFile, writeLogs } from './log-files.js';

function jobNamedIn(record: LogRecord): string | undefined {
  if (record.kind === 'transaction') return /\bJOB=([^,\s]+)/.exec(record.text)?.[1] ?? record.job;
  return jobOf(record);
}

export function extractLog(ca7: Ca7): Program {
  return historyProgram({ names: ['SASSXTRK'] }, 'SYSOUT', (step, listing) => {
    const cards = requiredFile(step, 'SYSIN').readText().filter(Boolean);
    listing.print('SASSXTRK  LOG EXTRACT', '1');
    for (const card of cards) listing.print(card);
    if (cards.length !== 1) throw new InputError(`SYSIN MUST HAVE ONE CONTROL CARD, AND HAS ${cards.length}`);
    const card = cards[0]!;
    const mask = /^[^\s*]*\*?/.exec(card.slice(0, 8))![0];
    const from = columnsOf(card, 10, 14);
    const thru = columnsOf(card, 20, 24);
    if (mask === '') throw new InputError('A JOB NAME MUST START IN COLUMN 1');
    if (mask === '*' && !(from && thru)) throw new InputError('A JOB NAME OF * NEEDS BOTH DATES, IN COLUMNS 10 AND 20');
    const period = explicitPeriod(from, columnsOf(card, 15, 18), thru, columnsOf(card, 25, 28));

    const records = readLog(ca7, requiredFile(step, 'LOGIN'));
    const wanted = records.filter(
      (record) => isWithin(period, record.at) && matchesMask(mask, jobNamedIn(record) ?? ''),
    );
    const [written] = writeLogs([requiredFile(step, 'LOGOUT'), wanted]);
    printCounts(listing, { 'READ FROM LOGIN': records.count(), 'WRITTEN TO LOGOUT': written! });
    return 0;
  });
}
