import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onFile } from '../ebcdic/host-files.js';
import { InputError } from '../ebcdic/input-error.js';
import type { Store } from '../sim/store.js';
import { awaiting, type Work } from '../sim/work.js';
import type { Aside } from './aside.js';

const EXTENSION = '.db';
const MOST_SNAPSHOTS = 50;
const LARGEST_SAVED_AT_ONCE = 16 * 2 ** 20;

/** Named copies of the store: in a folder, or without one in memory. */
export class Snapshots {
  private readonly inMemory = new Map<string, Buffer>();
  private readonly beingSaved = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly folder: string | undefined,
  ) {}

  get names(): string[] {
    if (this.folder === undefined) return [...this.inMemory.keys()].sort();
    const files = existsSync(this.folder) ? readdirSync(this.folder).filter((file) => file.endsWith(EXTENSION)) : [];
    return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
  }

  /** Gives whether it replaced an older one, which stays whole until the new one is. */
  save(name: string): boolean {
    const existed = this.checkRoomFor(name);
    if (this.folder === undefined) this.inMemory.set(name, this.store.copy());
    else writeSnapshot(this.store, join(this.folder, name + EXTENSION));
    return existed;
  }

  /** The same, but terminals do not wait while a large store is copied. */
  *saveInTurns(name: string, aside: Aside): Work<boolean> {
    if (this.folder === undefined || !aside.isAvailable || this.store.bytes <= LARGEST_SAVED_AT_ONCE)
      return this.save(name);
    const existed = this.checkRoomFor(name);
    this.beingSaved.add(name);
    yield* awaiting(
      aside.run('snapshot', [join(this.folder, name + EXTENSION)]).finally(() => this.beingSaved.delete(name)),
    );
    return existed;
  }

  restore(name: string): void {
    const { folder, names } = this;
    if (!names.includes(name))
      throw new InputError(`there is no snapshot ${name}${names.length > 0 ? `, only ${names.join(' ')}` : ''}`);
    this.store.replaceFrom(folder === undefined ? this.inMemory.get(name)! : join(folder, name + EXTENSION));
  }

  remove(name: string): void {
    if (this.folder === undefined) this.inMemory.delete(name);
    else rmSync(join(this.folder, name + EXTENSION), { force: true });
  }

  /** Gives whether the name is taken. */
  private checkRoomFor(name: string): boolean {
    if (this.beingSaved.has(name)) throw new InputError(`snapshot ${name} is still being saved`);
    const names = new Set([...this.names, ...this.beingSaved]);
    if (!names.has(name) && names.size >= MOST_SNAPSHOTS)
      throw new InputError(`there are ${MOST_SNAPSHOTS} snapshots already: use one of their names again`);
    return names.has(name);
  }
}

export function writeSnapshot(store: Store, file: string): void {
  const partial = `${file}.partial`;
  onFile('the snapshot cannot be written', () => {
    mkdirSync(dirname(file), { recursive: true });
    rmSync(partial, { force: true });
    try {
      store.copyTo(partial);
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}
