/** Gives the writer the workstation networks, with their schedules, their triggers and their connections to jobs. */
import type { Database } from '../domain/database/database.js';
import { connectionsTo } from '../domain/networks/connections.js';
import { scheduleOf } from '../domain/networks/defining.js';
import { indexName, type NetworkDefinition } from '../domain/networks/definition.js';
import { Definitions, writeSchedule } from './definitions.js';
import type { DeckWriter } from './writer.js';

/**
 * With some jobs named, it is only the networks that are tied to them, and only those ties. Gives the networks, whose
 * documentation the caller writes, and whose schedules it has resolved.
 */
export function writeNetworks(writer: DeckWriter, database: Database, jobs?: ReadonlySet<string>): NetworkDefinition[] {
  const definitions = new Definitions(database, writer);
  const isWanted = (job: string): boolean => jobs?.has(job) ?? database.jobs.find(job) !== undefined;
  return database.networks.numbered().filter((network) => {
    const { name, type, stations, subId, job, proseFrom } = network;
    const connections = connectionsTo(database, name).filter(({ owner }) => isWanted(owner));
    const triggers = database.networkTriggers.from(indexName(name)).filter(({ other }) => isWanted(other));
    if (jobs && connections.length + triggers.length === 0) return false;

    writer.network(name, type, stations, { SUBID: subId, JOB: job, SCHPROSE: proseFrom });
    const schedule = scheduleOf(database, network);
    if (schedule) writeSchedule(writer, schedule);
    for (const trigger of triggers) definitions.trigger({ NWK: name }, trigger);
    for (const link of connections)
      writer.requirement(link.owner, {
        NETWORK: name,
        SUBID: link.subId,
        SCHID: link.scheduleId || '',
        LEADTM: link.leadTime || '',
        NWKSCHID: link.networkScheduleId || '',
        DESC: link.description,
        NEXTRUN: link.nextRun !== 'YES' && link.nextRun,
      });
    return true;
  });
}
