import { isDeepStrictEqual } from 'node:util';
import { compareEbcdic } from '../ebcdic/collation.js';
import { EVERY_MEMBER } from '../security/subjects.js';
import type { Schema } from '../sim/migrations.js';
import { Sequence } from '../sim/setting.js';
import type { Simulation } from '../sim/simulation.js';
import { Table } from '../sim/table.js';
import type { Access } from './access.js';
import type { Contents } from './contents.js';
import {
  isNonVsam,
  isVsam,
  type Attributes,
  type Entry,
  type GenerationGroup,
  type NonVsam,
  type Place,
  type Stored,
} from './entries.js';
import type { RecordFormat } from './format.js';
import { HIGHEST_GENERATION, isSameGeneration, maskPattern, splitGenerationName } from './names.js';

export const catalogSchema: Schema = {
  owner: 'catalog',
  migrations: [
    `CREATE TABLE datasets (
       id INTEGER PRIMARY KEY, name TEXT NOT NULL, volume TEXT NOT NULL, catalogued INTEGER NOT NULL, owner INTEGER,
       entry TEXT NOT NULL
     ) STRICT;
     CREATE INDEX datasets_by_name ON datasets (name);
     CREATE INDEX datasets_by_owner ON datasets (owner) WHERE owner IS NOT NULL`,
  ],
};

export const CATALOG_NAME = 'CATALOG.MASTER';

/** Every data set on every volume, and which of them can be found by name alone. */
export class Catalog {
  private readonly ids = new Sequence(this.simulation.store, 'catalog.lastId');
  private readonly table = new Table<number, Entry, 'name' | 'volume' | 'catalogued' | 'owner'>(this.simulation.store, {
    name: 'datasets',
    key: 'id',
    document: 'entry',
    columns: {
      name: (entry) => entry.name,
      volume: (entry) => entry.volume,
      catalogued: (entry) => Number(entry.catalogued),
      owner: (entry) => entry.owner ?? null,
    },
    indexes: ['name', 'owner'],
  });

  constructor(
    private readonly simulation: Simulation,
    private readonly contents: Contents,
    private readonly access: Access,
  ) {}

  find(name: string): Entry | undefined {
    return this.everywhere(name).find(({ catalogued }) => catalogued);
  }

  byId(id: number): Entry | undefined {
    return this.table.get(id);
  }

  /** Every data set of that name, catalogued or not. */
  everywhere(name: string): Entry[] {
    return this.table.where('name', name);
  }

  /** The catalogued entries that match a mask, in EBCDIC order. */
  list(mask = '**'): Entry[] {
    const pattern = maskPattern(mask);
    const start = mask.replace(/\.?[*%].*/, '');
    return this.table
      .select('WHERE name BETWEEN ? AND ? AND catalogued', start, `${start}~`)
      .filter(({ name }) => pattern.test(name))
      .sort((a, b) => compareEbcdic(a.name, b.name));
  }

  /** Those that only their volumes have. */
  uncatalogued(): Entry[] {
    return this.table.select('WHERE NOT catalogued ORDER BY name');
  }

  /** What a disk's table of contents has, catalogued or not, in EBCDIC order. */
  onDisk(volume: string): Entry<Stored>[] {
    const sql = `SELECT entry FROM datasets WHERE volume = ? AND entry ->> 'space' IS NOT NULL`;
    return this.table.sql.documents<Entry<Stored>>(sql, volume).sort((a, b) => compareEbcdic(a.name, b.name));
  }

  /** Every data set that is on a tape, catalogued or not, by volume. */
  onTapes(): Entry<NonVsam>[] {
    return this.table.sql.documents(
      `SELECT entry FROM datasets WHERE entry ->> 'kind' IN ('PS', 'PO') AND entry ->> 'space' IS NULL ORDER BY volume, id`,
    );
  }

  ownedBy({ id }: Place): Entry[] {
    return this.table.where('owner', id);
  }

  /** A group's generations, oldest first. Numbers wrap, so low ones follow high ones once the group holds both. */
  generationsOf(group: Place): Entry[] {
    const numbered = this.ownedBy(group).map((entry) => ({ entry, number: splitGenerationName(entry.name)!.number }));
    const wrapped = numbered.some(({ number }) => number > HIGHEST_GENERATION - 1000);
    const rank = (number: number): number => (wrapped && number < 1000 ? number + HIGHEST_GENERATION : number);
    return numbered.sort((a, b) => rank(a.number) - rank(b.number)).map(({ entry }) => entry);
  }

