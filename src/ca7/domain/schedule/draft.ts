/** A terminal's work area, in which a schedule is put together before it is stored. */
import { zeroPadded } from '../../../syntax/columns.js';
import type { Database } from '../database/database.js';
import { checkStationCount } from '../networks/defining.js';
import { networkIn } from '../networks/definition.js';
import { SCHEDULING } from './messages.js';
import type { Rule } from './schedule.js';

export class Draft {
  /** As a schedule names its owner. */
  job: string | undefined;
  calendar: string | undefined;
  /** What SAVE and REPL on DB.2.1 store. */
  rules: readonly Rule[] = [];
  /** What the edit panel works on, until its own SAVE. */
  edited: readonly Rule[] = [];
  private storedFor: string | undefined;

  clear(): void {
    this.job = this.calendar = this.storedFor = undefined;
    this.rules = this.edited = [];
  }

  fetch(database: Database, job: string): void {
    const { calendar, rules } = database.schedulesFor(job).get(job);
    this.job = job;
    this.calendar = calendar;
    this.rules = rules;
    this.storedFor = undefined;
  }

  store(database: Database, how: 'add' | 'replace', job: string, calendar: string, operator: string): void {
    const network = networkIn(job);
    if (network !== undefined) checkStationCount(database.networks.get(network), this.rules);
    database.schedulesFor(job)[how]({ job, calendar, rules: [...this.rules] }, database.stamp('DBM', operator));
    this.calendar = calendar;
    this.storedFor = job;
  }

  /** For a deck, which cannot put a refused store right: the rules go no further than if it had worked. */
  giveUp(job: string): void {
    this.storedFor = job;
  }

  /** What was stored for one job does not leak into the next job's schedule. */
  edit(job: string | undefined): void {
    if (this.storedFor !== undefined && this.storedFor !== job) this.clear();
    this.edited = this.rules;
  }

  keepEdits(): void {
    this.rules = this.edited;
  }

  rule(id: number): Rule {
    const rule = this.edited.find((each) => each.id === id);
    if (!rule) throw SCHEDULING.editRefused({ cause: `SCHID ${zeroPadded(id, 3)} NOT FOUND` });
    return rule;
  }

  add(rule: Rule): void {
    if (this.edited.some(({ id }) => id === rule.id)) {
      throw SCHEDULING.editRefused({ cause: `SCHID ${zeroPadded(rule.id, 3)} ALREADY EXISTS, USE REPL` });
    }
    this.edited = [...this.edited, rule].sort((a, b) => a.id - b.id);
  }

  /** A cycle that is left as it was keeps its beat. */
  replace(rule: Rule): void {
    const old = this.rule(rule.id).symmetric;
    const isSameCycle = old?.start === rule.symmetric?.start && old?.span === rule.symmetric?.span;
    this.delete(rule.id);
    this.add(isSameCycle ? { ...rule, symmetric: old } : rule);
  }

  delete(id: number): void {
    const rule = this.rule(id);
    this.edited = this.edited.filter((each) => each !== rule);
  }
}
