/** CA-7 as a task that stops and starts, while the machine around it goes on. */
import { errorFrom } from '../../../base/attempts.js';
import { InputError } from '../../../base/input-error.js';
import { formatMessage, type Message } from '../../../base/message.js';
import { putFile } from '../../../datasets/transfer.js';
import type { Identity } from '../../../security/authority.js';
import { Setting } from '../../../sim/setting.js';
import { reachOutside } from '../../../sim/time-limit.js';
import { upperCase } from '../../../syntax/statement.js';
import type { Ca7 } from '../ca7.js';
import { atMaster } from '../logs/browse-log.js';
import { indexName } from '../networks/definition.js';
import { cancelNetwork } from '../networks/tasks.js';
import { cancel } from '../queues/control.js';
import { hasBeenSubmitted, isSubmitted, label, outstanding } from '../queues/queued-job.js';
import { requirementLine } from '../queues/status.js';
import { scanKeyOf } from '../schedule/scan-memory.js';
import { STATIONS } from '../stations/messages.js';
import { Backlog } from './backlog.js';
import { CONTROL } from './messages.js';

/** Every event of CA-7's has a kind that starts so, and waits while it is down. */
const EVENTS = 'ca7.';

export const START_TYPES = ['WARM', 'ERST', 'COLD', 'FORM', 'MOVQ'] as const;
export type StartType = (typeof START_TYPES)[number];

/** A terminal's being stopped or closed, or both that and CA-7's being down. */
export type Hindrance = 'outage' | 'shutdown';

export interface Ending {
  /** Absent from a normal shutdown. */
  readonly abend?: string;
  /** Where the queues are to be listed. */
  readonly dataSet?: string | undefined;
}

type State =
  | { phase: 'up'; type: StartType }
  /** `terminal` asked for it, and is not waited for. */
  | { phase: 'stopping'; type: StartType; ending: Ending; terminal: string }
  | { phase: 'down'; type: StartType; ending: Ending };

export class Lifecycle {
  /** For a facility with queues of its own, which it empties. */
  readonly onColdStart: (() => void)[] = [];
  readonly state = new Setting<State>(this.ca7.store, 'ca7.state', { phase: 'up', type: 'FORM' });
  readonly backlog = new Backlog(this.ca7);

  constructor(private readonly ca7: Ca7) {}

  get isDown(): boolean {
    return this.state.get().phase === 'down';
  }

  /** Refuses work while CA-7 is down, or the terminal is out of service. */
  requireService({ terminal }: Identity, despite?: Hindrance): void {
    if (despite === 'shutdown') return;
    if (this.isDown) throw CONTROL.notActive();
    const outage = despite === 'outage' ? undefined : this.ca7.network.outageOf(terminal);
    if (outage) throw STATIONS.outOfService({ terminal, ...outage });
  }

  /** Stops once the other online terminals have logged off, and asks them to. */
  stopAfter(online: Iterable<Identity>, terminal: string, ending: Ending): Message[] {
    const others = loggedOn(online, terminal);
    if (others.length === 0) return this.stop(ending);
    this.state.set({ phase: 'stopping', type: this.state.get().type, ending, terminal });
    for (const other of others) this.ca7.stations.send(other, formatMessage(CONTROL.stopping()));
    return this.announce([CONTROL.waitingFor({ terminals: others.join(' ') })]);
  }

  /** After a terminal may have logged off. */
  review(online: Iterable<Identity>): void {
    const state = this.state.get();
    if (state.phase !== 'stopping') return;
    reachOutside(this.ca7.store);
    if (loggedOn(online, state.terminal).length === 0) this.ca7.store.transaction(() => this.stop(state.ending));
  }

  stop(ending: Ending): Message[] {
    const { abend, dataSet } = ending;
    const unloading = dataSet === undefined ? [] : [this.unloadQueues(dataSet)];
    this.ca7.eventLog.add('shutdown', { abend });
    this.ca7.clock.hold(EVENTS);
    this.state.set({ phase: 'down', type: this.state.get().type, ending });
    return this.announce([...unloading, CONTROL.stopped({ how: abend ? `HAS ABENDED ${abend}` : 'HAS SHUT DOWN' })]);
  }

