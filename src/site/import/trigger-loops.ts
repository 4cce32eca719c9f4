/** Finds chains of triggers that come round to a job under the schedule id with which it began. */
import { groupBy } from '../../base/collections.js';

export interface JobTrigger {
  from: string;
  to: string;
  /** 0 is any. */
  scheduleId: number;
  /** 0 keeps the id. */
  newScheduleId: number;
}

export interface Loop<T> {
  closedBy: T;
  scheduleId: number;
  /** The first is also the last. */
  jobs: string[];
}

/** Each trigger closes at most one. The search keeps its own stack, since a chain may be thousands of jobs long. */
export function loopsAmong<T extends JobTrigger>(triggers: readonly T[]): Loop<T>[] {
  const byJob = groupBy(triggers, ({ from }) => from);
  const loops = new Map<T, Loop<T>>();
  /** A run's place on the path, or -1 once it has been left. */
  const places = new Map<string, number>();
  const path: { run: string; job: string; id: number; untried: T[] }[] = [];
  const enter = (job: string, id: number): void => {
    const run = `${job} ${id}`;
    if (places.has(run)) return;
    const untried = (byJob.get(job) ?? []).filter(({ scheduleId }) => scheduleId === 0 || scheduleId === id);
    places.set(run, path.push({ run, job, id, untried }) - 1);
  };

  for (const { from, scheduleId } of triggers) {
    enter(from, scheduleId || 1);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.untried.shift();
      if (!next) {
        places.set(path.pop()!.run, -1);
        continue;
      }
      const id = next.newScheduleId || top.id;
      const place = places.get(`${next.to} ${id}`) ?? -1;
      if (place >= 0 && !loops.has(next))
        loops.set(next, {
          closedBy: next,
          scheduleId: id,
          jobs: [...path.slice(place).map(({ job }) => job), next.to],
        });
      enter(next.to, id);
    }
  }
  return [...loops.values()];
}
