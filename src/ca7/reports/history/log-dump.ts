/** SASSHR03: log records in hexadecimal, as a history file holds them. */
import { recordToText } from '../../../datasets/format.js';
import { descriptorOf } from '../../../datasets/transfer.js';
import { DATE_EXACT_TIME, field, TEXT } from '../../../print/columns.js';
import { table } from '../../../print/table.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { optional } from '../../../syntax/statement.js';
import { matching } from '../../../syntax/values.js';
import { ALL_KINDS, encodeLogRecord, RECORD_TYPES, typeOf } from '../../domain/logs/encoding.js';
import type { LogRecord } from '../../domain/logs/records.js';
import { REPORTS } from '../messages.js';
import { historyReport, inOrder, sortOf } from './keywords.js';

const BYTES_PER_LINE = 40;
const TYPES = [...new Set(Object.values(RECORD_TYPES))].sort();

const SCALE = Array.from({ length: BYTES_PER_LINE }, (_, at) => (at % 5 === 0 ? String(at % 10) : '.'));
const TENS = SCALE.map((mark, at) => (mark === '.' ? ' ' : String(Math.floor(at / 10))));
const ruler = (label: string, marks: string[]): string => `${label.padEnd(9)} ${marks.join(' ')}  ${marks.join('')}`;

function dump(record: Buffer): string[] {
  const bytes = Buffer.concat([descriptorOf(record), record]);
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) => {
    const start = line * BYTES_PER_LINE;
    const piece = bytes.subarray(start, start + BYTES_PER_LINE);
    const hex = piece
      .toString('hex')
      .toUpperCase()
      .padEnd(2 * BYTES_PER_LINE);
    return `${zeroPadded(start, 4)}-${zeroPadded(start + piece.length - 1, 4)} ${hex} ${recordToText(piece)}`;
  });
}

const terminalOf = (record: LogRecord): string => ('terminal' in record ? record.terminal : '');

export const logDump = historyReport({
  name: 'SASSHR03',
  title: 'LOG DUMP',
  differences: ['The records are ours, and are of 13 types. Any other type is refused.'],
  keywords: {
    TYPE: optional(matching(/^[0-9A-F]{2}$/, 'two hexadecimal digits'), `Selects by record type: ${TYPES.join(', ')}.`),
    SORT: sortOf('1', 'time', 'record type', 'terminal'),
  },
  card: { TYPE: [29, 30], SORT: [31, 32] },
  tables({ TYPE, SORT }, { log, period }) {
    if (TYPE && !TYPES.includes(TYPE))
      throw REPORTS.notSimulated({ name: `LOG RECORD TYPE ${TYPE}`, why: `THE LOG HAS ONLY ${TYPES.join()}` });
    const records = log.select(period, ...ALL_KINDS).filter((record) => !TYPE || typeOf(record) === TYPE);
    return table(inOrder<LogRecord>(records, SORT, 'at', typeOf, terminalOf), {
      heading: [ruler('RECORD', TENS), ruler('POSITION', SCALE)],
      columns: [
        field('at', DATE_EXACT_TIME, (record) => record.at),
        field('type', TEXT, typeOf),
        field('kind', TEXT, (record) => record.kind),
        field('record', TEXT, (record) => JSON.stringify(record)),
      ],
      lines: (record) => encodeLogRecord(record).flatMap(dump),
      paging: 'split',
    });
  },
});
