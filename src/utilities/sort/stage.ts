/**
 * A run is a chain of stages, each compiled once from its statement. Records are pushed along it where they lie, so none
 * needs an object. A variable record carries its descriptor word.
 */
import type { Shape } from './fields.js';

/** Something that is worked out from the record in `data` from `start` to `end`. */
export type OfRecord<T> = (data: Buffer, start: number, end: number) => T;

export interface Sink {
  /** The bytes may change once it has returned, and it may not change them itself. */
  put: OfRecord<void>;
  /** After the last record. A stage that has held records back gives them now. */
  end(): void;
}

/** It has been checked against its input before any record is read. */
export interface Stage {
  /** Of the records that it gives. */
  readonly shape: Shape;
  into(next: Sink): Sink;
}

export const unchanged = (shape: Shape): Stage => ({ shape, into: (next) => next });

/** For a stage that holds nothing back. */
export function passingTo(next: Sink, put: OfRecord<void>): Sink {
  return { put, end: () => next.end() };
}

export function toAll(sinks: readonly Sink[]): Sink {
  if (sinks.length === 1) return sinks[0]!;
  return {
    put(data, start, end) {
      for (const sink of sinks) sink.put(data, start, end);
    },
    end: () => sinks.forEach((sink) => sink.end()),
  };
}

export class Counter implements Sink {
  count = 0;

  constructor(private readonly next: Sink) {}

  put(data: Buffer, start: number, end: number): void {
    this.count++;
    this.next.put(data, start, end);
  }

  end(): void {
    this.next.end();
  }
}
