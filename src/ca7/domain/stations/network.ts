/** The terminals, the lines and groups that they are on, and which of them are out of service. */
import { INTERNAL_TERMINAL } from '../../../security/authority.js';
import { Setting } from '../../../sim/setting.js';
import type { Foundation } from '../foundation.js';
import type { TerminalDefinition } from '../settings.js';

export const BATCH_TERMINAL = 'BATCH';
export const BROWSE_TERMINAL = 'BROWSE';

/** Where a 3270 is, if the site has not defined it. */
export const VIRTUAL = { device: '3270V', line: 'VLINE', group: 'VGROUP' } as const;

export const BUILT_IN_TERMINALS: readonly TerminalDefinition[] = [
  { name: BATCH_TERMINAL, device: 'BATCH', line: 'BLINE1', group: 'BGROUP1' },
  { name: INTERNAL_TERMINAL, device: 'TRAILER', line: 'TLINE', group: 'TGROUP' },
  { name: BROWSE_TERMINAL, device: 'BROWSE', line: 'BRLINE', group: 'BRGROUP' },
];

/** The names that the servers give out exist whether or not anyone is connected. */
export const isVirtualName = (name: string): boolean => /^(VTM|WEB)\d{3,5}$/.test(name);

export type Part = 'TERM' | 'LINE' | 'GROUP';

/** Stands for every 3270 and printer. */
export const ALL_TERMINALS = 'ALL';

export class Network {
  /** Each is a part and its name. A terminal or line here is stopped, and a group is closed. */
  private readonly outages = new Setting<string[]>(this.ca7.store, 'ca7.outages', []);

  constructor(private readonly ca7: Foundation) {}

  get defined(): TerminalDefinition[] {
    return [...this.ca7.database.settings.get().terminals, ...BUILT_IN_TERMINALS];
  }

  /** Any name that is not defined is a virtual terminal's. */
  terminal(name: string): TerminalDefinition {
    return this.defined.find((each) => each.name === name) ?? { ...VIRTUAL, name };
  }

  names(part: 'line' | 'group'): string[] {
    return [...new Set([VIRTUAL, ...this.defined].map((each) => each[part]))];
  }

  isOut(part: Part, name: string): boolean {
    return this.outages.get().includes(`${part} ${name}`);
  }

  setOut(part: Part, name: string, isOut: boolean): void {
    const others = this.outages.get().filter((each) => each !== `${part} ${name}`);
    this.outages.set(isOut ? [...others, `${part} ${name}`] : others);
  }

  get stoppedTerminals(): string[] {
    return this.outages.get().flatMap((each) => /^TERM (.*)/.exec(each)?.[1] ?? []);
  }

  restore(): void {
    this.outages.set([]);
  }

  /** Why the terminal is out of service, if it is. */
  outageOf(name: string): { state: 'STOPPED' | 'CLOSED'; remedy: string } | undefined {
    if (this.outages.get().length === 0) return undefined;
    const { line, group } = this.terminal(name);
    if (this.isOut('GROUP', group)) return { state: 'CLOSED', remedy: `/OPEN,GROUP=${group}` };
    if (this.isOut('LINE', line)) return { state: 'STOPPED', remedy: `/START,L=${line}` };
    return this.isOut('TERM', name) ? { state: 'STOPPED', remedy: `/START,T=${name}` } : undefined;
  }
}
