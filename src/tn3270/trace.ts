/** The trace is for people: `>` is to the terminal and `<` from it. Hidden fields never appear in it. */
import type { Device } from './device.js';
import { allFields, type Field, type Input, type Position, type Screen } from './screen.js';

export type Trace = (line: string) => void;

const HIDDEN = '(hidden)';

/** From 1, as an emulator's status line shows it. */
const place = ({ row, column }: Position): string => `(${row + 1},${column + 1})`;

export function describeDevice({ type, size, colour, highlighting, codePage }: Device): string {
  const extras = [colour && 'colour', highlighting && 'highlighting'].filter(Boolean);
  return [`${type} ${size.rows}x${size.columns}`, `code page ${codePage.name}`, ...extras].join(', ');
}

export function describeScreen(screen: Screen, bytes: number): string[] {
  const cursor = screen.cursor ? `, cursor ${place(screen.cursor)}` : '';
  return [
    `> screen of ${bytes} bytes${cursor}${screen.alarm ? ', alarm' : ''}`,
    ...allFields(screen).map(describeField),
  ];
}

function describeField(field: Field): string {
  const { input, hidden, text } = field;
  const kind = input ? ` input ${input.name}[${input.length}]${input.numeric ? ' numeric' : ''}` : '';
  return `>   ${place(field)}${kind} ${hidden ? HIDDEN : JSON.stringify(text)}`;
}

export function describeInput({ key, cursor, changed }: Input, screen: Screen): string {
  const isHidden = (name: string): boolean => screen.fields.some((field) => field.hidden && field.input?.name === name);
  const fields = [...changed].map(([name, text]) => `${name}=${isHidden(name) ? HIDDEN : JSON.stringify(text)}`);
  return [`< ${key}`, ...(cursor ? [`cursor ${place(cursor)}`] : []), ...fields].join(' ');
}
