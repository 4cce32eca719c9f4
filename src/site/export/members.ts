/**
 * The members that set a system up. They are read only when it is created, so their text may since have been edited,
 * and commands may have changed what they set. What is exported is what the system is running with.
 */
import { isDeepStrictEqual } from 'node:util';
import { orUndefined } from '../../base/attempts.js';
import { InputError } from '../../base/input-error.js';
import { calendarName } from '../../ca7/domain/schedule/calendar.js';
import { splitReference } from '../../datasets/names.js';
import { dateOf } from '../../sim/time.js';
import { comment } from '../../syntax/cards.js';
import { describeDeck, readDeck, type Directive } from '../../syntax/deck.js';
import { splitVerb } from '../../syntax/statement.js';
import type { SiteEvent } from '../../system/events.js';
import type { Parts } from '../../system/parts.js';
import type { SiteBuilder } from '../builder.js';
import { INIT_DIRECTIVES, readInitMember } from '../members/init.js';
import { MACHINE_DIRECTIVES, readMachineMember, type MachineSetup } from '../members/machine.js';
import { STATE_DIRECTIVES, STATE_MEMBER } from '../members/state.js';
import { MEMBERS } from '../site.js';

/** The catalog says what these would, and a warm-up would give the system a second past. */
const SUPERSEDED = MACHINE_DIRECTIVES.filter((each) => !('describe' in each)).map(({ name }) => name);

/** Statements whose effect a command can change, so that a difference in them is no sign of editing. */
const CHANGED_BY_COMMANDS = /^(JCL|SCHEDULE|INITIATOR|PRINTER|OPTIONS,UNKNOWNPGM)\b/;

export function exportMembers(parts: Parts, site: SiteBuilder, catalog: string[], warn: (text: string) => void): void {
  const { ca7, dataSets } = parts;

  /** The member's own text if it gives what is running, and otherwise what does, with the text kept beside it. */
  function inEffect<T>(target: string, directives: Directive<T>[], read: (lines: string[]) => T, present: T): string[] {
    const running = describeDeck(directives, present);
    const { name: library, member } = splitReference(target);
    const lines = dataSets.memberText(library, member!) ?? [];
    const given = orUndefined(InputError, () => describeDeck(directives, read(lines)));
    if (isDeepStrictEqual(given, running)) return lines;
    if (lines.length === 0) return running;

    let kept = `${member!.slice(0, 4)}OLD`;
    for (let count = 2; dataSets.memberText(library, kept); count++) kept = `${member!.slice(0, 4)}${count}`;
    site.text(`${library}(${kept})`, lines);
    if (!given || !isDeepStrictEqual(fixedAtCreation(given), fixedAtCreation(running)))
      warn(`${target} differs from what the system runs with, so it was written afresh, and its text kept as ${kept}`);
    return [...comment(`What the system was running with. ${kept} has the text that this member had.`), ...running];
  }

  const init = { settings: ca7.database.settings.get(), scan: ca7.scan.options.get() };
  site.text(MEMBERS.init, inEffect(MEMBERS.init, INIT_DIRECTIVES, readInitMember, init));
  const machineMember = inEffect(MEMBERS.machine, MACHINE_DIRECTIVES, readMachineMember, runningMachine(parts, warn));
  site.text(MEMBERS.machine, [...withoutSuperseded(machineMember), '* The catalog.', ...catalog]);

  const state = describeDeck(STATE_DIRECTIVES, parts);
  if (state.length > 0) site.text(STATE_MEMBER, ["* What operators' commands had changed.", ...state]);
  else site.remove(STATE_MEMBER);
}

/** As it is running. An event that a new system would refuse is left out. */
function runningMachine(parts: Parts, warn: (text: string) => void): MachineSetup {
  const { jes, dataSets, smf, events } = parts;
  return {
    ...readMachineMember([]),
    settings: jes.machine.settings.get(),
    initiators: jes.initiators.all().map(({ system, classes }) => ({ system, classes: classes.split(','), count: 1 })),
    disks: dataSets.volumes.disks.get(),
    smfDays: smf.daysKept.get(),
    printers: jes.output.printers.get(),
    events: events.matching('*').filter((event) => {
      const missing = missingFor(event, parts);
      if (missing) warn(`event ${event.name} was left out: there is no ${missing}`);
      return !missing;
    }),
  };
}

function missingFor({ action, minutes, calendar }: SiteEvent, { dataSets, ca7, clock }: Parts): string | undefined {
  if ('member' in action && !dataSets.memberText(action.library, action.member))
    return `${action.library}(${action.member})`;
  const name = calendarName(dateOf(clock.now).year, calendar);
  return minutes.length > 0 && !ca7.calendars.stored(name) && !ca7.calendars.asBuilt(name)
    ? `calendar ${name}`
    : undefined;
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
