/** Gives up work that has gone on for too long, at its next read of the store. */
import type { Store } from './store.js';

export class Overrun extends Error {}

/** Does the work, unless `isOver` comes true: then it throws an Overrun. */
export function withinLimit<T>(store: Store, isOver: () => boolean, work: () => T): T {
  store.readWatcher = () => {
    if (isOver()) throw new Overrun();
  };
  try {
    return work();
  } finally {
    store.readWatcher = undefined;
  }
}

/** For work that goes on for long between statements. */
export function checkLimit(store: Store): void {
  store.readWatcher?.();
}

/** For work that is about to touch something that is not in the store. It can then be neither given up nor done in another thread. */
export function reachOutside(store: Store): void {
  store.outsideWatcher?.();
}
