import { Derived } from '../sim/derived.js';
import type { Store } from '../sim/store.js';
import type { BundleDefinition } from './definitions.js';

type ByReport = Map<string, Set<string>>;

/** Which bundles may name each report, so that they need not all be read. A bundle that has ceased to may still be given. */
export class BundleIndex {
  private readonly byDatabase = new Derived(this.store, () => new Map<string, ByReport>());

  constructor(private readonly store: Store) {}

  /** `all` gives the database's bundles, and is called only the first time. */
  candidates(database: string, report: string, all: () => BundleDefinition[]): string[] {
    const known = this.byDatabase.get();
    if (!known.has(database)) {
      const bundles = all();
      known.set(database, new Map());
      for (const bundle of bundles) this.add(database, bundle);
    }
    return [...(known.get(database)!.get(report) ?? [])].sort();
  }

  add(database: string, { id, reports }: BundleDefinition): void {
    const byReport = this.byDatabase.peek()?.get(database);
    if (byReport)
      for (const report of reports) byReport.set(report, (byReport.get(report) ?? new Set<string>()).add(id));
  }

  forget(): void {
    this.byDatabase.forget();
  }
}
