import type { Clock } from '../../sim/clock.js';
import type { Store } from '../../sim/store.js';
import type { Database } from './database/database.js';
import type { Host } from './host.js';

/** What any part of CA-7 may stand on, without depending on another part. */
export interface Foundation {
  readonly store: Store;
  readonly clock: Clock;
  readonly database: Database;
  readonly host: Host;
}
