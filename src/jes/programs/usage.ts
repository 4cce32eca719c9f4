/** What a step's files have done, for its accounts. */
import type { Denial } from '../../datasets/access.js';
import { isNonVsam, type Entry, type NonVsam } from '../../datasets/entries.js';
import { isBlocked, isFixed, isVariable, type RecordFormat } from '../../datasets/format.js';
import { blocksFor, type Amount } from '../../datasets/space.js';
import type { Request, Status } from '../../jcl/plan.js';
import type { Closing } from '../accounting.js';
import type { Job } from '../jobs.js';
import type { Machine } from '../machine.js';
import { Allowance } from './allowance.js';
import type { File } from './program.js';
import type { RecordWriter } from './writers.js';

/** One opening of a data set. */
export interface Use {
  readonly ddName: string;
  readonly request: Request;
  readonly entry: Entry;
  readonly member: string | undefined;
  readonly status: Status | undefined;
  readonly format: RecordFormat;
  readonly wrote: boolean;
  /** These go on changing until the file is closed. */
  readonly amount: Amount;
  readonly counts: { recordsAtOpen: number; recordsAdded: number };
}

export class Activity {
  /** What the step was refused. The security log gets them at its end, when no program can undo that. */
  readonly denials: Denial[] = [];
  readonly writers: RecordWriter[] = [];
  readonly unstored: Amount = { records: 0, bytes: 0 };
  private readonly printed = new Map<number, Amount>();
  private readonly closings: (() => Closing & { blocks: number })[] = [];
  private readonly libraries = new Map<string, Use[]>();
  readonly level: number = this.machine.store.level;
  /** Only a job that limits its output has one. */
  readonly allowance: Allowance | undefined = this.job.outputLimits && new Allowance(this.job, this.machine.spool);

  constructor(
    readonly machine: Machine,
    readonly job: Job,
    readonly stepName: string,
    readonly fileNamed: (ddName: string) => File | undefined,
  ) {}

  /** The running total of a spool file. */
  printedTo(spoolFile: number): Amount {
    if (!this.printed.has(spoolFile)) this.printed.set(spoolFile, { records: 0, bytes: 0 });
    return this.printed.get(spoolFile)!;
  }

  /** A cluster's names are taken now, since the step may go on to delete it. */
  note(use: Use): void {
    const { entry, ddName, wrote } = use;
    const uses = [use];
    if (entry.kind === 'PO') {
      // A library is opened once, however many members the program goes on to.
      const opening = [ddName, entry.id, wrote].join();
      const earlier = this.libraries.get(opening);
      if (earlier) return void earlier.push(use);
      this.libraries.set(opening, uses);
    }
    const describe = isNonVsam(entry) ? () => this.dataSetClosed(use, entry) : this.clusterClosed(use);
    const blocks = (): number => uses.reduce((sum, { amount, format }) => sum + blocksFor(amount, format), 0);
    this.closings.push(() => Object.assign(describe(), { blocks: blocks() }));
  }

  /** For the step's end, when the figures are final. */
  account(): { blocks: number; closings: Closing[] } {
    const closings = this.closings.map((closing) => closing());
    return { blocks: closings.reduce((sum, { blocks }) => sum + blocks, 0), closings };
  }

  private clusterClosed({ ddName, entry, amount, counts, wrote }: Use): () => Closing {
    const { vsam, catalog } = this.machine.dataSets;
    const holder = vsam.holderOf(entry);
    const component = catalog.ownedBy(holder).find(({ kind }) => kind === 'DATA') ?? holder;
    const names = { ddName, clusterName: holder.name, componentName: component.name, volume: holder.volume };
    return () => {
      const { recordsAtOpen, recordsAdded } = counts;
      const inserts = recordsAtOpen > 0 ? recordsAdded : 0;
      const updates = wrote ? amount.records - recordsAdded : 0;
      return { type: 64, ...names, recordsAtOpen, recordsAdded, inserts, updates };
    };
  }

  private dataSetClosed(
    { ddName, request, member, status, format, wrote, amount }: Use,
    entry: Entry<NonVsam>,
  ): Closing {
    return {
      type: wrote ? 15 : 14,
      ddName,
      dataSetName: entry.name,
      member: member ?? '',
      status: status ?? 'OLD',
      volume: entry.volume,
      createdAt: entry.createdAt,
      openedAt: this.machine.clock.now,
      onDisk: entry.space !== undefined,
      temporary: request.kind === 'dataset' && request.temporary,
      generation: request.kind === 'dataset' && request.generation !== undefined,
      partitioned: entry.kind === 'PO',
      recordKind: isFixed(format) ? 'F' : isVariable(format) ? 'V' : 'U',
      blocked: isBlocked(format),
      blockSize: format.blksize,
      recordLength: format.lrecl,
      blocks: 0,
      records: wrote ? amount.records : undefined,
    };
  }
}
