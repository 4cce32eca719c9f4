/** Where a program's output goes. It has its place there when the writer is closed. */
import type { DataSets } from '../../datasets/data-sets.js';
import type { Entry, NonVsam } from '../../datasets/entries.js';
import * as formats from '../../datasets/format.js';
import type { RecordFormat } from '../../datasets/format.js';
import { exceeds, MOST_IN_DATA_SET, MOST_IN_MEMORY } from '../../datasets/limits.js';
import type { Draft } from '../../datasets/pieces.js';
import { MEMBERS_PER_DIRECTORY_BLOCK, mostTracks, sumOf, tracksFor, type Amount } from '../../datasets/space.js';
import { ClusterUpdate, type Rejection, type Sphere } from '../../datasets/vsam.js';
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
}

export function outOfMemory(cause: string): Abend {
  return new Abend('S878', 0x10, [`SIM007I ${cause} MORE RECORDS THAN A STEP CAN HOLD IN MEMORY`]);
}

export class RecordWriter implements Writer {
  readonly written: Amount = { records: 0, bytes: 0 };
  /** Only a cluster's are kept. */
  readonly counts = { recordsAtOpen: 0, recordsAdded: 0 };
  protected readonly fault: Fault;
  private readonly unstored: Amount;
  private isOpen = true;

  constructor(
    readonly format: RecordFormat,
    outlet: WriterContext,
  ) {
    ({ fault: this.fault, unstored: this.unstored } = outlet);
  }

  write(record: Buffer): Rejection | undefined {
    const { format, written } = this;
    if (!formats.isFixed(format) && record.length > formats.capacityOf(format))
      throw this.fault('IEC036I', 'S002', 0x18);
    const fitted = formats.fitRecord(record, format);
    const after = { records: written.records + 1, bytes: written.bytes + fitted.length };
    this.checkRoom?.(after, fitted);
    this.tally(fitted);
    this.keep?.(fitted);
    return undefined;
  }

  print(line: string, control = ' '): void {
    this.write(formats.textToRecord(formats.hasCarriageControl(this.format) ? control + line : line, this.format));
  }

  close(): void {
    const wasOpen = this.isOpen;
    this.isOpen = false;
    if (!wasOpen || !this.store) return;
    this.unstored.records -= this.written.records;
    this.unstored.bytes -= this.written.bytes;
    this.store();
  }

  /** After an abend. What was written stays written. */
  abandon(): void {
    this.close();
  }

  protected tally({ length }: Buffer): void {
    const { written, unstored } = this;
    written.records++;
    written.bytes += length;
    if (!this.store) return;
    unstored.records++;
    unstored.bytes += length;
    if (exceeds(unstored, MOST_IN_MEMORY)) throw outOfMemory('THE OPEN OUTPUT FILES HAVE');
  }

  protected checkLimit(amount: Amount): void {
    if (exceeds(amount, MOST_IN_DATA_SET)) throw this.fault('IEC030I', 'SB37', 4);
  }

  /** A dummy has none of these. */
  protected checkRoom?(amount: Amount, record: Buffer): void;
  protected keep?(record: Buffer): void;
  protected store?(): void;
}

export class SysoutWriter extends RecordWriter {
  private readonly lines: string[] = [];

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

  protected override checkRoom(_: Amount, record: Buffer): void {
    const { printed } = this;
    printed.records++;
    printed.bytes += record.length;
    this.checkLimit(printed);
    if (printed.records > (this.lineLimit ?? Infinity)) throw new Abend('S722');
    this.count?.(this.lineOf(record));
  }

  protected override keep(record: Buffer): void {
    this.lines.push(this.lineOf(record));
  }

  protected override store(): void {
    this.spool(this.lines.splice(0));
  }

  private lineOf(record: Buffer): string {
    return ((formats.hasCarriageControl(this.format) ? '' : ' ') + formats.recordToText(record)).trimEnd();
  }
}

export class DataSetWriter extends RecordWriter {
  private readonly draft: Draft;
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

  protected override checkRoom(written: Amount): void {
    const { space, kind } = this.entry;
    const amount = sumOf(written, this.kept);
    this.checkLimit(kind === 'PO' ? { ...amount, records: written.records } : amount);
    if (!space || tracksFor(amount, this.format) <= mostTracks(space)) return;
    if (space.secondaryTracks === 0) throw this.fault('IEC031I', 'SD37', 4);
    throw kind === 'PO' ? this.fault('IEC032I', 'SE37', 4) : this.fault('IEC030I', 'SB37', 4);
  }

  protected override keep(record: Buffer): void {
    this.draft.add(record);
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
    const existing = options.reset ? [] : dataSets.vsam.read(cluster);
    this.counts.recordsAtOpen = existing.length;
    this.update = new ClusterUpdate(cluster, existing, dataSets.vsam.uniqueKeysOf(cluster));
  }

  override write(record: Buffer): Rejection | undefined {
    this.checkLimit(this.update.amountWith(record));
    const rejection = this.update.put(record, this.options.replace ?? false);
    if (rejection) return rejection;
    this.counts.recordsAdded = this.update.size - this.counts.recordsAtOpen;
    this.tally(record);
    return undefined;
  }

  override print(line: string): void {
    this.write(formats.fitRecord(cp037.encode(line || ' '), this.format));
  }

  protected override store(): void {
    if (this.dataSets.catalog.byId(this.cluster.id)) this.dataSets.vsam.write(this.cluster, this.update.records);
  }
}
