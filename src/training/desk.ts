/** Where one trainee, or one team, works a scenario. The work stays on disk between visits. */
import { join } from 'node:path';
import type { System } from '../api/system.js';
import type { Message } from '../base/message.js';
import type { Command } from '../ca7/commands/command.js';
import { isMessages } from '../ca7/commands/command.js';
import { isWork } from '../sim/work.js';
import { Failures } from './failures.js';
import { Hosted } from './hosted.js';
import { TRAINING } from './messages.js';
import type { Attempt, Debrief, Mark } from './register.js';
import { Exercise, type Progress } from './scenario/exercise.js';
import type { Scenario } from './scenario/scenario.js';
import { withoutTerms } from './scenario/work.js';
import type { School } from './school.js';
import { trainCommand } from './train-command.js';

const HARMLESS = ['ADVANCE', 'SPEED', 'REWIND', 'WHY'];

export class Desk {
  /** In a classroom, the system on which its people may do as they like. */
  home: Hosted<{ system: System }> | undefined;
  readonly failures: Failures = new Failures(this);
  /** Who last took a system away from the others who were at it, and how. */
  lastChange: Message | undefined;
  readonly exercise = new Hosted<Exercise>(
    join(this.school.folder, 'desks', this.name, 'exercise'),
    (system) => this.addTraining(system),
    this.school.onError,
  );

  constructor(
    readonly school: School,
    readonly name: string,
  ) {}

  /** Undefined too if its scenario is no longer on offer. */
  get attempt(): Attempt | undefined {
    const attempt = this.school.register.attemptAt(this.name);
    return this.exercise.exists && this.school.scenarios.some(({ id }) => id === attempt?.scenario)
      ? attempt
      : undefined;
  }

  start(scenario: Scenario, user: string): void {
    const template = this.school.templateFor(scenario);
    this.failures.follow(() => {
      // In this order, a crash leaves no attempt with another scenario's system.
      this.exercise.remove();
      this.school.register.beginAttempt(this.name, scenario.id);
      this.exercise.copyFrom(template);
    });
    this.lastChange = TRAINING.changedBy({ user, what: `STARTED ${scenario.id}. TRAIN,RESUME JOINS IT` });
  }

  /** Nothing is left of what anyone did, so the mark goes only to those who join again. */
  restart(user: string): void {
    const { scenario, hints, rewinds, restarts } = this.underWay();
    const template = this.school.templateFor(this.school.scenario(scenario));
    this.school.register.setAttempt(this.name, { scenario, hints, rewinds, restarts: restarts + 1, people: [user] });
    this.exercise.copyFrom(template);
    this.lastChange = TRAINING.changedBy({ user, what: `RESTARTED ${scenario}. TRAIN,RESUME JOINS IT` });
  }

  /** The attempt's mark will be this person's too. */
  join(user: string): void {
    const attempt = this.underWay();
    if (!attempt.people.includes(user))
      this.school.register.setAttempt(this.name, { ...attempt, people: [...attempt.people, user] });
  }

  count(what: 'hints' | 'rewinds'): void {
    const attempt = this.underWay();
    this.school.register.setAttempt(this.name, { ...attempt, [what]: attempt[what] + 1 });
  }

  /** What the attempt would get. */
  markFor({ passes, goals, breaches, lateJobs }: Progress): Mark {
    return {
      ...this.underWay(),
      goalsMet: goals.filter(({ isMet }) => isMet).length,
      goals: goals.length,
      passed: passes,
      forbiddenMoves: breaches.length,
      lateJobs: lateJobs.length,
    };
  }

  end(mark: Mark, debrief: Debrief, user: string): void {
    this.failures.follow(() => {
      this.school.register.addMark(this.name, mark, debrief);
      this.exercise.remove();
    });
    this.lastChange = TRAINING.changedBy({ user, what: `ENDED ${mark.scenario}` });
  }

  /** Ends any attempt, with no mark, and drops the desk's own system. */
  reset(user: string): void {
    this.failures.cancel();
    this.school.register.setAttempt(this.name, undefined);
    this.exercise.remove();
    this.home?.remove();
    this.lastChange = TRAINING.changedBy({ user, what: 'GIVEN YOU A NEW SYSTEM. YOUR MARKS STAY' });
  }

  underWay(): Attempt {
    const { attempt } = this;
    if (!attempt) throw TRAINING.noExercise();
    return attempt;
  }

  private addTraining(system: System): Exercise {
    const scenario = this.school.scenario(this.underWay().scenario);
    const exercise = new Exercise(scenario, system);
    // An attempt that was stored in format 1 has no model. Its first definitions, and the JCL of its runs, are not known.
    if (!exercise.model.get()) {
      const { lateJobs, work } = this.school.modelFor(scenario);
      const known = Object.entries(work).map(([subject, ways]) => [subject, ways.map(withoutTerms)] as const);
      exercise.model.set({ lateJobs, work: Object.fromEntries(known), definitions: {} });
    }
    this.failures.addTraining(system, 'exercise');
    const { interpreter } = system.parts;
    interpreter.register([this.restricted(interpreter.command('/SIM')!, exercise), trainCommand(() => this, exercise)]);
    return exercise;
  }

  /** The limit is the system's and not the operator's, so no other logon gets round it. */
  private restricted(sim: Command, exercise: Exercise): Command {
    const rewound = (): void => this.count('rewinds');
    return {
      ...sim,
      *run(values, context) {
        const isAtTerminal = !context.ca7.store.inTransaction;
        if (isAtTerminal && Object.keys(values).some((keyword) => !HARMLESS.includes(keyword)))
          throw TRAINING.notInScenario();
        const answer = sim.run(values, context);
        const reply = isWork(answer) ? yield* answer : answer;
        if ('REWIND' in values) rewound();
        return isMessages(reply) && exercise.isTimeUp ? [...reply, TRAINING.shiftOver()] : reply;
      },
    };
  }
}
