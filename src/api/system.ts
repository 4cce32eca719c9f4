import { accessSync, constants, existsSync } from 'node:fs';
import { join } from 'node:path';
import { onFile } from '../base/host-files.js';
import { InputError } from '../base/input-error.js';
import { keepPrivate } from '../base/private-files.js';
import { decodeLines, readLines } from '../base/text-file.js';
import type { DeckResult } from '../ca7/terminal/batch.js';
import { getFile, type PutOptions } from '../datasets/transfer.js';
import type { ReplayOptions } from '../history/replay/replay.js';
import type { ReplaySummary } from '../history/replay/summary.js';
import type { ConsoleResponse } from '../jes/console/console.js';
import { OPERATIONS, type DataSetSummary } from '../serving/operations.js';
import { serve, type ServeOptions } from '../serving/serve.js';
import { Setting } from '../sim/setting.js';
import { isAsItWasClosed, noteClosed } from '../sim/soundness.js';
import { Store } from '../sim/store.js';
import { dateOf, FIRST_YEAR, formatIso, parseIso, wholeHundredths, type Instant } from '../sim/time.js';
import { localNow } from '../sim/wall-clock.js';
import { finish } from '../sim/work.js';
import type { ExportSummary } from '../site/export/export.js';
import type { ImportOptions, ImportResult } from '../site/import/import.js';
import { loadSite, readSite, SAMPLE_SITE, type Site } from '../site/site.js';
import { startOfDumps } from '../smf/dump/dump.js';
import { assemble, SCHEMAS, type Parts } from '../system/parts.js';
import type { ProgressListener } from '../system/progress.js';
import { makeReport, type ReportOptions } from '../system/reporting.js';
import { submitJobs, type JobReport } from '../system/submit.js';
import type { Tn3270Server } from '../tn3270/server.js';

export interface SystemOptions {
  /** SMF dumps that are to be replayed. A new system is then by default empty, and starts when they do. */
  readonly recording?: { dumps: readonly string[]; progress?: (bytes: number) => void } | undefined;
  /** The folder that holds the system. Without one, it lives in memory. */
  readonly data?: string | undefined;
  /** This and the rest matter only when the system is created. By default, the sample site. */
  readonly site?: Site | undefined;
  /** Local time, as `2027-03-01T06:00`. By default, now. */
  readonly at?: string | undefined;
  readonly seed?: number | undefined;
  /** Whether program models fail by chance from `at` on. By default, as the site says. */
  readonly failures?: boolean | undefined;
  /** Told, now and then, what the creation is doing and how much of that is done, from 0 to 1. */
  readonly onProgress?: ProgressListener | undefined;
}

export const STORE_FILE = 'system.db';

/** One simulated machine with its CA-7. Text is taken as a string, or as the bytes of a file however it was saved. */
export class System {
  private constructor(
    /** @internal */
    readonly parts: Parts,
    readonly folder: string | undefined,
    /** Whether opening it created it. */
    readonly isNew: boolean,
  ) {}

  /** Opens a system, and creates it if need be. A creation that fails leaves no system behind. */
  static open({
    data,
    recording,
    site = recording ? 'empty' : SAMPLE_SITE,
    at,
    seed = 1,
    failures,
    onProgress,
  }: SystemOptions = {}): System {
    const given = at === undefined ? undefined : startTime(at);
    if (data !== undefined) prepareFolder(data);
    const file = data === undefined ? undefined : join(data, STORE_FILE);
    const store = Store.open(file ?? ':memory:', SCHEMAS, { isChecked: file !== undefined && isAsItWasClosed(file) });
    try {
      const parts = assemble(store, data);
      const created = new Setting(store, 'system.created', false);
      if (created.get()) return new System(parts, data, false);
      const recorded = given === undefined && recording ? startOfDumps(recording.dumps, recording.progress) : undefined;
      store.transaction(() => {
        parts.clock.start(given ?? (recorded === undefined ? localNow() : startTime(formatIso(recorded))));
        parts.chance.seed.set(seed);
        parts.progress.tellingTo(onProgress, () => loadSite(parts, readSite(site), recorded !== undefined));
        if (failures !== undefined) parts.jes.setRandomFailures(failures);
        created.set(true);
      });
      return new System(parts, data, true);
    } catch (error) {
      store.close();
      throw error;
    }
  }

