/** Turns control statements into a plan. */
import { unknownOperation, type Statement } from '../cards.js';
import { valueOf, type Operand } from '../operands.js';
import { parseCondition, type Condition } from './condition.js';
import { Items } from './items.js';
import { parseKeys, type Key } from './keys.js';
import * as messages from './messages.js';
import { DEFAULT_OPTIONS, parseOption, unknownOperand, type Options } from './options.js';
import { parseOutfil, type Outfil } from './outfil.js';
import { parseReformat, type Reformat } from './reformat.js';
import { parseSumFields, type SumField } from './sum.js';
import type { Symbols } from './symbols.js';

interface Order {
  operation: 'SORT' | 'MERGE' | 'COPY';
  keys: Key[];
}

/** What the statements that may appear once say. */
interface Steps {
  order?: Order;
  filter?: Condition;
  inrec?: Reformat;
  sums?: SumField[];
  outrec?: Reformat;
  /** How to treat the records of a cluster. */
  recordType?: string;
}

export interface Plan extends Omit<Steps, 'order'>, Order {
  options: Options;
  outfils: Outfil[];
}

/** Where two statements or options conflict, the first stands. */
export class Planner {
  private readonly steps: Steps = {};
  private readonly outfils: Outfil[] = [];
  private options: Partial<Options> = {};

  constructor(
    private readonly symbols: Symbols,
    private readonly print: (message: string) => void,
  ) {}

  read(statements: Iterable<Statement>): void {
    for (const statement of statements) {
      if (statement.operation === 'END') return;
      this.apply(statement);
    }
  }

  addOptions(operands: readonly Operand[]): void {
    for (const operand of operands) this.options = { ...parseOption(operand), ...this.options };
  }

  finish(): Plan {
    const options = { ...DEFAULT_OPTIONS, ...this.options };
    const order = options.copy ? { operation: 'COPY' as const, keys: [] } : this.steps.order;
    if (!order) throw messages.nothingToDo('SYSIN NEEDS SORT, MERGE OR OPTION COPY');
    const ddNames = this.outfils.flatMap((outfil) => outfil.ddNames);
    const repeated = ddNames.find((name, index) => ddNames.indexOf(name) < index);
    if (repeated) throw messages.badOutfilOperands(`${repeated} IS NAMED TWICE`);
    return { ...this.steps, ...order, options, outfils: this.outfils };
  }

  private apply({ operation, operands }: Statement): void {
    switch (operation) {
      case 'SORT':
      case 'MERGE':
        return this.once('order', 'SORT OR MERGE', this.order(operation, operands));
      case 'INCLUDE':
      case 'OMIT':
        return this.once('filter', 'INCLUDE OR OMIT', this.filter(operation, operands));
      case 'INREC':
        return this.once('inrec', operation, this.reformat(operands));
      case 'OUTREC':
        return this.once('outrec', operation, this.reformat(operands));
      case 'SUM':
        return this.once('sums', operation, this.sums(operands));
      case 'RECORD':
        return this.once('recordType', operation, recordType(operands));
      case 'OPTION':
        return this.addOptions(operands);
      case 'OUTFIL':
        return void this.outfils.push(parseOutfil(operands, this.symbols));
      default:
        throw messages.badOperation(unknownOperation(operation));
    }
  }

  private once<K extends keyof Steps>(name: K, title: string, value: Steps[K]): void {
    if (name in this.steps) this.print(`ICE002I 0 DUPLICATE OR CONFLICTING ${title} STATEMENT`);
    else this.steps[name] = value;
  }

  private order(operation: 'SORT' | 'MERGE', operands: readonly Operand[]): Order {
    const { main, format, others } = split(operands, 'FIELDS');
    this.addOptions(others);
    if (!main) throw messages.noFields(`${operation} NEEDS FIELDS`);
    if (valueOf(main) === 'COPY') return { operation: 'COPY', keys: [] };
    return { operation, keys: parseKeys(new Items(main.values ?? [], this.symbols), format) };
  }

  private filter(operation: string, operands: readonly Operand[]): Condition {
    const { main, format, others } = split(operands, 'COND');
    if (others[0]) throw unknownOperand(others[0]);
    if (!main) throw messages.syntaxError(`${operation} NEEDS COND`);
    return parseCondition(main, operation === 'OMIT', this.symbols, format);
  }

  private sums(operands: readonly Operand[]): SumField[] {
    const { main, format, others } = split(operands, 'FIELDS');
    if (others[0]) throw unknownOperand(others[0]);
    if (!main) throw messages.noFields('SUM NEEDS FIELDS');
    return valueOf(main) === 'NONE' ? [] : parseSumFields(new Items(main.values ?? [], this.symbols), format);
  }

  private reformat(operands: readonly Operand[]): Reformat {
    const other = operands.find(({ name }) => !['FIELDS', 'BUILD', 'OVERLAY'].includes(name));
    if (other) throw unknownOperand(other);
    if (operands.length !== 1) throw messages.badReformatOperands('GIVE ONE OF FIELDS, BUILD AND OVERLAY');
    return parseReformat(operands[0]!, this.symbols);
  }
}

/** A statement's main operand, its FORMAT, and the rest. */
function split(
  operands: readonly Operand[],
  mainName: string,
): { main: Operand | undefined; format: string | undefined; others: Operand[] } {
  const only = (wanted: string): Operand | undefined => {
    const [first, second] = operands.filter(({ name }) => name === wanted);
    if (second) throw messages.syntaxError(`${wanted} IS GIVEN TWICE`);
    return first;
  };
  const main = only(mainName);
  const format = only('FORMAT');
  return {
    main,
    format: format && valueOf(format),
    others: operands.filter((each) => each !== main && each !== format),
  };
}

function recordType(operands: readonly Operand[]): string | undefined {
  const other = operands.find(({ name }) => name !== 'TYPE' && name !== 'LENGTH');
  if (other) throw unknownOperand(other);
  const type = operands.find(({ name }) => name === 'TYPE');
  if (type && !/^[FV]B?$/.test(valueOf(type))) throw messages.syntaxError(`${type.text} NEEDS F OR V`);
  return type && valueOf(type);
}
