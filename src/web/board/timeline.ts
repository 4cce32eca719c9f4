/** The runs around the present: what was planned, what happened, and what is likely to. */
import { orUndefined } from '../../base/attempts.js';
import { groupBy, pick } from '../../base/collections.js';
import { Refusal } from '../../base/message.js';
import type { Ca7 } from '../../ca7/domain/ca7.js';
import { forecastQueues } from '../../ca7/domain/forecast/forward.js';
import type { ForecastRun } from '../../ca7/domain/forecast/run.js';
import type { RunLogEntry } from '../../ca7/domain/logs/run-log.js';
import type { QueuedJob } from '../../ca7/domain/queues/queued-job.js';
import { HOUR, type Instant } from '../../sim/time.js';
import type { Bar, Look, Span, Timeline } from '../protocol.js';
import { Edges, spread } from './edges.js';
import { scopeOf, type Focus } from './scope.js';
import { queuedState, URGENCY } from './state.js';

const MOST_BARS = 200;
/** The jobs whose triggers are followed to find what will come. */
const MOST_SOURCES = 500;
/** Terminals wait while a forecast is made, so a site of more jobs is never forecast whole. */
const LARGEST_WHOLE_SITE = 2000;
const TRIGGER_LEVELS = 30;
/** A job waits only for a run of its predecessor that is due about when it is. */
const SAME_NIGHT_MS = 12 * HOUR;

interface Run extends Bar {
  trigger?: Run | undefined;
  /** Of the runs that it waits for, the last to end. */
  after?: Run | undefined;
}

const startOf = ({ actual, forecast, plan }: Bar): Instant => (actual[0]?.span ?? forecast ?? plan)![0];
const endOf = ({ actual, forecast, plan }: Bar): Instant => (forecast ?? actual.at(-1)?.span ?? plan)![1];
const dueOf = (bar: Bar): Instant => bar.plan?.[1] ?? endOf(bar);
const planOf = (run: QueuedJob | RunLogEntry): Span | undefined =>
  run.entryMode === 'EXTL' ? undefined : [run.deadlineAt, run.dueOutAt];
const last = (runs: Run[]): Run | undefined =>
  runs.reduce<Run | undefined>((a, b) => (a && endOf(a) >= endOf(b) ? a : b), undefined);

/** The critical path leads to the chosen job, or else to the last to end. */
export function timelineOf(ca7: Ca7, focus: Focus, { hours, shiftHours, job }: Look): Timeline {
  const { now } = ca7.clock;
  const from = Math.round(now / HOUR + shiftHours - hours / 2) * HOUR;
  const span: Span = [from, from + hours * HOUR];
  const edges = new Edges(ca7.database, focus.sources);
  const isWhole =
    !focus.around &&
    focus.application === '*' &&
    ca7.database.jobs.firstIn('*', LARGEST_WHOLE_SITE + 1).length <= LARGEST_WHOLE_SITE;
  const { inside: scope, isCutShort = false } = isWhole
    ? {}
    : scopeOf(ca7, focus, edges, { most: MOST_BARS, favours: URGENCY });
  const { names: sources, isCutShort: lacksPredecessors = false } = scope
    ? spread(scope, (name) => edges.before(name), MOST_SOURCES)
    : {};

  const byId = focus.sources.runLog ? pastRuns(ca7, sources, span) : new Map<number, Run>();
  const runs = [...new Set([...byId.values(), ...comingRuns(ca7, sources, span[1], byId)])];
  const named = groupBy(runs, ({ name }) => name);
  const settled = new Set<Run>();

  /** Puts a forecast back until what it waits for has ended. */
  function settle(run: Run, depth = 0): Run {
    if (settled.has(run) || depth > MOST_SOURCES) return run;
    settled.add(run);
    const required = edges
      .into(run.name)
      .filter(({ kind }) => kind !== 'exclusion')
      .flatMap((edge) => {
        const candidates = (named.get(edge.from) ?? []).filter(
          (other) => Math.abs(dueOf(other) - dueOf(run)) < SAME_NIGHT_MS,
        );
        const distance = (other: Run): number => Math.abs(dueOf(other) - dueOf(run));
        if (run.actual.length > 0) return candidates.filter((other) => endOf(other) <= startOf(run));
        return edge.kind === 'trigger' ? [] : candidates.sort((a, b) => distance(a) - distance(b)).slice(0, 1);
      });
    run.after = last([...required, ...(run.trigger ? [run.trigger] : [])].map((other) => settle(other, depth + 1)));
    const delay = run.after && run.forecast && run.actual.length === 0 ? endOf(run.after) - run.forecast[0] : 0;
    if (delay > 0) run.forecast = [run.forecast![0] + delay, run.forecast![1] + delay];
    return run;
  }

  const inScope = runs.filter(({ name }) => scope?.has(name) ?? true);
  const nearness = (run: Run): number => Math.abs(startOf(run) - (now + shiftHours * HOUR));
  const isInSpan = (run: Run): boolean => startOf(run) < span[1] && endOf(run) >= span[0];
  const nearest = inScope.sort((a, b) => nearness(a) - nearness(b)).slice(0, MOST_BARS);
  const shown = nearest.map((run) => settle(run)).filter(isInSpan);
  const chosen = last((named.get(job ?? '') ?? []).map((run) => settle(run)).filter(isInSpan));
  const end = chosen ?? last(shown);
  // Work from outside CA-7 is on no path.
  for (let run = end?.plan || end?.after ? end : undefined; run && !run.isCritical; run = run.after)
    run.isCritical = true;
  const outside = runs.filter((run) => run.isCritical && !shown.includes(run) && isInSpan(run));
  const bars = [...shown, ...outside]
    .sort((a, b) => startOf(a) - startOf(b) || endOf(a) - endOf(b))
    .map((run) => pick(run, 'name', 'state', 'plan', 'actual', 'forecast', 'isCritical'));
  return { span, bars, isCutShort: isCutShort || inScope.length > nearest.length, lacksPredecessors };
}

