import type { Store } from './store.js';

/**
 * A value that is worked out from rows when it is first needed, and again after the rollback of work that asked for it.
 * It is never written. The owner of the rows may keep it up to date, and asks for it afresh for each such change.
 */
export class Derived<Value> {
  changedAt = 0;
  private value: Value | undefined;

  constructor(
    private readonly store: Store,
    private readonly derive: () => Value,
  ) {
    store.register(this);
  }

  get(): Value {
    return this.peek() ?? (this.value = this.derive());
  }

  /** Undefined unless it has been worked out already. */
  peek(): Value | undefined {
    this.changedAt = this.store.beginnings;
    return this.value;
  }

  /** For the owner of the rows, when it has changed them. */
  forget(): void {
    this.value = undefined;
  }
}
