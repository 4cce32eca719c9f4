/** Tries a scenario for its author. */
import { finish } from '../../sim/work.js';
import { System, type SystemOptions } from '../../system/system.js';
import { ask } from './conditions.js';
import { Exercise, type Progress } from './exercise.js';
import type { Scenario } from './scenario.js';
import type { Step } from './schema.js';
import { everyCondition } from './walk.js';

export interface Trial {
  what: string;
  isAsExpected: boolean;
  /** Why it passed or failed. */
  details: string[];
}

/** New systems, by the options that made them. A site's warm-up costs more than a scenario's trials. */
export type NewSystems = Map<string, Buffer>;

function openFrom(made: NewSystems, options: SystemOptions): System {
  const key = JSON.stringify(options);
  const copy = made.get(key);
  const system = System.open(copy ? { ...options, site: 'empty' } : options);
  if (copy) system.parts.store.replaceFrom(copy);
  else made.set(key, system.parts.store.copy());
  return system;
}

/**
 * The solution must pass, and doing nothing and each mistake must fail. No step of any may be refused, nor any event
 * while the solution runs.
 */
export function checkScenario(scenario: Scenario, made: NewSystems = new Map()): Trial[] {
  const exercise = Exercise.prepare(scenario, undefined, (options) => openFrom(made, options));
  const { snapshots, rewinder } = exercise.system.parts;
  const trial = (what: string, steps: readonly Step[], path: PropertyKey[], shouldPass: boolean): Trial => {
    snapshots.restore('START');
    rewinder.forget();
    const refusals: string[] = [];
    exercise.onEventFault = (index, fault) => {
      if (shouldPass) refusals.push(`${scenario.placeOf(['events', index])}: ${fault}`);
    };
    for (const [index, fault] of exercise.play(steps)) refusals.push(`${scenario.placeOf([...path, index])}: ${fault}`);
    const progress = finish(exercise.runOut());
    if (shouldPass) refusals.push(...refusedInquiries(exercise));
    return {
      what: `${what} ${progress.passes ? 'passes' : 'fails'}`,
      isAsExpected: progress.passes === shouldPass && refusals.length === 0,
      details: [...refusals, ...faultsIn(progress)],
    };
  };
  try {
    finish(snapshots.save('START'));
    return [
      trial('The solution', scenario.solution, ['solution'], true),
      trial('Doing nothing', [], [], false),
      ...scenario.mistakes.map(({ text, steps }, index) =>
        trial(`"${text}"`, steps, ['mistakes', index, 'steps'], false),
      ),
    ];
  } finally {
    exercise.system.close();
  }
}

/** A misspelt inquiry matches nothing, so that a move forbidden by it would never be seen. */
function refusedInquiries({ scenario, system }: Exercise): string[] {
  return everyCondition(scenario).flatMap(([path, { shows }]) =>
    (shows ? ask(system.parts, shows.command).refusals : []).map(
      (fault) => `${scenario.placeOf([...path, 'shows'])}: ${fault}`,
    ),
  );
}

function faultsIn({ goals, breaches }: Progress): string[] {
  return [
    ...goals.filter(({ isMet }) => !isMet).map(({ text }) => `not met: ${text}`),
    ...breaches.map((text) => `forbidden: ${text}`),
  ];
}
