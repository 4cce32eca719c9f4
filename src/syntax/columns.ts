/** Fixed-width text, as listings and messages need it. */

export function zeroPadded(value: number, digits: number): string {
  const text = String(value);
  return text.length === digits ? text : text.padStart(digits, '0');
}

export function hexPadded(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** A count that stops at all nines, so that it never widens its column. */
export function counter(value: number, digits: number): string {
  return zeroPadded(Math.min(value, 10 ** digits - 1), digits);
}

const BLANKS = Array.from({ length: 133 }, (_, count) => ' '.repeat(count));

/** None if the count is negative. It is quicker than padding. */
export function blanks(count: number): string {
  return count > 0 ? (BLANKS[count] ?? ' '.repeat(count)) : '';
}

/** Puts each text at its column, counted from 1. */
export function atColumns(...cells: [column: number, text: string][]): string {
  let line = '';
  for (const cell of cells) line += blanks(cell[0] - 1 - line.length) + cell[1];
  return line.trimEnd();
}

/** A title centred in a run of dashes. */
export function ruled(title: string, width: number): string {
  const left = Math.floor((width - title.length - 2) / 2);
  return `${'-'.repeat(left)} ${title} `.padEnd(width, '-');
}

/** Breaks text at blanks where it can, and indents each line after the first. */
export function wrap(text: string, width: number, indent = 0): string[] {
  const lines: string[] = [];
  let rest = text;
  while (rest.length > width) {
    const blank = rest.lastIndexOf(' ', width);
    const end = blank > Math.max(indent, width / 2) ? blank : width;
    lines.push(rest.slice(0, end).trimEnd());
    rest = ' '.repeat(indent) + rest.slice(end).trimStart();
  }
  return [...lines, rest];
}
