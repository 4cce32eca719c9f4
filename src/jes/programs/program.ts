/** What a batch program sees of the machine. A program does its work at once, and says how long that takes. */
import type { Documented } from '../../base/documented.js';
import type { Denial } from '../../datasets/access.js';
import type { DataSets } from '../../datasets/data-sets.js';
import type { Entry } from '../../datasets/entries.js';
import type { PartialFormat, RecordFormat } from '../../datasets/format.js';
import type { Draft } from '../../datasets/pieces.js';
import type { Records } from '../../datasets/records.js';
import type { Rejection } from '../../datasets/vsam.js';
import type { Status } from '../../jcl/plan.js';
import type { Subject } from '../../security/subjects.js';
import type { Random } from '../../sim/chance.js';
import type { Instant } from '../../sim/time.js';
import type { AbendCode } from '../../smf/completion.js';
import type { SmfLog } from '../../smf/log.js';

export interface Program extends Documented {
  /** Its name and any aliases. */
  readonly names: readonly string[];
  /** It changes nothing else, so its output can be cut back if its step is stopped early. */
  readonly onlyWritesFiles?: boolean;
  /** Gives the return code, or throws an Abend. */
  run(step: Step): number;
}

export class Abend extends Error {
  /** Each message goes to the job log when the step ends. */
  constructor(
    readonly code: AbendCode,
    readonly reason = 0,
    readonly messages: readonly string[] = [],
  ) {
    super(`Abend ${code}`);
  }
}

export interface Step {
  readonly jobName: string;
  readonly jobId: string;
  readonly stepName: string;
  readonly user: string;
  /** That of the CA-7 job which this is a run of. */
  readonly uid: number | undefined;
  readonly system: string;
  readonly parm: string;
  readonly now: Instant;
  readonly isStartedTask: boolean;
  readonly dataSets: DataSets;
  /** The system's SMF records that are yet to be dumped. */
  readonly smf: SmfLog;
  /** The same numbers whenever this step of this run of the job asks. */
  readonly random: Random;
  readonly files: readonly File[];

  /** Undefined if the step has no such DD statement. */
  dd(name: string): File | undefined;
  /** Allocates a data set, or a member, without a DD statement. */
  allocate(entry: Entry, member?: string): File;
  /** Whether another job holds the name, which makes a dynamic allocation for update fail. */
  isInUse(name: string): boolean;
  /** Writes to the console and the job log. */
  tell(message: string): void;
  /** Reports an AccessDenied after which the program goes on. One that it does not catch ends the step with S913. */
  refused(denial: Denial): void;
  /** Whether the job's user reaches a job, or its output, or another user. */
  reaches(subject: Subject | undefined): boolean;
  /** For a program that computes for long between reads and writes. It may throw, and the step is then run again. */
  allowInterruption(): void;
  /** Without this, the step's times follow from the blocks that it moved. Infinity runs until it is stopped. */
  takes(elapsedMs: number, cpuMs: number): void;
}

export interface File {
  readonly ddName: string;
  readonly kind: 'dataset' | 'sysout' | 'instream' | 'dummy';
  /** The first of a concatenation. */
  readonly dataSet: Entry | undefined;
  /** Every data set of a concatenation. */
  readonly dataSets: Entry[];
  readonly member: string | undefined;
  /** NEW also for a MOD that made the data set. */
  readonly status: Status | undefined;
  /** What the DD statement and the data set's label say. Blank for a new one that was given none. */
  readonly format: PartialFormat;
  /** FREE=CLOSE: once the program has closed it, it cannot be opened again. */
  readonly isFreedAtClose: boolean;

  /** The same libraries, at another member. Reading takes it from the first library that has it. */
  atMember(member: string): File;
  /**
   * Every record, across a concatenation. Variable ones come without their descriptor word. They are read as they are
   * needed, which must be before the step closes any output to the same data set.
   */
  open(): Records;
  /** As `open`, all in memory at once. */
  read(): Buffer[];
  readText(): string[];
  /** `format` fills in what the file lacks. The writer is closed at the step's end, if not before. */
  openOutput(format?: PartialFormat, options?: OutputOptions): Writer;
}

export interface OutputOptions {
  /** For a cluster: a record replaces one that has its key. */
  readonly replace?: boolean;
  /** For a cluster: start empty. */
  readonly reset?: boolean;
}

export interface Writer {
  readonly format: RecordFormat;
  /** A fixed record is cut or padded to fit. Only a cluster rejects records; elsewhere a fault is an abend. */
  write(record: Buffer): Rejection | undefined;
  /** As `write` for each, by whole pieces where it can. What a cluster rejects is left out. */
  writeAll(records: Records): void;
  /** As `writeAll`, for records that suit the format already. The caller then discards the draft. */
  writeDraft(draft: Draft): void;
  /** A line of text. `control` is `1` for a new page, or `0` or `-` to skip, and is dropped if the format has none. */
  print(line: string, control?: string): void;
  close(): void;
}

/** Prints lines whose first character is their carriage control. */
export function printControlled(writer: Writer, lines: Iterable<string>): void {
  for (const line of lines) writer.print(line.slice(1), line[0]);
}