  start(wanted: StartType, operator: string): void {
    const { ca7 } = this;
    const state = this.state.get();
    if (state.phase !== 'down') throw CONTROL.notStarted({ cause: 'IT IS ALREADY ACTIVE' });
    const { abend, dataSet } = state.ending;
    if (wanted === 'MOVQ' && (abend || !dataSet))
      throw CONTROL.notStarted({ cause: 'MOVQ NEEDS A SHUTDOWN WITH DMPQ' });
    const type = wanted === 'WARM' && abend ? 'ERST' : wanted;

    this.state.set({ phase: 'up', type });
    ca7.eventLog.add('start', { type });
    ca7.clock.release();
    ca7.network.restore();
    ca7.security.changes.clear();
    const isCold = type === 'COLD' || type === 'FORM';
    ca7.balancer.restart(isCold);
    if (isCold) this.emptyQueues(operator, type);
    if (type !== 'WARM') ca7.stations.removeAll();
    if (ca7.scan.position.get().wakesAt === undefined) ca7.scan.wakeAt(ca7.clock.now);
    this.announce([...(type === wanted ? [] : [CONTROL.notWarm()]), CONTROL.started({ type })]);
    this.announce([CONTROL.caughtUp(this.backlog.catchUp())]);
  }

  /** Jobs that JES has go on running, unknown to CA-7. The scan starts again from now, and leaves those out. */
  private emptyQueues(operator: string, type: StartType): void {
    const { ca7 } = this;
    const remarks = { operator, reason: `${type} START` };
    const jobs = ca7.queues.matching();
    const networks = ca7.networkQueue.matching();
    const lost = [
      ...ca7.arrivals.dropWaiting().flatMap((arrival) => scanKeyOf(arrival.definition.name, arrival)),
      ...jobs.flatMap((job) => (hasBeenSubmitted(job) ? [] : scanKeyOf(job.name, job))),
      ...networks.flatMap((run) => scanKeyOf(indexName(run.network), run)),
    ];
    for (const job of jobs.filter(isSubmitted))
      this.announce([CONTROL.untracked({ job: label(job), jobId: job.attempt!.jobId })], job.name);
    for (const exception of ca7.recovery.exceptions.matching('*')) ca7.recovery.exceptions.remove(exception);
    for (const reminder of ca7.reminders.matching('*')) ca7.reminders.cancel(reminder, remarks);
    for (const job of jobs) cancel(ca7, job, true, remarks);
    for (const run of ca7.networkQueue.matching()) cancelNetwork(ca7, run, remarks);
    for (const empty of this.onColdStart) empty();
    if (type === 'FORM') ca7.priorRuns.clear();
    ca7.queues.numbers.restart();
    ca7.scan.startAgain(lost);
  }

  private unloadQueues(dataSet: string): Message {
    const jobs = this.ca7.queues.matching();
    const lines = jobs.flatMap((job) => [`${job.queue} ${label(job)}`, ...outstanding(job).map(requirementLine)]);
    const { dataSets } = this.ca7.host;
    const text = lines.map((line) => line.slice(0, 80)).join('\n');
    const fault = errorFrom(InputError, () => dataSets.access.asSystem(() => putFile(dataSets, dataSet, text)));
    if (fault) return CONTROL.notUnloaded({ dataSet, cause: upperCase(fault.message) });
    return CONTROL.unloaded({ count: jobs.length, dataSet });
  }

  private announce(messages: Message[], job?: string): Message[] {
    for (const message of messages) {
      this.ca7.tell(message, atMaster(job ?? ''));
      this.ca7.host.console(formatMessage(message), job);
    }
    return messages;
  }
}

function loggedOn(online: Iterable<Identity>, except: string): string[] {
  return [...online].flatMap(({ terminal, operator, isAway }) =>
    operator && !isAway && terminal !== except ? terminal : [],
  );
}
