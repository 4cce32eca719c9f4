/** What the web server is a front for: one system, or a classroom of them. */
import type { System } from '../api/system.js';
import type { Session } from '../ca7/commands/command.js';
import type { Attended, OnlineSession } from '../ca7/terminal/online.js';
import type { Terminal } from '../tn3270/screen.js';
import type { Classroom } from '../training/classroom/classroom.js';
import type { Desk } from '../training/desk.js';
import { Exercise } from '../training/scenario/exercise.js';
import { Visit } from '../training/visit.js';

export interface Backend {
  application(terminal: Terminal): Attended;
  readonly system?: System;
  readonly classroom?: Classroom;
  readonly signal: AbortSignal;
  onError(error: unknown): void;
}

/** The system that a terminal is on now, which in a scenario is not its own. */
export interface Place {
  readonly system: System;
  readonly session: OnlineSession;
  readonly training?: { readonly exercise: Exercise; readonly desk: Desk } | undefined;
  /** Only for its instructors. */
  readonly classroom?: Classroom | undefined;
  /** Its system has been closed since. */
  readonly isLost: () => boolean;
}

/** Undefined while nobody is logged on. */
export function placeOf({ system, classroom }: Backend, { session }: Attended): Place | undefined {
  if (!session?.operator) return undefined;
  const visit = Visit.current(session);
  if (!visit) return { system: system!, session, isLost: () => false };
  const { lease, visitor } = visit;
  if (lease.isLost()) return undefined;
  return {
    system: lease.value.system,
    session: visit.session,
    training: lease.value instanceof Exercise ? { exercise: lease.value, desk: visitor.desk } : undefined,
    classroom: classroom?.person(session.operator).isInstructor ? classroom : undefined,
    isLost: lease.isLost,
  };
}

/** Tells the terminal's systems, its own and a scenario's, whether anybody is at it. */
export function setAway({ session: home }: Attended, isAway: boolean): void {
  for (const session of home ? new Set([home, Visit.current(home)?.session ?? home]) : []) {
    (session as Session).isAway = isAway;
    const { ca7, sessions } = session.interpreter;
    if (isAway && !Visit.of(session)?.lease.isLost()) ca7.lifecycle.review(sessions);
  }
}
