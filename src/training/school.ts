/** The scenarios on offer, and the desks at which they are worked. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { STORE_FILE } from '../api/system.js';
import { recasting } from '../base/attempts.js';
import { onFile } from '../base/host-files.js';
import { InputError } from '../base/input-error.js';
import { makePrivateFolder } from '../base/private-files.js';
import { capitalized } from '../ca7/terminal/interpreter.js';
import { publishingFaults } from '../sim/faults.js';
import { Desk } from './desk.js';
import { TRAINING } from './messages.js';
import { Register, REGISTER_FILE } from './register.js';
import type { Model } from './scenario/exercise.js';
import { prepareExercise, type NewSystems } from './scenario/preparation.js';
import { scenariosOnOffer, type Scenario } from './scenario/scenario.js';

export interface SchoolOptions {
  /** Files or folders of scenarios, besides those that come with ca7sim. */
  readonly scenarios?: readonly string[] | undefined;
  readonly onError?: (error: unknown) => void;
}

export class School {
  readonly scenarios: Scenario[];
  readonly register: Register;
  readonly onError: (error: unknown) => void;
  private readonly desks = new Map<string, Desk>();
  private readonly templates = new Set<string>();
  private readonly models = new Map<Scenario, Model>();
  private readonly newSystems: NewSystems = new Map();

  constructor(
    readonly folder: string,
    { scenarios = [], onError }: SchoolOptions,
  ) {
    this.scenarios = scenariosOnOffer(scenarios);
    this.onError = publishingFaults(onError);
    onFile(`cannot write to ${folder}`, () => makePrivateFolder(folder));
    this.register = new Register(join(folder, REGISTER_FILE));
  }

  /** By its id, or its number in the list. */
  scenario(which: string): Scenario {
    const found =
      this.scenarios.find(({ id }) => id === which) ??
      (/^\d+$/.test(which) ? this.scenarios[Number(which) - 1] : undefined);
    if (!found) throw TRAINING.noScenario({ scenario: which });
    return found;
  }

  desk(name: string): Desk {
    if (!this.desks.has(name)) this.desks.set(name, new Desk(this, name));
    return this.desks.get(name)!;
  }

  /** A folder with a closed system that is made once, and then only copied. */
  template(name: string, make: (folder: string) => void): string {
    const folder = join(this.folder, 'templates', name);
    if (this.templates.has(name)) return folder;
    rmSync(folder, { recursive: true, force: true });
    make(folder);
    this.templates.add(name);
    return folder;
  }

  /** A scenario that cannot be set up is a refusal. */
  templateFor(scenario: Scenario): string {
    const make = (folder: string): void => {
      const { system, model } = prepareExercise(scenario, this.newSystems);
      try {
        onFile(folder, () => makePrivateFolder(folder));
        system.parts.store.copyTo(join(folder, STORE_FILE));
        this.models.set(scenario, model.get()!);
      } finally {
        system.close();
      }
    };
    const refusal = ({ message }: InputError): Error => TRAINING.broken({ cause: capitalized(message) });
    return recasting(InputError, () => this.template(`scenario-${scenario.id}`, make), refusal);
  }

  modelFor(scenario: Scenario): Model {
    this.templateFor(scenario);
    return this.models.get(scenario)!;
  }

  close(): void {
    for (const { exercise, home } of this.desks.values()) {
      exercise.close();
      home?.close();
    }
    this.register.close();
    rmSync(join(this.folder, 'templates'), { recursive: true, force: true });
  }
}
