/** An application program as a few lines of text in a load library. docs/guide/build-a-site.md gives the format. */
import { PRINT_LINES } from '../../datasets/format.js';
import { formatIso, formatTime, SECOND } from '../../sim/time.js';
import { HIGHEST_CODE, parseAbend, type AbendCode } from '../../smf/completion.js';
import { zeroPadded } from '../../syntax/columns.js';
import { applyDeck, directivesFor } from '../../syntax/deck.js';
import { defaulted, optional, required } from '../../syntax/statement.js';
import { either, freeText, integer, matching, name, oneOf, refined, type ValueType } from '../../syntax/values.js';
import { Abend, type File, type Program, type Step, type Writer } from './program.js';

interface Model {
  elapsedMs: number;
  cpuMs?: number | undefined;
  varyPercent: number;
  /** One that gives a return code ends the program. */
  actions: ((run: ModelRun) => number | void)[];
}

export const abendCode: ValueType<AbendCode> = { form: 'Sxxx in hexadecimal, or U1 to U4095', parse: parseAbend };

const duration = refined(matching(/^\d{1,3}(:[0-5]\d){0,2}$/, 'seconds, mm:ss or hh:mm:ss'), (text) =>
  text.split(':').reduce((sum, part) => sum * 60 + Number(part) * SECOND, 0),
);

export function formatDuration(ms: number): string {
  const seconds = Math.min(1000 * 3600 - 1, Math.round(ms / SECOND));
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => zeroPadded(Math.floor(part), 2)).join(':');
}

const untilStopped = refined(oneOf('FOREVER'), () => Infinity);

const directive = directivesFor<Model>();
const TEXT_HELP =
  '&N is the number of the record, and &JOB, &PARM, &DATE, &TIME and &READ (records so far) are filled in';

export const MODEL_DIRECTIVES = [
  directive({
    name: 'TIME',
    help: 'How long the program runs.',
    keywords: {
      ELAPSED: required(either(duration, untilStopped), 'Elapsed time. FOREVER runs until it is stopped or cancelled'),
      CPU: optional(duration, 'Processor time. By default, a twentieth of the elapsed time'),
      VARY: defaulted(integer(0, 100), '0', 'Each run differs by up to this percentage'),
    },
    apply: ({ ELAPSED, CPU, VARY }, model) =>
      Object.assign(model, { elapsedMs: ELAPSED, cpuMs: CPU, varyPercent: VARY }),
  }),
  directive({
    name: 'READ',
    help: 'Read a file to its end.',
    keywords: { DD: required(name(), 'The file'), COPYTO: optional(name(), 'A file to which each record is written') },
    apply: ({ DD, COPYTO }, { actions }) => actions.push((run) => run.read(DD, COPYTO)),
  }),
  directive({
    name: 'WRITE',
    help: 'Write records or report lines.',
    keywords: {
      DD: required(name(), 'The file'),
      COUNT: defaulted(integer(0, 1_000_000), '1', 'How many'),
      SKIP: optional(oneOf('PAGE', 'LINE'), 'Start a new page, or leave a blank line, before the first'),
      TEXT: optional(freeText(255), TEXT_HELP),
    },
    apply: ({ DD, COUNT, SKIP, TEXT = '' }, { actions }) => actions.push((run) => run.write(DD, COUNT, TEXT, SKIP)),
  }),
  directive({
    name: 'WTO',
    help: 'Write to the console and the job log.',
    keywords: { TEXT: required(freeText(120), 'As for WRITE') },
    apply: ({ TEXT }, { actions }) => actions.push((run) => run.step.tell(`+${run.fill(TEXT, 1)}`)),
  }),
  directive({
    name: 'END',
    help: 'End the program here, if every condition given holds. Without one that applies, it ends with code 0.',
    keywords: {
      RC: optional(integer(0, HIGHEST_CODE), 'The return code'),
      ABEND: optional(abendCode, 'The abend'),
      CHANCE: defaulted(integer(0, 100), '100', 'In this percentage of runs. Below 100, only while FAILURES is ON'),
      EMPTY: optional(name(), 'When this file has no records'),
      PARM: optional(freeText(100), 'When the PARM contains this text'),
      TEXT: optional(freeText(120), 'A last message for the job log'),
    },
    exactlyOneOf: ['RC', 'ABEND'],
    apply: ({ RC, ABEND, CHANCE, EMPTY, PARM = '', TEXT }, { actions }) =>
      actions.push((run) => {
        const applies = run.happens(CHANCE) && run.step.parm.includes(PARM);
        if (!applies || (EMPTY !== undefined && run.file(EMPTY).open().amount.records > 0)) return undefined;
        const messages = TEXT === undefined ? [] : [`+${run.fill(TEXT, 1)}`];
        if (ABEND) throw new Abend(ABEND, 0, messages);
        messages.forEach((message) => run.step.tell(message));
        return RC;
      }),
  }),
];

