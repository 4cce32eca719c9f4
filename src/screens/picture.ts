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

type OptionsByField = Readonly<Record<string, FieldOptions | undefined>>;

const PICTURE_COLUMNS = 80;
const SLOT = /\[([\w.]+) *\]|\{([\w.]+) *\}|_+/g;

/**
 * Fields that all have one shape are much quicker to encode. It is a class since V8, having seen labels live for ever,
 * would put every later object from the same literal straight into old memory.
 */
export class ScreenField implements Field {
  readonly colour: Look['colour'];
  readonly highlight: Look['highlight'];
  readonly bright: Look['bright'];
  readonly hidden: Look['hidden'];

  constructor(
    readonly row: number,
    readonly column: number,
    readonly text: string,
    look: Look,
    readonly input?: Field['input'],
  ) {
    ({ colour: this.colour, highlight: this.highlight, bright: this.bright, hidden: this.hidden } = look);
  }
}

interface Drawing {
  labels: Field[];
  slots: Slot[];
  /** Each slot with nothing in it. */
  blanks: Field[];
}

export class Picture {
  private known: Drawing | undefined;

  constructor(
    readonly lines: readonly string[],
    private readonly firstRow = 0,
  ) {}

  get labels(): Field[] {
    return this.drawing.labels;
  }

  get slots(): Slot[] {
    return this.drawing.slots;
  }

  /** Most runs of the command show no panel, so a picture is read when it is first used. */
  private get drawing(): Drawing {
    return (this.known ??= readDrawing(this.lines, this.firstRow));
  }

  /** The same picture, further down the screen. */
  at(row: number): Picture {
    return new Picture(this.lines, row);
  }

  slot(name: string): Slot | undefined {
    return this.slots.find((slot) => slot.name === name);
  }

  fields(values: FieldValues, options?: OptionsByField): Field[] {
    return this.labels.concat(this.filled(values, options));
  }

  /** The fields without the labels. */
  filled(values: FieldValues, options?: OptionsByField): Field[] {
    return this.slots.map(({ name, row, column, length, isInput }, index): Field => {
      const own = options?.[name];
      const text = values[name] ?? '';
      const blank = this.drawing.blanks[index]!;
      if (!own && text === '') return blank;
      const look: Look = own?.colour || own?.hidden ? own : blank;
      const input = isInput && own?.numeric ? { name, length, numeric: true } : blank.input;
      return new ScreenField(row, column, text.length > length ? text.slice(0, length) : text, look, input);
    });
  }
}

function readDrawing(lines: readonly string[], firstRow: number): Drawing {
  const drawing: Drawing = { labels: [], slots: [], blanks: [] };
  lines.forEach((line, index) => readLine(drawing, line, firstRow + index));
  drawing.blanks = drawing.slots.map(({ name, row, column, length, isInput }) =>
    isInput
      ? new ScreenField(row, column, '', THEME.input, { name, length, numeric: undefined })
      : new ScreenField(row, column, '', THEME.value),
  );
  return drawing;
}

function readLine({ labels, slots }: Drawing, line: string, row: number): void {
  const [drawing = '', footnote] = line.split(' <- ');
  const narrowNames = footnote?.split(/, */) ?? [];
  if (drawing.trimEnd().length > PICTURE_COLUMNS || /^\S/.test(drawing)) {
    throw new Error(`A picture's line must lie in columns 2 to ${PICTURE_COLUMNS}: ${line}`);
  }
  let end = 0;
  for (const { 0: drawn, 1: input, 2: output, index: column } of drawing.matchAll(SLOT)) {
    const name = input ?? output ?? narrowNames.shift();
    if (name === undefined) throw new Error(`A field has no name: ${line}`);
    addLabel(labels, drawing.slice(end, column), row, end);
    slots.push({ name, row, column, length: drawn.length, isInput: output === undefined });
    end = column + drawn.length;
  }
  addLabel(labels, drawing.slice(end), row, end);
}

function addLabel(labels: Field[], text: string, row: number, column: number): void {
  const look = /^ *-{5}.*-{5}$/.test(text) ? THEME.title : THEME.label;
  if (text.trim() !== '') labels.push(new ScreenField(row, column + text.search(/\S/), text.trim(), look));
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
