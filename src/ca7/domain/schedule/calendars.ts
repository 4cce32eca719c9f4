import { orError, orUndefined } from '../../../base/attempts.js';
import { InputError } from '../../../base/input-error.js';
import { Refusal } from '../../../base/message.js';
import type { Schema } from '../../../sim/migrations.js';
import { fullYear } from '../../../sim/time.js';
import type { Foundation } from '../foundation.js';
import { calendarName, WorkingDays, type Calendar } from './calendar.js';
import { buildCalendar, type Built } from './calendar-rules.js';
import { SCHEDULING } from './messages.js';

export const calendarsSchema: Schema = {
  owner: 'ca7 calendars',
  migrations: ['CREATE TABLE ca7_calendars (name TEXT PRIMARY KEY, calendar TEXT NOT NULL) STRICT'],
};

const WEEKDAYS_ONLY = ['Set weekends nonscheduled'];

/** The members that every system's calendar library starts with. */
export const STANDARD_CALENDARS = {
  PCALYY7D: ['* Every day.', 'Set all days scheduled'],
  PCALYYWD: ['* Monday to Friday.', ...WEEKDAYS_ONLY],
  PCALYYPD: ['* Monday to Friday, and RDAY counts only those days.', ...WEEKDAYS_ONLY, 'Set SCHONLY'],
};

/** The year that a name of the form SCALyyxx stands for. */
export function yearInName(name: string): number | undefined {
  return /^SCAL\d\d\S\S$/.test(name) ? fullYear(Number(name.slice(4, 6))) : undefined;
}

/** The calendars in use, which DB.2.8 maintains. One that is missing is built from the calendar library. */
export class Calendars {
  /** By name, what a member's text last came to. Each RESOLV asks for the years either side, which are not stored. */
  private readonly builds = new Map<string, { text: string; built: Built | InputError }>();

  constructor(private readonly ca7: Foundation) {}

  stored(name: string): Calendar | undefined {
    return this.ca7.store.document('SELECT calendar FROM ca7_calendars WHERE name = ?', name);
  }

  get all(): Calendar[] {
    return this.ca7.store.documents('SELECT calendar FROM ca7_calendars ORDER BY name');
  }

  /** What the calendar library makes of it, if anything. Nothing is stored. */
  asBuilt(name: string): Calendar | undefined {
    return orUndefined(Refusal, () => this.build(name));
  }

  get(name: string): Calendar {
    return this.stored(name) ?? this.refresh(name);
  }

  /** Builds it again from its member, in place of whatever is stored. */
  refresh(name: string): Calendar {
    const calendar = this.build(name);
    this.save(calendar);
    return calendar;
  }

  save(calendar: Calendar): void {
    this.ca7.store.run('INSERT OR REPLACE INTO ca7_calendars VALUES (?, ?)', calendar.name, JSON.stringify(calendar));
  }

  /** Whether there was one. */
  remove(name: string): boolean {
    return this.ca7.store.run('DELETE FROM ca7_calendars WHERE name = ?', name) > 0;
  }

  /** The years given must have calendars. Those either side are used if they can be had, and are not stored. */
  workingDays(id: string, firstYear: number, lastYear: number): WorkingDays {
    const needed = [...new Set([firstYear, lastYear])].map((year) => this.get(calendarName(year, id)));
    const neighbour = (year: number): Calendar[] => {
      const name = calendarName(year, id);
      const calendar = this.stored(name) ?? this.asBuilt(name);
      return calendar?.year === year ? [calendar] : [];
    };
    return new WorkingDays(needed[0]!, [...neighbour(firstYear - 1), ...needed, ...neighbour(lastYear + 1)]);
  }

  /** From the member of its own name, or else from the perpetual one. */
  private build(name: string): Calendar {
    const { host, database, clock } = this.ca7;
    const year = yearInName(name);
    const library = database.settings.get().calendarLibrary;
    const read = (member: string): string[] | undefined =>
      host.dataSets.access.asSystem(() => host.dataSets.memberText(library, member));
    const member = [name, `PCALYY${name.slice(6)}`].find(read);
    if (year === undefined || member === undefined) throw SCHEDULING.noCalendar({ name });
    const built = this.builtFrom(read(member)!, name, year);
    if (!(built instanceof InputError)) return { name, year, madeAt: clock.now, ...built };
    throw SCHEDULING.badCalendar({ name, cause: `${library}(${member}): ${built.message.toUpperCase()}` });
  }

  private builtFrom(lines: readonly string[], name: string, year: number): Built | InputError {
    const text = lines.join('\n');
    if (this.builds.get(name)?.text !== text)
      this.builds.set(name, { text, built: orError(InputError, () => buildCalendar(lines, year)) });
    return this.builds.get(name)!.built;
  }
}
