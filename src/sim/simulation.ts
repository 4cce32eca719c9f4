import { Chance } from './chance.js';
import { Clock } from './clock.js';
import { eventsSchema } from './events.js';
import type { Schema } from './migrations.js';
import { settingsSchema } from './setting.js';
import type { Store } from './store.js';

export const simulationSchemas: Schema[] = [settingsSchema, eventsSchema];

/** What every simulated part stands on: state, time and chance. */
export interface Simulation {
  readonly store: Store;
  readonly clock: Clock;
  readonly chance: Chance;
}

export function simulationOn(store: Store): Simulation {
  return { store, clock: new Clock(store), chance: new Chance(store) };
}
