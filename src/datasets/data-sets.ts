import type { Schema } from '../sim/migrations.js';
import type { Simulation } from '../sim/simulation.js';
import { checkLimit } from '../sim/time-limit.js';
import { Access } from './access.js';
import { Catalog, catalogSchema } from './catalog.js';
import { contentsSchema } from './contents-schema.js';
import { Contents } from './contents.js';
import { recordToText } from './format.js';
import { Volumes } from './volumes.js';
import { Vsam } from './vsam.js';

export const dataSetSchemas: Schema[] = [catalogSchema, contentsSchema];

/** The machine's storage. */
export class DataSets {
  readonly access = new Access();
  readonly contents = new Contents(this.simulation.store, this.access);
  readonly catalog = new Catalog(this.simulation, this.contents, this.access);
  readonly volumes = new Volumes(this.simulation.store, this.catalog);
  readonly vsam = new Vsam(this.catalog, this.contents, this.access, () => checkLimit(this.simulation.store));

  constructor(private readonly simulation: Simulation) {}

  /** A member's lines, if the library is catalogued and has it. */
  memberText(library: string, member: string): string[] | undefined {
    const entry = this.catalog.find(library);
    return entry?.kind === 'PO' ? this.contents.read(entry, member)?.map(recordToText) : undefined;
  }

  /** The member from the first of the libraries that has it. One that lacks it need not be open to the user. */
  search(libraries: readonly string[], member: string): { library: string; lines: string[] } | undefined {
    for (const library of libraries) {
      const entry = this.access.allows(library, member, 'READ') ? undefined : this.catalog.find(library);
      if (entry && !this.contents.has(entry, member)) continue;
      const lines = this.memberText(library, member);
      if (lines) return { library, lines };
    }
    return undefined;
  }
}
