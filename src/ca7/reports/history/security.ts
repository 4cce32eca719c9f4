/** SASSHR30: what security refused. */
import { column, field, instant, TEXT } from '../../../print/columns.js';
import { PAGE_WIDTH, table } from '../../../print/table.js';
import { formatJulian, formatTime } from '../../../sim/time.js';
import { wrap } from '../../../syntax/columns.js';
import type { LogRecord } from '../../domain/logs/records.js';
import { historyReport } from './keywords.js';

function subjectOf({ reason, what = '' }: LogRecord<'violation'>): { area: string; entity: string } {
  if (reason === 'logon' || what === '') return { area: 'TERMINAL', entity: '' };
  if (reason === 'uid') return { area: 'JOB', entity: what.replace(/^JOB /, '') };
  const [first = '', second] = what.split(' ');
  if (first === 'USERID') return { area: 'SUBCHECK', entity: second! };
  return { area: /^[A-Z]+\.\S+$/.test(first) ? 'FUNCTION' : 'COMMAND', entity: what };
}

const DOTTED_DATE = instant((at) => formatJulian(at, '.'));
const DOTTED_TIME = instant((at) => formatTime(at, '.'));

export const securityExceptions = historyReport({
  name: 'SASSHR30',
  title: 'SECURITY EXCEPTIONS',
  differences: ['APPL/ACCESS is always the application, and there is no OUID or JUID.'],
  keywords: {},
  tables: (_, { log, period }) =>
    table(log.select(period, 'violation'), {
      gap: 2,
      columns: [
        column('at', 'DATE', 6, DOTTED_DATE, (row) => row.at),
        column('', 'TIME', 8, DOTTED_TIME, (row) => row.at),
        column('terminal', 'TERMINAL', 8, TEXT, (row) => row.terminal),
        column('user', 'USER', 8, TEXT, (row) => row.operator),
        column('accessTo', 'ACCESS|TO', 8, TEXT, (row) => subjectOf(row).area),
        column('', 'DENIED|BY', 8, TEXT, () => 'CA-7'),
        column('entity', 'ENTITY', 51, TEXT, (row) => subjectOf(row).entity),
        column('application', 'APPL/|ACCESS', 8, TEXT, (row) => row.application),
        field('message', TEXT, (row) => row.message),
      ],
      lines: ({ message }, lines) => [...lines(), ...wrap(`${' '.repeat(18)}MSG=${message}`, PAGE_WIDTH, 22)],
    }),
});
