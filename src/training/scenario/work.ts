/** What a job's steps really did, as SMF has it. A run whose JCL has been hollowed out still ends with code 0. */
import { splitGenerationName } from '../../datasets/names.js';
import { qualifiedName } from '../../jcl/plan.js';
import type { SmfRecord } from '../../smf/records.js';
import { Subtype, type Type30 } from '../../smf/type30.js';

/** Facts such as `SEND.RUN runs XMIT` and `SEND.RUN reads PAY.TRANSFER.G#V00`. Each has the generation that was read, or else 0. */
export type Deeds = Record<string, number>;

type Deed = [fact: string, generation: number];

/** By `stepKey`, what the JCL gave each step, such as `SYSUT2 PAY.JOURNAL extended`. */
export type StepTerms = Record<string, string[]>;

export const stepKey = ({ jobId, stepNumber }: Type30): string => `${jobId} ${stepNumber}`;

const HAS = ' has ';

export interface StepEnd extends Type30 {
  deeds: Deeds;
}

export function stepNameOf({ stepName: name, callingStep }: Type30): string {
  return qualifiedName({ name, callingStep });
}

/** Takes the records of one job name, in their order. A step's data sets are closed before its own record is written. */
export function stepEndsIn(records: readonly SmfRecord[], terms: StepTerms): StepEnd[] {
  const closed = new Map<number, Deed[]>();
  const ends: StepEnd[] = [];
  for (const record of records) {
    const uses = closed.get(record.readAt) ?? [];
    if (record.type === 30 && record.subtype === Subtype.STEP_END) {
      const deeds: Deeds = { [`${stepNameOf(record)} runs ${record.program}`]: 0 };
      for (const [fact, generation] of uses) {
        const key = `${stepNameOf(record)} ${fact}`;
        deeds[key] = Math.max(deeds[key] ?? 0, generation);
      }
      for (const term of terms[stepKey(record)] ?? []) deeds[stepNameOf(record) + HAS + term] = 0;
      ends.push({ ...record, deeds });
      closed.delete(record.readAt);
    } else {
      closed.set(record.readAt, [...uses, ...useIn(record)]);
    }
  }
  return ends;
}

export function deedsOf(steps: readonly StepEnd[]): Deeds {
  return Object.assign({}, ...steps.map(({ deeds }) => deeds)) as Deeds;
}

/** Whether the steps did all of any one of the ways of doing the work, on data no older. Where no way is known, anything will do. */
export function doesWork(steps: readonly StepEnd[], ways: readonly Deeds[]): boolean {
  const done = deedsOf(steps);
  const isDone = ([fact, generation]: Deed): boolean => (done[fact] ?? -1) >= generation;
  return ways.length === 0 || ways.some((deeds) => Object.entries(deeds).every(isDone));
}

/** For an attempt whose earlier steps ran before their terms were noted. */
export function withoutTerms(deeds: Deeds): Deeds {
  return Object.fromEntries(Object.entries(deeds).filter(([fact]) => !fact.includes(HAS)));
}

function useIn(record: SmfRecord): Deed[] {
  if (record.type === 64) return [[`opens ${withoutNumbers(record.clusterName)}`, 0]];
  if ((record.type !== 14 && record.type !== 15) || record.temporary) return [];
  const name = withoutNumbers(record.dataSetName);
  if (record.type === 15) return [[`writes ${name}`, 0]];
  return [[`reads ${name}`, splitGenerationName(record.dataSetName)?.number ?? 0]];
}

/** A generation, a date or a time depends on when the job ran. */
export function withoutNumbers(text: string): string {
  return text.replace(/\d{4,}/g, '#');
}
