import { compareEbcdic } from '../ebcdic/collation.js';
import { EVERY_MEMBER } from '../security/subjects.js';
import { Derived } from '../sim/derived.js';
import { parseStored } from '../sim/store-errors.js';
import type { Store } from '../sim/store.js';
import { Table } from '../sim/table.js';
import type { Access } from './access.js';
import type { Entry } from './entries.js';
import { requireFits } from './limits.js';
import { Draft, Pieces } from './pieces.js';
import { Piece, PieceBuilder, Records } from './records.js';
import type { Amount } from './space.js';

/** So most members are one row, and a small append rewrites no more than this. */
const LARGEST_TAIL_BYTES = 4096;

/** A member's row has the ids of its pieces, as JSON, and any last records that are too few for a piece. */
interface Member extends Amount {
  pieces: string;
  tailWidth: number;
  tailCount: number;
  tail: Buffer;
}

interface LibraryTotal extends Amount {
  members: number;
}

export type DataSet = Pick<Entry, 'id' | 'name' | 'kind'>;

const NO_TAIL = { tailWidth: 0, tailCount: 0, tail: Buffer.alloc(0) };
const EMPTY: Member = { records: 0, bytes: 0, pieces: '[]', ...NO_TAIL };

const keyOf = ({ id }: DataSet, member: string): string => `${id}/${member}`;
const idsOf = (member: Member | undefined): number[] => (member ? parseStored(member.pieces) : []);
const tailOf = ({ tail, tailWidth, tailCount }: Member): Piece => new Piece(tail, tailWidth, tailCount);

/** Chooses the members of one library, given its id twice. The character after the slash is 0. */
const IN_LIBRARY = `key > printf('%d/', ?) AND key < printf('%d0', ?)`;
const MEMBER_NAME = `substr(key, instr(key, '/') + 1)`;

/** The records of data sets and members, in EBCDIC. A data set that has no members is the member ''. */
export class Contents {
  private readonly table = new Table<string, Member, keyof Member>(this.store, {
    name: 'members',
    key: 'key',
    columns: {
      records: (member) => member.records,
      bytes: (member) => member.bytes,
      pieces: (member) => member.pieces,
      tailWidth: (member) => member.tailWidth,
      tailCount: (member) => member.tailCount,
      tail: (member) => member.tail,
    },
  });
  private readonly pieces = new Pieces(this.store);
  /** By id, of the libraries that have been added up, so that they are not added up again for each new member. */
  private readonly totals = new Derived<Map<number, LibraryTotal>>(this.store, () => new Map<number, LibraryTotal>());

  constructor(
    private readonly store: Store,
    private readonly access: Access,
  ) {}

  /** Undefined if nothing was ever written there. The records must be read before they are replaced. */
  open(dataSet: DataSet, member = ''): Records | undefined {
    this.access.require(dataSet.name, member || undefined, 'READ');
    const stored = this.table.get(keyOf(dataSet, member));
    if (!stored) return undefined;
    const records = new Records({ records: stored.records, bytes: stored.bytes }, () => this.readPieces(stored));
    return this.access.shown(dataSet.name, member || undefined, records);
  }

  /** As `open`, all in memory at once. */
  read(dataSet: DataSet, member = ''): Buffer[] | undefined {
    return this.open(dataSet, member)?.toArray();
  }

  /** It must be taken or discarded in the same transaction. It outlasts any savepoint above `level`. */
  newDraft(level = Infinity): Draft {
    return new Draft(this.pieces, () => this.store.level <= level);
  }

  /** The caller has seen to it that they fit. */
  write(dataSet: DataSet, member: string, records: Iterable<Buffer>): void {
    this.access.require(dataSet.name, member || undefined, 'UPDATE');
    const draft = this.newDraft();
    try {
      this.replace(dataSet, member, draft.addAll(records));
    } finally {
      draft.discard();
    }
  }

