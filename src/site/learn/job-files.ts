/** A learned job's JCL, and a program model for each of its steps. */
import { formatDuration } from '../../jes/programs/model.js';
import { SECOND } from '../../sim/time.js';
import { HIGHEST_CODE, parseAbend } from '../../smf/completion.js';
import { comment, jclStatement, keywords, statement } from '../../syntax/cards.js';
import type { SiteBuilder } from '../builder.js';
import type { JobHabits, Spread, StepHabits } from './habits.js';
import type { Inventory } from './inventory.js';
import type { Names } from './names.js';
import type { Use } from './runs.js';

/** They keep a step within JCL's limits. */
const LONGEST_CONCATENATION = 100;
const MOST_DATA_SETS = 3000;
const FURTHEST_GENERATION = 255;

export const timesOf = ({ elapsedMs, abendedMs }: StepHabits): Spread => (elapsedMs.count > 0 ? elapsedMs : abendedMs);

export class JobFiles {
  private readonly stepNames = new Set<string>();
  private readonly timesRun = new Map<string, number>();
  /** The temporary data sets and new generations of the steps so far. */
  private readonly made = new Set<string>();
  private readonly name: string = this.names.of('job', this.job.name);

  constructor(
    private readonly site: SiteBuilder,
    private readonly job: JobHabits,
    private readonly names: Names,
    private readonly inventory: Inventory,
  ) {}

  write(): void {
    const { job, name, names } = this;
    const user = job.user ? ` for the user ${names.of('user', job.user)}` : '';
    const jobClass = keywords({ CLASS: /^[A-Z0-9]$/.test(job.jobClass) && job.jobClass });
    this.site.text(`CA7.JCLLIB(${name})`, [
      ...jclStatement(name, 'JOB', '', "'LEARNED'", ...jobClass),
      ...comment(`Recorded: ${job.runs} run(s)${user}, with these steps and data sets.`, '//*'),
      ...comment('Inferred: dispositions and relative generations.', '//*'),
      ...job.steps.flatMap((step) => this.step(step)),
    ]);
  }

  /** A program has a model for each step that runs it, since it takes a different time in each. */
  private step(step: StepHabits): string[] {
    const { names } = this;
    const name = names.unique('step', [step.names.stepName, step.names.callingStep], this.stepNames);
    const program = names.of('program', step.names.program);
    if (step.runs === 0)
      return [
        ...comment('Recorded: this step never ran.', '//*'),
        ...jclStatement(name, 'EXEC', `PGM=${program}`, 'COND=((0,LE),ONLY)'),
      ];

    const nth = (this.timesRun.get(program) ?? 0) + 1;
    const library = `MODELS.${this.name}${nth > 1 ? `.N${nth}` : ''}`;
    const { cards, actions } = this.dds(step, library);
    this.timesRun.set(program, nth);
    this.site.text(`${library}(${program})`, modelOf(step, `${name} of ${this.name}`, actions));
    const note = step.runs < this.job.runs ? comment(`Inferred: always runs. It ran ${step.runs} time(s).`, '//*') : [];
    return [...note, ...jclStatement(name, 'EXEC', `PGM=${program}`), ...cards];
  }

  private dds({ dds }: StepHabits, library: string): { cards: string[]; actions: string[] } {
    const uses = [...dds.values()]
      .flat()
      .filter(({ generation }) => generation <= FURTHEST_GENERATION)
      .slice(0, MOST_DATA_SETS);
    const isLoadLibrary = ({ ddName, kind, member }: Use): boolean =>
      /^(STEP|JOB)LIB$/.test(ddName) && kind === 'library' && !member;
    const cards = [
      ...jclStatement('STEPLIB', 'DD', `DSN=${library}`, 'DISP=SHR'),
      ...uses
        .filter(isLoadLibrary)
        .slice(0, LONGEST_CONCATENATION)
        .flatMap((use) => this.dd('', use)),
    ];
    const reads: string[] = [];
    const writes: string[] = [];
    const taken = new Set(['STEPLIB']);
    const isInput = (use: Use): boolean =>
      !use.writes && use.kind !== 'temporary' && this.inventory.reference(use).isFile;
    let previous: Use | undefined;
    let parts = 0;
    for (const use of uses.filter((each) => !isLoadLibrary(each))) {
      const continues: boolean =
        previous?.ddName === use.ddName && isInput(previous) && isInput(use) && parts < LONGEST_CONCATENATION;
      const name = continues ? '' : this.names.unique('dd', [use.ddName], taken);
      previous = use;
      parts = continues ? parts + 1 : 1;
      cards.push(...this.dd(name, use));
      if (continues || !(use.kind === 'temporary' || this.inventory.reference(use).isFile)) continue;
      if (use.reads) reads.push(`READ,DD=${name}`);
      if (use.writes) writes.push(`WRITE,DD=${name}`);
    }
    return { cards, actions: [...reads, ...writes] };
  }

  private dd(name: string, use: Use): string[] {
    const isTemporary = use.kind === 'temporary';
    const text = isTemporary ? `&&T${use.name}` : this.inventory.reference(use).text;
    const isNew = (isTemporary || use.generation > 0) && !this.made.has(text);
    if (isNew) this.made.add(text);
    const status = use.status !== 'NEW' ? use.status : use.writes ? 'OLD' : 'SHR';
    const disposition = isTemporary ? `(${isNew ? 'NEW' : 'OLD'},PASS)` : isNew ? '(NEW,CATLG,DELETE)' : status;
    return jclStatement(name, 'DD', `DSN=${text}`, `DISP=${disposition}`);
  }
}

function modelOf(step: StepHabits, title: string, actions: readonly string[]): string[] {
  const { least, most, mean } = timesOf(step);
  const VARY = mean > 0 && Math.min(100, Math.round((50 * (most - least)) / mean));
  return [
    ...comment(`Step ${title}. Recorded: ${step.runs} run(s), of ${formatDuration(least)} to ${formatDuration(most)}.`),
    ...comment('Inferred: that runs spread evenly about their mean.'),
    ...statement('TIME', {
      ELAPSED: formatDuration(Math.max(SECOND, mean)),
      CPU: formatDuration(step.cpuMs.mean),
      VARY,
    }),
    ...actions,
    ...endingsOf(step),
  ];
}

/** Each END is tried in turn, so its chance is among the runs that the earlier ones have left. */
function endingsOf({ endings, runs }: StepHabits): string[] {
  let left = runs;
  return [...endings]
    .filter(([ending]) => ending !== 0)
    .flatMap(([ending, count]) => {
      const CHANCE = count === left ? 100 : Math.min(99, Math.max(1, Math.round((100 * count) / left)));
      left -= count;
      const how =
        typeof ending === 'number' ? { RC: Math.min(ending, HIGHEST_CODE) } : { ABEND: parseAbend(ending) ?? 'U4095' };
      return [...comment(`Recorded in ${count} of ${runs} run(s).`), ...statement('END', { ...how, CHANCE })];
    });
}
