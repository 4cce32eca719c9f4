/** Where a program's output goes. It has its place there when the writer is closed. */
import type { ClusterUpdate, Rejection } from '../../datasets/cluster-updates.js';
import type { DataSets } from '../../datasets/data-sets.js';
import type { Entry, NonVsam } from '../../datasets/entries.js';
import * as formats from '../../datasets/format.js';
import type { RecordFormat } from '../../datasets/format.js';
import { exceeds, MOST_IN_DATA_SET, MOST_IN_MEMORY } from '../../datasets/limits.js';
import type { Draft } from '../../datasets/pieces.js';
import { PIECE_BYTES, type Piece, type Records } from '../../datasets/records.js';
import {
  blockCounter,
  blocksPerTrack,
  MEMBERS_PER_DIRECTORY_BLOCK,
  mostTracks,
  type Amount,
} from '../../datasets/space.js';
import type { Sphere } from '../../datasets/vsam.js';
import { cp037 } from '../../ebcdic/code-page.js';
import type { AbendCode } from '../../smf/completion.js';
import { Abend, type OutputOptions, type Writer } from './program.js';

/** Makes the abend, with the IEC message that names the DD statement and its data set. */
export type Fault = (messageId: string, code: AbendCode, reason: number) => Abend;

/** What a writer needs of its step. */
export interface WriterContext {
  readonly fault: Fault;
  /** What the step has written to files that it has yet to close. */
  readonly unstored: Amount;
  /** The store's, as the step began. What a program prints within a savepoint stays printed if that is undone. */
  readonly level: number;
  /** Whether no such savepoint is open. */
  readonly mayStore: () => boolean;
}

function tooMuchHeld(cause: string): Abend {
  return new Abend('S878', 0x10, [`SIM007I ${cause} MORE RECORDS THAN A STEP CAN HOLD AT ONCE`]);
}

/** For an input that is about to be read into memory. */
export function holdable(records: Records, ddName: string): Records {
  if (exceeds(records.amount, MOST_IN_MEMORY)) throw tooMuchHeld(`THE CONCATENATION ${ddName} HAS`);
  return records;
}

export class RecordWriter implements Writer {
  readonly written: Amount = { records: 0, bytes: 0 };
  /** Only a cluster's are kept. */
  readonly counts = { recordsAtOpen: 0, recordsAdded: 0 };
  protected readonly fault: Fault = this.outlet.fault;
  private readonly longest: number = formats.capacityOf(this.format);
  private readonly shortest: number = formats.isFixed(this.format) ? this.longest : 0;
  private isOpen = true;

  constructor(
    readonly format: RecordFormat,
    protected readonly outlet: WriterContext,
  ) {}

  write(record: Buffer): Rejection | undefined {
    const fits = record.length >= this.shortest && record.length <= this.longest;
    if (!fits && !formats.isFixed(this.format)) throw this.fault('IEC036I', 'S002', 0x18);
    const fitted = fits ? record : formats.fitRecord(record, this.format);
    this.keep?.(fitted);
    this.tally(1, fitted.length);
    return undefined;
  }

  writeAll(records: Records): void {
    for (const piece of records.pieces()) {
      const isKept = piece.indexOfMisfit(this.shortest, this.longest) < 0 && (!this.store || this.keepWhole?.(piece));
      if (isKept) this.tally(piece.count, piece.amount.bytes);
      else for (const record of piece.records()) this.write(record);
    }
  }

  writeDraft(draft: Draft): void {
    this.writeAll(draft.records);
  }

  print(line: string, control = ' '): void {
    this.write(formats.textToRecord(formats.hasCarriageControl(this.format) ? control + line : line, this.format));
  }

  close(): void {
    const wasOpen = this.isOpen;
    this.isOpen = false;
    if (!wasOpen || !this.store) return;
    this.outlet.unstored.records -= this.written.records;
    this.outlet.unstored.bytes -= this.written.bytes;
    this.store();
  }

  /** After an abend. What was written stays written. */
  abandon(): void {
    this.close();
  }

  protected tally(records: number, bytes: number): void {
    const { written } = this;
    const { unstored } = this.outlet;
    written.records += records;
    written.bytes += bytes;
    if (!this.store) return;
    unstored.records += records;
    unstored.bytes += bytes;
    if (exceeds(unstored, MOST_IN_MEMORY)) throw tooMuchHeld('THE OPEN OUTPUT FILES HAVE');
  }

  protected checkLimit(amount: Amount): void {
    if (exceeds(amount, MOST_IN_DATA_SET)) throw this.fault('IEC030I', 'SB37', 4);
  }

  /** Whether it has taken the piece, whose records suit the format. If not, it is given them one by one. */
  protected keepWhole?(piece: Piece): boolean;
  /** A dummy has neither of these. A record for which there is no room is an abend. */
  protected keep?(record: Buffer): void;
  protected store?(): void;
}

export class SysoutWriter extends RecordWriter {
  private readonly lines: string[] = [];
  private characters = 0;
  private readonly control: string = formats.hasCarriageControl(this.format) ? '' : ' ';

