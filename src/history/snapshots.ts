import { existsSync, readdirSync, statfsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { asComplaint, onFile } from '../base/host-files.js';
import { InputError } from '../base/input-error.js';
import { makePrivateFolder } from '../base/private-files.js';
import { copyFile, LARGE_BYTES, removeFile, renameOver } from '../sim/large-files.js';
import type { Store } from '../sim/store.js';
import { awaiting, type Work } from '../sim/work.js';

const EXTENSION = '.db';
const PARTIAL = '.partial';
const MOST_SNAPSHOTS = 50;

/** Works on a large store while terminals go on. */
export interface BackgroundCopier {
  readonly isAvailable: boolean;
  /** Settled when no other connection has the store open. Undefined if none has. */
  readonly busy: Promise<unknown> | undefined;
  copyTo(file: string): Promise<void>;
  /** Does `makeDraft` in another thread. */
  makeDraft(from: string, to: string): Promise<void>;
}

/** Copies a snapshot's file, checks the copy, and brings it up to date. */
export function makeDraft(from: string, to: string, open: (file: string) => Store): void {
  try {
    copyFile(from, to);
    open(to).close();
  } catch (error) {
    const complaint = asComplaint(`${from} cannot be copied`, error);
    throw complaint instanceof InputError ? new InputError(complaint.message.replace(to, from)) : complaint;
  }
}

/** Named copies of the store: in a folder, or without one in memory. */
export class Snapshots {
  private readonly inMemory = new Map<string, Buffer>();
  private readonly beingSaved = new Set<string>();
  private readonly drafts = new Set<string>();
  private draftsMade = 0;

  constructor(
    private readonly store: Store,
    private readonly folder: string | undefined,
    private readonly background: BackgroundCopier,
  ) {
    if (folder && existsSync(folder)) onFile(folder, () => this.removePartials(folder));
  }

  get names(): string[] {
    if (this.folder === undefined) return [...this.inMemory.keys()].sort();
    const files = existsSync(this.folder) ? readdirSync(this.folder).filter((file) => file.endsWith(EXTENSION)) : [];
    return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
  }

  get isSaving(): boolean {
    return this.beingSaved.size > 0;
  }

  *finishSaving(): Work<void> {
    while (this.isSaving && this.background.isAvailable) yield this.background.busy;
  }

  /** Gives whether it replaced an older one, which stays whole until the new one is. */
  *save(name: string): Work<boolean> {
    const existed = this.checkRoomFor(name);
    const file = this.fileOf(name);
    if (file === undefined) this.inMemory.set(name, this.store.copy());
    else yield* this.write(name, file);
    return existed;
  }

  /** How many bytes the disk has free. Undefined for snapshots in memory. */
  get freeBytes(): number | undefined {
    if (this.folder === undefined) return undefined;
    const { bavail, bsize } = statfsSync(dirname(this.folder));
    return bavail * bsize;
  }

  /**
   * Puts a snapshot in the place of the store, all at once. Until then the present goes on. `change` first works on a
   * draft, which starts as the snapshot, and `confirm` may refuse at the last moment.
   */
  *restore(name: string, confirm: () => void, change?: (draft: Store) => Work<void>): Work<void> {
    const { names, background } = this;
    if (!names.includes(name))
      throw new InputError(`there is no snapshot ${name}${names.length > 0 ? `, only ${names.join(' ')}` : ''}`);
    const draftName = `draft~${++this.draftsMade}`;
    const file = this.folder && onFile(this.folder, () => this.partialFor(this.fileOf(draftName)!));
    let draft: Store | undefined;
    this.drafts.add(draftName);
    try {
      if (file) yield* this.copyForDraft(this.fileOf(name)!, file);
      draft = this.store.openCopy(file ?? this.inMemory.get(name)!, { isChecked: true });
      if (change) yield* change(draft);
      while (background.isAvailable && background.busy) yield* awaiting(background.busy);
      confirm();
      this.store.adopt(draft);
    } finally {
      draft?.close();
      if (file) removeFile(file);
      this.drafts.delete(draftName);
    }
  }

  remove(name: string): void {
    const file = this.fileOf(name);
    if (file === undefined) this.inMemory.delete(name);
    else removeFile(file);
  }

  private fileOf(name: string): string | undefined {
    return this.folder && join(this.folder, name + EXTENSION);
  }

  private *copyForDraft(from: string, to: string): Work<void> {
    const { store, background } = this;
    if (background.isAvailable && onFile(from, () => statSync(from)).size > LARGE_BYTES)
      yield* awaiting(background.makeDraft(from, to));
    else makeDraft(from, to, (file) => store.openCopy(file));
  }

  private *write(name: string, file: string): Work<void> {
    const { store, background } = this;
    this.beingSaved.add(name);
    try {
      const partial = this.partialFor(file);
      if (background.isAvailable && store.bytes > LARGE_BYTES) yield* awaiting(background.copyTo(partial));
      else store.copyTo(partial);
      renameOver(partial, file);
    } catch (error) {
      throw abandoning(file, error);
    } finally {
      this.beingSaved.delete(name);
    }
  }

  private partialFor(file: string): string {
    makePrivateFolder(dirname(file));
    this.removePartials(dirname(file));
    removeFile(file + PARTIAL);
    return file + PARTIAL;
  }

  /** Clears away what a killed process left half written. */
  private removePartials(folder: string): void {
    for (const each of readdirSync(folder)) {
      const name = each.split('.')[0]!;
      if (each.includes(PARTIAL) && !this.beingSaved.has(name) && !this.drafts.has(name))
        removeFile(join(folder, each));
    }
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

function abandoning(file: string, error: unknown): unknown {
  if (existsSync(file + PARTIAL)) removeFile(file + PARTIAL);
  return asComplaint('the snapshot cannot be written', error);
}
