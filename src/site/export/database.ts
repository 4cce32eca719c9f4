/** The whole of CA-7's database, as decks for an empty system. */
import { Refusal } from '../../base/message.js';
import {
  Definitions,
  subjectOf,
  triggerOperands,
  writeSchedule,
  type TriggerSource,
} from '../../ca7/decks/definitions.js';
import { writeNetworks } from '../../ca7/decks/networks.js';
import { DefinitionDeck } from '../../ca7/decks/writer.js';
import type { Ca7 } from '../../ca7/domain/ca7.js';
import { keyOf, type DataSetDefinition } from '../../ca7/domain/database/data-sets.js';
import type { JobDefinition } from '../../ca7/domain/database/job-definition.js';
import type { Trigger } from '../../ca7/domain/database/triggers.js';
import { endsInsertion } from '../../ca7/domain/editor/editor.js';
import { scheduleOf } from '../../ca7/domain/networks/defining.js';
import { indexName, type NetworkDefinition } from '../../ca7/domain/networks/definition.js';
import { standardMonths, type Calendar } from '../../ca7/domain/schedule/calendar.js';
import { byMonth } from '../../ca7/domain/schedule/modification.js';
import { Resolver } from '../../ca7/domain/schedule/resolver.js';
import type { Resolution, Schedule } from '../../ca7/domain/schedule/schedule.js';
import { dateOf, DAY, formatJulian, formatTime, MONTHS, type Day, type Instant } from '../../sim/time.js';
import { zeroPadded } from '../../syntax/columns.js';
import { writeSteps } from './steps.js';

const moment = (at: Instant): string => `${formatJulian(at)}/${formatTime(at, '')}`;
const shortYear = (year: number): string => zeroPadded(year % 100, 2);

export class DatabaseExport {
  private readonly deck = new DefinitionDeck();
  private readonly writer = this.deck.writer();
  private readonly definitions = new Definitions(this.ca7.database, this.writer);

  constructor(
    private readonly ca7: Ca7,
    private readonly warn: (text: string) => void,
  ) {}

  write(): DefinitionDeck {
    const { database, calendars, resources, recovery } = this.ca7;
    const { writer, definitions } = this;
    for (const calendar of calendars.all) this.calendar(calendar);
    for (const dataSet of database.dataSets.numbered()) this.dataSet(dataSet);
    for (const { resource, total } of resources.supply.totals('*'))
      writer.command('resources', 'UPD,RM.7,OPT=A', { RSRC: resource, TOTAL: total });
    for (const RSRC of resources.supply.corequisites('*')) writer.command('present state', 'PRSQA', { RSRC });

    // The job that gives new ones their defaults comes last, so that it gives these none.
    const isDefaults = ({ name }: JobDefinition): number => Number(name === database.settings.get().defaultsJob);
    for (const job of database.jobs.matching('*').sort((a, b) => isDefaults(a) - isDefaults(b))) this.job(job);
    for (const schedule of database.schedules.numbered()) this.schedule(schedule);
    for (const set of recovery.sets.matching('*')) definitions.recoverySet(set);
    for (const network of writeNetworks(writer, database)) this.networkState(network);
    this.documents();
    return this.deck;
  }

  /** One that its member would build again is left to the member. */
  private calendar(calendar: Calendar): void {
    const { name, year, days, months, countsProcessingDays } = calendar;
    const essence = (each?: Calendar): string => JSON.stringify([each?.days, each?.months, each?.countsProcessingDays]);
    if (essence(calendar) === essence(this.ca7.calendars.asBuilt(name))) return;
    const unusual = (day: Day, usual: Day): string | false =>
      day !== usual && zeroPadded(100 * dateOf(day * DAY).month + dateOf(day * DAY).day, 4);
    byMonth(days, { year, firstMonth: 1 }).forEach((DAYS, at) => {
      const own = months[at]!;
      const usual = standardMonths(year)[at]!;
      this.writer.command('calendars', '/IMPORT', {
        CALENDAR: name,
        YEAR: shortYear(year),
        MONTH: MONTHS[at],
        DAYS,
        SCHONLY: countsProcessingDays && 'Y',
        BEGIN: unusual(own.first, usual.first),
        END: unusual(own.last, usual.last),
      });
    });
  }

  private dataSet(dataSet: DataSetDefinition): void {
    const { name, creations } = dataSet;
    this.definitions.dataSet(dataSet);
    this.triggers({ DSN: name }, this.ca7.database.dataSetTriggers.from(keyOf(dataSet)));
    for (const { at, generation, volumes } of creations.toReversed())
      this.writer.command('present state', '/IMPORT', {
        CREATED: name,
        AT: moment(at),
        GEN: generation,
        VOL: volumes[0],
      });
  }

