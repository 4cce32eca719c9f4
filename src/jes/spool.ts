import type { OutputRequest, StepName } from '../jcl/plan.js';
import { Derived } from '../sim/derived.js';
import { Log } from '../sim/log.js';
import type { Schema } from '../sim/migrations.js';
import type { Store } from '../sim/store.js';
import { Table } from '../sim/table.js';

export const spoolSchema: Schema = {
  owner: 'spool',
  migrations: [
    `CREATE TABLE spool_files (
       job INTEGER PRIMARY KEY, held_classes TEXT NOT NULL, ready_classes TEXT NOT NULL, files TEXT NOT NULL
     ) STRICT;
     CREATE TABLE spool_text (
       id INTEGER PRIMARY KEY, job INTEGER NOT NULL, file INTEGER NOT NULL, lines INTEGER NOT NULL, text TEXT NOT NULL
     ) STRICT;
     CREATE INDEX spool_text_by_file ON spool_text (job, file);
     CREATE TABLE spool_large (job INTEGER PRIMARY KEY, bytes INTEGER NOT NULL) STRICT`,
  ],
};

/** The numbers of the three files that every job has. A step's files are numbered from 101. */
export const JES_FILES = { JESMSGLG: 2, JESJCL: 3, JESYSMSG: 4 } as const;
export const FIRST_STEP_FILE = 101;

/** Output that is smaller is limited well enough by the number of jobs that the spool keeps. */
const LARGE_BYTES = 100 * 1024;
const MOST_LARGE_BYTES = 2 ** 30;

export interface SpoolFile extends OutputRequest {
  job: number;
  number: number;
  ddName: string;
  /** Absent for the job's own files. */
  step?: StepName | undefined;
}

type FileKey = Pick<SpoolFile, 'job' | 'number'>;

/** A job's files of one class that are all held, or all ready to print. */
export interface OutputGroup {
  job: number;
  outputClass: string;
  held: boolean;
}

export interface Size {
  lines: number;
  bytes: number;
}

/** Some lines of a file, with a line feed between each two. */
type Piece = [job: number, file: number, lines: number, text: string];

/** Printed output. Column 1 of every line is its carriage control. */
export class Spool {
  /** By job. */
  private readonly directories = new Table<number, readonly SpoolFile[], 'held_classes' | 'ready_classes'>(this.store, {
    name: 'spool_files',
    key: 'job',
    document: 'files',
    columns: {
      held_classes: (files) => classesOf(files, true),
      ready_classes: (files) => classesOf(files, false),
    },
  });
  private readonly text = new Log<Piece>(this.store, {
    name: 'spool_text',
    columns: ['job', 'file', 'lines', 'text'],
    isGrouped: true,
    combine: onePieceForEachFile,
  });
  private readonly large = new Table<number, { bytes: number }, 'bytes'>(this.store, {
    name: 'spool_large',
    key: 'job',
    columns: { bytes: ({ bytes }) => bytes },
    isHeldWhole: true,
  });
  /** The sizes of jobs that are still writing, as far as they are known. */
  private readonly sizes = new Derived<Map<number, Size>>(this.store, () => new Map<number, Size>());

  constructor(private readonly store: Store) {}

  /** Starts the output of a new job. */
  open(job: number, files: readonly SpoolFile[]): void {
    this.directories.add(job, files);
    this.sizes.get().set(job, { lines: 0, bytes: 0 });
  }

  save(file: SpoolFile): void {
    const files = [...(this.directories.get(file.job) ?? [])];
    const index = files.findIndex(({ number }) => number === file.number);
    files[index < 0 ? files.length : index] = file;
    this.directories.put(file.job, files);
  }

  append({ job, number }: FileKey, lines: readonly string[]): void {
    if (lines.length === 0) return;
    const text = lines.join('\n');
    this.text.add(job, number, lines.length, text);
    if (text.length >= LARGE_BYTES) this.text.write();
    const size = this.sizes.get().get(job);
    if (!size) return;
    size.lines += lines.length;
    size.bytes += Buffer.byteLength(text) + 1;
  }

  filesOf(job: number): Readonly<SpoolFile>[] {
    return [...(this.directories.get(job) ?? [])].sort((a, b) => a.number - b.number);
  }

  /** The jobs that have output in any of the classes. */
  jobsWith(classes: string): number[] {
    const sql = 'SELECT job, held_classes || ready_classes AS own FROM spool_files ORDER BY job';
    return this.directories.sql
      .all<{ job: number; own: string }>(sql)
      .filter(({ own }) => [...own].some((each) => classes.includes(each)))
      .map(({ job }) => job);
  }

