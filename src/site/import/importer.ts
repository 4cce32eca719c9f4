/** Turns a listing's entries into the parts of a deck. It reads the system, and changes nothing. */
import { CARD_COLUMNS } from '../../base/encodings.js';
import { InputError } from '../../base/input-error.js';
import { jobName } from '../../ca7/commands/types.js';
import type { JclLibrary } from '../../ca7/domain/database/job-definition.js';
import { wrap } from '../../syntax/columns.js';
import type { Parts } from '../../system/parts.js';
import { ListedDataSets } from './data-sets.js';
import { Draft } from './draft.js';
import { informationReader, readJob, type ListedJob } from './job-fields.js';
import { Links, whyUndefined } from './links.js';
import { readEntries, type Entry, type Line } from './listing.js';
import { addSchedule } from './schedules.js';
import { memberOf, standInFor, type StandIn } from './stand-in.js';
import { readSteps, type ListedStep } from './steps.js';

export class Importer {
  readonly draft = new Draft();
  readonly jobs = new Set<string>();
  readonly standIns: string[] = [];
  private readonly dataSets = new ListedDataSets();
  private readonly readInformation = informationReader();
  private readonly libraries = new Map<JclLibrary, string>();
  /** By library and member. */
  private readonly missing = new Map<string, { library: string; member: string; jobs: StandIn[] }>();

  constructor(private readonly parts: Parts) {}

  read(lines: readonly string[]): this {
    const { draft, dataSets, jobs } = this;
    const { database } = this.parts.ca7;
    const listed = readEntries(lines, draft.complain);
    const named = new Set(listed.filter(({ row }) => row).map(({ name }) => name));
    if (named.size === 0) throw new InputError('the listing has no row of a job, as LJOB,LIST=ALL prints them');
    const entries = listed.filter((entry) => this.isUsable(entry, named));

    // The job that gives the others their defaults comes last, since each is listed with all that it has.
    const { defaultsJob } = database.settings.get();
    const isDefaults = ({ name }: Entry): number => Number(name === defaultsJob);
    const firsts = new Map<string, Entry>();
    for (const entry of entries) {
      const first = firsts.get(entry.name);
      if (first) this.merge(first, entry);
      else firsts.set(entry.name, { ...entry, sections: { ...entry.sections } });
    }
    for (const [index, entry] of [...firsts.values()].sort((a, b) => isDefaults(a) - isDefaults(b)).entries()) {
      this.parts.progress.report('reading the listing', index / firsts.size);
      this.addJob(entry);
    }
    this.addStandIns();

    const links = new Links(draft, dataSets, (name) => jobs.has(name) || database.jobs.has(name));
    for (const entry of entries) links.addOwn(entry);
    for (const entry of entries) links.addOthers(entry);
    links.warnOfLoops();
    dataSets.addTo(draft, database);
    return this;
  }

  private isUsable({ name, row, sections }: Entry, named: Set<string>): boolean {
    const isThere = this.parts.ca7.database.jobs.has(name);
    if (named.has(name) && jobName.parse(name) && !isThere) return true;
    const lines = Object.values(sections).flatMap((each) => each.filter(({ text }) => text !== ''));
    const first = row ?? lines[0];
    const last = lines.at(-1);
    const reason = isThere ? `job ${name} is already defined, and was left as it is` : whyUndefined(name);
    const extent = last && last !== first ? ` (nothing was used up to line ${last.number})` : '';
    if (first) this.draft.complain(first, reason + extent);
    return false;
  }

  /** Of a job that is listed twice, the first word on each section stands. Its links add up. */
  private merge(first: Entry, { row, sections }: Entry): void {
    const textOf = (lines: readonly Line[]): string =>
      lines
        .map(({ text }) => text)
        .join('\n')
        .trimEnd();
    const differs = (line: Line, earlier: Line): void =>
      this.draft.complain(line, `job ${first.name} is listed otherwise from line ${earlier.number}, which was used`);
    first.row ??= row;
    if (row && JSON.stringify(row.fields) !== JSON.stringify(first.row!.fields)) differs(row, first.row!);
    for (const name of ['JOB INFORMATION', 'SCHEDULES', 'STEP AND DD', 'PROSE'] as const) {
      const earlier = first.sections[name];
      const later = sections[name];
      if (!later?.length) continue;
      if (!earlier?.length) first.sections[name] = later;
      else if (textOf(earlier) !== textOf(later)) differs(later[0]!, earlier[0]!);
    }
  }

  private addJob({ name, row, sections }: Entry): void {
    const { draft } = this;
    const job = readJob(name, row!, sections['JOB INFORMATION'] ?? [], this.readInformation, draft.complain);
    const steps = readSteps(sections['STEP AND DD'], draft.complain);
    this.jobs.add(name);
    for (const { line, terms } of steps.flatMap(({ dds }) => dds)) this.dataSets.note(line, terms);
    this.noteJcl(job, steps);
    draft.at(job.row).job(name, job.fields);
    if (job.stepCount > 0) draft.at(job.row).load(name, job.calculatedTapes);
    addSchedule(draft, job, sections.SCHEDULES ?? [], this.parts.clock.now);
    this.addProse(name, sections.PROSE ?? []);
  }

  private noteJcl(job: ListedJob, steps: readonly ListedStep[]): void {
    const { dataSets } = this.parts;
    const { JCLLIB, JCLID = '0', JCLMBR: member = job.name } = job.fields;
    const library = this.libraryFor(job.row, JCLLIB ?? Number(JCLID));
    if (dataSets.memberText(library, member)) return;
    const name = `${library}(${member})`;
    if (!this.missing.has(name)) this.missing.set(name, { library, member, jobs: [] });
    this.missing.get(name)!.jobs.push(standInFor(job, steps, dataSets.catalog));
  }

  private addStandIns(): void {
    const { dataSets, jes } = this.parts;
    const DSN = jes.machine.settings.get().linkList[0]!;
    const programs = new Set<string>();
    for (const [name, { library, member, jobs }] of this.missing) {
      const writer = this.draft.at(jobs[0]!.job.row);
      this.standIns.push(name);
      writer.member(member, { DSN: library }, memberOf(jobs));
      for (const { program, model } of jobs) {
        if (!programs.has(program) && !dataSets.memberText(DSN, program)) writer.member(program, { DSN }, model);
        programs.add(program);
      }
    }
  }

  private libraryFor(line: Line, index: JclLibrary): string {
    const known = this.parts.ca7.libraries.nameOf(index) ?? this.libraries.get(index);
    if (known !== undefined) return known;
    const name = libraryName(index);
    this.libraries.set(index, name);
    this.draft.at(line).command('libraries', '/IMPORT', { INDEX: index, DSN: name });
    return name;
  }

  private addProse(job: string, lines: readonly Line[]): void {
    const usable = lines.filter((line) => this.draft.accepts(line, wrap(line.text, CARD_COLUMNS - 1)));
    const cards = usable
      .slice(0, usable.findLastIndex(({ text }) => text !== '') + 1)
      .flatMap(({ text }) => wrap(text, CARD_COLUMNS - 1));
    if (cards.length > 0) this.draft.at(lines[0]!).prose('JOB', { JOB: job }, cards);
  }
}

/** A symbol is cut into qualifiers, each after a letter, since none may start with a digit. */
function libraryName(index: JclLibrary): string {
  return `CA7.JCLLIB${typeof index === 'number' ? `.ID${index}` : index.slice(1).replace(/.{1,7}/g, (part) => `.L${part}`)}`;
}