const ABOUT_A_MINUTE = { elapsedMs: 60 * SECOND, varyPercent: 15 };
const CPU_SHARE = 1 / 20;

/** A fault in the text is an InputError that names its line. */
export function readModel(member: string, lines: readonly string[], takesChances: boolean): Program {
  const model = applyDeck<Model>(lines, MODEL_DIRECTIVES, { ...ABOUT_A_MINUTE, actions: [] });
  return { names: [member], onlyWritesFiles: true, run: (step) => new ModelRun(step, takesChances).follow(model) };
}

/** Stands in for a program that has no model: it reads its inputs and creates its outputs. As a task, it stays up. */
export const unmodelled: Program = {
  names: [],
  run(step) {
    const elapsedMs = step.isStartedTask ? Infinity : ABOUT_A_MINUTE.elapsedMs;
    return new ModelRun(step).follow({ ...ABOUT_A_MINUTE, elapsedMs, actions: [() => step.files.forEach(touch)] });
  },
};

function touch(file: File): void {
  const { dataSet, member, status } = file;
  if (!dataSet || (dataSet.kind === 'PO' && member === undefined)) return;
  if (status === 'NEW' || status === 'MOD') file.openOutput();
  else file.open();
}

class ModelRun {
  private readonly writers = new Map<string, Writer>();
  private recordsRead = 0;

  constructor(
    readonly step: Step,
    private readonly takesChances = false,
  ) {}

  happens(percent: number): boolean {
    return this.step.random() * 100 < percent && (this.takesChances || percent === 100);
  }

  follow({ elapsedMs, cpuMs, varyPercent, actions }: Model): number {
    const scale = 1 + ((this.step.random() * 2 - 1) * varyPercent) / 100;
    this.step.takes(elapsedMs * scale, (cpuMs ?? (Number.isFinite(elapsedMs) ? elapsedMs * CPU_SHARE : 0)) * scale);
    for (const action of actions) {
      const code = action(this);
      if (code !== undefined) return code;
    }
    return 0;
  }

  read(ddName: string, copyTo: string | undefined): void {
    const input = this.file(ddName);
    const records = input.open();
    this.recordsRead += records.amount.records;
    if (copyTo === undefined) return;
    this.writer(copyTo, input).writeAll(records);
  }

  write(ddName: string, count: number, text: string, skip: 'PAGE' | 'LINE' | undefined): void {
    const writer = this.writer(ddName);
    const firstControl = skip && { PAGE: '1', LINE: '0' }[skip];
    const parts = this.partsAroundNumber(text);
    for (let n = 1; n <= count; n++) {
      if (n % 1000 === 0) this.step.allowInterruption();
      writer.print(parts.join(zeroPadded(n, 8)), n === 1 ? firstControl : undefined);
    }
  }

  fill(text: string, n: number): string {
    return this.partsAroundNumber(text).join(zeroPadded(n, 8));
  }

  /** The text on either side of each &N, with the other symbols filled in. */
  private partsAroundNumber(text: string): string[] {
    const { jobName, parm, now } = this.step;
    const values: Record<string, () => string> = {
      JOB: () => jobName,
      PARM: () => parm,
      DATE: () => formatIso(now).slice(0, 10),
      TIME: () => formatTime(now),
      READ: () => String(this.recordsRead),
    };
    return text
      .split(/&N\b\.?/)
      .map((part) => part.replace(/&(JOB|PARM|DATE|TIME|READ)\b\.?/g, (_, symbol: string) => values[symbol]!()));
  }

  /** A missing DD statement ends the program as it would a COBOL one. */
  file(ddName: string): File {
    const file = this.step.dd(ddName);
    if (!file) throw new Abend('U4038', 1, [`IEC130I ${ddName.padEnd(8)} DD STATEMENT MISSING`]);
    return file;
  }

  private writer(ddName: string, like?: File): Writer {
    const file = this.file(ddName);
    const format = like?.format ?? (file.kind === 'sysout' ? PRINT_LINES : undefined);
    const writer = this.writers.get(ddName) ?? file.openOutput(format, { replace: true });
    this.writers.set(ddName, writer);
    return writer;
  }
}
