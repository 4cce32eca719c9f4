/** One attempt at a scenario: a system of its own, and how the trainee is getting on in it. */
import { System } from '../../api/system.js';
import { isLate } from '../../ca7/domain/queues/queued-job.js';
import type { Timer } from '../../sim/clock.js';
import { Setting } from '../../sim/setting.js';
import type { Instant } from '../../sim/time.js';
import { finish, type Work } from '../../sim/work.js';
import { act } from './actions.js';
import { Judge, type Standard } from './conditions.js';
import { timesOf, type Scenario } from './scenario.js';
import type { Condition, Step } from './schema.js';
import { watchSteps } from './step-jcl.js';
import { canLapse, everyCondition } from './walk.js';
import type { StepTerms } from './work.js';

const INPUTS_KEPT = 500;

interface Entry {
  at: Instant;
  text: string;
  /** Given if it came more than once in a row. */
  times?: number;
}

/** A rewind takes this back with everything else. */
interface Story {
  smfFrom: number;
  news: Entry[];
  /** What the trainee entered while there was time. */
  inputs: Entry[];
  /** The forbidden moves that have been seen, whether or not they could still be. */
  breaches?: string[];
  /** How things stood when the clock came to the end. */
  verdict?: Progress;
}

/** What the model solution came to. */
export interface Model extends Standard {
  lateJobs: number;
}

export interface Progress {
  goals: { text: string; isMet: boolean }[];
  /** The forbidden moves that have been made. */
  breaches: string[];
  /** As things stand. */
  passes: boolean;
  lateJobs: string[];
}

type OnFault = (index: number, fault: string) => void;

export class Exercise {
  readonly story: Setting<Story>;
  /** Null until the exercise has been prepared. */
  readonly model: Setting<Model | null>;
  /** Told when something in one of the scenario's events is refused, which a trainee's route may well cause. */
  onEventFault: OnFault = () => {};
  private readonly stepTerms: Setting<StepTerms>;
  private readonly events: Timer<{ index: number; step: Step }>;
  /** The inquiries of the judge are not the trainee's inputs. */
  private isJudging = false;

  /** `system` has been prepared for this scenario, or is about to be. */
  constructor(
    readonly scenario: Scenario,
    readonly system: System,
  ) {
    const { store, clock } = system.parts;
    this.story = new Setting<Story>(store, 'training.story', { smfFrom: 0, news: [], inputs: [] });
    this.model = new Setting<Model | null>(store, 'training.model', null);
    this.events = clock.timer('training.event', ({ index, step }) => {
      for (const fault of this.happen(step)) this.onEventFault(index, fault);
    });
    clock.stop = { at: scenario.endsAt, reached: () => this.callTime() };
    const jobsJudged = everyCondition(scenario).flatMap(([, { completed, worked, overtook }]) =>
      [completed?.job, worked?.job, overtook?.other].filter((name) => name !== undefined),
    );
    this.stepTerms = watchSteps(system.parts, jobsJudged);
    this.watchInputs();
    this.watchJobs();
    system.parts.additions.push((draft) => new Exercise(scenario, System.around(draft)));
  }

  /** Nothing that is entered from then on counts, unless the trainee rewinds. */
  get isTimeUp(): boolean {
    return this.story.get().verdict !== undefined;
  }

  /** Takes a new system through the scenario's setup, to its start. */
  setUp(onFault: OnFault): void {
    const { setup, events, startsAt, speed } = this.scenario;
    const { parts } = this.system;
    this.take(setup, timesOf(setup, startsAt, 'until'), onFault);
    finish(parts.clock.advanceTo(startsAt));
    timesOf(events, startsAt).forEach((at, index) => this.events.at(at, { index, step: events[index]! }));
    this.amend({ smfFrom: parts.smf.position, inputs: [] });
    parts.speed.set(speed);
  }

  /** Works through steps as a trainee would, and gives what was refused, each after the number of its step. */
  play(steps: readonly Step[]): [index: number, fault: string][] {
    const faults: [number, string][] = [];
    this.take(steps, timesOf(steps, this.scenario.startsAt), (index, fault) => faults.push([index, fault]));
    return faults;
  }

  /** Lets the rest of the time run, so that nobody passes by leaving before the trouble comes. */
  *runOut(): Work<Progress> {
    // A team-mate's rewind ends an advance early.
    while (!this.isTimeUp) yield* this.system.parts.clock.advanceTo(this.scenario.endsAt);
    return this.progress();
  }

