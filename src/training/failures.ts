/**
 * The failures that an instructor has ordered for a desk. An order is kept in the register, where no rewind reaches it, and is
 * given to whichever system is being worked on: the scenario under way, or else the desk's own.
 */
import type { System } from '../api/system.js';
import { errorFrom } from '../base/attempts.js';
import { InputError } from '../base/input-error.js';
import type { Command } from '../ca7/commands/command.js';
import { Setting } from '../sim/setting.js';
import { isWork } from '../sim/work.js';
import type { Desk } from './desk.js';
import type { Hosted } from './hosted.js';
import type { Failure } from './register.js';
import { fail } from './scenario/actions.js';

type Order = Failure & { id: number };
export type Place = 'home' | 'exercise';

const givenTo = new WeakMap<System, Setting<Order[]>>();

export class Failures {
  constructor(private readonly desk: Desk) {}

  /** A step that the job does not have is an InputError. It takes the place of an earlier order for the same step. */
  order(failure: Failure): void {
    const { register } = this.desk.school;
    this.hosted(this.place)!.use(({ system }) => {
      system.parts.store.rehearse(() => fail(system.parts, failure));
      for (const { id, job, step } of this.orders)
        if (job === failure.job && step === failure.step) register.removeFailure(id);
      register.addFailure(this.desk.name, failure);
      this.reconcile(system, this.place);
    });
  }

  /** Those that are still to come. */
  get waiting(): Failure[] {
    const { orders } = this;
    const hosted = orders.length > 0 ? this.hosted(this.place) : undefined;
    return hosted ? hosted.use(({ system }) => orders.filter((order) => !hasCome(system, order))) : orders;
  }

  /** Does something that starts or ends an attempt. A failure that has not come yet follows the work. */
  follow(change: () => void): void {
    if (this.orders.length === 0) return change();
    this.hosted(this.place)?.use(({ system }) => this.settle(system));
    change();
    this.reconcileBoth();
  }

  cancel(): void {
    for (const { id } of this.orders) this.desk.school.register.removeFailure(id);
  }

  /** For a system that has just been opened. In a scenario, going back does not get round a failure that has come. */
  addTraining(system: System, place: Place): void {
    const { store, interpreter } = system.parts;
    givenTo.set(system, new Setting<Order[]>(store, 'training.failures', []));
    this.reconcile(system, place);
    const sim = interpreter.command('/SIM')!;
    const settle = (): void => (place === 'home' ? this.settle(system) : undefined);
    const reconcile = (): void => this.reconcile(system, place);
    const keepingFailures: Command = {
      ...sim,
      *run(values, context) {
        const goesBack = 'REWIND' in values || 'RESTORE' in values;
        if (goesBack && !store.inTransaction) settle();
        const answer = sim.run(values, context);
        const reply = isWork(answer) ? yield* answer : answer;
        if (goesBack) reconcile();
        return reply;
      },
    };
    interpreter.register([keepingFailures]);
  }

  private get orders(): Order[] {
    return this.desk.school.register.failuresAt(this.desk.name);
  }

  private get place(): Place {
    return this.desk.attempt ? 'exercise' : 'home';
  }

  private hosted(place: Place): Hosted<{ system: System }> | undefined {
    const hosted = this.desk[place];
    return hosted?.exists ? hosted : undefined;
  }

  private settle(system: System): void {
    for (const order of this.orders) if (hasCome(system, order)) this.desk.school.register.removeFailure(order.id);
  }

  private reconcileBoth(): void {
    for (const place of ['home', 'exercise'] as const)
      this.hosted(place)?.use(({ system }) => this.reconcile(system, place));
  }

  private reconcile(system: System, place: Place): void {
    const { store, jes } = system.parts;
    const given = givenTo.get(system)!;
    const due = place === this.place ? this.orders : [];
    const withdrawn = without(given.get(), due);
    const fresh = without(due, given.get());
    if (withdrawn.length + fresh.length === 0) return;
    store.transaction(() => {
      for (const { job, step = '' } of withdrawn) jes.execution.fates.withdraw(job, step);
      given.set([...without(given.get(), withdrawn), ...fresh.filter((order) => give(system, order))]);
    });
  }
}

/** Gives false where this system's job lacks the step. The order then goes on waiting. */
function give({ parts }: System, order: Order): boolean {
  return !errorFrom(InputError, () => fail(parts, order));
}

function hasCome(system: System, { id, job, step = '' }: Order): boolean {
  const given = givenTo.get(system)!.get();
  const wasGiven = given.some((order) => order.id === id);
  return wasGiven && !system.parts.jes.execution.fates.pendingFor(job).some((fate) => fate.step === step);
}

function without(orders: readonly Order[], others: readonly Order[]): Order[] {
  return orders.filter(({ id }) => !others.some((other) => other.id === id));
}
