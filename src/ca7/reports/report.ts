/** A report is declared once. JCL and the command line both run the declaration. */
import type { Documented } from '../../base/documented.js';
import type { Document } from '../../print/pages.js';
import type { Table } from '../../print/table.js';
import type { Keywords, Values } from '../../syntax/statement.js';
import { matching, refined, type ValueType } from '../../syntax/values.js';
import type { Ca7 } from '../domain/ca7.js';
import type { History } from '../domain/logs/history.js';
import type { Period } from '../domain/logs/records.js';
import { REPORTS } from './messages.js';

export interface Request {
  readonly ca7: Ca7;
  /** The system's own log, or the files that a job was given. */
  readonly log: History;
  readonly period: Period;
}

export interface Report<K extends Keywords = Keywords> extends Documented {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly title: string;
  /** What it can be told, besides a period. */
  readonly keywords: K;
  /** The keyword that the command line's mask stands for. */
  readonly masks?: string;
  /** At least one. */
  tables(options: Values<K>, request: Request): Table | Table[];
  /** In place of the usual line of name, title, date and page. */
  titleLines?(page: number, request: Request): string[];
}

export function report<K extends Keywords>(declared: Report<K>): Report {
  return declared;
}

/** For a report of something that the simulator does not have. Asking for it is refused, by name. */
export function notSimulated(name: string, title: string, why: string): Report {
  return {
    name,
    title,
    keywords: {},
    notSimulated: why,
    tables() {
      throw REPORTS.notSimulated({ name: `${name} ${title}`, why });
    },
  };
}

export function runReport(declared: Report, options: Values<Keywords>, request: Request): Document {
  const { name, title } = declared;
  return {
    name,
    title,
    madeAt: request.ca7.clock.now,
    tables: [declared.tables(options, request)].flat(),
    ...(declared.titleLines && { titleLines: (page: number) => declared.titleLines!(page, request) }),
  };
}

export type Matcher = (name: string) => boolean;

/** `?` is any one character, and `*` any number of them, anywhere. */
export function complexMask(longest = 8): ValueType<Matcher> {
  const form = `up to ${longest} characters, with ? for any one and * for any number`;
  return refined(matching(new RegExp(`^.{1,${longest}}$`), form), (mask) => (name) => mask === '*' || fits(mask, name));
}

function fits(mask: string, name: string): boolean {
  // The lengths of the starts of the name that the mask has matched so far, in ascending order.
  let lengths = [0];
  for (const wanted of mask) {
    const [shortest] = lengths;
    if (shortest === undefined) return false;
    lengths =
      wanted === '*'
        ? Array.from({ length: name.length - shortest + 1 }, (_, more) => shortest + more)
        : lengths.filter((at) => at < name.length && (wanted === '?' || wanted === name[at])).map((at) => at + 1);
  }
  return lengths.includes(name.length);
}
