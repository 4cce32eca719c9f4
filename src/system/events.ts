/** What happens outside CA-7 at set times: a file arrives, or automation stops an online region. */
import { errorFrom } from '../base/attempts.js';
import { InputError, reading } from '../base/input-error.js';
import { refusalsAsInput } from '../base/message.js';
import { calendarId } from '../ca7/commands/types.js';
import { calendarName } from '../ca7/domain/schedule/calendar.js';
import type { Calendars } from '../ca7/domain/schedule/calendars.js';
import { dataSetName, memberName, splitReference } from '../datasets/names.js';
import type { Replay } from '../history/replay/replay.js';
import type { Console } from '../jes/console/console.js';
import type { Jes } from '../jes/jes.js';
import { systemOf } from '../jes/machine.js';
import { submissionBy } from '../jes/security.js';
import { FULL_AUTHORITY, INTERNAL_TERMINAL, type Identity } from '../security/authority.js';
import type { Timer } from '../sim/clock.js';
import { Setting } from '../sim/setting.js';
import { dateOf, DAY, dayOf, MINUTE, SECOND, type Day, type Instant } from '../sim/time.js';
import { defaulted, optional, required, upperCase } from '../syntax/statement.js';
import {
  either,
  freeText,
  hoursAndMinutes,
  listOf,
  matchesMask,
  name,
  oneOf,
  type ValueType,
} from '../syntax/values.js';

type Action = { library: string; member: string } | { command: string };

export interface SiteEvent {
  name: string;
  /** Times of day, in order. With none, it happens once, when the system is created. */
  minutes: number[];
  calendar: string;
  action: Action;
  /** When it is due, and when it will happen, which is later if it has been delayed. */
  next?: { dueAt: Instant; at: Instant } | undefined;
  /** The last time that was left out. */
  skippedAt?: Instant;
}

const libraryMember: ValueType<Action> = {
  form: 'a member, as LIBRARY(MEMBER)',
  parse(text) {
    const { name: library, member = '' } = splitReference(text);
    return dataSetName.parse(library) && memberName.parse(member) ? { library, member } : undefined;
  },
};

export const EVENT_SYNTAX = {
  name: 'EVENT',
  help: 'Something that happens outside CA-7 at set times.',
  keywords: {
    NAME: required(name(), 'For /SIM,EVENT'),
    AT: required(
      either(listOf(hoursAndMinutes('2359'), 48), oneOf('IPL')),
      'Times of day. IPL is once, at the creation',
    ),
    CALENDAR: defaulted(calendarId, '7D', 'It happens on the processing days of this calendar'),
    SUBMIT: optional(libraryMember, 'JCL that goes straight to JES'),
    COMMAND: optional(freeText(126), 'A console command'),
  },
  exactlyOneOf: ['SUBMIT', 'COMMAND'] as ('SUBMIT' | 'COMMAND')[],
};

/** Whose jobs and commands they are. */
const USER = 'AUTOOPS';
/** The site's owner wrote them, so they may enter any command and name any user. */
const AUTOMATION: Identity = { terminal: INTERNAL_TERMINAL, operator: USER, profile: FULL_AUTHORITY };
/** A calendar that has no processing day in so long has none at all. */
const DAYS_SEARCHED = 2 * 366;

export function describeAction(action: Action): string {
  return 'command' in action ? action.command : `SUBMIT ${action.library}(${action.member})`;
}

export class Events {
  private readonly all: Setting<SiteEvent[]>;
  private readonly alarm: Timer<string>;

