/** Open and close: a step's DD statements as files that a program can read and write. */
import { AccessDenied, type Denial } from '../../datasets/access.js';
import { isNonVsam, isOnTape, isVsam, type Entry } from '../../datasets/entries.js';
import * as formats from '../../datasets/format.js';
import { completeFormat, mergeFormats, type PartialFormat, type RecordFormat } from '../../datasets/format.js';
import { Records } from '../../datasets/records.js';
import { formatOf } from '../../datasets/transfer.js';
import type { Request, Status } from '../../jcl/plan.js';
import type { Intent } from '../../security/subjects.js';
import { hexPadded } from '../../syntax/columns.js';
import type { Allocation } from '../execution/run.js';
import { dataSetRefusal } from '../security.js';
import { instreamFormat, readInstream } from './instream.js';
import { Abend, type File, type OutputOptions, type Writer } from './program.js';
import type { Activity, Use } from './usage.js';
import { ClusterWriter, DataSetWriter, holdable, RecordWriter, SysoutWriter, type Fault } from './writers.js';

export interface Part extends Omit<Allocation, 'dd' | 'part'> {
  request: Request;
}

/** The abend for a data set that the job's user may not open. */
export function refusedOpen({ job, stepName, machine, denials }: Activity, ddName: string, denial: Denial): Abend {
  const { catalog, volumes } = machine.dataSets;
  const { dataSet, member } = denial;
  const volume = catalog.everywhere(dataSet).at(-1)?.volume ?? '';
  const name = member === undefined ? dataSet : `${dataSet}(${member})`;
  const details = [job.name, stepName, ddName, volume && volumes.addressOf(volume), volume, name];
  denials.push(denial);
  return new Abend('S913', 0x38, [...dataSetRefusal(denial, volume), `IEC150I 913-38,IFG0194E,${details.join()}`]);
}

export class StepFile implements File {
  constructor(
    readonly ddName: string,
    private readonly parts: Part[],
    private readonly activity: Activity,
    private readonly otherMember?: string,
  ) {}

  private get first(): Part {
    return this.parts[0]!;
  }

  get kind(): File['kind'] {
    const { request, dataSet } = this.first;
    return request.kind === 'dataset' && dataSet === undefined ? 'dummy' : request.kind;
  }

  get dataSet(): Entry | undefined {
    return this.entryOf(this.first);
  }

  get dataSets(): Entry[] {
    return this.parts.flatMap((part) => this.entryOf(part) ?? []);
  }

  get member(): string | undefined {
    return this.memberOf(this.first);
  }

  get status(): Status | undefined {
    return this.statusOf(this.first);
  }

  get format(): PartialFormat {
    return this.formatOf(this.first);
  }

  /** It has no effect on a concatenation, a generation group or a cluster. */
  get isFreedAtClose(): boolean {
    const { request } = this.first;
    return request.kind === 'dataset' && !!request.isFreedAtClose && this.parts.length === 1 && isNonVsam(this.dataSet);
  }

  atMember(member: string): File {
    const { contents } = this.activity.machine.dataSets;
    const holder = this.parts.find((part) => {
      const entry = this.entryOf(part);
      return entry && contents.has(entry, member);
    });
    return new StepFile(this.ddName, [holder ?? this.first], this.activity, member);
  }

  /** A dummy ends a concatenation. */
  open(): Records {
    if (this.parts.length === 1) return this.openPart(this.first);
    const end = this.parts.findIndex(({ request }) => request.kind === 'dummy');
    return Records.joining(this.parts.slice(0, end < 0 ? undefined : end + 1).map((part) => this.openPart(part)));
  }

  read(): Buffer[] {
    return holdable(this.open(), this.ddName).toArray();
  }

  readText(): string[] {
    return this.read().map(formats.recordToText);
  }

  openOutput(defaults?: PartialFormat, options: OutputOptions = {}): Writer {
    const writer = this.newWriter(defaults, options);
    this.activity.writers.push(writer);
    return writer;
  }

  private openPart(part: Part): Records {
    const { request } = part;
    if (request.kind === 'instream') return Records.of(readInstream(request, this.ddName, this.activity));
    if (request.kind === 'sysout') throw this.faultFor(part)('IEC141I', 'S013', 0xa4);
    const entry = this.entryOf(part);
    this.checkOpenable(part, entry);
    if (!entry) return this.checkStillThere(part) ?? Records.NONE;
    this.checkAccess(part, entry, 'READ');

    const { contents, vsam } = this.activity.machine.dataSets;
    const format = this.checkedFormat(part, undefined);
    const records = isVsam(entry) ? vsam.open(entry) : contents.open(entry, this.checkedMember(part, entry));
    if (!records && entry.kind === 'PO') throw this.faultFor(part)('IEC141I', 'S013', 0x18);
    const label = formatOf(this.activity.machine.dataSets, entry);
    const { amount } = records ?? Records.NONE;
    if (amount.records > 0 && formats.isFixed(label) && label.lrecl !== format.lrecl && !isVsam(entry)) {
      throw this.faultFor(part)('IEC141I', 'S013', 0x20);
    }
    this.recordUse(part, {
      entry,
      format,
      wrote: false,
      amount,
      counts: { recordsAtOpen: amount.records, recordsAdded: 0 },
    });
    return records ?? Records.NONE;
  }

