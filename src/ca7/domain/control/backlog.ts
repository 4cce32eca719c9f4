/** What the machine keeps for CA-7 while it is down, as ICOM does in its communications data set. */
import { errorFrom } from '../../../base/attempts.js';
import { formatMessage, Refusal } from '../../../base/message.js';
import type { Identity } from '../../../security/authority.js';
import type { Schema } from '../../../sim/migrations.js';
import { parseStored } from '../../../sim/store-errors.js';
import type { Ca7 } from '../ca7.js';
import { atMaster } from '../logs/browse-log.js';
import { filedUnder } from '../security/filing.js';
import { postCreation, type Posting } from '../tracking/external.js';
import { track } from '../tracking/tracker.js';
import { CONTROL } from './messages.js';

export const backlogSchema: Schema = {
  owner: 'ca7 backlog',
  migrations: ['CREATE TABLE ca7_backlog (id INTEGER PRIMARY KEY, record BLOB, request TEXT) STRICT'],
};

/** From a trailer step. Its /LOGON has been checked already, so no password is kept. */
export type Request = { readonly who: Identity } & ({ readonly statement: string } | { readonly posting: Posting });

export class Backlog {
  constructor(private readonly ca7: Ca7) {}

  addRecord(record: Buffer): void {
    this.ca7.store.run('INSERT INTO ca7_backlog (record) VALUES (?)', record);
  }

  addRequest(request: Request): void {
    this.ca7.store.run('INSERT INTO ca7_backlog (request) VALUES (?)', JSON.stringify(request));
  }

  /** Deals with everything, in the order in which it came. */
  catchUp(): { records: number; commands: number } {
    const counts = { records: 0, commands: 0 };
    const sql = 'DELETE FROM ca7_backlog WHERE id = (SELECT min(id) FROM ca7_backlog) RETURNING record, request';
    for (;;) {
      const row = this.ca7.store.get<{ record: Buffer | null; request: string }>(sql);
      if (!row) return counts;
      if (row.record) track(this.ca7, row.record);
      else this.perform(parseStored<Request>(row.request));
      counts[row.record ? 'records' : 'commands']++;
    }
  }

  private perform(request: Request): void {
    const { ca7 } = this;
    const { job = '' } = request.who;
    const answer =
      'posting' in request
        ? this.post(request.posting)
        : ca7.host.issue([request.statement], request.who).listing.map((line) => line.slice(1));
    ca7.tell(CONTROL.keptCommand({ job }), atMaster(filedUnder(ca7, job, answer)), answer);
  }

  private post(posting: Posting): string[] {
    const echo = `D=${posting.name}`;
    const refusal = errorFrom(Refusal, () => postCreation(this.ca7, posting));
    return refusal ? [echo, formatMessage(refusal)] : [echo];
  }
}
