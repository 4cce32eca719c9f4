/** Numbers as text: the patterns of EDIT, and the masks M0 to M26. */
import type { SignedDigits } from './fields.js';

/** Leading positive, leading negative, trailing positive and trailing negative. */
export type Signs = string;

export interface Mask {
  /** I is a digit that is blank while it is a leading zero, T any digit, and S, at either end, the sign. */
  readonly pattern: string;
  readonly signs: Signs;
}

export const MINUS_ONLY: Signs = ' - -';
const PLUS_OR_MINUS: Signs = '+-  ';
const PARENTHESES: Signs = ' ( )';

/** `head`, then `group` as often as the field needs, then `tail`. */
type Template = [head: string, group: string, tail: string, signs?: Signs];

const TEMPLATES: Template[] = [
  ['', 'I', 'TS'],
  ['', 'T', 'TS'],
  ['', 'III,', 'IIT.TTS'],
  ['', 'III,', 'IIT.TTCR'],
  ['S', 'III,', 'IIT.TT', PLUS_OR_MINUS],
  ['S', 'III,', 'IIT.TTS', PARENTHESES],
  ['', '', 'III-TTT-TTTT'],
  ['', '', 'TTT-TT-TTTT'],
  ['', '', 'IT:TT:TT'],
  ['', '', 'IT/TT/TT'],
  ['', 'I', 'T'],
  ['', 'T', 'T'],
  ['S', 'III,', 'IIT'],
  ['S', 'III.', 'IIT'],
  ['S', 'III ', 'IITS', PARENTHESES],
  ['', 'III ', 'IITS'],
  ['S', 'III ', 'IIT'],
  ['S', "III'", 'IIT'],
  ['S', 'III,', 'IIT.TT'],
  ['S', 'III.', 'IIT,TT'],
  ['S', 'III ', 'IIT,TTS', PARENTHESES],
  ['', 'III ', 'IIT,TTS'],
  ['S', 'III ', 'IIT,TT'],
  ['S', "III'", 'IIT.TT'],
  ['S', "III'", 'IIT,TT'],
  ['S', 'I', 'T'],
  ['S', 'T', 'T', PLUS_OR_MINUS],
];

const digitPlaces = (pattern: string): number[] => [...pattern.matchAll(/[IT]/g)].map(({ index }) => index);

/** Mask M`number`, for a field of that many digits. */
export function standardMask(number: number, digits: number): Mask | undefined {
  const template = TEMPLATES[number];
  if (!template) return undefined;
  const [head, group, tail, signs = MINUS_ONLY] = template;
  const long = group.repeat(digits) + tail;
  return { pattern: head + (group ? long.slice(digitPlaces(long).at(-digits)) : tail), signs };
}

/** Whatever stands before the first digit floats up to the first that shows. The pattern must have a digit. */
export function editor({ pattern, signs }: Mask): (value: SignedDigits) => string {
  const places = digitPlaces(pattern);
  const start = places[0]!;
  const end = places.at(-1)! + 1;
  const body = pattern.slice(start, end);
  const alwaysShown = body.search(/\.?T|$/);
  const between = body.split(/[IT]/);
  const endsFor = (minus: 0 | 1): { head: string; tail: string } => ({
    head: pattern.slice(0, start).replace(/^S/, () => signs[minus]!),
    tail: pattern
      .slice(end)
      .replace(/CR$/, minus ? 'CR' : '  ')
      .replace(/S$/, () => signs[2 + minus]!),
  });
  const positiveEnds = endsFor(0);
  const negativeEnds = endsFor(1);

  return ({ negative, digits }) => {
    const kept = digits.padStart(places.length, '0').slice(-places.length);
    let filled = '';
    for (let place = 0; place < kept.length; place++) filled += between[place]! + kept[place]!;
    const firstNonZero = (places[kept.search(/[1-9]/)] ?? end) - start;
    const { head, tail } = negative ? negativeEnds : positiveEnds;
    return (head + filled.slice(Math.min(firstNonZero, alwaysShown)) + tail).padStart(pattern.length);
  };
}
