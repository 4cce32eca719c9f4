/**
 * Long work that only reads is done in a worker thread, on its own view of the store, while terminals and the clock go on.
 */
import { once, setMaxListeners } from 'node:events';
import { pick } from '../base/collections.js';
import { InputError } from '../base/input-error.js';
import type { Refusal } from '../base/message.js';
import type { Reply } from '../ca7/commands/command.js';
import type { Ca7 } from '../ca7/domain/ca7.js';
import type { Operator } from '../ca7/domain/security/policy.js';
import type { Inquiry, Reader } from '../ca7/terminal/long-inquiries.js';
import type { Source } from '../sim/connection.js';
import { backUp } from '../sim/copies.js';
import { StorageError } from '../sim/store-errors.js';
import { deadline } from '../sim/wall-clock.js';
import { canAwait } from '../sim/work.js';
import { revivedReply, type PlainReply } from './plain-replies.js';
import { inThread } from './threads.js';

/** How long an inquiry may keep other terminals waiting. */
const TRIAL_MS = 50;

export interface ReadTask {
  readonly name: string;
  readonly args: unknown[];
  readonly source: Source;
  readonly operators: readonly Operator[] | undefined;
}

export type Outcome = { result: unknown } | { complaint: string; isOfStorage: boolean } | { writes: true };

export class BackgroundReader implements Reader {
  private signal: AbortSignal | undefined;
  private underWay = new Set<Promise<unknown>>();

  constructor(private readonly ca7: Ca7) {}

  /** Only a served system has anybody to keep waiting. It is settled once the signal has stopped every task. */
  async openUntil(signal: AbortSignal): Promise<void> {
    this.signal = signal;
    setMaxListeners(0, signal);
    if (!signal.aborted) await once(signal, 'abort');
    await Promise.allSettled(this.underWay);
  }

  /** For a second machine, whose work the first must also wait for. */
  openLike({ signal, underWay }: BackgroundReader): void {
    this.signal = signal;
    this.underWay = underWay;
  }

  /** Calls `stop` if the server closes during the work, and before any thread is ended for that. */
  async guarding<T>(stop: () => void, work: () => Promise<T>): Promise<T> {
    this.signal!.addEventListener('abort', stop);
    try {
      return await work();
    } finally {
      this.signal!.removeEventListener('abort', stop);
    }
  }

  get busy(): Promise<unknown> | undefined {
    return this.underWay.size > 0 ? Promise.allSettled(this.underWay) : undefined;
  }

  get isAvailable(): boolean {
    return this.signal?.aborted === false && canAwait() && !this.ca7.store.inTransaction;
  }

  startTrial(): () => boolean {
    return deadline(TRIAL_MS);
  }

  async answer({ statement, who }: Inquiry): Promise<Reply | Refusal | undefined> {
    const identity = pick(who, 'terminal', 'operator', 'profile', 'kind', 'uid', 'changesAtLogon');
    const done = await this.run('inquiry', [{ statement, who: identity }]);
    return done && revivedReply(done.result as PlainReply, this.signal!);
  }

  /** Gives undefined if the work turned out to need to write. */
  async run(name: string, args: unknown[]): Promise<{ result: unknown } | undefined> {
    const { store, host } = this.ca7;
    return this.send({ name, args, source: store.share(), operators: host.vault.read() });
  }

  async makeDraft(from: string, to: string): Promise<void> {
    await this.send({ name: 'draft', args: [to], source: from, operators: undefined });
  }

  private async send(task: ReadTask): Promise<{ result: unknown } | undefined> {
    const outcome = await this.tracked(inThread<Outcome>(task, this.signal!));
    if ('complaint' in outcome) throw new (outcome.isOfStorage ? StorageError : InputError)(outcome.complaint);
    return 'result' in outcome ? outcome : undefined;
  }

  /** A copy needs no thread, and so is of this very moment. */
  copyTo(file: string): Promise<void> {
    return this.tracked(backUp(this.ca7.store.share(), file, this.signal!));
  }

  private tracked<T>(running: Promise<T>): Promise<T> {
    this.underWay.add(running);
    return running.finally(() => this.underWay.delete(running));
  }
}
