/** Carries out a plan, in DFSORT's order: SKIPREC, INCLUDE or OMIT, STOPAFT, INREC, SORT, SUM, OUTREC and OUTFIL. */
import type { RecordFormat } from '../../datasets/format.js';
import { BLANK } from '../../ebcdic/code-page.js';
import type { File, Step } from '../../jes/programs/program.js';
import { Failure, type Listing } from '../listing.js';
import type { Condition } from './condition.js';
import type { Plan } from './control.js';
import { checkWithin, lastEnd, type Span } from './fields.js';
import { inputFiles, inputFormat, Output, readRecords, requiredFile, shapeOf } from './files.js';
import { comparer, withKeys, type Keyed } from './keys.js';
import { outOfSequence, shortRecord, unequalLength } from './messages.js';
import type { ReturnCode } from './options.js';
import { distribute, outfilStage, type Outfil } from './outfil.js';
import { reformatStage, type Stage } from './reformat.js';
import { checkSumFields, summarize } from './sum.js';

/** An OUTFIL statement with its files. */
interface Branch {
  outfil: Outfil;
  stage: Stage;
  outputs: Output[];
}

export class SortRun {
  private readonly inrec: Stage;
  private readonly outrec: Stage;
  private readonly branches: Branch[];
  private readonly sortout: Output | undefined;
  private recordsIn = 0;
  private returnCode = 0;
  private readonly inputs: File[] = inputFiles(this.step, this.plan);
  private readonly format: RecordFormat = inputFormat(this.inputs, this.step.dd('SORTOUT'), this.plan);

  /** Checks the plan against the files. */
  constructor(
    private readonly step: Step,
    private readonly plan: Plan,
    private readonly listing: Listing,
  ) {
    const shape = shapeOf(this.format);
    const [type, firstData] = shape.variable ? ['V', 5] : ['F', 1];
    listing.print(`ICE201I 0 RECORD TYPE IS ${type} - DATA STARTS IN POSITION ${firstData}`);

    checkWithin(plan.filter?.fields ?? [], shape, 'INCLUDE/OMIT');
    this.inrec = reformatStage(plan.inrec, shape, '*INREC');
    checkWithin(plan.keys, this.inrec.shape, plan.operation);
    checkSumFields(plan.sums ?? [], plan.keys, this.inrec.shape);
    this.outrec = reformatStage(plan.outrec, this.inrec.shape, '*OUTREC');
    this.branches = plan.outfils.map((outfil) => this.branch(outfil));

    const isClaimed = plan.outfils.some(({ ddNames }) => ddNames.includes('SORTOUT'));
    const isWanted = plan.outfils.length === 0 || (step.dd('SORTOUT') && !isClaimed);
    this.sortout = isWanted ? new Output(requiredFile(step, 'SORTOUT'), this.outrec.shape, this.format) : undefined;
  }

  /** Every check comes before the first write, so that a failure leaves the outputs as they were. */
  perform(): number {
    const { step, plan, listing, sortout } = this;
    listing.print(`ICE088I 0 ${step.jobName.padEnd(8)}.${step.stepName.padEnd(8)}, INPUT ${describe(this.format)}`);
    if (sortout) this.announce(sortout);

    const records = this.outrec.apply(this.summed(this.ordered()));
    const outfils = this.branches.map(({ outfil }) => outfil);
    const shares = distribute(records, outfils, (condition, record) => this.accepts(condition, record)).map(
      (share, index) => this.branches[index]!.stage.apply(share),
    );
    if (sortout) this.check(sortout, records);
    if (sortout && records.length === 0) {
      this.raise(plan.options.onEmpty, 'ICE173I', 'ICE206A', 'NO RECORDS FOR THE SORTOUT DATA SET');
    }
    this.branches.forEach(({ outfil, outputs }, index) => {
      for (const output of outputs) this.check(output, shares[index]!);
      if (shares[index]!.length > 0) return;
      this.raise(outfil.onEmpty, 'ICE174I', 'ICE209A', 'NO DATA RECORDS FOR AN OUTFIL DATA SET');
    });

    sortout?.write(records, 0);
    listing.print(`ICE055I 0 INSERT 0, DELETE ${this.recordsIn - records.length}`);
    listing.print(`ICE054I 0 RECORDS - IN: ${this.recordsIn}, OUT: ${records.length}`);
    this.branches.forEach(({ outputs }, index) => {
      for (const output of outputs) this.writeShare(output, shares[index]!, records.length);
    });
    return this.returnCode;
  }

