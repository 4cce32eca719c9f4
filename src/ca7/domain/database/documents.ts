/** Workload documentation, which the manuals call prose. */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import type { Schema } from '../../../sim/migrations.js';
import { Sequence } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import type { Changes } from './changes.js';
import type { Maintenance } from './job-definition.js';
import { rangeOf } from './jobs.js';
import type { VisibilityFilter } from './visibility-filter.js';

export const documentsSchema: Schema = {
  owner: 'ca7 documents',
  migrations: [
    `CREATE TABLE ca7_documents (
       number INTEGER PRIMARY KEY, kind TEXT NOT NULL, subject TEXT NOT NULL, document TEXT NOT NULL, UNIQUE (kind, subject)
     ) STRICT`,
  ],
};

export type DocumentKind = 'JOB' | 'NWK' | 'USER' | 'DSN' | 'DD' | 'SYS';

export interface Document {
  /** Shown as PPnnnnnn. */
  number: number;
  kind: DocumentKind;
  /** The name of what it is about. That of a DD statement is `job.step.ddname`. */
  subject: string;
  description: string;
  /** The number of a document that LPROS lists after it. */
  link?: number | undefined;
  /** The panel's other fields, which only inform, by their batch keywords. */
  details: Partial<Record<string, string>>;
  lines: string[];
  maintained: Maintenance;
}

export class Documents {
  private readonly numbers = new Sequence(this.store, 'ca7.lastDocument');

  constructor(
    private readonly store: Store,
    private readonly visibility: VisibilityFilter,
    private readonly changes: Changes,
  ) {}

  find(kind: DocumentKind, subject: string): Document | undefined {
    return this.store.document('SELECT document FROM ca7_documents WHERE kind = ? AND subject = ?', kind, subject);
  }

  byNumber(number: number): Document | undefined {
    return this.store.document('SELECT document FROM ca7_documents WHERE number = ?', number);
  }

  numbered(from = 1, to = Number.MAX_SAFE_INTEGER): Document[] {
    return this.listed('SELECT document FROM ca7_documents WHERE number BETWEEN ? AND ? ORDER BY number', from, to);
  }

  /** By a subject, or the start of one and an asterisk, in EBCDIC order. */
  matching(kind: DocumentKind, mask: string): Document[] {
    const sql = 'SELECT document FROM ca7_documents WHERE kind = ? AND subject BETWEEN ? AND ?';
    return this.listed(sql, kind, ...rangeOf(mask)).sort((a, b) => compareEbcdic(a.subject, b.subject));
  }

  /** One without a number is given the next. */
  save(document: Omit<Document, 'number'> & { number?: number }): void {
    const { number = this.numbers.next(), kind, subject } = document;
    if (document.number === undefined) this.changes.note('document added');
    const sql = 'INSERT OR REPLACE INTO ca7_documents VALUES (?, ?, ?, ?)';
    this.store.run(sql, number, kind, subject, JSON.stringify({ ...document, number }));
  }

  removeMatching(kind: DocumentKind, mask: string): void {
    const sql = 'DELETE FROM ca7_documents WHERE kind = ? AND subject BETWEEN ? AND ?';
    this.changes.note('document deleted', this.store.run(sql, kind, ...rangeOf(mask)));
  }

  private listed(sql: string, ...parameters: (string | number)[]): Document[] {
    const jobOf = ({ kind, subject }: Document): string =>
      kind === 'JOB' || kind === 'DD' ? subject.split('.')[0]! : '';
    return this.visibility.about(this.store.documents<Document>(sql, ...parameters), jobOf);
  }
}

/**
 * The lines of a segment, within each name of the path in turn. With no path, all of them. A segment runs from `#name`
 * to the first `#END` that does not name one of its own subsegments.
 */
export function segmentOf(lines: readonly string[], path: readonly string[]): readonly string[] | undefined {
  const [name, ...inner] = path;
  if (name === undefined) return lines;
  const words = lines.map((line) => line.split(' ')[0]!);
  const start = words.indexOf(`#${name}`) + 1;
  if (start === 0) return undefined;
  const end = words.findIndex((word, index) => {
    const ending = index >= start && /^#END(?:,(.*))?$/.exec(word);
    return ending && !(ending[1] && words.slice(start, index).includes(`#${ending[1]}`));
  });
  return segmentOf(lines.slice(start, end < 0 ? undefined : end), inner);
}
