/** The RES and JOB statements, which FWLP writes and a projection reads. */
import { InputError } from '../../../base/input-error.js';
import {
  DAY,
  formatHhmm,
  formatJulian,
  formatMinutes,
  formatSeconds,
  MINUTE,
  parseJulian,
  SECOND,
  startOfDay,
  type Instant,
} from '../../../sim/time.js';
import { keywords } from '../../../syntax/cards.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { defaulted, optional, parseOperands, required } from '../../../syntax/statement.js';
import {
  hoursAndMinutes,
  integer,
  listOf,
  mask,
  matching,
  name,
  refined,
  type ValueType,
} from '../../../syntax/values.js';
import { adjustment, cardsFor, statementsOn, type Adjustment } from './statements.js';

/** Where FWLP writes them. */
export const WORKLOAD_LIBRARY = 'CA7.WLP';

/** A change in what the machine has. */
export interface Picture {
  at: Instant;
  module?: string | undefined;
  initiators?: Adjustment | undefined;
  tapes1?: Adjustment | undefined;
  tapes2?: Adjustment | undefined;
}

export interface PlannedJob {
  name: string;
  scheduleId: number;
  dueOutAt: Instant;
  /** 0 if it is not executable. */
  elapsedMs: number;
  submitAt?: Instant | undefined;
  /** It is running already. */
  startedAt?: Instant | undefined;
  tapes1: number;
  tapes2: number;
  jobClass: string;
  priority: number;
  cpuMs: number;
  rerunPercent: number;
  predecessors: string[];
  exclusions: string[];
}

export interface Workload {
  /** Earliest first. There is at least one. */
  pictures: Picture[];
  jobs: PlannedJob[];
}

