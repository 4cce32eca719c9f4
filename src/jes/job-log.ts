/** A job's three files of messages, in the columns of JES2. */
import type { Denial } from '../datasets/access.js';
import type { StepName } from '../jcl/plan.js';
import {
  dateOf,
  formatLongJulian,
  formatHhmm,
  formatTime,
  HOUR,
  HUNDREDTH,
  MINUTE,
  MONTHS,
  WEEKDAYS,
  type Instant,
} from '../sim/time.js';
import { zeroPadded } from '../syntax/columns.js';
import type { StepResult } from './execution/run.js';
import type { Job } from './jobs.js';
import { systemOf, type Machine } from './machine.js';
import { dataSetRefusal } from './security.js';
import { JES_FILES } from './spool.js';

export const NOT_EXECUTED = '$HASP106 JOB DELETED BY JES2 OR CANCELLED BY OPERATOR BEFORE EXECUTION';

const spaced = (text: string): string => [...text].join(' ');
const minutes = (milliseconds: number, places: number): string => (milliseconds / MINUTE).toFixed(places);
const stamp = (at: Instant): string => `${formatLongJulian(at)}.${formatHhmm(at)}`;

function longDate(at: Instant): string {
  const { day, month, year } = dateOf(at);
  return `${zeroPadded(day, 2)} ${MONTHS[month - 1]} ${year}`;
}

function cpuTime(milliseconds: number): string {
  const hundredths = Math.round(milliseconds / HUNDREDTH);
  const seconds = `${zeroPadded(Math.floor(hundredths / 100) % 60, 2)}.${zeroPadded(hundredths % 100, 2)}`;
  const hours = Math.floor(milliseconds / HOUR);
  const wholeMinutes = Math.floor(milliseconds / MINUTE) % 60;
  return `${String(hours).padStart(5)} HR  ${zeroPadded(wholeMinutes, 2)} MIN  ${seconds} SEC`;
}

const NO_TIME = cpuTime(0);

export class JobLog {
  constructor(
    private readonly machine: Machine,
    private readonly job: Job,
  ) {}

  /** How IEF messages name a step: the job, the step, and the step that called its procedure. */
  label({ name, callingStep }: StepName): string {
    return [this.job.name, name, callingStep].filter(Boolean).join(' ');
  }

  open(): void {
    const { machine, job } = this;
    machine.spool.open(
      job.id,
      Object.entries(JES_FILES).map(([ddName, number]) => ({ ...job.messages, job: job.id, number, ddName })),
    );
    const system = spaced(systemOf(machine).padEnd(4));
    const node = spaced(machine.settings.get().node);
    const day = `${WEEKDAYS[dateOf(job.readAt).weekday]},`.padEnd(10);
    this.append('JESMSGLG', [
      `1${' '.repeat(19)}J E S 2  J O B  L O G  --  S Y S T E M  ${system}  --  N O D E  ${node}`,
      '0',
      `${this.prefix()} ---- ${day} ${longDate(job.readAt)} ----`,
    ]);
  }

  /** To the console, and to the job's own copy of it. */
  console(...messages: string[]): void {
    for (const message of messages) this.operator(message);
    this.note(...messages);
  }

  /** To the console alone. */
  operator(message: string): void {
    this.machine.systemLog.write(systemOf(this.machine, this.job), this.job.jobId, message, this.job);
  }

  /** Tells the console and the security log that the job was refused a data set. */
  denied(denial: Denial): void {
    const { dataSets, security } = this.machine;
    this.console(...dataSetRefusal(denial, dataSets.catalog.find(denial.dataSet)?.volume));
    security.logDenial(this.job, denial);
  }

  system(...messages: string[]): void {
    this.append(
      'JESYSMSG',
      messages.map((message) => ` ${message}`),
    );
  }

  append(file: keyof typeof JES_FILES, lines: readonly string[]): void {
    this.machine.spool.append({ job: this.job.id, number: JES_FILES[file] }, lines);
  }

  stepEnded(result: StepResult, isFirst: boolean): void {
    const { name, callingStep, startedAt, cpuMs, blocks, code, abend } = result;
    const ending = abend ? `*${abend}` : code === undefined ? 'FLUSH' : zeroPadded(code, 2);
    const names = callingStep ? [callingStep, name] : [name, ''];
    const figures = [String(blocks), minutes(cpuMs, 2), minutes(this.machine.clock.now - startedAt, 1)];
    this.note(
      ...(isFirst ? ['-STEPNAME PROCSTEP    RC    EXCP     CPU   CLOCK'] : []),
      `-${names.map((each) => each.padEnd(8)).join(' ')}${ending.padStart(6)}${figures.map((each) => each.padStart(8)).join('')}`,
    );
    this.times(['IEF373I STEP', 'IEF032I STEP'], name, startedAt, cpuMs);
  }

  jobEnded(startedAt: Instant, cpuMs: number): void {
    this.times(['IEF375I  JOB', 'IEF033I  JOB'], this.job.name, startedAt, cpuMs);
  }

  close(): void {
    const { job, machine } = this;
    const { lines, bytes } = machine.spool.sizeOf(job.id);
    const figure = (value: string | number, text: string): string => `-${String(value).padStart(13)} ${text}`;
    this.append('JESMSGLG', [
      '0------ JES2 JOB STATISTICS ------',
      ...(job.run ? [figure(longDate(job.run.startedAt), 'JOB EXECUTION DATE')] : []),
      figure(job.cardsRead, 'CARDS READ'),
      figure(lines, 'SYSOUT PRINT RECORDS'),
      figure(0, 'SYSOUT PUNCH RECORDS'),
      figure(Math.ceil(bytes / 1024), 'SYSOUT SPOOL KBYTES'),
      figure(minutes(job.run ? machine.clock.now - job.run.startedAt : 0, 2), 'MINUTES EXECUTION TIME'),
    ]);
  }

  private times([start, stop]: [string, string], name: string, startedAt: Instant, cpuMs: number): void {
    this.system(
      `${start}/${name.padEnd(8)}/START ${stamp(startedAt)}`,
      `${stop}/${name.padEnd(8)}/STOP  ${stamp(this.machine.clock.now)}`,
      `        CPU: ${cpuTime(cpuMs)}    SRB: ${NO_TIME}`,
    );
  }

  /** To the job's copy of the console alone. */
  note(...messages: string[]): void {
    const prefix = this.prefix();
    this.append(
      'JESMSGLG',
      messages.map((message) => `${prefix}  ${message}`),
    );
  }

  private prefix(): string {
    return ` ${formatTime(this.machine.clock.now, '.')} ${this.job.jobId}`;
  }
}
