/** The pages' sessions. One whose connection has gone is kept for a while, for its tab to resume. */
import { MINUTE } from '../sim/time.js';
import type { Backend } from './backend.js';
import { PageTerminal } from './page-terminal.js';
import type { Page } from './socket.js';

export interface Keeping {
  readonly milliseconds: number;
  /** Beyond this, the one that has waited longest is ended. */
  readonly sessions: number;
}

export const DEFAULT_KEEPING: Keeping = { milliseconds: 30 * MINUTE, sessions: 1000 };

export class Sessions {
  private readonly all = new Set<PageTerminal>();
  /** Those with no page, oldest first, each with the timer that ends it. */
  private readonly kept = new Map<PageTerminal, NodeJS.Timeout>();

  constructor(
    readonly backend: Backend,
    private readonly keeping: Keeping,
  ) {}

  /**
   * Gives the page the token's session, or else a new one. A session that still has a page may be a duplicated tab's, or
   * its connection may have died unnoticed, so that page is asked. Undefined if the new page has gone meanwhile.
   */
  async admit(page: Page, token: string | undefined): Promise<PageTerminal | undefined> {
    const holder = this.find(token)?.page;
    const isHolderThere = await holder?.answers();
    if (!page.isOpen) return undefined;
    const wanted = this.find(token);
    const isElsewhere = wanted?.page !== undefined && (wanted.page !== holder || isHolderThere === true);
    if (wanted && !isElsewhere) {
      this.stopWaitingFor(wanted);
      wanted.attach(page, 'resumed');
      return wanted;
    }
    const terminal: PageTerminal = new PageTerminal(this.backend, page.device, page.address, () =>
      this.forget(terminal),
    );
    this.all.add(terminal);
    terminal.attach(page, isElsewhere ? 'elsewhere' : token ? 'ended' : 'none');
    return terminal;
  }

  /** When its page has gone. */
  keep(terminal: PageTerminal): void {
    if (this.backend.signal.aborted || !terminal.isResumable) return terminal.end();
    this.kept.set(
      terminal,
      setTimeout(() => terminal.end(), this.keeping.milliseconds),
    );
    terminal.detach();
    if (this.kept.size > this.keeping.sessions) this.kept.keys().next().value!.end();
  }

  endAll(): void {
    for (const terminal of this.all) terminal.end();
  }

  private find(token: string | undefined): PageTerminal | undefined {
    return token === undefined ? undefined : [...this.all].find((terminal) => terminal.isResumedBy(token));
  }

  private forget(terminal: PageTerminal): void {
    this.stopWaitingFor(terminal);
    this.all.delete(terminal);
  }

  private stopWaitingFor(terminal: PageTerminal): void {
    clearTimeout(this.kept.get(terminal));
    this.kept.delete(terminal);
  }
}