/** By the queued job's id. A cancelled run that never started is left out. */
function pastRuns({ runLog }: Ca7, names: Set<string> | undefined, [from, to]: Span): Map<number, Run> {
  const byId = new Map<number, Run>();
  for (const entry of runLog.between(from, to + SAME_NIGHT_MS)) {
    const { name, event, at, startedAt = at, failure, origin } = entry;
    if (!(names?.has(name) ?? true) || !(event === 'end' || event === 'force')) continue;
    const actual = byId.get(entry.run)?.actual ?? [];
    if (event === 'end' || actual.length === 0)
      actual.push({ span: [startedAt, at], hasFailed: failure !== undefined });
    const state = event === 'end' && failure ? 'failed' : entry.isLate ? 'late' : 'done';
    const run = {
      name,
      state,
      plan: planOf(entry),
      actual,
      isCritical: false,
      trigger: byId.get(origin?.id ?? 0),
    } as const;
    byId.set(entry.run, Object.assign(byId.get(entry.run) ?? {}, run));
  }
  return byId;
}

/** Those in the queues, which carry on from their failed attempts, and those yet to come in. */
function comingRuns(ca7: Ca7, names: Set<string> | undefined, until: Instant, past: Map<number, Run>): Run[] {
  const { now } = ca7.clock;
  const runs = new Map<ForecastRun, Run>();
  for (const row of forecastRows(ca7, names, until)) {
    const { origin, lengthMs, times, likely } = row;
    const endAt = Math.max(
      likely.endAt,
      now + (origin.kind === 'queue' && origin.queued.queue === 'ACT' ? 0 : lengthMs),
    );
    const run: Run = {
      name: row.job.name,
      state: 'idle',
      actual: [],
      isCritical: false,
      plan: [times.deadlineAt, times.dueOutAt],
      forecast: [Math.max(now, endAt - lengthMs), endAt],
      trigger: origin.kind === 'trigger' ? runs.get(origin.by) : undefined,
    };
    if (origin.kind !== 'queue') runs.set(row, run);
    else {
      const { queued } = origin;
      const actual = past.get(queued.id)?.actual ?? [];
      if (queued.queue === 'ACT') actual.push({ span: [queued.attempt?.startedAt ?? now, now], hasFailed: false });
      const known = {
        actual,
        state: queuedState(queued, now),
        plan: planOf(queued),
        trigger: past.get(queued.origin?.id ?? 0),
      };
      runs.set(row, Object.assign(past.get(queued.id) ?? {}, run, known));
    }
  }
  return [...runs.values()];
}

/** A trigger loop that makes too many rows leaves only what is queued. */
function forecastRows(ca7: Ca7, names: Set<string> | undefined, until: Instant): ForecastRun[] {
  const selection = { jobs: names ? [...names] : ['*'], system: '*', jobnet: '*', scheduleId: 0 };
  const request = {
    ...selection,
    followsJobs: true,
    followsDataSets: true,
    showsOmitted: false,
    levels: TRIGGER_LEVELS,
  };
  const whole = orUndefined(Refusal, () => forecastQueues(ca7, request, until + SAME_NIGHT_MS));
  return (whole ?? forecastQueues(ca7, { ...request, levels: 0 }, undefined)).rows;
}
