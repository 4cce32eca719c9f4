/** Takes a terminal into another system, and out again. */
import type { System } from '../api/system.js';
import type { Message } from '../base/message.js';
import { shareActiveArea } from '../ca7/commands/active-area.js';
import type { Listing } from '../ca7/commands/command.js';
import { OnlineSession } from '../ca7/terminal/online.js';
import { OutputView } from '../ca7/terminal/output-view.js';
import { pagesOf } from '../ca7/terminal/pages.js';
import { DISCONNECT, type Next, type View } from '../screens/view.js';
import { FULL_AUTHORITY } from '../security/authority.js';
import { isWork, type Work } from '../sim/work.js';
import { DEFAULT_SIZE } from '../tn3270/device.js';
import type { Desk } from './desk.js';
import type { Lease } from './hosted.js';
import { TRAINING } from './messages.js';

export interface Visitor {
  readonly terminal: string;
  readonly address?: string | undefined;
  readonly user: string;
  /** Where the terminal goes when its user logs off, and when the system is taken away from under it. */
  loggedOff(): View;
  lost(notes: readonly Message[]): View;
  onError(error: unknown): void;
  /** What every screen is to say, if anything. */
  readonly notice?: () => string;
  readonly desk: Desk;
  /** The session that waits meanwhile. */
  readonly home?: OnlineSession;
}

export function listingView(session: OnlineSession, command: string, listing: Listing): View {
  const pages = pagesOf(listing, DEFAULT_SIZE.rows - 1, session.interpreter.ca7.clock.now);
  return new OutputView(session, command, pages, listing.isOnce ? 'report' : 'inquiry');
}

export const saying = (session: OnlineSession, ...messages: Message[]): View =>
  OutputView.saying(session, '', messages);

/** Never shown: a logoff ends the visit. */
const GONE: View = { render: () => ({ fields: [] }), respond: () => DISCONNECT };

export class Visit {
  private static readonly bySession = new WeakMap<object, Visit>();
  private static readonly byHome = new WeakMap<object, Visit>();
  readonly session: OnlineSession;
  private isOver = false;

  constructor(
    readonly lease: Lease<{ system: System }>,
    readonly visitor: Visitor,
  ) {
    const { interpreter } = lease.value.system.parts;
    const guest = { operator: visitor.user, profile: FULL_AUTHORITY, leave: () => GONE, notice: visitor.notice };
    this.session = new OnlineSession(interpreter, visitor.terminal, visitor.address, guest);
    interpreter.sessions.add(this.session);
    Visit.bySession.set(this.session, this);
    if (visitor.home) Visit.byHome.set(visitor.home, this);
    if (visitor.home) shareActiveArea(visitor.home, this.session);
  }

  static of(session: object): Visit | undefined {
    return Visit.bySession.get(session);
  }

  /** The visit that a session's terminal is on now, if any. */
  static current(session: OnlineSession): Visit | undefined {
    const away = Visit.byHome.get(session);
    return away && !away.isOver ? away : Visit.of(session);
  }

  /** From now on, whatever view comes next is not one of this visit's. */
  end(): void {
    this.isOver = true;
    if (!this.lease.isLost()) this.session.interpreter.release(this.session);
    this.lease.release();
  }

  show(view: View): View {
    const { refresh } = view;
    const respond: View['respond'] = (input, size) => {
      const notes = this.lease.isLost() && view.rescue?.(input, size) ? [TRAINING.textKept()] : [];
      return this.follow(view, () => this.session.deliver(view, input, size), notes);
    };
    return {
      render: (size) => view.render(size),
      respond,
      // It is the system left behind that has gone back, and not this one.
      afterGoingBack: respond,
      rescue: (input, size) => view.rescue?.(input, size) ?? false,
      closed: () => this.abandon(view),
      refresh: refresh && { ...refresh, next: () => this.follow(view, refresh.next) },
    };
  }

  private *follow(view: View, respond: () => Next | Work<Next>, notes: readonly Message[] = []): Work<Next> {
    let next: Next | Work<Next> | undefined;
    try {
      while (!this.isOver && !this.lease.isLost() && (next === undefined || isWork(next))) {
        const step: ReturnType<Work<Next | Work<Next>>['next']> = next ? next.next() : { done: true, value: respond() };
        if (step.done) next = step.value;
        else yield step.value;
      }
    } catch (error) {
      if (this.isOver) throw error;
      this.visitor.onError(error);
      next = this.session.recover(error);
    }
    if (next === undefined || isWork(next)) {
      this.abandon(view);
      return this.visitor.lost(notes);
    }
    if (this.isOver || next === DISCONNECT) return next;
    if (this.session.operator) return this.show(next);
    this.abandon(view);
    return this.visitor.loggedOff();
  }

  private abandon(view: View): void {
    view.closed?.();
    this.end();
  }
}
