import type { Database } from '../database/database.js';
import { type LinkTable, appliesTo, type Link } from '../database/links.js';
import type { NextRun } from '../database/predecessors.js';
import type { ForecastRun } from './run.js';

export interface Check {
  kind: 'JOB' | 'DSN' | 'NWK' | 'USR';
  name: string;
  /** Nothing that CA-7 runs will satisfy it. */
  isExternal: boolean;
}

/** What the database says that a run must wait for, whether or not it will be satisfied by then. */
export function checklistOf(database: Database, { job, scheduleId }: ForecastRun): Check[] {
  const { predecessors, dataSetPredecessors, userPredecessors, dataSets, profiles } = database;
  const applying = <L extends Link & NextRun>(links: LinkTable<L>): L[] =>
    links.from(job.name).filter((link) => appliesTo(link, scheduleId) && link.nextRun !== 'SKIP');
  const inputs = (job.maintenance ? [] : applying(dataSetPredecessors))
    .filter((link) => !link.isPermanent)
    .map(({ other }) => dataSets.byKey(other))
    .filter(({ type }) => type !== 'PERM');
  return [
    ...applying(predecessors).map(({ other }): Check => ({ kind: 'JOB', name: other, isExternal: false })),
    ...inputs.map(({ name, number }): Check => ({ kind: 'DSN', name, isExternal: !profiles.hasCreator(number) })),
    ...applying(database.networkConnections)
      .filter((link) => database.networks.get(link.network).type === 'INPUT')
      .map(({ network }): Check => ({ kind: 'NWK', name: network, isExternal: false })),
    ...applying(userPredecessors).map(({ other }): Check => ({ kind: 'USR', name: other, isExternal: true })),
  ];
}
