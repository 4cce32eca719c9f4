/** Defines jobs from the output of LJOB,LIST=ALL. The listing becomes a deck, and the import is the running of it. */
import { runDeck, type DeckResult } from '../../ca7/terminal/batch.js';
import { finish } from '../../sim/work.js';
import type { Parts } from '../../system/parts.js';
import type { ImportProblem } from './draft.js';
import { Importer } from './importer.js';

export interface ImportOptions {
  /** Make the deck, and change nothing. */
  readonly deckOnly?: boolean | undefined;
}

export interface ImportResult {
  deck: string[];
  /** The jobs that are defined, or would be. */
  jobs: string[];
  /** The members of stand-in JCL, as `LIBRARY(MEMBER)`. */
  standIns: string[];
  /** In the order of the listing. */
  problems: ImportProblem[];
}

/** It is one transaction, so a process that is stopped leaves no job without its triggers or its schedule. */
export function importListing(parts: Parts, lines: readonly string[], options: ImportOptions = {}): ImportResult {
  const { store, interpreter, progress } = parts;
  const { deck, sources, jobs, standIns, problems } = planFor(parts, lines);
  const onProgress = (fraction: number): void => progress.report('defining', fraction);
  const run = (): DeckResult => finish(runDeck(interpreter, deck, undefined, { onProgress, isQuiet: true }));
  const { listing = [], refusals = [] } = options.deckOnly ? {} : store.transaction(run);
  const unresolved = whyUnresolved(listing);
  for (const { line, message } of refusals) {
    const cause = unresolved.get(/^RESOLV,JOB=([^,]+)/.exec(deck[line - 1]!)?.[1] ?? '');
    const reason = cause ? `the schedule is defined, but not resolved: ${cause}` : message;
    problems.push({ line: sources[line - 1]!, reason, isWarning: false });
  }

  const distinct = new Map(problems.map((each) => [`${each.line} ${each.reason}`, each]));
  return {
    deck,
    standIns,
    problems: [...distinct.values()].sort((a, b) => a.line - b.line),
    jobs: jobs.filter((name) => options.deckOnly || parts.ca7.database.jobs.has(name)),
  };
}

/** `sources` has the listing's line for each card. Nothing else that was made of the listing is held while the deck runs. */
function planFor(parts: Parts, lines: readonly string[]): ImportResult & { sources: number[] } {
  const { draft, jobs, standIns } = new Importer(parts).read(lines);
  const cards = draft.deck.cards();
  return {
    deck: cards.map(({ text }) => text),
    sources: cards.map(({ source }) => source),
    jobs: [...jobs],
    standIns,
    problems: draft.problems,
  };
}

/** By job. RESOLV gives the cause in its listing, and not in its refusal. */
function whyUnresolved(listing: readonly string[]): Map<string, string> {
  const causes = new Map<string, string>();
  let job: string | undefined;
  for (const line of listing) {
    if (job && line.startsWith('  ')) causes.set(job, `${causes.get(job) ?? ''} ${line.trim()}`.trim());
    else job = /^ JOB=(\S+) .* NOT RESOLVED$/.exec(line)?.[1];
  }
  return causes;
}
