/** JESJCL and the converter's messages. Statements are numbered last, because overrides move in among a procedure's. */
import { withoutPassword, withoutPasswords } from '../syntax/secrets.js';
import { JclError, NOTE } from './messages.js';
import { COMMENT, JES2, type Statement } from './statements.js';

/** How a listing marks cards from the job, a library, and an in-stream procedure. */
export type Origin = '//' | 'XX' | '++';

export interface Listed {
  readonly statement: Statement;
  readonly origin: Origin;
  overridden?: boolean;
  substituted?: string;
}

export interface Diagnostic {
  statement: number;
  text: string;
  isError: boolean;
}

const NUMBER_COLUMNS = 9;
const MARGIN = ' '.repeat(NUMBER_COLUMNS + 1);

export class Listing {
  private readonly entries: Listed[] = [];
  private readonly messages: { about: Listed; text: string; isError: boolean }[] = [];
  private readonly errors = new Map<Listed, Set<string>>();
  private numbers: Map<Listed, number> | undefined;

  get length(): number {
    return this.entries.length;
  }

  get last(): Listed {
    return this.entries.at(-1)!;
  }

  add(statement: Statement, origin: Origin): Listed {
    this.entries.push({ statement, origin });
    return this.last;
  }

  move(entry: Listed, side: 'before' | 'after', anchor: Listed): void {
    this.entries.splice(this.entries.lastIndexOf(entry), 1);
    this.entries.splice(this.entries.lastIndexOf(anchor) + Number(side === 'after'), 0, entry);
  }

  note(about: Listed, text: string): void {
    this.messages.push({ about, text, isError: false });
  }

  fail(about: Listed, { message }: JclError): void {
    const known = this.errors.get(about) ?? new Set();
    if (known.has(message)) return;
    this.errors.set(about, known.add(message));
    this.messages.push({ about, text: message, isError: true });
  }

  hasFailed(about: Listed): boolean {
    return this.errors.has(about);
  }

  /** How many statements are in error. */
  get errorCount(): number {
    return this.errors.size;
  }

  /** Does some work on a statement. A JCL error is recorded against it, and conversion goes on. */
  attempt<T>(about: Listed, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof JclError)) throw error;
      this.fail(about, error);
      return undefined;
    }
  }

  /** Valid once every statement has its place. One without a number goes by that of the statement before it. */
  numberOf(entry: Listed): number {
    let number = 0;
    this.numbers ??= new Map(this.entries.map((each) => [each, (number += Number(isNumbered(each)))]));
    return this.numbers.get(entry)!;
  }

  /** `level` is the first value of MSGLEVEL: 0 lists the JOB statement alone, and 2 leaves procedures out. */
  finish(jobId: string, level: number): { lines: string[]; diagnostics: Diagnostic[] } {
    const lines: string[] = [];
    this.entries.forEach((entry, index) => {
      const shown = level === 1 || index === 0 || (level === 2 && entry.origin === '//');
      const number = isNumbered(entry) ? this.numberOf(entry) : undefined;
      if (shown) for (const line of format(entry, number, index === 0 ? jobId : undefined)) lines.push(line);
    });
    const diagnostics = this.messages.map(({ about, ...message }) => ({ statement: this.numberOf(about), ...message }));
    return { lines: afterComments(lines), diagnostics: diagnostics.sort((a, b) => a.statement - b.statement) };
  }
}

function isNumbered({ overridden, statement }: Listed): boolean {
  return !overridden && statement.operation !== COMMENT && statement.operation !== JES2;
}

function format({ statement, origin, overridden, substituted }: Listed, number?: number, jobId?: string): string[] {
  const mark = overridden ? `${origin[0]}/` : origin;
  const lines = withoutPasswords(statement.cards).map((card, index) => {
    const marked = card.startsWith('//') ? mark + card.slice(2) : card;
    const text = index === 0 && jobId ? marked.slice(0, 72).padEnd(72) + jobId : marked;
    return (index === 0 && number ? `${String(number).padStart(NUMBER_COLUMNS)} ` : MARGIN) + text;
  });
  return substituted === undefined ? lines : [...lines, MARGIN + withoutPassword(NOTE.substitution(substituted))];
}

/** The converter reports a substitution only when it meets the next statement, and so after any comments. */
function afterComments(lines: string[]): string[] {
  for (let i = 1; i < lines.length; i++) {
    const previous = lines[i - 1]!;
    const line = lines[i]!;
    if (line[MARGIN.length + 2] === '*' && previous.startsWith('IEFC', MARGIN.length)) {
      lines[i - 1] = line;
      lines[i] = previous;
    }
  }
  return lines;
}

export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string[] {
  const lines = diagnostics.map(({ statement, text }) => `${String(statement).padStart(NUMBER_COLUMNS)} ${text}`);
  return lines.length > 0 ? ['  STMT NO. MESSAGE', ...lines] : [];
}