  /** The name by which rules protect it. All that belongs to a cluster is protected as the cluster is. */
  protectedName(entry: Entry): string {
    return isVsam(entry) && entry.owner !== undefined ? this.protectedName(this.byId(entry.owner)!) : entry.name;
  }

  /** Throws AccessDenied unless the user may delete, uncatalog or alter it, or give it the new name. */
  requireAlter(entry: Entry, newName?: string): void {
    const { access } = this;
    access.require(this.protectedName(entry), EVERY_MEMBER, 'ALTER');
    if (newName === undefined) return;
    access.require(newName, EVERY_MEMBER, 'ALTER');
    // Under the new name, a member may be the JCL of somebody's job.
    for (const member of this.contents.members(entry)) access.require(newName, member, 'ALTER');
  }

  /** Makes a data set that is not catalogued yet. */
  create<A extends Attributes>(name: string, volume: string, attributes: A, owner?: Place): Entry<A> {
    const createdAt = this.simulation.clock.now;
    const place: Place = { id: this.ids.next(), name, volume, catalogued: false, owner: owner?.id, createdAt };
    const entry = Object.assign({}, attributes, place);
    this.requireAlter(entry);
    if (entry.kind === 'AIX' || entry.kind === 'PATH') this.access.require(name, undefined, 'ALTER');
    this.table.add(entry.id, entry);
    return entry;
  }

  /** Makes and catalogs an entry, whose name the caller knows to be free. */
  define<A extends Attributes>(name: string, volume: string, attributes: A, owner?: Place): Entry<A> {
    const entry = this.create(name, volume, attributes, owner);
    if (!this.catalogue(entry)) throw new Error(`${name} is catalogued already`);
    return this.byId(entry.id) as Entry<A>;
  }

  save(entry: Entry): void {
    this.access.require(this.protectedName(entry), undefined, 'UPDATE');
    this.table.put(entry.id, entry);
  }

  /** As `save` with that format, but writes nothing if the data set has it already. */
  saveFormat(entry: Entry<NonVsam>, format: RecordFormat): void {
    if (isDeepStrictEqual(format, entry.format)) this.access.require(this.protectedName(entry), undefined, 'UPDATE');
    else this.save({ ...entry, format });
  }

  /**
   * False if another entry has the name. A generation joins its group, and may push older ones out,
   * or else takes the place of another version of itself.
   */
  catalogue(entry: Entry): boolean {
    const holder = this.find(entry.name);
    if (holder) return holder.id === entry.id;
    this.requireAlter(entry);
    const base = entry.kind === 'PS' || entry.kind === 'PO' ? splitGenerationName(entry.name)?.base : undefined;
    const group = base === undefined ? undefined : this.find(base);
    this.save({ ...entry, catalogued: true, owner: group?.kind === 'GDG' ? group.id : entry.owner });
    if (group?.kind === 'GDG') this.admit(entry, group);
    return true;
  }

  uncatalogue(entry: Entry): void {
    this.requireAlter(entry);
    this.save({ ...entry, catalogued: false, owner: undefined });
  }

  /** The caller knows the name to be free. A data set leaves or joins a generation group as its name says. */
  rename(entry: Entry, name: string): void {
    this.requireAlter(entry, name);
    this.access.asSystem(() => this.catalogue({ ...entry, name, owner: isNonVsam(entry) ? undefined : entry.owner }));
  }

  /** Deletes it and all that belongs to it, and gives what went, dependents first. */
  delete(entry: Entry): Entry[] {
    this.requireAlter(entry);
    const dependents = isNonVsam(entry) ? [] : this.ownedBy(entry).flatMap((owned) => this.delete(owned));
    this.access.asSystem(() => this.contents.deleteAll(entry));
    this.table.delete(entry.id);
    return [...dependents, entry];
  }

  enforceLimit(group: Entry<GenerationGroup>, generations = this.generationsOf(group)): void {
    if (generations.length <= group.limit) return;
    for (const old of generations.slice(0, group.empty ? -1 : -group.limit)) this.rollOff(old, group);
  }

  private admit({ id, name }: Entry, group: Entry<GenerationGroup>): void {
    const generations = this.generationsOf(group);
    const otherVersions = generations.filter((each) => each.id !== id && isSameGeneration(each.name, name));
    for (const old of otherVersions) this.rollOff(old, group);
    this.enforceLimit(
      group,
      generations.filter((each) => !otherVersions.includes(each)),
    );
  }

  /** The system does it, whoever added the generation that pushes this one out. */
  private rollOff(generation: Entry, { scratch }: GenerationGroup): void {
    this.access.asSystem(() => (scratch ? this.delete(generation) : this.uncatalogue(generation)));
  }
}
