/** What becomes of a step's data sets when it ends, and of those still passed when the job does. */
import { AccessDenied } from '../../datasets/access.js';
import { isNonVsam, type Entry } from '../../datasets/entries.js';
import { completeFormat } from '../../datasets/format.js';
import { isUnexpired } from '../../datasets/retention.js';
import { tracksFor } from '../../datasets/space.js';
import type { DataSetRequest, Disposition, StepPlan } from '../../jcl/plan.js';
import { zeroPadded } from '../../syntax/columns.js';
import { JobLog } from '../job-log.js';
import type { Job } from '../jobs.js';
import type { Machine } from '../machine.js';
import { asJob } from './job-permit.js';
import type { Allocation, Run } from './run.js';

/** The dispositions that need ALTER of a data set that the job did not make, and what is said if it lacks that. */
const REFUSALS: Partial<Record<Disposition, { id: string; outcome: string }>> = {
  DELETE: { id: 'IEF283I', outcome: 'NOT DELETED  8' },
  UNCATLG: { id: 'IEF287I', outcome: 'NOT UNCTLGD  2' },
  CATLG: { id: 'IEF287I', outcome: 'NOT CATLGD  2' },
};

type Coded = Pick<DataSetRequest, 'normal' | 'abnormal'>;

/**
 * An abnormal disposition defaults to the normal one, and that to leaving things as they were before the job. A data
 * set is passed even at an abend, and its abnormal disposition then waits for the job's end.
 */
function dispositionOf({ normal, abnormal }: Coded, isNew: boolean, abended: boolean): Disposition {
  if (normal === 'PASS') return normal;
  return (abended ? abnormal : undefined) ?? normal ?? (isNew ? 'DELETE' : 'KEEP');
}

/** SMS keeps nothing uncatalogued, except a new generation that has yet to join its group. */
function underSms(disposition: Disposition, { isManaged, generation, status }: DataSetRequest): Disposition {
  const isCatalogued = isManaged && generation === undefined && (status === 'NEW' || status === 'MOD');
  return isCatalogued && disposition !== 'DELETE' ? 'CATLG' : disposition;
}

export class Disposer {
  private readonly messages: string[] = [];
  private readonly log = new JobLog(this.machine, this.job);

  constructor(
    private readonly machine: Machine,
    private readonly job: Job,
    private readonly run: Run,
  ) {}

  afterStep(step: StepPlan, allocations: readonly Allocation[], abended: boolean): void {
    const { user, name, jobId } = this.job;
    for (const { dd, part, dataSet, isNew = false, spoolFile } of allocations) {
      const request = step.dds[dd]!.requests[part]!;
      if (spoolFile !== undefined) {
        const spoolName = `${user}.${name}.${jobId}.D${zeroPadded(spoolFile, 7)}.?`;
        this.report('IEF285I', spoolName, request.kind === 'sysout' ? 'SYSOUT' : 'SYSIN');
      }
      const entry = dataSet === undefined ? undefined : this.machine.dataSets.catalog.byId(dataSet);
      if (!entry || request.kind !== 'dataset') continue;

      const disposition = dispositionOf(request, isNew, abended);
      if (disposition === 'PASS') this.pass(entry, request, isNew);
      else
        this.dispose(entry, request.temporary ? 'DELETE' : underSms(disposition, request), isNew, this.log.label(step));
      if (request.releaseSpace && !abended && (isNew || this.mayUpdate(entry))) this.releaseSpace(entry.id);
    }
    if (this.job.allocationMessages || abended) this.log.system(...this.messages);
  }

  afterJob(): void {
    const abended = this.run.results.some(({ abend }) => abend);
    for (const { dataSet, isNew, temporary, abnormal } of this.run.passed.splice(0)) {
      const entry = this.machine.dataSets.catalog.byId(dataSet);
      if (entry) this.dispose(entry, dispositionOf({ abnormal }, isNew || temporary, abended), isNew, this.job.name);
    }
    if (this.job.allocationMessages || abended) this.log.system(...this.messages);
  }

  private pass(entry: Entry, { temporary, abnormal }: DataSetRequest, isNew: boolean): void {
    const coded = abnormal === 'PASS' ? undefined : abnormal;
    this.run.passed = this.run.passed.filter(({ dataSet }) => dataSet !== entry.id);
    this.run.passed.push({ name: entry.name, dataSet: entry.id, isNew, temporary, abnormal: coded });
    this.report('IEF285I', entry.name, 'PASSED', entry.volume);
  }

  private dispose(entry: Entry, disposition: Disposition, isNew: boolean, label: string): void {
    const { catalog } = this.machine.dataSets;
    const { name, volume, catalogued } = entry;
    const refusal = isNew ? undefined : REFUSALS[disposition === 'CATLG' && catalogued ? 'KEEP' : disposition];
    if (refusal && this.isRefused(entry)) {
      this.report(refusal.id, name, refusal.outcome, volume);
    } else if (disposition === 'DELETE' && !isNew && isUnexpired(entry, this.machine.clock.now)) {
      this.report('IEF283I', name, 'NOT DELETED  1', volume);
    } else if (disposition === 'DELETE') {
      catalog.delete(entry);
      if (catalogued) this.report('IEF285I', name, 'UNCATALOGED', volume);
      this.report('IEF285I', name, 'DELETED', volume);
    } else if (disposition === 'UNCATLG' && catalogued && isNonVsam(entry)) {
      catalog.uncatalogue(entry);
      this.report('IEF285I', name, 'UNCATALOGED', volume);
    } else if (disposition !== 'CATLG') {
      this.report('IEF285I', name, 'KEPT', volume);
    } else if (catalog.catalogue(entry)) {
      this.report('IEF285I', name, catalogued ? 'RECATALOGED' : 'CATALOGED', volume);
    } else {
      this.report('IEF287I', name, 'NOT CATLGD  2', volume);
      this.log.console(`IEF377I ${label}`, `        ${name} NOT CATLGD 2`);
    }
  }

  /** If so, it says why. */
  private isRefused(entry: Entry): boolean {
    try {
      asJob(this.machine, this.job, () => this.machine.dataSets.catalog.requireAlter(entry));
      return false;
    } catch (error) {
      if (!(error instanceof AccessDenied)) throw error;
      this.log.denied(error.denial);
      return true;
    }
  }

  private mayUpdate({ name }: Entry): boolean {
    return asJob(this.machine, this.job, () => this.machine.dataSets.access.allows(name, undefined, 'UPDATE'));
  }

  private releaseSpace(id: number): void {
    const { catalog, contents } = this.machine.dataSets;
    const entry = catalog.byId(id);
    if (entry?.kind !== 'PS' || !entry.space || !contents.has(entry, '')) return;
    const used = Math.max(1, tracksFor(contents.amount(entry), completeFormat(entry.format)));
    catalog.save({ ...entry, space: { ...entry.space, primaryTracks: Math.min(used, entry.space.primaryTracks) } });
  }

  private report(id: string, name: string, outcome: string, volume?: string): void {
    this.messages.push(`${id}   ${name.padEnd(44)} ${outcome}`);
    if (volume) this.messages.push(`${id}   VOL SER NOS= ${volume.padEnd(6)}.`);
  }
}
