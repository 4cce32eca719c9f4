/** What SSCAN sets, and where the scan has got to. */
import type { Instant } from '../../../sim/time.js';

export const DEFAULT_SCAN = {
  /** How far it looks ahead, and how often. */
  spanHours: 4,
  incrementHours: 2,
  /** Added to every lead time. */
  dwellMinutes: 30,
  /** Added to the times of all scheduled and triggered work. */
  delayMinutes: 0,
  repromptMinutes: 10,
  retryMinutes: 15,
  holdsJobs: false,
  abbreviates: false,
};

export type ScanOptions = typeof DEFAULT_SCAN;

export interface ScanPosition {
  /** Absent while it is switched off. */
  wakesAt?: Instant | undefined;
  /** Runs needed before this have been dealt with. */
  periodStart: Instant;
  /** Where an operator has told the next scan to stop. */
  periodEnd?: Instant | undefined;
  /** A new system's first scan also takes what was needed earlier, if its deadline is still to come. */
  isFirst?: boolean;
}
