import { Queries, type Execution, type Parameter } from './queries.js';
import type { Store } from './store.js';

/** Something that holds rows in memory. The store keeps it in step with each transaction and savepoint. */
export interface Holder {
  readonly hasUnwritten?: boolean;
  /** The store's `beginnings` when it may last have changed. The rollback of what began later leaves it alone. */
  readonly changedAt?: number;
  /** Called at both ends of a transaction or savepoint, so that a rollback undoes its own changes and no others. */
  write?(): void;
  /** The work of a transaction or savepoint has succeeded. This is the time to check it, and to let go of rows. */
  settle?(isOutermost: boolean): void;
  /** Work that wrote nothing has thrown. */
  abandoned?(): void;
  /** The stored rows have gone back, or have been replaced. */
  forget(): void;
}

/** SQL on a table whose rows may be waiting in memory. `prepare` is called before each statement. */
export class TableQueries extends Queries {
  constructor(
    private readonly store: Store,
    private readonly prepare: (isWrite: boolean) => void,
  ) {
    super();
  }

  execute(how: Execution, sql: string, parameters: Parameter[], isPlucked?: boolean): unknown {
    this.prepare(how === 'run');
    return this.store.execute(how, sql, parameters, isPlucked);
  }
}
