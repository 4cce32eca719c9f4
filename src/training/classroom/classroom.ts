/** One port, and behind it a system for each trainee or team on a roster. */
import { randomInt } from 'node:crypto';
import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { System, type SystemOptions } from '../../api/system.js';
import { onFile } from '../../base/host-files.js';
import { keepPrivate, PRIVATE_FILE } from '../../base/private-files.js';
import { hashPasswordAsync, Throttle } from '../../ca7/domain/security/passwords.js';
import type { Attended } from '../../ca7/terminal/online.js';
import { csvOf } from '../../print/csv.js';
import { listenForTerminals, type ListenOptions } from '../../serving/serve.js';
import { publishingFaults } from '../../sim/faults.js';
import { Store } from '../../sim/store.js';
import { wallTimeMs } from '../../sim/wall-clock.js';
import type { Screen, Terminal } from '../../tn3270/screen.js';
import type { Tn3270Server } from '../../tn3270/server.js';
import type { Desk } from '../desk.js';
import { Hosted } from '../hosted.js';
import { TRAINING } from '../messages.js';
import { deskOf, type Failure, type Person } from '../register.js';
import { School, type SchoolOptions } from '../school.js';
import { trainCommand } from '../train-command.js';
import { ClassroomTerminal } from './application.js';
import { classCommand } from './class-command.js';
import type { RosterEntry } from './roster.js';

export const PASSWORDS_FILE = 'new-passwords.csv';

/** None that can be taken for another. */
const PASSWORD_LETTERS = 'abcdefghjkmnpqrstuvwxyz23456789';

/** `site`, `at` and `seed` are those of each trainee's own system. */
export interface ClassroomOptions extends SchoolOptions, Pick<SystemOptions, 'site' | 'at' | 'seed'> {}

/** A terminal at which someone is logged on. */
export interface Seat {
  readonly person: Person;
  /** What it shows now. */
  screen: Screen | undefined;
  /** Their page has lost its connection, and may come back. */
  isAway(): boolean;
}

export interface Standing {
  person: Person;
  isConnected: boolean;
  /** If they are taking part in a scenario. */
  exercise?: { scenario: string; time: string; goalsMet: number; goals: number; forbiddenMoves: number; hints: number };
  passed: number;
  failed: number;
  /** Those that an instructor has ordered, and that are still to come. */
  failures: Failure[];
}

export class Classroom {
  readonly school: School;
  readonly seats = new Set<Seat>();
  /** An empty store, which only one process can have open. */
  private readonly lock: Store;
  private readonly stop = new AbortController();
  private readonly throttle = new Throttle(wallTimeMs);
  readonly application = (terminal: Terminal): Attended => new ClassroomTerminal(this, this.stop.signal, terminal);

  constructor(
    readonly folder: string,
    private readonly options: ClassroomOptions,
  ) {
    onFile(`cannot write to ${folder}`, () => keepPrivate(folder));
    this.lock = Store.open(join(folder, 'lock.db'), []);
    try {
      this.school = new School(folder, options);
    } catch (error) {
      this.lock.close();
      throw error;
    }
  }

  /** Gives the user ids for which it made up a password, and added it to a file that only its owner can read. */
  async enrol(roster: readonly RosterEntry[]): Promise<string[]> {
    const { register } = this.school;
    const invented: [id: string, password: string][] = [];
    const hashFor = async ({ id, password }: RosterEntry): Promise<string> => {
      const kept = password ? undefined : register.hashOf(id);
      if (kept) return kept;
      const chosen =
        password || Array.from({ length: 10 }, () => PASSWORD_LETTERS[randomInt(PASSWORD_LETTERS.length)]).join('');
      if (!password) invented.push([id, chosen]);
      return hashPasswordAsync(chosen);
    };
    const hashes = await Promise.all(roster.map(hashFor));
    const file = join(this.folder, PASSWORDS_FILE);
    const csv = csvOf(['userid', 'password'], invented);
    if (invented.length > 0)
      onFile(file, () =>
        appendFileSync(file, existsSync(file) ? csv.slice(csv.indexOf('\n') + 1) : csv, { mode: PRIVATE_FILE }),
      );
    register.enrol(
      roster.map(({ id, name, team, isInstructor }, index) => ({ id, name, team, isInstructor, hash: hashes[index]! })),
    );
    return invented.map(([id]) => id);
  }

