/** What spool files and data sets have in common when they are sent as text. */
import { z } from 'zod';
import { Failure, headerOf, type Call } from '../route.js';

export const encoding = z.string().regex(/^(IBM-?)?0?37$/i, "the machine's code page is IBM-037");

/** All the lines, or those of the range. */
export function textOf(call: Call, lines: readonly string[]): string {
  const range = rangeOf(call);
  return (range ? lines.slice(...range) : lines).map((line) => `${line}\n`).join('');
}

/** X-IBM-Record-Range is `first-last` or `first,count`, and counts from 0. */
export function rangeOf(call: Call): [start: number, end: number] | undefined {
  const range = headerOf(call, 'X-IBM-Record-Range');
  if (range === undefined) return undefined;
  const [, first, mark, second] = /^(\d+)([-,])(\d+)$/.exec(range) ?? [];
  const start = Number(first);
  const end = Number(second) + (mark === '-' ? 1 : Number(first));
  if (end > start) return [start, end];
  throw new Failure(400, `The record range ${range} is neither first-last nor first,count`, 11);
}
