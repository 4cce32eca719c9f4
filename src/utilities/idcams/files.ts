/** Finds and opens what a command names, by DD statement or by data set name. */
import { isVsam, type Entry } from '../../datasets/entries.js';
import type { Records } from '../../datasets/records.js';
import { Abend, type File, type Step } from '../../jes/programs/program.js';
import type { Reference } from './language/constants.js';
import { Listing } from './listing.js';
import { access, allocation, because, Failure, OPEN_CODE } from './messages.js';

/** A DD name, or a data set to allocate. */
export type Target = string | Reference;

export interface Input {
  name: string;
  file: File;
  records: Records;
}

/** The faults of open, close and end of volume, which IDCAMS intercepts. */
const INTERCEPTED = /^S(013|913|B14|[BDE]37)$/;

export function nameOf({ dataSet, ddName }: File): string {
  return dataSet?.name ?? ddName;
}

export function openFailure(file: File, code: number): Failure {
  return new Failure(access.openError(nameOf(file)), access.openCode(code));
}

export class Files {
  /** What each DD statement named when the step began, since a command may delete that and define it anew. */
  private readonly firstNames: Map<File, string | undefined>;
  /** Each command opens and closes its files, so one with FREE=CLOSE is gone for the next. */
  private readonly freed = new Set<File>();

  constructor(
    private readonly step: Step,
    private readonly sysprint: Listing,
  ) {
    this.firstNames = new Map(step.files.map((file) => [file, file.dataSet?.name]));
  }

  locate(target: Target): File {
    if (typeof target === 'string') return this.ofDd(target);
    const entry = this.allocatable(target.name);
    if (entry.kind !== 'GDG') return this.step.allocate(entry, target.member);
    throw new Failure(access.openError(entry.name), because('IT IS A GENERATION GROUP: NAME ONE GENERATION'));
  }

  /** A cluster that has no records cannot be opened for input. */
  read(target: Target): Input {
    const file = this.locate(target);
    const { dataSet, member } = file;
    const name = nameOf(file);
    if (dataSet && isVsam(dataSet) && member) throw new Failure(access.openError(name), because('IT HAS NO MEMBERS'));
    const records = this.guarded(access.openError(name), () => file.open());
    if (dataSet && isVsam(dataSet) && records.amount.records === 0) throw openFailure(file, OPEN_CODE.empty);
    return { name, file, records };
  }

  /** Runs a command's report on the listing that its OUTFILE names, or else on SYSPRINT. */
  report<T>(ddName: string | undefined, write: (listing: Listing) => T): T {
    if (ddName === undefined || ddName === 'SYSPRINT') return write(this.sysprint);
    const file = this.ofDd(ddName);
    const listing = this.guarded(access.openError(nameOf(file)), () => new Listing(file, this.step.now));
    return this.guarded(access.actionError(nameOf(file)), () => {
      try {
        return write(listing);
      } finally {
        listing.close();
      }
    });
  }

  /** Turns an abend that IDCAMS intercepts into a failure of the command. The job log still gets its message. */
  guarded<T>(heading: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Abend && INTERCEPTED.test(error.code))) throw error;
      for (const message of error.messages) this.step.tell(message);
      throw new Failure(heading, access.abendExit);
    }
  }

  /** A job that names a generation by its relative number holds the name of the whole group. */
  demandExclusiveUse(entry: Entry): void {
    const owner = entry.owner === undefined ? undefined : this.step.dataSets.catalog.byId(entry.owner);
    const names = owner?.kind === 'GDG' ? [entry.name, owner.name] : [entry.name];
    if (names.some((name) => this.step.isInUse(name))) throw new Failure(...allocation.inUse(entry.name));
  }

  private ofDd(ddName: string): File {
    const file = this.step.dd(ddName);
    if (!file || this.freed.has(file)) throw new Failure(access.openError(ddName), access.noDd);
    if (file.isFreedAtClose) this.freed.add(file);
    const firstName = this.firstNames.get(file);
    return firstName && !file.dataSet ? this.locate({ name: firstName, member: file.member }) : file;
  }

  private allocatable(name: string): Entry {
    const entry = this.step.dataSets.catalog.find(name);
    if (!entry) throw new Failure(allocation.notCatalogued(name));
    this.demandExclusiveUse(entry);
    return entry;
  }
}
