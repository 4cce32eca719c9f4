/**
 * A panel's layout, drawn as the text that the user sees. Column 1 is left for the attribute.
 *
 * `[name   ]` is an input field and `{name   }` shows a value; each covers its brackets. A field too narrow for its
 * name is a run of underscores, followed at the end of its line by `<- name, name`. A line of dashes is a title.
 */
import type { Field, Look, Position } from '../tn3270/screen.js';
import { THEME } from './theme.js';

export type FieldValues = Readonly<Record<string, string | undefined>>;

export interface Slot extends Position {
  readonly name: string;
  readonly length: number;
  readonly isInput: boolean;
}

export interface FieldOptions extends Look {
  readonly numeric?: boolean;
}

const PICTURE_COLUMNS = 80;
const SLOT = /\[([\w.]+) *\]|\{([\w.]+) *\}|_+/g;

/** Fields that all have one shape are much quicker to encode. */
export function field(row: number, column: number, text: string, look: Look, input?: Field['input']): Field {
  const { colour, highlight, bright, hidden } = look;
  return { row, column, text, input, colour, highlight, bright, hidden };
}

export class Picture {
  private readonly labels: Field[] = [];
  readonly slots: Slot[] = [];

  constructor(
    readonly lines: readonly string[],
    firstRow = 0,
  ) {
    lines.forEach((line, index) => this.readLine(line, firstRow + index));
  }

  /** The same picture, further down the screen. */
  at(row: number): Picture {
    return new Picture(this.lines, row);
  }

  slot(name: string): Slot | undefined {
    return this.slots.find((slot) => slot.name === name);
  }

  fields(values: FieldValues, options?: Readonly<Record<string, FieldOptions | undefined>>): Field[] {
    const filled = this.slots.map(({ name, row, column, length, isInput }): Field => {
      const own = options?.[name];
      const look: Look = own?.colour || own?.hidden ? own : isInput ? THEME.input : THEME.value;
      const input = isInput ? { name, length, numeric: own?.numeric } : undefined;
      return field(row, column, (values[name] ?? '').slice(0, length), look, input);
    });
    return this.labels.concat(filled);
  }

  private readLine(line: string, row: number): void {
    const [drawing = '', footnote] = line.split(' <- ');
    const narrowNames = footnote?.split(/, */) ?? [];
    if (drawing.trimEnd().length > PICTURE_COLUMNS || /^\S/.test(drawing)) {
      throw new Error(`A picture's line must lie in columns 2 to ${PICTURE_COLUMNS}: ${line}`);
    }
    let end = 0;
    for (const { 0: drawn, 1: input, 2: output, index: column } of drawing.matchAll(SLOT)) {
      const name = input ?? output ?? narrowNames.shift();
      if (name === undefined) throw new Error(`A field has no name: ${line}`);
      this.addLabel(drawing.slice(end, column), row, end);
      this.slots.push({ name, row, column, length: drawn.length, isInput: output === undefined });
      end = column + drawn.length;
    }
    this.addLabel(drawing.slice(end), row, end);
  }

  private addLabel(text: string, row: number, column: number): void {
    const look = /^ *-{5}.*-{5}$/.test(text) ? THEME.title : THEME.label;
    if (text.trim() !== '') this.labels.push(field(row, column + text.search(/\S/), text.trim(), look));
  }
}

/** The first and last lines of the template, which hold only its quotes, are not part of the picture. */
export function picture(strings: TemplateStringsArray, ...parts: string[]): Picture {
  return new Picture(
    String.raw({ raw: strings }, ...parts)
      .split('\n')
      .slice(1, -1),
  );
}

/** Repeats a line of a picture. Its fields are named `name.0`, `name.1` and so on. */
export function rows(count: number, line: string): string {
  const [drawing = '', names = ''] = line.split(' <- ');
  const row = (index: number): string => {
    const numbered = drawing.replace(/([[{]\w+)( +)/g, (_, start: string, room: string) => {
      return `${start}.${index}`.padEnd(start.length + room.length);
    });
    return `${numbered} <- ${names.replace(/\w+/g, `$&.${index}`)}`;
  };
  return Array.from({ length: count }, (_, index) => row(index)).join('\n');
}
