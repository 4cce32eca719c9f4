/** The sections about what ties a job to other things: triggers, requirements and reports. */
import { formatMinutes } from '../../../sim/time.js';
import { wrap, zeroPadded } from '../../../syntax/columns.js';
import type { Database } from '../../domain/database/database.js';
import type { Link } from '../../domain/database/links.js';
import {
  successorsOf,
  type DataSetPredecessor,
  type NextRun,
  type Predecessor,
  type PredecessorTerms,
  type Report,
} from '../../domain/database/predecessors.js';
import type { Trigger } from '../../domain/database/triggers.js';
import type { VisibilityFilter } from '../../domain/database/visibility-filter.js';
import type { NetworkConnection } from '../../domain/networks/connections.js';
import { networkIn, type NetworkDefinition, type NetworkType } from '../../domain/networks/definition.js';
import { withCount, type Connection } from '../../domain/resources/connections.js';
import { LISTING_COLUMNS, NONE, PROTECTED, section } from '../listing.js';
import { lastTime, type Section } from './job-entry.js';
import { memberNumber } from './selection.js';

const LINK_MARGIN = 10;
export const INDENT = '   ';

export const linkSection = (title: string, lines: readonly string[]): string[] => section(title, lines, LINK_MARGIN);

/** An indented list of jobs, whose label is repeated on each line that it takes. */
export function jobList({ visibility }: Database, label: string, all: readonly string[]): string[] {
  const jobs = [...new Set(all.map((job) => (visibility.sees(job) ? job : PROTECTED)))];
  const start = `${INDENT}${label} `;
  return wrap(jobs.join(' ') || NONE, LISTING_COLUMNS - LINK_MARGIN - start.length).map((line) => start + line);
}

/** The id that fires it, and the one that the triggered job takes if that differs. */
export function triggerIds({ scheduleId, newScheduleId }: Trigger): string {
  return zeroPadded(scheduleId, 3) + (newScheduleId ? `/${zeroPadded(newScheduleId, 3)}` : '');
}

function triggerTerms(trigger: Trigger): string {
  const { dueOutMinute, queueMinutes = 0, leadMinutes, submitMinute } = trigger;
  const due =
    dueOutMinute === undefined ? ` QTM=${formatMinutes(queueMinutes)}` : `DOTM=${formatMinutes(dueOutMinute)}`;
  return `SCHID=${triggerIds(trigger).padEnd(7)} ${due} LEADTM=${formatMinutes(leadMinutes)} SUBMTM=${formatMinutes(submitMinute)}`;
}

const jobTriggerLine = (visibility: VisibilityFilter, name: string, trigger: Trigger): string =>
  `JOB=${name.padEnd(8)} ${visibility.sees(name) ? triggerTerms(trigger) : PROTECTED}`;

function triggeredJobs(visibility: VisibilityFilter, triggers: readonly Trigger[]): string[] {
  const lines = triggers.map((each) => jobTriggerLine(visibility, each.other, each));
  return linkSection('TRIGGERED JOBS', lines);
}

/** For a data set or a network, whose listing does not even name a protected job. */
export function visibleTriggeredJobs(visibility: VisibilityFilter, triggers: Trigger[]): string[] {
  const visible = visibility.about(triggers, ({ other }) => other);
  return triggeredJobs(visibility, visible);
}

export const triggering: Section = (
  { name },
  { database: { triggers, dataSetTriggers, dataSets, networkTriggers, visibility } },
) => [
  ...linkSection('TRIGGERED BY JOBS/DATASETS/NETWORKS', [
    ...triggers.to(name).map((each) => jobTriggerLine(visibility, each.owner, each)),
    ...dataSetTriggers
      .to(name)
      .flatMap((each) => [
        `DSN=${dataSets.byKey(each.owner).name}`,
        `${INDENT}DSNBR=${each.owner} ${triggerTerms(each)}`,
      ]),
    ...networkTriggers.to(name).map((each) => `NWK=${networkIn(each.owner)!.padEnd(8)} ${triggerTerms(each)}`),
  ]),
  ...triggeredJobs(visibility, triggers.from(name)),
];

function terms({ scheduleId, leadHours = 0, nextRun }: Link & NextRun & Partial<PredecessorTerms>): string {
  const lead = leadHours > 0 ? ` LEADTM=${zeroPadded(leadHours, 2)}` : '';
  return `SCHID=${zeroPadded(scheduleId, 3)}${lead}${nextRun === 'YES' ? '' : ` NEXT-RUN=${nextRun}`}`;
}

