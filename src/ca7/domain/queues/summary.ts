import { Derived } from '../../../sim/derived.js';
import type { Store } from '../../../sim/store.js';
import { HIGHEST_JOB_NUMBER } from './job-numbers.js';
import type { QueuedJob } from './queued-job.js';

export interface Summary {
  /** A job has come, changed or gone. The summary must not keep the job itself, which outlives no transaction. */
  update(id: number, job: QueuedJob | undefined): void;
}

export interface SummaryDefinition<Kept extends Summary> {
  empty(): Kept;
  /** The jobs that it is about. */
  ids(): number[];
}

/** Keeps a little about many queued jobs in memory. Only those that have changed since it was last asked for are read. */
export class Summarizer<Kept extends Summary> {
  private readonly state: Derived<{ summary: Kept; changed: Set<number> }>;

  constructor(
    store: Store,
    private readonly byId: (id: number) => QueuedJob | undefined,
    definition: SummaryDefinition<Kept>,
  ) {
    this.state = new Derived(store, () => ({ summary: definition.empty(), changed: new Set(definition.ids()) }));
  }

  get(): Kept {
    const { summary, changed } = this.state.get();
    for (const id of changed) {
      summary.update(id, this.byId(id));
      changed.delete(id);
    }
    return summary;
  }

  /** Once more jobs have changed than the queues hold, it is quicker to start again. */
  noteChange(id: number): void {
    const changed = this.state.peek()?.changed;
    if (changed && changed.add(id).size > HIGHEST_JOB_NUMBER) this.state.forget();
  }
}
