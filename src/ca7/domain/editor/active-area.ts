import { EDITOR } from './messages.js';

/** Each line needs a five-digit number of its own. */
export const MOST_LINES = 99_999;

export function checkLineCount(count: number): void {
  if (count > MOST_LINES) throw EDITOR.tooManyLines({ most: MOST_LINES });
}

/** A terminal's card images, on their way between a library or the database and the editor. */
export class ActiveArea {
  private held: readonly string[] = [];
  /** The editor has changed the lines, and they are nowhere else yet. */
  hasUnstoredEdits = false;
  /** Some periods in the lines stand for binary data, and the user has not been told. */
  hasHiddenBinary = false;

  get lines(): readonly string[] {
    return this.held;
  }

  replace(lines: readonly string[]): void {
    checkLineCount(lines.length);
    this.held = lines;
  }

  takeEdited(lines: readonly string[]): void {
    const isChanged = lines.length !== this.held.length || lines.some((line, index) => line !== this.held[index]);
    this.replace(lines);
    this.hasUnstoredEdits = lines.length > 0 && (isChanged || this.hasUnstoredEdits);
  }

  append(lines: readonly string[]): void {
    this.replace([...this.held, ...lines]);
  }

  clear(): void {
    this.held = [];
    this.hasHiddenBinary = false;
    this.hasUnstoredEdits = false;
  }

  /** For a function that stores or runs the lines, and would do harm with none. */
  nonEmpty(): string[] {
    if (this.held.length === 0) throw EDITOR.areaEmpty();
    return [...this.held];
  }
}
