/** What /DISPLAY says of terminals, lines, stations and keys. */
import { sumOf } from '../../../base/collections.js';
import { atColumns, counter } from '../../../syntax/columns.js';
import { MASTER_STATION } from '../../domain/logs/browse-log.js';
import type { TerminalDefinition } from '../../domain/settings.js';
import type { Context, ListingPart, Session } from '../command.js';
import { DEFAULT_KEYS } from './keyboard.js';
import { isOnline, knownPart, knownStation, knownTerminal, terminalsOf } from './keywords.js';

export type Row = readonly (string | number)[];

/** A title over columns, each of which is as wide as its heading is padded. */
export function table(title: string, headings: readonly string[], rows: readonly Row[]): ListingPart {
  const line = (row: Row): string =>
    row
      .map((cell, index) => String(cell).padEnd(headings[index]!.length))
      .join(' ')
      .trimEnd();
  return { heading: [`${title} DISPLAY`, '', line(headings)], lines: rows.map(line) };
}

function sessionAt({ session, sessions }: Context, terminal: string): Session | undefined {
  return [session, ...sessions].find((each) => each.terminal === terminal);
}

function countsAt(context: Context, terminals: TerminalDefinition[]): string[] {
  const counts = terminals.flatMap(({ name }) => sessionAt(context, name)?.display?.counts ?? []);
  const kinds = ['reads', 'writes'] as const;
  return kinds.map((kind) =>
    counts.length === 0
      ? '-'
      : counter(
          sumOf(counts, (each) => each[kind]),
          5,
        ),
  );
}

function factsOf(context: Context, terminal: TerminalDefinition): [word: string, meaning: string, isSo: boolean][] {
  const { network, stations } = context.ca7;
  const session = sessionAt(context, terminal.name);
  const outage = network.outageOf(terminal.name);
  return [
    ['MSTR', 'HAS THE MASTER STATION', stations.get(MASTER_STATION).terminal === terminal.name],
    ['CONN', 'CONNECTED', session?.display !== undefined],
    ['LOFF', 'LOGGED OFF', isOnline(terminal) && !session?.operator],
    ['STOP', 'TERMINAL DOWN/STOPPED', outage?.state === 'STOPPED'],
    ['CLSD', 'GROUP CLOSED', outage?.state === 'CLOSED'],
  ];
}

export function terminalDisplay(which: string, context: Context): ListingPart {
  const { ca7, session } = context;
  const isCondensed = which === '*';
  const terminals =
    which === 'ALL' || isCondensed
      ? terminalsOf(context)
      : [ca7.network.terminal(which === '?' ? session.terminal : knownTerminal(context, which))];
  const rows = terminals.map((terminal) => {
    const { name, device, line, group } = terminal;
    const queued = sumOf(ca7.stations.at(name), (station) => ca7.stations.queuedFor(station.name).length);
    const status = factsOf(context, terminal).flatMap(([word, , isSo]) => (isSo ? word : []));
    const place = isCondensed ? [] : [line, group];
    return [name, device, ...place, ...countsAt(context, [terminal]), counter(queued, 3), status.join()];
  });
  const place = isCondensed ? [] : ['LINE    ', 'GROUP   '];
  const { heading, lines } = table('TERM', ['TERM    ', 'TYPE   ', ...place, 'READS', 'WRITE', "Q'D", 'STATUS'], rows);
  if (which !== '?') return { heading, lines };
  const facts = factsOf(context, terminals[0]!).map(([, meaning, isSo]) => `${isSo ? 'Y' : 'N'} ${meaning}`);
  return { heading, lines: [...lines, '', ...facts] };
}

export function lineDisplay(which: string, context: Context): ListingPart {
  const { network } = context.ca7;
  const rows = (which === 'ALL' ? network.names('line') : [knownPart(context, 'line', which)]).map((line) => {
    const terminals = terminalsOf(context).filter((each) => each.line === line);
    const status = network.isOut('LINE', line) ? 'STOPPED' : 'ACTIVE';
    const device = terminals[0]?.device ?? '3270V';
    return [line, device, counter(terminals.length, 5), ...countsAt(context, terminals), status];
  });
  return table('LINE', ['LINE    ', 'TYPE   ', 'TERMS', 'READS', 'WRITES', 'STATUS'], rows);
}

export function stationDisplay(which: string, context: Context): ListingPart {
  const { ca7, sessions } = context;
  const everyName = new Set([
    ...ca7.stations.all.map(({ name }) => name),
    ...[...sessions].map((each) => each.terminal),
  ]);
  const rows = (which === 'ALL' ? [...everyName] : [knownStation(context, which)]).map((name) => {
    const { terminal, isStopped, hasNoPrompts } = ca7.stations.get(name);
    const count = ca7.stations.queuedFor(name).length;
    const status = [count > 0 && 'OUTPUT', isStopped && 'STOPPED', hasNoPrompts && 'NOPROMPT'].filter(Boolean);
    return [name, terminal, counter(count, 5), status.join()];
  });
  return table('LTERM', ['LTERM   ', 'TERM    ', '#MSGS', 'STATUS'], rows);
}

export function keyDisplay(context: Context, which = context.session.terminal): ListingPart {
  const group = (title: string, keys: Readonly<Record<string, string>> = {}): string[] => [
    `---- ${title} ----`,
    ...Object.entries(keys).map(([key, text]) => atColumns([1, key], [7, text])),
  ];
  const own = sessionAt(context, knownTerminal(context, which))?.keys;
  return {
    heading: [`KEY DISPLAY (${which})`, '', 'KEY   FUNCTION'],
    lines: [...group('TERMINAL', own), ...group('DEFAULT', DEFAULT_KEYS)],
  };
}
