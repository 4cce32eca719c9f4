/**
 * Writes to one table that are put off, so that a row that changes many times is written once. Nobody can tell: the store
 * has them done before any statement that names the table, and at both ends of a transaction or a savepoint.
 * Only the table's owner may let a statement go ahead of them, by `about` or `aside`.
 */
export class WriteBehind<Key, Value> {
  private waiting = new Map<Key, Value>();
  private isAside = false;

  /** Made by `Store.writeBehind`. */
  constructor(
    readonly table: string,
    private readonly write: (value: Value, key: Key) => void,
    private readonly canWait: () => boolean,
  ) {}

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  get(key: Key): Value | undefined {
    return this.waiting.get(key);
  }

  set(key: Key, value: Value): void {
    if (this.canWait()) this.waiting.set(key, value);
    else this.write(value, key);
  }

  /** Gives whether it was waiting. */
  delete(key: Key): boolean {
    return this.waiting.delete(key);
  }

  flushOne(key: Key): void {
    const value = this.waiting.get(key);
    if (this.waiting.delete(key)) this.aside(() => this.write(value!, key));
  }

  /** Runs statements to which only this key's write makes a difference. */
  about<T>(key: Key, statements: () => T): T {
    this.flushOne(key);
    return this.aside(statements);
  }

  /** Runs statements to which the waiting writes make no difference, and so leaves them waiting. */
  aside<T>(statements: () => T): T {
    const before = this.isAside;
    this.isAside = true;
    try {
      return statements();
    } finally {
      this.isAside = before;
    }
  }

  flush(): void {
    if (this.isEmpty || this.isAside) return;
    const { waiting } = this;
    this.drop();
    waiting.forEach((value, key) => this.write(value, key));
  }

  drop(): void {
    this.waiting = new Map();
  }
}
