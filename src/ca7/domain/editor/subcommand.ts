/** How an editor subcommand is declared, and how its operands are read. */
import { CARD_COLUMNS } from '../../../base/encodings.js';
import type { Editor, Response } from './editor.js';
import { EDITOR } from './messages.js';
import { HIGHEST_NUMBER, type Columns } from './work-file.js';

export interface Subcommand {
  /** Its operands, for the message that refuses others. Without a form it takes none. */
  readonly form?: string;
  /** The shortest start of its name that will do. */
  readonly short?: string;
  /** It leaves the editor when it works. */
  readonly leaves?: boolean;
  run(editor: Editor, operands: Operands): Response | void;
}

export type Subcommands = Readonly<Record<string, Subcommand>>;

const LONGEST_STRING = 54;

export class Operands {
  constructor(
    readonly text: string,
    private readonly form: string,
  ) {}

  refuse(): never {
    throw EDITOR.badOperands({ form: this.form });
  }

  /** What follows the word, if they start with it. */
  after(word: string): Operands | undefined {
    return this.text.startsWith(word) ? new Operands(this.text.slice(word.length).trim(), this.form) : undefined;
  }

  /** Positional numbers, each with its highest value. Any may be left out. */
  numbers(...highest: number[]): (number | undefined)[] {
    const parts = this.text.split(',').map((part) => part.trim());
    if (parts.slice(highest.length).some((part) => part !== '')) this.refuse();
    return highest.map((most, index) => {
      const part = parts[index];
      if (!part) return undefined;
      return /^\d+$/.test(part) && Number(part) <= most ? Number(part) : this.refuse();
    });
  }

  /** `m,n`, or line `m` alone, or else every line. */
  range(): [from: number, to: number] {
    const [from, to] = this.numbers(HIGHEST_NUMBER, HIGHEST_NUMBER);
    const range: [number, number] = [from ?? 0, to ?? from ?? HIGHEST_NUMBER];
    return range[0] <= range[1] ? range : this.refuse();
  }

  /** `x,y`, or a new last column alone. */
  columns([oldFirst]: Columns): Columns {
    const [x = this.refuse(), y] = this.numbers(CARD_COLUMNS, CARD_COLUMNS);
    const first = y === undefined ? oldFirst : x;
    const last = y === undefined ? x : y;
    return first >= 1 && first <= last ? [first, last] : this.refuse();
  }

  /** `/a/b/m,n`, where any special character may stand for the slash. Gives the strings, and what follows them. */
  strings(): [strings: string[], rest: Operands] {
    const [delimiter = this.refuse()] = /^[^a-z0-9 ]/i.exec(this.text) ?? [];
    const strings = this.text.split(delimiter).slice(1);
    const rest = new Operands(strings.pop()!.trim(), this.form);
    if (strings.some(({ length }) => length > LONGEST_STRING))
      throw EDITOR.refused({ cause: `A STRING MAY HAVE UP TO ${LONGEST_STRING} CHARACTERS` });
    return strings.some((text) => text !== '') ? [strings, rest] : this.refuse();
  }

  /** Nothing or the word turns a setting on, and OFF turns it off. */
  isOn(word = ''): boolean {
    const text = this.text.toUpperCase();
    return text === '' || text === word || (text === 'OFF' ? false : this.refuse());
  }
}
