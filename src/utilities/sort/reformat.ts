/** INREC, OUTREC and OUTFIL's BUILD: records of one shape become records of another. */
import { DESCRIPTOR_BYTES, LONGEST_RECORD } from '../../datasets/format.js';
import { copyBytes } from '../../datasets/records.js';
import { BLANK } from '../../ebcdic/code-page.js';
import type { Operand } from '../operands.js';
import { checkWithin, endOf, lastEnd, type Shape, type Span } from './fields.js';
import { beyondRecord, inconsistentReformat, missingDescriptor, shortRecord } from './messages.js';
import { parseLayout, type Layout } from './layout.js';
import { passingTo, unchanged, type Stage } from './stage.js';
import type { Symbols } from './symbols.js';

export interface Reformat extends Layout {
  /** The parts go on top of the old record, and not into a blank one. */
  readonly overlays: boolean;
}

/** Makes a new record at the start of `target`, and gives its length. `ordinal` counts the records from 0. */
type Make = (data: Buffer, start: number, end: number, target: Buffer, ordinal: number) => number;

export function parseReformat(operand: Operand, symbols: Symbols): Reformat {
  return { ...parseLayout(operand, symbols), overlays: operand.name === 'OVERLAY' };
}

/** `toFixed` builds fixed records from variable ones, with blanks for what a short one lacks. */
export function reformatStage(reformat: Reformat | undefined, input: Shape, owner: string, toFixed = false): Stage {
  if (!reformat) return unchanged(input);
  return reformat.overlays ? overlayStage(reformat, input, owner) : buildStage(reformat, input, owner, toFixed);
}

const sourcesOf = ({ parts }: Layout): Span[] => parts.flatMap(({ source }) => source ?? []);

function buildStage(layout: Layout, input: Shape, owner: string, toFixed: boolean): Stage {
  const { parts, rest } = layout;
  const variable = input.variable && !toFixed;
  checkWithin(sourcesOf(layout), input, owner);
  checkColumns(layout, owner);
  if (rest && !variable) throw inconsistentReformat(owner, 'A POSITION WITHOUT A LENGTH NEEDS VARIABLE RECORDS');
  if (rest && rest.from > input.lrecl) throw beyondRecord(owner, rest.from + 1, input.lrecl);

  const fixedPart = rest?.offset ?? lastEnd(parts);
  const lrecl = fixedPart + (rest ? input.lrecl - rest.from : 0);
  if (lrecl > LONGEST_RECORD) throw inconsistentReformat(owner, `THE RECORD WOULD BE LONGER THAN ${LONGEST_RECORD}`);
  if (variable && !(startsWithDescriptor(layout) && lrecl > DESCRIPTOR_BYTES)) throw missingDescriptor(owner);
  const shortest = toFixed ? 0 : lastEnd(sourcesOf(layout));

  // Every record has its parts in the same places, so the gaps between them stay blank.
  return stageOf({ variable, lrecl }, (data, start, end, target, ordinal) => {
    if (end - start < shortest) throw shortRecord(end - start, shortest, owner);
    for (const part of parts) part.write(data, start, end, target, part.offset, ordinal);
    if (!rest || start + rest.from >= end) return fixedPart;
    copyBytes(data, start + rest.from, end, target, fixedPart);
    return fixedPart + end - start - rest.from;
  });
}

function checkColumns({ parts, rest }: Layout, owner: string): void {
  [...parts, ...(rest ? [rest] : [])].forEach(({ offset }, index) => {
    if (index > 0 && offset < endOf(parts[index - 1]!)) {
      throw inconsistentReformat(owner, `COLUMN ${offset + 1} OVERLAPS THE ITEM BEFORE IT`);
    }
  });
}

function startsWithDescriptor({ parts: [first] }: Layout): boolean {
  return first?.isCopy === true && first.offset === 0 && first.source?.offset === 0 && first.length >= DESCRIPTOR_BYTES;
}

/** Each part sees what those before it did. */
function overlayStage(layout: Layout, input: Shape, owner: string): Stage {
  const { parts, rest } = layout;
  const extent = lastEnd(parts);
  const shape = { ...input, lrecl: Math.max(input.lrecl, extent) };
  checkWithin(sourcesOf(layout), shape, owner);
  if (rest) throw inconsistentReformat(owner, 'OVERLAY TAKES NO POSITION WITHOUT A LENGTH');
  if (input.variable && parts.some(({ offset }) => offset < DESCRIPTOR_BYTES)) {
    throw inconsistentReformat(owner, 'OVERLAY CANNOT CHANGE THE RDW, IN COLUMNS 1 TO 4');
  }

  return stageOf(shape, (data, start, end, target, ordinal) => {
    const length = Math.max(end - start, extent);
    copyBytes(data, start, end, target, 0);
    if (length > end - start) target.fill(BLANK, end - start, length);
    if (input.variable) target.writeUInt16BE(length);
    for (const part of parts) part.write(target, 0, length, target, part.offset, ordinal);
    return length;
  });
}

/** Puts a descriptor word before records of at most this length. */
export function describingStage(lrecl: number): Stage {
  return stageOf({ variable: true, lrecl: lrecl + DESCRIPTOR_BYTES }, (data, start, end, target) => {
    target.writeUInt32BE(0);
    copyBytes(data, start, end, target, DESCRIPTOR_BYTES);
    return DESCRIPTOR_BYTES + end - start;
  });
}

function stageOf(shape: Shape, make: Make): Stage {
  return {
    shape,
    into(next) {
      const target = Buffer.alloc(shape.lrecl, BLANK);
      let ordinal = 0;
      return passingTo(next, (data, start, end) => {
        const length = make(data, start, end, target, ordinal++);
        if (shape.variable) target.writeUInt16BE(length);
        next.put(target, 0, length);
      });
    },
  };
}
