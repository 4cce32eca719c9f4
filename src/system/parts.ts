/** Builds the parts of one machine on a store, and wires them together. */
import { join } from 'node:path';
import { CA7_COMMANDS } from '../ca7/commands/index.js';
import { Ca7, ca7Schemas } from '../ca7/domain/ca7.js';
import { DEFAULT_USER } from '../ca7/domain/database/job-definition.js';
import type { Operator } from '../ca7/domain/security/policy.js';
import { CA7_PANELS } from '../ca7/panels/index.js';
import { ca7Programs } from '../ca7/programs/index.js';
import { runDeck } from '../ca7/terminal/batch.js';
import { Interpreter } from '../ca7/terminal/interpreter.js';
import { DataSets, dataSetSchemas } from '../datasets/data-sets.js';
import { deliverSchema } from '../deliver/database.js';
import { Deliver } from '../deliver/deliver.js';
import { deliverPrograms } from '../deliver/programs.js';
import { deliverCommands } from '../deliver/task/commands.js';
import { recordBlocksSchema } from '../history/replay/record-blocks.js';
import { Replay } from '../history/replay/replay.js';
import { replayQueueSchema } from '../history/replay/replay-queue.js';
import { journalSchema, Rewinder } from '../history/rewind.js';
import { Snapshots } from '../history/snapshots.js';
import { commandProgram } from '../jes/console/command-program.js';
import { Console } from '../jes/console/console.js';
import { Jes, jesSchemas } from '../jes/jes.js';
import { systemOf } from '../jes/machine.js';
import type { Schema } from '../sim/migrations.js';
import { Setting } from '../sim/setting.js';
import { simulationOn, simulationSchemas, type Simulation } from '../sim/simulation.js';
import { Store } from '../sim/store.js';
import { wallTimeMs } from '../sim/wall-clock.js';
import { finish } from '../sim/work.js';
import { SmfLog, smfSchema } from '../smf/log.js';
import { UTILITIES } from '../utilities/index.js';
import { BackgroundReader } from './background-reader.js';
import { ca7TaskCommands, mvsCommand } from './ca7-task.js';
import { Events } from './events.js';
import { jesSecurity } from './jes-security.js';
import { LongEvents } from './long-events.js';
import { ProgressChannel } from './progress.js';
import { sandboxes } from './sandbox.js';
import { sdsfCommand } from './sdsf-command.js';
import { simCommand } from './sim-command.js';
import { vaultIn } from './vault.js';

export const SCHEMAS: Schema[] = [
  ...simulationSchemas,
  smfSchema,
  ...dataSetSchemas,
  ...jesSchemas,
  ...ca7Schemas,
  deliverSchema,
  replayQueueSchema,
  recordBlocksSchema,
  journalSchema,
];

export interface Parts extends Simulation {
  readonly dataSets: DataSets;
  readonly smf: SmfLog;
  readonly jes: Jes;
  readonly console: Console;
  readonly ca7: Ca7;
  readonly deliver: Deliver;
  readonly interpreter: Interpreter;
  readonly events: Events;
  readonly snapshots: Snapshots;
  readonly rewinder: Rewinder;
  /** Each adds to the machine on which a rewind is worked out what has been added to this one, such as a scenario's events. */
  readonly additions: ((draft: Parts) => void)[];
  readonly replay: Replay;
  readonly background: BackgroundReader;
  readonly progress: ProgressChannel;
  /** How many times faster than real time a served system runs. */
  readonly speed: Setting<number>;
}

/** `folder` is where snapshots go. A system in memory keeps them there, and may be given another's `operators`. */
export function assemble(store: Store, folder: string | undefined, operators?: readonly Operator[]): Parts {
  const simulation = simulationOn(store);
  const dataSets = new DataSets(simulation);
  const smf = new SmfLog(store);
  const jes = new Jes(
    simulation,
    dataSets,
    smf,
    jesSecurity(() => ca7),
  );
  const vault = vaultIn(store, folder, operators);
  const ca7: Ca7 = new Ca7(simulation, {
    dataSets,
    submit: (cards, submission) => jes.reader.submit(cards, submission)[0],
    convert: (cards, user, uid) => jes.reader.convertFirst(cards, { user, uid }),
    console(text, job) {
      const about = job === undefined ? undefined : { name: job, user: '', uid: ca7.security.uidOf(job) };
      jes.machine.systemLog.write(systemOf(jes.machine), 'CA7', text, about);
    },
    isRunForAnyone(dataSet, member) {
      const { procedureLibraries, linkList } = jes.machine.settings.get();
      return (
        [...procedureLibraries, ...linkList].includes(dataSet) ||
        (member !== undefined && events.submits(dataSet, member))
      );
    },
    systems: () => jes.machine.settings.get().systems,
    initiators: () => jes.initiators.all().filter(({ drained }) => !drained).length,
    isRunning: (name) => jes.machine.jobs.named(name, 'active').length > 0,
    holderOf(dataSet) {
      const job = jes.execution.enqueues.holderOf(dataSet);
      return job === undefined ? undefined : jes.machine.jobs.byId(job)?.name;
    },
    vault,
    ...sandboxes(store, vault, (file, known) => assemble(Store.open(file, SCHEMAS), undefined, known)),
    wallTimeMs,
    issue: (statements, who) =>
      finish(runDeck(interpreter, statements, typeof who === 'string' ? ca7.security.identityOfRule(who) : who)),
  });
  const interpreter = new Interpreter(ca7);
  const speed = new Setting(store, 'system.speed', 1);
  const background = new BackgroundReader(ca7);
  const copiesIn = (name: string): Snapshots => new Snapshots(store, folder && join(folder, name), background);
  const console = new Console(jes);
  const replay = new Replay(ca7);
  const events: Events = new Events(jes, console, ca7.calendars, replay);
  const parts: Parts = {
    ...simulation,
    dataSets,
    smf,
    jes,
    console,
    events,
    ca7,
    deliver: new Deliver(jes, console, DEFAULT_USER),
    interpreter,
    speed,
    snapshots: copiesIn('snapshots'),
    rewinder: new Rewinder(
      simulation,
      copiesIn('rewind'),
      (copy) => draftOf(parts, copy),
      () => background.isAvailable,
    ),
    additions: [],
    replay,
    background,
    progress: new ProgressChannel(),
  };

  interpreter.reader = background;
  simulation.clock.helper = new LongEvents(parts);
  // A record may be written in the course of anybody's work.
  smf.subscribe((record) => dataSets.access.asSystem(() => ca7.receive(record)));
  jes.execution.loader.register(...UTILITIES, ...ca7Programs(ca7, interpreter));
  jes.execution.loader.register(commandProgram(jes.machine, console), ...deliverPrograms(parts.deliver));
  interpreter.register([...CA7_COMMANDS, simCommand(parts), sdsfCommand(parts)], CA7_PANELS);
  interpreter.register([mvsCommand(parts)]);
  console.taskCommands.push(...ca7TaskCommands(parts), ...deliverCommands(parts.deliver));
  return parts;
}

/** A second machine on a copy of the store, whose events do what they did on the first. */
function draftOf({ ca7, interpreter, additions, background }: Parts, copy: Store): Parts {
  const draft = assemble(copy, undefined, ca7.host.vault.read());
  // Such commands as TRAIN refuse a job, and must do so in the same words.
  draft.interpreter.register(interpreter.commands.filter(({ name }) => !draft.interpreter.command(name)));
  draft.background.openLike(background);
  for (const add of additions) add(draft);
  return draft;
}
