/** JCL symbols and system symbols. */
import { dateOf, formatTime, WEEKDAYS, type Instant } from '../sim/time.js';
import { zeroPadded } from '../syntax/columns.js';

export type SymbolValues = Readonly<Record<string, string>>;

/** The symbols that change with the clock. Simulated time is local, so each has a twin that starts with L. */
export function timeSymbols(now: Instant): SymbolValues {
  const { year, month, day, dayOfYear, weekday } = dateOf(now);
  const [HR = '', MIN = '', SEC = ''] = formatTime(now).split(':');
  const YR2 = zeroPadded(year % 100, 2);
  const MON = zeroPadded(month, 2);
  const DAY = zeroPadded(day, 2);
  const date = { YR2, YR4: String(year), MON, DAY, JDAY: zeroPadded(dayOfYear, 3), YYMMDD: YR2 + MON + DAY };
  const all = { ...date, WDAY: WEEKDAYS[weekday]!.slice(0, 3), HR, MIN, SEC, HHMMSS: HR + MIN + SEC };
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, value]) => [[name, value] as const, [`L${name}`, value] as const]),
  );
}

/** What may be replaced in in-stream data. */
export interface DataSymbols {
  exported: SymbolValues;
  system: SymbolValues;
  /** EXECSYS: the time and the system's name are those at which the data is read. */
  followsExecution: boolean;
}

/** A doubled ampersand is no symbol. Only a system symbol takes a substring, as in `&YR4(3:2)`. */
const SYMBOL = /&&|&([A-Z$#@][A-Z0-9$#@]{0,7})(?![A-Z0-9$#@])(\((-?\d+):(\d+)\))?(\.?)/g;

/** Only these have symbols replaced inside apostrophes. */
const OPEN_QUOTES = /^(PARM|ACCT|AMP|PATH|SUBSYS)\b/;

/** The symbols of a job, or of one call of a procedure, which sees those of its callers. */
export class SymbolScope {
  private readonly values = new Map<string, string>();
  private readonly used = new Set<string>();
  private readonly exported = new Set<string>();
  /** `*` exports all. */
  private readonly exportList: Set<string> = this.outer?.exportList ?? new Set();

  constructor(
    private readonly systemSymbols: () => SymbolValues,
    private readonly outer?: SymbolScope,
  ) {}

  nested(): SymbolScope {
    return new SymbolScope(this.systemSymbols, this);
  }

  /** A symbol is exported only if it is set after the EXPORT statement. */
  set(name: string, value: string): void {
    this.values.set(name, value);
    if (this.exportList.has(name) || this.exportList.has('*')) this.exported.add(name);
  }

  export(name: string): void {
    this.exportList.add(name);
  }

  /** As they stand now. */
  exportedValues(): SymbolValues {
    if (this.exportList.size === 0) return {};
    const own = [...this.exported].map((name) => [name, this.values.get(name)!] as const);
    return { ...this.outer?.exportedValues(), ...Object.fromEntries(own) };
  }

  wasUsed(name: string): boolean {
    return this.used.has(name) || this.exported.has(name);
  }

  /** A symbol that has no value stays as it is written. Apostrophes that follow straight on from a symbol are open. */
  substitute(operands: string, insideAllQuotes: boolean): string {
    if (!operands.includes('&') || !operands.replaceAll('&&', '').includes('&')) return operands;
    let keyword = '';
    let followsSymbol = false;
    return operands.replace(/'[^']*'|[^']+|'/g, (piece) => {
      const quoted = piece.startsWith("'");
      if (!quoted) keyword = /([A-Z0-9$#@.]+)=[^=]*$/.exec(piece)?.[1] ?? keyword;
      if (!quoted) followsSymbol = /(?<!&)&[A-Z0-9$#@]+\.?$/.test(piece);
      if (quoted && !insideAllQuotes && !followsSymbol && !OPEN_QUOTES.test(keyword)) return piece;
      return replaceSymbols(piece, (name) => this.lookUp(name), this.systemSymbols);
    });
  }

  private lookUp(name: string): string | undefined {
    if (!this.values.has(name)) return this.outer?.lookUp(name);
    this.used.add(name);
    return this.values.get(name);
  }
}

/** In data, what follows a symbol keeps its column as far as the blanks between them allow. */
export function substituteData(line: string, exported: SymbolValues, system: SymbolValues): string {
  let result = '';
  for (const { 0: word, index } of line.matchAll(/\S+/g)) {
    const replaced = replaceSymbols(
      word,
      (name) => exported[name],
      () => system,
    );
    const hasOneBlank = result !== '' && line[index - 2] !== ' ';
    result = (hasOneBlank ? `${result} ` : (result && `${result} `).padEnd(index)) + replaced;
  }
  return result;
}

function replaceSymbols(
  text: string,
  lookUp: (name: string) => string | undefined,
  systemSymbols: () => SymbolValues,
): string {
  return text.replace(SYMBOL, (whole, name?: string, range?: string, start?: string, length?: string, dot?: string) => {
    if (name === undefined) return whole;
    const own = lookUp(name);
    if (own !== undefined) return range === undefined ? own : own + range + dot;
    const system = systemSymbols()[name];
    if (system === undefined || range === undefined) return system ?? whole;
    return system.slice(Number(start) > 0 ? Number(start) - 1 : Number(start)).slice(0, Number(length));
  });
}