  /** Says what stays at the desks from which this roster would move people. Ask before `enrol`. */
  leftBehindBy(roster: readonly RosterEntry[]): string[] {
    return this.school.register.people.flatMap((person) => {
      const entry = roster.find(({ id }) => id === person.id);
      if (!entry || deskOf(entry) === deskOf(person)) return [];
      const { attempt, failures } = this.deskFor(person);
      const left = [
        ...(attempt?.people.includes(person.id) ? [`the unfinished scenario ${attempt.scenario}`] : []),
        ...failures.waiting.map(({ job }) => `a waiting failure of ${job}`),
      ];
      if (left.length === 0) return [];
      return [`${person.id} moves to another desk, and leaves ${left.join(' and ')}. Move them back to go on with it`];
    });
  }

  /** So that the first to log on does not wait for it, and a faulty site is found at once. */
  prepare(): string {
    const { site, at, seed } = this.options;
    return this.school.template('home', (data) => System.open({ data, site, at, seed }).close());
  }

  /** @internal */
  verify(id: string, address: string, password: string): ReturnType<Throttle['verify']> {
    return this.throttle.verify(id, address, password, this.school.register.hashOf(id));
  }

  person(id: string): Person {
    const person = this.school.register.people.find((each) => each.id === id);
    if (!person) throw TRAINING.noTrainee({ user: id });
    return person;
  }

  deskFor(person: Person): Desk {
    const desk = this.school.desk(deskOf(person));
    const addTraining = (system: System): { system: System } => {
      desk.failures.addTraining(system, 'home');
      system.parts.interpreter.register([
        trainCommand(() => desk),
        ...(person.isInstructor ? [classCommand(this)] : []),
      ]);
      return { system };
    };
    desk.home ??= new Hosted(join(this.folder, 'desks', desk.name, 'home'), addTraining, this.school.onError);
    return desk;
  }

  /** The system on which someone may do as they like. */
  homeOf(person: Person): Hosted<{ system: System }> {
    const home = this.deskFor(person).home!;
    if (!home.exists) home.copyFrom(this.prepare());
    return home;
  }

  /** The user ids of the others at that person's desk. */
  teamMatesOf(person: Person): string[] {
    const mates = this.school.register.people.filter(
      (each) => each.id !== person.id && deskOf(each) === deskOf(person),
    );
    return mates.map(({ id }) => id);
  }

  get takenSeats(): Seat[] {
    return [...this.seats].filter((seat) => !seat.isAway());
  }

  standings(): Standing[] {
    const connected = new Set(this.takenSeats.map(({ person }) => person.id));
    return this.school.register.people
      .filter(({ isInstructor }) => !isInstructor)
      .map((person) => {
        const { attempt, exercise, failures } = this.deskFor(person);
        const marks = this.school.register.marksOf(person.id);
        const passed = marks.filter((mark) => mark.passed).length;
        const standing = {
          person,
          isConnected: connected.has(person.id),
          passed,
          failed: marks.length - passed,
          failures: failures.waiting,
        };
        if (!attempt?.people.includes(person.id)) return standing;
        const [{ goals, breaches }, time] = exercise.use((each) => [each.progress(), each.system.time] as const);
        const counts = {
          goalsMet: goals.filter(({ isMet }) => isMet).length,
          goals: goals.length,
          forbiddenMoves: breaches.length,
        };
        return { ...standing, exercise: { scenario: attempt.scenario, hints: attempt.hints, time, ...counts } };
      });
  }

  /** Close the server before the classroom. */
  serve(options: ListenOptions = {}): Promise<Tn3270Server> {
    const onError = options.onError ? publishingFaults(options.onError) : this.school.onError;
    return listenForTerminals(this.application, { ...options, onError });
  }

  close(): void {
    this.stop.abort();
    this.school.close();
    this.lock.close();
  }
}