  private newWriter(defaults: PartialFormat | undefined, options: OutputOptions): RecordWriter {
    const { first: part, activity } = this;
    const { dataSets, spool } = activity.machine;
    const { request, spoolFile } = part;
    const entry = this.entryOf(part);
    const fault = this.faultFor(part);
    const { unstored, level } = activity;
    const outlet = { fault, unstored, level, mayStore: () => activity.machine.store.level <= level };
    if (request.kind === 'instream') throw fault('IEC141I', 'S013', 0xa4);
    if (request.kind === 'sysout') {
      const format = completeFormat(mergeFormats(request.format, defaults, formats.PRINT_LINES));
      const file = { job: activity.job.id, number: spoolFile! };
      const count = request.writer === 'INTRDR' ? undefined : activity.allowance?.openFile();
      return new SysoutWriter(format, outlet, activity.printedTo(file.number), request.lineLimit, count, (lines) =>
        spool.append(file, lines),
      );
    }
    this.checkOpenable(part, entry);
    const format = this.checkedFormat(part, defaults);
    if (!entry) return this.checkStillThere(part) ?? new RecordWriter(format, outlet);
    this.checkAccess(part, entry, 'UPDATE');

    const isOnNamedTape = isNonVsam(entry) && isOnTape(entry) && request.kind === 'dataset' && request.volume;
    if (isOnNamedTape) dataSets.volumes.overwriteFrom(entry);
    const extend = this.statusOf(part) === 'MOD' && entry.kind === 'PS';
    const writer = isNonVsam(entry)
      ? new DataSetWriter(format, outlet, dataSets, entry, this.checkedMember(part, entry), extend)
      : new ClusterWriter(format, outlet, dataSets, dataSets.vsam.holderOf(entry), options);
    this.recordUse(part, { entry, format, wrote: true, amount: writer.written, counts: writer.counts });
    return writer;
  }

  /** A block size is taken only along with the record length that it suits. */
  private checkedFormat(part: Part, defaults: PartialFormat | undefined): RecordFormat {
    const own = this.formatOf(part);
    const format = completeFormat(mergeFormats(own, own.lrecl ? { recfm: defaults?.recfm } : defaults));
    const { lrecl, blksize } = format;
    const fits = formats.isFixed(format)
      ? blksize % lrecl === 0
      : !formats.isVariable(format) || lrecl > formats.DESCRIPTOR_BYTES;
    if (!fits) throw this.faultFor(part)('IEC141I', 'S013', formats.isFixed(format) ? 0x20 : 0x34);
    return format;
  }

  private checkOpenable(part: Part, entry: Entry | undefined): void {
    const { request, isMisplaced } = part;
    if (isMisplaced || (isNonVsam(entry) && entry.isOverwritten)) throw this.faultFor(part)('IEC149I', 'S813', 0x04);
    if (request.kind !== 'dummy' || !request.unsupported) return;
    const { code, reason, messages } = this.faultFor(part)('IEC141I', 'S013', 0xc0);
    const cause = `SIM006I ${this.ddName} CANNOT BE OPENED: CA7SIM DOES NOT SUPPORT ${request.unsupported}`;
    throw new Abend(code, reason, [...messages, cause]);
  }

  private checkAccess(part: Part, entry: Entry, intent: Intent): void {
    const { access, catalog } = this.activity.machine.dataSets;
    try {
      access.require(catalog.protectedName(entry), entry.kind === 'PO' ? this.memberOf(part) : undefined, intent);
    } catch (error) {
      throw error instanceof AccessDenied ? refusedOpen(this.activity, this.ddName, error.denial) : error;
    }
  }

  /** The step may have deleted a data set that it has allocated. */
  private checkStillThere(part: Part): undefined {
    if (part.dataSet !== undefined) throw this.faultFor(part)('IEC143I', 'S213', 0x04);
  }

  private checkedMember(part: Part, entry: Entry): string {
    const member = this.memberOf(part);
    if ((entry.kind === 'PO') !== (member !== undefined)) throw this.faultFor(part)('IEC141I', 'S013', 0x14);
    return member ?? '';
  }

  private recordUse(part: Part, use: Omit<Use, 'ddName' | 'request' | 'member' | 'status'>): void {
    const member = this.memberOf(part);
    const status = this.statusOf(part);
    this.activity.note({ ...use, ddName: this.ddName, request: part.request, member, status });
  }

  private faultFor(part: Part): Fault {
    return (messageId, code, reason) => {
      const { job, stepName, machine } = this.activity;
      const entry = this.entryOf(part);
      const member = this.memberOf(part);
      const where = entry ? [machine.dataSets.volumes.addressOf(entry.volume), entry.volume, entry.name] : [];
      const cause = `${code.slice(1)}-${hexPadded(reason, 2)}`;
      const details = [cause, code.endsWith('37') ? 'IFG0554A' : 'IGG0191A', job.name, stepName, this.ddName, ...where];
      return new Abend(code, reason, [`${messageId} ${details.join(',')}${member ? `(${member})` : ''}`]);
    };
  }

  private entryOf({ dataSet }: Part): Entry | undefined {
    return dataSet === undefined ? undefined : this.activity.machine.dataSets.catalog.byId(dataSet);
  }

  private memberOf({ request }: Part): string | undefined {
    return this.otherMember ?? (request.kind === 'dataset' ? request.member : undefined);
  }

  private statusOf({ request, isNew, dataSet }: Part): Status | undefined {
    if (request.kind !== 'dataset') return undefined;
    const { catalog, contents } = this.activity.machine.dataSets;
    const entry = request.status === 'MOD' && isNew ? catalog.byId(dataSet!) : undefined;
    return entry && !contents.has(entry, '') ? 'NEW' : request.status;
  }

  private formatOf(part: Part): PartialFormat {
    const { request } = part;
    if (request.kind === 'instream') return instreamFormat(request);
    const entry = this.entryOf(part);
    const label = entry && formatOf(this.activity.machine.dataSets, entry);
    if (entry && isVsam(entry)) return label!;
    const changesLength = request.format.lrecl && request.format.lrecl !== label?.lrecl;
    return mergeFormats(request.format, changesLength ? { recfm: label?.recfm } : label);
  }
}
