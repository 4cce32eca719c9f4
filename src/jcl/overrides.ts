/** How the statements that call a procedure change the statements in it. */
import type { DdDraft, StepDraft } from './drafts.js';
import { isDcbKeyword } from './keywords.js';
import type { Listing } from './listing.js';
import { JCL } from './messages.js';

/**
 * `PARM.STEP=` changes one step. Without a step name a keyword changes all, but PARM goes to the first alone,
 * and TIME is for all of them together.
 */
export function overrideExec(
  steps: readonly StepDraft[],
  keyword: string,
  stepName: string | undefined,
  text: string,
): void {
  const targets = stepName === undefined ? steps : steps.filter(({ name }) => name === stepName).slice(0, 1);
  if (targets.length === 0) throw JCL.overriddenStepNotFound();
  const isParm = keyword === 'PARM' || keyword === 'PARMDD';
  const forLaterSteps = isParm ? '' : keyword === 'TIME' && text !== '' ? '0' : text;
  targets.forEach(({ keywords }, index) => {
    if (isParm && text !== '') for (const either of ['PARM', 'PARMDD']) keywords.delete(either);
    keywords.set(keyword, index === 0 ? text : forLaterSteps);
  });
}

/** Coding the key on an override removes from the procedure's statement the keywords that cannot stand with it. */
const DISPLACED: Record<string, string[]> = {
  DSNAME: ['DDNAME', 'PATH'],
  DISP: ['SYSOUT', 'DDNAME'],
  SYSOUT: ['DISP', 'DSNAME', 'DDNAME', 'VOLUME', 'LIKE', 'PATH', 'SUBSYS'],
  DDNAME: ['DISP', 'DSNAME', 'SYSOUT'],
  PATH: ['DISP', 'DSNAME', 'SYSOUT', 'DDNAME'],
  LIKE: ['REFDD'],
  REFDD: ['LIKE'],
};

function merge(target: DdDraft, override: DdDraft): void {
  const coded = (keyword: string): boolean => Boolean(override.keywords.get(keyword));
  if (override.data) target.keywords.clear();
  if (override.keywords.get('DCB') === '') {
    for (const keyword of target.keywords.keys()) if (isDcbKeyword(keyword)) target.keywords.delete(keyword);
  }
  for (const keyword of Object.keys(DISPLACED).filter(coded)) {
    for (const displaced of DISPLACED[keyword]!) target.keywords.delete(displaced);
  }
  if (override.positional.length > 0 || ['DSNAME', 'DDNAME', 'PATH', 'SUBSYS', 'SYSOUT'].some(coded)) {
    target.positional = override.positional;
    target.data = override.data;
  }
  for (const [keyword, text] of override.keywords) target.keywords.set(keyword, text);
  target.listed.overridden = true;
  target.listed = override.listed;
}

/** Applies the DD statements that follow a call. One without a step name goes to the step named last, or the first. */
export class DdOverrides {
  /** Where in the step's statements the last one went. */
  private position: number | undefined;
  private step: StepDraft | undefined = this.steps[0];

  constructor(
    private readonly steps: readonly StepDraft[],
    private readonly listing: Listing,
  ) {}

  /** Takes `step.name` or `name`, and gives the step and the name. */
  select(label: string): [StepDraft, string] {
    const [name = '', stepName] = label.split('.').reverse();
    const step = stepName === undefined ? this.step : this.steps.find((each) => each.name === stepName);
    if (!step) throw JCL.overriddenStepNotFound();
    this.step = step;
    return [step, name];
  }

  apply(statement: DdDraft): void {
    const [step, name] = this.select(statement.name);
    const override = { ...statement, name };
    const { dds } = step;
    if (name === '' && this.position === undefined) throw JCL.misplaced('DD');
    const at = name === '' ? this.position! + 1 : dds.findIndex((dd) => dd.name === name);
    const target = dds[at]?.name === name ? dds[at] : undefined;
    this.position = at < 0 ? dds.length : at;

    if (target) {
      this.listing.move(override.listed, 'before', target.listed);
      return merge(target, override);
    }
    const isLast = this.position === dds.length;
    this.listing.move(override.listed, isLast ? 'after' : 'before', isLast ? step.lastListed : dds[at]!.listed);
    if (isLast) step.lastListed = override.listed;
    dds.splice(this.position, 0, override);
  }
}