  /** @internal */
  static around(parts: Parts): System {
    return new System(parts, undefined, false);
  }

  /** Simulated local time, as `2027-03-01T06:00:00`. */
  get time(): string {
    return formatIso(this.parts.clock.now);
  }

  /** Runs a batch terminal deck as MASTER. */
  runDeck(deck: string | Buffer): DeckResult {
    return finish(OPERATIONS.batch(this.parts, readLines(deck)));
  }

  /** Enters a JES2 or MVS operator command as MASTER. */
  console(command: string): ConsoleResponse {
    return OPERATIONS.console(this.parts, [command])[0]!;
  }

  /** What the console has shown, oldest first. */
  systemLog(): string[] {
    return OPERATIONS.systemLog(this.parts);
  }

  advance(milliseconds: number): void {
    if (!(Number.isFinite(milliseconds) && milliseconds >= 0))
      throw new RangeError('Time moves forwards, by a finite amount');
    finish(this.parts.clock.advanceTo(this.parts.clock.now + wholeHundredths(milliseconds)));
  }

  /** Runs the jobs in some JCL to their ends, which takes simulated time. */
  submit(jcl: string | Buffer, { scan = false }: { scan?: boolean } = {}): JobReport[] {
    return finish(submitJobs(this.parts, readLines(jcl), scan));
  }

  /** `name` may be `LIBRARY(MEMBER)` or `GROUP(+1)`. */
  putDataSet(name: string, contents: string | Buffer, options: PutOptions = {}): void {
    OPERATIONS.put(this.parts, [{ target: name, path: name, bytes: Buffer.from(contents) }], options);
  }

  getDataSet(name: string, { binary = false }: { binary?: boolean } = {}): Buffer {
    return getFile(this.parts.dataSets, name, binary);
  }

  listDataSets(mask = '**'): DataSetSummary[] {
    return OPERATIONS.list(this.parts, mask);
  }

  /** Every SMF record so far, oldest first, each with its descriptor word. */
  smfRecords(): Iterable<Buffer> {
    return this.parts.smf.records();
  }

  /** Writes those records as a dump, and gives their number. */
  exportSmf(path: string): number {
    return OPERATIONS.exportSmf(this.parts, path);
  }

  /** Replays SMF dumps to their end. The system's clock must not be past their start. */
  replay(paths: readonly string[], options: ReplayOptions = {}): ReplaySummary {
    return finish(OPERATIONS.replay(this.parts, paths, options));
  }

  /** Defines jobs from the output of LJOB,LIST=ALL, in one transaction. */
  importListing(listing: string | Buffer, options: ImportOptions = {}): ImportResult {
    return OPERATIONS.import(this.parts, decodeLines(listing), options);
  }

  /** Writes the definitions and the data sets as a site, in a folder that is new or empty. */
  exportSite(folder: string): ExportSummary {
    return OPERATIONS.exportSite(this.parts, folder);
  }

  /** As `ca7sim report` prints it. A report that cannot be made is an InputError. */
  report(name: string, options: ReportOptions = {}): string {
    const answer = makeReport(this.parts, name, options);
    if ('refusal' in answer) throw new InputError(answer.refusal);
    return answer.output;
  }

  /** Serves TN3270 and runs the clock. Close the server before the system. */
  serve(options: ServeOptions = {}): Promise<Tn3270Server> {
    return serve(this.parts, this.folder, options);
  }

  close(): void {
    const { store } = this.parts;
    const wasOpen = store.isOpen;
    store.close();
    if (wasOpen && this.folder !== undefined) noteClosed(join(this.folder, STORE_FILE));
  }
}

function startTime(text: string): Instant {
  const at = parseIso(text);
  if (at === undefined) throw new InputError(`${text} is not a date and time such as 2027-03-01T06:00`);
  const { year } = dateOf(at);
  if (year >= FIRST_YEAR && year < FIRST_YEAR + 100) return at;
  throw new InputError(`${text} is outside the years ${FIRST_YEAR} to ${FIRST_YEAR + 99}, which CA-7's dates can name`);
}

function prepareFolder(folder: string): void {
  onFile(`cannot write to the data folder ${folder}`, () => {
    keepPrivate(folder);
    for (const path of [folder, join(folder, STORE_FILE)].filter(existsSync)) accessSync(path, constants.W_OK);
  });
}
