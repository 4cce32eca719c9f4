/**
 * The members that set a system up. They are read only when it is created, so their text may since have been edited,
 * and commands may have changed what they set. What is exported is what the system is running with.
 */
import { isDeepStrictEqual } from 'node:util';
import { orUndefined } from '../../base/attempts.js';
import { InputError } from '../../base/input-error.js';
import { splitReference } from '../../datasets/names.js';
import { comment } from '../../syntax/cards.js';
import { readDeck } from '../../syntax/deck.js';
import { splitVerb } from '../../syntax/statement.js';
import type { Parts } from '../../system/parts.js';
import type { SiteBuilder } from '../builder.js';
import { readInitMember } from '../members/init.js';
import { readMachineMember } from '../members/machine.js';
import { describeState, STATE_MEMBER } from '../members/state.js';
import { MEMBERS } from '../site.js';
import { initCards } from './init-cards.js';
import { machineCards, runningMachine } from './machine-cards.js';

/** The catalog says what these would, and a warm-up would give the system a second past. */
const SUPERSEDED = ['GDG', 'DATASET', 'CLUSTER', 'EXPIRY', 'WARMUP'];

/** Statements whose effect a command can change, so that a difference in them is no sign of editing. */
const CHANGED_BY_COMMANDS = /^(JCL|SCHEDULE|INITIATOR|PRINTER|OPTIONS,UNKNOWNPGM)\b/;

export function exportMembers(parts: Parts, site: SiteBuilder, catalog: string[], warn: (text: string) => void): void {
  const { ca7, dataSets } = parts;

  /** The member's own text if it gives what is running, and otherwise `running`, with the text kept beside it. */
  function inEffect(target: string, running: string[], cardsOf: (lines: string[]) => string[]): string[] {
    const { name: library, member } = splitReference(target);
    const lines = dataSets.memberText(library, member!) ?? [];
    const given = orUndefined(InputError, () => cardsOf(lines));
    if (isDeepStrictEqual(given, running)) return lines;
    if (lines.length === 0) return running;

    let kept = `${member!.slice(0, 4)}OLD`;
    for (let count = 2; dataSets.memberText(library, kept); count++) kept = `${member!.slice(0, 4)}${count}`;
    site.text(`${library}(${kept})`, lines);
    if (!given || !isDeepStrictEqual(fixedAtCreation(given), fixedAtCreation(running)))
      warn(`${target} differs from what the system runs with, so it was written afresh, and its text kept as ${kept}`);
    return [...comment(`What the system was running with. ${kept} has the text that this member had.`), ...running];
  }

  const init = initCards({ settings: ca7.database.settings.get(), scan: ca7.scan.options.get() });
  site.text(
    MEMBERS.init,
    inEffect(MEMBERS.init, init, (lines) => initCards(readInitMember(lines))),
  );
  const machine = machineCards(runningMachine(parts, warn));
  const machineMember = inEffect(MEMBERS.machine, machine, (lines) => machineCards(readMachineMember(lines)));
  site.text(MEMBERS.machine, [...withoutSuperseded(machineMember), '* The catalog.', ...catalog]);

  const state = describeState(parts);
  if (state.length > 0) site.text(STATE_MEMBER, ["* What operators' commands had changed.", ...state]);
  else site.remove(STATE_MEMBER);
}

function fixedAtCreation(cards: readonly string[]): string[] {
  return readDeck(cards)
    .map(({ text }) => text)
    .filter((text) => !CHANGED_BY_COMMANDS.test(text));
}

/** The comments above a statement go with it. */
function withoutSuperseded(lines: readonly string[]): string[] {
  const kept: string[] = [];
  const comments: string[] = [];
  for (const { text, cards } of readDeck(lines)) {
    comments.push(...cards);
    const own = text === '' ? [] : comments.splice(0);
    if (!SUPERSEDED.includes(splitVerb(text)[0])) kept.push(...own);
  }
  return kept;
}
