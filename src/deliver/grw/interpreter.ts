/** Runs a program: its first phase for each record of the database, and any second one for each that was sorted. */
import type { Compiler, Instruction, Loop, Phase, Print, Variable } from './compiler.js';
import { ancestorsOf, RECORD_GROUPS, SEQUENCES, type Cursor, type Position, type Sequence } from './cursor.js';
import { compare, textOf, type Expression, type State } from './expressions.js';
import { MOST_LINES, type Printer, type Recorder } from './printer.js';
import { Fault, internal, numberOf, stored, type Value } from './values.js';

/** In words and signs of the statements that are run. It allows 300 for each of 30,000 reports, and ends a loop within seconds. */
const MOST_WORK = 10_000_000;

/** How a statement leaves the groups that it is in. */
type Exit = 'BREAK' | 'CONTINUE' | 'STOP' | 'END OF DATA' | undefined;

interface Sorted {
  readonly position: Position;
  readonly keys: Value[];
}

export function sequenceOf({ options, scope }: Compiler): Sequence {
  const suggested = [...scope.used].map(({ sequence }) => sequence);
  return options.sequence ?? (['JOB', 'RID', 'BID', 'DID'] as const).find((each) => suggested.includes(each)) ?? 'RID';
}

export class Interpreter implements State {
  readonly variables = new Map<string, Value>();
  /** Of the statement that is running. */
  card = 1;
  private readonly sorted: Sorted[] = [];
  private work = 0;
  private fetch: () => boolean = () => false;

  constructor(
    private readonly program: Compiler,
    readonly cursor: Cursor,
    readonly printer: Printer,
    private readonly recorder: Recorder | undefined,
  ) {}

  run(): void {
    const { phases, sortKeys } = this.program;
    const [first, second] = phases;
    this.runPhase(first!, this.databaseRecords(), second && (() => this.release()));
    if (!second) return;
    this.sorted.sort((a, b) => {
      const at = sortKeys.findIndex((_, key) => compare(a.keys[key]!, b.keys[key]!) !== 0);
      return at < 0 ? 0 : compare(a.keys[at]!, b.keys[at]!) * (sortKeys[at]!.isDescending ? -1 : 1);
    });
    this.runPhase(second, this.sortedRecords());
  }

  private *databaseRecords(): Generator<Position> {
    const { cursor, program } = this;
    const sequence = sequenceOf(program);
    const used = [...program.scope.used].flatMap(({ group }) =>
      group ? [group, ...ancestorsOf(group, sequence)] : [],
    );
    const groups = RECORD_GROUPS.filter(
      (group) =>
        used.includes(group) && ![group, ...ancestorsOf(group, sequence)].some((each) => program.stepped.has(each)),
    );
    for (const { id } of cursor.database.all(SEQUENCES[sequence])) {
      if (program.options.selects?.(id) ?? true) yield* cursor.positions({ id, occurrences: {} }, groups);
    }
  }

  /** A defined field comes through the sort only if it is one of its keys. */
  private *sortedRecords(): Generator<Position> {
    const { sortKeys, scope } = this.program;
    for (const { position, keys } of this.sorted) {
      sortKeys.forEach(({ name }, at) => scope.defined.has(name) && this.variables.set(name, keys[at]!));
      yield position;
    }
  }

  private runPhase({ body, selections, atEnd = [] }: Phase, records: Iterator<Position>, afterEach?: () => void): void {
    const cost = selections.reduce((sum, each) => sum + each.cost, 1);
    this.fetch = () => {
      this.printer.endRecord();
      this.recorder?.endRecord();
      for (let next = records.next(); !next.done; next = records.next()) {
        this.spend(cost);
        this.cursor.position = next.value;
        if (selections.every(({ condition }) => condition(this))) return true;
      }
      return false;
    };
    while (this.fetch()) {
      const exit = this.perform(body);
      if (exit === 'STOP') return;
      if (exit) break;
      afterEach?.();
    }
    this.perform(atEnd);
  }

