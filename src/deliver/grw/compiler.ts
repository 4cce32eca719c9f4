/** Reads RMOGRW's statements, one at a time, into a program. */
import type { Statement } from '../control.js';
import { GROUPS, type Group } from './cursor.js';
import { ExpressionReader, isKnownName, type Condition, type Expression, type Scope } from './expressions.js';
import { DEFAULT_OPTIONS, readOptions, type Options } from './options.js';
import { Tokens, wrong } from './tokens.js';
import { DATE, type Format } from './values.js';

export interface Variable {
  readonly name: string;
  readonly format: Format;
}

export interface Loop {
  verb: 'DO';
  counter?: { variable: Variable; from: Expression; to?: Expression | undefined; by?: Expression | undefined };
  isForever: boolean;
  while?: Condition;
  until?: Condition;
  body: Instruction[];
}

export interface Print {
  verb: 'PRINT' | 'OUTPUT';
  data?: Expression;
  heading?: Expression;
  column?: Expression | 'next';
  skip?: Expression | 'one';
  page?: boolean;
}

export type Action =
  | Loop
  | Print
  | { verb: 'IF'; condition: Condition; body: Instruction[]; otherwise?: Instruction[] }
  | { verb: 'SET'; variable: Variable; value: Expression }
  | { verb: 'TITLE'; value: Expression }
  | { verb: 'NEXT'; groups: (Group | 'RECORD')[] }
  | { verb: 'BREAK' | 'CONTINUE' | 'RELEASE' | 'STOP' };

/** `cost` is its number of words and signs. */
export type Instruction = Action & { readonly card: number; readonly cost: number };

/** What is done for each record: of the database, or after SORT of the sort. */
export interface Phase {
  readonly body: Instruction[];
  readonly selections: { condition: Condition; cost: number }[];
  atEnd?: Instruction[];
}

export interface SortKey {
  readonly name: string;
  readonly field: Expression;
  readonly isDescending: boolean;
}

/** Groups of statements are run by recursion. */
const DEEPEST = 50;
const STEPPED = [...GROUPS, 'RECORD' as const].sort();
const KEYWORDS = 'AND BY EDIT EQ FOREVER GE GT LE LT NE OR PAGE SKIP SUBSTR THEN TO UNTIL WHILE'.split(' ');

// prettier-ignore
const TYPES: Record<string, [type: Format['type'], usual: number, longest: number]> = {
  BIN: ['B', 4, 4], BINARY: ['B', 4, 4], CHAR: ['C', 1, 256], CHARACTER: ['C', 1, 256],
  PACK: ['P', 8, 8], PACKED: ['P', 8, 8], DEC: ['P', 8, 8], DECIMAL: ['P', 8, 8],
};

export class Compiler {
  readonly options: Options = { ...DEFAULT_OPTIONS };
  readonly scope: Scope = { defined: new Map(), used: new Set() };
  readonly phases: Phase[] = [{ body: [], selections: [] }];
  readonly stepped = new Set<string>();
  readonly verbs = new Set<string>();
  sortKeys: SortKey[] = [];
  /** The groups that wait for their END, innermost last. */
  private readonly open: { action?: Action; into: Instruction[]; card: number }[] = [];
  private isEnded = false;

  private get phase(): Phase {
    return this.phases.at(-1)!;
  }

  add(statement: Statement): void {
    const verb = statement.verb.slice(1);
    if (!statement.verb.startsWith('/')) throw wrong('A STATEMENT STARTS WITH A SLASH IN COLUMN 1');
    if (this.isEnded) throw wrong('THE PROGRAM HAS ENDED: THERE IS AN END TOO MANY BEFORE THIS');
    this.verbs.add(verb);
    if (verb === 'CONTROL') return readOptions(statement, this.options);
    const tokens = new Tokens(statement.operands);
    const into = this.open.at(-1)?.into ?? this.phase.body;
    const action = this.read(verb, tokens, new ExpressionReader(tokens, this.scope), statement.number);
    tokens.expect('');
    if (!action) return;
    const instruction = Object.assign(action, { card: statement.number, cost: tokens.length + 1 });
    into.push(instruction);
    if ('body' in action) this.begin({ action, into: action.body, card: statement.number });
  }

  finish(): void {
    const unended = this.open.at(-1);
    if (unended) throw wrong(`THE ${unended.action?.verb ?? 'ON'} OF CARD ${unended.card} HAS NO END`);
    if (this.verbs.has('RELEASE') && !this.verbs.has('SORT')) throw wrong('RELEASE NEEDS A SORT');
    if (this.verbs.has('SORT') && (this.stepped.has('RID') || this.stepped.has('DISTID')))
      throw wrong('NEXT RID AND NEXT DISTID CANNOT BE USED WITH SORT');
  }

