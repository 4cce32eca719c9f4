/** SORT's inputs and outputs. Between the two, a variable record carries its descriptor word. */
import { isNonVsam, isVsam } from '../../datasets/entries.js';
import { capacityOf, completeFormat, DESCRIPTOR_BYTES, isFixed, isVariable } from '../../datasets/format.js';
import { mergeFormats, type RecordFormat } from '../../datasets/format.js';
import { exceeds, MOST_IN_DATA_SET } from '../../datasets/limits.js';
import type { Draft } from '../../datasets/pieces.js';
import { BLANK } from '../../ebcdic/code-page.js';
import type { File, Step } from '../../jes/programs/program.js';
import type { Plan } from './control.js';
import { fieldReader, type Shape } from './fields.js';
import { badAttributes, clusterRejected, longRecord, notDefined } from './messages.js';
import { describingStage } from './reformat.js';
import { passingTo, type OfRecord, type Sink } from './stage.js';

const REJECTIONS = { duplicate: 'REPEATS A KEY', sequence: 'IS OUT OF KEY ORDER', length: 'HAS A WRONG LENGTH' };

const isCluster = ({ dataSet }: File): boolean => dataSet !== undefined && isVsam(dataSet);
export const shapeOf = (format: RecordFormat): Shape => ({ variable: isVariable(format), lrecl: format.lrecl });

export function requiredFile(step: Step, ddName: string): File {
  const file = step.dd(ddName);
  if (!file) throw notDefined(ddName);
  return file;
}

export function inputFiles(step: Step, { operation }: Plan): File[] {
  if (operation !== 'MERGE') return [requiredFile(step, 'SORTIN')];
  const numberOf = ({ ddName }: File): number => Number(/^SORTIN(\d\d?)$/.exec(ddName)?.[1] ?? NaN);
  const files = step.files.filter((file) => numberOf(file) >= 0 && file === step.dd(file.ddName));
  if (files.length === 0) throw notDefined('SORTIN01');
  return files.sort((a, b) => numberOf(a) - numberOf(b));
}

/** Fixed inputs must agree in length, and variable ones count as the longest. One with no DCB follows SORTOUT. */
export function inputFormat(files: readonly File[], output: File | undefined, { recordType }: Plan): RecordFormat {
  const outputFormat = output && !isCluster(output) ? output.format : {};
  const formats = files.flatMap((file) => {
    const own = isCluster(file) ? clusterFormat(file, recordType ?? outputFormat.recfm) : file.format;
    const later = file.dataSets.slice(file.dataSet ? 1 : 0).filter(isNonVsam);
    return [own, ...later.map(({ format }) => format)]
      .filter(({ lrecl, blksize }) => lrecl || blksize)
      .map((format) => ({ ...completeFormat(format), ddName: file.ddName }));
  });
  const first = formats[0] ?? { ...completeFormat(outputFormat), ddName: files[0]!.ddName };

  for (const { ddName, recfm, lrecl } of [first, ...formats]) {
    if (recfm.startsWith('U')) throw badAttributes(ddName, 'RECFM', 'RECORDS MUST BE FIXED OR VARIABLE');
    if (recfm[0] !== first.recfm[0]) throw badAttributes(ddName, 'RECFM', `${recfm} FOLLOWS ${first.recfm}`);
    if (isFixed(first) && lrecl !== first.lrecl)
      throw badAttributes(ddName, 'LRECL', `${lrecl} FOLLOWS ${first.lrecl}`);
  }
  return { ...first, lrecl: Math.max(first.lrecl, ...formats.map(({ lrecl }) => lrecl)) };
}

function clusterFormat({ format }: File, wanted = format.recfm): RecordFormat {
  const longest = capacityOf(completeFormat(format));
  const variable = isVariable({ recfm: wanted });
  return completeFormat(
    variable ? { recfm: 'VB', lrecl: longest + DESCRIPTOR_BYTES } : { recfm: 'FB', lrecl: longest },
  );
}

/** Takes records as a file holds them, and gives them in the shape of the format. */
export function fromFile({ ddName }: File, format: RecordFormat, next: Sink): Sink {
  const capacity = capacityOf(format);
  const describing = isVariable(format) ? describingStage(capacity).into(next) : undefined;
  const padded = fieldReader({ offset: 0, length: capacity }, BLANK);
  return passingTo(next, (data, start, end) => {
    if (end - start > capacity)
      throw badAttributes(ddName, 'LRECL', `A RECORD OF ${end - start} BYTES DOES NOT FIT IN ${format.lrecl}`);
    if (describing) describing.put(data, start, end);
    else if (end - start < capacity) next.put(padded(data, start, end), 0, capacity);
    else next.put(data, start, end);
  });
}

export interface OutputSettings {
  /** What pads a fixed record. */
  readonly filler: number;
  readonly cutsLong: boolean;
}

/** An output, checked against the records that it will get. They go to a draft, and nothing in it changes until `write`. */
export class Output implements Sink {
  readonly format: RecordFormat;
  count = 0;
  /** A dummy needs none. */
  private readonly draft: Draft | undefined;
  private readonly padded: OfRecord<Buffer>;

  constructor(
    step: Step,
    readonly file: File,
    readonly shape: Shape,
    input: RecordFormat,
    private readonly settings: OutputSettings,
  ) {
    const recfm = shape.variable === isVariable(input) ? input.recfm : shape.variable ? 'VB' : 'FB';
    this.format = completeFormat(mergeFormats(isCluster(file) ? {} : file.format, { recfm, lrecl: shape.lrecl }));
    if (this.format.recfm[0] !== recfm[0]) {
      throw badAttributes(file.ddName, 'RECFM', `IT IS ${this.format.recfm}, AND THE RECORDS ARE ${recfm}`);
    }
    this.draft = file.kind === 'dummy' ? undefined : step.dataSets.contents.newDraft();
    this.padded = fieldReader({ offset: 0, length: this.format.lrecl }, settings.filler);
  }

  /** Whether its fixed records are padded or cut. */
  get changesLength(): boolean {
    return !this.shape.variable && this.format.lrecl !== this.shape.lrecl;
  }

  get bytes(): number {
    return this.draft?.amount.bytes ?? 0;
  }

  put(data: Buffer, start: number, end: number): void {
    const { draft, shape } = this;
    const { lrecl } = this.format;
    if (shape.variable && end - start > lrecl && !this.settings.cutsLong)
      throw longRecord(end - start, lrecl, this.file.ddName);
    this.count++;
    // Past the limit, `write` will abend before it needs any more.
    if (!draft || exceeds(draft.amount, MOST_IN_DATA_SET)) return;
    if (shape.variable)
      draft.add(data, start + DESCRIPTOR_BYTES, Math.min(end, start + Math.max(lrecl, DESCRIPTOR_BYTES)));
    else if (end - start >= lrecl) draft.add(data, start, start + lrecl);
    else draft.add(this.padded(data, start, end));
  }

  end(): void {
    // The run writes its outputs once it has checked them all.
  }

  write(): void {
    const { file, format, draft } = this;
    const { dataSet } = file;
    const writer = file.openOutput(format, { reset: dataSet?.kind === 'CLUSTER' && dataSet.reuse });
    if (draft && isCluster(file)) {
      let number = 0;
      for (const record of draft.records) {
        const rejection = writer.write(record);
        number++;
        if (rejection) throw clusterRejected(file.ddName, `RECORD ${number} ${REJECTIONS[rejection]}`);
      }
    } else if (draft) writer.writeDraft(draft);
    writer.close();
  }

  discard(): void {
    this.draft?.discard();
  }
}
