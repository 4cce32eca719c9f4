/** The decks that add some jobs to another database, and those that stop and delete them in this one. */
import { statement, type Operands } from '../../../syntax/cards.js';
import { Definitions, writeSchedule } from '../../decks/definitions.js';
import { writeNetworks } from '../../decks/networks.js';
import { DefinitionDeck } from '../../decks/writer.js';
import type { Ca7 } from '../../domain/ca7.js';
import { keyOf } from '../../domain/database/data-sets.js';
import type { Document } from '../../domain/database/documents.js';
import type { JobDefinition } from '../../domain/database/job-definition.js';
import { endsInsertion } from '../../domain/editor/editor.js';
import { scheduleOf } from '../../domain/networks/defining.js';
import { dataSetsOf, inquiryAboutDd } from './selection.js';

export interface MoveOptions {
  /** The commands in job 3's listing, which say whose JCL and which DD documentation is wanted. */
  listed: ReadonlySet<string>;
  before: Operands;
  loads: boolean;
  addsDataSets: boolean;
}

export class Move {
  readonly adds = new DefinitionDeck();
  readonly members = new Map<string, { member: string; DSN: string }>();
  readonly procedures = new Set<string>();
  readonly documents = new Map<number, Document>();
  readonly warnings: string[] = [];
  readonly dataSets = new Set<number>();
  private readonly writer = this.adds.writer();
  private readonly definitions = new Definitions(this.ca7.database, this.writer);

  constructor(
    private readonly ca7: Ca7,
    readonly jobs: readonly JobDefinition[],
    private readonly options: MoveOptions,
  ) {
    const names = new Set(jobs.map(({ name }) => name));
    for (const job of jobs) {
      if (options.listed.has(`LJCL,JOB=${job.name}`)) this.addJcl(job);
      this.addJob(job, names);
      this.addDataSets(job.name, names);
    }
    this.addNetworks(names);
    for (const document of this.documents.values()) this.definitions.document(document);
  }

  deletes(verb: 'DELETE' | 'DD'): string[] {
    const systems = [...this.documents.values()].filter(({ kind }) => kind === 'SYS');
    const byPanel = {
      JOB: this.jobs.map(({ name }) => `${verb},${name}`),
      JCL: [...this.members.values()].flatMap(({ member, DSN }) => statement(`DELETE,${member}`, { DSN })),
      PROSE: systems.map(({ subject }) => `DELETE,SYS,SYSTEM=${subject}`),
    };
    const cards = Object.entries(byPanel).flatMap(([panel, own]) => (own.length > 0 ? [panel, ...own] : []));
    return [...cards, 'DBM', 'RQMT', 'TRIG'];
  }

  stops(after: Operands): string[] {
    return ['JOB', ...this.jobs.flatMap(({ name }) => statement(`UPD,${name}`, after)), 'DBM'];
  }

  private addJcl({ name, jclLibrary, member }: JobDefinition): void {
    const found = this.ca7.libraries.read(jclLibrary, member);
    const DSN = this.ca7.libraries.nameOf(jclLibrary)!;
    if ('fault' in found || this.members.has(`${DSN}(${member})`)) return;
    if (found.cards.some(endsInsertion))
      return void this.warnings.push(`THE JCL OF ${name} HOLDS $IEND: COPY IT YOURSELF`);
    this.members.set(`${DSN}(${member})`, { member, DSN });
    this.writer.member(member, { [typeof jclLibrary === 'string' ? 'JCLLIB' : 'JCLID']: jclLibrary }, found.cards);
    const own = found.cards.map((card) => /^\/\/(\S+) +PROC\b/.exec(card)?.[1]);
    for (const card of found.cards) {
      const called = /^\/\/(?!\*)\S* +EXEC +(?:PROC=)?([A-Z0-9$#@]+)(?=[, ]|$)/.exec(card)?.[1];
      if (called && !own.includes(called)) this.procedures.add(called);
    }
  }

  private addJob(job: JobDefinition, moved: ReadonlySet<string>): void {
    const { definitions, writer, options } = this;
    const { triggers, dataSetPredecessors, schedules, documents, visibility } = this.ca7.database;
    const { name } = job;
    definitions.job(job, { JCLID: job.jclLibrary, RELOAD: 'Y', ...options.before });
    definitions.requirementsOf(name);
    for (const link of dataSetPredecessors.from(name)) definitions.dataSetRequirement(link);
    for (const trigger of visibility.about(triggers.from(name), ({ other }) => other)) {
      definitions.trigger({ JOB: name }, trigger);
      this.checkMoved(name, trigger.other, moved);
    }
    const schedule = schedules.find(name);
    if (schedule) writeSchedule(writer, schedule);
    if (schedule?.resolution) writer.resolve(name);
    if (schedule?.modification === 'CURRENT')
      this.warnings.push(`THE SCHEDULE OF ${name} WAS CHANGED ON DB.2.7: DO THAT AGAIN`);
    if (options.loads) writer.command('present state', 'LOAD', { JOB: name });
    const dds = documents
      .matching('DD', `${name}.*`)
      .filter(({ subject }) => options.listed.has(inquiryAboutDd(subject)));
    this.note(documents.find('SYS', job.system), documents.find('JOB', name), ...dds);
  }

  /** LOAD defines the data sets that have nothing special about them. */
  private addDataSets(job: string, moved: ReadonlySet<string>): void {
    const { database } = this.ca7;
    for (const dataSet of dataSetsOf(database, job).filter(({ number }) => !this.dataSets.has(number))) {
      const triggers = database.visibility.about(database.dataSetTriggers.from(keyOf(dataSet)), ({ other }) => other);
      const document = database.documents.find('DSN', dataSet.name);
      const isRequired = database.dataSetPredecessors.to(keyOf(dataSet)).some(({ owner }) => moved.has(owner));
      if (!(dataSet.type === 'PERM' || dataSet.postsAtClose || isRequired || document || triggers.length > 0)) continue;
      this.dataSets.add(dataSet.number);
      if (this.options.addsDataSets) this.definitions.dataSet(dataSet);
      this.note(document);
      for (const trigger of triggers) {
        this.definitions.trigger({ DSN: dataSet.name }, trigger);
        this.checkMoved(dataSet.name, trigger.other, moved);
      }
    }
  }

  private addNetworks(moved: ReadonlySet<string>): void {
    const { database } = this.ca7;
    for (const network of writeNetworks(this.writer, database, moved)) {
      const schedule = scheduleOf(database, network);
      if (schedule?.resolution) this.writer.command('days to run', 'RESOLV', { NW: schedule.job, TEST: 'NO' });
      if (schedule?.modification === 'CURRENT')
        this.warnings.push(`THE SCHEDULE OF ${network.name} WAS CHANGED ON DB.2.7: DO THAT AGAIN`);
      this.note(database.documents.find('NWK', network.name));
    }
  }

  private checkMoved(source: string, job: string, moved: ReadonlySet<string>): void {
    if (!moved.has(job)) this.warnings.push(`${source} TRIGGERS ${job}, WHICH IS NOT MOVED`);
  }

  private note(...documents: (Document | undefined)[]): void {
    for (const document of documents) if (document) this.documents.set(document.number, document);
  }
}
