import { THEME } from '../screens/theme.js';
import { zeroPadded } from '../syntax/columns.js';
import type { Field } from '../tn3270/screen.js';
import { Finder, type Match } from './find.js';
import {
  Complaint,
  FIRST_AREA,
  JOB_GONE,
  spelt,
  type Area,
  type Commands,
  type Desk,
  type Drawing,
  type Panel,
} from './panel.js';
import { isVertical, scrolled, type Scroll } from './scrolling.js';

/** One data set of a document, under its own title. */
export interface Part {
  readonly title: string;
  readonly lines: readonly string[];
}

export interface Document {
  /** Gives undefined once its job has left the spool. */
  read(): readonly Part[] | undefined;
  /** The number of the first column that is shown. */
  readonly firstColumn: number;
  /** It opens at its end, and stays there as it grows. */
  readonly followsEnd?: boolean;
}

const BANNERS = 2;

/** Shows text. Line 0 is the banner above it, so lines are numbered from 1. */
export class Browser implements Panel {
  private lines: string[] = [];
  private parts: { title: string; start: number }[] = [];
  private longestLine = 0;
  private area = FIRST_AREA;
  private top = 0;
  private left = 0;
  private isCursorOnMatch = false;
  private isFollowing: boolean = this.document.followsEnd ?? false;
  private readonly finder = new Finder(this.desk, {
    lines: () => this.lines,
    top: () => Math.max(0, this.top - 1),
    reveal: (match, length) => this.reveal(match, length),
  });
  readonly commands: Commands = {
    ...this.finder.commands,
    ...spelt('NEXT N', (count) => this.turnTo(this.partIndex + countIn(count))),
    ...spelt('PREV P', (count) => this.turnTo(this.partIndex - countIn(count))),
    ...spelt('LOCATE LOC L', (line) => this.moveTo(Math.min(countIn(line), this.lines.length))),
  };

  constructor(
    private readonly desk: Desk,
    private readonly document: Document,
  ) {
    this.refresh();
  }

  /** The text of a job that has been purged stays on show. */
  refresh(): void {
    const parts = this.document.read();
    if (!parts) return this.desk.tell(JOB_GONE);
    let next = 1;
    this.parts = parts.map(({ title, lines }) => ({ title, start: (next += lines.length) - lines.length }));
    this.lines = parts.flatMap(({ lines }) => lines);
    this.longestLine = this.lines.reduce((longest, line) => Math.max(longest, line.length), 0);
    this.top = Math.min(this.top, this.lines.length + 1);
  }

  draw(area: Area): Drawing {
    this.area = area;
    if (this.isFollowing) this.top = Math.max(0, this.lines.length + BANNERS - area.height);
    const count = Math.min(area.height, this.lines.length + BANNERS - this.top);
    const fields = Array.from({ length: count }, (_, offset) => this.field(this.top + offset, area.firstRow + offset));
    const match = this.isCursorOnMatch ? this.finder.current : undefined;
    this.isCursorOnMatch = false;
    const first = this.document.firstColumn + this.left;
    return {
      title: `${this.parts[this.partIndex]?.title ?? 'SDSF'} LINE ${this.top}`,
      place: `COLUMNS ${zeroPadded(first, 2)}-${String(first + area.width - 1).padStart(3)}`,
      fields,
      cursor: match && { row: area.firstRow + match.line + 1 - this.top, column: match.column - this.left + 1 },
    };
  }

  scroll(scroll: Scroll): void {
    const { firstRow, height, width } = this.area;
    const { row = -1, column = 0 } = scroll.cursor ?? {};
    if (isVertical(scroll)) {
      const total = this.lines.length + BANNERS;
      this.moveTo(scrolled({ first: this.top, size: height, total }, scroll, row - firstRow));
      this.isFollowing = this.document.followsEnd === true && this.top + height >= total;
    } else {
      const columns = { first: this.left, size: width, total: this.longestLine };
      this.left = scrolled(columns, scroll, row < firstRow ? -1 : column - 1);
    }
  }

  private get partIndex(): number {
    return this.parts.findLastIndex(({ start }) => start <= Math.max(1, this.top));
  }

  private field(number: number, row: number): Field {
    const { width } = this.area;
    const line = this.lines[number - 1];
    if (line === undefined) {
      const words = ` ${number === 0 ? 'TOP' : 'BOTTOM'} OF DATA `;
      const text = words.padStart((width + words.length) / 2, '*').padEnd(width, '*');
      return { row, column: 1, text, ...THEME.heading };
    }
    const look = this.finder.current?.line === number - 1 ? THEME.notice : THEME.text;
    return { row, column: 1, text: line.slice(this.left, this.left + width), ...look };
  }

  private moveTo(top: number): void {
    this.top = top;
    this.isFollowing = false;
    this.finder.forget();
  }

  private turnTo(index: number): void {
    const part = this.parts[index];
    if (!part) throw new Complaint(`*${index < 0 ? 'TOP' : 'BOTTOM'} OF DATA REACHED*`);
    this.moveTo(part.start);
  }

  private reveal({ line, column }: Match, length: number): void {
    const { width } = this.area;
    this.top = line + 1;
    this.isFollowing = false;
    this.isCursorOnMatch = true;
    if (column >= this.left && column + length <= this.left + width) return;
    this.left = column + length <= width ? 0 : column - Math.max(0, Math.floor((width - length) / 2));
  }
}

function countIn(text: string): number {
  if (!/^\d{0,9}$/.test(text)) throw new Complaint('INVALID PARAMETER', `${text} IS NOT A NUMBER`);
  return Number(text || '1');
}
