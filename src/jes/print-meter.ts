const LINES_PER_PAGE = 60;
const LINES_SKIPPED: Partial<Record<string, number>> = { '0': 2, '-': 3, '+': 0 };

/** How much one spool file comes to. Each line starts with its carriage control. */
export class PrintMeter {
  lines = 0;
  bytes = 0;
  pages = 0;
  private usedOfPage = Infinity;

  constructor(lines: readonly string[] = []) {
    for (const line of lines) this.add(line);
  }

  add(line: string): void {
    this.lines++;
    this.bytes += line.length;
    this.usedOfPage += LINES_SKIPPED[line[0] ?? ' '] ?? 1;
    if (line[0] === '1' || this.usedOfPage > LINES_PER_PAGE) {
      this.pages++;
      this.usedOfPage = 1;
    }
  }
}
