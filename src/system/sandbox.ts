/** Machines that last for one piece of work, on which workload planning runs its projections. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onFile } from '../base/host-files.js';
import type { Sandboxes } from '../ca7/domain/ca7.js';
import { TIMED_PROGRAM, type Host } from '../ca7/domain/host.js';
import type { Operator } from '../ca7/domain/security/policy.js';
import type { Program } from '../jes/programs/program.js';
import type { Store } from '../sim/store.js';
import type { Parts } from './parts.js';

const timed: Program = {
  names: [TIMED_PROGRAM],
  run(step) {
    step.takes(Number(step.parm), 0);
    return 0;
  },
};

/** Builds a machine on a store's file. */
type Opener = (file: string, operators?: readonly Operator[]) => Parts;

export function sandboxes(store: Store, vault: Host['vault'], open: Opener): Sandboxes {
  function on<T>(parts: Parts, work: (parts: Parts) => T): T {
    try {
      // Nothing here need survive a crash, so all of it is one transaction.
      return parts.recorder.unrecorded(() => work(parts));
    } finally {
      parts.store.close();
    }
  }

  return {
    onEmptyMachine: (at, initiators, work) =>
      on(open(':memory:'), ({ clock, jes, ca7 }) => {
        clock.start(at);
        jes.execution.loader.register(timed);
        for (let count = 0; count < initiators; count++)
          jes.initiators.add(jes.machine.settings.get().systems[0]!, ['*']);
        return work(ca7);
      }),

    onCopy(work) {
      const folder = onFile('the system cannot be copied', () => mkdtempSync(join(tmpdir(), 'ca7sim-')));
      try {
        const file = join(folder, 'copy.db');
        onFile('the system cannot be copied', () => store.copyTo(file));
        return on(open(file, vault.read()), ({ clock, jes, ca7 }) => {
          // A projection keeps the fates that are already decided, but knows nothing of chance or of a scenario's next moves.
          jes.setRandomFailures(false);

          clock.dropUndeclared();
          // An open file outlives its name, so nothing is left if the process or the thread is stopped.
          if (process.platform !== 'win32') rmSync(folder, { recursive: true });
          return work(ca7);
        });
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    },
  };
}
