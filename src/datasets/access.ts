/** Whose work is touching the data sets. The catalog and the contents ask here, so no route or program has a rule of its own. */
import type { Intent, Permission } from '../security/subjects.js';
import type { Records } from './records.js';

export interface Denial {
  readonly user: string;
  readonly dataSet: string;
  readonly member: string | undefined;
  readonly intent: Intent;
  readonly allowed: Permission;
  /** Why, as a clause for a message. */
  readonly cause: string;
  /** That of the rule which decided, if one did. */
  readonly mask?: string | undefined;
}

/** It is no InputError, so that nothing takes it for a missing data set and carries on. */
export class AccessDenied extends Error {
  constructor(readonly denial: Denial) {
    super(`${denial.user} may not ${denial.intent} ${denial.dataSet}`);
  }
}

/** What one user may do. */
export interface Permit {
  /** Undefined if it is allowed. */
  denialOf(dataSet: string, member: string | undefined, intent: Intent): Denial | undefined;
  /** The records as the user may see them, which may be without their passwords. */
  shown(dataSet: string, member: string | undefined, records: Records): Records;
}

export class Access {
  private permit: Permit | undefined;

  /** The work must not pause. Without a permit, everything is allowed. */
  under<T>(permit: Permit | undefined, work: () => T): T {
    const before = this.permit;
    this.permit = permit;
    try {
      return work();
    } finally {
      this.permit = before;
    }
  }

  /** For what CA-7 or JES reads and writes for itself, in the course of somebody's request. */
  asSystem<T>(work: () => T): T {
    return this.under(undefined, work);
  }

  allows(dataSet: string, member: string | undefined, intent: Intent): boolean {
    return this.permit?.denialOf(dataSet, member, intent) === undefined;
  }

  require(dataSet: string, member: string | undefined, intent: Intent): void {
    const denial = this.permit?.denialOf(dataSet, member, intent);
    if (denial) throw new AccessDenied(denial);
  }

  shown(dataSet: string, member: string | undefined, records: Records): Records {
    return this.permit?.shown(dataSet, member, records) ?? records;
  }
}
