import { recasting } from './attempts.js';

/** Something that a user supplied is unusable. The message names the cause, and is all that the user needs to see. */
export class InputError extends Error {
  /** The same complaint, saying where the input came from. */
  within(source: string): InputError {
    return new InputError(`${source}: ${this.message}`);
  }
}

/** Runs a reader, and names its source in any complaint. */
export function reading<T>(source: string, read: () => T): T {
  return recasting(InputError, read, (error) => error.within(source));
}
