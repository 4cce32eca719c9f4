/** The reports of workload planning, and what they are about when no job asks for them. */
import { InputError, reading } from '../../../base/input-error.js';
import { Sequence } from '../../../base/sequence.js';
import { getFile } from '../../../datasets/transfer.js';
import type { Table } from '../../../print/table.js';
import { DAY } from '../../../sim/time.js';
import { defaulted, optional, parseOperands, type Values } from '../../../syntax/statement.js';
import { matching, yesOrNo } from '../../../syntax/values.js';
import { ALL_TIME } from '../../domain/logs/records.js';
import { projectCards } from '../../domain/planning/card-projection.js';
import { SELECTION, WHAT_IF, type Selection, type WhatIf } from '../../domain/planning/control.js';
import { projectCopy } from '../../domain/planning/copy-projection.js';
import { readWorkload, WORKLOAD_LIBRARY } from '../../domain/planning/data-cards.js';
import { actualOutcome, noteOf, type Outcome } from '../../domain/planning/outcome.js';
import { report, type Report, type Request } from '../report.js';
import { cardEdit, type Settings } from './card-edit.js';
import { jobTables, notRunTable } from './jobs.js';
import { hourlyUsage, resourceSummary } from './resources.js';
import { titleLines } from './titles.js';

export interface PlanningReport {
  readonly name: string;
  readonly title: string;
  /** Where SASSWP00 prints it. */
  readonly ddName: string;
  /** It can also be made of what really ran. */
  readonly hasActual?: boolean;
  tables(outcome: Outcome): Table[];
}

function hourly(
  name: string,
  ddName: string,
  label: string,
  resource: Parameters<typeof hourlyUsage>[1],
): PlanningReport {
  const title = `HOURLY ${label} USAGE PROJECTION`;
  return { name, title, ddName, tables: (outcome) => [hourlyUsage(outcome, resource, title)] };
}

const SUMMARY = 'RESOURCE SUMMARY PROJECTION';

/** All but WLP01, which is about the run itself. */
export const OUTCOME_REPORTS: readonly PlanningReport[] = [
  hourly('WLP02', 'INTRPT', 'INIT', 'initiators'),
  hourly('WLP03', 'TP1RPT', 'TP1', 'tapes1'),
  hourly('WLP04', 'TP2RPT', 'TP2', 'tapes2'),
  hourly('WLP05', 'CPURPT', 'CPU', 'cpu'),
  { name: 'WLP06', title: SUMMARY, ddName: 'RESRPT', tables: (outcome) => [resourceSummary(outcome, SUMMARY)] },
  {
    name: 'WLP07',
    title: 'DETAILED RESOURCE UTILIZATION AND JOB SUMMARY',
    ddName: 'DETRPT',
    hasActual: true,
    tables: jobTables,
  },
];

const PROJECTING = {
  DATA: optional(
    matching(/^\S+$/, `a member of ${WORKLOAD_LIBRARY}, or a data set`),
    'The cards to project. Without them, a copy of the system is run.',
  ),
  ...WHAT_IF,
};
const KEYWORDS = { ...PROJECTING, ACTUAL: defaulted(yesOrNo, 'N', 'Report what really ran.'), ...SELECTION };

type Options = Values<typeof PROJECTING> & Partial<Values<typeof KEYWORDS>>;

function pick<T>(options: Options, keywords: object): T {
  return Object.fromEntries(Object.entries(options).filter(([keyword]) => keyword in keywords)) as T;
}

function requireDefaults(options: Options, keywords: typeof WHAT_IF | typeof SELECTION, need: string): void {
  const defaults: Settings = parseOperands({ name: '', keywords }, '');
  const changed = Object.entries(pick<Settings>(options, keywords)).find(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(defaults[name]),
  );
  if (changed) throw new InputError(`${changed[0]} needs ${need}`);
}

function outcomeOf(options: Options, { ca7, log, period }: Request): { outcome: Outcome; settings: Settings } {
  const { DATA, ACTUAL } = options;
  const { now } = ca7.clock;
  if (ACTUAL && DATA) throw new InputError('ACTUAL and DATA cannot be used together');
  if (!DATA) requireDefaults(options, WHAT_IF, 'DATA, the cards that FWLP writes');
  if (ACTUAL) {
    const settings = pick<Selection>(options, SELECTION);
    const outcome = actualOutcome(log, period, settings);
    const from = period.from === ALL_TIME.from ? (Sequence.of(outcome.runs).first()?.startedAt ?? now) : period.from;
    return {
      outcome: { ...outcome, period: { from, to: period.to === ALL_TIME.to ? Math.max(from, now) : period.to } },
      settings,
    };
  }
  requireDefaults(options, SELECTION, 'ACTUAL=Y');
  if (!DATA) {
    const from = Math.max(now, period.from);
    const to = period.to === ALL_TIME.to ? from + DAY : period.to;
    if (to <= from + 1)
      throw new InputError('the period is over, so there is nothing to project: WLP07 with ACTUAL=Y shows what ran');
    return { outcome: projectCopy(ca7, { from, to }), settings: {} };
  }
  if (period.from !== ALL_TIME.from || period.to !== ALL_TIME.to)
    throw new InputError('with DATA, the cards give the period');
  const source = DATA.includes('.') ? DATA : `${WORKLOAD_LIBRARY}(${DATA})`;
  const settings = pick<WhatIf>(options, WHAT_IF);
  const cards = String(getFile(ca7.host.dataSets, source)).split('\n');
  return reading(source, () => {
    const { faults, ...workload } = readWorkload(cards);
    if (faults.length > 0) throw new InputError(faults[0]);
    return { outcome: projectCards(ca7, workload, settings, true), settings };
  });
}

function declared(
  { name, title, hasActual }: Omit<PlanningReport, 'tables' | 'ddName'>,
  tablesOf: (outcome: Outcome, settings: Settings) => Table[],
): Report {
  return report({
    name,
    title,
    guide: 'Report Reference Guide, chapter 4',
    keywords: hasActual ? KEYWORDS : PROJECTING,
    titleLines: (page, { ca7 }) => titleLines(name, ca7.clock.now, page),
    tables(options: Options, request) {
      const { outcome, settings } = outcomeOf(options, request);
      return tablesOf(outcome, settings);
    },
  });
}

/** Without the job that would print WLP01 beside it, a report says itself which jobs did not run. */
function withNotRun(tables: Table[], outcome: Outcome): Table[] {
  return outcome.kind === 'ACTUAL' ? tables : [...tables, notRunTable(outcome)];
}

export const PLANNING_REPORTS: readonly Report[] = [
  {
    ...declared({ name: 'WLP01', title: 'CARD INPUT EDIT', hasActual: true }, (outcome, settings) => [
      cardEdit([], settings, outcome.notRun.map(noteOf), outcome),
    ]),
    differences: ['The layout and the messages are ours.'],
  },
  ...OUTCOME_REPORTS.map((each) => declared(each, (outcome) => withNotRun(each.tables(outcome), outcome))),
];