export const moduleName = matching(/^UCC7R[A-Z0-9$#@]{1,3}$/, 'UCC7Rxxx');

/** `(a,,c)`, in which any place may be empty. */
function places(form: string, ...types: ValueType<number>[]): ValueType<(number | undefined)[]> {
  return {
    form,
    parse(text) {
      const texts = (/^\((.*)\)$/.exec(text)?.[1] ?? text).split(',');
      const values = texts.map((each, index) => types[index]?.parse(each));
      return texts.length <= types.length && texts.every((each, index) => each === '' || values[index] !== undefined)
        ? values
        : undefined;
    },
  };
}

const timeOfDay = hoursAndMinutes('2400');
const LONGEST_ELAPSED_MINUTES = 99 * 60 + 59;
const LONGEST_CPU_SECONDS = 999 * 60 + 59;
const drives = integer(0, 255);

const RES = {
  name: 'a RES statement',
  keywords: {
    T: required(timeOfDay, 'When it takes effect'),
    RES: optional(moduleName, 'The objectives'),
    TP1: optional(adjustment, 'Drives of TYPE1'),
    TP2: optional(adjustment, 'Drives of TYPE2'),
    INIT: optional(adjustment, 'Initiators'),
  },
};

const JOB = {
  name: 'a JOB statement',
  positional: ['JOB', 'SCHID'],
  keywords: {
    JOB: required(name(), 'Its name'),
    SCHID: defaulted(integer(0, 999), '0', 'Its schedule id'),
    T: required(
      refined(
        places('(due-out,elapsed,submit), each as hhmm', timeOfDay, hoursAndMinutes('9959'), timeOfDay),
        (times) => (times[0] === undefined ? undefined : times),
      ),
      'Its times',
    ),
    TP: defaulted(places('(nn,nn)', drives, drives), '0', 'Its tape drives'),
    C: defaulted(name(1), 'A', 'Its class'),
    P: defaulted(integer(0, 255), '100', 'Its priority'),
    CPU: defaulted({ ...hoursAndMinutes('99959'), form: 'mmmss' }, '0', 'Its processor time'),
    RR: defaulted(integer(0, 999), '0', 'Its rerun rate'),
    DEP: optional(listOf(mask(), Infinity), 'The jobs that it follows'),
    NEG: optional(listOf(mask(), Infinity), 'The jobs that it must not run beside'),
  },
};

/** The latest time, up to a limit, at which the clock shows so many minutes. */
function lastShowing(minute: number, limit: Instant): Instant {
  const at = startOfDay(limit) + ((minute * MINUTE) % DAY);
  return at > limit ? at - DAY : at;
}

function pictureOn(day: Instant, operands: string): Picture {
  const { T, RES: module, INIT, TP1, TP2 } = parseOperands(RES, operands);
  return { at: day + T * MINUTE, module, initiators: INIT, tapes1: TP1, tapes2: TP2 };
}

function jobOn(day: Instant, operands: string, runningAt: Instant | undefined): PlannedJob {
  const { JOB: job, SCHID, T, TP, C, P, CPU, RR, DEP = [], NEG = [] } = parseOperands(JOB, operands);
  const [dueOut = 0, elapsed = 0, third] = T;
  const [tapes1 = 0, tapes2 = 0] = TP;
  const dueOutAt = day + dueOut * MINUTE;
  if (runningAt !== undefined && third === undefined)
    throw new InputError('a job that is running needs its start time');
  const at = third === undefined ? undefined : lastShowing(third, runningAt ?? dueOutAt);
  return {
    name: job,
    scheduleId: SCHID,
    dueOutAt,
    elapsedMs: elapsed * MINUTE,
    tapes1,
    tapes2,
    jobClass: C,
    priority: P,
    cpuMs: CPU * SECOND,
    rerunPercent: RR,
    predecessors: DEP,
    exclusions: NEG,
    ...(runningAt === undefined ? { submitAt: at } : { startedAt: at }),
  };
}

/** Every faulty statement has its line in `faults`. */
export function readWorkload(cards: readonly string[]): Workload & { faults: string[] } {
  const statements = statementsOn(cards);
  const faults = [] as string[];
  const read = <T>(
    isWanted: (text: string) => boolean,
    one: (day: Instant, operands: string, isRunning: boolean) => T,
  ): T[] =>
    statements
      .filter(({ text }) => isWanted(text))
      .flatMap(({ line, text }) => {
        try {
          const [, date = '', star, operands = ''] = /^[RJ](\d{5})(\*?) +(.*)$/.exec(text) ?? [];
          const day = parseJulian(date);
          if (day === undefined) throw new InputError('it must start with Ryyddd or Jyyddd, and a blank');
          return [one(day, operands, star === '*')];
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          faults.push(`card ${line}: ${error.message}`);
          return [];
        }
      });
  const pictures = read((text) => text[0] === 'R', pictureOn).sort((a, b) => a.at - b.at);
  if (pictures.length + faults.length === 0) faults.push('there is no RES statement');
  const startAt = pictures[0]?.at ?? 0;
  const jobs = read(
    (text) => text[0] !== 'R',
    (day, operands, isRunning) => jobOn(day, operands, isRunning ? startAt : undefined),
  );
  return { pictures, jobs, faults };
}

function pictureText({ at, module, initiators, tapes1, tapes2 }: Picture): string {
  const values = { T: formatHhmm(at), RES: module, TP1: tapes1?.text, TP2: tapes2?.text, INIT: initiators?.text };
  return `R${formatJulian(at)} ${keywords(values).join()}`;
}

function jobText(job: PlannedJob): string {
  const { dueOutAt, startedAt, predecessors, exclusions } = job;
  const third = startedAt ?? job.submitAt;
  const elapsed = formatMinutes(Math.min(LONGEST_ELAPSED_MINUTES, Math.ceil(job.elapsedMs / MINUTE)));
  const values = {
    T: `(${[formatHhmm(dueOutAt), elapsed, ...(third === undefined ? [] : [formatHhmm(third)])].join()})`,
    TP: job.tapes1 + job.tapes2 > 0 && `(${job.tapes1},${job.tapes2})`,
    C: job.jobClass,
    P: job.priority,
    CPU: formatSeconds(Math.min(LONGEST_CPU_SECONDS, Math.round(job.cpuMs / SECOND))),
    RR: job.rerunPercent > 0 && zeroPadded(job.rerunPercent, 3),
    DEP: predecessors.length > 0 && `(${predecessors.join()})`,
    NEG: exclusions.length > 0 && `(${exclusions.join()})`,
  };
  const head = `J${formatJulian(dueOutAt)}${startedAt === undefined ? ' ' : '*'} ${job.name}`;
  return [head, zeroPadded(job.scheduleId, 3), ...keywords(values)].join();
}

export function cardsOfWorkload({ pictures, jobs }: Workload): string[] {
  return [...pictures.map(pictureText), ...jobs.map(jobText)].flatMap(cardsFor);
}
