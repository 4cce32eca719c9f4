/** What PRINT and OUTPUT build: lines on pages, and records. */
import { BLANK } from '../../ebcdic/code-page.js';
import type { Writer } from '../../jes/programs/program.js';
import { capacityOf } from '../../datasets/format.js';
import type { Instant } from '../../sim/time.js';
import { titleLine } from '../title.js';
import { Fault } from './values.js';

/** Of lines printed, and of records written or sorted, so that no program fills the spool or the memory. */
export const MOST_LINES = 200_000;
const GAP = 2;

export interface Placement {
  /** `next` is straight after what came before. */
  readonly column?: number | 'next' | undefined;
  readonly heading?: string[] | undefined;
}

export class Printer {
  title = 'GENERAL REPORT WRITER UTILITY';
  private readonly pages: { title: string; lines: string[] }[] = [];
  /** By column. Every page has them all, though some may first be met after it is full. */
  private readonly headings = new Map<number, string[]>();
  private text: string | undefined;
  private blanks = 0;
  private isPageEnded = true;
  private isRecordEnded = false;
  private count = 0;

  constructor(
    /** Without carriage control. */
    private readonly width: number,
    private readonly linesPerPage: number,
  ) {}

  /** The first that is free. */
  get column(): number {
    return (this.text?.length ?? 0) + 1;
  }

  get line(): number {
    return this.isPageEnded ? 1 : this.pages.at(-1)!.lines.length + 1;
  }

  get page(): number {
    return this.pages.length + (this.isPageEnded ? 1 : 0);
  }

  put(data: string, { column: wanted, heading }: Placement): void {
    if (this.isRecordEnded && wanted === undefined) this.flush();
    this.isRecordEnded = false;
    if (typeof wanted === 'number' && (wanted < 1 || wanted > this.width))
      throw new Fault(`COL(${wanted}) IS OFF THE LINE`);
    const free = this.column;
    let column = typeof wanted === 'number' ? wanted : free + (wanted || this.text === undefined ? 0 : GAP);
    const overflows = typeof wanted !== 'number' && column + data.trimEnd().length - 1 > this.width;
    if (column < free || overflows) this.flush();
    if (overflows) column = 1;
    if (heading && column <= this.width)
      this.headings.set(column, heading.slice(0, Math.floor(this.linesPerPage / 2) - 3));
    const room = Math.max(0, ...(heading ?? []).map(({ length }) => length));
    this.text = ((this.text ?? '').padEnd(column - 1) + data.padEnd(room)).slice(0, this.width);
  }

  skip(lines: number): void {
    this.flush();
    this.blanks = Math.max(0, Math.min(this.linesPerPage, this.blanks + lines - 1));
  }

  endPage(): void {
    this.flush();
    this.isPageEnded = true;
  }

  endRecord(): void {
    this.isRecordEnded = true;
  }

  /** With carriage control. It does not count the last line, so that it works after a fault. */
  finish(now: Instant): string[] {
    this.count = 0;
    this.flush();
    const columns = [...this.headings].sort(([a], [b]) => a - b);
    const headings = Array.from({ length: this.depth }, (_, row) =>
      columns.reduce(
        (line, [column, lines]) => (lines[row] ? line.padEnd(column - 1).slice(0, column - 1) + lines[row] : line),
        '',
      ),
    );
    return this.pages.flatMap(({ title, lines }, index) => {
      const top = [
        titleLine('RMOGRW', '', now, index + 1, this.width),
        title.padStart((this.width + title.length) / 2),
        '',
      ];
      const all = [...top, ...headings, ...(headings.length > 0 ? [''] : []), ...lines];
      return all.map((line, at) => (at === 0 ? '1' : ' ') + line.slice(0, this.width).trimEnd());
    });
  }

  private get depth(): number {
    return Math.max(0, ...[...this.headings.values()].map(({ length }) => length));
  }

  private flush(): void {
    const { text } = this;
    if (text === undefined) return;
    const top = 3 + (this.depth > 0 ? this.depth + 1 : 0);
    const startsPage = this.isPageEnded || top + this.pages.at(-1)!.lines.length + this.blanks >= this.linesPerPage;
    const lines = [...Array<string>(startsPage ? 0 : this.blanks).fill(''), text];
    this.text = undefined;
    this.blanks = 0;
    this.count += lines.length + (startsPage ? top : 0);
    if (this.count > MOST_LINES) throw new Fault(`IT PRINTED ${MOST_LINES} LINES, WHICH IS THE LIMIT`);
    if (startsPage) this.pages.push({ title: this.title, lines: [] });
    this.isPageEnded = false;
    this.pages.at(-1)!.lines.push(...lines);
  }
}

export class Recorder {
  private used = 0;
  private isRecordEnded = false;
  private count = 0;
  private readonly record: Buffer = Buffer.alloc(capacityOf(this.writer.format), BLANK);

  constructor(private readonly writer: Writer) {}

  put(data: Buffer, column: number | undefined): void {
    const { record, used } = this;
    if (column !== undefined && (column < 1 || column > record.length))
      throw new Fault(`COL(${column}) IS OFF THE RECORD`);
    if (column === undefined ? this.isRecordEnded || used + data.length > record.length : column <= used) this.flush();
    const start = column === undefined ? this.used : column - 1;
    this.used = start + data.copy(record, start);
    this.isRecordEnded = false;
  }

  endRecord(): void {
    this.isRecordEnded = true;
  }

  flush(): void {
    const { record, used } = this;
    if (used === 0) return;
    if (++this.count > MOST_LINES) throw new Fault(`IT WROTE ${MOST_LINES} RECORDS, WHICH IS THE LIMIT`);
    this.writer.write(Buffer.from(record.subarray(0, used)));
    record.fill(BLANK, 0, used);
    this.used = 0;
  }
}
