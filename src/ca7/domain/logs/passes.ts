/** What has kept a ready job from being submitted. The job carries the list, which is logged when it is submitted. */
import type { Instant } from '../../../sim/time.js';

const MOST_PASSES = 50;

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

interface Passed {
  passes?: Pass[] | undefined;
}

export const takesPasses = ({ passes = [] }: Passed): boolean => passes.length < MOST_PASSES;

export function lastReason({ passes }: Passed, by: Pass['by']): string | undefined {
  return passes?.findLast((pass) => pass.by === by)?.reason;
}

/** The same reason twice running is one pass. Gives whether the job has changed. */
export function passOver(job: Passed, pass: Pass): boolean {
  if (!takesPasses(job) || lastReason(job, pass.by) === pass.reason) return false;
  job.passes = [...(job.passes ?? []), pass];
  return true;
}