  constructor(
    format: RecordFormat,
    outlet: WriterContext,
    /** What the step has printed to this file, however often it has opened it. */
    private readonly printed: Amount,
    private readonly lineLimit: number | undefined,
    private readonly count: ((line: string) => void) | undefined,
    private readonly spool: (lines: string[]) => void,
  ) {
    super(format, outlet);
  }

  protected override keep(record: Buffer): void {
    const { printed } = this;
    printed.records++;
    printed.bytes += record.length;
    this.checkLimit(printed);
    if (printed.records > (this.lineLimit ?? Infinity)) throw new Abend('S722');
    const line = (this.control + formats.recordToText(record)).trimEnd();
    this.count?.(line);
    this.lines.push(line);
    this.characters += line.length + 1;
    if (this.characters >= PIECE_BYTES && this.outlet.mayStore()) this.store();
  }

  protected override store(): void {
    this.spool(this.lines.splice(0));
    this.characters = 0;
  }
}

export class DataSetWriter extends RecordWriter {
  private draft: Draft;
  private readonly blocksFor = blockCounter(this.format);
  private readonly mostBlocks: number = this.entry.space
    ? mostTracks(this.entry.space) * blocksPerTrack(this.format.blksize)
    : Infinity;
  /** What stays in the data set beside the new records. */
  private readonly kept: Amount = this.dataSets.contents.amount(this.entry, this.extend ? undefined : this.member);

  constructor(
    format: RecordFormat,
    outlet: WriterContext,
    private readonly dataSets: DataSets,
    private readonly entry: Entry<NonVsam>,
    private readonly member: string,
    private readonly extend: boolean,
  ) {
    super(format, outlet);
    this.draft = dataSets.contents.newDraft(outlet.level);
    dataSets.catalog.save({ ...entry, format });
  }

  /** An unfinished member never reaches the directory, so the one that it would replace survives. */
  override abandon(): void {
    if (this.member) this.draft.discard();
    else this.close();
  }

  /** A draft that is all of the output, and fits, is not copied. */
  override writeDraft(draft: Draft): void {
    const { records, bytes } = draft.amount;
    if (this.written.records > 0 || this.lackOfRoom(records, bytes)) return super.writeDraft(draft);
    this.draft = draft.handOver();
    this.tally(records, bytes);
  }

  protected override keepWhole(piece: Piece): boolean {
    if (this.lackOfRoom(piece.count, piece.amount.bytes)) return false;
    this.draft.addPiece(piece);
    return true;
  }

  protected override keep(record: Buffer): void {
    const abend = this.lackOfRoom(1, record.length);
    if (abend) throw abend;
    this.draft.add(record);
  }

  /** The abend that adding this much would cause. */
  private lackOfRoom(moreRecords: number, moreBytes: number): Abend | undefined {
    const { written, kept, entry } = this;
    const records = kept.records + written.records + moreRecords;
    const bytes = kept.bytes + written.bytes + moreBytes;
    const isLibrary = entry.kind === 'PO';
    if (exceeds({ records: isLibrary ? records - kept.records : records, bytes }, MOST_IN_DATA_SET))
      return this.fault('IEC030I', 'SB37', 4);
    if (this.blocksFor(records, bytes) <= this.mostBlocks) return undefined;
    if (entry.space?.secondaryTracks === 0) return this.fault('IEC031I', 'SD37', 4);
    return isLibrary ? this.fault('IEC032I', 'SE37', 4) : this.fault('IEC030I', 'SB37', 4);
  }

  protected override store(): void {
    const { entry, member, draft } = this;
    const { contents, catalog } = this.dataSets;
    const room = (entry.space?.directoryBlocks ?? Infinity) * MEMBERS_PER_DIRECTORY_BLOCK;
    try {
      if (!catalog.byId(entry.id)) return;
      if (member && !contents.has(entry, member) && contents.countMembers(entry) >= room)
        throw this.fault('IEC217I', 'SB14', 0xc);
      if (this.extend) contents.append(entry, draft);
      else contents.replace(entry, member, draft);
    } finally {
      draft.discard();
    }
  }
}

export class ClusterWriter extends RecordWriter {
  private readonly update: ClusterUpdate;

  constructor(
    format: RecordFormat,
    outlet: WriterContext,
    private readonly dataSets: DataSets,
    private readonly cluster: Sphere,
    private readonly options: OutputOptions,
  ) {
    super(format, outlet);
    this.update = dataSets.vsam.update(cluster, options.reset ?? false, outlet.level);
    this.counts.recordsAtOpen = this.update.amount.records;
  }

  override write(record: Buffer): Rejection | undefined {
    const { amount } = this.update;
    this.checkLimit({ records: amount.records + 1, bytes: amount.bytes + record.length });
    const rejection = this.update.put(record, this.options.replace ?? false);
    if (rejection) return rejection;
    this.counts.recordsAdded = amount.records - this.counts.recordsAtOpen;
    this.tally(1, record.length);
    return undefined;
  }

  override print(line: string): void {
    this.write(formats.fitRecord(cp037.encode(line || ' '), this.format));
  }

  protected override store(): void {
    if (this.dataSets.catalog.byId(this.cluster.id)) this.update.finish();
    else this.update.discard();
  }
}
