/** Carries out a plan, in DFSORT's order: SKIPREC, INCLUDE or OMIT, STOPAFT, INREC, SORT, SUM, OUTREC and OUTFIL. */
import { DESCRIPTOR_BYTES, type RecordFormat } from '../../datasets/format.js';
import { MOST_IN_MEMORY } from '../../datasets/limits.js';
import { LastKey, type Word } from '../../datasets/ordering.js';
import type { Records } from '../../datasets/records.js';
import { BLANK } from '../../ebcdic/code-page.js';
import type { File, Step } from '../../jes/programs/program.js';
import { holdable } from '../../jes/programs/writers.js';
import { Failure, type Listing } from '../listing.js';
import type { Condition } from './condition.js';
import type { Plan } from './control.js';
import { checkWithin, lastEnd, type Shape, type Span } from './fields.js';
import { fromFile, inputFiles, inputFormat, Output, requiredFile, shapeOf } from './files.js';
import { wordsOfKeys } from './keys.js';
import { capacityExceeded, outOfSequence, shortRecord, unequalLength } from './messages.js';
import type { ReturnCode } from './options.js';
import { distributor, outfilStage, type Outfil } from './outfil.js';
import { reformatStage } from './reformat.js';
import { Sorter } from './sorter.js';
import { Counter, passingTo, toAll, type OfRecord, type Sink, type Stage } from './stage.js';
import { checkSumFields, Summer } from './sum.js';

