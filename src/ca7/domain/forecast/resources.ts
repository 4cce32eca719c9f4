/** What the runs of a forecast need of the machine, in successive slices of time. See Commands Guide 2.76. */
import type { Instant } from '../../../sim/time.js';
import { tapeDrives } from '../database/job-definition.js';
import { checkRows, type Interval } from './request.js';
import type { ForecastRun } from './run.js';

export interface Needs {
  /** Of one processor, over the whole slice. */
  cpuPercent: number;
  regionK: number;
  tapes1: number;
  tapes2: number;
}

export interface Slice extends Interval {
  runs: (Needs & { run: ForecastRun })[];
  total: Needs;
}

/** Only slices in which something runs, in order. A job's CPU time is spread evenly over its length. */
export function slicesOf(runs: readonly ForecastRun[], { from, until }: Interval, sliceMs: number): Slice[] {
  const slices = new Map<Instant, Slice['runs']>();
  let rows = 0;
  for (const run of runs.filter(({ job }) => job.executable)) {
    const { job, level, lengthMs } = run;
    const isActive = run.origin.kind === 'queue' && run.origin.queued.queue === 'ACT';
    const startAt = isActive ? run.startAt : Math.max(run.startAt, from);
    const endAt = Math.max(startAt + lengthMs, startAt + 1, from + 1);
    const first = from + Math.max(0, Math.floor((startAt - from) / sliceMs)) * sliceMs;
    for (let at = first; at < endAt && Math.max(at, startAt) < until; at += sliceMs) {
      checkRows(++rows, job.name, level);
      const share = (Math.min(endAt, at + sliceMs) - Math.max(startAt, at)) / (endAt - startAt);
      if (!slices.has(at)) slices.set(at, []);
      slices.get(at)!.push({
        run,
        cpuPercent: (100 * share * job.cpuMs) / sliceMs,
        regionK: job.regionK,
        ...tapeDrives(job),
      });
    }
  }
  return [...slices]
    .sort(([a], [b]) => a - b)
    .map(([at, needs]) => ({ from: at, until: at + sliceMs, runs: needs, total: totalOf(needs) }));
}

function totalOf(needs: readonly Needs[]): Needs {
  const sum = (what: keyof Needs): number => needs.reduce((total, each) => total + each[what], 0);
  return { cpuPercent: sum('cpuPercent'), regionK: sum('regionK'), tapes1: sum('tapes1'), tapes2: sum('tapes2') };
}
