/** What XREF and UCC7DBVR look for among workstation networks. */
import type { Database } from '../database/database.js';
import { connectionsTo } from '../networks/connections.js';
import { indexName, networkIn, type NetworkDefinition } from '../networks/definition.js';
import type { PointerFault } from './pointers.js';

/** Networks that no job uses or is triggered by, and their triggers of jobs that are gone, which a repair deletes. */
export function incompleteNetworks(
  database: Database,
  repairs: boolean,
): { network: NetworkDefinition; fault: string }[] {
  const { networks, networkTriggers, jobs } = database;
  return networks.numbered().flatMap((network) => {
    const triggers = networkTriggers.from(indexName(network.name));
    const strays = triggers.filter(({ other }) => !jobs.find(other));
    if (repairs) for (const stray of strays) networkTriggers.remove(stray);
    return [
      ...strays.map(({ other }) => `${other} ${repairs ? 'TRIGGER DELETED' : 'IS NOT DEFINED'}`),
      ...(connectionsTo(database, network.name).length + triggers.length === 0 ? ['NO USING JOBS'] : []),
    ].map((fault) => ({ network, fault }));
  });
}

export function faultsInNetworkIndex({ networks, networkTriggers, jobs, documents }: Database): PointerFault[] {
  const strays = documents.numbered().filter(({ kind, subject }) => kind === 'NWK' && !networks.find(subject));
  const triggers = networkTriggers.matching('owner', '*').filter(({ other }) => !jobs.find(other));
  return [
    ...strays.map(({ subject }) => ({ number: 55, text: `THERE IS DOCUMENTATION FOR NETWORK ${subject}` })),
    ...triggers.map(({ owner, other }) => ({ number: 63, text: `NETWORK ${networkIn(owner)} TRIGGERS JOB ${other}` })),
  ].map(({ number, text }) => ({ number, text: `${text}, WHICH IS NOT DEFINED` }));
}

export function faultsInNetworkSchedules(database: Database): PointerFault[] {
  return Object.entries(database.networkSchedules).flatMap(([type, schedules]) =>
    schedules.matching('*').flatMap(({ job }) => {
      const network = database.networks.find(networkIn(job)!);
      if (network?.type === type) return [];
      const text = `THERE IS A SCHEDULE FOR ${type} NETWORK ${networkIn(job)}, WHICH IS NOT DEFINED`;
      return { number: type === 'INPUT' ? 65 : 68, text };
    }),
  );
}
