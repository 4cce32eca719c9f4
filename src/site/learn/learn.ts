/** Makes a site from recorded SMF. */
import { InputError } from '../../base/input-error.js';
import { formatIso } from '../../sim/time.js';
import type { ReadingListener } from '../../smf/dump/chunks.js';
import { onOneClock } from '../../smf/dump/clock-change.js';
import { mergeDumps } from '../../smf/dump/dump.js';
import { decodeRecord } from '../../smf/records.js';
import { comment } from '../../syntax/cards.js';
import { checkVacant, SiteBuilder, writeSiteFolder, type Chunks } from '../builder.js';
import type { SiteContents } from '../folder.js';
import { MEMBERS } from '../site.js';
import { definitionDeck, dependenciesOf, type Learned } from './definitions.js';
import { JobHabits } from './habits.js';
import { Inventory } from './inventory.js';
import { JobFiles } from './job-files.js';
import { Names } from './names.js';
import { RunAssembler, type Use } from './runs.js';

export interface LearnOptions extends Partial<ReadingListener> {
  /** Replace every name with a serial number. */
  readonly mask?: boolean | undefined;
}

export interface LearnSummary {
  runs: number;
  jobs: number;
  dataSets: number;
  requirements: number;
  /** Names that were replaced because JCL, CA-7 or a folder cannot have them. */
  unusableNames: number;
}

const FEWEST_INITIATORS = 5;
const MOST_INITIATORS = 999;

/** The folder must be missing or empty. */
export function learnSite(dumps: readonly string[], folder: string, options: LearnOptions = {}): LearnSummary {
  checkVacant(folder);
  const { jobs, span, mostAtOnce } = observe(dumps, { warn: console.warn, ...options });
  if (jobs.length === 0)
    throw new InputError(
      `${dumps.join(', ')}: no batch job is recorded from its first step to its end, in type 30 or types 4 and 5`,
    );
  const uses = jobs.flatMap(({ steps }) => steps.flatMap(({ dds }) => [...dds.values()].flat()));
  const names = new Names(options.mask ?? false, namesIn(jobs, uses));
  for (const { name } of jobs) names.of('job', name);
  const learned = { jobs, span, names, inventory: new Inventory(names, uses) };
  const initiators = Math.min(MOST_INITIATORS, Math.max(FEWEST_INITIATORS, mostAtOnce));
  writeSiteFolder(folder, siteOf(learned, initiators));
  return {
    runs: jobs.reduce((sum, { runs }) => sum + runs, 0),
    jobs: jobs.length,
    dataSets: learned.inventory.size,
    requirements: dependenciesOf(learned).length,
    unusableNames: names.unusable,
  };
}

function observe(
  dumps: readonly string[],
  listener: ReadingListener,
): Pick<Learned, 'jobs' | 'span'> & { mostAtOnce: number } {
  const jobs = new Map<string, JobHabits>();
  const span = { from: Infinity, to: -Infinity };
  const assembler = new RunAssembler((run) => {
    if (!jobs.has(run.name)) jobs.set(run.name, new JobHabits(run.name));
    jobs.get(run.name)!.add(run);
  });
  for (const { bytes } of onOneClock(mergeDumps(dumps, listener))) {
    const record = decodeRecord(bytes);
    if (!record) continue;
    span.from = Math.min(span.from, record.writtenAt);
    span.to = Math.max(span.to, record.writtenAt);
    assembler.take(record);
  }
  const batch = [...jobs.values()].filter(
    ({ name, isCertainlyBatch }) => isCertainlyBatch || !assembler.tasks.has(name),
  );
  return { jobs: batch, span, mostAtOnce: assembler.mostAtOnce };
}

function namesIn(jobs: readonly JobHabits[], uses: readonly Use[]): Set<string> {
  return new Set([
    ...jobs.flatMap(({ name, user, steps }) => [name, user, ...steps.flatMap(({ names }) => Object.values(names))]),
    ...uses.flatMap(({ name, ddName, member }) => [name, ddName, member]),
  ]);
}

function siteOf(learned: Learned, initiators: number): SiteContents<Chunks> {
  const { jobs, span, names, inventory } = learned;
  const site = new SiteBuilder();
  for (const job of jobs) new JobFiles(site, job, names, inventory).write();
  for (const target of inventory.files()) site.text(target, []);
  const origin = comment(`Learned from SMF of ${formatIso(span.from)} to ${formatIso(span.to)}.`);
  site.text(MEMBERS.define, [...origin, ...definitionDeck(learned)]);
  site.text(MEMBERS.machine, [
    ...comment('Inferred: enough initiators for the most that ran at once.'),
    `INITIATOR,CLASS=*,COUNT=${initiators}`,
    ...comment('Recorded: the data sets. Inferred: the limits of generation groups.'),
    ...inventory.statements(),
  ]);
  return site.contents;
}
