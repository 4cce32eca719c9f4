/** What has kept a ready job from being submitted. The job carries the list, which is logged when it is submitted. */
import type { Instant } from '../../../sim/time.js';

export const MOST_PASSES = 50;

export interface Pass {
  at: Instant;
  /** Workload balancing, or virtual resource management. */
  by: 'WLB' | 'VRM';
  /** A balancing parameter, or a resource. */
  reason: string;
  /** Of the job's connection to the resource. */
  type?: string;
  free?: string;
}

export function lastReason(passes: readonly Pass[], by: Pass['by']): string | undefined {
  return passes.findLast((pass) => pass.by === by)?.reason;
}

/** The same reason twice running is one pass. Gives whether the job has changed. */
export function passOver(job: { passes?: Pass[] | undefined }, pass: Pass): boolean {
  const { passes = [] } = job;
  if (passes.length >= MOST_PASSES || lastReason(passes, pass.by) === pass.reason) return false;
  job.passes = [...passes, pass];
  return true;
}
