/** SASSHR02 and SASSHR12: what terminals entered. */
import { column, DATE, field, TEXT, TIME } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { defaulted, optional } from '../../../syntax/statement.js';
import { matching, oneOf, refined, yesOrNo } from '../../../syntax/values.js';
import type { LogRecord } from '../../domain/logs/records.js';
import { complexMask } from '../report.js';
import { historyReport, inOrder, maskOf, sortOf, type HistoryReport } from './keywords.js';

type Row = LogRecord<'transaction'>;

const SCREEN_ROWS = 24;
const SCREEN_COLUMNS = 80;
const MARGIN = ' '.repeat(40);

const operators = refined(matching(/^.{1,8}$/, '*NA* to list no names, *ALL* to list them, or a mask'), (text) => ({
  isListed: text !== '*NA*',
  fits: complexMask().parse(/^\*(NA|ALL)\*$/.test(text) ? '*' : text)!,
}));

const textOf = ({ text, job }: Row): string => (job && !text.startsWith('/LOGON') ? `${text},TRLJOB=${job}` : text);
const operatorOf = ({ operator }: Row): string => operator ?? '*UNKNOWN';

function framed(image: readonly string[], keepsBlanks: boolean): string[] {
  const lines = Array.from({ length: SCREEN_ROWS }, (_, row) => image[row] ?? '').filter((line) => keepsBlanks || line);
  const edge = '*'.repeat(SCREEN_COLUMNS + 2);
  return [edge, ...lines.map((line) => `*${line.padEnd(SCREEN_COLUMNS)}*`), edge].map((line) => MARGIN + line);
}

function transactionReport(name: string, title: string, isWanted: (row: Row) => boolean): HistoryReport {
  return historyReport({
    name,
    title,
    differences: ['A panel is shown whole. TRLJOB marks a command from any job, and there is no TRLSTEP.'],
    masks: 'TERMINAL',
    keywords: {
      NOPANELS: optional(matching(/^.$/, 'any character'), 'Leaves out the images of panels.'),
      PAGING: defaulted(
        oneOf('O', 'S', 'T'),
        'O',
        'A panel may overflow a page, stays on one, or starts at the top of one.',
      ),
      BLANKS: defaulted(yesOrNo, 'Y', "Whether a panel's blank lines are printed."),
      TERMINAL: maskOf('terminal'),
      SORT: sortOf('31', 'time', 'operator', 'terminal'),
      OPERATOR: defaulted(operators, '*NA*', 'Selects by operator.'),
    },
    card: {
      NOPANELS: [29, 29],
      PAGING: [30, 30],
      BLANKS: [31, 31],
      TERMINAL: [32, 38],
      SORT: [39, 41],
      OPERATOR: [42, 49],
    },
    tables({ NOPANELS, PAGING, BLANKS, TERMINAL, SORT, OPERATOR }, { log, period }) {
      const rows = log
        .select(period, 'transaction')
        .filter((row) => isWanted(row) && TERMINAL(row.terminal) && OPERATOR.fits(operatorOf(row)));
      const imageOf = (row: Row): string[] | undefined => (NOPANELS ? undefined : row.image);
      return table(inOrder(rows, SORT, 'at', operatorOf, 'terminal'), {
        gap: 2,
        columns: [
          column('terminal', 'TERMINAL|ID', 8, TEXT, (row) => row.terminal),
          column('operator', 'OPERATOR|ID', 8, TEXT, (row) => (OPERATOR.isListed ? operatorOf(row) : '*NA*')),
          column('at', 'DATE|', 8, DATE, (row) => row.at),
          column('', 'TIME|', 8, TIME, (row) => row.at),
          column('text', 'TRANSACTION|', 92, TEXT, textOf, { wraps: true }),
          field('panel', TEXT, (row) => row.panel),
          field('outcome', TEXT, (row) => (row.isRefused ? 'REFUSED' : 'DONE')),
        ],
        lines: (row, lines) => (imageOf(row) ? [...lines(), ...framed(row.image!, BLANKS)] : lines()),
        paging: PAGING === 'O' ? 'split' : undefined,
        startsPage: (row) => PAGING === 'T' && imageOf(row) !== undefined,
      });
    },
  });
}

export const transactionDetail = transactionReport('SASSHR02', 'TRANSACTION DETAIL', () => true);
export const databaseUpdates = transactionReport(
  'SASSHR12',
  'DATABASE UPDATE TRANSACTION DETAIL',
  (row) => row.isUpdate === true,
);
