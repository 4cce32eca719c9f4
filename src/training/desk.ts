/** Where one trainee, or one team, works a scenario. The work stays on disk between visits. */
import { join } from 'node:path';
import type { Command } from '../ca7/commands/command.js';
import { isMessages } from '../ca7/commands/command.js';
import { MINUTE } from '../sim/time.js';
import { isWork } from '../sim/work.js';
import type { System } from '../system/system.js';
import { Hosted } from './hosted.js';
import { TRAINING } from './messages.js';
import type { Attempt, Mark } from './register.js';
import { Exercise, type Progress } from './scenario/exercise.js';
import type { Scenario } from './scenario/scenario.js';
import type { School } from './school.js';
import { trainCommand } from './train-command.js';

const HARMLESS = ['ADVANCE', 'SPEED', 'REWIND', 'WHY'];

export class Desk {
  readonly exercise: Hosted<Exercise>;

  constructor(
    readonly school: School,
    readonly name: string,
  ) {
    this.exercise = new Hosted(
      join(school.folder, 'desks', name, 'exercise'),
      (system) => this.furnish(system),
      school.onError,
    );
  }

  /** Undefined too if its scenario is no longer on offer. */
  get attempt(): Attempt | undefined {
    const attempt = this.school.register.attemptAt(this.name);
    return this.exercise.exists && this.school.scenarios.some(({ id }) => id === attempt?.scenario)
      ? attempt
      : undefined;
  }

  get marks(): Mark[] {
    return this.school.register.marksAt(this.name);
  }

  start(scenario: Scenario): void {
    this.exercise.copyFrom(this.school.templateFor(scenario));
    this.school.register.setAttempt(this.name, { scenario: scenario.id, hints: 0, rewinds: 0, restarts: 0 });
  }

  restart(): void {
    this.exercise.copyFrom(this.school.templateFor(this.school.scenario(this.underWay().scenario)));
    this.count('restarts');
  }

  count(what: 'hints' | 'rewinds' | 'restarts'): void {
    const attempt = this.underWay();
    this.school.register.setAttempt(this.name, { ...attempt, [what]: attempt[what] + 1 });
  }

  /** Ends the attempt. */
  mark({ passes, goals, breaches, lateJobs }: Progress): Mark {
    const counts = { goalsMet: goals.filter(({ isMet }) => isMet).length, goals: goals.length };
    const mark = {
      ...this.underWay(),
      ...counts,
      passed: passes,
      forbiddenMoves: breaches.length,
      lateJobs: lateJobs.length,
    };
    this.school.register.addMark(this.name, mark);
    this.exercise.remove();
    return mark;
  }

  /** Ends the attempt, with no mark. */
  abandon(): void {
    this.school.register.setAttempt(this.name, undefined);
    this.exercise.remove();
  }

  underWay(): Attempt {
    const { attempt } = this;
    if (!attempt) throw TRAINING.noExercise();
    return attempt;
  }

  private furnish(system: System): Exercise {
    const exercise = new Exercise(this.school.scenario(this.underWay().scenario), system);
    const { interpreter } = system.parts;
    interpreter.register([this.restricted(interpreter.command('/SIM')!, exercise), trainCommand(() => this, exercise)]);
    return exercise;
  }

  /** The limit is the system's and not the operator's, so no other logon gets round it. */
  private restricted(sim: Command, { scenario, system }: Exercise): Command {
    const { clock } = system.parts;
    const rewound = (): void => this.count('rewinds');
    return {
      ...sim,
      *run(values, context) {
        if (Object.keys(values).some((keyword) => !HARMLESS.includes(keyword))) throw TRAINING.notInScenario();
        const left = Math.max(0, Math.ceil((scenario.endsAt - clock.now) / MINUTE));
        const answer = sim.run(
          'ADVANCE' in values ? { ADVANCE: Math.min(values.ADVANCE as number, left) } : values,
          context,
        );
        const reply = isWork(answer) ? yield* answer : answer;
        if ('REWIND' in values) rewound();
        return isMessages(reply) && clock.now >= scenario.endsAt ? [...reply, TRAINING.shiftOver()] : reply;
      },
    };
  }
}
