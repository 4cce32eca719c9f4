/** Puts a site together, and writes it as a folder. */
import { closeSync, mkdirSync, openSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeChunks } from '../base/file-bytes.js';
import { onFile } from '../base/host-files.js';
import { InputError } from '../base/input-error.js';
import type { DefinitionDeck } from '../ca7/decks/writer.js';
import { DECK_LIBRARY } from '../ca7/domain/security/member.js';
import { splitReference } from '../datasets/names.js';
import { fileNameOf, type SiteContents } from './folder.js';
import { UNFINISHED_MARK } from './site.js';

/** A file's bytes, in chunks that may be made only as the file is written. */
export type Chunks = Iterable<Buffer>;

export class SiteBuilder {
  private readonly libraries = new Set<string>();
  private readonly files = new Map<string, Chunks>();

  get contents(): SiteContents<Chunks> {
    const files = [...this.files].map(([target, bytes]) => ({ target, path: target, bytes }));
    return { libraries: [...this.libraries], files };
  }

  library(name: string): void {
    this.libraries.add(name);
  }

  /** `target` is a data set, or a member as `LIBRARY(MEMBER)`. */
  file(target: string, bytes: Chunks): void {
    const { name, member } = splitReference(target);
    if (member !== undefined) this.library(name);
    this.files.set(target, bytes);
  }

  text(target: string, lines: readonly string[]): void {
    this.file(target, [Buffer.from(lines.map((line) => `${line}\n`).join(''))]);
  }

  decks(deck: DefinitionDeck): void {
    for (const [member, cards] of deck.members()) this.text(`${DECK_LIBRARY}(${member})`, cards);
  }

  remove(target: string): void {
    this.files.delete(target);
  }
}

export function checkVacant(folder: string): void {
  const entries = onFile(folder, () => (statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder) : []));
  if (entries.length > 0) throw new InputError(`${folder} already has files, so name a new or empty folder`);
}

/** Into a folder that is new or empty. If that fails, what was written is taken away again, and if it is killed the folder is no site. */
export function writeSiteFolder(
  folder: string,
  { libraries, files }: SiteContents<Chunks>,
  readMe?: readonly string[],
): void {
  checkVacant(folder);
  onFile(folder, () => mkdirSync(folder, { recursive: true }));
  const made: string[] = [];
  const make = (path: string, bytes?: Chunks): void => {
    onFile(path, () => (bytes === undefined ? mkdirSync(path) : closeSync(openSync(path, 'wx'))));
    made.push(path);
    if (bytes) writeChunks(path, bytes);
  };
  const mark = join(folder, UNFINISHED_MARK);
  try {
    make(mark, []);
    if (readMe) make(join(folder, 'README.md'), [Buffer.from(`${readMe.join('\n')}\n`)]);
    for (const library of libraries) make(join(folder, library));
    for (const { target, bytes } of files) {
      const { name, member } = splitReference(target);
      make(member === undefined ? join(folder, fileNameOf(name)) : join(folder, name, member), bytes);
    }
    onFile(mark, () => rmSync(mark));
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}
