/** z/OSMF's data sets. Each request needs what the command or the DB.7 function that does the same needs. */
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { sumOf } from '../../../base/collections.js';
import { requireIdle } from '../../../ca7/domain/utility/maintenance.js';
import { isNonVsam, type Entry } from '../../../datasets/entries.js';
import { textOfRecords } from '../../../datasets/file-records.js';
import { dataSetName, maskPattern, splitReference } from '../../../datasets/names.js';
import { isUnexpired } from '../../../datasets/retention.js';
import { openFile, openRecords, putBack, resolve } from '../../../datasets/transfer.js';
import { compareEbcdic } from '../../../ebcdic/collation.js';
import type { AccessRequest } from '../../../security/needs.js';
import { upperCase } from '../../../syntax/statement.js';
import { asCommand, asFunction, both } from '../needs.js';
import { checked, Failure, headerOf, isJson, jsonOf, queryOf, type Answer, type Call, type Route } from '../route.js';
import { allocate, allocation, attributesOf } from './attributes.js';
import { encoding, rangeOf } from './records.js';

const DATA_SETS = '/zosmf/restfiles/ds';
const DATA_SET = `${DATA_SETS}/:name`;
const LARGEST_DATA_SET_BYTES = 64 << 20;
const DEFAULT_ITEMS = 1000;

