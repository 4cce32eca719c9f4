/** Fills a new system from a site. After that the store is the truth, and the folder is not read again. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, reading } from '../base/input-error.js';
import { refusalsAsInput } from '../base/message.js';
import { inPackage } from '../base/package.js';
import { readLines } from '../base/text-file.js';
import { STANDARD_CALENDARS } from '../ca7/domain/schedule/calendars.js';
import { DECK_LIBRARY } from '../ca7/domain/security/member.js';
import { runDeck } from '../ca7/terminal/batch.js';
import { CARDS, completeFormat } from '../datasets/format.js';
import { splitReference } from '../datasets/names.js';
import { expiryOf } from '../datasets/retention.js';
import { createEmpty, putFile } from '../datasets/transfer.js';
import { loadAll } from '../deliver/unloading.js';
import { finish } from '../sim/work.js';
import { RECORDING_DATA_SET } from '../smf/log.js';
import { applyDeck } from '../syntax/deck.js';
import type { Parts } from '../system/parts.js';
import { DUMP_FORMAT } from '../utilities/ifasmfdp/ifasmfdp.js';
import { readSiteFolder, type SiteContents } from './folder.js';
import { defineCluster } from './members/clusters.js';
import { readInitMember } from './members/init.js';
import { readMachineMember, type MachineSetup } from './members/machine.js';
import { STATE_DIRECTIVES, STATE_MEMBER } from './members/state.js';
import { secureSite } from './security.js';
import { runWarmUp, startOfWarmUp } from './warm-up.js';

export const SAMPLE_SITE = inPackage('datasets');

/** A folder, the word `empty`, or the text of each data set and member by name. */
export type Site = string | Readonly<Record<string, string>>;

export const MEMBERS = { machine: 'SYS1.PARMLIB(MACHINE)', init: 'CA7.PARMLIB(INIT)', define: 'CA7.PARMLIB(DEFINE)' };

/** A file that is in a folder for as long as a site is being written to it. */
export const UNFINISHED_MARK = 'NOT-FINISHED-WRITING';

export function readSite(site: Site): SiteContents {
  if (site === 'empty') return { libraries: [], files: [] };
  if (typeof site === 'string') {
    if (existsSync(join(site, UNFINISHED_MARK)))
      throw new InputError(`${site} is not a whole site: the command that was writing it was stopped`);
    return readSiteFolder(site);
  }
  const files = Object.entries(site).map(([target, text]) => ({ target, path: target, bytes: Buffer.from(text) }));
  return { libraries: [], files };
}

/** The clock ends where it began, though a warm-up sets it back for a while. */
export function loadSite(parts: Parts, { libraries, files: given }: SiteContents, isForReplay = false): void {
  const files = secureSite(parts, given);
  const { clock, dataSets, ca7, interpreter, events, progress } = parts;
  const withMember = <T>(target: string, read: (lines: string[]) => T): T => {
    const file = files.find((each) => each.target === target);
    return reading(file?.path ?? target, () => read(file ? readLines(file.bytes) : []));
  };
  const setup = withMember(MEMBERS.machine, readMachineMember);
  const { settings, scan } = withMember(MEMBERS.init, readInitMember);
  const opensAt = clock.now;
  // A recording is the history, and made-up runs would stand beside its own.
  if (setup.warmUp && !isForReplay) clock.start(startOfWarmUp(setup.warmUp, opensAt));
  setUpMachine(parts, setup);
  ca7.database.settings.set(settings);
  ca7.scan.options.set(scan);
  ca7.scan.start();

  const { procedureLibraries, linkList } = setup.settings;
  for (const name of new Set([
    ...libraries,
    ...procedureLibraries,
    ...linkList,
    ...Object.values(settings.jclLibraries).map(({ name }) => name),
    settings.calendarLibrary,
  ])) {
    if (setup.groups.has(name)) throw new InputError(`${name} cannot be both a library and a generation group`);
    createEmpty(dataSets, name, 'PO', completeFormat(setup.formats.get(name) ?? CARDS));
  }
  withMember(MEMBERS.machine, () => setup.clusters.forEach((cluster) => defineCluster(dataSets, cluster)));
  for (const [name, format] of setup.formats) {
    if (!dataSets.catalog.find(name)) createEmpty(dataSets, name, 'PS', completeFormat(format));
  }
  for (const [member, lines] of Object.entries(STANDARD_CALENDARS)) {
    putFile(dataSets, `${settings.calendarLibrary}(${member})`, Buffer.from(lines.join('\n')));
  }
  for (const [index, { target, path, bytes }] of files.entries()) {
    progress.report("loading the site's files", index / files.length);
    reading(path, () => putFile(dataSets, target, bytes, { binary: setup.binary.has(splitReference(target).name) }));
  }
  if (!dataSets.catalog.find(RECORDING_DATA_SET)) createEmpty(dataSets, RECORDING_DATA_SET, 'PS', DUMP_FORMAT);
  withMember(MEMBERS.machine, () => setExpiries(parts, setup));
  refusalsAsInput(() => loadAll(parts.deliver.databases, dataSets));

  const decks = files.map(({ target }) => target).filter((target) => target.startsWith(`${DECK_LIBRARY}(`));
  for (const deck of [MEMBERS.define, ...decks.sort()]) {
    withMember(deck, (cards) => {
      const report = (fraction: number): void => progress.report(`running ${deck}`, fraction);
      const [refusal] = finish(runDeck(interpreter, cards, undefined, { onProgress: report, isQuiet: true })).refusals;
      if (refusal) throw new InputError(`line ${refusal.line}: ${refusal.message}`);
    });
  }
  withMember(MEMBERS.machine, () => events.start(setup.events));
  if (setup.warmUp) runWarmUp(parts, setup.warmUp, opensAt);
  withMember(STATE_MEMBER, (cards) => refusalsAsInput(() => applyDeck(cards, STATE_DIRECTIVES, parts)));
}

function setExpiries({ dataSets: { catalog }, clock }: Parts, { expiries }: MachineSetup): void {
  for (const [name, retention] of expiries) {
    const entry = catalog.find(name);
    if (!entry) throw new InputError(`EXPIRY names ${name}, which is not one of the site's data sets`);
    catalog.save({ ...entry, expiresAt: expiryOf(retention, clock.now) });
  }
}

function setUpMachine({ jes, dataSets, smf }: Parts, setup: MachineSetup): void {
  const { settings, initiators, disks, printers, groups, smfDays } = setup;
  if (smfDays) smf.daysKept.set(smfDays);
  jes.machine.settings.set(settings);
  jes.output.printers.set(printers);
  if (disks) dataSets.volumes.disks.set(disks);
  for (const { system = settings.systems[0]!, classes, count } of initiators) {
    for (let i = 0; i < count; i++) jes.initiators.add(system, classes);
  }
  for (const [name, group] of groups) dataSets.catalog.define(name, '', group);
}
