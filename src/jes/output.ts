/** What happens to a job's output after it ends: holding, printing and purging. */
import type { Timer } from '../sim/clock.js';
import { Setting } from '../sim/setting.js';
import { SECOND } from '../sim/time.js';
import { zeroPadded } from '../syntax/columns.js';
import { Accounting } from './accounting.js';
import type { Ending } from './execution/run.js';
import { JobLog } from './job-log.js';
import type { Job } from './jobs.js';
import type { Machine } from './machine.js';
import { PrintMeter } from './print-meter.js';
import type { SpoolFile } from './spool.js';

export interface Printer {
  name: string;
  classes: string;
  started: boolean;
}

export class Output {
  readonly printers = new Setting<Printer[]>(this.machine.store, 'jes.printers', []);
  private readonly processed: Timer<number> = this.machine.clock.timer('jes.output', (id) => {
    const job = this.machine.jobs.byId(id);
    if (job) this.process(job);
  });

  constructor(private readonly machine: Machine) {}

  /** Takes a job that has ended, or that will never run. */
  accept(job: Job, ending: Ending): void {
    // A hold that was put on a running job keeps its output from printing. One that kept it from running is over.
    Object.assign(job, { phase: 'output', ending, held: job.held && job.phase === 'active' });
    const log = new JobLog(this.machine, job);
    log.close();
    const endedWell = ending.kind === 'ended' || ending.kind === 'scanned';
    if (!endedWell || job.run?.stoppedBy === 'COND') this.treatAsFailed(job);
    this.holdByClass(job);
    if (job.notify) {
      const { node } = this.machine.settings.get();
      log.operator(`SE '$HASP165 ${job.name} ENDED AT ${node} ${describe(ending)}',LOGON,USER=(${job.notify})`);
    }
    this.machine.jobs.save(job);
    this.processed.after(SECOND, job.id);
  }

  /** Lets a finished job's held output print: all of it, or these files. */
  release(job: Job, files = this.machine.spool.filesOf(job.id)): void {
    for (const file of files) if (file.held) this.machine.spool.save({ ...file, held: false });
    this.printReady(job);
  }

  /** Throws some of a finished job's output away. The job goes with the last of it. */
  discard(job: Job, files: readonly SpoolFile[]): void {
    for (const file of files) this.machine.spool.remove(file);
    this.tidy(job);
  }

  /** A job that has only just ended is left to its output processing, which is still to come. */
  printReady(job: Job): void {
    if (!job.isAccounted) return;
    this.print(job);
    this.tidy(job);
  }

  /** After a printer is started or changed. */
  printWaiting(): void {
    const { spool, jobs } = this.machine;
    const classes = this.startedPrinters().map((printer) => printer.classes);
    for (const id of spool.jobsWith(classes.join(''))) this.printReady(jobs.byId(id)!);
  }

  /** Takes a finished job off the spool. */
  purge(job: Job): void {
    const { machine } = this;
    if (!job.isAccounted) new Accounting(machine, job).finished(machine.spool.sizeOf(job.id).lines);
    new JobLog(machine, job).operator(`$HASP250 ${job.name} PURGED`);
    machine.spool.removeAll(job.id);
    machine.jobs.remove(job);
  }

  /** OUTDISP's second value takes the place of its first. */
  private treatAsFailed(job: Job): void {
    const { spool } = this.machine;
    for (const file of spool.filesOf(job.id)) if (file.afterFailure) spool.save({ ...file, ...file.afterFailure });
  }

  private holdByClass(job: Job): void {
    const { spool, settings } = this.machine;
    const { heldClasses } = settings.get();
    for (const file of heldClasses ? spool.filesOf(job.id) : []) {
      if (heldClasses.includes(file.outputClass)) spool.save({ ...file, held: true });
    }
  }

  private process(job: Job): void {
    const { machine } = this;
    const { spool, jobs } = machine;
    const { purgedClasses, jobsKept } = machine.settings.get();
    const files = spool.filesOf(job.id);
    for (const file of files) {
      if (job.isToBePurged || file.discard || purgedClasses.includes(file.outputClass)) spool.remove(file);
    }
    this.print(job);
    const { lines, bytes } = spool.sizeOf(job.id);
    new Accounting(machine, job).finished(lines);
    job.isAccounted = true;
    jobs.save(job);
    for (const id of spool.displacedBy(job.id, bytes)) this.purge(jobs.byId(id)!);
    if (lines === 0) this.tidy(job);
    for (const old of jobs.accountedUpTo(job.id - jobsKept)) this.purge(old);
  }

  private startedPrinters(): Printer[] {
    return this.printers.get().filter(({ started }) => started);
  }

  private tidy(job: Job): void {
    if (this.machine.spool.filesOf(job.id).length === 0) this.purge(job);
  }

  private print(job: Job): void {
    if (job.held) return;
    for (const { name, classes } of this.startedPrinters()) {
      const ready = this.machine.spool.filesOf(job.id).filter(({ held, writer }) => !held && !writer);
      for (const outputClass of new Set(classes)) {
        const files = ready.filter(
          (file) => file.outputClass === outputClass && [name, 'LOCAL'].includes(file.destination ?? name),
        );
        if (files.length > 0) this.printGroup(job, name, files);
      }
    }
  }

  private printGroup(job: Job, device: string, files: SpoolFile[]): void {
    const { machine } = this;
    let lines = 0;
    let pages = 0;
    for (const file of files) {
      const meter = new PrintMeter();
      for (const piece of machine.spool.piecesOf(file)) for (const line of piece.split('\n')) meter.add(line);
      lines += meter.lines * file.copies;
      pages += meter.pages * file.copies;
      machine.spool.remove(file);
    }
    const { outputClass, form = 'STD' } = files[0]!;
    new JobLog(machine, job).operator(`$HASP150 ${job.name.padEnd(8)} OUTGRP=1.1.1 ON ${device} ${lines} RECORDS`);
    new Accounting(machine, job).printed({ outputClass, form, device, lines, pages, dataSets: files.length });
  }
}

function describe(ending: Ending): string {
  if (ending.kind === 'ended') return `MAXCC=${zeroPadded(ending.code, 4)}`;
  return ending.kind === 'abended' ? `- ABENDED ${ending.abend}` : `- ${ending.kind.toUpperCase()}`;
}