  private job(job: JobDefinition): void {
    const { writer, definitions, ca7 } = this;
    const { name, lastRunAt, runs, timesLate, timesRestarted } = job;
    definitions.job(job);
    if (job.stepCount > 0) writeSteps(ca7, writer, job);
    if (job.isLockedInLoad) writer.command('present state', '/IMPORT', { LOCKED: name });

    this.triggers({ JOB: name }, ca7.database.triggers.from(name));
    definitions.requirementsOf(name);
    for (const link of ca7.database.dataSetPredecessors.from(name)) {
      const DSN = ca7.database.dataSets.byKey(link.other).name;
      if (link.isManual) definitions.dataSetRequirement(link);
      else writer.command('steps and DD statements', '/IMPORT', { INPUT: name, DSN });
    }
    definitions.resourcesOf(name);
    if (lastRunAt === undefined && runs + timesLate + timesRestarted === 0) return;
    const counts = { RUNS: runs, LATE: timesLate || '', RESTARTS: timesRestarted || '' };
    writer.command('present state', '/IMPORT', { HISTORY: name, AT: lastRunAt && moment(lastRunAt), ...counts });
  }

  private triggers(source: TriggerSource, triggers: Trigger[]): void {
    for (const trigger of triggers) {
      if (this.ca7.database.jobs.find(trigger.other)) this.definitions.trigger(source, trigger);
      else
        this.writer.command('triggers', '/IMPORT', { TRIGGER: trigger.other, ...source, ...triggerOperands(trigger) });
    }
  }

  private networkState(network: NetworkDefinition): void {
    const { name, completedAt } = network;
    const schedule = scheduleOf(this.ca7.database, network);
    if (schedule) this.days(schedule);
    const { networkTriggers, jobs } = this.ca7.database;
    const toUndefinedJobs = networkTriggers.from(indexName(name)).filter(({ other }) => !jobs.find(other));
    this.triggers({ NWK: name }, toUndefinedJobs);
    if (completedAt)
      this.writer.command('present state', '/IMPORT', { HISTORY: indexName(name), AT: moment(completedAt) });
  }

  private schedule(schedule: Schedule): void {
    writeSchedule(this.writer, schedule);
    this.days(schedule);
  }

  /** Months whose days the rules would not give again, whether DB.2.7 or a calendar has changed, are set one by one. */
  private days(schedule: Schedule): void {
    const { job, rules, resolution, modification } = schedule;
    const fresh = resolution && this.resolvedAgain(schedule, resolution);
    if (!fresh) return;
    const monthAt = (place: number): { YEAR: string; MONTH: string } => {
      const month = resolution.firstMonth - 1 + place;
      return { YEAR: shortYear(resolution.year + Math.floor(month / 12)), MONTH: MONTHS[month % 12]! };
    };
    this.writer.command('days to run', '/IMPORT', { RESOLV: job, ...monthAt(0) });
    for (const { id } of rules) {
      const usual = byMonth(fresh.days[id]!, resolution);
      byMonth(resolution.days[id]!, resolution).forEach((DAYS, place) => {
        if (DAYS === usual[place]) return;
        this.writer.command('days to run', '/IMPORT', { SCHDMOD: job, SCHID: id, ...monthAt(place), DAYS });
      });
    }
    const implied = rules.some(({ id }) => resolution.days[id] !== fresh.days[id]) ? 'CURRENT' : undefined;
    if (modification !== implied)
      this.writer.command('days to run', '/IMPORT', { MARK: job, MODSTAT: modification ?? 'NONE' });
  }

  private resolvedAgain(schedule: Schedule, { year, firstMonth }: Resolution): Resolution | undefined {
    try {
      const resolver = new Resolver(this.ca7.calendars, { year, firstMonth }, false);
      return this.ca7.store.rehearse(() => resolver.resolve(schedule).resolved.resolution);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.warn(`the schedule of ${schedule.job} will not be resolved: ${error.text}`);
      return undefined;
    }
  }

  /** The new system numbers them from 1, in this order. */
  private documents(): void {
    const all = this.ca7.database.documents.numbered();
    const numbers = new Map(all.map(({ number }, index) => [number, index + 1]));
    for (const document of all) {
      this.definitions.document(document);
      if (document.lines.some(endsInsertion))
        this.warn(`the documentation of ${document.subject} has a line that starts with $IEND, which will be indented`);
    }
    for (const document of all) {
      const LINK = numbers.get(document.link ?? 0);
      if (LINK) this.writer.command('prose', `UPD,${document.kind}`, { ...subjectOf(document), LINK });
    }
  }
}