  groups(held: boolean): OutputGroup[] {
    const sql = 'SELECT job, iif(?, held_classes, ready_classes) AS classes FROM spool_files ORDER BY job';
    return this.directories.sql
      .all<{ job: number; classes: string }>(sql, Number(held))
      .flatMap(({ job, classes }) => Array.from(classes, (outputClass) => ({ job, outputClass, held })));
  }

  filesIn({ job, outputClass, held }: OutputGroup): SpoolFile[] {
    return this.filesOf(job).filter((file) => file.outputClass === outputClass && file.held === held);
  }

  read({ job, number }: FileKey): string[] {
    const sql = 'SELECT text FROM spool_text WHERE job = ? AND file = ? ORDER BY id';
    return this.text
      .sqlFor(job)
      .column<string>(sql, job, number)
      .flatMap((text) => text.split('\n'));
  }

  /** The file a piece at a time. Each is some lines, with a line feed between each two. */
  *piecesOf({ job, number }: FileKey): Generator<string> {
    const sql = this.text.sqlFor(job);
    for (const id of sql.column<number>(
      'SELECT id FROM spool_text WHERE job = ? AND file = ? ORDER BY id',
      job,
      number,
    ))
      yield sql.value<string>('SELECT text FROM spool_text WHERE id = ?', id)!;
  }

  /** Of one file, or of all a job's. */
  sizeOf(job: number, number?: number): Size {
    const known = number === undefined && this.sizes.get().get(job);
    if (known) return { ...known };
    const sql = `SELECT total(lines) AS lines, total(octet_length(text) + 1) AS bytes FROM spool_text
                 WHERE job = ? AND file = coalesce(?, file)`;
    return this.text.sqlFor(job).get<Size>(sql, job, number ?? null)!;
  }

  empty({ job, number }: FileKey): void {
    this.sizes.get().delete(job);
    this.text.sqlFor(job).run('DELETE FROM spool_text WHERE job = ? AND file = ?', job, number);
  }

  /** Keeps only the first lines of a file. */
  cutTo({ job, number }: FileKey, lines: number): void {
    const sql = this.text.sqlFor(job);
    const pieces = 'SELECT id, lines FROM spool_text WHERE job = ? AND file = ? ORDER BY id';
    let left = lines;
    for (const piece of sql.all<{ id: number; lines: number }>(pieces, job, number)) {
      if (left <= 0) sql.run('DELETE FROM spool_text WHERE id = ?', piece.id);
      else if (left < piece.lines) {
        const kept = sql.value<string>('SELECT text FROM spool_text WHERE id = ?', piece.id)!.split('\n', left);
        sql.run('UPDATE spool_text SET lines = ?, text = ? WHERE id = ?', left, kept.join('\n'), piece.id);
      }
      left -= piece.lines;
    }
    this.sizes.get().delete(job);
  }

  remove({ job, number }: FileKey): void {
    this.empty({ job, number });
    const others = (this.directories.get(job) ?? []).filter((file) => file.number !== number);
    if (others.length > 0) this.directories.put(job, others);
    else this.directories.delete(job);
  }

  /** Notes the size of a finished job's output, and gives the earlier jobs that must make room for it. */
  displacedBy(job: number, bytes: number): number[] {
    this.sizes.get().delete(job);
    if (bytes < LARGE_BYTES) return [];
    this.large.add(job, { bytes });
    const sql = `SELECT job FROM (SELECT job, sum(bytes) OVER (ORDER BY job = ? DESC, job DESC) AS total FROM spool_large)
                 WHERE total > ? AND job <> ?`;
    return this.large.sql.column(sql, job, MOST_LARGE_BYTES, job);
  }

  removeAll(job: number): void {
    this.sizes.get().delete(job);
    if (this.large.get(job)) this.large.delete(job);
    this.text.sqlFor(job).run('DELETE FROM spool_text WHERE job = ?', job);
    this.directories.delete(job);
  }
}

function classesOf(files: readonly SpoolFile[], held: boolean): string {
  return [...new Set(files.filter((file) => file.held === held).map(({ outputClass }) => outputClass))].sort().join('');
}

/** The pieces are one job's. */
function onePieceForEachFile(pieces: Piece[]): Piece[] {
  const byFile = new Map<number, Piece>();
  for (const piece of pieces) {
    const [job, file, lines, text] = piece;
    const earlier = byFile.get(file);
    byFile.set(file, earlier ? [job, file, earlier[2] + lines, `${earlier[3]}\n${text}`] : piece);
  }
  return [...byFile.values()];
}