  private spend(cost: number): void {
    this.work += cost;
    if (this.work > MOST_WORK) throw new Fault('IT RAN FOR TOO LONG, AND MAY BE IN A LOOP');
  }

  private perform(instructions: readonly Instruction[]): Exit {
    for (const instruction of instructions) {
      this.card = instruction.card;
      this.spend(instruction.cost);
      const exit = this.performOne(instruction);
      if (exit) return exit;
    }
    return undefined;
  }

  private performOne(instruction: Instruction): Exit {
    switch (instruction.verb) {
      case 'DO':
        return this.loop(instruction);
      case 'IF':
        return this.perform(instruction.condition(this) ? instruction.body : (instruction.otherwise ?? []));
      case 'NEXT':
        for (const group of instruction.groups) {
          if (group !== 'RECORD') this.cursor.next(group);
          else if (!this.fetch()) return 'END OF DATA';
        }
        return undefined;
      case 'OUTPUT':
        return void this.output(instruction);
      case 'PRINT':
        return void this.print(instruction);
      case 'RELEASE':
        return void this.release();
      case 'SET':
        return void this.set(instruction.variable, instruction.value);
      case 'TITLE':
        return void (this.printer.title = textOf(instruction.value, this).trim());
      default:
        return instruction.verb;
    }
  }

  private set({ name, format }: Variable, source: Expression): void {
    const isDateAsText = format.type === 'C' && source.format.type === 'D';
    this.variables.set(name, stored(isDateAsText ? textOf(source, this) : source.value(this), format));
  }

  private number(expression: Expression): number {
    return numberOf(expression.value(this));
  }

  /** WHILE is tested before each turn, and UNTIL after it. */
  private loop(loop: Loop & Instruction): Exit {
    const { counter, body } = loop;
    const to = counter?.to && this.number(counter.to);
    const by = counter?.by && this.number(counter.by);
    const count = (): number => numberOf(this.variables.get(counter!.variable.name)!);
    if (counter) this.set(counter.variable, counter.from);
    const step = by ?? (to !== undefined && count() > to ? -1 : 1);
    const repeats = loop.isForever || (to ?? by ?? loop.while ?? loop.until) !== undefined;
    for (;;) {
      this.card = loop.card;
      this.spend(loop.cost);
      if ((to !== undefined && (step < 0 ? count() < to : count() > to)) || loop.while?.(this) === false)
        return undefined;
      const exit = this.perform(body);
      if (exit === 'STOP' || exit === 'END OF DATA') return exit;
      if (exit === 'BREAK' || !repeats || loop.until?.(this)) return undefined;
      if (counter) this.variables.set(counter.variable.name, stored(count() + step, counter.variable.format));
    }
  }

  private print({ data, heading, column, skip, page }: Print): void {
    const { printer } = this;
    if (page) printer.endPage();
    if (skip) printer.skip(skip === 'one' ? 1 : this.number(skip));
    if (!data && !column) return;
    printer.put(data ? textOf(data, this) : '', {
      column: typeof column === 'object' ? this.number(column) : column,
      heading:
        heading &&
        textOf(heading, this)
          .split(',')
          .map((line) => line.trim()),
    });
  }

  private output({ data, column, skip }: Print): void {
    const recorder = this.recorder!;
    if (skip) recorder.flush();
    if (!data) return;
    const bytes = internal(data.value(this), data.format);
    recorder.put(bytes, typeof column === 'object' ? this.number(column) : undefined);
  }

  private release(): void {
    const { sortKeys } = this.program;
    if (this.sorted.length >= MOST_LINES) throw new Fault(`IT RELEASED ${MOST_LINES} RECORDS, WHICH IS THE LIMIT`);
    // A key costs its share of the comparisons too.
    this.spend(sortKeys.length * 20);
    this.sorted.push({ position: this.cursor.position, keys: sortKeys.map(({ field }) => field.value(this)) });
  }
}
