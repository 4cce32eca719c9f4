/** Reminders: text that waits in the preprocess queue, and is sent to a station from its time until it is cancelled. */
import type { Message } from '../../../base/message.js';
import type { Schema } from '../../../sim/migrations.js';
import { Sequence } from '../../../sim/setting.js';
import { formatHhmm, formatJulian, MINUTE, type Instant } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import type { Ca7 } from '../ca7.js';
import { rangeOf } from '../database/jobs.js';
import type { Remarks } from '../logs/run-log.js';
import { byWhom } from '../queues/control.js';
import { QUEUES } from '../queues/messages.js';
import { label } from '../queues/queued-job.js';
import { NETWORKS } from './messages.js';

export const remindersSchema: Schema = {
  owner: 'ca7 reminders',
  migrations: [
    'CREATE TABLE ca7_reminders (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, reminder TEXT NOT NULL) STRICT',
  ],
};

export interface Reminder {
  /** Never used twice, unlike the number. */
  id: number;
  /** A job number, which no job has meanwhile. */
  number: number;
  name: string;
  /** The station. */
  logicalTerminal: string;
  subId: string;
  enteredAt: Instant;
  dueAt: Instant;
  lines: readonly string[];
}

const nameOf = (number: number): string => `RMD#${zeroPadded(number, 4)}`;

export const isReminderName = (name: number | string): boolean => /^RMD#\d{4}$/.test(String(name));

export class Reminders {
  private readonly ids = new Sequence(this.ca7.store, 'ca7.lastReminder');
  private readonly prompt = this.ca7.clock.timer<number>('ca7.reminder', (id) => {
    const reminder = this.ca7.store.document<Reminder>('SELECT reminder FROM ca7_reminders WHERE id = ?', id);
    if (reminder) this.send(reminder);
  });

  constructor(private readonly ca7: Ca7) {}

  /** One whose time has passed is sent at once. */
  add(terms: Pick<Reminder, 'logicalTerminal' | 'subId' | 'dueAt' | 'lines'>): Message {
    const { queues, clock } = this.ca7;
    const { logicalTerminal: station, dueAt } = terms;
    const number = queues.numbers.reserve();
    if (number === undefined) throw NETWORKS.noNumber();
    const reminder = { ...terms, id: this.ids.next(), number, name: nameOf(number), enteredAt: clock.now };
    this.save(reminder);
    this.ca7.eventLog.post({ ...reminder, queue: 'PRE' }, 'REMIND COMMAND');
    if (dueAt > clock.now) this.prompt.at(dueAt, reminder.id);
    else this.send(reminder);
    const date = formatJulian(dueAt, '.');
    const time = formatHhmm(dueAt);
    return NETWORKS.reminderSet({ job: label(reminder), station, date, time });
  }

  /** By number, name or generic name, in the order of arrival. */
  matching(which: number | string): Reminder[] {
    const sql = 'SELECT reminder FROM ca7_reminders WHERE name BETWEEN ? AND ? ORDER BY id';
    return this.ca7.store.documents(sql, ...rangeOf(typeof which === 'number' ? nameOf(which) : which));
  }

  named(name: number | string): Reminder {
    const [reminder] = this.matching(name);
    if (!reminder) throw NETWORKS.noReminder({ job: name });
    return reminder;
  }

  save(reminder: Reminder): void {
    const sql = 'INSERT OR REPLACE INTO ca7_reminders VALUES (?, ?, ?)';
    this.ca7.store.run(sql, reminder.id, reminder.name, JSON.stringify(reminder));
  }

  cancel(reminder: Reminder, remarks: Remarks): void {
    const { ca7 } = this;
    ca7.store.run('DELETE FROM ca7_reminders WHERE id = ?', reminder.id);
    ca7.tell(QUEUES.operatorAction({ job: label(reminder), action: 'CANCELED', ...byWhom(remarks) }), reminder);
    ca7.queues.numbers.release(reminder.number);
    ca7.arrivals.admitWaiting();
  }

  private send(reminder: Reminder): void {
    const { logicalTerminal, subId, lines, id } = reminder;
    const station = subId ? `${logicalTerminal} SUBID=${subId}` : logicalTerminal;
    this.ca7.prompt(NETWORKS.reminder({ job: label(reminder), station }), reminder, lines);
    const { repromptMinutes } = this.ca7.scan.options.get();
    if (repromptMinutes > 0) this.prompt.after(repromptMinutes * MINUTE, id);
  }
}
