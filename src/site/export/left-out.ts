/** What a system has under way or in store, which a site cannot hold. */
import type { Parts } from '../../system/parts.js';

const MOST_NAMED = 10;

/** Gives a warning for each kind that the system has. The copy's scan brings in again a scheduled run that has not been submitted. */
export function leftOut({ ca7, jes, events, dataSets }: Parts): string[] {
  const { jobs } = jes.machine;
  const queued = ca7.queues.matching().filter(({ entryMode, attempt }) => entryMode !== 'SSCN' || attempt);
  const inJes = [...jobs.named('*', 'input'), ...jobs.active()].filter(({ isStartedTask }) => !isStartedTask);
  return [
    ...warning('what /SIM has decided for the next runs of these jobs', jes.execution.fates.jobNames()),
    ...warning('the skipping or delaying of these events', namesOf(events.putOff())),
    ...warning('these runs, which are queued or running', namesOf([...queued, ...inJes])),
    ...warning('these data sets, which are not catalogued', namesOf(dataSets.catalog.uncatalogued())),
  ];
}

const namesOf = (things: readonly { name: string }[]): string[] => [...new Set(things.map(({ name }) => name))];

function warning(what: string, names: readonly string[]): string[] {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.length > 0 ? [`the site leaves out ${what}: ${names.slice(0, MOST_NAMED).join(', ')}${more}`] : [];
}
