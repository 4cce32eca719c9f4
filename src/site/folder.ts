/** Reads a site's folder, in which a file is a sequential data set and a folder is a library. */
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bytesAt, type FileBytes } from '../base/file-bytes.js';
import { onFile } from '../base/host-files.js';
import { InputError, reading } from '../base/input-error.js';
import { requireReadable } from '../datasets/limits.js';
import { dataSetName, memberName } from '../datasets/names.js';
import { upperCase } from '../syntax/statement.js';
import type { ValueType } from '../syntax/values.js';

export interface SiteFile<Bytes = FileBytes> {
  /** A data set, or a member as `LIBRARY(MEMBER)`. */
  target: string;
  path: string;
  bytes: Bytes;
}

export interface SiteContents<Bytes = FileBytes> {
  /** Empty ones too. */
  libraries: string[];
  files: SiteFile<Bytes>[];
}

/** What editors, file managers and people leave beside their work. */
const IGNORED = /^\.|~$|^(thumbs\.db|desktop\.ini|__macosx|(readme|license)\.md)$/i;

const EXTENSION = /\.(txt|jcl)$/i;

/** A name that would be passed over, or lose its end, is given an extension to lose. */
export function fileNameOf(dataSet: string): string {
  return IGNORED.test(dataSet) || EXTENSION.test(dataSet) ? `${dataSet}.txt` : dataSet;
}

const isFolder = (path: string): boolean => onFile(path, () => statSync(path).isDirectory());

/** `folder` may also be the one that holds a folder named `datasets`. */
export function readSiteFolder(folder: string): SiteContents {
  const inner = join(folder, 'datasets');
  const root = statSync(inner, { throwIfNoEntry: false })?.isDirectory() ? inner : folder;
  const contents: SiteContents = { libraries: [], files: [] };
  const nameOf = (entry: string): string => (isFolder(join(root, entry)) ? entry : entry.replace(EXTENSION, ''));
  for (const [name, path] of namedEntries(root, nameOf, dataSetName)) {
    if (isFolder(path)) contents.libraries.push(name);
    else requireAllReadable(path, [path]);
    for (const file of isFolder(path) ? readLibraryFolder(path, name) : [readSiteFile(name, path)])
      contents.files.push(file);
  }
  return contents;
}

/** A member's name is its file's, less any extension. */
export function readLibraryFolder(folder: string, library: string): SiteFile[] {
  const members = namedEntries(folder, (entry) => entry.replace(/(\.[a-z]+)+$/i, ''), memberName);
  requireAllReadable(folder, [...members.values()]);
  return [...members].map(([member, path]) => readSiteFile(`${library}(${member})`, path));
}

/** The files of one data set. */
function requireAllReadable(what: string, paths: readonly string[]): void {
  const bytes = paths.reduce((sum, path) => sum + onFile(path, () => statSync(path).size), 0);
  reading(what, () => requireReadable(bytes));
}

function readSiteFile(target: string, path: string): SiteFile {
  return { target, path, bytes: bytesAt(path) };
}

/** In the order of their names, whatever the file system's. */
function namedEntries(folder: string, nameOf: (entry: string) => string, type: ValueType<string>): Map<string, string> {
  const paths = new Map<string, string>();
  for (const entry of onFile(folder, () => readdirSync(folder)).filter((each) => !IGNORED.test(each))) {
    const name = upperCase(nameOf(entry));
    const path = join(folder, entry);
    if (!type.parse(name)) throw new InputError(`${path}: ${name} must be ${type.form}`);
    if (paths.has(name)) throw new InputError(`${path} and ${paths.get(name)} would both be ${name}`);
    paths.set(name, path);
  }
  return new Map([...paths].sort(([a], [b]) => (a < b ? -1 : 1)));
}