const RECORDS_BETWEEN_CHECKS = 1024;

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
  private readonly outputs: Output[] = [];
  private readonly words: Word[] = wordsOfKeys(this.plan.keys);
  private summer: Summer | undefined;
  /** The input that is being read, and for a merge the last key in it. */
  private reading: { file: File; lastKey: LastKey } | undefined;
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
    const type = shape.variable ? 'V' : 'F';
    const firstData = shape.variable ? 5 : 1;
    listing.print(`ICE201I 0 RECORD TYPE IS ${type} - DATA STARTS IN POSITION ${firstData}`);

    checkWithin(plan.filter?.fields ?? [], shape, 'INCLUDE/OMIT');
    this.inrec = reformatStage(plan.inrec, shape, '*INREC');
    checkWithin(plan.keys, this.inrec.shape, plan.operation);
    checkSumFields(plan.sums ?? [], plan.keys, this.inrec.shape);
    this.outrec = reformatStage(plan.outrec, this.inrec.shape, '*OUTREC');
    this.branches = plan.outfils.map((outfil) => this.branch(outfil));

    const isClaimed = plan.outfils.some(({ ddNames }) => ddNames.includes('SORTOUT'));
    const isWanted = plan.outfils.length === 0 || (step.dd('SORTOUT') && !isClaimed);
    this.sortout = isWanted ? this.output('SORTOUT', this.outrec.shape, 0) : undefined;
  }

  /** Every check comes before the first write, so that a failure leaves the outputs as they were. */
  perform(): number {
    const { step, listing, sortout } = this;
    listing.print(`ICE088I 0 ${step.jobName.padEnd(8)}.${step.stepName.padEnd(8)}, INPUT ${describe(this.format)}`);
    if (sortout) this.announce(sortout);

    try {
      const recordsOut = this.process();
      this.checkTotals();
      this.writeOutputs(recordsOut);
      return this.returnCode;
    } finally {
      for (const output of this.outputs) output.discard();
    }
  }

  /** Takes every record from the inputs to the outputs' drafts, and gives the number that passed OUTREC. */
  private process(): number {
    const { plan, inputs } = this;
    const isCopy = plan.operation === 'COPY';
    const sources = inputs.map((file) => (isCopy ? file.open() : holdable(file.open(), file.ddName)));
    const counter = new Counter(this.toOutputs());
    const afterOrder = this.outrec.into(counter);
    const first = this.inrec.into(isCopy ? afterOrder : this.ordered(sources, this.summed(afterOrder)));
    inputs.forEach((file, index) => this.read(file, sources[index]!, first));
    first.end();
    return counter.count;
  }

  private checkTotals(): void {
    const { options } = this.plan;
    if (this.summer?.hasOverflowed) this.raise(options.onOverflow, 'ICE152I', 'ICE195A', 'OVERFLOW DURING SUMMATION');
    if (this.sortout?.count === 0)
      this.raise(options.onEmpty, 'ICE173I', 'ICE206A', 'NO RECORDS FOR THE SORTOUT DATA SET');
    for (const { outfil, outputs } of this.branches) {
      if (outputs[0]!.count === 0)
        this.raise(outfil.onEmpty, 'ICE174I', 'ICE209A', 'NO DATA RECORDS FOR AN OUTFIL DATA SET');
    }
  }

  private writeOutputs(recordsOut: number): void {
    const { listing, recordsIn } = this;
    this.sortout?.write();
    listing.print(`ICE055I 0 INSERT 0, DELETE ${recordsIn - recordsOut}`);
    listing.print(`ICE054I 0 RECORDS - IN: ${recordsIn}, OUT: ${recordsOut}`);
    for (const output of this.branches.flatMap(({ outputs }) => outputs)) {
      const ddName = output.file.ddName.padEnd(8);
      const { count } = output;
      output.write();
      listing.print(`ICE227I 0 ${ddName} : DELETED = ${recordsOut - count}, REPORT = 0, DATA = ${count}`);
      listing.print(`ICE228I 0 ${ddName} : TOTAL IN = ${recordsOut}, TOTAL OUT = ${count}`);
    }
  }

  private output(ddName: string, shape: Shape, filler: number): Output {
    const settings = { filler, cutsLong: this.plan.options.cutsLong };
    const output = new Output(this.step, requiredFile(this.step, ddName), shape, this.format, settings);
    this.outputs.push(output);
    return output;
  }

  private branch(outfil: Outfil): Branch {
    const { shape } = this.outrec;
    if (typeof outfil.selection === 'object') checkWithin(outfil.selection.fields, shape, outfil.ddNames[0]!);
    const stage = outfilStage(outfil, shape);
    const outputs = outfil.ddNames.map((ddName) => this.output(ddName, stage.shape, BLANK));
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

  private read(file: File, records: Records, next: Sink): void {
    const { filter, options, operation } = this.plan;
    const { skipRecords, stopAfter } = operation === 'MERGE' ? { skipRecords: 0, stopAfter: Infinity } : options;
    const accepts = filter && this.compile(filter);
    let accepted = 0;
    const selecting = passingTo(next, (data, start, end) => {
      if (++this.recordsIn <= skipRecords || (accepts && !accepts(data, start, end))) return;
      accepted++;
      next.put(data, start, end);
    });
    const first = fromFile(file, this.format, selecting);
    this.reading = { file, lastKey: new LastKey(this.words) };
    for (const cursor = records.cursor(); accepted < stopAfter && cursor.next();)
      first.put(cursor.data, cursor.start, cursor.end);
  }

  /** The sort is stable, so a merge is a sort of its inputs end to end. */
  private ordered(sources: readonly Records[], next: Sink): Sink {
    const { keys, operation } = this.plan;
    const { variable, lrecl } = this.inrec.shape;
    // A variable record is held with its descriptor word, and behind its length.
    const bytesFor = ({ amount }: Records): number =>
      variable ? amount.bytes + 2 * DESCRIPTOR_BYTES * amount.records : lrecl * amount.records;
    const expectedBytes = Math.min(
      MOST_IN_MEMORY.bytes,
      sources.reduce((sum, each) => sum + bytesFor(each), 0),
    );
    const sorter = new Sorter(this.words, expectedBytes, () => this.step.allowInterruption(), next);
    const checkLength = this.lengthCheck(keys, operation);
    const isMerge = operation === 'MERGE';
    return passingTo(sorter, (data, start, end) => {
      checkLength(end - start);
      const { file, lastKey } = this.reading!;
      if (isMerge && lastKey.advance(data, start, end) < 0) throw outOfSequence(file.ddName);
      sorter.put(data, start, end);
    });
  }

  private summed(next: Sink): Sink {
    const { sums, options } = this.plan;
    if (!sums) return next;
    const summer = new Summer(this.words, sums, this.inrec.shape, options.printableTotals ? 'f' : 'c', next);
    const checkLength = this.lengthCheck(sums, 'SUM');
    this.summer = summer;
    return passingTo(summer, (data, start, end) => {
      checkLength(end - start);
      summer.put(data, start, end);
    });
  }

  private toOutputs(): Sink {
    const { sortout, outputs } = this;
    const branches = this.branches.map(({ outfil, stage, outputs }) => ({ outfil, sink: stage.into(toAll(outputs)) }));
    const sinks: Sink[] = sortout ? [sortout] : [];
    if (branches.length > 0) sinks.push(distributor(branches, (condition) => this.compile(condition)));
    const all = toAll(sinks);
    let count = 0;
    return passingTo(all, (data, start, end) => {
      all.put(data, start, end);
      if (++count % RECORDS_BETWEEN_CHECKS > 0) return;
      if (outputs.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_IN_MEMORY.bytes)
        throw capacityExceeded('THE OUTPUTS HAVE MORE RECORDS THAN A STEP CAN HOLD AT ONCE');
    });
  }

  private compile(condition: Condition): OfRecord<boolean> {
    const { padsShort } = this.plan.options;
    const checkLength = this.lengthCheck(padsShort ? [] : condition.fields, 'INCLUDE/OMIT');
    return (data, start, end) => {
      checkLength(end - start);
      return condition.accepts(data, start, end, padsShort);
    };
  }

  /** Gives what refuses a record that lacks some of the fields, unless VLSHRT allows that. */
  private lengthCheck(fields: readonly Span[], owner: string): (length: number) => void {
    const shortest = this.plan.options.allowsShort ? 0 : lastEnd(fields);
    return (length) => {
      if (length < shortest) throw shortRecord(length, shortest, owner);
    };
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