  constructor(
    private readonly jes: Jes,
    private readonly console: Console,
    private readonly calendars: Calendars,
    private readonly replay: Pick<Replay, 'endsAt'>,
  ) {
    const { store, clock } = jes.machine;
    this.all = new Setting<SiteEvent[]>(store, 'system.events', []);
    this.alarm = clock.timer('system.event', (name) => {
      const event = this.named(name);
      if (!event.next || event.next.at > clock.now) return;
      const { dueAt } = event.next;
      // A recording has what the events did on its own day. Only the machine's start-up is still to be done after it.
      const { endsAt } = this.replay;
      if (endsAt !== undefined && event.minutes.length === 0) return this.plan(event, dueAt, endsAt + SECOND);
      this.plan(event, undefined);
      if (endsAt === undefined) this.loggingFaults(name, () => this.perform(name));
      this.loggingFaults(name, () => this.plan(event, this.dueAfter(event, dueAt)));
    });
  }

  /** In a new system, once its data sets are there. */
  start(events: SiteEvent[]): void {
    const { now } = this.jes.machine.clock;
    this.all.set(events);
    for (const event of events) {
      reading(`event ${event.name}`, () => {
        if ('member' in event.action) this.cardsOf(event.action);
        this.plan(event, event.minutes.length > 0 ? this.dueAfter(event, now - 1) : now);
      });
    }
  }

  matching(mask: string): SiteEvent[] {
    return this.all.get().filter((event) => matchesMask(mask, event.name));
  }

  /** Those whose next time has been skipped or delayed. */
  putOff(): SiteEvent[] {
    const { now } = this.jes.machine.clock;
    return this.all.get().filter(({ next, skippedAt = now }) => skippedAt > now || next?.at !== next?.dueAt);
  }

  /** Whether an event submits the member. */
  submits(library: string, member: string): boolean {
    return this.all
      .get()
      .some(({ action }) => 'member' in action && action.library === library && action.member === member);
  }

  /** Leaves its next time as it is. */
  perform(name: string): void {
    const { action } = this.named(name);
    if ('command' in action) this.console.enter(action.command, AUTOMATION);
    else this.jes.reader.submit(this.cardsOf(action), submissionBy(AUTOMATION));
  }

  skip(name: string): void {
    const event = this.named(name);
    if (event.next) this.plan({ ...event, skippedAt: event.next.dueAt }, this.dueAfter(event, event.next.dueAt));
  }

  delay(name: string, milliseconds: number): void {
    const event = this.named(name);
    if (event.next) this.plan(event, event.next.dueAt, event.next.at + milliseconds);
  }

  private named(name: string): SiteEvent {
    return this.matching(name)[0]!;
  }

  private plan(planned: SiteEvent, dueAt: Instant | undefined, at = dueAt): void {
    const next = dueAt === undefined || at === undefined ? undefined : { dueAt, at };
    this.all.set(this.all.get().map((event) => (event.name === planned.name ? { ...planned, next } : event)));
    if (next) this.alarm.at(next.at, planned.name);
  }

  private dueAfter({ minutes, calendar }: SiteEvent, after: Instant): Instant | undefined {
    for (let day = dayOf(after); day < dayOf(after) + DAYS_SEARCHED; day++) {
      const dueAt = minutes.map((minute) => day * DAY + minute * MINUTE).find((at) => at > after);
      if (dueAt !== undefined && this.hasProcessing(calendar, day)) return dueAt;
    }
    return undefined;
  }

  private hasProcessing(calendar: string, day: Day): boolean {
    const { year, dayOfYear } = dateOf(day * DAY);
    return refusalsAsInput(() => this.calendars.get(calendarName(year, calendar))).days[dayOfYear - 1] === '1';
  }

  private cardsOf({ library, member }: { library: string; member: string }): string[] {
    const { dataSets } = this.jes.machine;
    const cards = dataSets.access.asSystem(() => dataSets.memberText(library, member));
    if (!cards) throw new InputError(`there is no ${library}(${member})`);
    return cards;
  }

  /** Someone may have deleted its member or its calendar, and that must not stop the clock. */
  private loggingFaults(name: string, work: () => void): void {
    const { machine } = this.jes;
    const fault = errorFrom(InputError, work);
    if (fault) machine.systemLog.write(systemOf(machine), USER, `EVENT ${name} FAILED: ${upperCase(fault.message)}`);
  }
}