  private branch(outfil: Outfil): Branch {
    const { shape } = this.outrec;
    if (typeof outfil.selection === 'object') checkWithin(outfil.selection.fields, shape, outfil.ddNames[0]!);
    const stage = outfilStage(outfil, shape);
    const outputs = outfil.ddNames.map(
      (ddName) => new Output(requiredFile(this.step, ddName), stage.shape, this.format),
    );
    const misfit = outfil.reformat && outputs.find(({ changesLength }) => changesLength);
    if (misfit) throw unequalLength(stage.shape.lrecl, misfit.format.lrecl, misfit.file.ddName);
    return { outfil, stage, outputs };
  }

  private announce({ changesLength, format, shape }: Output): void {
    const { onPadding, onTruncation } = this.plan.options;
    if (changesLength) {
      const text = `SORTOUT LRECL OF ${format.lrecl} IS DIFFERENT FROM SORTIN(NN) LRECL OF ${shape.lrecl}`;
      this.raise(format.lrecl > shape.lrecl ? onPadding : onTruncation, 'ICE171I', 'ICE196A', text);
    }
    this.listing.print(`ICE090I 0 OUTPUT ${describe(format)}`);
  }

  /** The sort is stable, so a merge is a sort of its inputs end to end. */
  private ordered(): Keyed[] {
    const { keys, operation } = this.plan;
    const compare = comparer(keys);
    const selections = this.inputs.map((file) => this.selected(file));
    const keyed = this.inrec.apply(selections.flat()).map((record) => {
      this.checkLength(record, keys, operation);
      return withKeys(record, keys);
    });
    if (operation === 'MERGE') {
      let start = 0;
      selections.forEach(({ length }, index) => {
        const own = keyed.slice(start, (start += length));
        if (own.some((each, i) => i > 0 && compare(own[i - 1]!, each) > 0))
          throw outOfSequence(this.inputs[index]!.ddName);
      });
    }
    return keyed.sort(compare);
  }

  private selected(file: File): Buffer[] {
    const { filter, options, operation } = this.plan;
    const { skipRecords, stopAfter } = operation === 'MERGE' ? { skipRecords: 0, stopAfter: Infinity } : options;
    const accepted: Buffer[] = [];
    for (const [index, record] of readRecords(file, this.format).entries()) {
      if (accepted.length === stopAfter) break;
      this.recordsIn++;
      if (index >= skipRecords && (!filter || this.accepts(filter, record))) accepted.push(record);
    }
    return accepted;
  }

  private summed(sorted: readonly Keyed[]): Buffer[] {
    const { sums, keys, operation, options } = this.plan;
    if (!sums || operation === 'COPY') return sorted.map(({ record }) => record);
    for (const { record } of sorted) this.checkLength(record, sums, 'SUM');
    const { records, overflowed } = summarize(sorted, keys, sums, options.printableTotals ? 'f' : 'c');
    if (overflowed) this.raise(options.onOverflow, 'ICE152I', 'ICE195A', 'OVERFLOW DURING SUMMATION');
    return records;
  }

  private accepts(condition: Condition, record: Buffer): boolean {
    const { padsShort } = this.plan.options;
    if (!padsShort) this.checkLength(record, condition.fields, 'INCLUDE/OMIT');
    return condition.accepts(record, padsShort);
  }

  private checkLength({ length }: Buffer, fields: readonly Span[], owner: string): void {
    if (!this.plan.options.allowsShort && length < lastEnd(fields)) throw shortRecord(length, lastEnd(fields), owner);
  }

  private check(output: Output, records: readonly Buffer[]): void {
    if (!this.plan.options.cutsLong) output.checkLengths(records);
  }

  private writeShare(output: Output, share: readonly Buffer[], offered: number): void {
    const ddName = output.file.ddName.padEnd(8);
    output.write(share, BLANK);
    this.listing.print(`ICE227I 0 ${ddName} : DELETED = ${offered - share.length}, REPORT = 0, DATA = ${share.length}`);
    this.listing.print(`ICE228I 0 ${ddName} : TOTAL IN = ${offered}, TOTAL OUT = ${share.length}`);
  }

  /** Something for which an option chooses the return code. With 16, the run ends. */
  private raise(code: ReturnCode, informationId: string, criticalId: string, text: string): void {
    if (code === 16) throw new Failure(`${criticalId} 0 ${text} - RC=16`);
    this.listing.print(`${informationId} 0 ${text} - RC=${code}`);
    this.returnCode = Math.max(this.returnCode, code);
  }
}

function describe({ lrecl, blksize, recfm }: RecordFormat): string {
  return `LRECL = ${lrecl}, BLKSIZE = ${blksize}, TYPE = ${recfm}`;
}