const name = z.string().max(44).transform(upperCase);
const level = name.refine(
  (mask) => mask.split('.').every((part) => /^[\w$#@%*-]{1,8}$/.test(part)) && mask.split('**').length <= 3,
  'give qualifiers of 1 to 8 characters, with % or * for any, and ** at most twice',
);
const selection = z.strictObject({ dslevel: level, volser: name.optional(), start: name.default('') });
const memberSelection = z.strictObject({
  pattern: z.string().max(8).transform(upperCase).default('*'),
  start: name.default(''),
});

function list(call: Call): Answer {
  const { dataSets } = call.parts;
  const { dslevel, volser, start } = queryOf(call, selection);
  const entries = dataSets.catalog
    .list(dslevel.endsWith('**') ? dslevel : `${dslevel}.**`)
    .filter((entry) => entry.volume === (volser ?? entry.volume) && compareEbcdic(entry.name, start) >= 0);
  const wanted = headerOf(call, 'X-IBM-Attributes')?.split(',')[0];
  return pageOf(call, entries, (entry) => ({
    dsname: entry.name,
    ...(wanted === 'base' ? attributesOf(dataSets, entry) : wanted === 'vol' && { vol: entry.volume }),
  }));
}

function listMembers(call: Call): Answer {
  const { pattern, start } = queryOf(call, memberSelection);
  const library = find(call, upperCase(call.path.name!));
  const mask = maskPattern(pattern);
  if (library.kind !== 'PO') throw new Failure(400, `${library.name} is not a library`);
  const members = call.parts.dataSets.contents.members(library);
  const chosen = members.filter((member) => mask.test(member) && compareEbcdic(member, start) >= 0);
  return pageOf(call, chosen, (member) => ({ member }));
}

/** Without `returnedRows`, and the `dsorg` of an item, Zowe uploads to a library in place of its member. */
function pageOf<T>(call: Call, all: readonly T[], itemOf: (each: T) => object): Answer {
  const most = checked(
    z.coerce.number().int().min(0),
    headerOf(call, 'X-IBM-Max-Items') ?? DEFAULT_ITEMS,
    'X-IBM-Max-Items',
  );
  const items = all.slice(0, most || undefined).map(itemOf);
  const moreRows = items.length < all.length || undefined;
  return { body: { items, returnedRows: items.length, totalRows: all.length, moreRows, JSONversion: 1 } };
}

export function readDataSet(call: Call, reference: string): Buffer {
  return Buffer.concat([...chunksOf(call, reference, false)]);
}

function chunksOf(
  call: Call,
  reference: string,
  binary: boolean,
  range?: [start: number, end: number],
): Iterable<Buffer> {
  const { dataSets } = call.parts;
  const { entry, member } = open(call, reference);
  requireMember(call, entry, member);
  if (!range) return openFile(dataSets, reference, binary);
  return textOfRecords(openRecords(dataSets, reference).records.slice(...range));
}

/** All of it is read at once, since the data set may have been replaced by the time that a slow client asks for the rest. */
function read(call: Call): Answer {
  queryOf(call, z.strictObject({}));
  const binary = isBinary(call);
  if (binary && headerOf(call, 'X-IBM-Record-Range')) throw new Failure(400, 'A record range is only for text');
  const chunks = [...chunksOf(call, call.path.name!, binary, rangeOf(call))];
  const headers = {
    'content-type': binary ? 'application/octet-stream' : 'text/plain; charset=utf-8',
    'content-length': String(sumOf(chunks, ({ length }) => length)),
    ...tagIfAsked(call),
  };
  return { headers, body: Readable.from(chunks) };
}

function write(call: Call): Answer {
  const { entry, member } = open(call, call.path.name!);
  const { store, dataSets } = call.parts;
  if (isJson(call))
    throw new Failure(400, 'Renaming, copying and migrating are not served. Send contents as text/plain');
  if (member === undefined) requireIdle(call.parts.ca7, entry.name);
  const expected = headerOf(call, 'If-Match');
  if (expected !== undefined && expected !== tagOf(call)) throw new Failure(412, 'It has changed since it was read');
  store.transaction(() => putBack(dataSets, call.path.name!, call.body, { binary: isBinary(call) }));
  return { status: 204, headers: tagIfAsked(call) };
}

function create(call: Call): Answer {
  const { store, dataSets } = call.parts;
  const name = upperCase(call.path.name!);
  const wanted = jsonOf(call, allocation);
  if (!dataSetName.parse(name)) throw new Failure(400, `${name} is not ${dataSetName.form}`);
  if (dataSets.catalog.find(name)) throw new Failure(409, `${name} is in the catalog already`);
  const model = wanted.like === undefined ? undefined : find(call, wanted.like);
  store.transaction(() => allocate(dataSets, name, wanted, model));
  return { status: 201 };
}

function remove(call: Call): Answer {
  const { entry, member } = open(call, call.path.name!);
  const { catalog, contents } = call.parts.dataSets;
  if (member !== undefined) requireMember(call, entry, member);
  else {
    // A relative generation has only now been given its name.
    call.parts.ca7.security.require(call.session, asScratch(call, entry.name));
    if (!isNonVsam(entry)) throw new Failure(400, `${entry.name} is of type ${entry.kind}: delete it with IDCAMS`);
    if (isUnexpired(entry, call.parts.clock.now))
      throw new Failure(409, `${entry.name} has not expired: delete it with IDCAMS and PURGE`);
    requireIdle(call.parts.ca7, entry.name);
  }
  call.parts.store.transaction(() =>
    member === undefined ? catalog.delete(entry) : contents.deleteMember(entry, member),
  );
  return { status: 204 };
}

/** DB.7's function, on a data set that is written as in JCL. */
export function onText(call: Call, name: string, reference = call.path.name!): AccessRequest {
  const { name: DSN, member: MEMBER } = splitReference(upperCase(reference));
  return asFunction(call, 'DB.7', name, { DSN, MEMBER });
}

const asScratch = (call: Call, name: string): AccessRequest => asCommand(call, 'SCRATCH', { DSN: { name } });

function needToRemove(call: Call): AccessRequest {
  const { name, member } = splitReference(upperCase(call.path.name!));
  return member === undefined ? both(onText(call, 'DELETE'), asScratch(call, name)) : onText(call, 'DELETE');
}

const onNamed = (call: Call, command: string): AccessRequest =>
  asCommand(call, command, { DSN: upperCase(call.path.name!) });

function open(call: Call, reference: string): { entry: Entry; member: string | undefined } {
  const { name, member } = resolve(call.parts.dataSets, reference);
  return { entry: find(call, name), member };
}

function find({ parts }: Call, name: string): Entry {
  const entry = parts.dataSets.catalog.find(name);
  if (!entry) throw new Failure(404, `${name} is not in the catalog`);
  return entry;
}

function requireMember({ parts }: Call, entry: Entry, member: string | undefined): void {
  if (member !== undefined && !parts.dataSets.contents.has(entry, member))
    throw new Failure(404, `${entry.name} has no member ${member}`);
}

function isBinary(call: Call): boolean {
  const [type, page] = (headerOf(call, 'X-IBM-Data-Type') ?? 'text').split(/;\s*fileEncoding=/i);
  checked(encoding.optional(), page, 'X-IBM-Data-Type');
  return checked(z.enum(['text', 'binary']), type, 'X-IBM-Data-Type') === 'binary';
}

function tagOf(call: Call): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(call, call.path.name!, true)) hash.update(chunk);
  return hash.digest('hex').slice(0, 32);
}

function tagIfAsked(call: Call): Record<string, string> {
  return headerOf(call, 'X-IBM-Return-Etag') === 'true' ? { etag: tagOf(call) } : {};
}

export const DATA_SET_ROUTES: Route[] = [
  { method: 'GET', url: DATA_SETS, needs: (call) => asCommand(call, 'LOC'), answer: list },
  { method: 'GET', url: `${DATA_SET}/member`, needs: (call) => onNamed(call, 'LISTDIR'), answer: listMembers },
  { method: 'GET', url: DATA_SET, needs: (call) => onText(call, 'FETCH'), answer: read },
  {
    method: 'PUT',
    url: DATA_SET,
    needs: (call) => onText(call, 'REPL'),
    answer: write,
    largestBodyBytes: LARGEST_DATA_SET_BYTES,
  },
  {
    method: 'POST',
    url: DATA_SET,
    needs: (call) => both(onNamed(call, 'ALC'), asCommand(call, 'ALLOC')),
    answer: create,
  },
  { method: 'DELETE', url: DATA_SET, needs: needToRemove, answer: remove },
];
