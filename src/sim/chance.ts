import seedrandom from 'seedrandom';
import { Setting } from './setting.js';
import type { Store } from './store.js';

/** Gives the next number, from 0 up to but not including 1. */
export type Random = () => number;

/** Seeded randomness. Each stream is keyed on its purpose, so that drawing from one never shifts another. */
export class Chance {
  readonly seed = new Setting<number>(this.store, 'chance.seed', 1);

  constructor(private readonly store: Store) {}

  stream(...purpose: (string | number)[]): Random {
    return seedrandom.alea([this.seed.get(), ...purpose].join('/'));
  }
}
