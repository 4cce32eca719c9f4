/** EARL and CAL2GEZT print the report that SYSIN names. Neither reads its language. */
import { InputError } from '../../../base/input-error.js';
import { formatMessage } from '../../../base/message.js';
import { type File, type Program, type Step } from '../../../jes/programs/program.js';
import { writePages } from '../../../print/pages.js';
import type { Table } from '../../../print/table.js';
import type { Ca7 } from '../../domain/ca7.js';
import { historyOf } from '../../domain/logs/history.js';
import { ALL_TIME } from '../../domain/logs/records.js';
import { EARL_REPORTS } from '../../reports/earl/index.js';
import { requestId, titleLines, type EarlReport, type Language } from '../../reports/earl/request.js';
import { REPORTS } from '../../reports/messages.js';
import { historyProgram, requiredFile } from '../history/log-files.js';
import { HISTORY } from '../history/messages.js';
import { visibleRecords } from '../visibility.js';
import { readExtract } from './extract-file.js';

const LANGUAGES = { ER: 'CA EARL', EZ: 'CA EASYTRIEVE' };

export function reportPrograms(ca7: Ca7): Program[] {
  return [printer(ca7, ['EARL'], 'ER'), printer(ca7, ['CAL2GEZT', 'EZTPA00'], 'EZ')];
}

function printer(ca7: Ca7, names: string[], language: Language): Program {
  const differences = ["The program prints only CA-7's own reports, and does not read their source."];
  return historyProgram({ names, differences }, 'SYSPRINT', (step, listing) => {
    const id = requestOn(requiredFile(step, 'SYSIN'));
    const report = EARL_REPORTS.find(({ number }) => requestId(language, number) === id);
    if (!report) {
      const ids = (first: number, last: number): string =>
        `${requestId(language, first)} TO ${requestId(language, last)}`;
      const why = `${LANGUAGES[language]} STATEMENTS ARE NOT READ. SYSIN MUST NAME ONE OF ${ids(1, 38)} OR ${ids(701, 711)}`;
      throw REPORTS.notSimulated({ name: `REPORT ${id}`.trim(), why });
    }
    const { title, notSimulated: why } = report;
    if (why) throw REPORTS.notSimulated({ name: `${id} ${title}`, why });
    const document = { name: id, title, madeAt: step.now, tables: [tablesOf(ca7, step, report, id)].flat() };
    writePages({ ...document, titleLines: (page) => titleLines(id, title, step.now, page) }, listing);
    return 0;
  });
}

/** The name of the member, which need not exist, or else the only word in the file. */
function requestOn(file: File): string {
  return file.member ?? /^\s*(\S+)\s*$/.exec(file.readText().join(' '))?.[1] ?? '';
}

function tablesOf(ca7: Ca7, step: Step, report: EarlReport, id: string): Table | Table[] {
  if (report.logType === undefined) {
    if (step.dd('DBASEIN')?.dataSet) step.tell(formatMessage(HISTORY.noBackup()));
    return report.tables({}, { ca7, log: historyOf([]), period: ALL_TIME });
  }
  const { type, records, increments } = readExtract(requiredFile(step, 'LOGIN'));
  if (type !== report.logType)
    throw new InputError(`${id} NEEDS TYPE=${report.logType}, AND LOGIN WAS PULLED WITH TYPE=${type}`);
  if (report.ofIncrements) return report.ofIncrements(increments);
  return report.tables({}, { ca7, log: historyOf(visibleRecords(ca7, records)), period: ALL_TIME });
}
