/** From cards to statements: fields, continuations and in-stream data. */
import { JCL, type JclError } from './messages.js';
import { unquote } from './parameters.js';

export interface Statement {
  /** `//*` for a comment, `/*` for a JES2 card, and `//` for the null statement that ends a job. */
  operation: string;
  name: string;
  operands: string;
  /** As they are listed. In-stream data is not among them. */
  cards: string[];
  data?: string[];
  /** Every card that it took, with data and delimiter. */
  cardCount: number;
  fault?: JclError;
}

export const COMMENT = '//*';
export const JES2 = '/*';
export const NULL = '//';

/** Column 72 marks a continued comment, and the rest is a sequence number. */
const TEXT_COLUMNS = 71;
const LAST_CONTINUATION_COLUMN = 16;
const GENERATED = '//SYSIN     DD *               GENERATED STATEMENT';

const textOf = (card: string): string => card.slice(0, TEXT_COLUMNS).trimEnd();
const isComment = (card: string | undefined): boolean => card?.startsWith(COMMENT) ?? false;
const isControl = (card: string): boolean => card.startsWith('//') || card.startsWith('/*');

function statementOn(card: string, operation: string, name: string, operands: string): Statement {
  return { operation, name, operands, cards: [card], cardCount: 0 };
}

export function readStatements(cards: readonly string[]): Statement[] {
  return new StatementReader(cards).readAll();
}

class StatementReader {
  private next = 0;

  constructor(private readonly cards: readonly string[]) {}

  readAll(): Statement[] {
    const statements: Statement[] = [];
    while (this.next < this.cards.length) {
      const first = this.next;
      const statement = this.readOne();
      if (!statement) continue;
      statement.cardCount = this.next - first;
      statements.push(statement);
    }
    return statements;
  }

  private readOne(): Statement | undefined {
    const card = this.cards[this.next]!;
    if (!isControl(card)) return this.readStrayData();
    this.next++;
    const text = textOf(card);
    if (isComment(card) || text === NULL) return statementOn(card, text.slice(0, 3), '', '');
    if (card.startsWith(JES2)) {
      const [, name, operands = ''] = /^\/\*(\S+) *(.*)/.exec(text) ?? [];
      return name === undefined ? undefined : statementOn(card, JES2, name, operands);
    }

    const [head = '', name = '', operation = ''] = /^\/\/(\S*) *(\S*) */.exec(text) ?? [];
    const statement = statementOn(card, operation, name, '');
    if (operation === 'IF') this.readExpression(statement, text.slice(head.length));
    else if (!/^(ELSE|ENDIF|PEND)$/.test(operation)) this.readOperands(statement, head.length);
    this.readContinuedComments(statement);
    if (operation === 'DD' && /^(\*|DATA)(,|$)/.test(statement.operands)) statement.data = this.readData(statement);
    return statement;
  }

  /** Data with no DD statement gets one. Blank lines alone do not: they are an editor's, and not the author's. */
  private readStrayData(): Statement | undefined {
    const statement = statementOn(GENERATED, 'DD', 'SYSIN', '*');
    const data = this.readData(statement);
    return data.some((line) => line !== '') ? { ...statement, data } : undefined;
  }

  /** A blank ends the operands. They go on after a comma, or from column 16 inside apostrophes. */
  private readOperands(statement: Statement, firstColumn: number): void {
    let quoted = false;
    for (let start = firstColumn; ;) {
      const line = statement.cards.at(-1)!;
      const last = Math.min(line.length, TEXT_COLUMNS);
      let end = start;
      for (; end < last && (quoted || line[end] !== ' '); end++) quoted = quoted !== (line[end] === "'");
      statement.operands += line.slice(start, end).padEnd(quoted ? TEXT_COLUMNS - start : 0);
      if (!quoted && !statement.operands.endsWith(',')) return;

      const card = this.takeContinuation(statement, quoted ? /^\/\/ {13}/ : /^\/\/ {1,13}\S/);
      if (card === undefined) return;
      start = quoted ? LAST_CONTINUATION_COLUMN - 1 : card.slice(2).search(/\S/) + 2;
    }
  }

  /** An IF statement's expression holds blanks, and goes on until THEN. */
  private readExpression(statement: Statement, first: string): void {
    for (let text: string | undefined = first; text !== undefined;) {
      const then = text.search(/(?<=^|[ )])THEN( |$)/);
      statement.operands = `${statement.operands} ${then < 0 ? text : text.slice(0, then)}`.trim();
      if (then >= 0) return;
      const card = this.takeContinuation(statement, /^\/\/ {1,13}(?!(EXEC|DD|ELSE|ENDIF|IF)\b)\S/);
      text = card === undefined ? undefined : textOf(card).slice(2).trim();
    }
    statement.fault = JCL.badIf('THEN KEYWORD MISSING');
  }

  private takeContinuation(statement: Statement, shape: RegExp): string | undefined {
    let at = this.next;
    while (isComment(this.cards[at])) at++;
    const card = this.cards[at];
    if (card === undefined || !shape.test(textOf(card))) {
      statement.fault = JCL.continuationMissing();
      return undefined;
    }
    statement.cards = statement.cards.concat(this.cards.slice(this.next, at + 1));
    this.next = at + 1;
    return card;
  }

  private readContinuedComments(statement: Statement): void {
    while (!statement.fault && /\S/.test(statement.cards.at(-1)![TEXT_COLUMNS] ?? '')) {
      this.takeContinuation(statement, /^\/\/ /);
    }
  }

  /** `DD *` data ends at any statement, and `DD DATA` only at its delimiter. */
  private readData({ operands }: { operands: string }): string[] {
    const coded = /,DLM=('(?:[^']|'')+'|[^,]+)/.exec(operands)?.[1];
    const delimiter = coded === undefined ? '/*' : unquote(coded).replaceAll('&&', '&');
    const endsAtStatement = operands.startsWith('*');
    const data: string[] = [];
    for (let card; (card = this.cards[this.next]) !== undefined; this.next++) {
      if (card.startsWith(delimiter)) {
        if (coded !== undefined || !/^\/\*(JOBPARM|ROUTE|OUTPUT|PRIORITY|MESSAGE|NOTIFY|SETUP) /.test(card))
          this.next++;
        break;
      }
      if (endsAtStatement && card.startsWith('//')) break;
      data.push(card);
    }
    return data;
  }
}

/** The jobs of an input stream. Each starts with its JOB statement; a /*PRIORITY card before that moves behind it. */
export function splitJobs(statements: readonly Statement[]): Statement[][] {
  const jobs: Statement[][] = [];
  let current: Statement[] | undefined;
  let priority: Statement[] = [];
  for (const statement of statements) {
    if (statement.operation === 'JOB') jobs.push((current = [statement, ...priority]));
    priority = statement.operation === JES2 && statement.name === 'PRIORITY' ? [statement] : [];
    if (statement.operation === NULL) current = undefined;
    else if (statement.operation !== 'JOB' && priority.length === 0) current?.push(statement);
  }
  return jobs;
}
