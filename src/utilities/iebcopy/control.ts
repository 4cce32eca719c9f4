/** IEBCOPY's COPY, INDD, SELECT and EXCLUDE statements, and its PARM. */
import { memberName } from '../../datasets/names.js';
import { unknownOperation, type Statement } from '../cards.js';
import { Failure, notSupported } from '../listing.js';
import { parseOperands, valueOf, wordsOf, type Operand } from '../operands.js';

export interface Source {
  ddName: string;
  replace: boolean;
}

export interface Selection {
  name: string;
  newName: string;
  replace: boolean;
}

/** Some libraries, and the members of them that go to one output. */
export interface CopyStep {
  outputDd: string;
  sources: Source[];
  /** By new name. None means all. */
  selected: Map<string, Selection>;
  excluded: string[];
  /** Whether each member that is copied is named. Without it, the PARM decides. */
  listsMembers?: boolean | undefined;
}

export interface Parm {
  replace: boolean;
  listsMembers: boolean;
}

const ABBREVIATIONS = new Map(
  Object.entries({ C: 'COPY', S: 'SELECT', E: 'EXCLUDE', I: 'INDD', O: 'OUTDD', M: 'MEMBER' }),
);
/** They differ only over aliases and load modules, which libraries here do not have. */
const COPY_OPERATIONS = ['COPY', 'COPYGRP', 'COPYGROUP', 'COPYMOD'];
const PARMS_WITHOUT_EFFECT = ['SIZE', 'WORK', 'LC', 'LPP', 'LINECOUNT', 'COPY', 'COPYGRP', 'COPYGROUP', 'COPYMOD'];

const spelledOut = (word: string): string => ABBREVIATIONS.get(word) ?? word;
const invalidWord = (detail: string): Failure => new Failure('IEB104I INVALID COMMAND OR KEYWORD', detail);
const unknownOperand = ({ text }: Operand): Failure => invalidWord(notSupported(`THE OPERAND ${text}`));
export const invalidParameter = (detail: string): Failure => new Failure('IEB105I PARAMETER INVALID', detail);

export function readParm(text: string): Parm {
  const parm = { replace: false, listsMembers: true };
  for (const operand of parseOperands(text.trim(), invalidParameter)) {
    if (operand.text === 'REPLACE') parm.replace = true;
    else if (operand.name === 'LIST') parm.listsMembers = isYes(operand);
    else if (!PARMS_WITHOUT_EFFECT.includes(operand.name)) throw unknownOperand(operand);
  }
  return parm;
}

/** Without a COPY statement, SYSUT1 goes to SYSUT2. */
export function readCopySteps(statements: Iterable<Statement>): CopyStep[] {
  const steps: CopyStep[] = [];
  const current = (): CopyStep => {
    if (steps.length === 0) steps.push(newStep('SYSUT2', [{ ddName: 'SYSUT1', replace: false }]));
    return steps.at(-1)!;
  };

  for (const { operation: word, operands } of statements) {
    const operation = spelledOut(word);
    if (COPY_OPERATIONS.includes(operation)) steps.push(readCopy(operands));
    else if (operation === 'SELECT' || operation === 'EXCLUDE') readMembers(operation, operands, current());
    else if (operation === '' && steps.length > 0 && operands.every(({ name }) => spelledOut(name) === 'INDD')) {
      const { outputDd, sources, listsMembers } = current();
      if (sources.length === 0) sources.push(...operands.flatMap(readSources));
      else steps.push({ ...newStep(outputDd, operands.flatMap(readSources)), listsMembers });
    } else throw invalidWord(unknownOperation(operation));
  }
  current();
  if (steps.some(({ sources }) => sources.length === 0)) throw invalidParameter('COPY NEEDS INDD');
  return steps;
}

function newStep(outputDd: string, sources: Source[]): CopyStep {
  return { outputDd, sources, selected: new Map(), excluded: [] };
}

function readCopy(operands: readonly Operand[]): CopyStep {
  const step = newStep('', []);
  for (const operand of operands) {
    const keyword = spelledOut(operand.name);
    if (keyword === 'OUTDD') step.outputDd = nameIn(valueOf(operand), operand);
    else if (keyword === 'INDD') step.sources.push(...readSources(operand));
    else if (keyword === 'LIST') step.listsMembers = isYes(operand);
    else if (keyword !== 'MAXBLK' && keyword !== 'MINBLK') throw unknownOperand(operand);
  }
  if (!step.outputDd) throw invalidParameter('COPY NEEDS OUTDD');
  return step;
}

function readSources(operand: Operand): Source[] {
  return entriesOf(operand).map(([ddName, option, extra]) => {
    if ((option ?? 'R') !== 'R' || extra !== undefined)
      throw invalidParameter(`${operand.text}: ONLY R MAY FOLLOW A DD NAME`);
    return { ddName: nameIn(ddName, operand), replace: option === 'R' };
  });
}

function readMembers(operation: string, operands: readonly Operand[], step: CopyStep): void {
  if (operands.length === 0) throw invalidParameter(`${operation} NEEDS MEMBER`);
  for (const operand of operands) {
    if (spelledOut(operand.name) !== 'MEMBER') throw unknownOperand(operand);
    for (const entry of entriesOf(operand)) {
      if (operation === 'EXCLUDE') step.excluded.push(nameIn(entry.join(','), operand));
      else select(entry, operand, step);
    }
  }
  if (step.selected.size > 0 && step.excluded.length > 0) throw invalidWord('ONE COPY CANNOT BOTH SELECT AND EXCLUDE');
}

function select([name, newName, option, extra]: string[], operand: Operand, { selected }: CopyStep): void {
  if ((option ?? 'R') !== 'R' || extra !== undefined)
    throw invalidParameter(`${operand.text}: THE FORM IS (NAME,NEWNAME,R)`);
  const selection = { name: nameIn(name, operand), newName: nameIn(newName || name, operand), replace: option === 'R' };
  if (selected.has(selection.newName)) {
    throw invalidParameter(`TWO MEMBERS WOULD BE NAMED ${selection.newName}`);
  }
  selected.set(selection.newName, selection);
}

/** `(A,(B,R))` has the entries [A] and [B, R]. */
function entriesOf(operand: Operand): string[][] {
  if (!operand.values) throw invalidParameter(`${operand.text} NEEDS A VALUE`);
  return operand.values.map((value) => (value.name === '' && value.values ? wordsOf(value) : [value.text]));
}

function nameIn(text: string | undefined, operand: Operand): string {
  const name = memberName.parse(text ?? '');
  if (!name) throw invalidParameter(`${operand.text}: ${text || 'NOTHING'} IS NOT A NAME`);
  return name;
}

function isYes(operand: Operand): boolean {
  if (!/^(YES|NO)$/.test(valueOf(operand))) throw invalidParameter(`${operand.text} NEEDS YES OR NO`);
  return valueOf(operand) === 'YES';
}