const predecessorLine = (name: string, link: Predecessor): string => `JOB=${name.padEnd(9)} ${terms(link)}`;

function dataSetLines(link: DataSetPredecessor, database: Database): string[] {
  const { dataSets, profiles } = database;
  const { name, number, type, creations } = dataSets.byKey(link.other);
  const permanence = type === 'PERM' ? '*PERM DSN*' : '';
  return [
    `DSN=${name.padEnd(44)} ${permanence} ${link.isPermanent ? 'PERM=Y' : ''}`,
    `${INDENT}DSNBR=${link.other} ${terms(link)} VRSN=${lastTime(creations[0]?.at)}`,
    ...jobList(database, 'CREATED BY', profiles.jobsUsing(number, 'output')),
  ];
}

function networkLines(link: NetworkConnection, network: NetworkDefinition): string[] {
  const ids = zeroPadded(link.scheduleId, 3);
  const once = link.nextRun === 'YES' ? '' : ` NEXT-RUN=${link.nextRun}`;
  return [
    `NWK=${link.network.padEnd(8)} SCHID=${ids} NWKSCHID=${zeroPadded(link.networkScheduleId, 3)} LEADTM=${zeroPadded(link.leadTime, 4)}${once}`,
    `${INDENT}NWNBR=${memberNumber('NW', network)} SUBID=${link.subId.padEnd(8)} DESC=${link.description.padEnd(8)} *${network.type}*`,
  ];
}

type RequirementKind = 'job' | 'data set' | 'user' | NetworkType;
export const EVERY_KIND: RequirementKind[] = ['job', 'INPUT', 'OUTPUT', 'data set', 'user'];

export function requirements(kinds: RequirementKind[], isWanted: (link: NextRun) => boolean = () => true): Section {
  return ({ name }, { database }) => {
    const wanted = <L extends Link & NextRun>(table: { from(job: string): L[] }): L[] =>
      table.from(name).filter(isWanted);
    const networksOf = (type: NetworkType) => () =>
      wanted(database.networkConnections).flatMap((link) => {
        const network = database.networks.get(link.network);
        return network.type === type ? networkLines(link, network) : [];
      });
    const linesOf = {
      INPUT: networksOf('INPUT'),
      OUTPUT: networksOf('OUTPUT'),
      job: () => wanted(database.predecessors).map((each) => predecessorLine(each.other, each)),
      'data set': () => wanted(database.dataSetPredecessors).flatMap((each) => dataSetLines(each, database)),
      user: () => wanted(database.userPredecessors).map((each) => `USR=${each.other.padEnd(36)} ${terms(each)}`),
    };
    const lines = kinds.flatMap((kind) => linesOf[kind]());
    return linkSection('REQUIREMENTS AND NETWORK CONNECTIONS', lines);
  };
}

const resourceLines = ({ other, count, scheduleId, type, free, step }: Connection): string[] => [
  `RSRC=${withCount(other, count)}`,
  `${INDENT}SCHID=${zeroPadded(scheduleId, 3)} TYPE=${type} FREE=${free}${step ? ` STEP=${step}` : ''}`,
];

export const virtualResources: Section = ({ name }, { database }) =>
  linkSection('VIRTUAL RESOURCES', database.resourceConnections.from(name).flatMap(resourceLines));

/** The job that has the requirement, after any `?` or `/` with which it names its predecessor. */
export const successorName = ({ owner, other }: Link): string => (/^[?/]/.exec(other)?.[0] ?? '') + owner;

export const successors: Section = ({ name }, { database }) =>
  linkSection(
    'SUCCESSOR JOBS',
    database.visibility
      .about(successorsOf(database, name), ({ owner }) => owner)
      .map((each) => predecessorLine(successorName(each), each)),
  );

const reportLine = ({ id, scheduleId, step, ddName }: Report): string =>
  `RPTID=${id.padEnd(10)} SCHID=${zeroPadded(scheduleId, 3)} STEP=${step.padEnd(8)} DD=${ddName}`;

export const reports: Section = ({ name }, { database }) =>
  linkSection('REPORT IDS', database.reports.from(name).map(reportLine));
