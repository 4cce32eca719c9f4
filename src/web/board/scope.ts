/** Which jobs a picture is of. */
import type { Ca7 } from '../../ca7/domain/ca7.js';
import type { State } from '../protocol.js';
import { spread, type Edges } from './edges.js';
import type { Sources } from './needs.js';
import { queuedState } from './state.js';

/** On each side of a job. */
export const MOST_AROUND = 12;

export interface Focus {
  application: string;
  around: string | undefined;
  sources: Sources;
}

export interface Scope {
  inside: Set<string>;
  isCutShort: boolean;
}

/** How many jobs a picture has room for. If there are more, those in these states and their neighbours come first. */
export interface Room {
  most: number;
  favours: readonly State[];
}

export function scopeOf(
  ca7: Ca7,
  { application, around, sources }: Focus,
  edges: Edges,
  { most, favours }: Room,
): Scope {
  if (around) return surroundingsOf(ca7, around, edges, sources);
  const defined = sources.definitions ? ca7.database.jobs.firstIn(application, most + 1) : [];
  const queued = ca7.queues.matching().filter(({ system }) => application === '*' || system === application);
  const all = new Set([...defined, ...(application === '*' ? queued.map(({ name }) => name) : [])]);
  if (all.size <= most) return { inside: all, isCutShort: false };

  const favoured = favours.flatMap((state) => queued.filter((job) => queuedState(job, ca7.clock.now) === state));
  const neighbours = (name: string): string[] =>
    [...edges.before(name), ...edges.after(name)].filter((each) => isOf(ca7, application, each));
  const seeds = favoured.slice(0, most).map(({ name }) => name);
  const { names } = spread(seeds, neighbours, most);
  return { inside: new Set([...new Set([...names, ...all])].slice(0, most)), isCutShort: true };
}

export function isOf({ database }: Ca7, application: string, job: string): boolean {
  return application === '*' || database.jobs.find(job)?.system === application;
}

function surroundingsOf({ database, queues, priorRuns }: Ca7, job: string, edges: Edges, sources: Sources): Scope {
  const tables = [sources.definitions && database.jobs, queues, sources.priorRuns && priorRuns];
  const isKnown = tables.some((each) => each && each.matching(job).length > 0);
  const sides = [(name: string) => edges.before(name), (name: string) => edges.after(name)];
  const found = sides.map((next) => spread(isKnown ? [job] : [], next, MOST_AROUND + 1));
  return {
    inside: new Set(found.flatMap(({ names }) => [...names])),
    isCutShort: found.some(({ isCutShort }) => isCutShort),
  };
}