  /** Refuses records that would pass the limit of a data set, before any of them is made. */
  writeWithinLimit(dataSet: DataSet, member: string, records: Records): void {
    const { amount } = records;
    requireFits({ records: amount.records, bytes: this.amount(dataSet, member).bytes + amount.bytes });
    this.write(dataSet, member, records);
  }

  /** The draft takes the place of what was there. */
  replace(dataSet: DataSet, member: string, draft: Draft): void {
    this.access.require(dataSet.name, member || undefined, 'UPDATE');
    this.pieces.delete(idsOf(this.table.get(keyOf(dataSet, member))));
    this.put(dataSet, member, this.memberOf(draft, undefined));
  }

  /** The draft follows what a data set without members has. */
  append(dataSet: DataSet, draft: Draft): void {
    this.access.require(dataSet.name, undefined, 'UPDATE');
    this.put(dataSet, '', this.memberOf(draft, this.table.get(keyOf(dataSet, ''))));
  }

  /** What reads each piece of a data set without members, for finding a place to `rewrite`. There is always one. */
  piecesOf(dataSet: DataSet): (() => Piece)[] {
    this.access.require(dataSet.name, undefined, 'UPDATE');
    const stored = this.table.get(keyOf(dataSet, '')) ?? EMPTY;
    const readers = idsOf(stored).map((id) => () => this.pieces.get(id));
    return stored.tailCount > 0 || readers.length === 0 ? [...readers, () => tailOf(stored)] : readers;
  }

  /** Puts other records in the place of some of those pieces, and leaves the others alone. */
  rewrite(dataSet: DataSet, indexes: Iterable<number>, change: (piece: Piece, index: number) => Piece): void {
    const readers = this.piecesOf(dataSet);
    const member = { ...(this.table.get(keyOf(dataSet, '')) ?? EMPTY) };
    const ids = idsOf(member).map((id) => [id]);
    const tailIndex = ids.length;
    for (const index of indexes) {
      const old = readers[index]!();
      const draft = this.newDraft();
      draft.addPiece(change(old, index));
      const { amount, stored, rest } = draft.take();
      if (rest.count > 0) stored.push(this.pieces.add(rest));
      if (index === tailIndex) Object.assign(member, NO_TAIL);
      else this.pieces.delete(ids[index]!);
      ids[index] = stored;
      member.records += amount.records - old.amount.records;
      member.bytes += amount.bytes - old.amount.bytes;
    }
    member.pieces = JSON.stringify(ids.flat());
    this.put(dataSet, '', member);
  }

  /** Takes records off the end of a data set without members. */
  dropLast(dataSet: DataSet, count: number): void {
    let left = count;
    function* fromTheEnd(pieces: number): Generator<number> {
      for (let index = pieces - 1; index >= 0 && left > 0; index--) yield index;
    }
    this.rewrite(dataSet, fromTheEnd(this.piecesOf(dataSet).length), (piece) => {
      const kept = left < piece.count ? piece.records().slice(0, -left) : [];
      left -= piece.count;
      return Piece.of(kept);
    });
  }

  /** It differs once a data set without members has other records. */
  versionOf(dataSet: DataSet): string {
    const { pieces, tail } = this.table.get(keyOf(dataSet, '')) ?? EMPTY;
    return pieces + tail.toString('latin1');
  }

  has(dataSet: DataSet, member: string): boolean {
    return this.table.get(keyOf(dataSet, member)) !== undefined;
  }

  /** In EBCDIC order. */
  members({ id, name }: DataSet): string[] {
    this.access.require(name, undefined, 'READ');
    const sql = `SELECT ${MEMBER_NAME} FROM members WHERE ${IN_LIBRARY}`;
    return this.table.sql.column<string>(sql, id, id).sort(compareEbcdic);
  }

  countMembers(library: DataSet): number {
    return this.totalOf(library).members;
  }

  /** The members and their sizes, in EBCDIC order. */
  directory({ id, name }: DataSet): (Amount & { member: string })[] {
    this.access.require(name, undefined, 'READ');
    const sql = `SELECT ${MEMBER_NAME} AS member, records, bytes FROM members WHERE ${IN_LIBRARY}`;
    const all = this.table.sql.all<Amount & { member: string }>(sql, id, id);
    return all.sort((a, b) => compareEbcdic(a.member, b.member));
  }

