/** The CONTROL statement. */
import { integer, matchesMask, name, oneOf } from '../../syntax/values.js';
import { keywordsOf, unquoted, valueOf, wordsOf, type Statement } from '../control.js';
import { databaseName } from '../definitions.js';
import { CONTROL } from '../messages.js';
import type { Sequence } from './cursor.js';
import { compare } from './expressions.js';

export const DEFAULT_OPTIONS = {
  linesPerPage: 60,
  /** With carriage control. */
  lineSize: 133,
  printFile: 'PRTFILE',
  outputFile: 'OUTFILE',
  isPrevious: false,
};

export type Options = typeof DEFAULT_OPTIONS & {
  database?: string;
  sequence?: Sequence;
  selects?(id: string): boolean;
};

/** A keyword's other names follow it. */
const KEYWORDS: Record<string, (value: string) => Partial<Options>> = {
  'LINECNT LINECOUNT LINES LC L': (value) => ({ linesPerPage: valueOf('LINECNT', integer(11, 32767), value) }),
  'LINESIZE LS': (value) => ({ lineSize: valueOf('LINESIZE', integer(50, 255), value) }),
  'DATABASE DB D': (value) => ({ database: valueOf('DATABASE', databaseName, value) }),
  'PRTFILE PRT PF P': (value) => ({ printFile: valueOf('PRTFILE', name(), value) }),
  'OUTFILE OUT OF O': (value) => ({ outputFile: valueOf('OUTFILE', name(), value) }),
  ACTIVE: (value) => ({ isPrevious: valueOf('ACTIVE', oneOf('C', 'CURRENT', 'P', 'PREV'), value).startsWith('P') }),
  SEQ(value) {
    const sequence = valueOf('SEQ', oneOf('JOB', 'RID', 'BID', 'DID', 'DISTID'), value);
    return { sequence: sequence === 'DISTID' ? 'DID' : sequence };
  },
  SELECT(value) {
    const items = wordsOf(value.replace(/^\((.*)\)$/, '$1')).map((item) => unquoted(item).split(':'));
    if (items.length === 0) throw CONTROL.missing({ what: 'A VALUE OF SELECT' });
    // The end of a range takes in every identifier that starts with it.
    const fits = (id: string, [low = '', high]: string[]): boolean =>
      high === undefined ? matchesMask(low, id) : compare(id, low) >= 0 && compare(id.slice(0, high.length), high) <= 0;
    return { selects: (id) => items.some((item) => fits(id, item)) };
  },
};

export function readOptions(statement: Statement, options: Options): void {
  const readers = new Map(
    Object.entries(KEYWORDS).flatMap(([names, read]) => names.split(' ').map((each) => [each, read] as const)),
  );
  for (const [keyword, value] of keywordsOf(statement, [...readers.keys()]))
    Object.assign(options, readers.get(keyword)!(value));
}
