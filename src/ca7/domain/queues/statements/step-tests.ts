/**
 * #SCC: tests of each step's condition code. A test that holds fails the job.
 * See Database Maintenance Guide 10.3.4.
 */
import type { Comparison, StepName } from '../../../../jcl/plan.js';
import { HIGHEST_CODE } from '../../../../smf/completion.js';
import type { ValueType } from '../../../../syntax/values.js';
import type { StepOutcome } from '../queued-job.js';

export interface StepTest {
  /** The same, unless a range was given. */
  low: number;
  high: number;
  /** FL holds for a step that was flushed. */
  operator: Comparison | 'FL';
  /** `step`, `caller.step`, or `*` for all. */
  step: string;
  /** With `*`, the steps that are left out. */
  except: string[];
}

const STEP = '[A-Z0-9$#@]{1,8}(?:\\.[A-Z0-9$#@]{1,8})?';
const TEST = new RegExp(`^\\((\\d{1,4})(?:-(\\d{1,4}))?,(GT|GE|EQ|LT|LE|NE|FL),(?:(\\*|${STEP})|\\*-(${STEP}))\\)$`);

export const stepTest: ValueType<StepTest> = {
  form: `(code,operator,step), with a code or a range up to ${HIGHEST_CODE}, and a step, * or *-step. FL needs no code`,
  parse(text) {
    const [, first, second = first, operator, step = '*', except] = TEST.exec(text.replace(/^\(,FL,/, '(0,FL,')) ?? [];
    const low = Math.min(Number(first), Number(second));
    const high = Math.max(Number(first), Number(second));
    if (!(high <= HIGHEST_CODE)) return undefined;
    return { low, high, operator: operator as StepTest['operator'], step, except: except ? [except] : [] };
  },
};

/** Tests that differ only in the step that they leave out are one test, which leaves out all those steps. */
export function withTest(tests: readonly StepTest[], test: StepTest): StepTest[] {
  const { low, high, operator, except } = test;
  const twin = tests.find(
    (each) =>
      each.except.length * except.length > 0 && each.low === low && each.high === high && each.operator === operator,
  );
  if (!twin) return [...tests, test];
  return tests.map((each) => (each === twin ? { ...twin, except: [...twin.except, ...except] } : each));
}

function names(text: string, { name, callingStep }: StepName): boolean {
  return text === '*' || text === name || text === callingStep || text === `${callingStep}.${name}`;
}

/** The test's code is the left operand, as in COND. A range is less than a code only if all of it is. */
function holds({ low, high, operator }: StepTest, { code, abend }: StepOutcome): boolean {
  if (code === undefined) return operator === 'FL' && abend === undefined;
  const LT = high < code;
  const GT = low > code;
  return { LT, GT, LE: !GT, GE: !LT, EQ: !LT && !GT, NE: LT || GT, FL: false }[operator];
}

export function failsStepTests(tests: readonly StepTest[], step: StepOutcome): boolean {
  return tests.some(
    (test) => names(test.step, step) && !test.except.some((each) => names(each, step)) && holds(test, step),
  );
}
