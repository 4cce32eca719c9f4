/** /SIM, the simulator's own controls. */
import { InputError } from '../base/input-error.js';
import type { Message } from '../base/message.js';
import { command, type Command, type Reply } from '../ca7/commands/command.js';
import { jobName, queuedJob } from '../ca7/commands/types.js';
import { MESSAGES } from '../ca7/domain/messages.js';
import { capitalized } from '../ca7/terminal/interpreter.js';
import type { Fate } from '../jes/programs/fates.js';
import { abendCode } from '../jes/programs/model.js';
import * as about from '../security/subjects.js';
import { dateOf, formatIso, formatJulian, formatMinutes, MINUTE, WEEKDAYS } from '../sim/time.js';
import { isWork, type Work } from '../sim/work.js';
import { HIGHEST_CODE } from '../smf/completion.js';
import { optional } from '../syntax/statement.js';
import { hoursAndMinutes, integer, mask, matching, oneOf, onOrOff } from '../syntax/values.js';
import { describeAction } from './events.js';
import { stepsInsteadOf } from './job-steps.js';
import type { Parts } from './parts.js';
import { whyListing } from './why.js';

export const speedType = integer(0, 100_000);

const snapshotName = matching(/^[A-Z0-9$#@_-]{1,32}$/, '1 to 32 letters, digits or $#@_-');
const length = hoursAndMinutes('999959');

const anyGiven = (...values: unknown[]): boolean => values.some((value) => value !== undefined);

export function simCommand(parts: Parts): Command {
  const controls = new Controls(parts);
  return command({
    name: '/SIM',
    worksDespite: 'shutdown',
    help: 'Control the simulator. Alone, it shows the time, the speed and the seed.',
    examples: ['/SIM,ADVANCE=0100', '/SIM,JOB=PAYDLY01,ABEND=S0C7', '/SIM,SPEED=60'],
    ownsTransactions: true,
    needs: {
      application: 'SIM0',
      // ADVANCE, SPEED and WHY decide no job's fate and undo nothing, so they need less authority.
      access: ({ JOB, FAILURES, EVENT, REWIND, SAVE, RESTORE }) =>
        anyGiven(JOB, FAILURES, EVENT, REWIND, SAVE, RESTORE) ? 'control' : 'read',
      changes: ({ ADVANCE, SPEED, JOB, FAILURES, ACTION, DELAY, REWIND, SAVE, RESTORE }) =>
        anyGiven(ADVANCE, SPEED, JOB, FAILURES, ACTION, DELAY, REWIND, SAVE, RESTORE) ? 'system' : 'terminal',
      about: ({ JOB, WHY, EVENT, REWIND, RESTORE }) =>
        anyGiven(EVENT, REWIND, RESTORE) ? about.everything() : [about.job(JOB), about.queuedJobs(WHY)],
    },
    keywords: {
      ADVANCE: optional(length, 'Run this much simulated time at once'),
      SPEED: optional(speedType, 'Run at this many times real time while serving. 0 pauses'),
      JOB: optional(jobName, 'Decide how a step goes in the next run of this job'),
      STEP: optional(
        matching(/^[A-Z0-9$#@]{1,8}(\.[A-Z0-9$#@]{1,8})?$/, 'step or step.procstep'),
        'By default, the first',
      ),
      ABEND: optional(abendCode, 'It abends halfway, having written nothing'),
      RC: optional(integer(0, HIGHEST_CODE), 'It does its work, and ends with this code'),
      ELAPSED: optional(length, 'It takes this long'),
      PERCENT: optional(
        integer(1, 10_000),
        'It takes this percentage of its usual time. Without STEP, every step does',
      ),
      FAILURES: optional(onOrOff, 'Whether program models fail by their CHANCE'),
      EVENT: optional(mask(), "Show when the site's events of this name will next happen"),
      ACTION: optional(oneOf('SKIP', 'NOW'), 'SKIP leaves out the next time. NOW makes it happen once more, at once'),
      DELAY: optional(hoursAndMinutes('2400'), 'The next time, it happens this much later'),
      WHY: optional(queuedJob, 'Say why this job has not run, down to the root cause, and what would move it'),
      REWIND: optional(length, 'Go back this far, to just after whatever was entered then'),
      SAVE: optional(snapshotName, 'Take a snapshot of the whole system'),
      REPLACE: optional(oneOf('YES'), 'Save over the snapshot of that name. A deck does so without this'),
      RESTORE: optional(snapshotName, 'Go back to a snapshot. The speed stays as it is'),
    },
    atMostOneOf: [
      ['ADVANCE', 'SPEED', 'JOB', 'FAILURES', 'EVENT', 'REWIND', 'WHY', 'SAVE', 'RESTORE'],
      ['ACTION', 'DELAY'],
      ['ABEND', 'RC'],
      ['ELAPSED', 'PERCENT'],
    ],
    onlyWith: {
      JOB: ['ABEND', 'RC', 'ELAPSED', 'PERCENT'],
      PERCENT: ['JOB'],
      STEP: ['JOB'],
      ABEND: ['JOB'],
      RC: ['JOB'],
      ELAPSED: ['JOB'],
      ACTION: ['EVENT'],
      DELAY: ['EVENT'],
      REPLACE: ['SAVE'],
    },
    run(values, { session }) {
      const { ADVANCE, SPEED, JOB, FAILURES, EVENT, REWIND, WHY, SAVE, RESTORE } = values;
      if (parts.store.inTransaction)
        throw MESSAGES.simRefused({ cause: '/SIM CANNOT BE USED IN A JOB OR A SITE DECK' });
      if (ADVANCE !== undefined) return controls.advance(ADVANCE * MINUTE);
      if (JOB) {
        const { STEP: step = '', ABEND: abend, RC: code, ELAPSED, PERCENT: percent } = values;
        return controls.decide(JOB, { step, abend, code, elapsedMs: ELAPSED && ELAPSED * MINUTE, percent });
      }
      if (FAILURES !== undefined) return controls.setFailures(FAILURES);
      if (EVENT) return refusing(() => controls.events(EVENT, values.ACTION, values.DELAY));
      if (WHY) return { listing: whyListing(parts, WHY) };
      if (REWIND !== undefined) return refusing(() => controls.rewind(REWIND * MINUTE));
      if (SAVE) return refusing(() => controls.save(SAVE, values.REPLACE !== undefined || !session.display));
      if (RESTORE) return refusing(() => controls.restore(RESTORE));
      if (SPEED !== undefined) parts.speed.set(SPEED);
      const showing = parts.replay.isOn && parts.replay.showing.get();
      return [controls.status(), ...(showing ? [MESSAGES.replayStatus({ time: formatIso(showing.to) })] : [])];
    },
  });
}

class Controls {
  constructor(private readonly parts: Parts) {}

  status(): Message {
    const { clock, speed, chance } = this.parts;
    const time = formatIso(clock.now);
    const date = formatJulian(clock.now, '.');
    const weekday = WEEKDAYS[dateOf(clock.now).weekday]!.slice(0, 3);
    return MESSAGES.simStatus({ time, date, weekday, speed: speed.get(), seed: chance.seed.get() });
  }

  *advance(milliseconds: number): Work<Reply> {
    const { clock } = this.parts;
    yield* clock.advanceTo(clock.now + milliseconds);
    return [this.status()];
  }

  decide(job: string, fate: Fate): Reply {
    const { store, jes, ca7 } = this.parts;
    const steps = stepsInsteadOf(ca7, job, fate.step);
    store.transaction(() => jes.execution.fates.decide(job, fate));
    const { step, abend, code, elapsedMs, percent } = fate;
    const terms = [
      abend && `ABEND=${abend}`,
      code !== undefined && `RC=${code}`,
      elapsedMs !== undefined && `ELAPSED=${formatMinutes(elapsedMs / MINUTE)}`,
      percent !== undefined && `PERCENT=${percent}`,
    ];
    return [
      MESSAGES.simFate({
        job,
        step: step ? `STEP ${step}` : terms.slice(0, -1).some(Boolean) ? 'FIRST STEP' : 'EVERY STEP',
        fate: terms.filter(Boolean).join(),
      }),
      // The JCL may yet be changed, or another job of that name be submitted.
      ...(steps ? [MESSAGES.simNoStep({ job, step, steps: steps.join(' ') })] : []),
    ];
  }

  setFailures(areOn: boolean): Reply {
    this.parts.jes.setRandomFailures(areOn);
    return [MESSAGES.simFailures({ state: areOn ? 'ON' : 'OFF' })];
  }

  events(mask: string, action: 'SKIP' | 'NOW' | undefined, delayMinutes: number | undefined): Reply {
    const { store, events } = this.parts;
    const chosen = events.matching(mask);
    if (chosen.length === 0) throw MESSAGES.simRefused({ cause: `THE SITE HAS NO EVENT ${mask}` });
    store.transaction(() => {
      for (const { name } of chosen) {
        if (action === 'SKIP') events.skip(name);
        if (action === 'NOW') this.parts.dataSets.access.asSystem(() => events.perform(name));
        if (delayMinutes !== undefined) events.delay(name, delayMinutes * MINUTE);
      }
    });
    return events.matching(mask).map(({ name, next, action }) =>
      MESSAGES.simEvent({
        name: name.padEnd(8),
        time: next ? formatIso(next.at).slice(0, 16) : 'NEVER'.padEnd(16),
        action: describeAction(action),
      }),
    );
  }

  *save(name: string, mayReplace: boolean): Work<Reply> {
    if (!mayReplace && this.parts.snapshots.names.some((each) => each.toUpperCase() === name))
      throw MESSAGES.simRefused({ cause: `SNAPSHOT ${name} EXISTS. ADD REPLACE=YES TO SAVE OVER IT` });
    const replaced = yield* this.parts.snapshots.save(name);
    return [MESSAGES.simSaved({ name, action: replaced ? 'REPLACED' : 'SAVED' })];
  }

  *restore(name: string): Work<Reply> {
    const { snapshots, rewinder, speed } = this.parts;
    let pace = speed.get();
    yield* snapshots.restore(name, () => (pace = speed.get()));
    rewinder.forget();
    this.wentBack(pace);
    return [MESSAGES.simSaved({ name, action: 'RESTORED' }), this.status()];
  }

  *rewind(milliseconds: number): Work<Reply> {
    const { rewinder, clock, speed } = this.parts;
    const pace = speed.get();
    yield* rewinder.rewindTo(clock.now - milliseconds);
    this.wentBack(pace);
    return [this.status()];
  }

  private wentBack(pace: number): void {
    this.parts.clock.interrupt();
    this.parts.speed.set(pace);
  }
}

/** Gives a complaint about the work as /SIM's refusal. */
function* refusing(work: () => Reply | Work<Reply>): Work<Reply> {
  try {
    const reply = work();
    return isWork(reply) ? yield* reply : reply;
  } catch (error) {
    throw error instanceof InputError ? MESSAGES.simRefused({ cause: capitalized(error.message) }) : error;
  }
}
