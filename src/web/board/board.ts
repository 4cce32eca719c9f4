/** What stands beside the terminal. Each part needs the authority of the command that shows the same. */
import { pick } from '../../base/collections.js';
import type { Place } from '../backend.js';
import type { Board, ClassPart, ClockPart, Look, Overview, Source, TrainingPart } from '../protocol.js';
import { CHART_CHOICES, chartsOf } from './charts.js';
import { flowOf, MOST_NODES } from './flow.js';
import { jobPartOf } from './job.js';
import { guardedPart, requestForPart, sourcesFor, type Sources } from './needs.js';
import { queuedState } from './state.js';
import { timelineOf } from './timeline.js';

const TROUBLE_SHOWN = 8;

export const BLANK_BOARD: Board = {
  clock: null,
  overview: null,
  flow: null,
  timeline: null,
  charts: null,
  chartChoices: null,
  job: null,
  training: null,
  class: null,
};

export function boardOf(place: Place, look: Look): Board {
  const { ca7 } = place.system.parts;
  const { tab } = look;
  const sources = sourcesFor(place);
  const overview = guardedPart(place, 'overview', () => overviewOf(place, look, sources));
  const focus = { application: overview?.application ?? '*', around: look.around, sources };
  return {
    clock: guardedPart(place, 'clock', () => clockOf(place)),
    overview,
    flow: tab === 'flow' ? guardedPart(place, 'flow', () => flowOf(ca7, focus)) : null,
    timeline: tab === 'timeline' ? guardedPart(place, 'timeline', () => timelineOf(ca7, focus, look)) : null,
    charts: tab === 'graphs' ? guardedPart(place, 'charts', () => chartsOf(ca7, look)) : null,
    chartChoices: tab === 'graphs' ? guardedPart(place, 'chartChoices', () => CHART_CHOICES) : null,
    job: look.job ? jobPartOf(place, look.job) : null,
    training: tab === 'training' ? guardedPart(place, 'training', () => trainingOf(place)) : null,
    class: tab === 'class' ? guardedPart(place, 'class', () => classOf(place)) : null,
  };
}

function clockOf({ system: { parts }, session, training, classroom }: Place): ClockPart {
  const allows = (command: string): boolean => parts.interpreter.allows(command, session);
  return {
    user: session.operator!,
    now: parts.clock.now,
    speed: parts.speed.get(),
    snapshots: !training && allows('/SIM,SAVE=X') ? parts.snapshots.names : null,
    mayAdvance: allows('/SIM,ADVANCE=0001'),
    isReplay: parts.replay.isOn,
    isScenario: training !== undefined,
    isInstructor: classroom !== undefined,
  };
}

function overviewOf(place: Place, look: Look, sources: Sources): Overview {
  const { ca7 } = place.system.parts;
  const applications = sources.definitions ? ca7.database.jobs.systems() : [];
  const queued = ca7.queues.matching().map((job) => ({ job, state: queuedState(job, ca7.clock.now) }));
  const inState = (wanted: string): typeof queued => queued.filter(({ state }) => state === wanted);
  const counts: Overview['counts'] = {};
  for (const { state } of queued) counts[state] = (counts[state] ?? 0) + 1;
  const trouble = [...inState('failed'), ...inState('late')].slice(0, TROUBLE_SHOWN);

  const isSmall = applications.reduce((sum, { jobs }) => sum + jobs, 0) <= MOST_NODES;
  const isOffered = (wanted: string | undefined): boolean =>
    wanted === '*' || applications.some(({ system }) => system === wanted);
  const liveliest = [...trouble, ...queued.filter(({ job }) => job.origin), ...queued.toReversed()].map(
    ({ job }) => job.system,
  );
  const application =
    [look.application, ...(isSmall ? [] : [...liveliest.slice(0, 1), applications[0]!.system])].find(isOffered) ?? '*';
  const leftOut = (Object.keys(sources) as Source[]).filter((source) => !sources[source]);
  const mayForecast = ca7.security.may(place.session, requestForPart(place, 'timeline'));
  return {
    leftOut,
    mayForecast,
    applications,
    application,
    counts,
    trouble: trouble.map(({ job, state }) => ({ name: job.name, state })),
  };
}

function trainingOf({ training }: Place): TrainingPart | null {
  if (!training) return null;
  const { exercise, desk } = training;
  const { scenario, story } = exercise;
  const taken = desk.underWay().hints;
  return {
    ...pick(scenario, 'title', 'briefing', 'endsAt'),
    ...pick(exercise.progress(), 'goals', 'breaches'),
    news: story.get().news,
    hints: scenario.hints.slice(0, taken),
    hintsLeft: scenario.hints.length - taken,
  };
}

function classOf({ classroom }: Place): ClassPart | null {
  const trainees = classroom?.standings().map((standing) => ({
    ...pick(standing.person, 'id', 'name', 'team'),
    ...pick(standing, 'isConnected', 'passed', 'failed', 'exercise'),
  }));
  return trainees ? { trainees } : null;
}
