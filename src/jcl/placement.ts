/** Gives a DD or OUTPUT statement to the job, to the step before it, or to the procedure that it overrides. */
import type { DdDraft, JobDraft } from './drafts.js';
import { draftOf, type Frame } from './frame.js';
import type { Listed } from './listing.js';
import { JCL } from './messages.js';
import { DdOverrides } from './overrides.js';

/** `jobLibraries` is undefined once it is too late for a JOBLIB. Gives the list that has grown, unless by an override. */
export function placeDd(listed: Listed, frame: Frame, jobLibraries: DdDraft[] | undefined): readonly DdDraft[] {
  const { target } = frame;
  const dd: DdDraft = draftOf('DD', listed, frame, 1);
  dd.data = listed.statement.data;
  // NULLOVRD holds a place in an overriding concatenation, as a statement with no operands does.
  if (dd.positional[0] === 'NULLOVRD' && target instanceof DdOverrides) dd.positional = [];

  if (dd.name === 'JOBCAT' || dd.name === 'STEPCAT') throw JCL.privateCatalog();
  if (target === 'nowhere') return [];
  if (target instanceof DdOverrides) {
    target.apply(dd);
    return [];
  }
  const dds = target?.dds ?? jobLibraries;
  const fits = dd.name === '' ? dds?.length : (dd.name === 'JOBLIB') === (target === undefined);
  if (!dds || !fits) throw JCL.misplaced('DD');
  if (dd.name.includes('.')) throw JCL.overriddenStepNotFound();
  dds.push(dd);
  if (target) target.lastListed = listed;
  return dds;
}

export function placeOutput(listed: Listed, frame: Frame, job: JobDraft): void {
  const { target } = frame;
  const output = draftOf('OUTPUT', listed, frame);
  if (output.name === '') throw JCL.labelMissing('OUTPUT');
  if (target === 'nowhere') return;
  if (!(target instanceof DdOverrides)) return void (target ?? job).outputs.push(output);

  const [step, name] = target.select(output.name);
  const overridden = step.outputs.find((each) => each.name === name);
  if (overridden) overridden.keywords = new Map([...overridden.keywords, ...output.keywords]);
  else step.outputs.push({ ...output, name });
}
