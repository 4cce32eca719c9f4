/** For XREF: whether each data set's list of using jobs agrees with the jobs' own profiles. */
import { keyOf, type DataSetDefinition } from '../database/data-sets.js';
import type { Database } from '../database/database.js';

export function incompleteReferences(
  database: Database,
  sees: (job: string) => boolean,
): { dataSet: DataSetDefinition; fault: string }[] {
  const { jobs, profiles, dataSets, dataSetPredecessors, dataSetTriggers } = database;
  const naming = new Map<number, Set<string>>();
  for (const { name } of jobs.matching('*')) {
    for (const dd of profiles.stepsOf(name).flatMap(({ dds }) => dds))
      if (dd.kind === 'dataset') naming.set(dd.dataSet, (naming.get(dd.dataSet) ?? new Set<string>()).add(name));
  }
  return dataSets.numbered().flatMap((dataSet) => {
    const listed = profiles.jobsUsing(dataSet.number);
    const named = naming.get(dataSet.number) ?? new Set<string>();
    const links = dataSetPredecessors.to(keyOf(dataSet)).length + dataSetTriggers.from(keyOf(dataSet)).length;
    return [
      ...listed.filter(sees).flatMap((job) => (named.has(job) ? [] : `${job} DOES NOT USE IT`)),
      ...[...named].filter(sees).flatMap((job) => (listed.includes(job) ? [] : `${job} IS NOT LISTED`)),
      ...(listed.length + named.size + links === 0 ? ['NO USING JOBS'] : []),
    ].map((fault) => ({ dataSet, fault }));
  });
}