  progress(): Progress {
    const { scenario, system } = this;
    const { ca7, clock } = system.parts;
    const { verdict, breaches: seen = [] } = this.story.get();
    if (verdict) return verdict;
    const holding = this.holding([...scenario.goals, ...scenario.forbidden]);
    const goals = scenario.goals.map((goal) => ({ text: goal.text, isMet: holding.includes(goal) }));
    const breaches = scenario.forbidden
      .filter((move) => seen.includes(move.text) || holding.includes(move))
      .map(({ text }) => text);
    const ended = ca7.runLog
      .between(scenario.startsAt, clock.now)
      .filter(({ event, failure, isLate }) => isLate && (event === 'force' || (event === 'end' && !failure)));
    const waiting = ca7.queues.matching().filter((job) => isLate(job, clock.now));
    const passes = breaches.length === 0 && goals.every(({ isMet }) => isMet);
    return { goals, breaches, passes, lateJobs: [...ended, ...waiting].map(({ name }) => name) };
  }

  /** It judges things as they stand now. */
  judge(): Judge {
    const { startsAt, endsAt } = this.scenario;
    const { smfFrom, inputs } = this.story.get();
    const entered = inputs.map(({ text }) => text);
    const standard = this.model.get() ?? undefined;
    const stepTerms = this.stepTerms.get();
    return new Judge({ parts: this.system.parts, startsAt, endsAt, smfFrom, stepTerms, entered, standard });
  }

  private watchInputs(): void {
    const { clock, interpreter, console } = this.system.parts;
    const listener = (text: string): void => {
      if (clock.isInEvent || this.isJudging || this.isTimeUp) return;
      this.add('inputs', text);
      this.noteBreaches();
    };
    interpreter.listeners.push(listener);
    console.listeners.push(listener);
  }

  /** One look follows all the SMF records of an instant. It is an event, so that a rewind repeats it. */
  private watchJobs(): void {
    const { store, clock, smf } = this.system.parts;
    const isDue = new Setting(store, 'training.isLookDue', false);
    const look = clock.timer<null>('training.look', () => {
      isDue.set(false);
      this.noteBreaches();
    });
    smf.subscribe(() => {
      if (isDue.get()) return;
      isDue.set(true);
      look.after(0, null);
    });
  }

  private noteBreaches(): void {
    if (!this.model.get()) return;
    const { breaches = [] } = this.story.get();
    const watched = this.scenario.forbidden.filter((move) => canLapse(move) && !breaches.includes(move.text));
    const made = this.holding(watched).map(({ text }) => text);
    if (made.length > 0) this.amend({ breaches: [...breaches, ...made] });
  }

  private holding<C extends Condition>(conditions: readonly C[]): C[] {
    const judge = this.judge();
    this.isJudging = true;
    try {
      return conditions.filter((condition) => judge.holds(condition));
    } finally {
      this.isJudging = false;
    }
  }

  private callTime(): void {
    if (!this.isTimeUp) this.amend({ verdict: this.progress() });
  }

  private take(steps: readonly Step[], times: Instant[], onFault: OnFault): void {
    const { clock } = this.system.parts;
    steps.forEach((step, index) => {
      if (times[index]! > clock.now) finish(clock.advanceTo(times[index]!));
      for (const fault of this.happen(step)) onFault(index, fault);
    });
  }

  private happen(step: Step): string[] {
    if (step.say) this.add('news', step.say);
    return act(this.system.parts, step);
  }

  private add(list: 'news' | 'inputs', text: string): void {
    const entries = this.story.get()[list];
    const last = entries.at(-1);
    if (last?.text === text) return this.amend({ [list]: entries.with(-1, { ...last, times: (last.times ?? 1) + 1 }) });
    // Past the limit, repeats make way, so that a command once entered still counts.
    const isRepeated = (entry: Entry, index: number): boolean =>
      entries.findLastIndex((other) => other.text === entry.text) > index;
    const dropped = entries.length >= INPUTS_KEPT ? Math.max(0, entries.findIndex(isRepeated)) : -1;
    const kept = entries.filter((_, index) => index !== dropped);
    this.amend({ [list]: [...kept, { at: this.system.parts.clock.now, text }] });
  }

  private amend(change: Partial<Story>): void {
    this.story.set({ ...this.story.get(), ...change });
  }
}
