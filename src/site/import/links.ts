/** The sections that tie a job to other things, as the cards of DB.2, DB.3 and RM.1. */
import { jobName } from '../../ca7/commands/types.js';
import { keywords, type Operands } from '../../syntax/cards.js';
import type { ListedDataSets } from './data-sets.js';
import type { Draft } from './draft.js';
import type { Entry, Line } from './listing.js';
import { itemsOf, keywordsIn, termsOf, type Item, type ItemForm, type Terms } from './terms.js';
import { loopsAmong, type JobTrigger } from './trigger-loops.js';

const TRIGGER = {
  first: /^(JOB|DSN)=/,
  further: /^(DSNBR|SCHID)=/,
  known: 'JOB DSN DSNBR SCHID QTM DOTM LEADTM SUBMTM',
};
const TRIGGERED = { ...TRIGGER, first: /^JOB=/ };
const SUCCESSOR = { first: /^JOB=/, known: 'JOB SCHID LEADTM NEXT-RUN' };
const RESOURCE = { first: /^RSRC=/, further: /^SCHID=/, known: 'RSRC SCHID TYPE FREE STEP' };

/** For lines that begin with free text, which runs up to the last SCHID. */
function withText(text: string): Terms {
  if (text.startsWith('CREATED BY')) return {};
  const [, name, value, rest] = /^(USR|RPTID)=(.*) (SCHID=.*)$/.exec(text) ?? [];
  if (name) return { [name]: value!.trim(), ...termsOf(rest!) };
  return { ...termsOf(text), ...(/\bPERM DSN\b/.test(text) && { TYPE: 'PERM' }) };
}

const REPORT: ItemForm = { first: /^RPTID=.* SCHID=/, known: 'RPTID SCHID STEP DD', read: withText };
const REQUIREMENT: ItemForm = {
  first: /^(JOB=|DSN=|USR=.* SCHID=)/,
  further: /^(DSNBR=|SCHID=|CREATED BY)/,
  read: withText,
  known: 'JOB DSN USR DSNBR SCHID LEADTM NEXT-RUN VRSN PERM TYPE',
};

/** A link is listed at both its ends, and a job may be listed twice, so each is defined where it is first met. */
export class Links {
  private readonly met = new Map<string, { line: Line; terms: string }>();
  private readonly triggers: (JobTrigger & { line: Line })[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly dataSets: ListedDataSets,
    private readonly isDefined: (job: string) => boolean,
  ) {}

  /** Those that the job owns. */
  addOwn({ name, sections }: Entry): void {
    for (const item of this.items(sections['TRIGGERED JOBS'], TRIGGERED))
      this.trigger(item, name, item.terms.JOB ?? '');
    for (const item of this.items(sections.REQUIREMENTS, REQUIREMENT)) this.requirement(item, name);
    for (const { line, terms } of this.items(sections['REPORT IDS'], REPORT)) {
      const report = only(terms, REPORT.known);
      if (this.isNew(line, ['report', name, report])) this.draft.at(line).report(name, report);
    }
    for (const { line, terms } of this.items(sections['VIRTUAL RESOURCES'], RESOURCE)) {
      const resource = only(terms, RESOURCE.known);
      if (this.isNew(line, ['resource', name, resource])) this.draft.at(line).resource(name, resource);
    }
  }

  /** Those that other jobs and data sets own, which may not be listed themselves. */
  addOthers({ name, sections }: Entry): void {
    for (const item of this.items(sections['TRIGGERED BY'], TRIGGER)) this.trigger(item, item.terms.JOB, name);
    for (const { line, terms } of this.items(sections['SUCCESSOR JOBS'], SUCCESSOR)) {
      const [, mark, successor] = /^([?/]?)(.*)$/.exec(terms.JOB ?? '')!;
      if (this.checkDefined(line, successor!))
        this.requirement({ line, terms: { ...terms, JOB: mark + name } }, successor!, false);
    }
  }

  warnOfLoops(): void {
    for (const { closedBy, jobs, scheduleId } of loopsAmong(this.triggers))
      this.draft.warn(closedBy.line, `this trigger closes a loop under schedule id ${scheduleId}: ${jobs.join(' > ')}`);
  }

  /** Without a job, it is the data set's. */
  private trigger({ line, terms }: Item, JOB: string | undefined, TJOB: string): void {
    const { DSN, SCHID: ids = '', SUBMTM } = terms;
    const [scheduleId = 0, newScheduleId = 0] = ids.split('/').map(Number);
    if (!/^\d*(\/\d+)?$/.test(ids)) return this.draft.complain(line, `SCHID=${ids} is not a schedule id`);
    if (!this.checkDefined(line, TJOB) || (JOB !== undefined && !this.checkDefined(line, JOB))) return;
    const key = { JOB, DSN, TJOB, SCHID: scheduleId };
    const times = { TRGID: newScheduleId || '', ...only(terms, 'DOTM QTM LEADTM'), SBTM: SUBMTM !== '0000' && SUBMTM };
    if (!this.isNew(line, ['trigger', key], keywords(times))) return;
    if (JOB === undefined) this.dataSets.note(line, terms);
    else this.triggers.push({ line, from: JOB, to: TJOB, scheduleId, newScheduleId });
    this.draft.at(line).trigger({ ...key, ...times });
  }

  private requirement({ line, terms }: Item, job: string, isWhole = true): void {
    const { JOB, DSN, USR, 'NEXT-RUN': NEXTRUN } = terms;
    const key = { SCHID: terms.SCHID, PRED: JOB, DSN, USR };
    const rest = { ...only(terms, 'LEADTM PERM'), NEXTRUN };
    if (!this.isNew(line, ['requirement', job, key], isWhole ? keywords(rest) : undefined)) return;
    if (DSN !== undefined) this.dataSets.note(line, terms);
    this.draft.at(line).requirement(job, { ...key, ...rest });
  }

  private isNew(line: Line, key: unknown, terms?: readonly string[]): boolean {
    const id = JSON.stringify(key);
    const earlier = this.met.get(id);
    if (!earlier) this.met.set(id, { line, terms: String(terms) });
    else if (terms && earlier.terms !== String(terms))
      this.draft.complain(line, `line ${earlier.line.number} gives it other terms, which were used`);
    return !earlier;
  }

  private checkDefined(line: Line, job: string): boolean {
    if (this.isDefined(job)) return true;
    this.draft.complain(line, whyUndefined(job));
    return false;
  }

  private items(lines: readonly Line[] | undefined, form: ItemForm): Item[] {
    return itemsOf(lines, form, this.draft.complain);
  }
}

export function whyUndefined(job: string): string {
  if (jobName.parse(job)) return `job ${job} has no row in the listing, and is not in the database`;
  return `the job name ${job} has ${job.length} characters, and must be ${jobName.form}`;
}

function only(terms: Terms, names: string): Operands {
  const chosen: Operands = {};
  for (const name of keywordsIn(names)) chosen[name] = terms[name];
  return chosen;
}
