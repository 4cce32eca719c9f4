/** For work that is expected to fail in one way. Any other error is thrown on. */

type ErrorClass<E> = new (...given: never[]) => E;

export function orError<T, E>(expected: ErrorClass<E>, work: () => T): T | E {
  try {
    return work();
  } catch (error) {
    if (error instanceof expected) return error;
    throw error;
  }
}

export function orUndefined<T>(expected: ErrorClass<Error>, work: () => T): T | undefined {
  const result = orError(expected, work);
  return result instanceof expected ? undefined : result;
}

/** Undefined if the work succeeds. */
export function errorFrom<E>(expected: ErrorClass<E>, work: () => unknown): E | undefined {
  return orError(expected, () => void work());
}

/** Throws another error in place of the expected one. */
export function recasting<T, E>(expected: ErrorClass<E>, work: () => T, recast: (error: E) => Error): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof expected ? recast(error) : error;
  }
}