  sizeOf(dataSet: DataSet, member: string): Amount {
    const { records, bytes } = this.table.get(keyOf(dataSet, member)) ?? Records.NONE.amount;
    return { records, bytes };
  }

  /** What it holds, apart from one member that is about to be replaced. */
  amount(dataSet: DataSet, exceptMember?: string): Amount {
    const all = dataSet.kind === 'PO' ? this.totalOf(dataSet) : this.sizeOf(dataSet, '');
    const replaced = exceptMember === undefined ? Records.NONE.amount : this.sizeOf(dataSet, exceptMember);
    return { records: all.records - replaced.records, bytes: all.bytes - replaced.bytes };
  }

  /** The caller knows the new name to be free. */
  renameMember(library: DataSet, member: string, newName: string): void {
    for (const each of [member, newName]) this.access.require(library.name, each, 'UPDATE');
    const stored = this.table.get(keyOf(library, member));
    this.put(library, member, undefined);
    this.put(library, newName, stored);
  }

  /** Whether there was such a member. */
  deleteMember(dataSet: DataSet, member: string): boolean {
    this.access.require(dataSet.name, member || undefined, 'UPDATE');
    const stored = this.table.get(keyOf(dataSet, member));
    this.pieces.delete(idsOf(stored));
    if (stored) this.put(dataSet, member, undefined);
    return stored !== undefined;
  }

  deleteAll(dataSet: DataSet): void {
    this.access.require(dataSet.name, EVERY_MEMBER, 'UPDATE');
    this.access.asSystem(() => {
      for (const member of dataSet.kind === 'PO' ? this.members(dataSet) : ['']) this.deleteMember(dataSet, member);
    });
    this.totals.get().delete(dataSet.id);
  }

  private *readPieces(member: Member): Generator<Piece> {
    for (const id of idsOf(member)) yield this.pieces.get(id);
    if (member.tailCount > 0) yield tailOf(member);
  }

  private memberOf(draft: Draft, earlier: Member | undefined): Member {
    const { amount, stored, rest } = draft.take();
    const ids = idsOf(earlier);
    const last = new PieceBuilder((earlier?.tail.length ?? 0) + rest.data.length);
    if (earlier) last.addPiece(tailOf(earlier));
    if (stored.length > 0 && last.count > 0) ids.push(this.pieces.add(last.take()));
    ids.push(...stored);
    last.addPiece(rest);
    let tail = last.take();
    if (tail.data.length > LARGEST_TAIL_BYTES) {
      ids.push(this.pieces.add(tail));
      tail = Piece.of([]);
    }
    return {
      records: amount.records + (earlier?.records ?? 0),
      bytes: amount.bytes + (earlier?.bytes ?? 0),
      pieces: JSON.stringify(ids),
      tailWidth: tail.width,
      tailCount: tail.count,
      tail: tail.data,
    };
  }

  private put(dataSet: DataSet, member: string, stored: Member | undefined): void {
    const key = keyOf(dataSet, member);
    const total = this.totals.get().get(dataSet.id);
    if (total) {
      count(total, this.table.get(key), -1);
      count(total, stored, 1);
    }
    if (stored) this.table.put(key, stored);
    else this.table.delete(key);
  }

  private totalOf({ id }: DataSet): LibraryTotal {
    const sql = `SELECT total(records) AS records, total(bytes) AS bytes, count(*) AS members FROM members WHERE ${IN_LIBRARY}`;
    const total = this.totals.get().get(id) ?? this.table.sql.get<LibraryTotal>(sql, id, id)!;
    this.totals.get().set(id, total);
    return total;
  }
}

function count(total: LibraryTotal, member: Member | undefined, sign: 1 | -1): void {
  if (!member) return;
  total.members += sign;
  total.records += sign * member.records;
  total.bytes += sign * member.bytes;
}