  /** Undefined for a statement that only declares something. */
  private read(verb: string, tokens: Tokens, reader: ExpressionReader, card: number): Action | undefined {
    switch (verb) {
      case 'BREAK':
      case 'CONTINUE':
        if (!this.open.some(({ action }) => action?.verb === 'DO')) throw wrong(`${verb} IS NOT IN A DO GROUP`);
        return { verb };
      case 'DEFINE':
        return void this.define(tokens);
      case 'DO':
        return this.loop(tokens, reader);
      case 'ELSE': {
        const group = this.open.at(-1);
        if (group?.action?.verb !== 'IF' || group.action.otherwise) throw wrong('ELSE HAS NO IF');
        return void (group.into = group.action.otherwise = []);
      }
      case 'END':
        return void (this.isEnded = this.open.pop() === undefined);
      case 'IF': {
        const condition = reader.condition();
        tokens.accept('THEN');
        return { verb, condition, body: [] };
      }
      case 'NEXT': {
        const groups = tokens.list(() => tokens.expect(...STEPPED));
        for (const group of groups) this.stepped.add(group);
        return { verb, groups };
      }
      case 'ON':
        tokens.expect('ENDDATA');
        if (this.phase.atEnd || this.open.length > 0)
          throw wrong('ON COMES ONCE ON EACH SIDE OF SORT, AND IN NO GROUP');
        return void this.begin({ into: (this.phase.atEnd = []), card });
      case 'OUTPUT':
      case 'PRINT':
        return print(verb, tokens, reader);
      case 'RELEASE':
        if (this.phases.length > 1) throw wrong('RELEASE MUST COME BEFORE SORT');
        return { verb };
      case 'SELECT':
        return void this.phase.selections.push({ condition: reader.condition(), cost: tokens.length });
      case 'SET': {
        const variable = this.variable(tokens);
        return { verb, variable, value: reader.expression() };
      }
      case 'SORT':
        return this.sort(tokens, reader);
      case 'STOP':
        return { verb };
      case 'THEN':
        if (this.open.at(-1)?.action?.verb !== 'IF') throw wrong('THEN HAS NO IF');
        return undefined;
      case 'TITLE':
        return { verb, value: reader.expression() };
      default:
        throw wrong(`THERE IS NO STATEMENT /${verb}`);
    }
  }

  private begin(group: (typeof this.open)[number]): void {
    if (this.open.push(group) > DEEPEST) throw wrong(`GROUPS CANNOT BE MORE THAN ${DEEPEST} DEEP`);
  }

  private define(tokens: Tokens): void {
    const names =
      tokens.peek() === '(' ? tokens.inParentheses(() => tokens.list(() => tokens.take())) : [tokens.take()];
    const [type, usual, longest] = TYPES[tokens.expect('DATE', ...Object.keys(TYPES))] ?? [DATE.type, DATE.length, 0];
    const length = longest > 0 && tokens.peek() === '(' ? Number(tokens.inParentheses(() => tokens.take())) : usual;
    if (longest > 0 && !(Number.isInteger(length) && length >= 1 && length <= longest))
      throw wrong(`THE LENGTH MUST BE FROM 1 TO ${longest}`);
    for (const name of names) {
      if (!/^[A-Z$#@][\w$#@]{0,11}$/.test(name))
        throw wrong(`${name} IS NOT A NAME OF 1 TO 12 CHARACTERS, WITH NO DIGIT FIRST`);
      if (isKnownName(name) || KEYWORDS.includes(name) || this.scope.defined.has(name))
        throw wrong(`THE NAME ${name} IS TAKEN`);
      this.scope.defined.set(name, { type, length });
    }
  }

  /** With the equals sign after it. */
  private variable(tokens: Tokens): Variable {
    const format = this.scope.defined.get(tokens.peek()) ?? tokens.fail('A FIELD THAT DEFINE HAS DEFINED');
    const name = tokens.take();
    tokens.expect('=');
    return { name, format };
  }

  private loop(tokens: Tokens, reader: ExpressionReader): Loop {
    const loop: Loop = { verb: 'DO', isForever: tokens.accept('FOREVER') !== undefined, body: [] };
    if (!loop.isForever && !['', 'WHILE', 'UNTIL'].includes(tokens.peek())) {
      const variable = this.variable(tokens);
      const from = reader.expression();
      const to = tokens.accept('TO') ? reader.expression() : undefined;
      const by = tokens.accept('BY') ? reader.expression() : undefined;
      loop.counter = { variable, from, to, by };
    }
    for (let word; (word = tokens.accept('WHILE', 'UNTIL'));)
      loop[word === 'WHILE' ? 'while' : 'until'] = reader.condition();
    return loop;
  }

  private sort(tokens: Tokens, reader: ExpressionReader): undefined {
    if (this.phases.length > 1 || this.open.length > 0) throw wrong('SORT COMES ONCE, AND IN NO GROUP');
    this.sortKeys = tokens.list(() => {
      const name = tokens.take();
      return { name, field: reader.field(name), isDescending: !!tokens.accept('-') && tokens.expect('A', 'D') === 'D' };
    });
    this.phases.push({ body: [], selections: [] });
  }
}

function print(verb: Print['verb'], tokens: Tokens, reader: ExpressionReader): Print {
  const action: Print = { verb };
  const operand = (): Expression | undefined =>
    tokens.peek() === '(' ? tokens.inParentheses(() => reader.expression()) : undefined;
  while (tokens.peek() !== '') {
    if (tokens.accept('COL')) action.column = operand() ?? 'next';
    else if (tokens.accept('SKIP')) action.skip = (verb === 'PRINT' ? operand() : undefined) ?? 'one';
    else if (verb === 'PRINT' && tokens.accept('PAGE')) action.page = true;
    else if (!action.data) action.data = reader.expression();
    else if (verb === 'PRINT' && !action.heading) action.heading = reader.expression();
    else tokens.fail(verb === 'PRINT' ? 'COL, SKIP OR PAGE' : 'COL OR SKIP');
    tokens.accept(',');
  }
  return action;
}
